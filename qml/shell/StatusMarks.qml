pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// In the header, a mark for each page that has a lasting state to deal with, which opens that page. All other notices
// share one, which lists them. Where there is room, the most pressing also says what it is about. An import has its own.
Item {
    id: strip

    // Each is a map of `page`, `glyph`, `problem` and `text`, the most pressing first.
    readonly property var marks: {
        const apart = marksFor(notice => Pages.allowed.find(page => page.name === notice.page));
        // What has just happened is worth more room than what has stood for long.
        const wanted = apart.length * height + (apart[0]?.page === "" ? leastTextWidth : 0);
        return wanted <= freeWidth ? apart : marksFor(() => undefined);
    }
    readonly property bool importing: App.importer.fileName !== ""
    readonly property real freeWidth: width - (importing ? height : 0)
    readonly property real leastTextWidth: Theme.smallSize * 6
    // With all its marks in one.
    readonly property real leastWidth: height * ((notices.length > 0 ? 1 : 0) + (importing ? 1 : 0))
    // On other pages they stand at the foot.
    readonly property var notices: Pages.notices.filter(notice => notice.lasting || Pages.current === "play")

    function marksFor(pageOf: var): var {
        const urgency = notice => (notice.lasting ? 0 : 2) + (notice.problem ? 1 : 0);
        const found = [];
        for (const level of [3, 2, 1, 0]) {
            for (const notice of notices.filter(notice => urgency(notice) === level).reverse()) {
                const page = pageOf(notice);
                if (!found.some(mark => mark.page === (page?.name ?? ""))) {
                    found.push({ page: page?.name ?? "", glyph: page?.glyph ?? (notice.problem ? "warning" : "info"),
                                 problem: notice.problem, text: notice.text, speaks: level > 0 && found.length === 0 });
                }
            }
        }
        return found;
    }

    FontMetrics {
        id: metrics

        font.family: Theme.family
        font.pixelSize: Theme.smallSize
    }
    Row {
        anchors.right: parent.right

        Button {
            id: progress

            objectName: "mark import"
            height: strip.height
            width: height
            visible: strip.importing
            flat: true
            iconOnly: true
            glyph: "pipes"
            tint: Theme.accent
            selected: Pages.showsImport
            text: qsTr("Importing %1").arg(App.importer.fileName)
            onClicked: Pages.showsImport = !Pages.showsImport

            Rectangle {
                x: Theme.gap / 2
                y: progress.height - height - Math.round(Theme.gap / 3)
                width: progress.width - 2 * x
                height: Theme.line * 3
                color: Theme.border

                Rectangle {
                    width: Math.round(parent.width * App.importer.share)
                    height: parent.height
                    color: Theme.accent
                }
            }
        }
        Repeater {
            model: strip.marks

            Button {
                id: mark

                required property var modelData
                readonly property real room: strip.freeWidth - strip.marks.length * strip.height
                readonly property bool speaks: modelData.speaks && room >= strip.leastTextWidth

                objectName: "mark " + (modelData.page || "notices")
                width: strip.height + (speaks ? Math.min(room, Math.ceil(metrics.advanceWidth(words.text)) + Theme.gap + 1) : 0)
                height: strip.height
                flat: true
                iconOnly: true
                text: modelData.text
                tint: modelData.problem ? Theme.danger : modelData.page ? Theme.dimText : Theme.accent
                onClicked: modelData.page ? Pages.current = modelData.page : all.open()

                Icon {
                    width: strip.height
                    height: width
                    glyph: mark.modelData.glyph
                    tint: mark.tint

                    Rectangle {
                        x: Math.round((parent.width + parent.implicitWidth - width) / 2)
                        y: Math.round((parent.height - parent.implicitHeight - height / 2) / 2)
                        width: Math.round(Theme.textSize * 0.55)
                        height: width
                        radius: width / 2
                        visible: mark.modelData.page !== ""
                        color: mark.modelData.problem ? Theme.danger : Theme.accent
                        border.color: Theme.background
                        border.width: Theme.line
                    }
                }
                Label {
                    id: words

                    objectName: "mark text"
                    x: strip.height
                    width: mark.room - Theme.gap
                    height: mark.height
                    visible: mark.speaks
                    // The first sentence, and of a file only its name.
                    text: mark.text.split(/\. |\n/)[0].replace(/(^|\s)\/\S*\//g, "$1")
                    color: mark.modelData.problem ? Theme.danger : Theme.text
                    wrapMode: Text.Wrap
                    maximumLineCount: 2
                    font.pixelSize: Theme.smallSize
                    Accessible.ignored: true
                }
            }
        }
    }
    Dialog {
        id: all

        readonly property var shown: visible ? Pages.notices : []

        widthInRows: 16
        title: qsTr("Notices")
        onShownChanged: if (opened && shown.length === 0) Qt.callLater(close) // qmllint disable type

        LayoutRepeater {
            model: all.shown

            NoticeSheet {
                required property var modelData

                notice: modelData
                onPageOpened: all.close()
            }
        }
    }
}
