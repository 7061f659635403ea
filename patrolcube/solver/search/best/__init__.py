"""The default search: a VND over Jarvis evaluations, shaken by annealing."""
