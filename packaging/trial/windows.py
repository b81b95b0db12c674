#!/usr/bin/python3
"""Installs the Windows build in a fresh Wine prefix, tries it, and uninstalls it. windows.sh gives it a display."""
import os
import re
import shutil
import subprocess
import sys
import time
import zipfile
from collections.abc import Callable
from pathlib import Path

import pefile

from comparison import Program, compare, require

VERSION = sys.argv[1]
BUILD = Path(__file__).resolve().parents[2] / "build"
TRIAL = BUILD / "trial"
PREFIX = Path("/tmp/wine-trial")
USER = PREFIX / "drive_c/users/root"
INSTALLED = USER / "AppData/Local/Programs/FCAS Workbench"
START_MENU = USER / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/FCAS Workbench"
QUIET = {"stdin": subprocess.DEVNULL, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}

SPEED_JOBS = {
    "Starting and stopping": ["--version"],
    "Fleet error, ramp, one thread": ["fleet", "--ramp", "--trials", "200000", "--threads", "1", "--json"],
    "Fleet error, ramp, all threads": ["fleet", "--ramp", "--trials", "200000", "--json"],
    "Fleet error, field conditions": ["fleet", "--ramp", "--clock-error", "200ms", "--trials", "10000", "--json"],
    "Reading 2 million rows": ["inspect", "../long.csv", "--json"],
    "Mileage on those rows": ["mileage", "../long.csv", "--capacity", "10", "--json"],
}


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, capture_output=True, text=True, errors="replace", stdin=subprocess.DEVNULL).stdout


def wait_until(condition: Callable[[], object], fault: str) -> None:
    deadline = time.monotonic() + 90
    while not condition():
        require(time.monotonic() < deadline, fault)
        time.sleep(0.3)


def mentions_in_registry(root: str) -> list[str]:
    """Gives each key under Software that the installer might have made."""
    keys = re.findall(r"^HKEY.*", output_of("wine", "reg", "query", root + r"\Software", "/s"), re.MULTILINE)
    return [key for key in keys if re.search(r"(Classes|Uninstall)\\.*fcas", key, re.IGNORECASE)]


def files_in(folder: Path) -> set[str]:
    return {str(path.relative_to(folder)) for path in folder.rglob("*") if path.is_file()}


def check_resources(path: Path) -> None:
    program = pefile.PE(path)
    kinds = {pefile.RESOURCE_TYPE[entry.id]: entry for entry in program.DIRECTORY_ENTRY_RESOURCE.entries}
    require({"RT_GROUP_ICON", "RT_VERSION", "RT_MANIFEST"} <= kinds.keys(), f"{path.name} has only {list(kinds)}.")
    require(program.FileInfo[0][0].StringTable[0].entries[b"FileVersion"].decode() == VERSION,
            f"{path.name} has another version.")
    manifests = [program.get_data(language.data.struct.OffsetToData, language.data.struct.Size).decode()
                 for entry in kinds["RT_MANIFEST"].directory.entries for language in entry.directory.entries]
    wanted = ["asInvoker"] if "setup" in path.name else ["asInvoker", "PerMonitorV2", "longPathAware", "activeCodePage"]
    require(len(manifests) == 1 and all(word in manifests[0] for word in wanted), f"{path.name} has the wrong manifest.")


def install() -> None:
    installer = BUILD / f"fcas-workbench-{VERSION}-setup.exe"
    # The second time is an upgrade.
    for _ in range(2):
        subprocess.run(["wine", installer, "/S"], check=True, **QUIET)
        require(files_in(INSTALLED) == files_in(BUILD / "portable") | {"uninstall.exe"}, "not every file was installed.")
    zipped = zipfile.ZipFile(BUILD / f"fcas-workbench-{VERSION}-portable.zip").namelist()
    require({name.split("/", 1)[1] for name in zipped if not name.endswith("/")} == files_in(BUILD / "portable"),
            "the zip does not hold the portable folder.")
    for program in (installer, INSTALLED / "fcas.exe", INSTALLED / "fcas-workbench.exe"):
        check_resources(program)
    require((START_MENU / "FCAS Workbench.lnk").exists(), "there is no entry in the Start menu.")
    require(mentions_in_registry("HKCU") and not mentions_in_registry("HKLM"), "it was not installed for one user alone.")
    print("The installer works.")


def double_click(study: Path) -> None:
    """Wine ignores the file types of a single user, so this looks the command up as Windows would."""
    def value_of(key: str) -> str:
        return output_of("wine", "reg", "query", rf"HKCU\Software\Classes\{key}", "/ve").partition("REG_SZ")[2].strip()

    words = re.findall('"(.*?)"', value_of(value_of(study.suffix) + r"\shell\open\command"))
    require(words[1:] == ["%1"], f"no command is registered for {study.suffix} files.")
    subprocess.Popen(["wine", words[0], output_of("winepath", "--windows", study).strip()], **QUIET)


