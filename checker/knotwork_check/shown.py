"""Makes file names safe to show on a terminal, and to paste into a shell."""

import os
import re
import shlex

_CONTROL = re.compile("[\0-\x1f\x7f-\x9f\udc80-\udc9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")


def escaped(text: str) -> str:
    return _CONTROL.sub(lambda match: "".join(f"\\{byte:03o}" for byte in os.fsencode(match[0])),
                        text)


def word(text: str) -> str:
    """Only printf can give a control character to every shell."""
    if not _CONTROL.search(text):
        return shlex.quote(text)
    pattern = escaped(text.replace("\\", "\\\\").replace("%", "%%"))
    return f'"$(printf -- {shlex.quote(pattern)})"'


def file(path: str) -> str:
    """So that no command takes it for an option, or for a file of options."""
    return word("./" + path if path.startswith(("-", "@")) else path)
