"""The manual's index, and the prototypes and errors on each routine's page."""

import re
from pathlib import Path

from routines import COMPANION_FAMILIES, FAMILIES, ROUTINES, Routine
from writing.c_headers import twin_prototype
from writing.fortran_module import interface
from writing.text import NOTICE


def index() -> str:
    text = f"<!-- {NOTICE} -->\n# Every routine\n"
    companions = {family: f"Companions: {title[0].lower()}{title[1:]}"
                  for family, title in COMPANION_FAMILIES.items()}
    for family, title in (FAMILIES | companions).items():
        text += f"\n## {title}\n\n| Fortran | C | What it does | Long names |\n|---|---|---|---|\n"
        for r in (r for r in ROUTINES if r.family == family):
            link = "../companions/" * r.is_companion + r.page_path.name
            links = [f"[`{name}`]({link})" if name else ""
                     for name in (r.fortran is not None and r.name, r.twin)]
            long_names = ", ".join(f"`{name}`" for name in r.long_names)
            text += f"| {' | '.join(links)} | {r.purpose} | {long_names} |\n"
    return text


def error_table(routine: Routine) -> str:
    text = (f"| {'IER' if routine.family == 'pda' else 'IFAIL'} | C code | Cause | Result |\n"
            "|---|---|---|---|\n")
    for row in (row for row in routine.code_rows if row.ifail or row.c):
        in_c = ", ".join(f"`{name}`" for name in row.c)
        separator = ", " if all(code.isdigit() for code in row.ifail) else " "
        text += f"| {separator.join(row.ifail)} | {in_c} | {row.meaning} | {row.result} |\n"
    return text


def family_errors(routines: list[Routine]) -> str:
    """One table, in which routines with the same errors share their rows."""
    sharing: dict[str, list[str]] = {}
    for routine in (r for r in routines if r.codes):
        sharing.setdefault(error_table(routine), []).append(f"`{routine.name}`")
    text = "| Routine | IFAIL | C code | Cause | Result |\n|---|---|---|---|---|\n"
    for table, names in sharing.items():
        for k, row in enumerate(table.splitlines()[2:]):
            text += f"| {', '.join(names) * (k == 0)} {row}\n"
    return text


def safeguards(routine: Routine) -> str:
    if routine.safeguards is None:
        return ""
    names = ", ".join(f"`{name}`" for name in routine.safeguards)
    rest = (f"{names}. Each can change the result without an error code.\n"
            "[The log](../checking.md) says when one does, and how to turn them off."
            if names else "none.")
    return f"[Safeguards](../methods.md#safeguards): {rest}\n\n"


def page(path: Path) -> str:
    """The page as it is written, with its safeguards, prototypes and errors brought up to date."""
    routines = [r for r in ROUTINES if r.page_path == path]
    in_fortran = "\n".join(interface(r, "", True) for r in routines if r.fortran is not None)
    in_c = "".join(twin_prototype(r) for r in routines if r.twin)
    blocks = "".join(f"```{language}\n{code}```\n\n"
                     for language, code in (("fortran", in_fortran), ("c", in_c)) if code)
    before, rest = path.read_text().split("## Prototypes\n")
    before = before.partition("[Safeguards](../methods.md#safeguards): ")[0]
    before += safeguards(routines[0])
    if routines[0].is_companion:
        rest = re.sub(r"^\| Routine \| IFAIL .*\n(\|.*\n)*", lambda _: family_errors(routines),
                      rest, flags=re.M)
    elif routines[0].codes:
        rest = re.sub(r"^\| I(FAIL|ER) .*\n(\|.*\n)*", lambda _: error_table(routines[0]), rest,
                      flags=re.M)
    return f"{before}## Prototypes\n\n{blocks}{rest[rest.index('## Arguments'):]}"