def copy_figure() -> str:
    subprocess.run(["xdotool", "key", "ctrl+shift+c"], check=True)
    time.sleep(4)
    # Wine hands the formats of its clipboard on to X11 under their Windows names, once it has been asked to list them.
    paste = ["xclip", "-out", "-selection", "clipboard", "-target"]
    output_of(*paste, "TARGETS")
    # Office looks for this one.
    return output_of(*paste, "image/svg+xml")


def open_in_window(study: Path) -> None:
    """Opens a file as a double click would, takes a picture, copies a figure and quits."""
    def find() -> list[str]:
        return output_of("xdotool", "search", "--onlyvisible", "--name", f"^{study.name} .*FCAS Workbench").split()

    double_click(study)
    wait_until(find, f"{study.name} did not open in the window.")
    time.sleep(4)
    subprocess.run(["import", "-window", "root", TRIAL / f"screenshots/{study.stem}.png"], check=True)
    if study.stem == "fleet":
        wait_until(lambda: "<svg" in copy_figure(), "a copied figure is not on the clipboard as a vector drawing.")
    subprocess.run(["xdotool", "key", "ctrl+q"], check=True)
    wait_until(lambda: "fcas-workbench" not in output_of("wine", "tasklist"), f"the window of {study.name} did not close.")


def compare_speed(linux: Program, windows: Program) -> None:
    with (TRIAL / "long.csv").open("w") as file:
        file.write("time_s,frequency_hz,power_mw\n")
        file.writelines(f"{row / 50:.2f},{49.97 + row % 601 / 1e4:.4f},{row % 997 / 100:.2f}\n" for row in range(2_000_000))
    print(f"{'The best of three runs':34}{'Linux':>9}{'Wine':>9}")
    for title, words in SPEED_JOBS.items():
        print(f"{title:34}" + "".join(f"{program.least_seconds(*words):7.2f} s" for program in (linux, windows)))
    (TRIAL / "long.csv").unlink()


def uninstall() -> None:
    own = INSTALLED / "examples/my own case.toml"
    own.write_text("# A user's file, which must stay.")
    subprocess.run(["wine", INSTALLED / "uninstall.exe", "/S"], check=True, **QUIET)
    wait_until(lambda: not mentions_in_registry("HKCU"), "the uninstaller left keys in the registry.")
    require(files_in(INSTALLED) == {"examples/my own case.toml"}, f"the uninstaller left {files_in(INSTALLED)}.")
    require(not START_MENU.exists(), "the uninstaller left the entry in the Start menu.")
    print("The uninstaller removes what was installed, and nothing else.")


def run_core_tests() -> None:
    # The other end-to-end tests call on software for Linux.
    for choice in (["--label-regex", "unit|slow"], ["--tests-regex", "SystemTest"]):
        subprocess.run(["ctest", "--test-dir", BUILD / "cmake", "--parallel", str(os.cpu_count()), "--output-on-failure",
                        "--no-tests=error", *choice], check=True,
                       env=os.environ | {"WINEPATH": "/opt/windows/bin;" + str(BUILD / "portable"),
                                         "QT_FORCE_STDERR_LOGGING": "1"})


def main() -> None:
    sys.stdout.reconfigure(line_buffering=True)
    os.environ.update(WINEPREFIX=str(PREFIX), WINEDEBUG="-all", WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe=")
    for folder in (PREFIX, TRIAL):
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
    (TRIAL / "screenshots").mkdir()
    subprocess.Popen(["openbox"], **QUIET)
    # Without a lasting server, each command would wait for Wine to start.
    subprocess.run(["wineserver", "--persistent"], check=True, **QUIET)
    subprocess.run(["wine", "wineboot"], check=True, **QUIET)

    install()
    linux = Program("Linux", [str(BUILD / "linux/bin/fcas")], TRIAL / "linux")
    windows = Program("The Windows build", ["wine", str(INSTALLED / "fcas.exe")], TRIAL / "windows")
    studies = compare(linux, windows)
    windows.run("run", "verify.fcas", "--save", "bundle.fcasz")
    for study in [*studies, windows.folder / "bundle.fcasz"]:
        open_in_window(study)
    print("The window opens each study. There are pictures in build/windows/trial/screenshots.")
    compare_speed(linux, windows)
    uninstall()
    run_core_tests()


if __name__ == "__main__":
    main()
