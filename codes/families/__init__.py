"""One file or folder for each `family` of the config."""
