import QtQuick
import Halfmoon

// From an empty home, with two keyboards and a pedalboard that all send on channel 1.
OrganCase {
    usualSize: Qt.size(800, 480)

    function test_theGuideOpensByItselfForTheFirstKeyboardAndOnlyOnce(): void {
        rig.plugIn(Setup.guide, false);
        verify(!has("guide subject"));

        verify(App.requestLearn("expression"));
        rig.plugIn(Setup.guide, true);
        verify(!has("guide subject"));
        keyClick(Qt.Key_Escape);
        compare(find("guide subject").text, "Upper");

        rig.hear("Top", "90 24 40, 90 60 40");
        rig.hear("Piano", "90 15 40, 90 6C 40");
        rig.hear("Pedals", "90 18 40, 90 35 40");
        compare(find("guide next").text, "I have none");
        tap("guide next");
        tap("guide next");
        compare(Array.from(Setup.midi.zones).map(zone => [zone.device, zone.keyboard, zone.octaves]),
                [["Top", "upper", 0], ["Piano", "lower", 0], ["Pedals", "pedal", 1]]);

        rig.plugIn(Setup.guide, true);
        verify(!has("guide subject"));
    }
}
