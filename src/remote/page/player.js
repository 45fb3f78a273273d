import { listEntry, openDialog } from "./dialog.js";
import { button, element, relabel } from "./dom.js";
import { tr } from "./texts.js";

/** @import { Link } from "./link.js" */

/** @param {number} seconds */
function clockText(seconds) {
    return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

/** The open piece, and the music folder to choose another from. */
export class PlayerDialog {
    #link;
    #name = element("h3");
    #clock = element("span", "clock");
    #place = element("input", "place");
    #isDragged = false;
    #playButton = element("button", "button icon-only");
    #transport;
    #list = element("div", "list");

    /** @param {Link} link */
    constructor(link) {
        this.#link = link;
        this.#place.type = "range";
        this.#place.setAttribute("aria-label", tr("Place in the piece"));
        this.#place.addEventListener("input", () => (this.#isDragged = true));
        this.#place.addEventListener("change", () => {
            this.#isDragged = false;
            link.send(`seek ${this.#place.value}`);
        });
        const rewind = button("rewind", tr("Back to the start"), () => link.send("seek 0"), "icon-only");
        this.#transport = element("div", "line", rewind, this.#playButton, this.#place, this.#clock);
    }

    open() {
        this.#link.on("pieces", pieces => this.#showFolder(pieces));
        this.#link.send("pieces");
        openDialog(tr("Music"), this.#name, this.#transport, this.#list);
    }

    /** @param {OrganState} state */
    show({ piece, playing }) {
        this.#transport.hidden = this.#name.hidden = !piece;
        if (!piece) {
            return;
        }
        this.#name.textContent = piece.isDemo ? tr("Demo") : piece.name;
        this.#clock.textContent = `${clockText(Math.max(0, piece.seconds))} / ${clockText(piece.lengthSeconds)}`;
        this.#place.max = String(piece.lengthSeconds);
        if (!this.#isDragged) {
            this.#place.valueAsNumber = piece.seconds;
        }
        this.#place.setAttribute("aria-valuetext", this.#clock.textContent);
        relabel(this.#playButton, playing ? "pause" : "play", playing ? tr("Pause") : tr("Play"));
        this.#playButton.onclick = () => this.#link.send(playing ? "pause" : "resume");
    }

    /** @param {JsonLines["pieces"]} listing */
    #showFolder({ folder, folders, pieces }) {
        const entry = (/** @type {string} */ iconName, /** @type {string} */ text, /** @type {string} */ line) =>
            listEntry(iconName, text, false, () => this.#link.send(line));
        const within = folder ? `${folder}/` : "";
        const hadFocus = this.#list.contains(document.activeElement);
        const first = folder
            ? entry("up", folder, `pieces ${folder.split("/").slice(0, -1).join("/")}`)
            : entry("play", tr("Demo"), "play demo");
        this.#list.replaceChildren(
            first,
            ...folders.map(name => entry("folder", name, `pieces ${within}${name}`)),
            ...pieces.map(name => entry("play", name.replace(/\.[^.]*$/, ""), `play ${within}${name}`)),
        );
        if (folders.length + pieces.length === 0 && !folder) {
            this.#list.append(
                element("p", "", tr("MIDI files in the Music folder of the organ’s computer are listed here.")),
            );
        }
        if (hadFocus) {
            first.focus();
        }
    }
}
