#!/usr/bin/env bash
# Compiles the libraries for Windows into /opt/windows. It runs in the Debian 13 system of in-debian-13.sh.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
source "$here/../common.sh"
target=x86_64-w64-mingw32ucrt
prefix=/opt/windows
archives=/opt/sources
work=/tmp/dependencies

with_cmake() {
    cmake -S . -B build -G Ninja --toolchain "$here/toolchain.cmake" -DCMAKE_BUILD_TYPE=Release \
        -DCMAKE_INSTALL_PREFIX=$prefix -DCMAKE_INSTALL_LIBDIR=lib -DBUILD_SHARED_LIBS=OFF -DBUILD_TESTING=OFF "$@"
    cmake --build build --parallel "$(nproc)" -- -k 0
    cmake --install build
}

make_qtbase() {
    local unused=(network sql dbus xml concurrent opengl opengl_dynamic vulkan direct2d directwrite directwrite3 gif jpeg
        textodfwriter graphicsview graphicseffect mdiarea wizard printpreviewwidget printpreviewdialog style_windowsvista style_windows11)
    # Debian's copy of the source lacks the headers for pen tablets. The compiler fails on stack clash protection.
    unused+=(tabletevent stack_clash_protection)
    # One header names a type of DirectWrite even when that is turned off.
    local header=src/gui/text/windows/qwindowsfontdatabase_p.h
    grep -q '<dwrite.h>' $header || sed -i 's/^QT_BEGIN_NAMESPACE/#include <dwrite.h>\n&/' $header
    with_cmake -DBUILD_SHARED_LIBS=ON -DQT_UNITY_BUILD=ON -DQT_GENERATE_SBOM=OFF -DINPUT_opengl=no \
        $(printf -- '-DFEATURE_%s=OFF ' "${unused[@]}")
}

make_qtsvg() {
    with_cmake -DBUILD_SHARED_LIBS=ON -DQT_UNITY_BUILD=ON -DQT_GENERATE_SBOM=OFF
}

make_qcustomplot() {
    # Its namespace QCP poses as a class for moc, which Qt 6.8 rejects.
    sed -i 's/^#ifndef Q_MOC_RUN/#if 1/' qcustomplot.h
    cat >CMakeLists.txt <<'CMAKE'
cmake_minimum_required(VERSION 3.25)
project(QCustomPlot CXX)
find_package(Qt6 REQUIRED COMPONENTS Widgets PrintSupport)
add_library(QCustomPlotQt6 qcustomplot.cpp qcustomplot.h)
set_target_properties(QCustomPlotQt6 PROPERTIES AUTOMOC ON PUBLIC_HEADER qcustomplot.h)
target_link_libraries(QCustomPlotQt6 PUBLIC Qt6::Widgets Qt6::PrintSupport)
install(TARGETS QCustomPlotQt6)
CMAKE
    with_cmake -DBUILD_SHARED_LIBS=ON -DCMAKE_CXX_FLAGS=-DQCUSTOMPLOT_COMPILE_LIBRARY
}

make_zlib() {
    CHOST=$target ./configure --static --prefix=$prefix
    make -j"$(nproc)" install
}

make_xz() {
    with_cmake -DXZ_NLS=OFF -DXZ_DOC=OFF -DXZ_TOOL_{XZ,XZDEC,LZMADEC,LZMAINFO}=OFF
}

make_libzip() {
    with_cmake -DBUILD_{TOOLS,REGRESS,OSSFUZZ,EXAMPLES,DOC}=OFF -DENABLE_{BZIP2,LZMA,ZSTD,WINDOWS_CRYPTO}=OFF
}

make_libxlsxwriter() {
    # It names zlib's version where newer CMake expects a component.
    sed -i 's/ZLIB REQUIRED "1.0"/ZLIB REQUIRED/' CMakeLists.txt
    with_cmake
}

make_highway() {
    with_cmake -DHWY_ENABLE_{TESTS,EXAMPLES}=OFF
}

make_pugixml() {
    with_cmake
}

make_glpk() {
    # Its support for threads needs the Windows forms of gmtime and strerror.
    sed -i '1s/^\/\*/#define __WOE__\n&/' src/env/stdc.c
    ./configure --host=$target --prefix=$prefix --disable-shared CFLAGS=-O2
    make -C src -j"$(nproc)" install
}

make_fmt() {
    with_cmake -DFMT_{TEST,DOC}=OFF
}

make_spdlog() {
    with_cmake -DSPDLOG_FMT_EXTERNAL=ON -DSPDLOG_BUILD_EXAMPLE=OFF
}

make_fast_float() {
    with_cmake
}

make_eigen() {
    with_cmake -DEIGEN_BUILD_DOC=OFF -DCMAKE_Fortran_COMPILER=
}

make_random123() {
    cp -r include/Random123 $prefix/include
}

install_packages g++-mingw-w64-ucrt64 cmake ninja-build make pkgconf xz-utils bzip2 qt6-base-dev qt6-base-dev-tools \
    libtomlplusplus-dev
"$here/fetch.sh" "$here/sources.txt" $archives
mkdir -p $prefix/made $prefix/include
# Debian's package of toml++ holds its whole source, which is headers alone.
cp -ru /usr/include/toml++ $prefix/include
while read -r name checksum place; do
    # A library is made again when its source, its recipe or the compiler's options change.
    recipe=$({ echo "$checksum" && declare -f "make_$name" && grep -v '^#' "$here/toolchain.cmake"; } | sha256sum)
    [[ $(cat "$prefix/made/$name" 2>/dev/null) != "$recipe" ]] || continue
    echo "Compiling $name for Windows"
    # A build that failed or was stopped carries on from where it was.
    source=$work/$name
    if [[ $(cat "$source/.checksum" 2>/dev/null) != "$checksum" ]]; then
        rm -rf "$source"
        mkdir -p "$source"
        tar -xf "$archives/${place##*/}" -C "$source" --strip-components=1
        echo "$checksum" >"$source/.checksum"
    fi
    # In the background, because a shell ignores the failures inside a command whose result it tests.
    (cd "$source" && "make_$name") >"$work/$name.log" 2>&1 </dev/null &
    wait $! || fail "$(grep -m 10 -i -A 2 'error[: ]' "$work/$name.log" || tail "$work/$name.log")
$name could not be compiled for Windows. The lines above are from its log."
    echo "$recipe" >"$prefix/made/$name"
    rm -rf "$source"
done < <(grep -v '^#' "$here/sources.txt")
