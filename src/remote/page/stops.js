import { element, engraving } from "./dom.js";
import { actOnPress, controlButton } from "./gestures.js";
import { gridOf } from "./layout.js";
import { PISTON_CELLS, pistonBoard } from "./pistons.js";
import { tr } from "./texts.js";

/** @import { FindControl } from "./control.js" */
/** @import { Setter } from "./pistons.js" */

/** In cells. A stop is larger than a fingertip, since its name must be read from the bench. */
const STOP_SIZES = { drawknobs: { width: 1.5, height: 1.5 }, tabs: { width: 1.4, height: 1.6 } };

/**
 * @param {StopsBlock} block
 * @param {FindControl} find
 */
function stopBoard({ kind, items }, find) {
    const stops = items.map(({ control: id, name, pitch, colour }) => {
        const control = find(id);
        const face = element("span", "face", engraving(name, "name"), pitch && engraving(pitch, "pitch"));
        const stop = controlButton(control, `stop ${colour}`, face);
        stop.setAttribute("role", "switch");
        actOnPress(stop, () => control.advance());
        control.watch(() => {
            stop.setAttribute("aria-checked", String(control.value > 0));
            stop.dataset.lamp = control.lamp;
            stop.title =
                control.lamp === "blind"
                    ? tr("Sounding through the crescendo or the tutti")
                    : control.lamp === "silenced"
                      ? tr("Silenced by a ventil")
                      : "";
        });
        return stop;
    });
    return gridOf(element("div", kind, ...stops), STOP_SIZES[kind]);
}

/**
 * A division's stops, with its pistons below them in as many rows as that width needs.
 * @param {StopsBlock} block
 * @param {FindControl} find
 * @param {Setter} setter
 * @returns {PlateContent}
 */
export function division(block, find, setter) {
    const stops = stopBoard(block, find);
    const count = block.pistons.length;
    if (count === 0) {
        return stops;
    }
    const pistons = pistonBoard({ items: block.pistons }, find, setter).element;
    const pistonRows = stops.sizes.map(({ width }) => Math.ceil(count / Math.floor(width / PISTON_CELLS + 0.15)));
    return {
        element: element("div", "division", stops.element, pistons),
        sizes: stops.sizes.map(({ width, height }, way) => ({
            width,
            height: height + pistonRows[way] * PISTON_CELLS + 0.1,
        })),
        arrange(way) {
            stops.arrange(way);
            pistons.style.setProperty("--columns", String(Math.ceil(count / pistonRows[way])));
        },
    };
}
