"""The default search: a VND over Jarvis evaluations, with simulated annealing."""
