; An Inno Setup 6 recipe. Run packaging/build.py first, then: iscc packaging\windows\installer.iss

#define Bundle "..\..\build\bundle\PatrolCube"
#define VersionFile FileOpen(Bundle + "\VERSION")
#define Version FileRead(VersionFile)

[Setup]
AppName=PatrolCube
AppVersion={#Version}
DefaultDirName={autopf}\PatrolCube
DisableProgramGroupPage=yes
PrivilegesRequired=lowest
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
ChangesAssociations=yes
LicenseFile=..\..\LICENSE
OutputDir=..\..\dist
OutputBaseFilename=PatrolCube-{#Version}-setup

[Languages]
Name: en; MessagesFile: "compiler:Default.isl"
Name: pt_BR; MessagesFile: "compiler:Languages\BrazilianPortuguese.isl"
Name: es; MessagesFile: "compiler:Languages\Spanish.isl"

[Files]
Source: "{#Bundle}\*"; DestDir: "{app}"; Flags: recursesubdirs ignoreversion

[Icons]
Name: "{autoprograms}\PatrolCube"; Filename: "{app}\PatrolCube window.exe"

[Registry]
Root: HKA; Subkey: "Software\Classes\.patrol"; ValueType: string; ValueData: "PatrolCube.Project"; Flags: uninsdeletekey
Root: HKA; Subkey: "Software\Classes\PatrolCube.Project"; ValueType: string; ValueData: "PatrolCube project"; Flags: uninsdeletekey
Root: HKA; Subkey: "Software\Classes\PatrolCube.Project\shell\open\command"; ValueType: string; ValueData: """{app}\PatrolCube window.exe"" ""%1"""
