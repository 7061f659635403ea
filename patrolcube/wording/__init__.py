"""Words. `words` and `spelling` serve every layer, and `of_*` tell the solver's results."""
