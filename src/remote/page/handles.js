// The tabs, switches, knobs and pedals that a description can put on the panel.

import { element, engraving } from "./dom.js";
import { DRAWBAR_HEIGHT, drawbars } from "./drawbars.js";
import { actOnPress, controlButton, followFingers, sliderFor } from "./gestures.js";

/** @import { Control, FindControl } from "./control.js" */

/**
 * @param {HandleSpec} handle
 * @param {Control} control
 * @param {Node[]} parts
 */
function twoWaySwitch(handle, control, ...parts) {
    const made = controlButton(control, handle.kind, ...parts);
    if (control.spec.momentary) {
        actOnPress(
            made,
            () => control.hold(true),
            () => control.hold(false),
        );
    } else {
        actOnPress(made, () => control.advance());
    }
    control.watch(() => {
        made.classList.toggle("at-top", (control.choice === 1) !== handle.flipped);
        made.setAttribute("aria-label", `${control.spec.label}: ${handle.legends?.[control.choice]}`);
    });
    return made;
}

/**
 * @param {HandleSpec} handle
 * @param {Control} control
 */
function rocker(handle, control) {
    const [bottom, top] = handle.flipped ? [...(handle.legends ?? [])].reverse() : (handle.legends ?? []);
    const lettering = [engraving(top, "top"), engraving(handle.label, "name"), engraving(bottom, "bottom")];
    return twoWaySwitch(handle, control, element("span", "tablet", ...lettering));
}

/**
 * @param {HandleSpec} handle
 * @param {Control} control
 */
function toggle(handle, control) {
    return twoWaySwitch(
        handle,
        control,
        element("span", "nut", element("span", "bat")),
        engraving(handle.label, "caption"),
    );
}

/**
 * @param {HandleSpec} handle
 * @param {Control} control
 */
function footswitch(handle, control) {
    const box = element("span", "box", element("span", "lamp"), engraving(handle.label), element("span", "nut"));
    // From its id, so that a pedal has the same paint as in the window.
    const hue = [...handle.id].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 997, 7) / 997;
    box.style.setProperty("--hue", `${hue}turn`);
    return twoWaySwitch(handle, control, box);
}

/**
 * @param {HandleSpec} handle
 * @param {Control} control
 * @param {Node[]} parts
 */
function slidingHandle(handle, control, ...parts) {
    const made = element("div", handle.kind, ...parts, sliderFor(control, handle.legends));
    made.dataset.control = control.id;
    control.watch(() => made.style.setProperty("--position", String(control.position)));
    return made;
}

/**
 * @param {HandleSpec} handle
 * @param {Control} control
 * @param {(place: number) => [number, number]} placeOf in shares of the parent's width and height
 */
function legendsAround(handle, control, placeOf) {
    return (handle.legends ?? []).map((text, place) => {
        const legend = engraving(text, "legend");
        const [x, y] = placeOf(place);
        legend.style.left = `${100 * x}%`;
        legend.style.top = `${100 * y}%`;
        control.watch(() => legend.classList.toggle("chosen", control.choice === place));
        return legend;
    });
}

/**
 * The lever goes to where the finger is.
 * @param {HandleSpec} handle
 * @param {Control} control
 */
function halfMoon(handle, control) {
    const stops = handle.legends?.length ?? 2;
    const sideOf = (/** @type {number} */ stop) => ((stop / (stops - 1)) * 2 - 1) * (handle.flipped ? -1 : 1);
    const legends = legendsAround(handle, control, stop => [
        0.5 + sideOf(stop) * 0.235,
        sideOf(stop) === 0 ? 0.62 : 0.38,
    ]);
    const housing = element("div", "housing", engraving(handle.label, "name"), ...legends, element("div", "lever"));
    const made = slidingHandle(handle, control, housing);
    control.watch(() => made.style.setProperty("--side", String(sideOf(control.choice))));
    const throwTo = (/** @type {number} */ x) => {
        const place = Math.max(0, Math.min(stops - 1, Math.floor(x * stops)));
        control.set(control.spec.minimum + (handle.flipped ? stops - 1 - place : place));
    };
    followFingers(made, x => {
        throwTo(x);
        return { move: throwTo };
    });
    return made;
}

