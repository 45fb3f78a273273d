import QtQuick
import Halfmoon

// Settings' side of remote control, with the real servers on the loopback address.
OrganCase {
    name: "remote"
    usualSize: Qt.size(1280, 1100)

    function post(url: string, lines: string): int {
        const [address, token] = url.split("#");
        const request = new XMLHttpRequest();
        request.open("POST", address + "api/command");
        request.setRequestHeader("Authorization", "Bearer " + token);
        request.send(lines);
        tryVerify(() => request.readyState === XMLHttpRequest.DONE, 30000);
        return request.status;
    }

    function test_thePageIsSwitchedOnPairedAndRevoked(): void {
        Pages.current = "settings";
        Remote.page.port = remoteRig.freePort();
        verify(!has("pair"));
        pick("remote page reach box", "This computer");
        tap("pair");
        const url = find("pairing address").text;
        verify(url.startsWith("http://127.0.0.1:" + Remote.page.port + "/#"), url);
        tryCompare(find("pairing code"), "status", Image.Ready);
        compare(remoteRig.scanQrCode(window), url);
        compare(post(url + "0", ""), 401);

        tap("revoke");
        verify(find("pairing address").text !== url);
        compare(post(url, ""), 401);
        keyClick(Qt.Key_Escape);
        // Or Qt takes the next tap on that box for the second of a double tap.
        wait(Application.styleHints.mouseDoubleClickInterval);
        pick("remote page reach box", "Nobody");
        compare(post(url, ""), 0);
        verify(!has("pair"));
    }

    function test_thePageFollowsTheWindowsLanguage(): void {
        App.preferences.language = "nl";
        compare(remoteRig.pageLanguage(), "nl");
    }

    function test_oscHasItsOwnSwitchAndPort(): void {
        Pages.current = "settings";
        Remote.osc.port = remoteRig.freePort();
        pick("osc reach box", "This computer");
        const port = String(remoteRig.freePort());
        tap("osc port");
        find("osc port").selectAll();
        type(port);
        keyClick(Qt.Key_Return);
        compare(find("osc address").text, "Send to 127.0.0.1:" + port + " by UDP.");
        compare(Remote.page.address, "");
        pick("osc reach box", "Nobody");
        verify(!has("osc address"));
    }

    function test_thePowerPistonIsAllowedAndLearnt(): void {
        Pages.current = "settings";
        verify(!find("learn power off").enabled);
        tap("allow power off");
        verify(rig.readFile("config/halfmoon/remote.toml").includes("allow_power_off = true"));
        tap("learn power off");
        rig.hear("Console", "B0 50 7F, B0 50 00");
        compare(Setup.learn.title, "Power off, when held");
        Setup.learn.save();
        verify(rig.readFile("config/halfmoon/midi.toml").includes('to = "power.off"'));
    }
}
