import QtQuick
import QtTest
import Halfmoon

// A test of the real main window on a real engine. Any warning from Qt fails it.
TestCase {
    id: organCase

    property Window window: null
    // Of the window as each test starts. A small one is quicker to draw.
    property size usualSize: Qt.size(1280, 800)

    // Every visible item under `root` that `wanted` accepts.
    function allThat(wanted: var, root: Item): var {
        return rig.visibleItems(root ?? window.contentItem, "").filter(wanted);
    }

    function has(name: string): bool {
        return rig.visibleItems(window.contentItem, name).length > 0;
    }

    function find(name: string): Item {
        settle();
        const found = rig.visibleItems(window.contentItem, name);
        verify(found.length > 0, "'" + name + "' is on the screen");
        return found[0];
    }

    // Lets layouts and deletions happen.
    function settle(): void {
        // Twice, since a new size is put off by one turn and the drawings for it by another.
        wait(0);
        wait(0);
        rig.polish(window);
    }

    function resize(width: int, height: int): void {
        window.width = width;
        window.height = height;
        tryVerify(() => window.contentItem.width === width && window.contentItem.height === height);
        settle();
    }

    // A place in the window, from shares of an item's width and height.
    function spot(item: Item, across: real, down: real): point {
        return item.mapToItem(window.contentItem, item.width * across, item.height * down);
    }

    // Where a finger plays a note of a manual, found from the key as it is drawn.
    function keySpot(keyboard: string, note: int): point {
        const key = allThat(item => item instanceof Key && item.note === note, find(keyboard).parent)[0];
        verify(key, "note " + note + " is on the screen");
        return spot(key, 0.5, key.sharp ? 0.5 : 0.8);
    }

    function pedalSpot(note: int): point {
        const pedal = allThat(item => item.modelData?.note === note, find("pedal").parent)[0];
        const board = pedal.parent;
        return pedal.mapToItem(window.contentItem, 0, -board.reach + board.height * (pedal.sharp ? 0.2 : 0.7));
    }

    // The fingers that are on the glass, by number.
    property var fingers: ({})

    // Sends one touch event. `changes` maps fingers to their new places, or to null for those that lift.
    function touch(changes: var): void {
        const root = window.contentItem;
        const event = touchEvent(root);
        for (const [name, place] of Object.entries(Object.assign({}, fingers, changes))) {
            const finger = Number(name);
            if (!(name in changes)) {
                event.stationary(finger);
            } else if (place === null) {
                event.release(finger, root, fingers[name].x, fingers[name].y);
                delete fingers[name];
            } else {
                name in fingers ? event.move(finger, root, place.x, place.y) : event.press(finger, root, place.x, place.y);
                fingers[name] = Qt.point(place.x, place.y);
            }
        }
        event.commit();
    }

    function liftAll(): void {
        if (Object.keys(fingers).length > 0) {
            touch(Object.keys(fingers).reduce((all, finger) => Object.assign(all, { [finger]: null }), {}));
        }
    }

    function tapAt(place: point): void {
        touch({ 0: place });
        touch({ 0: null });
    }

    function tap(name: string): void {
        tapAt(spot(find(name), 0.5, 0.5));
    }

    function pick(box: string, text: string): void {
        tap(box);
        settle();
        tapAt(spot(allThat(item => item instanceof Button && item.text === text, null)[0], 0.5, 0.5));
        settle();
    }

    function type(text: string): void {
        Array.from(text).forEach(letter => keyClick(letter));
    }

    function initTestCase(): void {
        rig.takeWarnings();
        const component = Qt.createComponent("qrc:/qt/qml/Halfmoon/Main.qml");
        compare(component.errorString(), "");
        window = component.createObject(null);
        verify(waitForRendering(window.contentItem));
    }

    function init(): void {
        App.preferences.language = "en";
        Array.from(App.notices).forEach(notice => App.dismiss(notice.topic));
        rig.load("b3");
        rig.setHoldMilliseconds(3600000);
        resize(usualSize.width, usualSize.height);
        Pages.showView("console");
        window.requestActivate();
        tryVerify(() => window.active);
        window.contentItem.forceActiveFocus();
        if (window.activeFocusItem !== window.contentItem) {
            window.activeFocusItem.focus = false;
        }
    }

    function cleanup(): void {
        liftAll();
        compare(rig.takeWarnings().join("\n"), "");
    }

    function cleanupTestCase(): void {
        window.destroy();
        wait(0);
    }

    when: windowShown
}
