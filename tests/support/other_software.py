"""Stands for the programs that our users have.

  open FOLDER          opens every file in it, and prints a line for each; fails at the first that will not open
  word DOCX FOLDER     prints each paragraph and table of a document, and has LibreOffice save it there as PDF
  slides PPTX FOLDER   prints what is on each slide, and has LibreOffice save the talk there as PDF
  letterhead DOCX      saves a document with an organisation's own styles, as a German Word would name them
  workbook CSV XLSX    saves a CSV file as a workbook, with numbers as numbers
  zip METHOD ZIP FILE  packs a file: in a zip as lzma, bzip2 or stored, or by itself as xz
"""
import csv
import lzma
import os
import posixpath
import re
import subprocess
import sys
import tempfile
import tomllib
import zipfile
from pathlib import Path

import docx
import openpyxl
from lxml import etree
from markdown_it import MarkdownIt
from PIL import Image


def run(*command, **options) -> bytes:
    done = subprocess.run(command, capture_output=True, stdin=subprocess.DEVNULL, **options)
    assert done.returncode == 0 and not done.stderr, (done.stderr + done.stdout[-1500:]).decode(errors="replace")
    return done.stdout


def open_image(path) -> None:
    darkest, lightest = Image.open(path).convert("L").getextrema()
    assert darkest < 100 and lightest > 200, "the image is blank"


