import QtQuick
import Halfmoon

OrganCase {
    readonly property string stops: "/usr/share/aeolus/stops"
    // An import runs at the lowest priority, and gets little of a busy machine.
    readonly property int importTimeoutMs: 180000

    function demoPackage(): string {
        return App.importer.list("/usr/share/GrandOrgue/packages")[0].path;
    }

    function playImported(): void {
        tryVerify(() => has("play imported"), importTimeoutMs);
        settle();
        tap("play imported");
        settle();
    }

    function test_anOrganIsChosenFromTheListOfConsoles(): void {
        rig.load("b3");
        tap("consoles");
        tap("import organ");
        settle();
        tapAt(spot(allThat(item => item instanceof Button && item.text === "Aeolus", null)[0], 0.5, 0.5));
        settle();
        tap("file Aeolus2");
        tryVerify(() => has("play imported"), importTimeoutMs);
        compare(App.organ.consoleId, "b3");
        playImported();
        compare(App.organ.name, "Aeolus2");
        rig.play("great", 69, true);
        fuzzyCompare(rig.listen().db, -35, 20);
        rig.load("b3");
        verify(App.consoles.list().some(entry => entry.name === "Aeolus2"));
    }

    function test_aDroppedSetCanBeCancelledWhileTheOrganPlays(): void {
        rig.load("b3");
        window.openFile("file://" + demoPackage());
        verify(!has("import progress"));
        tap("mark import");
        verify(find("import progress").visible);
        rig.play("upper", 69, true);
        verify(rig.peak() > 0.01);
        tap("cancel import");
        tryCompare(App.importer, "fileName", "", importTimeoutMs);
        verify(!rig.allFiles().includes("GrandOrgue"));
        verify(!has("imported organ"));
    }

    function test_aHauptwerkSetIsExplained(): void {
        window.openFile("file://" + rig.writeFile("a.Organ_Hauptwerk_xml", "<Hauptwerk/>"));
        tryVerify(() => has("imported organ"), importTimeoutMs);
        verify(find("imported organ").text.includes("OdfEdit"));
        keyClick(Qt.Key_Escape);
    }

    function test_fiveManualsAnd150StopsAreAllWithinReach(): void {
        const files = ["bourdon16", "I_principal_8", "rohrflute8", "I_principal_4", "nasard", "I_mixtur5fach", "I_trumpet"];
        const names = ["Echo", "Solo", "Swell", "Great", "Choir", "Pedal"];
        const each = (count, line) => Array.from({ length: count }, (_, index) => line(index) + "\n").join("");
        let text = each(6, index => `/${index < 5 ? "manual" : "pedal"}/new ${names[index]}`);
        text += each(6, index => `/divis/new ${names[index]} ${index + 1} 1\n`
            + each(25, rank => `/rank C 0 ${"../".repeat(12)}${stops}/${files[Math.floor(rank * 7 / 25)]}.ae0`)
            + (index < 3 ? "/swell\n/tremul 5 0.2\n" : "") + "/divis/end");
        text += each(150, index => `/stop 0 ${Math.floor(index / 25) + 1} ${index % 25 + 1}`);
        text += each(36, index => index % 6 < Math.floor(index / 6)
            ? `/coupler ${Math.floor(index / 6) + 1} ${index % 6 + 1} C ${names[index % 6]} to ${names[Math.floor(index / 6)]}` : "");
        App.importer.take(rig.writeFile("Minster/definition", text));
        playImported();
        const ids = Array.from(rig.unwiredControls()).filter(id => /^(stop|coupler)\./.test(id));
        compare(ids.length, 165);
        for (const [view, width, height, least] of [["console", 1280, 800, 30], ["panel", 800, 480, 0], ["panel", 480, 800, 0]]) {
            resize(width, height);
            Pages.showView(view);
            settle();
            const seen = new Set();
            for (let page = 0; page === 0 || has("panel page of stops " + page); ++page) {
                if (has("panel page of stops " + page)) {
                    tap("panel page of stops " + page);
                }
                for (const handle of allThat(item => item instanceof StopHandle, null)) {
                    const place = spot(handle, 0.5, 0.5);
                    verify(place.x > 0 && place.x < width && place.y > 0 && place.y < height, handle.objectName + " is in sight");
                    verify(Math.min(handle.width, handle.height) >= (least || Theme.touch - 1), handle.objectName + " is large enough");
                    seen.add(handle.control.controlId);
                }
            }
            compare(ids.filter(id => !seen.has(id)), []);
        }
    }
}
