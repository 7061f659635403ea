"""When: the dates, clock times, zones and durations in a log's cells, and which stage each is."""
