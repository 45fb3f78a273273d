import QtQuick
import Halfmoon

TwoColumns {
    leftSide: MetronomeCard {}
    rightSide: RecordingCard {}
}
