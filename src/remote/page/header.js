import { chooseConsole, chooseRegistration, chooseSections } from "./choosers.js";
import { openDialog } from "./dialog.js";
import { button, element, elementById, relabel } from "./dom.js";
import { actOnPress } from "./gestures.js";
import { PlayerDialog } from "./player.js";
import { tr } from "./texts.js";

/** @import { Link } from "./link.js" */
/** @import { Panel } from "./panel.js" */

/**
 * Fills the bar above the panel.
 * @param {Link} link
 * @param {PanelSpec} spec
 * @param {Panel} panel
 * @returns {(state: OrganState) => void} keeps it up to date
 */
export function makeHeader(link, spec, panel) {
    /** @type {OrganState | null} */
    let state = null;
    const player = new PlayerDialog(link);

    // These are pressed in mid-piece, perhaps with another finger on a shoe.
    const pressed = (/** @type {string} */ iconName, /** @type {string} */ text, /** @type {string} */ line) => {
        const made = button(iconName, text, () => {}, `icon-only ${line}`);
        actOnPress(made, () => link.send(line));
        return made;
    };
    const consoles = button("down", spec.name, () => chooseConsole(link), "consoles");
    consoles.setAttribute("aria-label", tr("Console: %1", spec.name));
    const registration = button(
        "",
        tr("Registrations"),
        () => chooseRegistration(link, state?.registration ?? null, !spec.forVisitors),
        "registration",
    );
    registration.setAttribute("aria-live", "polite");
    const problems = button(
        "help",
        tr("Problems"),
        () => {
            const texts = (state?.notices ?? []).filter(one => one.problem).map(one => element("p", "", one.text));
            openDialog(tr("Problems"), element("div", "list", ...texts));
        },
        "icon-only problems",
    );
    problems.hidden = true;
    const play = button(
        "play",
        tr("Demo"),
        () => link.send(state?.playing ? "stop" : state?.piece && !state.piece.isDemo ? "resume" : "play demo"),
        "roomy",
    );
    const record = button(
        "record",
        tr("Record"),
        () => link.send(state?.recording ? "record stop" : "record"),
        "roomy record",
    );
    const music = button("folder", tr("Music"), () => player.open(), "roomy");
    music.hidden = record.hidden = spec.forVisitors;

    const stepper = element(
        "div",
        "registrations",
        pressed("left", tr("Previous registration"), "previous"),
        registration,
        pressed("right", tr("Next registration"), "next"),
    );
    const sections = button("panel", tr("Show on this screen"), () => chooseSections(panel), "icon-only");
    const panic = pressed("panic", tr("Panic: let go of all notes"), "panic");
    elementById("header").replaceChildren(consoles, sections, stepper, problems, music, play, record, panic);

    return next => {
        state = next;
        const name = next.registration?.name;
        relabel(registration, "", name ? name + (next.modified ? " *" : "") : tr("Registrations"));
        registration.classList.toggle("named", Boolean(name));
        const hasPiece = next.piece && !next.piece.isDemo;
        relabel(play, next.playing ? "stop" : "play", next.playing ? tr("Stop") : hasPiece ? tr("Play") : tr("Demo"));
        play.classList.toggle("active", next.playing);
        record.setAttribute("aria-pressed", String(next.recording));
        problems.hidden = !next.notices.some(one => one.problem);
        player.show(next);
    };
}
