import QtQuick
import Halfmoon

OrganCase {
    usualSize: Qt.size(800, 480)

    function names(): var {
        settle();
        return allThat(item => item instanceof Tile, null).map(tile => tile.text);
    }

    function store(name: string): void {
        tap("store");
        tryCompare(find("name"), "activeFocus", true);
        type(name);
        tap("submit");
    }

    function test_aTapRecallsAndTheHeaderSaysSo(): void {
        tap("registrations");
        tap("registration Squabble");
        compare([rig.value("upper.drawbars"), rig.value("rotary.speed")], ["80 0008 888", "fast"]);
        tryCompare(find("registrations"), "text", "Squabble");
        rig.set("rotary.speed", "slow");
        tryCompare(find("registrations"), "text", "Squabble *");
        rig.stepRegistration(1);
        compare(rig.value("upper.drawbars"), "80 0000 008");
        tryCompare(find("registrations"), "text", "Hollow ballad");
        tap("registration.previous");
        compare(rig.value("rotary.speed"), "fast");
    }

    function test_searchAndBanks(): void {
        Pages.current = "registrations";
        compare(names().length, 24);
        tap("bank Gospel");
        compare(names(), ["Meditation", "Silk", "Preaching chords", "Full praise"]);
        for (const [search, found] of [["THÉATRE full", ["Full tibias", "Full theatre"]], ["88-8888-888", ["Big band shout"]]]) {
            find("search").text = search;
            compare(names(), found);
        }
    }

    function test_storeRenameReorderDeleteAndUndo(): void {
        Pages.current = "registrations";
        rig.set("upper.drawbars", "123456780");
        store("one");
        rig.set("upper.drawbars", "800000000");
        store("two");
        tap("bank My registrations");
        compare(names(), ["one", "two"]);
        tap("move up");
        compare(names(), ["two", "one"]);

        tap("rename");
        type("one");
        tap("submit");
        verify(find("problem").text.includes("already"));
        type("s");
        keyClick(Qt.Key_Return);
        compare(names(), ["ones", "one"]);

        tap("registration one");
        compare(rig.value("upper.drawbars"), "12 3456 780");
        tap("delete");
        compare(names(), ["ones"]);
        tap("undo");
        compare(names(), ["ones", "one"]);
        tap("undo");
        compare(rig.value("upper.drawbars"), "80 0000 000");
        [1, 2].forEach(() => tap("undo"));
        compare(names(), ["one", "two"]);
        [1, 2].forEach(() => tap("undo"));
        compare(names().length, 24);
    }

    function tapLetters(letters: string): void {
        letters.split(" ").forEach(letter => tap("letter " + letter));
    }

    function test_aNameIsTypedAndFoundByTouchAlone(): void {
        Pages.current = "registrations";
        tap("store");
        tryCompare(find("name"), "activeFocus", true);
        tapLetters("p s x erase space shift b 2");
        compare(find("name").text, "Ps B2");
        tap("bank");
        find("bank").selectAll();
        tapLetters("erase erase shift o k");
        compare([find("name").text, find("bank").text], ["Ps B2", "ok"]);
        tap("submit");
        verify(!has("letter keys"));

        tap("search");
        tapLetters("b 2");
        compare(names(), ["Ps B2"]);
        App.registrations.undo();
    }

    function test_aMouseOrAKeyboardBringsNoLetterKeys(): void {
        Pages.current = "registrations";
        tap("search");
        verify(has("letter keys"));
        type("a");
        verify(!has("letter keys"));
        mouseClick(find("store"));
        verify(has("name") && !has("letter keys"));
        keyClick(Qt.Key_Escape);
    }

    function test_aConsoleWithoutRegistrationsSaysSo(): void {
        App.consoles.choose(rig.writeFile("config/halfmoon/consoles/chest.toml", 'keyboards.great = {}\nsources.chest.type = "pipes"\n'
            + 'divisions.great.stops.principal.voice = "montre8"\noutputs.main.inputs = ["chest"]'));
        Pages.current = "registrations";
        compare(find("none shown").text, "None has been stored for this console yet.");
    }

    function test_aPresetKeyIsRewiredFromTheDrawbars(): void {
        rig.set("lower.a#.drawbars", "123456780");
        rig.set("lower.preset", "a#");
        Pages.current = "presets";
        tapAt(spot(find("lower.d.drawbars"), 0.2, 0.5));
        compare(rig.value("lower.preset"), "d");
        tap("rewire lower.d.drawbars");
        compare(rig.value("lower.d.drawbars"), "12 3456 780");
        compare(find("lower.d.drawbars").detail, "12 3456 780");
        tap("view panel");
        compare(find("lower.preset").valueText, "D · 12 3456 780");
        Pages.current = "presets";
        tap("restore lower.d.drawbars");
        compare(rig.value("lower.d.drawbars"), "00 4423 220");
    }

    function test_aSplitIsMadeOnTheScreenAndComesBackWithItsRegistration(): void {
        const split = () => Array.from(App.split.parts).map(part => [part.below, part.semitones]);
        Pages.current = "registrations";
        tap("split");
        tapAt(spot(find("split key 60"), 0.5, 0.9));
        tap("octave 1 up");
        tap("play below 2");
        rig.hear("Manual", "90 30 40, 90 24 40");
        compare(split(), [[0, 0], [60, 12], [48, 0]]);
        tap("store split");
        verify(find("with split").active);
        tap("submit");
        const key = App.registrations.currentKey;
        verify(/"midi.lower_below" = "60"/.test(rig.readFile("data/halfmoon/registrations.toml")));

        tap("split");
        tap("play below 2");
        tapAt(spot(find("split key 72"), 0.5, 0.9));
        compare(split(), [[0, 0], [73, 12], [72, 0]]);
        verify(App.registrations.modified);
        tap("clear split");
        tap("store split");
        tap("submit");
        const plain = App.registrations.currentKey;
        App.registrations.recall(key);
        compare(split(), [[0, 0], [60, 12], [48, 0]]);
        verify(find("mark registrations"));
        App.registrations.recall(plain);
        verify(!App.split.active);
        [key, plain].forEach(own => compare(App.registrations.remove(own), ""));
    }
}
