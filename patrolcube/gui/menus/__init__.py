"""The menus and the toolbar: one module for each menu."""
