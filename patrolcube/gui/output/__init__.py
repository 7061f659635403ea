"""What leaves the app: reports and exports, with a window or without."""
