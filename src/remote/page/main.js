import { showConnection, showMessage } from "./connection.js";
import { elementById } from "./dom.js";
import { makeHeader } from "./header.js";
import { Link } from "./link.js";
import { Panel } from "./panel.js";
import { loadTexts, useLanguage } from "./texts.js";

/** @import { LinkStatus } from "./link.js" */

const link = new Link();
/** @type {Panel | null} */
let panel = null;
/** @type {string[] | null} */
let knownNotices = null;

/** @param {OrganState} state */
function announceNewNotices({ notices }) {
    const texts = notices.map(notice => notice.text);
    const fresh = texts.filter(text => knownNotices?.includes(text) === false);
    knownNotices = texts;
    if (fresh.length > 0) {
        showMessage(fresh.join(" "));
    }
}

link.on("panel", spec => {
    panel?.letGo();
    useLanguage(spec.language);
    document.title = `${spec.name} – Halfmoon`;
    const shown = new Panel(spec, line => link.send(line));
    const showInHeader = makeHeader(link, spec, shown);
    panel = shown;
    link.onValue = (id, text) => shown.report(id, text);
    link.on("state", state => {
        showInHeader(state);
        shown.showLamps(state);
        announceNewNotices(state);
    });
    // After the values that follow in the same message, since they decide which set of drawbars is in sight.
    queueMicrotask(() => shown.layOut());
});
link.onError = showMessage;
link.onStatus = (/** @type {LinkStatus} */ status) => {
    if (status !== "connected") {
        panel?.letGo();
    }
    showConnection(status, link);
};

window.addEventListener("resize", () => panel?.layOut());
// A piston that is held would else bring up the browser's menu.
elementById("panel").addEventListener("contextmenu", event => event.preventDefault());
loadTexts().finally(() => link.start());
