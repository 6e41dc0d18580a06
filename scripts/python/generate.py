"""Writes what follows from the table in routines/. It is checked in: a build needs no Python."""

import itertools
import sys
from pathlib import Path
from typing import Iterator

from routines import ROUTINES, TOP
from writing import (c_headers, checker_table, codes, exports, fortran_module, lengths, manual,
                     promises, python_face, single_face, test_table)


def files() -> Iterator[tuple[Path, str]]:
    yield from c_headers.headers().items()
    yield TOP / "fortran_interface/nag_library.f90", fortran_module.module()
    for single, whole in itertools.product((False, True), repeat=2):
        stem = "exports" + "_single" * single + "_all" * whole
        yield TOP / f"cmake/{stem}.map", exports.exports(single, whole)
        yield TOP / f"cmake/{stem}.def.in", exports.windows_exports(single, whole)
    yield from single_face.files()
    yield TOP / "src/abi/c/code_names.inc", codes.code_names()
    yield TOP / "src/companions/abi/enumerators.inc", codes.enumerators()
    yield TOP / "src/abi/c/code_tables.h", codes.code_tables(in_c=True)
    yield TOP / "src/abi/fortran/code_tables.h", codes.code_tables(in_c=False)
    yield TOP / "src/abi/common/lengths.h", lengths.lengths()
    yield TOP / "python/knotwork/nag.py", python_face.module()
    yield TOP / "tests/support/table.inc", test_table.test_table()
    yield TOP / "checker/knotwork_check/routines.txt", checker_table.table()
    yield TOP / "doc/reference/README.md", manual.index()
    yield from ((path, manual.page(path)) for path in {r.page_path for r in ROUTINES})
    yield promises.RELEASED, promises.released()  # last, since it reads the headers


def main(only_check: bool) -> None:
    stale = []
    for path, text in files():
        if not path.exists() or path.read_text() != text:
            stale.append(str(path))
            if not only_check:
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(text)
    if stale and only_check:
        sys.exit("Stale, so run scripts/generate:\n" + "\n".join(stale))


if __name__ == "__main__":
    main(sys.argv[1:] == ["--check"])
