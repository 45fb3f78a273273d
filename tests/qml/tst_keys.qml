import QtQuick
import Halfmoon

OrganCase {
    function test_aTouchedKeySoundsItsTone(): void {
        rig.set("upper.drawbars", "008000000");
        ["percussion.enabled", "upper.vibrato"].forEach(id => rig.set(id, "off"));
        rig.set("rotary.enabled", "off");
        verify(rig.listen().db < -70);
        touch({ 0: keySpot("upper", 69) });
        const tone = rig.listen();
        fuzzyCompare(tone.hz, 440, 0.5);
        verify(tone.db > -45, "level " + tone.db);
        liftAll();
        rig.render(3);
        verify(rig.listen().db < -70);
    }

    function test_everyKeyAndPedalPlaysItsOwnNote_data(): var {
        return [{ tag: "b3", upper: [36, 96], pedal: [36, 60] }, { tag: "m3", upper: [53, 96], pedal: [36, 47] }];
    }

    function test_everyKeyAndPedalPlaysItsOwnNote(data: var): void {
        rig.load(data.tag);
        for (let note = data.upper[0]; note <= data.upper[1]; ++note) {
            touch({ 0: keySpot("upper", note) });
            compare(rig.keysDown("upper"), [note]);
        }
        liftAll();
        for (let note = data.pedal[0]; note <= data.pedal[1]; ++note) {
            touch({ 0: pedalSpot(note) });
            compare(rig.keysDown("pedal"), [note]);
        }
    }

    function test_tenFingersAtOnce(): void {
        const places = [60, 63, 67, 70].map(note => keySpot("upper", note))
            .concat([48, 52, 55, 58].map(note => keySpot("lower", note)), [pedalSpot(36), pedalSpot(49)]);
        touch(Object.assign({}, places));
        compare(rig.keysDown("upper"), [60, 63, 67, 70]);
        compare(rig.keysDown("lower"), [48, 52, 55, 58]);
        compare(rig.keysDown("pedal"), [36, 49]);
        touch({ 1: null, 6: null, 9: null });
        compare(rig.keysDown("upper"), [60, 67, 70]);
        compare(rig.keysDown("lower"), [48, 52, 58]);
        compare(rig.keysDown("pedal"), [36]);
        liftAll();
        compare(["upper", "lower", "pedal"].map(keyboard => rig.keysDown(keyboard).length), [0, 0, 0]);
    }

    function test_aGlissandoUnderAHeldNoteEndsOffTheKeys(): void {
        touch({ 0: keySpot("upper", 48) });
        for (const note of [60, 62, 64, 66, 67]) {
            touch({ 1: keySpot("upper", note) });
            compare(rig.keysDown("upper"), [48, note]);
        }
        touch({ 1: Qt.point(5, 5) });
        compare(rig.keysDown("upper"), [48]);
    }

    function test_aKeyStaysDownUntilItsLastHolderLetsGo(): void {
        const place = keySpot("upper", 60);
        touch({ 0: place, 1: Qt.point(place.x, place.y + 6) });
        rig.play("upper", 60, true);
        touch({ 0: null });
        touch({ 1: null });
        compare(rig.keysDown("upper"), [60]);
        rig.play("upper", 60, false);
        compare(rig.keysDown("upper"), []);
    }

    function test_aKeySoundsOnThroughANewAudioFormatUntilItsFingerLifts(): void {
        touch({ 0: keySpot("upper", 60) });
        compare(rig.keysDown("upper"), [60]);
        rig.changeFormat();
        compare(rig.keysDown("upper"), [60]);
        liftAll();
        compare(rig.keysDown("upper"), []);
        settle();
        compare(allThat(item => item instanceof Key && item.down && !item.reversed, null).length, 0);
    }

    function test_noNoteIsLeftOn_data(): var {
        return [
            { tag: "cancelled touch", interrupt: () => rig.cancelTouch(window) },
            { tag: "lost focus", interrupt: () => rig.loseFocus() },
            { tag: "another view", interrupt: () => Pages.showView("keys") },
            { tag: "another page", interrupt: () => Pages.current = "sound" },
            { tag: "another console", interrupt: () => App.consoles.choose("a100") },
            { tag: "panic", interrupt: () => keyClick(Qt.Key_Escape) }
        ];
    }

    function test_noNoteIsLeftOn(data: var): void {
        touch({ 0: keySpot("upper", 60), 1: keySpot("lower", 48), 2: pedalSpot(43) });
        compare(["upper", "lower", "pedal"].map(keyboard => rig.keysDown(keyboard).length), [1, 1, 1]);
        data.interrupt();
        compare(["upper", "lower", "pedal"].map(keyboard => rig.keysDown(keyboard).length), [0, 0, 0]);
        settle();
        compare(allThat(item => item instanceof Key && item.down && !item.reversed, null).length, 0);
    }

    function test_aFingerLiftedAfterAPanicEndsNobodyElsesNote(): void {
        touch({ 0: keySpot("upper", 60) });
        App.panic();
        rig.render();
        rig.play("upper", 60, true);
        liftAll();
        compare(rig.keysDown("upper"), [60]);
    }

    function test_theMousePlaysAndSlides(): void {
        const from = keySpot("lower", 48);
        const to = keySpot("lower", 54);
        mousePress(window.contentItem, from.x, from.y);
        compare(rig.keysDown("lower"), [48]);
        mouseMove(window.contentItem, to.x, to.y);
        compare(rig.keysDown("lower"), [54]);
        mouseRelease(window.contentItem, to.x, to.y);
        compare(rig.keysDown("lower"), []);
    }

    function test_keysLightWhenMidiPlaysThem(): void {
        const lit = () => allThat(item => item instanceof Key && item.down, find("lower").parent).map(key => key.note);
        rig.play("lower", 50, true);
        compare(lit(), [50]);
        rig.play("lower", 50, false);
        compare(lit(), []);
    }

    function test_theKeysViewScrollsByOctavesToBothEnds(): void {
        tap("view keys");
        const playEdge = across => {
            touch({ 0: spot(find("upper"), across, 0.85) });
            const notes = rig.keysDown("upper");
            liftAll();
            return notes;
        };
        compare(playEdge(0.01), [60]);
        tap("upper down");
        compare(playEdge(0.01), [48]);
        tap("upper down");
        compare(playEdge(0.01), [36]);
        verify(!find("upper down").enabled);
        [1, 2, 3].forEach(() => tap("upper up"));
        compare(playEdge(0.99), [96]);
        verify(!find("upper up").enabled);
    }

    function test_theComputerKeyboardPlaysTwoManuals(): void {
        [Qt.Key_Q, Qt.Key_2, Qt.Key_Z, Qt.Key_M].forEach(key => keyPress(key));
        compare(rig.keysDown("upper"), [60, 61]);
        compare(rig.keysDown("lower"), [48, 59]);
        keyClick(Qt.Key_F8);
        [Qt.Key_Q, Qt.Key_2, Qt.Key_Z, Qt.Key_M].forEach(key => keyRelease(key));
        keyPress(Qt.Key_Q);
        compare(rig.keysDown("upper"), [72]);
        compare(rig.keysDown("lower"), []);
        keyClick(Qt.Key_F7);
        rig.loseFocus();
        compare(rig.keysDown("upper"), []);
    }

    function test_aFrenchKeyboardPlaysByPlaceAndRepeatsAreIgnored(): void {
        const placeOfQ = 24;
        rig.sendKey(window, true, Qt.Key_A, placeOfQ, false);
        rig.sendKey(window, false, Qt.Key_A, placeOfQ, true);
        compare(rig.keysDown("upper"), [60]);
        rig.sendKey(window, true, Qt.Key_A, placeOfQ, true);
        rig.sendKey(window, false, Qt.Key_A, placeOfQ, false);
        compare(rig.keysDown("upper"), []);
    }

    function test_spaceThrowsTheHalfMoonAlsoAfterAClickOnAButton(): void {
        keyClick(Qt.Key_Space);
        compare(rig.value("rotary.speed"), "fast");
        mouseClick(find("view panel"));
        keyClick(Qt.Key_Space);
        compare(rig.value("rotary.speed"), "slow");
    }

    function test_typingInAFieldPlaysNothing(): void {
        Pages.current = "registrations";
        tap("search");
        keyPress(Qt.Key_Q);
        keyClick(Qt.Key_Space);
        compare(rig.keysDown("upper"), []);
        keyRelease(Qt.Key_Q);
        compare(rig.value("rotary.speed"), "slow");
        compare(find("search").text, "q ");
    }
}
