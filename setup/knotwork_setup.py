"""knotwork-setup: makes a folder that stands for the top of NAG's, for one Fortran compiler.

The libraries are the installation's own, with one object replaced: the one that writes to Fortran
units. That and the modules are all that depend on the compiler. It must run on Python 3.6.
"""

import argparse
import os
import re
import shlex
import shutil
import signal
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import List, Union

MARK = "made-by-knotwork-setup"
MARK_TEXT = "knotwork-setup made this folder, and replaces all of it if it is run on it again.\n"
WIDTHS = {"lp64": "include", "ilp64": "include/ilp64"}

PROBE = """use, intrinsic :: iso_fortran_env
print '(I0, 1X, A)', storage_size(1), compiler_version()
end
"""

# It passes only if the modules and the integers suit the library, and the message reaches its unit.
TRIAL = """program trial
{uses}
  real({kind}) :: x(4) = [0, 1, 3, 2], d(4)
  character(80) :: line
  open (20, status='scratch')
  call x04aaf(1, 20)
  ifail = -1
  call e01bef(4, x, x, d, ifail)
  rewind (20)
  read (20, '(A)') line
  if (ifail /= 2 .or. index(line, 'X(4) = 2 ') == 0) stop 1
end program trial
"""


class Failure(Exception):
    pass


