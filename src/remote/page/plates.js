import { element, engraving } from "./dom.js";
import { alternativeSets } from "./drawbars.js";
import { handleRow, widthOfHandle } from "./handles.js";
import { pistonBoard } from "./pistons.js";
import { presetButtons } from "./presets.js";
import { division } from "./stops.js";

/** @import { FindControl } from "./control.js" */
/** @import { Setter } from "./pistons.js" */

/** @typedef {Required<PlateContent> & { block: BlockSpec }} Plate */

// In cells, as in panel.css.
const BORDER = 0.3;
const TITLE_HEIGHT = 0.4;
// A phone has room for no more, so larger blocks stand on several plates.
const WIDEST_ROW = 10;
const MOST_STOPS = 42;

/**
 * @param {BlockSpec} block
 * @returns {BlockSpec[]}
 */
function split(block) {
    if (block.kind === "handles") {
        /** @type {HandleSpec[][]} */
        const rows = [];
        let width = Infinity;
        for (const handle of block.items) {
            width += widthOfHandle(handle);
            if (width > WIDEST_ROW) {
                rows.push([]);
                width = widthOfHandle(handle);
            }
            rows[rows.length - 1].push(handle);
        }
        return rows.map(items => ({ ...block, items }));
    }
    if (block.kind === "drawknobs" || block.kind === "tabs") {
        const plates = Math.ceil(block.items.length / MOST_STOPS);
        const each = Math.ceil(block.items.length / plates);
        return Array.from({ length: plates }, (_, plate) => ({
            ...block,
            items: block.items.slice(plate * each, (plate + 1) * each),
            pistons: plate === plates - 1 ? block.pistons : [],
        }));
    }
    return [block];
}

/**
 * @param {BlockSpec} block
 * @param {FindControl} find
 * @param {Setter} setter
 * @returns {PlateContent}
 */
function contentOf(block, find, setter) {
    switch (block.kind) {
        case "sets":
            return alternativeSets(block.items, find);
        case "handles":
            return handleRow(block.items, find);
        case "presets":
            return presetButtons(block, find);
        case "pistons":
            return pistonBoard(block, find, setter);
        default:
            return division(block, find, setter);
    }
}

/**
 * @param {BlockSpec[]} blocks
 * @param {FindControl} find
 * @param {Setter} setter
 * @returns {Plate[]}
 */
export function platesOf(blocks, find, setter) {
    return blocks.flatMap(split).map(block => {
        const content = contentOf(block, find, setter);
        // Pistons stand in line whether they have a title or not.
        const hasTitle = block.title !== "" || block.kind === "pistons";
        const moreHeight = BORDER + (hasTitle ? TITLE_HEIGHT : 0);
        const title = hasTitle ? engraving(block.title, "title") : "";
        const plate = element("section", `plate of-${block.kind}`, title, content.element);
        plate.setAttribute("role", "group");
        plate.setAttribute("aria-label", block.title || block.section.title);
        return {
            block,
            element: plate,
            sizes: content.sizes.map(({ width, height }) => ({ width: width + BORDER, height: height + moreHeight })),
            arrange: way => content.arrange?.(way),
        };
    });
}
