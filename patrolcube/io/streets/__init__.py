"""Street files in, networks out: each reader makes `Lines`, and one builder does the rest."""
