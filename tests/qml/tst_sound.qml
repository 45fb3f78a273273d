import QtQuick
import QtTest
import Halfmoon

// The Sound page, and the chains that are built on it.
OrganCase {
    readonly property string saved: "config/halfmoon/consoles/b3-edited.toml"

    function effects(): var {
        return Array.from(find("page").item.chain.units).map(unit => unit.effect);
    }

    // Scrolls to it first, as a finger would have to.
    function reach(name: string): void {
        const item = find(name);
        for (let above = item.parent; above; above = above.parent) {
            if (above instanceof Scroller) {
                above.reveal(item);
            }
        }
        tap(name);
        settle();
    }

    function startEditing(): void {
        Pages.current = "sound";
        tap("edit");
    }

    function tabTo(name: string): void {
        settle();
        for (let stop = 0; stop < 100 && window.activeFocusItem.objectName !== name; ++stop) {
            keyClick(Qt.Key_Tab);
        }
        compare(window.activeFocusItem.objectName, name);
    }

    // A WAV file of 16 bits at 12288 Hz, all of whose bytes are ASCII. It holds two echoes.
    function writeResponse(name: string): string {
        const word = value => String.fromCharCode(value % 256, Math.floor(value / 256));
        const dword = value => word(value) + word(0);
        const samples = Array.from({ length: 512 }, (_, frame) => word(frame === 20 ? 0x4000 : frame === 400 ? 0x2000 : 0)).join("");
        return rig.writeFile(name, "RIFF" + dword(36 + samples.length) + "WAVEfmt " + dword(16) + word(1) + word(1) + dword(12288)
            + dword(24576) + word(2) + word(16) + "data" + dword(samples.length) + samples);
    }

    function cleanup(): void {
        liftAll();
        keyClick(Qt.Key_Escape);
        while (App.sound.undoText !== "") {
            App.sound.undo();
        }
        verify(!rig.allFiles().includes("variant = true"));
        compare(rig.takeWarnings().join("\n"), "");
    }

    usualSize: Qt.size(800, 480)

    function test_aChainBuiltByTouchIsSavedAndRendersTheSameSamples(): void {
        const hall = writeResponse("hall.wav");
        startEditing();
        reach("add effect 0");
        reach("effect phaser");
        reach("later phaser");
        reach("remove room");
        reach("add effect 3");
        reach("effect convolution");
        reach("file hall.wav");
        compare(effects(), ["amplifier", "phaser", "rotary", "convolution", "limiter"]);

        tap("add output");
        ["input preamp", "input generator.upper", "softer generator.upper", "softer generator.upper", "channel 4"].forEach(reach);
        verify(has("too few channels"));
        tap("submit");
        reach("add effect 0");
        reach("effect eq");
        tap("edit");
        find("eq.high_cut").control.set(300);
        rig.render();
        tap("edit");
        tryCompare(find("save knobs"), "enabled", true);
        reach("save knobs");

        const byHand = rig.writeFile("by-hand.toml", `extends = "b3"
            effects.convolution = { file = "${hall}", normalise = true }
            outputs.main.chain = ["amplifier", "phaser", "rotary", "convolution", "limiter"]
            outputs.output-2 = { inputs = [{ from = "generator.upper", gain_db = -2 }], chain = ["eq"], channels = [3] }
            defaults.eq.high_cut = 300`);
        const playing = soundRig.samplesPlaying();
        verify(App.sound.ownFile.endsWith(saved));
        compare(soundRig.samplesOf(App.sound.ownFile), playing);
        compare(soundRig.samplesOf(byHand), playing);
        verify(soundRig.samplesOf("b3") !== playing);
        verify(rig.peak() > 0.01);

        while (find("undo").enabled) {
            tap("undo");
        }
        compare(App.organ.consoleId, "b3");
        rig.render();
        compare(soundRig.samplesPlaying(), soundRig.samplesOf("b3"));
        verify(!App.consoles.list().some(entry => entry.id.endsWith(saved)));
    }

    function test_theOrganPlaysOnThroughAnEdit(): void {
        App.registrations.step(2);
        const registration = App.registrations.currentName;
        rig.set("upper.drawbars", "008000000");
        keyPress(Qt.Key_Y);
        startEditing();
        reach("remove rotary");
        compare(rig.keysDown("upper"), [69]);
        fuzzyCompare(rig.listen().hz, 440, 15);
        compare([rig.value("upper.drawbars"), App.registrations.currentName], ["00 8000 000", registration]);
        keyRelease(Qt.Key_Y);
        compare(rig.keysDown("upper"), []);
    }

    function test_aUnitIsDraggedToItsPlace(): void {
        resize(1280, 800);
        startEditing();
        const from = spot(find("grip amplifier"), 0.5, 0.5);
        const to = spot(find("grip room"), 0.5, 0.7);
        [0, 0.3, 0.6, 1].forEach(share => touch({ 0: Qt.point(from.x, from.y + share * (to.y - from.y)) }));
        liftAll();
        compare(effects(), ["rotary", "room", "amplifier", "limiter"]);
        tap("grip room");
        compare(App.sound.undoText, "Undo move");
        tap("undo");
        compare(App.sound.undoText, "");
    }

    function test_theKeyboardAloneEditsAndTheFocusFollowsTheEffect(): void {
        Pages.current = "sound";
        tabTo("edit");
        keyClick(Qt.Key_Return);
        tabTo("later amplifier");
        for (const place of [2, 3]) {
            keyClick(Qt.Key_Return);
            settle();
            compare(rig.spoken(window.activeFocusItem).name, "Move Amplifier later");
            compare(rig.spoken(find("unit amplifier")).name, `Amplifier, ${place} of 4`);
        }
        tabTo("add effect 1");
        keyClick(Qt.Key_Return);
        tabTo("effect chorus");
        keyClick(Qt.Key_Return);
        compare(effects(), ["rotary", "chorus", "room", "amplifier", "limiter"]);
        compare(window.activeFocusItem.objectName, "later chorus");
        for (let step = 0; step < 3; ++step) {
            keyClick(Qt.Key_Z, Qt.ControlModifier);
            settle();
        }
        compare(App.organ.consoleId, "b3");
    }

    function test_aReaderHearsEachButtonByItsOwnNameAndCanPressIt(): void {
        startEditing();
        const names = allThat(item => item instanceof Button, find("effects")).map(button => rig.spoken(button).name);
        compare(names.filter((name, place) => name === "" || names.indexOf(name) !== place), []);
        rig.actAsReader(find("remove room"), "Press");
        compare(effects(), ["amplifier", "rotary", "limiter"]);
    }

    function test_anOutputIsRewiredAndRemoved(): void {
        rig.load("b3-studio");
        App.preferences.language = "de";
        startEditing();
        tap("chain 5");
        reach("destination");
        ["channel 5", "channel 6"].forEach(reach);
        tap("submit");
        compare(find("problem").text, "Mindestens einen Kanal wählen.");
        reach("channel 8");
        tap("submit");
        verify(rig.readFile(saved.replace("b3", "b3-studio")).endsWith("\n\n[outputs.cabinet]\nchannels = [8]\n"));
        reach("inputs");
        tap("remove output");
        compare(App.organ.meters.length, 3);
    }

    function test_aBadResponseIsNamedAndNothingChanges(): void {
        rig.writeFile("letter.wav", "Dear organist");
        startEditing();
        reach("add effect 1");
        reach("effect convolution");
        reach("file letter.wav");
        verify(find("problem").text.includes("letter.wav"));
        compare([App.organ.consoleId, App.sound.undoText], ["b3", ""]);

        ["one.wav", "two.wav"].forEach(writeResponse);
        keyClick(Qt.Key_Escape);
        reach("add effect 1");
        reach("effect convolution");
        reach("file one.wav");
        tap("edit");
        reach("convolution response");
        reach("file two.wav");
        compare(find("convolution response").text, "two.wav");
    }

    function test_theConsoleIsRenamedAndDiscarded(): void {
        startEditing();
        reach("remove room");
        reach("rename console");
        tryCompare(find("name"), "activeFocus", true);
        type("Stage");
        tap("submit");
        compare(App.organ.name, "Stage");
        reach("discard");
        compare([App.organ.consoleId, rig.readFile(saved)], ["b3", ""]);
    }

    function test_labelsHaveOneSizeAndNoKnobStandsAlone_data(): var {
        return App.languages.map(language => ({ tag: language.code }));
    }

    function test_labelsHaveOneSizeAndNoKnobStandsAlone(data: var): void {
        App.preferences.language = data.tag;
        rig.load("b3-studio");
        Pages.current = "sound";
        for (const size of [[800, 480], [1280, 800], [1920, 1080]]) {
            resize(...size);
            const sizes = new Set();
            for (const chain of [0, 2, 3, 4, 6]) {
                find("chain " + chain).clicked();
                settle();
                for (const unit of allThat(item => item instanceof EffectUnit, null)) {
                    const knobs = allThat(item => item instanceof Knob, unit);
                    const lengths = knobs.map(knob => knobs.filter(other => other.y === knob.y).length);
                    verify(Math.max(...lengths) - Math.min(...lengths) <= 1 && (knobs.length === 1 || !lengths.includes(1)), unit.unit.label);
                    for (const label of allThat(item => item instanceof Engraving, unit)) {
                        sizes.add(label.fontInfo.pixelSize);
                        verify(label.lineCount <= label.text.split(/[ -]/).length, label.text + " is broken within a word");
                        verify(spot(label, 1, 1).y <= spot(unit, 1, 1).y && spot(label, 1, 1).x <= spot(unit, 1, 1).x);
                    }
                }
            }
            compare(sizes.size, 1);
        }
    }

    function test_controlsAreGroupedByWhatDeclaresThemAndNotByTheirIds(): void {
        App.consoles.choose(rig.writeFile("ids.toml", 'extends = "b3"\n[controls."percussion.mine"]\nkind = "switch"'));
        const units = Array.from(App.organ.chains[0].units);
        compare(units.map(unit => unit.label), ["Generator", "Percussion", "Contacts", "Pedal", "Switches"]);
        compare(Array.from(units[4].handles).map(handle => handle.controlId), ["percussion.mine"]);
    }

    function test_thePageRestsWhileItIsEdited(): void {
        startEditing();
        reach("remove room");
        tryVerify(() => {
            rig.render(1);
            frames.clear();
            wait(700);
            return frames.count === 0 && rig.isResting();
        }, 30000);
    }

    SignalSpy {
        id: frames

        target: window
        signalName: "frameSwapped"
    }
}
