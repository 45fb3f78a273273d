#!/usr/bin/env bash
# Runs inside the guest: the real program and PortMidi, with two identical USB keyboards on the kernel's own driver.
set -eu
program=$1
cd /run
gadgets=/sys/kernel/config/usb_gadget
manual='Manual MIDI 1 @ usb-dummy_hcd'
declare -a cable

fail() {
    echo "FAILED: $1"
    cat errors
    exit 1
}

make_keyboard() {
    mkdir -p "$gadgets/$1"/{strings/0x409,configs/c.1,functions/midi.0}
    echo 0x1d6b >"$gadgets/$1/idVendor"
    echo 0x0104 >"$gadgets/$1/idProduct"
    echo Manual >"$gadgets/$1/strings/0x409/product"
    echo "keys$1" >"$gadgets/$1/functions/midi.0/id"
    ln -s "$gadgets/$1/functions/midi.0" "$gadgets/$1/configs/c.1/"
}

# The keyboard's own end of the cable is a sound card too, and what is written to it is played.
plug() {
    echo "dummy_udc.$1" >"$gadgets/$1/UDC"
    local card descriptor
    card=$(readlink "/proc/asound/keys$1")
    exec {descriptor}>"/dev/snd/midiC${card#card}D0"
    cable[$1]=$descriptor
    expect status "*$manual.$1-1*"
}

unplug() {
    local descriptor=${cable[$1]}
    exec {descriptor}>&-
    echo >"$gadgets/$1/UDC"
}

# Usage: play KEYBOARD HEX-BYTE...
play() {
    local keyboard=$1 bytes
    shift
    printf -v bytes '\\x%s' "$@"
    printf '%b' "$bytes" >&"${cable[keyboard]}"
}

say() {
    echo "$1" >&"$to_program"
}

# Asks until the answer matches the pattern.
expect() {
    local answer deadline=$((SECONDS + 60))
    while ((SECONDS < deadline)); do
        say "$1"
        read -r -t 120 answer <&"$from_program" || fail "no answer to '$1'"
        # shellcheck disable=SC2053
        [[ $answer == $2 ]] && return
        sleep 0.05
    done
    fail "'$1' gives '$answer' and not '$2'"
}

# Waits for the keyboard's controllers to arrive, which they do once it is open.
expect_shoe() {
    local answer
    for _ in {1..100}; do
        play "$1" b0 0b "$2"
        sleep 0.1
        say 'get expression'
        read -r answer <&"$from_program"
        [[ $answer == "expression=$3" ]] && return
    done
    fail "the shoe of keyboard $1 gives '$answer'"
}

start() {
    "$program" --headless --audio none --console plain.toml <questions >answers 2>errors &
    organ=$!
    exec {to_program}>questions {from_program}<answers
    expect status '*midi=Halfmoon input*'
}

quit() {
    say quit
    wait "$organ" || fail "the program ended with status $?"
    exec {to_program}>&- {from_program}<&-
    ! grep -v '^halfmoon: ' errors || fail "something else wrote to the terminal"
}

# Usage: client_of KEYBOARD, for its own end of the cable.
client_of() {
    local card
    card=$(readlink "/proc/asound/keys$1")
    aconnect -i | sed -n "s/^client \([0-9]*\):.*card=${card#card}\].*/\1/p"
}

mkdir -p .config/halfmoon
mkfifo questions answers
cat >plain.toml <<END
extends = "lite"
[outputs.main]
chain = ["limiter"]
END
cat >.config/halfmoon/midi.toml <<END
format = 1
devices = [{ device = "$manual.0-1", feedback = true }]
zones = [{ device = "$manual.0-1", keyboard = "upper" }, { device = "$manual.1-1", keyboard = "lower" }]
bindings = [
    { device = "$manual.0-1", from = "sysex F0 41 10 62 12 [02 00 03 vv] F7", to = "upper.drawbar.1", travel = [0, 8] },
    { device = "$manual.0-1", from = "cc 20", channel = 9, to = "upper.drawbar.2" },
    { device = "$manual.0-1", from = "cc 21", to = "upper.drawbar.9", act = "toggle" },
]
END
mkdir -p .local/share/halfmoon
cat >.local/share/halfmoon/registrations.toml <<END
format = 1
registration = [{ bank = "Mine", name = "1 Split", set = { "upper.drawbars" = "001000000", "midi.lower_below" = 60 } }]
END
make_keyboard 0
make_keyboard 1
start

