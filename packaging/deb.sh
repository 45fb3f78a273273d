#!/usr/bin/env bash
# Builds build/halfmoon_VERSION_ARCHITECTURE.deb.
set -euo pipefail
root=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/..
# shellcheck source=packaging/setup.sh
source "$root/packaging/setup.sh"

install_packages program package
build halfmoon
rm -f "$root"/build/halfmoon_*.deb
cpack --config "$root/build/CPackConfig.cmake" >&2
ls "$root"/build/halfmoon_*.deb
