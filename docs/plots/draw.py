#!/usr/bin/python3
"""Draws the plots in docs/images from what build/bin/halfmoon renders. Needs python3-matplotlib and python3-scipy.

With arguments it draws only the plots of those names."""

import struct
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Callable
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import recorded
from matplotlib.axes import Axes
from numpy.typing import ArrayLike, NDArray
from scipy import signal
from scipy.io import wavfile

Samples = NDArray[np.float64]
ROOT = Path(__file__).resolve().parents[2]
RATE = 48000
SCRATCH = tempfile.TemporaryDirectory()
PLAIN = "upper.drawbars=008000000 upper.vibrato=off percussion.enabled=off"
PLOTS: list[Callable[[Axes], None]] = []


def plot(draw: Callable[[Axes], None]) -> None:
    PLOTS.append(draw)


def halfmoon(arguments: list[str], settings: str) -> Samples:
    """The first channel."""
    output = f"{SCRATCH.name}/out.wav"
    options = ["-o", output, "--bits", "32", "--tail", "0", *(f"--set={each}" for each in settings.split())]
    subprocess.run([str(ROOT / "build/bin/halfmoon"), *arguments, *options], check=True, stderr=subprocess.DEVNULL)
    frames: Samples = wavfile.read(output)[1].astype(np.float64)
    return frames.reshape(len(frames), -1)[:, 0]


def saved(sound: Samples, name: str) -> str:
    wavfile.write(f"{SCRATCH.name}/{name}", RATE, sound.astype(np.float32))
    return f"{SCRATCH.name}/{name}"


def process(sound: Samples, effect: str, settings: str = "") -> Samples:
    prefixed = [each if each.startswith("expression") else f"{effect}.{each}" for each in settings.split()]
    return halfmoon(["process", saved(sound, "in.wav"), "--chain", effect], " ".join(prefixed))


def hold(note: int, settings: str, tap: str = "preamp", velocity: int = 100) -> Samples:
    """Two seconds of one key of the upper manual, pressed after 10 ms."""
    track = bytes([2, 0x90, note, velocity, 0x83, 0x10, 0x80, note, 0, 0, 0xFF, 0x2F, 0])
    path = Path(SCRATCH.name, "in.mid")
    path.write_bytes(b"MThd" + struct.pack(">IHHH", 6, 0, 1, 100) + b"MTrk" + struct.pack(">I", len(track)) + track)
    return halfmoon(["render", str(path), "--tap", tap], f"{PLAIN} {settings}")


def seconds_of(sound: Samples) -> Samples:
    return np.arange(len(sound), dtype=np.float64) / RATE


def sine(hz: float, seconds: float = 2, amplitude: float = 0.1) -> Samples:
    return np.asarray(amplitude * np.sin(2 * np.pi * hz * np.arange(seconds * RATE) / RATE))


def impulse(seconds: float = 0.5) -> Samples:
    return np.append(0.1, np.zeros(int(seconds * RATE)))


def decibels(values: ArrayLike) -> Samples:
    return np.asarray(20 * np.log10(np.abs(values) + 1e-30))


