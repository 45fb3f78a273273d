// The dialogs that choose a console, a registration, and what this tablet shows.

import { closeDialog, listEntry, openDialog, textForm } from "./dialog.js";
import { button, element } from "./dom.js";
import { tr } from "./texts.js";

/** @import { Link } from "./link.js" */
/** @import { Panel } from "./panel.js" */

/**
 * @param {Link} link
 * @param {string} line
 */
function sendAndClose(link, line) {
    link.send(line);
    closeDialog();
}

/** @param {Link} link */
export function chooseConsole(link) {
    link.on("consoles", ({ consoles }) => {
        const entries = consoles.map(({ name, title, summary, playing }) => {
            const entry = listEntry("", title, playing, () => sendAndClose(link, `console ${name}`));
            entry.append(element("small", "", summary));
            return entry;
        });
        openDialog(tr("Consoles"), element("div", "list", ...entries));
    });
    link.send("consoles");
}

/**
 * @param {Link} link
 * @param {RegistrationEntry[]} registrations
 * @param {RegistrationEntry | null} current
 */
function storeForm(link, registrations, current) {
    const bank = current && !current.supplied ? current.bank : tr("My registrations");
    const escaped = (/** @type {string} */ part) => part.replaceAll("%", "%25").replaceAll("/", "%2F");
    return textForm(tr("A name for this sound"), tr("Store"), typed => {
        const name = typed.trim().replace(/\s+/g, " ");
        const isTaken = registrations.some(one => !one.supplied && one.bank === bank && one.name === name);
        if (!isTaken || window.confirm(tr("Replace “%1”?", name))) {
            sendAndClose(link, `store ${escaped(bank)}/${escaped(name)}`);
        }
    });
}

/**
 * @param {Link} link
 * @param {RegistrationEntry | null} current
 * @param {boolean} mayStore
 */
export function chooseRegistration(link, current, mayStore) {
    link.on("registrations", ({ registrations }) => {
        const list = element("div", "list tiles");
        registrations.forEach(({ key, bank, name }, place) => {
            if (bank !== registrations[place - 1]?.bank) {
                list.append(element("h3", "", bank));
            }
            list.append(listEntry("", name, key === current?.key, () => sendAndClose(link, `registration ${key}`)));
        });
        openDialog(tr("Registrations"), list, ...(mayStore ? [storeForm(link, registrations, current)] : []));
        list.querySelector("[aria-current=true]")?.scrollIntoView({ block: "center" });
    });
    link.send("registrations");
}

/** @param {Panel} panel */
export function chooseSections(panel) {
    const { sections } = panel;
    const entries = sections.map(({ id, title }) => {
        const flip = () => show(one => panel.hiddenSections.includes(one.id) === (one.id === id));
        const entry = button("check", title, flip, "entry");
        entry.setAttribute("role", "checkbox");
        return entry;
    });
    const tick = () =>
        entries.forEach((entry, place) =>
            entry.setAttribute("aria-checked", String(!panel.hiddenSections.includes(sections[place].id))),
        );
    const show = (/** @type {(section: Section) => boolean} */ isShown) => {
        if (sections.some(isShown)) {
            panel.hiddenSections = sections.filter(one => !isShown(one)).map(one => one.id);
        }
        tick();
    };
    tick();

    const shortcuts = element(
        "div",
        "line wide",
        button("", tr("All"), () => show(() => true)),
    );
    if (sections.some(one => one.jamb === "left") && sections.some(one => one.jamb === "right")) {
        // What belongs to neither jamb goes to the right one, so that two tablets show everything once.
        shortcuts.append(
            button("", tr("Left jamb"), () => show(one => one.jamb === "left")),
            button("", tr("Right jamb"), () => show(one => one.jamb !== "left")),
        );
    }
    const fillScreen = () =>
        document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();
    const fullScreen = button("", tr("Full screen"), () => fillScreen().finally(closeDialog));
    openDialog(
        tr("Show on this screen"),
        shortcuts,
        element("div", "list tiles", ...entries),
        ...(document.fullscreenEnabled ? [element("div", "line wide", fullScreen)] : []),
    );
}
