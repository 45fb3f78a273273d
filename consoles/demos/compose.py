#!/usr/bin/env python3
"""The demo pieces as text. Run this to write the MIDI files beside it.

A line of music is a row of steps, each PITCHES:BEATS. Pitches are joined by '+', 'r' is a rest, and a step without
':BEATS' is as long as the one before.
"""

import random
import struct
from pathlib import Path

TICKS_PER_BEAT = 480
UPPER, LOWER, PEDAL = 0, 1, 2
GREAT, SWELL, CHOIR = 0, 1, 3
SEMITONES = {"c": 0, "d": 2, "e": 4, "f": 5, "g": 7, "a": 9, "b": 11}
CONTROL_EVENT_MARK = b"\x7dHM\x01"


def note_number(name: str) -> int:
    """'c4' is middle C, and 'bb3' the B flat below it."""
    accidentals = name[1:-1]
    return 12 * (int(name[-1]) + 1) + SEMITONES[name[0]] + accidentals.count("#") - accidentals.count("b")


def variable_length(number: int) -> bytes:
    groups = [number & 0x7F]
    while number := number >> 7:
        groups.append(number & 0x7F | 0x80)
    return bytes(reversed(groups))


def meta(kind: int, data: bytes) -> bytes:
    return bytes([0xFF, kind]) + variable_length(len(data)) + data


class Piece:
    def __init__(self, title: str, swing: float) -> None:
        """`swing` is where in the beat its second quaver falls."""
        self.swing = swing
        self.chance = random.Random(title)
        self.events: list[tuple[int, bytes]] = [(0, meta(0x03, title.encode()))]

    def add(self, beat: float, message: bytes) -> None:
        whole, part = divmod(beat, 1)
        swung = 2 * part * self.swing if part <= 0.5 else 1 - 2 * (1 - part) * (1 - self.swing)
        self.events.append((round((whole + swung) * TICKS_PER_BEAT), message))

    def tempo(self, beat: float, beats_per_minute: float) -> None:
        self.add(beat, meta(0x51, round(60e6 / beats_per_minute).to_bytes(3, "big")))

    def set(self, beat: float, assignments: str) -> None:
        for assignment in assignments.split():
            self.add(beat, meta(0x7F, CONTROL_EVENT_MARK + assignment.encode()))

    def sweep(self, control: str, beats: tuple[float, float], values: tuple[float, float]) -> None:
        steps = round(8 * (beats[1] - beats[0]))
        for step in range(steps + 1):
            share = step / steps
            value = values[0] + share * (values[1] - values[0])
            self.set(beats[0] + share * (beats[1] - beats[0]), f"{control}={value:.3f}")

    def play(self, channel: int, beat: float, line: str, held: float = 0.85) -> None:
        """`held` is the share of each step, up to a beat, for which its keys are down."""
        length = 1.0
        for step in line.replace("|", " ").split():
            pitches, _, beats = step.partition(":")
            length = float(beats) if beats else length
            for note in [] if pitches == "r" else map(note_number, pitches.split("+")):
                late = self.chance.random() * min(0.02, length / 4)
                self.add(beat + late, bytes([0x90 + channel, note, 70 + int(50 * self.chance.random())]))
                self.add(beat + length - (1 - held) * min(length, 1), bytes([0x80 + channel, note, 64]))
            beat += length

    def press(self, beat: float, piston: str) -> None:
        self.set(beat, f"{piston}=on {piston}=off")

    def second_touch(self, channel: int, beat: float, line: str) -> None:
        """Plays a line of single notes, each pressed through to its second touch."""
        self.play(channel, beat, line, held=0.97)
        length = 1.0
        for step in line.replace("|", " ").split():
            pitch, _, beats = step.partition(":")
            length = float(beats) if beats else length
            if pitch != "r":
                self.add(beat + 0.04, bytes([0xA0 + channel, note_number(pitch), 127]))
            beat += length

    def write(self, path: Path) -> None:
        track, now = b"", 0
        for tick, message in sorted(self.events, key=lambda event: event[0]):
            track += variable_length(tick - now) + message
            now = tick
        track += variable_length(TICKS_PER_BEAT) + meta(0x2F, b"")
        header = b"MThd" + struct.pack(">IHHH", 6, 0, 1, TICKS_PER_BEAT)
        path.write_bytes(header + b"MTrk" + struct.pack(">I", len(track)) + track)


