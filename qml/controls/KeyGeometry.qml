pragma Singleton
import QtQuick

// Where keys lie, in widths of a natural from the left edge of note 0.
QtObject {
    // Sharps sit off centre, as on a real keyboard, so that the naturals' tails between them are about equal.
    readonly property var centres: [0.5, 0.91, 1.5, 2.09, 2.5, 3.5, 3.87, 4.5, 5, 5.5, 6.13, 6.5]

    function isSharp(note: int): bool {
        return centres[note % 12] % 1 !== 0.5;
    }

    function centreOf(note: int): real {
        return Math.floor(note / 12) * 7 + centres[note % 12];
    }

    function leftOf(note: int): real {
        return centreOf(isSharp(note) ? note - 1 : note) - 0.5;
    }

    function rightOf(note: int): real {
        return centreOf(isSharp(note) ? note + 1 : note) + 0.5;
    }

    function naturalAt(place: real): int {
        const natural = Math.floor(place);
        return Math.floor(natural / 7) * 12 + [0, 2, 4, 5, 7, 9, 11][(natural % 7 + 7) % 7];
    }

    // `sharpWidth` is 0 where the finger is in front of the sharps.
    function noteAt(place: real, sharpWidth: real): int {
        const natural = naturalAt(place);
        const isUnder = note => note >= 0 && isSharp(note) && Math.abs(place - centreOf(note)) < sharpWidth / 2;
        return isUnder(natural - 1) ? natural - 1 : isUnder(natural + 1) ? natural + 1 : natural;
    }
}
