#!/usr/bin/env bash
# Makes a folder that holds both programs with their libraries and runs from anywhere, and packs it in build/.
set -euo pipefail
cd "$(dirname "$0")/.."
source packaging/common.sh

name=fcas-workbench-$version-linux-$(uname -m)
folder=$PWD/build/tarball/$name
rm -rf build/tarball
cmake --install build --prefix "$folder" --component Unspecified --strip >/dev/null
mkdir -p "$folder"/{lib,plugins,translations}
docs=$folder/share/doc/fcas-workbench

qt_plugins=$(qtpaths6 --query QT_INSTALL_PLUGINS)
plugins=(platforms/libqoffscreen.so platforms/libqxcb.so platforminputcontexts/libcomposeplatforminputcontextplugin.so
    iconengines/libqsvgicon.so imageformats/libqsvg.so)
(cd "$qt_plugins" && cp --parents "${plugins[@]}" "$folder/plugins")
cp "$(qtpaths6 --query QT_INSTALL_TRANSLATIONS)/qtbase_de.qm" "$folder/translations"
printf '[Paths]\nPrefix = ..\nPlugins = plugins\nTranslations = translations\n' >"$folder/bin/qt.conf"

# The C and C++ runtimes belong to the system that runs the programs.
mapfile -t libraries < <(ldd "$folder"/bin/fcas* "$folder"/plugins/*/*.so | awk '$2 == "=>" { print $3 }' | sort -u |
    grep -Ev '/(libc|libdl|libm|libpthread|libresolv|librt|libgcc_s|libstdc\+\+)\.so')
cp -L "${libraries[@]}" "$folder/lib"
patchelf --set-rpath '$ORIGIN/../lib' "$folder"/bin/fcas*
patchelf --set-rpath '$ORIGIN/../../lib' "$folder"/plugins/*/*.so
patchelf --set-rpath '$ORIGIN' "$folder"/lib/*

# Debian's records may name a library with or without /usr in front.
mapfile -t packages < <(realpath "${libraries[@]}" "${plugins[@]/#/$qt_plugins/}" | sed 's|^/usr|*|' |
    xargs dpkg-query --search | cut -d: -f1 | sort -u)
copy_notices "$docs/notices" "${packages[@]}"
{
    sed "s/VERSION/$version/" packaging/source-offer.txt
    echo
    echo "The libraries are Debian's own builds. \"apt-get source NAME=VERSION\" fetches the source of each,"
    echo "and https://snapshot.debian.org/ keeps every version:"
    echo
    dpkg-query --show --showformat='${source:Package}=${source:Version}\n' "${packages[@]}" | sort -u
} >"$docs/SOURCE.txt"

cat >"$folder/README.txt" <<TEXT
FCAS Workbench $version

Run bin/fcas-workbench for the window, where F1 opens the manual. To try the
command line, run: bin/fcas verify --example battery

This is free software under the GNU General Public License, version 3 or later.
The folder share/doc/fcas-workbench has the manual, the licences, the notices of
the libraries, and SOURCE.txt, which says how to get the source.
TEXT

tar -C build/tarball --owner=0 --group=0 -cf - "$name" | xz -T0 -2 >"build/$name.tar.xz"
pack_source "build/fcas-workbench-$version-source.tar.gz"
echo "Made build/$name.tar.xz"
