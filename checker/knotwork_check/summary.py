"""Lays out the report: for a screen, in full, or as JSON."""

import json
import sys
import textwrap
from typing import Dict, Iterator, List

from . import report, shown
from .advice import advice
from .diagnosis import Diagnosis
from .installation import Installation
from .report import Survey, listed

_SCREEN = 40  # lines
_LIMITS = [(8, 3), (5, 2), (3, 1), (2, 1), (1, 1)]  # of items in a list, and places of a routine


def _wrapped(text: str) -> List[str]:
    return textwrap.wrap(shown.escaped(text), 100, break_long_words=False, break_on_hyphens=False)


def _cut(items: List[str], limit: int) -> List[str]:
    rest = [f"and {len(items) - limit} more, which --verbose lists"] * (len(items) > limit)
    return [f"  {item}" for item in items[:limit] + rest]


def _lacks(found: Diagnosis) -> List[str]:
    return [symbol.strip("_") for symbol in sorted(found.missing)] + found.needs_changes()


def _verdicts(survey: Survey, is_verbose: bool) -> Iterator[str]:
    rows = [("Program", "Verdict", "Lacks")]
    for found in survey.programs:
        if found.uses_nag or is_verbose:
            doubts = f"({', '.join(found.doubts())})" * (found.verdict == "ready?")
            rows.append((shown.escaped(found.name), found.verdict,
                         ", ".join(_lacks(found)) or doubts))
    width = max(len(row[0]) for row in rows)
    if len(rows) > 1:
        yield from (f"{name:{width}}  {verdict:9}  {rest}".rstrip() for name, verdict, rest in rows)
    others = [found.verdict for found in survey.programs if not found.uses_nag]
    scanned = f" ({others.count('no NAG?')} only scanned)" * ("no NAG?" in others)
    if len(rows) == 1:
        yield f"No program calls NAG{scanned}."
    elif others and not is_verbose:
        yield f"Programs that do not call NAG: {len(others)}{scanned}. --verbose lists them."


def _totals(programs: List[Diagnosis]) -> Iterator[str]:
    supplied = [symbol for found in programs for symbol in found.supplied]
    missing = [symbol for found in programs for symbol in found.missing]
    lapack = [symbol for found in programs for symbol in found.lapack]
    companions = [symbol for found in programs for symbol in found.companions]
    yield from ("", f"Needed:   {listed(supplied + missing)}", f"Supplied: {listed(supplied)}",
                f"Missing:  {listed(missing)}")
    if companions:
        yield f"Companions, which only the libraries named _all hold: {listed(companions)}"
    if lapack:
        yield f"BLAS and LAPACK, which NAG's library also held: {listed(lapack)}"


def _places(programs: List[Diagnosis]) -> Dict[str, List[str]]:
    """Of the calls of each missing routine."""
    return {symbol: list(dict.fromkeys(place for found in programs
                                       for place in found.missing.get(symbol, [])))
            for symbol in sorted({symbol for found in programs for symbol in found.missing})}


def _missing(survey: Survey, ours: Installation, items: int, places: int) -> Iterator[str]:
    calls = _places(survey.programs)
    if not calls:
        return
    yield ""
    for symbol in list(calls)[:items]:
        yield f"{symbol.strip('_')}: {advice(symbol, ours)}."
        rest = len(calls[symbol]) - places
        yield from (f"  {place}" for place in calls[symbol][:places][:-1])
        yield f"  {calls[symbol][:places][-1]}" + f" and {rest} more" * (rest > 0)
    if len(calls) > items:
        yield f"--verbose has advice on the other {len(calls) - items}."
    yield from _wrapped(report.about_stubs(survey))


def _lines(survey: Survey, ours: Installation, items: int, places: int) -> Iterator[str]:
    is_verbose = items == sys.maxsize
    yield from _verdicts(survey, is_verbose)
    yield from _totals(survey.programs)
    for recipe in report.recipes(survey, ours):
        yield ""
        if len(recipe.programs) < sum(found.uses_nag for found in survey.programs):
            yield from _wrapped(f"For {', '.join(recipe.programs)}:")
        yield from recipe.lines
        yield from (line for note in recipe.notes for line in _wrapped(note))
    yield from _missing(survey, ours, items, places)
    sections = [s for s in report.sections(survey, ours) if is_verbose or not s.is_minor]
    for section in sections:
        yield from [""] * (items > 1)
        yield from _wrapped(section.heading)
        yield from _cut(section.items, items) if section.heading else section.items
        yield from _wrapped(section.cure)


def as_text(survey: Survey, ours: Installation, is_verbose: bool) -> str:
    """The lists are cut until the report fits a screen. Verdicts and labelled lines never are."""
    for items, places in [(sys.maxsize, sys.maxsize)] if is_verbose else _LIMITS:
        lines = list(_lines(survey, ours, items, places))
        if len(lines) <= _SCREEN:
            break
    return "".join(shown.escaped(line) + "\n" for line in lines)


def _program(found: Diagnosis, ours: Installation) -> Dict[str, object]:
    return {"name": found.name, "verdict": found.verdict, "lacks": _lacks(found),
            "doubts": found.doubts(), "files": [unit.name for unit in found.units],
            "supplied": sorted(found.supplied), "companions": sorted(found.companions),
            "lapack": sorted(found.lapack), "faults": list(dict.fromkeys(found.faults)),
            "missing": {symbol: {"places": places, "advice": advice(symbol, ours)}
                        for symbol, places in _places([found]).items()},
            "integer_bits": sorted(found.widths), "real_bytes": sorted(found.real_sizes),
            "compile": report.compile_flags(found, ours) if found.has_link_line else None,
            "link": found.link_flags if found.has_link_line else None}


def as_json(survey: Survey, ours: Installation, version: str) -> str:
    return json.dumps({
        "version": version, "programs": [_program(found, ours) for found in survey.programs],
        "builds": [recipe._asdict() for recipe in report.recipes(survey, ours)],
        "findings": [{"heading": section.heading, "items": section.items, "cure": section.cure}
                     for section in report.sections(survey, ours)],
        "unused": [unit.name for unit in survey.unused], "unread": survey.unread,
        "stubs": survey.stubs}, indent=1) + "\n"
