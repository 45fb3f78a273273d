#!/usr/bin/env python3
"""Brings the .ts files up to date with the program's texts, and lists what is still to be translated.

    translations/update.py                  builds what it needs and rewrites the files
    translations/update.py --check LABELS   changes nothing; LABELS is the built ui.labels program

Either way the exit status is 1 if a text is missing or has lost one of its %1 marks.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
LUPDATE = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
BUILD_LABELS = "source packaging/setup.sh; install_packages program tests; build ui.labels"


def update(catalogues: list[Path], labels_program: Path, scratch: Path) -> None:
    labels = scratch / "labels.cpp"
    labels.write_bytes(subprocess.run([labels_program], check=True, stdout=subprocess.PIPE).stdout)
    options = ["-silent", "-locations", "none", "-no-obsolete", "-I", str(ROOT), "-extensions", "cpp,h,qml"]
    sources = [ROOT / "src", ROOT / "qml", labels]
    command = [LUPDATE, *options, *map(str, sources), "-ts", *map(str, catalogues)]
    result = subprocess.run(command, stderr=subprocess.PIPE, text=True, check=False)
    # Where lupdate loses its way in a file, it puts texts under a context that the program never asks for.
    if result.returncode != 0 or "Qualifying with unknown" in result.stderr:
        sys.exit(result.stderr)


def marks(text: str) -> set[str]:
    return set(re.findall(r"%[1-9n]", text))


def faults(catalogue: Path) -> list[str]:
    found = []
    for context in ElementTree.parse(catalogue).iter("context"):
        for message in context.iter("message"):
            source = message.findtext("source", "")
            forms = message.findall("translation/numerusform") or message.findall("translation")
            place = f"{catalogue.name}: {context.findtext('name')}: {source!r}"
            if message.find("translation[@type]") is not None or not all(form.text for form in forms):
                found.append(f"{place} is not translated")
            elif any(marks(form.text or "") != marks(source) for form in forms):
                found.append(f"{place} has other % marks than its translation")
    return found


def main(arguments: list[str]) -> int:
    catalogues = sorted((ROOT / "translations").glob("*.ts"))
    if not catalogues:
        sys.exit("translations/ has no .ts files")
    with tempfile.TemporaryDirectory() as scratch:
        if len(arguments) == 2 and arguments[0] == "--check":
            labels_program = Path(arguments[1])
            catalogues = [Path(shutil.copy(catalogue, scratch)) for catalogue in catalogues]
        elif not arguments:
            subprocess.run(["bash", "-ec", BUILD_LABELS], cwd=ROOT, check=True)
            labels_program = ROOT / "build/tests/ui/ui.labels"
        else:
            sys.exit(__doc__)
        update(catalogues, labels_program, Path(scratch))
        found = [fault for catalogue in catalogues for fault in faults(catalogue)]
    print("\n".join(found) or f"{len(catalogues)} languages are complete.")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