def blues() -> Piece:
    """Two choruses in F: a single line with percussion, then all drawbars out."""
    piece = Piece("Halfmoon Blues", swing=0.64)
    piece.tempo(0, 132)
    piece.set(0, "upper.preset=b upper.drawbars=888000000 lower.preset=b lower.drawbars=848000000 pedal.drawbars=85")
    piece.set(0, "percussion.enabled=on percussion.volume=soft percussion.decay=fast percussion.harmonic=third")
    piece.set(0, "scanner.mode=c3 upper.vibrato=on lower.vibrato=off rotary.speed=slow expression=1")

    bass = """f2 a2 c3 b2 | bb2 ab2 g2 gb2 | f2 c3 eb3 d3 | c3 a2 f2 a2 | bb2 d3 f3 eb3 | d3 bb2 b2 d3 |
              c3 a2 f2 eb2 | d2 f#2 a2 ab2 | g2 bb2 d3 db3 | c3 bb2 g2 e2 | f2 a2 d3 ab2 | g2 db3 c3 e2"""
    chords = """a3+eb4+g4:1 r:0.5 a3+eb4+g4 r:2 | ab3+d4+g4:1 r:0.5 ab3+d4+g4 r:2 | r:1.5 a3+eb4+g4:1 r:1.5 |
                r:0.5 a3+eb4+g4 r:1.5 a3+eb4+gb4:1.5 | ab3+d4+g4:1 r:0.5 ab3+d4+g4 r:2 | r:1.5 ab3+d4+f4:1.5 r:1 |
                a3+eb4+g4:1 r:0.5 a3+d4+g4 r:2 | r:1.5 f#3+c4+f4:1.5 r:1 | f3+bb3+d4:1 r:0.5 f3+bb3+d4 r:2 |
                r:1.5 e3+bb3+eb4:1.5 r:1 | a3+eb4+g4:1 r:0.5 f#3+c4+f4:1 r:1.5 | f3+bb3+d4:1 r:0.5 e3+bb3+eb4:1 r:1.5"""
    for chorus in (0, 48):
        piece.play(PEDAL, chorus, bass, held=0.93)
        piece.play(LOWER, chorus, chords, held=0.9)

    piece.play(UPPER, 0, """r:0.5 c5 eb5 f5 ab5:0.125 a5:0.375 f5:0.5 r c5 | f5:1 eb5:0.5 f5 r:1.5 c5:0.5 |
        eb5 f5 ab5 bb5 b5:0.125 c6:0.375 bb5:0.5 ab5 f5 | eb5 f5:1 r:2.5 |
        r:0.5 f5 ab5 bb5 db6:0.125 d6:0.375 bb5:0.5 r f5 | b5:1 ab5:0.5 f5 d5 f5 r c5 |
        f5:0.25 ab5 a5:0.5 c6 f6 eb6 c6 bb5 a5 | f#5 a5 eb6 d6 r:1 c6:0.5 a5 |
        bb5 d5 f5 a5:1 g5:0.5 f5 d5 | e5 g5 bb5 db6 c6 bb5 ab5:0.25 bb5 ab5:0.5 | f5:1 c5:0.5 f5:1 r:1.5""")

    # The last bar of the chorus is for the hands: drawbars out, Leslie up to speed, and a palm slide.
    piece.set(43.5, "percussion.enabled=off rotary.speed=fast")
    for step, bars in enumerate(("888400000", "888840000", "888884200", "888886444", "888888666", "888888888")):
        piece.set(44 + step / 2, f"upper.drawbars={bars}")
    piece.sweep("expression", (43.5, 45), (1, 0.65))
    piece.sweep("expression", (46, 48), (0.65, 1))
    piece.play(UPPER, 44, "c5+eb5:2")
    white_keys = [f"{letter}{octave}" for octave in (3, 4, 5) for letter in "cdefgab"][2:18]
    piece.play(UPPER, 46, " ".join(f"{key}:0.125" for key in white_keys), held=2.5)

    piece.play(UPPER, 48, """a5+c6+f6:2.5 ab5+b5+f6:0.5 a5+c6+f6:1 |
        ab5+d6+f6:1.5 ab5+c6+f6:0.5 r f5+bb5 eb5+ab5 c5+f5 |
        r a5+c6+f6 a5+c6+f6 a5+c6+f6 ab5+b5+f6 g5+bb5+f6 f5+ab5 f5 | eb5+a5+c6:3 r:1 |
        d5+ab5+c6:2.5 d5+g5+bb5:0.5 d5+f5+ab5:1 | d5+f5+b5:1.5 f5+ab5+d6 r:1 |
        c5+f5+a5:1.5 eb5+a5+c6:0.5 r d5+bb5 c5+a5 bb4+g5 | c5+f#5+bb5:1.5 c5+f#5+a5 r:1 |
        bb4+d5+f5+a5:2 d5+f5+bb5+d6 | e5+bb5+eb6:1.5 e5+bb5+db6 e5+bb5+c6:1 |
        a5+c6+f6:0.5 f5 ab5+eb6 f5 g5+d6 f5 gb5+db6 f5 | f5+c6:1 r:0.5 e5+bb5+eb6:1.5 r:1""")
    piece.set(62, "rotary.speed=slow")
    piece.set(78, "rotary.speed=fast")

    piece.tempo(92, 120)
    piece.tempo(96, 100)
    piece.play(PEDAL, 96, "gb2:2 f2:7")
    piece.play(LOWER, 96, "bb3+e4+ab4:2 a3+eb4+g4:7")
    piece.play(UPPER, 96, "db5+e5+ab5+eb6:2 c5+eb5+g5+d6:7")
    piece.sweep("expression", (98, 99), (1, 0.6))
    piece.sweep("expression", (99.5, 103), (0.6, 1))
    piece.set(102, "rotary.speed=slow")
    return piece


