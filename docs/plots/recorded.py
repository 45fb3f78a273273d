"""Figures measured on recordings of real instruments. docs/tonewheels.md gives their sources and the method."""

# Thirds of an octave from 63 Hz, against 1 kHz.
STANDING_CABINET_DB = [-6, -3, -3, -6, -6, -9, -6, -8, -7, -6, -1, -4, 0, 7, 9, 10, 9, 5, 4, 3, -9, -18, -21]
# Thirds of an octave from 1 kHz.
HORN_OF_145_DB = [0, 3.4, 5.5, 5.8, 1.8, 4.5, 5.7, 3.3, 2]

WHEELS_58_TO_91_DB = [
    *(-73, -71, -71),
    *(-59, -56, -62, -63, -65, -56, -55, -65, -66, -60, -64, -72),
    *(-63, -63, -70, -60, -70, -64, -68, -68, -72, -68, -76, -69),
    *(-91, -95, -88, -88, -96, -98, -90),
]

# From Hz, to Hz, and the swing in dB of the partials between.
SWING_OF_145 = [(140, 200, 1.7), (200, 280, 4.3), (280, 400, 8.8), (1000, 1600, 17), (1600, 3200, 17.6), (3200, 6000, 18.2)]
SWING_OF_ORGAN = [(200, 400, 13.5)]
