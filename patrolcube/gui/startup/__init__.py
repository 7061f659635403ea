"""What comes before the window: the screen, the language and a head start on compiling."""
