#!/usr/bin/env bash
# Writes the manual page from the program's own help.   Usage: man_page.sh PROGRAM OUTPUT
set -euo pipefail
program=$1

options_of() {
    "$program" "$@" --help | sed -nE '/^Commands/q; s/^Usage: (.*)/.B \1\n.br/p; 2p; s/^  (-., )?(--[a-z]+( [^ ]+)?) +(.*)/.TP\n.B \1\2\n\4/p' |
        sed 's/-/\\-/g'
}

{
    echo ".TH HALFMOON 1 \"\" \"$("$program" --version)\""
    printf '%s\n' '.SH NAME' 'halfmoon \- a virtual organ console' '.SH DESCRIPTION'
    options_of
    echo '.SH COMMANDS'
    for command in $("$program" --help | sed -nE 's/^  ([a-z]+) .*/\1/p'); do
        echo ".SS $command"
        options_of "$command"
    done
    cat <<'END'
.SH EXIT STATUS
0 when done, 1 for bad input or a failure, with the cause on standard error, and 2 for wrong usage.
.SH FILES
.TP
.I ~/.config/halfmoon
The set-up of keyboards, audio and window, and the user's own consoles.
.TP
.I ~/.local/share/halfmoon
Registrations, combinations and voicing.
.SH SEE ALSO
The manual, in
.IR share/doc/halfmoon .
END
} >"$2"
