import QtQuick
import Halfmoon

// Not a test: it takes pictures for docs/images/remake, which says how to ask for them.
OrganCase {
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
            Practice.open("demo");
            Practice.piece.playOrPause();
            Practice.piece.goToBar(5);
        }
        [64, 67, 70, 74].forEach(note => rig.play(App.organ.manuals[0].keyboardId, note, true));
        Array.from(App.organ.pedalboards).forEach(board => rig.play(board.keyboardId, 43, true));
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
