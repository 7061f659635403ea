"""The printed report: `pages` lists its sections, and `blocks` and `flow` lay them out."""
