pragma Singleton
import QtQuick

// Every kind of handle that a description can name: its file here, and its size in cells. A cell is a fingertip.
QtObject {
    readonly property var kinds: ({
        "rocker": { file: "Rocker.qml", width: 1.5, height: 3 },
        "knob": { file: "Knob.qml", width: 2.1, height: 3 },
        "drawbars": { file: "Drawbars.qml", width: 1, height: 4.3 },
        "toggle": { file: "Toggle.qml", width: 1.1, height: 2 },
        "half-moon": { file: "HalfMoon.qml", width: 3.8, height: 2.6 },
        "shoe": { file: "Shoe.qml", width: 1.5, height: 3 },
        "footswitch": { file: "Footswitch.qml", width: 1.4, height: 2.3 }
    })

    // All that a console has in one place on its case.
    function at(organ: var, place: string): var {
        return Array.from(organ.groups).filter(group => group.place === place).reduce(
            (all, group) => all.concat(group.handles), []);
    }

    function sourceOf(handle: var): url {
        return Qt.resolvedUrl(kinds[handle.kind].file);
    }

    // `barWidth` is that of one drawbar, in cells.
    function widthOf(handle: var, barWidth: real): real {
        if (handle.bars.length > 0) {
            return handle.bars.length * barWidth;
        }
        return kinds[handle.kind].width + (handle.kind === "knob" && handle.legends.length > 0 ? 1 : 0);
    }

    function widthOfAll(handles: var, barWidth: real, spacing: real): real {
        return handles.reduce((sum, handle) => sum + widthOf(handle, barWidth) + spacing, -spacing);
    }

    function heightOfAll(handles: var): real {
        return Math.max(...handles.map(handle => kinds[handle.kind].height));
    }
}
