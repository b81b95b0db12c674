#!/usr/bin/env bash
# Installs the Debian packages that a job needs, builds, and does the job.
set -euo pipefail
cd "$(dirname "$0")/.."
source packaging/common.sh

usage() {
    cat <<TEXT
Usage: packaging/setup.sh JOB
  run        open the workbench; with no display, run the ramp study and write its figures
  test       run all the tests
  unit       run the quick tests of core alone
  lint       check format, layering and licences, and run clang-tidy
  package    make the Debian package in build/, and try it
  tarball    make a Linux folder that carries its libraries in build/, and try it in a clean Debian 13
  windows    make the Windows installer and zip in build/windows, and try them under Wine
  debian-13  do the jobs run and test in a clean Debian 13
  sanitize   run the tests under the sanitizers, in build/sanitized
  fuzz       fuzz every reader under the sanitizers, in build/fuzz (five minutes each, or a number of seconds)
  pictures   make the pictures of the manual again, from the real window
  benchmark  print each speed beside its baseline (more words pick which)
TEXT
}

build_packages=(g++ cmake ninja-build ccache libgl-dev qt6-base-dev qt6-svg-dev qt6-qpa-plugins
    qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools qt6-translations-l10n
    libqcustomplot-dev libqcustomplot2.1-qt6 libeigen3-dev libspdlog-dev libhwy-dev librandom123-dev
    libfast-float-dev libzip-dev zlib1g-dev liblzma-dev libxlsxwriter-dev libpugixml-dev
    libglpk-dev libtomlplusplus-dev fonts-dejavu-core fonts-liberation2)
test_packages=(poppler-utils librsvg2-bin python3-openpyxl python3-pil python3-markdown-it
    texlive-latex-recommended python3-docx python3-jsonschema libreoffice-writer-nogui libreoffice-impress-nogui
    chromium chromium-driver python3-selenium locales)
package_packages=(dpkg-dev file desktop-file-utils poppler-utils lintian)
tarball_packages=(patchelf xz-utils python3 poppler-utils)
sanitizer_packages=(clang-19 libclang-rt-19-dev llvm-19)
lint_packages=(python3 clang-format-19 clang-tidy-19)
benchmark_packages=(python3-numpy python3-numba python3-pandas)

build() {
    cmake --preset release ${FCAS_WERROR:+-DFCAS_WERROR="$FCAS_WERROR"} --log-level=WARNING
    cmake --build build --parallel "$(nproc)" --target "$@"
}

make_tarball() {
    install_packages "${build_packages[@]}" "${tarball_packages[@]}"
    build fcas fcas-workbench
    packaging/make-tarball.sh
}

# Takes a preset and a target.
build_sanitized() {
    install_packages "${build_packages[@]}" "${test_packages[@]}" "${sanitizer_packages[@]}"
    cmake --preset "$1" --log-level=WARNING
    cmake --build "build/$1" --parallel "$(nproc)" --target "$2"
}

case "${1:-}" in
run)
    install_packages "${build_packages[@]}"
    build fcas fcas-workbench fcas_library
    if [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
        exec build/bin/fcas-workbench
    fi
    build/bin/fcas fleet --ramp --out build/ramp-study
    ;;
test)
    install_packages "${build_packages[@]}" "${test_packages[@]}"
    build all
    ctest --preset release --parallel "$(nproc)"
    ;;
unit)
    install_packages "${build_packages[@]}"
    build fcas-core-tests
    ctest --preset unit --parallel "$(nproc)"
    ;;
lint)
    install_packages "${build_packages[@]}" "${lint_packages[@]}"
    build all
    .ci/layers
    .ci/licences build
    .ci/lint
    ;;
package)
    install_packages "${build_packages[@]}" "${package_packages[@]}"
    build fcas fcas-workbench
    rm -f build/fcas-workbench_*.deb
    (umask 022 && cd build && cpack)
    packaging/try-package.sh build/fcas-workbench_*.deb
    ;;
tarball)
    make_tarball
    packaging/trial/tarball.py build/fcas-workbench-"$version"-linux-*.tar.xz
    ;;
windows)
    # The trial compares the Windows programs with these.
    make_tarball
    mkdir -p build/windows/linux
    tar -xf build/fcas-workbench-"$version"-linux-*.tar.xz -C build/windows/linux --strip-components=1
    for step in windows/dependencies.sh windows/build.sh trial/windows.sh; do
        packaging/in-debian-13.sh windows "packaging/$step"
    done
    ;;
debian-13)
    packaging/in-debian-13.sh --fresh debian-13 packaging/setup.sh run
    packaging/in-debian-13.sh debian-13 packaging/setup.sh test
    ;;
sanitize)
    build_sanitized sanitized all
    ctest --test-dir build/sanitized --parallel "$(nproc)" --output-on-failure
    cmake --preset threads --log-level=WARNING
    cmake --build build/threads --target fcas-thread-tests
    ctest --test-dir build/threads --tests-regex ThreadSanitizer --output-on-failure
    ;;
fuzz)
    build_sanitized fuzz fcas-fuzz
    build fcas-core-tests
    cd build/fuzz
    FCAS_FUZZ_CORPUS=corpus ../bin/fcas-core-tests MutationTest >/dev/null
    ls corpus | xargs -P "$(nproc)" -I NAME env FCAS_FUZZ_SEEDS=corpus/NAME \
        bin/fcas-fuzz corpus/NAME -max_total_time="${2:-300}" -timeout=20 -verbosity=0 -print_funcs=0 -print_final_stats=1 -artifact_prefix=NAME-
    ;;
pictures)
    install_packages "${build_packages[@]}"
    build fcas-pictures
    build/bin/fcas-pictures resources/docs/pictures
    ;;
benchmark)
    install_packages "${build_packages[@]}" "${benchmark_packages[@]}"
    command -v npm >/dev/null || install_packages npm
    [[ -d build/duckdb/node_modules ]] || npm install --prefix build/duckdb --no-audit --no-fund @duckdb/node-api
    build fcas-benchmarks
    build/bin/fcas-benchmarks "${@:2}"
    ;;
*)
    usage >&2
    exit 2
    ;;
esac