def registration(drawn: str, retired: str = "") -> str:
    """Stops and couplers by their ids, where one that begins with a division needs no 'stop.'."""

    def assignment(name: str, value: str) -> str:
        return f"{name if 'tremulant' in name else ('stop.' if '.' in name else 'coupler.') + name}={value}"

    retiring = [assignment(name, "off") for name in retired.split()]
    return " ".join(retiring + [assignment(name, "on") for name in drawn.split()])


def procession() -> Piece:
    """In D: a tuba tune over the chorus, an oboe over the choir flutes, the strings, and a crescendo to full organ."""
    piece = Piece("Procession", swing=0.5)
    piece.tempo(0, 92)
    # Stop by stop, since the player's pistons may hold anything.
    chorus = """great.principal great.rohrflote great.octave great.twelfth great.fifteenth great.mixture swell.gedeckt
                swell.viola swell.principal swell.plein-jeu swell.trompette pedal.principal pedal.subbass pedal.octave
                pedal.choralbass great.trumpet pedal.posaune swell.clarion swell-to-great great-to-pedal
                swell-to-pedal great.bourdon great.harmonic-flute swell.bassoon pedal.contra-bourdon pedal.mixture
                pedal.trumpet pedal.bourdon choir.tuba swell.oboe swell-to-great-sub swell-to-great-super"""
    piece.press(0, "cancel")
    piece.set(0, "swell.swell=1 choir.swell=1 crescendo=0 " + registration(chorus))

    tune = """d5:1.5 e5:0.5 f#5:1 a5 | g5:1.5 f#5:0.5 e5:2 | f#5:1 b5 a5 d5 | g5 f#5 e5:2 |
        a5:1.5 g5:0.5 f#5:1 d5 | b5:1.5 a5:0.5 g5:1 e5 | f#5:0.5 g5 a5:1 e5:1.5 d5:0.5"""

    def theme(beat: float) -> None:
        piece.play(GREAT, beat, tune, held=0.95)
        piece.play(GREAT, beat, """f#3+a3+d4:2 f#3+a3+d4 | g3+b3+d4 a3+c#4+e4 | a3+d4:1 b3+d4 a3+d4 b3+d4 |
            g3+b3+e4 f#3+a3+d4 a3+c#4+e4:2 | e3+a3+e4 f#3+a3+d4 | g3+b3+d4 g3+b3+e4 | f#3+a3+d4 g3+a3+e4""", held=0.95)
        piece.play(GREAT, beat, """f#4+a4:2 a4+d5 | b4+d5 a4+c#5 | a4+d5:1 g4+d5 f#4+d5 f#4+b4 | b4+e5 a4+d5 a4+c#5:2 |
            a4+e5 a4+d5:1 f#4+a4 | g4+d5:2 b4+e5:1 g4+b4 | a4+d5:2 g4+c#5""", held=0.95)
        piece.play(PEDAL, beat, """d3:2 d3:1 f#2 | g2:2 a2 | d3:1 g2 d3 b2 | e2 d2 a2:2 | c#3 d3 | g2 e2 |
            a2 a2""", held=0.88)

    theme(0)
    piece.play(CHOIR, 0, tune + " d5:3", held=0.95)
    piece.play(CHOIR, 0, """d4:1.5 e4:0.5 f#4:1 a4 | g4:1.5 f#4:0.5 e4:2 | f#4:1 b4 a4 d4 | g4 f#4 e4:2 |
        a4:1.5 g4:0.5 f#4:1 d4 | b4:1.5 a4:0.5 g4:1 e4 | f#4:0.5 g4 a4:1 e4:1.5 d4:0.5 | d4:3""", held=0.95)
    piece.play(GREAT, 28, "a3+d4+f#4+a4+d5:3", held=0.9)
    piece.play(PEDAL, 28, "d2:3", held=0.9)

    piece.tempo(32, 84)
    quiet = """swell.gedeckt swell.flute swell.oboe swell.tremulant choir.holzgedeckt choir.dulciana choir.koppelflote
               pedal.subbass pedal.bourdon"""
    piece.set(31.6, registration(quiet, retired=chorus))
    piece.play(SWELL, 32, """f#5:1.5 e5:0.5 d5 c#5 b4:1 | g5:1.5 f#5:0.5 e5:2 | e5:0.5 f#5 g5 a5 f#5:1 d5 |
        e5:0.5 d5 c#5 b4 c#5:2""", held=0.98)
    piece.play(CHOIR, 32, "b3+d4:2 d4+f#4 | b3+e4 b3+g4 | c#4+e4 a3+d4 | b3+g4 a#3+f#4", held=0.97)
    piece.play(PEDAL, 32, "b2:4 | e2 | a2:2 d3 | e2 f#2", held=0.95)

    piece.set(47.95, registration("swell.viola swell.celeste swell-to-great",
                                  retired="swell.flute swell.oboe swell.tremulant"))
    piece.sweep("swell.swell", (46.5, 48), (1, 0.25))
    piece.sweep("swell.swell", (49, 55), (0.25, 1))
    piece.play(SWELL, 48, "b3+d4+g4+b4:2 a3+d4+f#4+a4 | g3+e4+g4+b4 a3+e4+a4+c#5", held=0.98)
    piece.play(PEDAL, 48, "g2:2 f#2 | e2 a2 | a2:8", held=0.97)
    piece.sweep("crescendo", (56, 63.5), (0.1, 1))
    piece.play(GREAT, 56, """d4+f#4+a4+d5:2 e4+g4+b4+e5 |
        f#4+a4+d5+f#5:1 g4+b4+d5+g5 g4+a4+e5+g5 g4+a4+c#5+e5""", held=0.93)

    piece.tempo(64, 88)
    piece.set(63.95, registration("", retired="swell.celeste"))
    theme(64)
    piece.tempo(88, 76)
    piece.set(91.95, "tutti=on")
    piece.play(GREAT, 92, "d4+g4+b4+d5:2 d4+f#4+a4+d5+f#5+a5+d6:6", held=0.95)
    piece.play(PEDAL, 92, "d2+d3:8", held=0.95)
    piece.set(101, "tutti=off crescendo=0 " + registration(chorus))
    return piece


