<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="pt_BR">
  <!-- Model-translated. -->
  <context>
    <name>PatrolCube</name>
    <message>
      <source> ft</source>
      <translation> pés</translation>
    </message>
    <message>
      <source> hours</source>
      <translation> horas</translation>
    </message>
    <message>
      <source> m</source>
      <translation> m</translation>
    </message>
    <message>
      <source> min</source>
      <translation> min</translation>
    </message>
    <message>
      <source>&amp;About</source>
      <translation>&amp;Sobre</translation>
    </message>
    <message>
      <source>&amp;Area</source>
      <translation>Ár&amp;ea</translation>
    </message>
    <message>
      <source>&amp;Back to the suggested plan</source>
      <translation>&amp;Voltar ao plano sugerido</translation>
    </message>
    <message>
      <source>&amp;Calls</source>
      <translation>&amp;Chamadas</translation>
    </message>
    <message>
      <source>&amp;Clear the map</source>
      <translation>&amp;Limpar o mapa</translation>
    </message>
    <message>
      <source>&amp;Delete</source>
      <translation>&amp;Excluir</translation>
    </message>
    <message>
      <source>&amp;Did it work?</source>
      <translation>&amp;Deu certo?</translation>
    </message>
    <message>
      <source>&amp;Draw the area of responsibility</source>
      <translation>&amp;Desenhar a área de responsabilidade</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>E&amp;ditar</translation>
    </message>
    <message>
      <source>&amp;Export…</source>
      <translation>&amp;Exportar…</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Arquivo</translation>
    </message>
    <message>
      <source>&amp;Find a street or a crossing</source>
      <translation>&amp;Localizar uma rua ou um cruzamento</translation>
    </message>
    <message>
      <source>&amp;Fit the town</source>
      <translation>&amp;Enquadrar a cidade</translation>
    </message>
    <message>
      <source>&amp;Forget the calls</source>
      <translation>&amp;Esquecer as chamadas</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>A&amp;juda</translation>
    </message>
    <message>
      <source>&amp;How many?</source>
      <translation>&amp;Quantos?</translation>
    </message>
    <message>
      <source>&amp;How to use PatrolCube</source>
      <translation>&amp;Como usar o PatrolCube</translation>
    </message>
    <message>
      <source>&amp;How we work…</source>
      <translation>&amp;Como trabalhamos…</translation>
    </message>
    <message>
      <source>&amp;Import a call log…</source>
      <translation>&amp;Importar um registro de chamadas…</translation>
    </message>
    <message>
      <source>&amp;Improve by moving a few units…</source>
      <translation>&amp;Melhorar movendo poucas unidades…</translation>
    </message>
    <message>
      <source>&amp;Keep this plan under a name…</source>
      <translation>&amp;Guardar este plano com um nome…</translation>
    </message>
    <message>
      <source>&amp;Load the area of responsibility…</source>
      <translation>&amp;Carregar a área de responsabilidade…</translation>
    </message>
    <message>
      <source>&amp;Notes on the files…</source>
      <translation>&amp;Notas sobre os arquivos…</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>&amp;Abrir…</translation>
    </message>
    <message>
      <source>&amp;Optimise</source>
      <translation>&amp;Otimizar</translation>
    </message>
    <message>
      <source>&amp;Other settings</source>
      <translation>&amp;Outros ajustes</translation>
    </message>
    <message>
      <source>&amp;Paint hot spots</source>
      <translation>&amp;Pintar pontos quentes</translation>
    </message>
    <message>
      <source>&amp;Pin or unpin the selected unit</source>
      <translation>&amp;Fixar ou soltar a unidade selecionada</translation>
    </message>
    <message>
      <source>&amp;Plan</source>
      <translation>&amp;Plano</translation>
    </message>
    <message>
      <source>&amp;Plots of the last search</source>
      <translation>&amp;Gráficos da última busca</translation>
    </message>
    <message>
      <source>&amp;Print…</source>
      <translation>&amp;Imprimir…</translation>
    </message>
    <message>
      <source>&amp;Put on the map</source>
      <translation>&amp;Pôr no mapa</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>Sai&amp;r</translation>
    </message>
    <message>
      <source>&amp;Redo: {edit}</source>
      <translation>&amp;Refazer: {edit}</translation>
    </message>
    <message>
      <source>&amp;Rename…</source>
      <translation>&amp;Renomear…</translation>
    </message>
    <message>
      <source>&amp;Reopen all streets</source>
      <translation>&amp;Reabrir todas as ruas</translation>
    </message>
    <message>
      <source>&amp;Replay the logged calls…</source>
      <translation>&amp;Reproduzir as chamadas registradas…</translation>
    </message>
    <message>
      <source>&amp;Rules</source>
      <translation>&amp;Regras</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;Salvar</translation>
    </message>
    <message>
      <source>&amp;Set-up</source>
      <translation>&amp;Configurar</translation>
    </message>
    <message>
      <source>&amp;Stop</source>
      <translation>&amp;Parar</translation>
    </message>
    <message>
      <source>&amp;Take demand and rates from the calls again</source>
      <translation>&amp;Recalcular demanda e taxas pelas chamadas</translation>
    </message>
    <message>
      <source>&amp;Take {n} step</source>
      <translation>D&amp;ar {n} passo</translation>
    </message>
    <message>
      <source>&amp;Take {n} steps</source>
      <translation>D&amp;ar {n} passos</translation>
    </message>
    <message>
      <source>&amp;Today's posts</source>
      <translation>Postos a&amp;tuais</translation>
    </message>
    <message>
      <source>&amp;Tonight</source>
      <translation>&amp;Hoje</translation>
    </message>
    <message>
      <source>&amp;Undo</source>
      <translation>&amp;Desfazer</translation>
    </message>
    <message>
      <source>&amp;Undo: {edit}</source>
      <translation>&amp;Desfazer: {edit}</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>E&amp;xibir</translation>
    </message>
    <message>
      <source>&amp;What if…</source>
      <translation>&amp;E se…</translation>
    </message>
    <message>
      <source>(blank)</source>
      <translation>(em branco)</translation>
    </message>
    <message>
      <source>(none)</source>
      <translation>(nenhuma)</translation>
    </message>
    <message>
      <source>(not found)</source>
      <translation>(não detectado)</translation>
    </message>
    <message>
      <source>(rough, not yet checked)</source>
      <translation>(aproximado, ainda não verificado)</translation>
    </message>
    <message>
      <source>--call-signs does not rename the units that --plan names.</source>
      <translation>--call-signs não renomeia as unidades nomeadas em --plan.</translation>
    </message>
    <message>
      <source>--demand-column needs a file. Give it with --demand-areas.</source>
      <translation>--demand-column precisa de um arquivo. Indique-o com --demand-areas.</translation>
    </message>
    <message>
      <source>--dispatch own-beat needs beats. Design them with “patrolcube beats --save”, or give today's beat polygons with --today.</source>
      <translation>--dispatch own-beat precisa de setores. Projete-os com “patrolcube beats --save”, ou informe os polígonos dos setores de hoje com --today.</translation>
    </message>
    <message>
      <source>--duties takes the place of these shifts: {shifts}.</source>
      <translation>--duties substitui estes turnos: {shifts}.</translation>
    </message>
    <message>
      <source>--export is for one shift. Use it with --shift NAME.</source>
      <translation>--export vale para um turno. Use-o com --shift NOME.</translation>
    </message>
    <message>
      <source>--max-moves needs a plan to move from. Give one with --plan.</source>
      <translation>--max-moves precisa de um plano de partida. Indique um com --plan.</translation>
    </message>
    <message>
      <source>--plan and --duties both say who is on duty. Give one of them.</source>
      <translation>Tanto --plan quanto --duties dizem quem está de serviço. Indique só um.</translation>
    </message>
    <message>
      <source>--plan, --report and --remedies are for one shift. Use them with --shift NAME.</source>
      <translation>--plan, --report e --remedies valem para um turno. Use-os com --shift NOME.</translation>
    </message>
    <message>
      <source>--scope changes nothing where there is a budget and no --max-workload.</source>
      <translation>--scope não muda nada quando há um orçamento e não há --max-workload.</translation>
    </message>
    <message>
      <source>--take changes the plan. Give a file for it with --save.</source>
      <translation>--take altera o plano. Informe um arquivo para ele com --save.</translation>
    </message>
    <message>
      <source>--today-type is for beat polygons. Give them with --today.</source>
      <translation>--today-type vale para polígonos de setores. Indique-os com --today.</translation>
    </message>
    <message>
      <source>--unit-type gives a type one constant speed. Leave it out of --road-speeds.</source>
      <translation>--unit-type dá ao tipo uma velocidade constante. Retire-o de --road-speeds.</translation>
    </message>
    <message>
      <source>--units changes nothing, as --duties says who is on duty.</source>
      <translation>--units não muda nada, pois --duties diz quem está de serviço.</translation>
    </message>
    <message>
      <source>--units changes nothing, as --plan says who is on duty.</source>
      <translation>--units não muda nada, pois --plan diz quem está de serviço.</translation>
    </message>
    <message>
      <source>--work-like replaces every rule that the project had, except its targets.</source>
      <translation>--work-like substitui todas as regras que o projeto tinha, exceto as metas.</translation>
    </message>
    <message>
      <source>--zone-calls needs a file. Give it with --zones.</source>
      <translation>--zone-calls precisa de um arquivo. Indique-o com --zones.</translation>
    </message>
    <message>
      <source>03/04 is 3 April</source>
      <translation>03/04 é 3 de abril</translation>
    </message>
    <message>
      <source>03/04 is 4 March</source>
      <translation>03/04 é 4 de março</translation>
    </message>
    <message>
      <source>60 / 30 / 10 means that 10% need three units.</source>
      <translation>60 / 30 / 10 significa que 10% precisam de três unidades.</translation>
    </message>
    <message>
      <source>9 calls in 10 have a unit there within:</source>
      <translation>Em 9 de 10 chamadas, a unidade chega em até:</translation>
    </message>
    <message>
      <source>9 in 10</source>
      <translation>9 em 10</translation>
    </message>
    <message>
      <source>9 in 10 answered calls reached within</source>
      <translation>9 em 10 chamadas atendidas alcançadas em</translation>
    </message>
    <message>
      <source>9 in 10 such calls should have a unit there this soon after the call. 0 sets none.</source>
      <translation>9 em cada 10 dessas chamadas devem ter uma unidade no local neste prazo após a chamada. 0 não define meta.</translation>
    </message>
    <message>
      <source>90% within</source>
      <translation>90% em até</translation>
    </message>
    <message>
      <source>A beat number</source>
      <translation>Um número de setor</translation>
    </message>
    <message>
      <source>A briefing must be shorter than its tour. Shorten it.</source>
      <translation>A preleção deve ser mais curta que o turno. Encurte-a.</translation>
    </message>
    <message>
      <source>A busy city</source>
      <translation>Uma cidade movimentada</translation>
    </message>
    <message>
      <source>A call is reached in time when a unit is there within {near:g} min.</source>
      <translation>Uma chamada é alcançada a tempo quando uma unidade chega em até {near:g} min.</translation>
    </message>
    <message>
      <source>A call keeps a unit {new:.1f} min, against {old:.1f} before.</source>
      <translation>Uma chamada ocupa uma unidade por {new:.1f} min, contra {old:.1f} antes.</translation>
    </message>
    <message>
      <source>A call that finds every unit busy now waits for one.</source>
      <translation>Uma chamada que encontra todas as unidades ocupadas agora espera por uma.</translation>
    </message>
    <message>
      <source>A call that finds no unit free is taken to be lost, not queued: {share} of calls here. Mean response leaves those out. If your calls wait, say so and search again.</source>
      <translation>Uma chamada que não encontra unidade livre é dada como perdida, e não entra na fila: aqui, {share} das chamadas. A resposta média não as inclui. Se as suas chamadas esperam, informe isso e busque de novo.</translation>
    </message>
    <message>
      <source>A call type counts as public, own or out, not “{word}”.</source>
      <translation>Um tipo de chamada conta como public, own ou out, e não “{word}”.</translation>
    </message>
    <message>
      <source>A car cannot drive from every corner to every other.</source>
      <translation>Uma viatura não consegue ir de cada esquina a todas as outras.</translation>
    </message>
    <message>
      <source>A corner is close when a unit within {far:g} min is free at least {beta:g}% of the time. Every corner of the town must be close.</source>
      <translation>Uma esquina está próxima quando uma unidade a até {far:g} min está livre em pelo menos {beta:g}% do tempo. Toda esquina da cidade deve estar próxima.</translation>
    </message>
    <message>
      <source>A corner number</source>
      <translation>Um número de esquina</translation>
    </message>
    <message>
      <source>A cycle cannot hold “{mark}”. Write D for a day tour, E for an evening, N for a night and - for a day off, as in DDNN----.</source>
      <translation>Um ciclo não pode conter “{mark}”. Escreva D para turno de dia, E para tarde, N para noite e - para folga, como em DDNN----.</translation>
    </message>
    <message>
      <source>A cycle needs a working day and a day off, as in DDNN----.</source>
      <translation>Um ciclo precisa de um dia de trabalho e de uma folga, como em DDNN----.</translation>
    </message>
    <message>
      <source>A cycle of your own</source>
      <translation>Um ciclo próprio</translation>
    </message>
    <message>
      <source>A distance</source>
      <translation>Uma distância</translation>
    </message>
    <message>
      <source>A dot is enough, and a cross is not. The line follows the quickest plans.</source>
      <translation>Um ponto indica que basta; uma cruz, que não. A linha segue os planos mais rápidos.</translation>
    </message>
    <message>
      <source>A fit needs a call log with times of day. Import one first.</source>
      <translation>O ajuste precisa de um registro de chamadas com horários. Importe um primeiro.</translation>
    </message>
    <message>
      <source>A fit needs a day or more, with at least {least} calls from the public, and here are {calls}. Import a longer log.</source>
      <translation>O ajuste precisa de um dia ou mais, com pelo menos {least} chamadas do público, e aqui há {calls}. Importe um registro mais longo.</translation>
    </message>
    <message>
      <source>A house number has an impossible street or position.</source>
      <translation>Um número de imóvel tem rua ou posição impossível.</translation>
    </message>
    <message>
      <source>A mean of {minutes:,.1f} minutes on scene is unlikely. Check the columns taken for arrival, close and time on scene.</source>
      <translation>Uma média de {minutes:,.1f} minutos no local é improvável. Confira as colunas usadas para chegada, encerramento e tempo no local.</translation>
    </message>
    <message>
      <source>A plan fitted to these same calls is likely to do less well on new ones.</source>
      <translation>Um plano ajustado a estas mesmas chamadas tende a ir pior com chamadas novas.</translation>
    </message>
    <message>
      <source>A plan holds at most {n} units.</source>
      <translation>Um plano tem no máximo {n} unidades.</translation>
    </message>
    <message>
      <source>A plan is already called “{name}”. Choose another name.</source>
      <translation>Já existe um plano chamado “{name}”. Escolha outro nome.</translation>
    </message>
    <message>
      <source>A plan that meets every target was not found. One may still exist: nothing proves it impossible.</source>
      <translation>Não foi encontrado um plano que cumpra todas as metas. Ele ainda pode existir: nada prova que seja impossível.</translation>
    </message>
    <message>
      <source>A post in “{name}”</source>
      <translation>Um posto em “{name}”</translation>
    </message>
    <message>
      <source>A quicker plan is to be had:</source>
      <translation>Há um plano mais rápido:</translation>
    </message>
    <message>
      <source>A replay needs a call log with times of day. Import one first.</source>
      <translation>A reprodução exige um registro de chamadas com horários. Importe um primeiro.</translation>
    </message>
    <message>
      <source>A response target is missed in {n} of the week's 168 hours: {when}.</source>
      <translation>Uma meta de resposta não é cumprida em {n} das 168 horas da semana: {when}.</translation>
    </message>
    <message>
      <source>A review needs a call log with dates and times of day. Add the calls from {since} on. Without them, plans can be compared only with each other.</source>
      <translation>A avaliação exige um registro de chamadas com datas e horários. Adicione as chamadas de {since} em diante. Sem elas, os planos só podem ser comparados entre si.</translation>
    </message>
    <message>
      <source>A roll call is for one shift, with no --all-shifts, --remedies or --search paper.</source>
      <translation>A lista de presença vale para um só turno, sem --all-shifts, --remedies nem --search paper.</translation>
    </message>
    <message>
      <source>A roll call starts from the units' posts. Find or give a plan first.</source>
      <translation>A lista de presença parte dos postos das unidades. Encontre ou informe um plano primeiro.</translation>
    </message>
    <message>
      <source>A rough answer is on its way. The first on a computer can need a minute.</source>
      <translation>Um resultado aproximado está a caminho. O primeiro em um computador pode levar um minuto.</translation>
    </message>
    <message>
      <source>A rough answer so far.</source>
      <translation>Por ora, um resultado aproximado.</translation>
    </message>
    <message>
      <source>A rough answer.</source>
      <translation>Um resultado aproximado.</translation>
    </message>
    <message>
      <source>A rough first figure.</source>
      <translation>Um primeiro valor aproximado.</translation>
    </message>
    <message>
      <source>A round must fit in the part of this time that calls and other duties leave free.</source>
      <translation>A ronda deve caber na parte deste tempo que as chamadas e outras tarefas deixam livre.</translation>
    </message>
    <message>
      <source>A sample: the streets are real, and the rest is made up.</source>
      <translation>Um exemplo: as ruas são reais, e o resto é fictício.</translation>
    </message>
    <message>
      <source>A search posts no unit here</source>
      <translation>A busca não posiciona unidades aqui</translation>
    </message>
    <message>
      <source>A shift must start from 00:00 to 23:59, and end by 24:00.</source>
      <translation>Um turno deve começar entre 00:00 e 23:59 e terminar até 24:00.</translation>
    </message>
    <message>
      <source>A shift needs at least one day of the week. Choose one.</source>
      <translation>Um turno precisa de pelo menos um dia da semana. Escolha um.</translation>
    </message>
    <message>
      <source>A shift's figures count only its own units. “patrolcube week” counts them all.</source>
      <translation>Os números de um turno contam só as suas unidades. “patrolcube week” conta todas.</translation>
    </message>
    <message>
      <source>A small town</source>
      <translation>Uma cidade pequena</translation>
    </message>
    <message>
      <source>A spreadsheet had swapped day and month in the dates up to the 12th, and left the others as text. They were swapped back.</source>
      <translation>Uma planilha havia trocado dia e mês nas datas até o dia 12, e deixado as outras como texto. A troca foi desfeita.</translation>
    </message>
    <message>
      <source>A spreadsheet has rounded numbers in “{heading}”, as in 2.4E+11, so they cannot show which rows are one call. Export that column as text.</source>
      <translation>Uma planilha arredondou números em “{heading}”, como em 2,4E+11, e eles não mostram quais linhas são uma mesma chamada. Exporte essa coluna como texto.</translation>
    </message>
    <message>
      <source>A station needs at least one unit type. Keep one, or add one.</source>
      <translation>É preciso ter pelo menos um tipo de unidade. Mantenha um, ou adicione um.</translation>
    </message>
    <message>
      <source>A street has an impossible length.</source>
      <translation>Uma rua tem comprimento impossível.</translation>
    </message>
    <message>
      <source>A street has an impossible shape or position.</source>
      <translation>Uma rua tem forma ou posição impossível.</translation>
    </message>
    <message>
      <source>A street has an impossible speed.</source>
      <translation>Uma rua tem velocidade impossível.</translation>
    </message>
    <message>
      <source>A street is well covered if it has a free unit within the target time, {often} of the time. At least {share} of calls must come from such streets.</source>
      <translation>Uma rua é bem coberta se tem uma unidade livre dentro do tempo da meta em {often} do tempo. Pelo menos {share} das chamadas devem vir dessas ruas.</translation>
    </message>
    <message>
      <source>A street is well covered when a unit near it is free this often. (Reliability, α)</source>
      <translation>Uma rua é bem coberta quando há uma unidade livre perto dela com esta frequência. (Confiabilidade, α)</translation>
    </message>
    <message>
      <source>A street is well covered when a unit within {near:g} min of it is free at least {alpha:g}% of the time. Such streets must hold {share:g}% of the calls.</source>
      <translation>Uma rua é bem coberta quando uma unidade a até {near:g} min dela está livre pelo menos {alpha:g}% do tempo. Essas ruas devem ter {share:g}% das chamadas.</translation>
    </message>
    <message>
      <source>A street number</source>
      <translation>Um número de trecho</translation>
    </message>
    <message>
      <source>A street refers to a corner, name or class that does not exist.</source>
      <translation>Uma rua cita esquina, nome ou classe que não existe.</translation>
    </message>
    <message>
      <source>A street, or a crossing such as Oak &amp; Main</source>
      <translation>Uma rua, ou um cruzamento como Bahia &amp; Brasil</translation>
    </message>
    <message>
      <source>A system library cannot be loaded ({reason}). Install or update its package.</source>
      <translation>Não foi possível carregar uma biblioteca do sistema ({reason}). Instale ou atualize o pacote dela.</translation>
    </message>
    <message>
      <source>A target is missed with: {cases}.</source>
      <translation>Uma meta deixa de ser cumprida com: {cases}.</translation>
    </message>
    <message>
      <source>A tour's hours</source>
      <translation>A duração do turno (horas)</translation>
    </message>
    <message>
      <source>A unit free for any corner, in twice the time</source>
      <translation>Uma unidade livre para qualquer esquina, no dobro do tempo</translation>
    </message>
    <message>
      <source>A unit free for such a street</source>
      <translation>Uma unidade livre para essa rua</translation>
    </message>
    <message>
      <source>A unit free within {minutes:g} min</source>
      <translation>Unidade livre a até {minutes:g} min</translation>
    </message>
    <message>
      <source>A unit free within {t:g} min: {share}</source>
      <translation>Unidade livre a até {t:g} min: {share}</translation>
    </message>
    <message>
      <source>A unit free within {t:g} min: {share}, short of the {target:g}% wanted</source>
      <translation>Unidade livre a até {t:g} min: {share}, abaixo da meta de {target:g}%</translation>
    </message>
    <message>
      <source>A unit goes to such a call only while more than this many are free.</source>
      <translation>Uma unidade só vai a essa chamada enquanto houver mais unidades livres do que este número.</translation>
    </message>
    <message>
      <source>A unit is sent after {sent:.1f} min, and travels for {travel:.1f} min.</source>
      <translation>Uma unidade é enviada após {sent:.1f} min e se desloca por {travel:.1f} min.</translation>
    </message>
    <message>
      <source>A unit on foot cannot follow road speeds. Choose one of the two.</source>
      <translation>Uma unidade a pé não pode seguir a velocidade das vias. Escolha uma das opções.</translation>
    </message>
    <message>
      <source>A unit on its round is away from its post. Rounds are cut to keep within this.</source>
      <translation>Uma unidade em ronda está fora do posto. As rondas são encurtadas para respeitar este limite.</translation>
    </message>
    <message>
      <source>A unit should reach a call within {time}. At least {share} of calls must be reached in that time.</source>
      <translation>Uma unidade deve chegar a uma chamada em até {time}. Ao menos {share} das chamadas devem ser alcançadas nesse tempo.</translation>
    </message>
    <message>
      <source>A unit with no post of today stands where its logged trips seem to start. Check the posts on the map.</source>
      <translation>Uma unidade sem posto atual fica onde seus trajetos registrados parecem começar. Confira os postos no mapa.</translation>
    </message>
    <message>
      <source>A unit's workload is the share of its time spent on calls, travel included.</source>
      <translation>A carga de uma unidade é a parte do seu tempo gasta em chamadas, incluindo o deslocamento.</translation>
    </message>
    <message>
      <source>A unit-hour is one unit on duty for an hour, and a line is one crew's week.</source>
      <translation>Uma hora-unidade é uma unidade em serviço por uma hora, e uma linha é a semana de uma guarnição.</translation>
    </message>
    <message>
      <source>A zone number</source>
      <translation>Um número de zona</translation>
    </message>
    <message>
      <source>A zone that moves</source>
      <translation>Zona que muda de setor</translation>
    </message>
    <message>
      <source>AM or PM</source>
      <translation>AM ou PM</translation>
    </message>
    <message>
      <source>About as quick as {today}</source>
      <translation>Quase tão rápido quanto {today}</translation>
    </message>
    <message>
      <source>About the same</source>
      <translation>Quase igual</translation>
    </message>
    <message>
      <source>About these figures</source>
      <translation>Sobre estes números</translation>
    </message>
    <message>
      <source>Absent: {units}.</source>
      <translation>Ausentes: {units}.</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Adicionar</translation>
    </message>
    <message>
      <source>Add --remedies to see what would meet the targets.</source>
      <translation>Acrescente --remedies para ver o que cumpriria as metas.</translation>
    </message>
    <message>
      <source>Add a break</source>
      <translation>Adicionar um intervalo</translation>
    </message>
    <message>
      <source>Add a cycle of your own</source>
      <translation>Adicionar um ciclo próprio</translation>
    </message>
    <message>
      <source>Add a place</source>
      <translation>Adicionar local</translation>
    </message>
    <message>
      <source>Add a priority</source>
      <translation>Adicionar prioridade</translation>
    </message>
    <message>
      <source>Add a tour</source>
      <translation>Adicionar turno</translation>
    </message>
    <message>
      <source>Add an event</source>
      <translation>Adicionar um evento</translation>
    </message>
    <message>
      <source>Add calls</source>
      <translation>Adicionar chamadas</translation>
    </message>
    <message>
      <source>Add shifts…</source>
      <translation>Adicionar turnos…</translation>
    </message>
    <message>
      <source>Add the next log…</source>
      <translation>Adicionar o próximo registro…</translation>
    </message>
    <message>
      <source>Add the usual three</source>
      <translation>Adicionar os três habituais</translation>
    </message>
    <message>
      <source>Add to the list of posts</source>
      <translation>Adicionar à lista de postos</translation>
    </message>
    <message>
      <source>Add to the stored calls, counting none twice</source>
      <translation>Somar às chamadas guardadas, sem contar nenhuma duas vezes</translation>
    </message>
    <message>
      <source>Add units: no choice of posts makes up for too few.</source>
      <translation>Acrescente unidades: nenhuma escolha de postos compensa a falta delas.</translation>
    </message>
    <message>
      <source>Add {units}</source>
      <translation>Adicionar {units}</translation>
    </message>
    <message>
      <source>Add {unit} at {place}.</source>
      <translation>Adicione {unit} em {place}.</translation>
    </message>
    <message>
      <source>Added to the stored calls: {new:,} new, and {twice:,} that were there already.</source>
      <translation>Somadas às chamadas guardadas: {new:,} novas e {twice:,} que já constavam.</translation>
    </message>
    <message>
      <source>Added: {units}.</source>
      <translation>Adicionadas: {units}.</translation>
    </message>
    <message>
      <source>Adding the footpaths</source>
      <translation>Adicionando as vias de pedestres</translation>
    </message>
    <message>
      <source>Adjust</source>
      <translation>Ajustar</translation>
    </message>
    <message>
      <source>Adjust the figures…</source>
      <translation>Ajustar os números…</translation>
    </message>
    <message>
      <source>Adopt</source>
      <translation>Adotar</translation>
    </message>
    <message>
      <source>Adopt either a plan or a duty table, not both.</source>
      <translation>Adote um plano ou uma escala de serviço, não os dois.</translation>
    </message>
    <message>
      <source>Adopt the plan</source>
      <translation>Adotar o plano</translation>
    </message>
    <message>
      <source>Adopt the present plan…</source>
      <translation>Adotar este plano…</translation>
    </message>
    <message>
      <source>Adopted from {day}</source>
      <translation>Adotado a partir de {day}</translation>
    </message>
    <message>
      <source>Adopted from {day}, with a forecast mean response of {mean:.1f} ± {margin:.1f} min. Review it once the log has some weeks of calls from that day on.</source>
      <translation>Adotado a partir de {day}, com resposta média prevista de {mean:.1f} ± {margin:.1f} min. Avalie-o quando o registro tiver algumas semanas de chamadas desse dia em diante.</translation>
    </message>
    <message>
      <source>Adopt…</source>
      <translation>Adotar…</translation>
    </message>
    <message>
      <source>Advanced</source>
      <translation>Avançado</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Depois</translation>
    </message>
    <message>
      <source>After this many working days in a row, a crew has a day off.</source>
      <translation>Após este número de dias seguidos de trabalho, a guarnição tem uma folga.</translation>
    </message>
    <message>
      <source>After {n} step</source>
      <translation>Após {n} passo</translation>
    </message>
    <message>
      <source>After {n} steps</source>
      <translation>Após {n} passos</translation>
    </message>
    <message>
      <source>After; the band is the forecast</source>
      <translation>Depois; a faixa é a previsão</translation>
    </message>
    <message>
      <source>Against “{name}”, mean response goes from {before} to {after}.</source>
      <translation>Em relação a “{name}”, a resposta média passa de {before} para {after}.</translation>
    </message>
    <message>
      <source>Against “{name}”, this plan cuts mean travel from {before:.2f} to {after:.2f} min.</source>
      <translation>Em relação a “{name}”, este plano reduz o deslocamento médio de {before:.2f} para {after:.2f} min.</translation>
    </message>
    <message>
      <source>Against “{name}”, this plan raises mean travel from {before:.2f} to {after:.2f} min.</source>
      <translation>Em relação a “{name}”, este plano aumenta o deslocamento médio de {before:.2f} para {after:.2f} min.</translation>
    </message>
    <message>
      <source>Against “{name}”, this plan shows no clear change in mean response.</source>
      <translation>Em relação a “{name}”, este plano não mostra mudança clara na resposta média.</translation>
    </message>
    <message>
      <source>Against “{name}”, this plan shows no clear change in mean travel.</source>
      <translation>Em relação a “{name}”, este plano não mostra mudança clara no deslocamento médio.</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Todos</translation>
    </message>
    <message>
      <source>All calls</source>
      <translation>Todas as chamadas</translation>
    </message>
    <message>
      <source>All day</source>
      <translation>Dia inteiro</translation>
    </message>
    <message>
      <source>All figures</source>
      <translation>Todos os números</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Todos os arquivos</translation>
    </message>
    <message>
      <source>All shifts together.</source>
      <translation>Todos os turnos juntos.</translation>
    </message>
    <message>
      <source>All targets met</source>
      <translation>Todas as metas cumpridas</translation>
    </message>
    <message>
      <source>All the logged calls, under this plan</source>
      <translation>Todas as chamadas registradas, com este plano</translation>
    </message>
    <message>
      <source>All units stay at their posts.</source>
      <translation>Todas as unidades ficam em seus postos.</translation>
    </message>
    <message>
      <source>All week</source>
      <translation>Toda a semana</translation>
    </message>
    <message>
      <source>Allow more --seconds.</source>
      <translation>Aumente --seconds.</translation>
    </message>
    <message>
      <source>Allow more start times, tour lengths, units or hours, or ease the rule.</source>
      <translation>Permita mais horários de início, durações de turno, unidades ou horas, ou afrouxe a regra.</translation>
    </message>
    <message>
      <source>Allow only posts &amp;picked on the map</source>
      <translation>Permitir só postos &amp;escolhidos no mapa</translation>
    </message>
    <message>
      <source>Allow only posts listed in a &amp;table…</source>
      <translation>Permitir só postos listados em uma &amp;tabela…</translation>
    </message>
    <message>
      <source>Allow posts at this corner again</source>
      <translation>Voltar a permitir postos nesta esquina</translation>
    </message>
    <message>
      <source>Allow posts on &amp;motorways</source>
      <translation>Permitir postos em &amp;vias expressas</translation>
    </message>
    <message>
      <source>Always the same</source>
      <translation>Sempre igual</translation>
    </message>
    <message>
      <source>An area needs at least three points. Draw it again.</source>
      <translation>Uma área precisa de pelo menos três pontos. Desenhe-a de novo.</translation>
    </message>
    <message>
      <source>An earlier import was filtered on “{heading}”, but its values were not kept. Set that filter again if you still need it.</source>
      <translation>Uma importação anterior foi filtrada por “{heading}”, mas os valores não foram guardados. Defina esse filtro de novo se ainda precisar dele.</translation>
    </message>
    <message>
      <source>An event counts only in the roll call for its date, and only in its own hours.</source>
      <translation>Um evento só conta na lista de presença da sua data, e só no seu horário.</translation>
    </message>
    <message>
      <source>An event must start from 00:00 to 23:59, and end by 24:00.</source>
      <translation>Um evento deve começar entre 00:00 e 23:59 e terminar até 24:00.</translation>
    </message>
    <message>
      <source>An officer's year</source>
      <translation>O ano de um policial</translation>
    </message>
    <message>
      <source>An officer's yearly cost</source>
      <translation>Custo anual por policial</translation>
    </message>
    <message>
      <source>An option that is not given keeps the project's value, or takes the default shown in brackets. MIN is minutes. SHARE is a fraction: type 0.9 for 90%.</source>
      <translation>Uma opção não informada mantém o valor do projeto, ou assume o padrão indicado entre colchetes. MIN são minutos. SHARE é uma fração: digite 0.9 para 90%.</translation>
    </message>
    <message>
      <source>An unexpected error ({kind}) stopped that step. Your saved files are unharmed. If it happens again, give the log “{path}” to whoever looks after PatrolCube.</source>
      <translation>Um erro inesperado ({kind}) interrompeu essa etapa. Os arquivos salvos estão intactos. Se acontecer de novo, entregue o log “{path}” a quem cuida do PatrolCube.</translation>
    </message>
    <message>
      <source>An unexpected error ({kind}) stopped that step. Your saved files are unharmed. The details could not be written to “{path}”: check that its disk is not full.</source>
      <translation>Um erro inesperado ({kind}) interrompeu essa etapa. Os arquivos salvos estão intactos. Os detalhes não puderam ser gravados em “{path}”: confira se o disco não está cheio.</translation>
    </message>
    <message>
      <source>Another length of tour</source>
      <translation>Outra duração de turno</translation>
    </message>
    <message>
      <source>Another window or program has changed “{file}” since you opened or saved it. Save your work under another name, or replace the file. If you replace it, the other version is kept as “{spare}”.</source>
      <translation>Outra janela ou programa alterou “{file}” desde que você o abriu ou salvou. Salve seu trabalho com outro nome, ou substitua o arquivo. Se você o substituir, a outra versão será guardada como “{spare}”.</translation>
    </message>
    <message>
      <source>Answered outside its beat</source>
      <translation>Atendidas fora do seu setor</translation>
    </message>
    <message>
      <source>Any hour, or 7, 15, 23…</source>
      <translation>Qualquer hora, ou 7, 15, 23…</translation>
    </message>
    <message>
      <source>Any unit</source>
      <translation>Qualquer unidade</translation>
    </message>
    <message>
      <source>Any unit may now answer the calls that were for these types alone: {types}.</source>
      <translation>Agora qualquer unidade pode atender as chamadas que eram só destes tipos: {types}.</translation>
    </message>
    <message>
      <source>Anywhere</source>
      <translation>Em todo lugar</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Aplicar</translation>
    </message>
    <message>
      <source>Apply a remedy</source>
      <translation>Aplicar uma solução</translation>
    </message>
    <message>
      <source>Approximate, by Jarvis's method.</source>
      <translation>Aproximado, pelo método de Jarvis.</translation>
    </message>
    <message>
      <source>Are the log's times in UTC?</source>
      <translation>Os horários do registro estão em UTC?</translation>
    </message>
    <message>
      <source>Are those where the calls were?</source>
      <translation>São esses os locais das chamadas?</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Área</translation>
    </message>
    <message>
      <source>Area and closures</source>
      <translation>Área e interdições</translation>
    </message>
    <message>
      <source>Area of responsibility</source>
      <translation>Área de responsabilidade</translation>
    </message>
    <message>
      <source>Area {number}</source>
      <translation>Área {number}</translation>
    </message>
    <message>
      <source>Areas spread over their own corners: {spread:,}. With no corner, and given to the nearest: {moved:,}. Left out as over {metres:g} m from any corner: {far:,} ({share:.1%} of the total). Blank: {blank:,}. Corners with no calls: {empty:,}.</source>
      <translation>Áreas distribuídas pelas próprias esquinas: {spread:,}. Sem esquina, atribuídas à mais próxima: {moved:,}. Excluídas por estarem a mais de {metres:g} m de qualquer esquina: {far:,} ({share:.1%} do total). Em branco: {blank:,}. Esquinas sem chamadas: {empty:,}.</translation>
    </message>
    <message>
      <source>Around</source>
      <translation>Em torno de</translation>
    </message>
    <message>
      <source>Around {place}</source>
      <translation>Em torno de {place}</translation>
    </message>
    <message>
      <source>Arrival on scene</source>
      <translation>Chegada ao local</translation>
    </message>
    <message>
      <source>Arrow keys</source>
      <translation>Setas</translation>
    </message>
    <message>
      <source>As for all</source>
      <translation>Como em todos</translation>
    </message>
    <message>
      <source>As forecast</source>
      <translation>Como previsto</translation>
    </message>
    <message>
      <source>As in the station's records</source>
      <translation>Como nos registros do batalhão</translation>
    </message>
    <message>
      <source>As on the map</source>
      <translation>Como no mapa</translation>
    </message>
    <message>
      <source>As planned</source>
      <translation>Como planejado</translation>
    </message>
    <message>
      <source>As the first</source>
      <translation>Como a primeira</translation>
    </message>
    <message>
      <source>As the search left them</source>
      <translation>Como a busca os deixou</translation>
    </message>
    <message>
      <source>As they stand in &amp;every shift</source>
      <translation>Como estão em t&amp;odos os turnos</translation>
    </message>
    <message>
      <source>As they stand in every shift</source>
      <translation>Como estão em todos os turnos</translation>
    </message>
    <message>
      <source>As they stand on the &amp;map</source>
      <translation>Como estão no &amp;mapa</translation>
    </message>
    <message>
      <source>As they stand on the map</source>
      <translation>Como estão no mapa</translation>
    </message>
    <message>
      <source>As understood</source>
      <translation>Como foi entendido</translation>
    </message>
    <message>
      <source>As written</source>
      <translation>Como está escrito</translation>
    </message>
    <message>
      <source>Ask again</source>
      <translation>Perguntar de novo</translation>
    </message>
    <message>
      <source>Ask me next time</source>
      <translation>Perguntar na próxima vez</translation>
    </message>
    <message>
      <source>Assault</source>
      <translation>Agressão</translation>
    </message>
    <message>
      <source>Assume a typical week</source>
      <translation>Supor uma semana típica</translation>
    </message>
    <message>
      <source>At 0, 0 (counted in the rate)</source>
      <translation>Em 0, 0 (conta na taxa)</translation>
    </message>
    <message>
      <source>At 1.25, as with lights and siren, units go a quarter faster.</source>
      <translation>Com 1,25, como com luzes e sirene, as unidades andam um quarto mais rápido.</translation>
    </message>
    <message>
      <source>At each road's speed, obeying one-way streets</source>
      <translation>Na velocidade de cada via, respeitando a mão única</translation>
    </message>
    <message>
      <source>At least {share:g}% of calls must come from well-covered streets, which have a free unit within {minutes:g} min, {often:g}% of the time.</source>
      <translation>Pelo menos {share:g}% das chamadas devem vir de ruas bem cobertas, que têm uma unidade livre a até {minutes:g} min em {often:g}% do tempo.</translation>
    </message>
    <message>
      <source>At the end of its tour, a unit takes only those priorities for:</source>
      <translation>No final do turno, a unidade atende só essas prioridades durante:</translation>
    </message>
    <message>
      <source>At worst ({when}), calls take {share:.0%} of the time on duty, above the ceiling of {ceiling:.0%}.</source>
      <translation>No pior caso ({when}), as chamadas ocupam {share:.0%} do tempo de serviço, acima do teto de {ceiling:.0%}.</translation>
    </message>
    <message>
      <source>At {place}</source>
      <translation>Em {place}</translation>
    </message>
    <message>
      <source>At {share:g}%, this target is off.</source>
      <translation>Com {share:g}%, esta meta fica desativada.</translation>
    </message>
    <message>
      <source>At {speed}, obeying one-way streets</source>
      <translation>A {speed}, respeitando a mão única</translation>
    </message>
    <message>
      <source>At {speed}, on streets and paths, in either direction</source>
      <translation>A {speed}, por ruas e passagens, nos dois sentidos</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automática</translation>
    </message>
    <message>
      <source>Autosave cannot write to “{folder}”; its disk may be full. Save your work often.</source>
      <translation>O salvamento automático não consegue gravar em “{folder}”; o disco pode estar cheio. Salve o trabalho com frequência.</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Voltar</translation>
    </message>
    <message>
      <source>Back at the post</source>
      <translation>De volta ao posto</translation>
    </message>
    <message>
      <source>Backed up by</source>
      <translation>Apoio de</translation>
    </message>
    <message>
      <source>Backup is there {minutes:.1f} min after the call.</source>
      <translation>O apoio chega {minutes:.1f} min após a chamada.</translation>
    </message>
    <message>
      <source>Backup there</source>
      <translation>Chegada do apoio</translation>
    </message>
    <message>
      <source>Backup units</source>
      <translation>Unidades de apoio</translation>
    </message>
    <message>
      <source>Backups' time on scene</source>
      <translation>Tempo do apoio no local</translation>
    </message>
    <message>
      <source>Beat</source>
      <translation>Setor</translation>
    </message>
    <message>
      <source>Beat today</source>
      <translation>Setor atual</translation>
    </message>
    <message>
      <source>Beat: {unit}</source>
      <translation>Setor: {unit}</translation>
    </message>
    <message>
      <source>Beats</source>
      <translation>Setores</translation>
    </message>
    <message>
      <source>Beats can be made of at most {most:,} zones. Merge some, or use street blocks.</source>
      <translation>Os setores podem ser feitos de no máximo {most:,} zonas. Junte algumas ou use quarteirões.</translation>
    </message>
    <message>
      <source>Beats whose unit is not in the plan go to the nearest units: {units}.</source>
      <translation>Os setores cuja unidade não está no plano ficam com as unidades mais próximas: {units}.</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Antes</translation>
    </message>
    <message>
      <source>Before you act on this plan</source>
      <translation>Antes de aplicar este plano</translation>
    </message>
    <message>
      <source>Before {day}</source>
      <translation>Antes de {day}</translation>
    </message>
    <message>
      <source>Before, forecast and after</source>
      <translation>Antes, previsão e depois</translation>
    </message>
    <message>
      <source>Begins on</source>
      <translation>Começa em</translation>
    </message>
    <message>
      <source>Beside each target is what the plan on the map achieves.</source>
      <translation>Ao lado de cada meta está o que o plano no mapa alcança.</translation>
    </message>
    <message>
      <source>Best</source>
      <translation>Melhor</translation>
    </message>
    <message>
      <source>Best case</source>
      <translation>Melhor caso</translation>
    </message>
    <message>
      <source>Better by over {s:g} s of travel</source>
      <translation>Melhor em mais de {s:g} s</translation>
    </message>
    <message>
      <source>Better than forecast, by {gap:.1f} min</source>
      <translation>Melhor que o previsto, em {gap:.1f} min</translation>
    </message>
    <message>
      <source>Between beats</source>
      <translation>Divisa de setores</translation>
    </message>
    <message>
      <source>Between zones</source>
      <translation>Entre zonas</translation>
    </message>
    <message>
      <source>Between {streets} and {last}</source>
      <translation>Entre {streets} e {last}</translation>
    </message>
    <message>
      <source>Block near {place}</source>
      <translation>Quadra perto de {place}</translation>
    </message>
    <message>
      <source>Block {number}</source>
      <translation>Quarteirão {number}</translation>
    </message>
    <message>
      <source>Both coordinates</source>
      <translation>As duas coordenadas</translation>
    </message>
    <message>
      <source>Both hold for every tour.</source>
      <translation>As duas regras valem para todos os turnos.</translation>
    </message>
    <message>
      <source>Break {number} of all units</source>
      <translation>Intervalo {number} de todas as unidades</translation>
    </message>
    <message>
      <source>Break, as it is due</source>
      <translation>Intervalo previsto</translation>
    </message>
    <message>
      <source>Breaks</source>
      <translation>Intervalos</translation>
    </message>
    <message>
      <source>Breaks due</source>
      <translation>Intervalos previstos</translation>
    </message>
    <message>
      <source>Briefing</source>
      <translation>Preleção</translation>
    </message>
    <message>
      <source>Briefings and breaks are as long as today's.</source>
      <translation>As preleções e os intervalos têm a mesma duração de hoje.</translation>
    </message>
    <message>
      <source>Bring a unit nearer to the corners crossed on the map, or exempt those that need no patrol.</source>
      <translation>Aproxime uma unidade das esquinas marcadas com X no mapa, ou isente as que não precisam de patrulha.</translation>
    </message>
    <message>
      <source>Bring a unit nearer to {place}, or exempt that corner if it needs no patrol.</source>
      <translation>Aproxime uma unidade de {place}, ou isente essa esquina se ela não precisar de patrulha.</translation>
    </message>
    <message>
      <source>Bring back the default targets</source>
      <translation>Restaurar as metas padrão</translation>
    </message>
    <message>
      <source>Brush size</source>
      <translation>Tamanho do pincel</translation>
    </message>
    <message>
      <source>Built-up town</source>
      <translation>Área urbana</translation>
    </message>
    <message>
      <source>Burglary</source>
      <translation>Arrombamento</translation>
    </message>
    <message>
      <source>Busiest corners of the beat</source>
      <translation>Esquinas mais ativas</translation>
    </message>
    <message>
      <source>Busiest unit</source>
      <translation>Unidade mais ocupada</translation>
    </message>
    <message>
      <source>Business check</source>
      <translation>Visita a comércio</translation>
    </message>
    <message>
      <source>Busy</source>
      <translation>Carga</translation>
    </message>
    <message>
      <source>Busy {share:.0%} of the time</source>
      <translation>Ocupada em {share:.0%} do tempo</translation>
    </message>
    <message>
      <source>By its column “{name}”, “{file}” holds no roads. Choose the file of streets.</source>
      <translation>Pela coluna “{name}”, “{file}” não contém vias. Escolha o arquivo de ruas.</translation>
    </message>
    <message>
      <source>By priority</source>
      <translation>Por prioridade</translation>
    </message>
    <message>
      <source>By street length</source>
      <translation>Pela extensão das ruas</translation>
    </message>
    <message>
      <source>By their one-way rules, there are no streets here that a car can both reach and leave. Check the column taken for those rules (--street-one-way), or export a larger area.</source>
      <translation>Pelas mãos de direção, não há aqui ruas em que um carro possa entrar e das quais possa sair. Confira a coluna usada para a mão de direção (--street-one-way), ou exporte uma área maior.</translation>
    </message>
    <message>
      <source>By way of</source>
      <translation>Passando por</translation>
    </message>
    <message>
      <source>By “{heading}”, officers began {n:,} of the calls themselves ({share:.0%}). Those are not demand. A fit counts them as other duties.</source>
      <translation>Segundo “{heading}”, os próprios policiais iniciaram {n:,} das chamadas ({share:.0%}). Elas não são demanda. O ajuste as conta como outras tarefas.</translation>
    </message>
    <message>
      <source>By “{heading}”, some calls were cancelled or were no real call ({values}). They count as calls unless you filter them out.</source>
      <translation>Segundo “{heading}”, algumas chamadas foram canceladas ou não eram reais ({values}). Elas contam como chamadas, a menos que você as filtre.</translation>
    </message>
    <message>
      <source>By “{used}”, a unit typically stays {minutes:,.1f} min on scene. By “{other}”, it stays {other_minutes:,.1f} min.</source>
      <translation>Por “{used}”, uma unidade costuma ficar {minutes:,.1f} min no local. Por “{other}”, fica {other_minutes:,.1f} min.</translation>
    </message>
    <message>
      <source>CORNERS is a list of ids such as 17,42, a table with a column “corner” or the columns “lon” and “lat”, or “none”</source>
      <translation>CORNERS é uma lista de ids como 17,42, uma tabela com a coluna “corner” ou as colunas “lon” e “lat”, ou “none”</translation>
    </message>
    <message>
      <source>Call from the public</source>
      <translation>Chamada do público</translation>
    </message>
    <message>
      <source>Call handling</source>
      <translation>Triagem da chamada</translation>
    </message>
    <message>
      <source>Call log</source>
      <translation>Registro de chamadas</translation>
    </message>
    <message>
      <source>Call log: {note}</source>
      <translation>Registro de chamadas: {note}</translation>
    </message>
    <message>
      <source>Call logs</source>
      <translation>Registros de chamadas</translation>
    </message>
    <message>
      <source>Call rates</source>
      <translation>Taxas de chamadas</translation>
    </message>
    <message>
      <source>Call received</source>
      <translation>Chamada recebida</translation>
    </message>
    <message>
      <source>Call sign</source>
      <translation>Prefixo</translation>
    </message>
    <message>
      <source>Call signs</source>
      <translation>Prefixos</translation>
    </message>
    <message>
      <source>Call signs, with commas between</source>
      <translation>Prefixos, separados por vírgulas</translation>
    </message>
    <message>
      <source>Call to dispatch</source>
      <translation>Da chamada ao despacho</translation>
    </message>
    <message>
      <source>Call to dispatch takes {new:.1f} min, against {old:.1f} before.</source>
      <translation>Da chamada ao despacho são {new:.1f} min, contra {old:.1f} antes.</translation>
    </message>
    <message>
      <source>Call type</source>
      <translation>Tipo de chamada</translation>
    </message>
    <message>
      <source>Call types</source>
      <translation>Tipos de chamada</translation>
    </message>
    <message>
      <source>Calling out</source>
      <translation>Acionamento</translation>
    </message>
    <message>
      <source>Calls</source>
      <translation>Chamadas</translation>
    </message>
    <message>
      <source>Calls a day: {calls:.2f}</source>
      <translation>Chamadas por dia: {calls:.2f}</translation>
    </message>
    <message>
      <source>Calls a week</source>
      <translation>Chamadas por semana</translation>
    </message>
    <message>
      <source>Calls and travel by beat</source>
      <translation>Chamadas e deslocamento por setor</translation>
    </message>
    <message>
      <source>Calls and units on duty through the week</source>
      <translation>Chamadas e unidades de serviço ao longo da semana</translation>
    </message>
    <message>
      <source>Calls answered</source>
      <translation>Chamadas atendidas</translation>
    </message>
    <message>
      <source>Calls are spread evenly along the built-up streets. These are not real calls.</source>
      <translation>As chamadas são distribuídas por igual pelas ruas urbanas. Não são chamadas reais.</translation>
    </message>
    <message>
      <source>Calls are spread evenly along the streets. These are not real calls.</source>
      <translation>As chamadas estão distribuídas por igual pelas ruas. Não são chamadas reais.</translation>
    </message>
    <message>
      <source>Calls are {minutes:.2f} min from the centre of their beat, on average. Every beat is within {worst:.1%} of an equal share.</source>
      <translation>As chamadas ficam, em média, a {minutes:.2f} min do centro do seu setor. Nenhum setor se afasta mais de {worst:.1%} de uma parte igual.</translation>
    </message>
    <message>
      <source>Calls at each corner</source>
      <translation>Chamadas em cada esquina</translation>
    </message>
    <message>
      <source>Calls by hour of the day</source>
      <translation>Chamadas por hora do dia</translation>
    </message>
    <message>
      <source>Calls by week</source>
      <translation>Chamadas por semana</translation>
    </message>
    <message>
      <source>Calls come at one steady rate in each shift, so the busiest hours do not show. Import a call log or a table of rates.</source>
      <translation>As chamadas chegam a uma taxa constante em cada turno, por isso os horários de pico não aparecem. Importe um registro de chamadas ou uma tabela de taxas.</translation>
    </message>
    <message>
      <source>Calls come at random, and are handled by the rules listed under Inputs. The nearest free units that may answer go from their posts. Travel runs from dispatch to the first arrival, and response from the call to the first arrival.</source>
      <translation>As chamadas chegam ao acaso e são tratadas pelas regras listadas em Dados de entrada. As unidades livres mais próximas que podem atender saem de seus postos. O deslocamento vai do despacho à primeira chegada, e a resposta, da chamada à primeira chegada.</translation>
    </message>
    <message>
      <source>Calls come at random. Each goes to the free unit that can get there soonest from its post, and is lost if every unit is busy. Travel time is not response time: it leaves out taking the call, dispatch and any wait.</source>
      <translation>As chamadas chegam ao acaso. Cada uma vai para a unidade livre que chega mais depressa a partir do seu posto, e se perde se todas estiverem ocupadas. Tempo de deslocamento não é tempo de resposta: não inclui o atendimento telefônico, o despacho nem a espera.</translation>
    </message>
    <message>
      <source>Calls come at random. Each goes to the free unit that can get there soonest from its post, and waits if every unit is busy. Response is that wait plus travel: it leaves out taking the call and dispatch.</source>
      <translation>As chamadas chegam ao acaso. Cada uma vai para a unidade livre que chega mais depressa a partir do seu posto, e espera se todas estiverem ocupadas. A resposta é essa espera mais o deslocamento: não inclui o atendimento telefônico nem o despacho.</translation>
    </message>
    <message>
      <source>Calls follow a count for each district. Hot spots within one are lost.</source>
      <translation>As chamadas seguem uma contagem por distrito. Os pontos quentes dentro de cada um se perdem.</translation>
    </message>
    <message>
      <source>Calls follow a made-up call log. These are not real calls.</source>
      <translation>As chamadas seguem um registro fictício. Não são chamadas reais.</translation>
    </message>
    <message>
      <source>Calls follow hot spots painted by hand. These are not real calls.</source>
      <translation>As chamadas seguem pontos quentes pintados à mão. Não são chamadas reais.</translation>
    </message>
    <message>
      <source>Calls follow the call log, each spread about {length} along the streets. Future calls may fall elsewhere.</source>
      <translation>As chamadas seguem o registro, cada uma espalhada por cerca de {length} de ruas. As futuras podem ocorrer em outros lugares.</translation>
    </message>
    <message>
      <source>Calls follow the call log. Future calls may fall elsewhere.</source>
      <translation>As chamadas seguem o registro. As futuras podem ocorrer em outros lugares.</translation>
    </message>
    <message>
      <source>Calls follow the demand that came with the streets.</source>
      <translation>As chamadas seguem a demanda que veio com as ruas.</translation>
    </message>
    <message>
      <source>Calls follow where people live. These are not real calls.</source>
      <translation>As chamadas seguem onde as pessoas moram. Não são chamadas reais.</translation>
    </message>
    <message>
      <source>Calls from well-covered streets</source>
      <translation>Chamadas de ruas bem cobertas</translation>
    </message>
    <message>
      <source>Calls in its beat</source>
      <translation>Chamadas no seu setor</translation>
    </message>
    <message>
      <source>Calls in the beat of {missing} go first to: {shares}.</source>
      <translation>As chamadas no setor de {missing} vão primeiro para: {shares}.</translation>
    </message>
    <message>
      <source>Calls lost</source>
      <translation>Chamadas perdidas</translation>
    </message>
    <message>
      <source>Calls lost: all units busy</source>
      <translation>Chamadas perdidas: todas as unidades ocupadas</translation>
    </message>
    <message>
      <source>Calls on the map: {used:,}, from {rows:,} rows</source>
      <translation>Chamadas no mapa: {used:,}, de {rows:,} linhas</translation>
    </message>
    <message>
      <source>Calls per hour</source>
      <translation>Chamadas por hora</translation>
    </message>
    <message>
      <source>Calls per hour counts only calls inside it, and follows the call log.</source>
      <translation>As chamadas por hora contam só as de dentro dela, e seguem o registro.</translation>
    </message>
    <message>
      <source>Calls per hour counts only calls inside it: check that figure.</source>
      <translation>As chamadas por hora contam só as de dentro dela: confira esse número.</translation>
    </message>
    <message>
      <source>Calls reached</source>
      <translation>Chamadas alcançadas</translation>
    </message>
    <message>
      <source>Calls reached in that time</source>
      <translation>Chamadas alcançadas nesse tempo</translation>
    </message>
    <message>
      <source>Calls reached within their priority's target (%)</source>
      <translation>Chamadas alcançadas na meta da prioridade (%)</translation>
    </message>
    <message>
      <source>Calls reached within {minutes:g} min</source>
      <translation>Chamadas alcançadas em {minutes:g} min</translation>
    </message>
    <message>
      <source>Calls reached within {minutes:g} min (%)</source>
      <translation>Chamadas alcançadas em {minutes:g} min (%)</translation>
    </message>
    <message>
      <source>Calls reached within {minutes:g} min go from {before} to {after}.</source>
      <translation>As chamadas alcançadas em {minutes:g} min passam de {before} para {after}.</translation>
    </message>
    <message>
      <source>Calls reached within {minutes:g} min, wait included</source>
      <translation>Chamadas alcançadas em {minutes:g} min, com a espera</translation>
    </message>
    <message>
      <source>Calls should be reached in this time, and every corner in twice this. (T)</source>
      <translation>As chamadas devem ser alcançadas neste tempo, e toda esquina no dobro dele. (T)</translation>
    </message>
    <message>
      <source>Calls take longer to reach dispatch, which no post or extra unit mends. Take it up with the control room. If it will last, fit the model to the new weeks.</source>
      <translation>As chamadas demoram mais até o despacho, o que nenhum posto ou unidade extra resolve. Trate disso com a central. Se isso for durar, ajuste o modelo às novas semanas.</translation>
    </message>
    <message>
      <source>Calls that find every unit busy</source>
      <translation>Chamadas sem unidade livre</translation>
    </message>
    <message>
      <source>Calls that find no unit free are lost here, not queued. Add --queue if they wait.</source>
      <translation>Aqui, as chamadas sem unidade livre são perdidas, e não entram em fila. Acrescente --queue se elas esperam.</translation>
    </message>
    <message>
      <source>Calls that find no unit to send</source>
      <translation>Chamadas sem unidade para enviar</translation>
    </message>
    <message>
      <source>Calls that get no unit</source>
      <translation>Chamadas que ficam sem unidade</translation>
    </message>
    <message>
      <source>Calls that need 1, 2, 3… units</source>
      <translation>Chamadas que exigem 1, 2, 3… unidades</translation>
    </message>
    <message>
      <source>Calls that need 1, 2, 3… units (%)</source>
      <translation>Chamadas que exigem 1, 2, 3… unidades (%)</translation>
    </message>
    <message>
      <source>Calls there</source>
      <translation>Chamadas no local</translation>
    </message>
    <message>
      <source>Calls within {minutes:g} min</source>
      <translation>Chamadas em {minutes:g} min</translation>
    </message>
    <message>
      <source>Calls: number, kind and place</source>
      <translation>Chamadas: número, tipo e local</translation>
    </message>
    <message>
      <source>Calls: {calls:,.0f}</source>
      <translation>Chamadas: {calls:,.0f}</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Car</source>
      <translation>Viatura</translation>
    </message>
    <message>
      <source>Cause</source>
      <translation>Causa</translation>
    </message>
    <message>
      <source>Chance and the fit's own error can explain a gap of {margin:.1f} min.</source>
      <translation>O acaso e o erro do próprio ajuste podem explicar uma diferença de {margin:.1f} min.</translation>
    </message>
    <message>
      <source>Chance, and all else</source>
      <translation>Acaso e todo o resto</translation>
    </message>
    <message>
      <source>Change a break</source>
      <translation>Alterar um intervalo</translation>
    </message>
    <message>
      <source>Change a briefing</source>
      <translation>Alterar uma preleção</translation>
    </message>
    <message>
      <source>Change a crew or its cost</source>
      <translation>Alterar uma guarnição ou seu custo</translation>
    </message>
    <message>
      <source>Change a response target</source>
      <translation>Alterar uma meta de resposta</translation>
    </message>
    <message>
      <source>Change a tour's hours</source>
      <translation>Alterar o horário de um turno</translation>
    </message>
    <message>
      <source>Change an event</source>
      <translation>Alterar um evento</translation>
    </message>
    <message>
      <source>Change how we work</source>
      <translation>Alterar como trabalhamos</translation>
    </message>
    <message>
      <source>Change nothing: more searching met every target</source>
      <translation>Não mudar nada: uma busca maior cumpriu todas as metas</translation>
    </message>
    <message>
      <source>Change that, or allow {spare} spare lines: a rota of {lines} lines keeps every rule.</source>
      <translation>Altere isso ou permita {spare} linhas extras: um rodízio de {lines} linhas cumpre todas as regras.</translation>
    </message>
    <message>
      <source>Change the area</source>
      <translation>Alterar a área</translation>
    </message>
    <message>
      <source>Change the backdrop</source>
      <translation>Alterar o mapa de fundo</translation>
    </message>
    <message>
      <source>Change the call &amp;sign…</source>
      <translation>Alterar o &amp;prefixo…</translation>
    </message>
    <message>
      <source>Change the call figures</source>
      <translation>Alterar os números das chamadas</translation>
    </message>
    <message>
      <source>Change the exemptions</source>
      <translation>Alterar as isenções</translation>
    </message>
    <message>
      <source>Change the forbidden corners</source>
      <translation>Alterar as esquinas proibidas</translation>
    </message>
    <message>
      <source>Change the list of posts</source>
      <translation>Alterar a lista de postos</translation>
    </message>
    <message>
      <source>Change the number of {type} units</source>
      <translation>Alterar o número de unidades do tipo {type}</translation>
    </message>
    <message>
      <source>Change the outskirts</source>
      <translation>Alterar os arredores</translation>
    </message>
    <message>
      <source>Change the rule for motorways</source>
      <translation>Alterar a regra das vias expressas</translation>
    </message>
    <message>
      <source>Change the rules of duty</source>
      <translation>Alterar as regras de serviço</translation>
    </message>
    <message>
      <source>Change the shifts…</source>
      <translation>Alterar os turnos…</translation>
    </message>
    <message>
      <source>Change unit types</source>
      <translation>Alterar os tipos de unidade</translation>
    </message>
    <message>
      <source>Change who is sent first</source>
      <translation>Mudar quem é enviado primeiro</translation>
    </message>
    <message>
      <source>Change “{setting}”</source>
      <translation>Alterar “{setting}”</translation>
    </message>
    <message>
      <source>Change, from the row nearer the proposal</source>
      <translation>Mudança, a partir da linha mais próxima da proposta</translation>
    </message>
    <message>
      <source>Change…</source>
      <translation>Alterar…</translation>
    </message>
    <message>
      <source>Chart</source>
      <translation>Gráfico</translation>
    </message>
    <message>
      <source>Checked by a simulation of {calls:,} calls, with seed {seed}. Mean travel is within {margin:.3f} min, with 95% confidence.</source>
      <translation>Verificado por simulação de {calls:,} chamadas, com a semente {seed}. A margem do deslocamento médio é de {margin:.3f} min, com 95% de confiança.</translation>
    </message>
    <message>
      <source>Checked by simulation</source>
      <translation>Verificado por simulação</translation>
    </message>
    <message>
      <source>Checked by the exact hypercube model.</source>
      <translation>Verificado pelo modelo hipercubo exato.</translation>
    </message>
    <message>
      <source>Checked by the exact model</source>
      <translation>Verificado pelo modelo exato</translation>
    </message>
    <message>
      <source>Checked: the outcome is certain, so no call had to be simulated.</source>
      <translation>Verificado: o resultado é certo, e não foi preciso simular chamadas.</translation>
    </message>
    <message>
      <source>Checking each plan…</source>
      <translation>Verificando cada plano…</translation>
    </message>
    <message>
      <source>Checking each step…</source>
      <translation>Verificando cada passo…</translation>
    </message>
    <message>
      <source>Checking the figures…</source>
      <translation>Verificando os números…</translation>
    </message>
    <message>
      <source>Checking the plan's figures, and correcting it if it misses a target…</source>
      <translation>Verificando os números do plano e corrigindo-o se falhar em alguma meta…</translation>
    </message>
    <message>
      <source>Choose a column</source>
      <translation>Escolha uma coluna</translation>
    </message>
    <message>
      <source>Choose a kept plan to see where this plan does better and worse.</source>
      <translation>Escolha um plano guardado para ver onde este plano vai melhor e pior.</translation>
    </message>
    <message>
      <source>Choose a picture…</source>
      <translation>Escolher uma imagem…</translation>
    </message>
    <message>
      <source>Choose the row at which to stop.</source>
      <translation>Escolha a linha em que parar.</translation>
    </message>
    <message>
      <source>Choose the type to count. The other units on duty stay as they are.</source>
      <translation>Escolha o tipo a contar. As outras unidades de serviço ficam como estão.</translation>
    </message>
    <message>
      <source>Chosen for “{name}”. Each shift has its own.</source>
      <translation>Escolhida para “{name}”. Cada turno tem a sua.</translation>
    </message>
    <message>
      <source>Clear the area of responsibility</source>
      <translation>Limpar a área de responsabilidade</translation>
    </message>
    <message>
      <source>Clear the backdrop</source>
      <translation>Remover o mapa de fundo</translation>
    </message>
    <message>
      <source>Clear the districts</source>
      <translation>Limpar os distritos</translation>
    </message>
    <message>
      <source>Clear the exemptions</source>
      <translation>Limpar as isenções</translation>
    </message>
    <message>
      <source>Clear the forbidden areas</source>
      <translation>Limpar as áreas proibidas</translation>
    </message>
    <message>
      <source>Clear the forbidden corners</source>
      <translation>Limpar as esquinas proibidas</translation>
    </message>
    <message>
      <source>Clear the list of posts</source>
      <translation>Limpar a lista de postos</translation>
    </message>
    <message>
      <source>Clear the map</source>
      <translation>Limpar o mapa</translation>
    </message>
    <message>
      <source>Clear this list</source>
      <translation>Limpar esta lista</translation>
    </message>
    <message>
      <source>Click corners to pick or drop them ({n:,} picked). Enter finishes. Esc cancels.</source>
      <translation>Clique nas esquinas para marcar ou desmarcar (marcadas: {n:,}). Enter conclui. Esc cancela.</translation>
    </message>
    <message>
      <source>Click or drag to give zones to beat “{unit}”. Ctrl+click picks another. Esc ends.</source>
      <translation>Clique ou arraste para dar zonas ao setor “{unit}”. Ctrl+clique escolhe outro. Esc encerra.</translation>
    </message>
    <message>
      <source>Click round the area that your station answers for.</source>
      <translation>Clique ao redor da área pela qual o seu batalhão responde.</translation>
    </message>
    <message>
      <source>Click round the area where no unit may be posted.</source>
      <translation>Clique ao redor da área onde nenhuma unidade pode ficar.</translation>
    </message>
    <message>
      <source>Click round the built-up town. The rest will be its outskirts.</source>
      <translation>Clique ao redor da área urbana. O resto serão os arredores.</translation>
    </message>
    <message>
      <source>Click the blocks to close ({n:,} picked). Enter finishes. Esc cancels.</source>
      <translation>Clique nas quadras a interditar (marcadas: {n:,}). Enter conclui. Esc cancela.</translation>
    </message>
    <message>
      <source>Click the place to add, such as a school or a market. Esc cancels.</source>
      <translation>Clique no local a adicionar, como uma escola ou um mercado. Esc cancela.</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Fechar</translation>
    </message>
    <message>
      <source>Close a street</source>
      <translation>Interditar uma rua</translation>
    </message>
    <message>
      <source>Close all of {street}</source>
      <translation>Interditar toda a {street}</translation>
    </message>
    <message>
      <source>Close of call</source>
      <translation>Encerramento da chamada</translation>
    </message>
    <message>
      <source>Close this block</source>
      <translation>Interditar esta quadra</translation>
    </message>
    <message>
      <source>Closed street</source>
      <translation>Rua interditada</translation>
    </message>
    <message>
      <source>Closed streets cut off {n:,} corners, such as {place}. Units still answer there, along the closed street at a quarter of their speed.</source>
      <translation>Ruas interditadas isolam {n:,} esquinas, como {place}. As unidades ainda atendem ali, pela rua interditada, a um quarto da velocidade.</translation>
    </message>
    <message>
      <source>Closed streets cut off {place}. Units still answer there, along the closed street at a quarter of their speed.</source>
      <translation>Ruas interditadas isolam {place}. As unidades ainda atendem ali, pela rua interditada, a um quarto da velocidade.</translation>
    </message>
    <message>
      <source>Closed to all units</source>
      <translation>Interditada para todas as unidades</translation>
    </message>
    <message>
      <source>Closed to {types}: {streets}.</source>
      <translation>Interdição para {types}: {streets}.</translation>
    </message>
    <message>
      <source>Closed to: {types}</source>
      <translation>Interditada para: {types}</translation>
    </message>
    <message>
      <source>Closed: {streets}.</source>
      <translation>Interdição: {streets}.</translation>
    </message>
    <message>
      <source>Colour the map by</source>
      <translation>Colorir o mapa por</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>Coluna</translation>
    </message>
    <message>
      <source>Column to filter on</source>
      <translation>Coluna a filtrar</translation>
    </message>
    <message>
      <source>Column “{heading}”</source>
      <translation>Coluna “{heading}”</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Colunas</translation>
    </message>
    <message>
      <source>Columns used. {columns}.</source>
      <translation>Colunas usadas. {columns}.</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>Comparar</translation>
    </message>
    <message>
      <source>Compare pl&amp;ans, and move in steps…</source>
      <translation>Compar&amp;ar planos e mudar por passos…</translation>
    </message>
    <message>
      <source>Compare plans</source>
      <translation>Comparar planos</translation>
    </message>
    <message>
      <source>Compare the patterns</source>
      <translation>Comparar os regimes</translation>
    </message>
    <message>
      <source>Compare these in officers, cost, response and weekends off: {names}. Each length of tour takes a search of its own.</source>
      <translation>Compare estes em policiais, custo, resposta e fins de semana de folga: {names}. Cada duração de turno exige uma busca própria.</translation>
    </message>
    <message>
      <source>Comparing the log with the forecast…</source>
      <translation>Comparando o registro com a previsão…</translation>
    </message>
    <message>
      <source>Comparing the two ways to dispatch…</source>
      <translation>Comparando as duas formas de despacho…</translation>
    </message>
    <message>
      <source>Compiling for this computer. That is done once, and can take half a minute.</source>
      <translation>Compilando para este computador. Isso é feito uma só vez e pode levar meio minuto.</translation>
    </message>
    <message>
      <source>Consider keeping “{name}”: these posts are not clearly faster.</source>
      <translation>Considere manter “{name}”: estes postos não são claramente mais rápidos.</translation>
    </message>
    <message>
      <source>Coordinate system</source>
      <translation>Sistema de coordenadas</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <source>Copy a tour</source>
      <translation>Copiar um turno</translation>
    </message>
    <message>
      <source>Corner</source>
      <translation>Esquina</translation>
    </message>
    <message>
      <source>Corner {id}</source>
      <translation>Esquina {id}</translation>
    </message>
    <message>
      <source>Corners</source>
      <translation>Esquinas</translation>
    </message>
    <message>
      <source>Corners added along long streets</source>
      <translation>Esquinas criadas em ruas longas</translation>
    </message>
    <message>
      <source>Corners in the outskirts</source>
      <translation>Esquinas nos arredores</translation>
    </message>
    <message>
      <source>Corners it goes to most</source>
      <translation>Esquinas a que mais vai</translation>
    </message>
    <message>
      <source>Corners too far</source>
      <translation>Esquinas longe demais</translation>
    </message>
    <message>
      <source>Corners too far from help</source>
      <translation>Esquinas longe demais do socorro</translation>
    </message>
    <message>
      <source>Corners with help</source>
      <translation>Esquinas com ajuda</translation>
    </message>
    <message>
      <source>Corners with help within {minutes:g} min</source>
      <translation>Esquinas com ajuda em {minutes:g} min</translation>
    </message>
    <message>
      <source>Correct it</source>
      <translation>Corrigir</translation>
    </message>
    <message>
      <source>Correct the street file's &amp;columns…</source>
      <translation>Corrigir as &amp;colunas do arquivo de ruas…</translation>
    </message>
    <message>
      <source>Cost a year</source>
      <translation>Custo anual</translation>
    </message>
    <message>
      <source>Cost a year, without overtime</source>
      <translation>Custo anual, sem horas extras</translation>
    </message>
    <message>
      <source>Counts as</source>
      <translation>Conta como</translation>
    </message>
    <message>
      <source>Cross street</source>
      <translation>Rua transversal</translation>
    </message>
    <message>
      <source>Crossing</source>
      <translation>Cruzamento</translation>
    </message>
    <message>
      <source>D is a day tour, E an evening, N a night, and - a day off.</source>
      <translation>D é turno de dia, E de tarde, N de noite, e - é folga.</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Data</translation>
    </message>
    <message>
      <source>Date of arrival</source>
      <translation>Data da chegada</translation>
    </message>
    <message>
      <source>Date of close</source>
      <translation>Data do encerramento</translation>
    </message>
    <message>
      <source>Date of dispatch</source>
      <translation>Data do despacho</translation>
    </message>
    <message>
      <source>Date of status</source>
      <translation>Data da situação</translation>
    </message>
    <message>
      <source>Day</source>
      <translation>Dia</translation>
    </message>
    <message>
      <source>Day first (31/12)</source>
      <translation>Dia primeiro (31/12)</translation>
    </message>
    <message>
      <source>Day of the week</source>
      <translation>Dia da semana</translation>
    </message>
    <message>
      <source>Days by hours</source>
      <translation>Por dia e hora</translation>
    </message>
    <message>
      <source>Dead end {position}</source>
      <translation>Fim de rua, {position}</translation>
    </message>
    <message>
      <source>Default targets suit a best case, so these are switched off: {targets}. To bring them back, press the button under Targets, or add {options} on the command line.</source>
      <translation>As metas padrão servem para o melhor caso, por isso estas foram desativadas: {targets}. Para restaurá-las, use o botão em Metas, ou acrescente {options} na linha de comando.</translation>
    </message>
    <message>
      <source>Delete a plan</source>
      <translation>Excluir um plano</translation>
    </message>
    <message>
      <source>Demand must be a number of 0 or more at every corner, and above 0 at some.</source>
      <translation>A demanda deve ser um número igual ou maior que 0 em toda esquina, e maior que 0 em alguma.</translation>
    </message>
    <message>
      <source>Demand needs exactly one weight for each corner.</source>
      <translation>A demanda precisa de exatamente um peso por esquina.</translation>
    </message>
    <message>
      <source>Desig&amp;n beats…</source>
      <translation>Dese&amp;nhar setores…</translation>
    </message>
    <message>
      <source>Design</source>
      <translation>Desenhar</translation>
    </message>
    <message>
      <source>Design beats</source>
      <translation>Desenhar setores</translation>
    </message>
    <message>
      <source>Designing beats…</source>
      <translation>Desenhando os setores…</translation>
    </message>
    <message>
      <source>Details…</source>
      <translation>Detalhes…</translation>
    </message>
    <message>
      <source>Detect it</source>
      <translation>Detectar</translation>
    </message>
    <message>
      <source>Detect it, or e.g. EPSG:31983</source>
      <translation>Detectar, ou p. ex. EPSG:31983</translation>
    </message>
    <message>
      <source>Did it work?</source>
      <translation>Deu certo?</translation>
    </message>
    <message>
      <source>Did the last change work?</source>
      <translation>A última mudança deu certo?</translation>
    </message>
    <message>
      <source>Different by day</source>
      <translation>Diferentes por dia</translation>
    </message>
    <message>
      <source>Discard it</source>
      <translation>Descartar</translation>
    </message>
    <message>
      <source>Dispatch</source>
      <translation>Despacho</translation>
    </message>
    <message>
      <source>Distances</source>
      <translation>Distâncias</translation>
    </message>
    <message>
      <source>District</source>
      <translation>Distrito</translation>
    </message>
    <message>
      <source>Districts</source>
      <translation>Distritos</translation>
    </message>
    <message>
      <source>Disturbance</source>
      <translation>Desordem</translation>
    </message>
    <message>
      <source>Does that stand for an unknown time, to be kept out of its hour?</source>
      <translation>Isso indica um horário desconhecido, que não deve contar nessa hora?</translation>
    </message>
    <message>
      <source>Does “{other}” tell when the unit was free again?</source>
      <translation>“{other}” indica quando a unidade ficou livre de novo?</translation>
    </message>
    <message>
      <source>Done</source>
      <translation>Concluir</translation>
    </message>
    <message>
      <source>Double-click or Enter finishes. Backspace takes a point back. Esc cancels.</source>
      <translation>Clique duplo ou Enter conclui. Backspace desfaz um ponto. Esc cancela.</translation>
    </message>
    <message>
      <source>Drag a tour, its ends or a break (orange). The solid edge is the briefing. A change holds on all the tour's days.</source>
      <translation>Arraste um turno, suas pontas ou um intervalo (laranja). A borda cheia é a preleção. A alteração vale para todos os dias do turno.</translation>
    </message>
    <message>
      <source>Drag a unit onto the map to post it.</source>
      <translation>Arraste uma unidade ao mapa para posicioná-la.</translation>
    </message>
    <message>
      <source>Drag to paint where calls come from. The middle button moves the map.</source>
      <translation>Arraste para pintar de onde vêm as chamadas. O botão do meio move o mapa.</translation>
    </message>
    <message>
      <source>Draw a forbidden &amp;area</source>
      <translation>Desenhar uma área &amp;proibida</translation>
    </message>
    <message>
      <source>Draw it on the map</source>
      <translation>Desenhar no mapa</translation>
    </message>
    <message>
      <source>Draw the &amp;built-up town</source>
      <translation>Desenhar a área &amp;urbana</translation>
    </message>
    <message>
      <source>Drawing up the rota</source>
      <translation>Montando o rodízio</translation>
    </message>
    <message>
      <source>Drop one file at a time, the streets first.</source>
      <translation>Solte um arquivo de cada vez, primeiro o das ruas.</translation>
    </message>
    <message>
      <source>Drop the hourly rates</source>
      <translation>Remover as taxas por hora</translation>
    </message>
    <message>
      <source>Duties</source>
      <translation>Escala</translation>
    </message>
    <message>
      <source>Duty table</source>
      <translation>Escala de serviço</translation>
    </message>
    <message>
      <source>Each applies to every priority, or to one if PRIORITY= comes first</source>
      <translation>Cada uma vale para todas as prioridades, ou para uma só se PRIORITY= vier antes</translation>
    </message>
    <message>
      <source>Each call stays at its own corner.</source>
      <translation>Cada chamada fica na sua esquina.</translation>
    </message>
    <message>
      <source>Each crew works one of the {lines} lines for a week, and then the next. It has a mean of {hours:.1f} hours a week, {weekends:.0%} of weekends off, at least {rest:g} hours of rest, and at most {days} days running.</source>
      <translation>Cada guarnição cumpre uma das {lines} linhas por uma semana, e depois a seguinte. Tem em média {hours:.1f} horas por semana, {weekends:.0%} dos fins de semana de folga, pelo menos {rest:g} horas de descanso e no máximo {days} dias seguidos de trabalho.</translation>
    </message>
    <message>
      <source>Each of these was checked, and meets every target:</source>
      <translation>Cada uma destas foi verificada e cumpre todas as metas:</translation>
    </message>
    <message>
      <source>Each officer</source>
      <translation>Por policial</translation>
    </message>
    <message>
      <source>Each row is the slowest corner of a neighbourhood, and stands for the rest within {distance}.</source>
      <translation>Cada linha é a esquina mais demorada de uma vizinhança, e representa as demais num raio de {distance}.</translation>
    </message>
    <message>
      <source>Each ± is the simulation's own margin, and leaves out any error in these assumptions.</source>
      <translation>Cada ± é a margem da própria simulação, e não inclui eventuais erros nestas suposições.</translation>
    </message>
    <message>
      <source>Effect (min)</source>
      <translation>Efeito (min)</translation>
    </message>
    <message>
      <source>End this exemption</source>
      <translation>Encerrar esta isenção</translation>
    </message>
    <message>
      <source>Enough</source>
      <translation>Basta</translation>
    </message>
    <message>
      <source>Enter</source>
      <translation>Enter</translation>
    </message>
    <message>
      <source>Enter today's posts</source>
      <translation>Informar os postos atuais</translation>
    </message>
    <message>
      <source>Equal shares of</source>
      <translation>Partes iguais de</translation>
    </message>
    <message>
      <source>Erase</source>
      <translation>Apagar</translation>
    </message>
    <message>
      <source>Erase calls</source>
      <translation>Apagar chamadas</translation>
    </message>
    <message>
      <source>Error</source>
      <translation>Erro</translation>
    </message>
    <message>
      <source>Even fitted, the model's response times are up to {share:.0%} off.</source>
      <translation>Mesmo ajustado, o modelo erra os tempos de resposta em até {share:.0%}.</translation>
    </message>
    <message>
      <source>Even from the doorstep, call handling and the start delay keep over 1 in 10 calls of priority “{name}” from being reached within {minutes:g} min.</source>
      <translation>Mesmo com a unidade à porta, a triagem e a demora na saída impedem que mais de 1 em cada 10 chamadas de prioridade “{name}” seja atendida em {minutes:g} min.</translation>
    </message>
    <message>
      <source>Even if no unit were ever busy, no allowed placement of these units reaches both {share:g}% of calls within {near:g} min and every corner within {far:g} min.</source>
      <translation>Mesmo sem nenhuma unidade ocupada, nenhuma distribuição permitida destas unidades alcança {share:g}% das chamadas em {near:g} min e, ao mesmo tempo, toda esquina em {far:g} min.</translation>
    </message>
    <message>
      <source>Even if no unit were ever busy, no allowed placement of these units reaches every corner within {far:g} min.</source>
      <translation>Mesmo sem nenhuma unidade ocupada, nenhuma distribuição permitida destas unidades alcança toda esquina em {far:g} min.</translation>
    </message>
    <message>
      <source>Even if no unit were ever busy, no allowed placement of these units reaches {share:g}% of calls within {near:g} min.</source>
      <translation>Mesmo sem nenhuma unidade ocupada, nenhuma distribuição permitida destas unidades alcança {share:g}% das chamadas em {near:g} min.</translation>
    </message>
    <message>
      <source>Evening</source>
      <translation>Tarde</translation>
    </message>
    <message>
      <source>Event</source>
      <translation>Evento</translation>
    </message>
    <message>
      <source>Events</source>
      <translation>Eventos</translation>
    </message>
    <message>
      <source>Events count only in a roll call (--date). To keep them, add --save.</source>
      <translation>Os eventos só contam em uma lista de presença (--date). Para guardá-los, acrescente --save.</translation>
    </message>
    <message>
      <source>Events…</source>
      <translation>Eventos…</translation>
    </message>
    <message>
      <source>Every beat is in one piece, and within {share:.3g}% of an equal share.</source>
      <translation>Todos os setores são contínuos e ficam a até {share:.3g}% de uma parte igual.</translation>
    </message>
    <message>
      <source>Every corner in town must have a free unit within twice the target time, {often} of the time.</source>
      <translation>Toda esquina urbana deve ter uma unidade livre a até o dobro do tempo da meta em {often} das vezes.</translation>
    </message>
    <message>
      <source>Every corner in town must have a free unit within {minutes:g} min, {often:g}% of the time.</source>
      <translation>Toda esquina urbana deve ter uma unidade livre a até {minutes:g} min em {often:g}% do tempo.</translation>
    </message>
    <message>
      <source>Every corner is forbidden as a post. Allow some again.</source>
      <translation>Todas as esquinas estão proibidas como posto. Volte a permitir algumas.</translation>
    </message>
    <message>
      <source>Every corner needs a free unit within twice the time this often. (β)</source>
      <translation>Toda esquina precisa de uma unidade livre a até o dobro do tempo com esta frequência. (β)</translation>
    </message>
    <message>
      <source>Every priority has its own time on scene. Change those under “How we work” (--first-on-scene).</source>
      <translation>Cada prioridade tem seu próprio tempo no local. Altere-os em “Como trabalhamos” (--first-on-scene).</translation>
    </message>
    <message>
      <source>Every rate in “{file}” is 0. Give some above 0.</source>
      <translation>Todas as taxas de “{file}” são 0. Informe alguma maior que 0.</translation>
    </message>
    <message>
      <source>Every shift now takes its calls per hour from the log. Their speed factors keep their ratios.</source>
      <translation>Agora todos os turnos tiram do registro suas chamadas por hora. Seus fatores de velocidade mantêm as proporções.</translation>
    </message>
    <message>
      <source>Every target is still met in each case that was checked.</source>
      <translation>Todas as metas continuam cumpridas em cada caso verificado.</translation>
    </message>
    <message>
      <source>Excel's day numbers</source>
      <translation>números de dia do Excel</translation>
    </message>
    <message>
      <source>Exempt corner</source>
      <translation>Esquina isenta</translation>
    </message>
    <message>
      <source>Exempt corners</source>
      <translation>Esquinas isentas</translation>
    </message>
    <message>
      <source>Exempt from the target for every corner</source>
      <translation>Isenta da meta para todas as esquinas</translation>
    </message>
    <message>
      <source>Exempt this corner from the {minutes:g} min target</source>
      <translation>Isentar esta esquina da meta de {minutes:g} min</translation>
    </message>
    <message>
      <source>Exempt {n:,} far corners: {places}</source>
      <translation>Isentar {n:,} esquinas distantes: {places}</translation>
    </message>
    <message>
      <source>Exempt {n} far corner: {places}</source>
      <translation>Isentar {n} esquina distante: {places}</translation>
    </message>
    <message>
      <source>Exempting these {n:,} far corners would cut mean travel from {old:.2f} to {new:.2f} min: {places}</source>
      <translation>Isentar estas {n:,} esquinas distantes reduziria o deslocamento médio de {old:.2f} para {new:.2f} min: {places}</translation>
    </message>
    <message>
      <source>Exempting this far corner would cut mean travel from {old:.2f} to {new:.2f} min: {places}</source>
      <translation>Isentar esta esquina distante reduziria o deslocamento médio de {old:.2f} para {new:.2f} min: {places}</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <source>Export the beats</source>
      <translation>Exportar os setores</translation>
    </message>
    <message>
      <source>Export the beats as polygons…</source>
      <translation>Exportar os setores como polígonos…</translation>
    </message>
    <message>
      <source>Export the rounds</source>
      <translation>Exportar as rondas</translation>
    </message>
    <message>
      <source>Export the zone-to-beat table…</source>
      <translation>Exportar a tabela de zonas e setores…</translation>
    </message>
    <message>
      <source>Exported to {path}.</source>
      <translation>Exportado para {path}.</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>Exportar…</translation>
    </message>
    <message>
      <source>Extra calls around {place}: {n:g} an hour.</source>
      <translation>Chamadas extras em torno de {place}: {n:g} por hora.</translation>
    </message>
    <message>
      <source>Extra calls per hour</source>
      <translation>Chamadas extras por hora</translation>
    </message>
    <message>
      <source>Extra units</source>
      <translation>Unidades extras</translation>
    </message>
    <message>
      <source>Far corners</source>
      <translation>Esquinas distantes</translation>
    </message>
    <message>
      <source>Farthest from a corner</source>
      <translation>Distância máxima de uma esquina</translation>
    </message>
    <message>
      <source>Fi&amp;gures from the calls…</source>
      <translation>&amp;Números das chamadas…</translation>
    </message>
    <message>
      <source>Figure</source>
      <translation>Indicador</translation>
    </message>
    <message>
      <source>Figures</source>
      <translation>Indicadores</translation>
    </message>
    <message>
      <source>Figures are best cases until the model learns your delays, backups and other duties. That needs a log with dispatch and arrival times.</source>
      <translation>Os números são os do melhor caso até que o modelo aprenda suas demoras, apoios e outras tarefas. Para isso, é preciso um registro com horários de despacho e de chegada.</translation>
    </message>
    <message>
      <source>Figures are for this plan, with those of “{name}” in brackets.</source>
      <translation>Os números são deste plano, com os de “{name}” entre parênteses.</translation>
    </message>
    <message>
      <source>Figures from the calls</source>
      <translation>Números das chamadas</translation>
    </message>
    <message>
      <source>Filtered on: {columns}.</source>
      <translation>Filtrado por: {columns}.</translation>
    </message>
    <message>
      <source>Filtered out</source>
      <translation>Excluídas por filtro</translation>
    </message>
    <message>
      <source>Filters</source>
      <translation>Filtros</translation>
    </message>
    <message>
      <source>Find a street (Ctrl+F)</source>
      <translation>Localizar uma rua (Ctrl+F)</translation>
    </message>
    <message>
      <source>Find a street or a crossing</source>
      <translation>Localizar uma rua ou um cruzamento</translation>
    </message>
    <message>
      <source>Find posts</source>
      <translation>Encontrar postos</translation>
    </message>
    <message>
      <source>Find posts for all tours</source>
      <translation>Encontrar postos para todos os turnos</translation>
    </message>
    <message>
      <source>Find posts for all tours together</source>
      <translation>Encontrar postos para todos os turnos</translation>
    </message>
    <message>
      <source>Finding posts for {tour}…</source>
      <translation>Buscando postos para {tour}…</translation>
    </message>
    <message>
      <source>Finding the corners</source>
      <translation>Encontrando as esquinas</translation>
    </message>
    <message>
      <source>Fine</source>
      <translation>Fina</translation>
    </message>
    <message>
      <source>First steps:</source>
      <translation>Primeiros passos:</translation>
    </message>
    <message>
      <source>First unit's time on scene</source>
      <translation>Tempo da primeira unidade no local</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Ajuste</translation>
    </message>
    <message>
      <source>Fit the &amp;model to the log…</source>
      <translation>Ajustar o &amp;modelo ao registro…</translation>
    </message>
    <message>
      <source>Fit the model to the log</source>
      <translation>Ajustar o modelo ao registro</translation>
    </message>
    <message>
      <source>Fit the model to the log…</source>
      <translation>Ajustar o modelo ao registro…</translation>
    </message>
    <message>
      <source>Fit the model to the new weeks, optimise again, and adopt that plan.</source>
      <translation>Ajuste o modelo às novas semanas, otimize de novo e adote esse plano.</translation>
    </message>
    <message>
      <source>Fit the model to the new weeks…</source>
      <translation>Ajustar o modelo às novas semanas…</translation>
    </message>
    <message>
      <source>Fit the shifts to the calls</source>
      <translation>Ajustar os turnos às chamadas</translation>
    </message>
    <message>
      <source>Fit to the call log…</source>
      <translation>Ajustar ao registro de chamadas…</translation>
    </message>
    <message>
      <source>Fit with the log's tours</source>
      <translation>Ajustar com os turnos do registro</translation>
    </message>
    <message>
      <source>Fitting the model to the log…</source>
      <translation>Ajustando o modelo ao registro…</translation>
    </message>
    <message>
      <source>Foot</source>
      <translation>A pé</translation>
    </message>
    <message>
      <source>Footpath</source>
      <translation>Via de pedestres</translation>
    </message>
    <message>
      <source>For a crossing, put &amp; between the two streets.</source>
      <translation>Para um cruzamento, ponha &amp; entre as duas ruas.</translation>
    </message>
    <message>
      <source>For all calls</source>
      <translation>Para todas as chamadas</translation>
    </message>
    <message>
      <source>For the cost, give an officer's yearly cost under “Pay and leave”.</source>
      <translation>Para ver o custo, informe o custo anual por policial em “Salário e licenças”.</translation>
    </message>
    <message>
      <source>For this shift only. The standing plan stays as it is.</source>
      <translation>Só para este turno. O plano permanente fica como está.</translation>
    </message>
    <message>
      <source>For traffic: at 0.8, vehicles go a fifth slower.</source>
      <translation>Para o trânsito: com 0,8, os veículos andam um quinto mais devagar.</translation>
    </message>
    <message>
      <source>For your dispatch system</source>
      <translation>Para o seu sistema de despacho</translation>
    </message>
    <message>
      <source>For “{name}”. The whole log gives {rate:.2f}.</source>
      <translation>Para “{name}”. O registro inteiro dá {rate:.2f}.</translation>
    </message>
    <message>
      <source>Forbid an area</source>
      <translation>Proibir uma área</translation>
    </message>
    <message>
      <source>Forbid posts at this corner</source>
      <translation>Proibir postos nesta esquina</translation>
    </message>
    <message>
      <source>Forbidden area</source>
      <translation>Área proibida</translation>
    </message>
    <message>
      <source>Forbidden as posts: {places}.</source>
      <translation>Proibidas como posto: {places}.</translation>
    </message>
    <message>
      <source>Forbidden post</source>
      <translation>Posto proibido</translation>
    </message>
    <message>
      <source>Forecast</source>
      <translation>Previsão</translation>
    </message>
    <message>
      <source>Forecast (min)</source>
      <translation>Previsão (min)</translation>
    </message>
    <message>
      <source>Forget the calls</source>
      <translation>Esquecer as chamadas</translation>
    </message>
    <message>
      <source>Free</source>
      <translation>Livre</translation>
    </message>
    <message>
      <source>Fri</source>
      <translation>Sex</translation>
    </message>
    <message>
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <source>From &amp;beat polygons…</source>
      <translation>De polígonos de &amp;setores…</translation>
    </message>
    <message>
      <source>From a &amp;table…</source>
      <translation>De uma &amp;tabela…</translation>
    </message>
    <message>
      <source>From a file of outlines…</source>
      <translation>De um arquivo de polígonos…</translation>
    </message>
    <message>
      <source>From a table…</source>
      <translation>De uma tabela…</translation>
    </message>
    <message>
      <source>From beat polygons…</source>
      <translation>Dos polígonos dos setores…</translation>
    </message>
    <message>
      <source>From each beat's centre, as if its unit were always free.</source>
      <translation>A partir do centro de cada setor, como se sua unidade estivesse sempre livre.</translation>
    </message>
    <message>
      <source>From the end of one tour to the start of the next.</source>
      <translation>Do fim de um turno ao início do seguinte.</translation>
    </message>
    <message>
      <source>Functions compiled so far: {count}</source>
      <translation>Funções compiladas até agora: {count}</translation>
    </message>
    <message>
      <source>Further rows of the same call</source>
      <translation>Outras linhas da mesma chamada</translation>
    </message>
    <message>
      <source>Give 168 hourly rates, each of 0 or more, and some above 0.</source>
      <translation>Informe 168 taxas por hora, todas de 0 ou mais, e alguma maior que 0.</translation>
    </message>
    <message>
      <source>Give a NetworkX graph, such as OSMnx makes.</source>
      <translation>Forneça um grafo do NetworkX, como os que o OSMnx cria.</translation>
    </message>
    <message>
      <source>Give a duty table with --duties FILE.</source>
      <translation>Indique uma escala de serviço com --duties ARQUIVO.</translation>
    </message>
    <message>
      <source>Give a fit either today's posts or the duties, not both.</source>
      <translation>Dê ao ajuste os postos atuais ou a escala de serviço, não os dois.</translation>
    </message>
    <message>
      <source>Give a response target, or a ceiling on time spent on calls.</source>
      <translation>Informe uma meta de resposta ou um teto do tempo em chamadas.</translation>
    </message>
    <message>
      <source>Give a shift's days and hours as in “Mon-Fri 22:30-6”.</source>
      <translation>Informe os dias e as horas do turno como em “Mon-Fri 22:30-6”.</translation>
    </message>
    <message>
      <source>Give an event's hours as in “18:30-23”.</source>
      <translation>Informe o horário do evento como em “18:30-23”.</translation>
    </message>
    <message>
      <source>Give at least one tour.</source>
      <translation>Informe pelo menos um turno.</translation>
    </message>
    <message>
      <source>Give each row at least one unit.</source>
      <translation>Dê a cada linha pelo menos uma unidade.</translation>
    </message>
    <message>
      <source>Give every node an id of its own.</source>
      <translation>Dê a cada nó um id próprio.</translation>
    </message>
    <message>
      <source>Give every priority a name of its own.</source>
      <translation>Dê a cada prioridade um nome próprio.</translation>
    </message>
    <message>
      <source>Give every shift a name.</source>
      <translation>Dê um nome a cada turno.</translation>
    </message>
    <message>
      <source>Give every unit type a name.</source>
      <translation>Dê um nome a cada tipo de unidade.</translation>
    </message>
    <message>
      <source>Give one budget: unit-hours, officers, or today's.</source>
      <translation>Informe um só orçamento: horas-unidade, policiais ou o atual.</translation>
    </message>
    <message>
      <source>Give one length for all breaks, or one for each.</source>
      <translation>Informe uma duração para todos os intervalos, ou uma para cada.</translation>
    </message>
    <message>
      <source>Give the event a name.</source>
      <translation>Dê um nome ao evento.</translation>
    </message>
    <message>
      <source>Give the length of a tour in whole hours, such as 8 or 10.</source>
      <translation>Informe a duração do turno em horas inteiras, como 8 ou 10.</translation>
    </message>
    <message>
      <source>Give the plan a name.</source>
      <translation>Dê um nome ao plano.</translation>
    </message>
    <message>
      <source>Give the shares of calls that need 1, 2, 3… units, up to {most}, as in 60,30,10.</source>
      <translation>Informe as parcelas de chamadas que exigem 1, 2, 3… unidades, até {most}, como em 60,30,10.</translation>
    </message>
    <message>
      <source>Give the unit a call sign.</source>
      <translation>Dê um prefixo à unidade.</translation>
    </message>
    <message>
      <source>Give the units…</source>
      <translation>Informar as unidades…</translation>
    </message>
    <message>
      <source>Go back to the log's or the shifts' rates</source>
      <translation>Voltar às taxas do registro ou dos turnos</translation>
    </message>
    <message>
      <source>Go back to the suggested plan</source>
      <translation>Voltar ao plano sugerido</translation>
    </message>
    <message>
      <source>Grey bars are the log. The line is the model.</source>
      <translation>As barras cinza são o registro. A linha é o modelo.</translation>
    </message>
    <message>
      <source>HH.MM clock</source>
      <translation>horário HH.MM</translation>
    </message>
    <message>
      <source>HHMM clock</source>
      <translation>horário HHMM</translation>
    </message>
    <message>
      <source>HHMMSS clock</source>
      <translation>horário HHMMSS</translation>
    </message>
    <message>
      <source>Handling</source>
      <translation>Triagem</translation>
    </message>
    <message>
      <source>Have a spare unit ready.</source>
      <translation>Tenha uma unidade de reserva pronta.</translation>
    </message>
    <message>
      <source>Help comes about as fast.</source>
      <translation>A ajuda chega quase no mesmo tempo.</translation>
    </message>
    <message>
      <source>Help comes {minutes:.2f} min later, on average.</source>
      <translation>A ajuda chega {minutes:.2f} min mais tarde, em média.</translation>
    </message>
    <message>
      <source>Help comes {minutes:.2f} min sooner, on average.</source>
      <translation>A ajuda chega {minutes:.2f} min mais cedo, em média.</translation>
    </message>
    <message>
      <source>Hide</source>
      <translation>Ocultar</translation>
    </message>
    <message>
      <source>Highest workload</source>
      <translation>Carga máxima</translation>
    </message>
    <message>
      <source>Holding the forecast against the log…</source>
      <translation>Comparando a previsão com o registro…</translation>
    </message>
    <message>
      <source>Holidays and other paid leave, for the average officer. Not the rota's days off.</source>
      <translation>Férias e outras licenças remuneradas, em média por policial. Não inclui as folgas do rodízio.</translation>
    </message>
    <message>
      <source>Hot spots: {spots:,}, from {calls:,} calls from the public.</source>
      <translation>Pontos quentes: {spots:,}, a partir de {calls:,} chamadas do público.</translation>
    </message>
    <message>
      <source>Hour</source>
      <translation>Hora</translation>
    </message>
    <message>
      <source>Hours</source>
      <translation>Horário</translation>
    </message>
    <message>
      <source>Hours a week</source>
      <translation>Horas semanais</translation>
    </message>
    <message>
      <source>Hours in a tour</source>
      <translation>Horas por turno</translation>
    </message>
    <message>
      <source>Hours in court a year</source>
      <translation>Horas em audiências por ano</translation>
    </message>
    <message>
      <source>Hours marked * are assumed. Put in your own.</source>
      <translation>As horas marcadas com * são suposições. Informe as suas.</translation>
    </message>
    <message>
      <source>Hours of leave a year</source>
      <translation>Horas de férias e licenças por ano</translation>
    </message>
    <message>
      <source>Hours of overtime a week</source>
      <translation>Horas extras por semana</translation>
    </message>
    <message>
      <source>Hours of sickness a year</source>
      <translation>Horas de licença médica por ano</translation>
    </message>
    <message>
      <source>Hours of the week that miss a target</source>
      <translation>Horas da semana que não cumprem uma meta</translation>
    </message>
    <message>
      <source>Hours of training a year</source>
      <translation>Horas de instrução por ano</translation>
    </message>
    <message>
      <source>House number</source>
      <translation>Número do imóvel</translation>
    </message>
    <message>
      <source>How does our week run?</source>
      <translation>Como corre a nossa semana?</translation>
    </message>
    <message>
      <source>How fast does help come?</source>
      <translation>Em quanto tempo chega a ajuda?</translation>
    </message>
    <message>
      <source>How it was read</source>
      <translation>Como foi lido</translation>
    </message>
    <message>
      <source>How many do we need?</source>
      <translation>De quantos precisamos?</translation>
    </message>
    <message>
      <source>How many more lines the rota may have than its hours need.</source>
      <translation>Quantas linhas o rodízio pode ter além das que suas horas exigem.</translation>
    </message>
    <message>
      <source>How much one trip's time varies: the standard deviation, as a share of the mean.</source>
      <translation>Quanto varia o tempo de um trajeto: o desvio-padrão, como parcela da média.</translation>
    </message>
    <message>
      <source>How time on scene varies round its mean. Only checked figures allow for it.</source>
      <translation>Como o tempo no local varia em torno da média. Só os indicadores verificados levam isso em conta.</translation>
    </message>
    <message>
      <source>How we work</source>
      <translation>Como trabalhamos</translation>
    </message>
    <message>
      <source>How we work…</source>
      <translation>Como trabalhamos…</translation>
    </message>
    <message>
      <source>How you work, as the log shows it</source>
      <translation>Como vocês trabalham, segundo o registro</translation>
    </message>
    <message>
      <source>If accents look wrong</source>
      <translation>Se os acentos estiverem errados</translation>
    </message>
    <message>
      <source>If all are busy, calls</source>
      <translation>Sem unidade livre</translation>
    </message>
    <message>
      <source>If the town has summer time, the times of some rows are an hour out, as the clocks changed during the call (rows: {n:,}). To correct them, name the station's time zone (--time-zone).</source>
      <translation>Se a cidade tem horário de verão, os horários de algumas linhas estão errados em uma hora, pois os relógios mudaram durante a chamada (linhas: {n:,}). Para corrigi-los, informe o fuso horário da unidade policial (--time-zone).</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Importar</translation>
    </message>
    <message>
      <source>Import a call log</source>
      <translation>Importar um registro de chamadas</translation>
    </message>
    <message>
      <source>Import a call log…</source>
      <translation>Importar um registro de chamadas…</translation>
    </message>
    <message>
      <source>Import calls</source>
      <translation>Importar chamadas</translation>
    </message>
    <message>
      <source>Import calls from {file}</source>
      <translation>Importar chamadas de {file}</translation>
    </message>
    <message>
      <source>Imported before</source>
      <translation>Já importadas</translation>
    </message>
    <message>
      <source>Impossible to meet the targets</source>
      <translation>Impossível cumprir as metas</translation>
    </message>
    <message>
      <source>In a test, the hot spots of the earlier calls took up {streets:.1%} of the streets, and had {calls:.0%} of the {later:,} later calls.</source>
      <translation>Num teste, os pontos quentes das chamadas anteriores ocuparam {streets:.1%} das ruas e tiveram {calls:.0%} das {later:,} chamadas posteriores.</translation>
    </message>
    <message>
      <source>In each case, the units keep their posts.</source>
      <translation>Em todos os casos, as unidades mantêm seus postos.</translation>
    </message>
    <message>
      <source>In every hour</source>
      <translation>Em cada hora</translation>
    </message>
    <message>
      <source>In force</source>
      <translation>Em vigor</translation>
    </message>
    <message>
      <source>In minutes</source>
      <translation>Em minutos</translation>
    </message>
    <message>
      <source>In no beat</source>
      <translation>Em nenhum setor</translation>
    </message>
    <message>
      <source>In no district</source>
      <translation>Fora dos distritos</translation>
    </message>
    <message>
      <source>In part.</source>
      <translation>Em parte.</translation>
    </message>
    <message>
      <source>In the built-up town</source>
      <translation>Na área urbana</translation>
    </message>
    <message>
      <source>In the busiest third of the town</source>
      <translation>No terço mais movimentado da cidade</translation>
    </message>
    <message>
      <source>In the list of units, go to the selected one on the map</source>
      <translation>Na lista de unidades, ir até a selecionada no mapa</translation>
    </message>
    <message>
      <source>In the log</source>
      <translation>No registro</translation>
    </message>
    <message>
      <source>In time</source>
      <translation>A tempo</translation>
    </message>
    <message>
      <source>In today's beats: {time}</source>
      <translation>Nos setores atuais: {time}</translation>
    </message>
    <message>
      <source>In {n:,} calls, a street's name was taken as shortened or misspelt.</source>
      <translation>Em {n:,} chamadas, o nome de uma rua foi lido como abreviado ou mal escrito.</translation>
    </message>
    <message>
      <source>In {n} call, a street's name was taken as shortened or misspelt.</source>
      <translation>Em {n} chamada, o nome de uma rua foi lido como abreviado ou mal escrito.</translation>
    </message>
    <message>
      <source>In “{file}”, row {line} has a duration too long to be read. Clear that cell.</source>
      <translation>Em “{file}”, a linha {line} tem uma duração longa demais para ser lida. Limpe essa célula.</translation>
    </message>
    <message>
      <source>In “{file}”, these were not read as tables: {others}.</source>
      <translation>Em “{file}”, estes não foram lidos como tabelas: {others}.</translation>
    </message>
    <message>
      <source>Incident number</source>
      <translation>Número da ocorrência</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Dado</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Dados de entrada</translation>
    </message>
    <message>
      <source>Is each row a call of its own?</source>
      <translation>Cada linha é uma chamada distinta?</translation>
    </message>
    <message>
      <source>Is it better than today?</source>
      <translation>É melhor do que hoje?</translation>
    </message>
    <message>
      <source>Is that a default for an unknown place, so that they count as the town's calls?</source>
      <translation>Esse é um valor padrão para local desconhecido, de modo que contem como chamadas da cidade?</translation>
    </message>
    <message>
      <source>Is that the station or a default address, to be kept off the map?</source>
      <translation>Esse é o batalhão ou um endereço padrão, que deve ficar fora do mapa?</translation>
    </message>
    <message>
      <source>Is the second reading the right one?</source>
      <translation>A segunda leitura é a correta?</translation>
    </message>
    <message>
      <source>Is the station in another time zone?</source>
      <translation>O batalhão fica em outro fuso horário?</translation>
    </message>
    <message>
      <source>Is “{other}” when the calls came?</source>
      <translation>“{other}” é quando as chamadas chegaram?</translation>
    </message>
    <message>
      <source>Is “{used}” when the unit arrived?</source>
      <translation>“{used}” é quando a unidade chegou?</translation>
    </message>
    <message>
      <source>It is about the same.</source>
      <translation>É quase igual.</translation>
    </message>
    <message>
      <source>It is first due for almost no calls.</source>
      <translation>Quase nunca é a primeira a ser enviada.</translation>
    </message>
    <message>
      <source>It is not clear which column of “{file}” holds the minutes on scene. Head that column, and no other, “on scene”. The headings are: {headings}.</source>
      <translation>Não está claro qual coluna de “{file}” traz os minutos no local. Dê a essa coluna, e só a ela, o título “no local”. Os títulos são: {headings}.</translation>
    </message>
    <message>
      <source>It takes {fewest} officers to fill one line of a rota. Give more than {given}.</source>
      <translation>São precisos {fewest} policiais para cobrir uma linha do rodízio. Informe mais de {given}.</translation>
    </message>
    <message>
      <source>It was fitted to the earlier calls, and tested on those of {first} to {last}. Before the fit, it was up to {before:.0%} off.</source>
      <translation>Ele foi ajustado às chamadas anteriores e testado nas de {first} a {last}. Antes do ajuste, o erro chegava a {before:.0%}.</translation>
    </message>
    <message>
      <source>Its cycle puts {hours:,.0f} more unit-hours a week on duty than the tours ask. The response leaves them out.</source>
      <translation>Seu ciclo põe de serviço {hours:,.0f} horas-unidade por semana além do que os turnos pedem. A resposta não as considera.</translation>
    </message>
    <message>
      <source>Its reach in {minutes:g} min</source>
      <translation>Seu alcance em {minutes:g} min</translation>
    </message>
    <message>
      <source>Jarvis's iteration ends when nothing moves by more than this. The paper uses 0.1.</source>
      <translation>A iteração de Jarvis termina quando nada muda mais do que isto. O artigo usa 0,1.</translation>
    </message>
    <message>
      <source>Joining the streets</source>
      <translation>Ligando as ruas</translation>
    </message>
    <message>
      <source>Keep service &amp;roads when opening a town</source>
      <translation>Manter &amp;vias de serviço ao abrir uma cidade</translation>
    </message>
    <message>
      <source>Keep the choice of sections saved in this project</source>
      <translation>Manter a escolha de seções salva neste projeto</translation>
    </message>
    <message>
      <source>Keep the plan</source>
      <translation>Guardar o plano</translation>
    </message>
    <message>
      <source>Keep the plan, and review it again with the next log.</source>
      <translation>Mantenha o plano e avalie-o de novo com o próximo registro.</translation>
    </message>
    <message>
      <source>Keep the plan. Fit the model to the new weeks, so that its figures follow.</source>
      <translation>Mantenha o plano. Ajuste o modelo às novas semanas, para atualizar seus números.</translation>
    </message>
    <message>
      <source>Keep this plan, and drop the target for {targets}</source>
      <translation>Manter este plano e retirar a meta de {targets}</translation>
    </message>
    <message>
      <source>Keep this plan, and drop the targets for {targets}</source>
      <translation>Manter este plano e retirar as metas de {targets}</translation>
    </message>
    <message>
      <source>Keep to best cases</source>
      <translation>Ficar com o melhor caso</translation>
    </message>
    <message>
      <source>Keep to the plan, and add the next log.</source>
      <translation>Siga o plano e adicione o próximo registro.</translation>
    </message>
    <message>
      <source>Keep today's beats and posts: the new ones gain too little.</source>
      <translation>Mantenha os setores e postos atuais: os novos ganham muito pouco.</translation>
    </message>
    <message>
      <source>Keeps off motorways</source>
      <translation>Sem vias expressas</translation>
    </message>
    <message>
      <source>Kilometres</source>
      <translation>Quilômetros</translation>
    </message>
    <message>
      <source>Kind of road</source>
      <translation>Tipo de via</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Idioma</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Latitude</translation>
    </message>
    <message>
      <source>Latitude and longitude were swapped in the file, and were put right.</source>
      <translation>Latitude e longitude estavam trocadas no arquivo, e foram corrigidas.</translation>
    </message>
    <message>
      <source>Latitude or Y</source>
      <translation>Latitude ou Y</translation>
    </message>
    <message>
      <source>Least hours of rest between tours</source>
      <translation>Descanso mínimo entre turnos (horas)</translation>
    </message>
    <message>
      <source>Leave this stop out</source>
      <translation>Retirar esta parada</translation>
    </message>
    <message>
      <source>Leave, sickness, training and court take up all the paid hours. Lower them, or raise the paid hours.</source>
      <translation>Férias, licenças, instrução e audiências consomem todas as horas pagas. Reduza-as ou aumente as horas pagas.</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Fica de fora</translation>
    </message>
    <message>
      <source>Left out as desks, not units: {names}.</source>
      <translation>Ficaram de fora por serem serviço interno, e não unidades: {names}.</translation>
    </message>
    <message>
      <source>Left out by their call type: {types}.</source>
      <translation>Excluídas pelo tipo de chamada: {types}.</translation>
    </message>
    <message>
      <source>Left out, as they answer seldom or keep no hours: {names}.</source>
      <translation>Ficaram de fora por atenderem pouco ou não terem horário regular: {names}.</translation>
    </message>
    <message>
      <source>Left out, as they have no units at posts: {tours}.</source>
      <translation>Ficaram de fora por não terem unidades posicionadas: {tours}.</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>Legenda</translation>
    </message>
    <message>
      <source>Length of a stop</source>
      <translation>Duração de uma parada</translation>
    </message>
    <message>
      <source>Length of one such duty</source>
      <translation>Duração de uma dessas tarefas</translation>
    </message>
    <message>
      <source>Length of streets</source>
      <translation>Extensão das ruas</translation>
    </message>
    <message>
      <source>Less urgent</source>
      <translation>Menos urgente</translation>
    </message>
    <message>
      <source>Let PatrolCube choose the encoding</source>
      <translation>Deixar o PatrolCube escolher a codificação</translation>
    </message>
    <message>
      <source>Let the units take this break in turn.</source>
      <translation>As unidades fazem este intervalo em revezamento.</translation>
    </message>
    <message>
      <source>Letter</source>
      <translation>Carta</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>Linha</translation>
    </message>
    <message>
      <source>Line {line} of “{file}” has “{cell}” under “{heading}”. {remedy}</source>
      <translation>A linha {line} de “{file}” tem “{cell}” em “{heading}”. {remedy}</translation>
    </message>
    <message>
      <source>Line {line} of “{file}” opens a quote and does not close it. The quote was ended there, and the rows below it were read.</source>
      <translation>A linha {line} de “{file}” abre aspas e não as fecha. As aspas foram fechadas ali, e as linhas abaixo foram lidas.</translation>
    </message>
    <message>
      <source>Line {line} of “{file}”: {problem}</source>
      <translation>Linha {line} de “{file}”: {problem}</translation>
    </message>
    <message>
      <source>Lines of the rota, at up to {hours:g} hours</source>
      <translation>Linhas do rodízio, de até {hours:g} horas</translation>
    </message>
    <message>
      <source>Lines whose “{name}” is {values} were left out, as streets that do not exist.</source>
      <translation>As linhas em que “{name}” é {values} ficaram de fora, por serem ruas que não existem.</translation>
    </message>
    <message>
      <source>Listed post</source>
      <translation>Posto listado</translation>
    </message>
    <message>
      <source>Listed: the commonest values in the first rows.</source>
      <translation>Listados: os valores mais comuns nas primeiras linhas.</translation>
    </message>
    <message>
      <source>Load &amp;districts…</source>
      <translation>Carregar &amp;distritos…</translation>
    </message>
    <message>
      <source>Load a &amp;backdrop…</source>
      <translation>Carregar um mapa de &amp;fundo…</translation>
    </message>
    <message>
      <source>Load a boundary…</source>
      <translation>Carregar um limite…</translation>
    </message>
    <message>
      <source>Load a duty table</source>
      <translation>Carregar uma escala de serviço</translation>
    </message>
    <message>
      <source>Load a duty table…</source>
      <translation>Carregar uma escala de serviço…</translation>
    </message>
    <message>
      <source>Load a table with the minutes on scene of each past call.</source>
      <translation>Carregue uma tabela com os minutos no local de cada chamada passada.</translation>
    </message>
    <message>
      <source>Load a table…</source>
      <translation>Carregar uma tabela…</translation>
    </message>
    <message>
      <source>Load districts</source>
      <translation>Carregar distritos</translation>
    </message>
    <message>
      <source>Load hourly rates</source>
      <translation>Carregar taxas por hora</translation>
    </message>
    <message>
      <source>Load hourly rates…</source>
      <translation>Carregar taxas por hora…</translation>
    </message>
    <message>
      <source>Load the list of posts</source>
      <translation>Carregar a lista de postos</translation>
    </message>
    <message>
      <source>Load times on scene</source>
      <translation>Carregar tempos no local</translation>
    </message>
    <message>
      <source>Logged</source>
      <translation>Registro</translation>
    </message>
    <message>
      <source>Logged beside modelled</source>
      <translation>Registro ao lado do modelo</translation>
    </message>
    <message>
      <source>Logo</source>
      <translation>Logotipo</translation>
    </message>
    <message>
      <source>Longer delays, backups for most urgent calls, and 30% on other duties.</source>
      <translation>Demoras maiores, apoio na maioria das chamadas urgentes e 30% em outras tarefas.</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>Longitude</translation>
    </message>
    <message>
      <source>Longitude or X</source>
      <translation>Longitude ou X</translation>
    </message>
    <message>
      <source>Look for remedies</source>
      <translation>Procurar soluções</translation>
    </message>
    <message>
      <source>Looking for a quicker plan…</source>
      <translation>Procurando um plano mais rápido…</translation>
    </message>
    <message>
      <source>Looking for remedies, and checking each one…</source>
      <translation>Procurando soluções e verificando cada uma…</translation>
    </message>
    <message>
      <source>Looking for remedies…</source>
      <translation>Procurando soluções…</translation>
    </message>
    <message>
      <source>Lower how often a unit must be free within {minutes:g} min to {share:.0%}</source>
      <translation>Reduzir a frequência exigida de unidade livre a até {minutes:g} min para {share:.0%}</translation>
    </message>
    <message>
      <source>Lower how often every corner needs a free unit within {minutes:g} min to {share:.0%}</source>
      <translation>Reduzir a frequência com que toda esquina precisa de unidade livre a até {minutes:g} min para {share:.0%}</translation>
    </message>
    <message>
      <source>Lower the share of calls from well-covered streets to {share:.0%}</source>
      <translation>Reduzir a parcela de chamadas de ruas bem cobertas para {share:.0%}</translation>
    </message>
    <message>
      <source>Lower the share of calls reached in {minutes:g} min to {share:.0%}</source>
      <translation>Reduzir a parcela de chamadas alcançadas em {minutes:g} min para {share:.0%}</translation>
    </message>
    <message>
      <source>MISSED</source>
      <translation>NÃO CUMPRIDA</translation>
    </message>
    <message>
      <source>Make one round every {minutes:g} min. Vary which one, and when you leave. Calls come first. Times are minutes after leaving the post.</source>
      <translation>Faça uma ronda a cada {minutes:g} min. Varie a ronda e a hora de saída. As chamadas têm prioridade. Os tempos são minutos após sair do posto.</translation>
    </message>
    <message>
      <source>Many calls wait for whichever unit clears first, and it is taken to set out from its post. That favours central posts. With more units, the best posts spread out.</source>
      <translation>Muitas chamadas esperam pela primeira unidade que ficar livre, e supõe-se que ela parte do seu posto. Isso favorece os postos centrais. Com mais unidades, os melhores postos se espalham.</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <source>Map files</source>
      <translation>Arquivos de mapa</translation>
    </message>
    <message>
      <source>Map of the calls</source>
      <translation>Mapa das chamadas</translation>
    </message>
    <message>
      <source>Map of where service gets better and worse</source>
      <translation>Mapa de onde o atendimento melhora e piora</translation>
    </message>
    <message>
      <source>Margins are at 95%, and go by days and weeks. Each effect is found by simulating the forecast again with that one thing taken from the new log.</source>
      <translation>As margens são de 95% de confiança, calculadas por dias e semanas. Cada efeito é obtido simulando de novo a previsão com só aquele fator tirado do novo registro.</translation>
    </message>
    <message>
      <source>Mark the &amp;repairs on the map</source>
      <translation>Marcar os &amp;reparos no mapa</translation>
    </message>
    <message>
      <source>Mark the area that you answer for, so that no unit is posted for another town.</source>
      <translation>Marque a área pela qual você responde, para que nenhuma unidade seja postada para outra cidade.</translation>
    </message>
    <message>
      <source>May be posted</source>
      <translation>Pode ficar</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Média</translation>
    </message>
    <message>
      <source>Mean response</source>
      <translation>Resposta média</translation>
    </message>
    <message>
      <source>Mean response (min)</source>
      <translation>Resposta média (min)</translation>
    </message>
    <message>
      <source>Mean response after each step (min)</source>
      <translation>Resposta média após cada passo (min)</translation>
    </message>
    <message>
      <source>Mean response against officers</source>
      <translation>Resposta média por número de policiais</translation>
    </message>
    <message>
      <source>Mean response as logged</source>
      <translation>Resposta média registrada</translation>
    </message>
    <message>
      <source>Mean response by hour of the day (min)</source>
      <translation>Resposta média por hora do dia (min)</translation>
    </message>
    <message>
      <source>Mean response goes from {before} to {after}, which is {share:.0%} of the whole gain.</source>
      <translation>A resposta média passa de {before} para {after}, o que é {share:.0%} do ganho total.</translation>
    </message>
    <message>
      <source>Mean response goes from {before} to {after}.</source>
      <translation>A resposta média passa de {before} para {after}.</translation>
    </message>
    <message>
      <source>Mean response is within {margin:.2f} min, with 95% confidence.</source>
      <translation>A margem de erro da resposta média é de {margin:.2f} min, com 95% de confiança.</translation>
    </message>
    <message>
      <source>Mean response is {minutes:.1f} min.</source>
      <translation>A resposta média é de {minutes:.1f} min.</translation>
    </message>
    <message>
      <source>Mean response of all calls, week by week (min)</source>
      <translation>Resposta média de todas as chamadas, por semana (min)</translation>
    </message>
    <message>
      <source>Mean response over the week, from call to first arrival</source>
      <translation>Resposta média na semana, da chamada à primeira chegada</translation>
    </message>
    <message>
      <source>Mean response, all calls</source>
      <translation>Resposta média geral</translation>
    </message>
    <message>
      <source>Mean response, from call to first arrival</source>
      <translation>Resposta média, da chamada à primeira chegada</translation>
    </message>
    <message>
      <source>Mean response, priority {name} (min)</source>
      <translation>Resposta média, prioridade {name} (min)</translation>
    </message>
    <message>
      <source>Mean response: {time}</source>
      <translation>Resposta média: {time}</translation>
    </message>
    <message>
      <source>Mean time until backup is there</source>
      <translation>Tempo médio até a chegada do apoio</translation>
    </message>
    <message>
      <source>Mean travel</source>
      <translation>Deslocamento médio</translation>
    </message>
    <message>
      <source>Mean travel (min)</source>
      <translation>Deslocamento médio (min)</translation>
    </message>
    <message>
      <source>Mean travel from the beats' centres goes from {before} to {after}.</source>
      <translation>O deslocamento médio a partir dos centros dos setores passa de {before} para {after}.</translation>
    </message>
    <message>
      <source>Mean travel in a beat: {minutes:.2f} min</source>
      <translation>Deslocamento médio no setor: {minutes:.2f} min</translation>
    </message>
    <message>
      <source>Mean travel time</source>
      <translation>Deslocamento médio</translation>
    </message>
    <message>
      <source>Mean travel time (min)</source>
      <translation>Tempo médio de deslocamento (min)</translation>
    </message>
    <message>
      <source>Mean travel time: {minutes:.1f} min</source>
      <translation>Deslocamento médio: {minutes:.1f} min</translation>
    </message>
    <message>
      <source>Mean wait</source>
      <translation>Espera média</translation>
    </message>
    <message>
      <source>Mean wait for a unit</source>
      <translation>Espera média por unidade</translation>
    </message>
    <message>
      <source>Mean wait for a unit (min)</source>
      <translation>Espera média por unidade (min)</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>Significado</translation>
    </message>
    <message>
      <source>Measuring travel between the zones…</source>
      <translation>Medindo o deslocamento entre as zonas…</translation>
    </message>
    <message>
      <source>Meeting the target for {targets} costs {price:.2f} min. Without it: {new:.2f} min in place of {old:.2f}</source>
      <translation>Cumprir a meta de {targets} custa {price:.2f} min. Sem ela: {new:.2f} min em vez de {old:.2f}</translation>
    </message>
    <message>
      <source>Meeting the targets for {targets} costs {price:.2f} min. Without them: {new:.2f} min in place of {old:.2f}</source>
      <translation>Cumprir as metas de {targets} custa {price:.2f} min. Sem elas: {new:.2f} min em vez de {old:.2f}</translation>
    </message>
    <message>
      <source>Met</source>
      <translation>Sim</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>Miles</source>
      <translation>Milhas</translation>
    </message>
    <message>
      <source>Minute</source>
      <translation>Minuto</translation>
    </message>
    <message>
      <source>Minutes</source>
      <translation>Minutos</translation>
    </message>
    <message>
      <source>Missed</source>
      <translation>Não</translation>
    </message>
    <message>
      <source>Modelled</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <source>Mon</source>
      <translation>Seg</translation>
    </message>
    <message>
      <source>Month</source>
      <translation>Mês</translation>
    </message>
    <message>
      <source>Month first (12/31)</source>
      <translation>Mês primeiro (12/31)</translation>
    </message>
    <message>
      <source>More or fewer</source>
      <translation>Com mais ou menos</translation>
    </message>
    <message>
      <source>More than {share:.3g}% off an equal share: {beats}.</source>
      <translation>A mais de {share:.3g}% de uma parte igual: {beats}.</translation>
    </message>
    <message>
      <source>More urgent</source>
      <translation>Mais urgente</translation>
    </message>
    <message>
      <source>Most days running</source>
      <translation>Máximo de dias seguidos</translation>
    </message>
    <message>
      <source>Most hours a week, on average</source>
      <translation>Máximo de horas semanais, em média</translation>
    </message>
    <message>
      <source>Most that rounds may add to response</source>
      <translation>Acréscimo máximo das rondas à resposta</translation>
    </message>
    <message>
      <source>Motorcycle</source>
      <translation>Moto</translation>
    </message>
    <message>
      <source>Move a break</source>
      <translation>Mover um intervalo</translation>
    </message>
    <message>
      <source>Move a tour</source>
      <translation>Mover um turno</translation>
    </message>
    <message>
      <source>Move at most this many units. Pinned units stay where they are.</source>
      <translation>Mover no máximo este número de unidades. As fixadas ficam onde estão.</translation>
    </message>
    <message>
      <source>Move the selected unit to the next corner, or else move the map</source>
      <translation>Mover a unidade selecionada para a esquina seguinte ou, sem seleção, o mapa</translation>
    </message>
    <message>
      <source>Move zones</source>
      <translation>Mover zonas</translation>
    </message>
    <message>
      <source>Move {n} unit. The others stay.</source>
      <translation>Mova {n} unidade. As outras ficam.</translation>
    </message>
    <message>
      <source>Move {n} units. The others stay.</source>
      <translation>Mova {n} unidades. As outras ficam.</translation>
    </message>
    <message>
      <source>Move {unit}</source>
      <translation>Mover {unit}</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <source>Name a column that holds counts of 0 or more. This file has: {columns}.</source>
      <translation>Indique uma coluna com contagens de 0 ou mais. Este arquivo tem: {columns}.</translation>
    </message>
    <message>
      <source>Neither a place nor a date</source>
      <translation>Sem local nem data</translation>
    </message>
    <message>
      <source>Never</source>
      <translation>Nunca</translation>
    </message>
    <message>
      <source>New beat</source>
      <translation>Novo setor</translation>
    </message>
    <message>
      <source>New beats are taken up whole, with all their posts.</source>
      <translation>Novos setores são adotados por inteiro, com todos os seus postos.</translation>
    </message>
    <message>
      <source>New log</source>
      <translation>Novo registro</translation>
    </message>
    <message>
      <source>New type</source>
      <translation>Novo tipo</translation>
    </message>
    <message>
      <source>New…</source>
      <translation>Novo…</translation>
    </message>
    <message>
      <source>Night</source>
      <translation>Noite</translation>
    </message>
    <message>
      <source>No</source>
      <translation>Não</translation>
    </message>
    <message>
      <source>No block lies between those two streets. Choose two others.</source>
      <translation>Não há quadra entre essas duas ruas. Escolha outras duas.</translation>
    </message>
    <message>
      <source>No breaks</source>
      <translation>Sem intervalos</translation>
    </message>
    <message>
      <source>No breaks are known, so none are allowed for. Real tours will need more units.</source>
      <translation>Não há intervalos informados, por isso nenhum é considerado. Os turnos reais exigirão mais unidades.</translation>
    </message>
    <message>
      <source>No briefings are known, so none are allowed for.</source>
      <translation>Não há preleções informadas, por isso nenhuma é considerada.</translation>
    </message>
    <message>
      <source>No briefings or breaks are known, so none are allowed for. Real tours will need more units.</source>
      <translation>Não há preleções nem intervalos informados, por isso nenhum é considerado. Os turnos reais exigirão mais unidades.</translation>
    </message>
    <message>
      <source>No call came in these hours on any day: {hours}. Check the column taken for the time of day, and that it has not lost its AM and PM.</source>
      <translation>Em nenhum dia houve chamadas nestas horas: {hours}. Confira a coluna usada para a hora do dia e se ela não perdeu o AM e o PM.</translation>
    </message>
    <message>
      <source>No call from the public has the type “{name}”. The log's types are: {types}.</source>
      <translation>Nenhuma chamada do público tem o tipo “{name}”. Os tipos do registro são: {types}.</translation>
    </message>
    <message>
      <source>No call has a place in the area, so the map of calls is unchanged.</source>
      <translation>Nenhuma chamada tem local na área; o mapa de chamadas não mudou.</translation>
    </message>
    <message>
      <source>No call in “{file}” could be placed by its address ({reasons}). Check the filters, that it is this town's log, and that the street file names its streets.</source>
      <translation>Nenhuma chamada de “{file}” pôde ser localizada pelo endereço ({reasons}). Confira os filtros, se o registro é desta cidade e se o arquivo de ruas traz os nomes das ruas.</translation>
    </message>
    <message>
      <source>No call in “{file}” could be placed on these streets ({reasons}). Check the filters, that it is this town's log, and its coordinate system (--calls-crs).</source>
      <translation>Nenhuma chamada de “{file}” pôde ser situada nestas ruas ({reasons}). Confira os filtros, se o registro é desta cidade e o sistema de coordenadas (--calls-crs).</translation>
    </message>
    <message>
      <source>No call is answered.</source>
      <translation>Nenhuma chamada é atendida.</translation>
    </message>
    <message>
      <source>No call with a place was answered in these hours. Try another shift.</source>
      <translation>Nenhuma chamada com local foi atendida neste horário. Tente outro turno.</translation>
    </message>
    <message>
      <source>No cause in the log explains much of the gap. Ask whether breaks and briefings ran as planned. Then fit the model to the new weeks.</source>
      <translation>Nenhuma causa no registro explica boa parte da diferença. Pergunte se os intervalos e as preleções ocorreram como planejado. Depois ajuste o modelo às novas semanas.</translation>
    </message>
    <message>
      <source>No column gives one-way rules, so every street is two-way.</source>
      <translation>Nenhuma coluna indica a mão das ruas; todas são de mão dupla.</translation>
    </message>
    <message>
      <source>No column of call types was found. Choose one under “Correct it”.</source>
      <translation>Nenhuma coluna de tipos de chamada foi encontrada. Escolha uma em “Corrigir”.</translation>
    </message>
    <message>
      <source>No column of this file holds counts. Choose a file with a number to each area.</source>
      <translation>Nenhuma coluna deste arquivo traz contagens. Escolha um arquivo com um número por área.</translation>
    </message>
    <message>
      <source>No column of “{file}” was recognised as a place. Choose the columns that hold longitude and latitude, a point or a crossing. The headings are: {headings}.</source>
      <translation>Nenhuma coluna de “{file}” foi reconhecida como local. Escolha as colunas com longitude e latitude, um ponto ou um cruzamento. Os títulos são: {headings}.</translation>
    </message>
    <message>
      <source>No column tells when the calls came, so they are dated by “{heading}”.</source>
      <translation>Nenhuma coluna diz quando as chamadas foram recebidas, por isso elas são datadas por “{heading}”.</translation>
    </message>
    <message>
      <source>No column was recognised as the streets’ names, so calls cannot be placed by address. If one of these holds them, choose it (--street-name): {headings}.</source>
      <translation>Nenhuma coluna foi reconhecida como a dos nomes das ruas, por isso as chamadas não podem ser localizadas por endereço. Se uma destas os contém, escolha-a (--street-name): {headings}.</translation>
    </message>
    <message>
      <source>No corner, street or crossing matches “{text}”. For a crossing, put &amp; between the two streets.</source>
      <translation>Nenhuma esquina, rua ou cruzamento corresponde a “{text}”. Para um cruzamento, ponha &amp; entre as duas ruas.</translation>
    </message>
    <message>
      <source>No dates</source>
      <translation>Sem datas</translation>
    </message>
    <message>
      <source>No duties were given, so the log is modelled under the tours that its call signs show, with posts guessed from its trips: {tours}. Check them.</source>
      <translation>Nenhuma escala foi informada, por isso o registro é modelado com os turnos que seus prefixos mostram, e com postos estimados pelos trajetos: {tours}. Confira-os.</translation>
    </message>
    <message>
      <source>No event falls in this shift on {day}.</source>
      <translation>Nenhum evento cai neste turno em {day}.</translation>
    </message>
    <message>
      <source>No event is taken up. Give the shift's date with --date.</source>
      <translation>Nenhum evento foi incluído. Informe a data do turno com --date.</translation>
    </message>
    <message>
      <source>No filter is set.</source>
      <translation>Nenhum filtro definido.</translation>
    </message>
    <message>
      <source>No hot spot stands out. Allow them more of the streets, or add places yourself.</source>
      <translation>Nenhum ponto quente se destaca. Permita uma parcela maior das ruas ou adicione locais.</translation>
    </message>
    <message>
      <source>No incident number or unit shows that they are.</source>
      <translation>Nenhum número de ocorrência ou unidade mostra que o sejam.</translation>
    </message>
    <message>
      <source>No limit</source>
      <translation>Sem limite</translation>
    </message>
    <message>
      <source>No log has tested this forecast, so its margin is a guess. For a sounder one, fit the model to a log with arrival times, and adopt again.</source>
      <translation>Nenhum registro testou esta previsão, por isso sua margem é um palpite. Para uma mais sólida, ajuste o modelo a um registro com horários de chegada e adote de novo.</translation>
    </message>
    <message>
      <source>No logged call lies in this area. Choose another area.</source>
      <translation>Nenhuma chamada registrada fica nesta área. Escolha outra área.</translation>
    </message>
    <message>
      <source>No number will do. {proof}</source>
      <translation>Nenhum número basta. {proof}</translation>
    </message>
    <message>
      <source>No place (counted in the rate)</source>
      <translation>Sem local (conta na taxa)</translation>
    </message>
    <message>
      <source>No plan has been adopted yet</source>
      <translation>Nenhum plano foi adotado ainda</translation>
    </message>
    <message>
      <source>No plan has been adopted, so there is no forecast to review. Adopt one first.</source>
      <translation>Nenhum plano foi adotado, por isso não há previsão para avaliar. Adote um primeiro.</translation>
    </message>
    <message>
      <source>No plan meets the targets yet. Searching…</source>
      <translation>Nenhum plano cumpre as metas ainda. Buscando…</translation>
    </message>
    <message>
      <source>No plan was found even with {units}. Try another type, ease a target or allow more posts.</source>
      <translation>Nenhum plano foi encontrado nem com {units}. Tente outro tipo, alivie uma meta ou permita mais postos.</translation>
    </message>
    <message>
      <source>No plan was found that meets every target</source>
      <translation>Não foi encontrado um plano que cumpra todas as metas</translation>
    </message>
    <message>
      <source>No plan was found. Working out whether any can meet the targets…</source>
      <translation>Nenhum plano foi encontrado. Verificando se algum pode cumprir as metas…</translation>
    </message>
    <message>
      <source>No posts were found that do better than these.</source>
      <translation>Não foram encontrados postos melhores do que estes.</translation>
    </message>
    <message>
      <source>No remedy was found. Try more units and easier targets.</source>
      <translation>Nenhuma solução foi encontrada. Tente mais unidades e metas mais fáceis.</translation>
    </message>
    <message>
      <source>No rota of {lines} lines exists: {crews} tours begin on {day}, and a crew works only one a day.</source>
      <translation>Não existe rodízio de {lines} linhas: {crews} turnos começam no mesmo dia ({day}), e cada guarnição cumpre só um por dia.</translation>
    </message>
    <message>
      <source>No rota of {lines} lines keeps to the limit on days running, which is {days}.</source>
      <translation>Nenhum rodízio de {lines} linhas respeita o limite de dias seguidos, que é {days}.</translation>
    </message>
    <message>
      <source>No rota of {lines} lines was found that gives {hours:g} hours of rest between tours.</source>
      <translation>Não foi encontrado um rodízio de {lines} linhas que dê {hours:g} horas de descanso entre turnos.</translation>
    </message>
    <message>
      <source>No round stops at: {places}. Allow more time or a higher cost, or reopen streets.</source>
      <translation>Nenhuma ronda para em: {places}. Permita mais tempo ou um custo maior, ou reabra ruas.</translation>
    </message>
    <message>
      <source>No round: its beat has no hot spot or added place that it can reach.</source>
      <translation>Sem ronda: seu setor não tem ponto quente nem local adicionado que ela possa alcançar.</translation>
    </message>
    <message>
      <source>No round: leaving its post would add too much to response times.</source>
      <translation>Sem ronda: sair do posto aumentaria demais os tempos de resposta.</translation>
    </message>
    <message>
      <source>No round: none fits its {minutes:.0f} free minutes.</source>
      <translation>Sem ronda: nenhuma cabe em seus {minutes:.0f} minutos livres.</translation>
    </message>
    <message>
      <source>No shifts</source>
      <translation>Sem turnos</translation>
    </message>
    <message>
      <source>No staffing can reach 9 in 10 calls of “{name}” within {minutes:g} min, even with a free unit at every allowed post. Raise the target, or allow more posts.</source>
      <translation>Nenhum efetivo alcança 9 em 10 chamadas de “{name}” em {minutes:g} min, nem com uma unidade livre em cada posto permitido. Aumente o tempo da meta ou permita mais postos.</translation>
    </message>
    <message>
      <source>No staffing can reach 9 in 10 calls of “{name}” within {minutes:g} min: call handling and the start delay alone take longer. Raise the target.</source>
      <translation>Nenhum efetivo alcança 9 em 10 chamadas de “{name}” em {minutes:g} min: só a triagem e a demora na saída já levam mais tempo. Aumente o tempo da meta.</translation>
    </message>
    <message>
      <source>No street is named “{name}”. Did you mean “{alike}”?</source>
      <translation>Nenhuma rua se chama “{name}”. Você quis dizer “{alike}”?</translation>
    </message>
    <message>
      <source>No street is named “{name}”. Spell it as the map does.</source>
      <translation>Nenhuma rua se chama “{name}”. Escreva como está no mapa.</translation>
    </message>
    <message>
      <source>No street or crossing matches “{text}”. Try fewer letters.</source>
      <translation>Nenhuma rua ou cruzamento corresponde a “{text}”. Tente menos letras.</translation>
    </message>
    <message>
      <source>No stretch of the week is clearly worse than the rest.</source>
      <translation>Nenhum horário da semana é claramente pior que os demais.</translation>
    </message>
    <message>
      <source>No such call needs a second unit.</source>
      <translation>Nenhuma chamada dessas exige uma segunda unidade.</translation>
    </message>
    <message>
      <source>No such tours keep {fewest} on duty round the clock. Allow more start times, longer tours or more unit-hours, or lower the fewest on duty.</source>
      <translation>Turnos assim não mantêm {fewest} de serviço nas 24 horas. Permita mais horários de início, turnos mais longos ou mais horas-unidade, ou reduza o mínimo de serviço.</translation>
    </message>
    <message>
      <source>No target</source>
      <translation>Sem meta</translation>
    </message>
    <message>
      <source>No target is set</source>
      <translation>Nenhuma meta definida</translation>
    </message>
    <message>
      <source>No time is lost to other duties.</source>
      <translation>Não se gasta tempo em outras tarefas.</translation>
    </message>
    <message>
      <source>No times of day</source>
      <translation>Sem horários</translation>
    </message>
    <message>
      <source>No tour has a unit at a post yet. Optimise, or post some, first.</source>
      <translation>Nenhum turno tem unidade posicionada ainda. Primeiro otimize, ou posicione algumas.</translation>
    </message>
    <message>
      <source>No tour has a unit at a post. Optimise, or load a duty table.</source>
      <translation>Nenhum turno tem unidade posicionada. Otimize ou carregue uma escala de serviço.</translation>
    </message>
    <message>
      <source>No tour has a unit of type “{type}”. Add one first.</source>
      <translation>Nenhum turno tem unidade do tipo “{type}”. Adicione uma primeiro.</translation>
    </message>
    <message>
      <source>No tours of this length were found that meet every rule.</source>
      <translation>Não foram encontrados turnos desta duração que cumpram todas as regras.</translation>
    </message>
    <message>
      <source>No tours were found that meet every rule. These come nearest.</source>
      <translation>Não foram encontrados turnos que cumpram todas as regras. Estes são os que chegam mais perto.</translation>
    </message>
    <message>
      <source>No unit has a post yet. Find or give a plan first.</source>
      <translation>Nenhuma unidade tem posto ainda. Encontre ou informe um plano primeiro.</translation>
    </message>
    <message>
      <source>No unit has a round, so there is nothing to export.</source>
      <translation>Nenhuma unidade tem ronda; não há nada a exportar.</translation>
    </message>
    <message>
      <source>No unit has a round.</source>
      <translation>Nenhuma unidade tem ronda.</translation>
    </message>
    <message>
      <source>No unit is left to take calls. Keep one on duty, or add an extra one.</source>
      <translation>Não resta unidade para atender chamadas. Mantenha uma em serviço, ou adicione uma extra.</translation>
    </message>
    <message>
      <source>No unit left</source>
      <translation>Não resta unidade</translation>
    </message>
    <message>
      <source>No unit may go to priority {names}</source>
      <translation>Nenhuma unidade pode atender a prioridade {names}</translation>
    </message>
    <message>
      <source>No unit may spend more of its time on calls than this. 100% sets no limit.</source>
      <translation>Nenhuma unidade pode gastar mais do seu tempo em chamadas. 100% não impõe limite.</translation>
    </message>
    <message>
      <source>No unit may spend more than {share} of its time on calls.</source>
      <translation>Nenhuma unidade pode passar mais de {share} do seu tempo em chamadas.</translation>
    </message>
    <message>
      <source>No unit needs a new post: all stand as in “{name}”.</source>
      <translation>Nenhuma unidade precisa de novo posto: todas ficam como em “{name}”.</translation>
    </message>
    <message>
      <source>No unit of these types is on duty, so their settings change no figure: {types}. Put some on duty with --units.</source>
      <translation>Nenhuma unidade destes tipos está de serviço, por isso seus ajustes não mudam nenhum número: {types}. Ponha algumas de serviço com --units.</translation>
    </message>
    <message>
      <source>No unit on duty is called “{name}”. Use some of: {known}.</source>
      <translation>Nenhuma unidade de serviço se chama “{name}”. Use algumas destas: {known}.</translation>
    </message>
    <message>
      <source>No unit on duty may answer a call</source>
      <translation>Nenhuma unidade de serviço pode atender chamadas</translation>
    </message>
    <message>
      <source>No units are posted</source>
      <translation>Nenhuma unidade posicionada</translation>
    </message>
    <message>
      <source>No vehicle is on duty.</source>
      <translation>Nenhum veículo está de serviço.</translation>
    </message>
    <message>
      <source>No water, parks, railways, districts or police stations were recognised in “{file}”. Choose an OpenStreetMap file, or a GIS file whose name or “type” column says what it holds, such as parks.shp.</source>
      <translation>Não foram reconhecidos água, parques, ferrovias, bairros nem postos policiais em “{file}”. Escolha um arquivo do OpenStreetMap, ou um arquivo SIG cujo nome ou coluna “tipo” diga o que ele contém, como parques.shp.</translation>
    </message>
    <message>
      <source>No way was found to share these zones so evenly with every beat in one piece. Use smaller zones, or allow a wider balance.</source>
      <translation>Não se achou como repartir estas zonas tão por igual com cada setor em uma só parte. Use zonas menores ou permita um equilíbrio mais amplo.</translation>
    </message>
    <message>
      <source>No zone lies in one of today's beats. Check the file or the column.</source>
      <translation>Nenhuma zona fica em um dos setores atuais. Confira o arquivo ou a coluna.</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>Não.</translation>
    </message>
    <message>
      <source>Nobody has said who is on duty in “{shift}”: 7 on foot and 7 cars are only assumed. Give its units (--shift and --units), or a duty table (--duties).</source>
      <translation>Ninguém informou quem está de serviço em “{shift}”: 7 a pé e 7 viaturas são só uma suposição. Informe as unidades (--shift e --units) ou uma escala de serviço (--duties).</translation>
    </message>
    <message>
      <source>Nobody has said who is on duty: 7 on foot and 7 cars are only assumed. Give the units (--units), or a duty table (--duties).</source>
      <translation>Ninguém informou quem está de serviço: 7 a pé e 7 viaturas são só uma suposição. Informe as unidades (--units) ou uma escala de serviço (--duties).</translation>
    </message>
    <message>
      <source>Nobody is absent.</source>
      <translation>Ninguém está ausente.</translation>
    </message>
    <message>
      <source>Nobody is on duty: {when}.</source>
      <translation>Ninguém está de serviço: {when}.</translation>
    </message>
    <message>
      <source>Nobody moves: no better plan was found within that limit.</source>
      <translation>Ninguém muda de posto: não foi encontrado plano melhor dentro desse limite.</translation>
    </message>
    <message>
      <source>Node {node} has no place. Give every node “x” and “y”.</source>
      <translation>O nó {node} não tem posição. Dê “x” e “y” a todos os nós.</translation>
    </message>
    <message>
      <source>Noise</source>
      <translation>Barulho</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Nenhum</translation>
    </message>
    <message>
      <source>None of these cases lowers the share of calls reached in time.</source>
      <translation>Nenhum destes casos reduz a parcela de chamadas alcançadas a tempo.</translation>
    </message>
    <message>
      <source>None of these cases slows the mean response.</source>
      <translation>Nenhum destes casos piora a resposta média.</translation>
    </message>
    <message>
      <source>Not a post for: {types}</source>
      <translation>Não é posto para: {types}</translation>
    </message>
    <message>
      <source>Not checked</source>
      <translation>Não verificado</translation>
    </message>
    <message>
      <source>Not counted</source>
      <translation>Não entra na conta</translation>
    </message>
    <message>
      <source>Not given</source>
      <translation>Não informados</translation>
    </message>
    <message>
      <source>Not in the log.</source>
      <translation>Não consta do registro.</translation>
    </message>
    <message>
      <source>Not known: today's posts have not been entered.</source>
      <translation>Não se sabe: os postos atuais não foram informados.</translation>
    </message>
    <message>
      <source>Not read, for lack of the log's place or date columns: {names}.</source>
      <translation>Não lidos, por faltarem as colunas de local ou de data do registro: {names}.</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Observações</translation>
    </message>
    <message>
      <source>Notes on the design</source>
      <translation>Notas sobre o desenho</translation>
    </message>
    <message>
      <source>Notes on the files</source>
      <translation>Notas sobre os arquivos</translation>
    </message>
    <message>
      <source>Nothing in the files needs your attention. The repairs were all routine.</source>
      <translation>Nada nos arquivos exige sua atenção. Os reparos foram todos de rotina.</translation>
    </message>
    <message>
      <source>Nothing is recorded without --save F.patrol.</source>
      <translation>Nada é registrado sem --save F.patrol.</translation>
    </message>
    <message>
      <source>Nothing was adopted from {day}. Choose one of: {days}.</source>
      <translation>Nada foi adotado a partir de {day}. Escolha um destes: {days}.</translation>
    </message>
    <message>
      <source>Nothing was left out.</source>
      <translation>Nada ficou de fora.</translation>
    </message>
    <message>
      <source>Number of calls in the row</source>
      <translation>Número de chamadas na linha</translation>
    </message>
    <message>
      <source>Numbers in “{heading}” are used again for other calls, so rows are one call only if they also agree in time and place.</source>
      <translation>Os números em “{heading}” são reutilizados em outras chamadas, por isso as linhas só são uma mesma chamada se também coincidirem em hora e local.</translation>
    </message>
    <message>
      <source>Numbers in “{heading}” that differ only in their last part are one call, as their rows agree in time and place.</source>
      <translation>Os números em “{heading}” que só diferem na última parte são uma só chamada, pois suas linhas coincidem em horário e local.</translation>
    </message>
    <message>
      <source>Of a call type that is left out</source>
      <translation>De um tipo de chamada excluído</translation>
    </message>
    <message>
      <source>Of one officer, without overtime. 40 hours a week make 2,080.</source>
      <translation>De um policial, sem horas extras. 40 horas por semana dão 2.080.</translation>
    </message>
    <message>
      <source>Of the gain</source>
      <translation>Do ganho</translation>
    </message>
    <message>
      <source>Of the time that calls leave, the share spent on stops, reports, meals and so on.</source>
      <translation>Do tempo que as chamadas deixam, a parcela gasta em abordagens, relatórios, refeições etc.</translation>
    </message>
    <message>
      <source>Of {paid:,.0f} paid hours a year, {leave:g} go on leave, {sick:g} on sickness, {training:g} on training and {court:g} on court. That leaves {patrol:,.0f}, so the relief factor is {factor:.2f}.</source>
      <translation>De {paid:,.0f} horas pagas por ano, {leave:g} vão para férias e licenças, {sick:g} para licença médica, {training:g} para instrução e {court:g} para audiências. Restam {patrol:,.0f}, por isso o fator de reposição é {factor:.2f}.</translation>
    </message>
    <message>
      <source>Of “{file}”, only “{sheet}” was read. Passed over: {others}.</source>
      <translation>De “{file}”, só foi lida a tabela “{sheet}”. Ficaram de fora: {others}.</translation>
    </message>
    <message>
      <source>Off</source>
      <translation>Desligada</translation>
    </message>
    <message>
      <source>Off duty</source>
      <translation>Fora de serviço</translation>
    </message>
    <message>
      <source>Officers</source>
      <translation>Policiais</translation>
    </message>
    <message>
      <source>Officers and cost</source>
      <translation>Policiais e custo</translation>
    </message>
    <message>
      <source>Officers and rota</source>
      <translation>Policiais e rodízio</translation>
    </message>
    <message>
      <source>Officers for units of type “{type}”</source>
      <translation>Policiais para unidades do tipo “{type}”</translation>
    </message>
    <message>
      <source>Officers in a unit</source>
      <translation>Policiais por unidade</translation>
    </message>
    <message>
      <source>Officers on the payroll</source>
      <translation>Policiais na folha</translation>
    </message>
    <message>
      <source>Officers proposed</source>
      <translation>Policiais propostos</translation>
    </message>
    <message>
      <source>Officers' own activity</source>
      <translation>Atividade própria dos policiais</translation>
    </message>
    <message>
      <source>Often without a job for a whole tour: {names}.</source>
      <translation>Muitas vezes sem ocorrência por um turno inteiro: {names}.</translation>
    </message>
    <message>
      <source>On average, a call is reached in {minutes:.1f} min.</source>
      <translation>Em média, chega-se a uma chamada em {minutes:.1f} min.</translation>
    </message>
    <message>
      <source>On average, calls are reached about as soon.</source>
      <translation>Em média, chega-se às chamadas quase no mesmo tempo.</translation>
    </message>
    <message>
      <source>On average, calls are reached {minutes:.1f} min later.</source>
      <translation>Em média, chega-se às chamadas {minutes:.1f} min mais tarde.</translation>
    </message>
    <message>
      <source>On average, calls are reached {minutes:.1f} min sooner.</source>
      <translation>Em média, chega-se às chamadas {minutes:.1f} min mais cedo.</translation>
    </message>
    <message>
      <source>On calls {busy:.0%}, on other duties {duties:.0%}, free {free:.0%}</source>
      <translation>Em chamadas {busy:.0%}, em outras tarefas {duties:.0%}, livre {free:.0%}</translation>
    </message>
    <message>
      <source>On duty</source>
      <translation>De serviço</translation>
    </message>
    <message>
      <source>On duty now: {units}.</source>
      <translation>De serviço agora: {units}.</translation>
    </message>
    <message>
      <source>On duty, at least</source>
      <translation>Em serviço, mín.</translation>
    </message>
    <message>
      <source>On foot</source>
      <translation>A pé</translation>
    </message>
    <message>
      <source>On foot only</source>
      <translation>Só a pé</translation>
    </message>
    <message>
      <source>On streets that were left out</source>
      <translation>Em ruas que ficaram de fora</translation>
    </message>
    <message>
      <source>On the map</source>
      <translation>No mapa</translation>
    </message>
    <message>
      <source>On the map as</source>
      <translation>No mapa como</translation>
    </message>
    <message>
      <source>Once you have settled on tours and posts, adopt them from the day on which they are first worked. That records their forecast.
Some weeks later, add the next call log. This page then says whether response is as forecast and, if not, why.</source>
      <translation>Decididos os turnos e os postos, adote-os a partir do primeiro dia em que valem. Isso registra a previsão deles.
Algumas semanas depois, adicione o próximo registro de chamadas. Esta página dirá então se a resposta foi a prevista e, se não, por quê.</translation>
    </message>
    <message>
      <source>One day's calls, units and response</source>
      <translation>Chamadas, unidades e resposta de um dia</translation>
    </message>
    <message>
      <source>One may still exist: nothing proves it impossible.</source>
      <translation>Ele ainda pode existir: nada prova que seja impossível.</translation>
    </message>
    <message>
      <source>One more officer would take the mean response from {now} to {then}.</source>
      <translation>Um policial a mais levaria a resposta média de {now} para {then}.</translation>
    </message>
    <message>
      <source>One more unit, {when}</source>
      <translation>Uma unidade a mais, {when}</translation>
    </message>
    <message>
      <source>One plan serves the whole week</source>
      <translation>Um só plano serve para a semana toda</translation>
    </message>
    <message>
      <source>One round every</source>
      <translation>Uma ronda a cada</translation>
    </message>
    <message>
      <source>One row</source>
      <translation>Uma linha</translation>
    </message>
    <message>
      <source>One rule comes before that: the beats are fixed, and a call goes to its beat's own unit whenever that is free and may answer, even if another is nearer.</source>
      <translation>Uma regra vem antes dessa: os setores são fixos, e a chamada vai para a unidade do próprio setor sempre que ela está livre e pode atender, mesmo que outra esteja mais perto.</translation>
    </message>
    <message>
      <source>One shift: the fewest units</source>
      <translation>Um turno: o mínimo de unidades</translation>
    </message>
    <message>
      <source>One unit fewer, {when}</source>
      <translation>Uma unidade a menos, {when}</translation>
    </message>
    <message>
      <source>One unit is posted at the central corner of each beat. Of which type?</source>
      <translation>Uma unidade é posicionada na esquina central de cada setor. De que tipo?</translation>
    </message>
    <message>
      <source>One unit sets off at once, and has nothing else to do.</source>
      <translation>Uma unidade sai na hora e não tem mais nada a fazer.</translation>
    </message>
    <message>
      <source>One-way rule</source>
      <translation>Mão de direção</translation>
    </message>
    <message>
      <source>One-way segments</source>
      <translation>Trechos de mão única</translation>
    </message>
    <message>
      <source>Only service roads can be driven here. Ask for service roads to be included.</source>
      <translation>Aqui só há vias de serviço para veículos. Peça para incluir as vias de serviço.</translation>
    </message>
    <message>
      <source>Only the first {limit} columns of “{file}” were read.</source>
      <translation>Só foram lidas as primeiras {limit} colunas de “{file}”.</translation>
    </message>
    <message>
      <source>Only the worst losses of a unit are shown.</source>
      <translation>Só aparecem as piores perdas de uma unidade.</translation>
    </message>
    <message>
      <source>Only these call types</source>
      <translation>Só estes tipos de chamada</translation>
    </message>
    <message>
      <source>Only these call types count: {types}.</source>
      <translation>Só contam estes tipos de chamada: {types}.</translation>
    </message>
    <message>
      <source>Only these posts are allowed: {places}.</source>
      <translation>Só estes postos são permitidos: {places}.</translation>
    </message>
    <message>
      <source>Only {share:g}% of calls are within {minutes:g} min of a post that a unit may take, and the target is {target:g}%.</source>
      <translation>Só {share:g}% das chamadas estão a até {minutes:g} min de um posto permitido, e a meta é {target:g}%.</translation>
    </message>
    <message>
      <source>Only {used:,} of {calls:,} calls could be placed, and the map rests on those. Check the place columns, and that the streets cover the log's area.</source>
      <translation>Só {used:,} de {calls:,} chamadas puderam ser localizadas, e o mapa se baseia nelas. Confira as colunas de local e se as ruas cobrem a área do registro.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Abrir</translation>
    </message>
    <message>
      <source>Open a file of water, parks, railways, districts or police stations</source>
      <translation>Abrir um arquivo de água, parques, ferrovias, bairros ou postos policiais</translation>
    </message>
    <message>
      <source>Open a file of zones…</source>
      <translation>Abrir zonas…</translation>
    </message>
    <message>
      <source>Open a project or a town</source>
      <translation>Abrir um projeto ou uma cidade</translation>
    </message>
    <message>
      <source>Open a table of posts</source>
      <translation>Abrir uma tabela de postos</translation>
    </message>
    <message>
      <source>Open areas with counts or population</source>
      <translation>Abrir áreas com contagens ou população</translation>
    </message>
    <message>
      <source>Open the area of responsibility</source>
      <translation>Abrir a área de responsabilidade</translation>
    </message>
    <message>
      <source>Open the sample &amp;town</source>
      <translation>Abrir a &amp;cidade de exemplo</translation>
    </message>
    <message>
      <source>Open the zones</source>
      <translation>Abrir as zonas</translation>
    </message>
    <message>
      <source>Open your streets…</source>
      <translation>Abrir suas ruas…</translation>
    </message>
    <message>
      <source>Open your town's street file or project, or drop it on this window.</source>
      <translation>Abra o arquivo de ruas ou o projeto da sua cidade, ou solte-o nesta janela.</translation>
    </message>
    <message>
      <source>Open {file}</source>
      <translation>Abrir {file}</translation>
    </message>
    <message>
      <source>Opening the file</source>
      <translation>Abrindo o arquivo</translation>
    </message>
    <message>
      <source>Opening…</source>
      <translation>Abrindo…</translation>
    </message>
    <message>
      <source>Optimise</source>
      <translation>Otimizar</translation>
    </message>
    <message>
      <source>Optimise a&amp;ll shifts</source>
      <translation>Otimizar todos os t&amp;urnos</translation>
    </message>
    <message>
      <source>Optimise all shifts</source>
      <translation>Otimizar todos os turnos</translation>
    </message>
    <message>
      <source>Optimising the shift “{name}”…</source>
      <translation>Otimizando o turno “{name}”…</translation>
    </message>
    <message>
      <source>Order in dates</source>
      <translation>Ordem nas datas</translation>
    </message>
    <message>
      <source>Orders</source>
      <translation>Ordens</translation>
    </message>
    <message>
      <source>Other</source>
      <translation>Outra</translation>
    </message>
    <message>
      <source>Other duties</source>
      <translation>Outras tarefas</translation>
    </message>
    <message>
      <source>Other duties keep more units away. Move them to quiet hours, or fit the model to the new weeks and check how many units you need.</source>
      <translation>Outras tarefas afastam mais unidades. Passe-as para horários calmos, ou ajuste o modelo às novas semanas e confira de quantas unidades você precisa.</translation>
    </message>
    <message>
      <source>Outline the &amp;beats</source>
      <translation>Contornar os &amp;setores</translation>
    </message>
    <message>
      <source>Outlying roads, and any posts on them, lie beyond this map.</source>
      <translation>As estradas afastadas, e os postos que houver nelas, ficam fora deste mapa.</translation>
    </message>
    <message>
      <source>Outside the area of responsibility</source>
      <translation>Fora da área de responsabilidade</translation>
    </message>
    <message>
      <source>Outside these hours, units hold the posts that they have with no event.</source>
      <translation>Fora desse horário, as unidades ficam nos postos que têm quando não há evento.</translation>
    </message>
    <message>
      <source>Outskirts</source>
      <translation>Arredores</translation>
    </message>
    <message>
      <source>Outskirts or motorway: no unit is kept near for its sake</source>
      <translation>Arredores ou via expressa: não exige unidade por perto</translation>
    </message>
    <message>
      <source>Over each day</source>
      <translation>No total de cada dia</translation>
    </message>
    <message>
      <source>Over the week</source>
      <translation>No total da semana</translation>
    </message>
    <message>
      <source>Over the whole rota. Some weeks are longer, and some shorter.</source>
      <translation>No rodízio inteiro. Algumas semanas são mais longas, e outras mais curtas.</translation>
    </message>
    <message>
      <source>Over {low:g} min</source>
      <translation>Mais de {low:g} min</translation>
    </message>
    <message>
      <source>Over {low:g} × average</source>
      <translation>Mais de {low:g} × a média</translation>
    </message>
    <message>
      <source>Over/under</source>
      <translation>Desvio</translation>
    </message>
    <message>
      <source>Overloaded</source>
      <translation>Sobrecarga</translation>
    </message>
    <message>
      <source>Overloaded: calls pile up from week to week. Add units or lengthen the tours.</source>
      <translation>Sobrecarga: as chamadas se acumulam de semana em semana. Adicione unidades ou alongue os turnos.</translation>
    </message>
    <message>
      <source>Overloaded: the queue grows faster than the units can clear it</source>
      <translation>Sobrecarga: a fila cresce mais depressa do que as unidades conseguem atender</translation>
    </message>
    <message>
      <source>Overtime (h)</source>
      <translation>Horas extras</translation>
    </message>
    <message>
      <source>Overtime for each tour worked</source>
      <translation>Tempo extra por turno trabalhado</translation>
    </message>
    <message>
      <source>Page {number} of {last}</source>
      <translation>Página {number} de {last}</translation>
    </message>
    <message>
      <source>Paid hours a year</source>
      <translation>Horas pagas por ano</translation>
    </message>
    <message>
      <source>Paint calls</source>
      <translation>Pintar chamadas</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>Papel</translation>
    </message>
    <message>
      <source>Patrol plan for {n} unit</source>
      <translation>Plano de patrulhamento para {n} unidade</translation>
    </message>
    <message>
      <source>Patrol plan for {n} units</source>
      <translation>Plano de patrulhamento para {n} unidades</translation>
    </message>
    <message>
      <source>Patrol ro&amp;unds…</source>
      <translation>Ronda&amp;s…</translation>
    </message>
    <message>
      <source>Patrol rounds</source>
      <translation>Rondas</translation>
    </message>
    <message>
      <source>Patrol staffing</source>
      <translation>Efetivo de patrulhamento</translation>
    </message>
    <message>
      <source>PatrolCube help</source>
      <translation>Ajuda do PatrolCube</translation>
    </message>
    <message>
      <source>PatrolCube needs system libraries that are missing or broken: {libraries}. On Debian or Ubuntu, install them with:
    sudo apt install {packages}</source>
      <translation>O PatrolCube precisa de bibliotecas do sistema que faltam ou estão danificadas: {libraries}. No Debian ou Ubuntu, instale-as com:
    sudo apt install {packages}</translation>
    </message>
    <message>
      <source>PatrolCube stopped before “{title}” was saved. Recover the work from {date}, {time}?</source>
      <translation>O PatrolCube parou antes de “{title}” ser salvo. Recuperar o trabalho de {date}, {time}?</translation>
    </message>
    <message>
      <source>PatrolCube tells a police station where to post its units.

Its model is that of Mendes and dos Santos (2016), which builds on Larson's hypercube queue and Jarvis's approximation.</source>
      <translation>O PatrolCube indica a um batalhão de polícia onde posicionar as suas unidades.

O modelo é o de Mendes e dos Santos (2016), baseado na fila hipercubo de Larson e na aproximação de Jarvis.</translation>
    </message>
    <message>
      <source>PatrolCube · {title}</source>
      <translation>PatrolCube · {title}</translation>
    </message>
    <message>
      <source>Pattern</source>
      <translation>Regime</translation>
    </message>
    <message>
      <source>Patterns</source>
      <translation>Regimes</translation>
    </message>
    <message>
      <source>Patterns of one length share the tours of one short search, the same every day. Officers are those that the cycle needs to fill them, with relief. Hours a week above the paid ones are not costed.</source>
      <translation>Regimes com a mesma duração de turno usam os turnos de uma só busca curta, iguais todos os dias. Os policiais são os que o ciclo exige para cobri-los, com reposição. As horas semanais além das pagas não entram no custo.</translation>
    </message>
    <message>
      <source>Patterns side by side</source>
      <translation>Regimes lado a lado</translation>
    </message>
    <message>
      <source>Pay and leave</source>
      <translation>Salário e licenças</translation>
    </message>
    <message>
      <source>Pay, benefits and equipment, in your own money.</source>
      <translation>Salário, benefícios e equipamento, na sua moeda.</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Período</translation>
    </message>
    <message>
      <source>Pick &amp;exempt corners</source>
      <translation>Escolher esquinas &amp;isentas</translation>
    </message>
    <message>
      <source>Pick &amp;forbidden corners</source>
      <translation>Escolher esquinas p&amp;roibidas</translation>
    </message>
    <message>
      <source>Pick a beat here, then click or drag on the map to give it zones.</source>
      <translation>Escolha um setor aqui e clique ou arraste no mapa para lhe dar zonas.</translation>
    </message>
    <message>
      <source>Pick blocks to &amp;close</source>
      <translation>Escolher quadras a &amp;interditar</translation>
    </message>
    <message>
      <source>Pictures</source>
      <translation>Imagens</translation>
    </message>
    <message>
      <source>Pieces</source>
      <translation>Partes</translation>
    </message>
    <message>
      <source>Pin here</source>
      <translation>Fixar aqui</translation>
    </message>
    <message>
      <source>Pin {unit}</source>
      <translation>Fixar {unit}</translation>
    </message>
    <message>
      <source>Pinned</source>
      <translation>Fixada</translation>
    </message>
    <message>
      <source>Pinned, so that no search moves them: {units}.</source>
      <translation>Fixadas, para que nenhuma busca as mova: {units}.</translation>
    </message>
    <message>
      <source>Pinned: a search leaves it here</source>
      <translation>Fixada: a busca a deixa aqui</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Local</translation>
    </message>
    <message>
      <source>Placed at a corner</source>
      <translation>Situadas em uma esquina</translation>
    </message>
    <message>
      <source>Placing the calls</source>
      <translation>Situando as chamadas</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Plano</translation>
    </message>
    <message>
      <source>Plan {number}</source>
      <translation>Plano {number}</translation>
    </message>
    <message>
      <source>Plans</source>
      <translation>Planos</translation>
    </message>
    <message>
      <source>Plans side by side</source>
      <translation>Planos lado a lado</translation>
    </message>
    <message>
      <source>Police station</source>
      <translation>Posto policial</translation>
    </message>
    <message>
      <source>Post</source>
      <translation>Posto</translation>
    </message>
    <message>
      <source>Post a unit</source>
      <translation>Posicionar uma unidade</translation>
    </message>
    <message>
      <source>Post a unit here</source>
      <translation>Posicionar uma unidade aqui</translation>
    </message>
    <message>
      <source>Post the extra unit. The others stay.</source>
      <translation>Posicione a unidade extra. As outras ficam.</translation>
    </message>
    <message>
      <source>Post the units as the map shows.</source>
      <translation>Posicione as unidades como mostra o mapa.</translation>
    </message>
    <message>
      <source>Post the {n} extra units. The others stay.</source>
      <translation>Posicione as {n} unidades extras. As outras ficam.</translation>
    </message>
    <message>
      <source>Post: {place}</source>
      <translation>Posto: {place}</translation>
    </message>
    <message>
      <source>Posted</source>
      <translation>Posicionadas</translation>
    </message>
    <message>
      <source>Posted against these rules: {units}.</source>
      <translation>Posicionadas contra estas regras: {units}.</translation>
    </message>
    <message>
      <source>Posts</source>
      <translation>Postos</translation>
    </message>
    <message>
      <source>Posts and beats</source>
      <translation>Postos e setores</translation>
    </message>
    <message>
      <source>Posts and breaks</source>
      <translation>Postos e intervalos</translation>
    </message>
    <message>
      <source>Posts and figures, as a plain table</source>
      <translation>Postos e números, em tabela simples</translation>
    </message>
    <message>
      <source>Posts and figures, for Excel</source>
      <translation>Postos e números, para o Excel</translation>
    </message>
    <message>
      <source>Posts and workloads</source>
      <translation>Postos e cargas de trabalho</translation>
    </message>
    <message>
      <source>Posts are forbidden in {n} area, shaded on the map.</source>
      <translation>Postos são proibidos em {n} área, sombreada no mapa.</translation>
    </message>
    <message>
      <source>Posts are forbidden in {n} areas, shaded on the map.</source>
      <translation>Postos são proibidos em {n} áreas, sombreadas no mapa.</translation>
    </message>
    <message>
      <source>Posts are found for the units that you have. How many are there?</source>
      <translation>Os postos são buscados para as unidades que você tem. Quantas são?</translation>
    </message>
    <message>
      <source>Posts on motorways are allowed.</source>
      <translation>Postos em vias expressas são permitidos.</translation>
    </message>
    <message>
      <source>Posts on motorways are not allowed.</source>
      <translation>Postos em vias expressas não são permitidos.</translation>
    </message>
    <message>
      <source>Precision</source>
      <translation>Precisão</translation>
    </message>
    <message>
      <source>Preparing the design. The first on a computer can need a few seconds…</source>
      <translation>Preparando o desenho. O primeiro em um computador pode levar alguns segundos…</translation>
    </message>
    <message>
      <source>Preparing the search</source>
      <translation>Preparando a busca</translation>
    </message>
    <message>
      <source>Preparing the search. The first on a computer can need half a minute…</source>
      <translation>Preparando a busca. A primeira em um computador pode levar meio minuto…</translation>
    </message>
    <message>
      <source>Press Optimise, or drag units onto the map.</source>
      <translation>Clique em Otimizar ou arraste unidades ao mapa.</translation>
    </message>
    <message>
      <source>Print for</source>
      <translation>Imprimir para</translation>
    </message>
    <message>
      <source>Print pre&amp;view…</source>
      <translation>Visuali&amp;zar impressão…</translation>
    </message>
    <message>
      <source>Print preview</source>
      <translation>Visualizar impressão</translation>
    </message>
    <message>
      <source>Print report</source>
      <translation>Relatório</translation>
    </message>
    <message>
      <source>Print the budget page…</source>
      <translation>Imprimir o orçamento…</translation>
    </message>
    <message>
      <source>Print the rounds on the units' sheets</source>
      <translation>Imprimir as rondas nas folhas das unidades</translation>
    </message>
    <message>
      <source>Print the sheet…</source>
      <translation>Imprimir a folha…</translation>
    </message>
    <message>
      <source>Printing could not start. Check the printer, or save a PDF instead.</source>
      <translation>A impressão não pôde começar. Confira a impressora ou salve um PDF.</translation>
    </message>
    <message>
      <source>Print…</source>
      <translation>Imprimir…</translation>
    </message>
    <message>
      <source>Priorities</source>
      <translation>Prioridades</translation>
    </message>
    <message>
      <source>Priorities on time</source>
      <translation>Prioridades no prazo</translation>
    </message>
    <message>
      <source>Priorities that call a unit out</source>
      <translation>Prioridades que acionam uma unidade</translation>
    </message>
    <message>
      <source>Priorities {names} miss their response targets</source>
      <translation>As prioridades {names} não cumprem suas metas de resposta</translation>
    </message>
    <message>
      <source>Priorities, the most urgent first</source>
      <translation>Prioridades, a mais urgente primeiro</translation>
    </message>
    <message>
      <source>Priorities, the most urgent first: {names}.</source>
      <translation>Prioridades, a mais urgente primeiro: {names}.</translation>
    </message>
    <message>
      <source>Priority</source>
      <translation>Prioridade</translation>
    </message>
    <message>
      <source>Priority {last} is reached sooner than priority {first}. If it is the more urgent, change the order of the priorities.</source>
      <translation>A prioridade {last} é atendida mais rápido que a prioridade {first}. Se ela for a mais urgente, mude a ordem das prioridades.</translation>
    </message>
    <message>
      <source>Priority {names} misses its response target</source>
      <translation>A prioridade {names} não cumpre sua meta de resposta</translation>
    </message>
    <message>
      <source>Priority {name}</source>
      <translation>Prioridade {name}</translation>
    </message>
    <message>
      <source>Priority {n}</source>
      <translation>Prioridade {n}</translation>
    </message>
    <message>
      <source>Priority “{name}” waits {minutes:.0f} min more than a queue explains. That is taken as handling, which more units do not shorten. If those calls were waiting for a unit, fewer were free than the model has.</source>
      <translation>A prioridade “{name}” espera {minutes:.0f} min a mais do que uma fila explica. Isso é tratado como triagem, que mais unidades não encurtam. Se essas chamadas esperavam por uma unidade, havia menos livres do que no modelo.</translation>
    </message>
    <message>
      <source>Priority, the most urgent first</source>
      <translation>Prioridade, a mais urgente primeiro</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Projeto</translation>
    </message>
    <message>
      <source>Projects and street files</source>
      <translation>Projetos e arquivos de ruas</translation>
    </message>
    <message>
      <source>Proposal</source>
      <translation>Proposta</translation>
    </message>
    <message>
      <source>Proposed duties</source>
      <translation>Escala proposta</translation>
    </message>
    <message>
      <source>Put a kept plan on the map</source>
      <translation>Pôr no mapa um plano guardado</translation>
    </message>
    <message>
      <source>Put more units on duty, or agree on easier targets.</source>
      <translation>Ponha mais unidades de serviço, ou combine metas mais fáceis.</translation>
    </message>
    <message>
      <source>Put units on duty that may answer every priority, or ease the reserve.</source>
      <translation>Ponha de serviço unidades que possam atender todas as prioridades, ou reduza a reserva.</translation>
    </message>
    <message>
      <source>Railway</source>
      <translation>Ferrovia</translation>
    </message>
    <message>
      <source>Raise the highest workload allowed to {share:.0%}</source>
      <translation>Aumentar a carga máxima permitida para {share:.0%}</translation>
    </message>
    <message>
      <source>Raise the travel-time target to {minutes:g} min</source>
      <translation>Aumentar a meta de deslocamento para {minutes:g} min</translation>
    </message>
    <message>
      <source>Ramp {position}</source>
      <translation>Alça de acesso, {position}</translation>
    </message>
    <message>
      <source>Ranking the moves…</source>
      <translation>Ordenando as mudanças…</translation>
    </message>
    <message>
      <source>Re&amp;move the selected unit</source>
      <translation>Re&amp;mover a unidade selecionada</translation>
    </message>
    <message>
      <source>Read as</source>
      <translation>Lido como</translation>
    </message>
    <message>
      <source>Read as one log: {names}.</source>
      <translation>Lidos como um só registro: {names}.</translation>
    </message>
    <message>
      <source>Read as {unit}, “{heading}” gives a typical {minutes:,.1f} min on scene. Read as {other_unit}, it gives {other:,.1f} min.</source>
      <translation>Lida em {unit}, “{heading}” dá um tempo típico de {minutes:,.1f} min no local. Lida em {other_unit}, dá {other:,.1f} min.</translation>
    </message>
    <message>
      <source>Read the file again</source>
      <translation>Ler o arquivo de novo</translation>
    </message>
    <message>
      <source>Reading again starts a new project, as the corners may change.</source>
      <translation>Ler de novo inicia um novo projeto, pois as esquinas podem mudar.</translation>
    </message>
    <message>
      <source>Reading the calls</source>
      <translation>Lendo as chamadas</translation>
    </message>
    <message>
      <source>Reading the corners</source>
      <translation>Lendo as esquinas</translation>
    </message>
    <message>
      <source>Reading the streets</source>
      <translation>Lendo as ruas</translation>
    </message>
    <message>
      <source>Reading the tours from the log…</source>
      <translation>Lendo os turnos do registro…</translation>
    </message>
    <message>
      <source>Recent &amp;files</source>
      <translation>Arquivos rece&amp;ntes</translation>
    </message>
    <message>
      <source>Records loaded: {n:,}. They are scaled to the mean time on scene.</source>
      <translation>Registros carregados: {n:,}. São ajustados ao tempo médio no local.</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>Recuperar</translation>
    </message>
    <message>
      <source>Red: left out for cars. Thick blue: drawn twice. Rings: gaps that were closed. Squares: dead ends just short of a street.</source>
      <translation>Vermelho: excluído para veículos. Azul grosso: desenhado duas vezes. Círculos: falhas fechadas. Quadrados: ruas sem saída que quase chegam a outra.</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Refazer</translation>
    </message>
    <message>
      <source>Redraw the beats, and post the units as the map shows.</source>
      <translation>Redesenhe os setores e posicione as unidades como mostra o mapa.</translation>
    </message>
    <message>
      <source>Reliability</source>
      <translation>Confiabilidade</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Remover</translation>
    </message>
    <message>
      <source>Remove a break</source>
      <translation>Remover um intervalo</translation>
    </message>
    <message>
      <source>Remove a tour</source>
      <translation>Remover um turno</translation>
    </message>
    <message>
      <source>Remove an event</source>
      <translation>Remover um evento</translation>
    </message>
    <message>
      <source>Remove from the map</source>
      <translation>Remover do mapa</translation>
    </message>
    <message>
      <source>Remove the beats</source>
      <translation>Remover os setores</translation>
    </message>
    <message>
      <source>Remove the painting</source>
      <translation>Remover a pintura</translation>
    </message>
    <message>
      <source>Remove this forbidden area</source>
      <translation>Remover esta área proibida</translation>
    </message>
    <message>
      <source>Remove {unit}</source>
      <translation>Remover {unit}</translation>
    </message>
    <message>
      <source>Rename a plan</source>
      <translation>Renomear um plano</translation>
    </message>
    <message>
      <source>Rename a tour</source>
      <translation>Renomear um turno</translation>
    </message>
    <message>
      <source>Rename {unit}</source>
      <translation>Renomear {unit}</translation>
    </message>
    <message>
      <source>Reopen a street</source>
      <translation>Reabrir uma rua</translation>
    </message>
    <message>
      <source>Reopen all of {street}</source>
      <translation>Reabrir toda a {street}</translation>
    </message>
    <message>
      <source>Reopen all streets</source>
      <translation>Reabrir todas as ruas</translation>
    </message>
    <message>
      <source>Reopen this block</source>
      <translation>Reabrir esta quadra</translation>
    </message>
    <message>
      <source>Replace it</source>
      <translation>Substituí-lo</translation>
    </message>
    <message>
      <source>Replay</source>
      <translation>Reprodução</translation>
    </message>
    <message>
      <source>Replaying the calls…</source>
      <translation>Reproduzindo as chamadas…</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Relatório</translation>
    </message>
    <message>
      <source>Report set-&amp;up…</source>
      <translation>Confi&amp;gurar o relatório…</translation>
    </message>
    <message>
      <source>Report set-up</source>
      <translation>Configurar o relatório</translation>
    </message>
    <message>
      <source>Report set-up…</source>
      <translation>Configurar o relatório…</translation>
    </message>
    <message>
      <source>Reset the places</source>
      <translation>Redefinir os locais</translation>
    </message>
    <message>
      <source>Response</source>
      <translation>Resposta</translation>
    </message>
    <message>
      <source>Response (min)</source>
      <translation>Resposta (min)</translation>
    </message>
    <message>
      <source>Response by priority</source>
      <translation>Resposta por prioridade</translation>
    </message>
    <message>
      <source>Response is the time until a unit is sent, which is call handling and any wait for a free unit, plus its travel. Nine calls in ten get a response within the last figure.</source>
      <translation>A resposta é o tempo até o envio de uma unidade (triagem e eventual espera por unidade livre) mais o deslocamento dela. Nove em dez chamadas têm resposta dentro do último valor.</translation>
    </message>
    <message>
      <source>Response is {change:.1f} min quicker than before.</source>
      <translation>A resposta está {change:.1f} min mais rápida que antes.</translation>
    </message>
    <message>
      <source>Response is {change:.1f} min slower than before.</source>
      <translation>A resposta está {change:.1f} min mais lenta que antes.</translation>
    </message>
    <message>
      <source>Response over the whole week</source>
      <translation>Resposta na semana inteira</translation>
    </message>
    <message>
      <source>Response runs from the call until the first unit arrives.</source>
      <translation>A resposta vai da chamada até a chegada da primeira unidade.</translation>
    </message>
    <message>
      <source>Response target</source>
      <translation>Meta de resposta</translation>
    </message>
    <message>
      <source>Response today</source>
      <translation>Resposta atual</translation>
    </message>
    <message>
      <source>Response, overtime and workload</source>
      <translation>Resposta, horas extras e carga de trabalho</translation>
    </message>
    <message>
      <source>Response, priority {name}</source>
      <translation>Resposta, prioridade {name}</translation>
    </message>
    <message>
      <source>Response: {changes}.</source>
      <translation>Resposta: {changes}.</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Cumpre</translation>
    </message>
    <message>
      <source>Results by district</source>
      <translation>Resultados por distrito</translation>
    </message>
    <message>
      <source>Review the plan…</source>
      <translation>Avaliar o plano…</translation>
    </message>
    <message>
      <source>Rings are hot spots and added places. Letters are this round's stops.</source>
      <translation>Os anéis são pontos quentes e locais adicionados. As letras são as paradas desta ronda.</translation>
    </message>
    <message>
      <source>Road speeds</source>
      <translation>Velocidade da via</translation>
    </message>
    <message>
      <source>Robbery</source>
      <translation>Roubo</translation>
    </message>
    <message>
      <source>Roll call</source>
      <translation>Lista de presença</translation>
    </message>
    <message>
      <source>Roll call…</source>
      <translation>Lista de presença…</translation>
    </message>
    <message>
      <source>Rota</source>
      <translation>Rodízio</translation>
    </message>
    <message>
      <source>Rough estimate, not yet checked</source>
      <translation>Estimativa aproximada, ainda não verificada</translation>
    </message>
    <message>
      <source>Rough, as in the paper</source>
      <translation>Grosseira, como no artigo</translation>
    </message>
    <message>
      <source>Round</source>
      <translation>Ronda</translation>
    </message>
    <message>
      <source>Round {number}: {minutes:.0f} min, {length}</source>
      <translation>Ronda {number}: {minutes:.0f} min, {length}</translation>
    </message>
    <message>
      <source>Rounds for each unit</source>
      <translation>Rondas por unidade</translation>
    </message>
    <message>
      <source>Rounds start from the units' posts. Find or give a plan first.</source>
      <translation>As rondas partem dos postos das unidades. Encontre ou informe um plano primeiro.</translation>
    </message>
    <message>
      <source>Routine</source>
      <translation>Rotina</translation>
    </message>
    <message>
      <source>Routine notes on the files:</source>
      <translation>Notas de rotina sobre os arquivos:</translation>
    </message>
    <message>
      <source>Rows in the call log</source>
      <translation>Linhas no registro de chamadas</translation>
    </message>
    <message>
      <source>Rows in the made-up call log</source>
      <translation>Linhas no registro de chamadas fictício</translation>
    </message>
    <message>
      <source>Rows whose two coordinates were swapped, and were put right: {n:,}.</source>
      <translation>Linhas com as duas coordenadas trocadas, que foram corrigidas: {n:,}.</translation>
    </message>
    <message>
      <source>Rows with a unit but no call of their own, taken as further units of the call above: {n:,}.</source>
      <translation>Linhas com unidade mas sem chamada própria, lidas como outras unidades da chamada acima: {n:,}.</translation>
    </message>
    <message>
      <source>Rows with coordinates in a different system, which could not be found: {n:,}. They count in the rate, but are not on the map.</source>
      <translation>Linhas com coordenadas em outro sistema, que não foi identificado: {n:,}. Elas contam na taxa, mas não estão no mapa.</translation>
    </message>
    <message>
      <source>Rows with coordinates in a second system, read as {crs}: {n:,}.</source>
      <translation>Linhas com coordenadas em um segundo sistema, lidas como {crs}: {n:,}.</translation>
    </message>
    <message>
      <source>Rules</source>
      <translation>Regras</translation>
    </message>
    <message>
      <source>Rules by &amp;unit type…</source>
      <translation>Regras por tipo de &amp;unidade…</translation>
    </message>
    <message>
      <source>Rules for posts</source>
      <translation>Regras para os postos</translation>
    </message>
    <message>
      <source>S&amp;treets</source>
      <translation>R&amp;uas</translation>
    </message>
    <message>
      <source>Sample: its calls, tours, posts and record are made up</source>
      <translation>Exemplo: chamadas, turnos, postos e histórico fictícios</translation>
    </message>
    <message>
      <source>Sat</source>
      <translation>Sáb</translation>
    </message>
    <message>
      <source>Save &amp;as…</source>
      <translation>Salvar co&amp;mo…</translation>
    </message>
    <message>
      <source>Save as PDF…</source>
      <translation>Salvar em PDF…</translation>
    </message>
    <message>
      <source>Save it there again</source>
      <translation>Salvar lá de novo</translation>
    </message>
    <message>
      <source>Save the changes to “{title}”?</source>
      <translation>Salvar as alterações em “{title}”?</translation>
    </message>
    <message>
      <source>Save the duty table</source>
      <translation>Salvar a escala de serviço</translation>
    </message>
    <message>
      <source>Save the duty table…</source>
      <translation>Salvar a escala de serviço…</translation>
    </message>
    <message>
      <source>Save the project</source>
      <translation>Salvar o projeto</translation>
    </message>
    <message>
      <source>Save the report</source>
      <translation>Salvar o relatório</translation>
    </message>
    <message>
      <source>Save the report as P&amp;DF…</source>
      <translation>Salvar o relatório em P&amp;DF…</translation>
    </message>
    <message>
      <source>Save under another name…</source>
      <translation>Salvar com outro nome…</translation>
    </message>
    <message>
      <source>Saved sections</source>
      <translation>Seções salvas</translation>
    </message>
    <message>
      <source>Saved “{file}”.</source>
      <translation>“{file}” foi salvo.</translation>
    </message>
    <message>
      <source>Saved “{name}”.</source>
      <translation>“{name}” foi salvo.</translation>
    </message>
    <message>
      <source>Say where the extra calls of “{name}” arise.</source>
      <translation>Informe onde surgem as chamadas extras de “{name}”.</translation>
    </message>
    <message>
      <source>Say where units stand now. Every new plan is then compared with that.</source>
      <translation>Informe onde as unidades ficam hoje. Todo plano novo será comparado com isso.</translation>
    </message>
    <message>
      <source>Say who is absent, and see who should move.</source>
      <translation>Diga quem está ausente e veja quem deve mudar de posto.</translation>
    </message>
    <message>
      <source>Say who is on duty</source>
      <translation>Informar quem está de serviço</translation>
    </message>
    <message>
      <source>Say who works when. A duty table can give the posts too.</source>
      <translation>Informe quem trabalha quando. Uma escala de serviço pode dar também os postos.</translation>
    </message>
    <message>
      <source>Scatter in travel times</source>
      <translation>Variação nos tempos de deslocamento</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Busca</translation>
    </message>
    <message>
      <source>Searched for {s:.1f} s.</source>
      <translation>Busca de {s:.1f} s.</translation>
    </message>
    <message>
      <source>Searching for a plan with each number of units…</source>
      <translation>Buscando um plano para cada número de unidades…</translation>
    </message>
    <message>
      <source>Searching for tours</source>
      <translation>Buscando turnos</translation>
    </message>
    <message>
      <source>Searching for tours of {hours:g} hours</source>
      <translation>Buscando turnos de {hours:g} horas</translation>
    </message>
    <message>
      <source>See “patrolcube fit --from {day}”.</source>
      <translation>Veja “patrolcube fit --from {day}”.</translation>
    </message>
    <message>
      <source>See “patrolcube fit --help”.</source>
      <translation>Veja “patrolcube fit --help”.</translation>
    </message>
    <message>
      <source>See “patrolcube inspect”.</source>
      <translation>Veja “patrolcube inspect”.</translation>
    </message>
    <message>
      <source>See “patrolcube review”.</source>
      <translation>Veja “patrolcube review”.</translation>
    </message>
    <message>
      <source>See “patrolcube week --help”.</source>
      <translation>Veja “patrolcube week --help”.</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Semente</translation>
    </message>
    <message>
      <source>Select types, and say what they count as. Only calls from the public are demand.</source>
      <translation>Selecione tipos e diga como contam. Só as chamadas do público são demanda.</translation>
    </message>
    <message>
      <source>Send first</source>
      <translation>Enviar primeiro</translation>
    </message>
    <message>
      <source>Send {unit} to {place}.</source>
      <translation>Envie {unit} para {place}.</translation>
    </message>
    <message>
      <source>Sending the beat's own unit first, mean travel is {own_min:.2f} min, and {own:.0%} of calls get their own unit. Sending the nearest, it is {nearest_min:.2f} min, and {nearest:.0%} do.</source>
      <translation>Enviando primeiro a unidade do setor, o deslocamento médio é de {own_min:.2f} min, e ela atende {own:.0%} das chamadas. Enviando a mais próxima, é de {nearest_min:.2f} min, e a do setor atende {nearest:.0%}.</translation>
    </message>
    <message>
      <source>Set or moved by hand</source>
      <translation>Definidos ou movidos à mão</translation>
    </message>
    <message>
      <source>Set the o&amp;utskirts apart</source>
      <translation>&amp;Separar os arredores</translation>
    </message>
    <message>
      <source>Set your question at the left, and press “Work it out”.

You get tours, officers, cost and a rota, beside today's.
Your tours change only if you choose to use these.</source>
      <translation>Defina sua pergunta à esquerda e pressione “Calcular”.

Você recebe turnos, policiais, custo e um rodízio, ao lado dos atuais.
Seus turnos só mudam se você decidir usar estes.</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Ajustes</translation>
    </message>
    <message>
      <source>Share of calls</source>
      <translation>Parcela das chamadas</translation>
    </message>
    <message>
      <source>Share of time on calls (%)</source>
      <translation>Parcela do tempo em chamadas (%)</translation>
    </message>
    <message>
      <source>Share of workload</source>
      <translation>Parcela da carga</translation>
    </message>
    <message>
      <source>Shift</source>
      <translation>Turno</translation>
    </message>
    <message>
      <source>Shift: {shift}</source>
      <translation>Turno: {shift}</translation>
    </message>
    <message>
      <source>Shifts</source>
      <translation>Turnos</translation>
    </message>
    <message>
      <source>Short delays, a backup for half the urgent calls, and 15% on other duties.</source>
      <translation>Demoras curtas, apoio em metade das chamadas urgentes e 15% em outras tarefas.</translation>
    </message>
    <message>
      <source>Shortcuts</source>
      <translation>Atalhos</translation>
    </message>
    <message>
      <source>Should they be in this town?</source>
      <translation>Elas deveriam estar nesta cidade?</translation>
    </message>
    <message>
      <source>Show the &amp;skipped steps again</source>
      <translation>Mostrar de novo os &amp;passos pulados</translation>
    </message>
    <message>
      <source>Show them on the map</source>
      <translation>Exibi-las no mapa</translation>
    </message>
    <message>
      <source>Show today's beats</source>
      <translation>Mostrar os setores atuais</translation>
    </message>
    <message>
      <source>Sickness, injury and light duties, for the average officer.</source>
      <translation>Doença, lesão e serviço com restrições, em média por policial.</translation>
    </message>
    <message>
      <source>Simulated for {weeks:,} weeks.</source>
      <translation>Simulação de {weeks:,} semanas.</translation>
    </message>
    <message>
      <source>Simulating the week…</source>
      <translation>Simulando a semana…</translation>
    </message>
    <message>
      <source>Since {day} your log shows a mean response of {after:.1f} min for priority {name}, not the {expected:.1f} forecast. Review the plan before you act on these figures.</source>
      <translation>Desde {day}, seu registro mostra resposta média de {after:.1f} min na prioridade {name}, e não os {expected:.1f} previstos. Avalie o plano antes de agir com base nestes números.</translation>
    </message>
    <message>
      <source>Since {day} your log shows a mean response of {after:.1f} min, against {expected:.1f} before. These figures do not allow for that: fit the model to the new weeks.</source>
      <translation>Desde {day}, seu registro mostra resposta média de {after:.1f} min, contra {expected:.1f} antes. Estes números não levam isso em conta: ajuste o modelo às novas semanas.</translation>
    </message>
    <message>
      <source>Since {day} your log shows a mean response of {after:.1f} min, not the {expected:.1f} forecast. Review the plan before you act on these figures.</source>
      <translation>Desde {day}, seu registro mostra resposta média de {after:.1f} min, e não os {expected:.1f} previstos. Avalie o plano antes de agir com base nestes números.</translation>
    </message>
    <message>
      <source>Smoothing</source>
      <translation>Suavização</translation>
    </message>
    <message>
      <source>So far: {hours:,.0f} unit-hours a week, mean response {response}</source>
      <translation>Até agora: {hours:,.0f} horas-unidade por semana, resposta média {response}</translation>
    </message>
    <message>
      <source>Some coordinates lie nowhere on Earth when read as “{crs}”. Name the coordinate system that the file uses.</source>
      <translation>Algumas coordenadas não caem na Terra quando lidas como “{crs}”. Indique o sistema de coordenadas do arquivo.</translation>
    </message>
    <message>
      <source>Some of these units are only assumed. Say who is on duty in each tour.</source>
      <translation>Algumas destas unidades são só uma suposição. Informe quem está de serviço em cada turno.</translation>
    </message>
    <message>
      <source>Some shifts overlap. Find posts for all of them together, so that each fills the others' gaps? With No, each is planned as if it were alone.</source>
      <translation>Alguns turnos se sobrepõem. Encontrar postos para todos em conjunto, para que um cubra as lacunas dos outros? Com Não, cada um é planejado como se fosse o único.</translation>
    </message>
    <message>
      <source>Some units have no post. Finding the standing plan first…</source>
      <translation>Algumas unidades não têm posto. Buscando primeiro o plano permanente…</translation>
    </message>
    <message>
      <source>Some units of “{tour}” have no post, so the figures leave them out. Post them with --optimise.</source>
      <translation>Algumas unidades de “{tour}” não têm posto, por isso ficam fora dos números. Posicione-as com --optimise.</translation>
    </message>
    <message>
      <source>Some values of “{heading}” may be people's names, so numbers are kept instead (values: {n:,}). To keep a real call sign, first give it to a unit type.</source>
      <translation>Alguns valores de “{heading}” podem ser nomes de pessoas; por isso são guardados números no lugar (valores: {n:,}). Para manter um prefixo verdadeiro, atribua-o antes a um tipo de unidade.</translation>
    </message>
    <message>
      <source>Somewhere along a long street (counted in the rate)</source>
      <translation>Em algum ponto de uma rua longa (conta na taxa)</translation>
    </message>
    <message>
      <source>Sought: the fewest unit-hours that meet the targets in every hour.</source>
      <translation>Objetivo: o mínimo de horas-unidade que cumpra as metas em cada hora.</translation>
    </message>
    <message>
      <source>Sought: the fewest unit-hours that meet the targets over each day.</source>
      <translation>Objetivo: o mínimo de horas-unidade que cumpra as metas no conjunto de cada dia.</translation>
    </message>
    <message>
      <source>Sought: the fewest unit-hours that meet the targets over the week.</source>
      <translation>Objetivo: o mínimo de horas-unidade que cumpra as metas no conjunto da semana.</translation>
    </message>
    <message>
      <source>Sought: the quickest response from {hours:,.0f} unit-hours a week.</source>
      <translation>Objetivo: a resposta mais rápida com {hours:,.0f} horas-unidade por semana.</translation>
    </message>
    <message>
      <source>Sought: the quickest response from {n:,} officers.</source>
      <translation>Objetivo: a resposta mais rápida com {n:,} policiais.</translation>
    </message>
    <message>
      <source>Spare lines allowed</source>
      <translation>Linhas extras permitidas</translation>
    </message>
    <message>
      <source>Speed (km/h)</source>
      <translation>Velocidade (km/h)</translation>
    </message>
    <message>
      <source>Speed (mph)</source>
      <translation>Velocidade (mph)</translation>
    </message>
    <message>
      <source>Speed factor</source>
      <translation>Fator de velocidade</translation>
    </message>
    <message>
      <source>Speed limit</source>
      <translation>Limite de velocidade</translation>
    </message>
    <message>
      <source>Speed, against the usual</source>
      <translation>Velocidade, em relação à usual</translation>
    </message>
    <message>
      <source>Speeds with no unit are in miles an hour</source>
      <translation>Velocidades sem unidade estão em milhas por hora</translation>
    </message>
    <message>
      <source>Speeds with no unit were read as miles an hour.</source>
      <translation>Velocidades sem unidade foram lidas em milhas por hora.</translation>
    </message>
    <message>
      <source>Split into pieces: {beats}.</source>
      <translation>Dividido em partes: {beats}.</translation>
    </message>
    <message>
      <source>Spread calls &amp;evenly along the streets</source>
      <translation>Distribuir as chamadas por i&amp;gual pelas ruas</translation>
    </message>
    <message>
      <source>Spread calls by area</source>
      <translation>Distribuir as chamadas por área</translation>
    </message>
    <message>
      <source>Spread calls by counts or p&amp;opulation…</source>
      <translation>Distribuir as chamadas por contagens ou p&amp;opulação…</translation>
    </message>
    <message>
      <source>Spread calls evenly</source>
      <translation>Distribuir as chamadas por igual</translation>
    </message>
    <message>
      <source>Spread of time on scene</source>
      <translation>Variação do tempo no local</translation>
    </message>
    <message>
      <source>Spreads each call about {length} along the streets.</source>
      <translation>Espalha cada chamada por cerca de {length} pelas ruas.</translation>
    </message>
    <message>
      <source>Spreads each call along the streets.</source>
      <translation>Espalha cada chamada pelas ruas.</translation>
    </message>
    <message>
      <source>Stagger</source>
      <translation>Revezar</translation>
    </message>
    <message>
      <source>Stagger the breaks</source>
      <translation>Revezar os intervalos</translation>
    </message>
    <message>
      <source>Start delay</source>
      <translation>Demora na saída</translation>
    </message>
    <message>
      <source>Start from the beats on the map</source>
      <translation>Partir dos setores do mapa</translation>
    </message>
    <message>
      <source>Start from today's beats</source>
      <translation>Partir dos setores atuais</translation>
    </message>
    <message>
      <source>Start times, at most</source>
      <translation>Horários de início, máx.</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Batalhão</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Passo</translation>
    </message>
    <message>
      <source>Step by step</source>
      <translation>Passo a passo</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>Passos</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Parar</translation>
    </message>
    <message>
      <source>Stop at</source>
      <translation>Parada em</translation>
    </message>
    <message>
      <source>Stopped early. A full search may find better beats.</source>
      <translation>Interrompido. Uma busca completa pode achar setores melhores.</translation>
    </message>
    <message>
      <source>Stops</source>
      <translation>Paradas</translation>
    </message>
    <message>
      <source>Stops of 10 to 15 minutes deter the most for the time spent.</source>
      <translation>Paradas de 10 a 15 minutos são as que mais inibem o crime pelo tempo gasto.</translation>
    </message>
    <message>
      <source>Stray cells outside the table in “{file}” were passed over.</source>
      <translation>Células soltas fora da tabela em “{file}” foram ignoradas.</translation>
    </message>
    <message>
      <source>Street</source>
      <translation>Rua</translation>
    </message>
    <message>
      <source>Street blocks, unless you open your station's reporting zones.</source>
      <translation>Quarteirões, a menos que você abra as suas zonas de registro.</translation>
    </message>
    <message>
      <source>Street name</source>
      <translation>Nome da rua</translation>
    </message>
    <message>
      <source>Street segments</source>
      <translation>Trechos de rua</translation>
    </message>
    <message>
      <source>Streets</source>
      <translation>Ruas</translation>
    </message>
    <message>
      <source>Streets closed to vehicles</source>
      <translation>Ruas interditadas para veículos</translation>
    </message>
    <message>
      <source>Streets drawn twice ({length}) count once.</source>
      <translation>Ruas desenhadas duas vezes ({length}) contam uma só.</translation>
    </message>
    <message>
      <source>Streets in hot spots</source>
      <translation>Ruas em pontos quentes</translation>
    </message>
    <message>
      <source>Streets {osm}. Population from AequilibraE’s Coquimbo model.</source>
      <translation>Ruas {osm}. População do modelo de Coquimbo do AequilibraE.</translation>
    </message>
    <message>
      <source>Streets: {file}</source>
      <translation>Ruas: {file}</translation>
    </message>
    <message>
      <source>Such as DDNN----</source>
      <translation>Como DDNN----</translation>
    </message>
    <message>
      <source>Sun</source>
      <translation>Dom</translation>
    </message>
    <message>
      <source>Supervisors and desk staff are not counted.</source>
      <translation>Supervisores e pessoal de serviço interno não são contados.</translation>
    </message>
    <message>
      <source>Suspicious person</source>
      <translation>Pessoa suspeita</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tabelas</translation>
    </message>
    <message>
      <source>Take all {n} steps.</source>
      <translation>Dê todos os {n} passos.</translation>
    </message>
    <message>
      <source>Take off the list of posts</source>
      <translation>Retirar da lista de postos</translation>
    </message>
    <message>
      <source>Take the first step of {total}.</source>
      <translation>Dê o primeiro passo de {total}.</translation>
    </message>
    <message>
      <source>Take the first steps</source>
      <translation>Dar os primeiros passos</translation>
    </message>
    <message>
      <source>Take the first {n} steps of {total}.</source>
      <translation>Dê os primeiros {n} passos de {total}.</translation>
    </message>
    <message>
      <source>Take the tours from the log</source>
      <translation>Obter os turnos do registro</translation>
    </message>
    <message>
      <source>Take the {n} step.</source>
      <translation>Dê {n} passo, o único.</translation>
    </message>
    <message>
      <source>Take them up with “patrolcube week --duties log”.</source>
      <translation>Adote-os com “patrolcube week --duties log”.</translation>
    </message>
    <message>
      <source>Take these steps</source>
      <translation>Dar estes passos</translation>
    </message>
    <message>
      <source>Take {unit} off duty.</source>
      <translation>Retire {unit} de serviço.</translation>
    </message>
    <message>
      <source>Taken as officers' own activity, and so not as demand: {types}. To change that, mark the call types (--call-type).</source>
      <translation>Tratados como atividade própria dos policiais, e não como demanda: {types}. Para mudar isso, marque os tipos de chamada (--call-type).</translation>
    </message>
    <message>
      <source>Tar&amp;gets</source>
      <translation>&amp;Metas</translation>
    </message>
    <message>
      <source>Target</source>
      <translation>Meta</translation>
    </message>
    <message>
      <source>Targets</source>
      <translation>Metas</translation>
    </message>
    <message>
      <source>Tasks</source>
      <translation>Tarefas</translation>
    </message>
    <message>
      <source>Tells a police station where to post its units. With no command, opens the window.</source>
      <translation>Indica a um batalhão de polícia onde posicionar as suas unidades. Sem comando, abre a janela.</translation>
    </message>
    <message>
      <source>Text encoding</source>
      <translation>Codificação do texto</translation>
    </message>
    <message>
      <source>That hour is given twice. Keep one.</source>
      <translation>Essa hora aparece duas vezes. Mantenha uma.</translation>
    </message>
    <message>
      <source>That is beyond the {margin:.2f} min that chance and the fit's own error can explain.</source>
      <translation>Isso passa dos {margin:.2f} min que o acaso e o erro do próprio ajuste podem explicar.</translation>
    </message>
    <message>
      <source>That is not the code of a known coordinate system.</source>
      <translation>Esse não é o código de um sistema de coordenadas conhecido.</translation>
    </message>
    <message>
      <source>That is slower than today: a mean response of {new:.2f} min, against {old:.2f}.</source>
      <translation>É mais lento do que hoje: resposta média de {new:.2f} min, contra {old:.2f}.</translation>
    </message>
    <message>
      <source>That is the whole plan, which is already on the map.</source>
      <translation>Esse é o plano inteiro, que já está no mapa.</translation>
    </message>
    <message>
      <source>That is too few to keep up with the calls.</source>
      <translation>É pouco para dar conta das chamadas.</translation>
    </message>
    <message>
      <source>That longer rota is the one given, and the officers are counted by it.</source>
      <translation>Esse rodízio mais longo é o apresentado, e os policiais são contados por ele.</translation>
    </message>
    <message>
      <source>That meets the targets.</source>
      <translation>Isso cumpre as metas.</translation>
    </message>
    <message>
      <source>That misses a target, which the whole plan meets.</source>
      <translation>Isso deixa de cumprir uma meta que o plano inteiro cumpre.</translation>
    </message>
    <message>
      <source>That outline holds no corner of the area. Draw it round the town.</source>
      <translation>Esse contorno não contém nenhuma esquina da área. Desenhe-o ao redor da cidade.</translation>
    </message>
    <message>
      <source>That place is outside the area. Choose one inside it.</source>
      <translation>Esse local fica fora da área. Escolha um dentro dela.</translation>
    </message>
    <message>
      <source>The --event-… options describe an event. Name it with --event.</source>
      <translation>As opções --event-… descrevem um evento. Dê o nome dele com --event.</translation>
    </message>
    <message>
      <source>The analyst: full study</source>
      <translation>O analista: estudo completo</translation>
    </message>
    <message>
      <source>The area holds no corner that has calls. Choose another area.</source>
      <translation>A área não contém esquina com chamadas. Escolha outra área.</translation>
    </message>
    <message>
      <source>The area holds {inside:,} of {corners:,} corners.</source>
      <translation>A área contém {inside:,} de {corners:,} esquinas.</translation>
    </message>
    <message>
      <source>The areas in this town all count 0. Choose another column.</source>
      <translation>Todas as áreas desta cidade contam 0. Escolha outra coluna.</translation>
    </message>
    <message>
      <source>The areas in “{file}” hold no corner of this town. Check that the file is of the same town, and that it names its coordinate system (a Shapefile needs its .prj).</source>
      <translation>As áreas de “{file}” não contêm nenhuma esquina desta cidade. Confira se o arquivo é da mesma cidade e se indica o sistema de coordenadas (um Shapefile precisa do .prj).</translation>
    </message>
    <message>
      <source>The balance</source>
      <translation>O equilíbrio</translation>
    </message>
    <message>
      <source>The beat of {unit} has {own:.1%} of all calls. About {outside:.0%} of those that it answers are outside its beat. Backed up by: {backups}.</source>
      <translation>O setor de {unit} tem {own:.1%} de todas as chamadas. Cerca de {outside:.0%} das que atende ficam fora do seu setor. Apoio de: {backups}.</translation>
    </message>
    <message>
      <source>The beat “{name}” holds no corner of this town. Take it out of the file, or give the posts as a table.</source>
      <translation>O setor “{name}” não contém esquina desta cidade. Retire-o do arquivo, ou informe os postos em uma tabela.</translation>
    </message>
    <message>
      <source>The beat's own unit</source>
      <translation>A unidade do próprio setor</translation>
    </message>
    <message>
      <source>The beats are fixed. They decide where units are posted, but not who is sent.</source>
      <translation>Os setores são fixos. Eles decidem onde as unidades ficam postadas, mas não quem é enviado.</translation>
    </message>
    <message>
      <source>The beats do not fit their zones or these streets. Design them again.</source>
      <translation>Os setores não correspondem às suas zonas ou a estas ruas. Desenhe-os de novo.</translation>
    </message>
    <message>
      <source>The best from what we have</source>
      <translation>O melhor com o que temos</translation>
    </message>
    <message>
      <source>The best plan so far (%), with targets dashed</source>
      <translation>O melhor plano até agora (%), metas tracejadas</translation>
    </message>
    <message>
      <source>The break is due at</source>
      <translation>Hora prevista do intervalo</translation>
    </message>
    <message>
      <source>The break of {minutes:g} min at {time} lies outside its tour ({hours}). Move it.</source>
      <translation>O intervalo de {minutes:g} min às {time} fica fora do seu turno ({hours}). Mova-o.</translation>
    </message>
    <message>
      <source>The break of {unit} lies outside its tour. Move it.</source>
      <translation>O intervalo de {unit} fica fora do seu turno. Mova-o.</translation>
    </message>
    <message>
      <source>The calculation did not settle, so these figures are rough.</source>
      <translation>O cálculo não se estabilizou; estes números são imprecisos.</translation>
    </message>
    <message>
      <source>The call log belongs to other streets. Import the calls again.</source>
      <translation>O registro de chamadas é de outras ruas. Importe as chamadas de novo.</translation>
    </message>
    <message>
      <source>The call log does not span this shift's hours. Enter its calls per hour.</source>
      <translation>O registro não abrange o horário deste turno. Informe as chamadas por hora.</translation>
    </message>
    <message>
      <source>The call log has no times of day, so it cannot tell the shifts apart.</source>
      <translation>O registro não tem horários, e por isso não distingue os turnos.</translation>
    </message>
    <message>
      <source>The call log is damaged. Import the calls again.</source>
      <translation>O registro de chamadas está danificado. Importe as chamadas de novo.</translation>
    </message>
    <message>
      <source>The call log is too thin for this many units, so the figures may flatter the plan. Calls with a place: {calls:,}, where {needed:,} are needed. Import a longer log.</source>
      <translation>O registro de chamadas é pequeno demais para tantas unidades, e os números podem fazer o plano parecer melhor do que é. Chamadas com local: {calls:,}, quando são necessárias {needed:,}. Importe um registro mais longo.</translation>
    </message>
    <message>
      <source>The call log says where calls arise. --demand-areas only stands in for it.</source>
      <translation>O registro de chamadas diz onde elas surgem. --demand-areas só serve na falta dele.</translation>
    </message>
    <message>
      <source>The call signs in the log show these tours. OK puts the ticked ones in place of yours. A log shows no breaks: add those afterwards.</source>
      <translation>Os prefixos do registro mostram estes turnos. OK põe os marcados no lugar dos seus. O registro não mostra intervalos: adicione-os depois.</translation>
    </message>
    <message>
      <source>The calls are dated by “{heading}”. Its heading does not say what time that is, so check that it is when they came.</source>
      <translation>As chamadas são datadas por “{heading}”. O cabeçalho não diz que horário é esse; confira se é o de entrada das chamadas.</translation>
    </message>
    <message>
      <source>The calls are forgotten. The call rate, time on scene and priorities stay as set.</source>
      <translation>As chamadas foram esquecidas. A taxa, o tempo no local e as prioridades ficam como estão.</translation>
    </message>
    <message>
      <source>The calls are made up, and are no real station's.</source>
      <translation>As chamadas são fictícias, e não de um batalhão real.</translation>
    </message>
    <message>
      <source>The calls cannot be read yet.</source>
      <translation>As chamadas ainda não podem ser lidas.</translation>
    </message>
    <message>
      <source>The calls have changed. Fit the model to the new weeks, optimise again, and check how many units they need.</source>
      <translation>As chamadas mudaram. Ajuste o modelo às novas semanas, otimize de novo e confira quantas unidades elas exigem.</translation>
    </message>
    <message>
      <source>The calls of each hour come from a table of rates.</source>
      <translation>As chamadas de cada hora vêm de uma tabela de taxas.</translation>
    </message>
    <message>
      <source>The calls of each hour come from the call log.</source>
      <translation>As chamadas de cada hora vêm do registro de chamadas.</translation>
    </message>
    <message>
      <source>The calls of each hour follow a typical week. That is an assumption: import a call log to use the station's own.</source>
      <translation>As chamadas de cada hora seguem uma semana típica. É uma suposição: importe um registro de chamadas para usar as do próprio batalhão.</translation>
    </message>
    <message>
      <source>The calls of “{event}” are outside the area, and left out.</source>
      <translation>As chamadas de “{event}” estão fora da área, e não são contadas.</translation>
    </message>
    <message>
      <source>The calls were timed by “{used}”, but “{other}” is over an hour earlier in {share:.0%} of the rows.</source>
      <translation>O horário das chamadas veio de “{used}”, mas “{other}” é mais de uma hora anterior em {share:.0%} das linhas.</translation>
    </message>
    <message>
      <source>The calls were timed by “{used}”, whose heading does not say what time that is. “{close}” typically follows it by {minutes:,.0f} min.</source>
      <translation>O horário das chamadas veio de “{used}”, cujo cabeçalho não diz que horário é esse. “{close}” costuma vir {minutes:,.0f} min depois.</translation>
    </message>
    <message>
      <source>The ceiling on time spent on calls</source>
      <translation>O teto do tempo em chamadas</translation>
    </message>
    <message>
      <source>The chief: two pages</source>
      <translation>O comando: duas páginas</translation>
    </message>
    <message>
      <source>The column “{heading}” is missing from {names}, and was taken as blank there.</source>
      <translation>A coluna “{heading}” falta em {names}, e ali foi considerada vazia.</translation>
    </message>
    <message>
      <source>The column “{heading}” suggests that other agencies' calls are mixed in. Filter on it to leave them out.</source>
      <translation>A coluna “{heading}” sugere que há chamadas de outros órgãos misturadas. Filtre por ela para deixá-las de fora.</translation>
    </message>
    <message>
      <source>The column “{name}” was not used, as its values were not understood: {values}.</source>
      <translation>A coluna “{name}” não foi usada, pois seus valores não foram entendidos: {values}.</translation>
    </message>
    <message>
      <source>The coordinate system is said to be in metres or feet, but the numbers can only be degrees, and were read as such.</source>
      <translation>O sistema de coordenadas indicado é em metros ou pés, mas os números só podem ser graus, e foram lidos assim.</translation>
    </message>
    <message>
      <source>The coordinates fit the town as {crs}, and were read so.</source>
      <translation>As coordenadas coincidem com a cidade em {crs}, e foram lidas assim.</translation>
    </message>
    <message>
      <source>The corner number of {unit}</source>
      <translation>O número da esquina de {unit}</translation>
    </message>
    <message>
      <source>The crew of {type}</source>
      <translation>O número de policiais por unidade de {type}</translation>
    </message>
    <message>
      <source>The date “{date}” could be day first or month first, and nothing in the file settles it. Say which (--day-first or --month-first).</source>
      <translation>A data “{date}” pode ter o dia ou o mês primeiro, e nada no arquivo resolve a dúvida. Indique qual (--day-first ou --month-first).</translation>
    </message>
    <message>
      <source>The dates were read with the year first, as 25-03-18 for 18 March 2025.</source>
      <translation>As datas foram lidas com o ano primeiro, como 25-03-18 para 18 de março de 2025.</translation>
    </message>
    <message>
      <source>The day (31/12)</source>
      <translation>O dia (31/12)</translation>
    </message>
    <message>
      <source>The day's curves show here once the week is worked out.</source>
      <translation>As curvas do dia aparecem aqui depois de calculada a semana.</translation>
    </message>
    <message>
      <source>The days in a cycle</source>
      <translation>O número de dias do ciclo</translation>
    </message>
    <message>
      <source>The delays, backups and other duties are assumptions that no log has checked.</source>
      <translation>As demoras, os apoios e as outras tarefas são suposições que nenhum registro verificou.</translation>
    </message>
    <message>
      <source>The delays, backups and other duties were fitted to the station's log, and have been changed since.</source>
      <translation>As demoras, os apoios e as outras tarefas foram ajustados ao registro do batalhão, e alterados depois.</translation>
    </message>
    <message>
      <source>The delays, backups and other duties were fitted to the station's log.</source>
      <translation>As demoras, os apoios e as outras tarefas foram ajustados ao registro da unidade policial.</translation>
    </message>
    <message>
      <source>The distance to a corner (metres)</source>
      <translation>A distância até uma esquina (metros)</translation>
    </message>
    <message>
      <source>The download is incomplete, so streets are missing. The server said: “{remark}” Download it again, with a longer timeout or a smaller area.</source>
      <translation>O download está incompleto, por isso faltam ruas. O servidor disse: “{remark}” Baixe de novo, com um tempo limite maior ou uma área menor.</translation>
    </message>
    <message>
      <source>The duties given are kept as the project's tours, and their posts as today's.</source>
      <translation>A escala informada é guardada como os turnos do projeto, e seus postos como os atuais.</translation>
    </message>
    <message>
      <source>The duties were not worked as adopted, so the plan has not had its test. Ask why. Then return to it, or adopt what can really be worked.</source>
      <translation>A escala não foi cumprida como adotada, por isso o plano não foi testado. Pergunte por quê. Depois volte a ele, ou adote o que de fato pode ser cumprido.</translation>
    </message>
    <message>
      <source>The duty table…</source>
      <translation>A escala de serviço…</translation>
    </message>
    <message>
      <source>The effort</source>
      <translation>O esforço</translation>
    </message>
    <message>
      <source>The exact model takes up to {most} units, and here are {units}. Use the simulation (--method simulation).</source>
      <translation>O modelo exato aceita até {most} unidades, e aqui há {units}. Use a simulação (--method simulation).</translation>
    </message>
    <message>
      <source>The fewest found to be as quick as today: {units}.</source>
      <translation>O mínimo encontrado para ser tão rápido quanto hoje: {units}.</translation>
    </message>
    <message>
      <source>The fewest found to meet the targets: {units}.</source>
      <translation>O mínimo encontrado que cumpre as metas: {units}.</translation>
    </message>
    <message>
      <source>The fewest units on duty</source>
      <translation>O mínimo de unidades de serviço</translation>
    </message>
    <message>
      <source>The file</source>
      <translation>O arquivo</translation>
    </message>
    <message>
      <source>The file has {n:,} areas. Tick those that your station answers for.</source>
      <translation>O arquivo tem {n:,} áreas. Marque aquelas pelas quais o seu batalhão responde.</translation>
    </message>
    <message>
      <source>The file lacks {n} point that a street passes through. The street is cut there.</source>
      <translation>Falta no arquivo {n} ponto por onde passa uma rua. A rua foi cortada ali.</translation>
    </message>
    <message>
      <source>The file lacks {n} points that streets pass through. The streets are cut there.</source>
      <translation>Faltam no arquivo {n} pontos por onde passam ruas. As ruas foram cortadas ali.</translation>
    </message>
    <message>
      <source>The file names no coordinate system. It was read as degrees.</source>
      <translation>O arquivo não indica sistema de coordenadas. Foi lido em graus.</translation>
    </message>
    <message>
      <source>The files were read with nothing repaired, assumed or left out.</source>
      <translation>Os arquivos foram lidos sem nada corrigido, presumido ou deixado de fora.</translation>
    </message>
    <message>
      <source>The filter on “{heading}” is not kept for the next export, as that column may hold private text.</source>
      <translation>O filtro em “{heading}” não é guardado para a próxima exportação, pois essa coluna pode conter texto privado.</translation>
    </message>
    <message>
      <source>The first day on which it is worked</source>
      <translation>Primeiro dia em vigor</translation>
    </message>
    <message>
      <source>The first step follows from the roster, a pin, a beat or a rule, and cannot be left out.</source>
      <translation>O primeiro passo decorre do efetivo, de uma unidade fixada, de um setor ou de uma regra, e não pode ser omitido.</translation>
    </message>
    <message>
      <source>The first time on a computer, this takes a little longer.</source>
      <translation>Na primeira vez em um computador, isto demora um pouco mais.</translation>
    </message>
    <message>
      <source>The first {n} steps follow from the roster, pins, beats or rules, and cannot be left out.</source>
      <translation>Os primeiros {n} passos decorrem do efetivo, de unidades fixadas, de setores ou de regras, e não podem ser omitidos.</translation>
    </message>
    <message>
      <source>The fit goes by the log's calls per hour. The project keeps its table of them.</source>
      <translation>O ajuste usa as chamadas por hora do registro. O projeto mantém sua tabela de taxas.</translation>
    </message>
    <message>
      <source>The folder “{folder}” has no {stem}.csv. It needs both nodes.csv and edges.csv.</source>
      <translation>A pasta “{folder}” não tem {stem}.csv. São necessários nodes.csv e edges.csv.</translation>
    </message>
    <message>
      <source>The forecast came from a fit, with real delays. The project's other figures are best cases, and so are quicker until you fit the model to the log.</source>
      <translation>A previsão veio de um ajuste, com demoras reais. Os outros números do projeto são os do melhor caso e, por isso, mais rápidos, até que você ajuste o modelo ao registro.</translation>
    </message>
    <message>
      <source>The forecast came from settings that were not fitted to a log.</source>
      <translation>A previsão veio de configurações que não foram ajustadas a um registro.</translation>
    </message>
    <message>
      <source>The full study lists them all. The first {n} are:</source>
      <translation>O estudo completo lista todas. As {n} primeiras são:</translation>
    </message>
    <message>
      <source>The graph does not name its coordinate system. Give one, as in crs='EPSG:31983'.</source>
      <translation>O grafo não informa seu sistema de coordenadas. Indique um, como em crs='EPSG:31983'.</translation>
    </message>
    <message>
      <source>The greatest risk is “{case}”: calls reached within {minutes:g} min fall from {before} to {after}.</source>
      <translation>O maior risco é “{case}”: as chamadas alcançadas em até {minutes:g} min caem de {before} para {after}.</translation>
    </message>
    <message>
      <source>The greatest risk is “{case}”: mean response rises from {before} to {after}.</source>
      <translation>O maior risco é “{case}”: a resposta média sobe de {before} para {after}.</translation>
    </message>
    <message>
      <source>The greatest risk is “{case}”: some calls get no unit.</source>
      <translation>O maior risco é “{case}”: algumas chamadas ficam sem unidade.</translation>
    </message>
    <message>
      <source>The greatest risk is “{case}”: the queue grows without end.</source>
      <translation>O maior risco é “{case}”: a fila cresce sem fim.</translation>
    </message>
    <message>
      <source>The hardest day: {day}</source>
      <translation>O dia mais difícil: {day}</translation>
    </message>
    <message>
      <source>The hot spots take up at most this share of the length of the streets.</source>
      <translation>Os pontos quentes ocupam no máximo esta parcela da extensão das ruas.</translation>
    </message>
    <message>
      <source>The hour at which a tour begins</source>
      <translation>A hora de início do turno</translation>
    </message>
    <message>
      <source>The least that meets the targets</source>
      <translation>O mínimo que cumpre as metas</translation>
    </message>
    <message>
      <source>The length of a tour (hours)</source>
      <translation>A duração do turno (horas)</translation>
    </message>
    <message>
      <source>The length of the break</source>
      <translation>A duração do intervalo</translation>
    </message>
    <message>
      <source>The lengths add up to {given:.0f} m, but the nodes’ places suggest {measured:.0f} m. The lengths were used as given: check that they are in metres.</source>
      <translation>Os comprimentos somam {given:.0f} m, mas as posições dos nós sugerem {measured:.0f} m. Foram usados como estão: confira se estão em metros.</translation>
    </message>
    <message>
      <source>The lengths fit the nodes’ places only as {unit}, and were read so.</source>
      <translation>Os comprimentos só condizem com as posições dos nós em {unit}, e foram lidos assim.</translation>
    </message>
    <message>
      <source>The line marks the usual guide of 60%.</source>
      <translation>A linha marca a referência usual de 60%.</translation>
    </message>
    <message>
      <source>The log already runs to {last}. If the fit has seen those calls, a review of them flatters the forecast.</source>
      <translation>O registro já vai até {last}. Se o ajuste usou essas chamadas, uma avaliação com elas favorece a previsão.</translation>
    </message>
    <message>
      <source>The log cannot tell these, so they stay as set, and neither the fit nor its test allows for them: {settings}.</source>
      <translation>O registro não revela estes valores, por isso ficam como definidos, e nem o ajuste nem seu teste os levam em conta: {settings}.</translation>
    </message>
    <message>
      <source>The log covers only {hours:.0f} h. Other days of the week may be busier or quieter.</source>
      <translation>O registro cobre só {hours:.0f} h. Outros dias da semana podem ser mais ou menos movimentados.</translation>
    </message>
    <message>
      <source>The log does not list each unit sent, so backups are not fitted.</source>
      <translation>O registro não lista cada unidade enviada; por isso os apoios não são ajustados.</translation>
    </message>
    <message>
      <source>The log gives months but no days, so its hours of the day are not used.</source>
      <translation>O registro traz meses, mas não dias, por isso suas horas do dia não são usadas.</translation>
    </message>
    <message>
      <source>The log gives {mean:.1f} min, over {n:,} calls.</source>
      <translation>O registro dá {mean:.1f} min, em {n:,} chamadas.</translation>
    </message>
    <message>
      <source>The log gives {rate:.2f}.</source>
      <translation>O registro dá {rate:.2f}.</translation>
    </message>
    <message>
      <source>The log has no call signs, so it shows no tours.</source>
      <translation>O registro não tem prefixos, por isso não mostra turnos.</translation>
    </message>
    <message>
      <source>The log has no dates, so the call rate is not taken from it.</source>
      <translation>O registro não tem datas; a taxa de chamadas não vem dele.</translation>
    </message>
    <message>
      <source>The log has no incident numbers, so rows with one time and place are one call.</source>
      <translation>O registro não tem números de ocorrência, por isso linhas com a mesma hora e o mesmo local são uma só chamada.</translation>
    </message>
    <message>
      <source>The log has no priorities, or over {most}, so their mix is not taken from it.</source>
      <translation>O registro não tem prioridades, ou tem mais de {most}; a composição delas não vem dele.</translation>
    </message>
    <message>
      <source>The log has no times of day, so every shift has the same hot spots.</source>
      <translation>O registro não tem horários; por isso todos os turnos têm os mesmos pontos quentes.</translation>
    </message>
    <message>
      <source>The log has too few arrival times to test the fit.</source>
      <translation>O registro tem poucos horários de chegada para testar o ajuste.</translation>
    </message>
    <message>
      <source>The log has too few dispatch times, so handling is not fitted.</source>
      <translation>O registro tem poucos horários de despacho; por isso a triagem não é ajustada.</translation>
    </message>
    <message>
      <source>The log has too few times on scene, or none, so that time is not taken from it.</source>
      <translation>O registro tem poucos tempos no local, ou nenhum; esse tempo não vem dele.</translation>
    </message>
    <message>
      <source>The log has too few times on scene, so they are not fitted.</source>
      <translation>O registro tem poucos tempos no local; por isso eles não são ajustados.</translation>
    </message>
    <message>
      <source>The log has too few travel times, so they are not fitted.</source>
      <translation>O registro tem poucos tempos de deslocamento; por isso eles não são ajustados.</translation>
    </message>
    <message>
      <source>The log has {calls:,} calls from {first} to {last}.</source>
      <translation>O registro tem {calls:,} chamadas de {first} a {last}.</translation>
    </message>
    <message>
      <source>The log has {n:,} gaps without calls, of {days:,.0f} days in all. That time is left out of the call rate.</source>
      <translation>O registro tem {n:,} lacunas sem chamadas, de {days:,.0f} dias ao todo. Esse tempo fica fora da taxa de chamadas.</translation>
    </message>
    <message>
      <source>The log has {n} gap without calls, of {days:,.0f} days. That time is left out of the call rate.</source>
      <translation>O registro tem {n} lacuna sem chamadas, de {days:,.0f} dias. Esse tempo fica fora da taxa de chamadas.</translation>
    </message>
    <message>
      <source>The log holds more work than {n} units could do. Check the roster.</source>
      <translation>O registro contém mais trabalho do que {n} unidades poderiam fazer. Confira a escala.</translation>
    </message>
    <message>
      <source>The log is modelled under the duties in force from {day}, and not under the present tours.</source>
      <translation>O registro é modelado com a escala em vigor a partir de {day}, e não com os turnos atuais.</translation>
    </message>
    <message>
      <source>The log is modelled under today's posts, and not under the present plan.</source>
      <translation>O registro é modelado com os postos atuais, e não com o plano em edição.</translation>
    </message>
    <message>
      <source>The log is quietest at about {hour}:00, so its times were taken as UTC and moved to {zone}.</source>
      <translation>O registro é mais calmo por volta das {hour}:00, por isso os horários foram tomados como UTC e convertidos para {zone}.</translation>
    </message>
    <message>
      <source>The log is quietest at about {hour}:00, where most are quietest before dawn. Check the column taken for the time of day.</source>
      <translation>O registro é mais calmo por volta das {hour}:00, enquanto a maioria é mais calma de madrugada. Confira a coluna usada para a hora do dia.</translation>
    </message>
    <message>
      <source>The log is quietest at about {hour}:00. Moved from UTC to the time zone {zone}, it would be quietest before dawn, as most logs are.</source>
      <translation>O registro é mais calmo por volta das {hour}:00. Convertido de UTC para o fuso {zone}, seria mais calmo de madrugada, como a maioria dos registros.</translation>
    </message>
    <message>
      <source>The log is too short to show tours. Import some weeks of it.</source>
      <translation>O registro é curto demais para mostrar turnos. Importe algumas semanas dele.</translation>
    </message>
    <message>
      <source>The log is too short, so the call rate is not taken from it.</source>
      <translation>O registro é curto demais; a taxa de chamadas não vem dele.</translation>
    </message>
    <message>
      <source>The log lists no such call type: {types}.</source>
      <translation>O registro não tem esse tipo de chamada: {types}.</translation>
    </message>
    <message>
      <source>The log runs from {first} to {last}, and has no calls under the duties adopted from {since}. Add a log from that day on. Until then, a fit can still compare the model with these calls, and a replay can run them through the new plan.</source>
      <translation>O registro vai de {first} a {last}, e não tem chamadas sob a escala adotada a partir de {since}. Adicione um registro desse dia em diante. Até lá, um ajuste ainda pode comparar o modelo com estas chamadas, e uma reprodução pode passá-las pelo novo plano.</translation>
    </message>
    <message>
      <source>The log shows no clear change from the {mean:.1f} min before.</source>
      <translation>O registro não mostra mudança clara em relação aos {mean:.1f} min de antes.</translation>
    </message>
    <message>
      <source>The log shows no tours: its call signs are heard at all hours, with no regular handover. Enter the tours, or load a duty table.</source>
      <translation>O registro não mostra turnos: seus prefixos aparecem a toda hora, sem troca de turno regular. Informe os turnos ou carregue uma escala de serviço.</translation>
    </message>
    <message>
      <source>The log shows too little of officers' own activity, so other duties are not fitted. Set them yourself.</source>
      <translation>O registro mostra pouco da atividade própria dos policiais; por isso as outras tarefas não são ajustadas. Defina-as você mesmo.</translation>
    </message>
    <message>
      <source>The log was written under the present tours</source>
      <translation>O registro foi feito com os turnos atuais</translation>
    </message>
    <message>
      <source>The log's call rate replaces the calls per hour that were set.</source>
      <translation>A taxa de chamadas do registro substitui as chamadas por hora definidas antes.</translation>
    </message>
    <message>
      <source>The log's call signs and their hours are still those of the earlier duties.</source>
      <translation>Os prefixos do registro e seus horários ainda são os da escala anterior.</translation>
    </message>
    <message>
      <source>The log's call signs cannot be traced to the posts, so a unit away from its post reads as a slower trip, and a missing unit as slower handling or chance.</source>
      <translation>Os prefixos do registro não podem ser ligados aos postos, por isso uma unidade fora do posto aparece como trajeto mais lento, e uma unidade ausente como atendimento mais lento ou acaso.</translation>
    </message>
    <message>
      <source>The log's call signs show tours: {tours}. This fit knows no handover or break, and so takes their queues for call handling. For a closer one, fit with those tours or with a duty table.</source>
      <translation>Os prefixos do registro mostram turnos: {tours}. Este ajuste não conhece trocas de turno nem intervalos, por isso toma as filas que eles causam por triagem. Para um ajuste melhor, use esses turnos ou uma escala de serviço.</translation>
    </message>
    <message>
      <source>The log's call signs, or their hours, are not those that were adopted.</source>
      <translation>Os prefixos do registro, ou seus horários, não são os que foram adotados.</translation>
    </message>
    <message>
      <source>The log's calls in each hour replace the typical shape of the week.</source>
      <translation>As chamadas de cada hora no registro substituem o perfil típico da semana.</translation>
    </message>
    <message>
      <source>The log's times on scene replace the mean and the spread that were set.</source>
      <translation>Os tempos no local do registro substituem a média e a variação definidas antes.</translation>
    </message>
    <message>
      <source>The log's trips cannot be traced to today's posts by call sign, so it cannot tell the roster, the speeds or a reserve. Units go at their usual speeds, and the start delay takes up the rest of the logged travel time.</source>
      <translation>Os trajetos do registro não podem ser ligados aos postos atuais pelo prefixo, por isso ele não revela o efetivo, as velocidades nem a reserva. As unidades andam na velocidade usual, e a demora na saída absorve o resto do tempo de deslocamento registrado.</translation>
    </message>
    <message>
      <source>The log's values replace these earlier ones: {settings}.</source>
      <translation>Os valores do registro substituem estes anteriores: {settings}.</translation>
    </message>
    <message>
      <source>The logged calls of {shift}, under this plan</source>
      <translation>As chamadas registradas de {shift}, com este plano</translation>
    </message>
    <message>
      <source>The loss of any of {n} other units did less harm in a quick estimate, and was not checked.</source>
      <translation>A perda de qualquer uma de outras {n} unidades prejudicou menos em uma estimativa rápida, e não foi verificada.</translation>
    </message>
    <message>
      <source>The loss of {n} other unit did less harm in a quick estimate, and was not checked.</source>
      <translation>A perda de {n} outra unidade prejudicou menos em uma estimativa rápida, e não foi verificada.</translation>
    </message>
    <message>
      <source>The lower count takes these off duty: {units}. That changes the standing plan. To say who is absent for one shift, keep the count and use the roll call (--absent).</source>
      <translation>O número menor tira estas de serviço: {units}. Isso muda o plano permanente. Para informar quem falta em um só turno, mantenha o número e use a lista de presença (--absent).</translation>
    </message>
    <message>
      <source>The map has no posts. Optimise, or put a kept plan on the map.</source>
      <translation>O mapa não tem postos. Otimize, ou ponha no mapa um plano guardado.</translation>
    </message>
    <message>
      <source>The map marks {n:,} more.</source>
      <translation>O mapa marca mais {n:,}.</translation>
    </message>
    <message>
      <source>The map marks {n} more.</source>
      <translation>O mapa marca mais {n}.</translation>
    </message>
    <message>
      <source>The map shows a quick plan, as chasing the targets would only slow it.</source>
      <translation>O mapa mostra um plano rápido, pois perseguir as metas só o deixaria mais lento.</translation>
    </message>
    <message>
      <source>The map shows the plan that came closest.</source>
      <translation>O mapa mostra o plano que chegou mais perto.</translation>
    </message>
    <message>
      <source>The map shows {n} more move.</source>
      <translation>O mapa mostra mais {n} mudança.</translation>
    </message>
    <message>
      <source>The map shows {n} more.</source>
      <translation>O mapa mostra mais {n}.</translation>
    </message>
    <message>
      <source>The map, as a picture</source>
      <translation>O mapa, como imagem</translation>
    </message>
    <message>
      <source>The margin is wide, because the log is short or the model does not match its latest calls. A fit to more or newer weeks would narrow it.</source>
      <translation>A margem é larga, porque o registro é curto ou o modelo não condiz com as chamadas mais recentes. Um ajuste a mais semanas, ou a semanas mais novas, a reduziria.</translation>
    </message>
    <message>
      <source>The marks go with your next change.</source>
      <translation>As marcas somem na próxima alteração.</translation>
    </message>
    <message>
      <source>The mean for each further unit. 0 takes that of the first.</source>
      <translation>A média de cada unidade adicional. 0 usa a da primeira.</translation>
    </message>
    <message>
      <source>The mean for the first unit sent. 0 takes the mean of all calls.</source>
      <translation>A média da primeira unidade enviada. 0 usa a média de todas as chamadas.</translation>
    </message>
    <message>
      <source>The mean number of calls in the area of responsibility. (λ)</source>
      <translation>O número médio de chamadas na área de responsabilidade. (λ)</translation>
    </message>
    <message>
      <source>The mean response is {new:.2f} min, against {old:.2f} for today's {n} unit.</source>
      <translation>A resposta média é de {new:.2f} min, contra {old:.2f} com {n} unidade hoje.</translation>
    </message>
    <message>
      <source>The mean response is {new:.2f} min, against {old:.2f} for today's {n} units.</source>
      <translation>A resposta média é de {new:.2f} min, contra {old:.2f} com as {n} unidades atuais.</translation>
    </message>
    <message>
      <source>The mean time for which another duty takes a unit away.</source>
      <translation>O tempo médio pelo qual outra tarefa afasta uma unidade.</translation>
    </message>
    <message>
      <source>The mean time from the call until it is ready for dispatch.</source>
      <translation>O tempo médio da chamada até ela estar pronta para despacho.</translation>
    </message>
    <message>
      <source>The mean time that a unit spends at a call, after it has arrived.</source>
      <translation>O tempo médio que uma unidade passa em uma chamada, depois de chegar.</translation>
    </message>
    <message>
      <source>The model is not fitted to a call log, so its times are only as typed.</source>
      <translation>O modelo não está ajustado a um registro de chamadas, por isso seus tempos são só os digitados.</translation>
    </message>
    <message>
      <source>The model is not fitted to the log. Fit it before you act on these times.</source>
      <translation>O modelo não está ajustado ao registro. Ajuste-o antes de agir com base nestes tempos.</translation>
    </message>
    <message>
      <source>The model is that of Mendes and dos Santos (2016).</source>
      <translation>O modelo é o de Mendes e dos Santos (2016).</translation>
    </message>
    <message>
      <source>The model's response times are within {share:.0%} of the log's.</source>
      <translation>Os tempos de resposta do modelo diferem no máximo {share:.0%} dos do registro.</translation>
    </message>
    <message>
      <source>The month (12/31)</source>
      <translation>O mês (12/31)</translation>
    </message>
    <message>
      <source>The most uneven beat goes from {before:.0%} to {after:.0%} off an equal share.</source>
      <translation>O desvio do setor mais desigual em relação a uma parte igual passa de {before:.0%} para {after:.0%}.</translation>
    </message>
    <message>
      <source>The nearest free unit</source>
      <translation>A unidade livre mais próxima</translation>
    </message>
    <message>
      <source>The new beats apply from the first step. The report says if they are worth it.</source>
      <translation>Os novos setores valem desde o primeiro passo. O relatório diz se compensam.</translation>
    </message>
    <message>
      <source>The new calls have no arrival times, so their response cannot be compared with the forecast. Export them with that column. The calls per hour can still be compared: {logged:.1f}, against {assumed:.1f} in the forecast.</source>
      <translation>As novas chamadas não têm horários de chegada, por isso sua resposta não pode ser comparada com a previsão. Exporte-as com essa coluna. Ainda é possível comparar as chamadas por hora: {logged:.1f}, contra {assumed:.1f} na previsão.</translation>
    </message>
    <message>
      <source>The nodes’ x and y look like longitude and latitude, and were read as such.</source>
      <translation>O x e o y dos nós parecem longitude e latitude, e foram lidos assim.</translation>
    </message>
    <message>
      <source>The number of priorities</source>
      <translation>O número de prioridades</translation>
    </message>
    <message>
      <source>The number of start times</source>
      <translation>O número de horários de início</translation>
    </message>
    <message>
      <source>The number of steps</source>
      <translation>O número de passos</translation>
    </message>
    <message>
      <source>The number of units available</source>
      <translation>O número de unidades disponíveis</translation>
    </message>
    <message>
      <source>The number of units in a plan</source>
      <translation>O número de unidades em um plano</translation>
    </message>
    <message>
      <source>The number of units on duty</source>
      <translation>O número de unidades de serviço</translation>
    </message>
    <message>
      <source>The number of units that begin each tour, on each day.</source>
      <translation>O número de unidades que iniciam cada turno, em cada dia.</translation>
    </message>
    <message>
      <source>The number of units to move</source>
      <translation>O número de unidades a mover</translation>
    </message>
    <message>
      <source>The number of {type} units</source>
      <translation>O número de unidades do tipo {type}</translation>
    </message>
    <message>
      <source>The number on duty falls to {units}, below the minimum of {limit}.</source>
      <translation>O número de unidades de serviço cai para {units}, abaixo do mínimo de {limit}.</translation>
    </message>
    <message>
      <source>The number on duty rises to {units}, above the {limit} available.</source>
      <translation>O número de unidades de serviço sobe para {units}, acima das {limit} disponíveis.</translation>
    </message>
    <message>
      <source>The other rows:</source>
      <translation>As outras linhas:</translation>
    </message>
    <message>
      <source>The other shifts' speed factors change in proportion to this one's.</source>
      <translation>Os fatores de velocidade dos outros turnos mudam na mesma proporção que o deste.</translation>
    </message>
    <message>
      <source>The outskirts and motorways have no calls on record and no {limit:g} min target. Travel there averages {mean:.1f} min, and is {longest:.0f} min at worst ({place}).</source>
      <translation>Os arredores e as vias expressas não têm chamadas registradas nem meta de {limit:g} min. O deslocamento até lá leva em média {mean:.1f} min, e {longest:.0f} min no pior caso ({place}).</translation>
    </message>
    <message>
      <source>The outskirts and motorways have {share:.1%} of the calls and no {limit:g} min target. Travel there averages {mean:.1f} min, and is {longest:.0f} min at worst ({place}).</source>
      <translation>Os arredores e as vias expressas têm {share:.1%} das chamadas e não têm meta de {limit:g} min. O deslocamento até lá leva em média {mean:.1f} min, e {longest:.0f} min no pior caso ({place}).</translation>
    </message>
    <message>
      <source>The outskirts and motorways have {share:.1%} of the calls. Travel there averages {mean:.1f} min, and is {longest:.0f} min at worst ({place}).</source>
      <translation>Os arredores e as vias expressas têm {share:.1%} das chamadas. O deslocamento até lá é de {mean:.1f} min em média, e de {longest:.0f} min no pior caso ({place}).</translation>
    </message>
    <message>
      <source>The paper calls this closeness, at reliability β.</source>
      <translation>O artigo chama isto de proximidade, com confiabilidade β.</translation>
    </message>
    <message>
      <source>The paper calls this coverage (c), at reliability α.</source>
      <translation>O artigo chama isto de cobertura (c), com confiabilidade α.</translation>
    </message>
    <message>
      <source>The paper's model gains by abandoning streets: it covers no more than it must.</source>
      <translation>O modelo do artigo ganha ao abandonar ruas: não cobre mais do que é obrigado.</translation>
    </message>
    <message>
      <source>The paper's objective</source>
      <translation>Objetivo do artigo</translation>
    </message>
    <message>
      <source>The paper's objective (m)</source>
      <translation>Objetivo do artigo (m)</translation>
    </message>
    <message>
      <source>The paper's objective counts covered corners only, and so gains by giving some up.</source>
      <translation>O objetivo do artigo conta só as esquinas cobertas, e por isso ganha ao abandonar algumas.</translation>
    </message>
    <message>
      <source>The paper's own search is there to compare with. The other finds better posts.</source>
      <translation>A busca do artigo serve para comparação. A outra encontra postos melhores.</translation>
    </message>
    <message>
      <source>The paper's search cannot keep units in their beats. Use the default search.</source>
      <translation>A busca do artigo não consegue manter as unidades nos seus setores. Use a busca padrão.</translation>
    </message>
    <message>
      <source>The paper's search cannot limit its moves. Use the default search.</source>
      <translation>A busca do artigo não limita as mudanças. Use a busca padrão.</translation>
    </message>
    <message>
      <source>The paper's, random start</source>
      <translation>Do artigo, início aleatório</translation>
    </message>
    <message>
      <source>The paper's, tabu start</source>
      <translation>Do artigo, início tabu</translation>
    </message>
    <message>
      <source>The plan has no units. Post at least one.</source>
      <translation>O plano não tem unidades. Posicione pelo menos uma.</translation>
    </message>
    <message>
      <source>The plan misses a target even as planned.</source>
      <translation>O plano não cumpre uma meta nem como planejado.</translation>
    </message>
    <message>
      <source>The plan's name:</source>
      <translation>Nome do plano:</translation>
    </message>
    <message>
      <source>The plans differ in their units, so the change is not due to the posts alone.</source>
      <translation>Os planos têm unidades diferentes; a mudança não se deve só aos postos.</translation>
    </message>
    <message>
      <source>The point is more than {metres} m from every corner. Check that it is in this town, and that “lon” and “lat” are not swapped.</source>
      <translation>O ponto está a mais de {metres} m de qualquer esquina. Confira se fica nesta cidade e se “lon” e “lat” não estão trocadas.</translation>
    </message>
    <message>
      <source>The post lies outside the beat: {beats}.</source>
      <translation>O posto fica fora do setor: {beats}.</translation>
    </message>
    <message>
      <source>The posts given are kept as today's, in place of the earlier ones.</source>
      <translation>Os postos informados são guardados como atuais, no lugar dos anteriores.</translation>
    </message>
    <message>
      <source>The posts given are kept as today's, to compare other plans with.</source>
      <translation>Os postos informados são guardados como atuais, para comparar com outros planos.</translation>
    </message>
    <message>
      <source>The priorities are taken from the log.</source>
      <translation>As prioridades foram tiradas do registro.</translation>
    </message>
    <message>
      <source>The priorities keep their own times on scene. A fit takes them from the log.</source>
      <translation>As prioridades mantêm seus próprios tempos no local. Um ajuste os tira do registro.</translation>
    </message>
    <message>
      <source>The priorities {new} took over the rules of {old}, in that order.</source>
      <translation>As prioridades {new} herdaram as regras de {old}, nessa ordem.</translation>
    </message>
    <message>
      <source>The project changed meanwhile, so nothing was done. Try again.</source>
      <translation>O projeto mudou nesse meio-tempo, por isso nada foi feito. Tente de novo.</translation>
    </message>
    <message>
      <source>The project changed meanwhile. Press Design again.</source>
      <translation>O projeto mudou nesse meio-tempo. Clique em Desenhar de novo.</translation>
    </message>
    <message>
      <source>The project had no unit types, so it was given the usual three.</source>
      <translation>O projeto não tinha tipos de unidade; por isso recebeu os três de costume.</translation>
    </message>
    <message>
      <source>The project is saved with its standing plan, and without this roll call.</source>
      <translation>O projeto é salvo com o plano permanente, e sem esta lista de presença.</translation>
    </message>
    <message>
      <source>The project now has {n:,} calls.</source>
      <translation>O projeto agora tem {n:,} chamadas.</translation>
    </message>
    <message>
      <source>The project now has {n} call.</source>
      <translation>O projeto agora tem {n} chamada.</translation>
    </message>
    <message>
      <source>The proposal</source>
      <translation>A proposta</translation>
    </message>
    <message>
      <source>The proposal is slower than today: a mean response of {new}, against {old}.</source>
      <translation>A proposta é mais lenta do que hoje: resposta média de {new}, contra {old}.</translation>
    </message>
    <message>
      <source>The proposal leans on more overtime: {new:.1f} min for each tour worked, against {old:.1f} today. That is not in its officers or its cost.</source>
      <translation>A proposta depende de mais horas extras: {new:.1f} min por turno trabalhado, contra {old:.1f} hoje. Isso não entra no número de policiais nem no custo.</translation>
    </message>
    <message>
      <source>The proposal takes as many officers as today.</source>
      <translation>A proposta exige tantos policiais quanto hoje.</translation>
    </message>
    <message>
      <source>The proposal takes {n:,} officers fewer than today.</source>
      <translation>A proposta exige {n:,} policiais a menos do que hoje.</translation>
    </message>
    <message>
      <source>The proposal takes {n:,} officers more than today.</source>
      <translation>A proposta exige {n:,} policiais a mais do que hoje.</translation>
    </message>
    <message>
      <source>The proposal takes {n:,} officers.</source>
      <translation>A proposta exige {n:,} policiais.</translation>
    </message>
    <message>
      <source>The proposal takes {n} officer fewer than today.</source>
      <translation>A proposta exige {n} policial a menos do que hoje.</translation>
    </message>
    <message>
      <source>The proposal takes {n} officer more than today.</source>
      <translation>A proposta exige {n} policial a mais do que hoje.</translation>
    </message>
    <message>
      <source>The proposal takes {n} officer.</source>
      <translation>A proposta exige {n} policial.</translation>
    </message>
    <message>
      <source>The proposal takes {officers:,} officers for {hours:,.0f} unit-hours a week. Mean response: {response}.</source>
      <translation>A proposta exige {officers:,} policiais para {hours:,.0f} horas-unidade por semana. Resposta média: {response}.</translation>
    </message>
    <message>
      <source>The proposal's response comes from new posts as well as new hours.</source>
      <translation>A resposta da proposta vem de novos postos, além de novos horários.</translation>
    </message>
    <message>
      <source>The proposed tours</source>
      <translation>Os turnos propostos</translation>
    </message>
    <message>
      <source>The question</source>
      <translation>A pergunta</translation>
    </message>
    <message>
      <source>The question has changed since. Work it out again.</source>
      <translation>A pergunta mudou desde então. Calcule de novo.</translation>
    </message>
    <message>
      <source>The queue never clears, so every hour is a bad one.</source>
      <translation>A fila nunca se esvazia, por isso todas as horas são ruins.</translation>
    </message>
    <message>
      <source>The queue never clears.</source>
      <translation>A fila nunca se esvazia.</translation>
    </message>
    <message>
      <source>The queue now clears.</source>
      <translation>Agora a fila se esvazia.</translation>
    </message>
    <message>
      <source>The quiet end of a tour</source>
      <translation>O final reservado do turno</translation>
    </message>
    <message>
      <source>The quiet end of a tour (min)</source>
      <translation>O final reservado do turno (min)</translation>
    </message>
    <message>
      <source>The record</source>
      <translation>Histórico</translation>
    </message>
    <message>
      <source>The record has other duties in force from {day}, and calls logged under them. Choose that day or a later one.</source>
      <translation>O histórico tem outra escala em vigor desde {day}, e chamadas registradas sob ela. Escolha esse dia ou um posterior.</translation>
    </message>
    <message>
      <source>The recorded times on scene</source>
      <translation>Os tempos no local registrados</translation>
    </message>
    <message>
      <source>The relief factor of {factor:.2f} is assumed, as the station's own hours of leave, sickness, training and court were not entered.</source>
      <translation>O fator de reposição de {factor:.2f} é uma suposição, pois não foram informadas as horas de férias e licenças, licença médica, instrução e audiências do próprio batalhão.</translation>
    </message>
    <message>
      <source>The report ends at page {last}. Choose other pages.</source>
      <translation>O relatório termina na página {last}. Escolha outras páginas.</translation>
    </message>
    <message>
      <source>The report is saved as {path}.</source>
      <translation>O relatório foi salvo como {path}.</translation>
    </message>
    <message>
      <source>The report needs a font, and this computer has none. Install one, such as DejaVu Sans (on Debian or Ubuntu: fonts-dejavu-core).</source>
      <translation>O relatório precisa de uma fonte, e este computador não tem nenhuma. Instale uma, como DejaVu Sans (no Debian ou Ubuntu: fonts-dejavu-core).</translation>
    </message>
    <message>
      <source>The response target is missed</source>
      <translation>A meta de resposta não é cumprida</translation>
    </message>
    <message>
      <source>The response targets are not checked</source>
      <translation>Metas de resposta não verificadas</translation>
    </message>
    <message>
      <source>The rota</source>
      <translation>O rodízio</translation>
    </message>
    <message>
      <source>The rota comes when the search ends.</source>
      <translation>O rodízio aparece quando a busca terminar.</translation>
    </message>
    <message>
      <source>The rota for these tours takes {officers:,} officers, and only {allowed:,} were given. Ease the rota's rules, or search again with fewer.</source>
      <translation>O rodízio destes turnos exige {officers:,} policiais, e só {allowed:,} foram informados. Afrouxe as regras do rodízio, ou busque de novo com menos.</translation>
    </message>
    <message>
      <source>The rota…</source>
      <translation>O rodízio…</translation>
    </message>
    <message>
      <source>The rules are fitted to the calls of {shift}, and hold for every shift.</source>
      <translation>As regras são ajustadas às chamadas de {shift} e valem para todos os turnos.</translation>
    </message>
    <message>
      <source>The rules now differ from those that were fitted to the log.</source>
      <translation>As regras agora diferem das que foram ajustadas ao registro.</translation>
    </message>
    <message>
      <source>The rules that were fitted to the log are gone. The model is no longer fitted.</source>
      <translation>As regras ajustadas ao registro foram removidas. O modelo não está mais ajustado.</translation>
    </message>
    <message>
      <source>The same as before this change.</source>
      <translation>Igual a antes desta alteração.</translation>
    </message>
    <message>
      <source>The same every day</source>
      <translation>Iguais todos os dias</translation>
    </message>
    <message>
      <source>The same seed gives the same plan.</source>
      <translation>A mesma semente dá o mesmo plano.</translation>
    </message>
    <message>
      <source>The sample's call log is made up, as are its shifts, today's posts and their adoption. These are not real calls.</source>
      <translation>O registro de chamadas do exemplo é fictício, assim como seus turnos, os postos atuais e sua adoção. Estas não são chamadas reais.</translation>
    </message>
    <message>
      <source>The sample's made-up record, today's posts, briefings and breaks left with its log.</source>
      <translation>O histórico, os postos atuais, as preleções e os intervalos fictícios do exemplo saíram com o registro dele.</translation>
    </message>
    <message>
      <source>The saved project gives these figures again. The same seed gives the same posts, unless the search is stopped or timed.</source>
      <translation>O projeto salvo reproduz estes números. A mesma semente dá os mesmos postos, a menos que a busca seja interrompida ou tenha limite de tempo.</translation>
    </message>
    <message>
      <source>The screen “{display}” cannot be opened. Start PatrolCube from your own desktop, or work without the window: patrolcube solve --report plan.pdf</source>
      <translation>Não foi possível abrir a tela “{display}”. Inicie o PatrolCube na sua área de trabalho, ou trabalhe sem janela: patrolcube solve --report plan.pdf</translation>
    </message>
    <message>
      <source>The search did not finish, so better tours may exist.</source>
      <translation>A busca não terminou, por isso pode haver turnos melhores.</translation>
    </message>
    <message>
      <source>The search was stopped early. A full one may find a plan.</source>
      <translation>A busca foi interrompida. Uma busca completa pode encontrar um plano.</translation>
    </message>
    <message>
      <source>The seed</source>
      <translation>A semente</translation>
    </message>
    <message>
      <source>The share of calls that must come from well-covered streets. (Coverage, c)</source>
      <translation>A parcela das chamadas que deve vir de ruas bem cobertas. (Cobertura, c)</translation>
    </message>
    <message>
      <source>The share of calls that must have a unit there in that time.</source>
      <translation>A parcela das chamadas que deve ter uma unidade no local nesse tempo.</translation>
    </message>
    <message>
      <source>The share of priority {name}</source>
      <translation>A parcela da prioridade {name}</translation>
    </message>
    <message>
      <source>The shares add up to {total:g}%. Make them 100%.</source>
      <translation>As parcelas somam {total:g}%. Faça-as somar 100%.</translation>
    </message>
    <message>
      <source>The shift {shift} does not begin on {day}. Choose another date or shift.</source>
      <translation>O turno {shift} não começa em {day}. Escolha outra data ou outro turno.</translation>
    </message>
    <message>
      <source>The shift: wall map and unit sheets</source>
      <translation>O turno: mapa de parede e folhas</translation>
    </message>
    <message>
      <source>The slowest places to reach: {places}.</source>
      <translation>Os locais mais demorados de alcançar: {places}.</translation>
    </message>
    <message>
      <source>The smoothing distance (metres)</source>
      <translation>A distância de suavização (metros)</translation>
    </message>
    <message>
      <source>The smoothing must be “auto” or a distance in metres.</source>
      <translation>A suavização deve ser “auto” ou uma distância em metros.</translation>
    </message>
    <message>
      <source>The speed of {type} (km/h)</source>
      <translation>A velocidade de {type} (km/h)</translation>
    </message>
    <message>
      <source>The spread of the recorded times on scene is not used, as another is chosen.</source>
      <translation>A variação dos tempos no local registrados não é usada, pois outra foi escolhida.</translation>
    </message>
    <message>
      <source>The spread of time on scene is not lognormal.</source>
      <translation>A variação do tempo no local não é lognormal.</translation>
    </message>
    <message>
      <source>The standard deviation, as a share of the mean.</source>
      <translation>O desvio padrão, como parcela da média.</translation>
    </message>
    <message>
      <source>The station's time zone</source>
      <translation>Fuso horário do batalhão</translation>
    </message>
    <message>
      <source>The steps start from today's posts. Enter those first.</source>
      <translation>Os passos partem dos postos atuais. Informe-os primeiro.</translation>
    </message>
    <message>
      <source>The steps start from today's posts. Give them with --today FILE.</source>
      <translation>Os passos partem dos postos atuais. Informe-os com --today FILE.</translation>
    </message>
    <message>
      <source>The street file has no house numbers, so calls along long streets were not placed. Use one with address ranges, or export the log with coordinates.</source>
      <translation>O arquivo de ruas não tem a numeração dos imóveis, por isso as chamadas ao longo de ruas longas não foram localizadas. Use um com faixas de numeração ou exporte o registro com coordenadas.</translation>
    </message>
    <message>
      <source>The street file's columns</source>
      <translation>Colunas do arquivo de ruas</translation>
    </message>
    <message>
      <source>The street tables differ in size.</source>
      <translation>As tabelas de ruas têm tamanhos diferentes.</translation>
    </message>
    <message>
      <source>The streets have no known place on Earth, so areas cannot be laid over them. Draw the area on the map, or open the streets again and name their coordinate system.</source>
      <translation>As ruas não têm posição conhecida na Terra, e não dá para sobrepor áreas. Desenhe a área no mapa, ou abra as ruas de novo indicando o sistema de coordenadas.</translation>
    </message>
    <message>
      <source>The streets have no place on Earth. Name their coordinate system with --crs.</source>
      <translation>As ruas não têm posição na Terra. Indique o sistema de coordenadas com --crs.</translation>
    </message>
    <message>
      <source>The streets lie nowhere on Earth in that system.</source>
      <translation>Nesse sistema, as ruas não ficam em lugar algum da Terra.</translation>
    </message>
    <message>
      <source>The table of hourly rates is scaled to the calls per hour that were set.</source>
      <translation>A tabela de taxas por hora é redimensionada para as chamadas por hora definidas.</translation>
    </message>
    <message>
      <source>The table of hourly rates replaces the calls per hour that were set.</source>
      <translation>A tabela de taxas por hora substitui as chamadas por hora definidas antes.</translation>
    </message>
    <message>
      <source>The table of hourly rates says how many calls come, and the log only where and of what kind. Remove the hourly rates (--hourly-rates none) to go by the log.</source>
      <translation>A tabela de taxas por hora diz quantas chamadas chegam, e o registro só onde e de que tipo. Remova as taxas por hora (--hourly-rates none) para seguir o registro.</translation>
    </message>
    <message>
      <source>The target is {minutes:g} min.</source>
      <translation>A meta é {minutes:g} min.</translation>
    </message>
    <message>
      <source>The targets are impossible to meet. {proof}</source>
      <translation>É impossível cumprir as metas. {proof}</translation>
    </message>
    <message>
      <source>The targets are met. Looking for a better plan…</source>
      <translation>As metas estão cumpridas. Procurando um plano melhor…</translation>
    </message>
    <message>
      <source>The text of “{file}” was read as {encoding}. If accents look wrong, save it as UTF-8.</source>
      <translation>O texto de “{file}” foi lido como {encoding}. Se os acentos parecerem errados, salve-o como UTF-8.</translation>
    </message>
    <message>
      <source>The time from dispatch until the unit sets off.</source>
      <translation>O tempo do despacho até a unidade sair.</translation>
    </message>
    <message>
      <source>The time limit</source>
      <translation>O limite de tempo</translation>
    </message>
    <message>
      <source>The time to search (seconds)</source>
      <translation>O tempo de busca (segundos)</translation>
    </message>
    <message>
      <source>The times are in UTC, and the streets have no place on Earth. Name the station's time zone (--time-zone), such as America/Sao_Paulo.</source>
      <translation>Os horários estão em UTC, e as ruas não têm posição na Terra. Informe o fuso horário local (--time-zone), como America/Sao_Paulo.</translation>
    </message>
    <message>
      <source>The times look like UTC, but as written they are quietest before dawn, so they were left so. To move them, name the station's time zone (--time-zone).</source>
      <translation>Os horários parecem UTC, mas, como estão escritos, são mais calmos de madrugada, e por isso foram mantidos. Para convertê-los, informe o fuso horário local (--time-zone).</translation>
    </message>
    <message>
      <source>The times were moved from UTC to the town's clock, taken to be that of {zone} (UTC{hours:+g}). If the station's time zone is another, name it (--time-zone).</source>
      <translation>Os horários foram convertidos de UTC para a hora da cidade, tomada como a de {zone} (UTC{hours:+g}). Se o fuso horário do batalhão for outro, informe-o (--time-zone).</translation>
    </message>
    <message>
      <source>The times were moved from UTC to {zone} (UTC{hours:+g}). That is only a guess: this computer's time zone does not fit the town, and there are others nearby, such as {others}.</source>
      <translation>Os horários foram convertidos de UTC para {zone} (UTC{hours:+g}). É só um palpite: o fuso horário deste computador não condiz com a cidade, e há outros por perto, como {others}.</translation>
    </message>
    <message>
      <source>The tours and posts are a guess from the log. Check them with “week --export”.</source>
      <translation>Os turnos e os postos são uma estimativa a partir do registro. Confira-os com “week --export”.</translation>
    </message>
    <message>
      <source>The tours and posts as they stand become today's, and are recorded with their forecast. When the next log comes, add it on this page.</source>
      <translation>Os turnos e os postos, como estão, passam a ser os atuais e são registrados com sua previsão. Quando vier o próximo registro, adicione-o nesta página.</translation>
    </message>
    <message>
      <source>The town is near a border, so the unit of its speed limits is uncertain. They look like {unit}, and were read so. Correct that if it is wrong.</source>
      <translation>A cidade fica perto de uma fronteira, por isso a unidade dos limites de velocidade é incerta. Parecem estar em {unit}, e foram lidos assim. Corrija se estiver errado.</translation>
    </message>
    <message>
      <source>The two coordinates fit the town only when swapped, and were read so.</source>
      <translation>As duas coordenadas só coincidem com a cidade quando trocadas, e foram lidas assim.</translation>
    </message>
    <message>
      <source>The typical shape of the week is an assumption. Your town's hours may differ.</source>
      <translation>O perfil típico da semana é uma suposição. Os horários da sua cidade podem ser outros.</translation>
    </message>
    <message>
      <source>The unit picks one of them at random each time, so that it cannot be predicted.</source>
      <translation>A unidade escolhe uma ao acaso a cada vez, para não ser previsível.</translation>
    </message>
    <message>
      <source>The unit-hours a week</source>
      <translation>O total de horas-unidade por semana</translation>
    </message>
    <message>
      <source>The units cannot carry the load. Even if travel took no time, a unit would be free for only {free:g}% of calls, and the targets need {needed:g}%.</source>
      <translation>As unidades não dão conta da carga. Mesmo sem tempo de deslocamento, haveria unidade livre para só {free:g}% das chamadas, e as metas exigem {needed:g}%.</translation>
    </message>
    <message>
      <source>The units cannot carry the load. Even if travel took no time, the average unit would be busy {busy:g}% of the time, and the most allowed is {ceiling:g}%.</source>
      <translation>As unidades não dão conta da carga. Mesmo sem tempo de deslocamento, a unidade média ficaria ocupada em {busy:g}% do tempo, e o máximo permitido é {ceiling:g}%.</translation>
    </message>
    <message>
      <source>The units take the names of their beats, in place of {signs}. Rename a unit to rename its beat.</source>
      <translation>As unidades recebem os nomes de seus setores, no lugar de {signs}. Renomeie uma unidade para renomear seu setor.</translation>
    </message>
    <message>
      <source>The usual rule, that calls take at most {share:.0%} of the time on duty, gives {officers:,} officers. It goes by the week's average, and knows nothing of busy hours, travel or response.</source>
      <translation>A regra usual, de que as chamadas ocupem no máximo {share:.0%} do tempo de serviço, dá {officers:,} policiais. Ela segue a média da semana, e ignora horários de pico, deslocamento e resposta.</translation>
    </message>
    <message>
      <source>The w&amp;eek</source>
      <translation>A se&amp;mana</translation>
    </message>
    <message>
      <source>The week by day and hour</source>
      <translation>A semana por dia e hora</translation>
    </message>
    <message>
      <source>The week follows the typical shape, which is only assumed, and not the log's own hours. Remove the hourly rates (--hourly-rates none) to go by the log.</source>
      <translation>A semana segue o perfil típico, que é só uma suposição, e não os horários do registro. Remova as taxas por hora (--hourly-rates none) para seguir o registro.</translation>
    </message>
    <message>
      <source>The week has no calls. Set the calls per hour, or import a log.</source>
      <translation>A semana não tem chamadas. Defina as chamadas por hora ou importe um registro.</translation>
    </message>
    <message>
      <source>The week, hour by hour</source>
      <translation>A semana, hora a hora</translation>
    </message>
    <message>
      <source>The whole map is ours</source>
      <translation>O mapa inteiro é nosso</translation>
    </message>
    <message>
      <source>The whole plan</source>
      <translation>O plano inteiro</translation>
    </message>
    <message>
      <source>The whole week: tours, officers and cost</source>
      <translation>A semana inteira: turnos, policiais e custo</translation>
    </message>
    <message>
      <source>The worst stretches</source>
      <translation>Os piores horários</translation>
    </message>
    <message>
      <source>The worst stretches:</source>
      <translation>Os piores horários:</translation>
    </message>
    <message>
      <source>The worst-served streets</source>
      <translation>As ruas pior atendidas</translation>
    </message>
    <message>
      <source>The yearly cost of an officer of {type}</source>
      <translation>O custo anual de um policial de {type}</translation>
    </message>
    <message>
      <source>The zone “{zone}” alone has {share:.1%} of the calls, and a beat may have {most:.1%}. Split that zone, use fewer beats, or allow a wider balance.</source>
      <translation>Só a zona “{zone}” tem {share:.1%} das chamadas, e um setor pode ter {most:.1%}. Divida essa zona, use menos setores ou aceite um desequilíbrio maior.</translation>
    </message>
    <message>
      <source>The zones have no column “{name}”. Use one of: {known}.</source>
      <translation>As zonas não têm a coluna “{name}”. Use uma destas: {known}.</translation>
    </message>
    <message>
      <source>Theft</source>
      <translation>Furto</translation>
    </message>
    <message>
      <source>Their mean response was {after:.1f} min, against a forecast of {forecast:.1f}.</source>
      <translation>A resposta média delas foi de {after:.1f} min, contra uma previsão de {forecast:.1f}.</translation>
    </message>
    <message>
      <source>Their paper's objective, the expected distance travelled to covered corners, is {length} for this plan.</source>
      <translation>O objetivo do artigo, a distância esperada percorrida até as esquinas cobertas, é de {length} neste plano.</translation>
    </message>
    <message>
      <source>There are fewer zones ({zones}) than units ({units}), and each unit needs a beat. Put fewer units on duty, or use smaller zones.</source>
      <translation>Há menos zonas ({zones}) que unidades ({units}), e cada unidade precisa de um setor. Ponha menos unidades em serviço ou use zonas menores.</translation>
    </message>
    <message>
      <source>There are more cells than headings. Put quotes round cells with commas.</source>
      <translation>Há mais células do que títulos. Ponha entre aspas as células com vírgulas.</translation>
    </message>
    <message>
      <source>There are no fixed beats, so the nearest free unit is sent first.</source>
      <translation>Não há setores fixos, então a unidade livre mais próxima é enviada primeiro.</translation>
    </message>
    <message>
      <source>There are no fixed beats.</source>
      <translation>Não há setores fixos.</translation>
    </message>
    <message>
      <source>There are no fixed beats. Design them, or load today's, first.</source>
      <translation>Não há setores fixos. Projete-os, ou carregue os de hoje, primeiro.</translation>
    </message>
    <message>
      <source>There are no logged calls to smooth. Import a call log first.</source>
      <translation>Não há chamadas registradas para suavizar. Importe um registro primeiro.</translation>
    </message>
    <message>
      <source>There are no posts to keep. Put units on the map first.</source>
      <translation>Não há postos para guardar. Ponha unidades no mapa primeiro.</translation>
    </message>
    <message>
      <source>There are no recorded times on scene. Load some first.</source>
      <translation>Não há tempos no local registrados. Carregue alguns primeiro.</translation>
    </message>
    <message>
      <source>There are no streets here that a car can both reach and leave. Export the town again, with its roads.</source>
      <translation>Não há aqui ruas em que uma viatura possa entrar e sair. Exporte a cidade de novo, com as vias.</translation>
    </message>
    <message>
      <source>There are too few dated calls to test them on later ones.</source>
      <translation>Há poucas chamadas com data para testá-los nas posteriores.</translation>
    </message>
    <message>
      <source>There is already an event “{name}” on {day}. Choose another name or date.</source>
      <translation>Já existe um evento “{name}” em {day}. Escolha outro nome ou outra data.</translation>
    </message>
    <message>
      <source>There is no call log to read that way. Give one with --calls FILE.</source>
      <translation>Não há registro de chamadas para ler assim. Indique um com --calls ARQUIVO.</translation>
    </message>
    <message>
      <source>There is no column “{name}”. The columns are: {headings}.</source>
      <translation>Não há coluna “{name}”. As colunas são: {headings}.</translation>
    </message>
    <message>
      <source>There is no curve: the queue never clears, or the rules allow no change.</source>
      <translation>Não há curva: a fila nunca se esvazia, ou as regras não permitem mudanças.</translation>
    </message>
    <message>
      <source>There is no file “{path}”. Check its name and folder.</source>
      <translation>Não existe o arquivo “{path}”. Confira o nome e a pasta.</translation>
    </message>
    <message>
      <source>There is no pattern “{name}”. Use one of: {known}.</source>
      <translation>Não há regime “{name}”. Use um destes: {known}.</translation>
    </message>
    <message>
      <source>There is no plan to adopt. Optimise, or post some units, first.</source>
      <translation>Não há plano para adotar. Otimize ou posicione algumas unidades primeiro.</translation>
    </message>
    <message>
      <source>There is no plan to evaluate. Give one with --plan PLAN.csv.</source>
      <translation>Não há plano para avaliar. Indique um com --plan PLANO.csv.</translation>
    </message>
    <message>
      <source>There is no plan to move to. Find posts first.</source>
      <translation>Não há plano de destino. Encontre os postos primeiro.</translation>
    </message>
    <message>
      <source>There is no plan to move to. Give one with --plan PLAN.csv.</source>
      <translation>Não há plano de destino. Informe um com --plan PLAN.csv.</translation>
    </message>
    <message>
      <source>There is no plan to replay. Optimise, or post some units, first.</source>
      <translation>Não há plano para reproduzir. Primeiro otimize ou posicione algumas unidades.</translation>
    </message>
    <message>
      <source>There is no priority “{name}”. Give --called-out-by some of: {known}.</source>
      <translation>Não há prioridade “{name}”. Em --called-out-by, use algumas destas: {known}.</translation>
    </message>
    <message>
      <source>There is no priority “{name}”. Priorities: {known}.</source>
      <translation>Não existe a prioridade “{name}”. Prioridades: {known}.</translation>
    </message>
    <message>
      <source>There is no reader “{name}”. Use one of: {known}.</source>
      <translation>Não existe o leitor “{name}”. Use um destes: {known}.</translation>
    </message>
    <message>
      <source>There is no remedy to offer.</source>
      <translation>Não há solução a oferecer.</translation>
    </message>
    <message>
      <source>There is no response to compare yet</source>
      <translation>Ainda não há resposta para comparar</translation>
    </message>
    <message>
      <source>There is no screen to open the window on. Start PatrolCube from a desktop, or work without the window: patrolcube solve --report plan.pdf</source>
      <translation>Não há tela para abrir a janela. Inicie o PatrolCube em uma área de trabalho, ou trabalhe sem janela: patrolcube solve --report plan.pdf</translation>
    </message>
    <message>
      <source>There is no shift “{name}”. Use one of: {known}.</source>
      <translation>Não há turno “{name}”. Use um destes: {known}.</translation>
    </message>
    <message>
      <source>There is no such event. The project has: {known}.</source>
      <translation>Esse evento não existe. O projeto tem: {known}.</translation>
    </message>
    <message>
      <source>There is no unit type “{name}”. Use one of: {known}.</source>
      <translation>Não há tipo de unidade “{name}”. Use um destes: {known}.</translation>
    </message>
    <message>
      <source>These allowed uses are not known, so their links were taken as open to cars: {values}.</source>
      <translation>Estes usos permitidos são desconhecidos, por isso seus trechos foram considerados abertos a carros: {values}.</translation>
    </message>
    <message>
      <source>These are routine</source>
      <translation>Estas são de rotina</translation>
    </message>
    <message>
      <source>These are the nearest beats found: within {worst:.1%} of an equal share.</source>
      <translation>Estes são os setores mais próximos disso: a até {worst:.1%} de uma parte igual.</translation>
    </message>
    <message>
      <source>These are the proposed tours. Adjust them, and adopt them once they are agreed.</source>
      <translation>Estes são os turnos propostos. Ajuste-os, e adote-os quando estiverem aprovados.</translation>
    </message>
    <message>
      <source>These are today's posts</source>
      <translation>Estes são os postos atuais</translation>
    </message>
    <message>
      <source>These beats are in use, and are saved with the project. Optimise now finds each unit the best post within its beat.</source>
      <translation>Estes setores estão em uso e são salvos com o projeto. Otimizar agora procura o melhor posto de cada unidade dentro do seu setor.</translation>
    </message>
    <message>
      <source>These calls cannot be added, because the two logs do not both tell the time in the same detail. Replace the stored calls, or import both files together.</source>
      <translation>Estas chamadas não podem ser somadas, porque os dois registros não indicam o tempo com o mesmo detalhe. Substitua as chamadas guardadas ou importe os dois arquivos juntos.</translation>
    </message>
    <message>
      <source>These calls need no smoothing.</source>
      <translation>Estas chamadas não precisam de suavização.</translation>
    </message>
    <message>
      <source>These columns of “{file}” were not read: {unread}. If they give days, briefings or breaks, head them: {missing}.</source>
      <translation>Estas colunas de “{file}” não foram lidas: {unread}. Se trazem dias, preleções ou intervalos, dê-lhes os títulos: {missing}.</translation>
    </message>
    <message>
      <source>These corners need not be reached within {minutes:g} min. Their calls are still answered, and count in every other figure.</source>
      <translation>Estas esquinas não precisam ser alcançadas em {minutes:g} min. As chamadas delas ainda são atendidas e contam em todos os outros números.</translation>
    </message>
    <message>
      <source>These duties have no breaks, and a log shows none. If units take any, add them and fit again: the model is too hopeful in those hours.</source>
      <translation>Esta escala não tem intervalos, e o registro não os mostra. Se as unidades os fazem, adicione-os e ajuste de novo: o modelo é otimista demais nesses horários.</translation>
    </message>
    <message>
      <source>These duties have nobody on duty when {share:.0%} of the log's units were sent. Give all the tours that were worked while the log was written.</source>
      <translation>Esta escala não tem ninguém de serviço na hora de {share:.0%} dos envios de unidades do registro. Informe todos os turnos cumpridos no período do registro.</translation>
    </message>
    <message>
      <source>These figures are best cases: one unit sets off at once from its post, and has no other duties.</source>
      <translation>Estes números são o melhor caso: uma unidade sai na hora de seu posto e não tem outras tarefas.</translation>
    </message>
    <message>
      <source>These figures leave out briefings, breaks and overlapping tours. The week includes them.</source>
      <translation>Estes números não incluem preleções, intervalos nem turnos sobrepostos. A semana os inclui.</translation>
    </message>
    <message>
      <source>These figures leave out briefings, breaks and the units of other shifts.</source>
      <translation>Estes números não incluem preleções, intervalos nem as unidades de outros turnos.</translation>
    </message>
    <message>
      <source>These figures leave out: {rules}.</source>
      <translation>Estes números não consideram: {rules}.</translation>
    </message>
    <message>
      <source>These files are in different coordinate systems. Import them one at a time.</source>
      <translation>Estes arquivos estão em sistemas de coordenadas diferentes. Importe um de cada vez.</translation>
    </message>
    <message>
      <source>These may affect the figures</source>
      <translation>Estas podem afetar os números</translation>
    </message>
    <message>
      <source>These must hold</source>
      <translation>Devem valer</translation>
    </message>
    <message>
      <source>These new shifts take the same --units: {shifts}.</source>
      <translation>Estes novos turnos recebem o mesmo --units: {shifts}.</translation>
    </message>
    <message>
      <source>These options change nothing in this run of “{command}”: {options}.</source>
      <translation>Estas opções não mudam nada nesta execução de “{command}”: {options}.</translation>
    </message>
    <message>
      <source>These options reach only the shift “{shift}”: {options}. Choose it with --shift.</source>
      <translation>Estas opções valem só para o turno “{shift}”: {options}. Escolha-o com --shift.</translation>
    </message>
    <message>
      <source>These priorities are gone, and their rules too: {old}.</source>
      <translation>Estas prioridades foram removidas, com suas regras: {old}.</translation>
    </message>
    <message>
      <source>These priorities are new, and start with no rules: {new}. Their figures are best cases until a fit, or “How we work”, gives them some.</source>
      <translation>Estas prioridades são novas e começam sem regras: {new}. Seus números são o melhor caso até receberem regras de um ajuste ou em “Como trabalhamos”.</translation>
    </message>
    <message>
      <source>These priorities are not in the log, so they go, with their rules and targets: {names}.</source>
      <translation>Estas prioridades não estão no registro, por isso são removidas, com suas regras e metas: {names}.</translation>
    </message>
    <message>
      <source>These priorities call a unit out of a briefing or a break:</source>
      <translation>Estas prioridades tiram uma unidade da preleção ou do intervalo:</translation>
    </message>
    <message>
      <source>These rounds add about {seconds} s to the mean response. The limit is {limit:.0f} s.</source>
      <translation>Estas rondas somam cerca de {seconds} s à resposta média. O limite é {limit:.0f} s.</translation>
    </message>
    <message>
      <source>These rounds add nothing to the mean response.</source>
      <translation>Estas rondas não aumentam a resposta média.</translation>
    </message>
    <message>
      <source>These settings are fitted to the whole log:</source>
      <translation>Estas configurações são ajustadas ao registro inteiro:</translation>
    </message>
    <message>
      <source>These shifts have no posts, and are left out: {names}.</source>
      <translation>Estes turnos não têm postos, e ficam de fora: {names}.</translation>
    </message>
    <message>
      <source>These shifts overlap, but this search posts each alone: {names}.</source>
      <translation>Estes turnos se sobrepõem, mas esta busca posiciona cada um em separado: {names}.</translation>
    </message>
    <message>
      <source>These shifts overlap, so they were posted together: {names}.</source>
      <translation>Estes turnos se sobrepõem, por isso foram posicionados em conjunto: {names}.</translation>
    </message>
    <message>
      <source>These steps lead to another plan. Work them out again.</source>
      <translation>Estes passos levam a outro plano. Calcule-os de novo.</translation>
    </message>
    <message>
      <source>These streets have no known place on Earth, so “lon” and “lat” cannot be used. Give the table a column “corner”, or name the streets’ coordinate system.</source>
      <translation>Estas ruas não têm posição conhecida na Terra, e “lon” e “lat” não podem ser usadas. Dê à tabela uma coluna “corner”, ou indique o sistema de coordenadas das ruas.</translation>
    </message>
    <message>
      <source>These streets have no known place on Earth, which GPX and GeoJSON need. Open them again and name their coordinate system, or export CSV.</source>
      <translation>Estas ruas não têm posição conhecida na Terra, o que GPX e GeoJSON exigem. Abra-as de novo e informe seu sistema de coordenadas, ou exporte CSV.</translation>
    </message>
    <message>
      <source>These streets have no known place on Earth, which GeoJSON needs. Open them again and name their coordinate system, or export CSV, XLSX or PNG.</source>
      <translation>Estas ruas não têm posição conhecida na Terra, o que o GeoJSON exige. Abra-as de novo indicando o sistema de coordenadas, ou exporte CSV, XLSX ou PNG.</translation>
    </message>
    <message>
      <source>These streets have {count:,} corners, and the limit is {limit:,}. Export a smaller area.</source>
      <translation>Estas ruas têm {count:,} esquinas, e o limite é {limit:,}. Exporte uma área menor.</translation>
    </message>
    <message>
      <source>These streets show no clear town with outskirts. Outline the built-up town yourself.</source>
      <translation>Estas ruas não mostram uma cidade nítida com arredores. Desenhe você mesmo a área urbana.</translation>
    </message>
    <message>
      <source>These types keep their tours, and are not in the officers or the cost: {types}.</source>
      <translation>Estes tipos mantêm seus turnos, e não entram no número de policiais nem no custo: {types}.</translation>
    </message>
    <message>
      <source>These units are on duty but have no post, so the figures leave them out: {units}. Post them with “patrolcube solve”.</source>
      <translation>Estas unidades estão de serviço, mas sem posto, por isso ficam fora dos números: {units}. Posicione-as com “patrolcube solve”.</translation>
    </message>
    <message>
      <source>These units are only assumed. Say who is on duty.</source>
      <translation>Estas unidades são só uma suposição. Informe quem está de serviço.</translation>
    </message>
    <message>
      <source>These units cannot keep up with the calls, so there is nothing to forecast. Add units, or check the calls per hour.</source>
      <translation>Estas unidades não dão conta das chamadas, por isso não há o que prever. Adicione unidades, ou confira as chamadas por hora.</translation>
    </message>
    <message>
      <source>These units cannot keep up with the calls, wherever they stand. Add a unit.</source>
      <translation>Estas unidades não dão conta das chamadas, onde quer que fiquem. Adicione uma unidade.</translation>
    </message>
    <message>
      <source>These units have no post in the standing plan, and are left out: {units}.</source>
      <translation>Estas unidades não têm posto no plano permanente, e ficam de fora: {units}.</translation>
    </message>
    <message>
      <source>These units may answer no priority, so they change no figure: {types}. See “Who may answer” under “How we work” (--answered-by).</source>
      <translation>Estas unidades não podem atender nenhuma prioridade, por isso não mudam nenhum número: {types}. Veja “Quem pode atender” em “Como trabalhamos” (--answered-by).</translation>
    </message>
    <message>
      <source>They are far apart, and the log or today's posts have changed: fit it again.</source>
      <translation>A diferença é grande, e o registro ou os postos atuais mudaram: ajuste de novo.</translation>
    </message>
    <message>
      <source>They are far apart, and the rules have been changed since the fit.</source>
      <translation>A diferença é grande, e as regras foram alteradas depois do ajuste.</translation>
    </message>
    <message>
      <source>They are far apart. Today's posts are not known, so use these figures only to compare plans.</source>
      <translation>A diferença é grande. Os postos atuais não são conhecidos, por isso use estes números só para comparar planos.</translation>
    </message>
    <message>
      <source>They are far apart. Unless you have changed the settings since the fit, use these figures only to compare plans.</source>
      <translation>A diferença é grande. A menos que você tenha mudado as configurações depois do ajuste, use estes números só para comparar planos.</translation>
    </message>
    <message>
      <source>They are far apart: fit the model to the log before you act on these figures.</source>
      <translation>A diferença é grande: ajuste o modelo ao registro antes de agir com base nestes números.</translation>
    </message>
    <message>
      <source>They miss by no more than the simulation's noise.</source>
      <translation>O que falta não passa da margem de erro da simulação.</translation>
    </message>
    <message>
      <source>This file does not say which coordinate system it uses.
Whoever made it will know the code, such as EPSG:31983:</source>
      <translation>Este arquivo não indica o sistema de coordenadas.
Quem o produziu saberá o código, como EPSG:31983:</translation>
    </message>
    <message>
      <source>This guide is model-translated.</source>
      <translation>Este guia foi traduzido por um modelo de linguagem.</translation>
    </message>
    <message>
      <source>This is for the tour {tour}. Choose another with --shift: {others}.</source>
      <translation>Isto vale para o turno {tour}. Escolha outro com --shift: {others}.</translation>
    </message>
    <message>
      <source>This is not a street graph: it needs edges, a number for “x” and “y” at every node, lengths of 0 or more, and a line for each “geometry”.</source>
      <translation>Este não é um grafo de ruas: precisa de arestas, de um número para “x” e “y” em cada nó, de comprimentos de 0 ou mais e de uma linha em cada “geometry”.</translation>
    </message>
    <message>
      <source>This is the plan found, and where it falls short.</source>
      <translation>Este é o plano encontrado, e onde ele fica aquém.</translation>
    </message>
    <message>
      <source>This kind of file has no columns to choose.</source>
      <translation>Este tipo de arquivo não tem colunas a escolher.</translation>
    </message>
    <message>
      <source>This plan</source>
      <translation>Este plano</translation>
    </message>
    <message>
      <source>This project has no events. Add one first.</source>
      <translation>Este projeto não tem eventos. Adicione um primeiro.</translation>
    </message>
    <message>
      <source>This project has no shifts. Add one first.</source>
      <translation>Este projeto não tem turnos. Adicione um primeiro.</translation>
    </message>
    <message>
      <source>This review leaves out the duties adopted from {day}.</source>
      <translation>Esta avaliação deixa de fora a escala adotada a partir de {day}.</translation>
    </message>
    <message>
      <source>This shift</source>
      <translation>Este turno</translation>
    </message>
    <message>
      <source>This shift has {n} call with a place, too few for a map. It uses the whole week's.</source>
      <translation>Este turno tem {n} chamada com local, pouco para um mapa. Usa o da semana inteira.</translation>
    </message>
    <message>
      <source>This shift has {n} calls with a place, too few for a map. It uses the whole week's.</source>
      <translation>Este turno tem {n} chamadas com local, poucas para um mapa. Usa o da semana inteira.</translation>
    </message>
    <message>
      <source>This study has one print-out for every reader. Name no reader.</source>
      <translation>Este estudo tem uma só impressão para todos os leitores. Não indique um leitor.</translation>
    </message>
    <message>
      <source>This takes the place of the record's entry for {day}.</source>
      <translation>Isto substitui a entrada de {day} no histórico.</translation>
    </message>
    <message>
      <source>This town has no such corner. Use the id of a junction or a dead end.</source>
      <translation>Esta cidade não tem essa esquina. Use o id de um cruzamento ou de um fim de rua.</translation>
    </message>
    <message>
      <source>This unit's beat</source>
      <translation>Setor desta unidade</translation>
    </message>
    <message>
      <source>Those days hold too few calls to give a rate.</source>
      <translation>Esses dias têm poucas chamadas para dar uma taxa.</translation>
    </message>
    <message>
      <source>Those duties held from {first} to {last}, so the fit uses only those days.</source>
      <translation>Essa escala vigorou de {first} a {last}, por isso o ajuste usa só esses dias.</translation>
    </message>
    <message>
      <source>Thu</source>
      <translation>Qui</translation>
    </message>
    <message>
      <source>Tick who is absent</source>
      <translation>Marque quem está ausente</translation>
    </message>
    <message>
      <source>Tied up: {units}.</source>
      <translation>Empenhadas: {units}.</translation>
    </message>
    <message>
      <source>Time in court that takes an officer off patrol.</source>
      <translation>Tempo em audiências judiciais que tira o policial do patrulhamento.</translation>
    </message>
    <message>
      <source>Time lost to other duties</source>
      <translation>Tempo gasto em outras tarefas</translation>
    </message>
    <message>
      <source>Time of day</source>
      <translation>Horário</translation>
    </message>
    <message>
      <source>Time of status</source>
      <translation>Hora da situação</translation>
    </message>
    <message>
      <source>Time on calls (%)</source>
      <translation>Tempo em chamadas (%)</translation>
    </message>
    <message>
      <source>Time on calls, at most</source>
      <translation>Tempo em chamadas, máx.</translation>
    </message>
    <message>
      <source>Time on scene</source>
      <translation>Tempo no local</translation>
    </message>
    <message>
      <source>Time on scene is from “{heading}”, read as {how}.</source>
      <translation>O tempo no local vem de “{heading}”, lido como {how}.</translation>
    </message>
    <message>
      <source>Time on the way</source>
      <translation>Tempo a caminho</translation>
    </message>
    <message>
      <source>Timed by “{used}”, the calls have no lull before dawn, as nearly every log has. Timed by “{other}”, they have.</source>
      <translation>Pelo horário de “{used}”, as chamadas não têm a calmaria da madrugada, que quase todo registro tem. Pelo de “{other}”, têm.</translation>
    </message>
    <message>
      <source>Times on scene are read from “{heading}” as minutes. Their mean is {mean:.1f} min.</source>
      <translation>Os tempos no local são lidos de “{heading}” em minutos. A média é de {mean:.1f} min.</translation>
    </message>
    <message>
      <source>Times on scene must be 0 minutes or more, and some above 0.</source>
      <translation>Os tempos no local devem ser de 0 minuto ou mais, e algum maior que 0.</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Para</translation>
    </message>
    <message>
      <source>To all units</source>
      <translation>Para todas as unidades</translation>
    </message>
    <message>
      <source>To all vehicles</source>
      <translation>Para todos os veículos</translation>
    </message>
    <message>
      <source>To be recorded from {day}: {duties}</source>
      <translation>A registrar a partir de {day}: {duties}</translation>
    </message>
    <message>
      <source>To compare, keep a plan or enter today's posts, in the Plan menu.</source>
      <translation>Para comparar, guarde um plano ou informe os postos atuais, no menu Plano.</translation>
    </message>
    <message>
      <source>To dispatch</source>
      <translation>Até despacho</translation>
    </message>
    <message>
      <source>To find the least staffing, set a response target (--response-target) or a ceiling on time spent on calls. Or give the unit-hours to place (--unit-hours).</source>
      <translation>Para encontrar o efetivo mínimo, defina uma meta de resposta (--response-target) ou um teto do tempo em chamadas. Ou informe as horas-unidade a distribuir (--unit-hours).</translation>
    </message>
    <message>
      <source>To one type: {type}</source>
      <translation>Para um tipo: {type}</translation>
    </message>
    <message>
      <source>To within</source>
      <translation>Com margem de</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>Atual</translation>
    </message>
    <message>
      <source>Today and the proposal</source>
      <translation>Hoje e a proposta</translation>
    </message>
    <message>
      <source>Today there are {n}.</source>
      <translation>Hoje são {n}.</translation>
    </message>
    <message>
      <source>Today there is {n}.</source>
      <translation>Hoje é {n}.</translation>
    </message>
    <message>
      <source>Today's beats</source>
      <translation>Setores atuais</translation>
    </message>
    <message>
      <source>Today's briefing and breaks would fill a tour of {hours} hours. Use longer tours.</source>
      <translation>A preleção e os intervalos atuais ocupariam todo um turno de {hours} horas. Use turnos mais longos.</translation>
    </message>
    <message>
      <source>Today's officers are worked out from its tours, as the proposal's are.</source>
      <translation>O número atual de policiais é calculado a partir dos turnos, como o da proposta.</translation>
    </message>
    <message>
      <source>Today's posts</source>
      <translation>Postos atuais</translation>
    </message>
    <message>
      <source>Today's posts are kept. Optimise or move units, then compare the plans.</source>
      <translation>Os postos atuais foram guardados. Otimize ou mova unidades, e compare os planos.</translation>
    </message>
    <message>
      <source>Today's posts are not known, so the log is modelled under optimised posts for the units on duty ({n}). Enter them from the Plan menu, or with --plan, for a closer fit.</source>
      <translation>Os postos atuais não são conhecidos, por isso o registro é modelado com postos otimizados para as unidades de serviço ({n}). Informe-os no menu Plano, ou com --plan, para um ajuste melhor.</translation>
    </message>
    <message>
      <source>Today's tours (none given)</source>
      <translation>Turnos atuais (não informados)</translation>
    </message>
    <message>
      <source>Today's tours have no unit of type “{type}”. Give today's tours, or a number of unit-hours or officers.</source>
      <translation>Os turnos atuais não têm unidade do tipo “{type}”. Informe os turnos atuais, ou um número de horas-unidade ou de policiais.</translation>
    </message>
    <message>
      <source>Today's tours take {officers:,} officers for {hours:,.0f}, and give {response} from today's posts.</source>
      <translation>Os turnos atuais exigem {officers:,} policiais para {hours:,.0f}. Resposta média, dos postos atuais: {response}.</translation>
    </message>
    <message>
      <source>Today's units are overloaded</source>
      <translation>As unidades atuais estão sobrecarregadas</translation>
    </message>
    <message>
      <source>Today's {hours:,.0f} unit-hours a week</source>
      <translation>As {hours:,.0f} horas-unidade semanais de hoje</translation>
    </message>
    <message>
      <source>Today: {value}</source>
      <translation>Hoje: {value}</translation>
    </message>
    <message>
      <source>Together they were within the margin, but priority {name} had a mean response of {after:.1f} min, against a forecast of {forecast:.1f}.</source>
      <translation>No conjunto, ficaram dentro da margem, mas a prioridade {name} teve resposta média de {after:.1f} min, contra uma previsão de {forecast:.1f}.</translation>
    </message>
    <message>
      <source>Too early to tell: it needs about {n} more week of calls</source>
      <translation>É cedo para dizer: falta cerca de {n} semana de chamadas</translation>
    </message>
    <message>
      <source>Too early to tell: it needs about {n} more weeks of calls</source>
      <translation>É cedo para dizer: faltam cerca de {n} semanas de chamadas</translation>
    </message>
    <message>
      <source>Too far from any corner</source>
      <translation>Longe demais de qualquer esquina</translation>
    </message>
    <message>
      <source>Too far from help: {places}.</source>
      <translation>Longe demais do socorro: {places}.</translation>
    </message>
    <message>
      <source>Too few calls are reached in time</source>
      <translation>Poucas chamadas são alcançadas a tempo</translation>
    </message>
    <message>
      <source>Too few calls come from well-covered streets</source>
      <translation>Poucas chamadas vêm de ruas bem cobertas</translation>
    </message>
    <message>
      <source>Too few calls to find hot spots: {calls:,} from the public in this shift, and {fewest} are needed. Import a longer call log, or add places yourself.</source>
      <translation>Poucas chamadas para encontrar pontos quentes: {calls:,} do público neste turno, e são necessárias {fewest}. Importe um registro mais longo ou adicione locais.</translation>
    </message>
    <message>
      <source>Too often no unit free</source>
      <translation>Falta unidade livre</translation>
    </message>
    <message>
      <source>Toolbar</source>
      <translation>Barra de ferramentas</translation>
    </message>
    <message>
      <source>Tour</source>
      <translation>Turno</translation>
    </message>
    <message>
      <source>Tour (h)</source>
      <translation>Turno (h)</translation>
    </message>
    <message>
      <source>Tour {number}</source>
      <translation>Turno {number}</translation>
    </message>
    <message>
      <source>Tours</source>
      <translation>Turnos</translation>
    </message>
    <message>
      <source>Tours along the clock</source>
      <translation>Turnos ao longo do dia</translation>
    </message>
    <message>
      <source>Tours and posts as worked</source>
      <translation>Turnos e postos cumpridos</translation>
    </message>
    <message>
      <source>Tours are</source>
      <translation>Os turnos são</translation>
    </message>
    <message>
      <source>Tours can be told only from a log with times of day.</source>
      <translation>Só um registro com horários permite identificar os turnos.</translation>
    </message>
    <message>
      <source>Tours from the log</source>
      <translation>Turnos do registro</translation>
    </message>
    <message>
      <source>Tours from the log…</source>
      <translation>Turnos do registro…</translation>
    </message>
    <message>
      <source>Tours in the log</source>
      <translation>Turnos no registro</translation>
    </message>
    <message>
      <source>Tours may start at</source>
      <translation>Podem começar às</translation>
    </message>
    <message>
      <source>Tours start on the hour, and “{text}” is none. Write 7, 15, 23.</source>
      <translation>Os turnos começam em hora cheia, e “{text}” não é uma. Escreva 7, 15, 23.</translation>
    </message>
    <message>
      <source>Tours to keep</source>
      <translation>Turnos a manter</translation>
    </message>
    <message>
      <source>Town</source>
      <translation>Cidade</translation>
    </message>
    <message>
      <source>Town corners with help within {minutes:g} min</source>
      <translation>Esquinas urbanas com ajuda em {minutes:g} min</translation>
    </message>
    <message>
      <source>Traffic accident</source>
      <translation>Acidente de trânsito</translation>
    </message>
    <message>
      <source>Traffic stop</source>
      <translation>Abordagem de veículo</translation>
    </message>
    <message>
      <source>Training that takes an officer off patrol.</source>
      <translation>Instrução que tira o policial do patrulhamento.</translation>
    </message>
    <message>
      <source>Travel</source>
      <translation>Deslocamento</translation>
    </message>
    <message>
      <source>Travel from its centre (min)</source>
      <translation>Deslocamento desde o centro (min)</translation>
    </message>
    <message>
      <source>Travel gets shorter for {better:.0%} of calls and longer for {worse:.0%}.</source>
      <translation>O deslocamento diminui para {better:.0%} das chamadas e aumenta para {worse:.0%}.</translation>
    </message>
    <message>
      <source>Travel time</source>
      <translation>Deslocamento</translation>
    </message>
    <message>
      <source>Travel times now include a start delay of {start:.1f} min on average. The travel-time target of {target:g} min may need raising to match.</source>
      <translation>Os tempos de deslocamento agora incluem uma demora na saída de {start:.1f} min em média. Talvez seja preciso aumentar a meta de deslocamento de {target:g} min.</translation>
    </message>
    <message>
      <source>Travels</source>
      <translation>Desloca-se</translation>
    </message>
    <message>
      <source>Trip</source>
      <translation>Trajeto</translation>
    </message>
    <message>
      <source>Trips seem to start away from the posts for: {names}.</source>
      <translation>Os trajetos parecem começar fora dos postos para: {names}.</translation>
    </message>
    <message>
      <source>Trips take longer. Look for roadworks, weather or late starts. If it will last, fit the model to the new weeks and optimise again.</source>
      <translation>Os trajetos demoram mais. Verifique se há obras, mau tempo ou saídas demoradas. Se isso for durar, ajuste o modelo às novas semanas e otimize de novo.</translation>
    </message>
    <message>
      <source>Tue</source>
      <translation>Ter</translation>
    </message>
    <message>
      <source>Two breaks overlap. Move one.</source>
      <translation>Dois intervalos se sobrepõem. Mova um.</translation>
    </message>
    <message>
      <source>Two outputs would be saved as “{path}”. Give each its own name.</source>
      <translation>Dois resultados seriam salvos como “{path}”. Dê a cada um o seu próprio nome.</translation>
    </message>
    <message>
      <source>Two shifts have the same name. Rename one of them.</source>
      <translation>Dois turnos têm o mesmo nome. Renomeie um deles.</translation>
    </message>
    <message>
      <source>Two unit types have the same name. Rename one of them.</source>
      <translation>Dois tipos de unidade têm o mesmo nome. Renomeie um deles.</translation>
    </message>
    <message>
      <source>Two units are called “{name}”. Rename one.</source>
      <translation>Duas unidades se chamam “{name}”. Renomeie uma.</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>UTC, shown in {zone}</source>
      <translation>UTC, mostrado em {zone}</translation>
    </message>
    <message>
      <source>Under “{heading}” in “{file}”, “{cell}” was read as {number:g}, and the other numbers likewise.</source>
      <translation>Na coluna “{heading}” de “{file}”, “{cell}” foi lido como {number:g}, e os outros números da mesma forma.</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Desfazer</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unidade</translation>
    </message>
    <message>
      <source>Unit &amp;types and call signs…</source>
      <translation>&amp;Tipos de unidade e prefixos…</translation>
    </message>
    <message>
      <source>Unit type</source>
      <translation>Tipo de unidade</translation>
    </message>
    <message>
      <source>Unit types</source>
      <translation>Tipos de unidade</translation>
    </message>
    <message>
      <source>Unit types and speeds…</source>
      <translation>Tipos e velocidades…</translation>
    </message>
    <message>
      <source>Unit {name}</source>
      <translation>Unidade {name}</translation>
    </message>
    <message>
      <source>Unit's call sign</source>
      <translation>Prefixo da unidade</translation>
    </message>
    <message>
      <source>Unit's status</source>
      <translation>Situação da unidade</translation>
    </message>
    <message>
      <source>Unit-hours</source>
      <translation>Horas-unidade</translation>
    </message>
    <message>
      <source>Unit-hours a week</source>
      <translation>Horas-unidade por semana</translation>
    </message>
    <message>
      <source>Unit-hours: {hours:+,}.</source>
      <translation>Horas-unidade: {hours:+,}.</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>Unidades</translation>
    </message>
    <message>
      <source>Units added</source>
      <translation>Unidades adicionadas</translation>
    </message>
    <message>
      <source>Units and beats, for a GIS</source>
      <translation>Unidades e setores, para um SIG</translation>
    </message>
    <message>
      <source>Units are taken as free from “{close}”, but “{there}” shows that some were still busy. Export the time at which they were available again, or they will seem freer than they are.</source>
      <translation>As unidades são tidas como livres a partir de “{close}”, mas “{there}” mostra que algumas ainda estavam ocupadas. Exporte o horário em que ficaram disponíveis de novo, ou elas parecerão mais livres do que são.</translation>
    </message>
    <message>
      <source>Units at work</source>
      <translation>Unidades ativas</translation>
    </message>
    <message>
      <source>Units available</source>
      <translation>Unidades disponíveis</translation>
    </message>
    <message>
      <source>Units keep their call signs, so some posts have other names than in the plan.</source>
      <translation>As unidades mantêm seus prefixos, por isso alguns postos têm nomes diferentes dos do plano.</translation>
    </message>
    <message>
      <source>Units kept in reserve</source>
      <translation>Unidades mantidas em reserva</translation>
    </message>
    <message>
      <source>Units of this type</source>
      <translation>Unidades deste tipo</translation>
    </message>
    <message>
      <source>Units on calls</source>
      <translation>Unidades em chamadas</translation>
    </message>
    <message>
      <source>Units on duty</source>
      <translation>Unidades de serviço</translation>
    </message>
    <message>
      <source>Units on duty, of all types</source>
      <translation>Unidades em serviço, de todos os tipos</translation>
    </message>
    <message>
      <source>Units on each tour</source>
      <translation>Unidades em cada turno</translation>
    </message>
    <message>
      <source>Units on foot ignore one-way rules, and take footways and steps. A vehicle with road speeds goes at each street's posted or usual speed, not its own. The busiest third is the corners with most calls within a short walk. Removing a type removes its units.</source>
      <translation>Unidades a pé ignoram a mão única e usam passagens e escadarias. Um veículo com velocidade da via anda na velocidade regulamentada ou usual de cada rua, não na sua. O terço mais movimentado são as esquinas com mais chamadas a uma curta caminhada. Remover um tipo remove as suas unidades.</translation>
    </message>
    <message>
      <source>Units on the street</source>
      <translation>Unidades na rua</translation>
    </message>
    <message>
      <source>Units per call</source>
      <translation>Unidades por chamada</translation>
    </message>
    <message>
      <source>Units proposed</source>
      <translation>Unidades propostas</translation>
    </message>
    <message>
      <source>Units seen at work</source>
      <translation>Unidades vistas em atividade</translation>
    </message>
    <message>
      <source>Units sent to a call</source>
      <translation>Unidades enviadas a uma chamada</translation>
    </message>
    <message>
      <source>Units stay longer on scene, so fewer are free. If it will last, fit the model to the new weeks and check how many units you need.</source>
      <translation>As unidades ficam mais tempo no local, por isso há menos livres. Se isso for durar, ajuste o modelo às novas semanas e confira de quantas unidades você precisa.</translation>
    </message>
    <message>
      <source>Units that are not in the plan did {share:.0%} of the log's jobs, so the plan's units seem busier than they were.</source>
      <translation>Unidades que não estão no plano fizeram {share:.0%} dos serviços do registro; por isso as do plano parecem mais ocupadas do que estavam.</translation>
    </message>
    <message>
      <source>Units that are on duty all the week have no rota. Search without keeping them.</source>
      <translation>Unidades em serviço a semana toda não têm rodízio. Faça a busca sem mantê-las.</translation>
    </message>
    <message>
      <source>Units tied up</source>
      <translation>Unidades empenhadas</translation>
    </message>
    <message>
      <source>Units today</source>
      <translation>Unidades atuais</translation>
    </message>
    <message>
      <source>Units with no post are left out of the figures, in: {tours}.</source>
      <translation>Unidades sem posto ficam fora dos números, em: {tours}.</translation>
    </message>
    <message>
      <source>Units' time: on calls, on other duties, free</source>
      <translation>Tempo das unidades: em chamadas, em outras tarefas, livre</translation>
    </message>
    <message>
      <source>Unix milliseconds</source>
      <translation>milissegundos Unix</translation>
    </message>
    <message>
      <source>Unix seconds</source>
      <translation>segundos Unix</translation>
    </message>
    <message>
      <source>Unnamed street</source>
      <translation>Rua sem nome</translation>
    </message>
    <message>
      <source>Unpin</source>
      <translation>Soltar</translation>
    </message>
    <message>
      <source>Unpin &amp;all units</source>
      <translation>&amp;Soltar todas as unidades</translation>
    </message>
    <message>
      <source>Unpin all units</source>
      <translation>Soltar todas as unidades</translation>
    </message>
    <message>
      <source>Unpin {unit}</source>
      <translation>Soltar {unit}</translation>
    </message>
    <message>
      <source>Untick the values whose rows you want to leave out.</source>
      <translation>Desmarque os valores cujas linhas você quer excluir.</translation>
    </message>
    <message>
      <source>Until</source>
      <translation>Até</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Sem título</translation>
    </message>
    <message>
      <source>Up to {high:g} min</source>
      <translation>Até {high:g} min</translation>
    </message>
    <message>
      <source>Up to {high:g} × average</source>
      <translation>Até {high:g} × a média</translation>
    </message>
    <message>
      <source>Urgent</source>
      <translation>Urgente</translation>
    </message>
    <message>
      <source>Urgent response</source>
      <translation>Resposta urgente</translation>
    </message>
    <message>
      <source>Urgent response: {time}</source>
      <translation>Resposta urgente: {time}</translation>
    </message>
    <message>
      <source>Use again…</source>
      <translation>Repetir…</translation>
    </message>
    <message>
      <source>Use an event again</source>
      <translation>Repetir um evento</translation>
    </message>
    <message>
      <source>Use an id from the table of nodes.</source>
      <translation>Use um id da tabela de nós.</translation>
    </message>
    <message>
      <source>Use one of: {known}.</source>
      <translation>Use um destes: {known}.</translation>
    </message>
    <message>
      <source>Use street blocks</source>
      <translation>Usar quarteirões</translation>
    </message>
    <message>
      <source>Use the beats' outline as the area of responsibility?</source>
      <translation>Usar o contorno dos setores como área de responsabilidade?</translation>
    </message>
    <message>
      <source>Use the fewest units</source>
      <translation>Usar o mínimo de unidades</translation>
    </message>
    <message>
      <source>Use the fitted settings</source>
      <translation>Usar as configurações ajustadas</translation>
    </message>
    <message>
      <source>Use the outline of &amp;today's beats…</source>
      <translation>Usar o contorno dos setores a&amp;tuais…</translation>
    </message>
    <message>
      <source>Use the outline of today's beats…</source>
      <translation>Usar o contorno dos setores atuais…</translation>
    </message>
    <message>
      <source>Use the proposed tours</source>
      <translation>Usar os turnos propostos</translation>
    </message>
    <message>
      <source>Use their mean, {min:g} min, as the time on scene</source>
      <translation>Usar a média deles, {min:g} min, como tempo no local</translation>
    </message>
    <message>
      <source>Use these tours</source>
      <translation>Usar estes turnos</translation>
    </message>
    <message>
      <source>Use this roster and plan</source>
      <translation>Usar este efetivo e este plano</translation>
    </message>
    <message>
      <source>Use “{file}” as the area of responsibility?</source>
      <translation>Usar “{file}” como área de responsabilidade?</translation>
    </message>
    <message>
      <source>Usual</source>
      <translation>Comum</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <source>Variation, if lognormal</source>
      <translation>Variação, se lognormal</translation>
    </message>
    <message>
      <source>Varies by a set amount (lognormal)</source>
      <translation>Varia em medida definida (lognormal)</translation>
    </message>
    <message>
      <source>Varies widely (exponential)</source>
      <translation>Varia muito (exponencial)</translation>
    </message>
    <message>
      <source>Version</source>
      <translation>Versão</translation>
    </message>
    <message>
      <source>Wait</source>
      <translation>Espera</translation>
    </message>
    <message>
      <source>Wait and response</source>
      <translation>Espera e resposta</translation>
    </message>
    <message>
      <source>We have no set posts</source>
      <translation>Não temos postos fixos</translation>
    </message>
    <message>
      <source>We have none: spread calls along the streets</source>
      <translation>Não temos: distribuir as chamadas pelas ruas</translation>
    </message>
    <message>
      <source>Wed</source>
      <translation>Qua</translation>
    </message>
    <message>
      <source>Week from</source>
      <translation>Semana de</translation>
    </message>
    <message>
      <source>Weekends off</source>
      <translation>Fins de semana livres</translation>
    </message>
    <message>
      <source>Well covered</source>
      <translation>Bem cobertas</translation>
    </message>
    <message>
      <source>What changes</source>
      <translation>O que muda</translation>
    </message>
    <message>
      <source>What changes from today's beats</source>
      <translation>O que muda em relação aos setores atuais</translation>
    </message>
    <message>
      <source>What has changed</source>
      <translation>O que mudou</translation>
    </message>
    <message>
      <source>What if</source>
      <translation>E se</translation>
    </message>
    <message>
      <source>What is assumed</source>
      <translation>Suposições</translation>
    </message>
    <message>
      <source>What more or fewer officers buy</source>
      <translation>O que muda com mais ou menos policiais</translation>
    </message>
    <message>
      <source>What more or fewer officers would do shows here once a search has finished.</source>
      <translation>O efeito de mais ou menos policiais aparece aqui quando a busca terminar.</translation>
    </message>
    <message>
      <source>What should be done?</source>
      <translation>O que fazer?</translation>
    </message>
    <message>
      <source>What the change gains</source>
      <translation>O que se ganha com a mudança</translation>
    </message>
    <message>
      <source>What the picture shows</source>
      <translation>O que o gráfico mostra</translation>
    </message>
    <message>
      <source>What to minimise</source>
      <translation>O que minimizar</translation>
    </message>
    <message>
      <source>What we have</source>
      <translation>O que temos</translation>
    </message>
    <message>
      <source>What would meet the targets</source>
      <translation>O que cumpriria as metas</translation>
    </message>
    <message>
      <source>When is it weak?</source>
      <translation>Quando é fraco?</translation>
    </message>
    <message>
      <source>When short of units, fill the post of {unit} first.</source>
      <translation>Se faltarem unidades, cubra primeiro o posto de {unit}.</translation>
    </message>
    <message>
      <source>Where</source>
      <translation>Onde</translation>
    </message>
    <message>
      <source>Where calls wait, the most urgent is answered first.</source>
      <translation>Quando as chamadas esperam, a mais urgente é atendida primeiro.</translation>
    </message>
    <message>
      <source>Where do we stand tonight?</source>
      <translation>Como estamos hoje?</translation>
    </message>
    <message>
      <source>Where is it weak?</source>
      <translation>Onde o plano é fraco?</translation>
    </message>
    <message>
      <source>Where this plan does better and worse than “{name}”</source>
      <translation>Onde este plano vai melhor e pior que “{name}”</translation>
    </message>
    <message>
      <source>Whether a call that finds every unit busy waits for one, or is lost.</source>
      <translation>Se uma chamada que encontra todas as unidades ocupadas espera por uma ou é perdida.</translation>
    </message>
    <message>
      <source>Which column holds the counts or the population?</source>
      <translation>Qual coluna traz as contagens ou a população?</translation>
    </message>
    <message>
      <source>Which column holds what</source>
      <translation>O que há em cada coluna</translation>
    </message>
    <message>
      <source>Which comes first in the dates?</source>
      <translation>O que vem primeiro nas datas?</translation>
    </message>
    <message>
      <source>Who began the call</source>
      <translation>Quem iniciou a chamada</translation>
    </message>
    <message>
      <source>Who is on duty?</source>
      <translation>Quem está de serviço?</translation>
    </message>
    <message>
      <source>Who may answer</source>
      <translation>Quem pode atender</translation>
    </message>
    <message>
      <source>Whole plan</source>
      <translation>Plano inteiro</translation>
    </message>
    <message>
      <source>With fixed beats: whether a call goes to the nearest free unit, or its beat's own.</source>
      <translation>Com setores fixos: se a chamada vai para a unidade livre mais próxima ou para a do próprio setor.</translation>
    </message>
    <message>
      <source>With no --called-out-by, a unit takes no call at all in its last minutes.</source>
      <translation>Sem --called-out-by, a unidade não atende nenhuma chamada em seus últimos minutos.</translation>
    </message>
    <message>
      <source>With no calls there is nothing to forecast. Set the calls per hour.</source>
      <translation>Sem chamadas, não há o que prever. Informe as chamadas por hora.</translation>
    </message>
    <message>
      <source>With no log, start from:</source>
      <translation>Sem registro, parta de:</translation>
    </message>
    <message>
      <source>With no moves it would be {minutes:.1f} min.</source>
      <translation>Sem mudanças de posto, seriam {minutes:.1f} min.</translation>
    </message>
    <message>
      <source>With no moves, the queue would grow without end.</source>
      <translation>Sem mudanças de posto, a fila cresceria sem fim.</translation>
    </message>
    <message>
      <source>With no tours, one plan serves the whole week.</source>
      <translation>Sem turnos, um só plano vale para a semana inteira.</translation>
    </message>
    <message>
      <source>With none, the town opens in plain metres, with no place on Earth.</source>
      <translation>Sem um sistema, a cidade abre em metros simples, sem posição na Terra.</translation>
    </message>
    <message>
      <source>With one officer fewer it would be {then}.</source>
      <translation>Com um policial a menos, seria de {then}.</translation>
    </message>
    <message>
      <source>With the wait, mean response is {own_min:.2f} min against {nearest_min:.2f} min.</source>
      <translation>Com a espera, a resposta média é de {own_min:.2f} min contra {nearest_min:.2f} min.</translation>
    </message>
    <message>
      <source>With {n} officers fewer it would be {then}.</source>
      <translation>Com {n} policiais a menos, seria de {then}.</translation>
    </message>
    <message>
      <source>With {units}: {miss}.</source>
      <translation>Com {units}: {miss}.</translation>
    </message>
    <message>
      <source>Work it out</source>
      <translation>Calcular</translation>
    </message>
    <message>
      <source>Working out each case…</source>
      <translation>Calculando cada caso…</translation>
    </message>
    <message>
      <source>Working out the figures…</source>
      <translation>Calculando os números…</translation>
    </message>
    <message>
      <source>Working out the forecast…</source>
      <translation>Calculando a previsão…</translation>
    </message>
    <message>
      <source>Working out the rounds…</source>
      <translation>Calculando as rondas…</translation>
    </message>
    <message>
      <source>Working out the what-if cases…</source>
      <translation>Calculando os cenários…</translation>
    </message>
    <message>
      <source>Working out what the targets cost…</source>
      <translation>Calculando o custo das metas…</translation>
    </message>
    <message>
      <source>Workload</source>
      <translation>Carga</translation>
    </message>
    <message>
      <source>Workload of the busiest unit</source>
      <translation>Carga da unidade mais ocupada</translation>
    </message>
    <message>
      <source>Workload: share of time on calls</source>
      <translation>Carga: parcela do tempo em chamadas</translation>
    </message>
    <message>
      <source>Worse by over {s:g} s of travel</source>
      <translation>Pior em mais de {s:g} s</translation>
    </message>
    <message>
      <source>Worse than forecast, by {gap:.1f} min</source>
      <translation>Pior que o previsto, em {gap:.1f} min</translation>
    </message>
    <message>
      <source>Write 0 or more there.</source>
      <translation>Escreva ali 0 ou mais.</translation>
    </message>
    <message>
      <source>Write a number of minutes there, or 0 for none.</source>
      <translation>Escreva ali um número de minutos, ou 0 se não houver.</translation>
    </message>
    <message>
      <source>Write a number there.</source>
      <translation>Escreva ali um número.</translation>
    </message>
    <message>
      <source>Write a time of day there, as in “19:30”.</source>
      <translation>Escreva ali um horário, como em “19:30”.</translation>
    </message>
    <message>
      <source>Write an hour of the week there, from 0 (Monday 00:00) to 167.</source>
      <translation>Escreva ali uma hora da semana, de 0 (segunda-feira, 00:00) a 167.</translation>
    </message>
    <message>
      <source>Write at most {most:,g} calls an hour.</source>
      <translation>Escreva no máximo {most:,g} chamadas por hora.</translation>
    </message>
    <message>
      <source>Write days there, as in “Mon-Fri, Sun” or “daily”.</source>
      <translation>Escreva ali os dias, como em “Mon-Fri, Sun” ou “daily”.</translation>
    </message>
    <message>
      <source>Write the minutes spent on scene there.</source>
      <translation>Escreva ali os minutos passados no local.</translation>
    </message>
    <message>
      <source>Write yes, no, or -1 for a street that runs backwards.</source>
      <translation>Escreva yes, no, ou -1 para uma rua de sentido inverso.</translation>
    </message>
    <message>
      <source>Write “yes” or “no” there.</source>
      <translation>Escreva ali “yes” ou “no”.</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Ano</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Sim</translation>
    </message>
    <message>
      <source>Yes.</source>
      <translation>Sim.</translation>
    </message>
    <message>
      <source>You can carry on, but save your work soon, under a new name.</source>
      <translation>Você pode continuar, mas salve o trabalho logo, com outro nome.</translation>
    </message>
    <message>
      <source>You have not said who is on duty in: {tours}.</source>
      <translation>Você não informou quem está de serviço em: {tours}.</translation>
    </message>
    <message>
      <source>Your answers are kept for the next export.</source>
      <translation>Suas respostas ficam guardadas para a próxima exportação.</translation>
    </message>
    <message>
      <source>Your dispatch system's export shows where and when calls come.</source>
      <translation>A exportação do seu sistema de despacho mostra onde e quando vêm as chamadas.</translation>
    </message>
    <message>
      <source>Your latest calls differ from these figures</source>
      <translation>Suas chamadas recentes diferem destes números</translation>
    </message>
    <message>
      <source>Your log shows a mean response of {logged:.1f} min in these hours. The {modelled:.1f} min here is for this tour alone, with no briefing, break or rush: see the week for those.</source>
      <translation>Seu registro mostra uma resposta média de {logged:.1f} min neste horário. Os {modelled:.1f} min daqui são só deste turno, sem preleção, intervalo nem pico: para isso, veja a semana.</translation>
    </message>
    <message>
      <source>Your log shows a mean response of {logged:.1f} min. With these posts, expect {modelled:.1f} min.</source>
      <translation>Seu registro mostra uma resposta média de {logged:.1f} min. Com estes postos, a previsão é de {modelled:.1f} min.</translation>
    </message>
    <message>
      <source>Your log shows a mean response of {logged:.1f} min; the model gives {modelled:.1f} min.</source>
      <translation>Seu registro mostra uma resposta média de {logged:.1f} min; o modelo dá {modelled:.1f} min.</translation>
    </message>
    <message>
      <source>Zone</source>
      <translation>Zona</translation>
    </message>
    <message>
      <source>Zone {name}</source>
      <translation>Zona {name}</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>Zonas</translation>
    </message>
    <message>
      <source>Zones that change beat: {count}</source>
      <translation>Zonas que mudam de setor: {count}</translation>
    </message>
    <message>
      <source>Zoom &amp;in</source>
      <translation>&amp;Aproximar</translation>
    </message>
    <message>
      <source>Zoom &amp;out</source>
      <translation>A&amp;fastar</translation>
    </message>
    <message>
      <source>a ceiling on the time on duty spent on calls</source>
      <translation>um teto para o tempo de serviço gasto em chamadas</translation>
    </message>
    <message>
      <source>a duty table, or the tours that the log shows, in place of the project's shifts</source>
      <translation>uma escala de serviço, ou os turnos que o registro mostra, no lugar dos turnos do projeto</translation>
    </message>
    <message>
      <source>a row for each change of status</source>
      <translation>uma linha para cada mudança de situação</translation>
    </message>
    <message>
      <source>a street file, a folder of node and edge tables or a project; else the sample town</source>
      <translation>um arquivo de ruas, uma pasta com tabelas de nós e arestas ou um projeto; senão, a cidade de exemplo</translation>
    </message>
    <message>
      <source>a street that the event closes to vehicles, whole or between two others</source>
      <translation>uma rua que o evento interdita para veículos, inteira ou entre duas outras</translation>
    </message>
    <message>
      <source>a table of hour,calls_per_hour for hours 0 to 167, or an assumed typical shape</source>
      <translation>uma tabela hour,calls_per_hour para as horas de 0 a 167, ou typical para supor um perfil típico</translation>
    </message>
    <message>
      <source>a table of real minutes on scene; it also sets their mean</source>
      <translation>uma tabela de minutos reais no local; também define a média</translation>
    </message>
    <message>
      <source>a table of units, in place of the project's plan</source>
      <translation>uma tabela de unidades, em vez do plano do projeto</translation>
    </message>
    <message>
      <source>a time limit</source>
      <translation>um limite de tempo</translation>
    </message>
    <message>
      <source>a tour is about to end, and its units take few new calls or none</source>
      <translation>um turno está para terminar, e suas unidades atendem poucas chamadas novas, ou nenhuma</translation>
    </message>
    <message>
      <source>a unit for every corner</source>
      <translation>uma unidade para cada esquina</translation>
    </message>
    <message>
      <source>add a shift, as in “Night=Mon-Fri 22:30-6”; DAYS are those on which it begins</source>
      <translation>adicionar um turno, como em “Noite=Mon-Fri 22:30-6”; DAYS são os dias em que ele começa</translation>
    </message>
    <message>
      <source>add an event, as in “Parade=2027-05-01 10-14”</source>
      <translation>adicionar um evento, como em “Desfile=2027-05-01 10-14”</translation>
    </message>
    <message>
      <source>add or change a unit type; :foot lets it take paths and ignore one-way rules</source>
      <translation>adicionar ou alterar um tipo de unidade; :foot permite usar caminhos de pedestres e ignorar a mão única</translation>
    </message>
    <message>
      <source>add this log to the project's calls, reading it like the last</source>
      <translation>somar este registro às chamadas do projeto, lendo-o como o anterior</translation>
    </message>
    <message>
      <source>all the week</source>
      <translation>a semana inteira</translation>
    </message>
    <message>
      <source>all units busy for {share:.1%} of calls</source>
      <translation>{share:.1%} sem unidade livre</translation>
    </message>
    <message>
      <source>all, with a unit free {beta:g}% of the time</source>
      <translation>todas, com unidade livre em {beta:g}% do tempo</translation>
    </message>
    <message>
      <source>allow posts on motorways</source>
      <translation>permitir postos em vias expressas</translation>
    </message>
    <message>
      <source>also try other call rates and times on scene, and each unit out of service</source>
      <translation>testar também outras taxas de chamadas e tempos no local, e cada unidade fora de serviço</translation>
    </message>
    <message>
      <source>an address or a crossing</source>
      <translation>um endereço ou cruzamento</translation>
    </message>
    <message>
      <source>an address or a crossing, for rows with no coordinates</source>
      <translation>um endereço ou cruzamento, nas linhas sem coordenadas</translation>
    </message>
    <message>
      <source>an unnamed street</source>
      <translation>uma rua sem nome</translation>
    </message>
    <message>
      <source>answer a question that the import's warnings ask</source>
      <translation>responder a uma pergunta dos avisos da importação</translation>
    </message>
    <message>
      <source>any one of {n} units out of service</source>
      <translation>qualquer uma de {n} unidades fora de serviço</translation>
    </message>
    <message>
      <source>any one unit out of service</source>
      <translation>qualquer unidade fora de serviço</translation>
    </message>
    <message>
      <source>are lost</source>
      <translation>perda</translation>
    </message>
    <message>
      <source>assume typical delays, backups and other duties</source>
      <translation>supor demoras, apoios e outras tarefas típicos</translation>
    </message>
    <message>
      <source>at least {share:g}%</source>
      <translation>pelo menos {share:g}%</translation>
    </message>
    <message>
      <source>at least {share:g}%, from streets with a unit free within {minutes:g} min {alpha:g}% of the time</source>
      <translation>pelo menos {share:g}%, de ruas com uma unidade livre a até {minutes:g} min em {alpha:g}% do tempo</translation>
    </message>
    <message>
      <source>at most {share:g}%</source>
      <translation>no máximo {share:g}%</translation>
    </message>
    <message>
      <source>at most {share:g}% of its time on calls</source>
      <translation>no máximo {share:g}% do tempo em chamadas</translation>
    </message>
    <message>
      <source>auto finds the built-up town, FILE outlines it, and none allows no outskirts</source>
      <translation>auto encontra a área urbana, FILE dá o seu contorno, e none não deixa arredores</translation>
    </message>
    <message>
      <source>beat {name}</source>
      <translation>setor {name}</translation>
    </message>
    <message>
      <source>breaks take {away:.1f} units off the street on average, and leave {units:.1f}</source>
      <translation>os intervalos tiram da rua {away:.1f} unidades em média, e deixam {units:.1f}</translation>
    </message>
    <message>
      <source>busiest {hours} ({share:.0%} of calls)</source>
      <translation>pico {hours} ({share:.0%} das chamadas)</translation>
    </message>
    <message>
      <source>by way of {streets}</source>
      <translation>passando por {streets}</translation>
    </message>
    <message>
      <source>call signs</source>
      <translation>prefixos</translation>
    </message>
    <message>
      <source>call signs, with any like columns after it</source>
      <translation>prefixos, com as colunas semelhantes que vierem depois</translation>
    </message>
    <message>
      <source>call types</source>
      <translation>tipos de chamada</translation>
    </message>
    <message>
      <source>calls</source>
      <translation>chamadas</translation>
    </message>
    <message>
      <source>calls are many, at {calls:.1f} an hour, just as breaks take {away:.1f} units off the street and leave {units:.1f}</source>
      <translation>há muitas chamadas, {calls:.1f} por hora, justo quando os intervalos tiram da rua {away:.1f} unidades e deixam {units:.1f}</translation>
    </message>
    <message>
      <source>calls reached in time</source>
      <translation>chamadas alcançadas a tempo</translation>
    </message>
    <message>
      <source>check --calls-column, --calls-crs and --snap-distance</source>
      <translation>confira --calls-column, --calls-crs e --snap-distance</translation>
    </message>
    <message>
      <source>clock time</source>
      <translation>horário</translation>
    </message>
    <message>
      <source>close a street, to all or some unit types; none reopens all</source>
      <translation>interditar uma rua, para todos ou alguns tipos de unidade; none reabre todas</translation>
    </message>
    <message>
      <source>commands</source>
      <translation>comandos</translation>
    </message>
    <message>
      <source>compare these: all, some of {known}, or a cycle and its hours as in DDNN----:12</source>
      <translation>comparar estes: all, alguns de {known}, ou um ciclo e suas horas, como em DDNN----:12</translation>
    </message>
    <message>
      <source>corner {id}</source>
      <translation>esquina {id}</translation>
    </message>
    <message>
      <source>corners that need not have a unit within twice the target time</source>
      <translation>esquinas que não precisam de uma unidade a até o dobro do tempo-meta</translation>
    </message>
    <message>
      <source>corners to stop at even if they have few calls</source>
      <translation>esquinas onde parar mesmo que tenham poucas chamadas</translation>
    </message>
    <message>
      <source>corners where no unit may be posted</source>
      <translation>esquinas onde nenhuma unidade pode ter posto</translation>
    </message>
    <message>
      <source>corners whose hot spots get no stop</source>
      <translation>esquinas cujos pontos quentes não recebem parada</translation>
    </message>
    <message>
      <source>count a call type as from the public, as officers' own activity, or not at all</source>
      <translation>contar um tipo de chamada como do público, como atividade própria dos policiais, ou não contá-lo</translation>
    </message>
    <message>
      <source>date</source>
      <translation>data</translation>
    </message>
    <message>
      <source>date and time</source>
      <translation>data e hora</translation>
    </message>
    <message>
      <source>date, without its unchanging clock</source>
      <translation>data, sem o horário que nunca muda</translation>
    </message>
    <message>
      <source>day first</source>
      <translation>dia primeiro</translation>
    </message>
    <message>
      <source>degrees</source>
      <translation>graus</translation>
    </message>
    <message>
      <source>degrees and minutes, run together</source>
      <translation>graus e minutos, sem separação</translation>
    </message>
    <message>
      <source>degrees, minutes and seconds, run together</source>
      <translation>graus, minutos e segundos, sem separação</translation>
    </message>
    <message>
      <source>design balanced beats, one for each unit on duty</source>
      <translation>desenhar setores equilibrados, um para cada unidade em serviço</translation>
    </message>
    <message>
      <source>digits without separators</source>
      <translation>dígitos sem separadores</translation>
    </message>
    <message>
      <source>each priority's share of the calls, the most urgent first</source>
      <translation>a parcela das chamadas de cada prioridade, da mais urgente para a menos</translation>
    </message>
    <message>
      <source>each row is so many calls</source>
      <translation>cada linha vale esse número de chamadas</translation>
    </message>
    <message>
      <source>endless</source>
      <translation>sem fim</translation>
    </message>
    <message>
      <source>even within {t:g} min</source>
      <translation>mesmo a até {t:g} min</translation>
    </message>
    <message>
      <source>every day</source>
      <translation>todos os dias</translation>
    </message>
    <message>
      <source>every unit is in briefing</source>
      <translation>todas as unidades estão em preleção</translation>
    </message>
    <message>
      <source>extra unit</source>
      <translation>unidade extra</translation>
    </message>
    <message>
      <source>find posts for all tours together</source>
      <translation>encontrar postos para todos os turnos em conjunto</translation>
    </message>
    <message>
      <source>find posts for every shift</source>
      <translation>encontrar postos para todos os turnos</translation>
    </message>
    <message>
      <source>find posts for the units on duty</source>
      <translation>encontrar postos para as unidades de serviço</translation>
    </message>
    <message>
      <source>find the fewest units of one type that meet the targets</source>
      <translation>encontrar o menor número de unidades de um tipo que cumpre as metas</translation>
    </message>
    <message>
      <source>find the tours, officers and rota that the week needs</source>
      <translation>encontrar os turnos, os policiais e o rodízio que a semana exige</translation>
    </message>
    <message>
      <source>fit the model to the call log, and show its error</source>
      <translation>ajustar o modelo ao registro de chamadas e mostrar seu erro</translation>
    </message>
    <message>
      <source>fractions of a day</source>
      <translation>frações de um dia</translation>
    </message>
    <message>
      <source>from {first} to {last}</source>
      <translation>de {first} a {last}</translation>
    </message>
    <message>
      <source>give a cycle its tour's hours, as in DDNN----:12</source>
      <translation>informe o ciclo com as horas do turno, como em DDNN----:12</translation>
    </message>
    <message>
      <source>give a date as in 2027-05-01</source>
      <translation>informe uma data como em 2027-05-01</translation>
    </message>
    <message>
      <source>give a name and a speed in km/h, as in van=25</source>
      <translation>informe um nome e uma velocidade em km/h, como em van=25</translation>
    </message>
    <message>
      <source>give a name, a date and hours, as in “Parade=2027-05-01 10-14”</source>
      <translation>informe nome, data e horário, como em “Desfile=2027-05-01 10-14”</translation>
    </message>
    <message>
      <source>give a number of unit-hours a week, or today</source>
      <translation>informe um número de horas-unidade por semana, ou today</translation>
    </message>
    <message>
      <source>give a place and a number, as in “Oak &amp; Main=3”</source>
      <translation>informe um lugar e um número, como em “Bahia &amp; Brasil=3”</translation>
    </message>
    <message>
      <source>give a share and a length in minutes, as in 0.25:20</source>
      <translation>informe uma parcela e uma duração em minutos, como em 0.25:20</translation>
    </message>
    <message>
      <source>give a street and two that cross it, as in “Main=Oak..Pine”</source>
      <translation>informe uma rua e duas que a cruzam, como em “Brasil=Bahia..Ceará”</translation>
    </message>
    <message>
      <source>give a type and its call signs, as in car=A1,A2</source>
      <translation>informe um tipo e seus prefixos, como em car=A1,A2</translation>
    </message>
    <message>
      <source>give a type and one of {known}, as in foot=town</source>
      <translation>informe um tipo e um destes: {known}, como em foot=town</translation>
    </message>
    <message>
      <source>give a year, month and day, as in 2025-05-26</source>
      <translation>informe ano, mês e dia, como em 2025-05-26</translation>
    </message>
    <message>
      <source>give each priority a share above 0, as in A=1,B=3</source>
      <translation>dê a cada prioridade uma parcela maior que 0, como em A=1,B=3</translation>
    </message>
    <message>
      <source>give every day the same tours</source>
      <translation>dar a todos os dias os mesmos turnos</translation>
    </message>
    <message>
      <source>give whole hours with commas between, as in 8,10</source>
      <translation>informe horas inteiras separadas por vírgulas, como em 8,10</translation>
    </message>
    <message>
      <source>grows without end</source>
      <translation>cresce sem fim</translation>
    </message>
    <message>
      <source>help near every corner</source>
      <translation>ajuda perto de cada esquina</translation>
    </message>
    <message>
      <source>hold an adopted plan's forecast against the calls logged since</source>
      <translation>comparar a previsão de um plano adotado com as chamadas registradas desde então</translation>
    </message>
    <message>
      <source>hours and minutes</source>
      <translation>horas e minutos</translation>
    </message>
    <message>
      <source>hours with decimals</source>
      <translation>horas com decimais</translation>
    </message>
    <message>
      <source>how far a beat may be from an equal share; 0.05 unless given</source>
      <translation>quanto um setor pode se afastar de uma parte igual; 0.05 se não for indicado</translation>
    </message>
    <message>
      <source>how far a call may lie from its corner; 500 unless given</source>
      <translation>a que distância da sua esquina uma chamada pode estar; por padrão, 500</translation>
    </message>
    <message>
      <source>how figures are worked out; jarvis is quick but approximate, and checked picks exact or simulation; the default is checked where calls wait or the station has rules, else jarvis</source>
      <translation>como os indicadores são calculados; jarvis é rápido, mas aproximado, e checked escolhe exact ou simulation; o padrão é checked se as chamadas esperam ou o batalhão tem regras, senão jarvis</translation>
    </message>
    <message>
      <source>how the units' free time is worked out; checked unless given</source>
      <translation>como o tempo livre das unidades é calculado; por padrão, checked</translation>
    </message>
    <message>
      <source>in other words</source>
      <translation>com outros termos</translation>
    </message>
    <message>
      <source>keep alleys, driveways and tracks</source>
      <translation>manter becos, acessos de garagem e estradas de terra</translation>
    </message>
    <message>
      <source>keep only these rows; COL!=V leaves rows out</source>
      <translation>manter só estas linhas; COL!=V exclui linhas</translation>
    </message>
    <message>
      <source>leave out the calls before this day</source>
      <translation>deixar de fora as chamadas anteriores a este dia</translation>
    </message>
    <message>
      <source>leave this tour as it is</source>
      <translation>deixar este turno como está</translation>
    </message>
    <message>
      <source>left out</source>
      <translation>deixada de fora</translation>
    </message>
    <message>
      <source>lines</source>
      <translation>linhas</translation>
    </message>
    <message>
      <source>list changes that would meet the targets</source>
      <translation>listar mudanças que cumpririam as metas</translation>
    </message>
    <message>
      <source>marks officers' own activity</source>
      <translation>marca a atividade por iniciativa dos policiais</translation>
    </message>
    <message>
      <source>mean response {minutes:.2f} min</source>
      <translation>resposta média de {minutes:.2f} min</translation>
    </message>
    <message>
      <source>mean {mean:.1f} min, median {median:.1f} min</source>
      <translation>média {mean:.1f} min, mediana {median:.1f} min</translation>
    </message>
    <message>
      <source>met</source>
      <translation>cumprida</translation>
    </message>
    <message>
      <source>metres, like the streets</source>
      <translation>metros, como as ruas</translation>
    </message>
    <message>
      <source>midnight</source>
      <translation>meia-noite</translation>
    </message>
    <message>
      <source>milliseconds</source>
      <translation>milissegundos</translation>
    </message>
    <message>
      <source>minutes</source>
      <translation>minutos</translation>
    </message>
    <message>
      <source>minutes and seconds</source>
      <translation>minutos e segundos</translation>
    </message>
    <message>
      <source>minutes since midnight</source>
      <translation>minutos desde a meia-noite</translation>
    </message>
    <message>
      <source>month first</source>
      <translation>mês primeiro</translation>
    </message>
    <message>
      <source>more units, in the event's hours</source>
      <translation>mais unidades, no horário do evento</translation>
    </message>
    <message>
      <source>move at most this many of the plan's units</source>
      <translation>mover no máximo este número de unidades do plano</translation>
    </message>
    <message>
      <source>name each type once, with a whole number, as in foot=7,car=7</source>
      <translation>cite cada tipo uma vez, com um número inteiro, como em foot=7,car=7</translation>
    </message>
    <message>
      <source>name it with --time-zone</source>
      <translation>informe-o com --time-zone</translation>
    </message>
    <message>
      <source>no</source>
      <translation>não</translation>
    </message>
    <message>
      <source>no clear busiest hours</source>
      <translation>sem horário de pico claro</translation>
    </message>
    <message>
      <source>no event</source>
      <translation>sem evento</translation>
    </message>
    <message>
      <source>no posts</source>
      <translation>sem postos</translation>
    </message>
    <message>
      <source>no target</source>
      <translation>sem meta</translation>
    </message>
    <message>
      <source>no unit to send for {share:.1%} of calls</source>
      <translation>{share:.1%} das chamadas sem unidade</translation>
    </message>
    <message>
      <source>nobody is on duty</source>
      <translation>ninguém está de serviço</translation>
    </message>
    <message>
      <source>not logged</source>
      <translation>não registrado</translation>
    </message>
    <message>
      <source>open the window</source>
      <translation>abrir a janela</translation>
    </message>
    <message>
      <source>options</source>
      <translation>opções</translation>
    </message>
    <message>
      <source>over how long each target and the ceiling must hold [hour]</source>
      <translation>em que período cada meta e o teto devem valer [hour]</translation>
    </message>
    <message>
      <source>part of the date</source>
      <translation>parte da data</translation>
    </message>
    <message>
      <source>pinned</source>
      <translation>fixada</translation>
    </message>
    <message>
      <source>place these a week for the quickest response; else the least that will do</source>
      <translation>distribuir estas horas por semana para a resposta mais rápida; senão, o mínimo que baste</translation>
    </message>
    <message>
      <source>plan patrol rounds through each beat's hot spots</source>
      <translation>planejar rondas pelos pontos quentes de cada setor</translation>
    </message>
    <message>
      <source>points</source>
      <translation>pontos</translation>
    </message>
    <message>
      <source>polygons</source>
      <translation>polígonos</translation>
    </message>
    <message>
      <source>polygons for each of which the report gives results</source>
      <translation>polígonos para cada um dos quais o relatório dá resultados</translation>
    </message>
    <message>
      <source>polygons of the area of responsibility, or none</source>
      <translation>polígonos da área de responsabilidade, ou none</translation>
    </message>
    <message>
      <source>polygons of the reporting zones; else street blocks</source>
      <translation>polígonos das zonas de registro; senão, quarteirões</translation>
    </message>
    <message>
      <source>polygons whose counts or population say where calls are, or none</source>
      <translation>polígonos cujas contagens ou população dizem onde estão as chamadas, ou none</translation>
    </message>
    <message>
      <source>print JSON in place of a table</source>
      <translation>imprimir JSON em vez de uma tabela</translation>
    </message>
    <message>
      <source>printed at the report's head</source>
      <translation>impresso no cabeçalho do relatório</translation>
    </message>
    <message>
      <source>rank the moves from today's posts to the plan's</source>
      <translation>ordenar as mudanças dos postos atuais para os do plano</translation>
    </message>
    <message>
      <source>read column COL as ROLE, or no column with ROLE= alone; roles: {roles}</source>
      <translation>ler a coluna COL como ROLE, ou nenhuma coluna só com ROLE=; funções: {roles}</translation>
    </message>
    <message>
      <source>record a plan or a duty table as worked from some day, with its forecast</source>
      <translation>registrar um plano ou uma escala de serviço como em vigor a partir de um dia, com sua previsão</translation>
    </message>
    <message>
      <source>remove an event</source>
      <translation>remover um evento</translation>
    </message>
    <message>
      <source>report</source>
      <translation>relatório</translation>
    </message>
    <message>
      <source>response by priority</source>
      <translation>resposta por prioridade</translation>
    </message>
    <message>
      <source>review</source>
      <translation>avaliação</translation>
    </message>
    <message>
      <source>roll call</source>
      <translation>lista de presença</translation>
    </message>
    <message>
      <source>roll call: more units, for this shift only</source>
      <translation>lista de presença: mais unidades, só neste turno</translation>
    </message>
    <message>
      <source>roll call: the date on which the shift begins, to take up its events</source>
      <translation>lista de presença: a data em que o turno começa, para incluir seus eventos</translation>
    </message>
    <message>
      <source>roll call: these call signs are off, for this shift only</source>
      <translation>lista de presença: estes prefixos estão ausentes, só neste turno</translation>
    </message>
    <message>
      <source>rows with one number are one call</source>
      <translation>linhas com o mesmo número são uma só chamada</translation>
    </message>
    <message>
      <source>run the logged calls through a plan</source>
      <translation>reproduzir as chamadas registradas com um plano</translation>
    </message>
    <message>
      <source>say what was read, repaired and left out</source>
      <translation>dizer o que foi lido, reparado e deixado de fora</translation>
    </message>
    <message>
      <source>seconds</source>
      <translation>segundos</translation>
    </message>
    <message>
      <source>seconds since midnight</source>
      <translation>segundos desde a meia-noite</translation>
    </message>
    <message>
      <source>seldom first due</source>
      <translation>raramente é a primeira</translation>
    </message>
    <message>
      <source>sheets</source>
      <translation>folhas</translation>
    </message>
    <message>
      <source>show miles and feet; options and JSON stay metric</source>
      <translation>mostrar milhas e pés; as opções e o JSON continuam métricos</translation>
    </message>
    <message>
      <source>show the version</source>
      <translation>mostrar a versão</translation>
    </message>
    <message>
      <source>show this help</source>
      <translation>mostrar esta ajuda</translation>
    </message>
    <message>
      <source>spread each call along the streets; auto chooses how far</source>
      <translation>espalhar cada chamada pelas ruas; auto escolhe a distância</translation>
    </message>
    <message>
      <source>staffing</source>
      <translation>efetivo</translation>
    </message>
    <message>
      <source>study</source>
      <translation>estudo</translation>
    </message>
    <message>
      <source>summary</source>
      <translation>resumo</translation>
    </message>
    <message>
      <source>take the demand, rate, priorities and time on scene from this log</source>
      <translation>obter deste registro a demanda, a taxa, as prioridades e o tempo no local</translation>
    </message>
    <message>
      <source>target {share:g}%</source>
      <translation>meta {share:g}%</translation>
    </message>
    <message>
      <source>that backups go together</source>
      <translation>o envio conjunto dos apoios</translation>
    </message>
    <message>
      <source>the call types that make hot spots</source>
      <translation>os tipos de chamada que formam pontos quentes</translation>
    </message>
    <message>
      <source>the calls' coordinate system, such as EPSG:31983</source>
      <translation>o sistema de coordenadas das chamadas, como EPSG:31983</translation>
    </message>
    <message>
      <source>the column of --demand-areas to use</source>
      <translation>a coluna de --demand-areas a usar</translation>
    </message>
    <message>
      <source>the column of --zones with each zone's calls</source>
      <translation>a coluna de --zones com as chamadas de cada zona</translation>
    </message>
    <message>
      <source>the column to read as “{meaning}”, or "" for none</source>
      <translation>a coluna a ler como “{meaning}”, ou "" para nenhuma</translation>
    </message>
    <message>
      <source>the coordinate system of polygon files that name none</source>
      <translation>o sistema de coordenadas dos arquivos de polígonos que não indicam nenhum</translation>
    </message>
    <message>
      <source>the day of the adoption to review; the latest unless given</source>
      <translation>o dia da adoção a avaliar; a mais recente se não for indicado</translation>
    </message>
    <message>
      <source>the default search, or the one from the 2016 paper</source>
      <translation>a busca padrão, ou a do artigo de 2016</translation>
    </message>
    <message>
      <source>the event's extra calls per hour, around a corner, a street or a crossing</source>
      <translation>as chamadas extras do evento por hora, em torno de uma esquina, rua ou cruzamento</translation>
    </message>
    <message>
      <source>the fewest units on duty at any time [1]</source>
      <translation>o mínimo de unidades em serviço a qualquer hora [1]</translation>
    </message>
    <message>
      <source>the first day on which it is worked</source>
      <translation>o primeiro dia em vigor</translation>
    </message>
    <message>
      <source>the half of the day</source>
      <translation>a metade do dia</translation>
    </message>
    <message>
      <source>the hours at which tours may begin</source>
      <translation>as horas em que os turnos podem começar</translation>
    </message>
    <message>
      <source>the language of messages and reports</source>
      <translation>o idioma das mensagens e dos relatórios</translation>
    </message>
    <message>
      <source>the last minutes of a tour, in which a unit takes only those priorities</source>
      <translation>os últimos minutos do turno, em que a unidade atende só essas prioridades</translation>
    </message>
    <message>
      <source>the lengths that a tour may have [8]</source>
      <translation>as durações que um turno pode ter [8]</translation>
    </message>
    <message>
      <source>the log's priorities, the most urgent first</source>
      <translation>as prioridades do registro, as mais urgentes primeiro</translation>
    </message>
    <message>
      <source>the most different start times [4]</source>
      <translation>o máximo de horários de início distintos [4]</translation>
    </message>
    <message>
      <source>the most on duty at once: the cars available</source>
      <translation>o máximo em serviço ao mesmo tempo: as viaturas disponíveis</translation>
    </message>
    <message>
      <source>the number on that street</source>
      <translation>o número nessa rua</translation>
    </message>
    <message>
      <source>the officers in one unit [1]</source>
      <translation>os policiais em uma unidade [1]</translation>
    </message>
    <message>
      <source>the only corners where units may be posted</source>
      <translation>as únicas esquinas onde as unidades podem ter posto</translation>
    </message>
    <message>
      <source>the priorities that may call a unit out of a briefing or a break</source>
      <translation>as prioridades que podem tirar uma unidade da preleção ou do intervalo</translation>
    </message>
    <message>
      <source>the priorities' targets</source>
      <translation>as metas das prioridades</translation>
    </message>
    <message>
      <source>the queue</source>
      <translation>a fila</translation>
    </message>
    <message>
      <source>the reserve</source>
      <translation>a reserva</translation>
    </message>
    <message>
      <source>the same, from the officers on the payroll</source>
      <translation>o mesmo, a partir dos policiais na folha</translation>
    </message>
    <message>
      <source>the sections to print, from: {known}</source>
      <translation>as seções a imprimir, entre: {known}</translation>
    </message>
    <message>
      <source>the share of the usual search and simulation; less is quicker but rougher [1]</source>
      <translation>a fração da busca e da simulação usuais; menos é mais rápido, porém menos preciso [1]</translation>
    </message>
    <message>
      <source>the share of time between calls that units spend on other duties, and the mean length of one duty, as in 0.25:20</source>
      <translation>a parcela do tempo entre chamadas que as unidades gastam em outras tarefas, e a duração média de uma tarefa, como em 0.25:20</translation>
    </message>
    <message>
      <source>the shares of calls that need 1, 2, 3… units</source>
      <translation>as parcelas de chamadas que exigem 1, 2, 3… unidades</translation>
    </message>
    <message>
      <source>the shift that the other options apply to</source>
      <translation>o turno a que as outras opções se aplicam</translation>
    </message>
    <message>
      <source>the size of the pages</source>
      <translation>o tamanho das páginas</translation>
    </message>
    <message>
      <source>the spread of time on scene</source>
      <translation>a variação do tempo no local</translation>
    </message>
    <message>
      <source>the station's own names for units of a type</source>
      <translation>os nomes que o batalhão dá às unidades de um tipo</translation>
    </message>
    <message>
      <source>the station's time zone, such as America/Toronto, for a log written in UTC</source>
      <translation>o fuso horário do batalhão, como America/Sao_Paulo, para um registro em UTC</translation>
    </message>
    <message>
      <source>the street that crosses it</source>
      <translation>a rua transversal</translation>
    </message>
    <message>
      <source>the streets' coordinate system, such as EPSG:31983</source>
      <translation>o sistema de coordenadas das ruas, como EPSG:31983</translation>
    </message>
    <message>
      <source>the text encoding of street files and call logs, such as cp850</source>
      <translation>a codificação do texto dos arquivos de ruas e registros de chamadas, como cp850</translation>
    </message>
    <message>
      <source>the tours {tours} are in briefing</source>
      <translation>os turnos {tours} estão em preleção</translation>
    </message>
    <message>
      <source>the type of unit in each of today's beats; car unless given</source>
      <translation>o tipo de unidade em cada setor atual; por padrão, car</translation>
    </message>
    <message>
      <source>the type to count; the others stay on duty</source>
      <translation>o tipo a contar; os outros continuam de serviço</translation>
    </message>
    <message>
      <source>the type to staff; the others keep their tours [car]</source>
      <translation>o tipo a dimensionar; os outros mantêm seus turnos [car]</translation>
    </message>
    <message>
      <source>the types that follow road speeds, or none</source>
      <translation>os tipos que seguem a velocidade das vias, ou none</translation>
    </message>
    <message>
      <source>the types that keep off motorways, or none</source>
      <translation>os tipos que não usam vias expressas, ou none</translation>
    </message>
    <message>
      <source>the unit of speed limits that do not state one</source>
      <translation>a unidade dos limites de velocidade que não a indicam</translation>
    </message>
    <message>
      <source>the unit types that may answer, or all</source>
      <translation>os tipos de unidade que podem atender, ou all</translation>
    </message>
    <message>
      <source>the units are still clearing calls that came in earlier</source>
      <translation>as unidades ainda estão atendendo chamadas que chegaram antes</translation>
    </message>
    <message>
      <source>the units that work the event</source>
      <translation>as unidades empenhadas no evento</translation>
    </message>
    <message>
      <source>the whole {tours} tour is in briefing</source>
      <translation>todo o turno {tours} está em preleção</translation>
    </message>
    <message>
      <source>today's beats, to move few zones from: a column of --zones, or polygons</source>
      <translation>os setores atuais, dos quais mover poucas zonas: uma coluna de --zones, ou polígonos</translation>
    </message>
    <message>
      <source>today's posts</source>
      <translation>os postos atuais</translation>
    </message>
    <message>
      <source>today's posts, to compare with: a table, or beat polygons</source>
      <translation>os postos atuais, para comparar: uma tabela ou polígonos de setores</translation>
    </message>
    <message>
      <source>today's posts: {time}</source>
      <translation>postos atuais: {time}</translation>
    </message>
    <message>
      <source>today's {n} unit</source>
      <translation>{n} unidade atual</translation>
    </message>
    <message>
      <source>today's {n} units</source>
      <translation>as {n} unidades atuais</translation>
    </message>
    <message>
      <source>trips are longer, from these posts and on the roads of these hours</source>
      <translation>os trajetos demoram mais, a partir destes postos e com o trânsito deste horário</translation>
    </message>
    <message>
      <source>unnamed street</source>
      <translation>rua sem nome</translation>
    </message>
    <message>
      <source>usage: </source>
      <translation>uso: </translation>
    </message>
    <message>
      <source>use an event again on another date</source>
      <translation>repetir um evento em outra data</translation>
    </message>
    <message>
      <source>wait</source>
      <translation>fila</translation>
    </message>
    <message>
      <source>water, parks, railways, districts or police stations for the map, or none</source>
      <translation>água, parques, ferrovias, bairros ou postos policiais para o mapa, ou none</translation>
    </message>
    <message>
      <source>week</source>
      <translation>semana</translation>
    </message>
    <message>
      <source>well-covered streets</source>
      <translation>ruas bem cobertas</translation>
    </message>
    <message>
      <source>what beats share equally</source>
      <translation>o que os setores repartem por igual</translation>
    </message>
    <message>
      <source>what one officer costs in a year, all told</source>
      <translation>o custo total de um policial por ano</translation>
    </message>
    <message>
      <source>where a type may be posted</source>
      <translation>onde um tipo pode ter posto</translation>
    </message>
    <message>
      <source>where the paper's search starts</source>
      <translation>de onde parte a busca do artigo</translation>
    </message>
    <message>
      <source>who is on duty, as in foot=7,car=7</source>
      <translation>quem está de serviço, como em foot=7,car=7</translation>
    </message>
    <message>
      <source>who may answer</source>
      <translation>quem pode atender</translation>
    </message>
    <message>
      <source>whole hours</source>
      <translation>horas inteiras</translation>
    </message>
    <message>
      <source>whom the report is for; without this, it holds the study and the units' sheets</source>
      <translation>para quem é o relatório; sem isto, ele traz o estudo e as folhas das unidades</translation>
    </message>
    <message>
      <source>with --save: make the plan what the first N steps lead to</source>
      <translation>com --save: deixar como plano o resultado dos primeiros N passos</translation>
    </message>
    <message>
      <source>within {t:g} min</source>
      <translation>a até {t:g} min</translation>
    </message>
    <message>
      <source>work out how the tours do through the week, hour by hour</source>
      <translation>calcular o desempenho dos turnos na semana, hora a hora</translation>
    </message>
    <message>
      <source>work out the figures of a plan</source>
      <translation>calcular os indicadores de um plano</translation>
    </message>
    <message>
      <source>workload</source>
      <translation>carga de trabalho</translation>
    </message>
    <message>
      <source>write COLUMN=VALUE,VALUE to keep or COLUMN!=VALUE to drop</source>
      <translation>escreva COLUNA=VALOR,VALOR para manter ou COLUNA!=VALOR para excluir</translation>
    </message>
    <message>
      <source>write KEY=yes or KEY=no, as the warning gives it</source>
      <translation>escreva KEY=yes ou KEY=no, como indica o aviso</translation>
    </message>
    <message>
      <source>write ROLE=COLUMN, with one of: {roles}</source>
      <translation>escreva PAPEL=COLUNA, com um destes: {roles}</translation>
    </message>
    <message>
      <source>write TYPE=public, TYPE=own or TYPE=out</source>
      <translation>escreva TYPE=public, TYPE=own ou TYPE=out</translation>
    </message>
    <message>
      <source>write a project file</source>
      <translation>gravar um arquivo de projeto</translation>
    </message>
    <message>
      <source>write the budget page and the rota</source>
      <translation>gravar a página do orçamento e o rodízio</translation>
    </message>
    <message>
      <source>write the duty table</source>
      <translation>gravar a escala de serviço</translation>
    </message>
    <message>
      <source>write the posts and figures, the beats or the map</source>
      <translation>gravar os postos e indicadores, os setores ou o mapa</translation>
    </message>
    <message>
      <source>write the report</source>
      <translation>gravar o relatório</translation>
    </message>
    <message>
      <source>write the rota</source>
      <translation>gravar o rodízio</translation>
    </message>
    <message>
      <source>write the rounds</source>
      <translation>gravar as rondas</translation>
    </message>
    <message>
      <source>year and month</source>
      <translation>ano e mês</translation>
    </message>
    <message>
      <source>year first</source>
      <translation>ano primeiro</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>sim</translation>
    </message>
    <message>
      <source>{at} (east)</source>
      <translation>{at} (leste)</translation>
    </message>
    <message>
      <source>{at} (north)</source>
      <translation>{at} (norte)</translation>
    </message>
    <message>
      <source>{at} (south)</source>
      <translation>{at} (sul)</translation>
    </message>
    <message>
      <source>{at} (west)</source>
      <translation>{at} (oeste)</translation>
    </message>
    <message>
      <source>{busy:.0%}</source>
      <translation>{busy:.0%}</translation>
    </message>
    <message>
      <source>{calls:.1f} calls an hour are more than the {units:.1f} units on the street can take promptly</source>
      <translation>{calls:.1f} chamadas por hora são mais do que as {units:.1f} unidades na rua conseguem atender sem demora</translation>
    </message>
    <message>
      <source>{calls}, 9 in 10 within</source>
      <translation>{calls}, 9 em 10 em até</translation>
    </message>
    <message>
      <source>{calls}, mean</source>
      <translation>{calls}, média</translation>
    </message>
    <message>
      <source>{calls}: at worst ({when}), {share} are reached within {minutes:g} min, where {goal:.0%} should be.</source>
      <translation>{calls}: no pior caso ({when}), {share} são alcançadas em {minutes:g} min, quando deveriam ser {goal:.0%}.</translation>
    </message>
    <message>
      <source>{calls}: mean response</source>
      <translation>{calls}: resposta média</translation>
    </message>
    <message>
      <source>{calls}: reached within {minutes:g} min</source>
      <translation>{calls}: alcançadas em {minutes:g} min</translation>
    </message>
    <message>
      <source>{change}. {other}</source>
      <translation>{change}. {other}</translation>
    </message>
    <message>
      <source>{choice} (found)</source>
      <translation>{choice} (detectado)</translation>
    </message>
    <message>
      <source>{count:.1f} breaks a week are missed, as the unit is never free before its tour ends.</source>
      <translation>Perdem-se {count:.1f} intervalos por semana, pois a unidade não fica livre antes do fim do turno.</translation>
    </message>
    <message>
      <source>{count} of the {total} beats</source>
      <translation>{count} dos {total} setores</translation>
    </message>
    <message>
      <source>{day}</source>
      <translation>{day}</translation>
    </message>
    <message>
      <source>{day} at {clock}</source>
      <translation>{day} às {clock}</translation>
    </message>
    <message>
      <source>{day}, hour unknown</source>
      <translation>{day}, hora desconhecida</translation>
    </message>
    <message>
      <source>{distance} east of {place}</source>
      <translation>{distance} a leste de {place}</translation>
    </message>
    <message>
      <source>{distance} from {place}</source>
      <translation>a {distance} de {place}</translation>
    </message>
    <message>
      <source>{distance} north of {place}</source>
      <translation>{distance} ao norte de {place}</translation>
    </message>
    <message>
      <source>{distance} northeast of {place}</source>
      <translation>{distance} a nordeste de {place}</translation>
    </message>
    <message>
      <source>{distance} northwest of {place}</source>
      <translation>{distance} a noroeste de {place}</translation>
    </message>
    <message>
      <source>{distance} south of {place}</source>
      <translation>{distance} ao sul de {place}</translation>
    </message>
    <message>
      <source>{distance} southeast of {place}</source>
      <translation>{distance} a sudeste de {place}</translation>
    </message>
    <message>
      <source>{distance} southwest of {place}</source>
      <translation>{distance} a sudoeste de {place}</translation>
    </message>
    <message>
      <source>{distance} west of {place}</source>
      <translation>{distance} a oeste de {place}</translation>
    </message>
    <message>
      <source>{doing} ({seconds} s)</source>
      <translation>{doing} ({seconds} s)</translation>
    </message>
    <message>
      <source>{error:+z.0%}</source>
      <translation>{error:+z.0%}</translation>
    </message>
    <message>
      <source>{evidence} {question} If so: {yes}. If not: {no}.</source>
      <translation>{evidence} {question} Se sim: {yes}. Se não: {no}.</translation>
    </message>
    <message>
      <source>{feet:,.0f} ft</source>
      <translation>{feet:,.0f} pés</translation>
    </message>
    <message>
      <source>{figure} (min)</source>
      <translation>{figure} (min)</translation>
    </message>
    <message>
      <source>{first} and {last}</source>
      <translation>{first} e {last}</translation>
    </message>
    <message>
      <source>{first} to {last}</source>
      <translation>{first} a {last}</translation>
    </message>
    <message>
      <source>{hours:,.0f} unit-hours</source>
      <translation>{hours:,.0f} horas-unidade</translation>
    </message>
    <message>
      <source>{hours:g}</source>
      <translation>{hours:g}</translation>
    </message>
    <message>
      <source>{hours}: {events}</source>
      <translation>{hours}: {events}</translation>
    </message>
    <message>
      <source>{km:,.1f} km</source>
      <translation>{km:,.1f} km</translation>
    </message>
    <message>
      <source>{km:g} km</source>
      <translation>{km:g} km</translation>
    </message>
    <message>
      <source>{kph:.3g} km/h</source>
      <translation>{kph:.3g} km/h</translation>
    </message>
    <message>
      <source>{label}: {now:.1f} min, against {usual:.1f} under the standing plan ({cost:+.1f}).</source>
      <translation>{label}: {now:.1f} min, contra {usual:.1f} no plano permanente ({cost:+.1f}).</translation>
    </message>
    <message>
      <source>{label}: {now:.1f} min, as under the standing plan.</source>
      <translation>{label}: {now:.1f} min, como no plano permanente.</translation>
    </message>
    <message>
      <source>{label}: {now:.1f} min. The standing plan is overloaded.</source>
      <translation>{label}: {now:.1f} min. O plano permanente está sobrecarregado.</translation>
    </message>
    <message>
      <source>{label}: {value}</source>
      <translation>{label}: {value}</translation>
    </message>
    <message>
      <source>{low:g} to {high:g} min</source>
      <translation>{low:g} a {high:g} min</translation>
    </message>
    <message>
      <source>{low:g} to {high:g} ×</source>
      <translation>{low:g} a {high:g} ×</translation>
    </message>
    <message>
      <source>{low:g}% to {high:g}%</source>
      <translation>{low:g}% a {high:g}%</translation>
    </message>
    <message>
      <source>{m:g} m</source>
      <translation>{m:g} m</translation>
    </message>
    <message>
      <source>{mean:.1f} ± {margin:.1f}</source>
      <translation>{mean:.1f} ± {margin:.1f}</translation>
    </message>
    <message>
      <source>{mean:.2f}</source>
      <translation>{mean:.2f}</translation>
    </message>
    <message>
      <source>{mean:.2f} ± {margin:.2f} min</source>
      <translation>{mean:.2f} ± {margin:.2f} min</translation>
    </message>
    <message>
      <source>{message}. See “{prog} --help”.</source>
      <translation>{message}. Veja “{prog} --help”.</translation>
    </message>
    <message>
      <source>{metres:,.0f} m</source>
      <translation>{metres:,.0f} m</translation>
    </message>
    <message>
      <source>{miles:,.1f} mi</source>
      <translation>{miles:,.1f} mi</translation>
    </message>
    <message>
      <source>{miles:g} mi</source>
      <translation>{miles:g} mi</translation>
    </message>
    <message>
      <source>{min:+z.2f} min vs suggested</source>
      <translation>{min:+z.2f} min vs. sugerido</translation>
    </message>
    <message>
      <source>{minutes:+.2f} min</source>
      <translation>{minutes:+.2f} min</translation>
    </message>
    <message>
      <source>{minutes:+z.1f}</source>
      <translation>{minutes:+z.1f}</translation>
    </message>
    <message>
      <source>{minutes:,.1f} min</source>
      <translation>{minutes:,.1f} min</translation>
    </message>
    <message>
      <source>{minutes:.1f} min</source>
      <translation>{minutes:.1f} min</translation>
    </message>
    <message>
      <source>{minutes:.2f}</source>
      <translation>{minutes:.2f}</translation>
    </message>
    <message>
      <source>{minutes:.2f} min</source>
      <translation>{minutes:.2f} min</translation>
    </message>
    <message>
      <source>{minutes:.2f} min quicker than {today}</source>
      <translation>{minutes:.2f} min mais rápido que {today}</translation>
    </message>
    <message>
      <source>{minutes:.2f} min slower than {today}</source>
      <translation>{minutes:.2f} min mais lento que {today}</translation>
    </message>
    <message>
      <source>{minutes:.4g} min</source>
      <translation>{minutes:.4g} min</translation>
    </message>
    <message>
      <source>{minutes:g} min</source>
      <translation>{minutes:g} min</translation>
    </message>
    <message>
      <source>{mph:.3g} mph</source>
      <translation>{mph:.3g} mph</translation>
    </message>
    <message>
      <source>{n:,}</source>
      <translation>{n:,}</translation>
    </message>
    <message>
      <source>{n:,} barriers, such as bollards and locked gates, stop cars.</source>
      <translation>{n:,} barreiras, como balizadores e portões trancados, impedem a passagem de veículos.</translation>
    </message>
    <message>
      <source>{n:,} call has no place. It keeps a unit busy at a corner drawn from the demand, and is left out of these figures.</source>
      <translation>{n:,} chamada não tem local. Ela ocupa uma unidade em uma esquina sorteada pela demanda, e fica fora destes números.</translation>
    </message>
    <message>
      <source>{n:,} call has no time on scene in the log, so one was drawn from the settings.</source>
      <translation>{n:,} chamada não tem tempo no local no registro; ele foi sorteado conforme os ajustes.</translation>
    </message>
    <message>
      <source>{n:,} calls ({share:.0%}) are too far from the streets, and were left out.</source>
      <translation>{n:,} chamadas ({share:.0%}) estão longe demais das ruas, e ficaram de fora.</translation>
    </message>
    <message>
      <source>{n:,} calls ({share:.0%}) came at exactly {clock}, against about {usual:,.0f} at that minute of the nearby hours.</source>
      <translation>{n:,} chamadas ({share:.0%}) têm o mesmo horário exato ({clock}), contra cerca de {usual:,.0f} nesse minuto das horas próximas.</translation>
    </message>
    <message>
      <source>{n:,} calls ({share:.0%}) pile up at {place}.</source>
      <translation>{n:,} chamadas ({share:.0%}) se acumulam em {place}.</translation>
    </message>
    <message>
      <source>{n:,} calls have no date and time that can be read.</source>
      <translation>{n:,} chamadas não têm data e hora legíveis.</translation>
    </message>
    <message>
      <source>{n:,} calls have no place. They keep units busy at corners drawn from the demand, and are left out of these figures.</source>
      <translation>{n:,} chamadas não têm local. Elas ocupam unidades em esquinas sorteadas pela demanda, e ficam fora destes números.</translation>
    </message>
    <message>
      <source>{n:,} calls have no time on scene in the log, so theirs were drawn from the settings.</source>
      <translation>{n:,} chamadas não têm tempo no local no registro; eles foram sorteados conforme os ajustes.</translation>
    </message>
    <message>
      <source>{n:,} calls on short streets were placed at their middles, for want of a known number.</source>
      <translation>{n:,} chamadas em ruas curtas foram postas no meio delas, por falta de um número conhecido.</translation>
    </message>
    <message>
      <source>{n:,} calls were placed by their house or block numbers.</source>
      <translation>{n:,} chamadas foram localizadas pelo número do imóvel ou da quadra.</translation>
    </message>
    <message>
      <source>{n:,} calls with no coordinates were placed by their street names.</source>
      <translation>{n:,} chamadas sem coordenadas foram situadas pelos nomes das ruas.</translation>
    </message>
    <message>
      <source>{n:,} corner</source>
      <translation>{n:,} esquina</translation>
    </message>
    <message>
      <source>{n:,} corners</source>
      <translation>{n:,} esquinas</translation>
    </message>
    <message>
      <source>{n:,} corners are exempt from the {minutes:g} min target. Their calls still count.</source>
      <translation>{n:,} esquinas estão isentas da meta de {minutes:g} min. As chamadas delas ainda contam.</translation>
    </message>
    <message>
      <source>{n:,} corners are more than {minutes:g} min from every post that a unit may take: {places}.</source>
      <translation>{n:,} esquinas estão a mais de {minutes:g} min de todos os postos permitidos: {places}.</translation>
    </message>
    <message>
      <source>{n:,} corners are too far from help</source>
      <translation>{n:,} esquinas estão longe demais do socorro</translation>
    </message>
    <message>
      <source>{n:,} corners too far</source>
      <translation>{n:,} esquinas longe demais</translation>
    </message>
    <message>
      <source>{n:,} corners too often have no free unit within {minutes:g} min. Among the slowest: {places}.</source>
      <translation>{n:,} esquinas ficam tempo demais sem unidade livre a até {minutes:g} min. Entre as mais demoradas: {places}.</translation>
    </message>
    <message>
      <source>{n:,} dead ends stop within {gap:g} m of another street, and were not joined to it: {streets}. If they do meet, mend the file.</source>
      <translation>{n:,} ruas sem saída terminam a até {gap:g} m de outra rua, e não foram ligadas a ela: {streets}. Se elas se encontram, corrija o arquivo.</translation>
    </message>
    <message>
      <source>{n:,} features with no usable line were left out.</source>
      <translation>{n:,} feições sem linha utilizável foram excluídas.</translation>
    </message>
    <message>
      <source>{n:,} gaps of up to {gap:g} m were closed.</source>
      <translation>{n:,} falhas de até {gap:g} m foram fechadas.</translation>
    </message>
    <message>
      <source>{n:,} lines are of an unknown kind ({values}). They are driven as local streets: check that they are.</source>
      <translation>{n:,} linhas são de tipo desconhecido ({values}). São percorridas como ruas locais: confira se o são.</translation>
    </message>
    <message>
      <source>{n:,} lines of an unknown kind ({values}) were left out.</source>
      <translation>{n:,} linhas de tipo desconhecido ({values}) foram excluídas.</translation>
    </message>
    <message>
      <source>{n:,} lines of “{file}”, the first being line {line}, open a quote and do not close it. Each quote was ended on its line, and the rows below it were read.</source>
      <translation>{n:,} linhas de “{file}”, a começar pela linha {line}, abrem aspas e não as fecham. As aspas foram fechadas em cada linha, e as linhas abaixo foram lidas.</translation>
    </message>
    <message>
      <source>{n:,} lines that are not roads ({values}) were left out.</source>
      <translation>{n:,} linhas que não são vias ({values}) foram excluídas.</translation>
    </message>
    <message>
      <source>{n:,} notes on the files need a look, as they may affect the figures.</source>
      <translation>{n:,} notas sobre os arquivos merecem atenção, pois podem afetar os números.</translation>
    </message>
    <message>
      <source>{n:,} of them are at another place than that call.</source>
      <translation>{n:,} delas estão em local diferente do daquela chamada.</translation>
    </message>
    <message>
      <source>{n:,} of them are exact copies.</source>
      <translation>{n:,} delas são cópias exatas.</translation>
    </message>
    <message>
      <source>{n:,} rows ({share:.0%}) were taken as further rows of other calls.</source>
      <translation>{n:,} linhas ({share:.0%}) foram lidas como linhas adicionais de outras chamadas.</translation>
    </message>
    <message>
      <source>{n:,} rows are duplicates of others, and were left out.</source>
      <translation>{n:,} linhas são duplicatas de outras e ficaram de fora.</translation>
    </message>
    <message>
      <source>{n:,} rows are identical to others. They were kept, as the log has no minutes or incident numbers to show that they are copies.</source>
      <translation>{n:,} linhas são idênticas a outras. Foram mantidas, pois o registro não tem minutos nem números de ocorrência que mostrem que são cópias.</translation>
    </message>
    <message>
      <source>{n:,} rows have a number in “{heading}” that stands at many times and places. It was taken as a blank.</source>
      <translation>{n:,} linhas têm em “{heading}” um número que aparece em muitos horários e locais. Ele foi tratado como em branco.</translation>
    </message>
    <message>
      <source>{n:,} rows share one point far from the town, and were left out.</source>
      <translation>{n:,} linhas têm um mesmo ponto longe da cidade, e ficaram de fora.</translation>
    </message>
    <message>
      <source>{n:,} rows share one point far from the town, which was taken as a default for an unknown place. They count in the rate, and are on the map only if their addresses were found.</source>
      <translation>{n:,} linhas têm um mesmo ponto longe da cidade, tratado como valor padrão para local desconhecido. Elas contam na taxa, e só estão no mapa se seus endereços foram encontrados.</translation>
    </message>
    <message>
      <source>{n:,} stray calls lie outside the log's period, {first} to {last}. They are left out of the call rate.</source>
      <translation>{n:,} chamadas avulsas estão fora do período do registro, de {first} a {last}. Ficam fora da taxa de chamadas.</translation>
    </message>
    <message>
      <source>{n:,} streets have a one-way rule that was not understood ({values}). They were read as if they had none.</source>
      <translation>{n:,} ruas têm uma mão de direção que não foi entendida ({values}). Foram lidas como se não a indicassem.</translation>
    </message>
    <message>
      <source>{n:,} streets have a speed limit that was not understood ({values}). They get the usual speed for their kind of road.</source>
      <translation>{n:,} ruas têm um limite de velocidade que não foi entendido ({values}). Recebem a velocidade usual do seu tipo de via.</translation>
    </message>
    <message>
      <source>{n:,} times on scene were left out, being 0 or less, or over a day.</source>
      <translation>{n:,} tempos no local foram excluídos por serem 0 ou menos, ou mais de um dia.</translation>
    </message>
    <message>
      <source>{n:,} times were left out, being blank, not numbers, 0 or less, or over a day.</source>
      <translation>{n:,} tempos foram excluídos por estarem em branco, não serem números, serem 0 ou menos, ou mais de um dia.</translation>
    </message>
    <message>
      <source>{n:,} zone</source>
      <translation>{n:,} zona</translation>
    </message>
    <message>
      <source>{n:,} zones</source>
      <translation>{n:,} zonas</translation>
    </message>
    <message>
      <source>{n:.1f}</source>
      <translation>{n:.1f}</translation>
    </message>
    <message>
      <source>{name} ({hours})</source>
      <translation>{name} ({hours})</translation>
    </message>
    <message>
      <source>{name} ({share:.0%} of calls)</source>
      <translation>{name} ({share:.0%} das chamadas)</translation>
    </message>
    <message>
      <source>{name} ({share:.1%})</source>
      <translation>{name} ({share:.1%})</translation>
    </message>
    <message>
      <source>{name}: a unit there within {minutes:g} min of the call</source>
      <translation>{name}: uma unidade no local em até {minutes:g} min da chamada</translation>
    </message>
    <message>
      <source>{name}: {rank} of {count} in urgency</source>
      <translation>{name}: {rank} de {count} em urgência</translation>
    </message>
    <message>
      <source>{now:.0%} of calls find no unit free, against {usual:.0%}.</source>
      <translation>{now:.0%} das chamadas não encontram unidade livre, contra {usual:.0%}.</translation>
    </message>
    <message>
      <source>{now:.1%} of calls get no unit, against {before:.1%} before this change.</source>
      <translation>{now:.1%} das chamadas ficam sem unidade, contra {before:.1%} antes desta alteração.</translation>
    </message>
    <message>
      <source>{number:.1f}</source>
      <translation>{number:.1f}</translation>
    </message>
    <message>
      <source>{number:.2f}</source>
      <translation>{number:.2f}</translation>
    </message>
    <message>
      <source>{number:.3g}</source>
      <translation>{number:.3g}</translation>
    </message>
    <message>
      <source>{number:.4g}</source>
      <translation>{number:.4g}</translation>
    </message>
    <message>
      <source>{number:g}</source>
      <translation>{number:g}</translation>
    </message>
    <message>
      <source>{number}</source>
      <translation>{number}</translation>
    </message>
    <message>
      <source>{n}</source>
      <translation>{n}</translation>
    </message>
    <message>
      <source>{n} barrier, such as a bollard or a locked gate, stops cars.</source>
      <translation>{n} barreira, como um balizador ou um portão trancado, impede a passagem de veículos.</translation>
    </message>
    <message>
      <source>{n} beat, for the unit on duty.</source>
      <translation>{n} setor, para a unidade em serviço.</translation>
    </message>
    <message>
      <source>{n} beats, one for each unit on duty.</source>
      <translation>{n} setores, um para cada unidade em serviço.</translation>
    </message>
    <message>
      <source>{n} call has no date and time that can be read.</source>
      <translation>{n} chamada não tem data e hora legíveis.</translation>
    </message>
    <message>
      <source>{n} call on a short street was placed at its middle, for want of a known number.</source>
      <translation>{n} chamada em uma rua curta foi posta no meio dela, por falta de um número conhecido.</translation>
    </message>
    <message>
      <source>{n} call was placed by its house or block number.</source>
      <translation>{n} chamada foi localizada pelo número do imóvel ou da quadra.</translation>
    </message>
    <message>
      <source>{n} call with no coordinates was placed by its street names.</source>
      <translation>{n} chamada sem coordenadas foi situada pelos nomes das ruas.</translation>
    </message>
    <message>
      <source>{n} car</source>
      <translation>{n} viatura</translation>
    </message>
    <message>
      <source>{n} cars</source>
      <translation>{n} viaturas</translation>
    </message>
    <message>
      <source>{n} closed or unbuilt road or path ({length}) was left out.</source>
      <translation>{n} via fechada ou não construída ({length}) foi excluída.</translation>
    </message>
    <message>
      <source>{n} closed or unbuilt roads and paths ({length}) were left out.</source>
      <translation>{n} vias fechadas ou não construídas ({length}) foram excluídas.</translation>
    </message>
    <message>
      <source>{n} corner is exempt from the {minutes:g} min target. Its calls still count.</source>
      <translation>{n} esquina está isenta da meta de {minutes:g} min. As chamadas dela ainda contam.</translation>
    </message>
    <message>
      <source>{n} corner is more than {minutes:g} min from every post that a unit may take: {places}.</source>
      <translation>{n} esquina está a mais de {minutes:g} min de todos os postos permitidos: {places}.</translation>
    </message>
    <message>
      <source>{n} corner is too far from help</source>
      <translation>{n} esquina está longe demais do socorro</translation>
    </message>
    <message>
      <source>{n} corner too far</source>
      <translation>{n} esquina longe demais</translation>
    </message>
    <message>
      <source>{n} corner too often has no free unit within {minutes:g} min: {places}.</source>
      <translation>{n} esquina fica tempo demais sem unidade livre a até {minutes:g} min: {places}.</translation>
    </message>
    <message>
      <source>{n} dead end stops within {gap:g} m of another street, and was not joined to it: {streets}. If they do meet, mend the file.</source>
      <translation>{n} rua sem saída termina a até {gap:g} m de outra rua, e não foi ligada a ela: {streets}. Se elas se encontram, corrija o arquivo.</translation>
    </message>
    <message>
      <source>{n} feature with no usable line was left out.</source>
      <translation>{n} feição sem linha utilizável foi excluída.</translation>
    </message>
    <message>
      <source>{n} foot patrol</source>
      <translation>{n} patrulha a pé</translation>
    </message>
    <message>
      <source>{n} foot patrols</source>
      <translation>{n} patrulhas a pé</translation>
    </message>
    <message>
      <source>{n} footpath ({length}) that does not lead to the town’s streets was left out.</source>
      <translation>{n} via de pedestres ({length}) que não leva às ruas da cidade foi excluída.</translation>
    </message>
    <message>
      <source>{n} footpaths ({length}) that do not lead to the town’s streets were left out.</source>
      <translation>{n} vias de pedestres ({length}) que não levam às ruas da cidade foram excluídas.</translation>
    </message>
    <message>
      <source>{n} gap of up to {gap:g} m was closed.</source>
      <translation>{n} falha de até {gap:g} m foi fechada.</translation>
    </message>
    <message>
      <source>{n} group of streets ({length}) with no road to the rest of the town was left out.</source>
      <translation>{n} grupo de ruas ({length}) sem ligação com o resto da cidade foi excluído.</translation>
    </message>
    <message>
      <source>{n} groups of streets ({length}) with no road to the rest of the town were left out.</source>
      <translation>{n} grupos de ruas ({length}) sem ligação com o resto da cidade foram excluídos.</translation>
    </message>
    <message>
      <source>{n} line is of an unknown kind ({values}). It is driven as a local street: check that it is one.</source>
      <translation>{n} linha é de tipo desconhecido ({values}). É percorrida como rua local: confira se o é.</translation>
    </message>
    <message>
      <source>{n} line of an unknown kind ({values}) was left out.</source>
      <translation>{n} linha de tipo desconhecido ({values}) foi excluída.</translation>
    </message>
    <message>
      <source>{n} line that is not a road ({values}) was left out.</source>
      <translation>{n} linha que não é via ({values}) foi excluída.</translation>
    </message>
    <message>
      <source>{n} more notes…</source>
      <translation>Mais {n} observações…</translation>
    </message>
    <message>
      <source>{n} more note…</source>
      <translation>Mais {n} observação…</translation>
    </message>
    <message>
      <source>{n} more officers would take the mean response from {now} to {then}.</source>
      <translation>{n} policiais a mais levariam a resposta média de {now} para {then}.</translation>
    </message>
    <message>
      <source>{n} motorcycle</source>
      <translation>{n} moto</translation>
    </message>
    <message>
      <source>{n} motorcycles</source>
      <translation>{n} motos</translation>
    </message>
    <message>
      <source>{n} node that is on no street was left out.</source>
      <translation>{n} nó que não está em nenhuma rua foi excluído.</translation>
    </message>
    <message>
      <source>{n} nodes that are on no street were left out.</source>
      <translation>{n} nós que não estão em nenhuma rua foram excluídos.</translation>
    </message>
    <message>
      <source>{n} note on the files needs a look, as it may affect the figures.</source>
      <translation>{n} nota sobre os arquivos merece atenção, pois pode afetar os números.</translation>
    </message>
    <message>
      <source>{n} of {total} posted</source>
      <translation>{n} de {total} no mapa</translation>
    </message>
    <message>
      <source>{n} row is a duplicate of another, and was left out.</source>
      <translation>{n} linha é duplicata de outra e ficou de fora.</translation>
    </message>
    <message>
      <source>{n} service road, private road or track ({length}) was left out. Ask for service roads to include it.</source>
      <translation>{n} via de serviço, particular ou de terra ({length}) foi excluída. Peça as vias de serviço para incluí-la.</translation>
    </message>
    <message>
      <source>{n} service roads, private roads and tracks ({length}) were left out. Ask for service roads to include them.</source>
      <translation>{n} vias de serviço, particulares e de terra ({length}) foram excluídas. Peça as vias de serviço para incluí-las.</translation>
    </message>
    <message>
      <source>{n} stray call lies outside the log's period, {first} to {last}. It is left out of the call rate.</source>
      <translation>{n} chamada avulsa está fora do período do registro, de {first} a {last}. Fica fora da taxa de chamadas.</translation>
    </message>
    <message>
      <source>{n} street ({length}) was left out for cars: one-way rules give no way in or no way out.</source>
      <translation>{n} rua ({length}) foi excluída para veículos: a mão única não permite entrar ou sair.</translation>
    </message>
    <message>
      <source>{n} street has a one-way rule that was not understood ({values}). It was read as if it had none.</source>
      <translation>{n} rua tem uma mão de direção que não foi entendida ({values}). Foi lida como se não a indicasse.</translation>
    </message>
    <message>
      <source>{n} street has a speed limit that was not understood ({values}). It gets the usual speed for its kind of road.</source>
      <translation>{n} rua tem um limite de velocidade que não foi entendido ({values}). Recebe a velocidade usual do seu tipo de via.</translation>
    </message>
    <message>
      <source>{n} streets ({length}) were left out for cars: one-way rules give no way in or no way out.</source>
      <translation>{n} ruas ({length}) foram excluídas para veículos: a mão única não permite entrar ou sair.</translation>
    </message>
    <message>
      <source>{n} stretch of {streets}</source>
      <translation>{n} trecho de {streets}</translation>
    </message>
    <message>
      <source>{n} stretches of {streets}</source>
      <translation>{n} trechos de {streets}</translation>
    </message>
    <message>
      <source>{n} time on scene was left out, being 0 or less, or over a day.</source>
      <translation>{n} tempo no local foi excluído por ser 0 ou menos, ou mais de um dia.</translation>
    </message>
    <message>
      <source>{n} time was left out, being blank, not a number, 0 or less, or over a day.</source>
      <translation>{n} tempo foi excluído por estar em branco, não ser número, ser 0 ou menos, ou mais de um dia.</translation>
    </message>
    <message>
      <source>{n} tours, {hours:,.0f} unit-hours a week</source>
      <translation>{n} turnos, {hours:,.0f} horas-unidade por semana</translation>
    </message>
    <message>
      <source>{n} unit</source>
      <translation>{n} unidade</translation>
    </message>
    <message>
      <source>{n} unit is too busy</source>
      <translation>{n} unidade está ocupada demais</translation>
    </message>
    <message>
      <source>{n} units</source>
      <translation>{n} unidades</translation>
    </message>
    <message>
      <source>{n} units are too busy</source>
      <translation>{n} unidades estão ocupadas demais</translation>
    </message>
    <message>
      <source>{n} “{type}” unit</source>
      <translation>{n} unidade “{type}”</translation>
    </message>
    <message>
      <source>{n} “{type}” units</source>
      <translation>{n} unidades “{type}”</translation>
    </message>
    <message>
      <source>{officers:,} ({more:+})</source>
      <translation>{officers:,} ({more:+})</translation>
    </message>
    <message>
      <source>{on_calls:.0%}, {other_duties:.0%}, {free:.0%}</source>
      <translation>{on_calls:.0%}, {other_duties:.0%}, {free:.0%}</translation>
    </message>
    <message>
      <source>{path} is an input file. Write to another name.</source>
      <translation>{path} é um arquivo de entrada. Grave com outro nome.</translation>
    </message>
    <message>
      <source>{pattern} has tours of {hours:g} hours, but {tour} is not one. Choose another pattern, or other tours.</source>
      <translation>{pattern} tem turnos de {hours:g} horas, mas {tour} não tem essa duração. Escolha outro regime ou outros turnos.</translation>
    </message>
    <message>
      <source>{pattern}: {note}</source>
      <translation>{pattern}: {note}</translation>
    </message>
    <message>
      <source>{percent:.4g}%</source>
      <translation>{percent:.4g}%</translation>
    </message>
    <message>
      <source>{places}; and {n:,} more</source>
      <translation>{places}; e mais {n:,}</translation>
    </message>
    <message>
      <source>{places}; and {n:,} more on the map</source>
      <translation>{places}; e mais {n:,} no mapa</translation>
    </message>
    <message>
      <source>{place} ({minutes:.1f} min)</source>
      <translation>{place} ({minutes:.1f} min)</translation>
    </message>
    <message>
      <source>{points:+z.1f} points</source>
      <translation>{points:+z.1f} pontos</translation>
    </message>
    <message>
      <source>{priority} from {before:.2f} to {after:.2f} min</source>
      <translation>{priority} de {before:.2f} para {after:.2f} min</translation>
    </message>
    <message>
      <source>{purpose} Esc cancels.</source>
      <translation>{purpose} Esc cancela.</translation>
    </message>
    <message>
      <source>{purpose}; may be repeated</source>
      <translation>{purpose}; pode ser repetido</translation>
    </message>
    <message>
      <source>{question} (1 of {n})</source>
      <translation>{question} (1 de {n})</translation>
    </message>
    <message>
      <source>{rate:.1f} an hour</source>
      <translation>{rate:.1f} por hora</translation>
    </message>
    <message>
      <source>{rate:.2f} calls per hour in these hours.</source>
      <translation>{rate:.2f} chamadas por hora neste horário.</translation>
    </message>
    <message>
      <source>{rate:.3g}</source>
      <translation>{rate:.3g}</translation>
    </message>
    <message>
      <source>{seconds:4.0f} s  {figure} {minutes}  {verdict}</source>
      <translation>{seconds:4.0f} s  {figure} {minutes}  {verdict}</translation>
    </message>
    <message>
      <source>{share:+z.1%}</source>
      <translation>{share:+z.1%}</translation>
    </message>
    <message>
      <source>{share:.0%}</source>
      <translation>{share:.0%}</translation>
    </message>
    <message>
      <source>{share:.0%} fewer calls ({rate:g} an hour)</source>
      <translation>{share:.0%} menos chamadas ({rate:g} por hora)</translation>
    </message>
    <message>
      <source>{share:.0%} longer on scene ({minutes:g} min)</source>
      <translation>{share:.0%} mais tempo no local ({minutes:g} min)</translation>
    </message>
    <message>
      <source>{share:.0%} more</source>
      <translation>{share:.0%} mais</translation>
    </message>
    <message>
      <source>{share:.0%} more calls ({rate:g} an hour)</source>
      <translation>{share:.0%} mais chamadas ({rate:g} por hora)</translation>
    </message>
    <message>
      <source>{share:.0%} of calls get no unit.</source>
      <translation>{share:.0%} das chamadas ficam sem unidade.</translation>
    </message>
    <message>
      <source>{share:.0%} of the calls lie outside today's beats, so the comparison may overstate the gain. If those calls are not yours, load the beats as the area of responsibility.</source>
      <translation>{share:.0%} das chamadas ficam fora dos setores atuais, e a comparação pode exagerar o ganho. Se essas chamadas não são suas, carregue os setores como área de responsabilidade.</translation>
    </message>
    <message>
      <source>{share:.0%} of the corners lie outside today's beats, so new posts and beats may serve other towns. If they are not yours, load the beats as the area of responsibility.</source>
      <translation>{share:.0%} das esquinas ficam fora dos setores atuais; novos postos e setores podem, assim, servir a outras cidades. Se elas não são suas, carregue os setores como área de responsabilidade.</translation>
    </message>
    <message>
      <source>{share:.0%} shorter on scene ({minutes:g} min)</source>
      <translation>{share:.0%} menos tempo no local ({minutes:g} min)</translation>
    </message>
    <message>
      <source>{share:.1%}</source>
      <translation>{share:.1%}</translation>
    </message>
    <message>
      <source>{share:g}% of calls must have a unit there within:</source>
      <translation>{share:g}% das chamadas devem ter uma unidade no local em até:</translation>
    </message>
    <message>
      <source>{share:z.0%}</source>
      <translation>{share:z.0%}</translation>
    </message>
    <message>
      <source>{shift}: meets the targets.</source>
      <translation>{shift}: cumpre as metas.</translation>
    </message>
    <message>
      <source>{shift}: misses a target; optimise it alone for advice.</source>
      <translation>{shift}: falha em uma meta; otimize-o sozinho para receber sugestões.</translation>
    </message>
    <message>
      <source>{shift}: stopped, and left as it was.</source>
      <translation>{shift}: interrompido, e ficou como estava.</translation>
    </message>
    <message>
      <source>{shift}: {fault}</source>
      <translation>{shift}: {fault}</translation>
    </message>
    <message>
      <source>{stage} (min)</source>
      <translation>{stage} (min)</translation>
    </message>
    <message>
      <source>{stage}, 9 in 10 within (min)</source>
      <translation>{stage}, 9 em 10 em até (min)</translation>
    </message>
    <message>
      <source>{stage}, median (min)</source>
      <translation>{stage}, mediana (min)</translation>
    </message>
    <message>
      <source>{start}–{end} daily</source>
      <translation>{start}–{end} todos os dias</translation>
    </message>
    <message>
      <source>{street}, corner {id}</source>
      <translation>{street}, esquina {id}</translation>
    </message>
    <message>
      <source>{street}, {position}</source>
      <translation>{street}, {position}</translation>
    </message>
    <message>
      <source>{system}, multiplied by {n:,}</source>
      <translation>{system}, com os valores multiplicados por {n:,}</translation>
    </message>
    <message>
      <source>{system}, with no decimal mark</source>
      <translation>{system}, sem separador decimal</translation>
    </message>
    <message>
      <source>{system}, with no minus sign</source>
      <translation>{system}, sem o sinal de menos</translation>
    </message>
    <message>
      <source>{system}, with thousands marks</source>
      <translation>{system}, com separador de milhares</translation>
    </message>
    <message>
      <source>{target} This plan: {value}.</source>
      <translation>{target} Este plano: {value}.</translation>
    </message>
    <message>
      <source>{times}; and others</source>
      <translation>{times}; e outros</translation>
    </message>
    <message>
      <source>{time} quicker than before this change.</source>
      <translation>{time} mais rápida do que antes desta alteração.</translation>
    </message>
    <message>
      <source>{time} slower than before this change.</source>
      <translation>{time} mais lenta do que antes desta alteração.</translation>
    </message>
    <message>
      <source>{tour} has no units at posts. Post them, and fit again.</source>
      <translation>{tour} não tem unidades posicionadas. Posicione-as e ajuste de novo.</translation>
    </message>
    <message>
      <source>{tour} has no units. Say who is on duty.</source>
      <translation>{tour} não tem unidades. Informe quem está de serviço.</translation>
    </message>
    <message>
      <source>{type}: keeps off motorways.</source>
      <translation>{type}: não usa vias expressas.</translation>
    </message>
    <message>
      <source>{type}: posted only at the third of the town's corners that have most calls within a short walk.</source>
      <translation>{type}: postos só no terço das esquinas da cidade com mais chamadas a uma curta caminhada.</translation>
    </message>
    <message>
      <source>{type}: posted only in the built-up town.</source>
      <translation>{type}: postos só na área urbana.</translation>
    </message>
    <message>
      <source>{units} are first due for almost no calls, and mostly back up others.</source>
      <translation>{units} quase nunca são as primeiras a ser enviadas, e servem sobretudo de apoio.</translation>
    </message>
    <message>
      <source>{units} is first due for almost no calls, and mostly backs up others.</source>
      <translation>{units} quase nunca é a primeira a ser enviada, e serve sobretudo de apoio.</translation>
    </message>
    <message>
      <source>{units} would do. Fewer might, as the search was stopped.</source>
      <translation>Basta ter {units}. Talvez menos, pois a busca foi interrompida.</translation>
    </message>
    <message>
      <source>{units} would do. Trying other numbers…</source>
      <translation>Basta ter {units}. Testando outros números…</translation>
    </message>
    <message>
      <source>{unit} (no round)</source>
      <translation>{unit} (sem ronda)</translation>
    </message>
    <message>
      <source>{unit} (pinned)</source>
      <translation>{unit} (fixada)</translation>
    </message>
    <message>
      <source>{unit} ({share:.0%})</source>
      <translation>{unit} ({share:.0%})</translation>
    </message>
    <message>
      <source>{unit} covers the beat of {missing}.</source>
      <translation>{unit} cobre o setor de {missing}.</translation>
    </message>
    <message>
      <source>{unit} has no beat of its own: it only backs up others.</source>
      <translation>{unit} não tem setor próprio: só dá apoio às outras.</translation>
    </message>
    <message>
      <source>{unit} is first due for {own:.1%} of all calls. About {outside:.0%} of those that it answers are outside its beat. Backed up by: {backups}.</source>
      <translation>{unit} é a primeira a ser enviada para {own:.1%} de todas as chamadas. Cerca de {outside:.0%} das que atende ficam fora do seu setor. Apoio de: {backups}.</translation>
    </message>
    <message>
      <source>{unit} may answer no call, by the station's rules.</source>
      <translation>{unit} não pode atender nenhuma chamada, pelas regras do batalhão.</translation>
    </message>
    <message>
      <source>{unit} moves from {old} to {new}.</source>
      <translation>{unit} passa de {old} para {new}.</translation>
    </message>
    <message>
      <source>{unit} out of service</source>
      <translation>{unit} fora de serviço</translation>
    </message>
    <message>
      <source>{unit}, round {round}</source>
      <translation>{unit}, ronda {round}</translation>
    </message>
    <message>
      <source>{used:,} of {rows:,} rows are on the map.</source>
      <translation>{used:,} de {rows:,} linhas estão no mapa.</translation>
    </message>
    <message>
      <source>{value:,.0f}</source>
      <translation>{value:,.0f}</translation>
    </message>
    <message>
      <source>{value:,.1f}</source>
      <translation>{value:,.1f}</translation>
    </message>
    <message>
      <source>{value:.1f}</source>
      <translation>{value:.1f}</translation>
    </message>
    <message>
      <source>{value:g}</source>
      <translation>{value:g}</translation>
    </message>
    <message>
      <source>{value} ({n:,})</source>
      <translation>{value} ({n:,})</translation>
    </message>
    <message>
      <source>{value} for “{name}”</source>
      <translation>{value} para “{name}”</translation>
    </message>
    <message>
      <source>{what} must be between {low:g} and {high:g}, not {value:g}.</source>
      <translation>{what} deve ficar entre {low:g} e {high:g}, e não {value:g}.</translation>
    </message>
    <message>
      <source>{when}: {cause}.</source>
      <translation>{when}: {cause}.</translation>
    </message>
    <message>
      <source>{why}: {n:,}</source>
      <translation>{why}: {n:,}</translation>
    </message>
    <message>
      <source>{zone}: from beat {before} to {after}</source>
      <translation>{zone}: do setor {before} para {after}</translation>
    </message>
    <message>
      <source>{zone}: to beat {after}</source>
      <translation>{zone}: para o setor {after}</translation>
    </message>
    <message>
      <source>× a crew of {crew}: officers on the rota</source>
      <translation>× guarnição de {crew}: policiais no rodízio</translation>
    </message>
    <message>
      <source>× a relief factor of {factor:.2f}: on the payroll</source>
      <translation>× fator de reposição de {factor:.2f}: na folha</translation>
    </message>
    <message>
      <source>× {cost:,.0f} each: cost a year, without overtime</source>
      <translation>× {cost:,.0f} cada: custo anual, sem horas extras</translation>
    </message>
    <message>
      <source>“patrolcube COMMAND --help” lists a command's options.</source>
      <translation>“patrolcube COMMAND --help” lista as opções de um comando.</translation>
    </message>
    <message>
      <source>“{choice}” is not one of: {known}.</source>
      <translation>“{choice}” não é uma destas opções: {known}.</translation>
    </message>
    <message>
      <source>“{crs}” is not a known coordinate system. Give a code such as EPSG:31983.</source>
      <translation>“{crs}” não é um sistema de coordenadas conhecido. Informe um código como EPSG:31983.</translation>
    </message>
    <message>
      <source>“{event}” also ties up units that are not on this shift: {units}.</source>
      <translation>“{event}” também empenha unidades que não são deste turno: {units}.</translation>
    </message>
    <message>
      <source>“{event}” needs {units}, marked absent. Nobody is counted in their place.</source>
      <translation>“{event}” precisa de {units}, com ausência marcada. Ninguém é contado em seu lugar.</translation>
    </message>
    <message>
      <source>“{file}” cannot be read as a picture. Choose a PNG or JPEG file.</source>
      <translation>“{file}” não pode ser lido como imagem. Escolha um arquivo PNG ou JPEG.</translation>
    </message>
    <message>
      <source>“{file}” defines XML entities, which are not read. Export it again.</source>
      <translation>“{file}” define entidades XML, que não são lidas. Exporte-o de novo.</translation>
    </message>
    <message>
      <source>“{file}” does not say which coordinate system it uses. Name the coordinate system with {option}, such as EPSG:31983, or put a shapefile’s .prj file beside it.</source>
      <translation>“{file}” não indica o sistema de coordenadas. Indique o sistema com {option}, como EPSG:31983, ou ponha o arquivo .prj ao lado do shapefile.</translation>
    </message>
    <message>
      <source>“{file}” does not say which corners it means, or where the units stand. Give it a column “corner”, or the columns “lon” and “lat”.</source>
      <translation>“{file}” não diz a quais esquinas se refere, nem onde ficam as unidades. Dê-lhe uma coluna “corner”, ou as colunas “lon” e “lat”.</translation>
    </message>
    <message>
      <source>“{file}” has 24 hours, so every day is taken alike.</source>
      <translation>“{file}” tem 24 horas, por isso todos os dias são tomados como iguais.</translation>
    </message>
    <message>
      <source>“{file}” has a password. Unpack it, and open what it holds.</source>
      <translation>“{file}” tem senha. Descompacte-o e abra o que ele contém.</translation>
    </message>
    <message>
      <source>“{file}” has been moved or deleted since you opened or saved it.</source>
      <translation>“{file}” foi movido ou excluído desde que você o abriu ou salvou.</translation>
    </message>
    <message>
      <source>“{file}” has cells scattered far over a sheet. Copy the table to a new workbook.</source>
      <translation>“{file}” tem células espalhadas por toda uma planilha. Copie a tabela para uma nova pasta de trabalho.</translation>
    </message>
    <message>
      <source>“{file}” has hours, but was read as one plan with every unit on duty at once. To keep its tours, load it as a duty table (--duties).</source>
      <translation>“{file}” tem horários, mas foi lido como um só plano, com todas as unidades de serviço ao mesmo tempo. Para manter os turnos, carregue-o como escala de serviço (--duties).</translation>
    </message>
    <message>
      <source>“{file}” has more than {limit:,} rows, the limit. Export a shorter period.</source>
      <translation>“{file}” tem mais de {limit:,} linhas, o limite. Exporte um período menor.</translation>
    </message>
    <message>
      <source>“{file}” has no row for hour {hour}. Give every hour from 0 to 167.</source>
      <translation>“{file}” não tem linha para a hora {hour}. Informe todas as horas de 0 a 167.</translation>
    </message>
    <message>
      <source>“{file}” has nothing to draw in or near this town. Check that it is of the same town, that it names its coordinate system, and that its districts have names.</source>
      <translation>“{file}” não tem nada a desenhar nesta cidade nem perto dela. Verifique se é da mesma cidade, se indica o sistema de coordenadas e se os bairros têm nome.</translation>
    </message>
    <message>
      <source>“{file}” holds another zip. Unpack it, and open that.</source>
      <translation>“{file}” contém outro zip. Descompacte-o e abra esse outro.</translation>
    </message>
    <message>
      <source>“{file}” holds more than {limit:,} MB once unpacked, which is the limit. Export a smaller area or a shorter period.</source>
      <translation>“{file}” passa de {limit:,} MB descompactado, que é o limite. Exporte uma área ou um período menor.</translation>
    </message>
    <message>
      <source>“{file}” holds no polygons. Choose a file of areas.</source>
      <translation>“{file}” não contém polígonos. Escolha um arquivo de áreas.</translation>
    </message>
    <message>
      <source>“{file}” holds no streets, or lacks the points that they pass through. Export the town again, with its roads and their nodes.</source>
      <translation>“{file}” não contém ruas, ou faltam os pontos por onde elas passam. Exporte a cidade de novo, com as vias e os seus nós.</translation>
    </message>
    <message>
      <source>“{file}” holds no streets. Open your streets first.</source>
      <translation>“{file}” não contém ruas. Abra as suas ruas primeiro.</translation>
    </message>
    <message>
      <source>“{file}” holds no {kind}. Choose another file.</source>
      <translation>“{file}” não contém {kind}. Escolha outro arquivo.</translation>
    </message>
    <message>
      <source>“{file}” is JSON that is damaged or cut short. Export it again.</source>
      <translation>“{file}” é um JSON danificado ou incompleto. Exporte-o de novo.</translation>
    </message>
    <message>
      <source>“{file}” is a web page or XML with no table in it. Open it in Excel, and save it as CSV.</source>
      <translation>“{file}” é uma página da web ou um XML sem nenhuma tabela. Abra-o no Excel e salve-o como CSV.</translation>
    </message>
    <message>
      <source>“{file}” is damaged or cut short. Copy or export it again.</source>
      <translation>“{file}” está danificado ou incompleto. Copie-o ou exporte-o de novo.</translation>
    </message>
    <message>
      <source>“{file}” is damaged or is not a text table. Save it again as CSV.</source>
      <translation>“{file}” está danificado ou não é uma tabela de texto. Salve-o de novo como CSV.</translation>
    </message>
    <message>
      <source>“{file}” is empty. Copy or export it again.</source>
      <translation>“{file}” está vazio. Copie-o ou exporte-o de novo.</translation>
    </message>
    <message>
      <source>“{file}” is gone, so this window may hold the only copy. Save it?</source>
      <translation>“{file}” não existe mais, e esta janela pode ter a única cópia. Salvar?</translation>
    </message>
    <message>
      <source>“{file}” is not a street file that PatrolCube can read. Open an OpenStreetMap file (.osm, .osm.gz, .osm.bz2, .osm.pbf), a shapefile, GeoJSON, GeoPackage, KML or GraphML file, a folder with nodes.csv and edges.csv, or a .patrol project.</source>
      <translation>“{file}” não é um arquivo de ruas que o PatrolCube saiba ler. Abra um arquivo do OpenStreetMap (.osm, .osm.gz, .osm.bz2, .osm.pbf), um shapefile, GeoJSON, GeoPackage, KML ou GraphML, uma pasta com nodes.csv e edges.csv, ou um projeto .patrol.</translation>
    </message>
    <message>
      <source>“{file}” is not a street graph: it needs streets, a number for “x” and “y” at every node, and sound lengths and shapes. Save it again with OSMnx.</source>
      <translation>“{file}” não é um grafo de ruas: precisa de ruas, de um número em “x” e “y” em cada nó, e de comprimentos e formas válidos. Salve-o de novo com o OSMnx.</translation>
    </message>
    <message>
      <source>“{file}” needs a column headed “{name}”. Its headings are: {headings}.</source>
      <translation>“{file}” precisa de uma coluna com o título “{name}”. Os títulos são: {headings}.</translation>
    </message>
    <message>
      <source>“{file}” needs a row of headings and at least one row below it.</source>
      <translation>“{file}” precisa de uma linha de títulos e de pelo menos uma linha abaixo dela.</translation>
    </message>
    <message>
      <source>“{file}” refers to data kept elsewhere. Export it as one file.</source>
      <translation>“{file}” remete a dados guardados em outro lugar. Exporte-o como um único arquivo.</translation>
    </message>
    <message>
      <source>“{heading}” counts more than {limit:,} calls, the limit. Export a shorter period, or choose no column for the number of calls (--calls-column count=).</source>
      <translation>“{heading}” soma mais de {limit:,} chamadas, o limite. Exporte um período menor, ou não escolha coluna para o número de chamadas (--calls-column count=).</translation>
    </message>
    <message>
      <source>“{heading}” does not hold a few short priorities, and was left out.</source>
      <translation>“{heading}” não traz umas poucas prioridades curtas, e foi ignorada.</translation>
    </message>
    <message>
      <source>“{heading}” does not hold a list of call types, so none of its text was kept.</source>
      <translation>“{heading}” não contém uma lista de tipos de chamada, por isso nada do seu texto foi guardado.</translation>
    </message>
    <message>
      <source>“{heading}” does not hold a whole number of calls in every row. Correct it, or choose no column for the number of calls (--calls-column count=).</source>
      <translation>“{heading}” não tem um número inteiro de chamadas em todas as linhas. Corrija-a, ou não escolha coluna para o número de chamadas (--calls-column count=).</translation>
    </message>
    <message>
      <source>“{heading}” was taken as the number of calls in each of the {n:,} rows. Each call is counted here as a row, and a row of no calls as filtered out.</source>
      <translation>“{heading}” foi lida como o número de chamadas em cada uma das {n:,} linhas. Cada chamada conta aqui como uma linha, e uma linha sem chamadas como excluída por filtro.</translation>
    </message>
    <message>
      <source>“{heading}” was taken as “{role}”, from the order of the times in each row.</source>
      <translation>“{heading}” foi tomada como “{role}”, pela ordem dos horários em cada linha.</translation>
    </message>
    <message>
      <source>“{label}” ({option}) changes no figure. {why}</source>
      <translation>“{label}” ({option}) não muda nenhum número. {why}</translation>
    </message>
    <message>
      <source>“{name}” is not a text encoding. Use one such as utf-8, windows-1252, cp850 or mac-roman.</source>
      <translation>“{name}” não é uma codificação de texto. Use uma como utf-8, windows-1252, cp850 ou mac-roman.</translation>
    </message>
    <message>
      <source>“{name}” is not a time zone. Give one such as America/Sao_Paulo.</source>
      <translation>“{name}” não é um fuso horário. Informe um como America/Sao_Paulo.</translation>
    </message>
    <message>
      <source>“{name}” would be in two places at once: line {line} has it on duty {hours}. Change the hours, or rename one of the two.</source>
      <translation>“{name}” estaria em dois lugares ao mesmo tempo: na linha {line}, já está de serviço ({hours}). Altere o horário ou renomeie uma das duas.</translation>
    </message>
    <message>
      <source>“{other}” does not meet {street}. Use two of: {known}.</source>
      <translation>“{other}” não cruza {street}. Use duas destas: {known}.</translation>
    </message>
    <message>
      <source>“{path}” cannot be read ({reason}). Check that it is a file you may open.</source>
      <translation>Não foi possível ler “{path}” ({reason}). Confira se é um arquivo que você pode abrir.</translation>
    </message>
    <message>
      <source>“{path}” is a folder or a device. Give the name of a file to save.</source>
      <translation>“{path}” é uma pasta ou um dispositivo. Informe o nome de um arquivo para salvar.</translation>
    </message>
    <message>
      <source>“{path}” is damaged or incomplete. Copy it again, or open an earlier copy.</source>
      <translation>“{path}” está danificado ou incompleto. Copie-o de novo, ou abra uma cópia anterior.</translation>
    </message>
    <message>
      <source>“{path}” is larger than a project may be: {total} MB unpacked, with {text} MB of text. Use a smaller area or, if the file is damaged, an earlier copy.</source>
      <translation>“{path}” é maior do que um projeto pode ser: {total} MB descompactado, com {text} MB de texto. Use uma área menor ou, se o arquivo estiver danificado, uma cópia anterior.</translation>
    </message>
    <message>
      <source>“{path}” is not a PatrolCube project. Choose a file that PatrolCube saved.</source>
      <translation>“{path}” não é um projeto do PatrolCube. Escolha um arquivo salvo pelo PatrolCube.</translation>
    </message>
    <message>
      <source>“{path}” must end in .csv or .xlsx. Change its name.</source>
      <translation>“{path}” deve terminar em .csv ou .xlsx. Mude o nome.</translation>
    </message>
    <message>
      <source>“{path}” must end in .csv, .xlsx, .geojson or .png. Change its name.</source>
      <translation>“{path}” deve terminar em .csv, .xlsx, .geojson ou .png. Mude o nome.</translation>
    </message>
    <message>
      <source>“{path}” must end in .gpx, .geojson or .csv. Change its name.</source>
      <translation>“{path}” deve terminar em .gpx, .geojson ou .csv. Mude o nome.</translation>
    </message>
    <message>
      <source>“{path}” was not saved ({reason}). Try another name, folder or drive.</source>
      <translation>“{path}” não foi salvo ({reason}). Tente outro nome, pasta ou disco.</translation>
    </message>
    <message>
      <source>“{path}” was not saved: its folder does not exist. Create the folder, reconnect its drive, or save somewhere else.</source>
      <translation>“{path}” não foi salvo: a pasta não existe. Crie a pasta, reconecte o disco ou salve em outro lugar.</translation>
    </message>
    <message>
      <source>“{path}” was not saved: the disk is full. Free some space, or save somewhere else.</source>
      <translation>“{path}” não foi salvo: o disco está cheio. Libere espaço ou salve em outro lugar.</translation>
    </message>
    <message>
      <source>“{path}” was not saved: the file or its folder is read-only, or another program has the file open. Close it there, or save somewhere else.</source>
      <translation>“{path}” não foi salvo: o arquivo ou a pasta é somente leitura, ou outro programa está com o arquivo aberto. Feche-o lá ou salve em outro lugar.</translation>
    </message>
    <message>
      <source>“{path}” was saved by a newer PatrolCube. Update this one to open it.</source>
      <translation>“{path}” foi salvo por um PatrolCube mais novo. Atualize este para abri-lo.</translation>
    </message>
    <message>
      <source>“{text}” is not a list of shares. Write it as 60 / 30 / 10.</source>
      <translation>“{text}” não é uma lista de parcelas. Escreva como 60 / 30 / 10.</translation>
    </message>
    <message>
      <source>“{tour}” has no posts yet, so some are found for it.</source>
      <translation>“{tour}” ainda não tem postos, por isso eles são buscados agora.</translation>
    </message>
    <message>
      <source>“{tour}” has no posts yet. Optimise first.</source>
      <translation>“{tour}” ainda não tem postos. Otimize primeiro.</translation>
    </message>
    <message>
      <source>“{value}” is not a number that fits here</source>
      <translation>“{value}” não é um número que caiba aqui</translation>
    </message>
    <message>
      <source>“{word}” is neither a file nor a corner of this town. Give a table, or the ids of junctions and dead ends with commas between.</source>
      <translation>“{word}” não é um arquivo nem uma esquina desta cidade. Informe uma tabela, ou ids de cruzamentos e fins de rua separados por vírgulas.</translation>
    </message>
    <message>
      <source>“{x}” and “{y}” also fall on the town, typically {metres:,.0f} m from the places that were read.</source>
      <translation>“{x}” e “{y}” também caem na cidade, em geral a {metres:,.0f} m dos locais que foram lidos.</translation>
    </message>
    <message>
      <source>★ The rest gain little</source>
      <translation>★ Os demais ganham pouco</translation>
    </message>
    <message>
      <source>★ marks where further steps stop being worth it.</source>
      <translation>★ marca onde mais passos deixam de compensar.</translation>
    </message>
    <message>
      <source>⚠ {first} stands where its rules allow no post.</source>
      <translation>⚠ {first} está onde suas regras não permitem posto.</translation>
    </message>
    <message>
      <source>⚠ {n} units stand where their rules allow no post, and are marked below.</source>
      <translation>⚠ {n} unidades estão onde suas regras não permitem posto, e estão marcadas abaixo.</translation>
    </message>
    <message>
      <source>⚠ {place} (against the rules)</source>
      <translation>⚠ {place} (contra as regras)</translation>
    </message>
  </context>
</TS>