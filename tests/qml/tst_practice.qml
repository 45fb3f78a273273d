import QtQuick
import QtTest
import Halfmoon

OrganCase {
    function hearKeys(keyboard: string): bool {
        rig.render();
        return rig.keysDown(keyboard).length > 0;
    }

    function openDemo(): void {
        Pages.current = "practice";
        Practice.open("demo");
    }

    function test_aPartThatIsSwitchedOffIsLeftToThePlayer(): void {
        openDemo();
        tap("tab options");
        tap("part 2");
        tap("tab music");
        compare(Array.from(Practice.piece.settings.muted), [2]);
        tap("play piece");
        // Notes that were sent before the pause are still on their way, and would come after a first silence.
        wait(100);
        rig.render(0.3);
        tryVerify(() => !hearKeys("upper") && !hearKeys("lower") && !hearKeys("pedal"));
        // The last chord, which all three keyboards hold.
        Practice.piece.seek(Practice.piece.length - 4);
        tap("play piece");
        tryVerify(() => hearKeys("upper") && hearKeys("lower"));
        compare(rig.keysDown("pedal"), []);
        App.panic();
    }

    function test_goingToABarRestoresItsRegistration(): void {
        openDemo();
        tap("play piece");
        tapAt(spot(find("place"), 0.6, 0.5));
        verify(Practice.piece.bar > 14 && Practice.piece.bar < 20);
        tryVerify(() => (rig.render(), rig.value("upper.drawbars").replace(/ /g, "") === "888888888"));
        const bar = Practice.piece.bar;
        tap("next bar");
        compare(find("bar").text, `Bar ${bar + 1} of 27`);
        tap("rewind");
        tryVerify(() => (rig.render(), rig.value("upper.drawbars").replace(/ /g, "") === "888000000"));
        verify(!hearKeys("upper") && !hearKeys("pedal"));
        App.panic();
    }

    function test_tempoLoopTranspositionAndKeyboardsFollowTheHand(): void {
        openDemo();
        tap("play piece");
        Practice.piece.goToBar(5);
        tapAt(spot(find("tempo slider"), 0.01, 0.5));
        tap("loop");
        tap("tab options");
        tap("transpose up");
        find("keyboard of part 0").activated(1);
        tryVerify(() => Practice.piece.parts[0].keyboard === 1);
        const settings = Practice.piece.settings;
        compare([settings.tempoPercent, settings.semitones, settings.loops, settings.firstBar, settings.lastBar], [25, 1, true, 5, 8]);
        App.panic();
    }

    function test_theMetronomeSoundsAndItsTempoIsSaved(): void {
        Pages.current = "practice";
        tap("tab recording");
        tap("beats a minute up");
        verify(rig.readFile("config/halfmoon/practice.toml").includes("beats_per_minute = 81"));
        rig.render(3);
        verify(rig.peak() < 0.001);
        tap("metronome");
        let highest = 0;
        tryVerify(() => (highest = Math.max(highest, rig.peak())) > 0.1);
        tap("metronome");
    }

    function test_aTakeIsSavedAndOpensAgainFromItsFolder(): void {
        Pages.current = "practice";
        tap("tab recording");
        tap("record");
        rig.play("lower", 50, true);
        rig.render(0.3);
        tap("record");
        tryVerify(() => Practice.lastTake !== "");
        App.dismiss("take");
        Practice.choose("folder", Practice.takesFolder);
        tap("open piece");
        tap("file " + Practice.lastTake.replace(/.*\//, ""));
        compare(Array.from(Practice.piece.parts).map(part => [part.keyboard, part.notes]), [[1, 1]]);
        App.panic();
    }

    function test_theHeaderPlaysTheOpenPieceOnWithItsSettings(): void {
        Pages.current = "practice";
        rig.play("upper", 60, true);
        rig.render(3);
        rig.play("upper", 60, false);
        rig.render(0.1);
        keyClick(Qt.Key_K, Qt.ControlModifier);
        Practice.piece.open(Practice.lastTake);
        const name = Practice.piece.name;
        Practice.piece.change({ tempoPercent: 50 });
        tap("demo");
        compare([App.playing, find("demo").text], [false, "Play"]);
        tap("demo");
        compare([App.playing, Practice.piece.name, Practice.piece.settings.tempoPercent], [true, name, 50]);
        tap("pieces");
        find("open demo").clicked();
        settle();
        compare([App.hasPiece, Practice.piece.name], [false, "Demo"]);
        App.panic();
    }

    function test_hearingTheLastTakeLeavesThePieceAndTheRegistration(): void {
        Pages.current = "practice";
        tap("tab recording");
        tap("record");
        rig.set("upper.drawbars", "123456780");
        rig.play("upper", 87, true);
        rig.render(30);
        tap("record");
        rig.play("upper", 87, false);
        Practice.open(rig.writeHymn("open.mid"));
        Practice.piece.playOrPause();
        Practice.piece.change({ tempoPercent: 50, muted: [0] });
        Practice.piece.goToBar(2);
        wait(100);
        rig.set("upper.drawbars", "800000008");
        const before = rig.value("upper.drawbars");
        App.dismiss("take");
        tap("hear take");
        tryVerify(() => rig.keysDown("upper").includes(87) && rig.value("upper.drawbars") === "12 3456 780");
        verify(App.playing && !Practice.piece.playing);
        tap("hear take");
        tryVerify(() => !hearKeys("upper") && rig.value("upper.drawbars") === before);
        const piece = Practice.piece;
        compare([App.playing, piece.name, piece.bar, piece.settings.tempoPercent, Array.from(piece.settings.muted)], [false, "open", 2, 50, [0]]);
    }

    function test_aPiecePlaysOnWhenTheDescriptionIsReadAgain(): void {
        openDemo();
        Practice.piece.loop(3, 4);
        Practice.piece.place(0, 1);
        rig.readConsoleAgain();
        compare([App.playing, Practice.piece.settings.firstBar, Practice.piece.parts[0].keyboard], [true, 3, 1]);
        tryVerify(() => hearKeys("pedal"));
        App.panic();
    }

    function test_keepThatNeedsNoRecording(): void {
        const before = Practice.lastTake;
        rig.play("upper", 60, true);
        rig.render(0.1);
        keyClick(Qt.Key_K, Qt.ControlModifier);
        verify(Practice.lastTake !== before && rig.readFile(Practice.lastTake.replace(/.*\/Music/, "Music")).startsWith("MThd"));
    }

    function test_aPieceThatCannotSoundSaysWhy(): void {
        openDemo();
        Practice.piece.goToBar(3);
        tryVerify(() => {
            rig.set("lower.preset", "cancel");
            return App.notices.some(notice => notice.text === "Lower is silent: its cancel key is down.");
        });
        rig.set("lower.preset", "b");
        tryVerify(() => (rig.render(), !App.notices.some(notice => notice.topic === "silence")));
        App.panic();
    }

    function test_theBassLineAndThePresetKeysAreShownAndCanBeOverruled(): void {
        Pages.current = "practice";
        Practice.open(rig.writeHymn("hymn.mid"));
        tap("play piece");
        compare(Array.from(Practice.piece.parts).map(part => part.keyboard), [0, 1, 2]);
        tap("tab options");
        compare(find("part 2").text, "2 · Bass line");
        verify(find("preset keys").active);
        tap("preset keys");
        verify(!Practice.piece.pressesPresets && !find("preset keys").active);
        find("keyboard of part 2").activated(3);
        tryVerify(() => Practice.piece.parts[2].keyboard === -1);
        App.panic();
    }

    function test_aScalaFileTunesThePipesUntilATemperamentIsChosen(): void {
        rig.load("church");
        Pages.current = "voicing";
        const path = rig.writeFile("quarter.scl", "Quarter-tones\n1\n50.0\n");
        tap("open scale");
        find("scales").folder = path.replace(/\/[^\/]*$/, "");
        tap("file quarter.scl");
        tryVerify(() => (rig.render(), find("temperament").currentText === "From a file or MIDI"));
        compare(rig.value("tuning.key.70"), "-50");
        find("temperament").activated(1);
        tryVerify(() => (rig.render(), rig.value("tuning.key.70") === "0" && rig.value("temperament") === "werckmeister"));
        window.openFile("file://" + rig.writeFile("bad.scl", "x\n2\n700\n"));
        verify(App.notices.some(notice => notice.text.includes("bad.scl:3: ")));
    }

    function test_aDroppedFileThatIsNoMidiFileIsNamed(): void {
        window.openFile("file://" + rig.writeFile("hymn.mid", "<b>no</b>"));
        verify(App.notices.some(notice => notice.text.includes("hymn.mid: this is not a MIDI file")));
    }
}
