"""The station's model with a clock: rates by the hour, and tours that come and go."""
