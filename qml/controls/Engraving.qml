import QtQuick
import Halfmoon

// Lettering on the instrument. It shrinks to fit the size that it is given.
Label {
    property real size: 10

    color: Theme.engraving
    horizontalAlignment: Text.AlignHCenter
    elide: Text.ElideNone
    wrapMode: Text.WordWrap
    fontSizeMode: Text.Fit
    minimumPixelSize: 3
    font.pixelSize: Math.max(3, Math.round(size))
    font.bold: true
    font.capitalization: Font.AllUppercase
    font.hintingPreference: Font.PreferNoHinting
    Accessible.ignored: true
}
