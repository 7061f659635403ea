"""From a dispatch system's export to a call log."""