def band_levels(sound: Samples, centres_hz: Samples, reach: float) -> Samples:
    """The RMS level in each band, which runs from its centre divided by `reach` to its centre times that."""
    hz, power = signal.welch(sound, RATE, "blackmanharris", RATE // 2)
    return decibels([hz[1] * power[(hz >= centre / reach) & (hz < centre * reach)].sum() for centre in centres_hz]) / 2


def label(axes: Axes, title: str, across: str, up: str) -> None:
    axes.set(title=title, xlabel=across, ylabel=up)


def responses(axes: Axes, effect: str, cases: list[str], fixed: str = "", floor_db: float = -40) -> None:
    for case in cases:
        response = process(impulse(), effect, f"{fixed} {case}")
        axes.semilogx(np.fft.rfftfreq(len(response), 1 / RATE), decibels(np.fft.rfft(10 * response)), label=case)
    axes.set(xlim=(20, 20000), ylim=(floor_db, 15))
    label(axes, "Frequency response", "Hz", "dB")


def spectrum(axes: Axes, sound: Samples, name: str) -> None:
    steady = sound[RATE // 2 : 3 * RATE // 2]
    window = signal.get_window(("kaiser", 20), len(steady))
    axes.plot(np.fft.rfftfreq(len(steady), 1 / RATE), decibels(np.fft.rfft(steady * window) * 2 / window.sum()), label=name)


def pitch(axes: Axes, sound: Samples, hz: float, name: str, seconds: float = 0.6) -> None:
    tone = signal.hilbert(signal.sosfiltfilt(signal.butter(4, [0.8 * hz, 1.25 * hz], "band", fs=RATE, output="sos"), sound))
    heard_hz = np.diff(np.unwrap(np.angle(tone)))[RATE // 2 :][: int(seconds * RATE)] * RATE / (2 * np.pi)
    axes.plot(seconds_of(heard_hz), 1200 * np.log2(np.abs(heard_hz) / hz), label=name)
    label(axes, f"Pitch of a tone of {hz:.0f} Hz", "s", "cents")


def level(axes: Axes, sound: Samples, name: str, start: float = 0.5, seconds: float = 0.6) -> None:
    envelope = np.abs(signal.hilbert(sound))[int(start * RATE) :][: int(seconds * RATE)]
    axes.plot(seconds_of(envelope), decibels(envelope), label=name)
    label(axes, "Level of a tone", "s", "dBFS")


def spectrogram(axes: Axes, sound: Samples, frames: int, top_hz: float, range_db: float, title: str) -> None:
    hz, seconds, power = signal.spectrogram(sound, RATE, "hann", frames, frames * 7 // 8, 4 * frames)
    levels = decibels(power[hz <= top_hz]) / 2
    extent = (seconds[0], seconds[-1], 0.0, top_hz)
    axes.imshow(levels, "magma", aspect="auto", origin="lower", extent=extent, vmin=levels.max() - range_db)
    axes.grid(False)
    label(axes, title, "s", "Hz")


@plot
def wheel_levels(axes: Axes) -> None:
    for capacitors in ("factory", "aged"):
        levels = []
        for wheel in range(25, 92):
            # Each through a wire of 24 ohms.
            drawbars, note = ("800000000", wheel + 35) if wheel < 37 else ("008000000", wheel + 23)
            drawbars, note = ("000000008", wheel - 13) if wheel >= 49 else (drawbars, note)
            levels.append(np.std(hold(note, f"upper.drawbars={drawbars} generator.capacitors={capacitors}")[RATE:]))
        axes.plot(range(25, 92), decibels(np.array(levels) / levels[37 - 25]), ".-", label=f"{capacitors} capacitors")
    wheels = [25, 36, 37, 43, 48, 49, 60, 61, 72, 73, 84, 85, 91]
    measured = [3.7, 0.7, 0, -0.4, -1.1, -3.5, -5.1, -4.4, -6.7, -6.8, -9.6, -11.4, -13.3]
    axes.plot(wheels, measured, "ko", fillstyle="none", label="median of real consoles (Kon Zissis)")
    label(axes, "Each wheel at the console's output", "wheel", "dB against wheel 37")


@plot
def leakage(axes: Axes) -> None:
    wheels = np.arange(58, 92)
    wheels_hz = 440 * 2 ** ((wheels - 46) / 12)
    for condition in ("factory", "clean"):
        levels = []
        for note in (55, 59, 62, 65, 69, 72, 76, 79, 84, 89):
            sound = hold(note, f"upper.drawbars=888000000 generator.condition={condition}", "main")[RATE // 3 :]
            lowest_hz = 220 * 2 ** ((note - 69) / 12)
            beside_harmonic = np.abs((wheels_hz + lowest_hz / 2) % lowest_hz - lowest_hz / 2) < 12 + 0.012 * wheels_hz
            against_tone = band_levels(sound, wheels_hz, 1.006) - decibels(np.std(sound))
            levels.append(np.where(beside_harmonic, np.nan, against_tone))
        axes.plot(wheels, np.nanmedian(levels, axis=0), ".-", label=condition)
    axes.plot(wheels, recorded.WHEELS_58_TO_91_DB, "ko", fillstyle="none", label="recorded organ")
    axes.set_ylim(-110, -45)
    label(axes, "Other wheels under one key, through the slow Leslie", "wheel", "dB against the note")


@plot
def cabinets(axes: Axes) -> None:
    noise = np.random.default_rng(1).normal(0, 0.03, 6 * RATE)
    thirds_hz = 1000 * 2 ** (np.arange(-12, 11) / 3)
    for model in ("122", "145", "stack"):
        heard = process(noise, "rotary", f"speed=fast model={model}")
        levels = band_levels(heard, thirds_hz, 2 ** (1 / 6)) - band_levels(noise, thirds_hz, 2 ** (1 / 6))
        axes.semilogx(thirds_hz, levels - levels[12], label=model)
    axes.plot(thirds_hz, recorded.STANDING_CABINET_DB, "ko", fillstyle="none", label="recorded standing cabinet")
    axes.plot(thirds_hz[12:21], recorded.HORN_OF_145_DB, "kx", label="recorded 145")
    label(axes, "The cabinets, by thirds of an octave", "Hz", "dB against 1 kHz")


@plot
def rotor_swing(axes: Axes) -> None:
    tones_hz = 65 * 2 ** (np.arange(78) / 12)
    swings = []
    for hz in tones_hz:
        envelope = np.abs(signal.hilbert(process(sine(hz), "rotary", "speed=fast")))[RATE // 2 : 3 * RATE // 2]
        swings.append(np.ptp(np.percentile(decibels(envelope), [5, 95])))
    axes.semilogx(tones_hz, swings, ".-", label="122, fast")
    for name, style, bands in (("recorded 145, fast", "-", recorded.SWING_OF_145), ("recorded organ, slow", ":", recorded.SWING_OF_ORGAN)):
        from_hz, to_hz, swing_db = np.transpose(bands)
        axes.hlines(swing_db, from_hz, to_hz, "k", style, label=name, linewidth=2)
    label(axes, "How far the rotors swing one partial", "Hz", "dB")


@plot
def key_strokes(axes: Axes) -> None:
    for velocity, offset in ((10, 0.25), (127, -0.25)):
        stroke = hold(72, "upper.drawbars=888888888", "generator", velocity)[int(0.008 * RATE) : int(0.036 * RATE)]
        axes.plot(1000 * seconds_of(stroke) - 2, stroke + offset, label=f"velocity {velocity}")
    axes.set_yticks([])
    label(axes, "A slow and a fast stroke, all drawbars out", "ms", "")


@plot
def scanner(axes: Axes) -> None:
    for mode in ("v1", "v2", "v3"):
        pitch(axes, process(sine(440), "scanner", f"mode={mode}"), 440, mode, 0.3)


@plot
def preamp(axes: Axes) -> None:
    responses(axes, "preamp", ["expression=1", "expression=0.5", "expression=0", "tone=0"])


@plot
def amplifier(axes: Axes) -> None:
    spectrum(axes, process(sine(1046, amplitude=0.5), "amplifier", "drive=1"), "drive=1")
    axes.set(xlim=(0, 24000), ylim=(-140, 0))
    label(axes, "1046 Hz at half scale: harmonics, and no alias below 18 kHz", "Hz", "dBFS")


@plot
def rotary(axes: Axes) -> None:
    pitch(axes, process(sine(2000), "rotary", "speed=fast"), 2000, "with the cabinet")
    pitch(axes, process(sine(2000), "rotary", "speed=fast reflections=0 cabinet=0 balance=1"), 2000, "direct sound")
    axes.set_ylim(-100, 100)


@plot
def rotary_lite(axes: Axes) -> None:
    pitch(axes, process(sine(2000), "rotary-lite", "speed=fast"), 2000, "speed=fast")


@plot
def tremulant(axes: Axes) -> None:
    for wave in ("sine", "cam"):
        level(axes, process(sine(1000), "tremulant", f"wave={wave} depth=0.4"), wave)


@plot
def spring(axes: Axes) -> None:
    spectrogram(axes, process(impulse(0.25), "spring", "mix=1"), 192, 6000, 45, "Impulse response")


@plot
def room(axes: Axes) -> None:
    for case in ("size=0 decay=0.6", "size=0.4 decay=1.4", "size=1 decay=6"):
        power = process(impulse(8), "room", f"mix=1 {case}") ** 2
        axes.plot(seconds_of(power), decibels(np.cumsum(power[::-1])[::-1] / power.sum()) / 2, label=case)
    axes.set(xlim=(0, 5), ylim=(-60, 0))
    label(axes, "Energy still to come after an impulse", "s", "dB")


@plot
def convolution(axes: Axes) -> None:
    response = np.random.default_rng(1).normal(0, 0.02, 4 * RATE) * np.exp(-seconds_of(np.zeros(4 * RATE)))
    heard = 10 * process(impulse(4), "convolution", f"file={saved(response, 'response.wav')}")[: len(response)]
    for name, sound in (("the response", response), ("its difference from the output", heard - response)):
        axes.plot(np.arange(400) / 100, decibels(np.abs(sound).reshape(400, -1).max(axis=1)), label=name)
    label(axes, "An impulse through decaying noise", "s", "dB")


@plot
def chorus(axes: Axes) -> None:
    spectrogram(axes, process(sine(6000, 8), "chorus"), 16384, 6200, 40, "The voices around a tone of 6 kHz")
    axes.set_ylim(5880, 6120)


@plot
def flanger(axes: Axes) -> None:
    spectrogram(axes, process(np.tile(impulse(0.02), 300), "flanger"), 961, 8000, 25, "A train of clicks")


@plot
def phaser(axes: Axes) -> None:
    spectrogram(axes, process(np.tile(impulse(0.02), 300), "phaser"), 961, 8000, 25, "A train of clicks")


@plot
def vibrato(axes: Axes) -> None:
    for depth in (10, 30):
        pitch(axes, process(sine(2000), "vibrato", f"depth={depth}"), 2000, f"depth={depth}")


@plot
def doubler(axes: Axes) -> None:
    sound = process(impulse(0.2), "doubler", "slap=0.5")
    axes.plot(1000 * seconds_of(sound), 10 * sound, label="slap=0.5")
    label(axes, "Impulse response, left channel", "ms", "")


@plot
def swell(axes: Axes) -> None:
    responses(axes, "swell", ["position=1", "position=0.33", "position=0.1", "position=0"])


@plot
def eq(axes: Axes) -> None:
    responses(axes, "eq", ["low_cut=80", "high_cut=80", "bass=9 treble=-9"])


@plot
def limiter(axes: Axes) -> None:
    burst = sine(1000, 1, 0.5) * np.interp(seconds_of(sine(1000, 1)), [0.2, 0.202, 0.4, 0.402], [1, 4, 4, 1])
    level(axes, burst, "input", 0.1, 0.7)
    level(axes, process(burst, "limiter"), "output", 0.1, 0.7)


def main() -> None:
    warnings.simplefilter("ignore", wavfile.WavFileWarning)
    plt.rcParams.update({"font.size": 9, "axes.grid": True, "grid.alpha": 0.3, "lines.linewidth": 1})
    for draw in PLOTS:
        name = draw.__name__.replace("_", "-")
        if sys.argv[1:] and name not in sys.argv[1:]:
            continue
        figure, axes = plt.subplots(figsize=(7.2, 2.5), layout="constrained")
        draw(axes)
        if axes.lines:
            axes.legend(loc="best", fontsize=8)
        figure.savefig(ROOT / "docs/images" / f"{name}.png", dpi=100)
        plt.close(figure)


if __name__ == "__main__":
    main()
