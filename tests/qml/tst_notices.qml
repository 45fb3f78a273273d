import QtQuick
import Halfmoon

// What the window tells of the program, its devices and its troubles.
OrganCase {
    usualSize: Qt.size(800, 480)

    function test_aLastingStateIsAMarkThatOpensItsPage_data(): var {
        return [["audio", "audio"], ["channels", "audio"], ["midi", "midi"], ["profile", "midi"], ["responses", "sound"],
                ["split", "registrations"]].map(([tag, page]) => ({ tag, page }));
    }

    function test_aLastingStateIsAMarkThatOpensItsPage(data: var): void {
        rig.post(data.tag, "So it stands.");
        compare(rig.spoken(find("mark " + data.page)).name, "So it stands.");
        Pages.current = "settings";
        settle();
        verify(!has("message"));
        tap("mark " + data.page);
        compare([Pages.current, find("message").text, has("dismiss")], [data.page, "So it stands.", false]);
        App.dismiss(data.tag);
        settle();
        verify(!has("mark " + data.page) && !has("message"));
    }

    function test_aFileThatCannotBeSavedKeepsItsMarkOnEveryPage(): void {
        rig.post("file:/some/panel.toml", "/some/panel.toml was not saved. The disk is full.");
        Pages.current = "settings";
        compare(find("mark text").text, "panel.toml was not saved");
        tap("mark notices");
        verify(find("message").text.endsWith("full.") && !has("dismiss"));
        keyClick(Qt.Key_Escape);
    }

    function test_nothingCoversOrMovesTheOrgan_data(): var {
        return [[800, 480], [1920, 1080], [480, 800]].map(size => ({ tag: size.join("x"), size }));
    }

    function test_nothingCoversOrMovesTheOrgan(data: var): void {
        resize(...data.size);
        const places = () => [find("page").height, spot(find("panic"), 0, 0).x, Theme.portrait || spot(find("registration.next"), 0, 0).x];
        const before = places();
        ["audio", "midi", "split", "responses", "description"].forEach(topic => rig.post(topic, "Something is the matter. ".repeat(9)));
        soundRig.inform("take", "Saved");
        for (const view of ["console", "panel", "keys"]) {
            Pages.showView(view);
            compare(places(), before);
            verify(!has("message"));
            const marks = allThat(item => item instanceof Button && item.objectName.startsWith("mark "), null);
            verify(marks.length > 0);
            for (const mark of marks) {
                verify(spot(mark, 0, 0).x >= spot(find("registration.next"), 1, 0).x - 1);
                verify(spot(mark, 1, 1).x <= spot(find("demo"), 0, 0).x + 1 && spot(mark, 1, 1).y <= find("page").y);
            }
        }
        tap("mark notices");
        settle();
        compare(rig.visibleItems(window.contentItem, "message").length, 6);
        tap("open midi");
        compare([Pages.current, has("open audio")], ["midi", false]);
    }

    function test_panicDoesNotLookLikeALoudspeaker(): void {
        const inked = glyph => {
            const sheet = createTemporaryQmlObject(`import QtQuick; import Halfmoon
                Rectangle { width: 48; height: 48; Art { anchors.fill: parent; name: "icons/${glyph}" } }`, window.contentItem);
            settle();
            const picture = grabImage(sheet);
            return Array.from({ length: 48 * 48 }, (_, at) => at).filter(at => picture.red(at % 48, Math.floor(at / 48)) < 128);
        };
        const speaker = inked("speaker");
        const panic = inked(find("panic").glyph);
        verify(panic.length > 100 && speaker.length > 100);
        verify(speaker.filter(at => panic.includes(at)).length < speaker.length / 2);
    }

    function test_theAudioPageSaysThatATestToneNeedsADevice(): void {
        Pages.current = "audio";
        compare([find("test tone text").text, has("test 1")], ["It needs an audio device.", false]);
    }

    function test_theAboutPageGivesVersionLicenceAndCredits(): void {
        tap("menu");
        find("page about").clicked();
        verify(/^Version \d+\.\d+/.test(find("version").text));
        const credits = () => rig.visibleItems(window.contentItem, "credit").map(label => label.text).join("\n");
        ["Lars Palo", "CC BY-SA 2.5 SE", "GPL-2.0-or-later", "hammondman", "Ken Restivo"].forEach(name => verify(credits().includes(name), name));

        rig.writeFile("flute.toml", 'name = "Flute"\ncredit = "Recorded in my church."\n[harmonics_db]\n60 = [0, -20]');
        App.consoles.choose(rig.writeFile("own.toml", 'extends = "church"\n[sources.great.ranks.own]\nvoice = "flute.toml"\nnotes = [36, 96]'));
        compare(App.notices.map(notice => notice.text), []);
        verify(credits().includes("Recorded in my church."));

        tap("read licence");
        verify(find("licence text").text.includes("GNU GENERAL PUBLIC LICENSE Version 3"));
        const top = spot(find("licence text"), 0, 0).y;
        [Qt.Key_Tab, Qt.Key_Tab, Qt.Key_PageDown].forEach(key => keyClick(key));
        verify(spot(find("licence text"), 0, 0).y < top - 100);
        keyClick(Qt.Key_Escape);
    }

    function test_theMidiPageSaysWhenThereIsNoKeyboard(): void {
        Pages.current = "midi";
        verify(spot(find("no keyboard"), 0, 1).y < window.height);
        soundRig.connectMidi("A sequencer");
        verify(has("no keyboard"));
        rig.hear("A sequencer", "90 3C 40");
        verify(!has("no keyboard"));
    }
}
