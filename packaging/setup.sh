# shellcheck shell=bash
# What `run`, `tests/run` and `.ci/run` share. All of it writes to standard error, which leaves standard output to
# the program.

root=$(dirname "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")")

# The tests need more than the program does, so they are left out of the build until a script installs their packages.
with_tests=OFF

# The packages in the named groups of packages.txt.
packages_of() {
    awk -v groups=" $* " '
        /^\[/ { wanted = index(groups, " " substr($1, 2, length($1) - 2) " "); next }
        wanted && /^[a-z0-9]/ { print $1 }' "$root/packaging/packages.txt"
}

install_packages() {
    local wanted missing as_root=()
    [[ " $* " != *" tests "* ]] || with_tests=ON
    mapfile -t wanted < <(packages_of "$@")
    if ! command -v apt-get >/dev/null; then
        if [[ ! -f $root/build/build.ninja ]]; then
            echo "Halfmoon installs packages only where there is apt. Install what your system has for these:" >&2
            printf '  %s\n' "${wanted[@]}" >&2
        fi
        return
    fi
    mapfile -t missing < <(comm -23 <(printf '%s\n' "${wanted[@]}" | sort) \
        <(dpkg-query -W -f '${db:Status-Status} ${Package}\n' | awk '$1 == "installed" { print $2 }' | sort -u))
    ((${#missing[@]} > 0)) || return 0
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Packages are missing, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            exit 1
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    # One unreachable source of other packages must not stop the rest.
    "${as_root[@]}" apt-get update -qq >&2 </dev/null || true
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends -o Dpkg::Use-Pty=0 "${missing[@]}" >/dev/null </dev/null
}

# Builds the targets named, or all. Two scripts started at once take turns.
build() {
    mkdir -p "$root/build"
    (
        flock 9
        cd "$root" || exit
        if [[ ! -f build/build.ninja ]] || ! grep -qE "^HALFMOON_TESTS:BOOL=(ON|$with_tests)$" build/CMakeCache.txt; then
            cmake --preset release --log-level=WARNING -DHALFMOON_TESTS="$with_tests" || exit
        fi
        ninja -C build -j "$(nproc)" "$@"
    ) 9>"$root/build/.lock" >&2 </dev/null
}

# Passes on what a build says, with Ninja's line for every step thinned out to one for every tenth of the work.
show_progress() {
    local line tenths shown=0
    while IFS= read -r line; do
        if [[ $line =~ ^\[([0-9]+)/([0-9]+)\] ]]; then
            tenths=$((BASH_REMATCH[2] < 10 ? 0 : 10 * BASH_REMATCH[1] / BASH_REMATCH[2]))
            if ((tenths > shown)); then
                echo "Building: $((10 * tenths)) %"
                shown=$tenths
            fi
        elif [[ $line != "ninja: Entering"* && $line != "ninja: no work"* && $line != "-- "* ]]; then
            echo "$line"
        fi
    done >&2
}

# Says nothing if there is nothing to do.
build_with_progress() {
    if [[ ! -x $root/build/bin/halfmoon ]]; then
        echo "Building Halfmoon, which takes a few minutes the first time." >&2
        if [[ -t 2 ]]; then
            build "$@"
            return
        fi
    fi
    build "$@" 2>&1 | show_progress
}

# The sanitizers' shadow memory needs addresses that some kernels' randomisation takes.
with_fixed_addresses() {
    if setarch -R true 2>/dev/null; then setarch -R "$@"; else "$@"; fi
}
