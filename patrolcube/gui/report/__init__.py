"""The printed report: `sections` say what is in it, `blocks` and `flow` lay it out."""
