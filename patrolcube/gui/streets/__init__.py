"""Checking and correcting how a street file was read."""
