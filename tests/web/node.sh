#!/usr/bin/env bash
# Usage: node.sh PROGRAM SCRIPT [ARGUMENT]... Runs one of the scripts here against that build of Halfmoon.
set -euo pipefail
# shellcheck source=tests/web/tools.sh
source "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/tools.sh"
HALFMOON=$(readlink -f "$1") exec node "${@:2}"
