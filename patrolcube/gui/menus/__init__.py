"""The menus, the toolbar and the strip of next steps."""
