import QtQuick
import Halfmoon

OrganCase {
    usualSize: Qt.size(800, 480)

    readonly property string own: 'format = 1\nextends = "b3"\n'

    function write(name: string, text: string): string {
        return rig.writeFile("config/halfmoon/consoles/" + name, text);
    }

    function test_aSavedDescriptionReloadsAndABrokenOnePlaysOn(): void {
        const path = write("mine.toml", own + 'name = "First"');
        tap("consoles");
        tap("console " + path);
        compare(App.organ.name, "First");
        rig.set("upper.drawbars", "123456780");

        write("mine.toml", own + 'name = "Second"');
        tryVerify(() => App.organ.name === "Second");
        compare(rig.value("upper.drawbars"), "12 3456 780");

        write("mine.toml", own + 'nmae = "Third"');
        tryVerify(() => has("mark notices"));
        tap("mark notices");
        verify(/mine\.toml:3: .*nmae.*name/.test(find("message").text), find("message").text);
        keyClick(Qt.Key_Escape);
        compare(App.organ.name, "Second");
        touch({ 0: keySpot("upper", 60) });
        verify(rig.listen().db > -45);
        liftAll();

        write("mine.toml", own + 'name = "Fourth"');
        tryVerify(() => App.organ.name === "Fourth");
        verify(!has("mark notices"));
    }

    function test_aChangeInAnExtendedFileReloadsToo(): void {
        write("base.toml", own);
        App.consoles.choose(write("top.toml", 'extends = "base.toml"'));
        write("base.toml", own + '[keyboards.upper]\nlabel = "Solo"');
        tryVerify(() => App.organ.manuals[0].label === "Solo");
    }

    function test_anOwnConsoleIsStartedFromThePlayingOne(): void {
        rig.load("m3");
        tap("consoles");
        find("start own").clicked();
        compare(App.organ.name, "My organ");
        compare(App.organ.manuals[0].lowestNote, 53);
    }

    function test_aThirdManualAndAKnobOnTheLidGetTheirPlaces(): void {
        App.consoles.choose(write("three.toml", own + '[keyboards.solo]\n[sources.generator.divisions.solo]\n'
            + 'wiring = "manual"\n[panel.solo]\nitems = ["solo.drawbars"]\n[panel.room]\nplace = "lid"\nitems = ["room.mix"]'));
        touch({ 0: keySpot("solo", 60) });
        compare(rig.keysDown("solo"), [60]);
        liftAll();
        verify(has("solo.drawbars") && has("room.mix"));
        tap("view keys");
        verify(!has("pedal"));
        tap("next keyboard");
        touch({ 0: keySpot("pedal", 36) });
        compare(rig.keysDown("pedal"), [36]);
    }

    function test_aConsoleWithNoPanelAndNoManualOpens(): void {
        App.consoles.choose(write("bare.toml", 'extends = "lite"\nremove = ["panel", "keyboards.upper", "keyboards.lower", '
            + '"sources.generator.divisions.upper", "sources.generator.divisions.lower"]'));
        compare(App.notices.map(notice => notice.text), []);
        ["console", "panel", "keys"].forEach(view => tap("view " + view));
        touch({ 0: keySpot("pedal", 36) });
        compare(rig.keysDown("pedal"), [36]);
        liftAll();
        Pages.all.forEach(page => {
            Pages.current = page.name;
            settle();
        });
    }

    function test_usersNamesAreNeverMarkup(): void {
        const name = "<b>A&B</b> %1 <img src=x>";
        App.consoles.choose(write("markup.toml", own + `name = "${name}"\nsummary = "${name}"\n`
            + `[keyboards.upper]\nlabel = "${name}"\n[panel.pedal]\nlabel = "${name}"\n[outputs.main]\nlabel = "${name}"`));
        compare(App.registrations.storeAs(name, name, false), "");
        rig.post("test", name);
        const verifyPlain = () => {
            settle();
            const labels = allThat(item => item.textFormat !== undefined && item.text.includes("<b>"), null);
            verify(labels.length > 1);
            labels.forEach(label => compare(label.textFormat, Text.PlainText));
        };
        Pages.all.forEach(page => {
            Pages.current = page.name;
            verifyPlain();
        });
        tap("view keys");
        verifyPlain();
        compare(rig.spoken(find("upper")).name, name + ", key C4");
        App.registrations.undo();
    }
}
