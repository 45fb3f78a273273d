import { Control } from "./control.js";
import { element, elementById, fitEngravings } from "./dom.js";
import { actOnPress, liftAllFingers } from "./gestures.js";
import { bestWay, layOutPage, paginate, widthAt } from "./layout.js";
import { Setter } from "./pistons.js";
import { platesOf } from "./plates.js";
import { remember, remembered } from "./storage.js";
import { tr } from "./texts.js";

/** @import { Plate } from "./plates.js" */

// A fingertip. On a phone it is less, so that nine drawbars stand side by side.
const FINGERTIP_PX = 40;
const CELLS_ACROSS_A_PHONE = 10.4;
const LARGEST_CELL_PX = 96;
const PAGE_BUTTONS_PX = 46;

/**
 * On several pages, what the hands use most comes first: stops and the manuals' drawbars, and the preset keys last.
 * @param {BlockSpec} block
 */
function rankOnPages(block) {
    const PEDAL_DRAWBARS = 2;
    if (block.kind === "handles") {
        return block.items.some(handle => handle.bars.length > PEDAL_DRAWBARS) ? 0 : 1;
    }
    return block.kind === "presets" ? 2 : block.kind === "pistons" ? 1 : 0;
}

/** @param {Plate[]} plates */
function titleOfPage(plates) {
    const titleOf = (/** @type {Plate} */ { block }) =>
        block.kind === "pistons"
            ? tr("Pistons")
            : block.kind === "presets"
              ? tr("Preset keys")
              : block.title || (block.items.length === 1 ? block.section.title : "");
    const titles = [...new Set(plates.map(titleOf).filter(Boolean))];
    return titles.slice(0, 2).join(" · ") + (titles.length > 2 ? " …" : "") || tr("Other controls");
}

/** One console's controls on the screen. */
export class Panel {
    #root = elementById("panel");
    #pageButtons = elementById("pages");
    #setter = new Setter();
    #controls;
    #plates;
    /** @type {Plate[][]} */
    #pages = [];
    #key;

    /**
     * @param {PanelSpec} spec
     * @param {(line: string) => void} send
     */
    constructor(spec, send) {
        this.#key = spec.key;
        this.#controls = new Map(Object.entries(spec.controls).map(([id, one]) => [id, new Control(id, one, send)]));
        this.#plates = platesOf(spec.blocks, id => /** @type {Control} */ (this.#controls.get(id)), this.#setter);
        /** @type {Section[]} */
        this.sections = [...new Map(spec.blocks.map(({ section }) => [section.id, section])).values()];
    }

    /** Those that this tablet leaves to another, by their ids. */
    get hiddenSections() {
        const hidden = remembered(`hidden.${this.#key}`).split("\n");
        // An edited description may have nothing else left.
        return this.sections.every(({ id }) => hidden.includes(id)) ? [] : hidden;
    }

    set hiddenSections(ids) {
        remember(`hidden.${this.#key}`, ids.join("\n"));
        this.layOut();
    }

    /**
     * @param {string} id
     * @param {string} text
     */
    report(id, text) {
        this.#controls.get(id)?.report(text);
    }

    /** @param {OrganState} state */
    showLamps({ blind, silenced }) {
        this.#controls.forEach((control, id) =>
            control.setLamp(blind.includes(id) ? "blind" : silenced.includes(id) ? "silenced" : ""),
        );
    }

    letGo() {
        liftAllFingers();
        this.#setter.letOut();
    }

    layOut() {
        const hidden = this.hiddenSections;
        const plates = this.#plates.filter(plate => !hidden.includes(plate.block.section.id));
        const shapes = () => plates.map(plate => plate.sizes);
        this.#pageButtons.hidden = true;
        const { clientWidth: widthPx, clientHeight: heightPx } = this.#root;
        if (widthPx === 0 || heightPx <= PAGE_BUTTONS_PX) {
            return;
        }
        const cellPx = Math.min(FINGERTIP_PX, widthPx / CELLS_ACROSS_A_PHONE);
        const fitsOnOne = layOutPage(shapes(), widthPx, heightPx, LARGEST_CELL_PX).cellPx >= cellPx;
        if (!fitsOnOne) {
            plates.sort((one, other) => rankOnPages(one.block) - rankOnPages(other.block));
        }
        const counts = fitsOnOne
            ? [plates.length]
            : paginate(shapes(), widthPx / cellPx, (heightPx - PAGE_BUTTONS_PX) / cellPx);
        this.#pages = counts.map(count => plates.splice(0, count));

        this.#pageButtons.hidden = counts.length < 2;
        this.#pageButtons.setAttribute("aria-label", tr("Pages"));
        this.#pageButtons.replaceChildren(
            ...this.#pages.map((page, number) => {
                const pageButton = element("button", "button", element("span", "text", titleOfPage(page)));
                // On the press, so that a finger may hold Set meanwhile.
                actOnPress(pageButton, () => this.#showPage(number));
                return pageButton;
            }),
        );
        this.#showPage(Math.min(Number(remembered(`page.${this.#key}`)) || 0, counts.length - 1));
    }

    /** @param {number} number */
    #showPage(number) {
        if (this.#pages.length > 1) {
            remember(`page.${this.#key}`, String(number));
        }
        [...this.#pageButtons.children].forEach((one, place) =>
            one.setAttribute("aria-pressed", String(place === number)),
        );
        const plates = this.#pages[number];
        const { clientWidth: widthPx, clientHeight: heightPx } = this.#root;
        const { cellPx, rows } = layOutPage(
            plates.map(plate => plate.sizes),
            widthPx,
            heightPx,
            LARGEST_CELL_PX,
        );
        const stretch = Math.min(1.6, heightPx / cellPx / rows.reduce((sum, row) => sum + row.height, 0));
        this.#root.style.setProperty("--cell", `${cellPx}px`);
        this.#root.replaceChildren(
            ...rows.map(({ first, end, height }) => rowOf(plates.slice(first, end), widthPx / cellPx, height, stretch)),
        );
        fitEngravings(this.#root);
    }
}

/**
 * Shares the room that is left over among the plates. Sizes are in cells.
 * @param {Plate[]} plates
 * @param {number} width
 * @param {number} height
 * @param {number} stretch
 */
function rowOf(plates, width, height, stretch) {
    const widths = plates.map(plate => widthAt(plate.sizes, height));
    const widening = width / widths.reduce((sum, one) => sum + one);
    plates.forEach((plate, place) => {
        plate.element.style.setProperty("--width", String(widths[place] * widening));
        plate.arrange(bestWay(plate.sizes, { width: widths[place] * widening, height: height * stretch }));
    });
    const row = element("div", "row", ...plates.map(plate => plate.element));
    row.style.setProperty("--height", String(height * stretch));
    return row;
}
