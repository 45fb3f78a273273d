"""Writes MINUTES of random notes and control moves for the B-3 to FILE."""

import sys
from pathlib import Path

from compose import Piece


def main(minutes: int, path: Path) -> None:
    piece = Piece("Soak", swing=0.5)
    chance = piece.chance
    for beat in range(120 * minutes + 120):
        for channel, lowest, highest in ((0, 3, 6), (1, 2, 5), (2, 2, 3)):
            keys = [f"{chance.choice('cdefgab')}{chance.randint(lowest, highest)}" for _ in range(3 - channel)]
            piece.play(channel, beat + chance.random(), "+".join(keys))
        digits = "8" + "".join(chance.choices("012345678", k=8))
        moves = [f"upper.drawbars={digits}", f"rotary.speed={chance.choice(['slow', 'stop', 'fast'])}"]
        moves += [f"{control}={chance.random():.2f}" for control in ("expression", "amplifier.drive", "room.size")]
        piece.set(beat, chance.choice(moves))
    piece.write(path)


if __name__ == "__main__":
    main(int(sys.argv[1]), Path(sys.argv[2]))
