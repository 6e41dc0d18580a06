"""What every writer needs."""

import textwrap

NOTICE = "Written by scripts/generate from the table in routines/."


def listed(start: str, items: list[str], end: str, indent: int, mark: str = "") -> str:
    """Items between commas, on lines of at most 100 characters. `mark` continues a line."""
    text = ", ".join(item.replace(" ", "~") for item in items) + end
    lines = textwrap.wrap(start.replace(" ", "~") + text, 100 - len(mark), break_long_words=False,
                          break_on_hyphens=False, subsequent_indent=" " * indent)
    return f"{mark}\n".join(lines).replace("~", " ") + "\n"