def run(purpose: str, folder: Path, *command: Union[str, Path]) -> str:
    words = [str(word) for word in command]
    try:
        result = subprocess.run(words, cwd=str(folder), stdin=subprocess.DEVNULL, check=False,
                                stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    except OSError as error:
        raise Failure(f"{words[0]} could not be run to {purpose}: {error.strerror}.") from error
    output = result.stdout.decode(errors="replace")
    if result.returncode != 0:
        ending = "".join(f"\n  {line}" for line in output.splitlines()[-15:])
        raise Failure(f"{Path(words[0]).name} failed to {purpose}, with status "
                      f"{result.returncode}. The command was:\n  "
                      f"{' '.join(map(shlex.quote, words))}{ending}")
    return output


class Compiler:
    def __init__(self, text: str, scratch: Path):
        try:
            name, *flags = [text] if shutil.which(text) else shlex.split(text) or [text]
        except ValueError:
            name, flags = text, []
        path = shutil.which(name)
        if path is None:
            raise Failure(f"there is no compiler '{name}'. Load its module or put it on PATH, or "
                          "give its full name.")
        self.command = [os.path.abspath(path), *flags]
        self.name = " ".join([name if os.sep not in name else self.command[0], *flags])
        self.scratch = scratch
        (scratch / "probe.f90").write_text(PROBE)
        bits, _, self.version = self.output_of("probe.f90").strip().partition(" ")
        if bits != "32":
            raise Failure(f"'{text}' does not have 32-bit default integers. Give it without such "
                          "flags: the folder serves both widths.")
        self.is_gnu = self.version.startswith("GCC")
        takes_i8 = re.search("Intel|nvfortran|NVIDIA|NAG", self.version)
        self.wide_flag = "-i8" if takes_i8 else "-fdefault-integer-8"

    def __call__(self, purpose: str, *arguments: Union[str, Path]) -> None:
        run(purpose, self.scratch, *self.command, *arguments)

    def output_of(self, *arguments: Union[str, Path]) -> str:
        self("build a small program", *arguments, "-o", "program")
        return run("run as a small program should", self.scratch, self.scratch / "program")


class Setup:
    def __init__(self, prefix: Path, libdir: Path, compiler: Compiler, top: Path):
        self.prefix, self.libdir, self.compiler, self.top = prefix, libdir.resolve(), compiler, top
        self.scratch, self.lib = compiler.scratch, top / "lib"
        self.sources = prefix / "include/knotwork"

    def make(self) -> None:
        self.lib.mkdir(parents=True)
        (self.top / MARK).write_text(MARK_TEXT)
        self.make_modules()
        self.make_libraries()
        self.copy_names(self.libdir / "knotwork", self.top)
        # Up to Mark 26 an installation had one width, with these at its top.
        self.copy_names(self.libdir / "knotwork/lp64/lib", self.lib)
        for name in "nag_interface_blocks", "c_headers":
            (self.top / name).symlink_to("include")
        self.try_programs()

    def make_modules(self) -> None:
        shutil.copytree(str(self.sources), str(self.top / "include"),
                        ignore=shutil.ignore_patterns("*.mod"))
        for width, folder in WIDTHS.items():
            flags = [self.compiler.wide_flag] * (width == "ilp64")
            for name in "nag_precisions.f90", "nag_library.f90":
                self.compiler("compile the modules", *flags, "-c", self.sources / name)
            for module in self.scratch.glob("*.mod"):
                shutil.move(str(module), str(self.top / folder))

    def make_libraries(self) -> None:
        self.compiler("compile the output routines", "-fPIC", "-O2", "-c", "-o", "unit_output.o",
                      self.prefix / "share/knotwork/unit_output.f90")
        # Intel's and LLVM's compilers put their runtime in the program, and our output must go
        # through that copy. So the shared libraries leave its functions undefined. For a program in
        # another language, they are in this one, or in the libraries that it needs.
        helper = self.lib / "libknotwork_fortran.so"
        self.compiler("link a shared library", "-shared", "unit_output.o", "-o", helper,
                      f"-Wl,-soname,{helper.name}")
        for archive in sorted(self.libdir.glob("libknotwork*.a")):
            self.make_library(archive, helper)

    def make_library(self, original: Path, helper: Path) -> None:
        archive = Path(shutil.copyfile(str(original), str(self.lib / original.name)))
        members = self.tool("ar", "t", archive).split()
        self.tool("ar", "d", archive,
                  *[name for name in members if re.match(r"(unit_output|units\.cpp)", name)])
        self.tool("ar", "rs", archive, "unit_output.o")

        shared = self.libdir / f"{original.stem}.so"
        soname = os.readlink(str(shared))
        symbols = [line.split()[-1]
                   for line in self.tool("nm", "-D", "--defined-only", shared).splitlines()]
        (self.scratch / "exports").write_text(f"{{ global: {'; '.join(symbols)}; local: *; }};")
        self.compiler("link a shared library", "-shared", "-o", self.lib / soname,
                      f"-Wl,-soname,{soname},--version-script=exports",
                      "-Wl,-rpath,$ORIGIN:$ORIGIN/../lib:$ORIGIN/../../lib",
                      "-Wl,--whole-archive", archive, "-Wl,--no-whole-archive,--no-as-needed",
                      helper, "-Wl,--as-needed", *self.system_libraries())
        (self.lib / shared.name).symlink_to(soname)

    def system_libraries(self) -> List[str]:
        """A machine with no C++ compiler has libstdc++ only under its full name."""
        script = (self.libdir / "knotwork/lp64/libnag.a").read_text()
        return ["-l:libstdc++.so.6"] * ("-lstdc++" in script) + ["-lm", "-lpthread"]

    def tool(self, name: str, *arguments: Union[str, Path]) -> str:
        return run("prepare the libraries", self.scratch, os.environ.get(name.upper(), name),
                   *arguments)

    def copy_names(self, source: Path, target: Path) -> None:
        """Copies NAG's names and folders, and points them at the new libraries and modules."""
        target.mkdir(exist_ok=True)
        up = os.path.relpath(str(self.lib), str(target))
        for entry in sorted(source.iterdir()):
            copy = target / entry.name
            is_foreign = "gfortran" in entry.name and not self.compiler.is_gnu
            if is_foreign or os.path.lexists(str(copy)):
                continue
            if entry.is_symlink() and entry.is_dir():
                headers = self.top / "include" / entry.resolve().relative_to(self.sources.resolve())
                copy.symlink_to(os.path.relpath(str(headers), str(target)))
            elif entry.is_symlink():
                leads_to = os.readlink(str(entry))
                copy.symlink_to(f"{up}/{Path(leads_to).name}" if "/" in leads_to else leads_to)
            elif entry.is_dir():
                self.copy_names(entry, copy)
            else:
                copy.write_text(self.adapted(entry.read_text(), up))

    def adapted(self, text: str, up: str) -> str:
        """A linker script or nagvars.sh, for this compiler."""
        if text.startswith("/* GNU ld script"):
            text = re.sub(r"(\.\./)+", up + "/", text)
            if self.compiler.is_gnu:
                return text
            return re.sub(r" -l(gfortran|quadmath)\b", "", text)
        for name, value in ("fortran", self.compiler.name), ("wide", self.compiler.wide_flag):
            line = f"  local {name}={shlex.quote(value)}"
            text = re.sub(rf"(?m)^  local {name}=.*", line.replace("\\", "\\\\"), text)
        return text

    def try_programs(self) -> None:
        (self.scratch / "top").symlink_to(self.top)  # its own name may not suit a linker's options
        for width in "lp64", "ilp64", "single":
            uses, kind = ("", "4") if width == "single" else ("use nag_library", "nag_wp")
            (self.scratch / "trial.f90").write_text(TRIAL.format(uses=uses, kind=kind))
            root = f"top/{width}"
            flags = [self.compiler.wide_flag] * (width == "ilp64")
            flags += [f"-I{root}/include"] * bool(uses)
            shared = [f"-L{root}/lib", f"-Wl,-rpath,$ORIGIN/{root}/lib", "-lnag"]
            for link in [f"{root}/lib/libnag_nag.a"], shared:
                self.compiler.output_of(*flags, "trial.f90", *link)


def check_target(folder: Path) -> None:
    if not os.path.lexists(str(folder)) or (folder / MARK).is_file():
        return
    if not folder.is_dir() or any(folder.iterdir()):
        raise Failure(f"{folder} exists, and knotwork-setup did not make it. Name a new or empty "
                      "folder.")


def set_up(prefix: Path, libdir: Path, compiler_name: str, folder: Path) -> Compiler:
    """The folder is made beside its place, which it takes only after passing its trials."""
    check_target(folder)
    with tempfile.TemporaryDirectory(prefix="knotwork-setup-") as scratch:
        compiler = Compiler(compiler_name, Path(scratch))
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".knotwork-setup-", dir=str(folder.parent)) as near:
            Setup(prefix, libdir, compiler, Path(near, "new")).make()
            check_target(folder)
            if folder.exists():
                folder.rename(Path(near, "old"))
            Path(near, "new").rename(folder)
    return compiler


def main(prefix: Path, libdir: Path) -> int:
    parser = argparse.ArgumentParser(
        prog="knotwork-setup",
        description="Makes a folder that stands for the top of NAG's installation, with Knotwork's "
                    "libraries and modules for one Fortran compiler.")
    parser.add_argument("--fc", required=True, metavar="COMPILER",
                        help="the compiler's command, such as ifx or flang")
    parser.add_argument("folder", metavar="FOLDER", type=Path,
                        help="a new or empty folder, or one that this command made before")
    options = parser.parse_args()
    folder = Path(os.path.realpath(str(options.folder)))
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        compiler = set_up(prefix, libdir, options.fc, folder)
    except (Failure, OSError) as failure:
        print(f"knotwork-setup: {failure}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    print(f"Made {folder}, for {' '.join(compiler.version.split())}.\nTo build a program:\n"
          f"  source {shlex.quote(str(folder))}/scripts/nagvars.sh -quiet int32 nag static\n"
          f"  {compiler.name} $NAGLIB_FFLAGS $NAGLIB_FINCLUDE prog.f90 $NAGLIB_FLINK")
    return 0
