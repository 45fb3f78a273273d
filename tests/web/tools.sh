# shellcheck shell=bash
# Installs the tools of package.json if they are missing or have changed, and puts them on the PATH.
web=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")
(
    # Tests start side by side.
    flock 9
    if ! cmp --quiet "$web/package-lock.json" "$web/node_modules/installed-lock.json"; then
        cd "$web" && npm ci --ignore-scripts --no-audit --no-fund >&2 &&
            cp package-lock.json node_modules/installed-lock.json
    fi
) 9<"$web/package.json"
PATH=$web/node_modules/.bin:$PATH