def open_svg(path: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        run("rsvg-convert", "--background-color=white", "--output", f"{folder}/drawn.png", path)
        open_image(f"{folder}/drawn.png")


def open_pdf(path: Path) -> None:
    assert run("pdftotext", path, "-").split(), "the PDF has no text"


def open_csv(path: Path) -> None:
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = [row for row in csv.reader(file, strict=True) if not row[0].startswith("#")]
    assert rows and len({len(row) for row in rows}) == 1, "the rows are not all of one width"


def open_workbook(path: Path) -> None:
    book = openpyxl.load_workbook(path)
    for sheet in book:
        assert sheet["A1"].value is not None or sheet["B1"].value is not None, f"{sheet.title} has no headings"
        assert all(cell.data_type != "f" for row in sheet.iter_rows() for cell in row), "text became a formula"
    numbers = [cell.value for row in book.worksheets[0].iter_rows() for cell in row if cell.data_type == "n"]
    print("numbers", *(number for number in numbers[:200] if number is not None))


def open_markdown(path: Path) -> None:
    assert "<table>" in MarkdownIt().enable("table").render(path.read_text("utf-8")), "there is no table"


def compile_latex(paths: list[Path]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        tables = "\n\\clearpage\n".join(path.read_text("utf-8") for path in paths)
        packages = ",".join(sorted({"booktabs", *",".join(re.findall(r"usepackage\{(.*?)\}", tables)).split(",")}))
        assert set(packages.split(",")) <= {"booktabs", "longtable", "tabularx", "graphicx"}, packages
        for size in (10, 12):
            Path(folder, "all.tex").write_text(
                f"\\documentclass[a4paper,{size}pt]{{article}}\\usepackage[margin=25mm]{{geometry}}"
                f"\\usepackage{{{packages}}}\\begin{{document}}\n{tables}\\end{{document}}", "utf-8")
            log = run("pdflatex", "-halt-on-error", "-draftmode", "all.tex", cwd=folder).decode(errors="replace")
            spilt = re.search(r"Overfull|Float too large", log)
            assert not spilt, "a table does not fit the page: " + log[spilt.start():][:400]


def open_document(path: Path) -> None:
    assert docx.Document(str(path)).paragraphs, "the document has no text"


def read_document(path: str, folder: str) -> None:
    document = docx.Document(path)
    print("author", document.core_properties.author, sep="|")
    for paragraph in document.paragraphs:
        print(paragraph.style.name, paragraph.text, sep="|")
    for table in document.tables:
        for row in table.rows:
            print("row", *(cell.text for cell in row.cells), sep="|")
    for shape in document.inline_shapes:
        for link in shape._inline.xpath(".//@r:embed"):
            part = document.part.related_parts[link]
            Path(folder, Path(part.partname).name).write_bytes(part.blob)
    for paragraph in document.paragraphs:
        for part in paragraph.runs:
            if part.bold or part.italic:
                print("bold" if part.bold else "italic", part.text, sep="|")
    for name in ("Normal", "Heading 1"):
        print("font", name, document.styles[name].font.name, sep="|")
    marks = set(document.element.xpath("//w:bookmarkStart/@w:name"))
    for instruction in document.element.xpath("//w:instrText/text()"):
        assert instruction.split()[0] != "REF" or instruction.split()[1] in marks, instruction
    save_as_pdf(path, folder)


def save_as_pdf(path: str, folder: str) -> None:
    subprocess.run(["soffice", f"-env:UserInstallation={Path(folder + '-profile').as_uri()}", "--headless",
                    "--convert-to", "pdf", "--outdir", folder, path], check=True, capture_output=True)


def save_letterhead(target: str) -> None:
    document = docx.Document()
    document.styles["Normal"].font.name = "Liberation Serif"
    document.styles["Heading 1"].font.name = "Liberation Mono"
    for old, new in (("Heading1", "berschrift1"), ("Normal", "Standard")):
        for attribute in document.styles.element.xpath(f"//@w:styleId[.='{old}'] | //w:basedOn/@w:val[.='{old}']"):
            attribute.getparent().set(attribute.attrname, new)
    document.save(target)


def related_parts(package: zipfile.ZipFile, part: str) -> dict[str, str]:
    """Gives the parts that one refers to, by their ids, having checked that they are there."""
    folder, name = posixpath.split(part)
    listing = posixpath.join(folder, "_rels", name + ".rels")
    links = etree.fromstring(package.read(listing)) if listing in package.namelist() else []
    found = {link.get("Id"): posixpath.normpath(posixpath.join(folder, link.get("Target"))) for link in links}
    assert set(found.values()) <= set(package.namelist()), f"{part} refers to a part that is missing"
    return found


def open_presentation(path: Path) -> None:
    with zipfile.ZipFile(path) as package:
        typed = etree.fromstring(package.read("[Content_Types].xml")).xpath("//@PartName")
        for part in (name for name in package.namelist() if name.startswith("ppt/") and name.endswith(".xml")):
            assert "/" + part in typed, f"{part} has no content type"
            used = etree.fromstring(package.read(part)).xpath("//@*[contains(namespace-uri(), 'relationships')]")
            assert set(used) <= related_parts(package, part).keys(), f"{part} uses an id that it has not declared"


def read_presentation(path: str, folder: str) -> None:
    def texts(node, kind: str) -> list[str]:
        return ["".join(each.itertext()) for each in node.iterfind(f".//{{*}}{kind}")]

    open_presentation(Path(path))
    with zipfile.ZipFile(path) as package:
        slides = related_parts(package, "ppt/presentation.xml")
        for link in etree.fromstring(package.read("ppt/presentation.xml")).iterfind(".//{*}sldId"):
            part = slides[link.xpath("string(@*[namespace-uri()])")]
            slide = etree.fromstring(package.read(part))
            print("slide")
            for shape in slide.iterfind(".//{*}sp"):
                print(shape.xpath("string(.//@type)") or "text", *texts(shape, "p"), sep="|")
            for row in slide.iterfind(".//{*}tr"):
                print("row", *texts(row, "tc"), sep="|")
            for other in related_parts(package, part).values():
                if "notesSlide" in other:
                    print("notes", *texts(etree.fromstring(package.read(other)), "t"), sep="|")
                elif "media" in other:
                    Path(folder, posixpath.basename(other)).write_bytes(package.read(other))
    save_as_pdf(path, folder)


def open_text(path: Path) -> None:
    assert path.read_text("utf-8").strip(), "the file is empty"


def open_page(path: Path) -> None:
    run(sys.executable, Path(__file__).with_name("browser.py"), "open", path)


def open_toml(path: Path) -> None:
    assert tomllib.loads(path.read_text("utf-8"))


def open_bundle(path: Path) -> None:
    with zipfile.ZipFile(path) as bundle:
        assert bundle.testzip() is None and tomllib.loads(bundle.read("study.fcas").decode())


OPENERS = {".png": open_image, ".svg": open_svg, ".pdf": open_pdf, ".csv": open_csv, ".xlsx": open_workbook,
           ".md": open_markdown, ".tex": lambda path: None, ".toml": open_toml, ".fcas": open_toml,
           ".fcasz": open_bundle, ".docx": open_document, ".pptx": open_presentation, ".txt": open_text,
           ".html": open_page}


def open_all(folder: str) -> None:
    paths = sorted(path for path in Path(folder).rglob("*") if path.is_file())
    for path in paths:
        print("file", path.name, flush=True)
        OPENERS[path.suffix](path)
    if tables := [path for path in paths if path.suffix == ".tex"]:
        compile_latex(tables)


def save_workbook(source: str, target: str) -> None:
    book = openpyxl.Workbook()
    with open(source, encoding="utf-8", newline="") as file:
        for row in csv.reader(file):
            book.active.append([float(cell) if re.fullmatch(r"[-+.\de]+", cell) and "-" not in cell[1:5] else cell
                                for cell in row])
    for cell in (cell for row in book.active for cell in row if re.fullmatch(r"[\d.]+%", str(cell.value))):
        cell.value, cell.number_format = float(cell.value[:-1]) / 100, "0%"
    book.save(target)


def pack(method: str, target: str, source: str) -> None:
    if method == "xz":
        Path(target).write_bytes(lzma.compress(Path(source).read_bytes()))
        return
    with zipfile.ZipFile(target, "w", getattr(zipfile, "ZIP_" + method.upper())) as archive:
        archive.write(source, Path(source).name)


def run_unheard(*command: str) -> None:
    reader, writer = os.pipe()
    os.close(reader)
    sys.exit(subprocess.run(command, stdout=writer, stderr=writer).returncode)


if __name__ == "__main__":
    {"open": open_all, "word": read_document, "workbook": save_workbook, "zip": pack,
     "slides": read_presentation, "letterhead": save_letterhead, "unheard": run_unheard}[sys.argv[1]](*sys.argv[2:])
