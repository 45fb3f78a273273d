"""Runs Halfmoon and setBfree in turn, several rounds, and prints medians and their ratios."""

import json
import os
import statistics
import struct
import subprocess
import sys
import tempfile
import time
import wave
from dataclasses import dataclass
from pathlib import Path

import large_organ

HERE = Path(__file__).resolve().parent
HALFMOON = str(HERE.parents[1] / "build/bin/halfmoon")
PEER = [str(HERE.parents[1] / "build/tests/peer_host"), "http://gareus.org/oss/lv2/b_synth"]
ROUNDS = int(os.environ.get("ROUNDS", "15"))
TWO_THREADS = "--threads=2"
PERFORMANCES = ("jazz", "gospel", "every-key")
TEN_KEYS = (48, 52, 55, 60, 64, 67, 72, 76, 79, 84)
TWO_PEDALS = (36, 43)


@dataclass
class Timing:
    seconds: float
    p999_us: float
    megabytes: float


def timed_once(command: list[str]) -> Timing:
    # Two cores of a shared machine are seldom equally fast, so all that has one thread runs on the same.
    pinned = [] if TWO_THREADS in command else ["taskset", "-c", str(min(os.sched_getaffinity(0)))]
    with subprocess.Popen(pinned + command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as process:
        assert process.stdout
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"{output}{' '.join(command)} failed")
    stats = json.loads(next(line for line in output.splitlines() if line.startswith("{")))
    return Timing(stats["dsp_seconds"], stats["block_us_p999"], usage.ru_maxrss / 1024)


def timed(commands: dict[str, list[str]]) -> dict[str, Timing]:
    """They take turns, so that a change in the machine's mood falls on all alike."""
    rounds = [{name: timed_once(command) for name, command in commands.items()} for _ in range(ROUNDS)]
    return {
        name: Timing(*(statistics.median(values) for values in zip(*(vars(each[name]).values() for each in rounds))))
        for name in commands
    }


def render(path: Path, options: str = "") -> list[str]:
    fixed = "-o /dev/null --bits 32 --tail 0 --threads 1 --stats"
    return [HALFMOON, "render", str(path), *fixed.split(), *options.split()]


def against_the_peer(folder: Path) -> None:
    has_avx2 = " avx2 " in Path("/proc/cpuinfo").read_text()
    print("| Performance | setBfree | Halfmoon | Ratio | With AVX2 alone | 99.9th percentile | Ratio |")
    print("|---|---|---|---|---|---|---|")
    for name in PERFORMANCES:
        path = folder / f"{name}.mid"
        ours = render(path, "--controller setbfree")
        peer, best, avx2 = timed({"peer": [*PEER, str(path)], "best": ours, "avx2": ours + ["--simd", "AVX2"] * has_avx2}).values()
        print(
            f"| {name} | {peer.seconds:.3f} s | {best.seconds:.3f} s | {peer.seconds / best.seconds:.1f} "
            f"| {f'{peer.seconds / avx2.seconds:.1f}' if has_avx2 else 'none'} "
            f"| {peer.p999_us:.0f} against {best.p999_us:.0f} µs | {peer.p999_us / best.p999_us:.1f} |"
        )


def as_plugins(folder: Path, scratch: Path) -> None:
    """Both in the same host, with setBfree's controllers."""
    (scratch / "halfmoon").mkdir()
    (scratch / "halfmoon/midi.toml").write_text('format = 1\nprofile = "setbfree"\n')
    ours = ["env", f"LV2_PATH={HERE.parents[1] / 'build/lv2'}", f"XDG_CONFIG_HOME={scratch}", f"XDG_DATA_HOME={scratch}", PEER[0]]
    print("\n| Plug-in | Result |\n|---|---|")
    for name in PERFORMANCES:
        path = str(folder / f"{name}.mid")
        ratio(f"setBfree against the B-3, {name}", [*PEER, path], [*ours, "urn:halfmoon:b3", path])
    for console in ("b3", "church", "theatre"):
        command = [*ours, f"urn:halfmoon:{console}", str(folder / "jazz.mid")]
        seconds = statistics.median(json.loads(subprocess.check_output(command))["load_seconds"] for _ in range(3))
        print(f"| Loading `{console}` | {seconds:.3f} s |")


def ratio(label: str, first: list[str], second: list[str]) -> None:
    """The median of each round's own ratio, since a shared machine's speed changes from one round to the next."""
    ratios = [timed_once(first).seconds / timed_once(second).seconds for _ in range(ROUNDS)]
    low, middle, high = statistics.quantiles(ratios)
    print(f"| {label} | {middle:.2f} ({low:.2f} to {high:.2f}) |", flush=True)


