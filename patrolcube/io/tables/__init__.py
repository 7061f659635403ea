"""Tables in any form that people save: each reader makes `Grid`s, and `sheets` finds headings."""
