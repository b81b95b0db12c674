#!/usr/bin/env bash
# Builds the programs for Windows, and makes the portable folder, its zip and the installer. It runs in the Debian 13
# system of in-debian-13.sh, after dependencies.sh.
set -euo pipefail
cd "$(dirname "$0")/../.."
source packaging/common.sh
here=$PWD/packaging/windows
target=x86_64-w64-mingw32ucrt
prefix=/opt/windows
portable=$PWD/build/portable
name=fcas-workbench-$version

install_packages qt6-tools-dev qt6-l10n-tools qt6-translations-l10n fonts-liberation ccache python3 nsis zip
cmake -S . -B build/cmake -G Ninja --toolchain "$here/toolchain.cmake" -DFCAS_WERROR=ON \
    -DCMAKE_CROSSCOMPILING_EMULATOR=wine --log-level=WARNING
cmake --build build/cmake --parallel "$(nproc)" --target fcas fcas-workbench fcas-core-tests -- -k 0

rm -rf "$portable"
mkdir -p "$portable"/{plugins,translations}
cp build/cmake/bin/{fcas,fcas-workbench}.exe "$here"/{qt.conf,fcas-prompt.cmd} "$portable"
(cd $prefix/plugins && cp --parents platforms/qwindows.dll iconengines/qsvgicon.dll imageformats/qsvg.dll "$portable/plugins")
cp /usr/share/qt6/translations/qtbase_de.qm "$portable/translations"
cp -r resources/{examples,rules} packaging/licences "$portable"
cp -r resources/docs "$portable/manual"
cp packaging/copyright "$portable/COPYRIGHT.txt"
cp packaging/changelog "$portable/CHANGELOG.txt"

# Copies the libraries that some programs load, and those that they load in turn. The rest are Windows' own.
copy_libraries_of() {
    local library found
    for library in $($target-objdump -p "$@" | sed -n 's/.*DLL Name: //p' | sort -u); do
        found=$(find $prefix/bin /usr/lib/gcc/$target /usr/$target/lib -name "$library" -print -quit)
        if [[ -n $found && ! -f $portable/$library ]]; then
            cp "$found" "$portable"
            copy_libraries_of "$found"
        fi
    done
}
copy_libraries_of "$portable"/*.exe "$portable"/plugins/*/*.dll
$target-strip "$portable"/*.{exe,dll} "$portable"/plugins/*/*.dll

# What is not compiled from sources.txt comes from these packages.
packages=(gcc-mingw-w64-base mingw-w64-common libtomlplusplus-dev fonts-liberation qt6-translations-l10n nsis-common)
copy_notices "$portable/notices" "${packages[@]}"
while read -r library _ place; do
    mkdir "$portable/notices/$library"
    # Qt keeps the notices of the libraries within it beside their code.
    tar -tf "/opt/sources/${place##*/}" | grep -Ev '/(tests?|examples?|docs?|bench|cmake|util)/' |
        grep -Ei '/(LICENSES/.+|(LICEN[SC]E|COPYING|COPYRIGHT|GPL\.txt|FTL\.TXT)[^/]*|qt_attribution\.json)$' |
        tar -xf "/opt/sources/${place##*/}" -C "$portable/notices/$library" --strip-components=1 --files-from=-
done < <(grep -v '^#' "$here/sources.txt")
{
    sed "s/VERSION/$version/" packaging/source-offer.txt
    echo
    echo "The source of the libraries is in $name-windows-libraries-source.tar."
    echo "The compiler's runtime, the font and some smaller parts are from these source"
    echo "packages of Debian, every version of which https://snapshot.debian.org/ keeps:"
    echo
    dpkg-query --show --showformat='${source:Package}=${source:Version}\n' "${packages[@]}"
} >"$portable/SOURCE.txt"
sed -i 's/$/\r/' "$portable"/*.{txt,cmd}

pack_source "build/$name-source.tar.gz"
tar -cf "build/$name-windows-libraries-source.tar" -C /opt/sources $(grep -v '^#' "$here/sources.txt" | sed 's|.*/||')

rm -f "build/$name-portable.zip"
ln -sfn "$portable" "/tmp/$name"
(cd /tmp && zip -qr "$OLDPWD/build/$name-portable.zip" "$name/")

find "$portable" -mindepth 1 -depth \( -type d -printf 'RMDir' -o -printf 'Delete' \) -printf ' "$INSTDIR/%P"\n' |
    tr / '\\' >build/cmake/removals.nsh
makensis -V2 -WX -INPUTCHARSET UTF8 -DVERSION="$version" -DICON="$PWD/resources/icons/fcas-workbench.ico" \
    -DPORTABLE="$portable" -DREMOVALS="$PWD/build/cmake/removals.nsh" -DOUTPUT="$PWD/build/$name-setup.exe" "$here/installer.nsi"
echo "Made build/windows/$name-setup.exe and build/windows/$name-portable.zip"
