# Shared by the scripts of this folder, which read it with "source".

# Holds what is slow to make and does not depend on the project's source. It is safe to delete.
cache=${FCAS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/fcas-workbench}
version=$(sed -n 's/^project(FcasWorkbench VERSION \([0-9.]*\).*/\1/p' "$(dirname "${BASH_SOURCE[0]}")/../CMakeLists.txt")

fail() {
    echo "$*" >&2
    exit 1
}

as_root() {
    if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

install_packages() {
    local missing=() package
    command -v apt-get >/dev/null ||
        fail "This script installs Debian's packages. For other systems, see resources/docs/installing.md."
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${Status}' "$package" 2>/dev/null) == *"ok installed"* ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing: ${missing[*]}"
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# Takes a folder and some installed packages. Their notices refer to Debian's common licences, so those go too.
copy_notices() {
    local folder=$1 package
    mkdir -p "$folder"
    cp -rL /usr/share/common-licenses "$folder"
    for package in "${@:2}"; do
        cp -L "/usr/share/doc/$package/copyright" "$folder/$package.txt"
    done
}

# Takes the name of the archive. Call it from the top of the project.
pack_source() {
    tar --owner=0 --group=0 --exclude=__pycache__ --transform="s|^|fcas-workbench-$version/|" -czf "$1" \
        .ci .clang-* .git{attributes,ignore} CMakeLists.txt CMakePresets.json README.md app core packaging resources tests translations widgets
}
