import QtQuick
import Halfmoon

OrganCase {
    function tapAndFollow(name: string): void {
        tap(name);
        rig.render();
    }

    function test_everyStopIsWithinReachAndNamed_data(): var {
        return ["church", "theatre"].map(organ => ({ tag: organ, organ }));
    }

    function test_everyStopIsWithinReachAndNamed(data: var): void {
        rig.load(data.organ);
        const ids = Array.from(rig.unwiredControls()).filter(id => /^(stop|coupler|ventil|toy|general|divisional)\.|tremulant$/.test(id));
        for (const [view, width, height] of [["console", 1280, 800], ["panel", 800, 480], ["panel", 480, 800]]) {
            resize(width, height);
            Pages.showView(view);
            settle();
            const reached = new Set();
            for (let page = 0; page === 0 || has("panel page of stops " + page); ++page) {
                if (has("panel page of stops " + page)) {
                    tap("panel page of stops " + page);
                }
                for (const handle of allThat(item => item instanceof StopHandle || item instanceof Piston, null)) {
                    const place = spot(handle, 0.5, 0.5);
                    verify(place.x > 0 && place.x < width && place.y > 0 && place.y < height, handle.objectName + " is in sight");
                    verify(view === "console" || Math.min(handle.width, handle.height) >= Theme.touch - 1, handle.objectName + " fits a finger");
                    verify(handle.activeFocusOnTab && rig.spoken(handle).name !== "");
                    reached.add(handle.control.controlId);
                }
            }
            compare(ids.filter(id => !reached.has(id)), []);
        }
    }

    function test_aToySoundsWhileItsPistonIsHeld(): void {
        rig.load("theatre");
        verify(rig.listen().db < -80);
        touch({ 0: spot(find("toy.auto-horn"), 0.5, 0.5) });
        verify(rig.listen().db > -45);
        compare(rig.value("toy.auto-horn"), "on");
        liftAll();
        compare(rig.value("toy.auto-horn"), "off");
    }

    function test_reedsOffDimsTheReedsThatAreDrawn(): void {
        rig.load("church");
        tapAndFollow("general.8");
        tapAndFollow("ventil.reeds-off");
        const trumpet = find("stop.great.trumpet");
        verify(trumpet.drawn && trumpet.opacity < find("stop.great.mixture").opacity);
        compare(trumpet.Accessible.description, "Silenced by a ventil");
    }

    function test_eachTabOfTheHorseshoeTakesItsOwnTouch(): void {
        rig.load("theatre");
        tapAndFollow("cancel");
        const tabs = allThat(item => item instanceof StopTab, null);
        tabs.forEach(tab => tapAt(spot(tab, 0.5, 0.85)));
        rig.render();
        compare(tabs.filter(tab => !tab.drawn).map(tab => tab.objectName), []);
    }

    function test_aSlideTowardThePlayerIsSecondTouch(): void {
        rig.load("theatre");
        tapAndFollow("cancel");
        tapAndFollow("stop.solo-second.tuba-8");
        const place = keySpot("solo", 69);
        touch({ 0: place });
        verify(rig.listen().db < -80);
        touch({ 0: Qt.point(place.x, place.y + find("solo").height * 0.15) });
        verify(rig.listen().db > -45);
    }

    function test_setIsHeldByAFingerOrLatchedByATap(): void {
        rig.load("church");
        tapAndFollow("stop.choir.krummhorn");
        touch({ 1: spot(find("set"), 0.5, 0.5) });
        tap("general.1");
        touch({ 1: null });
        compare(rig.value("set"), "off");

        tapAndFollow("stop.great.trumpet");
        tapAndFollow("set");
        compare(rig.value("set"), "on");
        tapAndFollow("general.2");
        compare(rig.value("set"), "off");

        tapAt(spot(allThat(item => item.stud && item.objectName === "general.1", null)[0], 0.5, 0.5));
        rig.render();
        compare([rig.value("stop.choir.krummhorn"), rig.value("stop.great.trumpet")], ["on", "off"]);
        tapAndFollow("stepper.next");
        verify(find("stop.great.trumpet").drawn && find("general.2").lit);
    }

    function test_aReaderHearsBlindStopsAndPressesPistons(): void {
        rig.load("church");
        const trumpet = find("stop.great.trumpet");
        compare([rig.spoken(trumpet).role, rig.spoken(trumpet).name], ["CheckBox", "Great Trumpet 8′"]);
        rig.actAsReader(find("tutti"), "Toggle");
        rig.render();
        verify(trumpet.stop.blind && !trumpet.drawn);
        rig.actAsReader(find("cancel"), "Press");
        compare([rig.value("tutti"), rig.value("cancel"), rig.value("stop.great.principal")], ["off", "off", "off"]);
        find("general.8").forceActiveFocus();
        keyClick(Qt.Key_Space);
        compare(rig.value("stop.great.trumpet"), "on");
    }

    function test_aKeyPointsAtItsPipeAndADragVoicesSeveral(): void {
        rig.load("church");
        Pages.current = "voicing";
        rig.set("voicing.rank", "great.principal");
        tapAndFollow("draw alone");
        compare([rig.value("stop.great.principal"), rig.value("stop.great.octave")], ["on", "off"]);
        tapAt(keySpot("great", 65));
        compare(rig.value("voicing.note"), "65");

        const graph = find("voicing.note");
        touch({ 0: spot(graph, 0.5 / 61, 0.5) });
        touch({ 0: spot(graph, 2.5 / 61, 0.5) });
        touch({ 0: spot(graph, 5.5 / 61, 0.5) });
        liftAll();
        rig.render();
        compare(Array.from(App.organ.pipes.pipeTrims).slice(1, 7).map(trim => Math.round(trim[0])), [-6, -6, -6, -6, -6, 0]);
    }

    function test_aPipeIsNamedAsItsKeyIs(): void {
        App.preferences.language = "de";
        rig.load("church");
        Pages.current = "voicing";
        rig.set("voicing.note", "71");
        compare(find("pipe above").Accessible.description, "H4");
    }

    function test_aMixedConsoleShowsStopsAndDrawbars(): void {
        App.consoles.choose(rig.writeFile("config/halfmoon/consoles/mixed.toml", 'extends = "b3"\nsources.chest.type = "pipes"\n'
            + 'divisions.upper.stops.flute.voice = "bourdon8"\noutputs.pipes.inputs = ["chest"]'));
        find("stop.upper.flute");
        verify(has("upper.drawbars") && has("rotary.speed") && has("expression"));
        tap("view panel");
        find("stop.upper.flute");
        tap("panel page of stops 1");
        find("upper.drawbars");
        tap("view keys");
        find("general.1");
    }
}
