import QtQuick
import Halfmoon

Label {
    color: Theme.accent
    font.pixelSize: Theme.smallSize
    font.bold: true
    font.capitalization: Font.AllUppercase
    font.letterSpacing: Theme.smallSize * 0.09
    Accessible.role: Accessible.Heading
}