def hymn() -> Piece:
    """The Old Hundredth, from the Genevan Psalter. It names no stop, so it suits any pipe organ."""
    piece = Piece("Old Hundredth", swing=0.5)
    piece.tempo(0, 104)
    for beat, crescendo in ((0, 0.55), (50, 1)):
        piece.set(beat, f"crescendo={crescendo}")
        piece.play(GREAT, beat, """g4:2 g4:1 f#4 e4 d4 g4:2 a4 b4 | b4 b4:1 b4 a4 g4 c5:2 b4 a4 |
            g4 a4:1 b4 a4 g4 e4:2 f#4 g4 | d5 b4:1 g4 a4 c5 b4:2 a4 g4:3""", held=0.95)
        piece.play(GREAT, beat, """b3+d4:2 b3+d4:1 a3+d4 g3+b3 f#3+b3 g3+b3:2 f#3+d4 g3+d4 |
            d4+g4 d4+g4:1 d4+g4 d4+f#4 b3+e4 e4+g4:2 d4+g4 d4+f#4 |
            b3+e4 d4+f#4:1 d4+g4 d4+f#4 b3+d4 g3+c4:2 a3+d4 b3+d4 |
            b3+g4 d4+g4:1 b3+e4 d4+f#4 e4+a4 d4+g4:2 c4+f#4 b3+d4:3""", held=0.95)
        piece.play(PEDAL, beat, """g2:2 g2:1 d2 e2 b2 e2:2 d2 g2 | g2 g2:1 g2 d3 e3 c3:2 g2 d3 |
            e3 d3:1 g2 d2 g2 c3:2 d3 g2 | g2 g2:1 e2 d2 a2 d3:2 d2 g2:3""", held=0.9)
    piece.set(101, "crescendo=0")
    return piece