echo "A keyboard plays when it is plugged in, and a second one does not disturb its chord"
plug 0
play 0 90 3c 40 40 40 43 40
expect keys 'keys upper:60 upper:64 upper:67'
plug 1
expect_shoe 1 00 0
play 1 90 30 40 34 40
expect keys 'keys upper:60 upper:64 upper:67 lower:48 lower:52'

echo "Unplugging one under a held chord releases its notes and no others"
unplug 0
expect keys 'keys lower:48 lower:52'
unplug 1
expect keys 'keys'

echo "Plugged in again in the other order, each has its old role"
plug 1
plug 0
expect_shoe 0 7f 1
play 0 90 3e 40
play 1 90 32 40
expect keys 'keys upper:62 lower:50'

echo "PortMidi has both keyboards open, beside the sequencer's hearing"
for ((tries = 0; $(aconnect -l | grep -A1 "'Manual MIDI 1 *'" | grep -c 'Connecting To: .*,') != 2; ++tries)); do
    ((tries < 50)) || fail "they are connected so: $(aconnect -l)"
    sleep 0.2
done

echo "SysEx arrives whole, with a clock in the middle"
play 0 f0 41 10 f8 62 12 02 00 03 03 78 f7
expect 'get upper.drawbar.1' '*=3'

echo "A motor fader follows the console"
stdbuf -oL aseqdump -p "$(client_of 0)" >dump &
dumper=$!
for ((tries = 0; tries < 100; ++tries)); do
    say "upper.drawbar.2=$((tries % 2 * 8))"
    sleep 0.2
    grep -qs 'controller 20, value 127' dump && break
done
kill "$dumper"
grep -qs 'controller 20, value 127' dump || fail "nothing was sent to the keyboard"

echo "No message is lost or doubled when PortMidi's queue overflows"
clocks=()
for _ in {1..300}; do clocks+=(f8); done
kill -STOP "$organ"
play 0 80 3e 00 90 45 40 b0 0b 00 b0 15 7f b0 15 00 f0 41 10 62 12 02 00 03 08 73 f7 "${clocks[@]}"
sleep 1
kill -CONT "$organ"
expect keys 'keys upper:69 lower:50'
expect 'get upper.drawbar.1' '*=8'
expect 'get expression' '*=0'
sleep 0.5
expect 'get upper.drawbar.9' '*=8'

echo "Nor in a flood of clocks"
for _ in {1..5}; do
    play 1 "${clocks[@]}"
    sleep 0.2
done
play 1 80 32 00 90 35 40
expect keys 'keys upper:69 lower:53'

echo "When even the sequencer's queue overflows, all keys are released and play again"
kill -STOP "$organ"
for _ in {1..8}; do
    play 0 "${clocks[@]}"
    sleep 0.2
done
play 0 80 45 00
sleep 0.5
kill -CONT "$organ"
expect keys 'keys'
expect_shoe 0 7f 1
play 0 90 47 40
play 1 90 37 40
expect keys 'keys upper:71 lower:55'

echo "A keyboard whose active sensing stops is released"
play 1 fe
expect keys 'keys upper:71'

echo "Another program plays through the virtual input, and its keys go with it"
printf 'MThd\0\0\0\6\0\0\0\1\0\1MTrk\0\0\0\11\0\222\53\100\201\0\377\57\0' >pedal.mid
aplaymidi -p Halfmoon:0 pedal.mid &
guest=$!
expect keys 'keys upper:71 pedal:43'
disown "$guest"
kill -KILL "$guest"
expect keys 'keys upper:71'

echo "A program change splits a keyboard, also after a change of console"
say 'console plain.toml'
play 0 80 47 00 c0 00
expect 'get upper.drawbar.3' '*=1'
play 0 90 30 40 48 40
expect keys 'keys upper:72 lower:48'

echo "The roles outlast a restart, and a keyboard that another program holds plays once it is free"
quit
"$program" devices >listing 2>errors
[[ ! -s errors ]] || fail "'devices' lets the drivers' noise through"
grep -q "$manual.1-1" listing || fail "'devices' lists: $(cat listing)"
card=$(readlink -f /sys/class/sound/card* | grep dummy_hcd.1)
exec {held}<"/dev/snd/midiC${card##*card}D0"
sleep 1000 &
holder=$!
exec {held}<&-
start
grep -q "$manual.1-1.* cannot be opened" errors || fail "the busy keyboard is not reported"
kill "$holder"
expect_shoe 1 00 0
play 1 90 3c 40
expect keys 'keys lower:60'
quit
