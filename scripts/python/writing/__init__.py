"""The writers of the files that follow from routines.toml."""
