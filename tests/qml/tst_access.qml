import QtQuick
import Halfmoon

OrganCase {
    usualSize: Qt.size(800, 480)

    // Everything that Tab stops at, once round.
    function tabStops(): var {
        const stops = [];
        settle();
        keyClick(Qt.Key_Tab);
        while (!stops.includes(window.activeFocusItem)) {
            const item = window.activeFocusItem;
            stops.push(item);
            const spoken = rig.spoken(item);
            verify(spoken.name !== "" && !["NoRole", "Client"].includes(spoken.role), item + " has a name and a role");
            const ringed = allThat(part => part instanceof FocusRing, item instanceof KeyFingers ? item.parent : item);
            verify(ringed.length > 0 || item instanceof TextField, spoken.name + " shows its focus");
            const place = spot(item, 0.5, 0.5);
            verify(place.y > 0 && place.y < window.height, spoken.name + " has been scrolled into sight");
            keyClick(Qt.Key_Tab);
        }
        return stops;
    }

    function test_tabReachesEveryControlAndEachIsNamed_data(): var {
        return ["console", "panel", "keys"].map(view => ({ tag: view, view, page: "play" }))
            .concat(Pages.all.slice(1).map(page => ({ tag: page.name, view: "console", page: page.name })));
    }

    function test_tabReachesEveryControlAndEachIsNamed(data: var): void {
        Pages.showView(data.view);
        Pages.current = data.page;
        settle();
        const stops = tabStops();
        const kinds = [ControlInput, KeyFingers, Button, Switch, Slider, ComboBox, TextField];
        const missed = allThat(item => item.enabled && kinds.some(kind => item instanceof kind) && !stops.includes(item), null);
        compare(missed.map(item => rig.spoken(item).name), []);
    }

    function test_aReaderHearsRoleNameAndValue(): void {
        const bar = rig.spoken(find("lower.a#.drawbar.4"));
        compare([bar.role, bar.name, bar.value], ["Slider", "Lower A♯ 4'", 6]);
        const tab = rig.spoken(find("upper.vibrato"));
        compare([tab.role, tab.name, tab.checked], ["CheckBox", "Vibrato, upper", true]);
        compare(rig.spoken(find("scanner.mode")).name, "Vibrato and Chorus, C-3");
        compare(rig.spoken(find("rotary.speed")).name, "Leslie, Chorale");
        rig.set("upper.preset", "g#");
        compare(rig.spoken(find("upper.preset")).name, "Upper preset, G♯ · Trumpet");
        rig.load("b3-studio");
        compare(rig.spoken(find("phaser.enabled")).name, "Phaser");
    }

    function test_aReadersActionsMoveControlsOnce(): void {
        rig.actAsReader(find("lower.vibrato"), "Toggle");
        compare(rig.value("lower.vibrato"), "on");
        rig.actAsReader(find("pedal.drawbar.2"), "Increase");
        compare(rig.value("pedal.drawbars"), "77");
        rig.actAsReader(find("view panel"), "Press");
        compare(App.preferences.view, "panel");
        Pages.current = "sound";
        rig.actAsReader(find("room.enabled"), "Toggle");
        compare(rig.value("room.enabled"), "off");
        const power = rig.spoken(find("room.enabled"));
        compare([power.role, power.name, power.checked], ["CheckBox", "Room", false]);
    }

    function test_theKeyboardWorksEachKindOfControl(): void {
        const press = (id, ...keys) => {
            find(id).forceActiveFocus();
            keys.forEach(key => keyClick(key));
            return rig.value(id);
        };
        compare(press("upper.drawbar.4", Qt.Key_Down, Qt.Key_Down, Qt.Key_Right, Qt.Key_Up), "2");
        compare(press("upper.drawbar.4", Qt.Key_End), "8");
        compare(press("upper.drawbar.4", Qt.Key_Delete), "0");
        compare(press("lower.vibrato", Qt.Key_Space), "on");
        compare(rig.value("rotary.speed"), "slow");
        compare(press("percussion.harmonic", Qt.Key_Return), "second");
        compare(press("rotary.speed", Qt.Key_Right), "stop");
        compare(press("upper.preset", Qt.Key_Left), "a#");
        fuzzyCompare(Number(press("expression", Qt.Key_PageDown)), 0.9, 1e-6);
    }

    function test_arrowsAndEnterPlayThePedals(): void {
        find("pedal").forceActiveFocus();
        [Qt.Key_Down, Qt.Key_Right, Qt.Key_Right].forEach(key => keyClick(key));
        compare(rig.spoken(find("pedal")).name, "Pedal, key D2");
        keyPress(Qt.Key_Return);
        compare(rig.keysDown("pedal"), [38]);
        keyClick(Qt.Key_Tab);
        compare(rig.keysDown("pedal"), []);
        keyRelease(Qt.Key_Return);
    }

    function test_theMenuAndItsPagesNeedNoPointer(): void {
        keyClick(Qt.Key_F10);
        tryCompare(find("page play"), "activeFocus", true);
        keyClick(Qt.Key_Tab);
        keyClick(Qt.Key_Return);
        compare(Pages.current, "registrations");
        compare(rig.spoken(window.activeFocusItem).name, "Registrations");
        keyClick(Qt.Key_F3);
        compare([Pages.current, App.preferences.view], ["play", "panel"]);
    }

    function test_whatHappensElsewhereIsAnnounced(): void {
        keyClick(Qt.Key_F6);
        compare(rig.spoken(find("announcer")).name, "First three");
        rig.post("audio", "The device is gone.");
        compare(rig.spoken(find("announcer")).name, "The device is gone.");
    }
}
