import QtQuick
import QtTest
import Halfmoon

OrganCase {
    usualSize: Qt.size(800, 480)

    readonly property var views: ["console", "panel", "keys"]
    readonly property var sizes: [[800, 480], [1280, 800], [1920, 1080], [3840, 2160], [480, 800], [1080, 1920]]

    function builtIn(): var {
        return App.consoles.list().filter(entry => !entry.id.includes("/")).map(entry => ({ tag: entry.id }));
    }

    function isTarget(item: Item): bool {
        return item instanceof ControlInput || item instanceof Button;
    }

    // Calls `look` on each page of the panel view, or once for any other.
    function onEachPanelPage(look: var): void {
        look();
        for (let page = 1; has("panel page " + page); ++page) {
            tap("panel page " + page);
            look();
        }
    }

    function verifyInsideWindow(item: Item): void {
        const from = spot(item, 0, 0);
        const to = spot(item, 1, 1);
        verify(from.x >= -1 && from.y >= -1 && to.x <= window.width + 1 && to.y <= window.height + 1,
               item.objectName + " lies inside " + window.width + "×" + window.height);
    }

    function test_everyPageOfEveryConsoleOpensWithoutAWarning_data(): var {
        return builtIn();
    }

    function test_everyPageOfEveryConsoleOpensWithoutAWarning(data: var): void {
        tap("consoles");
        tap("console " + data.tag);
        compare(App.organ.consoleId, data.tag);
        Array.from(App.notices).forEach(notice => App.dismiss(notice.topic));
        for (const page of Pages.allowed) {
            tap("menu");
            tap("page " + page.name);
            verify(find("page").item, page.name + " has loaded");
        }
        views.forEach(view => {
            tap("view " + view);
            verify(find("page").item.item, view + " has loaded");
        });
    }

    function test_eachPageSurvivesAChangeOfConsoleAndLanguage(): void {
        for (const page of Pages.all) {
            Pages.current = page.name;
            rig.load(App.organ.consoleId === "m3" ? "b3" : "m3");
            App.preferences.language = App.preferences.language === "de" ? "fr" : "de";
            verify(find("page").item);
        }
    }

    function test_everyControlOfAConsoleCanBeReached_data(): var {
        return builtIn();
    }

    function test_everyControlOfAConsoleCanBeReached(data: var): void {
        rig.load(data.tag);
        const reached = new Set();
        const collect = () => {
            settle();
            allThat(() => true, null).forEach(item => reached.add(item.objectName));
        };
        collect();
        Pages.current = "sound";
        for (let chain = 0; has("chain " + chain); ++chain) {
            find("chain " + chain).clicked();
            collect();
        }
        if (App.organ.pipes) {
            Pages.current = "voicing";
            for (let rank = 0; rank < App.organ.pipes.ranks.length; ++rank) {
                App.organ.control("voicing.rank").set(rank);
                collect();
            }
        }
        // The stepper's position has no handle: it is the general that is lit. The keys' tunings come from a file or MIDI.
        compare(rig.unwiredControls().filter(id => !reached.has(id) && id !== "stepper.position" && !id.startsWith("tuning.key.")), []);
    }

    function test_noTargetIsUnder9mmOnTenInches_data(): var {
        const others = builtIn().filter(row => row.tag !== "b3");
        return [{ tag: "b3", sizes }].concat(others.map(row => ({ tag: row.tag, sizes: [sizes[0], sizes[4]] })));
    }

    function test_noTargetIsUnder9mmOnTenInches(data: var): void {
        Pages.showView("keys");
        rig.load(data.tag);
        Array.from(App.notices).forEach(notice => App.dismiss(notice.topic));
        for (const [width, height] of data.sizes) {
            resize(width, height);
            // Less one pixel, which rounding may take.
            const least = 9 / 254 * Math.hypot(width, height) - 1;
            const check = (item, across, down) => verify(item.width / across >= least && item.height / down >= least,
                `${item.objectName} is ${item.width}×${item.height} in ${width}×${height}`);
            for (const view of ["panel", "keys"]) {
                Pages.showView(view);
                settle();
                onEachPanelPage(() => allThat(isTarget, null).forEach(item => {
                    const inRow = item instanceof HalfMoon || item instanceof ChoiceButtons;
                    item instanceof PresetButtons ? check(item, 6, 2) : check(item, inRow ? item.legends.length : 1, 1);
                    verifyInsideWindow(item);
                }));
            }
            for (const manual of allThat(item => item instanceof Manual, null)) {
                verify(manual.naturalWidth * manual.sharpWidth >= least && manual.height * 0.4 >= least);
                verifyInsideWindow(manual);
            }
        }
    }

    function test_nothingOnTheConsoleOverlapsOrLeavesTheWindow_data(): var {
        return builtIn();
    }

    function test_nothingOnTheConsoleOverlapsOrLeavesTheWindow(data: var): void {
        rig.load(data.tag);
        for (const size of [sizes[0], sizes[4]]) {
            resize(...size);
            const parts = allThat(item => item instanceof ControlInput || item instanceof KeyFingers, null);
            // Tabs that stand askew on a horseshoe have no such box; tst_pipes touches each of them.
            const boxes = parts.filter(part => part.rotation === 0).map(part => ({ name: part.objectName, from: spot(part, 0, 0), to: spot(part, 1, 1) }));
            parts.forEach(verifyInsideWindow);
            boxes.forEach((one, place) => boxes.slice(place + 1).forEach(other => {
                const shared = axis => Math.min(one.to[axis], other.to[axis]) - Math.max(one.from[axis], other.from[axis]);
                if (shared("x") > 2 && shared("y") > 2) {
                    fail(`${one.name} and ${other.name} overlap at ${size}`);
                }
            }));
        }
    }

    function test_noButtonsTextIsCutShort_data(): var {
        return App.languages.map(language => ({ tag: language.code }));
    }

    function test_noButtonsTextIsCutShort(data: var): void {
        App.preferences.language = data.tag;
        for (const page of Pages.all) {
            rig.load(page.forPipes ? "church" : "b3");
            Pages.current = page.name;
            settle();
            // Tiles carry names of any length.
            const buttons = allThat(item => item instanceof Button && !(item instanceof Tile), null);
            const cut = buttons.map(button => allThat(item => item.truncated === true, button)[0]).filter(Boolean);
            compare(cut.map(label => label.text), []);
        }
    }

    function test_theLanguageChangesWhileRunningAndTheSoundStays(): void {
        rig.set("upper.drawbars", "123456780");
        App.preferences.language = "de";
        compare(find("view console").text, "Spieltisch");
        compare(find("percussion.decay").valueText, "Schnell");
        compare(find("upper.drawbar.3").value, 3);
        compare(App.organ.control("room.decay").text, "1,40 s");
        App.preferences.language = "en";
        compare(find("view console").text, "Console");
    }

    function test_anIdleWindowDrawsNothing_data(): var {
        return [
            { tag: "panel", view: "panel", speed: "fast", draws: false },
            { tag: "keys", view: "keys", speed: "fast", draws: false },
            { tag: "rotors at rest", view: "console", speed: "stop", draws: false },
            { tag: "rotors turning", view: "console", speed: "slow", draws: true }
        ];
    }

    function test_anIdleWindowDrawsNothing(data: var): void {
        Pages.showView(data.view);
        rig.set("rotary.speed", data.speed);
        rig.render(data.speed === "stop" ? 20 : 0);
        LastTouched.control = null;
        const framesWhilePlaying = () => {
            frames.clear();
            for (let turn = 0; turn < 5; ++turn) {
                rig.render();
                wait(30);
            }
            return frames.count;
        };
        tryVerify(() => (framesWhilePlaying() > 0) === data.draws);
        compare(framesWhilePlaying() > 0, data.draws);
    }

    function test_aRestingScreenWakesForWhateverCanMoveIt_data(): var {
        return [
            { tag: "MIDI", stir: () => rig.hear("Manual", "B0 0B 40") },
            { tag: "a key of the computer", stir: () => keyClick(Qt.Key_Q) },
            { tag: "a touch", stir: () => tap("lower.vibrato") },
            { tag: "a piece", stir: () => App.togglePlayer() },
            { tag: "a change in the engine", stir: () => rig.set("room.mix", "0.5") }
        ];
    }

    function test_aRestingScreenWakesForWhateverCanMoveIt(data: var): void {
        Pages.showView("panel");
        settle();
        tryVerify(() => rig.isResting(), 20000);
        data.stir();
        verify(!rig.isResting());
    }

    function test_aTurningRotorWakesTheScreenOnlyWhileInSight(): void {
        tryVerify(() => rig.isResting(), 20000);
        tryVerify(() => (rig.render(), !rig.isResting()));
        Pages.showView("panel");
        settle();
        tryVerify(() => (rig.render(), rig.isResting()), 20000);
    }

    function test_aPageThatTheNextConsoleLacksGivesWayToTheOrgan(): void {
        rig.load("church");
        Pages.current = "voicing";
        rig.load("b3");
        compare(Pages.current, "play");
        verify(find("view console").selected);
    }

    function test_theKiosksSettingsAreMadeByTouch(): void {
        Pages.current = "settings";
        tapAt(spot(find("volume cap slider"), 0.5, 0.5));
        pick("idle box", "After 5 min");
        pick("starting sound box", "First three");
        compare([App.kiosk.volumeCap, App.kiosk.idleSeconds, App.kiosk.startKey], [0.5, 300, "supplied/Jazz/First three"]);
        pick("language", "Deutsch");
        compare([find("language").displayText, find("idle box").currentIndex], ["Deutsch", 4]);
    }

    function test_thePanelGoesToASecondWindow(): void {
        Pages.current = "settings";
        tap("second screen");
        const second = find("second window").item;
        verify(second.visible);
        tap("view console");
        rig.polish(second);
        touch({ 0: keySpot("upper", 60) });
        mouseClick(allThat(item => item.objectName === "lower.vibrato", second.contentItem)[0]);
        compare(rig.value("lower.vibrato"), "on");
        compare(rig.keysDown("upper"), [60]);
        second.close();
        compare(App.preferences.panelWindow, false);
    }

    function test_theViewIsRemembered(): void {
        tap("view keys");
        tryVerify(() => rig.readFile("config/halfmoon/window.toml").includes('view = "keys"'));
    }

    function test_aNoticeShowsUntilItIsDismissed(): void {
        for (const page of ["play", "settings"]) {
            Pages.current = page;
            rig.post("scale", "That is no scale.");
            if (page === "play") {
                compare(find("mark text").text, "That is no scale.");
                tap("mark notices");
            }
            compare(find("message").text, "That is no scale.");
            tap("dismiss");
            settle();
            verify(!has("notice scale") && !has("mark notices"));
        }
    }

    function test_metersKeepTheirHeightAndNoticesCoverNoneOfAPage(): void {
        rig.load("b3-studio");
        Pages.current = "sound";
        rig.post("sound", "Nothing was changed.");
        const notice = spot(find("notice sound"), 0, 0);
        const meters = allThat(item => item instanceof Meter, null);
        compare(meters.length, 4);
        meters.forEach(meter => verify(meter.height > Theme.smallSize + Theme.gap && spot(meter, 0, 1).y <= notice.y));
    }

    function test_theMenuHasOnlyPagesThatTheConsoleCanUse(): void {
        const own = () => Pages.allowed.map(page => page.name).filter(name => ["presets", "voicing"].includes(name));
        compare(own(), ["presets"]);
        rig.load("m3");
        compare(own(), []);
        rig.load("church");
        compare(own(), ["voicing"]);
        App.preferences.language = "de";
        tryVerify(() => App.organ.name === "Kirchenorgel");
        App.preferences.language = "en";
    }

    function test_theDemoPlaysAndStops(): void {
        tap("demo");
        verify(App.playing);
        tryVerify(() => rig.keysDown("upper").length + rig.keysDown("lower").length > 0, 20000);
        tap("demo");
        verify(!App.playing);
        tryVerify(() => ["upper", "lower", "pedal"].every(keyboard => rig.keysDown(keyboard).length === 0));
    }

    SignalSpy {
        id: frames

        target: window
        signalName: "frameSwapped"
    }
}
