#!/usr/bin/python3
"""Checks that the files named would run on Python 3.6, without needing that Python.

The parser knows the grammar of each version. The library is checked against lists of what came
later, and scripts/test-portability runs the real thing.
"""

import ast
import sys
from pathlib import Path
from typing import Iterator

MODULES = set("""argparse codecs collections concurrent.futures contextlib functools itertools json
    mmap multiprocessing os pathlib re shlex shutil signal subprocess sys tempfile textwrap
    threading typing""".split())
LATER_NAMES = set("""removeprefix removesuffix isascii bit_count is_relative_to with_stem
    hardlink_to cached_property cache nullcontext pairwise batched Literal Final Protocol TypedDict
    Annotated TypeAlias Self BooleanOptionalAction parse_intermixed_args raise_signal strsignal
    waitstatus_to_exitcode""".split())
LATER_IN_MODULE = {"shlex.join", "re.Match", "re.Pattern", "contextlib.chdir"}
LATER_KEYWORDS = set("""capture_output text missing_ok dirs_exist_ok ignore_cleanup_errors strict
    cancel_futures exit_on_error process_group initializer""".split())
LATER_GENERICS = set("list dict set frozenset tuple type defaultdict Popen CompletedProcess "
                     "Future".split())


def last_name(node: ast.AST) -> str:
    return node.attr if isinstance(node, ast.Attribute) else getattr(node, "id", "")


def too_new(node: ast.AST) -> Iterator[str]:
    if isinstance(node, ast.Import):
        yield from (alias.name for alias in node.names if alias.name not in MODULES)
    elif isinstance(node, ast.ImportFrom) and not node.level:
        module = node.module or ""
        if module not in MODULES and not module.startswith("knotwork_"):
            yield module
        yield from (alias.name for alias in node.names
                    if alias.name in LATER_NAMES or f"{module}.{alias.name}" in LATER_IN_MODULE)
    elif isinstance(node, ast.Attribute):
        if node.attr in LATER_NAMES or ast.unparse(node) in LATER_IN_MODULE:
            yield node.attr
    elif isinstance(node, ast.keyword) and node.arg in LATER_KEYWORDS:
        yield f"{node.arg}="
    elif isinstance(node, ast.Subscript) and last_name(node.value) in LATER_GENERICS:
        if not isinstance(node.value, ast.Attribute) or last_name(node.value.value) in MODULES:
            yield ast.unparse(node)
    elif isinstance(node, ast.FunctionDef):
        yield from ("lru_cache without parentheses" for decorator in node.decorator_list
                    if last_name(decorator) == "lru_cache")
    annotation = getattr(node, "annotation", None) or getattr(node, "returns", None)
    if annotation and any(isinstance(part, ast.BitOr) for part in ast.walk(annotation)):
        yield ast.unparse(annotation)


def complaints(path: str) -> Iterator[str]:
    try:
        tree = ast.parse(Path(path).read_text(), path, feature_version=(3, 6))
    except SyntaxError as error:
        yield f"{path}:{error.lineno}: {error.msg}"
        return
    for node in ast.walk(tree):
        for what in too_new(node):
            yield f"{path}:{node.lineno}: {what} is not known to be in Python 3.6"


if __name__ == "__main__":
    sys.exit("\n".join(line for path in sys.argv[1:] for line in complaints(path)) or None)
