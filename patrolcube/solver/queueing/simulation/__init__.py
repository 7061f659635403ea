"""A discrete-event simulation, for any fleet and any spread of time on scene."""
