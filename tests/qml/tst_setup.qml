import QtQuick
import Halfmoon

OrganCase {
    readonly property string first: "Manual MIDI 1 @ usb-0000:00:14.0-1"
    readonly property string second: "Manual MIDI 1 @ usb-0000:00:14.0-2"

    function saved(): string {
        return rig.readFile("config/halfmoon/midi.toml").replace(/\s+/g, " ").replace(/"/g, "");
    }

    function verifySaved(part: string): void {
        tryVerify(() => saved().includes(part), 5000, saved());
    }

    function openTab(index: int): void {
        Pages.current = "midi";
        tap("tab " + index);
    }

    // With HALFMOON_SHOTS set to a folder, leaves pictures there at both sizes.
    function shoot(name: string): void {
        for (const [width, height] of rig.environment("HALFMOON_SHOTS") ? [[800, 480], [1280, 800]] : []) {
            resize(width, height);
            rig.saveShot(window, `${rig.environment("HALFMOON_SHOTS")}/${name}-${width}.png`);
        }
    }

    function test_1_theGuideLearnsTwoKeyboardsOnOneChannelAndTheShoe(): void {
        openTab(0);
        tap("guide");
        compare(find("guide subject").text, "Upper");
        rig.hear(first, "90 24 40, 80 24 00, 90 60 40");
        rig.hear(second, "90 30 40, 90 6C 40");
        compare(find("guide subject").text, "Pedal");
        tap("guide next");
        rig.hear(second, "B0 04 10, B0 04 70, B0 04 08");
        shoot("guide");
        tap("guide next");
        tap("guide next");
        verifySaved("guided = true");
        verifySaved(first + " channel = 1 lowest = 36 highest = 96 keyboard = upper octaves = 0");
        verifySaved(second + " channel = 1 lowest = 48 highest = 108 keyboard = lower octaves = -1");
        verifySaved("from = cc 4 channel = 1 to = expression travel = [112, 8]");
    }

    function test_2_zonesAreSplitAndEdited(): void {
        openTab(0);
        tap("split");
        rig.hear(first, "90 3C 40");
        verifySaved("lowest = 60 highest = 96 keyboard = upper");
        verifySaved("lowest = 36 highest = 59 keyboard = lower");
        pick("coupler box", "Bass note");
        verifySaved("lower_to_pedal = bass");
        shoot("keyboards");

        tap("zone 2");
        tap("zone octave up");
        tap("play range");
        rig.hear(first, "91 37 40, 91 18 40");
        pick("zone keyboard box", "Pedal");
        verifySaved("channel = 2 lowest = 24 highest = 55 keyboard = pedal octaves = 1");
        shoot("zone");
        tap("remove zone");
        compare(Setup.midi.zones.length, 2);
    }

    function test_3_learningWarnsOfAPlayingKeyAndSavesOnlyWhenTold(): void {
        verify(App.requestLearn("upper.vibrato"));
        rig.hear(first, "90 3C 40, 80 3C 00");
        compare(find("warning").text, "This key would no longer play Upper C4.");
        shoot("learn");
        tap("learn again");
        rig.hear(first, "B0 14 7F, B0 14 00");
        verify(!has("warning"));
        verify(!saved().includes("cc 20"));
        tap("latching");
        tap("reversed");
        tap("save binding");
        verifySaved("from = cc 20 channel = 1 to = upper.vibrato travel = [127, 0]");

        verify(App.requestLearn("panic"));
        rig.hear(first, "B0 14 7F, B0 14 00");
        verify(find("warning").text.includes("Vibrato, upper"));
        tap("save binding");
        verifySaved("to = panic act = toggle");
        verify(!saved().includes("upper.vibrato"));
    }

    function test_4_devicesGetProfilesAndBindingsAreRemoved(): void {
        openTab(1);
        pick("profile 0 box", "Crumar and GMLAB");
        verifySaved(first + " enabled = true profile = crumar");
        tap("soft takeover");
        verifySaved("soft_takeover = true");
        shoot("controllers");
        tap("unbind 1");
        verify(!saved().includes("panic"));
        tap("forget 1");
        verify(!saved().includes(second));
    }

    function test_5_theMonitorShowsWhatCameAndWhatItDid(): void {
        openTab(2);
        rig.hear(first, "B0 50 01, F0 41 10 F7, B0 0C 40, B0 01 7F, 90 40 55");
        tryVerify(() => has("line 4"));
        compare(Array.from(Setup.monitor.lines).map(line => line.outcome).join("|"),
                "Upper E4 ↓|Rotary, Speed: Fast|Upper 16' waits for the knob||");
        compare(Setup.monitor.lines[4].message, "Channel 1  ·  CC 80 = 1");
        shoot("monitor");
    }

    function test_6_setbfreeFilesAreImportedOrRefused(): void {
        const path = rig.writeFile("old/mine.pgm", "1 {name=\"<b>Loud</b>\", drawbars=888888888, attackenv=click}");
        rig.writeFile("old/bad.pgm", "1 {drawbars=8}");
        openTab(3);
        allThat(item => item instanceof ImportTab, null)[0].folder = path.replace("/mine.pgm", "");
        shoot("import");
        tap("file bad.pgm");
        verify(find("import outcome").text.includes("bad.pgm:1: drawbars take nine digits"));
        keyClick(Qt.Key_Escape);
        tap("file mine.pgm");
        verify(find("import omissions").text.includes("attackenv"));
        compare(App.registrations.entries[0].name, "1 <b>Loud</b>");
        shoot("report");
        keyClick(Qt.Key_Escape);
    }

    function test_7_audioChoicesAreSaved(): void {
        Pages.current = "audio";
        pick("buffer box", "64 frames");
        pick("audio device", "No sound");
        tryVerify(() => rig.readFile("config/halfmoon/settings.toml").includes("device = \"none\"\nbuffer = 64"));
        shoot("audio");
    }

    function test_8_aSustainPedalIsChosenOrLearnt(): void {
        openTab(0);
        pick("sustain pedal box", "Holds Lower");
        verifySaved("from = cc 64 to = sustain.lower");
        shoot("pedals");
        // Any sooner, Qt takes the second tap on the box for half of a double tap.
        wait(500);
        pick("sustain pedal box", "Leslie, or else holds");
        tryVerify(() => !saved().includes("sustain"));

        tap("learn sustain.upper");
        // This pedal's contact opens when it is pressed.
        rig.hear(second, "B0 43 00, B0 43 7F");
        shoot("learn-pedal");
        tap("save binding");
        verifySaved("from = cc 67 channel = 1 to = sustain.upper travel = [127, 0]");
    }
}
