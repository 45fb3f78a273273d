#!/usr/bin/env python3
"""The tunes of "Follow the lights" as text. Run this to write the MIDI files in consoles/tunes.

Tunes and words are in the public domain. Each melody lies in the two octaves from middle C, which a small screen shows
at once, and its chords lie below it, so that one manual can play both. compose.py explains the lines of music.
"""

from pathlib import Path

from compose import LOWER, PEDAL, UPPER, Piece, meta

# The keys of the left hand, and the pedal.
CHORDS = {
    "C": ("c3+e3+g3", "c2"),
    "D": ("d3+f#3+a3", "d2"),
    "Dm": ("d3+f3+a3", "d2"),
    "Em": ("e3+g3+b3", "e2"),
    "F": ("c3+f3+a3", "f2"),
    "G": ("d3+g3+b3", "g2"),
    "Am": ("c3+e3+a3", "a2"),
    "Bb": ("d3+f3+bb3", "bb2"),
    "Bm": ("d3+f#3+b3", "b2"),
    "r": ("r", "r"),
}


def tune(title: str, beats_per_minute: int, melody: str, chords: str, words: str = "", beats_per_bar: int = 4) -> Piece:
    """`words` has a syllable for each note: '-' joins it to the next, '_' holds the last, and '/' ends a line."""
    piece = Piece(title, swing=0.5)
    piece.tempo(0, beats_per_minute)
    piece.add(0, meta(0x58, bytes([beats_per_bar, 2, 24, 8])))
    piece.play(UPPER, 0, melody, held=0.9)
    steps = [step.partition(":") for step in chords.replace("|", " ").split()]
    for channel, keys in ((LOWER, 0), (PEDAL, 1)):
        piece.play(channel, 0, " ".join(CHORDS[name][keys] + colon + beats for name, colon, beats in steps), held=0.97)

    starts, beat, length = [], 0.0, 1.0
    for pitch, _, beats in (step.partition(":") for step in melody.replace("|", " ").split()):
        length = float(beats) if beats else length
        starts += [] if pitch == "r" else [beat]
        beat += length
    for start, syllable in zip(starts, words.split(), strict=True) if words else ():
        if syllable != "_":
            ending = {"-": "", "/": "\r"}.get(syllable[-1], " ")
            piece.add(start, meta(0x05, (syllable.rstrip("-/") + ending).encode()))
    return piece


TUNES = {
    "twinkle": tune(
        "Twinkle, twinkle, little star",
        104,
        """c4 c4 g4 g4 | a4 a4 g4:2 | f4:1 f4 e4 e4 | d4 d4 c4:2 | g4:1 g4 f4 f4 | e4 e4 d4:2 |
           g4:1 g4 f4 f4 | e4 e4 d4:2 | c4:1 c4 g4 g4 | a4 a4 g4:2 | f4:1 f4 e4 e4 | d4 d4 c4:2""",
        "C:4 | F:2 C | F C | G C | C F | C G | C F | C G | C:4 | F:2 C | F C | G C",
        """Twin- kle, twin- kle, lit- tle star,/ how I won- der what you are!/ Up a- bove the world so high,/
           like a dia- mond in the sky./ Twin- kle, twin- kle, lit- tle star,/ how I won- der what you are!""",
    ),
    "frere-jacques": tune(
        "Frère Jacques",
        108,
        """c5 d5 e5 c5 | c5 d5 e5 c5 | e5 f5 g5:2 | e5:1 f5 g5:2 | g5:0.5 a5 g5 f5 e5:1 c5 | g5:0.5 a5 g5 f5 e5:1 c5 |
           c5 g4 c5:2 | c5:1 g4 c5:2""",
        "C:4 | C | C | C | G:2 C | G C | C:1 G C:2 | C:1 G C:2",
        """Frè- re Jac- ques, frè- re Jac- ques,/ dor- mez vous? Dor- mez vous?/
           Son- nez les ma- ti- nes, son- nez les ma- ti- nes!/ Ding, dang, dong. Ding, dang, dong.""",
    ),
    "ode-to-joy": tune(
        "Ode to Joy",
        112,
        """e4 e4 f4 g4 | g4 f4 e4 d4 | c4 c4 d4 e4 | e4:1.5 d4:0.5 d4:2 |
           e4:1 e4 f4 g4 | g4 f4 e4 d4 | c4 c4 d4 e4 | d4:1.5 c4:0.5 c4:2""",
        "C:4 | G | Am:2 C | C G | C:4 | G | Am:2 C | G C",
        """Freu- de, schö- ner Göt- ter- fun- ken,/ Toch- ter aus E- ly- si- um,/
           wir be- tre- ten feu- er- trun- ken,/ Himm- li- sche, dein Hei- lig- tum!""",
    ),
    "amazing-grace": tune(
        "Amazing Grace",
        92,
        """r:2 c4:1 | f4:2 a4:0.5 f4 | a4:2 g4:1 | f4:2 d4:1 | c4:2 c4:1 | f4:2 a4:0.5 f4 | a4:2 g4:1 | c5:5 a4:1 |
           c5:1.5 a4:0.5 c5 a4 | f4:2 c4:1 | d4:1.5 f4:0.5 f4 d4 | c4:2 c4:1 | f4:2 a4:0.5 f4 | a4:2 g4:1 | f4:3""",
        "r:3 | F | F | Bb | F | Dm | F | C:6 | F:3 | F | Bb | F | Dm | F:2 C:1 | F:3",
        """A- ma- zing _ grace, how sweet the sound/ that saved a _ wretch like me!/
           I once _ was _ lost, but now _ am _ found,/ was blind, but _ now I see.""",
        beats_per_bar=3,
    ),
    "old-hundredth": tune(
        "Old Hundredth",
        96,
        """g4:2 g4:1 f#4 | e4 d4 g4:2 | a4 b4 | b4 b4:1 b4 | a4 g4 c5:2 | b4 a4 |
           g4 a4:1 b4 | a4 g4 e4:2 | f#4 g4 | d5 b4 | g4 a4:1 c5 | b4:2 a4 | g4:4""",
        """G:2 G:1 D | Em Bm Em:2 | D G | G G:1 G | D Em C:2 | G D |
           Em D:1 G | D G C:2 | D G | G G | Em D:1 Am | G:2 D | G:4""",
        """Praise God, from whom all bless- ings flow;/ praise him, all crea- tures here be- low;/
           praise him a- bove, ye heav'n- ly host;/ praise Fa- ther, Son, and Ho- ly Ghost.""",
    ),
    "toccata": tune(
        "Toccata in D minor",
        66,
        """a5:0.25 g5 a5:1.5 r:0.5 g5:0.25 f5 e5 d5 c#5:0.5 | d5:2 r |
           a4:0.25 g4 a4:1.5 e4:0.5 f4 c#4:1 | d4:4""",
        "r:4 | Dm:2 r | r:4 | Dm",
    ),
}

if __name__ == "__main__":
    for name, piece in TUNES.items():
        piece.write(Path(__file__).resolve().parent.parent / "tunes" / f"{name}.mid")
