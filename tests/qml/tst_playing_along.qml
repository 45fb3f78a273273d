import QtQuick
import QtTest
import Halfmoon

// The music on the Practice page, and what comes of playing with it. A bar lasts two seconds.
OrganCase {
    id: along

    readonly property PieceModel piece: Practice.piece
    readonly property var tune: [60, 62, 64, 65, 67, 69, 71, 72, 74, 72, 71, 69]
    readonly property var syllables: ["Ho", "ly, ", "ho", "ly\r", "<b>Lord ", "of ", "all ", "things\r", "A", "men ", "a", "men"]
    readonly property var parts: [
        { name: "Right", notes: tune.map((note, beat) => [note, beat / 2, 0.5, syllables[beat]]) },
        { name: "Left", notes: [[52, 0, 2], [55, 0, 2], [53, 2, 2], [57, 2, 2], [55, 4, 2]] },
        { name: "Pedal", notes: [[36, 0, 2], [41, 2, 2], [43, 4, 2]] }
    ]

    function open(name: string, written: var): void {
        Pages.current = "practice";
        Practice.open(rig.writePiece(name + ".mid", written));
        piece.playOrPause();
        piece.change({ countsIn: true });
        piece.goToBar(1);
    }

    function asWritten(keyboard: string, part: int): var {
        return parts[part].notes.map(note => [keyboard, note[0], note[1], note[2] - 0.02]);
    }

    function run(strokes: var, passes: int): void {
        judged.clear();
        tap("play piece");
        rig.perform(strokes);
        tryCompare(judged, "count", passes, 60000);
    }

    // All that the roll draws from the first bar to the last.
    function marksOnTheRoll(): var {
        const found = new Set();
        for (let bar = 1; bar <= piece.barCount; ++bar) {
            piece.goToBar(bar);
            settle();
            rig.visibleItems(window.contentItem, "mark").forEach(mark => found.add(
                `${mark.entry.start.toFixed(2)} ${["wrong", "missed", "early", "late", "short", "long"][mark.mistake]} ${mark.entry.playedNote}`));
        }
        return Array.from(found).sort();
    }

    function litNotes(): var {
        settle();
        return allThat(item => item.objectName === "lamp", null).map(lamp => lamp.parent).map(key => key.note ?? key.model.note).sort();
    }

    function barSpot(bar: int): point {
        return spot(find("bar " + bar), 4, 0);
    }

    function cleanup(): void {
        liftAll();
        App.panic();
        compare(rig.takeWarnings().join("\n"), "");
    }

    usualSize: Qt.size(800, 480)

    function test_knownMistakesAreMarkedAndNothingElse(): void {
        open("mistakes", parts);
        tap("own upper");
        tap("own pedal");
        const hand = asWritten("upper", 0);
        hand[1][1] = 63;
        hand[3] = ["upper", 65, 1.3, 0.68];
        hand[5] = ["upper", 69, 2.72, 0.26];
        hand[6][3] = 0.15;
        hand[7][3] = 0.9;
        // A little out of time, but within bounds.
        hand[10][2] += 0.06;
        hand.splice(8, 1);
        const feet = asWritten("pedal", 2).concat([["pedal", 45, 3, 0.1]]);
        run(hand.concat(feet), 1);
        compare(marksOnTheRoll(), ["0.50 wrong 63", "1.50 early 65", "2.50 late 69", "3.00 short 71", "3.00 wrong 45", "3.50 long 72", "4.00 missed 74"]);
        compare(Array.from(Practice.result.mistakes).map(kind => kind.count), [2, 1, 1, 1, 1, 1]);
        // Nine of the fifteen written notes, and one note too many.
        compare(find("percent right").text, "56 %");
        verify(rig.spoken(find("announcer")).name.startsWith("56 % right. Wrong: 2. Missed: 1."));
        verify(rig.readFile("data/halfmoon/pieces.toml").includes("percent_right = 56"));

        piece.goToBar(1);
        tap("mistake " + ResultModel.Missed);
        compare(piece.bar, 3);
        find("roll").forceActiveFocus();
        compare(rig.spoken(find("roll")).name, "Bar 3. Missed: D5. Upper: D5, C5, B4, A4. Pedal: G2");
        keyClick(Qt.Key_PageUp);
        compare(piece.bar, 2);
        tap("worst bars");
        compare([piece.playing, piece.settings.loops, piece.settings.firstBar, piece.settings.lastBar], [true, true, 1, 3]);
    }

    function test_aCleanRunIsTheBestAndIsListed(): void {
        open("clean", parts.slice(1).concat([{ name: "Right", notes: [[72, 0, 6]] }]));
        tap("own lower");
        piece.change({ tempoPercent: 200 });
        run(asWritten("lower", 1), 1);
        compare([marksOnTheRoll(), find("best").text, has("worst bars")], [[], "Your best so far", false]);
        piece.goToBar(1);
        run(asWritten("lower", 1).slice(1), 1);
        compare([find("percent right").text, find("best").text], ["80 %", "Best: 100 % right at 200 % tempo"]);
        open("another", parts);
        tap("pieces");
        compare(find("recent clean").detail, "Best: 100 % right at 200 % tempo");
        tap("recent clean");
        tryCompare(piece, "name", "clean");
        tap("pieces");
        tap("forget another");
        tryVerify(() => !has("recent another"));
        keyClick(Qt.Key_Escape);
    }

    function test_aCleanPassOfALoopRaisesTheTempo(): void {
        open("faster", parts);
        tap("own upper");
        piece.loop(1, 1);
        piece.change({ tempoPercent: 90 });
        run(asWritten("upper", 0).slice(0, 4), 1);
        compare([piece.settings.tempoPercent, find("tempo slider").value], [95, 95]);
    }

    function test_itWaitsUntilTheWholeChordIsDown(): void {
        open("waiting", parts);
        piece.change({ countsIn: false });
        tap("own lower");
        tap("wait");
        tap("play piece");
        tryCompare(piece, "waiting", true);
        compare(litNotes(), [52, 55]);
        tryVerify(() => rig.spoken(find("announcer")).name === "Lower: E3, G3");
        touch({ 0: keySpot("lower", 52), 1: keySpot("lower", 53) });
        wait(200);
        compare([piece.waiting, piece.seconds, rig.keysDown("upper"), rig.keysDown("pedal")], [true, 0, [], []]);
        touch({ 1: null });
        // G3 on the computer's keys.
        keyPress(Qt.Key_B);
        tryVerify(() => rig.keysDown("pedal").includes(36) || piece.bar === 2);
        keyRelease(Qt.Key_B);
        liftAll();
        tryVerify(() => piece.waiting && piece.bar === 2, 20000);
        compare(litNotes(), [53, 57]);
        judged.clear();
        [53, 57].forEach(note => rig.play("lower", note, true));
        tryVerify(() => piece.waiting && piece.bar === 3, 20000);
        rig.play("lower", 55, true);
        tryCompare(judged, "count", 1, 20000);
        compare(marksOnTheRoll(), ["0.00 wrong 53"]);
    }

    function test_theNextKeysAreLitOnEveryView_data(): var {
        return ["b3", "church", "theatre"].reduce((all, organ) => all.concat(["console", "keys"].map(view => ({ tag: organ + " " + view, organ, view }))), []);
    }

    function test_theNextKeysAreLitOnEveryView(data: var): void {
        rig.load(data.organ);
        open("lit", parts);
        piece.change({ countsIn: false, waits: true, semitones: -5, muted: [0, 2] });
        Pages.showView(data.view);
        compare(litNotes(), []);
        piece.playOrPause();
        tryCompare(piece, "waiting", true);
        // The pedals' note folds back into their compass, and the Keys view brings both keys into sight.
        compare(litNotes(), [43, 55]);
        Practice.choose("light_keys", false);
        compare(litNotes(), []);
        Practice.choose("light_keys", true);
    }

    function test_withoutWaitingEachKeyboardShowsWhatComesNext(): void {
        open("ahead", parts);
        piece.change({ tempoPercent: 25, muted: [0, 2] });
        piece.goToBar(2);
        const seen = [];
        const keyboard = App.organ.manuals[0];
        const note = () => seen.push(Array.from(keyboard.nextNotes).join());
        keyboard.lit.connect(note);
        piece.playOrPause();
        tryVerify(() => seen.length > 0, 20000);
        keyboard.lit.disconnect(note);
        // Not the notes of the bar before, through which the count runs.
        compare(seen[0], "67");
    }

    function test_notesStandOverTheirKeysInTheirKeyboardsColour(): void {
        open("lanes", parts);
        piece.change({ semitones: 1 });
        settle();
        const first = rig.visibleItems(window.contentItem, "note").filter(note => note.entry.start === 0);
        compare(first.map(note => note.entry.note), [37, 53, 56, 61]);
        const hue = note => note.colour.hsvHue.toFixed(2);
        compare(new Set(first.map(hue)).size, 3);
        for (const [note, keyboard] of [[first[1], "lower"], [first[2], "lower"], [first[3], "upper"]]) {
            fuzzyCompare(spot(note, 0.5, 1).x, keySpot(keyboard, note.entry.note).x, 1.5);
            fuzzyCompare(spot(note, 0.5, 1).y, spot(find("roll"), 0, 1).y, 1);
        }
        touch({ 0: Qt.point(spot(first[0], 0.5, 1).x, spot(find("pedal"), 0, 0.2).y) });
        compare(rig.keysDown("pedal"), [37]);
        // The keyboard is taken from under the finger.
        piece.place(2, -1);
        compare(rig.keysDown("pedal"), []);
    }

    function test_aTapGoesToABarAndADragLoops(): void {
        resize(1280, 800);
        open("bars", [{ name: "Right", notes: [0, 2, 4, 6, 8, 10].map(start => [60 + start, start, 2]) }]);
        tapAt(barSpot(2));
        compare([piece.bar, piece.settings.loops], [2, false]);
        const to = barSpot(3);
        touch({ 0: barSpot(4) });
        touch({ 0: to });
        verify(has("loop band"));
        touch({ 0: null });
        const loop = () => [piece.settings.loops, piece.settings.firstBar, piece.settings.lastBar, piece.bar];
        compare(loop(), [true, 3, 4, 3]);
        touch({ 0: spot(find("place"), 0.05, 0.5) });
        touch({ 0: spot(find("place"), 0.25, 0.5) });
        touch({ 0: null });
        compare(loop(), [true, 1, 2, 1]);
        tapAt(spot(find("place"), 0.9, 0.5));
        compare([piece.settings.loops, piece.bar], [false, 6]);

        find("roll").forceActiveFocus();
        [Qt.Key_Home, Qt.Key_Right].forEach(key => keyClick(key));
        [Qt.Key_Right, Qt.Key_Right].forEach(key => keyClick(key, Qt.ShiftModifier));
        compare(loop(), [true, 2, 3, 2]);
        compare(rig.spoken(find("announcer")).name, "Loop from bar 2 to bar 3");
        keyClick(Qt.Key_Delete);
        rig.actAsReader(find("roll"), "Increase");
        compare([piece.settings.loops, piece.bar], [false, 3]);
        mouseWheel(find("roll"), 50, 50, 0, -120);
        compare(piece.bar, 2);
        keyClick(Qt.Key_Space);
        verify(piece.playing);
    }

    function test_whileALoopPlaysItsStartFollowsItsEnd(): void {
        open("round", parts);
        piece.change({ countsIn: false, waits: true, muted: [2] });
        piece.loop(2, 2);
        const pedalNotes = () => (settle(), rig.visibleItems(window.contentItem, "note").map(note => note.entry)
            .filter(note => note.note < 48 && note.start >= 2 && note.start < 6).map(note => [note.start, note.note]));
        compare(pedalNotes(), [[2, 41], [4, 43]]);
        piece.playOrPause();
        compare(pedalNotes(), [[2, 41], [4, 41]]);
        compare(Practice.roll.secondsShownAt(4.5), 2.5);
    }

    function test_theWordsFollowThePieceAsPlainText(): void {
        open("words", parts);
        piece.seek(0.7);
        compare([Practice.words.sung, Practice.words.unsung], ["Holy,", " holy"]);
        piece.goToBar(2);
        compare(rig.spoken(find("words")).name, "<b>Lord of all things");
        compare(Practice.words.nextLine, "Amen amen");
        open("no words", parts.slice(1));
        verify(!has("words"));
    }

    function test_onlyWhatIsInSightIsBuilt(): void {
        const line = (lowest, count) => Array.from({ length: count }, (_, place) => [lowest + place * 5 % 17, place / 8, 0.125]);
        const counts = [100, 10000].map(count => {
            open("long", [{ name: "Right", notes: line(67, count) }, { name: "Left", notes: line(48, count) }]);
            piece.goToBar(Math.ceil(piece.barCount / 2));
            settle();
            return rig.visibleItems(window.contentItem, "note").length;
        });
        verify(counts[0] > 40 && counts[0] < 80);
        compare(counts[1], counts[0]);
    }

    function test_theWindowDrawsOnlyWhileTheMusicMoves(): void {
        const comesToRest = () => Array.from({ length: 40 }).some(() => {
            frames.clear();
            wait(500);
            return frames.count === 0;
        });
        open("rest", parts);
        verify(comesToRest());
        piece.change({ waits: true, muted: [0] });
        piece.playOrPause();
        tryCompare(piece, "waiting", true, 20000);
        verify(frames.count > 2);
        verify(comesToRest());
    }

    function test_everyTabFitsAndIsReachedByTab_data(): var {
        return App.languages.map(language => ({ tag: language.code }));
    }

    function test_everyTabFitsAndIsReachedByTab(data: var): void {
        App.preferences.language = data.tag;
        open("tabs", parts);
        for (const tab of ["options", "recording", "music"]) {
            tap("tab " + tab);
            settle();
            const page = find("page");
            compare(allThat(item => item.truncated === true, page).map(label => label.text), []);
            const kinds = [BarGesture, KeyFingers, Button, Switch, Slider, ComboBox];
            const controls = allThat(item => item.enabled && kinds.some(kind => item instanceof kind), page);
            compare(controls.filter(item => !item.activeFocusOnTab || rig.spoken(item).name === "").map(String), []);
            compare(controls.filter(item => spot(item, 1, 0).x > window.width).map(String), []);
        }
    }

    function test_thePieceOutlastsAChangeOfConsoleAndLanguage(): void {
        open("consoles", parts);
        tap("own pedal");
        for (const [organ, lanes] of [["church", 3], ["chapel", 2], ["m3", 3]]) {
            piece.playOrPause();
            rig.load(organ);
            App.preferences.language = App.preferences.language === "de" ? "fr" : "de";
            compare([find("own pedal").selected, Practice.roll.lanes.length, has("note")], [true, lanes, true]);
        }
    }

    SignalSpy {
        id: judged

        target: Practice.result
        signalName: "judged"
    }
    SignalSpy {
        id: frames

        target: along.window
        signalName: "frameSwapped"
    }
}
