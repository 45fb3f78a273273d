import QtQuick
import Halfmoon

// Not a test: it takes pictures for docs/images/remake, which says how to ask for them.
OrganCase {
    function playWithMistakes(): void {
        Practice.tunes.follow(Practice.tunes.all()[4].path);
        Practice.piece.playOrPause();
        Practice.piece.change({ waits: false, countsIn: true, muted: [0, 2] });
        Practice.piece.loop(1, 3);
        Practice.piece.playOrPause();
        // Notes, starts and lengths in beats.
        const strokes = (keyboard, notes) => notes.map(([note, start, length]) => [keyboard.keyboardId, note, start * 0.625, length * 0.625]);
        rig.perform(strokes(App.organ.manuals[0], [[67, 0, 1.9], [67, 2, 0.9], [65, 3, 0.9], [64, 4, 0.9], [62, 5, 0.9], [67, 6.5, 1.4], [69, 8, 1.9], [71, 10, 1.9]])
            .concat(strokes(App.organ.pedalboards[0], [[43, 0, 1.9], [43, 2, 0.9], [38, 3, 0.9], [40, 4, 0.9], [40, 6, 0.8], [38, 8, 1.9], [43, 10, 1.9]])));
        tryVerify(() => Practice.result.last.percentRight !== undefined, 30000);
        Practice.piece.playOrPause();
        Practice.piece.loop(1, 2);
        wait(100);
    }

    function take(wish: string): void {
        const [path, organ, way, size, language] = wish.split(":");
        const [screen, ...buttons] = way.split(",");
        App.preferences.language = language;
        rig.load(organ);
        Array.from(App.notices).forEach(notice => App.dismiss(notice.topic));
        resize(...size.split("x").map(Number));
        Pages.showView(["panel", "keys"].includes(screen) ? screen : "console");
        if (Pages.all.some(page => page.name === screen)) {
            Pages.current = screen;
        } else if (screen !== App.preferences.view) {
            tap(screen);
        }
        buttons.forEach(name => find(name).clicked());
        if (screen === "registrations") {
            App.registrations.step(4);
        }
        if (screen === "practice") {
            playWithMistakes();
        }
        (screen === "practice" ? [] : [64, 67, 70, 74]).forEach(note => rig.play(App.organ.manuals[0].keyboardId, note, true));
        Array.from(screen === "practice" ? [] : App.organ.pedalboards).forEach(board => rig.play(board.keyboardId, 43, true));
        // Until a horn is seen half from the side.
        for (let turn = 0; turn < 100 && Math.abs(rig.reading("rotary.horn") - 0.15) > 0.03; ++turn) {
            rig.render();
        }
        mouseMove(window.contentItem, window.width / 2, window.height - 1);
        settle();
        verify(rig.saveShot(window, path), path + " was written");
        keyClick(Qt.Key_Escape);
    }

    function test_pictures(): void {
        rig.environment("HALFMOON_PICTURES").split("\n").forEach(take);
    }
}
