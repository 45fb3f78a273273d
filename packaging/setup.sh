# shellcheck shell=bash
# What `run`, `tests/run` and `.ci/run` share. All of it writes to standard error, which leaves standard output to
# the program.

root=$(dirname "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")")

# The tests need more than the program does, so they are left out of the build until a script installs their packages.
with_tests=OFF

# One column of the named groups of packages.txt: 1 for apt, 2 for dnf, 3 for pacman.
packages_of() {
    awk -v column="$1" -v groups=" ${*:2} " '
        /^\[/ { wanted = index(groups, " " substr($1, 2, length($1) - 2) " "); next }
        wanted && /^[a-z0-9]/ && NF >= column && $column != "-" { print $column }' "$root/packaging/packages.txt"
}

# Passes on those of the names on standard input that the command does not print.
without() {
    sort -u | comm -23 - <("$@" </dev/null | sort -u)
}

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        echo "Packages are missing, and there is no sudo. As root, run: $*" >&2
        exit 1
    fi
}

installed_debs() {
    dpkg-query -W -f '${db:Status-Status} ${Package}\n' | awk '$1 == "installed" { print $2; print $2 "?" }'
}

# Passes on the names on standard input, but one with ? only if it can be installed without removing anything.
installable_debs() {
    local name
    while read -r name; do
        if [[ $name != *\? ]] || apt-get install --simulate --no-remove "${name%\?}" &>/dev/null </dev/null; then
            echo "${name%\?}"
        fi
    done
}

install_with_apt() {
    local missing
    [[ -n $(packages_of 1 "$@" | without installed_debs | installable_debs) ]] || return 0
    # One unreachable source of other packages must not stop the rest.
    if ((EUID == 0)) || command -v sudo >/dev/null; then as_root apt-get update -qq >&2 </dev/null || true; fi
    mapfile -t missing < <(packages_of 1 "$@" | without installed_debs | installable_debs)
    echo "Installing ${missing[*]}" >&2
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends -o Dpkg::Use-Pty=0 "${missing[@]}" >/dev/null </dev/null
}

# With dnf or pacman the names are untried, so a failure leaves it to CMake to say what it still lacks.
install_elsewhere() {
    local missing install name
    if command -v dnf >/dev/null; then
        mapfile -t missing < <(packages_of 2 program | without rpm -qa --queryformat '%{NAME}\n')
        install=(dnf install -y)
    elif command -v pacman >/dev/null; then
        mapfile -t missing < <(packages_of 3 program | without pacman -Qq)
        install=(pacman -S --needed --noconfirm)
    else
        echo "Halfmoon installs packages with apt, dnf or pacman. Install what your system has for these:" >&2
        packages_of 1 "$@" | sed 's/^/  /; s/?$//' >&2
        return
    fi
    ((${#missing[@]} > 0)) || return 0
    echo "Installing ${missing[*]}" >&2
    as_root "${install[@]}" "${missing[@]}" >&2 </dev/null && return
    # Neither installs any if it does not know one.
    for name in "${missing[@]}"; do
        as_root "${install[@]}" "$name" >&2 </dev/null || echo "$name could not be installed." >&2
    done
}

install_packages() {
    [[ " $* " != *" tests "* ]] || with_tests=ON
    if command -v apt-get >/dev/null; then
        install_with_apt "$@"
    elif [[ ! -f $root/build/build.ninja ]]; then
        install_elsewhere "$@"
    fi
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
