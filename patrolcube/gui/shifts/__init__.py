"""Choosing, editing and replaying shifts."""