def write_chord(path: Path, notes: tuple[int, ...]) -> Path:
    """Ten seconds of these keys and two pedals."""
    keys = [(0, note) for note in notes] + [(2, note) for note in TWO_PEDALS]
    track = b"".join(bytes([0, 0x90 + channel, note, 100]) for channel, note in keys) + b"\x8f\x50\xff\x2f\x00"
    path.write_bytes(b"MThd" + struct.pack(">IHHH", 6, 0, 1, 100) + b"MTrk" + struct.pack(">I", len(track)) + track)
    return path


def write_tutti(scratch: Path) -> tuple[Path, Path]:
    """Ten keys and two pedals, and the church with an impulse response of six seconds."""
    with wave.open(str(scratch / "nave.wav"), "wb") as response:
        response.setparams((2, 2, 48000, 0, "NONE", ""))
        noise = bytearray(os.urandom(2 * 2 * 6 * 48000))
        noise[1::2] = noise[1::2].translate(b"\x00\xff" * 128)
        response.writeframes(noise)
    (scratch / "nave.toml").write_text('extends = "church"\neffects.convolution.file = "nave.wav"\noutputs.main.chain = ["convolution"]\n')
    return write_chord(scratch / "chord.mid", TEN_KEYS), scratch / "nave.toml"


def seconds_to_exit(command: list[str]) -> float:
    started = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - started


def against_itself(folder: Path, scratch: Path) -> None:
    def played(options: str = "", name: str = "jazz") -> list[str]:
        return render(folder / f"{name}.mid", f"--controller setbfree {options}")

    print("\n| Measure | Result |\n|---|---|")
    ratio("Blocks of 32 frames against 128", played("--block 32"), played())
    ratio("every-key against jazz", played(name="every-key"), played())
    ratio("`lite` against `b3`", played("--console lite"), played())
    ratio("One thread against two, `b3`", played(), played(TWO_THREADS))
    heavy = ["--console", str(HERE / "eight-leslies.toml")]
    ratio("One thread against two, eight Leslies", played() + heavy, played(TWO_THREADS) + heavy)
    chord, nave = write_tutti(scratch)
    tutti = render(chord, "--set tutti=on --console church")
    ratio("One thread against two, tutti with convolution", [*tutti, f"--console={nave}"], [*tutti, f"--console={nave}", TWO_THREADS])
    church = timed({"church": tutti})["church"]
    print(f"| `church`, tutti, ten keys and two pedals | {10 * church.seconds:.1f} % of a core, {church.megabytes:.0f} MB |")
    (scratch / "empty.mid").write_bytes(b"MThd" + struct.pack(">IHHH", 6, 0, 0, 100))
    for console in ("b3", "church"):
        start = statistics.median(seconds_to_exit(render(scratch / "empty.mid", f"--console {console} --tail 0.01")) for _ in range(ROUNDS))
        print(f"| From start to the first frames and exit, `{console}` | {start:.3f} s |")


def with_a_hundred_stops(scratch: Path) -> None:
    (scratch / "large.toml").write_text(large_organ.description())

    def tutti(keys: int) -> list[str]:
        notes = tuple(TEN_KEYS[(2 * index + 1) * len(TEN_KEYS) // (2 * keys)] for index in range(keys))
        return [*render(write_chord(scratch / f"{keys}.mid", notes), "--set tutti=on"), f"--console={scratch / 'large.toml'}"]

    print("\n| 100 stops, tutti: keys | Pipes sounding | Of a core | For 100 pipes | Memory |\n|---|---|---|---|---|")
    for keys, timing in timed({str(keys): tutti(keys) for keys in (2, 5, 10)}).items():
        pipes = large_organ.pipes_in_tutti(int(keys), len(TWO_PEDALS))
        percent = 10 * timing.seconds
        print(f"| {keys} | {pipes} | {percent:.1f} % | {100 * percent / pipes:.2f} % | {timing.megabytes:.0f} MB |")
    print("\n| Measure | Result |\n|---|---|")
    ratio("One thread against two, 100 stops", tutti(10), [*tutti(10), TWO_THREADS])


def main() -> None:
    folder = Path(sys.argv[1])
    if missing := [name for name in PERFORMANCES if not (folder / f"{name}.mid").exists()]:
        sys.exit(f"{folder} has no {missing[0]}.mid")
    against_the_peer(folder)
    with tempfile.TemporaryDirectory() as scratch:
        as_plugins(folder, Path(scratch))
        against_itself(folder, Path(scratch))
        with_a_hundred_stops(Path(scratch))


if __name__ == "__main__":
    main()
