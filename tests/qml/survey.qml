import QtQuick
import Halfmoon

// Not a test: pictures of any screens, for whoever changes the look. HALFMOON_SURVEY lists them, separated by spaces,
// each as CONSOLE/SCREEN/WIDTHxHEIGHT/LANGUAGE. A screen is a view, a page, or the name of a button in the header.
OrganCase {
    function test_survey(): void {
        for (const wish of rig.environment("HALFMOON_SURVEY").split(" ")) {
            const [organ, screen, size, language] = wish.split("/");
            App.preferences.language = language;
            rig.load(organ);
            resize(...size.split("x").map(Number));
            Pages.showView(["panel", "keys"].includes(screen) ? screen : "console");
            if (Pages.all.some(page => page.name === screen)) {
                Pages.current = screen;
            } else if (has(screen)) {
                tap(screen);
            }
            [64, 67, 70, 74].forEach(note => rig.play(App.organ.manuals[0].keyboardId, note, true));
            App.organ.pedalboards.forEach(board => rig.play(board.keyboardId, 43, true));
            settle();
            verify(rig.saveShot(window, rig.environment("HALFMOON_SHOTS") + "/" + wish.replace(/\//g, "_") + ".png"));
            keyClick(Qt.Key_Escape);
        }
    }
}
