"""The writers of the files that follow from the table in routines/."""
