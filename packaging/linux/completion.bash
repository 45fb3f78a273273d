# Completion for halfmoon. Commands, options and names come from the program's own help.
# shellcheck shell=bash

_halfmoon() {
    local program=$1 word=$2 before=$3 command=() choices
    [[ $COMP_CWORD -gt 1 && ${COMP_WORDS[1]} != -* ]] && command=("${COMP_WORDS[1]}")
    case $before in
    --console | --chain) choices=$("$program" "${command[@]}" --help | sed -nE "s/^  $before [^ ]+ +(in order: )?//p" | sed 's/or a file//; s/ or /,/' | tr , ' ') ;;
    --set)
        choices=$("$program" controls | awk 'NR > 1 { print $1 "=" }')
        compopt -o nospace 2>/dev/null
        ;;
    --bits) choices="16 24 32" ;;
    *)
        if [[ $word == -* ]]; then
            choices=$("$program" "${command[@]}" --help 2>/dev/null | sed -nE 's/^  (-., )?(--[a-z-]+).*/\2/p')
        elif ((COMP_CWORD == 1)); then
            choices=$("$program" --help | sed -nE 's/^  ([a-z]+) .*/\1/p')
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "${choices:-}" -- "$word")
}
complete -o default -F _halfmoon halfmoon