/**
 * Pushing it up, away from the player, opens it.
 * @param {HandleSpec} handle
 * @param {Control} control
 */
function shoe(handle, control) {
    const TRAVEL_SHARE = 0.7;
    const well = element("div", "well", element("div", "tread"), element("div", "gauge"));
    const made = slidingHandle(handle, control, well, engraving(handle.label, "caption"));
    followFingers(made, (_x, startY) => {
        const before = control.position;
        return { move: (_, y) => control.setPosition(before + (startY - y) / TRAVEL_SHARE) };
    });
    return made;
}

/**
 * With a few choices, they stand round it and a finger points at one. Otherwise it is dragged up or to the right.
 * @param {HandleSpec} handle
 * @param {Control} control
 */
function knob(handle, control) {
    const stops = handle.legends?.length ?? 0;
    const isPointed = stops > 0 && stops <= 8;
    const sweepRadians = ((stops > 0 && stops !== 4 ? Math.min(300, 60 * (stops - 1)) : 270) * Math.PI) / 180;
    const reading = engraving("", "reading");
    const legends = legendsAround(handle, control, stop => {
        const radians = (stop / (stops - 1) - 0.5) * sweepRadians;
        return [0.5 + Math.sin(radians) * 0.37, 0.5 - Math.cos(radians) * 0.44];
    });
    const dial = element(
        "div",
        isPointed ? "dial pointed" : "dial",
        element("div", "cap"),
        ...(isPointed ? legends : []),
    );
    const made = slidingHandle(
        handle,
        control,
        dial,
        ...(isPointed ? [] : [reading]),
        engraving(handle.label, "caption"),
    );
    made.style.setProperty("--sweep", `${sweepRadians}rad`);
    control.watch(() => reading.firstElementChild?.replaceChildren(handle.legends?.[control.choice] ?? control.text));

    const isOnCap = (/** @type {number} */ x, /** @type {number} */ y) => Math.hypot(x - 0.5, y - 0.5) < 0.16;
    const pointAt = (/** @type {number} */ x, /** @type {number} */ y) =>
        isOnCap(x, y) || control.setPosition(Math.atan2(x - 0.5, 0.5 - y) / sweepRadians + 0.5);
    followFingers(dial, (startX, startY) => {
        if (stops > 0 && (!isPointed || isOnCap(startX, startY))) {
            control.advance();
            return;
        }
        if (isPointed) {
            pointAt(startX, startY);
            return { move: pointAt };
        }
        const before = control.position;
        return { move: (x, y) => control.setPosition(before + (x - startX + startY - y) / 2.5) };
    });
    return made;
}

/** With their sizes in cells. */
const KINDS = {
    "rocker": { make: rocker, width: 1.5, height: 3 },
    "knob": { make: knob, width: 2.1, height: 3 },
    "toggle": { make: toggle, width: 1.1, height: 2 },
    "half-moon": { make: halfMoon, width: 3.8, height: 2.6 },
    "shoe": { make: shoe, width: 1.5, height: 3 },
    "footswitch": { make: footswitch, width: 1.4, height: 2.3 },
};

/** @param {HandleSpec} handle */
export function widthOfHandle({ kind, bars, legends }) {
    return kind === "drawbars" ? bars.length : KINDS[kind].width + (kind === "knob" && legends?.length ? 1 : 0);
}

/**
 * @param {HandleSpec[]} handles
 * @param {FindControl} find
 * @returns {PlateContent}
 */
export function handleRow(handles, find) {
    const row = element("div", "handles");
    for (const handle of handles) {
        const made =
            handle.kind === "drawbars" ? drawbars(handle, find) : KINDS[handle.kind].make(handle, find(handle.id));
        made.style.setProperty("--width", String(widthOfHandle(handle)));
        row.append(made);
    }
    const width = handles.reduce((sum, handle) => sum + widthOfHandle(handle), 0);
    const height = Math.max(...handles.map(({ kind }) => (kind === "drawbars" ? DRAWBAR_HEIGHT : KINDS[kind].height)));
    return { element: row, sizes: [{ width, height }] };
}
