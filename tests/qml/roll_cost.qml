import QtQuick
import QtTest
import Halfmoon

// Not a test: it prints what a frame of the Practice page costs. docs/performance.md says how to run it.
OrganCase {
    id: bench

    function measure(name: string, count: int, noteSeconds: real): void {
        const voices = [["Right", 67], ["Right", 57], ["Left", 48], ["Pedal", 36]].map(([name, lowest]) => ({
            name, notes: Array.from({ length: count / 4 }, (_, place) => [lowest + place * 5 % 9, place * noteSeconds, noteSeconds])
        }));
        Practice.open(rig.writePiece(name + ".mid", voices));
        Practice.piece.change({ muted: [0, 1] });
        Practice.piece.goToBar(Math.floor(Practice.piece.barCount / 2));
        wait(1000);
        frames.clear();
        const before = rig.processorSeconds();
        wait(8000);
        const milliseconds = 1000 * (rig.processorSeconds() - before) / frames.count;
        console.info(`${name}, ${count} notes: ${milliseconds.toFixed(2)} ms a frame, ${frames.count} frames in 8 s, `
                     + `${rig.visibleItems(window.contentItem, "note").length} notes built`);
        App.panic();
    }

    function test_cost(): void {
        Pages.current = "practice";
        for (const size of [[800, 480], [1920, 1080]]) {
            resize(...size);
            console.info(size.join("×"));
            measure("Crotchets", 400, 0.5);
            measure("Crotchets", 20000, 0.5);
            measure("Semiquavers", 20000, 0.125);
        }
    }

    SignalSpy {
        id: frames

        target: bench.window
        signalName: "frameSwapped"
    }
}
