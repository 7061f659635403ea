"""Larson's hypercube model: one state for each set of busy units."""
