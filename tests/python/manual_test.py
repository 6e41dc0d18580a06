"""Runs the examples on the two Python pages. A text block holds what the block before it prints."""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

TOP = Path(__file__).parents[2]
COMMAND = f'knotwork() {{ "{sys.executable}" -m knotwork "$@"; }}\n'


def shortened(text):
    """The last digits of a number in full precision depend on the processor."""
    return re.sub(r"(\.\d{6})\d+", r"\1", text)


for page in "python.md", "command.md":
    blocks = re.findall(r"^```(\w*)\n(.*?)^```", (TOP / "doc" / page).read_text(), re.S | re.M)
    examples = [(*block, text) for block, (kind, text) in zip(blocks, blocks[1:])
                if kind == "text"]
    assert examples, page
    with tempfile.TemporaryDirectory() as folder:
        os.symlink(TOP / "examples", Path(folder, "examples"))
        for language, code, expected in examples:
            words = {"python": [sys.executable, "-c", code], "sh": ["sh", "-c", COMMAND + code]}
            printed = subprocess.check_output(words[language], cwd=folder, text=True,
                                              env={**os.environ, "MPLBACKEND": "agg"})
            assert shortened(printed) == shortened(expected), f"{page} gave\n{printed}"
