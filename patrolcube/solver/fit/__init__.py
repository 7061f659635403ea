"""Fits the station's model to its dispatch log, and shows how near it comes."""
