import QtQuick
import QtQuick.Layouts
import Halfmoon

// The set-up's dialogs that can open over any page.
Item {
    // It waits for MIDI learn to end, and in a kiosk for staff to ask.
    readonly property bool guideWanted: Setup.guide.wanted && !learn.visible && !App.kiosk.active

    onGuideWantedChanged: if (guideWanted && !guide.visible) Setup.guide.start()

    LearnDialog {
        id: learn
    }
    GuideDialog {
        id: guide
    }
    Dialog {
        id: report

        widthInRows: 16
        title: ""

        Paragraph {
            id: outcome

            objectName: "import outcome"
        }
        Heading {
            Layout.topMargin: Theme.gap
            visible: omissions.text !== ""
            text: qsTr("No counterpart in Halfmoon")
        }
        Paragraph {
            id: omissions

            objectName: "import omissions"
            font.pixelSize: Theme.smallSize
        }
    }

    Connections {
        function onSourceChanged(): void {
            Setup.monitor.running = false;
            Setup.audio.testedChannel = 0;
        }

        target: Pages
    }
    Connections {
        function onLearnRequested(id: string): void {
            Setup.learn.start(id);
            learn.open();
        }

        target: App
    }
    Connections {
        function onStarted(): void {
            guide.open();
        }

        target: Setup.guide
    }
    Connections {
        function onFinished(fileName: string, done: string, leftOut: string, error: string): void {
            report.title = fileName;
            outcome.text = done || error;
            outcome.color = error ? Theme.danger : Theme.text;
            omissions.text = leftOut;
            report.open();
        }

        target: Setup.importer
    }
}
