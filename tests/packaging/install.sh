#!/usr/bin/env bash
# Installs a build under a new prefix, runs the program from there, and builds the example against the engine.
# Usage: install.sh SOURCE-FOLDER BUILD-FOLDER
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
prefix="$scratch/any prefix"
# CMake lists what it installs in the build folder. The list of a real installation must stay, and may belong to root.
manifest=$2/install_manifest.txt
[[ ! -e $manifest ]] || mv -f "$manifest" "$manifest.kept"
cmake --install "$2" --prefix "$prefix" >/dev/null
rm "$manifest"
[[ ! -e $manifest.kept ]] || mv "$manifest.kept" "$manifest"
cp -r "$1/packaging/example" "$scratch"
cd "$scratch"

if grep -rlF "$1/" "$prefix/lib" --include='*.cmake' || readelf -d "$prefix/bin/halfmoon" | grep -F "$1"; then
    echo "What was installed refers to the checkout." >&2
    exit 1
fi
"$prefix/bin/halfmoon" render demo -o demo.wav --stats | grep -q '"notes": [1-9]'
grep -qF -- '\-\-controller' "$prefix/share/man/man1/halfmoon.1"
desktop-file-validate "$prefix/share/applications/halfmoon.desktop"

for file in halfmoon.so manifest.ttl plugins.ttl presets.ttl; do
    cmp "$2/lv2/halfmoon.lv2/$file" "$prefix/lib/lv2/halfmoon.lv2/$file"
done

completions_of() {
    (
        set +eu
        # shellcheck source=packaging/linux/completion.bash
        source "$prefix/share/bash-completion/completions/halfmoon"
        COMP_WORDS=(halfmoon "$@") COMP_CWORD=$#
        _halfmoon "$prefix/bin/halfmoon" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
        echo "${COMPREPLY[*]}"
    )
}
[[ $(completions_of ren) == render ]]
[[ $(completions_of render --ta) == "--tail --tap" ]]
[[ $(completions_of --console b3) == "b3 b3-studio" ]]
[[ $(completions_of render --set rotary.sp) == rotary.speed= ]]

sounds_for_two_seconds() {
    "$@" | od -An -v -f -w4 | awk '{ power += $1 * $1 } END { exit !(NR == 192000 && power / NR > 1e-4) }'
}
build_without_qt() {
    cmake -S "$1" -B "$1/build" -G Ninja -DCMAKE_PREFIX_PATH="$prefix" -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON \
        --no-warn-unused-cli "${@:2}" >/dev/null
    cmake --build "$1/build"
}

build_without_qt example
sounds_for_two_seconds example/build/chord
sounds_for_two_seconds example/build/play_console "$prefix/share/halfmoon/consoles/b3.toml"
cmp <(example/build/play_console b3) <(example/build/play_console "$prefix/share/halfmoon/consoles/b3.toml")
if ldd example/build/play_console | grep Qt; then
    exit 1
fi

# As release 1.0 had it, which needs none of the libraries that read descriptions.
cp -r "$1/packaging/example" first
cp "$1/tests/samples/example-1.0.cmake" first/CMakeLists.txt
build_without_qt first -DCMAKE_DISABLE_FIND_PACKAGE_fmt=ON -DCMAKE_DISABLE_FIND_PACKAGE_tomlplusplus=ON
sounds_for_two_seconds first/build/chord
