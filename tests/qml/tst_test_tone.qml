import QtQuick
import Halfmoon

// On a real sound server with eight loudspeakers.
OrganCase {
    function comesToSound(wanted: var): void {
        tryVerify(() => String(soundRig.soundingLoudspeakers()) === String(wanted), 60000, "only " + wanted + " sounds");
    }

    usualSize: Qt.size(800, 480)

    function test_theToneReachesTheChosenLoudspeakerUntilItIsEnded(): void {
        soundRig.playOnLoudspeakers(8);
        Pages.current = "audio";
        tryVerify(() => has("test 8"), 60000);
        for (const end of [() => tap("test 6"), () => tap("panic"), () => tap("back")]) {
            tap("test 6");
            comesToSound([6]);
            compare(find("test tone text").text, "No output of this console uses channel 6.");
            end();
            comesToSound([]);
        }
        Pages.current = "audio";
        tap("test 2");
        comesToSound([2]);
        compare(find("test tone text").text, "Channel 2 is for: Leslie");
        compare(rig.spoken(find("test 2")).checked, true);
    }
}
