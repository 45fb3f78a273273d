import QtQuick
import QtTest
import Halfmoon

// The rig starts this one as a kiosk with tests/samples/kiosk-1.toml, whose PIN is 2468.
OrganCase {
    function enterPin(pin: string): void {
        Array.from(pin).forEach(digit => tap("pin " + digit));
        tap("pin check");
    }

    function unlock(): void {
        tap("menu");
        tap("lock");
        enterPin("2468");
        verify(!App.kiosk.locked);
    }

    function init(): void {
        App.kiosk.lock();
        rig.render();
        window.requestActivate();
        tryVerify(() => window.active);
    }

    function test_itFillsTheScreenWithNoCursorAndStaysOpen(): void {
        compare(window.visibility, Window.FullScreen);
        verify(rig.cursorIsHidden());
        keyClick(Qt.Key_F11);
        keyClick(Qt.Key_Q, Qt.ControlModifier);
        window.close();
        compare(window.visibility, Window.FullScreen);
    }

    function test_aVisitorFindsNoWayToSettingsOrFiles(): void {
        tap("menu");
        compare(["page settings", "page sound", "page presets", "quit"].filter(has), []);
        tap("page registrations");
        verify(has("search") && !has("store"));
        Pages.current = "help";
        settle();
        compare(["Slide", "Long press"].map(text => allThat(item => item.text === text, null).length), [1, 0]);
        Pages.current = "settings";
        verify(has("upper") && !has("set pin"));
        tap("consoles");
        verify(has("console m3") && !has("start own"));
        keyClick(Qt.Key_Escape);
        verify(!App.requestLearn("expression"));
        compare(learning.count, 0);
    }

    function test_nothingThatAVisitorDoesIsSaved(): void {
        const before = rig.allFiles();
        tap("view keys");
        App.preferences.language = "fr";
        App.consoles.choose("m3");
        App.kiosk.volumeCap = 1;
        verify(!App.kiosk.setPin("1111"));
        verify(App.registrations.storeAs("A", "B", true) !== "");
        // Unlocking writes whatever is waiting to be saved, and so does locking.
        unlock();
        App.kiosk.lock();
        compare(rig.allFiles(), before);
        compare([App.preferences.view, App.preferences.language], ["console", ""]);
    }

    function test_itReturnsToTheStartingSoundWhenIdle(): void {
        compare(rig.value("upper.drawbars"), "80 0008 888");
        App.consoles.choose("a100");
        tap("view panel");
        rig.set("upper.drawbars", "111111111");
        tap("consoles");
        rig.passSeconds(50);
        rig.play("upper", 60, true);
        rig.passSeconds(50);
        compare(App.organ.consoleId, "a100");
        rig.passSeconds(10);
        compare([App.organ.consoleId, App.preferences.view, rig.value("upper.drawbars")], ["b3", "console", "80 0008 888"]);
        verify(!has("console m3"));

        rig.set("room.mix", "0.9");
        rig.play("upper", 60, true);
        rig.passSeconds(60);
        compare(rig.value("room.mix"), "0.15");
        compare(rig.keysDown("upper"), []);
    }

    function test_aVisitorAtATabletPutsTheResetOff(): void {
        App.consoles.choose("a100");
        tap("view panel");
        rig.passSeconds(50);
        remoteRig.runAsRemote("release upper 60");
        rig.passSeconds(50);
        compare(App.organ.consoleId, "a100");
        rig.passSeconds(10);
        compare(App.organ.consoleId, "b3");
    }

    function test_theNextVisitorFindsTheOctavesWhereTheyWere(): void {
        unlock();
        tap("page play");
        tap("view keys");
        App.kiosk.lock();
        const firstKey = () => find("upper").parent.origin;
        const before = firstKey();
        tap("upper down");
        verify(firstKey() < before);
        keyClick(Qt.Key_F8);
        rig.passSeconds(60);
        compare(firstKey(), before);
        keyPress(Qt.Key_Q);
        compare(rig.keysDown("upper"), [60]);
        keyRelease(Qt.Key_Q);
        unlock();
        tap("page play");
        tap("view console");
    }

    function test_whatAResetCannotUndoIsForStaff_data(): var {
        return [{ tag: "generator.run", organ: "b3", start: "on" }, { tag: "set", organ: "church", start: "off" }];
    }

    function test_whatAResetCannotUndoIsForStaff(data: var): void {
        App.consoles.choose(data.organ);
        tap(data.tag);
        compare(rig.value(data.tag), data.start);
        verify(App.kiosk.unlock("2468"));
        touch({ 0: spot(find(data.tag), 0.5, 0.5) });
        verify(rig.value(data.tag) !== data.start);
        App.kiosk.lock();
    }

    function test_aVisitorFollowsTheLightsThroughATune_data(): var {
        return [{ tag: "b3", manual: "upper" }, { tag: "church", manual: "swell" }, { tag: "chapel", manual: "manual" }];
    }

    function test_aVisitorFollowsTheLightsThroughATune(data: var): void {
        const before = rig.allFiles();
        App.consoles.choose(data.tag);
        tap("view panel");
        tap("follow the lights");
        tap("tune 5");
        tryCompare(Practice.piece, "waiting", true);
        compare([App.preferences.view, find("invitation").text], ["keys", "Press the key that is lit. The organ waits for you."]);
        Practice.piece.change({ tempoPercent: 200 });
        const played = [];
        while (played.length < 16) {
            tryVerify(() => Practice.piece.waiting && has("lamp"), 20000);
            const key = allThat(item => item instanceof Key && item.isNext, null)[0];
            played.push(key.note);
            tapAt(keySpot(data.manual, key.note));
            tryVerify(() => !key.isNext);
        }
        compare(played, [81, 79, 81, 79, 77, 76, 74, 73, 74, 69, 67, 69, 64, 65, 61, 62]);
        tryCompare(find("invitation"), "text", "Well played! 100 % of your notes were right.", 20000);
        tap("leave tune");
        compare([Practice.piece.name, App.hasPiece], ["", false]);
        compare(rig.allFiles(), before);
    }

    function test_aTuneThatIsLeftEndsWithTheReset(): void {
        tap("follow the lights");
        tap("tune 0");
        tryVerify(() => Practice.piece.waiting && has("lamp"));
        tapAt(keySpot("upper", 60));
        tryCompare(Practice.words, "sung", "Twin");
        verify(has("words"));
        tryVerify(() => rig.keysDown("lower").length === 3 && rig.keysDown("pedal").length === 1);
        rig.passSeconds(60);
        settle();
        verify(!App.playing && !has("lamp") && !has("leave tune") && !App.hasPiece);
    }

    function test_theGuideNeverOpensByItself(): void {
        rig.plugIn(Setup.guide, true);
        unlock();
        verify(!has("guide subject"));
        keyClick(Qt.Key_Escape);
    }

    function test_theVolumeIsCapped(): void {
        const level = () => {
            ["rotary.enabled", "upper.vibrato", "percussion.enabled", "room.enabled"].forEach(id => rig.set(id, "off"));
            rig.set("upper.drawbars", "008000000");
            rig.play("upper", 69, true);
            const db = rig.listen().db;
            rig.play("upper", 69, false);
            return db;
        };
        compare(App.preferences.volume, 1);
        const capped = level();
        unlock();
        App.kiosk.volumeCap = 1;
        fuzzyCompare(level() - capped, 12, 0.5);
        App.kiosk.volumeCap = 0.5;
    }

    function test_wrongPinsMakeOneWait(): void {
        tap("menu");
        tap("lock");
        [1, 2, 3, 4, 5].forEach(() => enterPin("1357"));
        verify(App.kiosk.locked && !find("pin 2").enabled);
        verify(!App.kiosk.unlock("2468"));
        rig.passSeconds(30);
        enterPin("2468");
        verify(!App.kiosk.locked && !rig.cursorIsHidden() && has("page settings"));
        rig.passSeconds(60);
        verify(App.kiosk.locked && rig.cursorIsHidden());
    }

    function test_aNewPinIsAskedTwiceAndStoredSaltedAndHashed(): void {
        unlock();
        tap("page settings");
        tap("set pin");
        ["90210555", "90210556"].forEach(enterPin);
        verify(!App.kiosk.unlock("90210555") && !App.kiosk.unlock("90210556"));
        ["90210555", "90210555"].forEach(enterPin);
        const saved = rig.readFile("config/halfmoon/kiosk.toml");
        verify(!saved.includes("90210555"));
        verify(App.kiosk.unlock("90210555"));
        App.kiosk.setPin("90210555");
        const hashIn = text => /pbkdf2_sha256 = "([0-9a-f]{64})"/.exec(text)[1];
        verify(hashIn(saved) !== hashIn(rig.readFile("config/halfmoon/kiosk.toml")));
        App.kiosk.setPin("2468");
    }

    SignalSpy {
        id: learning

        target: App
        signalName: "learnRequested"
    }
}
