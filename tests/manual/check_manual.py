"""Checks the manual's links, as written and as installed, and runs its whole programs.

The variable K names an installed copy. A whole program is followed by a text block with what it
prints. If a shell block comes between them, those are the commands, and the program is the first
source file that they name.
"""

import os
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TOP = Path(__file__).parents[2]
PAGES = sorted([*TOP.glob("*.md"), *TOP.glob("doc/**/*.md")])
ROOT = "$K/lib/knotwork/lp64"
STRICT = f"-Wall -Werror -I{ROOT}/include -Wl,-rpath,{ROOT} -L{ROOT}"
COMMANDS = {"fortran": f"gfortran {STRICT} -fcheck=all prog.f90 -lnag && ./a.out",
            "c": f"gcc {STRICT} prog.c -lnag -lm && ./a.out"}
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.S | re.M)


def prose(page):
    return BLOCK.sub("", page.read_text())


def anchors(page):
    return {re.sub(r"[^\w -]", "", title).lower().replace(" ", "-")
            for title in re.findall(r"^#+ (.*)", prose(page), flags=re.M)}


def broken_links(page):
    for link in re.findall(r"\]\((?!https?:)([^)\s]*)\)", prose(page)):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            yield f"{page}: the link {link} leads nowhere"


def programs(page):
    blocks = BLOCK.findall(page.read_text())
    for i, (language, code) in enumerate(blocks):
        if language in COMMANDS and re.search(r"^\s*program |^int main", code, flags=re.I | re.M):
            has_commands = blocks[i + 1][0] == "sh"
            kind, output = blocks[i + 1 + has_commands]
            assert kind == "text", f"{page}: a program needs its output"
            yield page, code, blocks[i + 1][1] if has_commands else COMMANDS[language], output


def run(code, commands):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, re.search(r"\w+\.(f90|f|c)\b", commands)[0]).write_text(code)
        result = subprocess.run(["bash", "-ec", commands], cwd=folder, text=True, check=False,
                                stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=120)
    status = f"exit status {result.returncode}\n" if result.returncode else ""
    return re.sub(r" +$", "", result.stdout, flags=re.M) + status


def main():
    installed = list(Path(os.environ["K"], "share/doc").rglob("*.md"))
    assert len(installed) >= len(PAGES)
    faults = [fault for page in PAGES + installed for fault in broken_links(page)]
    found = [program for page in PAGES for program in programs(page)]
    assert {page for page, *_ in found} >= {p for p in TOP.glob("doc/*/[a-z]*.md")}
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for (page, *_, output), printed in zip(found, pool.map(lambda p: run(*p[1:3]), found)):
            if printed != output:
                faults.append(f"{page}: a program printed\n{printed}")
    print(f"{len(PAGES)} pages and {len(found)} programs")
    if faults:
        sys.exit("\n".join(faults))


if __name__ == "__main__":
    main()
