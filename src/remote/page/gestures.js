import { element } from "./dom.js";

/** @import { Control } from "./control.js" */

/**
 * What one finger does after it has come down. Places are shares of the element's width and height.
 * @typedef {{ move?: (x: number, y: number) => void, lift?: () => void }} Gesture
 */

/** @type {Map<number, { box: DOMRect, gesture: Gesture }>} */
const fingers = new Map();

/**
 * @param {PointerEvent} event
 * @param {DOMRect} box
 * @returns {[number, number]}
 */
function placeOf(event, box) {
    return [(event.clientX - box.left) / box.width, (event.clientY - box.top) / box.height];
}

/** @param {number} id */
function lift(id) {
    const finger = fingers.get(id);
    fingers.delete(id);
    finger?.gesture.lift?.();
}

export function liftAllFingers() {
    [...fingers.keys()].forEach(lift);
}

// On the window, so that a finger is followed even when its handle has left the page.
window.addEventListener("pointermove", event => {
    const finger = fingers.get(event.pointerId);
    finger?.gesture.move?.(...placeOf(event, finger.box));
});
window.addEventListener("pointerup", event => lift(event.pointerId));
window.addEventListener("pointercancel", event => lift(event.pointerId));
window.addEventListener("blur", liftAllFingers);

/**
 * @param {HTMLElement} target
 * @param {(x: number, y: number) => Gesture | void} begin for each finger that comes down on it
 */
export function followFingers(target, begin) {
    target.addEventListener("pointerdown", event => {
        if (event.button === 0) {
            const box = target.getBoundingClientRect();
            lift(event.pointerId);
            fingers.set(event.pointerId, { box, gesture: begin(...placeOf(event, box)) ?? {} });
        }
    });
}

/**
 * A button that acts as a finger comes down, as on an organ. A browser sends no click while another finger is down.
 * @param {HTMLButtonElement} target
 * @param {() => void} press
 * @param {() => void} release
 */
export function actOnPress(target, press, release = () => {}) {
    const CLICK_AFTER_LIFT_MS = 700;
    let held = 0;
    let liftedAt = -Infinity;
    followFingers(target, () => {
        if (target.disabled) {
            return;
        }
        if (held++ === 0) {
            press();
        }
        return {
            lift() {
                liftedAt = performance.now();
                if (--held === 0) {
                    release();
                }
            },
        };
    });
    // A keyboard or a screen reader sends the click alone.
    target.addEventListener("click", event => {
        const followsFinger = event.detail > 0 && performance.now() - liftedAt < CLICK_AFTER_LIFT_MS;
        if (held === 0 && !followsFinger) {
            press();
            release();
        }
    });
}

/**
 * @param {Control} control
 * @param {string} classes
 * @param {Node[]} children
 */
export function controlButton(control, classes, ...children) {
    const made = element("button", classes, ...children);
    made.type = "button";
    made.dataset.control = control.id;
    made.disabled = control.spec.locked;
    made.setAttribute("aria-label", control.spec.label);
    return made;
}

/**
 * An unseen slider that lies over a handle. It is the browser's own, which every screen reader knows how to work.
 * @param {Control} control
 * @param {string[]} legends in place of the control's own words
 */
export function sliderFor(control, legends = []) {
    const STEPS = 50;
    const { label, minimum, maximum, continuous, locked } = control.spec;
    const slider = element("input", "slider");
    slider.type = "range";
    slider.min = String(continuous ? 0 : minimum);
    slider.max = String(continuous ? STEPS : maximum);
    slider.disabled = locked;
    slider.setAttribute("aria-label", label);
    slider.addEventListener("input", () =>
        continuous ? control.setPosition(slider.valueAsNumber / STEPS) : control.set(slider.valueAsNumber),
    );
    control.watch(() => {
        slider.valueAsNumber = continuous ? control.position * STEPS : control.value;
        slider.setAttribute("aria-valuetext", legends[control.choice] ?? control.text);
    });
    return slider;
}
