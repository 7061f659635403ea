"""How many units to put on which tours: the fewest that meet the targets, or the quickest."""
