"""The user's compiler flags, from the command line and from compile_commands.json."""

import json
import os
import shlex
from pathlib import Path
from typing import Dict, List

from .findings import Unreadable

# Only flags that change the meaning of a source are passed on. Others could write files.
_WITH_PATH = ("-I", "-isystem", "-iquote", "-idirafter", "-include", "-imacros")
_WITH_WORD = ("-D", "-U")
_ALONE = ("-std=", "-ansi", "-cpp", "-nocpp", "-m32", "-m64", "-pthread", "-fdefault-", "-freal-",
          "-finteger-", "-ffixed-", "-ffree-", "-fopenmp", "-fdec", "-fno-underscoring",
          "-fsecond-underscore", "-fno-second-underscore", "-ff2c", "-fbackslash", "-fd-lines-",
          "-fallow-", "-fcoarray", "-fpermissive", "-fms-extensions", "-fdollar-ok",
          "-fcray-pointer", "-fno-range-check")
_TRANSLATED = {"-i8": ["-fdefault-integer-8"], "-r8": ["-fdefault-real-8", "-fdefault-double-8"],
               "-132": ["-ffixed-line-length-132"], "-fpp": ["-cpp"], "-qopenmp": ["-fopenmp"]}


def meaningful(words: List[str], folder: str = os.curdir) -> List[str]:
    """The flags that matter here, with paths that hold in any folder."""
    kept: List[str] = []
    rest = iter(words)
    for word in rest:
        option = next((flag for flag in _WITH_PATH + _WITH_WORD if word.startswith(flag)), None)
        if option:
            value = word[len(option):] or next(rest, "")
            if option in _WITH_PATH:
                value = os.path.abspath(os.path.join(folder, value))
            kept += [option, value]
        elif word.startswith(_ALONE):
            kept.append(word)
        else:
            kept += _TRANSLATED.get(word, [])
    return kept


def split(text: str, origin: str) -> List[str]:
    try:
        return shlex.split(text)
    except ValueError as error:
        raise Unreadable(f"cannot read {origin}: {error}") from None


def by_file(databases: List[Path]) -> Dict[str, List[str]]:
    """The flags of each source, by its real path. The commands themselves are never run."""
    flags: Dict[str, List[str]] = {}
    for database in databases:
        try:
            for entry in json.loads(database.read_bytes()):
                folder = os.path.join(database.parent, entry.get("directory", ""))
                words = entry.get("arguments") or shlex.split(entry["command"])
                flags.setdefault(os.path.realpath(os.path.join(folder, entry["file"])),
                                 meaningful(words[1:], folder))
        except (OSError, ValueError, LookupError, TypeError, AttributeError) as error:
            raise Unreadable(f"cannot read {database} as a list of commands: {error}") from None
    return flags