def matinee() -> Piece:
    """A waltz in E flat: tibias and voxes, a tuba on second touch, the percussions, and chimes to finish."""
    piece = Piece("Matinee Waltz", swing=0.5)
    piece.tempo(0, 138)
    piece.press(0, "cancel")
    piece.set(0, "main.swell=1 solo.swell=1 crescendo=0")
    ballad = "solo.tibia-16 solo.vox-16 solo.tibia-8 solo.violin-8 solo.celeste-8 solo.vox-8 solo.piccolo-4"
    piece.set(0, registration(ballad + """ accompaniment.violin-8 accompaniment.celeste-8 accompaniment.flute-8
        accompaniment.diapason-8 accompaniment-second.tuba-8 pedal.diaphone-16 pedal.bourdon-16 pedal.tibia-8
        pedal.cello-8 main.tremulant tuba.tremulant tibia.tremulant vox.tremulant"""))

    harmony = {"Eb": ("eb2", "bb3+eb4+g4"), "Eb/Bb": ("bb2", "bb3+eb4+g4"), "C7": ("c3", "bb3+e4+g4"),
               "Fm": ("f2", "c4+eb4+ab4"), "Bb7": ("bb2", "bb3+d4+ab4"), "Eb7": ("eb2", "bb3+db4+g4"),
               "Ab": ("ab2", "c4+eb4+ab4"), "Abm": ("ab2", "b3+f4+ab4"), "F7": ("f2", "a3+eb4+g4")}
    bars = "Eb Eb/Bb C7 C7 Fm Bb7 Eb Bb7 Eb Eb7 Ab Abm Eb/Bb F7 Bb7 Eb".split()
    for bar, name in enumerate(bars * 2):
        bass, chord = harmony[name]
        piece.play(PEDAL, 3 * bar, f"{bass}:1.2")
        piece.play(LOWER, 3 * bar + 1, f"{chord}:1 {chord}", held=0.55)

    piece.play(UPPER, 0, """g4+bb4:2 eb5:1 | bb4+g5:2 f#5:0.5 g5 | e5+c6:2 e5+bb5:1 | c5+g5:3 | c5+ab5:2 c5:1 |
        d5+g5:2 d5+f5:1 |
        g4+eb5 g4+d5 g4+c5 | ab4+d5:2 b4:1 | g4+bb4:2 eb5:1 | db5+g5:2 db5+bb5:1 | eb5+c6:2 c5+eb6:1 | f5+b5:2 ab5:1 |
        eb5+g5 eb5+bb5 eb5+g5 | a4+f5:2 c5:1 | ab4+d5 d5+g5:1.5 d5+f5:0.5 | g4+eb5:2""", held=1.04)
    piece.second_touch(LOWER, 24, "eb3:3 | g3:2 eb3:1 | ab3:3 | f3 | g3 | f3:2 eb3:1 | d3:2 f3:1 | eb3:2")
    for start in (6, 18, 30):
        piece.sweep("solo.swell", (start, start + 2), (1, 0.5))
        piece.sweep("solo.swell", (start + 4, start + 6), (0.5, 1))

    piece.set(47.5, registration("solo.tibia-8 solo.piccolo-4 solo.piccolo-2 solo.xylophone", retired=ballad))
    piece.set(47.9, registration("accompaniment.tambourine"))
    piece.play(UPPER, 48, """bb4:0.5 eb5 g5 bb5 g5 eb5 | d5 eb5 g5:1 bb5 | c6:0.5 bb5 g5 e5 g5 bb5 | db6 c6 g5:1 e5 |
        f5:0.5 ab5 c6 ab5 f5 c5 | d5 f5 ab5 c6 bb5 ab5 | g5:1 eb5:0.5 g5 bb5:1 | ab5:0.5 f5 d5 bb4 r:1""", held=0.7)
    full = ballad + " solo.tuba-8 solo.diapason-8 solo.twelfth solo.glockenspiel pedal.ophicleide-16"
    piece.set(71.5, registration(full, retired="solo.xylophone"))
    piece.set(71.9, registration("accompaniment.tap-cymbal", retired="accompaniment.tambourine"))
    piece.set(95.9, registration("", retired="accompaniment.tap-cymbal"))
    piece.play(UPPER, 72, """eb5+g5+bb5:2 g5+eb6:1 | db5+g5+bb5:2 g5+db6:1 | eb5+ab5+c6:2 ab5+c6+eb6:1 |
        f5+ab5+b5:2 ab5+f6:1 |
        g5+bb5+eb6 eb5+bb5 eb5+g5 | eb5+a5+c6:2 eb5+a5:1 | d5+ab5+bb5 d5+g5:1.5 d5+f5:0.5 | g4+bb4+eb5:3""", held=0.96)

    piece.tempo(90, 120)
    piece.tempo(96, 96)
    piece.set(95.95, registration("solo.chimes", retired=full + " solo.piccolo-2 accompaniment.diapason-8"))
    piece.play(UPPER, 96, "g4:1 eb4 f4 bb3:2 eb4:3")
    piece.play(LOWER, 96, "b3+eb4+ab4:3 bb3+eb4+g4+c5:6", held=0.98)
    piece.play(PEDAL, 96, "eb2:9")
    piece.set(106, registration(ballad, retired="solo.chimes"))
    return piece


if __name__ == "__main__":
    blues().write(Path(__file__).with_name("blues.mid"))
    procession().write(Path(__file__).with_name("procession.mid"))
    hymn().write(Path(__file__).with_name("hymn.mid"))
    matinee().write(Path(__file__).with_name("matinee.mid"))
