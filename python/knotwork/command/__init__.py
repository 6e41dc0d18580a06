"""The command `knotwork fit`: see doc/command.md."""


class Refusal(Exception):
    """Something that the user can mend. Its text is the whole message."""
