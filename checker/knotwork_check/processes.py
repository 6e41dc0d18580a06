"""Runs other programs in a scratch folder, and leaves neither behind, however the checker ends."""

import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Iterator, List, NamedTuple, Optional, Set

from .findings import Unreadable

# Python handles a signal only in the main thread. One that another thread takes, or that comes just
# before a wait begins, does not end the wait. So the main thread waits for others in short spells.
WAIT_SECONDS = 0.1

_DISK_IS_FULL = re.compile("No space left on device|Disk quota exceeded|File size limit exceeded")

_lock = threading.RLock()
_ending = threading.Event()
_running: Set["subprocess.Popen[bytes]"] = set()
_folders: List[str] = []


class Outcome(NamedTuple):
    succeeded: bool
    output: str
    timed_out: bool = False


def _kill(process: "subprocess.Popen[bytes]") -> None:
    """With its children, since a compiler is only a driver."""
    if sys.platform == "win32":
        subprocess.run(["taskkill", "/f", "/t", "/pid", str(process.pid)], check=False,
                       stdout=subprocess.DEVNULL)
    else:
        with suppress(OSError):  # it has just ended
            os.killpg(process.pid, signal.SIGKILL)


def stop_all() -> None:
    """Nothing can be run afterwards."""
    with _lock:
        _ending.set()
        for process in list(_running):
            _kill(process)


def _clean_up() -> None:
    stop_all()
    for folder in _folders:
        for _ in range(20):  # a thread or a dying compiler may still add a file
            shutil.rmtree(folder, ignore_errors=True)


def _end(number: int, _: object) -> None:
    _clean_up()
    os._exit(128 + number)


def end_on_signals() -> None:
    """But not on one that is ignored, as under nohup."""
    for name in "SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT":
        number = getattr(signal, name, None)
        if number and signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, _end)


@contextmanager
def scratch_folder() -> Iterator[Path]:
    _folders.append(tempfile.mkdtemp(prefix="knotwork-check-"))
    try:
        yield Path(os.path.abspath(_folders[-1]))
    finally:
        _clean_up()


def run(command: List[str], folder: Optional[Path] = None,
        seconds: Optional[float] = None) -> Outcome:
    """Raises OSError if the command cannot be started."""
    environment = {name: value for name, value in os.environ.items()
                   if "DEPENDENCIES" not in name}  # which would make a compiler write a file
    environment.update(LC_ALL="C", **({"TMPDIR": str(folder)} if folder else {}))
    with _lock:
        if _ending.is_set():
            return Outcome(False, "the check was stopped", True)
        process = subprocess.Popen(command, cwd=folder and str(folder), env=environment,
                                   stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                                   stderr=subprocess.STDOUT, start_new_session=True)
        _running.add(process)
    with process:
        try:
            output = os.fsdecode(process.communicate(timeout=seconds)[0])
        except subprocess.TimeoutExpired:
            _kill(process)
            return Outcome(False, f"the compiler took over {seconds:g} s", True)
        finally:
            _running.discard(process)
    full = _DISK_IS_FULL.search(output)
    if full and process.returncode != 0:
        raise Unreadable(f"cannot write in {tempfile.gettempdir()}: {full[0]}. "
                         "Set TMPDIR to a folder with room")
    return Outcome(process.returncode == 0, output)
