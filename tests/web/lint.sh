#!/usr/bin/env bash
# The layout, ESLint and the type check, on the remote page and its tests. With --fix it mends the layout.
set -euo pipefail
cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../.."
# shellcheck source=tests/web/tools.sh
source tests/web/tools.sh

mode=--check
[[ ${1:-} != --fix ]] || mode=--write
prettier "$mode" --log-level warn --config tests/web/prettier.json 'src/remote/page/*' 'tests/web/**/*.js'
eslint --config tests/web/eslint.config.js --max-warnings 0 src/remote/page tests/web
tsc --project tests/web
