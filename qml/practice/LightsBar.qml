import QtQuick
import QtQuick.Layouts
import Halfmoon

// Over a kiosk's organ: invites visitors to follow the lights, and then leads them through the tune.
Wood {
    id: bar

    readonly property bool hasTune: Practice.tunes.current !== ""
    readonly property bool isFollowed: hasTune && Practice.piece.playing
    readonly property var last: Practice.result.last
    readonly property bool isDone: hasTune && !isFollowed && Practice.piece.seconds === 0 && last.percentRight !== undefined
    readonly property string consoleId: App.organ.consoleId

    component Tool: Button {
        implicitHeight: Math.round(Theme.touch)
    }

    height: Math.round(Theme.touch + Theme.gap)
    bevel: height * 0.16
    gloom: 0.25
    // The tune's parts were placed on the old console's keyboards.
    onConsoleIdChanged: Practice.tunes.leave()

    RowLayout {
        anchors.fill: parent
        anchors.leftMargin: Theme.gap
        anchors.rightMargin: Theme.gap
        spacing: Theme.gap

        Tool {
            objectName: "follow the lights"
            primary: !bar.isFollowed
            glyph: "lamp"
            text: qsTr("Follow the lights")
            onClicked: tunes.open()
        }
        Item {
            Layout.fillWidth: true
            Layout.preferredHeight: Math.round(Theme.touch)

            Words {
                id: words

                anchors.fill: parent
                visible: bar.isFollowed && Practice.words.hasWords && (Practice.words.sung !== "" || Practice.piece.bar > 1)
            }
            Label {
                objectName: "invitation"
                anchors.fill: parent
                visible: !words.visible
                horizontalAlignment: Text.AlignHCenter
                wrapMode: Text.Wrap
                maximumLineCount: 2
                color: Theme.engraving
                font.bold: bar.hasTune
                text: bar.isFollowed ? qsTr("Press the key that is lit. The organ waits for you.")
                    : bar.isDone ? qsTr("Well played! %1 % of your notes were right.").arg(bar.last.percentRight)
                    : bar.hasTune ? Practice.piece.name : qsTr("Anyone can play a tune here. The keys show you how.")
            }
            Rectangle {
                anchors.bottom: parent.bottom
                width: Math.round(parent.width * Practice.piece.seconds / Math.max(Practice.piece.length, 0.001))
                height: 2 * Theme.line
                visible: bar.isFollowed
                color: Theme.colourOf(0, false)
            }
        }
        Tool {
            objectName: "tune again"
            visible: bar.hasTune
            iconOnly: true
            glyph: "rewind"
            text: qsTr("To the start")
            onClicked: Practice.tunes.follow(Practice.tunes.current)
        }
        Tool {
            objectName: "leave tune"
            visible: bar.hasTune
            iconOnly: true
            glyph: "close"
            text: qsTr("Close")
            onClicked: Practice.tunes.leave()
        }
    }
    Dialog {
        id: tunes

        widthInRows: 19
        title: qsTr("Follow the lights")

        Paragraph {
            text: qsTr("Choose a tune. You play the keys that light up, and the organ plays the rest.")
        }
        TuneTiles {
            onChosen: {
                tunes.close();
                if (App.preferences.view === "panel") {
                    Pages.showView("keys");
                }
            }
        }
    }
}
