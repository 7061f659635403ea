<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="es">
  <!-- Model-translated. -->
  <context>
    <name>PatrolCube</name>
    <message>
      <source> ft</source>
      <translation> pies</translation>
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
      <translation>&amp;Acerca de</translation>
    </message>
    <message>
      <source>&amp;Area</source>
      <translation>Ár&amp;ea</translation>
    </message>
    <message>
      <source>&amp;Back to the suggested plan</source>
      <translation>&amp;Volver al plan sugerido</translation>
    </message>
    <message>
      <source>&amp;Calls</source>
      <translation>&amp;Llamadas</translation>
    </message>
    <message>
      <source>&amp;Clear the map</source>
      <translation>Vac&amp;iar el mapa</translation>
    </message>
    <message>
      <source>&amp;Delete</source>
      <translation>&amp;Eliminar</translation>
    </message>
    <message>
      <source>&amp;Did it work?</source>
      <translation>¿&amp;Funcionó?</translation>
    </message>
    <message>
      <source>&amp;Draw the area of responsibility</source>
      <translation>&amp;Dibujar el área de responsabilidad</translation>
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
      <translation>&amp;Archivo</translation>
    </message>
    <message>
      <source>&amp;Find a street or a crossing</source>
      <translation>&amp;Buscar una calle o un cruce</translation>
    </message>
    <message>
      <source>&amp;Fit the town</source>
      <translation>&amp;Encuadrar la ciudad</translation>
    </message>
    <message>
      <source>&amp;Forget the calls</source>
      <translation>&amp;Olvidar las llamadas</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>A&amp;yuda</translation>
    </message>
    <message>
      <source>&amp;How many?</source>
      <translation>¿C&amp;uántos?</translation>
    </message>
    <message>
      <source>&amp;How to use PatrolCube</source>
      <translation>&amp;Cómo usar PatrolCube</translation>
    </message>
    <message>
      <source>&amp;How we work…</source>
      <translation>Cómo &amp;trabajamos…</translation>
    </message>
    <message>
      <source>&amp;Import a call log…</source>
      <translation>&amp;Importar un registro de llamadas…</translation>
    </message>
    <message>
      <source>&amp;Improve by moving a few units…</source>
      <translation>&amp;Mejorar moviendo pocas unidades…</translation>
    </message>
    <message>
      <source>&amp;Keep this plan under a name…</source>
      <translation>&amp;Conservar este plan con un nombre…</translation>
    </message>
    <message>
      <source>&amp;Load the area of responsibility…</source>
      <translation>&amp;Cargar el área de responsabilidad…</translation>
    </message>
    <message>
      <source>&amp;Notes on the files…</source>
      <translation>&amp;Notas sobre los archivos…</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>&amp;Abrir…</translation>
    </message>
    <message>
      <source>&amp;Optimise</source>
      <translation>&amp;Optimizar</translation>
    </message>
    <message>
      <source>&amp;Other settings</source>
      <translation>&amp;Otros ajustes</translation>
    </message>
    <message>
      <source>&amp;Paint hot spots</source>
      <translation>&amp;Pintar puntos calientes</translation>
    </message>
    <message>
      <source>&amp;Pin or unpin the selected unit</source>
      <translation>&amp;Fijar o soltar la unidad seleccionada</translation>
    </message>
    <message>
      <source>&amp;Plan</source>
      <translation>&amp;Plan</translation>
    </message>
    <message>
      <source>&amp;Plots of the last search</source>
      <translation>&amp;Gráficos de la última búsqueda</translation>
    </message>
    <message>
      <source>&amp;Print…</source>
      <translation>&amp;Imprimir…</translation>
    </message>
    <message>
      <source>&amp;Put on the map</source>
      <translation>&amp;Poner en el mapa</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>Sali&amp;r</translation>
    </message>
    <message>
      <source>&amp;Redo: {edit}</source>
      <translation>&amp;Rehacer: {edit}</translation>
    </message>
    <message>
      <source>&amp;Rename…</source>
      <translation>&amp;Renombrar…</translation>
    </message>
    <message>
      <source>&amp;Reopen all streets</source>
      <translation>&amp;Reabrir todas las calles</translation>
    </message>
    <message>
      <source>&amp;Replay the logged calls…</source>
      <translation>&amp;Reproducir las llamadas registradas…</translation>
    </message>
    <message>
      <source>&amp;Rules</source>
      <translation>&amp;Reglas</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;Guardar</translation>
    </message>
    <message>
      <source>&amp;Set-up</source>
      <translation>&amp;Configurar</translation>
    </message>
    <message>
      <source>&amp;Stop</source>
      <translation>&amp;Detener</translation>
    </message>
    <message>
      <source>&amp;Take demand and rates from the calls again</source>
      <translation>&amp;Recalcular demanda y tasas con las llamadas</translation>
    </message>
    <message>
      <source>&amp;Take {n} step</source>
      <translation>D&amp;ar {n} paso</translation>
    </message>
    <message>
      <source>&amp;Take {n} steps</source>
      <translation>D&amp;ar {n} pasos</translation>
    </message>
    <message>
      <source>&amp;Today's posts</source>
      <translation>Puestos ac&amp;tuales</translation>
    </message>
    <message>
      <source>&amp;Tonight</source>
      <translation>&amp;Hoy</translation>
    </message>
    <message>
      <source>&amp;Undo</source>
      <translation>&amp;Deshacer</translation>
    </message>
    <message>
      <source>&amp;Undo: {edit}</source>
      <translation>&amp;Deshacer: {edit}</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Ver</translation>
    </message>
    <message>
      <source>&amp;What if…</source>
      <translation>¿&amp;Y si…?</translation>
    </message>
    <message>
      <source>(blank)</source>
      <translation>(en blanco)</translation>
    </message>
    <message>
      <source>(none)</source>
      <translation>(ninguna)</translation>
    </message>
    <message>
      <source>(not found)</source>
      <translation>(no detectado)</translation>
    </message>
    <message>
      <source>(rough, not yet checked)</source>
      <translation>(aproximado, aún sin verificar)</translation>
    </message>
    <message>
      <source>--call-signs does not rename the units that --plan names.</source>
      <translation>--call-signs no renombra las unidades nombradas en --plan.</translation>
    </message>
    <message>
      <source>--demand-column needs a file. Give it with --demand-areas.</source>
      <translation>--demand-column necesita un archivo. Indíquelo con --demand-areas.</translation>
    </message>
    <message>
      <source>--dispatch own-beat needs beats. Design them with “patrolcube beats --save”, or give today's beat polygons with --today.</source>
      <translation>--dispatch own-beat necesita sectores. Diséñelos con “patrolcube beats --save”, o indique los polígonos de los sectores de hoy con --today.</translation>
    </message>
    <message>
      <source>--duties takes the place of these shifts: {shifts}.</source>
      <translation>--duties sustituye estos turnos: {shifts}.</translation>
    </message>
    <message>
      <source>--export is for one shift. Use it with --shift NAME.</source>
      <translation>--export es para un turno. Úselo con --shift NOMBRE.</translation>
    </message>
    <message>
      <source>--max-moves needs a plan to move from. Give one with --plan.</source>
      <translation>--max-moves necesita un plan de partida. Indique uno con --plan.</translation>
    </message>
    <message>
      <source>--plan and --duties both say who is on duty. Give one of them.</source>
      <translation>Tanto --plan como --duties dicen quién está de servicio. Indique solo uno.</translation>
    </message>
    <message>
      <source>--plan, --report and --remedies are for one shift. Use them with --shift NAME.</source>
      <translation>--plan, --report y --remedies son para un turno. Úselos con --shift NOMBRE.</translation>
    </message>
    <message>
      <source>--scope changes nothing where there is a budget and no --max-workload.</source>
      <translation>--scope no cambia nada cuando hay un presupuesto y no hay --max-workload.</translation>
    </message>
    <message>
      <source>--take changes the plan. Give a file for it with --save.</source>
      <translation>--take cambia el plan. Indique un archivo para él con --save.</translation>
    </message>
    <message>
      <source>--today-type is for beat polygons. Give them with --today.</source>
      <translation>--today-type es para polígonos de sectores. Indíquelos con --today.</translation>
    </message>
    <message>
      <source>--unit-type gives a type one constant speed. Leave it out of --road-speeds.</source>
      <translation>--unit-type da al tipo una velocidad constante. Quítelo de --road-speeds.</translation>
    </message>
    <message>
      <source>--units changes nothing, as --duties says who is on duty.</source>
      <translation>--units no cambia nada, pues --duties dice quién está de servicio.</translation>
    </message>
    <message>
      <source>--units changes nothing, as --plan says who is on duty.</source>
      <translation>--units no cambia nada, pues --plan dice quién está de servicio.</translation>
    </message>
    <message>
      <source>--work-like replaces every rule that the project had, except its targets.</source>
      <translation>--work-like sustituye todas las reglas que tenía el proyecto, salvo sus metas.</translation>
    </message>
    <message>
      <source>--zone-calls needs a file. Give it with --zones.</source>
      <translation>--zone-calls necesita un archivo. Indíquelo con --zones.</translation>
    </message>
    <message>
      <source>03/04 is 3 April</source>
      <translation>03/04 es el 3 de abril</translation>
    </message>
    <message>
      <source>03/04 is 4 March</source>
      <translation>03/04 es el 4 de marzo</translation>
    </message>
    <message>
      <source>60 / 30 / 10 means that 10% need three units.</source>
      <translation>60 / 30 / 10 significa que el 10% necesita tres unidades.</translation>
    </message>
    <message>
      <source>9 calls in 10 have a unit there within:</source>
      <translation>En 9 de 10 llamadas, la unidad llega en:</translation>
    </message>
    <message>
      <source>9 in 10</source>
      <translation>9 de 10</translation>
    </message>
    <message>
      <source>9 in 10 answered calls reached within</source>
      <translation>9 de 10 llamadas atendidas alcanzadas en</translation>
    </message>
    <message>
      <source>9 in 10 such calls should have a unit there this soon after the call. 0 sets none.</source>
      <translation>9 de cada 10 de estas llamadas deben tener una unidad en el lugar en este plazo desde la llamada. 0 no fija meta.</translation>
    </message>
    <message>
      <source>90% within</source>
      <translation>90% en hasta</translation>
    </message>
    <message>
      <source>A beat number</source>
      <translation>Un número de sector</translation>
    </message>
    <message>
      <source>A briefing must be shorter than its tour. Shorten it.</source>
      <translation>El pase de lista debe ser más corto que su turno. Acórtelo.</translation>
    </message>
    <message>
      <source>A busy city</source>
      <translation>Una ciudad con mucha actividad</translation>
    </message>
    <message>
      <source>A call is reached in time when a unit is there within {near:g} min.</source>
      <translation>Una llamada se alcanza a tiempo cuando una unidad llega en no más de {near:g} min.</translation>
    </message>
    <message>
      <source>A call keeps a unit {new:.1f} min, against {old:.1f} before.</source>
      <translation>Una llamada ocupa a una unidad {new:.1f} min, frente a {old:.1f} antes.</translation>
    </message>
    <message>
      <source>A call that finds every unit busy now waits for one.</source>
      <translation>Una llamada que encuentra todas las unidades ocupadas ahora espera a una.</translation>
    </message>
    <message>
      <source>A call that finds no unit free is taken to be lost, not queued: {share} of calls here. Mean response leaves those out. If your calls wait, say so and search again.</source>
      <translation>Una llamada que no encuentra unidad libre se da por perdida, y no entra en la cola: aquí, el {share} de las llamadas. La respuesta media no las incluye. Si sus llamadas esperan, indíquelo y busque de nuevo.</translation>
    </message>
    <message>
      <source>A call type counts as public, own or out, not “{word}”.</source>
      <translation>Un tipo de llamada cuenta como public, own u out, no “{word}”.</translation>
    </message>
    <message>
      <source>A car cannot drive from every corner to every other.</source>
      <translation>Una patrulla no puede ir de cada esquina a todas las demás.</translation>
    </message>
    <message>
      <source>A corner is close when a unit within {far:g} min is free at least {beta:g}% of the time. Every corner of the town must be close.</source>
      <translation>Una esquina está cerca cuando una unidad a no más de {far:g} min está libre al menos el {beta:g}% del tiempo. Toda esquina de la ciudad debe estar cerca.</translation>
    </message>
    <message>
      <source>A corner number</source>
      <translation>Un número de esquina</translation>
    </message>
    <message>
      <source>A cycle cannot hold “{mark}”. Write D for a day tour, E for an evening, N for a night and - for a day off, as in DDNN----.</source>
      <translation>Un ciclo no puede contener “{mark}”. Escriba D para turno de día, E para tarde, N para noche y - para día libre, como en DDNN----.</translation>
    </message>
    <message>
      <source>A cycle needs a working day and a day off, as in DDNN----.</source>
      <translation>Un ciclo necesita un día de trabajo y un día libre, como en DDNN----.</translation>
    </message>
    <message>
      <source>A cycle of your own</source>
      <translation>Un ciclo propio</translation>
    </message>
    <message>
      <source>A distance</source>
      <translation>Una distancia</translation>
    </message>
    <message>
      <source>A dot is enough, and a cross is not. The line follows the quickest plans.</source>
      <translation>Un punto indica que basta; una cruz, que no. La línea sigue los planes más rápidos.</translation>
    </message>
    <message>
      <source>A fit needs a call log with times of day. Import one first.</source>
      <translation>El ajuste necesita un registro de llamadas con horas. Importe uno primero.</translation>
    </message>
    <message>
      <source>A fit needs a day or more, with at least {least} calls from the public, and here are {calls}. Import a longer log.</source>
      <translation>El ajuste necesita un día o más, con al menos {least} llamadas del público, y aquí hay {calls}. Importe un registro más largo.</translation>
    </message>
    <message>
      <source>A house number has an impossible street or position.</source>
      <translation>Un número de puerta tiene una calle o posición imposible.</translation>
    </message>
    <message>
      <source>A mean of {minutes:,.1f} minutes on scene is unlikely. Check the columns taken for arrival, close and time on scene.</source>
      <translation>Una media de {minutes:,.1f} minutos en el lugar es improbable. Revise las columnas usadas para llegada, cierre y tiempo en el lugar.</translation>
    </message>
    <message>
      <source>A plan fitted to these same calls is likely to do less well on new ones.</source>
      <translation>Un plan ajustado a estas mismas llamadas tiende a rendir menos con llamadas nuevas.</translation>
    </message>
    <message>
      <source>A plan holds at most {n} units.</source>
      <translation>Un plan tiene como máximo {n} unidades.</translation>
    </message>
    <message>
      <source>A plan is already called “{name}”. Choose another name.</source>
      <translation>Ya hay un plan llamado “{name}”. Elija otro nombre.</translation>
    </message>
    <message>
      <source>A plan that meets every target was not found. One may still exist: nothing proves it impossible.</source>
      <translation>No se encontró un plan que cumpla todas las metas. Aún puede existir: nada prueba que sea imposible.</translation>
    </message>
    <message>
      <source>A post in “{name}”</source>
      <translation>Un puesto en “{name}”</translation>
    </message>
    <message>
      <source>A quicker plan is to be had:</source>
      <translation>Hay un plan más rápido:</translation>
    </message>
    <message>
      <source>A replay needs a call log with times of day. Import one first.</source>
      <translation>La reproducción requiere un registro de llamadas con horas. Importe uno primero.</translation>
    </message>
    <message>
      <source>A response target is missed in {n} of the week's 168 hours: {when}.</source>
      <translation>Se incumple una meta de respuesta en {n} de las 168 horas de la semana: {when}.</translation>
    </message>
    <message>
      <source>A review needs a call log with dates and times of day. Add the calls from {since} on. Without them, plans can be compared only with each other.</source>
      <translation>La evaluación requiere un registro de llamadas con fechas y horas. Añada las llamadas del {since} en adelante. Sin ellas, los planes solo se pueden comparar entre sí.</translation>
    </message>
    <message>
      <source>A roll call is for one shift, with no --all-shifts, --remedies or --search paper.</source>
      <translation>La lista de asistencia es para un solo turno, sin --all-shifts, --remedies ni --search paper.</translation>
    </message>
    <message>
      <source>A roll call starts from the units' posts. Find or give a plan first.</source>
      <translation>La lista de asistencia parte de los puestos de las unidades. Busque o indique un plan primero.</translation>
    </message>
    <message>
      <source>A rough answer is on its way. The first on a computer can need a minute.</source>
      <translation>Un resultado aproximado está en camino. El primero en una computadora puede tardar un minuto.</translation>
    </message>
    <message>
      <source>A rough answer so far.</source>
      <translation>Por ahora, un resultado aproximado.</translation>
    </message>
    <message>
      <source>A rough answer.</source>
      <translation>Un resultado aproximado.</translation>
    </message>
    <message>
      <source>A rough first figure.</source>
      <translation>Una primera cifra aproximada.</translation>
    </message>
    <message>
      <source>A round must fit in the part of this time that calls and other duties leave free.</source>
      <translation>La ronda debe caber en la parte de este tiempo que dejan libre las llamadas y otras tareas.</translation>
    </message>
    <message>
      <source>A sample: the streets are real, and the rest is made up.</source>
      <translation>Un ejemplo: las calles son reales y el resto es ficticio.</translation>
    </message>
    <message>
      <source>A search posts no unit here</source>
      <translation>La búsqueda no ubica unidades aquí</translation>
    </message>
    <message>
      <source>A shift must start from 00:00 to 23:59, and end by 24:00.</source>
      <translation>Un turno debe empezar entre las 00:00 y las 23:59, y terminar a más tardar a las 24:00.</translation>
    </message>
    <message>
      <source>A shift needs at least one day of the week. Choose one.</source>
      <translation>Un turno necesita al menos un día de la semana. Elija uno.</translation>
    </message>
    <message>
      <source>A shift's figures count only its own units. “patrolcube week” counts them all.</source>
      <translation>Las cifras de un turno cuentan solo sus unidades. “patrolcube week” las cuenta todas.</translation>
    </message>
    <message>
      <source>A small town</source>
      <translation>Una ciudad pequeña</translation>
    </message>
    <message>
      <source>A spreadsheet had swapped day and month in the dates up to the 12th, and left the others as text. They were swapped back.</source>
      <translation>Una hoja de cálculo había intercambiado día y mes en las fechas hasta el día 12, y dejado las demás como texto. Se deshizo el cambio.</translation>
    </message>
    <message>
      <source>A spreadsheet has rounded numbers in “{heading}”, as in 2.4E+11, so they cannot show which rows are one call. Export that column as text.</source>
      <translation>Una hoja de cálculo redondeó números en “{heading}”, como en 2,4E+11, y no muestran qué filas son una misma llamada. Exporte esa columna como texto.</translation>
    </message>
    <message>
      <source>A station needs at least one unit type. Keep one, or add one.</source>
      <translation>Hace falta al menos un tipo de unidad. Conserve uno, o añada uno.</translation>
    </message>
    <message>
      <source>A street has an impossible length.</source>
      <translation>Una calle tiene una longitud imposible.</translation>
    </message>
    <message>
      <source>A street has an impossible shape or position.</source>
      <translation>Una calle tiene una forma o posición imposible.</translation>
    </message>
    <message>
      <source>A street has an impossible speed.</source>
      <translation>Una calle tiene una velocidad imposible.</translation>
    </message>
    <message>
      <source>A street is well covered if it has a free unit within the target time, {often} of the time. At least {share} of calls must come from such streets.</source>
      <translation>Una calle está bien cubierta si tiene una unidad libre dentro del tiempo de la meta el {often} del tiempo. Al menos el {share} de las llamadas debe venir de esas calles.</translation>
    </message>
    <message>
      <source>A street is well covered when a unit near it is free this often. (Reliability, α)</source>
      <translation>Una calle está bien cubierta cuando hay una unidad libre cerca con esta frecuencia. (Fiabilidad, α)</translation>
    </message>
    <message>
      <source>A street is well covered when a unit within {near:g} min of it is free at least {alpha:g}% of the time. Such streets must hold {share:g}% of the calls.</source>
      <translation>Una calle está bien cubierta cuando una unidad a {near:g} min o menos está libre al menos el {alpha:g}% del tiempo. Esas calles deben reunir el {share:g}% de las llamadas.</translation>
    </message>
    <message>
      <source>A street number</source>
      <translation>Un número de tramo</translation>
    </message>
    <message>
      <source>A street refers to a corner, name or class that does not exist.</source>
      <translation>Una calle cita una esquina, nombre o clase que no existe.</translation>
    </message>
    <message>
      <source>A street, or a crossing such as Oak &amp; Main</source>
      <translation>Una calle, o un cruce como Roble &amp; Mayor</translation>
    </message>
    <message>
      <source>A system library cannot be loaded ({reason}). Install or update its package.</source>
      <translation>No se puede cargar una biblioteca del sistema ({reason}). Instale o actualice su paquete.</translation>
    </message>
    <message>
      <source>A target is missed with: {cases}.</source>
      <translation>Se incumple una meta con: {cases}.</translation>
    </message>
    <message>
      <source>A tour's hours</source>
      <translation>La duración del turno (horas)</translation>
    </message>
    <message>
      <source>A unit free for any corner, in twice the time</source>
      <translation>Una unidad libre para cualquier esquina, en el doble de tiempo</translation>
    </message>
    <message>
      <source>A unit free for such a street</source>
      <translation>Una unidad libre para esa calle</translation>
    </message>
    <message>
      <source>A unit free within {minutes:g} min</source>
      <translation>Unidad libre a {minutes:g} min o menos</translation>
    </message>
    <message>
      <source>A unit free within {t:g} min: {share}</source>
      <translation>Unidad libre a {t:g} min o menos: {share}</translation>
    </message>
    <message>
      <source>A unit free within {t:g} min: {share}, short of the {target:g}% wanted</source>
      <translation>Unidad libre a {t:g} min o menos: {share}, bajo la meta de {target:g}%</translation>
    </message>
    <message>
      <source>A unit goes to such a call only while more than this many are free.</source>
      <translation>Una unidad solo acude a esa llamada mientras haya más unidades libres que este número.</translation>
    </message>
    <message>
      <source>A unit is sent after {sent:.1f} min, and travels for {travel:.1f} min.</source>
      <translation>Se envía una unidad a los {sent:.1f} min, y el traslado dura {travel:.1f} min.</translation>
    </message>
    <message>
      <source>A unit on foot cannot follow road speeds. Choose one of the two.</source>
      <translation>Una unidad a pie no puede seguir la velocidad de las vías. Elija una de las dos opciones.</translation>
    </message>
    <message>
      <source>A unit on its round is away from its post. Rounds are cut to keep within this.</source>
      <translation>Una unidad de ronda está fuera de su puesto. Las rondas se acortan para respetar este límite.</translation>
    </message>
    <message>
      <source>A unit should reach a call within {time}. At least {share} of calls must be reached in that time.</source>
      <translation>Una unidad debe llegar a una llamada en {time}. Al menos el {share} de las llamadas debe alcanzarse en ese tiempo.</translation>
    </message>
    <message>
      <source>A unit with no post of today stands where its logged trips seem to start. Check the posts on the map.</source>
      <translation>Una unidad sin puesto actual queda donde parecen empezar sus trayectos registrados. Revise los puestos en el mapa.</translation>
    </message>
    <message>
      <source>A unit's workload is the share of its time spent on calls, travel included.</source>
      <translation>La carga de una unidad es la parte de su tiempo dedicada a llamadas, incluido el traslado.</translation>
    </message>
    <message>
      <source>A unit-hour is one unit on duty for an hour, and a line is one crew's week.</source>
      <translation>Una hora-unidad es una unidad de servicio durante una hora, y una línea es la semana de un equipo.</translation>
    </message>
    <message>
      <source>A zone number</source>
      <translation>Un número de zona</translation>
    </message>
    <message>
      <source>A zone that moves</source>
      <translation>Zona que cambia de sector</translation>
    </message>
    <message>
      <source>AM or PM</source>
      <translation>a. m. o p. m.</translation>
    </message>
    <message>
      <source>About as quick as {today}</source>
      <translation>Casi igual de rápido que {today}</translation>
    </message>
    <message>
      <source>About the same</source>
      <translation>Casi igual</translation>
    </message>
    <message>
      <source>About these figures</source>
      <translation>Acerca de estas cifras</translation>
    </message>
    <message>
      <source>Absent: {units}.</source>
      <translation>Ausentes: {units}.</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Añadir</translation>
    </message>
    <message>
      <source>Add --remedies to see what would meet the targets.</source>
      <translation>Añada --remedies para ver qué cumpliría las metas.</translation>
    </message>
    <message>
      <source>Add a break</source>
      <translation>Añadir una pausa</translation>
    </message>
    <message>
      <source>Add a cycle of your own</source>
      <translation>Añadir un ciclo propio</translation>
    </message>
    <message>
      <source>Add a place</source>
      <translation>Añadir lugar</translation>
    </message>
    <message>
      <source>Add a priority</source>
      <translation>Añadir prioridad</translation>
    </message>
    <message>
      <source>Add a tour</source>
      <translation>Añadir turno</translation>
    </message>
    <message>
      <source>Add an event</source>
      <translation>Añadir un evento</translation>
    </message>
    <message>
      <source>Add calls</source>
      <translation>Añadir llamadas</translation>
    </message>
    <message>
      <source>Add shifts…</source>
      <translation>Añadir turnos…</translation>
    </message>
    <message>
      <source>Add the next log…</source>
      <translation>Añadir el próximo registro…</translation>
    </message>
    <message>
      <source>Add the usual three</source>
      <translation>Añadir los tres habituales</translation>
    </message>
    <message>
      <source>Add to the list of posts</source>
      <translation>Añadir a la lista de puestos</translation>
    </message>
    <message>
      <source>Add to the stored calls, counting none twice</source>
      <translation>Añadir a las llamadas guardadas, sin contar ninguna dos veces</translation>
    </message>
    <message>
      <source>Add units: no choice of posts makes up for too few.</source>
      <translation>Añada unidades: ninguna elección de puestos compensa su falta.</translation>
    </message>
    <message>
      <source>Add {units}</source>
      <translation>Añadir {units}</translation>
    </message>
    <message>
      <source>Add {unit} at {place}.</source>
      <translation>Añada {unit} en {place}.</translation>
    </message>
    <message>
      <source>Added to the stored calls: {new:,} new, and {twice:,} that were there already.</source>
      <translation>Añadidas a las llamadas guardadas: {new:,} nuevas y {twice:,} que ya estaban.</translation>
    </message>
    <message>
      <source>Added: {units}.</source>
      <translation>Añadidas: {units}.</translation>
    </message>
    <message>
      <source>Adding the footpaths</source>
      <translation>Añadiendo las vías peatonales</translation>
    </message>
    <message>
      <source>Adjust</source>
      <translation>Ajustar</translation>
    </message>
    <message>
      <source>Adjust the figures…</source>
      <translation>Ajustar las cifras…</translation>
    </message>
    <message>
      <source>Adopt</source>
      <translation>Adoptar</translation>
    </message>
    <message>
      <source>Adopt either a plan or a duty table, not both.</source>
      <translation>Adopte un plan o un cuadro de servicio, no ambos.</translation>
    </message>
    <message>
      <source>Adopt the plan</source>
      <translation>Adoptar el plan</translation>
    </message>
    <message>
      <source>Adopt the present plan…</source>
      <translation>Adoptar este plan…</translation>
    </message>
    <message>
      <source>Adopted from {day}</source>
      <translation>Adoptado desde el {day}</translation>
    </message>
    <message>
      <source>Adopted from {day}, with a forecast mean response of {mean:.1f} ± {margin:.1f} min. Review it once the log has some weeks of calls from that day on.</source>
      <translation>Adoptado desde el {day}, con una respuesta media pronosticada de {mean:.1f} ± {margin:.1f} min. Evalúelo cuando el registro tenga algunas semanas de llamadas desde ese día.</translation>
    </message>
    <message>
      <source>Adopt…</source>
      <translation>Adoptar…</translation>
    </message>
    <message>
      <source>Advanced</source>
      <translation>Avanzado</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Después</translation>
    </message>
    <message>
      <source>After this many working days in a row, a crew has a day off.</source>
      <translation>Tras este número de días seguidos de trabajo, el equipo tiene un día libre.</translation>
    </message>
    <message>
      <source>After {n} step</source>
      <translation>Tras {n} paso</translation>
    </message>
    <message>
      <source>After {n} steps</source>
      <translation>Tras {n} pasos</translation>
    </message>
    <message>
      <source>After; the band is the forecast</source>
      <translation>Después; la banda es el pronóstico</translation>
    </message>
    <message>
      <source>Against “{name}”, mean response goes from {before} to {after}.</source>
      <translation>Frente a “{name}”, la respuesta media pasa de {before} a {after}.</translation>
    </message>
    <message>
      <source>Against “{name}”, this plan cuts mean travel from {before:.2f} to {after:.2f} min.</source>
      <translation>Frente a “{name}”, este plan reduce el traslado medio de {before:.2f} a {after:.2f} min.</translation>
    </message>
    <message>
      <source>Against “{name}”, this plan raises mean travel from {before:.2f} to {after:.2f} min.</source>
      <translation>Frente a “{name}”, este plan aumenta el traslado medio de {before:.2f} a {after:.2f} min.</translation>
    </message>
    <message>
      <source>Against “{name}”, this plan shows no clear change in mean response.</source>
      <translation>Frente a “{name}”, este plan no muestra un cambio claro en la respuesta media.</translation>
    </message>
    <message>
      <source>Against “{name}”, this plan shows no clear change in mean travel.</source>
      <translation>Frente a “{name}”, este plan no muestra un cambio claro en el traslado medio.</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Todos</translation>
    </message>
    <message>
      <source>All calls</source>
      <translation>Todas las llamadas</translation>
    </message>
    <message>
      <source>All day</source>
      <translation>Todo el día</translation>
    </message>
    <message>
      <source>All figures</source>
      <translation>Todas las cifras</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Todos los archivos</translation>
    </message>
    <message>
      <source>All shifts together.</source>
      <translation>Todos los turnos juntos.</translation>
    </message>
    <message>
      <source>All targets met</source>
      <translation>Todas las metas cumplidas</translation>
    </message>
    <message>
      <source>All the logged calls, under this plan</source>
      <translation>Todas las llamadas registradas, con este plan</translation>
    </message>
    <message>
      <source>All units stay at their posts.</source>
      <translation>Todas las unidades se quedan en sus puestos.</translation>
    </message>
    <message>
      <source>All week</source>
      <translation>Toda la semana</translation>
    </message>
    <message>
      <source>Allow more --seconds.</source>
      <translation>Aumente --seconds.</translation>
    </message>
    <message>
      <source>Allow more start times, tour lengths, units or hours, or ease the rule.</source>
      <translation>Permita más horas de inicio, duraciones de turno, unidades u horas, o flexibilice la regla.</translation>
    </message>
    <message>
      <source>Allow only posts &amp;picked on the map</source>
      <translation>Permitir solo puestos &amp;elegidos en el mapa</translation>
    </message>
    <message>
      <source>Allow only posts listed in a &amp;table…</source>
      <translation>Permitir solo puestos de una &amp;tabla…</translation>
    </message>
    <message>
      <source>Allow posts at this corner again</source>
      <translation>Volver a permitir puestos en esta esquina</translation>
    </message>
    <message>
      <source>Allow posts on &amp;motorways</source>
      <translation>Permitir puestos en a&amp;utopistas</translation>
    </message>
    <message>
      <source>Always the same</source>
      <translation>Siempre igual</translation>
    </message>
    <message>
      <source>An area needs at least three points. Draw it again.</source>
      <translation>Un área necesita al menos tres puntos. Dibújela de nuevo.</translation>
    </message>
    <message>
      <source>An earlier import was filtered on “{heading}”, but its values were not kept. Set that filter again if you still need it.</source>
      <translation>Una importación anterior se filtró por “{heading}”, pero no se conservaron los valores. Defina ese filtro de nuevo si aún lo necesita.</translation>
    </message>
    <message>
      <source>An event counts only in the roll call for its date, and only in its own hours.</source>
      <translation>Un evento solo cuenta en la lista de asistencia de su fecha, y solo en su horario.</translation>
    </message>
    <message>
      <source>An event must start from 00:00 to 23:59, and end by 24:00.</source>
      <translation>Un evento debe empezar entre las 00:00 y las 23:59, y terminar a más tardar a las 24:00.</translation>
    </message>
    <message>
      <source>An officer's year</source>
      <translation>El año de un agente</translation>
    </message>
    <message>
      <source>An officer's yearly cost</source>
      <translation>Costo anual por agente</translation>
    </message>
    <message>
      <source>An option that is not given keeps the project's value, or takes the default shown in brackets. MIN is minutes. SHARE is a fraction: type 0.9 for 90%.</source>
      <translation>Una opción que no se indica conserva el valor del proyecto, o toma el valor por defecto que aparece entre corchetes. MIN son minutos. SHARE es una fracción: escriba 0.9 para 90%.</translation>
    </message>
    <message>
      <source>An unexpected error ({kind}) stopped that step. Your saved files are unharmed. If it happens again, give the log “{path}” to whoever looks after PatrolCube.</source>
      <translation>Un error inesperado ({kind}) detuvo ese paso. Sus archivos guardados están intactos. Si se repite, entregue el registro “{path}” a quien mantenga PatrolCube.</translation>
    </message>
    <message>
      <source>An unexpected error ({kind}) stopped that step. Your saved files are unharmed. The details could not be written to “{path}”: check that its disk is not full.</source>
      <translation>Un error inesperado ({kind}) detuvo ese paso. Sus archivos guardados están intactos. No se pudieron escribir los detalles en “{path}”: revise que el disco no esté lleno.</translation>
    </message>
    <message>
      <source>Another length of tour</source>
      <translation>Otra duración de turno</translation>
    </message>
    <message>
      <source>Another window or program has changed “{file}” since you opened or saved it. Save your work under another name, or replace the file. If you replace it, the other version is kept as “{spare}”.</source>
      <translation>Otra ventana u otro programa ha cambiado “{file}” desde que usted lo abrió o guardó. Guarde su trabajo con otro nombre, o reemplace el archivo. Si lo reemplaza, la otra versión se conserva como “{spare}”.</translation>
    </message>
    <message>
      <source>Answered outside its beat</source>
      <translation>Atendidas fuera de su sector</translation>
    </message>
    <message>
      <source>Any hour, or 7, 15, 23…</source>
      <translation>Cualquier hora, o 7, 15, 23…</translation>
    </message>
    <message>
      <source>Any unit</source>
      <translation>Cualquier unidad</translation>
    </message>
    <message>
      <source>Any unit may now answer the calls that were for these types alone: {types}.</source>
      <translation>Ahora cualquier unidad puede atender las llamadas que eran solo para estos tipos: {types}.</translation>
    </message>
    <message>
      <source>Anywhere</source>
      <translation>Donde sea</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Aplicar</translation>
    </message>
    <message>
      <source>Apply a remedy</source>
      <translation>Aplicar una solución</translation>
    </message>
    <message>
      <source>Approximate, by Jarvis's method.</source>
      <translation>Aproximado, por el método de Jarvis.</translation>
    </message>
    <message>
      <source>Are the log's times in UTC?</source>
      <translation>¿Las horas del registro están en UTC?</translation>
    </message>
    <message>
      <source>Are those where the calls were?</source>
      <translation>¿Son esos los lugares de las llamadas?</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Área</translation>
    </message>
    <message>
      <source>Area and closures</source>
      <translation>Área y cierres</translation>
    </message>
    <message>
      <source>Area of responsibility</source>
      <translation>Área de responsabilidad</translation>
    </message>
    <message>
      <source>Area {number}</source>
      <translation>Área {number}</translation>
    </message>
    <message>
      <source>Areas spread over their own corners: {spread:,}. With no corner, and given to the nearest: {moved:,}. Left out as over {metres:g} m from any corner: {far:,} ({share:.1%} of the total). Blank: {blank:,}. Corners with no calls: {empty:,}.</source>
      <translation>Áreas repartidas entre sus esquinas: {spread:,}. Sin esquina, asignadas a la más cercana: {moved:,}. Excluidas por estar a más de {metres:g} m de toda esquina: {far:,} ({share:.1%} del total). En blanco: {blank:,}. Esquinas sin llamadas: {empty:,}.</translation>
    </message>
    <message>
      <source>Around</source>
      <translation>En torno a</translation>
    </message>
    <message>
      <source>Around {place}</source>
      <translation>En torno a {place}</translation>
    </message>
    <message>
      <source>Arrival on scene</source>
      <translation>Llegada al lugar</translation>
    </message>
    <message>
      <source>Arrow keys</source>
      <translation>Flechas</translation>
    </message>
    <message>
      <source>As for all</source>
      <translation>Como en todas</translation>
    </message>
    <message>
      <source>As forecast</source>
      <translation>Según lo pronosticado</translation>
    </message>
    <message>
      <source>As in the station's records</source>
      <translation>Como en los registros de la comisaría</translation>
    </message>
    <message>
      <source>As on the map</source>
      <translation>Como en el mapa</translation>
    </message>
    <message>
      <source>As planned</source>
      <translation>Según lo previsto</translation>
    </message>
    <message>
      <source>As the first</source>
      <translation>Como la primera</translation>
    </message>
    <message>
      <source>As the search left them</source>
      <translation>Como los dejó la búsqueda</translation>
    </message>
    <message>
      <source>As they stand in &amp;every shift</source>
      <translation>Como están en t&amp;odos los turnos</translation>
    </message>
    <message>
      <source>As they stand in every shift</source>
      <translation>Como están en todos los turnos</translation>
    </message>
    <message>
      <source>As they stand on the &amp;map</source>
      <translation>Como están en el &amp;mapa</translation>
    </message>
    <message>
      <source>As they stand on the map</source>
      <translation>Como están en el mapa</translation>
    </message>
    <message>
      <source>As understood</source>
      <translation>Como se entendió</translation>
    </message>
    <message>
      <source>As written</source>
      <translation>Como está escrito</translation>
    </message>
    <message>
      <source>Ask again</source>
      <translation>Volver a preguntar</translation>
    </message>
    <message>
      <source>Ask me next time</source>
      <translation>Preguntar la próxima vez</translation>
    </message>
    <message>
      <source>Assault</source>
      <translation>Agresión</translation>
    </message>
    <message>
      <source>Assume a typical week</source>
      <translation>Suponer una semana típica</translation>
    </message>
    <message>
      <source>At 0, 0 (counted in the rate)</source>
      <translation>En 0, 0 (cuenta en la tasa)</translation>
    </message>
    <message>
      <source>At 1.25, as with lights and siren, units go a quarter faster.</source>
      <translation>Con 1,25, como con luces y sirena, las unidades van un cuarto más rápido.</translation>
    </message>
    <message>
      <source>At each road's speed, obeying one-way streets</source>
      <translation>A la velocidad de cada vía, respetando el sentido único</translation>
    </message>
    <message>
      <source>At least {share:g}% of calls must come from well-covered streets, which have a free unit within {minutes:g} min, {often:g}% of the time.</source>
      <translation>Al menos el {share:g}% de las llamadas debe venir de calles bien cubiertas, que tienen una unidad libre a {minutes:g} min o menos el {often:g}% del tiempo.</translation>
    </message>
    <message>
      <source>At the end of its tour, a unit takes only those priorities for:</source>
      <translation>Al final de su turno, la unidad atiende solo esas prioridades durante:</translation>
    </message>
    <message>
      <source>At worst ({when}), calls take {share:.0%} of the time on duty, above the ceiling of {ceiling:.0%}.</source>
      <translation>En el peor caso ({when}), las llamadas ocupan el {share:.0%} del tiempo de servicio, por encima del tope del {ceiling:.0%}.</translation>
    </message>
    <message>
      <source>At {place}</source>
      <translation>En {place}</translation>
    </message>
    <message>
      <source>At {share:g}%, this target is off.</source>
      <translation>Con {share:g}%, esta meta queda desactivada.</translation>
    </message>
    <message>
      <source>At {speed}, obeying one-way streets</source>
      <translation>A {speed}, respetando el sentido único</translation>
    </message>
    <message>
      <source>At {speed}, on streets and paths, in either direction</source>
      <translation>A {speed}, por calles y senderos, en ambos sentidos</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <source>Autosave cannot write to “{folder}”; its disk may be full. Save your work often.</source>
      <translation>El guardado automático no puede escribir en “{folder}”; el disco puede estar lleno. Guarde su trabajo a menudo.</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Atrás</translation>
    </message>
    <message>
      <source>Back at the post</source>
      <translation>De vuelta en el puesto</translation>
    </message>
    <message>
      <source>Backed up by</source>
      <translation>Apoyo de</translation>
    </message>
    <message>
      <source>Backup is there {minutes:.1f} min after the call.</source>
      <translation>El apoyo llega {minutes:.1f} min después de la llamada.</translation>
    </message>
    <message>
      <source>Backup there</source>
      <translation>Llegada del apoyo</translation>
    </message>
    <message>
      <source>Backup units</source>
      <translation>Unidades de apoyo</translation>
    </message>
    <message>
      <source>Backups' time on scene</source>
      <translation>Tiempo del apoyo en el lugar</translation>
    </message>
    <message>
      <source>Beat</source>
      <translation>Sector</translation>
    </message>
    <message>
      <source>Beat today</source>
      <translation>Sector actual</translation>
    </message>
    <message>
      <source>Beat: {unit}</source>
      <translation>Sector: {unit}</translation>
    </message>
    <message>
      <source>Beats</source>
      <translation>Sectores</translation>
    </message>
    <message>
      <source>Beats can be made of at most {most:,} zones. Merge some, or use street blocks.</source>
      <translation>Los sectores pueden formarse con {most:,} zonas como máximo. Una algunas o use manzanas.</translation>
    </message>
    <message>
      <source>Beats whose unit is not in the plan go to the nearest units: {units}.</source>
      <translation>Los sectores cuya unidad no está en el plan pasan a las unidades más cercanas: {units}.</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Antes</translation>
    </message>
    <message>
      <source>Before you act on this plan</source>
      <translation>Antes de aplicar este plan</translation>
    </message>
    <message>
      <source>Before {day}</source>
      <translation>Antes del {day}</translation>
    </message>
    <message>
      <source>Before, forecast and after</source>
      <translation>Antes, pronóstico y después</translation>
    </message>
    <message>
      <source>Begins on</source>
      <translation>Empieza en</translation>
    </message>
    <message>
      <source>Beside each target is what the plan on the map achieves.</source>
      <translation>Junto a cada meta está lo que logra el plan del mapa.</translation>
    </message>
    <message>
      <source>Best</source>
      <translation>La mejor</translation>
    </message>
    <message>
      <source>Best case</source>
      <translation>Mejor caso</translation>
    </message>
    <message>
      <source>Better by over {s:g} s of travel</source>
      <translation>Mejor por más de {s:g} s</translation>
    </message>
    <message>
      <source>Better than forecast, by {gap:.1f} min</source>
      <translation>Mejor que el pronóstico, por {gap:.1f} min</translation>
    </message>
    <message>
      <source>Between beats</source>
      <translation>Límite de sectores</translation>
    </message>
    <message>
      <source>Between zones</source>
      <translation>Entre zonas</translation>
    </message>
    <message>
      <source>Between {streets} and {last}</source>
      <translation>Entre {streets} y {last}</translation>
    </message>
    <message>
      <source>Block near {place}</source>
      <translation>Manzana cerca de {place}</translation>
    </message>
    <message>
      <source>Block {number}</source>
      <translation>Manzana {number}</translation>
    </message>
    <message>
      <source>Both coordinates</source>
      <translation>Ambas coordenadas</translation>
    </message>
    <message>
      <source>Both hold for every tour.</source>
      <translation>Ambas reglas valen para todos los turnos.</translation>
    </message>
    <message>
      <source>Break {number} of all units</source>
      <translation>Pausa {number} de todas las unidades</translation>
    </message>
    <message>
      <source>Break, as it is due</source>
      <translation>Pausa prevista</translation>
    </message>
    <message>
      <source>Breaks</source>
      <translation>Pausas</translation>
    </message>
    <message>
      <source>Breaks due</source>
      <translation>Pausas previstas</translation>
    </message>
    <message>
      <source>Briefing</source>
      <translation>Pase de lista</translation>
    </message>
    <message>
      <source>Briefings and breaks are as long as today's.</source>
      <translation>Los pases de lista y las pausas duran lo mismo que hoy.</translation>
    </message>
    <message>
      <source>Bring a unit nearer to the corners crossed on the map, or exempt those that need no patrol.</source>
      <translation>Acerque una unidad a las esquinas marcadas con una X en el mapa, o exima las que no necesitan patrullaje.</translation>
    </message>
    <message>
      <source>Bring a unit nearer to {place}, or exempt that corner if it needs no patrol.</source>
      <translation>Acerque una unidad a {place}, o exima esa esquina si no necesita patrulla.</translation>
    </message>
    <message>
      <source>Bring back the default targets</source>
      <translation>Restablecer las metas iniciales</translation>
    </message>
    <message>
      <source>Brush size</source>
      <translation>Tamaño del pincel</translation>
    </message>
    <message>
      <source>Built-up town</source>
      <translation>Zona urbana</translation>
    </message>
    <message>
      <source>Burglary</source>
      <translation>Robo en vivienda</translation>
    </message>
    <message>
      <source>Busiest corners of the beat</source>
      <translation>Esquinas más activas</translation>
    </message>
    <message>
      <source>Busiest unit</source>
      <translation>Unidad más ocupada</translation>
    </message>
    <message>
      <source>Business check</source>
      <translation>Visita a comercio</translation>
    </message>
    <message>
      <source>Busy</source>
      <translation>Carga</translation>
    </message>
    <message>
      <source>Busy {share:.0%} of the time</source>
      <translation>Ocupada el {share:.0%} del tiempo</translation>
    </message>
    <message>
      <source>By its column “{name}”, “{file}” holds no roads. Choose the file of streets.</source>
      <translation>Según su columna “{name}”, “{file}” no contiene vías. Elija el archivo de calles.</translation>
    </message>
    <message>
      <source>By priority</source>
      <translation>Por prioridad</translation>
    </message>
    <message>
      <source>By street length</source>
      <translation>Por longitud de calles</translation>
    </message>
    <message>
      <source>By their one-way rules, there are no streets here that a car can both reach and leave. Check the column taken for those rules (--street-one-way), or export a larger area.</source>
      <translation>Según sus sentidos, aquí no hay calles a las que un vehículo pueda llegar y de las que pueda salir. Revise la columna usada para el sentido (--street-one-way), o exporte un área mayor.</translation>
    </message>
    <message>
      <source>By way of</source>
      <translation>Pasando por</translation>
    </message>
    <message>
      <source>By “{heading}”, officers began {n:,} of the calls themselves ({share:.0%}). Those are not demand. A fit counts them as other duties.</source>
      <translation>Según “{heading}”, los propios agentes iniciaron {n:,} de las llamadas ({share:.0%}). No son demanda. El ajuste las cuenta como otras tareas.</translation>
    </message>
    <message>
      <source>By “{heading}”, some calls were cancelled or were no real call ({values}). They count as calls unless you filter them out.</source>
      <translation>Según “{heading}”, algunas llamadas se cancelaron o no eran reales ({values}). Cuentan como llamadas, a menos que las filtre.</translation>
    </message>
    <message>
      <source>By “{used}”, a unit typically stays {minutes:,.1f} min on scene. By “{other}”, it stays {other_minutes:,.1f} min.</source>
      <translation>Según “{used}”, una unidad suele quedarse {minutes:,.1f} min en el lugar. Según “{other}”, se queda {other_minutes:,.1f} min.</translation>
    </message>
    <message>
      <source>CORNERS is a list of ids such as 17,42, a table with a column “corner” or the columns “lon” and “lat”, or “none”</source>
      <translation>CORNERS es una lista de ids como 17,42, una tabla con la columna “corner” o las columnas “lon” y “lat”, o “none”</translation>
    </message>
    <message>
      <source>Call from the public</source>
      <translation>Llamada del público</translation>
    </message>
    <message>
      <source>Call handling</source>
      <translation>Gestión de la llamada</translation>
    </message>
    <message>
      <source>Call log</source>
      <translation>Registro de llamadas</translation>
    </message>
    <message>
      <source>Call log: {note}</source>
      <translation>Registro de llamadas: {note}</translation>
    </message>
    <message>
      <source>Call logs</source>
      <translation>Registros de llamadas</translation>
    </message>
    <message>
      <source>Call rates</source>
      <translation>Tasas de llamadas</translation>
    </message>
    <message>
      <source>Call received</source>
      <translation>Llamada recibida</translation>
    </message>
    <message>
      <source>Call sign</source>
      <translation>Indicativo</translation>
    </message>
    <message>
      <source>Call signs</source>
      <translation>Indicativos</translation>
    </message>
    <message>
      <source>Call signs, with commas between</source>
      <translation>Indicativos, separados por comas</translation>
    </message>
    <message>
      <source>Call to dispatch</source>
      <translation>De la llamada al despacho</translation>
    </message>
    <message>
      <source>Call to dispatch takes {new:.1f} min, against {old:.1f} before.</source>
      <translation>De la llamada al despacho pasan {new:.1f} min, frente a {old:.1f} antes.</translation>
    </message>
    <message>
      <source>Call type</source>
      <translation>Tipo de llamada</translation>
    </message>
    <message>
      <source>Call types</source>
      <translation>Tipos de llamada</translation>
    </message>
    <message>
      <source>Calling out</source>
      <translation>Salidas</translation>
    </message>
    <message>
      <source>Calls</source>
      <translation>Llamadas</translation>
    </message>
    <message>
      <source>Calls a day: {calls:.2f}</source>
      <translation>Llamadas al día: {calls:.2f}</translation>
    </message>
    <message>
      <source>Calls a week</source>
      <translation>Llamadas por semana</translation>
    </message>
    <message>
      <source>Calls and travel by beat</source>
      <translation>Llamadas y traslado por sector</translation>
    </message>
    <message>
      <source>Calls and units on duty through the week</source>
      <translation>Llamadas y unidades de servicio a lo largo de la semana</translation>
    </message>
    <message>
      <source>Calls answered</source>
      <translation>Llamadas atendidas</translation>
    </message>
    <message>
      <source>Calls are spread evenly along the built-up streets. These are not real calls.</source>
      <translation>Las llamadas se reparten por igual en las calles urbanas. No son llamadas reales.</translation>
    </message>
    <message>
      <source>Calls are spread evenly along the streets. These are not real calls.</source>
      <translation>Las llamadas se reparten por igual en las calles. No son llamadas reales.</translation>
    </message>
    <message>
      <source>Calls are {minutes:.2f} min from the centre of their beat, on average. Every beat is within {worst:.1%} of an equal share.</source>
      <translation>Las llamadas quedan, en promedio, a {minutes:.2f} min del centro de su sector. Ningún sector se aparta más de {worst:.1%} de una parte igual.</translation>
    </message>
    <message>
      <source>Calls at each corner</source>
      <translation>Llamadas en cada esquina</translation>
    </message>
    <message>
      <source>Calls by hour of the day</source>
      <translation>Llamadas por hora del día</translation>
    </message>
    <message>
      <source>Calls by week</source>
      <translation>Llamadas por semana</translation>
    </message>
    <message>
      <source>Calls come at one steady rate in each shift, so the busiest hours do not show. Import a call log or a table of rates.</source>
      <translation>Las llamadas llegan a una tasa constante en cada turno, así que no se ven las horas de más actividad. Importe un registro de llamadas o una tabla de tasas.</translation>
    </message>
    <message>
      <source>Calls come at random, and are handled by the rules listed under Inputs. The nearest free units that may answer go from their posts. Travel runs from dispatch to the first arrival, and response from the call to the first arrival.</source>
      <translation>Las llamadas llegan al azar y se atienden según las reglas indicadas en Datos de entrada. Las unidades libres más cercanas que pueden atender salen de sus puestos. El traslado va del despacho a la primera llegada, y la respuesta, de la llamada a la primera llegada.</translation>
    </message>
    <message>
      <source>Calls come at random. Each goes to the free unit that can get there soonest from its post, and is lost if every unit is busy. Travel time is not response time: it leaves out taking the call, dispatch and any wait.</source>
      <translation>Las llamadas llegan al azar. Cada una va a la unidad libre que llega antes desde su puesto, y se pierde si todas están ocupadas. El tiempo de traslado no es el de respuesta: no incluye la recepción de la llamada, el despacho ni la espera.</translation>
    </message>
    <message>
      <source>Calls come at random. Each goes to the free unit that can get there soonest from its post, and waits if every unit is busy. Response is that wait plus travel: it leaves out taking the call and dispatch.</source>
      <translation>Las llamadas llegan al azar. Cada una va a la unidad libre que llega antes desde su puesto, y espera si todas están ocupadas. La respuesta es esa espera más el traslado: no incluye la recepción de la llamada ni el despacho.</translation>
    </message>
    <message>
      <source>Calls follow a count for each district. Hot spots within one are lost.</source>
      <translation>Las llamadas siguen un recuento por distrito. Se pierden los puntos calientes dentro de cada uno.</translation>
    </message>
    <message>
      <source>Calls follow a made-up call log. These are not real calls.</source>
      <translation>Las llamadas siguen un registro ficticio. No son llamadas reales.</translation>
    </message>
    <message>
      <source>Calls follow hot spots painted by hand. These are not real calls.</source>
      <translation>Las llamadas siguen puntos calientes pintados a mano. No son llamadas reales.</translation>
    </message>
    <message>
      <source>Calls follow the call log, each spread about {length} along the streets. Future calls may fall elsewhere.</source>
      <translation>Las llamadas siguen el registro, cada una repartida en unos {length} de calles. Las futuras pueden ocurrir en otros lugares.</translation>
    </message>
    <message>
      <source>Calls follow the call log. Future calls may fall elsewhere.</source>
      <translation>Las llamadas siguen el registro. Las futuras pueden ocurrir en otros lugares.</translation>
    </message>
    <message>
      <source>Calls follow the demand that came with the streets.</source>
      <translation>Las llamadas siguen la demanda que vino con las calles.</translation>
    </message>
    <message>
      <source>Calls follow where people live. These are not real calls.</source>
      <translation>Las llamadas siguen dónde vive la gente. No son llamadas reales.</translation>
    </message>
    <message>
      <source>Calls from well-covered streets</source>
      <translation>Llamadas de calles bien cubiertas</translation>
    </message>
    <message>
      <source>Calls in its beat</source>
      <translation>Llamadas en su sector</translation>
    </message>
    <message>
      <source>Calls in the beat of {missing} go first to: {shares}.</source>
      <translation>Las llamadas del sector de {missing} van primero a: {shares}.</translation>
    </message>
    <message>
      <source>Calls lost</source>
      <translation>Llamadas perdidas</translation>
    </message>
    <message>
      <source>Calls lost: all units busy</source>
      <translation>Llamadas perdidas: todas las unidades ocupadas</translation>
    </message>
    <message>
      <source>Calls on the map: {used:,}, from {rows:,} rows</source>
      <translation>Llamadas en el mapa: {used:,}, de {rows:,} filas</translation>
    </message>
    <message>
      <source>Calls per hour</source>
      <translation>Llamadas por hora</translation>
    </message>
    <message>
      <source>Calls per hour counts only calls inside it, and follows the call log.</source>
      <translation>Las llamadas por hora cuentan solo las de dentro, y siguen el registro.</translation>
    </message>
    <message>
      <source>Calls per hour counts only calls inside it: check that figure.</source>
      <translation>Las llamadas por hora cuentan solo las de dentro: revise esa cifra.</translation>
    </message>
    <message>
      <source>Calls reached</source>
      <translation>Llamadas alcanzadas</translation>
    </message>
    <message>
      <source>Calls reached in that time</source>
      <translation>Llamadas alcanzadas en ese tiempo</translation>
    </message>
    <message>
      <source>Calls reached within their priority's target (%)</source>
      <translation>Llamadas alcanzadas en la meta de su prioridad (%)</translation>
    </message>
    <message>
      <source>Calls reached within {minutes:g} min</source>
      <translation>Llamadas alcanzadas en {minutes:g} min</translation>
    </message>
    <message>
      <source>Calls reached within {minutes:g} min (%)</source>
      <translation>Llamadas alcanzadas en {minutes:g} min (%)</translation>
    </message>
    <message>
      <source>Calls reached within {minutes:g} min go from {before} to {after}.</source>
      <translation>Las llamadas alcanzadas en {minutes:g} min pasan de {before} a {after}.</translation>
    </message>
    <message>
      <source>Calls reached within {minutes:g} min, wait included</source>
      <translation>Llamadas alcanzadas en {minutes:g} min, con la espera</translation>
    </message>
    <message>
      <source>Calls should be reached in this time, and every corner in twice this. (T)</source>
      <translation>Las llamadas deben alcanzarse en este tiempo, y toda esquina en el doble. (T)</translation>
    </message>
    <message>
      <source>Calls take longer to reach dispatch, which no post or extra unit mends. Take it up with the control room. If it will last, fit the model to the new weeks.</source>
      <translation>Las llamadas tardan más en llegar al despacho, y eso no lo arregla ningún puesto ni unidad adicional. Trátelo con la central. Si va a durar, ajuste el modelo a las nuevas semanas.</translation>
    </message>
    <message>
      <source>Calls that find every unit busy</source>
      <translation>Llamadas sin unidad libre</translation>
    </message>
    <message>
      <source>Calls that find no unit free are lost here, not queued. Add --queue if they wait.</source>
      <translation>Aquí, las llamadas sin unidad libre se pierden, no hacen cola. Añada --queue si esperan.</translation>
    </message>
    <message>
      <source>Calls that find no unit to send</source>
      <translation>Llamadas sin unidad que enviar</translation>
    </message>
    <message>
      <source>Calls that get no unit</source>
      <translation>Llamadas que quedan sin unidad</translation>
    </message>
    <message>
      <source>Calls that need 1, 2, 3… units</source>
      <translation>Llamadas que requieren 1, 2, 3… unidades</translation>
    </message>
    <message>
      <source>Calls that need 1, 2, 3… units (%)</source>
      <translation>Llamadas que requieren 1, 2, 3… unidades (%)</translation>
    </message>
    <message>
      <source>Calls there</source>
      <translation>Llamadas en el lugar</translation>
    </message>
    <message>
      <source>Calls within {minutes:g} min</source>
      <translation>Llamadas en {minutes:g} min</translation>
    </message>
    <message>
      <source>Calls: number, kind and place</source>
      <translation>Llamadas: número, tipo y lugar</translation>
    </message>
    <message>
      <source>Calls: {calls:,.0f}</source>
      <translation>Llamadas: {calls:,.0f}</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Car</source>
      <translation>Patrulla</translation>
    </message>
    <message>
      <source>Cause</source>
      <translation>Causa</translation>
    </message>
    <message>
      <source>Chance and the fit's own error can explain a gap of {margin:.1f} min.</source>
      <translation>El azar y el error del propio ajuste pueden explicar una diferencia de {margin:.1f} min.</translation>
    </message>
    <message>
      <source>Chance, and all else</source>
      <translation>Azar y todo lo demás</translation>
    </message>
    <message>
      <source>Change a break</source>
      <translation>Cambiar una pausa</translation>
    </message>
    <message>
      <source>Change a briefing</source>
      <translation>Cambiar un pase de lista</translation>
    </message>
    <message>
      <source>Change a crew or its cost</source>
      <translation>Cambiar un equipo o su costo</translation>
    </message>
    <message>
      <source>Change a response target</source>
      <translation>Cambiar una meta de respuesta</translation>
    </message>
    <message>
      <source>Change a tour's hours</source>
      <translation>Cambiar el horario de un turno</translation>
    </message>
    <message>
      <source>Change an event</source>
      <translation>Cambiar un evento</translation>
    </message>
    <message>
      <source>Change how we work</source>
      <translation>Cambiar cómo trabajamos</translation>
    </message>
    <message>
      <source>Change nothing: more searching met every target</source>
      <translation>No cambiar nada: más búsqueda cumplió todas las metas</translation>
    </message>
    <message>
      <source>Change that, or allow {spare} spare lines: a rota of {lines} lines keeps every rule.</source>
      <translation>Cambie eso o permita {spare} líneas adicionales: una rotación de {lines} líneas cumple todas las reglas.</translation>
    </message>
    <message>
      <source>Change the area</source>
      <translation>Cambiar el área</translation>
    </message>
    <message>
      <source>Change the backdrop</source>
      <translation>Cambiar el mapa de fondo</translation>
    </message>
    <message>
      <source>Change the call &amp;sign…</source>
      <translation>Cambiar el &amp;indicativo…</translation>
    </message>
    <message>
      <source>Change the call figures</source>
      <translation>Cambiar las cifras de las llamadas</translation>
    </message>
    <message>
      <source>Change the exemptions</source>
      <translation>Cambiar las exenciones</translation>
    </message>
    <message>
      <source>Change the forbidden corners</source>
      <translation>Cambiar las esquinas prohibidas</translation>
    </message>
    <message>
      <source>Change the list of posts</source>
      <translation>Cambiar la lista de puestos</translation>
    </message>
    <message>
      <source>Change the number of {type} units</source>
      <translation>Cambiar el número de unidades de tipo {type}</translation>
    </message>
    <message>
      <source>Change the outskirts</source>
      <translation>Cambiar las afueras</translation>
    </message>
    <message>
      <source>Change the rule for motorways</source>
      <translation>Cambiar la regla de las autopistas</translation>
    </message>
    <message>
      <source>Change the rules of duty</source>
      <translation>Cambiar las reglas de servicio</translation>
    </message>
    <message>
      <source>Change the shifts…</source>
      <translation>Cambiar los turnos…</translation>
    </message>
    <message>
      <source>Change unit types</source>
      <translation>Cambiar los tipos de unidad</translation>
    </message>
    <message>
      <source>Change who is sent first</source>
      <translation>Cambiar a quién se envía primero</translation>
    </message>
    <message>
      <source>Change “{setting}”</source>
      <translation>Cambiar “{setting}”</translation>
    </message>
    <message>
      <source>Change, from the row nearer the proposal</source>
      <translation>Cambio, desde la fila más cercana a la propuesta</translation>
    </message>
    <message>
      <source>Change…</source>
      <translation>Cambiar…</translation>
    </message>
    <message>
      <source>Chart</source>
      <translation>Gráfico</translation>
    </message>
    <message>
      <source>Checked by a simulation of {calls:,} calls, with seed {seed}. Mean travel is within {margin:.3f} min, with 95% confidence.</source>
      <translation>Verificado con una simulación de {calls:,} llamadas, con la semilla {seed}. El margen del traslado medio es de {margin:.3f} min, con un 95% de confianza.</translation>
    </message>
    <message>
      <source>Checked by simulation</source>
      <translation>Verificado por simulación</translation>
    </message>
    <message>
      <source>Checked by the exact hypercube model.</source>
      <translation>Verificado con el modelo hipercubo exacto.</translation>
    </message>
    <message>
      <source>Checked by the exact model</source>
      <translation>Verificado con el modelo exacto</translation>
    </message>
    <message>
      <source>Checked: the outcome is certain, so no call had to be simulated.</source>
      <translation>Verificado: el resultado es seguro, y no hizo falta simular llamadas.</translation>
    </message>
    <message>
      <source>Checking each plan…</source>
      <translation>Verificando cada plan…</translation>
    </message>
    <message>
      <source>Checking each step…</source>
      <translation>Verificando cada paso…</translation>
    </message>
    <message>
      <source>Checking the figures…</source>
      <translation>Verificando las cifras…</translation>
    </message>
    <message>
      <source>Checking the plan's figures, and correcting it if it misses a target…</source>
      <translation>Verificando las cifras del plan y corrigiéndolo si incumple una meta…</translation>
    </message>
    <message>
      <source>Choose a column</source>
      <translation>Elija una columna</translation>
    </message>
    <message>
      <source>Choose a kept plan to see where this plan does better and worse.</source>
      <translation>Elija un plan conservado para ver dónde este plan rinde mejor y peor.</translation>
    </message>
    <message>
      <source>Choose a picture…</source>
      <translation>Elegir una imagen…</translation>
    </message>
    <message>
      <source>Choose the row at which to stop.</source>
      <translation>Elija la fila en la que detenerse.</translation>
    </message>
    <message>
      <source>Choose the type to count. The other units on duty stay as they are.</source>
      <translation>Elija el tipo que se contará. Las demás unidades de servicio quedan igual.</translation>
    </message>
    <message>
      <source>Chosen for “{name}”. Each shift has its own.</source>
      <translation>Elegida para “{name}”. Cada turno tiene la suya.</translation>
    </message>
    <message>
      <source>Clear the area of responsibility</source>
      <translation>Quitar el área de responsabilidad</translation>
    </message>
    <message>
      <source>Clear the backdrop</source>
      <translation>Quitar el mapa de fondo</translation>
    </message>
    <message>
      <source>Clear the districts</source>
      <translation>Quitar los distritos</translation>
    </message>
    <message>
      <source>Clear the exemptions</source>
      <translation>Quitar las exenciones</translation>
    </message>
    <message>
      <source>Clear the forbidden areas</source>
      <translation>Quitar las áreas prohibidas</translation>
    </message>
    <message>
      <source>Clear the forbidden corners</source>
      <translation>Quitar las esquinas prohibidas</translation>
    </message>
    <message>
      <source>Clear the list of posts</source>
      <translation>Vaciar la lista de puestos</translation>
    </message>
    <message>
      <source>Clear the map</source>
      <translation>Vaciar el mapa</translation>
    </message>
    <message>
      <source>Clear this list</source>
      <translation>Vaciar esta lista</translation>
    </message>
    <message>
      <source>Click corners to pick or drop them ({n:,} picked). Enter finishes. Esc cancels.</source>
      <translation>Haga clic en las esquinas para marcarlas o no (marcadas: {n:,}). Intro termina. Esc cancela.</translation>
    </message>
    <message>
      <source>Click or drag to give zones to beat “{unit}”. Ctrl+click picks another. Esc ends.</source>
      <translation>Haga clic o arrastre para dar zonas al sector “{unit}”. Ctrl+clic elige otro. Esc termina.</translation>
    </message>
    <message>
      <source>Click round the area that your station answers for.</source>
      <translation>Haga clic alrededor del área a cargo de su comisaría.</translation>
    </message>
    <message>
      <source>Click round the area where no unit may be posted.</source>
      <translation>Haga clic alrededor del área donde no puede ubicarse ninguna unidad.</translation>
    </message>
    <message>
      <source>Click round the built-up town. The rest will be its outskirts.</source>
      <translation>Haga clic alrededor de la zona urbana. El resto serán las afueras.</translation>
    </message>
    <message>
      <source>Click the blocks to close ({n:,} picked). Enter finishes. Esc cancels.</source>
      <translation>Haga clic en las cuadras que se cerrarán (marcadas: {n:,}). Intro termina. Esc cancela.</translation>
    </message>
    <message>
      <source>Click the place to add, such as a school or a market. Esc cancels.</source>
      <translation>Haga clic en el lugar que quiere añadir, como una escuela o un mercado. Esc cancela.</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <source>Close a street</source>
      <translation>Cerrar una calle</translation>
    </message>
    <message>
      <source>Close all of {street}</source>
      <translation>Cerrar toda {street}</translation>
    </message>
    <message>
      <source>Close of call</source>
      <translation>Cierre de la llamada</translation>
    </message>
    <message>
      <source>Close this block</source>
      <translation>Cerrar esta cuadra</translation>
    </message>
    <message>
      <source>Closed street</source>
      <translation>Calle cerrada</translation>
    </message>
    <message>
      <source>Closed streets cut off {n:,} corners, such as {place}. Units still answer there, along the closed street at a quarter of their speed.</source>
      <translation>Las calles cerradas aíslan {n:,} esquinas, como {place}. Las unidades siguen acudiendo, por la calle cerrada, a un cuarto de su velocidad.</translation>
    </message>
    <message>
      <source>Closed streets cut off {place}. Units still answer there, along the closed street at a quarter of their speed.</source>
      <translation>Las calles cerradas aíslan {place}. Las unidades siguen acudiendo, por la calle cerrada, a un cuarto de su velocidad.</translation>
    </message>
    <message>
      <source>Closed to all units</source>
      <translation>Cerrada a todas las unidades</translation>
    </message>
    <message>
      <source>Closed to {types}: {streets}.</source>
      <translation>Cierre para {types}: {streets}.</translation>
    </message>
    <message>
      <source>Closed to: {types}</source>
      <translation>Cerrada a: {types}</translation>
    </message>
    <message>
      <source>Closed: {streets}.</source>
      <translation>Cierre: {streets}.</translation>
    </message>
    <message>
      <source>Colour the map by</source>
      <translation>Colorear el mapa por</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>Columna</translation>
    </message>
    <message>
      <source>Column to filter on</source>
      <translation>Columna que se filtra</translation>
    </message>
    <message>
      <source>Column “{heading}”</source>
      <translation>Columna “{heading}”</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Columnas</translation>
    </message>
    <message>
      <source>Columns used. {columns}.</source>
      <translation>Columnas usadas. {columns}.</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>Comparar</translation>
    </message>
    <message>
      <source>Compare pl&amp;ans, and move in steps…</source>
      <translation>Compar&amp;ar planes y cambiar por pasos…</translation>
    </message>
    <message>
      <source>Compare plans</source>
      <translation>Comparar planes</translation>
    </message>
    <message>
      <source>Compare the patterns</source>
      <translation>Comparar los regímenes</translation>
    </message>
    <message>
      <source>Compare these in officers, cost, response and weekends off: {names}. Each length of tour takes a search of its own.</source>
      <translation>Compare estos en agentes, costo, respuesta y fines de semana libres: {names}. Cada duración de turno requiere su propia búsqueda.</translation>
    </message>
    <message>
      <source>Comparing the log with the forecast…</source>
      <translation>Comparando el registro con el pronóstico…</translation>
    </message>
    <message>
      <source>Comparing the two ways to dispatch…</source>
      <translation>Comparando las dos formas de despacho…</translation>
    </message>
    <message>
      <source>Compiling for this computer. That is done once, and can take half a minute.</source>
      <translation>Compilando para este equipo. Se hace una sola vez y puede tardar medio minuto.</translation>
    </message>
    <message>
      <source>Consider keeping “{name}”: these posts are not clearly faster.</source>
      <translation>Considere mantener “{name}”: estos puestos no son claramente más rápidos.</translation>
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
      <translation>Copiar un turno</translation>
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
      <translation>Esquinas añadidas en calles largas</translation>
    </message>
    <message>
      <source>Corners in the outskirts</source>
      <translation>Esquinas en las afueras</translation>
    </message>
    <message>
      <source>Corners it goes to most</source>
      <translation>Esquinas a las que más acude</translation>
    </message>
    <message>
      <source>Corners too far</source>
      <translation>Esquinas muy lejanas</translation>
    </message>
    <message>
      <source>Corners too far from help</source>
      <translation>Esquinas demasiado lejos de la ayuda</translation>
    </message>
    <message>
      <source>Corners with help</source>
      <translation>Esquinas con ayuda</translation>
    </message>
    <message>
      <source>Corners with help within {minutes:g} min</source>
      <translation>Esquinas con ayuda en {minutes:g} min</translation>
    </message>
    <message>
      <source>Correct it</source>
      <translation>Corregir</translation>
    </message>
    <message>
      <source>Correct the street file's &amp;columns…</source>
      <translation>Corregir las &amp;columnas del archivo de calles…</translation>
    </message>
    <message>
      <source>Cost a year</source>
      <translation>Costo anual</translation>
    </message>
    <message>
      <source>Cost a year, without overtime</source>
      <translation>Costo anual, sin horas extra</translation>
    </message>
    <message>
      <source>Counts as</source>
      <translation>Cuenta como</translation>
    </message>
    <message>
      <source>Cross street</source>
      <translation>Calle transversal</translation>
    </message>
    <message>
      <source>Crossing</source>
      <translation>Cruce</translation>
    </message>
    <message>
      <source>D is a day tour, E an evening, N a night, and - a day off.</source>
      <translation>D es turno de día, E de tarde, N de noche, y - es día libre.</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Fecha</translation>
    </message>
    <message>
      <source>Date of arrival</source>
      <translation>Fecha de llegada</translation>
    </message>
    <message>
      <source>Date of close</source>
      <translation>Fecha de cierre</translation>
    </message>
    <message>
      <source>Date of dispatch</source>
      <translation>Fecha de despacho</translation>
    </message>
    <message>
      <source>Date of status</source>
      <translation>Fecha del estado</translation>
    </message>
    <message>
      <source>Day</source>
      <translation>Día</translation>
    </message>
    <message>
      <source>Day first (31/12)</source>
      <translation>Día primero (31/12)</translation>
    </message>
    <message>
      <source>Day of the week</source>
      <translation>Día de la semana</translation>
    </message>
    <message>
      <source>Days by hours</source>
      <translation>Por día y hora</translation>
    </message>
    <message>
      <source>Dead end {position}</source>
      <translation>Fin de calle, {position}</translation>
    </message>
    <message>
      <source>Default targets suit a best case, so these are switched off: {targets}. To bring them back, press the button under Targets, or add {options} on the command line.</source>
      <translation>Las metas iniciales sirven para el mejor caso, así que se desactivan estas: {targets}. Para restablecerlas, pulse el botón en Metas, o añada {options} en la línea de comandos.</translation>
    </message>
    <message>
      <source>Delete a plan</source>
      <translation>Eliminar un plan</translation>
    </message>
    <message>
      <source>Demand must be a number of 0 or more at every corner, and above 0 at some.</source>
      <translation>La demanda debe ser un número de 0 o más en cada esquina, y mayor que 0 en alguna.</translation>
    </message>
    <message>
      <source>Demand needs exactly one weight for each corner.</source>
      <translation>La demanda necesita exactamente un peso por esquina.</translation>
    </message>
    <message>
      <source>Desig&amp;n beats…</source>
      <translation>Diseñar s&amp;ectores…</translation>
    </message>
    <message>
      <source>Design</source>
      <translation>Diseñar</translation>
    </message>
    <message>
      <source>Design beats</source>
      <translation>Diseñar sectores</translation>
    </message>
    <message>
      <source>Designing beats…</source>
      <translation>Diseñando los sectores…</translation>
    </message>
    <message>
      <source>Details…</source>
      <translation>Detalles…</translation>
    </message>
    <message>
      <source>Detect it</source>
      <translation>Detectar</translation>
    </message>
    <message>
      <source>Detect it, or e.g. EPSG:31983</source>
      <translation>Detectar, o p. ej. EPSG:31983</translation>
    </message>
    <message>
      <source>Did it work?</source>
      <translation>¿Funcionó?</translation>
    </message>
    <message>
      <source>Did the last change work?</source>
      <translation>¿Funcionó el último cambio?</translation>
    </message>
    <message>
      <source>Different by day</source>
      <translation>Distintos según el día</translation>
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
      <translation>Distancias</translation>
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
      <translation>Desorden</translation>
    </message>
    <message>
      <source>Does that stand for an unknown time, to be kept out of its hour?</source>
      <translation>¿Indica eso una hora desconocida, que no debe contar en esa franja?</translation>
    </message>
    <message>
      <source>Does “{other}” tell when the unit was free again?</source>
      <translation>¿“{other}” indica cuándo volvió a quedar libre la unidad?</translation>
    </message>
    <message>
      <source>Done</source>
      <translation>Listo</translation>
    </message>
    <message>
      <source>Double-click or Enter finishes. Backspace takes a point back. Esc cancels.</source>
      <translation>Doble clic o Intro termina. Retroceso quita un punto. Esc cancela.</translation>
    </message>
    <message>
      <source>Drag a tour, its ends or a break (orange). The solid edge is the briefing. A change holds on all the tour's days.</source>
      <translation>Arrastre un turno, sus extremos o una pausa (naranja). El borde sólido es el pase de lista. El cambio vale para todos los días del turno.</translation>
    </message>
    <message>
      <source>Drag a unit onto the map to post it.</source>
      <translation>Arrastre una unidad al mapa para ubicarla.</translation>
    </message>
    <message>
      <source>Drag to paint where calls come from. The middle button moves the map.</source>
      <translation>Arrastre para pintar de dónde vienen las llamadas. El botón central mueve el mapa.</translation>
    </message>
    <message>
      <source>Draw a forbidden &amp;area</source>
      <translation>Dibujar un área &amp;prohibida</translation>
    </message>
    <message>
      <source>Draw it on the map</source>
      <translation>Dibujarla en el mapa</translation>
    </message>
    <message>
      <source>Draw the &amp;built-up town</source>
      <translation>Dibujar la zona &amp;urbana</translation>
    </message>
    <message>
      <source>Drawing up the rota</source>
      <translation>Elaborando la rotación</translation>
    </message>
    <message>
      <source>Drop one file at a time, the streets first.</source>
      <translation>Suelte un archivo a la vez, primero el de las calles.</translation>
    </message>
    <message>
      <source>Drop the hourly rates</source>
      <translation>Quitar las tasas por hora</translation>
    </message>
    <message>
      <source>Duties</source>
      <translation>Servicio</translation>
    </message>
    <message>
      <source>Duty table</source>
      <translation>Cuadro de servicio</translation>
    </message>
    <message>
      <source>Each applies to every priority, or to one if PRIORITY= comes first</source>
      <translation>Cada una vale para todas las prioridades, o para una sola si PRIORITY= va delante</translation>
    </message>
    <message>
      <source>Each call stays at its own corner.</source>
      <translation>Cada llamada queda en su esquina.</translation>
    </message>
    <message>
      <source>Each crew works one of the {lines} lines for a week, and then the next. It has a mean of {hours:.1f} hours a week, {weekends:.0%} of weekends off, at least {rest:g} hours of rest, and at most {days} days running.</source>
      <translation>Cada equipo trabaja una de las {lines} líneas durante una semana, y luego la siguiente. Tiene en promedio {hours:.1f} horas por semana, el {weekends:.0%} de los fines de semana libres, al menos {rest:g} horas de descanso y como máximo {days} días seguidos de trabajo.</translation>
    </message>
    <message>
      <source>Each of these was checked, and meets every target:</source>
      <translation>Cada una de estas se verificó y cumple todas las metas:</translation>
    </message>
    <message>
      <source>Each officer</source>
      <translation>Por agente</translation>
    </message>
    <message>
      <source>Each row is the slowest corner of a neighbourhood, and stands for the rest within {distance}.</source>
      <translation>Cada fila es la esquina más lenta de un vecindario, y representa a las demás en un radio de {distance}.</translation>
    </message>
    <message>
      <source>Each ± is the simulation's own margin, and leaves out any error in these assumptions.</source>
      <translation>Cada ± es el margen de la propia simulación, y no incluye posibles errores en estos supuestos.</translation>
    </message>
    <message>
      <source>Effect (min)</source>
      <translation>Efecto (min)</translation>
    </message>
    <message>
      <source>End this exemption</source>
      <translation>Terminar esta exención</translation>
    </message>
    <message>
      <source>Enough</source>
      <translation>Basta</translation>
    </message>
    <message>
      <source>Enter</source>
      <translation>Intro</translation>
    </message>
    <message>
      <source>Enter today's posts</source>
      <translation>Indicar los puestos actuales</translation>
    </message>
    <message>
      <source>Equal shares of</source>
      <translation>Partes iguales de</translation>
    </message>
    <message>
      <source>Erase</source>
      <translation>Borrar</translation>
    </message>
    <message>
      <source>Erase calls</source>
      <translation>Borrar llamadas</translation>
    </message>
    <message>
      <source>Error</source>
      <translation>Error</translation>
    </message>
    <message>
      <source>Even fitted, the model's response times are up to {share:.0%} off.</source>
      <translation>Aun ajustado, el modelo yerra los tiempos de respuesta hasta en un {share:.0%}.</translation>
    </message>
    <message>
      <source>Even from the doorstep, call handling and the start delay keep over 1 in 10 calls of priority “{name}” from being reached within {minutes:g} min.</source>
      <translation>Aun con la unidad en la puerta, la gestión y la demora de salida impiden llegar en {minutes:g} min a más de 1 de cada 10 llamadas de prioridad “{name}”.</translation>
    </message>
    <message>
      <source>Even if no unit were ever busy, no allowed placement of these units reaches both {share:g}% of calls within {near:g} min and every corner within {far:g} min.</source>
      <translation>Aunque ninguna unidad estuviera ocupada, ninguna ubicación permitida de estas unidades alcanza el {share:g}% de las llamadas en {near:g} min y, a la vez, toda esquina en {far:g} min.</translation>
    </message>
    <message>
      <source>Even if no unit were ever busy, no allowed placement of these units reaches every corner within {far:g} min.</source>
      <translation>Aunque ninguna unidad estuviera ocupada, ninguna ubicación permitida de estas unidades alcanza toda esquina en {far:g} min.</translation>
    </message>
    <message>
      <source>Even if no unit were ever busy, no allowed placement of these units reaches {share:g}% of calls within {near:g} min.</source>
      <translation>Aunque ninguna unidad estuviera ocupada, ninguna ubicación permitida de estas unidades alcanza el {share:g}% de las llamadas en {near:g} min.</translation>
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
      <translation>Los eventos solo cuentan en una lista de asistencia (--date). Para conservarlos, añada --save.</translation>
    </message>
    <message>
      <source>Events…</source>
      <translation>Eventos…</translation>
    </message>
    <message>
      <source>Every beat is in one piece, and within {share:.3g}% of an equal share.</source>
      <translation>Todos los sectores son continuos y están a no más del {share:.3g}% de una parte igual.</translation>
    </message>
    <message>
      <source>Every corner in town must have a free unit within twice the target time, {often} of the time.</source>
      <translation>Toda esquina urbana debe tener una unidad libre a no más del doble del tiempo meta el {often} de las veces.</translation>
    </message>
    <message>
      <source>Every corner in town must have a free unit within {minutes:g} min, {often:g}% of the time.</source>
      <translation>Toda esquina urbana debe tener una unidad libre a no más de {minutes:g} min el {often:g}% del tiempo.</translation>
    </message>
    <message>
      <source>Every corner is forbidden as a post. Allow some again.</source>
      <translation>Todas las esquinas están prohibidas como puesto. Vuelva a permitir algunas.</translation>
    </message>
    <message>
      <source>Every corner needs a free unit within twice the time this often. (β)</source>
      <translation>Toda esquina necesita una unidad libre a no más del doble del tiempo con esta frecuencia. (β)</translation>
    </message>
    <message>
      <source>Every priority has its own time on scene. Change those under “How we work” (--first-on-scene).</source>
      <translation>Cada prioridad tiene su propio tiempo en el lugar. Cámbielos en “Cómo trabajamos” (--first-on-scene).</translation>
    </message>
    <message>
      <source>Every rate in “{file}” is 0. Give some above 0.</source>
      <translation>Todas las tasas de “{file}” son 0. Indique alguna mayor que 0.</translation>
    </message>
    <message>
      <source>Every shift now takes its calls per hour from the log. Their speed factors keep their ratios.</source>
      <translation>Ahora todos los turnos toman del registro sus llamadas por hora. Sus factores de velocidad mantienen las proporciones.</translation>
    </message>
    <message>
      <source>Every target is still met in each case that was checked.</source>
      <translation>Todas las metas se siguen cumpliendo en cada caso comprobado.</translation>
    </message>
    <message>
      <source>Excel's day numbers</source>
      <translation>números de día de Excel</translation>
    </message>
    <message>
      <source>Exempt corner</source>
      <translation>Esquina exenta</translation>
    </message>
    <message>
      <source>Exempt corners</source>
      <translation>Esquinas exentas</translation>
    </message>
    <message>
      <source>Exempt from the target for every corner</source>
      <translation>Exenta de la meta para todas las esquinas</translation>
    </message>
    <message>
      <source>Exempt this corner from the {minutes:g} min target</source>
      <translation>Eximir esta esquina de la meta de {minutes:g} min</translation>
    </message>
    <message>
      <source>Exempt {n:,} far corners: {places}</source>
      <translation>Eximir {n:,} esquinas lejanas: {places}</translation>
    </message>
    <message>
      <source>Exempt {n} far corner: {places}</source>
      <translation>Eximir {n} esquina lejana: {places}</translation>
    </message>
    <message>
      <source>Exempting these {n:,} far corners would cut mean travel from {old:.2f} to {new:.2f} min: {places}</source>
      <translation>Eximir estas {n:,} esquinas lejanas reduciría el traslado medio de {old:.2f} a {new:.2f} min: {places}</translation>
    </message>
    <message>
      <source>Exempting this far corner would cut mean travel from {old:.2f} to {new:.2f} min: {places}</source>
      <translation>Eximir esta esquina lejana reduciría el traslado medio de {old:.2f} a {new:.2f} min: {places}</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <source>Export the beats</source>
      <translation>Exportar los sectores</translation>
    </message>
    <message>
      <source>Export the beats as polygons…</source>
      <translation>Exportar los sectores como polígonos…</translation>
    </message>
    <message>
      <source>Export the rounds</source>
      <translation>Exportar las rondas</translation>
    </message>
    <message>
      <source>Export the zone-to-beat table…</source>
      <translation>Exportar la tabla de zonas y sectores…</translation>
    </message>
    <message>
      <source>Exported to {path}.</source>
      <translation>Exportado a {path}.</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>Exportar…</translation>
    </message>
    <message>
      <source>Extra calls around {place}: {n:g} an hour.</source>
      <translation>Llamadas adicionales en torno a {place}: {n:g} por hora.</translation>
    </message>
    <message>
      <source>Extra calls per hour</source>
      <translation>Llamadas adicionales por hora</translation>
    </message>
    <message>
      <source>Extra units</source>
      <translation>Unidades adicionales</translation>
    </message>
    <message>
      <source>Far corners</source>
      <translation>Esquinas lejanas</translation>
    </message>
    <message>
      <source>Farthest from a corner</source>
      <translation>Distancia máxima a una esquina</translation>
    </message>
    <message>
      <source>Fi&amp;gures from the calls…</source>
      <translation>&amp;Cifras de las llamadas…</translation>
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
      <translation>Las cifras son las del mejor caso hasta que el modelo aprenda sus demoras, apoyos y otras tareas. Para eso hace falta un registro con horas de despacho y de llegada.</translation>
    </message>
    <message>
      <source>Figures are for this plan, with those of “{name}” in brackets.</source>
      <translation>Las cifras son de este plan, con las de “{name}” entre paréntesis.</translation>
    </message>
    <message>
      <source>Figures from the calls</source>
      <translation>Cifras de las llamadas</translation>
    </message>
    <message>
      <source>Filtered on: {columns}.</source>
      <translation>Filtrado por: {columns}.</translation>
    </message>
    <message>
      <source>Filtered out</source>
      <translation>Excluidas por un filtro</translation>
    </message>
    <message>
      <source>Filters</source>
      <translation>Filtros</translation>
    </message>
    <message>
      <source>Find a street (Ctrl+F)</source>
      <translation>Buscar una calle (Ctrl+F)</translation>
    </message>
    <message>
      <source>Find a street or a crossing</source>
      <translation>Buscar una calle o un cruce</translation>
    </message>
    <message>
      <source>Find posts</source>
      <translation>Buscar puestos</translation>
    </message>
    <message>
      <source>Find posts for all tours</source>
      <translation>Buscar puestos para todos los turnos</translation>
    </message>
    <message>
      <source>Find posts for all tours together</source>
      <translation>Buscar puestos para todos los turnos</translation>
    </message>
    <message>
      <source>Finding posts for {tour}…</source>
      <translation>Buscando puestos para {tour}…</translation>
    </message>
    <message>
      <source>Finding the corners</source>
      <translation>Buscando las esquinas</translation>
    </message>
    <message>
      <source>Fine</source>
      <translation>Fina</translation>
    </message>
    <message>
      <source>First steps:</source>
      <translation>Primeros pasos:</translation>
    </message>
    <message>
      <source>First unit's time on scene</source>
      <translation>Tiempo de la primera unidad en el lugar</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Ajuste</translation>
    </message>
    <message>
      <source>Fit the &amp;model to the log…</source>
      <translation>Ajustar el &amp;modelo al registro…</translation>
    </message>
    <message>
      <source>Fit the model to the log</source>
      <translation>Ajustar el modelo al registro</translation>
    </message>
    <message>
      <source>Fit the model to the log…</source>
      <translation>Ajustar el modelo al registro…</translation>
    </message>
    <message>
      <source>Fit the model to the new weeks, optimise again, and adopt that plan.</source>
      <translation>Ajuste el modelo a las nuevas semanas, optimice de nuevo y adopte ese plan.</translation>
    </message>
    <message>
      <source>Fit the model to the new weeks…</source>
      <translation>Ajustar el modelo a las nuevas semanas…</translation>
    </message>
    <message>
      <source>Fit the shifts to the calls</source>
      <translation>Ajustar los turnos a las llamadas</translation>
    </message>
    <message>
      <source>Fit to the call log…</source>
      <translation>Ajustar al registro de llamadas…</translation>
    </message>
    <message>
      <source>Fit with the log's tours</source>
      <translation>Ajustar con los turnos del registro</translation>
    </message>
    <message>
      <source>Fitting the model to the log…</source>
      <translation>Ajustando el modelo al registro…</translation>
    </message>
    <message>
      <source>Foot</source>
      <translation>A pie</translation>
    </message>
    <message>
      <source>Footpath</source>
      <translation>Vía peatonal</translation>
    </message>
    <message>
      <source>For a crossing, put &amp; between the two streets.</source>
      <translation>Para un cruce, ponga &amp; entre las dos calles.</translation>
    </message>
    <message>
      <source>For all calls</source>
      <translation>Para todas las llamadas</translation>
    </message>
    <message>
      <source>For the cost, give an officer's yearly cost under “Pay and leave”.</source>
      <translation>Para ver el costo, indique el costo anual por agente en “Sueldo y permisos”.</translation>
    </message>
    <message>
      <source>For this shift only. The standing plan stays as it is.</source>
      <translation>Solo para este turno. El plan permanente queda como está.</translation>
    </message>
    <message>
      <source>For traffic: at 0.8, vehicles go a fifth slower.</source>
      <translation>Para el tráfico: con 0,8, los vehículos van una quinta parte más lentos.</translation>
    </message>
    <message>
      <source>For your dispatch system</source>
      <translation>Para su sistema de despacho</translation>
    </message>
    <message>
      <source>For “{name}”. The whole log gives {rate:.2f}.</source>
      <translation>Para “{name}”. Todo el registro da {rate:.2f}.</translation>
    </message>
    <message>
      <source>Forbid an area</source>
      <translation>Prohibir un área</translation>
    </message>
    <message>
      <source>Forbid posts at this corner</source>
      <translation>Prohibir puestos en esta esquina</translation>
    </message>
    <message>
      <source>Forbidden area</source>
      <translation>Área prohibida</translation>
    </message>
    <message>
      <source>Forbidden as posts: {places}.</source>
      <translation>Prohibidas como puesto: {places}.</translation>
    </message>
    <message>
      <source>Forbidden post</source>
      <translation>Puesto prohibido</translation>
    </message>
    <message>
      <source>Forecast</source>
      <translation>Pronóstico</translation>
    </message>
    <message>
      <source>Forecast (min)</source>
      <translation>Pronóstico (min)</translation>
    </message>
    <message>
      <source>Forget the calls</source>
      <translation>Olvidar las llamadas</translation>
    </message>
    <message>
      <source>Free</source>
      <translation>Libre</translation>
    </message>
    <message>
      <source>Fri</source>
      <translation>Vie</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Desde</translation>
    </message>
    <message>
      <source>From &amp;beat polygons…</source>
      <translation>De polígonos de &amp;sectores…</translation>
    </message>
    <message>
      <source>From a &amp;table…</source>
      <translation>De una &amp;tabla…</translation>
    </message>
    <message>
      <source>From a file of outlines…</source>
      <translation>De un archivo de polígonos…</translation>
    </message>
    <message>
      <source>From a table…</source>
      <translation>De una tabla…</translation>
    </message>
    <message>
      <source>From beat polygons…</source>
      <translation>De los polígonos de los sectores…</translation>
    </message>
    <message>
      <source>From each beat's centre, as if its unit were always free.</source>
      <translation>Desde el centro de cada sector, como si su unidad estuviera siempre libre.</translation>
    </message>
    <message>
      <source>From the end of one tour to the start of the next.</source>
      <translation>Del final de un turno al inicio del siguiente.</translation>
    </message>
    <message>
      <source>Functions compiled so far: {count}</source>
      <translation>Funciones compiladas hasta ahora: {count}</translation>
    </message>
    <message>
      <source>Further rows of the same call</source>
      <translation>Otras filas de la misma llamada</translation>
    </message>
    <message>
      <source>Give 168 hourly rates, each of 0 or more, and some above 0.</source>
      <translation>Indique 168 tasas por hora, todas de 0 o más, y alguna mayor que 0.</translation>
    </message>
    <message>
      <source>Give a NetworkX graph, such as OSMnx makes.</source>
      <translation>Proporcione un grafo de NetworkX, como los que crea OSMnx.</translation>
    </message>
    <message>
      <source>Give a duty table with --duties FILE.</source>
      <translation>Indique un cuadro de servicio con --duties ARCHIVO.</translation>
    </message>
    <message>
      <source>Give a fit either today's posts or the duties, not both.</source>
      <translation>Dé al ajuste los puestos actuales o el cuadro de servicio, no ambos.</translation>
    </message>
    <message>
      <source>Give a response target, or a ceiling on time spent on calls.</source>
      <translation>Indique una meta de respuesta o un tope de tiempo en llamadas.</translation>
    </message>
    <message>
      <source>Give a shift's days and hours as in “Mon-Fri 22:30-6”.</source>
      <translation>Indique los días y las horas del turno como en “Mon-Fri 22:30-6”.</translation>
    </message>
    <message>
      <source>Give an event's hours as in “18:30-23”.</source>
      <translation>Indique el horario del evento como en “18:30-23”.</translation>
    </message>
    <message>
      <source>Give at least one tour.</source>
      <translation>Indique al menos un turno.</translation>
    </message>
    <message>
      <source>Give each row at least one unit.</source>
      <translation>Dé a cada fila al menos una unidad.</translation>
    </message>
    <message>
      <source>Give every node an id of its own.</source>
      <translation>Dé a cada nodo un id propio.</translation>
    </message>
    <message>
      <source>Give every priority a name of its own.</source>
      <translation>Dé a cada prioridad un nombre distinto.</translation>
    </message>
    <message>
      <source>Give every shift a name.</source>
      <translation>Dé un nombre a cada turno.</translation>
    </message>
    <message>
      <source>Give every unit type a name.</source>
      <translation>Dé un nombre a cada tipo de unidad.</translation>
    </message>
    <message>
      <source>Give one budget: unit-hours, officers, or today's.</source>
      <translation>Indique un solo presupuesto: horas-unidad, agentes o el actual.</translation>
    </message>
    <message>
      <source>Give one length for all breaks, or one for each.</source>
      <translation>Indique una duración para todas las pausas, o una para cada una.</translation>
    </message>
    <message>
      <source>Give the event a name.</source>
      <translation>Dé un nombre al evento.</translation>
    </message>
    <message>
      <source>Give the length of a tour in whole hours, such as 8 or 10.</source>
      <translation>Indique la duración del turno en horas enteras, como 8 o 10.</translation>
    </message>
    <message>
      <source>Give the plan a name.</source>
      <translation>Dé un nombre al plan.</translation>
    </message>
    <message>
      <source>Give the shares of calls that need 1, 2, 3… units, up to {most}, as in 60,30,10.</source>
      <translation>Indique las proporciones de llamadas que requieren 1, 2, 3… unidades, hasta {most}, como en 60,30,10.</translation>
    </message>
    <message>
      <source>Give the unit a call sign.</source>
      <translation>Dé un indicativo a la unidad.</translation>
    </message>
    <message>
      <source>Give the units…</source>
      <translation>Indicar las unidades…</translation>
    </message>
    <message>
      <source>Go back to the log's or the shifts' rates</source>
      <translation>Volver a las tasas del registro o de los turnos</translation>
    </message>
    <message>
      <source>Go back to the suggested plan</source>
      <translation>Volver al plan sugerido</translation>
    </message>
    <message>
      <source>Grey bars are the log. The line is the model.</source>
      <translation>Las barras grises son el registro. La línea es el modelo.</translation>
    </message>
    <message>
      <source>HH.MM clock</source>
      <translation>hora HH.MM</translation>
    </message>
    <message>
      <source>HHMM clock</source>
      <translation>hora HHMM</translation>
    </message>
    <message>
      <source>HHMMSS clock</source>
      <translation>hora HHMMSS</translation>
    </message>
    <message>
      <source>Handling</source>
      <translation>Gestión</translation>
    </message>
    <message>
      <source>Have a spare unit ready.</source>
      <translation>Tenga lista una unidad de reserva.</translation>
    </message>
    <message>
      <source>Help comes about as fast.</source>
      <translation>La ayuda llega casi en el mismo tiempo.</translation>
    </message>
    <message>
      <source>Help comes {minutes:.2f} min later, on average.</source>
      <translation>La ayuda llega {minutes:.2f} min más tarde, en promedio.</translation>
    </message>
    <message>
      <source>Help comes {minutes:.2f} min sooner, on average.</source>
      <translation>La ayuda llega {minutes:.2f} min antes, en promedio.</translation>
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
      <translation>Comparando el pronóstico con el registro…</translation>
    </message>
    <message>
      <source>Holidays and other paid leave, for the average officer. Not the rota's days off.</source>
      <translation>Vacaciones y otros permisos pagados, en promedio por agente. No incluye los días libres de la rotación.</translation>
    </message>
    <message>
      <source>Hot spots: {spots:,}, from {calls:,} calls from the public.</source>
      <translation>Puntos calientes: {spots:,}, a partir de {calls:,} llamadas del público.</translation>
    </message>
    <message>
      <source>Hour</source>
      <translation>Hora</translation>
    </message>
    <message>
      <source>Hours</source>
      <translation>Horario</translation>
    </message>
    <message>
      <source>Hours a week</source>
      <translation>Horas semanales</translation>
    </message>
    <message>
      <source>Hours in a tour</source>
      <translation>Horas por turno</translation>
    </message>
    <message>
      <source>Hours in court a year</source>
      <translation>Horas en juzgados al año</translation>
    </message>
    <message>
      <source>Hours marked * are assumed. Put in your own.</source>
      <translation>Las horas marcadas con * son supuestos. Indique las suyas.</translation>
    </message>
    <message>
      <source>Hours of leave a year</source>
      <translation>Horas de vacaciones y permisos al año</translation>
    </message>
    <message>
      <source>Hours of overtime a week</source>
      <translation>Horas extra por semana</translation>
    </message>
    <message>
      <source>Hours of sickness a year</source>
      <translation>Horas de licencia médica al año</translation>
    </message>
    <message>
      <source>Hours of the week that miss a target</source>
      <translation>Horas de la semana que incumplen una meta</translation>
    </message>
    <message>
      <source>Hours of training a year</source>
      <translation>Horas de formación al año</translation>
    </message>
    <message>
      <source>House number</source>
      <translation>Número de puerta</translation>
    </message>
    <message>
      <source>How does our week run?</source>
      <translation>¿Cómo va nuestra semana?</translation>
    </message>
    <message>
      <source>How fast does help come?</source>
      <translation>¿Cuánto tarda la ayuda?</translation>
    </message>
    <message>
      <source>How it was read</source>
      <translation>Cómo se leyó</translation>
    </message>
    <message>
      <source>How many do we need?</source>
      <translation>¿Cuántos necesitamos?</translation>
    </message>
    <message>
      <source>How many more lines the rota may have than its hours need.</source>
      <translation>Cuántas líneas puede tener la rotación además de las que exigen sus horas.</translation>
    </message>
    <message>
      <source>How much one trip's time varies: the standard deviation, as a share of the mean.</source>
      <translation>Cuánto varía el tiempo de un trayecto: la desviación estándar, como proporción de la media.</translation>
    </message>
    <message>
      <source>How time on scene varies round its mean. Only checked figures allow for it.</source>
      <translation>Cómo varía el tiempo en el lugar en torno a su media. Solo los indicadores verificados lo tienen en cuenta.</translation>
    </message>
    <message>
      <source>How we work</source>
      <translation>Cómo trabajamos</translation>
    </message>
    <message>
      <source>How we work…</source>
      <translation>Cómo trabajamos…</translation>
    </message>
    <message>
      <source>How you work, as the log shows it</source>
      <translation>Cómo trabajan, según el registro</translation>
    </message>
    <message>
      <source>If accents look wrong</source>
      <translation>Si los acentos se ven mal</translation>
    </message>
    <message>
      <source>If all are busy, calls</source>
      <translation>Sin unidad libre</translation>
    </message>
    <message>
      <source>If the town has summer time, the times of some rows are an hour out, as the clocks changed during the call (rows: {n:,}). To correct them, name the station's time zone (--time-zone).</source>
      <translation>Si la ciudad tiene horario de verano, las horas de algunas filas están desfasadas una hora, pues el reloj cambió durante la llamada (filas: {n:,}). Para corregirlas, indique la zona horaria de la comisaría (--time-zone).</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Importar</translation>
    </message>
    <message>
      <source>Import a call log</source>
      <translation>Importar un registro de llamadas</translation>
    </message>
    <message>
      <source>Import a call log…</source>
      <translation>Importar un registro de llamadas…</translation>
    </message>
    <message>
      <source>Import calls</source>
      <translation>Importar llamadas</translation>
    </message>
    <message>
      <source>Import calls from {file}</source>
      <translation>Importar llamadas de {file}</translation>
    </message>
    <message>
      <source>Imported before</source>
      <translation>Ya importadas</translation>
    </message>
    <message>
      <source>Impossible to meet the targets</source>
      <translation>Imposible cumplir las metas</translation>
    </message>
    <message>
      <source>In a test, the hot spots of the earlier calls took up {streets:.1%} of the streets, and had {calls:.0%} of the {later:,} later calls.</source>
      <translation>En una prueba, los puntos calientes de las llamadas anteriores ocuparon el {streets:.1%} de las calles y tuvieron el {calls:.0%} de las {later:,} llamadas posteriores.</translation>
    </message>
    <message>
      <source>In each case, the units keep their posts.</source>
      <translation>En todos los casos, las unidades conservan sus puestos.</translation>
    </message>
    <message>
      <source>In every hour</source>
      <translation>En cada hora</translation>
    </message>
    <message>
      <source>In force</source>
      <translation>En vigor</translation>
    </message>
    <message>
      <source>In minutes</source>
      <translation>En minutos</translation>
    </message>
    <message>
      <source>In no beat</source>
      <translation>En ningún sector</translation>
    </message>
    <message>
      <source>In no district</source>
      <translation>Fuera de los distritos</translation>
    </message>
    <message>
      <source>In part.</source>
      <translation>En parte.</translation>
    </message>
    <message>
      <source>In the built-up town</source>
      <translation>En la zona urbana</translation>
    </message>
    <message>
      <source>In the busiest third of the town</source>
      <translation>En el tercio más activo de la ciudad</translation>
    </message>
    <message>
      <source>In the list of units, go to the selected one on the map</source>
      <translation>En la lista de unidades, ir a la seleccionada en el mapa</translation>
    </message>
    <message>
      <source>In the log</source>
      <translation>En el registro</translation>
    </message>
    <message>
      <source>In time</source>
      <translation>A tiempo</translation>
    </message>
    <message>
      <source>In today's beats: {time}</source>
      <translation>En los sectores actuales: {time}</translation>
    </message>
    <message>
      <source>In {n:,} calls, a street's name was taken as shortened or misspelt.</source>
      <translation>En {n:,} llamadas, el nombre de una calle se tomó como abreviado o mal escrito.</translation>
    </message>
    <message>
      <source>In {n} call, a street's name was taken as shortened or misspelt.</source>
      <translation>En {n} llamada, el nombre de una calle se tomó como abreviado o mal escrito.</translation>
    </message>
    <message>
      <source>In “{file}”, row {line} has a duration too long to be read. Clear that cell.</source>
      <translation>En “{file}”, la fila {line} tiene una duración demasiado larga para leerla. Vacíe esa celda.</translation>
    </message>
    <message>
      <source>In “{file}”, these were not read as tables: {others}.</source>
      <translation>En “{file}”, estos no se leyeron como tablas: {others}.</translation>
    </message>
    <message>
      <source>Incident number</source>
      <translation>Número de incidente</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Dato</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Datos de entrada</translation>
    </message>
    <message>
      <source>Is each row a call of its own?</source>
      <translation>¿Es cada fila una llamada distinta?</translation>
    </message>
    <message>
      <source>Is it better than today?</source>
      <translation>¿Es mejor que hoy?</translation>
    </message>
    <message>
      <source>Is that a default for an unknown place, so that they count as the town's calls?</source>
      <translation>¿Es un valor predeterminado para un lugar desconocido, de modo que cuenten como llamadas de la ciudad?</translation>
    </message>
    <message>
      <source>Is that the station or a default address, to be kept off the map?</source>
      <translation>¿Es la comisaría o una dirección predeterminada, que debe quedar fuera del mapa?</translation>
    </message>
    <message>
      <source>Is the second reading the right one?</source>
      <translation>¿La segunda lectura es la correcta?</translation>
    </message>
    <message>
      <source>Is the station in another time zone?</source>
      <translation>¿Está la comisaría en otra zona horaria?</translation>
    </message>
    <message>
      <source>Is “{other}” when the calls came?</source>
      <translation>¿Es “{other}” cuando llegaron las llamadas?</translation>
    </message>
    <message>
      <source>Is “{used}” when the unit arrived?</source>
      <translation>¿“{used}” es cuando llegó la unidad?</translation>
    </message>
    <message>
      <source>It is about the same.</source>
      <translation>Es casi igual.</translation>
    </message>
    <message>
      <source>It is first due for almost no calls.</source>
      <translation>No acude primero a casi ninguna llamada.</translation>
    </message>
    <message>
      <source>It is not clear which column of “{file}” holds the minutes on scene. Head that column, and no other, “on scene”. The headings are: {headings}.</source>
      <translation>No está claro qué columna de “{file}” contiene los minutos en el lugar. Titule esa columna, y ninguna otra, “en el lugar”. Los encabezados son: {headings}.</translation>
    </message>
    <message>
      <source>It takes {fewest} officers to fill one line of a rota. Give more than {given}.</source>
      <translation>Se necesitan {fewest} agentes para cubrir una línea de la rotación. Indique más de {given}.</translation>
    </message>
    <message>
      <source>It was fitted to the earlier calls, and tested on those of {first} to {last}. Before the fit, it was up to {before:.0%} off.</source>
      <translation>Se ajustó a las llamadas anteriores y se probó con las del {first} al {last}. Antes del ajuste, el error llegaba al {before:.0%}.</translation>
    </message>
    <message>
      <source>Its cycle puts {hours:,.0f} more unit-hours a week on duty than the tours ask. The response leaves them out.</source>
      <translation>Su ciclo pone de servicio {hours:,.0f} horas-unidad por semana más de lo que piden los turnos. La respuesta no las tiene en cuenta.</translation>
    </message>
    <message>
      <source>Its reach in {minutes:g} min</source>
      <translation>Su alcance en {minutes:g} min</translation>
    </message>
    <message>
      <source>Jarvis's iteration ends when nothing moves by more than this. The paper uses 0.1.</source>
      <translation>La iteración de Jarvis termina cuando nada cambia más que esto. El artículo usa 0,1.</translation>
    </message>
    <message>
      <source>Joining the streets</source>
      <translation>Uniendo las calles</translation>
    </message>
    <message>
      <source>Keep service &amp;roads when opening a town</source>
      <translation>Conservar &amp;vías de servicio al abrir una ciudad</translation>
    </message>
    <message>
      <source>Keep the choice of sections saved in this project</source>
      <translation>Mantener la selección de secciones guardada en este proyecto</translation>
    </message>
    <message>
      <source>Keep the plan</source>
      <translation>Conservar el plan</translation>
    </message>
    <message>
      <source>Keep the plan, and review it again with the next log.</source>
      <translation>Conserve el plan y evalúelo de nuevo con el próximo registro.</translation>
    </message>
    <message>
      <source>Keep the plan. Fit the model to the new weeks, so that its figures follow.</source>
      <translation>Conserve el plan. Ajuste el modelo a las nuevas semanas, para actualizar sus cifras.</translation>
    </message>
    <message>
      <source>Keep this plan, and drop the target for {targets}</source>
      <translation>Conservar este plan y quitar la meta de {targets}</translation>
    </message>
    <message>
      <source>Keep this plan, and drop the targets for {targets}</source>
      <translation>Conservar este plan y quitar las metas de {targets}</translation>
    </message>
    <message>
      <source>Keep to best cases</source>
      <translation>Seguir con el mejor caso</translation>
    </message>
    <message>
      <source>Keep to the plan, and add the next log.</source>
      <translation>Siga con el plan y añada el próximo registro.</translation>
    </message>
    <message>
      <source>Keep today's beats and posts: the new ones gain too little.</source>
      <translation>Conserve los sectores y puestos actuales: los nuevos ganan muy poco.</translation>
    </message>
    <message>
      <source>Keeps off motorways</source>
      <translation>Sin autopistas</translation>
    </message>
    <message>
      <source>Kilometres</source>
      <translation>Kilómetros</translation>
    </message>
    <message>
      <source>Kind of road</source>
      <translation>Tipo de vía</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Idioma</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Latitud</translation>
    </message>
    <message>
      <source>Latitude and longitude were swapped in the file, and were put right.</source>
      <translation>La latitud y la longitud estaban intercambiadas en el archivo, y se corrigieron.</translation>
    </message>
    <message>
      <source>Latitude or Y</source>
      <translation>Latitud o Y</translation>
    </message>
    <message>
      <source>Least hours of rest between tours</source>
      <translation>Descanso mínimo entre turnos (horas)</translation>
    </message>
    <message>
      <source>Leave this stop out</source>
      <translation>Quitar esta parada</translation>
    </message>
    <message>
      <source>Leave, sickness, training and court take up all the paid hours. Lower them, or raise the paid hours.</source>
      <translation>Vacaciones, licencias, formación y juzgados consumen todas las horas pagadas. Redúzcalas o aumente las horas pagadas.</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Se omite</translation>
    </message>
    <message>
      <source>Left out as desks, not units: {names}.</source>
      <translation>Quedan fuera por ser servicio de oficina, y no unidades: {names}.</translation>
    </message>
    <message>
      <source>Left out by their call type: {types}.</source>
      <translation>Excluidas por su tipo de llamada: {types}.</translation>
    </message>
    <message>
      <source>Left out, as they answer seldom or keep no hours: {names}.</source>
      <translation>Quedan fuera por atender poco o no tener horario regular: {names}.</translation>
    </message>
    <message>
      <source>Left out, as they have no units at posts: {tours}.</source>
      <translation>Quedan fuera por no tener unidades ubicadas: {tours}.</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>Leyenda</translation>
    </message>
    <message>
      <source>Length of a stop</source>
      <translation>Duración de una parada</translation>
    </message>
    <message>
      <source>Length of one such duty</source>
      <translation>Duración de una de esas tareas</translation>
    </message>
    <message>
      <source>Length of streets</source>
      <translation>Longitud de las calles</translation>
    </message>
    <message>
      <source>Less urgent</source>
      <translation>Menos urgente</translation>
    </message>
    <message>
      <source>Let PatrolCube choose the encoding</source>
      <translation>Dejar que PatrolCube elija la codificación</translation>
    </message>
    <message>
      <source>Let the units take this break in turn.</source>
      <translation>Las unidades toman esta pausa una tras otra.</translation>
    </message>
    <message>
      <source>Letter</source>
      <translation>Carta</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>Línea</translation>
    </message>
    <message>
      <source>Line {line} of “{file}” has “{cell}” under “{heading}”. {remedy}</source>
      <translation>La línea {line} de “{file}” tiene “{cell}” en “{heading}”. {remedy}</translation>
    </message>
    <message>
      <source>Line {line} of “{file}” opens a quote and does not close it. The quote was ended there, and the rows below it were read.</source>
      <translation>La línea {line} de “{file}” abre comillas y no las cierra. Las comillas se cerraron allí y se leyeron las filas siguientes.</translation>
    </message>
    <message>
      <source>Line {line} of “{file}”: {problem}</source>
      <translation>Línea {line} de “{file}”: {problem}</translation>
    </message>
    <message>
      <source>Lines of the rota, at up to {hours:g} hours</source>
      <translation>Líneas de la rotación, de hasta {hours:g} horas</translation>
    </message>
    <message>
      <source>Lines whose “{name}” is {values} were left out, as streets that do not exist.</source>
      <translation>Se omitieron las líneas en que “{name}” es {values}, por ser calles que no existen.</translation>
    </message>
    <message>
      <source>Listed post</source>
      <translation>Puesto de la lista</translation>
    </message>
    <message>
      <source>Listed: the commonest values in the first rows.</source>
      <translation>Se muestran los valores más comunes de las primeras filas.</translation>
    </message>
    <message>
      <source>Load &amp;districts…</source>
      <translation>Car&amp;gar distritos…</translation>
    </message>
    <message>
      <source>Load a &amp;backdrop…</source>
      <translation>Cargar un mapa de &amp;fondo…</translation>
    </message>
    <message>
      <source>Load a boundary…</source>
      <translation>Cargar un límite…</translation>
    </message>
    <message>
      <source>Load a duty table</source>
      <translation>Cargar un cuadro de servicio</translation>
    </message>
    <message>
      <source>Load a duty table…</source>
      <translation>Cargar un cuadro de servicio…</translation>
    </message>
    <message>
      <source>Load a table with the minutes on scene of each past call.</source>
      <translation>Cargue una tabla con los minutos en el lugar de cada llamada pasada.</translation>
    </message>
    <message>
      <source>Load a table…</source>
      <translation>Cargar una tabla…</translation>
    </message>
    <message>
      <source>Load districts</source>
      <translation>Cargar distritos</translation>
    </message>
    <message>
      <source>Load hourly rates</source>
      <translation>Cargar tasas por hora</translation>
    </message>
    <message>
      <source>Load hourly rates…</source>
      <translation>Cargar tasas por hora…</translation>
    </message>
    <message>
      <source>Load the list of posts</source>
      <translation>Cargar la lista de puestos</translation>
    </message>
    <message>
      <source>Load times on scene</source>
      <translation>Cargar tiempos en el lugar</translation>
    </message>
    <message>
      <source>Logged</source>
      <translation>Registro</translation>
    </message>
    <message>
      <source>Logged beside modelled</source>
      <translation>Registro junto al modelo</translation>
    </message>
    <message>
      <source>Logo</source>
      <translation>Logotipo</translation>
    </message>
    <message>
      <source>Longer delays, backups for most urgent calls, and 30% on other duties.</source>
      <translation>Demoras mayores, apoyo en la mayoría de las llamadas urgentes y 30% en otras tareas.</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>Longitud</translation>
    </message>
    <message>
      <source>Longitude or X</source>
      <translation>Longitud o X</translation>
    </message>
    <message>
      <source>Look for remedies</source>
      <translation>Buscar soluciones</translation>
    </message>
    <message>
      <source>Looking for a quicker plan…</source>
      <translation>Buscando un plan más rápido…</translation>
    </message>
    <message>
      <source>Looking for remedies, and checking each one…</source>
      <translation>Buscando soluciones y verificando cada una…</translation>
    </message>
    <message>
      <source>Looking for remedies…</source>
      <translation>Buscando soluciones…</translation>
    </message>
    <message>
      <source>Lower how often a unit must be free within {minutes:g} min to {share:.0%}</source>
      <translation>Bajar la frecuencia exigida de unidad libre a no más de {minutes:g} min al {share:.0%}</translation>
    </message>
    <message>
      <source>Lower how often every corner needs a free unit within {minutes:g} min to {share:.0%}</source>
      <translation>Bajar la frecuencia con que toda esquina necesita una unidad libre a no más de {minutes:g} min al {share:.0%}</translation>
    </message>
    <message>
      <source>Lower the share of calls from well-covered streets to {share:.0%}</source>
      <translation>Bajar la proporción de llamadas de calles bien cubiertas al {share:.0%}</translation>
    </message>
    <message>
      <source>Lower the share of calls reached in {minutes:g} min to {share:.0%}</source>
      <translation>Bajar la proporción de llamadas alcanzadas en {minutes:g} min al {share:.0%}</translation>
    </message>
    <message>
      <source>MISSED</source>
      <translation>INCUMPLIDA</translation>
    </message>
    <message>
      <source>Make one round every {minutes:g} min. Vary which one, and when you leave. Calls come first. Times are minutes after leaving the post.</source>
      <translation>Haga una ronda cada {minutes:g} min. Varíe la ronda y la hora de salida. Las llamadas tienen prioridad. Los tiempos son minutos desde que sale del puesto.</translation>
    </message>
    <message>
      <source>Many calls wait for whichever unit clears first, and it is taken to set out from its post. That favours central posts. With more units, the best posts spread out.</source>
      <translation>Muchas llamadas esperan a la primera unidad que quede libre, y se supone que sale de su puesto. Eso favorece los puestos céntricos. Con más unidades, los mejores puestos se dispersan.</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <source>Map files</source>
      <translation>Archivos de mapa</translation>
    </message>
    <message>
      <source>Map of the calls</source>
      <translation>Mapa de las llamadas</translation>
    </message>
    <message>
      <source>Map of where service gets better and worse</source>
      <translation>Mapa de dónde mejora y empeora el servicio</translation>
    </message>
    <message>
      <source>Margins are at 95%, and go by days and weeks. Each effect is found by simulating the forecast again with that one thing taken from the new log.</source>
      <translation>Los márgenes son al 95% de confianza, calculados por días y semanas. Cada efecto se obtiene simulando de nuevo el pronóstico con solo ese factor tomado del nuevo registro.</translation>
    </message>
    <message>
      <source>Mark the &amp;repairs on the map</source>
      <translation>Marcar las &amp;reparaciones en el mapa</translation>
    </message>
    <message>
      <source>Mark the area that you answer for, so that no unit is posted for another town.</source>
      <translation>Marque el área de la que responde, para que ninguna unidad se sitúe para otra ciudad.</translation>
    </message>
    <message>
      <source>May be posted</source>
      <translation>Puede ubicarse</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Media</translation>
    </message>
    <message>
      <source>Mean response</source>
      <translation>Respuesta media</translation>
    </message>
    <message>
      <source>Mean response (min)</source>
      <translation>Respuesta media (min)</translation>
    </message>
    <message>
      <source>Mean response after each step (min)</source>
      <translation>Respuesta media tras cada paso (min)</translation>
    </message>
    <message>
      <source>Mean response against officers</source>
      <translation>Respuesta media según el número de agentes</translation>
    </message>
    <message>
      <source>Mean response as logged</source>
      <translation>Respuesta media registrada</translation>
    </message>
    <message>
      <source>Mean response by hour of the day (min)</source>
      <translation>Respuesta media por hora del día (min)</translation>
    </message>
    <message>
      <source>Mean response goes from {before} to {after}, which is {share:.0%} of the whole gain.</source>
      <translation>La respuesta media pasa de {before} a {after}, que es el {share:.0%} de la ganancia total.</translation>
    </message>
    <message>
      <source>Mean response goes from {before} to {after}.</source>
      <translation>La respuesta media pasa de {before} a {after}.</translation>
    </message>
    <message>
      <source>Mean response is within {margin:.2f} min, with 95% confidence.</source>
      <translation>El margen de error de la respuesta media es de {margin:.2f} min, con un 95% de confianza.</translation>
    </message>
    <message>
      <source>Mean response is {minutes:.1f} min.</source>
      <translation>La respuesta media es de {minutes:.1f} min.</translation>
    </message>
    <message>
      <source>Mean response of all calls, week by week (min)</source>
      <translation>Respuesta media de todas las llamadas, por semana (min)</translation>
    </message>
    <message>
      <source>Mean response over the week, from call to first arrival</source>
      <translation>Respuesta media en la semana, de la llamada a la primera llegada</translation>
    </message>
    <message>
      <source>Mean response, all calls</source>
      <translation>Respuesta media general</translation>
    </message>
    <message>
      <source>Mean response, from call to first arrival</source>
      <translation>Respuesta media, de la llamada a la primera llegada</translation>
    </message>
    <message>
      <source>Mean response, priority {name} (min)</source>
      <translation>Respuesta media, prioridad {name} (min)</translation>
    </message>
    <message>
      <source>Mean response: {time}</source>
      <translation>Respuesta media: {time}</translation>
    </message>
    <message>
      <source>Mean time until backup is there</source>
      <translation>Tiempo medio hasta que llega el apoyo</translation>
    </message>
    <message>
      <source>Mean travel</source>
      <translation>Traslado medio</translation>
    </message>
    <message>
      <source>Mean travel (min)</source>
      <translation>Traslado medio (min)</translation>
    </message>
    <message>
      <source>Mean travel from the beats' centres goes from {before} to {after}.</source>
      <translation>El traslado medio desde los centros de los sectores pasa de {before} a {after}.</translation>
    </message>
    <message>
      <source>Mean travel in a beat: {minutes:.2f} min</source>
      <translation>Traslado medio en el sector: {minutes:.2f} min</translation>
    </message>
    <message>
      <source>Mean travel time</source>
      <translation>Tiempo medio de traslado</translation>
    </message>
    <message>
      <source>Mean travel time (min)</source>
      <translation>Tiempo medio de traslado (min)</translation>
    </message>
    <message>
      <source>Mean travel time: {minutes:.1f} min</source>
      <translation>Traslado medio: {minutes:.1f} min</translation>
    </message>
    <message>
      <source>Mean wait</source>
      <translation>Espera media</translation>
    </message>
    <message>
      <source>Mean wait for a unit</source>
      <translation>Espera media por una unidad</translation>
    </message>
    <message>
      <source>Mean wait for a unit (min)</source>
      <translation>Espera media por una unidad (min)</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>Significado</translation>
    </message>
    <message>
      <source>Measuring travel between the zones…</source>
      <translation>Midiendo el viaje entre las zonas…</translation>
    </message>
    <message>
      <source>Meeting the target for {targets} costs {price:.2f} min. Without it: {new:.2f} min in place of {old:.2f}</source>
      <translation>Cumplir la meta de {targets} cuesta {price:.2f} min. Sin ella: {new:.2f} min en vez de {old:.2f}</translation>
    </message>
    <message>
      <source>Meeting the targets for {targets} costs {price:.2f} min. Without them: {new:.2f} min in place of {old:.2f}</source>
      <translation>Cumplir las metas de {targets} cuesta {price:.2f} min. Sin ellas: {new:.2f} min en vez de {old:.2f}</translation>
    </message>
    <message>
      <source>Met</source>
      <translation>Sí</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>Miles</source>
      <translation>Millas</translation>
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
      <translation>No</translation>
    </message>
    <message>
      <source>Modelled</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <source>Mon</source>
      <translation>Lun</translation>
    </message>
    <message>
      <source>Month</source>
      <translation>Mes</translation>
    </message>
    <message>
      <source>Month first (12/31)</source>
      <translation>Mes primero (12/31)</translation>
    </message>
    <message>
      <source>More or fewer</source>
      <translation>Con más o menos</translation>
    </message>
    <message>
      <source>More than {share:.3g}% off an equal share: {beats}.</source>
      <translation>A más del {share:.3g}% de una parte igual: {beats}.</translation>
    </message>
    <message>
      <source>More urgent</source>
      <translation>Más urgente</translation>
    </message>
    <message>
      <source>Most days running</source>
      <translation>Máximo de días seguidos</translation>
    </message>
    <message>
      <source>Most hours a week, on average</source>
      <translation>Máximo de horas semanales, en promedio</translation>
    </message>
    <message>
      <source>Most that rounds may add to response</source>
      <translation>Aumento máximo de la respuesta por las rondas</translation>
    </message>
    <message>
      <source>Motorcycle</source>
      <translation>Moto</translation>
    </message>
    <message>
      <source>Move a break</source>
      <translation>Mover una pausa</translation>
    </message>
    <message>
      <source>Move a tour</source>
      <translation>Mover un turno</translation>
    </message>
    <message>
      <source>Move at most this many units. Pinned units stay where they are.</source>
      <translation>Mover como máximo este número de unidades. Las fijadas se quedan donde están.</translation>
    </message>
    <message>
      <source>Move the selected unit to the next corner, or else move the map</source>
      <translation>Mover la unidad seleccionada a la esquina siguiente o, sin selección, el mapa</translation>
    </message>
    <message>
      <source>Move zones</source>
      <translation>Mover zonas</translation>
    </message>
    <message>
      <source>Move {n} unit. The others stay.</source>
      <translation>Mueva {n} unidad. Las demás se quedan.</translation>
    </message>
    <message>
      <source>Move {n} units. The others stay.</source>
      <translation>Mueva {n} unidades. Las demás se quedan.</translation>
    </message>
    <message>
      <source>Move {unit}</source>
      <translation>Mover {unit}</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <source>Name a column that holds counts of 0 or more. This file has: {columns}.</source>
      <translation>Indique una columna con recuentos de 0 o más. Este archivo tiene: {columns}.</translation>
    </message>
    <message>
      <source>Neither a place nor a date</source>
      <translation>Sin lugar ni fecha</translation>
    </message>
    <message>
      <source>Never</source>
      <translation>Nunca</translation>
    </message>
    <message>
      <source>New beat</source>
      <translation>Nuevo sector</translation>
    </message>
    <message>
      <source>New beats are taken up whole, with all their posts.</source>
      <translation>Los nuevos sectores se adoptan enteros, con todos sus puestos.</translation>
    </message>
    <message>
      <source>New log</source>
      <translation>Nuevo registro</translation>
    </message>
    <message>
      <source>New type</source>
      <translation>Nuevo tipo</translation>
    </message>
    <message>
      <source>New…</source>
      <translation>Nuevo…</translation>
    </message>
    <message>
      <source>Night</source>
      <translation>Noche</translation>
    </message>
    <message>
      <source>No</source>
      <translation>No</translation>
    </message>
    <message>
      <source>No block lies between those two streets. Choose two others.</source>
      <translation>No hay ninguna cuadra entre esas dos calles. Elija otras dos.</translation>
    </message>
    <message>
      <source>No breaks</source>
      <translation>Sin pausas</translation>
    </message>
    <message>
      <source>No breaks are known, so none are allowed for. Real tours will need more units.</source>
      <translation>No se conocen pausas, así que no se tienen en cuenta. Los turnos reales necesitarán más unidades.</translation>
    </message>
    <message>
      <source>No briefings are known, so none are allowed for.</source>
      <translation>No se conocen pases de lista, así que no se tienen en cuenta.</translation>
    </message>
    <message>
      <source>No briefings or breaks are known, so none are allowed for. Real tours will need more units.</source>
      <translation>No se conocen pases de lista ni pausas, así que no se tienen en cuenta. Los turnos reales necesitarán más unidades.</translation>
    </message>
    <message>
      <source>No call came in these hours on any day: {hours}. Check the column taken for the time of day, and that it has not lost its AM and PM.</source>
      <translation>Ningún día hubo llamadas en estas horas: {hours}. Revise la columna usada para la hora del día y que no haya perdido el a. m. y el p. m.</translation>
    </message>
    <message>
      <source>No call from the public has the type “{name}”. The log's types are: {types}.</source>
      <translation>Ninguna llamada del público tiene el tipo “{name}”. Los tipos del registro son: {types}.</translation>
    </message>
    <message>
      <source>No call has a place in the area, so the map of calls is unchanged.</source>
      <translation>Ninguna llamada tiene lugar en el área; el mapa de llamadas no cambia.</translation>
    </message>
    <message>
      <source>No call in “{file}” could be placed by its address ({reasons}). Check the filters, that it is this town's log, and that the street file names its streets.</source>
      <translation>Ninguna llamada de “{file}” pudo ubicarse por su dirección ({reasons}). Revise los filtros, que el registro sea de esta ciudad y que el archivo de calles tenga sus nombres.</translation>
    </message>
    <message>
      <source>No call in “{file}” could be placed on these streets ({reasons}). Check the filters, that it is this town's log, and its coordinate system (--calls-crs).</source>
      <translation>Ninguna llamada de “{file}” pudo situarse en estas calles ({reasons}). Revise los filtros, que el registro sea de esta ciudad y su sistema de coordenadas (--calls-crs).</translation>
    </message>
    <message>
      <source>No call is answered.</source>
      <translation>No se atiende ninguna llamada.</translation>
    </message>
    <message>
      <source>No call with a place was answered in these hours. Try another shift.</source>
      <translation>No se atendió ninguna llamada con lugar en este horario. Pruebe otro turno.</translation>
    </message>
    <message>
      <source>No cause in the log explains much of the gap. Ask whether breaks and briefings ran as planned. Then fit the model to the new weeks.</source>
      <translation>Ninguna causa del registro explica gran parte de la diferencia. Pregunte si las pausas y los pases de lista se hicieron según lo previsto. Luego ajuste el modelo a las nuevas semanas.</translation>
    </message>
    <message>
      <source>No column gives one-way rules, so every street is two-way.</source>
      <translation>Ninguna columna indica el sentido; todas las calles son de doble sentido.</translation>
    </message>
    <message>
      <source>No column of call types was found. Choose one under “Correct it”.</source>
      <translation>No se encontró ninguna columna de tipos de llamada. Elija una en “Corregir”.</translation>
    </message>
    <message>
      <source>No column of this file holds counts. Choose a file with a number to each area.</source>
      <translation>Ninguna columna de este archivo contiene recuentos. Elija un archivo con un número por área.</translation>
    </message>
    <message>
      <source>No column of “{file}” was recognised as a place. Choose the columns that hold longitude and latitude, a point or a crossing. The headings are: {headings}.</source>
      <translation>Ninguna columna de “{file}” se reconoció como lugar. Elija las columnas con longitud y latitud, un punto o un cruce. Los encabezados son: {headings}.</translation>
    </message>
    <message>
      <source>No column tells when the calls came, so they are dated by “{heading}”.</source>
      <translation>Ninguna columna dice cuándo se recibieron las llamadas, así que se fechan por “{heading}”.</translation>
    </message>
    <message>
      <source>No column was recognised as the streets’ names, so calls cannot be placed by address. If one of these holds them, choose it (--street-name): {headings}.</source>
      <translation>No se reconoció ninguna columna como la de los nombres de las calles, así que las llamadas no se pueden ubicar por dirección. Si una de estas los contiene, elíjala (--street-name): {headings}.</translation>
    </message>
    <message>
      <source>No corner, street or crossing matches “{text}”. For a crossing, put &amp; between the two streets.</source>
      <translation>Ninguna esquina, calle o cruce coincide con “{text}”. Para un cruce, ponga &amp; entre las dos calles.</translation>
    </message>
    <message>
      <source>No dates</source>
      <translation>Sin fechas</translation>
    </message>
    <message>
      <source>No duties were given, so the log is modelled under the tours that its call signs show, with posts guessed from its trips: {tours}. Check them.</source>
      <translation>No se indicó un cuadro de servicio, así que el registro se modela con los turnos que muestran sus indicativos, y con puestos estimados por sus trayectos: {tours}. Revíselos.</translation>
    </message>
    <message>
      <source>No event falls in this shift on {day}.</source>
      <translation>Ningún evento cae en este turno el {day}.</translation>
    </message>
    <message>
      <source>No event is taken up. Give the shift's date with --date.</source>
      <translation>No se incluye ningún evento. Indique la fecha del turno con --date.</translation>
    </message>
    <message>
      <source>No filter is set.</source>
      <translation>No hay filtros.</translation>
    </message>
    <message>
      <source>No hot spot stands out. Allow them more of the streets, or add places yourself.</source>
      <translation>No destaca ningún punto caliente. Permita una parte mayor de las calles o añada lugares.</translation>
    </message>
    <message>
      <source>No incident number or unit shows that they are.</source>
      <translation>Ningún número de incidente ni unidad muestra que lo sean.</translation>
    </message>
    <message>
      <source>No limit</source>
      <translation>Sin límite</translation>
    </message>
    <message>
      <source>No log has tested this forecast, so its margin is a guess. For a sounder one, fit the model to a log with arrival times, and adopt again.</source>
      <translation>Ningún registro ha probado este pronóstico, así que su margen es una conjetura. Para uno más sólido, ajuste el modelo a un registro con horas de llegada y adopte de nuevo.</translation>
    </message>
    <message>
      <source>No logged call lies in this area. Choose another area.</source>
      <translation>Ninguna llamada registrada cae en esta área. Elija otra.</translation>
    </message>
    <message>
      <source>No number will do. {proof}</source>
      <translation>Ningún número basta. {proof}</translation>
    </message>
    <message>
      <source>No place (counted in the rate)</source>
      <translation>Sin lugar (cuenta en la tasa)</translation>
    </message>
    <message>
      <source>No plan has been adopted yet</source>
      <translation>Aún no se ha adoptado ningún plan</translation>
    </message>
    <message>
      <source>No plan has been adopted, so there is no forecast to review. Adopt one first.</source>
      <translation>No se ha adoptado ningún plan, así que no hay pronóstico que evaluar. Adopte uno primero.</translation>
    </message>
    <message>
      <source>No plan meets the targets yet. Searching…</source>
      <translation>Ningún plan cumple aún las metas. Buscando…</translation>
    </message>
    <message>
      <source>No plan was found even with {units}. Try another type, ease a target or allow more posts.</source>
      <translation>No se encontró un plan ni con {units}. Pruebe otro tipo, rebaje una meta o permita más puestos.</translation>
    </message>
    <message>
      <source>No plan was found that meets every target</source>
      <translation>No se encontró un plan que cumpla todas las metas</translation>
    </message>
    <message>
      <source>No plan was found. Working out whether any can meet the targets…</source>
      <translation>No se encontró un plan. Comprobando si alguno puede cumplir las metas…</translation>
    </message>
    <message>
      <source>No posts were found that do better than these.</source>
      <translation>No se encontraron puestos mejores que estos.</translation>
    </message>
    <message>
      <source>No remedy was found. Try more units and easier targets.</source>
      <translation>No se encontró ninguna solución. Pruebe con más unidades y metas más fáciles.</translation>
    </message>
    <message>
      <source>No rota of {lines} lines exists: {crews} tours begin on {day}, and a crew works only one a day.</source>
      <translation>No existe una rotación de {lines} líneas: {crews} turnos empiezan el mismo día ({day}), y cada equipo trabaja solo uno al día.</translation>
    </message>
    <message>
      <source>No rota of {lines} lines keeps to the limit on days running, which is {days}.</source>
      <translation>Ninguna rotación de {lines} líneas respeta el límite de días seguidos, que es {days}.</translation>
    </message>
    <message>
      <source>No rota of {lines} lines was found that gives {hours:g} hours of rest between tours.</source>
      <translation>No se encontró una rotación de {lines} líneas que dé {hours:g} horas de descanso entre turnos.</translation>
    </message>
    <message>
      <source>No round stops at: {places}. Allow more time or a higher cost, or reopen streets.</source>
      <translation>Ninguna ronda para en: {places}. Permita más tiempo o un costo mayor, o reabra calles.</translation>
    </message>
    <message>
      <source>No round: its beat has no hot spot or added place that it can reach.</source>
      <translation>Sin ronda: su sector no tiene ningún punto caliente ni lugar añadido al que pueda llegar.</translation>
    </message>
    <message>
      <source>No round: leaving its post would add too much to response times.</source>
      <translation>Sin ronda: dejar su puesto aumentaría demasiado los tiempos de respuesta.</translation>
    </message>
    <message>
      <source>No round: none fits its {minutes:.0f} free minutes.</source>
      <translation>Sin ronda: ninguna cabe en sus {minutes:.0f} minutos libres.</translation>
    </message>
    <message>
      <source>No shifts</source>
      <translation>Sin turnos</translation>
    </message>
    <message>
      <source>No staffing can reach 9 in 10 calls of “{name}” within {minutes:g} min, even with a free unit at every allowed post. Raise the target, or allow more posts.</source>
      <translation>Ninguna dotación alcanza 9 de 10 llamadas de “{name}” en {minutes:g} min, ni con una unidad libre en cada puesto permitido. Aumente el tiempo de la meta o permita más puestos.</translation>
    </message>
    <message>
      <source>No staffing can reach 9 in 10 calls of “{name}” within {minutes:g} min: call handling and the start delay alone take longer. Raise the target.</source>
      <translation>Ninguna dotación alcanza 9 de 10 llamadas de “{name}” en {minutes:g} min: solo la gestión y la demora de salida ya tardan más. Aumente el tiempo de la meta.</translation>
    </message>
    <message>
      <source>No street is named “{name}”. Did you mean “{alike}”?</source>
      <translation>Ninguna calle se llama “{name}”. ¿Quiso decir “{alike}”?</translation>
    </message>
    <message>
      <source>No street is named “{name}”. Spell it as the map does.</source>
      <translation>Ninguna calle se llama “{name}”. Escríbala como en el mapa.</translation>
    </message>
    <message>
      <source>No street or crossing matches “{text}”. Try fewer letters.</source>
      <translation>Ninguna calle o cruce coincide con “{text}”. Pruebe con menos letras.</translation>
    </message>
    <message>
      <source>No stretch of the week is clearly worse than the rest.</source>
      <translation>Ninguna franja de la semana es claramente peor que las demás.</translation>
    </message>
    <message>
      <source>No such call needs a second unit.</source>
      <translation>Ninguna de esas llamadas requiere una segunda unidad.</translation>
    </message>
    <message>
      <source>No such tours keep {fewest} on duty round the clock. Allow more start times, longer tours or more unit-hours, or lower the fewest on duty.</source>
      <translation>Con turnos así no se mantienen {fewest} de servicio las 24 horas. Permita más horas de inicio, turnos más largos o más horas-unidad, o reduzca el mínimo de servicio.</translation>
    </message>
    <message>
      <source>No target</source>
      <translation>Sin meta</translation>
    </message>
    <message>
      <source>No target is set</source>
      <translation>No hay metas definidas</translation>
    </message>
    <message>
      <source>No time is lost to other duties.</source>
      <translation>No se dedica tiempo a otras tareas.</translation>
    </message>
    <message>
      <source>No times of day</source>
      <translation>Sin horas del día</translation>
    </message>
    <message>
      <source>No tour has a unit at a post yet. Optimise, or post some, first.</source>
      <translation>Ningún turno tiene aún unidades ubicadas. Primero optimice, o ubique algunas.</translation>
    </message>
    <message>
      <source>No tour has a unit at a post. Optimise, or load a duty table.</source>
      <translation>Ningún turno tiene unidades ubicadas. Optimice o cargue un cuadro de servicio.</translation>
    </message>
    <message>
      <source>No tour has a unit of type “{type}”. Add one first.</source>
      <translation>Ningún turno tiene unidades de tipo “{type}”. Añada una primero.</translation>
    </message>
    <message>
      <source>No tours of this length were found that meet every rule.</source>
      <translation>No se encontraron turnos de esta duración que cumplan todas las reglas.</translation>
    </message>
    <message>
      <source>No tours were found that meet every rule. These come nearest.</source>
      <translation>No se encontraron turnos que cumplan todas las reglas. Estos son los que más se acercan.</translation>
    </message>
    <message>
      <source>No unit has a post yet. Find or give a plan first.</source>
      <translation>Ninguna unidad tiene puesto aún. Busque o indique un plan primero.</translation>
    </message>
    <message>
      <source>No unit has a round, so there is nothing to export.</source>
      <translation>Ninguna unidad tiene ronda, así que no hay nada que exportar.</translation>
    </message>
    <message>
      <source>No unit has a round.</source>
      <translation>Ninguna unidad tiene ronda.</translation>
    </message>
    <message>
      <source>No unit is left to take calls. Keep one on duty, or add an extra one.</source>
      <translation>No queda ninguna unidad para atender llamadas. Mantenga una de servicio, o añada una adicional.</translation>
    </message>
    <message>
      <source>No unit left</source>
      <translation>No queda ninguna unidad</translation>
    </message>
    <message>
      <source>No unit may go to priority {names}</source>
      <translation>Ninguna unidad puede atender la prioridad {names}</translation>
    </message>
    <message>
      <source>No unit may spend more of its time on calls than this. 100% sets no limit.</source>
      <translation>Ninguna unidad puede dedicar más de su tiempo a llamadas. 100% no pone límite.</translation>
    </message>
    <message>
      <source>No unit may spend more than {share} of its time on calls.</source>
      <translation>Ninguna unidad puede pasar más del {share} de su tiempo en llamadas.</translation>
    </message>
    <message>
      <source>No unit needs a new post: all stand as in “{name}”.</source>
      <translation>Ninguna unidad necesita un puesto nuevo: todas quedan como en “{name}”.</translation>
    </message>
    <message>
      <source>No unit of these types is on duty, so their settings change no figure: {types}. Put some on duty with --units.</source>
      <translation>No hay de servicio ninguna unidad de estos tipos, así que sus ajustes no cambian ninguna cifra: {types}. Ponga algunas de servicio con --units.</translation>
    </message>
    <message>
      <source>No unit on duty is called “{name}”. Use some of: {known}.</source>
      <translation>Ninguna unidad de servicio se llama “{name}”. Use algunas de estas: {known}.</translation>
    </message>
    <message>
      <source>No unit on duty may answer a call</source>
      <translation>Ninguna unidad de servicio puede atender llamadas</translation>
    </message>
    <message>
      <source>No units are posted</source>
      <translation>No hay unidades ubicadas</translation>
    </message>
    <message>
      <source>No vehicle is on duty.</source>
      <translation>No hay ningún vehículo de servicio.</translation>
    </message>
    <message>
      <source>No water, parks, railways, districts or police stations were recognised in “{file}”. Choose an OpenStreetMap file, or a GIS file whose name or “type” column says what it holds, such as parks.shp.</source>
      <translation>No se reconocieron agua, parques, vías férreas, barrios ni comisarías en “{file}”. Elija un archivo de OpenStreetMap, o un archivo SIG cuyo nombre o columna “tipo” diga qué contiene, como parques.shp.</translation>
    </message>
    <message>
      <source>No way was found to share these zones so evenly with every beat in one piece. Use smaller zones, or allow a wider balance.</source>
      <translation>No se halló cómo repartir estas zonas tan por igual con cada sector en una sola pieza. Use zonas más pequeñas o permita un equilibrio más amplio.</translation>
    </message>
    <message>
      <source>No zone lies in one of today's beats. Check the file or the column.</source>
      <translation>Ninguna zona está en uno de los sectores actuales. Revise el archivo o la columna.</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>No.</translation>
    </message>
    <message>
      <source>Nobody has said who is on duty in “{shift}”: 7 on foot and 7 cars are only assumed. Give its units (--shift and --units), or a duty table (--duties).</source>
      <translation>Nadie ha indicado quién está de servicio en “{shift}”: 7 a pie y 7 patrullas son solo un supuesto. Indique sus unidades (--shift y --units) o un cuadro de servicio (--duties).</translation>
    </message>
    <message>
      <source>Nobody has said who is on duty: 7 on foot and 7 cars are only assumed. Give the units (--units), or a duty table (--duties).</source>
      <translation>Nadie ha indicado quién está de servicio: 7 a pie y 7 patrullas son solo un supuesto. Indique las unidades (--units) o un cuadro de servicio (--duties).</translation>
    </message>
    <message>
      <source>Nobody is absent.</source>
      <translation>No falta nadie.</translation>
    </message>
    <message>
      <source>Nobody is on duty: {when}.</source>
      <translation>No hay nadie de servicio: {when}.</translation>
    </message>
    <message>
      <source>Nobody moves: no better plan was found within that limit.</source>
      <translation>Nadie se mueve: no se encontró un plan mejor dentro de ese límite.</translation>
    </message>
    <message>
      <source>Node {node} has no place. Give every node “x” and “y”.</source>
      <translation>El nodo {node} no tiene posición. Dé “x” e “y” a todos los nodos.</translation>
    </message>
    <message>
      <source>Noise</source>
      <translation>Ruido</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Ninguno</translation>
    </message>
    <message>
      <source>None of these cases lowers the share of calls reached in time.</source>
      <translation>Ninguno de estos casos reduce la proporción de llamadas alcanzadas a tiempo.</translation>
    </message>
    <message>
      <source>None of these cases slows the mean response.</source>
      <translation>Ninguno de estos casos empeora la respuesta media.</translation>
    </message>
    <message>
      <source>Not a post for: {types}</source>
      <translation>No es puesto para: {types}</translation>
    </message>
    <message>
      <source>Not checked</source>
      <translation>Sin verificar</translation>
    </message>
    <message>
      <source>Not counted</source>
      <translation>No cuenta</translation>
    </message>
    <message>
      <source>Not given</source>
      <translation>Sin indicar</translation>
    </message>
    <message>
      <source>Not in the log.</source>
      <translation>No figura en el registro.</translation>
    </message>
    <message>
      <source>Not known: today's posts have not been entered.</source>
      <translation>No se sabe: no se han introducido los puestos actuales.</translation>
    </message>
    <message>
      <source>Not read, for lack of the log's place or date columns: {names}.</source>
      <translation>Sin leer, por faltar las columnas de lugar o de fecha del registro: {names}.</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Notas</translation>
    </message>
    <message>
      <source>Notes on the design</source>
      <translation>Notas sobre el diseño</translation>
    </message>
    <message>
      <source>Notes on the files</source>
      <translation>Notas sobre los archivos</translation>
    </message>
    <message>
      <source>Nothing in the files needs your attention. The repairs were all routine.</source>
      <translation>Nada en los archivos requiere su atención. Todas las reparaciones fueron de rutina.</translation>
    </message>
    <message>
      <source>Nothing is recorded without --save F.patrol.</source>
      <translation>No se registra nada sin --save F.patrol.</translation>
    </message>
    <message>
      <source>Nothing was adopted from {day}. Choose one of: {days}.</source>
      <translation>No se adoptó nada desde el {day}. Elija uno de estos: {days}.</translation>
    </message>
    <message>
      <source>Nothing was left out.</source>
      <translation>No quedó nada fuera.</translation>
    </message>
    <message>
      <source>Number of calls in the row</source>
      <translation>Número de llamadas de la fila</translation>
    </message>
    <message>
      <source>Numbers in “{heading}” are used again for other calls, so rows are one call only if they also agree in time and place.</source>
      <translation>Los números de “{heading}” se reutilizan en otras llamadas, así que las filas solo son una misma llamada si también coinciden en hora y lugar.</translation>
    </message>
    <message>
      <source>Numbers in “{heading}” that differ only in their last part are one call, as their rows agree in time and place.</source>
      <translation>Los números de “{heading}” que solo difieren en su última parte son una sola llamada, pues sus filas coinciden en hora y lugar.</translation>
    </message>
    <message>
      <source>Of a call type that is left out</source>
      <translation>De un tipo de llamada excluido</translation>
    </message>
    <message>
      <source>Of one officer, without overtime. 40 hours a week make 2,080.</source>
      <translation>De un agente, sin horas extra. 40 horas a la semana suman 2080.</translation>
    </message>
    <message>
      <source>Of the gain</source>
      <translation>De la ganancia</translation>
    </message>
    <message>
      <source>Of the time that calls leave, the share spent on stops, reports, meals and so on.</source>
      <translation>Del tiempo que dejan las llamadas, la parte dedicada a controles, informes, comidas, etc.</translation>
    </message>
    <message>
      <source>Of {paid:,.0f} paid hours a year, {leave:g} go on leave, {sick:g} on sickness, {training:g} on training and {court:g} on court. That leaves {patrol:,.0f}, so the relief factor is {factor:.2f}.</source>
      <translation>De {paid:,.0f} horas pagadas al año, {leave:g} se van en vacaciones y permisos, {sick:g} en licencia médica, {training:g} en formación y {court:g} en juzgados. Quedan {patrol:,.0f}, así que el factor de reemplazo es {factor:.2f}.</translation>
    </message>
    <message>
      <source>Of “{file}”, only “{sheet}” was read. Passed over: {others}.</source>
      <translation>De “{file}” solo se leyó la tabla “{sheet}”. Se omitieron: {others}.</translation>
    </message>
    <message>
      <source>Off</source>
      <translation>Desactivado</translation>
    </message>
    <message>
      <source>Off duty</source>
      <translation>Fuera de servicio</translation>
    </message>
    <message>
      <source>Officers</source>
      <translation>Agentes</translation>
    </message>
    <message>
      <source>Officers and cost</source>
      <translation>Agentes y costo</translation>
    </message>
    <message>
      <source>Officers and rota</source>
      <translation>Agentes y rotación</translation>
    </message>
    <message>
      <source>Officers for units of type “{type}”</source>
      <translation>Agentes para unidades del tipo “{type}”</translation>
    </message>
    <message>
      <source>Officers in a unit</source>
      <translation>Agentes por unidad</translation>
    </message>
    <message>
      <source>Officers on the payroll</source>
      <translation>Agentes en nómina</translation>
    </message>
    <message>
      <source>Officers proposed</source>
      <translation>Agentes propuestos</translation>
    </message>
    <message>
      <source>Officers' own activity</source>
      <translation>Actividad propia de los agentes</translation>
    </message>
    <message>
      <source>Often without a job for a whole tour: {names}.</source>
      <translation>A menudo sin ninguna salida en todo un turno: {names}.</translation>
    </message>
    <message>
      <source>On average, a call is reached in {minutes:.1f} min.</source>
      <translation>En promedio, se llega a una llamada en {minutes:.1f} min.</translation>
    </message>
    <message>
      <source>On average, calls are reached about as soon.</source>
      <translation>En promedio, se llega a las llamadas casi en el mismo tiempo.</translation>
    </message>
    <message>
      <source>On average, calls are reached {minutes:.1f} min later.</source>
      <translation>En promedio, se llega a las llamadas {minutes:.1f} min más tarde.</translation>
    </message>
    <message>
      <source>On average, calls are reached {minutes:.1f} min sooner.</source>
      <translation>En promedio, se llega a las llamadas {minutes:.1f} min antes.</translation>
    </message>
    <message>
      <source>On calls {busy:.0%}, on other duties {duties:.0%}, free {free:.0%}</source>
      <translation>En llamadas {busy:.0%}, en otras tareas {duties:.0%}, libre {free:.0%}</translation>
    </message>
    <message>
      <source>On duty</source>
      <translation>De servicio</translation>
    </message>
    <message>
      <source>On duty now: {units}.</source>
      <translation>De servicio ahora: {units}.</translation>
    </message>
    <message>
      <source>On duty, at least</source>
      <translation>De servicio, mín.</translation>
    </message>
    <message>
      <source>On foot</source>
      <translation>A pie</translation>
    </message>
    <message>
      <source>On foot only</source>
      <translation>Solo a pie</translation>
    </message>
    <message>
      <source>On streets that were left out</source>
      <translation>En calles que quedaron fuera</translation>
    </message>
    <message>
      <source>On the map</source>
      <translation>En el mapa</translation>
    </message>
    <message>
      <source>On the map as</source>
      <translation>En el mapa como</translation>
    </message>
    <message>
      <source>Once you have settled on tours and posts, adopt them from the day on which they are first worked. That records their forecast.
Some weeks later, add the next call log. This page then says whether response is as forecast and, if not, why.</source>
      <translation>Una vez decididos los turnos y los puestos, adóptelos desde el primer día en que rigen. Así se registra su pronóstico.
Unas semanas después, añada el próximo registro de llamadas. Esta página dirá entonces si la respuesta es la pronosticada y, si no, por qué.</translation>
    </message>
    <message>
      <source>One day's calls, units and response</source>
      <translation>Llamadas, unidades y respuesta de un día</translation>
    </message>
    <message>
      <source>One may still exist: nothing proves it impossible.</source>
      <translation>Aún puede existir: nada prueba que sea imposible.</translation>
    </message>
    <message>
      <source>One more officer would take the mean response from {now} to {then}.</source>
      <translation>Un agente más llevaría la respuesta media de {now} a {then}.</translation>
    </message>
    <message>
      <source>One more unit, {when}</source>
      <translation>Una unidad más, {when}</translation>
    </message>
    <message>
      <source>One plan serves the whole week</source>
      <translation>Un solo plan sirve para toda la semana</translation>
    </message>
    <message>
      <source>One round every</source>
      <translation>Una ronda cada</translation>
    </message>
    <message>
      <source>One row</source>
      <translation>Una fila</translation>
    </message>
    <message>
      <source>One rule comes before that: the beats are fixed, and a call goes to its beat's own unit whenever that is free and may answer, even if another is nearer.</source>
      <translation>Una regla va antes que esa: los sectores son fijos, y la llamada va a la unidad de su propio sector siempre que esté libre y pueda atenderla, aunque otra esté más cerca.</translation>
    </message>
    <message>
      <source>One shift: the fewest units</source>
      <translation>Un turno: el mínimo de unidades</translation>
    </message>
    <message>
      <source>One unit fewer, {when}</source>
      <translation>Una unidad menos, {when}</translation>
    </message>
    <message>
      <source>One unit is posted at the central corner of each beat. Of which type?</source>
      <translation>Se ubica una unidad en la esquina central de cada sector. ¿De qué tipo?</translation>
    </message>
    <message>
      <source>One unit sets off at once, and has nothing else to do.</source>
      <translation>Una unidad sale de inmediato y no tiene nada más que hacer.</translation>
    </message>
    <message>
      <source>One-way rule</source>
      <translation>Sentido</translation>
    </message>
    <message>
      <source>One-way segments</source>
      <translation>Tramos de sentido único</translation>
    </message>
    <message>
      <source>Only service roads can be driven here. Ask for service roads to be included.</source>
      <translation>Aquí solo se puede circular por vías de servicio. Pida que se incluyan.</translation>
    </message>
    <message>
      <source>Only the first {limit} columns of “{file}” were read.</source>
      <translation>Solo se leyeron las primeras {limit} columnas de “{file}”.</translation>
    </message>
    <message>
      <source>Only the worst losses of a unit are shown.</source>
      <translation>Solo se muestran las peores pérdidas de una unidad.</translation>
    </message>
    <message>
      <source>Only these call types</source>
      <translation>Solo estos tipos de llamada</translation>
    </message>
    <message>
      <source>Only these call types count: {types}.</source>
      <translation>Solo cuentan estos tipos de llamada: {types}.</translation>
    </message>
    <message>
      <source>Only these posts are allowed: {places}.</source>
      <translation>Solo se permiten estos puestos: {places}.</translation>
    </message>
    <message>
      <source>Only {share:g}% of calls are within {minutes:g} min of a post that a unit may take, and the target is {target:g}%.</source>
      <translation>Solo el {share:g}% de las llamadas está a no más de {minutes:g} min de un puesto permitido, y la meta es el {target:g}%.</translation>
    </message>
    <message>
      <source>Only {used:,} of {calls:,} calls could be placed, and the map rests on those. Check the place columns, and that the streets cover the log's area.</source>
      <translation>Solo se pudieron ubicar {used:,} de {calls:,} llamadas, y el mapa se basa en ellas. Revise las columnas de lugar y que las calles cubran el área del registro.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Abrir</translation>
    </message>
    <message>
      <source>Open a file of water, parks, railways, districts or police stations</source>
      <translation>Abrir un archivo de agua, parques, vías férreas, barrios o comisarías</translation>
    </message>
    <message>
      <source>Open a file of zones…</source>
      <translation>Abrir zonas…</translation>
    </message>
    <message>
      <source>Open a project or a town</source>
      <translation>Abrir un proyecto o una ciudad</translation>
    </message>
    <message>
      <source>Open a table of posts</source>
      <translation>Abrir una tabla de puestos</translation>
    </message>
    <message>
      <source>Open areas with counts or population</source>
      <translation>Abrir áreas con recuentos o población</translation>
    </message>
    <message>
      <source>Open the area of responsibility</source>
      <translation>Abrir el área de responsabilidad</translation>
    </message>
    <message>
      <source>Open the sample &amp;town</source>
      <translation>Abrir la &amp;ciudad de ejemplo</translation>
    </message>
    <message>
      <source>Open the zones</source>
      <translation>Abrir las zonas</translation>
    </message>
    <message>
      <source>Open your streets…</source>
      <translation>Abrir sus calles…</translation>
    </message>
    <message>
      <source>Open your town's street file or project, or drop it on this window.</source>
      <translation>Abra el archivo de calles o el proyecto de su ciudad, o suéltelo en esta ventana.</translation>
    </message>
    <message>
      <source>Open {file}</source>
      <translation>Abrir {file}</translation>
    </message>
    <message>
      <source>Opening the file</source>
      <translation>Abriendo el archivo</translation>
    </message>
    <message>
      <source>Opening…</source>
      <translation>Abriendo…</translation>
    </message>
    <message>
      <source>Optimise</source>
      <translation>Optimizar</translation>
    </message>
    <message>
      <source>Optimise a&amp;ll shifts</source>
      <translation>Optimizar todos los t&amp;urnos</translation>
    </message>
    <message>
      <source>Optimise all shifts</source>
      <translation>Optimizar todos los turnos</translation>
    </message>
    <message>
      <source>Optimising the shift “{name}”…</source>
      <translation>Optimizando el turno “{name}”…</translation>
    </message>
    <message>
      <source>Order in dates</source>
      <translation>Orden en las fechas</translation>
    </message>
    <message>
      <source>Orders</source>
      <translation>Órdenes</translation>
    </message>
    <message>
      <source>Other</source>
      <translation>Otra</translation>
    </message>
    <message>
      <source>Other duties</source>
      <translation>Otras tareas</translation>
    </message>
    <message>
      <source>Other duties keep more units away. Move them to quiet hours, or fit the model to the new weeks and check how many units you need.</source>
      <translation>Otras tareas apartan a más unidades. Páselas a horas tranquilas, o ajuste el modelo a las nuevas semanas y revise cuántas unidades necesita.</translation>
    </message>
    <message>
      <source>Outline the &amp;beats</source>
      <translation>Delinear los &amp;sectores</translation>
    </message>
    <message>
      <source>Outlying roads, and any posts on them, lie beyond this map.</source>
      <translation>Los caminos alejados, y los puestos que haya en ellos, quedan fuera de este mapa.</translation>
    </message>
    <message>
      <source>Outside the area of responsibility</source>
      <translation>Fuera del área de responsabilidad</translation>
    </message>
    <message>
      <source>Outside these hours, units hold the posts that they have with no event.</source>
      <translation>Fuera de ese horario, las unidades ocupan los puestos que tienen cuando no hay evento.</translation>
    </message>
    <message>
      <source>Outskirts</source>
      <translation>Afueras</translation>
    </message>
    <message>
      <source>Outskirts or motorway: no unit is kept near for its sake</source>
      <translation>Afueras o autopista: no exige una unidad cerca</translation>
    </message>
    <message>
      <source>Over each day</source>
      <translation>En el total de cada día</translation>
    </message>
    <message>
      <source>Over the week</source>
      <translation>En el total de la semana</translation>
    </message>
    <message>
      <source>Over the whole rota. Some weeks are longer, and some shorter.</source>
      <translation>En toda la rotación. Unas semanas son más largas, y otras más cortas.</translation>
    </message>
    <message>
      <source>Over {low:g} min</source>
      <translation>Más de {low:g} min</translation>
    </message>
    <message>
      <source>Over {low:g} × average</source>
      <translation>Más de {low:g} × la media</translation>
    </message>
    <message>
      <source>Over/under</source>
      <translation>Desvío</translation>
    </message>
    <message>
      <source>Overloaded</source>
      <translation>Sobrecarga</translation>
    </message>
    <message>
      <source>Overloaded: calls pile up from week to week. Add units or lengthen the tours.</source>
      <translation>Sobrecarga: las llamadas se acumulan de semana en semana. Añada unidades o alargue los turnos.</translation>
    </message>
    <message>
      <source>Overloaded: the queue grows faster than the units can clear it</source>
      <translation>Sobrecarga: la cola crece más rápido de lo que las unidades pueden atender</translation>
    </message>
    <message>
      <source>Overtime (h)</source>
      <translation>Horas extra</translation>
    </message>
    <message>
      <source>Overtime for each tour worked</source>
      <translation>Tiempo extra por turno trabajado</translation>
    </message>
    <message>
      <source>Page {number} of {last}</source>
      <translation>Página {number} de {last}</translation>
    </message>
    <message>
      <source>Paid hours a year</source>
      <translation>Horas pagadas al año</translation>
    </message>
    <message>
      <source>Paint calls</source>
      <translation>Pintar llamadas</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>Papel</translation>
    </message>
    <message>
      <source>Patrol plan for {n} unit</source>
      <translation>Plan de patrullaje para {n} unidad</translation>
    </message>
    <message>
      <source>Patrol plan for {n} units</source>
      <translation>Plan de patrullaje para {n} unidades</translation>
    </message>
    <message>
      <source>Patrol ro&amp;unds…</source>
      <translation>Ro&amp;ndas…</translation>
    </message>
    <message>
      <source>Patrol rounds</source>
      <translation>Rondas</translation>
    </message>
    <message>
      <source>Patrol staffing</source>
      <translation>Dotación de patrullaje</translation>
    </message>
    <message>
      <source>PatrolCube help</source>
      <translation>Ayuda de PatrolCube</translation>
    </message>
    <message>
      <source>PatrolCube needs system libraries that are missing or broken: {libraries}. On Debian or Ubuntu, install them with:
    sudo apt install {packages}</source>
      <translation>PatrolCube necesita bibliotecas del sistema que faltan o están dañadas: {libraries}. En Debian o Ubuntu, instálelas con:
    sudo apt install {packages}</translation>
    </message>
    <message>
      <source>PatrolCube stopped before “{title}” was saved. Recover the work from {date}, {time}?</source>
      <translation>PatrolCube se detuvo antes de guardar “{title}”. ¿Recuperar el trabajo del {date}, {time}?</translation>
    </message>
    <message>
      <source>PatrolCube tells a police station where to post its units.

Its model is that of Mendes and dos Santos (2016), which builds on Larson's hypercube queue and Jarvis's approximation.</source>
      <translation>PatrolCube indica a una comisaría dónde ubicar sus unidades.

Su modelo es el de Mendes y dos Santos (2016), basado en la cola hipercubo de Larson y la aproximación de Jarvis.</translation>
    </message>
    <message>
      <source>PatrolCube · {title}</source>
      <translation>PatrolCube · {title}</translation>
    </message>
    <message>
      <source>Pattern</source>
      <translation>Régimen</translation>
    </message>
    <message>
      <source>Patterns</source>
      <translation>Regímenes</translation>
    </message>
    <message>
      <source>Patterns of one length share the tours of one short search, the same every day. Officers are those that the cycle needs to fill them, with relief. Hours a week above the paid ones are not costed.</source>
      <translation>Los regímenes con igual duración de turno usan los turnos de una sola búsqueda corta, iguales todos los días. Los agentes son los que el ciclo necesita para cubrirlos, con reemplazos. Las horas semanales por encima de las pagadas no entran en el costo.</translation>
    </message>
    <message>
      <source>Patterns side by side</source>
      <translation>Regímenes comparados</translation>
    </message>
    <message>
      <source>Pay and leave</source>
      <translation>Sueldo y permisos</translation>
    </message>
    <message>
      <source>Pay, benefits and equipment, in your own money.</source>
      <translation>Sueldo, prestaciones y equipamiento, en su moneda.</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Periodo</translation>
    </message>
    <message>
      <source>Pick &amp;exempt corners</source>
      <translation>Elegir esquinas e&amp;xentas</translation>
    </message>
    <message>
      <source>Pick &amp;forbidden corners</source>
      <translation>Elegir esquinas p&amp;rohibidas</translation>
    </message>
    <message>
      <source>Pick a beat here, then click or drag on the map to give it zones.</source>
      <translation>Elija un sector aquí y haga clic o arrastre en el mapa para darle zonas.</translation>
    </message>
    <message>
      <source>Pick blocks to &amp;close</source>
      <translation>Elegir cuadras que c&amp;errar</translation>
    </message>
    <message>
      <source>Pictures</source>
      <translation>Imágenes</translation>
    </message>
    <message>
      <source>Pieces</source>
      <translation>Piezas</translation>
    </message>
    <message>
      <source>Pin here</source>
      <translation>Fijar aquí</translation>
    </message>
    <message>
      <source>Pin {unit}</source>
      <translation>Fijar {unit}</translation>
    </message>
    <message>
      <source>Pinned</source>
      <translation>Fijada</translation>
    </message>
    <message>
      <source>Pinned, so that no search moves them: {units}.</source>
      <translation>Fijadas, para que ninguna búsqueda las mueva: {units}.</translation>
    </message>
    <message>
      <source>Pinned: a search leaves it here</source>
      <translation>Fijada: la búsqueda la deja aquí</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Lugar</translation>
    </message>
    <message>
      <source>Placed at a corner</source>
      <translation>Situadas en una esquina</translation>
    </message>
    <message>
      <source>Placing the calls</source>
      <translation>Situando las llamadas</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <source>Plan {number}</source>
      <translation>Plan {number}</translation>
    </message>
    <message>
      <source>Plans</source>
      <translation>Planes</translation>
    </message>
    <message>
      <source>Plans side by side</source>
      <translation>Planes lado a lado</translation>
    </message>
    <message>
      <source>Police station</source>
      <translation>Comisaría</translation>
    </message>
    <message>
      <source>Post</source>
      <translation>Puesto</translation>
    </message>
    <message>
      <source>Post a unit</source>
      <translation>Ubicar una unidad</translation>
    </message>
    <message>
      <source>Post a unit here</source>
      <translation>Ubicar una unidad aquí</translation>
    </message>
    <message>
      <source>Post the extra unit. The others stay.</source>
      <translation>Ubique la unidad adicional. Las demás se quedan.</translation>
    </message>
    <message>
      <source>Post the units as the map shows.</source>
      <translation>Sitúe las unidades como muestra el mapa.</translation>
    </message>
    <message>
      <source>Post the {n} extra units. The others stay.</source>
      <translation>Ubique las {n} unidades adicionales. Las demás se quedan.</translation>
    </message>
    <message>
      <source>Post: {place}</source>
      <translation>Puesto: {place}</translation>
    </message>
    <message>
      <source>Posted</source>
      <translation>Ubicadas</translation>
    </message>
    <message>
      <source>Posted against these rules: {units}.</source>
      <translation>Ubicadas contra estas reglas: {units}.</translation>
    </message>
    <message>
      <source>Posts</source>
      <translation>Puestos</translation>
    </message>
    <message>
      <source>Posts and beats</source>
      <translation>Puestos y sectores</translation>
    </message>
    <message>
      <source>Posts and breaks</source>
      <translation>Puestos y pausas</translation>
    </message>
    <message>
      <source>Posts and figures, as a plain table</source>
      <translation>Puestos y cifras, en una tabla simple</translation>
    </message>
    <message>
      <source>Posts and figures, for Excel</source>
      <translation>Puestos y cifras, para Excel</translation>
    </message>
    <message>
      <source>Posts and workloads</source>
      <translation>Puestos y cargas de trabajo</translation>
    </message>
    <message>
      <source>Posts are forbidden in {n} area, shaded on the map.</source>
      <translation>Se prohíben puestos en {n} área, sombreada en el mapa.</translation>
    </message>
    <message>
      <source>Posts are forbidden in {n} areas, shaded on the map.</source>
      <translation>Se prohíben puestos en {n} áreas, sombreadas en el mapa.</translation>
    </message>
    <message>
      <source>Posts are found for the units that you have. How many are there?</source>
      <translation>Los puestos se buscan para las unidades que usted tiene. ¿Cuántas son?</translation>
    </message>
    <message>
      <source>Posts on motorways are allowed.</source>
      <translation>Se permiten puestos en autopistas.</translation>
    </message>
    <message>
      <source>Posts on motorways are not allowed.</source>
      <translation>No se permiten puestos en autopistas.</translation>
    </message>
    <message>
      <source>Precision</source>
      <translation>Precisión</translation>
    </message>
    <message>
      <source>Preparing the design. The first on a computer can need a few seconds…</source>
      <translation>Preparando el diseño. El primero en un equipo puede tardar unos segundos…</translation>
    </message>
    <message>
      <source>Preparing the search</source>
      <translation>Preparando la búsqueda</translation>
    </message>
    <message>
      <source>Preparing the search. The first on a computer can need half a minute…</source>
      <translation>Preparando la búsqueda. La primera en un equipo puede tardar medio minuto…</translation>
    </message>
    <message>
      <source>Press Optimise, or drag units onto the map.</source>
      <translation>Pulse Optimizar o arrastre unidades al mapa.</translation>
    </message>
    <message>
      <source>Print for</source>
      <translation>Imprimir para</translation>
    </message>
    <message>
      <source>Print pre&amp;view…</source>
      <translation>Vista pre&amp;liminar…</translation>
    </message>
    <message>
      <source>Print preview</source>
      <translation>Vista preliminar</translation>
    </message>
    <message>
      <source>Print report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <source>Print the budget page…</source>
      <translation>Imprimir el presupuesto…</translation>
    </message>
    <message>
      <source>Print the rounds on the units' sheets</source>
      <translation>Imprimir las rondas en las hojas de las unidades</translation>
    </message>
    <message>
      <source>Print the sheet…</source>
      <translation>Imprimir la hoja…</translation>
    </message>
    <message>
      <source>Printing could not start. Check the printer, or save a PDF instead.</source>
      <translation>No se pudo iniciar la impresión. Revise la impresora o guarde un PDF.</translation>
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
      <translation>Prioridades a tiempo</translation>
    </message>
    <message>
      <source>Priorities that call a unit out</source>
      <translation>Prioridades que hacen salir a una unidad</translation>
    </message>
    <message>
      <source>Priorities {names} miss their response targets</source>
      <translation>Las prioridades {names} no cumplen sus metas de respuesta</translation>
    </message>
    <message>
      <source>Priorities, the most urgent first</source>
      <translation>Prioridades, la más urgente primero</translation>
    </message>
    <message>
      <source>Priorities, the most urgent first: {names}.</source>
      <translation>Prioridades, la más urgente primero: {names}.</translation>
    </message>
    <message>
      <source>Priority</source>
      <translation>Prioridad</translation>
    </message>
    <message>
      <source>Priority {last} is reached sooner than priority {first}. If it is the more urgent, change the order of the priorities.</source>
      <translation>La prioridad {last} se atiende antes que la prioridad {first}. Si es la más urgente, cambie el orden de las prioridades.</translation>
    </message>
    <message>
      <source>Priority {names} misses its response target</source>
      <translation>La prioridad {names} no cumple su meta de respuesta</translation>
    </message>
    <message>
      <source>Priority {name}</source>
      <translation>Prioridad {name}</translation>
    </message>
    <message>
      <source>Priority {n}</source>
      <translation>Prioridad {n}</translation>
    </message>
    <message>
      <source>Priority “{name}” waits {minutes:.0f} min more than a queue explains. That is taken as handling, which more units do not shorten. If those calls were waiting for a unit, fewer were free than the model has.</source>
      <translation>La prioridad “{name}” espera {minutes:.0f} min más de lo que explica una cola. Eso se toma como gestión, que más unidades no acortan. Si esas llamadas esperaban una unidad, había menos libres que en el modelo.</translation>
    </message>
    <message>
      <source>Priority, the most urgent first</source>
      <translation>Prioridad, la más urgente primero</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Proyecto</translation>
    </message>
    <message>
      <source>Projects and street files</source>
      <translation>Proyectos y archivos de calles</translation>
    </message>
    <message>
      <source>Proposal</source>
      <translation>Propuesta</translation>
    </message>
    <message>
      <source>Proposed duties</source>
      <translation>Cuadro de servicio propuesto</translation>
    </message>
    <message>
      <source>Put a kept plan on the map</source>
      <translation>Poner en el mapa un plan conservado</translation>
    </message>
    <message>
      <source>Put more units on duty, or agree on easier targets.</source>
      <translation>Ponga más unidades de servicio, o acuerde metas más fáciles.</translation>
    </message>
    <message>
      <source>Put units on duty that may answer every priority, or ease the reserve.</source>
      <translation>Ponga de servicio unidades que puedan atender todas las prioridades, o reduzca la reserva.</translation>
    </message>
    <message>
      <source>Railway</source>
      <translation>Vía férrea</translation>
    </message>
    <message>
      <source>Raise the highest workload allowed to {share:.0%}</source>
      <translation>Subir la carga máxima permitida al {share:.0%}</translation>
    </message>
    <message>
      <source>Raise the travel-time target to {minutes:g} min</source>
      <translation>Subir la meta de traslado a {minutes:g} min</translation>
    </message>
    <message>
      <source>Ramp {position}</source>
      <translation>Rampa, {position}</translation>
    </message>
    <message>
      <source>Ranking the moves…</source>
      <translation>Ordenando los cambios…</translation>
    </message>
    <message>
      <source>Re&amp;move the selected unit</source>
      <translation>&amp;Quitar la unidad seleccionada</translation>
    </message>
    <message>
      <source>Read as</source>
      <translation>Leído como</translation>
    </message>
    <message>
      <source>Read as one log: {names}.</source>
      <translation>Leídos como un solo registro: {names}.</translation>
    </message>
    <message>
      <source>Read as {unit}, “{heading}” gives a typical {minutes:,.1f} min on scene. Read as {other_unit}, it gives {other:,.1f} min.</source>
      <translation>Leída en {unit}, “{heading}” da un tiempo típico de {minutes:,.1f} min en el lugar. Leída en {other_unit}, da {other:,.1f} min.</translation>
    </message>
    <message>
      <source>Read the file again</source>
      <translation>Leer el archivo de nuevo</translation>
    </message>
    <message>
      <source>Reading again starts a new project, as the corners may change.</source>
      <translation>Leer de nuevo inicia un proyecto nuevo, pues las esquinas pueden cambiar.</translation>
    </message>
    <message>
      <source>Reading the calls</source>
      <translation>Leyendo las llamadas</translation>
    </message>
    <message>
      <source>Reading the corners</source>
      <translation>Leyendo las esquinas</translation>
    </message>
    <message>
      <source>Reading the streets</source>
      <translation>Leyendo las calles</translation>
    </message>
    <message>
      <source>Reading the tours from the log…</source>
      <translation>Leyendo los turnos del registro…</translation>
    </message>
    <message>
      <source>Recent &amp;files</source>
      <translation>Archivos recie&amp;ntes</translation>
    </message>
    <message>
      <source>Records loaded: {n:,}. They are scaled to the mean time on scene.</source>
      <translation>Registros cargados: {n:,}. Se ajustan al tiempo medio en el lugar.</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>Recuperar</translation>
    </message>
    <message>
      <source>Red: left out for cars. Thick blue: drawn twice. Rings: gaps that were closed. Squares: dead ends just short of a street.</source>
      <translation>Rojo: excluido para vehículos. Azul grueso: dibujado dos veces. Círculos: huecos cerrados. Cuadrados: calles sin salida que casi llegan a otra.</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Rehacer</translation>
    </message>
    <message>
      <source>Redraw the beats, and post the units as the map shows.</source>
      <translation>Rediseñe los sectores y ubique las unidades como muestra el mapa.</translation>
    </message>
    <message>
      <source>Reliability</source>
      <translation>Fiabilidad</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Quitar</translation>
    </message>
    <message>
      <source>Remove a break</source>
      <translation>Quitar una pausa</translation>
    </message>
    <message>
      <source>Remove a tour</source>
      <translation>Quitar un turno</translation>
    </message>
    <message>
      <source>Remove an event</source>
      <translation>Quitar un evento</translation>
    </message>
    <message>
      <source>Remove from the map</source>
      <translation>Quitar del mapa</translation>
    </message>
    <message>
      <source>Remove the beats</source>
      <translation>Quitar los sectores</translation>
    </message>
    <message>
      <source>Remove the painting</source>
      <translation>Quitar lo pintado</translation>
    </message>
    <message>
      <source>Remove this forbidden area</source>
      <translation>Quitar esta área prohibida</translation>
    </message>
    <message>
      <source>Remove {unit}</source>
      <translation>Quitar {unit}</translation>
    </message>
    <message>
      <source>Rename a plan</source>
      <translation>Renombrar un plan</translation>
    </message>
    <message>
      <source>Rename a tour</source>
      <translation>Renombrar un turno</translation>
    </message>
    <message>
      <source>Rename {unit}</source>
      <translation>Renombrar {unit}</translation>
    </message>
    <message>
      <source>Reopen a street</source>
      <translation>Reabrir una calle</translation>
    </message>
    <message>
      <source>Reopen all of {street}</source>
      <translation>Reabrir toda {street}</translation>
    </message>
    <message>
      <source>Reopen all streets</source>
      <translation>Reabrir todas las calles</translation>
    </message>
    <message>
      <source>Reopen this block</source>
      <translation>Reabrir esta cuadra</translation>
    </message>
    <message>
      <source>Replace it</source>
      <translation>Reemplazarlo</translation>
    </message>
    <message>
      <source>Replay</source>
      <translation>Reproducción</translation>
    </message>
    <message>
      <source>Replaying the calls…</source>
      <translation>Reproduciendo las llamadas…</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <source>Report set-&amp;up…</source>
      <translation>Con&amp;figurar el informe…</translation>
    </message>
    <message>
      <source>Report set-up</source>
      <translation>Configurar el informe</translation>
    </message>
    <message>
      <source>Report set-up…</source>
      <translation>Configurar el informe…</translation>
    </message>
    <message>
      <source>Reset the places</source>
      <translation>Restablecer los lugares</translation>
    </message>
    <message>
      <source>Response</source>
      <translation>Respuesta</translation>
    </message>
    <message>
      <source>Response (min)</source>
      <translation>Respuesta (min)</translation>
    </message>
    <message>
      <source>Response by priority</source>
      <translation>Respuesta por prioridad</translation>
    </message>
    <message>
      <source>Response is the time until a unit is sent, which is call handling and any wait for a free unit, plus its travel. Nine calls in ten get a response within the last figure.</source>
      <translation>La respuesta es el tiempo hasta el envío de una unidad (gestión y posible espera por una unidad libre) más su traslado. Nueve de cada diez llamadas tienen respuesta dentro de la última cifra.</translation>
    </message>
    <message>
      <source>Response is {change:.1f} min quicker than before.</source>
      <translation>La respuesta es {change:.1f} min más rápida que antes.</translation>
    </message>
    <message>
      <source>Response is {change:.1f} min slower than before.</source>
      <translation>La respuesta es {change:.1f} min más lenta que antes.</translation>
    </message>
    <message>
      <source>Response over the whole week</source>
      <translation>Respuesta en toda la semana</translation>
    </message>
    <message>
      <source>Response runs from the call until the first unit arrives.</source>
      <translation>La respuesta va desde la llamada hasta que llega la primera unidad.</translation>
    </message>
    <message>
      <source>Response target</source>
      <translation>Meta de respuesta</translation>
    </message>
    <message>
      <source>Response today</source>
      <translation>Respuesta actual</translation>
    </message>
    <message>
      <source>Response, overtime and workload</source>
      <translation>Respuesta, horas extra y carga de trabajo</translation>
    </message>
    <message>
      <source>Response, priority {name}</source>
      <translation>Respuesta, prioridad {name}</translation>
    </message>
    <message>
      <source>Response: {changes}.</source>
      <translation>Respuesta: {changes}.</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Cumple</translation>
    </message>
    <message>
      <source>Results by district</source>
      <translation>Resultados por distrito</translation>
    </message>
    <message>
      <source>Review the plan…</source>
      <translation>Evaluar el plan…</translation>
    </message>
    <message>
      <source>Rings are hot spots and added places. Letters are this round's stops.</source>
      <translation>Los anillos son puntos calientes y lugares añadidos. Las letras son las paradas de esta ronda.</translation>
    </message>
    <message>
      <source>Road speeds</source>
      <translation>Velocidad de la vía</translation>
    </message>
    <message>
      <source>Robbery</source>
      <translation>Robo</translation>
    </message>
    <message>
      <source>Roll call</source>
      <translation>Lista de asistencia</translation>
    </message>
    <message>
      <source>Roll call…</source>
      <translation>Lista de asistencia…</translation>
    </message>
    <message>
      <source>Rota</source>
      <translation>Rotación</translation>
    </message>
    <message>
      <source>Rough estimate, not yet checked</source>
      <translation>Estimación aproximada, aún sin verificar</translation>
    </message>
    <message>
      <source>Rough, as in the paper</source>
      <translation>Gruesa, como en el artículo</translation>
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
      <translation>Rondas por unidad</translation>
    </message>
    <message>
      <source>Rounds start from the units' posts. Find or give a plan first.</source>
      <translation>Las rondas parten de los puestos de las unidades. Busque o indique un plan primero.</translation>
    </message>
    <message>
      <source>Routine</source>
      <translation>Rutina</translation>
    </message>
    <message>
      <source>Routine notes on the files:</source>
      <translation>Notas de rutina sobre los archivos:</translation>
    </message>
    <message>
      <source>Rows in the call log</source>
      <translation>Filas en el registro de llamadas</translation>
    </message>
    <message>
      <source>Rows in the made-up call log</source>
      <translation>Filas del registro de llamadas ficticio</translation>
    </message>
    <message>
      <source>Rows whose two coordinates were swapped, and were put right: {n:,}.</source>
      <translation>Filas con las dos coordenadas intercambiadas, que se corrigieron: {n:,}.</translation>
    </message>
    <message>
      <source>Rows with a unit but no call of their own, taken as further units of the call above: {n:,}.</source>
      <translation>Filas con unidad pero sin llamada propia, tomadas como más unidades de la llamada de arriba: {n:,}.</translation>
    </message>
    <message>
      <source>Rows with coordinates in a different system, which could not be found: {n:,}. They count in the rate, but are not on the map.</source>
      <translation>Filas con coordenadas en otro sistema, que no se pudo identificar: {n:,}. Cuentan en la tasa, pero no están en el mapa.</translation>
    </message>
    <message>
      <source>Rows with coordinates in a second system, read as {crs}: {n:,}.</source>
      <translation>Filas con coordenadas en un segundo sistema, leídas como {crs}: {n:,}.</translation>
    </message>
    <message>
      <source>Rules</source>
      <translation>Reglas</translation>
    </message>
    <message>
      <source>Rules by &amp;unit type…</source>
      <translation>Reglas por tipo de u&amp;nidad…</translation>
    </message>
    <message>
      <source>Rules for posts</source>
      <translation>Reglas para los puestos</translation>
    </message>
    <message>
      <source>S&amp;treets</source>
      <translation>&amp;Calles</translation>
    </message>
    <message>
      <source>Sample: its calls, tours, posts and record are made up</source>
      <translation>Ejemplo: llamadas, turnos, puestos e historial ficticios</translation>
    </message>
    <message>
      <source>Sat</source>
      <translation>Sáb</translation>
    </message>
    <message>
      <source>Save &amp;as…</source>
      <translation>Guardar co&amp;mo…</translation>
    </message>
    <message>
      <source>Save as PDF…</source>
      <translation>Guardar en PDF…</translation>
    </message>
    <message>
      <source>Save it there again</source>
      <translation>Guardarlo allí de nuevo</translation>
    </message>
    <message>
      <source>Save the changes to “{title}”?</source>
      <translation>¿Guardar los cambios de “{title}”?</translation>
    </message>
    <message>
      <source>Save the duty table</source>
      <translation>Guardar el cuadro de servicio</translation>
    </message>
    <message>
      <source>Save the duty table…</source>
      <translation>Guardar el cuadro de servicio…</translation>
    </message>
    <message>
      <source>Save the project</source>
      <translation>Guardar el proyecto</translation>
    </message>
    <message>
      <source>Save the report</source>
      <translation>Guardar el informe</translation>
    </message>
    <message>
      <source>Save the report as P&amp;DF…</source>
      <translation>Guardar el informe en P&amp;DF…</translation>
    </message>
    <message>
      <source>Save under another name…</source>
      <translation>Guardar con otro nombre…</translation>
    </message>
    <message>
      <source>Saved sections</source>
      <translation>Secciones guardadas</translation>
    </message>
    <message>
      <source>Saved “{file}”.</source>
      <translation>Se guardó “{file}”.</translation>
    </message>
    <message>
      <source>Saved “{name}”.</source>
      <translation>Se guardó “{name}”.</translation>
    </message>
    <message>
      <source>Say where the extra calls of “{name}” arise.</source>
      <translation>Indique dónde surgen las llamadas adicionales de “{name}”.</translation>
    </message>
    <message>
      <source>Say where units stand now. Every new plan is then compared with that.</source>
      <translation>Indique dónde están hoy las unidades. Todo plan nuevo se comparará con eso.</translation>
    </message>
    <message>
      <source>Say who is absent, and see who should move.</source>
      <translation>Indique quién falta y vea quién debe cambiar de puesto.</translation>
    </message>
    <message>
      <source>Say who is on duty</source>
      <translation>Indicar quién está de servicio</translation>
    </message>
    <message>
      <source>Say who works when. A duty table can give the posts too.</source>
      <translation>Indique quién trabaja cuándo. Un cuadro de servicio puede dar también los puestos.</translation>
    </message>
    <message>
      <source>Scatter in travel times</source>
      <translation>Variación en los tiempos de traslado</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Búsqueda</translation>
    </message>
    <message>
      <source>Searched for {s:.1f} s.</source>
      <translation>Búsqueda de {s:.1f} s.</translation>
    </message>
    <message>
      <source>Searching for a plan with each number of units…</source>
      <translation>Buscando un plan con cada número de unidades…</translation>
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
      <translation>Vea “patrolcube fit --from {day}”.</translation>
    </message>
    <message>
      <source>See “patrolcube fit --help”.</source>
      <translation>Vea “patrolcube fit --help”.</translation>
    </message>
    <message>
      <source>See “patrolcube inspect”.</source>
      <translation>Vea “patrolcube inspect”.</translation>
    </message>
    <message>
      <source>See “patrolcube review”.</source>
      <translation>Vea “patrolcube review”.</translation>
    </message>
    <message>
      <source>See “patrolcube week --help”.</source>
      <translation>Vea “patrolcube week --help”.</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Semilla</translation>
    </message>
    <message>
      <source>Select types, and say what they count as. Only calls from the public are demand.</source>
      <translation>Seleccione tipos e indique cómo cuentan. Solo las llamadas del público son demanda.</translation>
    </message>
    <message>
      <source>Send first</source>
      <translation>Enviar primero</translation>
    </message>
    <message>
      <source>Send {unit} to {place}.</source>
      <translation>Envíe {unit} a {place}.</translation>
    </message>
    <message>
      <source>Sending the beat's own unit first, mean travel is {own_min:.2f} min, and {own:.0%} of calls get their own unit. Sending the nearest, it is {nearest_min:.2f} min, and {nearest:.0%} do.</source>
      <translation>Si va primero la unidad del sector, el traslado medio es de {own_min:.2f} min, y ella atiende el {own:.0%} de las llamadas. Si va la más cercana, es de {nearest_min:.2f} min, y la del sector atiende el {nearest:.0%}.</translation>
    </message>
    <message>
      <source>Set or moved by hand</source>
      <translation>Puestos o movidos a mano</translation>
    </message>
    <message>
      <source>Set the o&amp;utskirts apart</source>
      <translation>&amp;Separar las afueras</translation>
    </message>
    <message>
      <source>Set your question at the left, and press “Work it out”.

You get tours, officers, cost and a rota, beside today's.
Your tours change only if you choose to use these.</source>
      <translation>Defina su pregunta a la izquierda y pulse “Calcular”.

Obtendrá turnos, agentes, costo y una rotación, junto a los actuales.
Sus turnos solo cambian si decide usar estos.</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Ajustes</translation>
    </message>
    <message>
      <source>Share of calls</source>
      <translation>Proporción de llamadas</translation>
    </message>
    <message>
      <source>Share of time on calls (%)</source>
      <translation>Proporción del tiempo en llamadas (%)</translation>
    </message>
    <message>
      <source>Share of workload</source>
      <translation>Parte de la carga</translation>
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
      <translation>Demoras cortas, apoyo en la mitad de las llamadas urgentes y 15% en otras tareas.</translation>
    </message>
    <message>
      <source>Shortcuts</source>
      <translation>Atajos</translation>
    </message>
    <message>
      <source>Should they be in this town?</source>
      <translation>¿Deberían estar en esta ciudad?</translation>
    </message>
    <message>
      <source>Show the &amp;skipped steps again</source>
      <translation>Mostrar de nuevo los &amp;pasos omitidos</translation>
    </message>
    <message>
      <source>Show them on the map</source>
      <translation>Mostrarlas en el mapa</translation>
    </message>
    <message>
      <source>Show today's beats</source>
      <translation>Mostrar los sectores actuales</translation>
    </message>
    <message>
      <source>Sickness, injury and light duties, for the average officer.</source>
      <translation>Enfermedad, lesiones y servicio con restricciones, en promedio por agente.</translation>
    </message>
    <message>
      <source>Simulated for {weeks:,} weeks.</source>
      <translation>Simulación de {weeks:,} semanas.</translation>
    </message>
    <message>
      <source>Simulating the week…</source>
      <translation>Simulando la semana…</translation>
    </message>
    <message>
      <source>Since {day} your log shows a mean response of {after:.1f} min for priority {name}, not the {expected:.1f} forecast. Review the plan before you act on these figures.</source>
      <translation>Desde el {day}, su registro muestra una respuesta media de {after:.1f} min en la prioridad {name}, no los {expected:.1f} pronosticados. Evalúe el plan antes de actuar según estas cifras.</translation>
    </message>
    <message>
      <source>Since {day} your log shows a mean response of {after:.1f} min, against {expected:.1f} before. These figures do not allow for that: fit the model to the new weeks.</source>
      <translation>Desde el {day}, su registro muestra una respuesta media de {after:.1f} min, frente a {expected:.1f} antes. Estas cifras no lo tienen en cuenta: ajuste el modelo a las nuevas semanas.</translation>
    </message>
    <message>
      <source>Since {day} your log shows a mean response of {after:.1f} min, not the {expected:.1f} forecast. Review the plan before you act on these figures.</source>
      <translation>Desde el {day}, su registro muestra una respuesta media de {after:.1f} min, no los {expected:.1f} pronosticados. Evalúe el plan antes de actuar según estas cifras.</translation>
    </message>
    <message>
      <source>Smoothing</source>
      <translation>Suavizado</translation>
    </message>
    <message>
      <source>So far: {hours:,.0f} unit-hours a week, mean response {response}</source>
      <translation>Hasta ahora: {hours:,.0f} horas-unidad por semana, respuesta media {response}</translation>
    </message>
    <message>
      <source>Some coordinates lie nowhere on Earth when read as “{crs}”. Name the coordinate system that the file uses.</source>
      <translation>Algunas coordenadas no caen en la Tierra al leerlas como “{crs}”. Indique el sistema de coordenadas del archivo.</translation>
    </message>
    <message>
      <source>Some of these units are only assumed. Say who is on duty in each tour.</source>
      <translation>Algunas de estas unidades son solo un supuesto. Indique quién está de servicio en cada turno.</translation>
    </message>
    <message>
      <source>Some shifts overlap. Find posts for all of them together, so that each fills the others' gaps? With No, each is planned as if it were alone.</source>
      <translation>Algunos turnos se superponen. ¿Buscar puestos para todos en conjunto, de modo que cada uno cubra los huecos de los demás? Con No, cada uno se planifica como si fuera el único.</translation>
    </message>
    <message>
      <source>Some units have no post. Finding the standing plan first…</source>
      <translation>Algunas unidades no tienen puesto. Buscando primero el plan permanente…</translation>
    </message>
    <message>
      <source>Some units of “{tour}” have no post, so the figures leave them out. Post them with --optimise.</source>
      <translation>Algunas unidades de “{tour}” no tienen puesto, así que quedan fuera de las cifras. Ubíquelas con --optimise.</translation>
    </message>
    <message>
      <source>Some values of “{heading}” may be people's names, so numbers are kept instead (values: {n:,}). To keep a real call sign, first give it to a unit type.</source>
      <translation>Algunos valores de “{heading}” pueden ser nombres de personas, así que se guardan números en su lugar (valores: {n:,}). Para conservar un indicativo real, asígnelo antes a un tipo de unidad.</translation>
    </message>
    <message>
      <source>Somewhere along a long street (counted in the rate)</source>
      <translation>En algún punto de una calle larga (cuenta en la tasa)</translation>
    </message>
    <message>
      <source>Sought: the fewest unit-hours that meet the targets in every hour.</source>
      <translation>Objetivo: el mínimo de horas-unidad que cumpla las metas en cada hora.</translation>
    </message>
    <message>
      <source>Sought: the fewest unit-hours that meet the targets over each day.</source>
      <translation>Objetivo: el mínimo de horas-unidad que cumpla las metas en el conjunto de cada día.</translation>
    </message>
    <message>
      <source>Sought: the fewest unit-hours that meet the targets over the week.</source>
      <translation>Objetivo: el mínimo de horas-unidad que cumpla las metas en el conjunto de la semana.</translation>
    </message>
    <message>
      <source>Sought: the quickest response from {hours:,.0f} unit-hours a week.</source>
      <translation>Objetivo: la respuesta más rápida con {hours:,.0f} horas-unidad por semana.</translation>
    </message>
    <message>
      <source>Sought: the quickest response from {n:,} officers.</source>
      <translation>Objetivo: la respuesta más rápida con {n:,} agentes.</translation>
    </message>
    <message>
      <source>Spare lines allowed</source>
      <translation>Líneas adicionales permitidas</translation>
    </message>
    <message>
      <source>Speed (km/h)</source>
      <translation>Velocidad (km/h)</translation>
    </message>
    <message>
      <source>Speed (mph)</source>
      <translation>Velocidad (mph)</translation>
    </message>
    <message>
      <source>Speed factor</source>
      <translation>Factor de velocidad</translation>
    </message>
    <message>
      <source>Speed limit</source>
      <translation>Límite de velocidad</translation>
    </message>
    <message>
      <source>Speed, against the usual</source>
      <translation>Velocidad, respecto a la habitual</translation>
    </message>
    <message>
      <source>Speeds with no unit are in miles an hour</source>
      <translation>Las velocidades sin unidad están en millas por hora</translation>
    </message>
    <message>
      <source>Speeds with no unit were read as miles an hour.</source>
      <translation>Las velocidades sin unidad se leyeron en millas por hora.</translation>
    </message>
    <message>
      <source>Split into pieces: {beats}.</source>
      <translation>Dividido en partes: {beats}.</translation>
    </message>
    <message>
      <source>Spread calls &amp;evenly along the streets</source>
      <translation>Repartir las llamadas por i&amp;gual en las calles</translation>
    </message>
    <message>
      <source>Spread calls by area</source>
      <translation>Repartir las llamadas por área</translation>
    </message>
    <message>
      <source>Spread calls by counts or p&amp;opulation…</source>
      <translation>Repartir las llamadas por recuentos o p&amp;oblación…</translation>
    </message>
    <message>
      <source>Spread calls evenly</source>
      <translation>Repartir las llamadas por igual</translation>
    </message>
    <message>
      <source>Spread of time on scene</source>
      <translation>Variación del tiempo en el lugar</translation>
    </message>
    <message>
      <source>Spreads each call about {length} along the streets.</source>
      <translation>Reparte cada llamada unos {length} por las calles.</translation>
    </message>
    <message>
      <source>Spreads each call along the streets.</source>
      <translation>Reparte cada llamada por las calles.</translation>
    </message>
    <message>
      <source>Stagger</source>
      <translation>Escalonar</translation>
    </message>
    <message>
      <source>Stagger the breaks</source>
      <translation>Escalonar las pausas</translation>
    </message>
    <message>
      <source>Start delay</source>
      <translation>Demora de salida</translation>
    </message>
    <message>
      <source>Start from the beats on the map</source>
      <translation>Partir de los sectores del mapa</translation>
    </message>
    <message>
      <source>Start from today's beats</source>
      <translation>Partir de los sectores actuales</translation>
    </message>
    <message>
      <source>Start times, at most</source>
      <translation>Horas de inicio, máx.</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Comisaría</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Paso</translation>
    </message>
    <message>
      <source>Step by step</source>
      <translation>Paso a paso</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>Pasos</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Detener</translation>
    </message>
    <message>
      <source>Stop at</source>
      <translation>Parada en</translation>
    </message>
    <message>
      <source>Stopped early. A full search may find better beats.</source>
      <translation>Se detuvo antes de tiempo. Una búsqueda completa puede hallar sectores mejores.</translation>
    </message>
    <message>
      <source>Stops</source>
      <translation>Paradas</translation>
    </message>
    <message>
      <source>Stops of 10 to 15 minutes deter the most for the time spent.</source>
      <translation>Las paradas de 10 a 15 minutos son las que más disuaden por el tiempo empleado.</translation>
    </message>
    <message>
      <source>Stray cells outside the table in “{file}” were passed over.</source>
      <translation>Se omitieron las celdas sueltas fuera de la tabla en “{file}”.</translation>
    </message>
    <message>
      <source>Street</source>
      <translation>Calle</translation>
    </message>
    <message>
      <source>Street blocks, unless you open your station's reporting zones.</source>
      <translation>Manzanas, a menos que abra sus zonas de registro.</translation>
    </message>
    <message>
      <source>Street name</source>
      <translation>Nombre de la calle</translation>
    </message>
    <message>
      <source>Street segments</source>
      <translation>Tramos de calle</translation>
    </message>
    <message>
      <source>Streets</source>
      <translation>Calles</translation>
    </message>
    <message>
      <source>Streets closed to vehicles</source>
      <translation>Calles cerradas a los vehículos</translation>
    </message>
    <message>
      <source>Streets drawn twice ({length}) count once.</source>
      <translation>Las calles dibujadas dos veces ({length}) cuentan una sola.</translation>
    </message>
    <message>
      <source>Streets in hot spots</source>
      <translation>Calles en puntos calientes</translation>
    </message>
    <message>
      <source>Streets {osm}. Population from AequilibraE’s Coquimbo model.</source>
      <translation>Calles {osm}. Población del modelo de Coquimbo de AequilibraE.</translation>
    </message>
    <message>
      <source>Streets: {file}</source>
      <translation>Calles: {file}</translation>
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
      <translation>No se cuentan los supervisores ni el personal de oficina.</translation>
    </message>
    <message>
      <source>Suspicious person</source>
      <translation>Persona sospechosa</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tablas</translation>
    </message>
    <message>
      <source>Take all {n} steps.</source>
      <translation>Dé los {n} pasos.</translation>
    </message>
    <message>
      <source>Take off the list of posts</source>
      <translation>Quitar de la lista de puestos</translation>
    </message>
    <message>
      <source>Take the first step of {total}.</source>
      <translation>Dé el primer paso de {total}.</translation>
    </message>
    <message>
      <source>Take the first steps</source>
      <translation>Dar los primeros pasos</translation>
    </message>
    <message>
      <source>Take the first {n} steps of {total}.</source>
      <translation>Dé los primeros {n} pasos de {total}.</translation>
    </message>
    <message>
      <source>Take the tours from the log</source>
      <translation>Tomar los turnos del registro</translation>
    </message>
    <message>
      <source>Take the {n} step.</source>
      <translation>Dé {n} paso, el único.</translation>
    </message>
    <message>
      <source>Take them up with “patrolcube week --duties log”.</source>
      <translation>Adóptelos con “patrolcube week --duties log”.</translation>
    </message>
    <message>
      <source>Take these steps</source>
      <translation>Dar estos pasos</translation>
    </message>
    <message>
      <source>Take {unit} off duty.</source>
      <translation>Retire {unit} del servicio.</translation>
    </message>
    <message>
      <source>Taken as officers' own activity, and so not as demand: {types}. To change that, mark the call types (--call-type).</source>
      <translation>Tomados como actividad propia de los agentes, y no como demanda: {types}. Para cambiarlo, marque los tipos de llamada (--call-type).</translation>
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
      <translation>Tareas</translation>
    </message>
    <message>
      <source>Tells a police station where to post its units. With no command, opens the window.</source>
      <translation>Indica a una comisaría dónde ubicar sus unidades. Sin comando, abre la ventana.</translation>
    </message>
    <message>
      <source>Text encoding</source>
      <translation>Codificación del texto</translation>
    </message>
    <message>
      <source>That hour is given twice. Keep one.</source>
      <translation>Esa hora aparece dos veces. Deje una.</translation>
    </message>
    <message>
      <source>That is beyond the {margin:.2f} min that chance and the fit's own error can explain.</source>
      <translation>Eso supera los {margin:.2f} min que pueden explicar el azar y el error del propio ajuste.</translation>
    </message>
    <message>
      <source>That is not the code of a known coordinate system.</source>
      <translation>Ese no es el código de un sistema de coordenadas conocido.</translation>
    </message>
    <message>
      <source>That is slower than today: a mean response of {new:.2f} min, against {old:.2f}.</source>
      <translation>Es más lento que hoy: respuesta media de {new:.2f} min, frente a {old:.2f}.</translation>
    </message>
    <message>
      <source>That is the whole plan, which is already on the map.</source>
      <translation>Ese es el plan completo, que ya está en el mapa.</translation>
    </message>
    <message>
      <source>That is too few to keep up with the calls.</source>
      <translation>No basta para dar abasto con las llamadas.</translation>
    </message>
    <message>
      <source>That longer rota is the one given, and the officers are counted by it.</source>
      <translation>Esa rotación más larga es la que se presenta, y los agentes se cuentan según ella.</translation>
    </message>
    <message>
      <source>That meets the targets.</source>
      <translation>Eso cumple las metas.</translation>
    </message>
    <message>
      <source>That misses a target, which the whole plan meets.</source>
      <translation>Eso incumple una meta que el plan completo cumple.</translation>
    </message>
    <message>
      <source>That outline holds no corner of the area. Draw it round the town.</source>
      <translation>Ese contorno no contiene ninguna esquina del área. Dibújelo alrededor de la ciudad.</translation>
    </message>
    <message>
      <source>That place is outside the area. Choose one inside it.</source>
      <translation>Ese lugar queda fuera del área. Elija uno dentro de ella.</translation>
    </message>
    <message>
      <source>The --event-… options describe an event. Name it with --event.</source>
      <translation>Las opciones --event-… describen un evento. Indique su nombre con --event.</translation>
    </message>
    <message>
      <source>The analyst: full study</source>
      <translation>El analista: estudio completo</translation>
    </message>
    <message>
      <source>The area holds no corner that has calls. Choose another area.</source>
      <translation>El área no contiene ninguna esquina con llamadas. Elija otra.</translation>
    </message>
    <message>
      <source>The area holds {inside:,} of {corners:,} corners.</source>
      <translation>El área contiene {inside:,} de {corners:,} esquinas.</translation>
    </message>
    <message>
      <source>The areas in this town all count 0. Choose another column.</source>
      <translation>Todas las áreas de esta ciudad cuentan 0. Elija otra columna.</translation>
    </message>
    <message>
      <source>The areas in “{file}” hold no corner of this town. Check that the file is of the same town, and that it names its coordinate system (a Shapefile needs its .prj).</source>
      <translation>Las áreas de “{file}” no contienen ninguna esquina de esta ciudad. Revise que el archivo sea de la misma ciudad y que indique su sistema de coordenadas (un Shapefile necesita su .prj).</translation>
    </message>
    <message>
      <source>The balance</source>
      <translation>El equilibrio</translation>
    </message>
    <message>
      <source>The beat of {unit} has {own:.1%} of all calls. About {outside:.0%} of those that it answers are outside its beat. Backed up by: {backups}.</source>
      <translation>El sector de {unit} tiene el {own:.1%} de todas las llamadas. Cerca del {outside:.0%} de las que atiende están fuera de su sector. Con apoyo de: {backups}.</translation>
    </message>
    <message>
      <source>The beat “{name}” holds no corner of this town. Take it out of the file, or give the posts as a table.</source>
      <translation>El sector “{name}” no contiene ninguna esquina de esta ciudad. Quítelo del archivo, o indique los puestos en una tabla.</translation>
    </message>
    <message>
      <source>The beat's own unit</source>
      <translation>La unidad del propio sector</translation>
    </message>
    <message>
      <source>The beats are fixed. They decide where units are posted, but not who is sent.</source>
      <translation>Los sectores son fijos. Deciden dónde están los puestos, pero no a quién se envía.</translation>
    </message>
    <message>
      <source>The beats do not fit their zones or these streets. Design them again.</source>
      <translation>Los sectores no corresponden a sus zonas o a estas calles. Vuelva a diseñarlos.</translation>
    </message>
    <message>
      <source>The best from what we have</source>
      <translation>Lo mejor con lo que tenemos</translation>
    </message>
    <message>
      <source>The best plan so far (%), with targets dashed</source>
      <translation>El mejor plan hasta ahora (%), metas a trazos</translation>
    </message>
    <message>
      <source>The break is due at</source>
      <translation>Hora prevista de la pausa</translation>
    </message>
    <message>
      <source>The break of {minutes:g} min at {time} lies outside its tour ({hours}). Move it.</source>
      <translation>La pausa de {minutes:g} min a las {time} queda fuera de su turno ({hours}). Muévala.</translation>
    </message>
    <message>
      <source>The break of {unit} lies outside its tour. Move it.</source>
      <translation>La pausa de {unit} queda fuera de su turno. Muévala.</translation>
    </message>
    <message>
      <source>The calculation did not settle, so these figures are rough.</source>
      <translation>El cálculo no se estabilizó; estas cifras son imprecisas.</translation>
    </message>
    <message>
      <source>The call log belongs to other streets. Import the calls again.</source>
      <translation>El registro de llamadas es de otras calles. Importe las llamadas de nuevo.</translation>
    </message>
    <message>
      <source>The call log does not span this shift's hours. Enter its calls per hour.</source>
      <translation>El registro no abarca el horario de este turno. Indique sus llamadas por hora.</translation>
    </message>
    <message>
      <source>The call log has no times of day, so it cannot tell the shifts apart.</source>
      <translation>El registro no tiene horas, así que no distingue los turnos.</translation>
    </message>
    <message>
      <source>The call log is damaged. Import the calls again.</source>
      <translation>El registro de llamadas está dañado. Importe las llamadas de nuevo.</translation>
    </message>
    <message>
      <source>The call log is too thin for this many units, so the figures may flatter the plan. Calls with a place: {calls:,}, where {needed:,} are needed. Import a longer log.</source>
      <translation>El registro de llamadas es demasiado escaso para tantas unidades, y las cifras pueden hacer que el plan parezca mejor de lo que es. Llamadas con lugar: {calls:,}, cuando se necesitan {needed:,}. Importe un registro más largo.</translation>
    </message>
    <message>
      <source>The call log says where calls arise. --demand-areas only stands in for it.</source>
      <translation>El registro de llamadas dice dónde surgen. --demand-areas solo sirve a falta de él.</translation>
    </message>
    <message>
      <source>The call signs in the log show these tours. OK puts the ticked ones in place of yours. A log shows no breaks: add those afterwards.</source>
      <translation>Los indicativos del registro muestran estos turnos. Al aceptar, los marcados sustituyen a los suyos. El registro no muestra pausas: añádalas después.</translation>
    </message>
    <message>
      <source>The calls are dated by “{heading}”. Its heading does not say what time that is, so check that it is when they came.</source>
      <translation>Las llamadas se fechan por “{heading}”. Su encabezado no dice qué hora es esa; compruebe que sea la de entrada de las llamadas.</translation>
    </message>
    <message>
      <source>The calls are forgotten. The call rate, time on scene and priorities stay as set.</source>
      <translation>Se olvidaron las llamadas. La tasa, el tiempo en el lugar y las prioridades quedan igual.</translation>
    </message>
    <message>
      <source>The calls are made up, and are no real station's.</source>
      <translation>Las llamadas son ficticias, y no de una comisaría real.</translation>
    </message>
    <message>
      <source>The calls cannot be read yet.</source>
      <translation>Aún no se pueden leer las llamadas.</translation>
    </message>
    <message>
      <source>The calls have changed. Fit the model to the new weeks, optimise again, and check how many units they need.</source>
      <translation>Las llamadas han cambiado. Ajuste el modelo a las nuevas semanas, optimice de nuevo y revise cuántas unidades requieren.</translation>
    </message>
    <message>
      <source>The calls of each hour come from a table of rates.</source>
      <translation>Las llamadas de cada hora provienen de una tabla de tasas.</translation>
    </message>
    <message>
      <source>The calls of each hour come from the call log.</source>
      <translation>Las llamadas de cada hora provienen del registro de llamadas.</translation>
    </message>
    <message>
      <source>The calls of each hour follow a typical week. That is an assumption: import a call log to use the station's own.</source>
      <translation>Las llamadas de cada hora siguen una semana típica. Es un supuesto: importe un registro de llamadas para usar las de la propia comisaría.</translation>
    </message>
    <message>
      <source>The calls of “{event}” are outside the area, and left out.</source>
      <translation>Las llamadas de “{event}” están fuera del área, y se omiten.</translation>
    </message>
    <message>
      <source>The calls were timed by “{used}”, but “{other}” is over an hour earlier in {share:.0%} of the rows.</source>
      <translation>La hora de las llamadas se tomó de “{used}”, pero “{other}” es más de una hora anterior en el {share:.0%} de las filas.</translation>
    </message>
    <message>
      <source>The calls were timed by “{used}”, whose heading does not say what time that is. “{close}” typically follows it by {minutes:,.0f} min.</source>
      <translation>La hora de las llamadas se tomó de “{used}”, cuyo encabezado no dice qué hora es esa. “{close}” suele venir {minutes:,.0f} min después.</translation>
    </message>
    <message>
      <source>The ceiling on time spent on calls</source>
      <translation>El tope de tiempo en llamadas</translation>
    </message>
    <message>
      <source>The chief: two pages</source>
      <translation>El jefe: dos páginas</translation>
    </message>
    <message>
      <source>The column “{heading}” is missing from {names}, and was taken as blank there.</source>
      <translation>La columna “{heading}” falta en {names}, y allí se tomó como vacía.</translation>
    </message>
    <message>
      <source>The column “{heading}” suggests that other agencies' calls are mixed in. Filter on it to leave them out.</source>
      <translation>La columna “{heading}” sugiere que hay llamadas de otros organismos mezcladas. Filtre por ella para dejarlas fuera.</translation>
    </message>
    <message>
      <source>The column “{name}” was not used, as its values were not understood: {values}.</source>
      <translation>La columna “{name}” no se usó, porque no se entendieron sus valores: {values}.</translation>
    </message>
    <message>
      <source>The coordinate system is said to be in metres or feet, but the numbers can only be degrees, and were read as such.</source>
      <translation>El sistema de coordenadas indicado está en metros o pies, pero los números solo pueden ser grados, y se leyeron así.</translation>
    </message>
    <message>
      <source>The coordinates fit the town as {crs}, and were read so.</source>
      <translation>Las coordenadas coinciden con la ciudad en {crs}, y así se leyeron.</translation>
    </message>
    <message>
      <source>The corner number of {unit}</source>
      <translation>El número de esquina de {unit}</translation>
    </message>
    <message>
      <source>The crew of {type}</source>
      <translation>El número de agentes por unidad de {type}</translation>
    </message>
    <message>
      <source>The date “{date}” could be day first or month first, and nothing in the file settles it. Say which (--day-first or --month-first).</source>
      <translation>La fecha “{date}” puede llevar primero el día o el mes, y nada en el archivo lo aclara. Indique cuál (--day-first o --month-first).</translation>
    </message>
    <message>
      <source>The dates were read with the year first, as 25-03-18 for 18 March 2025.</source>
      <translation>Las fechas se leyeron con el año primero, como 25-03-18 para el 18 de marzo de 2025.</translation>
    </message>
    <message>
      <source>The day (31/12)</source>
      <translation>El día (31/12)</translation>
    </message>
    <message>
      <source>The day's curves show here once the week is worked out.</source>
      <translation>Las curvas del día aparecen aquí una vez calculada la semana.</translation>
    </message>
    <message>
      <source>The days in a cycle</source>
      <translation>El número de días del ciclo</translation>
    </message>
    <message>
      <source>The delays, backups and other duties are assumptions that no log has checked.</source>
      <translation>Las demoras, los apoyos y las otras tareas son supuestos que ningún registro ha comprobado.</translation>
    </message>
    <message>
      <source>The delays, backups and other duties were fitted to the station's log, and have been changed since.</source>
      <translation>Las demoras, los apoyos y las otras tareas se ajustaron al registro de la comisaría, y se cambiaron después.</translation>
    </message>
    <message>
      <source>The delays, backups and other duties were fitted to the station's log.</source>
      <translation>Las demoras, los apoyos y las otras tareas se ajustaron al registro de la comisaría.</translation>
    </message>
    <message>
      <source>The distance to a corner (metres)</source>
      <translation>La distancia a una esquina (metros)</translation>
    </message>
    <message>
      <source>The download is incomplete, so streets are missing. The server said: “{remark}” Download it again, with a longer timeout or a smaller area.</source>
      <translation>La descarga está incompleta, así que faltan calles. El servidor dijo: “{remark}” Descárguela de nuevo, con más tiempo de espera o un área menor.</translation>
    </message>
    <message>
      <source>The duties given are kept as the project's tours, and their posts as today's.</source>
      <translation>El cuadro de servicio indicado se conserva como los turnos del proyecto, y sus puestos como los actuales.</translation>
    </message>
    <message>
      <source>The duties were not worked as adopted, so the plan has not had its test. Ask why. Then return to it, or adopt what can really be worked.</source>
      <translation>El cuadro de servicio no se cumplió como se adoptó, así que el plan no se ha puesto a prueba. Pregunte por qué. Luego vuelva a él, o adopte lo que de verdad se pueda cumplir.</translation>
    </message>
    <message>
      <source>The duty table…</source>
      <translation>El cuadro de servicio…</translation>
    </message>
    <message>
      <source>The effort</source>
      <translation>El esfuerzo</translation>
    </message>
    <message>
      <source>The exact model takes up to {most} units, and here are {units}. Use the simulation (--method simulation).</source>
      <translation>El modelo exacto admite hasta {most} unidades, y aquí hay {units}. Use la simulación (--method simulation).</translation>
    </message>
    <message>
      <source>The fewest found to be as quick as today: {units}.</source>
      <translation>El mínimo encontrado para responder tan rápido como hoy: {units}.</translation>
    </message>
    <message>
      <source>The fewest found to meet the targets: {units}.</source>
      <translation>El mínimo encontrado que cumple las metas: {units}.</translation>
    </message>
    <message>
      <source>The fewest units on duty</source>
      <translation>El mínimo de unidades de servicio</translation>
    </message>
    <message>
      <source>The file</source>
      <translation>El archivo</translation>
    </message>
    <message>
      <source>The file has {n:,} areas. Tick those that your station answers for.</source>
      <translation>El archivo tiene {n:,} áreas. Marque las que están a cargo de su comisaría.</translation>
    </message>
    <message>
      <source>The file lacks {n} point that a street passes through. The street is cut there.</source>
      <translation>Falta en el archivo {n} punto por el que pasa una calle. La calle se corta allí.</translation>
    </message>
    <message>
      <source>The file lacks {n} points that streets pass through. The streets are cut there.</source>
      <translation>Faltan en el archivo {n} puntos por los que pasan calles. Las calles se cortan allí.</translation>
    </message>
    <message>
      <source>The file names no coordinate system. It was read as degrees.</source>
      <translation>El archivo no indica sistema de coordenadas. Se leyó en grados.</translation>
    </message>
    <message>
      <source>The files were read with nothing repaired, assumed or left out.</source>
      <translation>Los archivos se leyeron sin reparar, suponer ni omitir nada.</translation>
    </message>
    <message>
      <source>The filter on “{heading}” is not kept for the next export, as that column may hold private text.</source>
      <translation>El filtro de “{heading}” no se conserva para la próxima exportación, pues esa columna puede contener texto privado.</translation>
    </message>
    <message>
      <source>The first day on which it is worked</source>
      <translation>Primer día en vigor</translation>
    </message>
    <message>
      <source>The first step follows from the roster, a pin, a beat or a rule, and cannot be left out.</source>
      <translation>El primer paso se debe a la dotación, una unidad fijada, un sector o una regla, y no se puede omitir.</translation>
    </message>
    <message>
      <source>The first time on a computer, this takes a little longer.</source>
      <translation>La primera vez en un equipo, esto tarda un poco más.</translation>
    </message>
    <message>
      <source>The first {n} steps follow from the roster, pins, beats or rules, and cannot be left out.</source>
      <translation>Los primeros {n} pasos se deben a la dotación, unidades fijadas, sectores o reglas, y no se pueden omitir.</translation>
    </message>
    <message>
      <source>The fit goes by the log's calls per hour. The project keeps its table of them.</source>
      <translation>El ajuste usa las llamadas por hora del registro. El proyecto conserva su tabla de tasas.</translation>
    </message>
    <message>
      <source>The folder “{folder}” has no {stem}.csv. It needs both nodes.csv and edges.csv.</source>
      <translation>La carpeta “{folder}” no tiene {stem}.csv. Hacen falta nodes.csv y edges.csv.</translation>
    </message>
    <message>
      <source>The forecast came from a fit, with real delays. The project's other figures are best cases, and so are quicker until you fit the model to the log.</source>
      <translation>El pronóstico salió de un ajuste, con demoras reales. Las demás cifras del proyecto son las del mejor caso y, por tanto, más rápidas, hasta que ajuste el modelo al registro.</translation>
    </message>
    <message>
      <source>The forecast came from settings that were not fitted to a log.</source>
      <translation>El pronóstico salió de valores que no se ajustaron a un registro.</translation>
    </message>
    <message>
      <source>The full study lists them all. The first {n} are:</source>
      <translation>El estudio completo los enumera todos. Los {n} primeros son:</translation>
    </message>
    <message>
      <source>The graph does not name its coordinate system. Give one, as in crs='EPSG:31983'.</source>
      <translation>El grafo no indica su sistema de coordenadas. Indique uno, como en crs='EPSG:31983'.</translation>
    </message>
    <message>
      <source>The greatest risk is “{case}”: calls reached within {minutes:g} min fall from {before} to {after}.</source>
      <translation>El mayor riesgo es “{case}”: las llamadas alcanzadas en {minutes:g} min bajan de {before} a {after}.</translation>
    </message>
    <message>
      <source>The greatest risk is “{case}”: mean response rises from {before} to {after}.</source>
      <translation>El mayor riesgo es “{case}”: la respuesta media sube de {before} a {after}.</translation>
    </message>
    <message>
      <source>The greatest risk is “{case}”: some calls get no unit.</source>
      <translation>El mayor riesgo es “{case}”: algunas llamadas quedan sin unidad.</translation>
    </message>
    <message>
      <source>The greatest risk is “{case}”: the queue grows without end.</source>
      <translation>El mayor riesgo es “{case}”: la cola crece sin fin.</translation>
    </message>
    <message>
      <source>The hardest day: {day}</source>
      <translation>El día más difícil: {day}</translation>
    </message>
    <message>
      <source>The hot spots take up at most this share of the length of the streets.</source>
      <translation>Los puntos calientes ocupan como máximo esta parte de la longitud de las calles.</translation>
    </message>
    <message>
      <source>The hour at which a tour begins</source>
      <translation>La hora de inicio del turno</translation>
    </message>
    <message>
      <source>The least that meets the targets</source>
      <translation>Lo mínimo que cumple las metas</translation>
    </message>
    <message>
      <source>The length of a tour (hours)</source>
      <translation>La duración del turno (horas)</translation>
    </message>
    <message>
      <source>The length of the break</source>
      <translation>La duración de la pausa</translation>
    </message>
    <message>
      <source>The lengths add up to {given:.0f} m, but the nodes’ places suggest {measured:.0f} m. The lengths were used as given: check that they are in metres.</source>
      <translation>Las longitudes suman {given:.0f} m, pero las posiciones de los nodos sugieren {measured:.0f} m. Se usaron tal cual: revise que estén en metros.</translation>
    </message>
    <message>
      <source>The lengths fit the nodes’ places only as {unit}, and were read so.</source>
      <translation>Las longitudes solo concuerdan con las posiciones de los nodos en {unit}, y así se leyeron.</translation>
    </message>
    <message>
      <source>The line marks the usual guide of 60%.</source>
      <translation>La línea marca la referencia habitual del 60%.</translation>
    </message>
    <message>
      <source>The log already runs to {last}. If the fit has seen those calls, a review of them flatters the forecast.</source>
      <translation>El registro ya llega hasta el {last}. Si el ajuste usó esas llamadas, una evaluación con ellas favorece al pronóstico.</translation>
    </message>
    <message>
      <source>The log cannot tell these, so they stay as set, and neither the fit nor its test allows for them: {settings}.</source>
      <translation>El registro no revela estos valores, así que quedan como están, y ni el ajuste ni su prueba los tienen en cuenta: {settings}.</translation>
    </message>
    <message>
      <source>The log covers only {hours:.0f} h. Other days of the week may be busier or quieter.</source>
      <translation>El registro cubre solo {hours:.0f} h. Otros días de la semana pueden tener más o menos llamadas.</translation>
    </message>
    <message>
      <source>The log does not list each unit sent, so backups are not fitted.</source>
      <translation>El registro no indica cada unidad enviada, así que los apoyos no se ajustan.</translation>
    </message>
    <message>
      <source>The log gives months but no days, so its hours of the day are not used.</source>
      <translation>El registro da meses pero no días, así que no se usan sus horas del día.</translation>
    </message>
    <message>
      <source>The log gives {mean:.1f} min, over {n:,} calls.</source>
      <translation>El registro da {mean:.1f} min, en {n:,} llamadas.</translation>
    </message>
    <message>
      <source>The log gives {rate:.2f}.</source>
      <translation>El registro da {rate:.2f}.</translation>
    </message>
    <message>
      <source>The log has no call signs, so it shows no tours.</source>
      <translation>El registro no tiene indicativos, así que no muestra turnos.</translation>
    </message>
    <message>
      <source>The log has no dates, so the call rate is not taken from it.</source>
      <translation>El registro no tiene fechas; la tasa de llamadas no se toma de él.</translation>
    </message>
    <message>
      <source>The log has no incident numbers, so rows with one time and place are one call.</source>
      <translation>El registro no tiene números de incidente, así que las filas con la misma hora y el mismo lugar son una sola llamada.</translation>
    </message>
    <message>
      <source>The log has no priorities, or over {most}, so their mix is not taken from it.</source>
      <translation>El registro no tiene prioridades, o tiene más de {most}; su reparto no se toma de él.</translation>
    </message>
    <message>
      <source>The log has no times of day, so every shift has the same hot spots.</source>
      <translation>El registro no tiene horas, así que todos los turnos tienen los mismos puntos calientes.</translation>
    </message>
    <message>
      <source>The log has too few arrival times to test the fit.</source>
      <translation>El registro tiene muy pocas horas de llegada para probar el ajuste.</translation>
    </message>
    <message>
      <source>The log has too few dispatch times, so handling is not fitted.</source>
      <translation>El registro tiene muy pocas horas de despacho, así que la gestión no se ajusta.</translation>
    </message>
    <message>
      <source>The log has too few times on scene, or none, so that time is not taken from it.</source>
      <translation>El registro tiene pocos tiempos en el lugar, o ninguno; ese tiempo no se toma de él.</translation>
    </message>
    <message>
      <source>The log has too few times on scene, so they are not fitted.</source>
      <translation>El registro tiene muy pocos tiempos en el lugar, así que no se ajustan.</translation>
    </message>
    <message>
      <source>The log has too few travel times, so they are not fitted.</source>
      <translation>El registro tiene muy pocos tiempos de traslado, así que no se ajustan.</translation>
    </message>
    <message>
      <source>The log has {calls:,} calls from {first} to {last}.</source>
      <translation>El registro tiene {calls:,} llamadas del {first} al {last}.</translation>
    </message>
    <message>
      <source>The log has {n:,} gaps without calls, of {days:,.0f} days in all. That time is left out of the call rate.</source>
      <translation>El registro tiene {n:,} lagunas sin llamadas, de {days:,.0f} días en total. Ese tiempo queda fuera de la tasa.</translation>
    </message>
    <message>
      <source>The log has {n} gap without calls, of {days:,.0f} days. That time is left out of the call rate.</source>
      <translation>El registro tiene {n} laguna sin llamadas, de {days:,.0f} días. Ese tiempo queda fuera de la tasa.</translation>
    </message>
    <message>
      <source>The log holds more work than {n} units could do. Check the roster.</source>
      <translation>El registro contiene más trabajo del que podrían hacer {n} unidades. Revise la dotación.</translation>
    </message>
    <message>
      <source>The log is modelled under the duties in force from {day}, and not under the present tours.</source>
      <translation>El registro se modela con el cuadro de servicio vigente desde el {day}, y no con los turnos actuales.</translation>
    </message>
    <message>
      <source>The log is modelled under today's posts, and not under the present plan.</source>
      <translation>El registro se modela con los puestos actuales, y no con el plan en edición.</translation>
    </message>
    <message>
      <source>The log is quietest at about {hour}:00, so its times were taken as UTC and moved to {zone}.</source>
      <translation>El registro es más tranquilo hacia las {hour}:00, así que sus horas se tomaron como UTC y se convirtieron a {zone}.</translation>
    </message>
    <message>
      <source>The log is quietest at about {hour}:00, where most are quietest before dawn. Check the column taken for the time of day.</source>
      <translation>El registro es más tranquilo hacia las {hour}:00, cuando la mayoría lo es de madrugada. Revise la columna usada para la hora del día.</translation>
    </message>
    <message>
      <source>The log is quietest at about {hour}:00. Moved from UTC to the time zone {zone}, it would be quietest before dawn, as most logs are.</source>
      <translation>El registro está más tranquilo hacia las {hour}:00. Pasado de UTC a la zona horaria {zone}, lo estaría de madrugada, como la mayoría de los registros.</translation>
    </message>
    <message>
      <source>The log is too short to show tours. Import some weeks of it.</source>
      <translation>El registro es demasiado corto para mostrar turnos. Importe varias semanas.</translation>
    </message>
    <message>
      <source>The log is too short, so the call rate is not taken from it.</source>
      <translation>El registro es demasiado corto; la tasa de llamadas no se toma de él.</translation>
    </message>
    <message>
      <source>The log lists no such call type: {types}.</source>
      <translation>El registro no tiene ese tipo de llamada: {types}.</translation>
    </message>
    <message>
      <source>The log runs from {first} to {last}, and has no calls under the duties adopted from {since}. Add a log from that day on. Until then, a fit can still compare the model with these calls, and a replay can run them through the new plan.</source>
      <translation>El registro va del {first} al {last}, y no tiene llamadas con el cuadro de servicio adoptado desde el {since}. Añada un registro de ese día en adelante. Mientras tanto, un ajuste aún puede comparar el modelo con estas llamadas, y una reproducción puede pasarlas por el nuevo plan.</translation>
    </message>
    <message>
      <source>The log shows no clear change from the {mean:.1f} min before.</source>
      <translation>El registro no muestra un cambio claro respecto a los {mean:.1f} min de antes.</translation>
    </message>
    <message>
      <source>The log shows no tours: its call signs are heard at all hours, with no regular handover. Enter the tours, or load a duty table.</source>
      <translation>El registro no muestra turnos: sus indicativos aparecen a todas horas, sin un relevo regular. Indique los turnos o cargue un cuadro de servicio.</translation>
    </message>
    <message>
      <source>The log shows too little of officers' own activity, so other duties are not fitted. Set them yourself.</source>
      <translation>El registro muestra muy poco de la actividad propia de los agentes, así que las otras tareas no se ajustan. Defínalas usted.</translation>
    </message>
    <message>
      <source>The log was written under the present tours</source>
      <translation>El registro se hizo con los turnos actuales</translation>
    </message>
    <message>
      <source>The log's call rate replaces the calls per hour that were set.</source>
      <translation>La tasa de llamadas del registro sustituye a las llamadas por hora definidas antes.</translation>
    </message>
    <message>
      <source>The log's call signs and their hours are still those of the earlier duties.</source>
      <translation>Los indicativos del registro y sus horarios siguen siendo los del cuadro de servicio anterior.</translation>
    </message>
    <message>
      <source>The log's call signs cannot be traced to the posts, so a unit away from its post reads as a slower trip, and a missing unit as slower handling or chance.</source>
      <translation>Los indicativos del registro no se pueden asociar a los puestos, así que una unidad fuera de su puesto aparece como un trayecto más lento, y una unidad ausente como una gestión más lenta o como azar.</translation>
    </message>
    <message>
      <source>The log's call signs show tours: {tours}. This fit knows no handover or break, and so takes their queues for call handling. For a closer one, fit with those tours or with a duty table.</source>
      <translation>Los indicativos del registro muestran turnos: {tours}. Este ajuste no conoce relevos ni pausas, así que toma las colas que causan por gestión de la llamada. Para un mejor ajuste, use esos turnos o un cuadro de servicio.</translation>
    </message>
    <message>
      <source>The log's call signs, or their hours, are not those that were adopted.</source>
      <translation>Los indicativos del registro, o sus horarios, no son los que se adoptaron.</translation>
    </message>
    <message>
      <source>The log's calls in each hour replace the typical shape of the week.</source>
      <translation>Las llamadas de cada hora en el registro sustituyen al perfil típico de la semana.</translation>
    </message>
    <message>
      <source>The log's times on scene replace the mean and the spread that were set.</source>
      <translation>Los tiempos en el lugar del registro sustituyen a la media y la variación definidas antes.</translation>
    </message>
    <message>
      <source>The log's trips cannot be traced to today's posts by call sign, so it cannot tell the roster, the speeds or a reserve. Units go at their usual speeds, and the start delay takes up the rest of the logged travel time.</source>
      <translation>Los trayectos del registro no se pueden asociar a los puestos actuales por indicativo, así que no revela la dotación, las velocidades ni la reserva. Las unidades van a su velocidad habitual, y la demora de salida absorbe el resto del tiempo de traslado registrado.</translation>
    </message>
    <message>
      <source>The log's values replace these earlier ones: {settings}.</source>
      <translation>Los valores del registro sustituyen a estos anteriores: {settings}.</translation>
    </message>
    <message>
      <source>The logged calls of {shift}, under this plan</source>
      <translation>Las llamadas registradas de {shift}, con este plan</translation>
    </message>
    <message>
      <source>The loss of any of {n} other units did less harm in a quick estimate, and was not checked.</source>
      <translation>La pérdida de cualquiera de otras {n} unidades perjudicó menos en una estimación rápida, y no se verificó.</translation>
    </message>
    <message>
      <source>The loss of {n} other unit did less harm in a quick estimate, and was not checked.</source>
      <translation>La pérdida de {n} unidad más perjudicó menos en una estimación rápida, y no se verificó.</translation>
    </message>
    <message>
      <source>The lower count takes these off duty: {units}. That changes the standing plan. To say who is absent for one shift, keep the count and use the roll call (--absent).</source>
      <translation>El número menor retira estas del servicio: {units}. Eso cambia el plan permanente. Para indicar quién falta en un solo turno, mantenga el número y use la lista de asistencia (--absent).</translation>
    </message>
    <message>
      <source>The map has no posts. Optimise, or put a kept plan on the map.</source>
      <translation>El mapa no tiene puestos. Optimice, o ponga en el mapa un plan conservado.</translation>
    </message>
    <message>
      <source>The map marks {n:,} more.</source>
      <translation>El mapa marca {n:,} más.</translation>
    </message>
    <message>
      <source>The map marks {n} more.</source>
      <translation>El mapa marca {n} más.</translation>
    </message>
    <message>
      <source>The map shows a quick plan, as chasing the targets would only slow it.</source>
      <translation>El mapa muestra un plan rápido, pues perseguir las metas solo lo haría más lento.</translation>
    </message>
    <message>
      <source>The map shows the plan that came closest.</source>
      <translation>El mapa muestra el plan que más se acerca.</translation>
    </message>
    <message>
      <source>The map shows {n} more move.</source>
      <translation>El mapa muestra {n} movimiento más.</translation>
    </message>
    <message>
      <source>The map shows {n} more.</source>
      <translation>El mapa muestra {n} más.</translation>
    </message>
    <message>
      <source>The map, as a picture</source>
      <translation>El mapa, como imagen</translation>
    </message>
    <message>
      <source>The margin is wide, because the log is short or the model does not match its latest calls. A fit to more or newer weeks would narrow it.</source>
      <translation>El margen es amplio, porque el registro es corto o el modelo no coincide con sus últimas llamadas. Un ajuste a más semanas, o a semanas más recientes, lo reduciría.</translation>
    </message>
    <message>
      <source>The marks go with your next change.</source>
      <translation>Las marcas desaparecen con el próximo cambio.</translation>
    </message>
    <message>
      <source>The mean for each further unit. 0 takes that of the first.</source>
      <translation>La media de cada unidad adicional. 0 usa la de la primera.</translation>
    </message>
    <message>
      <source>The mean for the first unit sent. 0 takes the mean of all calls.</source>
      <translation>La media de la primera unidad enviada. 0 usa la media de todas las llamadas.</translation>
    </message>
    <message>
      <source>The mean number of calls in the area of responsibility. (λ)</source>
      <translation>El número medio de llamadas en el área de responsabilidad. (λ)</translation>
    </message>
    <message>
      <source>The mean response is {new:.2f} min, against {old:.2f} for today's {n} unit.</source>
      <translation>La respuesta media es de {new:.2f} min, frente a {old:.2f} con {n} unidad hoy.</translation>
    </message>
    <message>
      <source>The mean response is {new:.2f} min, against {old:.2f} for today's {n} units.</source>
      <translation>La respuesta media es de {new:.2f} min, frente a {old:.2f} con las {n} unidades actuales.</translation>
    </message>
    <message>
      <source>The mean time for which another duty takes a unit away.</source>
      <translation>El tiempo medio durante el que otra tarea aparta a una unidad.</translation>
    </message>
    <message>
      <source>The mean time from the call until it is ready for dispatch.</source>
      <translation>El tiempo medio desde la llamada hasta que está lista para el despacho.</translation>
    </message>
    <message>
      <source>The mean time that a unit spends at a call, after it has arrived.</source>
      <translation>El tiempo medio que una unidad pasa en una llamada, después de llegar.</translation>
    </message>
    <message>
      <source>The model is not fitted to a call log, so its times are only as typed.</source>
      <translation>El modelo no está ajustado a un registro de llamadas, así que sus tiempos son solo los que se escribieron.</translation>
    </message>
    <message>
      <source>The model is not fitted to the log. Fit it before you act on these times.</source>
      <translation>El modelo no está ajustado al registro. Ajústelo antes de actuar según estos tiempos.</translation>
    </message>
    <message>
      <source>The model is that of Mendes and dos Santos (2016).</source>
      <translation>El modelo es el de Mendes y dos Santos (2016).</translation>
    </message>
    <message>
      <source>The model's response times are within {share:.0%} of the log's.</source>
      <translation>Los tiempos de respuesta del modelo difieren como mucho un {share:.0%} de los del registro.</translation>
    </message>
    <message>
      <source>The month (12/31)</source>
      <translation>El mes (12/31)</translation>
    </message>
    <message>
      <source>The most uneven beat goes from {before:.0%} to {after:.0%} off an equal share.</source>
      <translation>El desvío del sector más desigual respecto a una parte igual pasa del {before:.0%} al {after:.0%}.</translation>
    </message>
    <message>
      <source>The nearest free unit</source>
      <translation>La unidad libre más cercana</translation>
    </message>
    <message>
      <source>The new beats apply from the first step. The report says if they are worth it.</source>
      <translation>Los nuevos sectores rigen desde el primer paso. El informe dice si valen la pena.</translation>
    </message>
    <message>
      <source>The new calls have no arrival times, so their response cannot be compared with the forecast. Export them with that column. The calls per hour can still be compared: {logged:.1f}, against {assumed:.1f} in the forecast.</source>
      <translation>Las nuevas llamadas no tienen horas de llegada, así que su respuesta no se puede comparar con el pronóstico. Expórtelas con esa columna. Aún se pueden comparar las llamadas por hora: {logged:.1f}, frente a {assumed:.1f} en el pronóstico.</translation>
    </message>
    <message>
      <source>The nodes’ x and y look like longitude and latitude, and were read as such.</source>
      <translation>La x y la y de los nodos parecen longitud y latitud, y así se leyeron.</translation>
    </message>
    <message>
      <source>The number of priorities</source>
      <translation>El número de prioridades</translation>
    </message>
    <message>
      <source>The number of start times</source>
      <translation>El número de horas de inicio</translation>
    </message>
    <message>
      <source>The number of steps</source>
      <translation>El número de pasos</translation>
    </message>
    <message>
      <source>The number of units available</source>
      <translation>El número de unidades disponibles</translation>
    </message>
    <message>
      <source>The number of units in a plan</source>
      <translation>El número de unidades de un plan</translation>
    </message>
    <message>
      <source>The number of units on duty</source>
      <translation>El número de unidades de servicio</translation>
    </message>
    <message>
      <source>The number of units that begin each tour, on each day.</source>
      <translation>El número de unidades que inician cada turno, en cada día.</translation>
    </message>
    <message>
      <source>The number of units to move</source>
      <translation>El número de unidades que se mueven</translation>
    </message>
    <message>
      <source>The number of {type} units</source>
      <translation>El número de unidades de tipo {type}</translation>
    </message>
    <message>
      <source>The number on duty falls to {units}, below the minimum of {limit}.</source>
      <translation>El número de unidades de servicio baja a {units}, por debajo del mínimo de {limit}.</translation>
    </message>
    <message>
      <source>The number on duty rises to {units}, above the {limit} available.</source>
      <translation>El número de unidades de servicio sube a {units}, por encima de las {limit} disponibles.</translation>
    </message>
    <message>
      <source>The other rows:</source>
      <translation>Las demás filas:</translation>
    </message>
    <message>
      <source>The other shifts' speed factors change in proportion to this one's.</source>
      <translation>Los factores de velocidad de los demás turnos cambian en la misma proporción que el de este.</translation>
    </message>
    <message>
      <source>The outskirts and motorways have no calls on record and no {limit:g} min target. Travel there averages {mean:.1f} min, and is {longest:.0f} min at worst ({place}).</source>
      <translation>Las afueras y las autopistas no tienen llamadas registradas ni meta de {limit:g} min. Llegar allí toma {mean:.1f} min en promedio, y {longest:.0f} min en el peor caso ({place}).</translation>
    </message>
    <message>
      <source>The outskirts and motorways have {share:.1%} of the calls and no {limit:g} min target. Travel there averages {mean:.1f} min, and is {longest:.0f} min at worst ({place}).</source>
      <translation>Las afueras y las autopistas tienen el {share:.1%} de las llamadas y no tienen meta de {limit:g} min. Llegar allí toma {mean:.1f} min en promedio, y {longest:.0f} min en el peor caso ({place}).</translation>
    </message>
    <message>
      <source>The outskirts and motorways have {share:.1%} of the calls. Travel there averages {mean:.1f} min, and is {longest:.0f} min at worst ({place}).</source>
      <translation>Las afueras y las autopistas tienen el {share:.1%} de las llamadas. El traslado hasta allí es de {mean:.1f} min en promedio, y de {longest:.0f} min en el peor caso ({place}).</translation>
    </message>
    <message>
      <source>The paper calls this closeness, at reliability β.</source>
      <translation>El artículo llama a esto cercanía, con fiabilidad β.</translation>
    </message>
    <message>
      <source>The paper calls this coverage (c), at reliability α.</source>
      <translation>El artículo llama a esto cobertura (c), con fiabilidad α.</translation>
    </message>
    <message>
      <source>The paper's model gains by abandoning streets: it covers no more than it must.</source>
      <translation>El modelo del artículo gana al abandonar calles: no cubre más de lo obligado.</translation>
    </message>
    <message>
      <source>The paper's objective</source>
      <translation>Objetivo del artículo</translation>
    </message>
    <message>
      <source>The paper's objective (m)</source>
      <translation>Objetivo del artículo (m)</translation>
    </message>
    <message>
      <source>The paper's objective counts covered corners only, and so gains by giving some up.</source>
      <translation>El objetivo del artículo cuenta solo las esquinas cubiertas, y por eso gana al abandonar algunas.</translation>
    </message>
    <message>
      <source>The paper's own search is there to compare with. The other finds better posts.</source>
      <translation>La búsqueda del artículo sirve para comparar. La otra encuentra mejores puestos.</translation>
    </message>
    <message>
      <source>The paper's search cannot keep units in their beats. Use the default search.</source>
      <translation>La búsqueda del artículo no puede mantener las unidades en sus sectores. Use la búsqueda predeterminada.</translation>
    </message>
    <message>
      <source>The paper's search cannot limit its moves. Use the default search.</source>
      <translation>La búsqueda del artículo no puede limitar sus movimientos. Use la predeterminada.</translation>
    </message>
    <message>
      <source>The paper's, random start</source>
      <translation>Del artículo, inicio aleatorio</translation>
    </message>
    <message>
      <source>The paper's, tabu start</source>
      <translation>Del artículo, inicio tabú</translation>
    </message>
    <message>
      <source>The plan has no units. Post at least one.</source>
      <translation>El plan no tiene unidades. Ubique al menos una.</translation>
    </message>
    <message>
      <source>The plan misses a target even as planned.</source>
      <translation>El plan incumple una meta incluso según lo previsto.</translation>
    </message>
    <message>
      <source>The plan's name:</source>
      <translation>Nombre del plan:</translation>
    </message>
    <message>
      <source>The plans differ in their units, so the change is not due to the posts alone.</source>
      <translation>Los planes difieren en sus unidades; el cambio no se debe solo a los puestos.</translation>
    </message>
    <message>
      <source>The point is more than {metres} m from every corner. Check that it is in this town, and that “lon” and “lat” are not swapped.</source>
      <translation>El punto está a más de {metres} m de toda esquina. Revise que esté en esta ciudad y que “lon” y “lat” no estén invertidas.</translation>
    </message>
    <message>
      <source>The post lies outside the beat: {beats}.</source>
      <translation>El puesto queda fuera del sector: {beats}.</translation>
    </message>
    <message>
      <source>The posts given are kept as today's, in place of the earlier ones.</source>
      <translation>Los puestos indicados se conservan como actuales, en lugar de los anteriores.</translation>
    </message>
    <message>
      <source>The posts given are kept as today's, to compare other plans with.</source>
      <translation>Los puestos indicados se conservan como actuales, para comparar con otros planes.</translation>
    </message>
    <message>
      <source>The priorities are taken from the log.</source>
      <translation>Las prioridades se toman del registro.</translation>
    </message>
    <message>
      <source>The priorities keep their own times on scene. A fit takes them from the log.</source>
      <translation>Las prioridades conservan sus propios tiempos en el lugar. Un ajuste los toma del registro.</translation>
    </message>
    <message>
      <source>The priorities {new} took over the rules of {old}, in that order.</source>
      <translation>Las prioridades {new} heredaron las reglas de {old}, en ese orden.</translation>
    </message>
    <message>
      <source>The project changed meanwhile, so nothing was done. Try again.</source>
      <translation>El proyecto cambió entretanto, así que no se hizo nada. Inténtelo de nuevo.</translation>
    </message>
    <message>
      <source>The project changed meanwhile. Press Design again.</source>
      <translation>El proyecto cambió mientras tanto. Pulse Diseñar de nuevo.</translation>
    </message>
    <message>
      <source>The project had no unit types, so it was given the usual three.</source>
      <translation>El proyecto no tenía tipos de unidad, así que recibió los tres habituales.</translation>
    </message>
    <message>
      <source>The project is saved with its standing plan, and without this roll call.</source>
      <translation>El proyecto se guarda con su plan permanente, y sin esta lista de asistencia.</translation>
    </message>
    <message>
      <source>The project now has {n:,} calls.</source>
      <translation>El proyecto tiene ahora {n:,} llamadas.</translation>
    </message>
    <message>
      <source>The project now has {n} call.</source>
      <translation>El proyecto tiene ahora {n} llamada.</translation>
    </message>
    <message>
      <source>The proposal</source>
      <translation>La propuesta</translation>
    </message>
    <message>
      <source>The proposal is slower than today: a mean response of {new}, against {old}.</source>
      <translation>La propuesta es más lenta que hoy: respuesta media de {new}, frente a {old}.</translation>
    </message>
    <message>
      <source>The proposal leans on more overtime: {new:.1f} min for each tour worked, against {old:.1f} today. That is not in its officers or its cost.</source>
      <translation>La propuesta depende de más horas extra: {new:.1f} min por turno trabajado, frente a {old:.1f} hoy. Eso no entra en el número de agentes ni en el costo.</translation>
    </message>
    <message>
      <source>The proposal takes as many officers as today.</source>
      <translation>La propuesta requiere tantos agentes como hoy.</translation>
    </message>
    <message>
      <source>The proposal takes {n:,} officers fewer than today.</source>
      <translation>La propuesta requiere {n:,} agentes menos que hoy.</translation>
    </message>
    <message>
      <source>The proposal takes {n:,} officers more than today.</source>
      <translation>La propuesta requiere {n:,} agentes más que hoy.</translation>
    </message>
    <message>
      <source>The proposal takes {n:,} officers.</source>
      <translation>La propuesta requiere {n:,} agentes.</translation>
    </message>
    <message>
      <source>The proposal takes {n} officer fewer than today.</source>
      <translation>La propuesta requiere {n} agente menos que hoy.</translation>
    </message>
    <message>
      <source>The proposal takes {n} officer more than today.</source>
      <translation>La propuesta requiere {n} agente más que hoy.</translation>
    </message>
    <message>
      <source>The proposal takes {n} officer.</source>
      <translation>La propuesta requiere {n} agente.</translation>
    </message>
    <message>
      <source>The proposal takes {officers:,} officers for {hours:,.0f} unit-hours a week. Mean response: {response}.</source>
      <translation>La propuesta requiere {officers:,} agentes para {hours:,.0f} horas-unidad por semana. Respuesta media: {response}.</translation>
    </message>
    <message>
      <source>The proposal's response comes from new posts as well as new hours.</source>
      <translation>La respuesta de la propuesta se debe a nuevos puestos, además de nuevos horarios.</translation>
    </message>
    <message>
      <source>The proposed tours</source>
      <translation>Los turnos propuestos</translation>
    </message>
    <message>
      <source>The question</source>
      <translation>La pregunta</translation>
    </message>
    <message>
      <source>The question has changed since. Work it out again.</source>
      <translation>La pregunta ha cambiado desde entonces. Calcule de nuevo.</translation>
    </message>
    <message>
      <source>The queue never clears, so every hour is a bad one.</source>
      <translation>La cola nunca se vacía, así que todas las horas son malas.</translation>
    </message>
    <message>
      <source>The queue never clears.</source>
      <translation>La cola nunca se vacía.</translation>
    </message>
    <message>
      <source>The queue now clears.</source>
      <translation>Ahora la cola se vacía.</translation>
    </message>
    <message>
      <source>The quiet end of a tour</source>
      <translation>El final reservado del turno</translation>
    </message>
    <message>
      <source>The quiet end of a tour (min)</source>
      <translation>El final reservado del turno (min)</translation>
    </message>
    <message>
      <source>The record</source>
      <translation>Historial</translation>
    </message>
    <message>
      <source>The record has other duties in force from {day}, and calls logged under them. Choose that day or a later one.</source>
      <translation>El historial tiene otro cuadro de servicio vigente desde el {day}, y llamadas registradas con él. Elija ese día o uno posterior.</translation>
    </message>
    <message>
      <source>The recorded times on scene</source>
      <translation>Los tiempos en el lugar registrados</translation>
    </message>
    <message>
      <source>The relief factor of {factor:.2f} is assumed, as the station's own hours of leave, sickness, training and court were not entered.</source>
      <translation>El factor de reemplazo de {factor:.2f} es un supuesto, pues no se indicaron las horas de vacaciones y permisos, licencia médica, formación y juzgados de la propia comisaría.</translation>
    </message>
    <message>
      <source>The report ends at page {last}. Choose other pages.</source>
      <translation>El informe termina en la página {last}. Elija otras páginas.</translation>
    </message>
    <message>
      <source>The report is saved as {path}.</source>
      <translation>El informe se guardó como {path}.</translation>
    </message>
    <message>
      <source>The report needs a font, and this computer has none. Install one, such as DejaVu Sans (on Debian or Ubuntu: fonts-dejavu-core).</source>
      <translation>El informe necesita una fuente, y este equipo no tiene ninguna. Instale una, como DejaVu Sans (en Debian o Ubuntu: fonts-dejavu-core).</translation>
    </message>
    <message>
      <source>The response target is missed</source>
      <translation>No se cumple la meta de respuesta</translation>
    </message>
    <message>
      <source>The response targets are not checked</source>
      <translation>Metas de respuesta sin verificar</translation>
    </message>
    <message>
      <source>The rota</source>
      <translation>La rotación</translation>
    </message>
    <message>
      <source>The rota comes when the search ends.</source>
      <translation>La rotación aparece cuando termine la búsqueda.</translation>
    </message>
    <message>
      <source>The rota for these tours takes {officers:,} officers, and only {allowed:,} were given. Ease the rota's rules, or search again with fewer.</source>
      <translation>La rotación de estos turnos requiere {officers:,} agentes, y solo se indicaron {allowed:,}. Flexibilice las reglas de la rotación, o busque de nuevo con menos.</translation>
    </message>
    <message>
      <source>The rota…</source>
      <translation>La rotación…</translation>
    </message>
    <message>
      <source>The rules are fitted to the calls of {shift}, and hold for every shift.</source>
      <translation>Las reglas se ajustan a las llamadas de {shift} y valen para todos los turnos.</translation>
    </message>
    <message>
      <source>The rules now differ from those that were fitted to the log.</source>
      <translation>Las reglas ahora difieren de las que se ajustaron al registro.</translation>
    </message>
    <message>
      <source>The rules that were fitted to the log are gone. The model is no longer fitted.</source>
      <translation>Se quitaron las reglas ajustadas al registro. El modelo ya no está ajustado.</translation>
    </message>
    <message>
      <source>The same as before this change.</source>
      <translation>Igual que antes de este cambio.</translation>
    </message>
    <message>
      <source>The same every day</source>
      <translation>Iguales todos los días</translation>
    </message>
    <message>
      <source>The same seed gives the same plan.</source>
      <translation>La misma semilla da el mismo plan.</translation>
    </message>
    <message>
      <source>The sample's call log is made up, as are its shifts, today's posts and their adoption. These are not real calls.</source>
      <translation>El registro de llamadas del ejemplo es ficticio, igual que sus turnos, los puestos actuales y su adopción. No son llamadas reales.</translation>
    </message>
    <message>
      <source>The sample's made-up record, today's posts, briefings and breaks left with its log.</source>
      <translation>El historial, los puestos actuales, los pases de lista y las pausas ficticios del ejemplo se fueron con su registro.</translation>
    </message>
    <message>
      <source>The saved project gives these figures again. The same seed gives the same posts, unless the search is stopped or timed.</source>
      <translation>El proyecto guardado reproduce estas cifras. La misma semilla da los mismos puestos, salvo que la búsqueda se detenga o tenga límite de tiempo.</translation>
    </message>
    <message>
      <source>The screen “{display}” cannot be opened. Start PatrolCube from your own desktop, or work without the window: patrolcube solve --report plan.pdf</source>
      <translation>No se puede abrir la pantalla “{display}”. Inicie PatrolCube desde su escritorio, o trabaje sin ventana: patrolcube solve --report plan.pdf</translation>
    </message>
    <message>
      <source>The search did not finish, so better tours may exist.</source>
      <translation>La búsqueda no terminó, así que puede haber turnos mejores.</translation>
    </message>
    <message>
      <source>The search was stopped early. A full one may find a plan.</source>
      <translation>La búsqueda se detuvo antes de tiempo. Una completa podría encontrar un plan.</translation>
    </message>
    <message>
      <source>The seed</source>
      <translation>La semilla</translation>
    </message>
    <message>
      <source>The share of calls that must come from well-covered streets. (Coverage, c)</source>
      <translation>La proporción de llamadas que debe venir de calles bien cubiertas. (Cobertura, c)</translation>
    </message>
    <message>
      <source>The share of calls that must have a unit there in that time.</source>
      <translation>La proporción de llamadas que debe tener una unidad en el lugar en ese tiempo.</translation>
    </message>
    <message>
      <source>The share of priority {name}</source>
      <translation>La proporción de la prioridad {name}</translation>
    </message>
    <message>
      <source>The shares add up to {total:g}%. Make them 100%.</source>
      <translation>Las proporciones suman {total:g}%. Haga que sumen 100%.</translation>
    </message>
    <message>
      <source>The shift {shift} does not begin on {day}. Choose another date or shift.</source>
      <translation>El turno {shift} no empieza el {day}. Elija otra fecha u otro turno.</translation>
    </message>
    <message>
      <source>The shift: wall map and unit sheets</source>
      <translation>El turno: mapa mural y hojas</translation>
    </message>
    <message>
      <source>The slowest places to reach: {places}.</source>
      <translation>Los lugares a los que más se tarda en llegar: {places}.</translation>
    </message>
    <message>
      <source>The smoothing distance (metres)</source>
      <translation>La distancia de suavizado (metros)</translation>
    </message>
    <message>
      <source>The smoothing must be “auto” or a distance in metres.</source>
      <translation>El suavizado debe ser “auto” o una distancia en metros.</translation>
    </message>
    <message>
      <source>The speed of {type} (km/h)</source>
      <translation>La velocidad de {type} (km/h)</translation>
    </message>
    <message>
      <source>The spread of the recorded times on scene is not used, as another is chosen.</source>
      <translation>No se usa la variación de los tiempos en el lugar registrados, pues se eligió otra.</translation>
    </message>
    <message>
      <source>The spread of time on scene is not lognormal.</source>
      <translation>La variación del tiempo en el lugar no es lognormal.</translation>
    </message>
    <message>
      <source>The standard deviation, as a share of the mean.</source>
      <translation>La desviación estándar, como proporción de la media.</translation>
    </message>
    <message>
      <source>The station's time zone</source>
      <translation>Zona horaria de la comisaría</translation>
    </message>
    <message>
      <source>The steps start from today's posts. Enter those first.</source>
      <translation>Los pasos parten de los puestos actuales. Indíquelos primero.</translation>
    </message>
    <message>
      <source>The steps start from today's posts. Give them with --today FILE.</source>
      <translation>Los pasos parten de los puestos actuales. Indíquelos con --today FILE.</translation>
    </message>
    <message>
      <source>The street file has no house numbers, so calls along long streets were not placed. Use one with address ranges, or export the log with coordinates.</source>
      <translation>El archivo de calles no tiene la numeración de las casas, así que las llamadas a lo largo de calles largas no se ubicaron. Use uno con rangos de numeración o exporte el registro con coordenadas.</translation>
    </message>
    <message>
      <source>The street file's columns</source>
      <translation>Columnas del archivo de calles</translation>
    </message>
    <message>
      <source>The street tables differ in size.</source>
      <translation>Las tablas de calles difieren en tamaño.</translation>
    </message>
    <message>
      <source>The streets have no known place on Earth, so areas cannot be laid over them. Draw the area on the map, or open the streets again and name their coordinate system.</source>
      <translation>Las calles no tienen posición conocida en la Tierra, así que no se pueden superponer áreas. Dibuje el área en el mapa, o abra de nuevo las calles indicando su sistema de coordenadas.</translation>
    </message>
    <message>
      <source>The streets have no place on Earth. Name their coordinate system with --crs.</source>
      <translation>Las calles no tienen posición en la Tierra. Indique su sistema de coordenadas con --crs.</translation>
    </message>
    <message>
      <source>The streets lie nowhere on Earth in that system.</source>
      <translation>En ese sistema, las calles no quedan en ningún lugar de la Tierra.</translation>
    </message>
    <message>
      <source>The table of hourly rates is scaled to the calls per hour that were set.</source>
      <translation>La tabla de tasas por hora se escala a las llamadas por hora definidas.</translation>
    </message>
    <message>
      <source>The table of hourly rates replaces the calls per hour that were set.</source>
      <translation>La tabla de tasas por hora sustituye a las llamadas por hora definidas antes.</translation>
    </message>
    <message>
      <source>The table of hourly rates says how many calls come, and the log only where and of what kind. Remove the hourly rates (--hourly-rates none) to go by the log.</source>
      <translation>La tabla de tasas por hora dice cuántas llamadas llegan, y el registro solo dónde y de qué tipo. Quite las tasas por hora (--hourly-rates none) para seguir el registro.</translation>
    </message>
    <message>
      <source>The target is {minutes:g} min.</source>
      <translation>La meta es {minutes:g} min.</translation>
    </message>
    <message>
      <source>The targets are impossible to meet. {proof}</source>
      <translation>Es imposible cumplir las metas. {proof}</translation>
    </message>
    <message>
      <source>The targets are met. Looking for a better plan…</source>
      <translation>Las metas se cumplen. Buscando un plan mejor…</translation>
    </message>
    <message>
      <source>The text of “{file}” was read as {encoding}. If accents look wrong, save it as UTF-8.</source>
      <translation>El texto de “{file}” se leyó como {encoding}. Si los acentos se ven mal, guárdelo como UTF-8.</translation>
    </message>
    <message>
      <source>The time from dispatch until the unit sets off.</source>
      <translation>El tiempo desde el despacho hasta que sale la unidad.</translation>
    </message>
    <message>
      <source>The time limit</source>
      <translation>El límite de tiempo</translation>
    </message>
    <message>
      <source>The time to search (seconds)</source>
      <translation>El tiempo de búsqueda (segundos)</translation>
    </message>
    <message>
      <source>The times are in UTC, and the streets have no place on Earth. Name the station's time zone (--time-zone), such as America/Sao_Paulo.</source>
      <translation>Las horas están en UTC y las calles no tienen posición en la Tierra. Indique la zona horaria local (--time-zone), como America/Sao_Paulo.</translation>
    </message>
    <message>
      <source>The times look like UTC, but as written they are quietest before dawn, so they were left so. To move them, name the station's time zone (--time-zone).</source>
      <translation>Las horas parecen UTC, pero tal como están escritas son más tranquilas de madrugada, así que se dejaron así. Para convertirlas, indique la zona horaria local (--time-zone).</translation>
    </message>
    <message>
      <source>The times were moved from UTC to the town's clock, taken to be that of {zone} (UTC{hours:+g}). If the station's time zone is another, name it (--time-zone).</source>
      <translation>Las horas se pasaron de UTC a la hora de la ciudad, tomada como la de {zone} (UTC{hours:+g}). Si la zona horaria de la comisaría es otra, indíquela (--time-zone).</translation>
    </message>
    <message>
      <source>The times were moved from UTC to {zone} (UTC{hours:+g}). That is only a guess: this computer's time zone does not fit the town, and there are others nearby, such as {others}.</source>
      <translation>Las horas se pasaron de UTC a {zone} (UTC{hours:+g}). Es solo una conjetura: la zona horaria de este equipo no corresponde a la ciudad, y hay otras cerca, como {others}.</translation>
    </message>
    <message>
      <source>The tours and posts are a guess from the log. Check them with “week --export”.</source>
      <translation>Los turnos y los puestos son una estimación a partir del registro. Revíselos con “week --export”.</translation>
    </message>
    <message>
      <source>The tours and posts as they stand become today's, and are recorded with their forecast. When the next log comes, add it on this page.</source>
      <translation>Los turnos y los puestos, tal como están, pasan a ser los actuales y se registran con su pronóstico. Cuando llegue el próximo registro, añádalo en esta página.</translation>
    </message>
    <message>
      <source>The town is near a border, so the unit of its speed limits is uncertain. They look like {unit}, and were read so. Correct that if it is wrong.</source>
      <translation>La ciudad está cerca de una frontera, así que la unidad de los límites de velocidad es incierta. Parecen estar en {unit}, y se leyeron así. Corríjalo si no es así.</translation>
    </message>
    <message>
      <source>The two coordinates fit the town only when swapped, and were read so.</source>
      <translation>Las dos coordenadas solo coinciden con la ciudad al invertirlas, y así se leyeron.</translation>
    </message>
    <message>
      <source>The typical shape of the week is an assumption. Your town's hours may differ.</source>
      <translation>El perfil típico de la semana es un supuesto. Los horarios de su ciudad pueden ser otros.</translation>
    </message>
    <message>
      <source>The unit picks one of them at random each time, so that it cannot be predicted.</source>
      <translation>La unidad elige una al azar cada vez, para no ser previsible.</translation>
    </message>
    <message>
      <source>The unit-hours a week</source>
      <translation>El total de horas-unidad por semana</translation>
    </message>
    <message>
      <source>The units cannot carry the load. Even if travel took no time, a unit would be free for only {free:g}% of calls, and the targets need {needed:g}%.</source>
      <translation>Las unidades no dan abasto. Aun sin tiempo de traslado, habría una unidad libre solo para el {free:g}% de las llamadas, y las metas exigen el {needed:g}%.</translation>
    </message>
    <message>
      <source>The units cannot carry the load. Even if travel took no time, the average unit would be busy {busy:g}% of the time, and the most allowed is {ceiling:g}%.</source>
      <translation>Las unidades no dan abasto. Aun sin tiempo de traslado, la unidad media estaría ocupada el {busy:g}% del tiempo, y el máximo permitido es el {ceiling:g}%.</translation>
    </message>
    <message>
      <source>The units take the names of their beats, in place of {signs}. Rename a unit to rename its beat.</source>
      <translation>Las unidades toman los nombres de sus sectores, en lugar de {signs}. Renombre una unidad para renombrar su sector.</translation>
    </message>
    <message>
      <source>The usual rule, that calls take at most {share:.0%} of the time on duty, gives {officers:,} officers. It goes by the week's average, and knows nothing of busy hours, travel or response.</source>
      <translation>La regla habitual, de que las llamadas ocupen como máximo el {share:.0%} del tiempo de servicio, da {officers:,} agentes. Se basa en el promedio de la semana, e ignora las horas de más actividad, el traslado y la respuesta.</translation>
    </message>
    <message>
      <source>The w&amp;eek</source>
      <translation>La se&amp;mana</translation>
    </message>
    <message>
      <source>The week by day and hour</source>
      <translation>La semana por día y hora</translation>
    </message>
    <message>
      <source>The week follows the typical shape, which is only assumed, and not the log's own hours. Remove the hourly rates (--hourly-rates none) to go by the log.</source>
      <translation>La semana sigue el perfil típico, que es solo un supuesto, y no las horas del registro. Quite las tasas por hora (--hourly-rates none) para seguir el registro.</translation>
    </message>
    <message>
      <source>The week has no calls. Set the calls per hour, or import a log.</source>
      <translation>La semana no tiene llamadas. Defina las llamadas por hora o importe un registro.</translation>
    </message>
    <message>
      <source>The week, hour by hour</source>
      <translation>La semana, hora por hora</translation>
    </message>
    <message>
      <source>The whole map is ours</source>
      <translation>Todo el mapa es nuestro</translation>
    </message>
    <message>
      <source>The whole plan</source>
      <translation>El plan completo</translation>
    </message>
    <message>
      <source>The whole week: tours, officers and cost</source>
      <translation>Toda la semana: turnos, agentes y costo</translation>
    </message>
    <message>
      <source>The worst stretches</source>
      <translation>Las peores franjas horarias</translation>
    </message>
    <message>
      <source>The worst stretches:</source>
      <translation>Las peores franjas horarias:</translation>
    </message>
    <message>
      <source>The worst-served streets</source>
      <translation>Las calles peor atendidas</translation>
    </message>
    <message>
      <source>The yearly cost of an officer of {type}</source>
      <translation>El costo anual de un agente de {type}</translation>
    </message>
    <message>
      <source>The zone “{zone}” alone has {share:.1%} of the calls, and a beat may have {most:.1%}. Split that zone, use fewer beats, or allow a wider balance.</source>
      <translation>La zona “{zone}” sola tiene el {share:.1%} de las llamadas, y un sector puede tener el {most:.1%}. Divida esa zona, use menos sectores o admita un desequilibrio mayor.</translation>
    </message>
    <message>
      <source>The zones have no column “{name}”. Use one of: {known}.</source>
      <translation>Las zonas no tienen la columna “{name}”. Use una de estas: {known}.</translation>
    </message>
    <message>
      <source>Theft</source>
      <translation>Hurto</translation>
    </message>
    <message>
      <source>Their mean response was {after:.1f} min, against a forecast of {forecast:.1f}.</source>
      <translation>Su respuesta media fue de {after:.1f} min, frente a un pronóstico de {forecast:.1f}.</translation>
    </message>
    <message>
      <source>Their paper's objective, the expected distance travelled to covered corners, is {length} for this plan.</source>
      <translation>El objetivo de su artículo, la distancia esperada recorrida hasta las esquinas cubiertas, es de {length} en este plan.</translation>
    </message>
    <message>
      <source>There are fewer zones ({zones}) than units ({units}), and each unit needs a beat. Put fewer units on duty, or use smaller zones.</source>
      <translation>Hay menos zonas ({zones}) que unidades ({units}), y cada unidad necesita un sector. Ponga menos unidades de servicio o use zonas más pequeñas.</translation>
    </message>
    <message>
      <source>There are more cells than headings. Put quotes round cells with commas.</source>
      <translation>Hay más celdas que encabezados. Ponga entre comillas las celdas con comas.</translation>
    </message>
    <message>
      <source>There are no fixed beats, so the nearest free unit is sent first.</source>
      <translation>No hay sectores fijos, así que se envía primero la unidad libre más cercana.</translation>
    </message>
    <message>
      <source>There are no fixed beats.</source>
      <translation>No hay sectores fijos.</translation>
    </message>
    <message>
      <source>There are no fixed beats. Design them, or load today's, first.</source>
      <translation>No hay sectores fijos. Diséñelos, o cargue los de hoy, primero.</translation>
    </message>
    <message>
      <source>There are no logged calls to smooth. Import a call log first.</source>
      <translation>No hay llamadas registradas que suavizar. Importe un registro primero.</translation>
    </message>
    <message>
      <source>There are no posts to keep. Put units on the map first.</source>
      <translation>No hay puestos que conservar. Ponga unidades en el mapa primero.</translation>
    </message>
    <message>
      <source>There are no recorded times on scene. Load some first.</source>
      <translation>No hay tiempos en el lugar registrados. Cargue algunos primero.</translation>
    </message>
    <message>
      <source>There are no streets here that a car can both reach and leave. Export the town again, with its roads.</source>
      <translation>Aquí no hay calles a las que un vehículo pueda entrar y salir. Exporte la ciudad de nuevo, con sus vías.</translation>
    </message>
    <message>
      <source>There are too few dated calls to test them on later ones.</source>
      <translation>Hay muy pocas llamadas con fecha para probarlos con las posteriores.</translation>
    </message>
    <message>
      <source>There is already an event “{name}” on {day}. Choose another name or date.</source>
      <translation>Ya hay un evento “{name}” el {day}. Elija otro nombre u otra fecha.</translation>
    </message>
    <message>
      <source>There is no call log to read that way. Give one with --calls FILE.</source>
      <translation>No hay registro de llamadas que leer así. Indique uno con --calls ARCHIVO.</translation>
    </message>
    <message>
      <source>There is no column “{name}”. The columns are: {headings}.</source>
      <translation>No hay columna “{name}”. Las columnas son: {headings}.</translation>
    </message>
    <message>
      <source>There is no curve: the queue never clears, or the rules allow no change.</source>
      <translation>No hay curva: la cola nunca se vacía, o las reglas no permiten cambios.</translation>
    </message>
    <message>
      <source>There is no file “{path}”. Check its name and folder.</source>
      <translation>No existe el archivo “{path}”. Revise su nombre y carpeta.</translation>
    </message>
    <message>
      <source>There is no pattern “{name}”. Use one of: {known}.</source>
      <translation>No hay régimen “{name}”. Use uno de estos: {known}.</translation>
    </message>
    <message>
      <source>There is no plan to adopt. Optimise, or post some units, first.</source>
      <translation>No hay plan que adoptar. Optimice o ubique algunas unidades primero.</translation>
    </message>
    <message>
      <source>There is no plan to evaluate. Give one with --plan PLAN.csv.</source>
      <translation>No hay plan que evaluar. Indique uno con --plan PLAN.csv.</translation>
    </message>
    <message>
      <source>There is no plan to move to. Find posts first.</source>
      <translation>No hay un plan al que pasar. Busque los puestos primero.</translation>
    </message>
    <message>
      <source>There is no plan to move to. Give one with --plan PLAN.csv.</source>
      <translation>No hay un plan al que pasar. Indique uno con --plan PLAN.csv.</translation>
    </message>
    <message>
      <source>There is no plan to replay. Optimise, or post some units, first.</source>
      <translation>No hay plan que reproducir. Primero optimice o ubique algunas unidades.</translation>
    </message>
    <message>
      <source>There is no priority “{name}”. Give --called-out-by some of: {known}.</source>
      <translation>No hay prioridad “{name}”. En --called-out-by, use algunas de estas: {known}.</translation>
    </message>
    <message>
      <source>There is no priority “{name}”. Priorities: {known}.</source>
      <translation>No existe la prioridad “{name}”. Prioridades: {known}.</translation>
    </message>
    <message>
      <source>There is no reader “{name}”. Use one of: {known}.</source>
      <translation>No existe el lector “{name}”. Use uno de estos: {known}.</translation>
    </message>
    <message>
      <source>There is no remedy to offer.</source>
      <translation>No hay solución que ofrecer.</translation>
    </message>
    <message>
      <source>There is no response to compare yet</source>
      <translation>Aún no hay respuesta que comparar</translation>
    </message>
    <message>
      <source>There is no screen to open the window on. Start PatrolCube from a desktop, or work without the window: patrolcube solve --report plan.pdf</source>
      <translation>No hay pantalla donde abrir la ventana. Inicie PatrolCube desde un escritorio, o trabaje sin ventana: patrolcube solve --report plan.pdf</translation>
    </message>
    <message>
      <source>There is no shift “{name}”. Use one of: {known}.</source>
      <translation>No hay turno “{name}”. Use uno de estos: {known}.</translation>
    </message>
    <message>
      <source>There is no such event. The project has: {known}.</source>
      <translation>Ese evento no existe. El proyecto tiene: {known}.</translation>
    </message>
    <message>
      <source>There is no unit type “{name}”. Use one of: {known}.</source>
      <translation>No hay tipo de unidad “{name}”. Use uno de estos: {known}.</translation>
    </message>
    <message>
      <source>These allowed uses are not known, so their links were taken as open to cars: {values}.</source>
      <translation>Estos usos permitidos son desconocidos, así que sus tramos se consideraron abiertos a los autos: {values}.</translation>
    </message>
    <message>
      <source>These are routine</source>
      <translation>Estas son de rutina</translation>
    </message>
    <message>
      <source>These are the nearest beats found: within {worst:.1%} of an equal share.</source>
      <translation>Estos son los sectores que más se acercan: a no más de {worst:.1%} de una parte igual.</translation>
    </message>
    <message>
      <source>These are the proposed tours. Adjust them, and adopt them once they are agreed.</source>
      <translation>Estos son los turnos propuestos. Ajústelos, y adóptelos cuando estén acordados.</translation>
    </message>
    <message>
      <source>These are today's posts</source>
      <translation>Estos son los puestos actuales</translation>
    </message>
    <message>
      <source>These beats are in use, and are saved with the project. Optimise now finds each unit the best post within its beat.</source>
      <translation>Estos sectores están en uso y se guardan con el proyecto. Optimizar busca ahora el mejor puesto de cada unidad dentro de su sector.</translation>
    </message>
    <message>
      <source>These calls cannot be added, because the two logs do not both tell the time in the same detail. Replace the stored calls, or import both files together.</source>
      <translation>Estas llamadas no se pueden añadir, porque los dos registros no indican el tiempo con el mismo detalle. Reemplace las llamadas guardadas o importe ambos archivos juntos.</translation>
    </message>
    <message>
      <source>These calls need no smoothing.</source>
      <translation>Estas llamadas no necesitan suavizado.</translation>
    </message>
    <message>
      <source>These columns of “{file}” were not read: {unread}. If they give days, briefings or breaks, head them: {missing}.</source>
      <translation>No se leyeron estas columnas de “{file}”: {unread}. Si dan días, pases de lista o pausas, póngales los encabezados: {missing}.</translation>
    </message>
    <message>
      <source>These corners need not be reached within {minutes:g} min. Their calls are still answered, and count in every other figure.</source>
      <translation>Estas esquinas no necesitan alcanzarse en {minutes:g} min. Sus llamadas se siguen atendiendo y cuentan en todas las demás cifras.</translation>
    </message>
    <message>
      <source>These duties have no breaks, and a log shows none. If units take any, add them and fit again: the model is too hopeful in those hours.</source>
      <translation>Este cuadro de servicio no tiene pausas, y el registro no las muestra. Si las unidades las toman, añádalas y ajuste de nuevo: el modelo es demasiado optimista en esas horas.</translation>
    </message>
    <message>
      <source>These duties have nobody on duty when {share:.0%} of the log's units were sent. Give all the tours that were worked while the log was written.</source>
      <translation>Este cuadro no tiene a nadie de servicio a la hora del {share:.0%} de los envíos de unidades del registro. Indique todos los turnos trabajados en el periodo del registro.</translation>
    </message>
    <message>
      <source>These figures are best cases: one unit sets off at once from its post, and has no other duties.</source>
      <translation>Estas cifras son el mejor caso: una unidad sale de inmediato de su puesto y no tiene otras tareas.</translation>
    </message>
    <message>
      <source>These figures leave out briefings, breaks and overlapping tours. The week includes them.</source>
      <translation>Estas cifras no incluyen pases de lista, pausas ni turnos superpuestos. La semana los incluye.</translation>
    </message>
    <message>
      <source>These figures leave out briefings, breaks and the units of other shifts.</source>
      <translation>Estas cifras no incluyen pases de lista, pausas ni las unidades de otros turnos.</translation>
    </message>
    <message>
      <source>These figures leave out: {rules}.</source>
      <translation>Estas cifras no tienen en cuenta: {rules}.</translation>
    </message>
    <message>
      <source>These files are in different coordinate systems. Import them one at a time.</source>
      <translation>Estos archivos están en sistemas de coordenadas distintos. Impórtelos de uno en uno.</translation>
    </message>
    <message>
      <source>These may affect the figures</source>
      <translation>Estas pueden afectar las cifras</translation>
    </message>
    <message>
      <source>These must hold</source>
      <translation>Deben cumplirse</translation>
    </message>
    <message>
      <source>These new shifts take the same --units: {shifts}.</source>
      <translation>Estos turnos nuevos reciben el mismo --units: {shifts}.</translation>
    </message>
    <message>
      <source>These options change nothing in this run of “{command}”: {options}.</source>
      <translation>Estas opciones no cambian nada en esta ejecución de “{command}”: {options}.</translation>
    </message>
    <message>
      <source>These options reach only the shift “{shift}”: {options}. Choose it with --shift.</source>
      <translation>Estas opciones solo afectan al turno “{shift}”: {options}. Elíjalo con --shift.</translation>
    </message>
    <message>
      <source>These priorities are gone, and their rules too: {old}.</source>
      <translation>Se quitaron estas prioridades, con sus reglas: {old}.</translation>
    </message>
    <message>
      <source>These priorities are new, and start with no rules: {new}. Their figures are best cases until a fit, or “How we work”, gives them some.</source>
      <translation>Estas prioridades son nuevas y empiezan sin reglas: {new}. Sus cifras son el mejor caso hasta que reciban reglas de un ajuste o en “Cómo trabajamos”.</translation>
    </message>
    <message>
      <source>These priorities are not in the log, so they go, with their rules and targets: {names}.</source>
      <translation>Estas prioridades no están en el registro, así que se quitan, con sus reglas y metas: {names}.</translation>
    </message>
    <message>
      <source>These priorities call a unit out of a briefing or a break:</source>
      <translation>Estas prioridades sacan a una unidad del pase de lista o de una pausa:</translation>
    </message>
    <message>
      <source>These rounds add about {seconds} s to the mean response. The limit is {limit:.0f} s.</source>
      <translation>Estas rondas añaden unos {seconds} s a la respuesta media. El límite es {limit:.0f} s.</translation>
    </message>
    <message>
      <source>These rounds add nothing to the mean response.</source>
      <translation>Estas rondas no aumentan la respuesta media.</translation>
    </message>
    <message>
      <source>These settings are fitted to the whole log:</source>
      <translation>Estos valores están ajustados a todo el registro:</translation>
    </message>
    <message>
      <source>These shifts have no posts, and are left out: {names}.</source>
      <translation>Estos turnos no tienen puestos, y se omiten: {names}.</translation>
    </message>
    <message>
      <source>These shifts overlap, but this search posts each alone: {names}.</source>
      <translation>Estos turnos se superponen, pero esta búsqueda ubica cada uno por separado: {names}.</translation>
    </message>
    <message>
      <source>These shifts overlap, so they were posted together: {names}.</source>
      <translation>Estos turnos se superponen, así que se ubicaron en conjunto: {names}.</translation>
    </message>
    <message>
      <source>These steps lead to another plan. Work them out again.</source>
      <translation>Estos pasos llevan a otro plan. Calcúlelos de nuevo.</translation>
    </message>
    <message>
      <source>These streets have no known place on Earth, so “lon” and “lat” cannot be used. Give the table a column “corner”, or name the streets’ coordinate system.</source>
      <translation>Estas calles no tienen posición conocida en la Tierra, así que no se pueden usar “lon” y “lat”. Dé a la tabla una columna “corner”, o indique el sistema de coordenadas de las calles.</translation>
    </message>
    <message>
      <source>These streets have no known place on Earth, which GPX and GeoJSON need. Open them again and name their coordinate system, or export CSV.</source>
      <translation>Estas calles no tienen una posición conocida en la Tierra, que GPX y GeoJSON necesitan. Ábralas de nuevo e indique su sistema de coordenadas, o exporte CSV.</translation>
    </message>
    <message>
      <source>These streets have no known place on Earth, which GeoJSON needs. Open them again and name their coordinate system, or export CSV, XLSX or PNG.</source>
      <translation>Estas calles no tienen posición conocida en la Tierra, que GeoJSON necesita. Ábralas de nuevo indicando su sistema de coordenadas, o exporte CSV, XLSX o PNG.</translation>
    </message>
    <message>
      <source>These streets have {count:,} corners, and the limit is {limit:,}. Export a smaller area.</source>
      <translation>Estas calles tienen {count:,} esquinas, y el límite es {limit:,}. Exporte un área menor.</translation>
    </message>
    <message>
      <source>These streets show no clear town with outskirts. Outline the built-up town yourself.</source>
      <translation>Estas calles no muestran una ciudad clara con afueras. Dibuje usted la zona urbana.</translation>
    </message>
    <message>
      <source>These types keep their tours, and are not in the officers or the cost: {types}.</source>
      <translation>Estos tipos conservan sus turnos, y no entran en el número de agentes ni en el costo: {types}.</translation>
    </message>
    <message>
      <source>These units are on duty but have no post, so the figures leave them out: {units}. Post them with “patrolcube solve”.</source>
      <translation>Estas unidades están de servicio pero sin puesto, así que quedan fuera de las cifras: {units}. Ubíquelas con “patrolcube solve”.</translation>
    </message>
    <message>
      <source>These units are only assumed. Say who is on duty.</source>
      <translation>Estas unidades son solo un supuesto. Indique quién está de servicio.</translation>
    </message>
    <message>
      <source>These units cannot keep up with the calls, so there is nothing to forecast. Add units, or check the calls per hour.</source>
      <translation>Estas unidades no dan abasto con las llamadas, así que no hay nada que pronosticar. Añada unidades, o revise las llamadas por hora.</translation>
    </message>
    <message>
      <source>These units cannot keep up with the calls, wherever they stand. Add a unit.</source>
      <translation>Estas unidades no dan abasto con las llamadas, estén donde estén. Añada una unidad.</translation>
    </message>
    <message>
      <source>These units have no post in the standing plan, and are left out: {units}.</source>
      <translation>Estas unidades no tienen puesto en el plan permanente, y se omiten: {units}.</translation>
    </message>
    <message>
      <source>These units may answer no priority, so they change no figure: {types}. See “Who may answer” under “How we work” (--answered-by).</source>
      <translation>Estas unidades no pueden atender ninguna prioridad, así que no cambian ninguna cifra: {types}. Vea “Quién puede atender” en “Cómo trabajamos” (--answered-by).</translation>
    </message>
    <message>
      <source>They are far apart, and the log or today's posts have changed: fit it again.</source>
      <translation>La diferencia es grande, y el registro o los puestos actuales han cambiado: ajuste de nuevo.</translation>
    </message>
    <message>
      <source>They are far apart, and the rules have been changed since the fit.</source>
      <translation>La diferencia es grande, y las reglas se cambiaron después del ajuste.</translation>
    </message>
    <message>
      <source>They are far apart. Today's posts are not known, so use these figures only to compare plans.</source>
      <translation>La diferencia es grande. No se conocen los puestos actuales, así que use estas cifras solo para comparar planes.</translation>
    </message>
    <message>
      <source>They are far apart. Unless you have changed the settings since the fit, use these figures only to compare plans.</source>
      <translation>La diferencia es grande. Salvo que haya cambiado la configuración después del ajuste, use estas cifras solo para comparar planes.</translation>
    </message>
    <message>
      <source>They are far apart: fit the model to the log before you act on these figures.</source>
      <translation>La diferencia es grande: ajuste el modelo al registro antes de actuar según estas cifras.</translation>
    </message>
    <message>
      <source>They miss by no more than the simulation's noise.</source>
      <translation>Lo que falta no supera el margen de error de la simulación.</translation>
    </message>
    <message>
      <source>This file does not say which coordinate system it uses.
Whoever made it will know the code, such as EPSG:31983:</source>
      <translation>Este archivo no indica su sistema de coordenadas.
Quien lo hizo sabrá el código, como EPSG:31983:</translation>
    </message>
    <message>
      <source>This guide is model-translated.</source>
      <translation>Esta guía fue traducida por un modelo de lenguaje.</translation>
    </message>
    <message>
      <source>This is for the tour {tour}. Choose another with --shift: {others}.</source>
      <translation>Esto es para el turno {tour}. Elija otro con --shift: {others}.</translation>
    </message>
    <message>
      <source>This is not a street graph: it needs edges, a number for “x” and “y” at every node, lengths of 0 or more, and a line for each “geometry”.</source>
      <translation>Este no es un grafo de calles: necesita aristas, un número para “x” e “y” en cada nodo, longitudes de 0 o más y una línea en cada “geometry”.</translation>
    </message>
    <message>
      <source>This is the plan found, and where it falls short.</source>
      <translation>Este es el plan encontrado, y en qué se queda corto.</translation>
    </message>
    <message>
      <source>This kind of file has no columns to choose.</source>
      <translation>Este tipo de archivo no tiene columnas que elegir.</translation>
    </message>
    <message>
      <source>This plan</source>
      <translation>Este plan</translation>
    </message>
    <message>
      <source>This project has no events. Add one first.</source>
      <translation>Este proyecto no tiene eventos. Añada uno primero.</translation>
    </message>
    <message>
      <source>This project has no shifts. Add one first.</source>
      <translation>Este proyecto no tiene turnos. Añada uno primero.</translation>
    </message>
    <message>
      <source>This review leaves out the duties adopted from {day}.</source>
      <translation>Esta evaluación omite el cuadro de servicio adoptado desde el {day}.</translation>
    </message>
    <message>
      <source>This shift</source>
      <translation>Este turno</translation>
    </message>
    <message>
      <source>This shift has {n} call with a place, too few for a map. It uses the whole week's.</source>
      <translation>Este turno tiene {n} llamada con lugar, poco para un mapa. Usa el de toda la semana.</translation>
    </message>
    <message>
      <source>This shift has {n} calls with a place, too few for a map. It uses the whole week's.</source>
      <translation>Este turno tiene {n} llamadas con lugar, pocas para un mapa. Usa el de toda la semana.</translation>
    </message>
    <message>
      <source>This study has one print-out for every reader. Name no reader.</source>
      <translation>Este estudio tiene una sola impresión para todos los lectores. No indique ningún lector.</translation>
    </message>
    <message>
      <source>This takes the place of the record's entry for {day}.</source>
      <translation>Esto sustituye la entrada del {day} en el historial.</translation>
    </message>
    <message>
      <source>This town has no such corner. Use the id of a junction or a dead end.</source>
      <translation>Esta ciudad no tiene esa esquina. Use el id de un cruce o de un final de calle.</translation>
    </message>
    <message>
      <source>This unit's beat</source>
      <translation>Sector de esta unidad</translation>
    </message>
    <message>
      <source>Those days hold too few calls to give a rate.</source>
      <translation>Esos días tienen muy pocas llamadas para dar una tasa.</translation>
    </message>
    <message>
      <source>Those duties held from {first} to {last}, so the fit uses only those days.</source>
      <translation>Ese cuadro de servicio rigió del {first} al {last}, así que el ajuste usa solo esos días.</translation>
    </message>
    <message>
      <source>Thu</source>
      <translation>Jue</translation>
    </message>
    <message>
      <source>Tick who is absent</source>
      <translation>Marque quién falta</translation>
    </message>
    <message>
      <source>Tied up: {units}.</source>
      <translation>Asignadas al evento: {units}.</translation>
    </message>
    <message>
      <source>Time in court that takes an officer off patrol.</source>
      <translation>Tiempo en juzgados que aparta al agente del patrullaje.</translation>
    </message>
    <message>
      <source>Time lost to other duties</source>
      <translation>Tiempo dedicado a otras tareas</translation>
    </message>
    <message>
      <source>Time of day</source>
      <translation>Hora</translation>
    </message>
    <message>
      <source>Time of status</source>
      <translation>Hora del estado</translation>
    </message>
    <message>
      <source>Time on calls (%)</source>
      <translation>Tiempo en llamadas (%)</translation>
    </message>
    <message>
      <source>Time on calls, at most</source>
      <translation>Tiempo en llamadas, máx.</translation>
    </message>
    <message>
      <source>Time on scene</source>
      <translation>Tiempo en el lugar</translation>
    </message>
    <message>
      <source>Time on scene is from “{heading}”, read as {how}.</source>
      <translation>El tiempo en el lugar sale de “{heading}”, leído como {how}.</translation>
    </message>
    <message>
      <source>Time on the way</source>
      <translation>Tiempo en camino</translation>
    </message>
    <message>
      <source>Timed by “{used}”, the calls have no lull before dawn, as nearly every log has. Timed by “{other}”, they have.</source>
      <translation>Según la hora de “{used}”, las llamadas no tienen la calma de la madrugada que tiene casi todo registro. Según la de “{other}”, sí.</translation>
    </message>
    <message>
      <source>Times on scene are read from “{heading}” as minutes. Their mean is {mean:.1f} min.</source>
      <translation>Los tiempos en el lugar se leen de “{heading}” en minutos. Su media es de {mean:.1f} min.</translation>
    </message>
    <message>
      <source>Times on scene must be 0 minutes or more, and some above 0.</source>
      <translation>Los tiempos en el lugar deben ser de 0 minutos o más, y alguno mayor que 0.</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Hasta</translation>
    </message>
    <message>
      <source>To all units</source>
      <translation>A todas las unidades</translation>
    </message>
    <message>
      <source>To all vehicles</source>
      <translation>A todos los vehículos</translation>
    </message>
    <message>
      <source>To be recorded from {day}: {duties}</source>
      <translation>Se registrará desde el {day}: {duties}</translation>
    </message>
    <message>
      <source>To compare, keep a plan or enter today's posts, in the Plan menu.</source>
      <translation>Para comparar, conserve un plan o indique los puestos actuales, en el menú Plan.</translation>
    </message>
    <message>
      <source>To dispatch</source>
      <translation>Al despacho</translation>
    </message>
    <message>
      <source>To find the least staffing, set a response target (--response-target) or a ceiling on time spent on calls. Or give the unit-hours to place (--unit-hours).</source>
      <translation>Para hallar la dotación mínima, defina una meta de respuesta (--response-target) o un tope de tiempo en llamadas. O indique las horas-unidad que se reparten (--unit-hours).</translation>
    </message>
    <message>
      <source>To one type: {type}</source>
      <translation>A un tipo: {type}</translation>
    </message>
    <message>
      <source>To within</source>
      <translation>Con margen de</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>Actual</translation>
    </message>
    <message>
      <source>Today and the proposal</source>
      <translation>Hoy y la propuesta</translation>
    </message>
    <message>
      <source>Today there are {n}.</source>
      <translation>Hoy hay {n}.</translation>
    </message>
    <message>
      <source>Today there is {n}.</source>
      <translation>Hoy hay {n}.</translation>
    </message>
    <message>
      <source>Today's beats</source>
      <translation>Sectores actuales</translation>
    </message>
    <message>
      <source>Today's briefing and breaks would fill a tour of {hours} hours. Use longer tours.</source>
      <translation>El pase de lista y las pausas actuales ocuparían todo un turno de {hours} horas. Use turnos más largos.</translation>
    </message>
    <message>
      <source>Today's officers are worked out from its tours, as the proposal's are.</source>
      <translation>El número actual de agentes se calcula a partir de los turnos, como el de la propuesta.</translation>
    </message>
    <message>
      <source>Today's posts</source>
      <translation>Puestos actuales</translation>
    </message>
    <message>
      <source>Today's posts are kept. Optimise or move units, then compare the plans.</source>
      <translation>Se conservaron los puestos actuales. Optimice o mueva unidades, y compare los planes.</translation>
    </message>
    <message>
      <source>Today's posts are not known, so the log is modelled under optimised posts for the units on duty ({n}). Enter them from the Plan menu, or with --plan, for a closer fit.</source>
      <translation>No se conocen los puestos actuales, así que el registro se modela con puestos optimizados para las unidades de servicio ({n}). Indíquelos en el menú Plan, o con --plan, para un mejor ajuste.</translation>
    </message>
    <message>
      <source>Today's tours (none given)</source>
      <translation>Turnos actuales (sin indicar)</translation>
    </message>
    <message>
      <source>Today's tours have no unit of type “{type}”. Give today's tours, or a number of unit-hours or officers.</source>
      <translation>Los turnos actuales no tienen unidades de tipo “{type}”. Indique los turnos actuales, o un número de horas-unidad o de agentes.</translation>
    </message>
    <message>
      <source>Today's tours take {officers:,} officers for {hours:,.0f}, and give {response} from today's posts.</source>
      <translation>Los turnos actuales requieren {officers:,} agentes para {hours:,.0f}. Respuesta media, desde los puestos actuales: {response}.</translation>
    </message>
    <message>
      <source>Today's units are overloaded</source>
      <translation>Las unidades actuales están sobrecargadas</translation>
    </message>
    <message>
      <source>Today's {hours:,.0f} unit-hours a week</source>
      <translation>Las {hours:,.0f} horas-unidad semanales de hoy</translation>
    </message>
    <message>
      <source>Today: {value}</source>
      <translation>Hoy: {value}</translation>
    </message>
    <message>
      <source>Together they were within the margin, but priority {name} had a mean response of {after:.1f} min, against a forecast of {forecast:.1f}.</source>
      <translation>En conjunto quedaron dentro del margen, pero la prioridad {name} tuvo una respuesta media de {after:.1f} min, frente a un pronóstico de {forecast:.1f}.</translation>
    </message>
    <message>
      <source>Too early to tell: it needs about {n} more week of calls</source>
      <translation>Es pronto para saberlo: falta cerca de {n} semana de llamadas</translation>
    </message>
    <message>
      <source>Too early to tell: it needs about {n} more weeks of calls</source>
      <translation>Es pronto para saberlo: faltan unas {n} semanas de llamadas</translation>
    </message>
    <message>
      <source>Too far from any corner</source>
      <translation>Demasiado lejos de toda esquina</translation>
    </message>
    <message>
      <source>Too far from help: {places}.</source>
      <translation>Demasiado lejos de la ayuda: {places}.</translation>
    </message>
    <message>
      <source>Too few calls are reached in time</source>
      <translation>Se alcanzan pocas llamadas a tiempo</translation>
    </message>
    <message>
      <source>Too few calls come from well-covered streets</source>
      <translation>Muy pocas llamadas vienen de calles bien cubiertas</translation>
    </message>
    <message>
      <source>Too few calls to find hot spots: {calls:,} from the public in this shift, and {fewest} are needed. Import a longer call log, or add places yourself.</source>
      <translation>Muy pocas llamadas para hallar puntos calientes: {calls:,} del público en este turno, y se necesitan {fewest}. Importe un registro más largo o añada lugares.</translation>
    </message>
    <message>
      <source>Too often no unit free</source>
      <translation>Suele faltar unidad libre</translation>
    </message>
    <message>
      <source>Toolbar</source>
      <translation>Barra de herramientas</translation>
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
      <translation>Turnos a lo largo del día</translation>
    </message>
    <message>
      <source>Tours and posts as worked</source>
      <translation>Turnos y puestos cumplidos</translation>
    </message>
    <message>
      <source>Tours are</source>
      <translation>Los turnos son</translation>
    </message>
    <message>
      <source>Tours can be told only from a log with times of day.</source>
      <translation>Solo un registro con horas permite identificar los turnos.</translation>
    </message>
    <message>
      <source>Tours from the log</source>
      <translation>Turnos del registro</translation>
    </message>
    <message>
      <source>Tours from the log…</source>
      <translation>Turnos del registro…</translation>
    </message>
    <message>
      <source>Tours in the log</source>
      <translation>Turnos en el registro</translation>
    </message>
    <message>
      <source>Tours may start at</source>
      <translation>Pueden empezar a las</translation>
    </message>
    <message>
      <source>Tours start on the hour, and “{text}” is none. Write 7, 15, 23.</source>
      <translation>Los turnos empiezan a una hora en punto, y “{text}” no lo es. Escriba 7, 15, 23.</translation>
    </message>
    <message>
      <source>Tours to keep</source>
      <translation>Turnos que se conservan</translation>
    </message>
    <message>
      <source>Town</source>
      <translation>Ciudad</translation>
    </message>
    <message>
      <source>Town corners with help within {minutes:g} min</source>
      <translation>Esquinas urbanas con ayuda en {minutes:g} min</translation>
    </message>
    <message>
      <source>Traffic accident</source>
      <translation>Accidente de tránsito</translation>
    </message>
    <message>
      <source>Traffic stop</source>
      <translation>Control vehicular</translation>
    </message>
    <message>
      <source>Training that takes an officer off patrol.</source>
      <translation>Formación que aparta al agente del patrullaje.</translation>
    </message>
    <message>
      <source>Travel</source>
      <translation>Traslado</translation>
    </message>
    <message>
      <source>Travel from its centre (min)</source>
      <translation>Traslado desde su centro (min)</translation>
    </message>
    <message>
      <source>Travel gets shorter for {better:.0%} of calls and longer for {worse:.0%}.</source>
      <translation>El traslado se acorta para el {better:.0%} de las llamadas y se alarga para el {worse:.0%}.</translation>
    </message>
    <message>
      <source>Travel time</source>
      <translation>Traslado</translation>
    </message>
    <message>
      <source>Travel times now include a start delay of {start:.1f} min on average. The travel-time target of {target:g} min may need raising to match.</source>
      <translation>Los tiempos de traslado incluyen ahora una demora de salida de {start:.1f} min de media. Quizá haya que subir la meta de traslado de {target:g} min.</translation>
    </message>
    <message>
      <source>Travels</source>
      <translation>Se desplaza</translation>
    </message>
    <message>
      <source>Trip</source>
      <translation>Trayecto</translation>
    </message>
    <message>
      <source>Trips seem to start away from the posts for: {names}.</source>
      <translation>Los trayectos parecen empezar fuera de los puestos para: {names}.</translation>
    </message>
    <message>
      <source>Trips take longer. Look for roadworks, weather or late starts. If it will last, fit the model to the new weeks and optimise again.</source>
      <translation>Los trayectos tardan más. Vea si hay obras, mal tiempo o salidas tardías. Si va a durar, ajuste el modelo a las nuevas semanas y optimice de nuevo.</translation>
    </message>
    <message>
      <source>Tue</source>
      <translation>Mar</translation>
    </message>
    <message>
      <source>Two breaks overlap. Move one.</source>
      <translation>Dos pausas se superponen. Mueva una.</translation>
    </message>
    <message>
      <source>Two outputs would be saved as “{path}”. Give each its own name.</source>
      <translation>Dos resultados se guardarían como “{path}”. Dé a cada uno su propio nombre.</translation>
    </message>
    <message>
      <source>Two shifts have the same name. Rename one of them.</source>
      <translation>Dos turnos tienen el mismo nombre. Cambie uno.</translation>
    </message>
    <message>
      <source>Two unit types have the same name. Rename one of them.</source>
      <translation>Dos tipos de unidad tienen el mismo nombre. Cambie uno.</translation>
    </message>
    <message>
      <source>Two units are called “{name}”. Rename one.</source>
      <translation>Dos unidades se llaman “{name}”. Cambie el nombre de una.</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>UTC, shown in {zone}</source>
      <translation>UTC, mostrado en {zone}</translation>
    </message>
    <message>
      <source>Under “{heading}” in “{file}”, “{cell}” was read as {number:g}, and the other numbers likewise.</source>
      <translation>En la columna “{heading}” de “{file}”, “{cell}” se leyó como {number:g}, y los demás números de igual modo.</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Deshacer</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unidad</translation>
    </message>
    <message>
      <source>Unit &amp;types and call signs…</source>
      <translation>&amp;Tipos de unidad e indicativos…</translation>
    </message>
    <message>
      <source>Unit type</source>
      <translation>Tipo de unidad</translation>
    </message>
    <message>
      <source>Unit types</source>
      <translation>Tipos de unidad</translation>
    </message>
    <message>
      <source>Unit types and speeds…</source>
      <translation>Tipos y velocidades…</translation>
    </message>
    <message>
      <source>Unit {name}</source>
      <translation>Unidad {name}</translation>
    </message>
    <message>
      <source>Unit's call sign</source>
      <translation>Indicativo de la unidad</translation>
    </message>
    <message>
      <source>Unit's status</source>
      <translation>Estado de la unidad</translation>
    </message>
    <message>
      <source>Unit-hours</source>
      <translation>Horas-unidad</translation>
    </message>
    <message>
      <source>Unit-hours a week</source>
      <translation>Horas-unidad por semana</translation>
    </message>
    <message>
      <source>Unit-hours: {hours:+,}.</source>
      <translation>Horas-unidad: {hours:+,}.</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>Unidades</translation>
    </message>
    <message>
      <source>Units added</source>
      <translation>Unidades añadidas</translation>
    </message>
    <message>
      <source>Units and beats, for a GIS</source>
      <translation>Unidades y sectores, para un SIG</translation>
    </message>
    <message>
      <source>Units are taken as free from “{close}”, but “{there}” shows that some were still busy. Export the time at which they were available again, or they will seem freer than they are.</source>
      <translation>Las unidades se dan por libres desde “{close}”, pero “{there}” muestra que algunas seguían ocupadas. Exporte la hora en que volvieron a estar disponibles, o parecerán más libres de lo que están.</translation>
    </message>
    <message>
      <source>Units at work</source>
      <translation>Unidades activas</translation>
    </message>
    <message>
      <source>Units available</source>
      <translation>Unidades disponibles</translation>
    </message>
    <message>
      <source>Units keep their call signs, so some posts have other names than in the plan.</source>
      <translation>Las unidades conservan sus indicativos, así que algunos puestos tienen otros nombres que en el plan.</translation>
    </message>
    <message>
      <source>Units kept in reserve</source>
      <translation>Unidades en reserva</translation>
    </message>
    <message>
      <source>Units of this type</source>
      <translation>Unidades de este tipo</translation>
    </message>
    <message>
      <source>Units on calls</source>
      <translation>Unidades en llamadas</translation>
    </message>
    <message>
      <source>Units on duty</source>
      <translation>Unidades de servicio</translation>
    </message>
    <message>
      <source>Units on duty, of all types</source>
      <translation>Unidades de servicio, de todos los tipos</translation>
    </message>
    <message>
      <source>Units on each tour</source>
      <translation>Unidades en cada turno</translation>
    </message>
    <message>
      <source>Units on foot ignore one-way rules, and take footways and steps. A vehicle with road speeds goes at each street's posted or usual speed, not its own. The busiest third is the corners with most calls within a short walk. Removing a type removes its units.</source>
      <translation>Las unidades a pie ignoran el sentido único y usan senderos y escaleras. Un vehículo con velocidad de la vía va a la velocidad señalizada o habitual de cada calle, no a la suya. El tercio más activo son las esquinas con más llamadas a poca distancia a pie. Quitar un tipo quita sus unidades.</translation>
    </message>
    <message>
      <source>Units on the street</source>
      <translation>Unidades en la calle</translation>
    </message>
    <message>
      <source>Units per call</source>
      <translation>Unidades por llamada</translation>
    </message>
    <message>
      <source>Units proposed</source>
      <translation>Unidades propuestas</translation>
    </message>
    <message>
      <source>Units seen at work</source>
      <translation>Unidades vistas en actividad</translation>
    </message>
    <message>
      <source>Units sent to a call</source>
      <translation>Unidades enviadas a una llamada</translation>
    </message>
    <message>
      <source>Units stay longer on scene, so fewer are free. If it will last, fit the model to the new weeks and check how many units you need.</source>
      <translation>Las unidades pasan más tiempo en el lugar, así que hay menos libres. Si va a durar, ajuste el modelo a las nuevas semanas y revise cuántas unidades necesita.</translation>
    </message>
    <message>
      <source>Units that are not in the plan did {share:.0%} of the log's jobs, so the plan's units seem busier than they were.</source>
      <translation>Unidades que no están en el plan hicieron el {share:.0%} de los servicios del registro, así que las del plan parecen más ocupadas de lo que estaban.</translation>
    </message>
    <message>
      <source>Units that are on duty all the week have no rota. Search without keeping them.</source>
      <translation>Las unidades de servicio toda la semana no tienen rotación. Busque sin conservarlas.</translation>
    </message>
    <message>
      <source>Units tied up</source>
      <translation>Unidades asignadas</translation>
    </message>
    <message>
      <source>Units today</source>
      <translation>Unidades actuales</translation>
    </message>
    <message>
      <source>Units with no post are left out of the figures, in: {tours}.</source>
      <translation>Las unidades sin puesto quedan fuera de las cifras, en: {tours}.</translation>
    </message>
    <message>
      <source>Units' time: on calls, on other duties, free</source>
      <translation>Tiempo de las unidades: en llamadas, en otras tareas, libre</translation>
    </message>
    <message>
      <source>Unix milliseconds</source>
      <translation>milisegundos Unix</translation>
    </message>
    <message>
      <source>Unix seconds</source>
      <translation>segundos Unix</translation>
    </message>
    <message>
      <source>Unnamed street</source>
      <translation>Calle sin nombre</translation>
    </message>
    <message>
      <source>Unpin</source>
      <translation>Soltar</translation>
    </message>
    <message>
      <source>Unpin &amp;all units</source>
      <translation>&amp;Soltar todas las unidades</translation>
    </message>
    <message>
      <source>Unpin all units</source>
      <translation>Soltar todas las unidades</translation>
    </message>
    <message>
      <source>Unpin {unit}</source>
      <translation>Soltar {unit}</translation>
    </message>
    <message>
      <source>Untick the values whose rows you want to leave out.</source>
      <translation>Desmarque los valores cuyas filas quiere excluir.</translation>
    </message>
    <message>
      <source>Until</source>
      <translation>Hasta</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Sin título</translation>
    </message>
    <message>
      <source>Up to {high:g} min</source>
      <translation>Hasta {high:g} min</translation>
    </message>
    <message>
      <source>Up to {high:g} × average</source>
      <translation>Hasta {high:g} × la media</translation>
    </message>
    <message>
      <source>Urgent</source>
      <translation>Urgente</translation>
    </message>
    <message>
      <source>Urgent response</source>
      <translation>Respuesta urgente</translation>
    </message>
    <message>
      <source>Urgent response: {time}</source>
      <translation>Respuesta urgente: {time}</translation>
    </message>
    <message>
      <source>Use again…</source>
      <translation>Repetir…</translation>
    </message>
    <message>
      <source>Use an event again</source>
      <translation>Repetir un evento</translation>
    </message>
    <message>
      <source>Use an id from the table of nodes.</source>
      <translation>Use un id de la tabla de nodos.</translation>
    </message>
    <message>
      <source>Use one of: {known}.</source>
      <translation>Use uno de estos: {known}.</translation>
    </message>
    <message>
      <source>Use street blocks</source>
      <translation>Usar manzanas</translation>
    </message>
    <message>
      <source>Use the beats' outline as the area of responsibility?</source>
      <translation>¿Usar el contorno de los sectores como área de responsabilidad?</translation>
    </message>
    <message>
      <source>Use the fewest units</source>
      <translation>Usar el mínimo de unidades</translation>
    </message>
    <message>
      <source>Use the fitted settings</source>
      <translation>Usar los valores ajustados</translation>
    </message>
    <message>
      <source>Use the outline of &amp;today's beats…</source>
      <translation>Usar el contorno de los sectores ac&amp;tuales…</translation>
    </message>
    <message>
      <source>Use the outline of today's beats…</source>
      <translation>Usar el contorno de los sectores actuales…</translation>
    </message>
    <message>
      <source>Use the proposed tours</source>
      <translation>Usar los turnos propuestos</translation>
    </message>
    <message>
      <source>Use their mean, {min:g} min, as the time on scene</source>
      <translation>Usar su media, {min:g} min, como tiempo en el lugar</translation>
    </message>
    <message>
      <source>Use these tours</source>
      <translation>Usar estos turnos</translation>
    </message>
    <message>
      <source>Use this roster and plan</source>
      <translation>Usar esta dotación y este plan</translation>
    </message>
    <message>
      <source>Use “{file}” as the area of responsibility?</source>
      <translation>¿Usar “{file}” como área de responsabilidad?</translation>
    </message>
    <message>
      <source>Usual</source>
      <translation>Normal</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <source>Variation, if lognormal</source>
      <translation>Variación, si es lognormal</translation>
    </message>
    <message>
      <source>Varies by a set amount (lognormal)</source>
      <translation>Varía en una medida fija (lognormal)</translation>
    </message>
    <message>
      <source>Varies widely (exponential)</source>
      <translation>Varía mucho (exponencial)</translation>
    </message>
    <message>
      <source>Version</source>
      <translation>Versión</translation>
    </message>
    <message>
      <source>Wait</source>
      <translation>Espera</translation>
    </message>
    <message>
      <source>Wait and response</source>
      <translation>Espera y respuesta</translation>
    </message>
    <message>
      <source>We have no set posts</source>
      <translation>No tenemos puestos fijos</translation>
    </message>
    <message>
      <source>We have none: spread calls along the streets</source>
      <translation>No tenemos: repartir las llamadas por las calles</translation>
    </message>
    <message>
      <source>Wed</source>
      <translation>Mié</translation>
    </message>
    <message>
      <source>Week from</source>
      <translation>Semana del</translation>
    </message>
    <message>
      <source>Weekends off</source>
      <translation>Fines de semana libres</translation>
    </message>
    <message>
      <source>Well covered</source>
      <translation>Bien cubiertas</translation>
    </message>
    <message>
      <source>What changes</source>
      <translation>Qué cambia</translation>
    </message>
    <message>
      <source>What changes from today's beats</source>
      <translation>Qué cambia respecto a los sectores actuales</translation>
    </message>
    <message>
      <source>What has changed</source>
      <translation>Qué ha cambiado</translation>
    </message>
    <message>
      <source>What if</source>
      <translation>¿Y si…?</translation>
    </message>
    <message>
      <source>What is assumed</source>
      <translation>Supuestos</translation>
    </message>
    <message>
      <source>What more or fewer officers buy</source>
      <translation>Qué cambia con más o menos agentes</translation>
    </message>
    <message>
      <source>What more or fewer officers would do shows here once a search has finished.</source>
      <translation>El efecto de más o menos agentes aparece aquí cuando termine la búsqueda.</translation>
    </message>
    <message>
      <source>What should be done?</source>
      <translation>¿Qué hay que hacer?</translation>
    </message>
    <message>
      <source>What the change gains</source>
      <translation>Qué se gana con el cambio</translation>
    </message>
    <message>
      <source>What the picture shows</source>
      <translation>Qué muestra el gráfico</translation>
    </message>
    <message>
      <source>What to minimise</source>
      <translation>Qué minimizar</translation>
    </message>
    <message>
      <source>What we have</source>
      <translation>Lo que tenemos</translation>
    </message>
    <message>
      <source>What would meet the targets</source>
      <translation>Qué cumpliría las metas</translation>
    </message>
    <message>
      <source>When is it weak?</source>
      <translation>¿Cuándo es débil?</translation>
    </message>
    <message>
      <source>When short of units, fill the post of {unit} first.</source>
      <translation>Si faltan unidades, cubra primero el puesto de {unit}.</translation>
    </message>
    <message>
      <source>Where</source>
      <translation>Dónde</translation>
    </message>
    <message>
      <source>Where calls wait, the most urgent is answered first.</source>
      <translation>Cuando las llamadas esperan, se atiende primero la más urgente.</translation>
    </message>
    <message>
      <source>Where do we stand tonight?</source>
      <translation>¿Cómo estamos hoy?</translation>
    </message>
    <message>
      <source>Where is it weak?</source>
      <translation>¿Dónde es débil el plan?</translation>
    </message>
    <message>
      <source>Where this plan does better and worse than “{name}”</source>
      <translation>Dónde este plan rinde mejor y peor que “{name}”</translation>
    </message>
    <message>
      <source>Whether a call that finds every unit busy waits for one, or is lost.</source>
      <translation>Si una llamada que encuentra todas las unidades ocupadas espera a una o se pierde.</translation>
    </message>
    <message>
      <source>Which column holds the counts or the population?</source>
      <translation>¿Qué columna contiene los recuentos o la población?</translation>
    </message>
    <message>
      <source>Which column holds what</source>
      <translation>Qué hay en cada columna</translation>
    </message>
    <message>
      <source>Which comes first in the dates?</source>
      <translation>¿Qué va primero en las fechas?</translation>
    </message>
    <message>
      <source>Who began the call</source>
      <translation>Quién inició la llamada</translation>
    </message>
    <message>
      <source>Who is on duty?</source>
      <translation>¿Quién está de servicio?</translation>
    </message>
    <message>
      <source>Who may answer</source>
      <translation>Quién puede atender</translation>
    </message>
    <message>
      <source>Whole plan</source>
      <translation>Plan completo</translation>
    </message>
    <message>
      <source>With fixed beats: whether a call goes to the nearest free unit, or its beat's own.</source>
      <translation>Con sectores fijos: si la llamada va a la unidad libre más cercana o a la de su propio sector.</translation>
    </message>
    <message>
      <source>With no --called-out-by, a unit takes no call at all in its last minutes.</source>
      <translation>Sin --called-out-by, la unidad no atiende ninguna llamada en sus últimos minutos.</translation>
    </message>
    <message>
      <source>With no calls there is nothing to forecast. Set the calls per hour.</source>
      <translation>Sin llamadas no hay nada que pronosticar. Indique las llamadas por hora.</translation>
    </message>
    <message>
      <source>With no log, start from:</source>
      <translation>Sin registro, parta de:</translation>
    </message>
    <message>
      <source>With no moves it would be {minutes:.1f} min.</source>
      <translation>Sin cambios de puesto, serían {minutes:.1f} min.</translation>
    </message>
    <message>
      <source>With no moves, the queue would grow without end.</source>
      <translation>Sin cambios de puesto, la cola crecería sin fin.</translation>
    </message>
    <message>
      <source>With no tours, one plan serves the whole week.</source>
      <translation>Sin turnos, un solo plan vale para toda la semana.</translation>
    </message>
    <message>
      <source>With none, the town opens in plain metres, with no place on Earth.</source>
      <translation>Sin un sistema, la ciudad se abre en metros simples, sin posición en la Tierra.</translation>
    </message>
    <message>
      <source>With one officer fewer it would be {then}.</source>
      <translation>Con un agente menos, sería de {then}.</translation>
    </message>
    <message>
      <source>With the wait, mean response is {own_min:.2f} min against {nearest_min:.2f} min.</source>
      <translation>Con la espera, la respuesta media es de {own_min:.2f} min frente a {nearest_min:.2f} min.</translation>
    </message>
    <message>
      <source>With {n} officers fewer it would be {then}.</source>
      <translation>Con {n} agentes menos, sería de {then}.</translation>
    </message>
    <message>
      <source>With {units}: {miss}.</source>
      <translation>Con {units}: {miss}.</translation>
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
      <translation>Calculando las cifras…</translation>
    </message>
    <message>
      <source>Working out the forecast…</source>
      <translation>Calculando el pronóstico…</translation>
    </message>
    <message>
      <source>Working out the rounds…</source>
      <translation>Calculando las rondas…</translation>
    </message>
    <message>
      <source>Working out the what-if cases…</source>
      <translation>Calculando los escenarios…</translation>
    </message>
    <message>
      <source>Working out what the targets cost…</source>
      <translation>Calculando lo que cuestan las metas…</translation>
    </message>
    <message>
      <source>Workload</source>
      <translation>Carga</translation>
    </message>
    <message>
      <source>Workload of the busiest unit</source>
      <translation>Carga de la unidad más ocupada</translation>
    </message>
    <message>
      <source>Workload: share of time on calls</source>
      <translation>Carga: proporción del tiempo en llamadas</translation>
    </message>
    <message>
      <source>Worse by over {s:g} s of travel</source>
      <translation>Peor por más de {s:g} s</translation>
    </message>
    <message>
      <source>Worse than forecast, by {gap:.1f} min</source>
      <translation>Peor que el pronóstico, por {gap:.1f} min</translation>
    </message>
    <message>
      <source>Write 0 or more there.</source>
      <translation>Escriba allí 0 o más.</translation>
    </message>
    <message>
      <source>Write a number of minutes there, or 0 for none.</source>
      <translation>Escriba allí un número de minutos, o 0 si no hay.</translation>
    </message>
    <message>
      <source>Write a number there.</source>
      <translation>Escriba allí un número.</translation>
    </message>
    <message>
      <source>Write a time of day there, as in “19:30”.</source>
      <translation>Escriba allí una hora, como en “19:30”.</translation>
    </message>
    <message>
      <source>Write an hour of the week there, from 0 (Monday 00:00) to 167.</source>
      <translation>Escriba allí una hora de la semana, de 0 (lunes, 00:00) a 167.</translation>
    </message>
    <message>
      <source>Write at most {most:,g} calls an hour.</source>
      <translation>Escriba como máximo {most:,g} llamadas por hora.</translation>
    </message>
    <message>
      <source>Write days there, as in “Mon-Fri, Sun” or “daily”.</source>
      <translation>Escriba allí los días, como en “Mon-Fri, Sun” o “daily”.</translation>
    </message>
    <message>
      <source>Write the minutes spent on scene there.</source>
      <translation>Escriba allí los minutos pasados en el lugar.</translation>
    </message>
    <message>
      <source>Write yes, no, or -1 for a street that runs backwards.</source>
      <translation>Escriba yes, no, o -1 para una calle en sentido inverso.</translation>
    </message>
    <message>
      <source>Write “yes” or “no” there.</source>
      <translation>Escriba allí “yes” o “no”.</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Año</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Sí</translation>
    </message>
    <message>
      <source>Yes.</source>
      <translation>Sí.</translation>
    </message>
    <message>
      <source>You can carry on, but save your work soon, under a new name.</source>
      <translation>Puede continuar, pero guarde pronto su trabajo, con otro nombre.</translation>
    </message>
    <message>
      <source>You have not said who is on duty in: {tours}.</source>
      <translation>No ha indicado quién está de servicio en: {tours}.</translation>
    </message>
    <message>
      <source>Your answers are kept for the next export.</source>
      <translation>Sus respuestas se conservan para la próxima exportación.</translation>
    </message>
    <message>
      <source>Your dispatch system's export shows where and when calls come.</source>
      <translation>La exportación de su sistema de despacho muestra dónde y cuándo llegan las llamadas.</translation>
    </message>
    <message>
      <source>Your latest calls differ from these figures</source>
      <translation>Sus últimas llamadas difieren de estas cifras</translation>
    </message>
    <message>
      <source>Your log shows a mean response of {logged:.1f} min in these hours. The {modelled:.1f} min here is for this tour alone, with no briefing, break or rush: see the week for those.</source>
      <translation>Su registro muestra una respuesta media de {logged:.1f} min en este horario. Los {modelled:.1f} min de aquí son solo de este turno, sin pase de lista, pausas ni picos: para eso, vea la semana.</translation>
    </message>
    <message>
      <source>Your log shows a mean response of {logged:.1f} min. With these posts, expect {modelled:.1f} min.</source>
      <translation>Su registro muestra una respuesta media de {logged:.1f} min. Con estos puestos, se prevén {modelled:.1f} min.</translation>
    </message>
    <message>
      <source>Your log shows a mean response of {logged:.1f} min; the model gives {modelled:.1f} min.</source>
      <translation>Su registro muestra una respuesta media de {logged:.1f} min; el modelo da {modelled:.1f} min.</translation>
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
      <translation>Zonas que cambian de sector: {count}</translation>
    </message>
    <message>
      <source>Zoom &amp;in</source>
      <translation>&amp;Acercar</translation>
    </message>
    <message>
      <source>Zoom &amp;out</source>
      <translation>A&amp;lejar</translation>
    </message>
    <message>
      <source>a ceiling on the time on duty spent on calls</source>
      <translation>un tope para el tiempo de servicio dedicado a llamadas</translation>
    </message>
    <message>
      <source>a duty table, or the tours that the log shows, in place of the project's shifts</source>
      <translation>un cuadro de servicio, o los turnos que muestra el registro, en lugar de los turnos del proyecto</translation>
    </message>
    <message>
      <source>a row for each change of status</source>
      <translation>una fila por cada cambio de estado</translation>
    </message>
    <message>
      <source>a street file, a folder of node and edge tables or a project; else the sample town</source>
      <translation>un archivo de calles, una carpeta con tablas de nodos y aristas o un proyecto; si no, la ciudad de ejemplo</translation>
    </message>
    <message>
      <source>a street that the event closes to vehicles, whole or between two others</source>
      <translation>una calle que el evento cierra a los vehículos, entera o entre otras dos</translation>
    </message>
    <message>
      <source>a table of hour,calls_per_hour for hours 0 to 167, or an assumed typical shape</source>
      <translation>una tabla hour,calls_per_hour para las horas de 0 a 167, o typical para suponer un perfil típico</translation>
    </message>
    <message>
      <source>a table of real minutes on scene; it also sets their mean</source>
      <translation>una tabla de minutos reales en el lugar; también fija su media</translation>
    </message>
    <message>
      <source>a table of units, in place of the project's plan</source>
      <translation>una tabla de unidades, en vez del plan del proyecto</translation>
    </message>
    <message>
      <source>a time limit</source>
      <translation>un límite de tiempo</translation>
    </message>
    <message>
      <source>a tour is about to end, and its units take few new calls or none</source>
      <translation>un turno está por terminar, y sus unidades atienden pocas llamadas nuevas, o ninguna</translation>
    </message>
    <message>
      <source>a unit for every corner</source>
      <translation>una unidad para cada esquina</translation>
    </message>
    <message>
      <source>add a shift, as in “Night=Mon-Fri 22:30-6”; DAYS are those on which it begins</source>
      <translation>añadir un turno, como en “Noche=Mon-Fri 22:30-6”; DAYS son los días en que empieza</translation>
    </message>
    <message>
      <source>add an event, as in “Parade=2027-05-01 10-14”</source>
      <translation>añadir un evento, como en “Desfile=2027-05-01 10-14”</translation>
    </message>
    <message>
      <source>add or change a unit type; :foot lets it take paths and ignore one-way rules</source>
      <translation>añadir o cambiar un tipo de unidad; :foot le permite usar senderos e ignorar el sentido único</translation>
    </message>
    <message>
      <source>add this log to the project's calls, reading it like the last</source>
      <translation>añadir este registro a las llamadas del proyecto, leyéndolo como el anterior</translation>
    </message>
    <message>
      <source>all the week</source>
      <translation>toda la semana</translation>
    </message>
    <message>
      <source>all units busy for {share:.1%} of calls</source>
      <translation>{share:.1%} sin unidad libre</translation>
    </message>
    <message>
      <source>all, with a unit free {beta:g}% of the time</source>
      <translation>todas, con una unidad libre el {beta:g}% del tiempo</translation>
    </message>
    <message>
      <source>allow posts on motorways</source>
      <translation>permitir puestos en autopistas</translation>
    </message>
    <message>
      <source>also try other call rates and times on scene, and each unit out of service</source>
      <translation>probar también otras tasas de llamadas y tiempos en el lugar, y cada unidad fuera de servicio</translation>
    </message>
    <message>
      <source>an address or a crossing</source>
      <translation>una dirección o un cruce</translation>
    </message>
    <message>
      <source>an address or a crossing, for rows with no coordinates</source>
      <translation>una dirección o un cruce, en las filas sin coordenadas</translation>
    </message>
    <message>
      <source>an unnamed street</source>
      <translation>una calle sin nombre</translation>
    </message>
    <message>
      <source>answer a question that the import's warnings ask</source>
      <translation>responder a una pregunta de los avisos de la importación</translation>
    </message>
    <message>
      <source>any one of {n} units out of service</source>
      <translation>cualquiera de {n} unidades fuera de servicio</translation>
    </message>
    <message>
      <source>any one unit out of service</source>
      <translation>cualquier unidad fuera de servicio</translation>
    </message>
    <message>
      <source>are lost</source>
      <translation>pérdida</translation>
    </message>
    <message>
      <source>assume typical delays, backups and other duties</source>
      <translation>suponer demoras, apoyos y otras tareas típicos</translation>
    </message>
    <message>
      <source>at least {share:g}%</source>
      <translation>al menos {share:g}%</translation>
    </message>
    <message>
      <source>at least {share:g}%, from streets with a unit free within {minutes:g} min {alpha:g}% of the time</source>
      <translation>al menos el {share:g}%, de calles con una unidad libre a {minutes:g} min o menos el {alpha:g}% del tiempo</translation>
    </message>
    <message>
      <source>at most {share:g}%</source>
      <translation>como máximo {share:g}%</translation>
    </message>
    <message>
      <source>at most {share:g}% of its time on calls</source>
      <translation>como máximo el {share:g}% de su tiempo en llamadas</translation>
    </message>
    <message>
      <source>auto finds the built-up town, FILE outlines it, and none allows no outskirts</source>
      <translation>auto encuentra la zona urbana, FILE da su contorno, y none no deja afueras</translation>
    </message>
    <message>
      <source>beat {name}</source>
      <translation>sector {name}</translation>
    </message>
    <message>
      <source>breaks take {away:.1f} units off the street on average, and leave {units:.1f}</source>
      <translation>las pausas sacan de la calle {away:.1f} unidades en promedio, y dejan {units:.1f}</translation>
    </message>
    <message>
      <source>busiest {hours} ({share:.0%} of calls)</source>
      <translation>pico {hours} ({share:.0%} de las llamadas)</translation>
    </message>
    <message>
      <source>by way of {streets}</source>
      <translation>pasando por {streets}</translation>
    </message>
    <message>
      <source>call signs</source>
      <translation>indicativos</translation>
    </message>
    <message>
      <source>call signs, with any like columns after it</source>
      <translation>indicativos, con las columnas similares que le sigan</translation>
    </message>
    <message>
      <source>call types</source>
      <translation>tipos de llamada</translation>
    </message>
    <message>
      <source>calls</source>
      <translation>llamadas</translation>
    </message>
    <message>
      <source>calls are many, at {calls:.1f} an hour, just as breaks take {away:.1f} units off the street and leave {units:.1f}</source>
      <translation>hay muchas llamadas, {calls:.1f} por hora, justo cuando las pausas sacan de la calle {away:.1f} unidades y dejan {units:.1f}</translation>
    </message>
    <message>
      <source>calls reached in time</source>
      <translation>llamadas alcanzadas a tiempo</translation>
    </message>
    <message>
      <source>check --calls-column, --calls-crs and --snap-distance</source>
      <translation>revise --calls-column, --calls-crs y --snap-distance</translation>
    </message>
    <message>
      <source>clock time</source>
      <translation>hora del día</translation>
    </message>
    <message>
      <source>close a street, to all or some unit types; none reopens all</source>
      <translation>cerrar una calle, a todos o algunos tipos de unidad; none reabre todas</translation>
    </message>
    <message>
      <source>commands</source>
      <translation>comandos</translation>
    </message>
    <message>
      <source>compare these: all, some of {known}, or a cycle and its hours as in DDNN----:12</source>
      <translation>comparar estos: all, algunos de {known}, o un ciclo y sus horas, como en DDNN----:12</translation>
    </message>
    <message>
      <source>corner {id}</source>
      <translation>la esquina {id}</translation>
    </message>
    <message>
      <source>corners that need not have a unit within twice the target time</source>
      <translation>esquinas que no necesitan una unidad dentro del doble del tiempo meta</translation>
    </message>
    <message>
      <source>corners to stop at even if they have few calls</source>
      <translation>esquinas donde parar aunque tengan pocas llamadas</translation>
    </message>
    <message>
      <source>corners where no unit may be posted</source>
      <translation>esquinas donde ninguna unidad puede tener puesto</translation>
    </message>
    <message>
      <source>corners whose hot spots get no stop</source>
      <translation>esquinas cuyos puntos calientes no reciben parada</translation>
    </message>
    <message>
      <source>count a call type as from the public, as officers' own activity, or not at all</source>
      <translation>contar un tipo de llamada como del público, como actividad propia de los agentes, o no contarlo</translation>
    </message>
    <message>
      <source>date</source>
      <translation>fecha</translation>
    </message>
    <message>
      <source>date and time</source>
      <translation>fecha y hora</translation>
    </message>
    <message>
      <source>date, without its unchanging clock</source>
      <translation>fecha, sin su hora que nunca cambia</translation>
    </message>
    <message>
      <source>day first</source>
      <translation>día primero</translation>
    </message>
    <message>
      <source>degrees</source>
      <translation>grados</translation>
    </message>
    <message>
      <source>degrees and minutes, run together</source>
      <translation>grados y minutos, sin separación</translation>
    </message>
    <message>
      <source>degrees, minutes and seconds, run together</source>
      <translation>grados, minutos y segundos, sin separación</translation>
    </message>
    <message>
      <source>design balanced beats, one for each unit on duty</source>
      <translation>diseñar sectores equilibrados, uno por cada unidad de servicio</translation>
    </message>
    <message>
      <source>digits without separators</source>
      <translation>dígitos sin separadores</translation>
    </message>
    <message>
      <source>each priority's share of the calls, the most urgent first</source>
      <translation>la proporción de llamadas de cada prioridad, la más urgente primero</translation>
    </message>
    <message>
      <source>each row is so many calls</source>
      <translation>cada fila vale ese número de llamadas</translation>
    </message>
    <message>
      <source>endless</source>
      <translation>sin fin</translation>
    </message>
    <message>
      <source>even within {t:g} min</source>
      <translation>incluso a {t:g} min</translation>
    </message>
    <message>
      <source>every day</source>
      <translation>todos los días</translation>
    </message>
    <message>
      <source>every unit is in briefing</source>
      <translation>todas las unidades están en el pase de lista</translation>
    </message>
    <message>
      <source>extra unit</source>
      <translation>unidad adicional</translation>
    </message>
    <message>
      <source>find posts for all tours together</source>
      <translation>buscar puestos para todos los turnos en conjunto</translation>
    </message>
    <message>
      <source>find posts for every shift</source>
      <translation>buscar puestos para todos los turnos</translation>
    </message>
    <message>
      <source>find posts for the units on duty</source>
      <translation>buscar puestos para las unidades de servicio</translation>
    </message>
    <message>
      <source>find the fewest units of one type that meet the targets</source>
      <translation>buscar el menor número de unidades de un tipo que cumple las metas</translation>
    </message>
    <message>
      <source>find the tours, officers and rota that the week needs</source>
      <translation>hallar los turnos, los agentes y la rotación que requiere la semana</translation>
    </message>
    <message>
      <source>fit the model to the call log, and show its error</source>
      <translation>ajustar el modelo al registro de llamadas y mostrar su error</translation>
    </message>
    <message>
      <source>fractions of a day</source>
      <translation>fracciones de un día</translation>
    </message>
    <message>
      <source>from {first} to {last}</source>
      <translation>de {first} a {last}</translation>
    </message>
    <message>
      <source>give a cycle its tour's hours, as in DDNN----:12</source>
      <translation>indique el ciclo con las horas de su turno, como en DDNN----:12</translation>
    </message>
    <message>
      <source>give a date as in 2027-05-01</source>
      <translation>indique una fecha como en 2027-05-01</translation>
    </message>
    <message>
      <source>give a name and a speed in km/h, as in van=25</source>
      <translation>indique un nombre y una velocidad en km/h, como en van=25</translation>
    </message>
    <message>
      <source>give a name, a date and hours, as in “Parade=2027-05-01 10-14”</source>
      <translation>indique nombre, fecha y horario, como en “Desfile=2027-05-01 10-14”</translation>
    </message>
    <message>
      <source>give a number of unit-hours a week, or today</source>
      <translation>indique un número de horas-unidad por semana, o today</translation>
    </message>
    <message>
      <source>give a place and a number, as in “Oak &amp; Main=3”</source>
      <translation>indique un lugar y un número, como en “Roble &amp; Mayor=3”</translation>
    </message>
    <message>
      <source>give a share and a length in minutes, as in 0.25:20</source>
      <translation>indique una proporción y una duración en minutos, como en 0.25:20</translation>
    </message>
    <message>
      <source>give a street and two that cross it, as in “Main=Oak..Pine”</source>
      <translation>indique una calle y dos que la crucen, como en “Mayor=Roble..Pino”</translation>
    </message>
    <message>
      <source>give a type and its call signs, as in car=A1,A2</source>
      <translation>indique un tipo y sus indicativos, como en car=A1,A2</translation>
    </message>
    <message>
      <source>give a type and one of {known}, as in foot=town</source>
      <translation>indique un tipo y uno de estos: {known}, como en foot=town</translation>
    </message>
    <message>
      <source>give a year, month and day, as in 2025-05-26</source>
      <translation>indique año, mes y día, como en 2025-05-26</translation>
    </message>
    <message>
      <source>give each priority a share above 0, as in A=1,B=3</source>
      <translation>dé a cada prioridad una proporción mayor que 0, como en A=1,B=3</translation>
    </message>
    <message>
      <source>give every day the same tours</source>
      <translation>dar a todos los días los mismos turnos</translation>
    </message>
    <message>
      <source>give whole hours with commas between, as in 8,10</source>
      <translation>indique horas enteras separadas por comas, como en 8,10</translation>
    </message>
    <message>
      <source>grows without end</source>
      <translation>crece sin fin</translation>
    </message>
    <message>
      <source>help near every corner</source>
      <translation>ayuda cerca de cada esquina</translation>
    </message>
    <message>
      <source>hold an adopted plan's forecast against the calls logged since</source>
      <translation>comparar el pronóstico de un plan adoptado con las llamadas registradas desde entonces</translation>
    </message>
    <message>
      <source>hours and minutes</source>
      <translation>horas y minutos</translation>
    </message>
    <message>
      <source>hours with decimals</source>
      <translation>horas con decimales</translation>
    </message>
    <message>
      <source>how far a beat may be from an equal share; 0.05 unless given</source>
      <translation>cuánto puede apartarse un sector de una parte igual; 0.05 si no se indica</translation>
    </message>
    <message>
      <source>how far a call may lie from its corner; 500 unless given</source>
      <translation>a qué distancia de su esquina puede estar una llamada; por defecto, 500</translation>
    </message>
    <message>
      <source>how figures are worked out; jarvis is quick but approximate, and checked picks exact or simulation; the default is checked where calls wait or the station has rules, else jarvis</source>
      <translation>cómo se calculan los indicadores; jarvis es rápido pero aproximado, y checked elige exact o simulation; por defecto es checked si las llamadas esperan o la comisaría tiene reglas, y si no, jarvis</translation>
    </message>
    <message>
      <source>how the units' free time is worked out; checked unless given</source>
      <translation>cómo se calcula el tiempo libre de las unidades; por defecto, checked</translation>
    </message>
    <message>
      <source>in other words</source>
      <translation>con otros términos</translation>
    </message>
    <message>
      <source>keep alleys, driveways and tracks</source>
      <translation>conservar callejones, accesos privados y caminos de tierra</translation>
    </message>
    <message>
      <source>keep only these rows; COL!=V leaves rows out</source>
      <translation>conservar solo estas filas; COL!=V excluye filas</translation>
    </message>
    <message>
      <source>leave out the calls before this day</source>
      <translation>omitir las llamadas anteriores a este día</translation>
    </message>
    <message>
      <source>leave this tour as it is</source>
      <translation>dejar este turno como está</translation>
    </message>
    <message>
      <source>left out</source>
      <translation>omitida</translation>
    </message>
    <message>
      <source>lines</source>
      <translation>líneas</translation>
    </message>
    <message>
      <source>list changes that would meet the targets</source>
      <translation>enumerar cambios que cumplirían las metas</translation>
    </message>
    <message>
      <source>marks officers' own activity</source>
      <translation>marca la actividad por iniciativa de los agentes</translation>
    </message>
    <message>
      <source>mean response {minutes:.2f} min</source>
      <translation>respuesta media de {minutes:.2f} min</translation>
    </message>
    <message>
      <source>mean {mean:.1f} min, median {median:.1f} min</source>
      <translation>media {mean:.1f} min, mediana {median:.1f} min</translation>
    </message>
    <message>
      <source>met</source>
      <translation>cumplida</translation>
    </message>
    <message>
      <source>metres, like the streets</source>
      <translation>metros, como las calles</translation>
    </message>
    <message>
      <source>midnight</source>
      <translation>medianoche</translation>
    </message>
    <message>
      <source>milliseconds</source>
      <translation>milisegundos</translation>
    </message>
    <message>
      <source>minutes</source>
      <translation>minutos</translation>
    </message>
    <message>
      <source>minutes and seconds</source>
      <translation>minutos y segundos</translation>
    </message>
    <message>
      <source>minutes since midnight</source>
      <translation>minutos desde la medianoche</translation>
    </message>
    <message>
      <source>month first</source>
      <translation>mes primero</translation>
    </message>
    <message>
      <source>more units, in the event's hours</source>
      <translation>más unidades, en el horario del evento</translation>
    </message>
    <message>
      <source>move at most this many of the plan's units</source>
      <translation>mover como máximo este número de unidades del plan</translation>
    </message>
    <message>
      <source>name each type once, with a whole number, as in foot=7,car=7</source>
      <translation>nombre cada tipo una vez, con un número entero, como en foot=7,car=7</translation>
    </message>
    <message>
      <source>name it with --time-zone</source>
      <translation>indíquela con --time-zone</translation>
    </message>
    <message>
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <source>no clear busiest hours</source>
      <translation>sin horas pico claras</translation>
    </message>
    <message>
      <source>no event</source>
      <translation>sin evento</translation>
    </message>
    <message>
      <source>no posts</source>
      <translation>sin puestos</translation>
    </message>
    <message>
      <source>no target</source>
      <translation>sin meta</translation>
    </message>
    <message>
      <source>no unit to send for {share:.1%} of calls</source>
      <translation>{share:.1%} de llamadas sin unidad</translation>
    </message>
    <message>
      <source>nobody is on duty</source>
      <translation>no hay nadie de servicio</translation>
    </message>
    <message>
      <source>not logged</source>
      <translation>sin registrar</translation>
    </message>
    <message>
      <source>open the window</source>
      <translation>abrir la ventana</translation>
    </message>
    <message>
      <source>options</source>
      <translation>opciones</translation>
    </message>
    <message>
      <source>over how long each target and the ceiling must hold [hour]</source>
      <translation>en qué período deben cumplirse cada meta y el tope [hour]</translation>
    </message>
    <message>
      <source>part of the date</source>
      <translation>parte de la fecha</translation>
    </message>
    <message>
      <source>pinned</source>
      <translation>fijada</translation>
    </message>
    <message>
      <source>place these a week for the quickest response; else the least that will do</source>
      <translation>repartir estas horas por semana para la respuesta más rápida; si no, el mínimo que baste</translation>
    </message>
    <message>
      <source>plan patrol rounds through each beat's hot spots</source>
      <translation>planificar rondas por los puntos calientes de cada sector</translation>
    </message>
    <message>
      <source>points</source>
      <translation>puntos</translation>
    </message>
    <message>
      <source>polygons</source>
      <translation>polígonos</translation>
    </message>
    <message>
      <source>polygons for each of which the report gives results</source>
      <translation>polígonos para cada uno de los cuales el informe da resultados</translation>
    </message>
    <message>
      <source>polygons of the area of responsibility, or none</source>
      <translation>polígonos del área de responsabilidad, o none</translation>
    </message>
    <message>
      <source>polygons of the reporting zones; else street blocks</source>
      <translation>polígonos de las zonas de registro; si no, manzanas</translation>
    </message>
    <message>
      <source>polygons whose counts or population say where calls are, or none</source>
      <translation>polígonos cuyos recuentos o población indican dónde están las llamadas, o none</translation>
    </message>
    <message>
      <source>print JSON in place of a table</source>
      <translation>imprimir JSON en vez de una tabla</translation>
    </message>
    <message>
      <source>printed at the report's head</source>
      <translation>impreso en el encabezado del informe</translation>
    </message>
    <message>
      <source>rank the moves from today's posts to the plan's</source>
      <translation>ordenar los cambios de los puestos actuales a los del plan</translation>
    </message>
    <message>
      <source>read column COL as ROLE, or no column with ROLE= alone; roles: {roles}</source>
      <translation>leer la columna COL como ROLE, o ninguna columna solo con ROLE=; funciones: {roles}</translation>
    </message>
    <message>
      <source>record a plan or a duty table as worked from some day, with its forecast</source>
      <translation>registrar un plan o un cuadro de servicio como vigente desde un día, con su pronóstico</translation>
    </message>
    <message>
      <source>remove an event</source>
      <translation>quitar un evento</translation>
    </message>
    <message>
      <source>report</source>
      <translation>informe</translation>
    </message>
    <message>
      <source>response by priority</source>
      <translation>respuesta por prioridad</translation>
    </message>
    <message>
      <source>review</source>
      <translation>evaluación</translation>
    </message>
    <message>
      <source>roll call</source>
      <translation>lista de asistencia</translation>
    </message>
    <message>
      <source>roll call: more units, for this shift only</source>
      <translation>lista de asistencia: más unidades, solo en este turno</translation>
    </message>
    <message>
      <source>roll call: the date on which the shift begins, to take up its events</source>
      <translation>lista de asistencia: la fecha en que empieza el turno, para incluir sus eventos</translation>
    </message>
    <message>
      <source>roll call: these call signs are off, for this shift only</source>
      <translation>lista de asistencia: estos indicativos están ausentes, solo en este turno</translation>
    </message>
    <message>
      <source>rows with one number are one call</source>
      <translation>las filas con un mismo número son una sola llamada</translation>
    </message>
    <message>
      <source>run the logged calls through a plan</source>
      <translation>reproducir las llamadas registradas con un plan</translation>
    </message>
    <message>
      <source>say what was read, repaired and left out</source>
      <translation>decir qué se leyó, se reparó y se dejó fuera</translation>
    </message>
    <message>
      <source>seconds</source>
      <translation>segundos</translation>
    </message>
    <message>
      <source>seconds since midnight</source>
      <translation>segundos desde la medianoche</translation>
    </message>
    <message>
      <source>seldom first due</source>
      <translation>rara vez va primero</translation>
    </message>
    <message>
      <source>sheets</source>
      <translation>hojas</translation>
    </message>
    <message>
      <source>show miles and feet; options and JSON stay metric</source>
      <translation>mostrar millas y pies; las opciones y el JSON siguen en sistema métrico</translation>
    </message>
    <message>
      <source>show the version</source>
      <translation>mostrar la versión</translation>
    </message>
    <message>
      <source>show this help</source>
      <translation>mostrar esta ayuda</translation>
    </message>
    <message>
      <source>spread each call along the streets; auto chooses how far</source>
      <translation>repartir cada llamada por las calles; auto elige la distancia</translation>
    </message>
    <message>
      <source>staffing</source>
      <translation>dotación</translation>
    </message>
    <message>
      <source>study</source>
      <translation>estudio</translation>
    </message>
    <message>
      <source>summary</source>
      <translation>resumen</translation>
    </message>
    <message>
      <source>take the demand, rate, priorities and time on scene from this log</source>
      <translation>tomar de este registro la demanda, la tasa, las prioridades y el tiempo en el lugar</translation>
    </message>
    <message>
      <source>target {share:g}%</source>
      <translation>meta {share:g}%</translation>
    </message>
    <message>
      <source>that backups go together</source>
      <translation>el envío conjunto de los apoyos</translation>
    </message>
    <message>
      <source>the call types that make hot spots</source>
      <translation>los tipos de llamada que forman puntos calientes</translation>
    </message>
    <message>
      <source>the calls' coordinate system, such as EPSG:31983</source>
      <translation>el sistema de coordenadas de las llamadas, como EPSG:31983</translation>
    </message>
    <message>
      <source>the column of --demand-areas to use</source>
      <translation>la columna de --demand-areas que se usa</translation>
    </message>
    <message>
      <source>the column of --zones with each zone's calls</source>
      <translation>la columna de --zones con las llamadas de cada zona</translation>
    </message>
    <message>
      <source>the column to read as “{meaning}”, or "" for none</source>
      <translation>la columna que se lee como “{meaning}”, o "" para ninguna</translation>
    </message>
    <message>
      <source>the coordinate system of polygon files that name none</source>
      <translation>el sistema de coordenadas de los archivos de polígonos que no indican ninguno</translation>
    </message>
    <message>
      <source>the day of the adoption to review; the latest unless given</source>
      <translation>el día de la adopción que evaluar; la más reciente si no se indica</translation>
    </message>
    <message>
      <source>the default search, or the one from the 2016 paper</source>
      <translation>la búsqueda por defecto, o la del artículo de 2016</translation>
    </message>
    <message>
      <source>the event's extra calls per hour, around a corner, a street or a crossing</source>
      <translation>las llamadas adicionales del evento por hora, en torno a una esquina, calle o cruce</translation>
    </message>
    <message>
      <source>the fewest units on duty at any time [1]</source>
      <translation>el mínimo de unidades de servicio en todo momento [1]</translation>
    </message>
    <message>
      <source>the first day on which it is worked</source>
      <translation>el primer día en vigor</translation>
    </message>
    <message>
      <source>the half of the day</source>
      <translation>la mitad del día</translation>
    </message>
    <message>
      <source>the hours at which tours may begin</source>
      <translation>las horas a las que pueden empezar los turnos</translation>
    </message>
    <message>
      <source>the language of messages and reports</source>
      <translation>el idioma de los mensajes y los informes</translation>
    </message>
    <message>
      <source>the last minutes of a tour, in which a unit takes only those priorities</source>
      <translation>los últimos minutos del turno, en que la unidad atiende solo esas prioridades</translation>
    </message>
    <message>
      <source>the lengths that a tour may have [8]</source>
      <translation>las duraciones que puede tener un turno [8]</translation>
    </message>
    <message>
      <source>the log's priorities, the most urgent first</source>
      <translation>las prioridades del registro, las más urgentes primero</translation>
    </message>
    <message>
      <source>the most different start times [4]</source>
      <translation>el máximo de horas de inicio distintas [4]</translation>
    </message>
    <message>
      <source>the most on duty at once: the cars available</source>
      <translation>el máximo de servicio a la vez: los vehículos disponibles</translation>
    </message>
    <message>
      <source>the number on that street</source>
      <translation>el número en esa calle</translation>
    </message>
    <message>
      <source>the officers in one unit [1]</source>
      <translation>los agentes de una unidad [1]</translation>
    </message>
    <message>
      <source>the only corners where units may be posted</source>
      <translation>las únicas esquinas donde las unidades pueden tener puesto</translation>
    </message>
    <message>
      <source>the priorities that may call a unit out of a briefing or a break</source>
      <translation>las prioridades que pueden sacar a una unidad del pase de lista o de una pausa</translation>
    </message>
    <message>
      <source>the priorities' targets</source>
      <translation>las metas de las prioridades</translation>
    </message>
    <message>
      <source>the queue</source>
      <translation>la cola</translation>
    </message>
    <message>
      <source>the reserve</source>
      <translation>la reserva</translation>
    </message>
    <message>
      <source>the same, from the officers on the payroll</source>
      <translation>lo mismo, a partir de los agentes en nómina</translation>
    </message>
    <message>
      <source>the sections to print, from: {known}</source>
      <translation>las secciones que se imprimen, entre: {known}</translation>
    </message>
    <message>
      <source>the share of the usual search and simulation; less is quicker but rougher [1]</source>
      <translation>la fracción de la búsqueda y la simulación habituales; menos es más rápido, pero menos preciso [1]</translation>
    </message>
    <message>
      <source>the share of time between calls that units spend on other duties, and the mean length of one duty, as in 0.25:20</source>
      <translation>la parte del tiempo entre llamadas que las unidades dedican a otras tareas, y la duración media de una tarea, como en 0.25:20</translation>
    </message>
    <message>
      <source>the shares of calls that need 1, 2, 3… units</source>
      <translation>las proporciones de llamadas que requieren 1, 2, 3… unidades</translation>
    </message>
    <message>
      <source>the shift that the other options apply to</source>
      <translation>el turno al que se aplican las demás opciones</translation>
    </message>
    <message>
      <source>the size of the pages</source>
      <translation>el tamaño de las páginas</translation>
    </message>
    <message>
      <source>the spread of time on scene</source>
      <translation>la variación del tiempo en el lugar</translation>
    </message>
    <message>
      <source>the station's own names for units of a type</source>
      <translation>los nombres que la comisaría da a las unidades de un tipo</translation>
    </message>
    <message>
      <source>the station's time zone, such as America/Toronto, for a log written in UTC</source>
      <translation>la zona horaria de la comisaría, como America/Santiago, para un registro en UTC</translation>
    </message>
    <message>
      <source>the street that crosses it</source>
      <translation>la calle que la cruza</translation>
    </message>
    <message>
      <source>the streets' coordinate system, such as EPSG:31983</source>
      <translation>el sistema de coordenadas de las calles, como EPSG:31983</translation>
    </message>
    <message>
      <source>the text encoding of street files and call logs, such as cp850</source>
      <translation>la codificación del texto de los archivos de calles y registros de llamadas, como cp850</translation>
    </message>
    <message>
      <source>the tours {tours} are in briefing</source>
      <translation>los turnos {tours} están en el pase de lista</translation>
    </message>
    <message>
      <source>the type of unit in each of today's beats; car unless given</source>
      <translation>el tipo de unidad en cada sector actual; por defecto, car</translation>
    </message>
    <message>
      <source>the type to count; the others stay on duty</source>
      <translation>el tipo que se cuenta; los demás siguen de servicio</translation>
    </message>
    <message>
      <source>the type to staff; the others keep their tours [car]</source>
      <translation>el tipo que dimensionar; los demás conservan sus turnos [car]</translation>
    </message>
    <message>
      <source>the types that follow road speeds, or none</source>
      <translation>los tipos que siguen la velocidad de las vías, o none</translation>
    </message>
    <message>
      <source>the types that keep off motorways, or none</source>
      <translation>los tipos que no usan autopistas, o none</translation>
    </message>
    <message>
      <source>the unit of speed limits that do not state one</source>
      <translation>la unidad de los límites de velocidad que no la indican</translation>
    </message>
    <message>
      <source>the unit types that may answer, or all</source>
      <translation>los tipos de unidad que pueden atender, o all</translation>
    </message>
    <message>
      <source>the units are still clearing calls that came in earlier</source>
      <translation>las unidades aún están atendiendo llamadas que llegaron antes</translation>
    </message>
    <message>
      <source>the units that work the event</source>
      <translation>las unidades asignadas al evento</translation>
    </message>
    <message>
      <source>the whole {tours} tour is in briefing</source>
      <translation>todo el turno {tours} está en el pase de lista</translation>
    </message>
    <message>
      <source>today's beats, to move few zones from: a column of --zones, or polygons</source>
      <translation>los sectores actuales, de los que mover pocas zonas: una columna de --zones, o polígonos</translation>
    </message>
    <message>
      <source>today's posts</source>
      <translation>los puestos actuales</translation>
    </message>
    <message>
      <source>today's posts, to compare with: a table, or beat polygons</source>
      <translation>los puestos actuales, para comparar: una tabla o polígonos de sectores</translation>
    </message>
    <message>
      <source>today's posts: {time}</source>
      <translation>puestos actuales: {time}</translation>
    </message>
    <message>
      <source>today's {n} unit</source>
      <translation>{n} unidad actual</translation>
    </message>
    <message>
      <source>today's {n} units</source>
      <translation>las {n} unidades actuales</translation>
    </message>
    <message>
      <source>trips are longer, from these posts and on the roads of these hours</source>
      <translation>los trayectos tardan más, desde estos puestos y con el tráfico de estas horas</translation>
    </message>
    <message>
      <source>unnamed street</source>
      <translation>calle sin nombre</translation>
    </message>
    <message>
      <source>usage: </source>
      <translation>uso: </translation>
    </message>
    <message>
      <source>use an event again on another date</source>
      <translation>repetir un evento en otra fecha</translation>
    </message>
    <message>
      <source>wait</source>
      <translation>cola</translation>
    </message>
    <message>
      <source>water, parks, railways, districts or police stations for the map, or none</source>
      <translation>agua, parques, vías férreas, barrios o comisarías para el mapa, o none</translation>
    </message>
    <message>
      <source>week</source>
      <translation>semana</translation>
    </message>
    <message>
      <source>well-covered streets</source>
      <translation>calles bien cubiertas</translation>
    </message>
    <message>
      <source>what beats share equally</source>
      <translation>lo que los sectores se reparten por igual</translation>
    </message>
    <message>
      <source>what one officer costs in a year, all told</source>
      <translation>el costo total de un agente al año</translation>
    </message>
    <message>
      <source>where a type may be posted</source>
      <translation>dónde puede tener puesto un tipo</translation>
    </message>
    <message>
      <source>where the paper's search starts</source>
      <translation>de dónde parte la búsqueda del artículo</translation>
    </message>
    <message>
      <source>who is on duty, as in foot=7,car=7</source>
      <translation>quién está de servicio, como en foot=7,car=7</translation>
    </message>
    <message>
      <source>who may answer</source>
      <translation>quién puede atender</translation>
    </message>
    <message>
      <source>whole hours</source>
      <translation>horas enteras</translation>
    </message>
    <message>
      <source>whom the report is for; without this, it holds the study and the units' sheets</source>
      <translation>para quién es el informe; sin esto, trae el estudio y las hojas de las unidades</translation>
    </message>
    <message>
      <source>with --save: make the plan what the first N steps lead to</source>
      <translation>con --save: dejar como plan el resultado de los primeros N pasos</translation>
    </message>
    <message>
      <source>within {t:g} min</source>
      <translation>a {t:g} min o menos</translation>
    </message>
    <message>
      <source>work out how the tours do through the week, hour by hour</source>
      <translation>calcular cómo rinden los turnos en la semana, hora por hora</translation>
    </message>
    <message>
      <source>work out the figures of a plan</source>
      <translation>calcular los indicadores de un plan</translation>
    </message>
    <message>
      <source>workload</source>
      <translation>carga de trabajo</translation>
    </message>
    <message>
      <source>write COLUMN=VALUE,VALUE to keep or COLUMN!=VALUE to drop</source>
      <translation>escriba COLUMNA=VALOR,VALOR para conservar o COLUMNA!=VALOR para excluir</translation>
    </message>
    <message>
      <source>write KEY=yes or KEY=no, as the warning gives it</source>
      <translation>escriba KEY=yes o KEY=no, como indica el aviso</translation>
    </message>
    <message>
      <source>write ROLE=COLUMN, with one of: {roles}</source>
      <translation>escriba PAPEL=COLUMNA, con uno de estos: {roles}</translation>
    </message>
    <message>
      <source>write TYPE=public, TYPE=own or TYPE=out</source>
      <translation>escriba TYPE=public, TYPE=own o TYPE=out</translation>
    </message>
    <message>
      <source>write a project file</source>
      <translation>guardar un archivo de proyecto</translation>
    </message>
    <message>
      <source>write the budget page and the rota</source>
      <translation>escribir la página del presupuesto y la rotación</translation>
    </message>
    <message>
      <source>write the duty table</source>
      <translation>guardar el cuadro de servicio</translation>
    </message>
    <message>
      <source>write the posts and figures, the beats or the map</source>
      <translation>guardar los puestos e indicadores, los sectores o el mapa</translation>
    </message>
    <message>
      <source>write the report</source>
      <translation>guardar el informe</translation>
    </message>
    <message>
      <source>write the rota</source>
      <translation>escribir la rotación</translation>
    </message>
    <message>
      <source>write the rounds</source>
      <translation>guardar las rondas</translation>
    </message>
    <message>
      <source>year and month</source>
      <translation>año y mes</translation>
    </message>
    <message>
      <source>year first</source>
      <translation>año primero</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>sí</translation>
    </message>
    <message>
      <source>{at} (east)</source>
      <translation>{at} (este)</translation>
    </message>
    <message>
      <source>{at} (north)</source>
      <translation>{at} (norte)</translation>
    </message>
    <message>
      <source>{at} (south)</source>
      <translation>{at} (sur)</translation>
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
      <translation>{calls:.1f} llamadas por hora son más de lo que las {units:.1f} unidades en la calle pueden atender sin demora</translation>
    </message>
    <message>
      <source>{calls}, 9 in 10 within</source>
      <translation>{calls}, 9 de 10 en</translation>
    </message>
    <message>
      <source>{calls}, mean</source>
      <translation>{calls}, media</translation>
    </message>
    <message>
      <source>{calls}: at worst ({when}), {share} are reached within {minutes:g} min, where {goal:.0%} should be.</source>
      <translation>{calls}: en el peor caso ({when}), se alcanza el {share} en {minutes:g} min, cuando debería ser el {goal:.0%}.</translation>
    </message>
    <message>
      <source>{calls}: mean response</source>
      <translation>{calls}: respuesta media</translation>
    </message>
    <message>
      <source>{calls}: reached within {minutes:g} min</source>
      <translation>{calls}: alcanzadas en {minutes:g} min</translation>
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
      <translation>Se pierden {count:.1f} pausas por semana, pues la unidad no queda libre antes de terminar su turno.</translation>
    </message>
    <message>
      <source>{count} of the {total} beats</source>
      <translation>{count} de los {total} sectores</translation>
    </message>
    <message>
      <source>{day}</source>
      <translation>{day}</translation>
    </message>
    <message>
      <source>{day} at {clock}</source>
      <translation>{day} a las {clock}</translation>
    </message>
    <message>
      <source>{day}, hour unknown</source>
      <translation>{day}, hora desconocida</translation>
    </message>
    <message>
      <source>{distance} east of {place}</source>
      <translation>{distance} al este de {place}</translation>
    </message>
    <message>
      <source>{distance} from {place}</source>
      <translation>a {distance} de {place}</translation>
    </message>
    <message>
      <source>{distance} north of {place}</source>
      <translation>{distance} al norte de {place}</translation>
    </message>
    <message>
      <source>{distance} northeast of {place}</source>
      <translation>{distance} al noreste de {place}</translation>
    </message>
    <message>
      <source>{distance} northwest of {place}</source>
      <translation>{distance} al noroeste de {place}</translation>
    </message>
    <message>
      <source>{distance} south of {place}</source>
      <translation>{distance} al sur de {place}</translation>
    </message>
    <message>
      <source>{distance} southeast of {place}</source>
      <translation>{distance} al sureste de {place}</translation>
    </message>
    <message>
      <source>{distance} southwest of {place}</source>
      <translation>{distance} al suroeste de {place}</translation>
    </message>
    <message>
      <source>{distance} west of {place}</source>
      <translation>{distance} al oeste de {place}</translation>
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
      <translation>{evidence} {question} Si es así: {yes}. Si no: {no}.</translation>
    </message>
    <message>
      <source>{feet:,.0f} ft</source>
      <translation>{feet:,.0f} pies</translation>
    </message>
    <message>
      <source>{figure} (min)</source>
      <translation>{figure} (min)</translation>
    </message>
    <message>
      <source>{first} and {last}</source>
      <translation>{first} y {last}</translation>
    </message>
    <message>
      <source>{first} to {last}</source>
      <translation>{first} a {last}</translation>
    </message>
    <message>
      <source>{hours:,.0f} unit-hours</source>
      <translation>{hours:,.0f} horas-unidad</translation>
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
      <translation>{label}: {now:.1f} min, frente a {usual:.1f} con el plan permanente ({cost:+.1f}).</translation>
    </message>
    <message>
      <source>{label}: {now:.1f} min, as under the standing plan.</source>
      <translation>{label}: {now:.1f} min, como con el plan permanente.</translation>
    </message>
    <message>
      <source>{label}: {now:.1f} min. The standing plan is overloaded.</source>
      <translation>{label}: {now:.1f} min. El plan permanente está sobrecargado.</translation>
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
      <translation>{message}. Vea “{prog} --help”.</translation>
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
      <translation>{minutes:.2f} min más rápido que {today}</translation>
    </message>
    <message>
      <source>{minutes:.2f} min slower than {today}</source>
      <translation>{minutes:.2f} min más lento que {today}</translation>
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
      <translation>{n:,} barreras, como bolardos y portones con llave, impiden el paso de vehículos.</translation>
    </message>
    <message>
      <source>{n:,} call has no place. It keeps a unit busy at a corner drawn from the demand, and is left out of these figures.</source>
      <translation>{n:,} llamada no tiene lugar. Ocupa una unidad en una esquina sorteada según la demanda, y queda fuera de estas cifras.</translation>
    </message>
    <message>
      <source>{n:,} call has no time on scene in the log, so one was drawn from the settings.</source>
      <translation>{n:,} llamada no tiene tiempo en el lugar en el registro; se sorteó según los ajustes.</translation>
    </message>
    <message>
      <source>{n:,} calls ({share:.0%}) are too far from the streets, and were left out.</source>
      <translation>{n:,} llamadas ({share:.0%}) están demasiado lejos de las calles, y se omitieron.</translation>
    </message>
    <message>
      <source>{n:,} calls ({share:.0%}) came at exactly {clock}, against about {usual:,.0f} at that minute of the nearby hours.</source>
      <translation>{n:,} llamadas ({share:.0%}) tienen la misma hora exacta ({clock}), frente a unas {usual:,.0f} en ese minuto de las horas cercanas.</translation>
    </message>
    <message>
      <source>{n:,} calls ({share:.0%}) pile up at {place}.</source>
      <translation>{n:,} llamadas ({share:.0%}) se acumulan en {place}.</translation>
    </message>
    <message>
      <source>{n:,} calls have no date and time that can be read.</source>
      <translation>{n:,} llamadas no tienen fecha y hora legibles.</translation>
    </message>
    <message>
      <source>{n:,} calls have no place. They keep units busy at corners drawn from the demand, and are left out of these figures.</source>
      <translation>{n:,} llamadas no tienen lugar. Ocupan unidades en esquinas sorteadas según la demanda, y quedan fuera de estas cifras.</translation>
    </message>
    <message>
      <source>{n:,} calls have no time on scene in the log, so theirs were drawn from the settings.</source>
      <translation>{n:,} llamadas no tienen tiempo en el lugar en el registro; se sortearon según los ajustes.</translation>
    </message>
    <message>
      <source>{n:,} calls on short streets were placed at their middles, for want of a known number.</source>
      <translation>{n:,} llamadas en calles cortas se ubicaron en su punto medio, por falta de un número conocido.</translation>
    </message>
    <message>
      <source>{n:,} calls were placed by their house or block numbers.</source>
      <translation>{n:,} llamadas se ubicaron por el número de la casa o de la cuadra.</translation>
    </message>
    <message>
      <source>{n:,} calls with no coordinates were placed by their street names.</source>
      <translation>{n:,} llamadas sin coordenadas se situaron por los nombres de sus calles.</translation>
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
      <translation>{n:,} esquinas están exentas de la meta de {minutes:g} min. Sus llamadas siguen contando.</translation>
    </message>
    <message>
      <source>{n:,} corners are more than {minutes:g} min from every post that a unit may take: {places}.</source>
      <translation>{n:,} esquinas están a más de {minutes:g} min de todo puesto permitido: {places}.</translation>
    </message>
    <message>
      <source>{n:,} corners are too far from help</source>
      <translation>{n:,} esquinas están demasiado lejos de la ayuda</translation>
    </message>
    <message>
      <source>{n:,} corners too far</source>
      <translation>{n:,} esquinas muy lejanas</translation>
    </message>
    <message>
      <source>{n:,} corners too often have no free unit within {minutes:g} min. Among the slowest: {places}.</source>
      <translation>{n:,} esquinas pasan demasiado tiempo sin una unidad libre a no más de {minutes:g} min. Entre las más lentas: {places}.</translation>
    </message>
    <message>
      <source>{n:,} dead ends stop within {gap:g} m of another street, and were not joined to it: {streets}. If they do meet, mend the file.</source>
      <translation>{n:,} calles sin salida terminan a {gap:g} m o menos de otra calle, y no se unieron a ella: {streets}. Si en realidad se juntan, corrija el archivo.</translation>
    </message>
    <message>
      <source>{n:,} features with no usable line were left out.</source>
      <translation>Se excluyeron {n:,} entidades sin una línea utilizable.</translation>
    </message>
    <message>
      <source>{n:,} gaps of up to {gap:g} m were closed.</source>
      <translation>Se cerraron {n:,} huecos de hasta {gap:g} m.</translation>
    </message>
    <message>
      <source>{n:,} lines are of an unknown kind ({values}). They are driven as local streets: check that they are.</source>
      <translation>{n:,} líneas son de un tipo desconocido ({values}). Se recorren como calles locales: compruebe que lo sean.</translation>
    </message>
    <message>
      <source>{n:,} lines of an unknown kind ({values}) were left out.</source>
      <translation>Se excluyeron {n:,} líneas de un tipo desconocido ({values}).</translation>
    </message>
    <message>
      <source>{n:,} lines of “{file}”, the first being line {line}, open a quote and do not close it. Each quote was ended on its line, and the rows below it were read.</source>
      <translation>{n:,} líneas de “{file}”, empezando por la línea {line}, abren comillas y no las cierran. Las comillas se cerraron en cada línea y se leyeron las filas siguientes.</translation>
    </message>
    <message>
      <source>{n:,} lines that are not roads ({values}) were left out.</source>
      <translation>Se excluyeron {n:,} líneas que no son vías ({values}).</translation>
    </message>
    <message>
      <source>{n:,} notes on the files need a look, as they may affect the figures.</source>
      <translation>{n:,} notas sobre los archivos merecen atención, pues pueden afectar a las cifras.</translation>
    </message>
    <message>
      <source>{n:,} of them are at another place than that call.</source>
      <translation>{n:,} de ellas están en un lugar distinto al de esa llamada.</translation>
    </message>
    <message>
      <source>{n:,} of them are exact copies.</source>
      <translation>{n:,} de ellas son copias exactas.</translation>
    </message>
    <message>
      <source>{n:,} rows ({share:.0%}) were taken as further rows of other calls.</source>
      <translation>{n:,} filas ({share:.0%}) se tomaron como filas adicionales de otras llamadas.</translation>
    </message>
    <message>
      <source>{n:,} rows are duplicates of others, and were left out.</source>
      <translation>{n:,} filas son duplicados de otras y se dejaron fuera.</translation>
    </message>
    <message>
      <source>{n:,} rows are identical to others. They were kept, as the log has no minutes or incident numbers to show that they are copies.</source>
      <translation>{n:,} filas son idénticas a otras. Se conservaron, pues el registro no tiene minutos ni números de incidente que muestren que son copias.</translation>
    </message>
    <message>
      <source>{n:,} rows have a number in “{heading}” that stands at many times and places. It was taken as a blank.</source>
      <translation>{n:,} filas tienen en “{heading}” un número que aparece en muchas horas y lugares. Se tomó como vacío.</translation>
    </message>
    <message>
      <source>{n:,} rows share one point far from the town, and were left out.</source>
      <translation>{n:,} filas comparten un punto lejos de la ciudad, y se omitieron.</translation>
    </message>
    <message>
      <source>{n:,} rows share one point far from the town, which was taken as a default for an unknown place. They count in the rate, and are on the map only if their addresses were found.</source>
      <translation>{n:,} filas comparten un punto lejos de la ciudad, que se tomó como valor predeterminado para un lugar desconocido. Cuentan en la tasa, y solo están en el mapa si se encontraron sus direcciones.</translation>
    </message>
    <message>
      <source>{n:,} stray calls lie outside the log's period, {first} to {last}. They are left out of the call rate.</source>
      <translation>{n:,} llamadas sueltas caen fuera del periodo del registro, del {first} al {last}. Quedan fuera de la tasa.</translation>
    </message>
    <message>
      <source>{n:,} streets have a one-way rule that was not understood ({values}). They were read as if they had none.</source>
      <translation>{n:,} calles tienen un sentido que no se entendió ({values}). Se leyeron como si no lo indicaran.</translation>
    </message>
    <message>
      <source>{n:,} streets have a speed limit that was not understood ({values}). They get the usual speed for their kind of road.</source>
      <translation>{n:,} calles tienen un límite de velocidad que no se entendió ({values}). Reciben la velocidad habitual de su tipo de vía.</translation>
    </message>
    <message>
      <source>{n:,} times on scene were left out, being 0 or less, or over a day.</source>
      <translation>Se excluyeron {n:,} tiempos en el lugar por ser de 0 o menos, o de más de un día.</translation>
    </message>
    <message>
      <source>{n:,} times were left out, being blank, not numbers, 0 or less, or over a day.</source>
      <translation>Se excluyeron {n:,} tiempos por estar en blanco, no ser números, ser de 0 o menos, o de más de un día.</translation>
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
      <translation>{name} ({share:.0%} de las llamadas)</translation>
    </message>
    <message>
      <source>{name} ({share:.1%})</source>
      <translation>{name} ({share:.1%})</translation>
    </message>
    <message>
      <source>{name}: a unit there within {minutes:g} min of the call</source>
      <translation>{name}: una unidad en el lugar a los {minutes:g} min de la llamada</translation>
    </message>
    <message>
      <source>{name}: {rank} of {count} in urgency</source>
      <translation>{name}: {rank} de {count} en urgencia</translation>
    </message>
    <message>
      <source>{now:.0%} of calls find no unit free, against {usual:.0%}.</source>
      <translation>El {now:.0%} de las llamadas no encuentra unidad libre, frente al {usual:.0%}.</translation>
    </message>
    <message>
      <source>{now:.1%} of calls get no unit, against {before:.1%} before this change.</source>
      <translation>El {now:.1%} de las llamadas queda sin unidad, frente al {before:.1%} antes de este cambio.</translation>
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
      <translation>{n} barrera, como un bolardo o un portón con llave, impide el paso de vehículos.</translation>
    </message>
    <message>
      <source>{n} beat, for the unit on duty.</source>
      <translation>{n} sector, para la unidad de servicio.</translation>
    </message>
    <message>
      <source>{n} beats, one for each unit on duty.</source>
      <translation>{n} sectores, uno por cada unidad de servicio.</translation>
    </message>
    <message>
      <source>{n} call has no date and time that can be read.</source>
      <translation>{n} llamada no tiene fecha y hora legibles.</translation>
    </message>
    <message>
      <source>{n} call on a short street was placed at its middle, for want of a known number.</source>
      <translation>{n} llamada en una calle corta se ubicó en su punto medio, por falta de un número conocido.</translation>
    </message>
    <message>
      <source>{n} call was placed by its house or block number.</source>
      <translation>{n} llamada se ubicó por el número de la casa o de la cuadra.</translation>
    </message>
    <message>
      <source>{n} call with no coordinates was placed by its street names.</source>
      <translation>{n} llamada sin coordenadas se situó por los nombres de sus calles.</translation>
    </message>
    <message>
      <source>{n} car</source>
      <translation>{n} patrulla</translation>
    </message>
    <message>
      <source>{n} cars</source>
      <translation>{n} patrullas</translation>
    </message>
    <message>
      <source>{n} closed or unbuilt road or path ({length}) was left out.</source>
      <translation>Se excluyó {n} vía cerrada o sin construir ({length}).</translation>
    </message>
    <message>
      <source>{n} closed or unbuilt roads and paths ({length}) were left out.</source>
      <translation>Se excluyeron {n} vías cerradas o sin construir ({length}).</translation>
    </message>
    <message>
      <source>{n} corner is exempt from the {minutes:g} min target. Its calls still count.</source>
      <translation>{n} esquina está exenta de la meta de {minutes:g} min. Sus llamadas siguen contando.</translation>
    </message>
    <message>
      <source>{n} corner is more than {minutes:g} min from every post that a unit may take: {places}.</source>
      <translation>{n} esquina está a más de {minutes:g} min de todo puesto permitido: {places}.</translation>
    </message>
    <message>
      <source>{n} corner is too far from help</source>
      <translation>{n} esquina está demasiado lejos de la ayuda</translation>
    </message>
    <message>
      <source>{n} corner too far</source>
      <translation>{n} esquina muy lejana</translation>
    </message>
    <message>
      <source>{n} corner too often has no free unit within {minutes:g} min: {places}.</source>
      <translation>{n} esquina pasa demasiado tiempo sin una unidad libre a no más de {minutes:g} min: {places}.</translation>
    </message>
    <message>
      <source>{n} dead end stops within {gap:g} m of another street, and was not joined to it: {streets}. If they do meet, mend the file.</source>
      <translation>{n} calle sin salida termina a {gap:g} m o menos de otra calle, y no se unió a ella: {streets}. Si en realidad se juntan, corrija el archivo.</translation>
    </message>
    <message>
      <source>{n} feature with no usable line was left out.</source>
      <translation>Se excluyó {n} entidad sin una línea utilizable.</translation>
    </message>
    <message>
      <source>{n} foot patrol</source>
      <translation>{n} unidad a pie</translation>
    </message>
    <message>
      <source>{n} foot patrols</source>
      <translation>{n} unidades a pie</translation>
    </message>
    <message>
      <source>{n} footpath ({length}) that does not lead to the town’s streets was left out.</source>
      <translation>Se excluyó {n} vía peatonal ({length}) que no lleva a las calles de la ciudad.</translation>
    </message>
    <message>
      <source>{n} footpaths ({length}) that do not lead to the town’s streets were left out.</source>
      <translation>Se excluyeron {n} vías peatonales ({length}) que no llevan a las calles de la ciudad.</translation>
    </message>
    <message>
      <source>{n} gap of up to {gap:g} m was closed.</source>
      <translation>Se cerró {n} hueco de hasta {gap:g} m.</translation>
    </message>
    <message>
      <source>{n} group of streets ({length}) with no road to the rest of the town was left out.</source>
      <translation>Se excluyó {n} grupo de calles ({length}) sin conexión con el resto de la ciudad.</translation>
    </message>
    <message>
      <source>{n} groups of streets ({length}) with no road to the rest of the town were left out.</source>
      <translation>Se excluyeron {n} grupos de calles ({length}) sin conexión con el resto de la ciudad.</translation>
    </message>
    <message>
      <source>{n} line is of an unknown kind ({values}). It is driven as a local street: check that it is one.</source>
      <translation>{n} línea es de un tipo desconocido ({values}). Se recorre como calle local: compruebe que lo sea.</translation>
    </message>
    <message>
      <source>{n} line of an unknown kind ({values}) was left out.</source>
      <translation>Se excluyó {n} línea de un tipo desconocido ({values}).</translation>
    </message>
    <message>
      <source>{n} line that is not a road ({values}) was left out.</source>
      <translation>Se excluyó {n} línea que no es una vía ({values}).</translation>
    </message>
    <message>
      <source>{n} more notes…</source>
      <translation>{n} notas más…</translation>
    </message>
    <message>
      <source>{n} more note…</source>
      <translation>{n} nota más…</translation>
    </message>
    <message>
      <source>{n} more officers would take the mean response from {now} to {then}.</source>
      <translation>{n} agentes más llevarían la respuesta media de {now} a {then}.</translation>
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
      <translation>Se excluyó {n} nodo que no está en ninguna calle.</translation>
    </message>
    <message>
      <source>{n} nodes that are on no street were left out.</source>
      <translation>Se excluyeron {n} nodos que no están en ninguna calle.</translation>
    </message>
    <message>
      <source>{n} note on the files needs a look, as it may affect the figures.</source>
      <translation>{n} nota sobre los archivos merece atención, pues puede afectar a las cifras.</translation>
    </message>
    <message>
      <source>{n} of {total} posted</source>
      <translation>{n} de {total} en el mapa</translation>
    </message>
    <message>
      <source>{n} row is a duplicate of another, and was left out.</source>
      <translation>{n} fila es un duplicado de otra y se dejó fuera.</translation>
    </message>
    <message>
      <source>{n} service road, private road or track ({length}) was left out. Ask for service roads to include it.</source>
      <translation>Se excluyó {n} vía de servicio, privada o de tierra ({length}). Pida las vías de servicio para incluirla.</translation>
    </message>
    <message>
      <source>{n} service roads, private roads and tracks ({length}) were left out. Ask for service roads to include them.</source>
      <translation>Se excluyeron {n} vías de servicio, privadas y de tierra ({length}). Pida las vías de servicio para incluirlas.</translation>
    </message>
    <message>
      <source>{n} stray call lies outside the log's period, {first} to {last}. It is left out of the call rate.</source>
      <translation>{n} llamada suelta cae fuera del periodo del registro, del {first} al {last}. Queda fuera de la tasa.</translation>
    </message>
    <message>
      <source>{n} street ({length}) was left out for cars: one-way rules give no way in or no way out.</source>
      <translation>Se excluyó {n} calle ({length}) para vehículos: el sentido único no deja entrar o salir.</translation>
    </message>
    <message>
      <source>{n} street has a one-way rule that was not understood ({values}). It was read as if it had none.</source>
      <translation>{n} calle tiene un sentido que no se entendió ({values}). Se leyó como si no lo indicara.</translation>
    </message>
    <message>
      <source>{n} street has a speed limit that was not understood ({values}). It gets the usual speed for its kind of road.</source>
      <translation>{n} calle tiene un límite de velocidad que no se entendió ({values}). Recibe la velocidad habitual de su tipo de vía.</translation>
    </message>
    <message>
      <source>{n} streets ({length}) were left out for cars: one-way rules give no way in or no way out.</source>
      <translation>Se excluyeron {n} calles ({length}) para vehículos: el sentido único no deja entrar o salir.</translation>
    </message>
    <message>
      <source>{n} stretch of {streets}</source>
      <translation>{n} tramo de {streets}</translation>
    </message>
    <message>
      <source>{n} stretches of {streets}</source>
      <translation>{n} tramos de {streets}</translation>
    </message>
    <message>
      <source>{n} time on scene was left out, being 0 or less, or over a day.</source>
      <translation>Se excluyó {n} tiempo en el lugar por ser de 0 o menos, o de más de un día.</translation>
    </message>
    <message>
      <source>{n} time was left out, being blank, not a number, 0 or less, or over a day.</source>
      <translation>Se excluyó {n} tiempo por estar en blanco, no ser un número, ser de 0 o menos, o de más de un día.</translation>
    </message>
    <message>
      <source>{n} tours, {hours:,.0f} unit-hours a week</source>
      <translation>{n} turnos, {hours:,.0f} horas-unidad por semana</translation>
    </message>
    <message>
      <source>{n} unit</source>
      <translation>{n} unidad</translation>
    </message>
    <message>
      <source>{n} unit is too busy</source>
      <translation>{n} unidad está demasiado ocupada</translation>
    </message>
    <message>
      <source>{n} units</source>
      <translation>{n} unidades</translation>
    </message>
    <message>
      <source>{n} units are too busy</source>
      <translation>{n} unidades están demasiado ocupadas</translation>
    </message>
    <message>
      <source>{n} “{type}” unit</source>
      <translation>{n} unidad “{type}”</translation>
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
      <translation>{path} es un archivo de entrada. Escriba con otro nombre.</translation>
    </message>
    <message>
      <source>{pattern} has tours of {hours:g} hours, but {tour} is not one. Choose another pattern, or other tours.</source>
      <translation>{pattern} tiene turnos de {hours:g} horas, pero {tour} no dura eso. Elija otro régimen u otros turnos.</translation>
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
      <translation>{places}; y {n:,} más</translation>
    </message>
    <message>
      <source>{places}; and {n:,} more on the map</source>
      <translation>{places}; y {n:,} más en el mapa</translation>
    </message>
    <message>
      <source>{place} ({minutes:.1f} min)</source>
      <translation>{place} ({minutes:.1f} min)</translation>
    </message>
    <message>
      <source>{points:+z.1f} points</source>
      <translation>{points:+z.1f} puntos</translation>
    </message>
    <message>
      <source>{priority} from {before:.2f} to {after:.2f} min</source>
      <translation>{priority} de {before:.2f} a {after:.2f} min</translation>
    </message>
    <message>
      <source>{purpose} Esc cancels.</source>
      <translation>{purpose} Esc cancela.</translation>
    </message>
    <message>
      <source>{purpose}; may be repeated</source>
      <translation>{purpose}; se puede repetir</translation>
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
      <translation>{rate:.2f} llamadas por hora en este horario.</translation>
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
      <translation>{share:.0%} menos llamadas ({rate:g} por hora)</translation>
    </message>
    <message>
      <source>{share:.0%} longer on scene ({minutes:g} min)</source>
      <translation>{share:.0%} más tiempo en el lugar ({minutes:g} min)</translation>
    </message>
    <message>
      <source>{share:.0%} more</source>
      <translation>{share:.0%} más</translation>
    </message>
    <message>
      <source>{share:.0%} more calls ({rate:g} an hour)</source>
      <translation>{share:.0%} más llamadas ({rate:g} por hora)</translation>
    </message>
    <message>
      <source>{share:.0%} of calls get no unit.</source>
      <translation>El {share:.0%} de las llamadas queda sin unidad.</translation>
    </message>
    <message>
      <source>{share:.0%} of the calls lie outside today's beats, so the comparison may overstate the gain. If those calls are not yours, load the beats as the area of responsibility.</source>
      <translation>El {share:.0%} de las llamadas queda fuera de los sectores actuales, y la comparación puede exagerar la ganancia. Si esas llamadas no son suyas, cargue los sectores como área de responsabilidad.</translation>
    </message>
    <message>
      <source>{share:.0%} of the corners lie outside today's beats, so new posts and beats may serve other towns. If they are not yours, load the beats as the area of responsibility.</source>
      <translation>El {share:.0%} de las esquinas queda fuera de los sectores actuales, así que los nuevos puestos y sectores pueden servir a otras ciudades. Si no son suyas, cargue los sectores como área de responsabilidad.</translation>
    </message>
    <message>
      <source>{share:.0%} shorter on scene ({minutes:g} min)</source>
      <translation>{share:.0%} menos tiempo en el lugar ({minutes:g} min)</translation>
    </message>
    <message>
      <source>{share:.1%}</source>
      <translation>{share:.1%}</translation>
    </message>
    <message>
      <source>{share:g}% of calls must have a unit there within:</source>
      <translation>El {share:g}% de las llamadas debe tener una unidad en el lugar en:</translation>
    </message>
    <message>
      <source>{share:z.0%}</source>
      <translation>{share:z.0%}</translation>
    </message>
    <message>
      <source>{shift}: meets the targets.</source>
      <translation>{shift}: cumple las metas.</translation>
    </message>
    <message>
      <source>{shift}: misses a target; optimise it alone for advice.</source>
      <translation>{shift}: incumple una meta; optimícelo por separado para ver sugerencias.</translation>
    </message>
    <message>
      <source>{shift}: stopped, and left as it was.</source>
      <translation>{shift}: detenido, y quedó como estaba.</translation>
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
      <translation>{stage}, 9 de 10 en (min)</translation>
    </message>
    <message>
      <source>{stage}, median (min)</source>
      <translation>{stage}, mediana (min)</translation>
    </message>
    <message>
      <source>{start}–{end} daily</source>
      <translation>{start}–{end} a diario</translation>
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
      <translation>{system}, con los valores multiplicados por {n:,}</translation>
    </message>
    <message>
      <source>{system}, with no decimal mark</source>
      <translation>{system}, sin separador decimal</translation>
    </message>
    <message>
      <source>{system}, with no minus sign</source>
      <translation>{system}, sin el signo menos</translation>
    </message>
    <message>
      <source>{system}, with thousands marks</source>
      <translation>{system}, con separador de miles</translation>
    </message>
    <message>
      <source>{target} This plan: {value}.</source>
      <translation>{target} Este plan: {value}.</translation>
    </message>
    <message>
      <source>{times}; and others</source>
      <translation>{times}; y otros</translation>
    </message>
    <message>
      <source>{time} quicker than before this change.</source>
      <translation>{time} más rápida que antes de este cambio.</translation>
    </message>
    <message>
      <source>{time} slower than before this change.</source>
      <translation>{time} más lenta que antes de este cambio.</translation>
    </message>
    <message>
      <source>{tour} has no units at posts. Post them, and fit again.</source>
      <translation>{tour} no tiene unidades ubicadas. Ubíquelas y ajuste de nuevo.</translation>
    </message>
    <message>
      <source>{tour} has no units. Say who is on duty.</source>
      <translation>{tour} no tiene unidades. Indique quién está de servicio.</translation>
    </message>
    <message>
      <source>{type}: keeps off motorways.</source>
      <translation>{type}: no usa autopistas.</translation>
    </message>
    <message>
      <source>{type}: posted only at the third of the town's corners that have most calls within a short walk.</source>
      <translation>{type}: puestos solo en el tercio de las esquinas de la ciudad con más llamadas a poca distancia a pie.</translation>
    </message>
    <message>
      <source>{type}: posted only in the built-up town.</source>
      <translation>{type}: puestos solo en la zona urbana.</translation>
    </message>
    <message>
      <source>{units} are first due for almost no calls, and mostly back up others.</source>
      <translation>{units} no acuden primero a casi ninguna llamada, y sobre todo apoyan a otras.</translation>
    </message>
    <message>
      <source>{units} is first due for almost no calls, and mostly backs up others.</source>
      <translation>{units} no acude primero a casi ninguna llamada, y sobre todo apoya a otras.</translation>
    </message>
    <message>
      <source>{units} would do. Fewer might, as the search was stopped.</source>
      <translation>Basta con {units}. Quizá menos, pues la búsqueda se detuvo.</translation>
    </message>
    <message>
      <source>{units} would do. Trying other numbers…</source>
      <translation>Basta con {units}. Probando otros números…</translation>
    </message>
    <message>
      <source>{unit} (no round)</source>
      <translation>{unit} (sin ronda)</translation>
    </message>
    <message>
      <source>{unit} (pinned)</source>
      <translation>{unit} (fijada)</translation>
    </message>
    <message>
      <source>{unit} ({share:.0%})</source>
      <translation>{unit} ({share:.0%})</translation>
    </message>
    <message>
      <source>{unit} covers the beat of {missing}.</source>
      <translation>{unit} cubre el sector de {missing}.</translation>
    </message>
    <message>
      <source>{unit} has no beat of its own: it only backs up others.</source>
      <translation>{unit} no tiene sector propio: solo apoya a otras.</translation>
    </message>
    <message>
      <source>{unit} is first due for {own:.1%} of all calls. About {outside:.0%} of those that it answers are outside its beat. Backed up by: {backups}.</source>
      <translation>{unit} acude primero al {own:.1%} de todas las llamadas. Cerca del {outside:.0%} de las que atiende quedan fuera de su sector. Apoyo de: {backups}.</translation>
    </message>
    <message>
      <source>{unit} may answer no call, by the station's rules.</source>
      <translation>{unit} no puede atender ninguna llamada, según las reglas de la comisaría.</translation>
    </message>
    <message>
      <source>{unit} moves from {old} to {new}.</source>
      <translation>{unit} pasa de {old} a {new}.</translation>
    </message>
    <message>
      <source>{unit} out of service</source>
      <translation>{unit} fuera de servicio</translation>
    </message>
    <message>
      <source>{unit}, round {round}</source>
      <translation>{unit}, ronda {round}</translation>
    </message>
    <message>
      <source>{used:,} of {rows:,} rows are on the map.</source>
      <translation>{used:,} de {rows:,} filas están en el mapa.</translation>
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
      <translation>{what} debe estar entre {low:g} y {high:g}, no {value:g}.</translation>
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
      <translation>{zone}: del sector {before} a {after}</translation>
    </message>
    <message>
      <source>{zone}: to beat {after}</source>
      <translation>{zone}: al sector {after}</translation>
    </message>
    <message>
      <source>× a crew of {crew}: officers on the rota</source>
      <translation>× equipo de {crew}: agentes en la rotación</translation>
    </message>
    <message>
      <source>× a relief factor of {factor:.2f}: on the payroll</source>
      <translation>× factor de reemplazo de {factor:.2f}: en nómina</translation>
    </message>
    <message>
      <source>× {cost:,.0f} each: cost a year, without overtime</source>
      <translation>× {cost:,.0f} cada uno: costo anual, sin horas extra</translation>
    </message>
    <message>
      <source>“patrolcube COMMAND --help” lists a command's options.</source>
      <translation>“patrolcube COMMAND --help” enumera las opciones de un comando.</translation>
    </message>
    <message>
      <source>“{choice}” is not one of: {known}.</source>
      <translation>“{choice}” no es una de estas opciones: {known}.</translation>
    </message>
    <message>
      <source>“{crs}” is not a known coordinate system. Give a code such as EPSG:31983.</source>
      <translation>“{crs}” no es un sistema de coordenadas conocido. Indique un código como EPSG:31983.</translation>
    </message>
    <message>
      <source>“{event}” also ties up units that are not on this shift: {units}.</source>
      <translation>“{event}” también ocupa unidades que no son de este turno: {units}.</translation>
    </message>
    <message>
      <source>“{event}” needs {units}, marked absent. Nobody is counted in their place.</source>
      <translation>“{event}” necesita a {units}, con ausencia marcada. No se cuenta a nadie en su lugar.</translation>
    </message>
    <message>
      <source>“{file}” cannot be read as a picture. Choose a PNG or JPEG file.</source>
      <translation>“{file}” no se puede leer como imagen. Elija un archivo PNG o JPEG.</translation>
    </message>
    <message>
      <source>“{file}” defines XML entities, which are not read. Export it again.</source>
      <translation>“{file}” define entidades XML, que no se leen. Expórtelo de nuevo.</translation>
    </message>
    <message>
      <source>“{file}” does not say which coordinate system it uses. Name the coordinate system with {option}, such as EPSG:31983, or put a shapefile’s .prj file beside it.</source>
      <translation>“{file}” no indica su sistema de coordenadas. Indique el sistema con {option}, como EPSG:31983, o ponga el archivo .prj junto al shapefile.</translation>
    </message>
    <message>
      <source>“{file}” does not say which corners it means, or where the units stand. Give it a column “corner”, or the columns “lon” and “lat”.</source>
      <translation>“{file}” no dice a qué esquinas se refiere, ni dónde están las unidades. Dele una columna “corner”, o las columnas “lon” y “lat”.</translation>
    </message>
    <message>
      <source>“{file}” has 24 hours, so every day is taken alike.</source>
      <translation>“{file}” tiene 24 horas, así que todos los días se toman como iguales.</translation>
    </message>
    <message>
      <source>“{file}” has a password. Unpack it, and open what it holds.</source>
      <translation>“{file}” tiene contraseña. Descomprímalo y abra su contenido.</translation>
    </message>
    <message>
      <source>“{file}” has been moved or deleted since you opened or saved it.</source>
      <translation>“{file}” se ha movido o eliminado desde que usted lo abrió o guardó.</translation>
    </message>
    <message>
      <source>“{file}” has cells scattered far over a sheet. Copy the table to a new workbook.</source>
      <translation>“{file}” tiene celdas dispersas por toda una hoja. Copie la tabla a un libro nuevo.</translation>
    </message>
    <message>
      <source>“{file}” has hours, but was read as one plan with every unit on duty at once. To keep its tours, load it as a duty table (--duties).</source>
      <translation>“{file}” tiene horarios, pero se leyó como un solo plan, con todas las unidades de servicio a la vez. Para conservar sus turnos, cárguelo como cuadro de servicio (--duties).</translation>
    </message>
    <message>
      <source>“{file}” has more than {limit:,} rows, the limit. Export a shorter period.</source>
      <translation>“{file}” tiene más de {limit:,} filas, el límite. Exporte un periodo más corto.</translation>
    </message>
    <message>
      <source>“{file}” has no row for hour {hour}. Give every hour from 0 to 167.</source>
      <translation>“{file}” no tiene fila para la hora {hour}. Indique todas las horas de 0 a 167.</translation>
    </message>
    <message>
      <source>“{file}” has nothing to draw in or near this town. Check that it is of the same town, that it names its coordinate system, and that its districts have names.</source>
      <translation>“{file}” no tiene nada que dibujar en esta ciudad ni cerca de ella. Compruebe que sea de la misma ciudad, que indique su sistema de coordenadas y que sus barrios tengan nombre.</translation>
    </message>
    <message>
      <source>“{file}” holds another zip. Unpack it, and open that.</source>
      <translation>“{file}” contiene otro zip. Descomprímalo y abra ese otro.</translation>
    </message>
    <message>
      <source>“{file}” holds more than {limit:,} MB once unpacked, which is the limit. Export a smaller area or a shorter period.</source>
      <translation>“{file}” supera los {limit:,} MB descomprimido, que es el límite. Exporte un área menor o un periodo más corto.</translation>
    </message>
    <message>
      <source>“{file}” holds no polygons. Choose a file of areas.</source>
      <translation>“{file}” no contiene polígonos. Elija un archivo de áreas.</translation>
    </message>
    <message>
      <source>“{file}” holds no streets, or lacks the points that they pass through. Export the town again, with its roads and their nodes.</source>
      <translation>“{file}” no contiene calles, o le faltan los puntos por los que pasan. Exporte la ciudad de nuevo, con sus vías y sus nodos.</translation>
    </message>
    <message>
      <source>“{file}” holds no streets. Open your streets first.</source>
      <translation>“{file}” no contiene calles. Abra primero sus calles.</translation>
    </message>
    <message>
      <source>“{file}” holds no {kind}. Choose another file.</source>
      <translation>“{file}” no contiene {kind}. Elija otro archivo.</translation>
    </message>
    <message>
      <source>“{file}” is JSON that is damaged or cut short. Export it again.</source>
      <translation>“{file}” es un JSON dañado o incompleto. Expórtelo de nuevo.</translation>
    </message>
    <message>
      <source>“{file}” is a web page or XML with no table in it. Open it in Excel, and save it as CSV.</source>
      <translation>“{file}” es una página web o un XML sin ninguna tabla. Ábralo en Excel y guárdelo como CSV.</translation>
    </message>
    <message>
      <source>“{file}” is damaged or cut short. Copy or export it again.</source>
      <translation>“{file}” está dañado o incompleto. Cópielo o expórtelo de nuevo.</translation>
    </message>
    <message>
      <source>“{file}” is damaged or is not a text table. Save it again as CSV.</source>
      <translation>“{file}” está dañado o no es una tabla de texto. Guárdelo de nuevo como CSV.</translation>
    </message>
    <message>
      <source>“{file}” is empty. Copy or export it again.</source>
      <translation>“{file}” está vacío. Cópielo o expórtelo de nuevo.</translation>
    </message>
    <message>
      <source>“{file}” is gone, so this window may hold the only copy. Save it?</source>
      <translation>“{file}” ya no existe, así que esta ventana puede tener la única copia. ¿Guardarla?</translation>
    </message>
    <message>
      <source>“{file}” is not a street file that PatrolCube can read. Open an OpenStreetMap file (.osm, .osm.gz, .osm.bz2, .osm.pbf), a shapefile, GeoJSON, GeoPackage, KML or GraphML file, a folder with nodes.csv and edges.csv, or a .patrol project.</source>
      <translation>“{file}” no es un archivo de calles que PatrolCube sepa leer. Abra un archivo de OpenStreetMap (.osm, .osm.gz, .osm.bz2, .osm.pbf), un shapefile, GeoJSON, GeoPackage, KML o GraphML, una carpeta con nodes.csv y edges.csv, o un proyecto .patrol.</translation>
    </message>
    <message>
      <source>“{file}” is not a street graph: it needs streets, a number for “x” and “y” at every node, and sound lengths and shapes. Save it again with OSMnx.</source>
      <translation>“{file}” no es un grafo de calles: necesita calles, un número en “x” e “y” en cada nodo, y longitudes y formas válidas. Guárdelo de nuevo con OSMnx.</translation>
    </message>
    <message>
      <source>“{file}” needs a column headed “{name}”. Its headings are: {headings}.</source>
      <translation>“{file}” necesita una columna titulada “{name}”. Sus encabezados son: {headings}.</translation>
    </message>
    <message>
      <source>“{file}” needs a row of headings and at least one row below it.</source>
      <translation>“{file}” necesita una fila de encabezados y al menos una fila debajo.</translation>
    </message>
    <message>
      <source>“{file}” refers to data kept elsewhere. Export it as one file.</source>
      <translation>“{file}” remite a datos guardados en otro lugar. Expórtelo como un solo archivo.</translation>
    </message>
    <message>
      <source>“{heading}” counts more than {limit:,} calls, the limit. Export a shorter period, or choose no column for the number of calls (--calls-column count=).</source>
      <translation>“{heading}” suma más de {limit:,} llamadas, el límite. Exporte un período más corto, o no elija columna para el número de llamadas (--calls-column count=).</translation>
    </message>
    <message>
      <source>“{heading}” does not hold a few short priorities, and was left out.</source>
      <translation>“{heading}” no contiene unas pocas prioridades cortas, y se omitió.</translation>
    </message>
    <message>
      <source>“{heading}” does not hold a list of call types, so none of its text was kept.</source>
      <translation>“{heading}” no contiene una lista de tipos de llamada, así que no se conservó nada de su texto.</translation>
    </message>
    <message>
      <source>“{heading}” does not hold a whole number of calls in every row. Correct it, or choose no column for the number of calls (--calls-column count=).</source>
      <translation>“{heading}” no tiene un número entero de llamadas en todas las filas. Corríjala, o no elija columna para el número de llamadas (--calls-column count=).</translation>
    </message>
    <message>
      <source>“{heading}” was taken as the number of calls in each of the {n:,} rows. Each call is counted here as a row, and a row of no calls as filtered out.</source>
      <translation>“{heading}” se tomó como el número de llamadas de cada una de las {n:,} filas. Cada llamada cuenta aquí como una fila, y una fila sin llamadas como excluida por un filtro.</translation>
    </message>
    <message>
      <source>“{heading}” was taken as “{role}”, from the order of the times in each row.</source>
      <translation>“{heading}” se tomó como “{role}”, por el orden de las horas en cada fila.</translation>
    </message>
    <message>
      <source>“{label}” ({option}) changes no figure. {why}</source>
      <translation>“{label}” ({option}) no cambia ninguna cifra. {why}</translation>
    </message>
    <message>
      <source>“{name}” is not a text encoding. Use one such as utf-8, windows-1252, cp850 or mac-roman.</source>
      <translation>“{name}” no es una codificación de texto. Use una como utf-8, windows-1252, cp850 o mac-roman.</translation>
    </message>
    <message>
      <source>“{name}” is not a time zone. Give one such as America/Sao_Paulo.</source>
      <translation>“{name}” no es una zona horaria. Indique una como America/Sao_Paulo.</translation>
    </message>
    <message>
      <source>“{name}” would be in two places at once: line {line} has it on duty {hours}. Change the hours, or rename one of the two.</source>
      <translation>“{name}” estaría en dos lugares a la vez: en la línea {line} ya está de servicio ({hours}). Cambie el horario o renombre una de las dos.</translation>
    </message>
    <message>
      <source>“{other}” does not meet {street}. Use two of: {known}.</source>
      <translation>“{other}” no se cruza con {street}. Use dos de estas: {known}.</translation>
    </message>
    <message>
      <source>“{path}” cannot be read ({reason}). Check that it is a file you may open.</source>
      <translation>No se puede leer “{path}” ({reason}). Revise que sea un archivo que usted pueda abrir.</translation>
    </message>
    <message>
      <source>“{path}” is a folder or a device. Give the name of a file to save.</source>
      <translation>“{path}” es una carpeta o un dispositivo. Indique el nombre de un archivo que guardar.</translation>
    </message>
    <message>
      <source>“{path}” is damaged or incomplete. Copy it again, or open an earlier copy.</source>
      <translation>“{path}” está dañado o incompleto. Cópielo de nuevo, o abra una copia anterior.</translation>
    </message>
    <message>
      <source>“{path}” is larger than a project may be: {total} MB unpacked, with {text} MB of text. Use a smaller area or, if the file is damaged, an earlier copy.</source>
      <translation>“{path}” es mayor de lo que puede ser un proyecto: {total} MB descomprimido, con {text} MB de texto. Use un área menor o, si el archivo está dañado, una copia anterior.</translation>
    </message>
    <message>
      <source>“{path}” is not a PatrolCube project. Choose a file that PatrolCube saved.</source>
      <translation>“{path}” no es un proyecto de PatrolCube. Elija un archivo guardado por PatrolCube.</translation>
    </message>
    <message>
      <source>“{path}” must end in .csv or .xlsx. Change its name.</source>
      <translation>“{path}” debe terminar en .csv o .xlsx. Cambie el nombre.</translation>
    </message>
    <message>
      <source>“{path}” must end in .csv, .xlsx, .geojson or .png. Change its name.</source>
      <translation>“{path}” debe terminar en .csv, .xlsx, .geojson o .png. Cambie su nombre.</translation>
    </message>
    <message>
      <source>“{path}” must end in .gpx, .geojson or .csv. Change its name.</source>
      <translation>“{path}” debe terminar en .gpx, .geojson o .csv. Cambie el nombre.</translation>
    </message>
    <message>
      <source>“{path}” was not saved ({reason}). Try another name, folder or drive.</source>
      <translation>“{path}” no se guardó ({reason}). Pruebe otro nombre, carpeta o disco.</translation>
    </message>
    <message>
      <source>“{path}” was not saved: its folder does not exist. Create the folder, reconnect its drive, or save somewhere else.</source>
      <translation>“{path}” no se guardó: su carpeta no existe. Cree la carpeta, vuelva a conectar el disco o guarde en otro lugar.</translation>
    </message>
    <message>
      <source>“{path}” was not saved: the disk is full. Free some space, or save somewhere else.</source>
      <translation>“{path}” no se guardó: el disco está lleno. Libere espacio o guarde en otro lugar.</translation>
    </message>
    <message>
      <source>“{path}” was not saved: the file or its folder is read-only, or another program has the file open. Close it there, or save somewhere else.</source>
      <translation>“{path}” no se guardó: el archivo o su carpeta es de solo lectura, u otro programa lo tiene abierto. Ciérrelo allí o guarde en otro lugar.</translation>
    </message>
    <message>
      <source>“{path}” was saved by a newer PatrolCube. Update this one to open it.</source>
      <translation>“{path}” se guardó con un PatrolCube más reciente. Actualice este para abrirlo.</translation>
    </message>
    <message>
      <source>“{text}” is not a list of shares. Write it as 60 / 30 / 10.</source>
      <translation>“{text}” no es una lista de proporciones. Escríbala como 60 / 30 / 10.</translation>
    </message>
    <message>
      <source>“{tour}” has no posts yet, so some are found for it.</source>
      <translation>“{tour}” aún no tiene puestos, así que se buscan ahora.</translation>
    </message>
    <message>
      <source>“{tour}” has no posts yet. Optimise first.</source>
      <translation>“{tour}” aún no tiene puestos. Optimice primero.</translation>
    </message>
    <message>
      <source>“{value}” is not a number that fits here</source>
      <translation>“{value}” no es un número válido aquí</translation>
    </message>
    <message>
      <source>“{word}” is neither a file nor a corner of this town. Give a table, or the ids of junctions and dead ends with commas between.</source>
      <translation>“{word}” no es un archivo ni una esquina de esta ciudad. Indique una tabla, o ids de cruces y finales de calle separados por comas.</translation>
    </message>
    <message>
      <source>“{x}” and “{y}” also fall on the town, typically {metres:,.0f} m from the places that were read.</source>
      <translation>“{x}” y “{y}” también caen en la ciudad, por lo general a {metres:,.0f} m de los lugares que se leyeron.</translation>
    </message>
    <message>
      <source>★ The rest gain little</source>
      <translation>★ Los demás ganan poco</translation>
    </message>
    <message>
      <source>★ marks where further steps stop being worth it.</source>
      <translation>★ marca dónde deja de valer la pena dar más pasos.</translation>
    </message>
    <message>
      <source>⚠ {first} stands where its rules allow no post.</source>
      <translation>⚠ {first} está donde sus reglas no permiten un puesto.</translation>
    </message>
    <message>
      <source>⚠ {n} units stand where their rules allow no post, and are marked below.</source>
      <translation>⚠ {n} unidades están donde sus reglas no permiten un puesto, y se marcan abajo.</translation>
    </message>
    <message>
      <source>⚠ {place} (against the rules)</source>
      <translation>⚠ {place} (contra las reglas)</translation>
    </message>
  </context>
</TS>