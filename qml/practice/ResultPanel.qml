pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Halfmoon

// Beside the music: whether it waits, how the last pass went, and the best so far.
Sheet {
    id: panel

    readonly property var settings: Practice.piece.settings
    readonly property var last: Practice.result.last
    readonly property var best: Practice.result.best
    readonly property bool isJudged: last.percentRight !== undefined
    readonly property bool playerHasParts: settings.muted.length > 0

    border.color: Theme.raised
    Accessible.role: Accessible.Grouping
    Accessible.name: qsTr("How it went")

    Scroller {
        anchors.fill: parent
        anchors.margins: Math.round(Theme.gap / 2)
        anchors.leftMargin: Math.round(Theme.gap * 1.5)
        spacing: Math.round(Theme.gap * 0.6)

        Switch {
            objectName: "wait"
            Layout.fillWidth: true
            text: qsTr("Wait for me")
            active: panel.settings.waits
            onClicked: Practice.piece.change({ waits: !active })
        }
        Rectangle {
            Layout.fillWidth: true
            implicitHeight: Theme.line
            color: Theme.raised
        }
        Paragraph {
            Layout.topMargin: Theme.gap / 2
            visible: !panel.isJudged
            text: panel.playerHasParts ? qsTr("Play the bright notes as they reach the keys. Your mistakes are marked afterwards.")
                                       : qsTr("Tap the name under a keyboard to play its part yourself.")
        }
        Paragraph {
            Layout.topMargin: Theme.gap / 2
            visible: !panel.isJudged
            text: qsTr("Tap a bar to go there. Drag across bars to loop them.")
        }
        RowLayout {
            visible: panel.isJudged
            spacing: Theme.gap

            Label {
                objectName: "percent right"
                text: (panel.last.percentRight ?? 0) + " %"
                color: panel.last.percentRight === 100 ? Theme.good : Theme.text
                font.pixelSize: Math.round(Theme.titleSize * 1.45)
                font.bold: true
            }
            Paragraph {
                text: panel.last.waited ? qsTr("right, with waiting") : qsTr("right at %1 % tempo").arg(panel.last.tempoPercent)
                font.pixelSize: Theme.smallSize
            }
        }
        Button {
            objectName: "worst bars"
            Layout.fillWidth: true
            visible: panel.last.firstWorstBar !== undefined
            horizontalPadding: Theme.gap / 2
            primary: true
            glyph: "loop"
            text: panel.last.firstWorstBar === panel.last.lastWorstBar ? qsTr("Practise bar %1").arg(panel.last.firstWorstBar)
                : qsTr("Practise bars %1–%2").arg(panel.last.firstWorstBar).arg(panel.last.lastWorstBar)
            onClicked: Practice.result.loopWorstBars()
        }
        ColumnLayout {
            visible: kinds.count > 0
            spacing: 0

            LayoutRepeater {
                id: kinds

                model: Practice.result.mistakes

                Button {
                    id: kind

                    required property var modelData

                    objectName: "mistake " + modelData.mistake
                    Layout.fillWidth: true
                    implicitHeight: Math.round(Theme.row * 0.85)
                    leftPadding: badge.width + Theme.gap
                    rightPadding: count.width
                    flat: true
                    leftAligned: true
                    text: modelData.name
                    Accessible.description: modelData.count + ". " + qsTr("Goes to the next one.")
                    onClicked: Practice.result.goToMark(true, modelData.mistake)

                    MarkBadge {
                        id: badge

                        anchors.verticalCenter: parent.verticalCenter
                        mistake: kind.modelData.mistake
                    }
                    Label {
                        id: count

                        anchors.right: parent.right
                        height: kind.height
                        text: kind.modelData.count
                        font.bold: true
                        Accessible.ignored: true
                    }
                }
            }
        }
        Paragraph {
            objectName: "best"
            Layout.topMargin: Theme.gap / 2
            visible: panel.best.percentRight !== undefined
            text: panel.last.isNewBest ? qsTr("Your best so far")
                : qsTr("Best: %1 % right at %2 % tempo").arg(panel.best.percentRight).arg(panel.best.tempoPercent)
            color: panel.last.isNewBest ? Theme.good : Theme.dimText
            font.pixelSize: Theme.smallSize
        }
    }
}
