pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// Stops, pistons and shoes, none smaller than a fingertip. What does not fit at that size goes on to further pages.
Wood {
    id: view

    required property ConsoleModel organ
    readonly property real touch: Math.round(Theme.touchIn(Window.width, Window.height))
    readonly property real margin: Math.round(touch * 0.12)
    readonly property var groups: StopGroups.of(StopGroups.divisionsOf(organ.pipes), StopGroups.withCouplers).concat(
        StopGroups.generalOf(organ.pipes))
    readonly property var shoes: Handles.at(organ, "floor")
    readonly property bool hasOthers: Array.from(organ.groups).some(group => group.place !== "floor")
    // A board always has about this many cells, since a fingertip is a share of the window.
    readonly property int mostOnAPage: 78
    readonly property var stopPages: {
        const pages = [];
        let count = Infinity;
        for (const group of groups) {
            for (let first = 0; first < group.stops.length; first += mostOnAPage) {
                const stops = group.stops.slice(first, first + mostOnAPage);
                // A group's title and margins cost about as much as two stops.
                count += stops.length + 2;
                if (count > mostOnAPage) {
                    pages.push([]);
                    count = stops.length + 2;
                }
                pages[pages.length - 1].push({ label: group.label, stops });
            }
        }
        return pages;
    }
    readonly property int pageCount: stopPages.length + (hasOthers ? 1 : 0)
    property int page: 0

    gloom: 0.12

    Item {
        id: body

        x: view.margin
        y: view.margin
        width: view.width - 2 * x
        height: (view.pageCount > 1 ? pageButtons.y : view.height) - 2 * y
        visible: view.page < view.stopPages.length

        Repeater {
            model: view.stopPages

            StopBoard {
                required property int index
                required property var modelData

                width: body.width - (shoePlate.beside ? shoePlate.width + view.margin : 0)
                height: (shoePlate.beside || !shoePlate.visible ? pistonPlate.y : shoePlate.y) - view.margin
                visible: index === view.page
                groups: modelData
                tabs: view.organ.pipes.horseshoe
                touch: view.touch
            }
        }
        Bakelite {
            id: shoePlate

            readonly property bool beside: visible && view.width > view.height

            x: body.width - width
            y: beside ? 0 : pistonPlate.y - height - view.margin
            width: beside ? Math.round(view.touch * 1.8) : body.width
            height: beside ? pistonPlate.y - view.margin : Math.round(view.touch * 2.4)
            visible: view.shoes.length > 0
            radius: view.margin

            Grid {
                id: shoeGrid

                anchors.centerIn: parent
                columns: shoePlate.beside ? 1 : view.shoes.length
                spacing: view.margin

                Repeater {
                    model: view.shoes

                    AnyHandle {
                        required property HandleModel modelData

                        width: Math.round(Math.min(view.touch * 1.55, body.width / shoeGrid.columns - view.margin))
                        height: Math.floor((shoePlate.height - view.margin) / (shoePlate.beside ? view.shoes.length : 1) - view.margin)
                        handle: modelData
                        lettering: view.touch * 0.26
                    }
                }
            }
        }
        Bakelite {
            id: pistonPlate

            y: body.height - height
            width: body.width
            height: pistons.height + 2 * view.margin
            radius: view.margin

            PistonBar {
                id: pistons

                x: Math.round((pistonPlate.width - childrenRect.width) / 2)
                y: view.margin
                width: pistonPlate.width
                organ: view.organ
                size: view.touch
            }
        }
    }
    Repeater {
        model: view.hasOthers ? 1 : 0

        PanelView {
            width: view.width
            height: pageButtons.y
            visible: !body.visible
            organ: view.organ
        }
    }
    Row {
        id: pageButtons

        anchors.horizontalCenter: parent.horizontalCenter
        y: view.height - view.touch - view.margin
        spacing: view.margin

        Repeater {
            model: view.pageCount > 1 ? view.pageCount : 0

            Button {
                required property int index

                objectName: "panel page of stops " + index
                width: Math.min(view.touch * 4, view.width / view.pageCount - view.margin)
                height: view.touch
                text: index < view.stopPages.length ? qsTr("Stops %1").arg(index + 1) : qsTr("Other controls")
                selected: view.page === index
                onClicked: view.page = index
            }
        }
    }
}
