import { element, engraving } from "./dom.js";
import { actOnPress, controlButton } from "./gestures.js";
import { gridOf } from "./layout.js";

/** @import { Control, FindControl } from "./control.js" */

export const PISTON_CELLS = 1.05;
const SET_LATCH_MS = 6000;

/** Set is held while a piston is pressed. For one finger, a tap keeps it in until the next piston or for six seconds. */
export class Setter {
    /** @type {Control | null} */
    #control = null;
    #latchTimer = 0;
    #wasUsed = false;

    /** @param {Control} control */
    press(control) {
        this.#control = control;
        // A second press takes a latched Set out again.
        this.#wasUsed = this.#latchTimer !== 0;
        this.#unlatch();
        control.hold(true);
    }

    release() {
        if (this.#wasUsed) {
            this.letOut();
        } else {
            this.#latchTimer = window.setTimeout(() => this.letOut(), SET_LATCH_MS);
        }
    }

    notePiston() {
        this.#wasUsed = true;
        if (this.#latchTimer !== 0) {
            this.letOut();
        }
    }

    letOut() {
        this.#unlatch();
        this.#control?.hold(false);
        this.#control = null;
    }

    #unlatch() {
        clearTimeout(this.#latchTimer);
        this.#latchTimer = 0;
    }
}

/** @param {Control} control */
function readout(control) {
    const shown = element("output", "readout");
    shown.dataset.control = control.id;
    shown.setAttribute("aria-label", control.spec.label);
    control.watch(() => (shown.textContent = control.text));
    return shown;
}

/**
 * @param {PistonSpec} spec
 * @param {Control} control
 * @param {Setter} setter
 */
function piston({ legend, role }, control, setter) {
    const made = controlButton(control, `piston ${role}`, element("span", "face", engraving(legend)));
    if (role === "set") {
        actOnPress(
            made,
            () => setter.press(control),
            () => setter.release(),
        );
    } else if (control.spec.momentary) {
        const press = () => {
            control.hold(true);
            if (role !== "level") {
                setter.notePiston();
            }
        };
        actOnPress(made, press, () => control.hold(false));
    } else {
        actOnPress(made, () => control.advance());
    }
    control.watch(() => {
        made.classList.toggle("lit", control.value > 0);
        if (role === "set" || !control.spec.momentary) {
            made.setAttribute("aria-pressed", String(control.value > 0));
        }
    });
    return made;
}

/**
 * @param {Pick<PistonsBlock, "items" | "lastGeneral">} block
 * @param {FindControl} find
 * @param {Setter} setter
 */
export function pistonBoard({ items, lastGeneral }, find, setter) {
    const pistons = items.map(spec =>
        spec.role === "readout" ? readout(find(spec.control)) : piston(spec, find(spec.control), setter),
    );
    if (lastGeneral) {
        const last = find(lastGeneral);
        last.watch(() =>
            pistons.forEach((one, place) => one.setAttribute("aria-current", String(last.value === place + 1))),
        );
    }
    const areOblong = items.some(spec => spec.legend.length > 2);
    const hasReadout = items.some(spec => spec.role === "readout");
    const board = element("div", areOblong ? "pistons oblong" : "pistons", ...pistons);
    const mostRows = hasReadout ? 1 : Math.max(3, Math.ceil(items.length / 6));
    return gridOf(board, { width: areOblong ? 1.6 : PISTON_CELLS, height: PISTON_CELLS }, mostRows);
}
