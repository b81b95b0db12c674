#!/usr/bin/env python3
"""Unpacks the Linux tarball in a Debian 13 system that has nothing installed, and tries both programs there."""
import shutil
import subprocess
import sys
from pathlib import Path

from comparison import Program, compare, require

PROJECT = Path(__file__).resolve().parents[2]
NAME = "tarball-trial"
FOLDER = PROJECT / "build" / NAME
ENTER = str(PROJECT / "packaging/in-debian-13.sh")
PROGRAMS = "/project/build/any folder/bin"

# A desktop has a display and some fonts. Nothing else is added.
OPEN_WINDOW = f"""
source /project/packaging/common.sh
install_packages xvfb xauth x11-apps x11-utils fontconfig-config >/dev/null 2>&1
cd /project/build
xvfb-run -s '-screen 0 1366x768x24' bash -c '
    "{PROGRAMS}/fcas-workbench" candidate/fleet.fcas &
    sleep 8
    xwd -root -out window.xwd
    xwininfo -root -tree'
"""


def main() -> None:
    shutil.rmtree(FOLDER, ignore_errors=True)
    (FOLDER / "any folder").mkdir(parents=True)
    subprocess.run(["tar", "-xf", sys.argv[1], "-C", FOLDER / "any folder", "--strip-components=1"], check=True)
    subprocess.run([ENTER, "--fresh", NAME, "true"], check=True)
    compare(Program("the build", [str(PROJECT / "build/bin/fcas")], FOLDER / "reference"),
            Program("The tarball on Debian 13", [ENTER, NAME, "env", "-C", "/project/build/candidate", f"{PROGRAMS}/fcas"],
                    FOLDER / "candidate"))
    windows = subprocess.check_output([ENTER, NAME, "bash", "-ec", OPEN_WINDOW], text=True)
    require("Fleet error" in windows, f"the window did not open the saved study.\n{windows}")
    print(f"The window opened. {FOLDER / 'window.xwd'} is a picture of it.")


if __name__ == "__main__":
    main()
