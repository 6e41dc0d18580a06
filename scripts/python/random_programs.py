"""Writes a seeded tree of Fortran programs, to try knotwork-check on."""

import random
from pathlib import Path

DECLARATIONS = ["implicit double precision (a-h, o-z)", "dimension t(8), realp(2), s11tot(3)"]
SOUND = ["call e02bbf(8, t, t, x, y, ifail)", "y = x02ajf()", "realp(1) = s11tot(2)",
         "if (x .gt. 1) call e02aef(2, t, x, y, ifail)", "print *, 'call d02bbf(x)'",
         "x = x + sin(y) * t(3)", "if (y .lt. x) t(2) = realp(2) / 3"]
LACKING = ["call d01fcf(x)", "realp(1) = s21baf(x, ifail)", "if (x .gt. 2) call g22yaf(x)",
           "print *, g01eaf(x)"]


def _spelled(statement: str, free_form: bool, chance: random.Random) -> str:
    """In either case, perhaps with a comment, and perhaps continued from the middle of a name."""
    text = chance.choice([str.upper, str.lower])(statement)
    cut = chance.randrange(1, len(text)) if "'" not in text and chance.random() < 0.3 else 0
    comment = ("!" if free_form else "C") + " call c05adf(x)\n" if chance.random() < 0.2 else ""
    if free_form:
        return comment + (f"{text[:cut]}&\n  &{text[cut:]}\n" if cut else text + "\n")
    cards = [f"      {text[:cut]}", f"     1{text[cut:]}"] if cut else [f"      {text}"]
    return comment + "".join(
        (f"{card:72}S15AEF10" if chance.random() < 0.2 else card) + "\n" for card in cards)


def write(folder: Path, seed: int, free_form: bool, programs: int, files: int,
          statements: int = 6) -> list[Path]:
    """Returns the main programs. Each of the other files has two subroutines."""
    chance = random.Random(seed)

    def unit(heading: str, first_callee: int) -> list[str]:
        body = chance.choices(SOUND, k=statements)
        body += [chance.choice(LACKING)] * (chance.random() < 0.06)
        callees = range(first_callee, files)
        body += [f"call part{chance.choice(callees)}{chance.choice('ab')}"
                 for _ in range(chance.randrange(2) + (first_callee == 0)) if callees]
        return [heading, *DECLARATIONS, *chance.sample(body, len(body)), "end"]

    units = {f"main{i}": unit("program main", 0) for i in range(programs)}
    for i in range(files):
        units[f"part{i}"] = [line for half in "ab"
                             for line in unit(f"subroutine part{i}{half}", i + 1)]
    folder.mkdir()
    paths = [folder / (name + (".f90" if free_form else ".f")) for name in units]
    for path, lines in zip(paths, units.values()):
        path.write_text("".join(_spelled(line, free_form, chance) for line in lines))
    return paths[:programs]
