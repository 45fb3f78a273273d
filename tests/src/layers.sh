#!/usr/bin/env bash
# Builds two small layers by the project's own rule, and checks that each way of making a circle of them fails.
set -euo pipefail
rule=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../../src/layer.cmake
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
mkdir -p src/low src/high
echo 'int low();' >src/low/low.h
echo 'int high();' >src/high/high.h
printf '#include "src/low/low.h"\nint high() { return low(); }\n' >src/high/high.cpp

# Takes the source of the lower layer, and what that layer says that it uses.
builds() {
    printf '%b\n' "$1" >src/low/low.cpp
    cat >src/CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.25)
project(Layers LANGUAGES CXX)
include("$rule")
include_directories(..)
add_layer(low ${2:-})
add_layer(high USES low)
END
    { cmake -S src -B build -G Ninja && cmake --build build --clean-first; } >log 2>&1
}

fails_with() {
    if builds "${@:2}" || ! grep -qE "$1" log; then
        echo "It should have failed with '$1':" && cat log && exit 1
    fi
}

builds 'int low() { return 1; }' || { cat log && exit 1; }
fails_with 'undefined .*high' 'int high();\nint low() { return high(); }'
fails_with 'reaches' '#include "src/high/high.h"\nint low() { return 1; }'
fails_with 'non-existent target' 'int low() { return 1; }' 'USES high'
