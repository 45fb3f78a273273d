// What the page says about its link to the organ.

import { closeDialog, textForm } from "./dialog.js";
import { element, elementById } from "./dom.js";
import { tr } from "./texts.js";

/** @import { Link, LinkStatus } from "./link.js" */

const MESSAGE_MS = 5000;

let messageTimer = 0;
/** @type {LinkStatus | null} */
let shownStatus = null;
/** @type {number | null} */
let awaySince = null;

/** @param {string} text is shown and spoken for a few seconds */
export function showMessage(text) {
    const message = elementById("message");
    message.textContent = text;
    clearTimeout(messageTimer);
    messageTimer = window.setTimeout(() => (message.textContent = ""), MESSAGE_MS);
}

/**
 * @param {LinkStatus} status
 * @param {Link} link
 */
export function showConnection(status, link) {
    // While it is unpaired, each address that is tried is refused by way of "away".
    if (status === shownStatus || (status === "away" && shownStatus === "unpaired")) {
        return;
    }
    if (status === "connected" && awaySince !== null) {
        showMessage(tr("Connected again, after %1 s away.", Math.max(1, Math.round((Date.now() - awaySince) / 1000))));
    }
    awaySince = status === "away" && shownStatus === "connected" ? Date.now() : null;
    shownStatus = status;
    document.body.dataset.link = status;
    ["header", "panel", "pages"].forEach(id => (elementById(id).inert = status !== "connected"));

    const cover = elementById("connection");
    cover.hidden = status === "connected";
    if (status === "away") {
        closeDialog();
        cover.replaceChildren(
            element(
                "div",
                "sheet",
                element("h2", "", tr("No connection to the organ")),
                element("p", "", tr("Trying again…")),
            ),
        );
    } else if (status === "unpaired") {
        closeDialog();
        const advice = tr("Scan the code in Halfmoon’s Settings, or paste the address that stands beside it.");
        const form = textForm(tr("Address"), tr("Pair"), address => link.pair(address));
        cover.replaceChildren(
            element("div", "sheet", element("h2", "", tr("This device is not paired")), element("p", "", advice), form),
        );
    }
}
