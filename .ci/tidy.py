#!/usr/bin/env python3
"""Runs clang-tidy on the C++ files named, or on all, after a build.

A file is checked again only when it, a header of the project that it includes, or the configuration has changed.
"""

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
WORK = BUILD / "tidy"
PASSED = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "halfmoon" / "tidy"
PLUGIN = ROOT / ".ci" / "own_code_only.cpp"
# One instruction set of Highway's is enough to check the code that all of them share.
COMMON_FLAGS = ["-std=c++20", "-fPIC", "-DHWY_COMPILE_ONLY_SCALAR"]
# Parsed once for all the files whose flags have the mark.
PRECOMPILED = {
    "-DQT_QUICK_LIB": "QtCore/QtCore QtQml/QtQml QtQuick/QQuickItem QtQuick/QQuickWindow fmt/format.h",
    "-DQT_TESTLIB_LIB": "QtCore/QtCore QtTest/QTest fmt/format.h",
    "-DQT_CORE_LIB": "QtCore/QObject QtCore/QTimer fmt/format.h",
    "": "",
}
STANDARD_HEADERS = "algorithm array atomic chrono cmath complex deque functional map memory mutex numeric optional random span string thread variant vector"
CANARY = "#include <vector>\nint main() { std::vector<int> Misnamed; if (Misnamed.size() == 0) return 1; }\n"


def output_of(*command: str) -> str:
    return subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True).stdout


def combines_files(unit: Path) -> bool:
    return unit.parent.name == "Unity" or unit == BUILD / "engine" / "kernels.cpp"


def flags_by_file() -> dict[Path, list[str]]:
    """Those that say where headers are and what is defined."""
    flags: dict[Path, list[str]] = {}
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        line = entry["command"].replace("-isystem ", "-isystem")
        unit = Path(entry["file"])
        members = re.findall(r'^#include "(.+)"', unit.read_text(), re.MULTILINE) if combines_files(unit) else []
        for path in [unit, *map(Path, members)]:
            flags[path] = [word for word in shlex.split(line) if word.startswith(("-D", "-I", "-isystem"))]
    flags[PLUGIN] = ["-isystem" + output_of("llvm-config", "--includedir").strip()]
    return flags


@cache
def own_includes(path: Path) -> frozenset[Path]:
    names = re.findall(r'^#include "(.+\.h)"', path.read_text(), re.MULTILINE)
    direct = {ROOT / name for name in names if (ROOT / name).exists()}
    return frozenset(direct).union(*map(own_includes, direct))


def stamp_of(path: Path, flags: list[str], version: str) -> Path:
    digest = hashlib.sha256((version + " ".join(flags).replace(str(ROOT), "")).encode())
    for source in [path, *sorted(own_includes(path)), ROOT / ".clang-tidy", PLUGIN, Path(__file__)]:
        digest.update(source.read_bytes())
    return PASSED / digest.hexdigest()


def mark_of(flags: list[str]) -> str:
    return next(mark for mark in PRECOMPILED if not mark or mark in flags)


def precompile(mark: str, flags: list[str]) -> None:
    header = WORK / f"headers{mark}.h"
    header.write_text("".join(f"#include <{name}>\n" for name in f"{STANDARD_HEADERS} {PRECOMPILED[mark]}".split()))
    own = [flag for flag in flags if flag.startswith("-isystem") or flag == "-DQT_NO_DEBUG"]
    output_of("clang++", "-xc++-header", "-fpch-instantiate-templates", *COMMON_FLAGS, *own, str(header), "-o", f"{header}.pch")


def build_plugin(flags: list[str], version: str) -> Path:
    library = stamp_of(PLUGIN, flags, version).with_suffix(".so")
    if not library.exists():
        output_of("clang++", "-shared", "-fPIC", "-std=c++17", *flags, str(PLUGIN), "-o", f"{library}.new")
        Path(f"{library}.new").rename(library)
    return library


def findings_in(path: Path, flags: list[str], plugin: Path) -> str:
    precompiled = ["-std=c++17"] if path == PLUGIN else ["-include-pch", f"{WORK}/headers{mark_of(flags)}.h.pch"]
    options = ["--quiet", f"--config-file={ROOT}/.clang-tidy", f"--load={plugin}", "--checks=halfmoon-own-code-only"]
    command = ["clang-tidy", *options, str(path), "--", *COMMON_FLAGS, *flags, *precompiled]
    result = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False)
    return (result.stdout or f"{path}: clang-tidy failed\n") if result.returncode else ""


def main() -> int:
    for folder in (WORK, PASSED):
        folder.mkdir(parents=True, exist_ok=True)
    version = output_of("clang-tidy", "--version").split("\n")[0]
    flags = flags_by_file()
    names = sys.argv[1:] or output_of("git", "ls-files", "--cached", "--others", "--exclude-standard", "*.cpp").split()
    files = [path for path in ((ROOT / name).resolve() for name in names) if path.exists()]
    if unbuilt := [str(path) for path in files if path not in flags]:
        sys.exit(f"No target builds {', '.join(unbuilt)}")
    stale = [path for path in files if not stamp_of(path, flags[path], version).exists()]
    plugin = build_plugin(flags[PLUGIN], version)

    def passes(path: Path) -> bool:
        stamp = stamp_of(path, flags[path], version)
        if findings := findings_in(path, flags[path], plugin):
            print(findings, end="", flush=True)
            return False
        stamp.touch()
        return True

    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        marks: dict[str, list[str]] = {"": []}
        marks.update((mark_of(flags[path]), flags[path]) for path in stale)
        list(pool.map(precompile, marks, marks.values()))
        (WORK / "canary.cpp").write_text(CANARY)
        if findings_in(WORK / "canary.cpp", [], plugin).count("warnings-as-errors]") != 3:
            sys.exit("clang-tidy missed faults that were planted for it, so its silence would mean nothing")
        failures = list(pool.map(passes, stale)).count(False)
    print(f"clang-tidy: {len(files)} files, {len(stale)} checked anew, {failures} with findings")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
