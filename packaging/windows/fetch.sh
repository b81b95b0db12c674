#!/usr/bin/env bash
# Usage: fetch.sh LIST FOLDER
# Downloads each archive of the list that the folder lacks, from the Debian mirror that apt uses, and checks it.
set -euo pipefail
source "$(dirname "$0")/../common.sh"
list=$1
folder=$2

mirror=${FCAS_DEBIAN_MIRROR:-$(apt-get indextargets --format '$(REPO_URI)' | sed -n 1p)}
mkdir -p "$folder"
while read -r name checksum place; do
    archive=$folder/${place##*/}
    if [[ -f $archive && $(sha256sum <"$archive") == "$checksum  -" ]]; then
        continue
    fi
    address=${mirror%/}/pool/main/$place
    rm -f "$archive" "$archive.partial"
    cause=$(/usr/lib/apt/apt-helper -o APT::Sandbox::User="$(id -un)" download-file "$address" "$archive.partial" 2>&1) ||
        fail "The source of $name could not be downloaded from $address.
$(grep '^E:' <<<"$cause" | sed -n 1p)
Check the connection, or name another mirror in FCAS_DEBIAN_MIRROR. What has been downloaded is kept."
    found=$(sha256sum <"$archive.partial")
    [[ $found == "$checksum  -" ]] ||
        fail "The source of $name from $address was not used, because its checksum is ${found%% *} and $list expects $checksum."
    mv "$archive.partial" "$archive"
done < <(grep -v '^#' "$list")
