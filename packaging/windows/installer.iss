; An Inno Setup 6 recipe. Run packaging/build.py first, then: iscc packaging\windows\installer.iss

#define Bundle "..\..\build\bundle\PatrolCube"
#define VersionFile FileOpen(Bundle + "\VERSION")
#define Version FileRead(VersionFile)

[Setup]
AppName=PatrolCube
AppVersion={#Version}
DefaultDirName={localappdata}\Programs\PatrolCube
DisableProgramGroupPage=yes
PrivilegesRequired=lowest
; Windows 10, version 1809: the oldest that Qt supports
MinVersion=10.0.17763
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
ChangesAssociations=yes
UninstallDisplayIcon={app}\PatrolCube window.exe
LicenseFile=..\..\LICENSE
OutputDir=..\..\dist
OutputBaseFilename=PatrolCube-{#Version}-setup

[Languages]
Name: en; MessagesFile: "compiler:Default.isl"
Name: pt_BR; MessagesFile: "compiler:Languages\BrazilianPortuguese.isl"
Name: es; MessagesFile: "compiler:Languages\Spanish.isl"

[InstallDelete]
; An upgrade starts clean, or the program could load a library that the last version left.
Type: filesandordirs; Name: "{app}\_internal"; Check: IsUpgrade
Type: filesandordirs; Name: "{app}\licences"; Check: IsUpgrade
Type: filesandordirs; Name: "{app}\manual"; Check: IsUpgrade

[Files]
Source: "{#Bundle}\*"; DestDir: "{app}"; Flags: recursesubdirs ignoreversion

[Icons]
Name: "{autoprograms}\PatrolCube"; Filename: "{app}\PatrolCube window.exe"

[Registry]
Root: HKA; Subkey: "Software\Classes\.patrol"; ValueType: string; ValueData: "PatrolCube.Project"; Flags: uninsdeletekey
Root: HKA; Subkey: "Software\Classes\PatrolCube.Project"; ValueType: string; ValueData: "PatrolCube project"; Flags: uninsdeletekey
Root: HKA; Subkey: "Software\Classes\PatrolCube.Project\DefaultIcon"; ValueType: string; ValueData: "{app}\PatrolCube window.exe,0"
Root: HKA; Subkey: "Software\Classes\PatrolCube.Project\shell\open\command"; ValueType: string; ValueData: """{app}\PatrolCube window.exe"" ""%1"""

[Code]
// In any other folder, what goes by those names is not ours to delete.
function IsUpgrade: Boolean;
begin
  Result := FileExists(ExpandConstant('{app}\PatrolCube window.exe'));
end;
