#!/usr/bin/env python3
"""Times a key from its `press` line to its onset at the sink of a private PipeWire, for each route to that server."""

import contextlib
import os
import random
import re
import statistics
import subprocess
import tempfile
import threading
import time
from array import array
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
RATE_HZ = 48000
PRESSES = 25
ONSET_LEVEL = 0.003
PLAIN_TONE = "upper.drawbars=008000000\nroom.enabled=off\n"

SINK = (
    "{ factory.name=support.null-audio-sink node.name=Speakers node.description=Speakers media.class=Audio/Sink "
    "object.linger=true audio.position=[FL,FR] }"
)
PULSE_SERVER = """
context.spa-libs = { audio.convert.* = audioconvert/libspa-audioconvert, support.* = support/libspa-support }
context.modules = [
    { name = libpipewire-module-protocol-native } { name = libpipewire-module-client-node }
    { name = libpipewire-module-adapter } { name = libpipewire-module-metadata }
    { name = libpipewire-module-protocol-pulse }
]
pulse.properties = { server.address = [ "unix:native" ] }
"""

# The device, the buffer to choose, and the command that starts the program.
ROUTES: list[tuple[str | None, int | None, list[str]]] = [
    (None, None, []),
    ("PipeWire: default", 64, []),
    ("PipeWire: default", 256, []),
    ("JACK: Speakers", None, ["pw-jack", "-p", "256"]),
    ("ALSA: pulse", None, []),
    ("PulseAudio: Speakers", None, []),
]


@contextlib.contextmanager
def running(*command: str) -> Iterator["subprocess.Popen[bytes]"]:
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, bufsize=0) as process:
        try:
            yield process
        finally:
            process.terminate()


def help_of(program: str) -> str:
    return subprocess.run([program, "--help"], capture_output=True, text=True, check=False).stdout


@contextlib.contextmanager
def private_pipewire() -> Iterator[Path]:
    with contextlib.ExitStack() as stack:
        home = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        os.environ |= dict.fromkeys(["HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME", "XDG_DATA_HOME"], str(home))
        os.environ |= {
            "DBUS_SESSION_BUS_ADDRESS": f"unix:path={home}/bus",
            "DBUS_SYSTEM_BUS_ADDRESS": "disabled:",
            "JACK_DEFAULT_SERVER": "none",
            "PULSE_SERVER": f"unix:{home}/pulse/native",
        }
        # WirePlumber is to link streams, and to leave the machine's own devices alone.
        for part, script in [("main", "load_module('metadata')\ndevice_defaults.enable()\n"), ("bluetooth", "")]:
            (home / f"wireplumber/{part}.lua.d").mkdir(parents=True)
            (home / f"wireplumber/{part}.lua.d/90-enable-all.lua").write_text(script)
        (home / "pulse.conf").write_text(PULSE_SERVER)
        for command in [
            ["dbus-daemon", "--session", f"--address=unix:path={home}/bus"],
            ["pipewire", "-c", str(ROOT / "tests/support/pipewire.conf")],
            ["wireplumber", *(["--profile", "policy"] if "--profile" in help_of("wireplumber") else [])],
            ["pipewire", "-c", str(home / "pulse.conf")],
        ]:
            stack.enter_context(running(*command))
            time.sleep(1)
        subprocess.run(["pw-cli", "create-node", "adapter", SINK], check=True, stdout=subprocess.DEVNULL)
        time.sleep(1)
        yield home


class Monitor:
    """Notes when sound last began and when it was last heard, by the clock at which the sink passes it on."""

    def __init__(self, descriptor: int) -> None:
        self.onset_seconds = 0.0
        self.last_sound_seconds = 0.0
        threading.Thread(target=self.listen, args=[descriptor], daemon=True).start()

    def listen(self, descriptor: int) -> None:
        with contextlib.suppress(OSError):
            while block := os.read(descriptor, 1 << 16):
                now = time.monotonic()
                loud = (frame for frame, sample in enumerate(array("f", block)) if abs(sample) > ONSET_LEVEL)
                if (first := next(loud, None)) is not None:
                    if now - self.last_sound_seconds > 0.1:
                        self.onset_seconds = now + first / RATE_HZ
                    self.last_sound_seconds = now


def measure(program: "subprocess.Popen[bytes]", monitor: Monitor) -> str:
    assert program.stdin and program.stdout
    program.stdin.write(PLAIN_TONE.encode())
    time.sleep(2.5)
    delays_ms = []
    for _ in range(PRESSES):
        while time.monotonic() - monitor.last_sound_seconds < 0.12:
            time.sleep(0.01)
        time.sleep(random.uniform(0, 0.03))
        pressed = time.monotonic()
        program.stdin.write(b"press upper 84\n")
        time.sleep(0.15)
        program.stdin.write(b"release upper 84\n")
        if monitor.onset_seconds > pressed:
            delays_ms.append(1000 * (monitor.onset_seconds - pressed))
    program.stdin.write(b"status\n")
    status = dict(re.findall(r"(\w+)=([^;\n]*)", program.stdout.readline().decode()))
    low, median, high = statistics.quantiles(delays_ms)
    return (
        f"{status['audio']}, buffer {status.get('buffer', 'of the server')}: shows {status['latency_ms']} ms, "
        f"takes {median:.1f} ({low:.1f} to {high:.1f}) in {len(delays_ms)} presses"
    )


def main() -> None:
    # The recorder asks for a long buffer, so that the program's own request decides the server's.
    record = ["stdbuf", "-o0", "pw-record", "--properties", "{ stream.capture.sink=true }", "--target", "Speakers"]
    record += ["--format", "f32", "--rate", str(RATE_HZ), "--channels", "1", "--latency", "2048"]
    record += ["--raw", "-"] if "--raw" in help_of("pw-record") else ["-"]
    with private_pipewire() as home, running(*record) as recorder:
        assert recorder.stdout
        monitor = Monitor(recorder.stdout.fileno())
        (home / "halfmoon").mkdir()
        for device, buffer_frames, launcher in ROUTES:
            choice = f"buffer = {buffer_frames}" if buffer_frames else ""
            (home / "halfmoon/settings.toml").write_text(f"format = 1\n[audio]\n{choice}\n")
            flags = ["--headless", "--console", "b3", *(["--audio", device] if device else [])]
            with running(*launcher, str(ROOT / "build/bin/halfmoon"), *flags) as program:
                print(measure(program, monitor), flush=True)


if __name__ == "__main__":
    main()
