import { element, engraving } from "./dom.js";
import { actOnPress, controlButton } from "./gestures.js";
import { gridOf } from "./layout.js";

/** @import { FindControl } from "./control.js" */

/**
 * The preset keys, as named buttons. The sharps are pale, as on the console.
 * @param {PresetsBlock} block
 * @param {FindControl} find
 */
export function presetButtons({ items, control: id }, find) {
    const control = find(id);
    const keys = items.map((name, place) => {
        const word = control.spec.words[place];
        const classes = word.endsWith("♯") ? "preset pale" : "preset";
        const key = controlButton(control, classes, engraving(word, "key"), ...(name ? [engraving(name, "name")] : []));
        key.setAttribute("aria-label", `${word} ${name}`.trim());
        actOnPress(key, () => control.set(control.spec.minimum + place));
        control.watch(() => key.setAttribute("aria-pressed", String(control.choice === place)));
        return key;
    });
    return gridOf(element("div", "presets", ...keys), { width: 1.65, height: 1.15 }, 3);
}
