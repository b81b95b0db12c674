"""Runs every study with two builds of fcas, and checks that they give the same answers and files."""
import json
import math
import re
import shutil
import subprocess
import sys
import time
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

FORMATS = ["pdf", "svg", "png", "csv", "xlsx", "md", "tex"]
# Systems round the last digit of a logarithm or a sine differently, and a search for a best fit magnifies that.
RELATIVE_TOLERANCE = 1e-6
ABSOLUTE_TOLERANCE = 1e-9


def require(condition: object, fault: str) -> None:
    if not condition:
        sys.exit(f"The trial failed: {fault}")


@dataclass(frozen=True)
class Program:
    name: str
    command: list[str]
    folder: Path
    """Where it runs, so that both builds can be given the same relative paths."""

    def __post_init__(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)
        self.folder.mkdir(parents=True)

    def run(self, *words: str) -> str:
        done = subprocess.run([*self.command, *words], cwd=self.folder, capture_output=True, stdin=subprocess.DEVNULL)
        require(done.returncode == 0, f"{self.name}: fcas {' '.join(words)} ended with code {done.returncode}.\n"
                + done.stderr.decode(errors="replace"))
        return done.stdout.decode()

    def result(self, *words: str) -> object:
        """Gives the JSON without the time that it took."""
        return json.loads(self.run(*words, "--json"), object_hook=lambda found: found | {"compute_s": 0})

    def least_seconds(self, *words: str) -> float:
        times = []
        for _ in range(3):
            start = time.perf_counter()
            self.run(*words)
            times.append(time.perf_counter() - start)
        return min(times)


def examples_of_each_study(program: Program) -> dict[str, list[str]]:
    studies = re.findall(r"^  (\w+) ", program.run("--help").split("\n\n")[1], re.MULTILINE)
    found = {}
    for study in studies:
        choices = re.search(r"--example NAME [^.:]*: (.*?)\.", " ".join(program.run(study, "--help").split()))
        found[study] = choices[1].split(", ") if choices else []
    require(len(found) >= 10 and found["fleet"], "the studies could not be read from --help.")
    return found


def differences(one: object, other: object, place: str = "") -> Iterator[str]:
    if isinstance(one, dict) and isinstance(other, dict) and one.keys() == other.keys():
        for key in one:
            yield from differences(one[key], other[key], f"{place}.{key}")
    elif isinstance(one, list) and isinstance(other, list) and len(one) == len(other):
        for index, pair in enumerate(zip(one, other)):
            yield from differences(*pair, f"{place}[{index}]")
    elif type(one) in (int, float) and type(other) in (int, float):
        if not math.isclose(one, other, rel_tol=RELATIVE_TOLERANCE, abs_tol=ABSOLUTE_TOLERANCE):
            yield f"{place}: {one} and {other}"
    elif one != other:
        yield f"{place}: {one!r:.300} and {other!r:.300}"


def words_in(path: Path) -> list[str]:
    """Opens a file with software that is not ours, and gives the words that a reader would see."""
    if path.suffix == ".pdf":
        fonts = subprocess.check_output(["pdffonts", path], text=True)
        require("LiberationSans" in fonts, f"{path} is not set in the built-in font.")
        return sorted(subprocess.check_output(["pdftotext", path, "-"], text=True).split())
    if path.suffix == ".svg":
        return [word for text in ElementTree.parse(path).iterfind(".//{*}text") for word in (text.text or "").split()]
    if path.suffix == ".html":
        return " ".join(re.findall(r"<(?:p|td|figcaption)\b[^>]*>([^<]*)", path.read_text("utf-8"))).split()
    parts = {".xlsx": "xl/sharedStrings.xml", ".docx": "word/document.xml", ".pptx": "ppt/slides/slide1.xml"}
    if part := parts.get(path.suffix):
        return " ".join(ElementTree.fromstring(zipfile.ZipFile(path).read(part)).itertext()).split()
    if path.suffix == ".png":
        # The signature and the size.
        return [path.read_bytes()[:24].hex()]
    lines = path.read_text("utf-8").splitlines()
    return lines[:1] + [str(len(lines))] if path.suffix == ".csv" else lines


def faults_in_files(reference: Path, candidate: Path) -> Iterator[str]:
    names = sorted(path.name for path in reference.iterdir())
    require(names == sorted(path.name for path in candidate.iterdir()), f"{candidate} does not have the same files.")
    for name in names:
        wanted, found = words_in(reference / name), words_in(candidate / name)
        if not found or wanted != found:
            yield f"{candidate / name} differs in {sorted(set(wanted) ^ set(found))[:8] or 'the order of its words'}"


def compare(reference: Program, candidate: Program) -> list[Path]:
    """Gives a saved study of each kind, as the candidate wrote it."""
    faults: list[str] = []
    saved = []
    runs = identical = files = 0
    for study, examples in examples_of_each_study(reference).items():
        inputs = [["--example", example] for example in examples] or [[]]
        for words in inputs:
            wanted, found = (program.result(study, *words) for program in (reference, candidate))
            faults += [f"{study} {' '.join(words)} differs at {text}" for text in differences(wanted, found)]
            runs += 1
            identical += wanted == found
        folder = f"Ergebnisse für 周波数/{study}"
        for program in (reference, candidate):
            program.run(study, *inputs[0], "--out", folder, "--format", ",".join(FORMATS), "--dpi", "100",
                        "--save", f"{study}.fcas")
            for suffix in ("docx", "pdf", "pptx", "html"):
                program.run("report", f"{study}.fcas", "--out", f"{folder}/report.{suffix}")
        faults += faults_in_files(reference.folder / folder, candidate.folder / folder)
        files += len(list((candidate.folder / folder).iterdir()))
        saved.append(candidate.folder / f"{study}.fcas")
    require(not faults, f"{len(faults)} differences.\n" + "\n".join(faults[:40]))
    print(f"{candidate.name} agrees with {reference.name} on {runs} examples ({identical} to the last digit) "
          f"and {files} exported files.")
    return saved
