#!/usr/bin/env bash
# Tries the Windows build under Wine. It runs in the Debian 13 system of in-debian-13.sh, after windows/build.sh.
set -euo pipefail
cd "$(dirname "$0")/../.."
source packaging/common.sh

install_packages wine wine64 fonts-wine xvfb xauth xdotool xclip openbox imagemagick poppler-utils python3-pefile
xvfb-run --auto-servernum --server-args='-screen 0 1366x768x24' packaging/trial/windows.py "$version"
