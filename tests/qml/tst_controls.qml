import QtQuick
import QtTest
import Halfmoon

OrganCase {
    // The middle of a drawbar's tip when it stands at `value`.
    function barSpot(set: string, place: int, value: real): point {
        const bars = find(set);
        return bars.mapToItem(window.contentItem, (place + 0.5) * bars.pitch,
                              bars.slotHeight + bars.tipHeight / 2 + value * bars.stepHeight);
    }

    function inBothViews(): var {
        return [{ tag: "console" }, { tag: "panel" }];
    }

    function test_severalDrawbarsArePulledTogether_data(): var {
        return inBothViews();
    }

    function test_severalDrawbarsArePulledTogether(data: var): void {
        Pages.showView(data.tag);
        const at = (value, drift) => [5, 6, 7, 8].map(place => barSpot("upper.drawbars", place - drift, value));
        touch(Object.assign({ 4: barSpot("lower.drawbars", 0, 8) }, at(0, 0)));
        compare(rig.value("upper.drawbars"), "88 8000 000");
        touch(Object.assign({ 4: barSpot("lower.drawbars", 0, 2) }, at(6, 0.9)));
        compare(rig.value("upper.drawbars"), "88 8006 666");
        compare(rig.value("lower.drawbars"), "23 8000 000");
    }

    function test_oneSwipeDrawsTheOutline_data(): var {
        return inBothViews();
    }

    function test_oneSwipeDrawsTheOutline(data: var): void {
        Pages.showView(data.tag);
        [3, 5, 8, 6, 4, 2, 1, 2, 7].forEach((value, place) => touch({ 0: barSpot("upper.drawbars", place, value) }));
        liftAll();
        compare(rig.value("upper.drawbars"), "35 8642 127");
        // So fast that only its ends are reported.
        touch({ 0: barSpot("upper.drawbars", 8, 8) });
        touch({ 0: barSpot("upper.drawbars", 0, 0) });
        compare(rig.value("upper.drawbars").slice(0, -1), "01 2345 67");
    }

    function test_aTipTakenByItsEdgeDoesNotJump(): void {
        touch({ 0: barSpot("pedal.drawbars", 1, 7.2) });
        compare(rig.value("pedal.drawbars"), "76");
        touch({ 0: barSpot("pedal.drawbars", 1, 5.2) });
        compare(rig.value("pedal.drawbars"), "74");
    }

    function test_aRockerTogglesOncePerTouch_data(): var {
        return inBothViews();
    }

    function test_aRockerTogglesOncePerTouch(data: var): void {
        Pages.showView(data.tag);
        const rocker = find("lower.vibrato");
        tap("lower.vibrato");
        compare(rig.value("lower.vibrato"), "on");
        touch({ 0: spot(rocker, 0.5, 0.3) });
        touch({ 1: spot(rocker, 0.5, 0.7) });
        touch({ 0: spot(rocker, 0.5, 0.5) });
        liftAll();
        compare(rig.value("lower.vibrato"), "off");
        // Twice before the engine has answered.
        tap("lower.vibrato");
        tap("lower.vibrato");
        compare(rig.value("lower.vibrato"), "off");
        mouseClick(rocker);
        compare(rig.value("lower.vibrato"), "on");
    }

    function test_controlsWorkUnderAHeldChord(): void {
        touch({ 1: keySpot("upper", 60), 2: keySpot("upper", 64) });
        tap("percussion.harmonic");
        tapAt(spot(find("rotary.speed"), 0.9, 0.5));
        tap("registration.next");
        compare(App.registrations.currentName, "First three");
        tapAt(spot(find("rotary.speed"), 0.9, 0.5));
        compare(rig.value("rotary.speed"), "fast");
        compare(rig.keysDown("upper"), [60, 64]);
    }

    function test_theHalfMoonFollowsTheFinger(): void {
        for (const [across, speed] of [[0.5, "stop"], [0.85, "fast"], [0.1, "slow"]]) {
            touch({ 0: spot(find("rotary.speed"), across, 0.5) });
            compare(rig.value("rotary.speed"), speed);
        }
    }

    function test_aKnobPointsAtTheLegendThatIsTouched_data(): var {
        return [{ tag: "b3", legend: "V-2", value: "v2" }, { tag: "m3", legend: "C Small", value: "c1" }];
    }

    function test_aKnobPointsAtTheLegendThatIsTouched(data: var): void {
        rig.load(data.tag);
        tapAt(spot(allThat(item => item.text === data.legend, find("scanner.mode"))[0], 0.5, 0.5));
        compare(rig.value("scanner.mode"), data.value);
    }

    function test_theShoeIsDraggedAndNeverJumps(): void {
        const shoe = find("expression");
        touch({ 0: spot(shoe, 0.5, 0.3) });
        compare(rig.value("expression"), "1");
        touch({ 0: spot(shoe, 0.5, 0.65) });
        fuzzyCompare(Number(rig.value("expression")), 0.5, 0.05);
    }

    function test_theStartSwitchSpringsBack(): void {
        touch({ 0: spot(find("generator.start"), 0.5, 0.5) });
        compare(rig.value("generator.start"), "on");
        liftAll();
        compare(rig.value("generator.start"), "off");
        touch({ 0: spot(find("generator.start"), 0.5, 0.5) });
        Pages.showView("keys");
        compare(rig.value("generator.start"), "off");
    }

    function test_presetKeysAndButtons(): void {
        tapAt(spot(allThat(item => item instanceof Key && item.note === 6, find("upper.preset"))[0], 0.5, 0.5));
        compare(rig.value("upper.preset"), "f#");
        tap("view panel");
        tapAt(spot(allThat(item => item.text === "A♯", find("lower.preset"))[0], 0.5, 0.5));
        compare(rig.value("lower.preset"), "a#");
        verify(has("lower.a#.drawbars") && !has("lower.drawbars"));
        tap("show lower.drawbars");
        verify(has("lower.drawbars"));
        compare(rig.value("lower.preset"), "a#");
    }

    function test_theWheelMovesWhatIsUnderIt(): void {
        const bar = find("upper.drawbar.4");
        mouseWheel(bar, bar.width / 2, 10, 0, -240);
        compare(rig.value("upper.drawbars"), "88 8200 000");
        [1, 2, 3].forEach(() => mouseWheel(find("scanner.mode"), 20, 20, 0, 40));
        mouseWheel(find("scanner.mode"), 20, 20, 0, -120);
        compare(rig.value("scanner.mode"), "v3");
    }

    function test_controlsMoveWhenMidiMovesThem(): void {
        rig.set("upper.drawbars", "123456780");
        rig.set("rotary.speed", "fast");
        compare(allThat(item => item instanceof Drawbar, find("upper.drawbars")).map(bar => bar.value).join(""), "123456780");
        compare(find("rotary.speed").valueText, "Tremolo");
    }

    function test_theEngineHasTheLastWordOnAControl(): void {
        tap("lower.vibrato");
        rig.set("lower.vibrato", "off");
        tryCompare(find("lower.vibrato"), "value", 0);
    }

    function test_theRotorsStandAtTheEnginesAngles(): void {
        rig.load("b3-studio");
        rig.render(0.4);
        settle();
        const cabinets = allThat(item => item instanceof Cabinet, null);
        compare(cabinets.length, 2);
        verify(rig.reading("rotary.horn") !== rig.reading("rotary-2.horn"));
        ["rotary", "rotary-2"].forEach((effect, place) => {
            fuzzyCompare(cabinets[place].hornRadians, rig.reading(effect + ".horn") * 2 * Math.PI, 1e-5);
            fuzzyCompare(Math.sin(cabinets[place].drumRadians), Math.sin(rig.reading(effect + ".drum") * 2 * Math.PI), 1e-5);
        });
    }

    function test_aLongPressAsksToLearnAndMovesNothing_data(): var {
        return ["lower.vibrato", "rotary.speed", "upper.drawbar.5", "upper.preset", "panic", "registration.next"]
            .map(id => ({ tag: id }));
    }

    function test_aLongPressAsksToLearnAndMovesNothing(data: var): void {
        const state = () => App.organ.control(data.tag) ? rig.value(data.tag) : App.registrations.currentName;
        const before = state();
        learning.clear();
        rig.setHoldMilliseconds(20);
        touch({ 0: spot(find(data.tag), 0.5, 0.7) });
        learning.wait();
        liftAll();
        compare(learning.signalArguments[0][0], data.tag);
        compare(state(), before);

        keyClick(Qt.Key_Escape);
        mouseClick(find(data.tag), 8, 8, Qt.RightButton);
        compare(learning.count, 2);
        compare(state(), before);
        keyClick(Qt.Key_Escape);
    }

    function test_aDrawbarHeldWhileTheOtherHandPlaysIsNoLongPress(): void {
        learning.clear();
        rig.setHoldMilliseconds(20);
        touch({ 0: barSpot("upper.drawbars", 4, 5), 1: keySpot("upper", 60) });
        wait(80);
        compare(learning.count, 0);
        compare(rig.value("upper.drawbars"), "88 8050 000");
    }

    function test_theSoundPageTurnsKnobsAndShowsTheLevel(): void {
        Pages.current = "sound";
        const knob = find("amplifier.drive");
        const from = spot(knob, 0.5, 0.3);
        touch({ 0: from });
        touch({ 0: Qt.point(from.x, from.y - Theme.touch) });
        touch({ 0: Qt.point(from.x, from.y - 2 * Theme.touch) });
        liftAll();
        fuzzyCompare(Number(rig.value("amplifier.drive")), 0.75, 0.01);
        compare(find("effects").contentY, 0);
        tap("rotary.speed");
        compare(rig.value("rotary.speed"), "stop");
        const effects = find("effects");
        effects.contentY = effects.contentHeight - effects.height;
        tap("room.enabled");
        compare(rig.value("room.enabled"), "off");
        rig.play("upper", 60, true);
        verify(find("meter").lit > find("meter").segments / 3);
    }

    SignalSpy {
        id: learning

        target: App
        signalName: "learnRequested"
    }
}
