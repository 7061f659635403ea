"""What a call log says: its period, rate, demand, priority mix and time on scene."""
