"""The one door to the solver: scripts, the window and the command line do each job through it.

Each module's `__all__` lists its jobs and their results. Only `patrolcube.__all__` is public.
"""
