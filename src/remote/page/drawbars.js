import { element, engraving } from "./dom.js";
import { actOnPress, followFingers, sliderFor } from "./gestures.js";
import { tr } from "./texts.js";

/** @import { FindControl } from "./control.js" */

export const DRAWBAR_HEIGHT = 4.3;
// Of the set's height, as in panel.css.
const TIP_SHARE = 0.26;
const STEP_SHARE = (1 - TIP_SHARE) / 8;

/**
 * Each finger pulls the bar that it is on, and a lone finger that sweeps across draws their outline.
 * @param {HandleSpec} handle
 * @param {FindControl} find
 */
export function drawbars(handle, find) {
    const controls = handle.bars.map(bar => find(bar.control));
    const set = element("div", "drawbars");
    set.setAttribute("role", "group");
    set.setAttribute("aria-label", handle.label);
    handle.bars.forEach(({ footage, colour }, place) => {
        const control = controls[place];
        const shaft = element("div", "shaft", ...[..."87654321"].map(digit => element("span", "", digit)));
        shaft.setAttribute("aria-hidden", "true");
        const slide = element("div", "slide", shaft, element("div", "tip", engraving(footage)));
        const bar = element("div", `drawbar ${colour}`, slide, sliderFor(control));
        bar.dataset.control = control.id;
        control.watch(() => bar.style.setProperty("--drawn", String(control.value)));
        set.append(bar);
    });

    const count = controls.length;
    const placeAt = (/** @type {number} */ x) => Math.max(0, Math.min(count - 1, Math.floor(x * count)));
    const valueAt = (/** @type {number} */ y) => (y - TIP_SHARE / 2) / STEP_SHARE;
    let fingers = 0;
    followFingers(set, (lastX, lastY) => {
        let place = placeAt(lastX);
        // A finger on the tip holds it where it is, and one on the bed calls it there.
        const off = valueAt(lastY) - controls[place].value;
        let grip = Math.abs(off) * STEP_SHARE <= TIP_SHARE / 2 ? off : 0;
        controls[place].set(valueAt(lastY) - grip);
        ++fingers;
        return {
            move(x, y) {
                // A finger that pulls wanders a little, and several side by side never trade bars.
                const sweeps = fingers === 1 && Math.abs(x * count - place - 0.5) > 0.8;
                while (sweeps && place !== placeAt(x)) {
                    place += Math.sign(placeAt(x) - place);
                    grip = 0;
                    const share = Math.max(0, Math.min(1, ((place + 0.5) / count - lastX) / (x - lastX || 1)));
                    controls[place].set(valueAt(lastY + share * (y - lastY)));
                }
                if (fingers > 1 || placeAt(x) === place) {
                    controls[place].set(valueAt(y) - grip);
                }
                [lastX, lastY] = [x, y];
            },
            lift: () => --fingers,
        };
    });
    return set;
}

/**
 * Sets of which only one sounds. It shows that one, or whichever other the player wants to prepare.
 * @param {HandleSpec[]} handles
 * @param {FindControl} find
 * @returns {PlateContent}
 */
export function alternativeSets(handles, find) {
    const sets = handles.map(handle => drawbars(handle, find));
    const choosers = handles.map(handle => element("button", "set-chooser", handle.label));
    const show = (/** @type {number} */ shown) =>
        sets.forEach((set, place) => {
            set.hidden = place !== shown;
            choosers[place].setAttribute("aria-pressed", String(place === shown));
        });
    show(handles.length - 1);
    handles.forEach(({ label, preset }, place) => {
        choosers[place].setAttribute("aria-label", tr("Show the drawbars of %1", label));
        actOnPress(choosers[place], () => show(place));
        if (preset) {
            const keys = find(preset.control);
            keys.watch(() => {
                const wasSounding = choosers[place].classList.contains("sounding");
                if (choosers[place].classList.toggle("sounding", keys.value === preset.value) && !wasSounding) {
                    show(place);
                }
            });
        }
    });
    const bars = Math.max(...handles.map(handle => handle.bars.length));
    const whole = element("div", "sets", element("div", "set-choosers", ...choosers), ...sets);
    whole.style.setProperty("--bars", String(bars));
    return { element: whole, sizes: [{ width: bars + 1, height: DRAWBAR_HEIGHT }] };
}
