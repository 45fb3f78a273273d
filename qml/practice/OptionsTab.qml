import QtQuick
import Halfmoon

TwoColumns {
    leftSide: PartsCard {}
    rightSide: PieceCard {}
}
