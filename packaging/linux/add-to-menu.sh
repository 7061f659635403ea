#!/bin/sh
# Adds PatrolCube to this user's menu, and opens .patrol files with it. Needs no administrator.
set -eu
here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}
mkdir -p "$data/applications" "$data/mime/packages" "$data/icons/hicolor/scalable/apps"
cp -f "$here/patrolcube.svg" "$data/icons/hicolor/scalable/apps/"

# A desktop entry unescapes its command twice, and reads % as a field code.
program=$(printf %s "$here/patrolcube" | sed -e 's/\\/\\\\\\\\/g' -e 's/["`$]/\\\\&/g' -e 's/%/%%/g')
cat > "$data/applications/patrolcube.desktop" <<ENTRY
[Desktop Entry]
Type=Application
Name=PatrolCube
Comment=Where to post patrol units
Exec="$program" %f
Icon=patrolcube
Categories=Office;
MimeType=application/x-patrolcube;
ENTRY
cat > "$data/mime/packages/patrolcube.xml" <<TYPE
<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-patrolcube">
    <comment>PatrolCube project</comment>
    <sub-class-of type="application/zip"/>
    <icon name="patrolcube"/>
    <glob pattern="*.patrol"/>
  </mime-type>
</mime-info>
TYPE

if command -v update-mime-database >/dev/null; then update-mime-database "$data/mime"; fi
if command -v update-desktop-database >/dev/null; then update-desktop-database "$data/applications"; fi
if command -v gio >/dev/null; then gio mime application/x-patrolcube patrolcube.desktop >/dev/null || true; fi
echo "PatrolCube is in your menu. Run this again if you move its folder."
