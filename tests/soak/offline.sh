#!/usr/bin/env bash
# Builds and runs the offline soak test, which offline.cpp describes.
set -euo pipefail
# shellcheck source=packaging/setup.sh
source "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../../packaging/setup.sh"

install_packages program tests
build soak
exec "$root/build/tests/soak" "$@"
