"""The area of responsibility, closed streets, and demand without a call log."""
