"""The printed report: `document` lists its sections, and `blocks` and `flow` lay them out."""
