// Plates stand in rows, in the description's order, with cells as large as the screen allows. What does not fit with
// cells the size of a fingertip goes on to further pages. Nothing scrolls, since a drag belongs to the drawbars.

/** @typedef {{ first: number, end: number, height: number }} Row */
/** @typedef {{ cellPx: number, rows: Row[] }} PageLayout */

/**
 * @param {number} width
 * @param {number} height
 * @returns {Shape}
 */
export function fixedShape(width, height) {
    return { heights: [height], widthAt: room => (room >= height ? width : Infinity) };
}

/**
 * @param {Shape} shape
 * @param {number} moreWidth
 * @param {number} moreHeight
 * @returns {Shape}
 */
export function paddedShape(shape, moreWidth, moreHeight) {
    const ROUNDING = 1e-9;
    return {
        heights: shape.heights.map(height => height + moreHeight),
        widthAt: room => shape.widthAt(room - moreHeight + ROUNDING) + moreWidth,
    };
}

/**
 * Things of one size, in as many rows as there is room for.
 * @param {HTMLElement} element
 * @param {{ width: number, height: number, mostRows?: number }} item
 * @returns {PlateContent}
 */
export function gridOf(element, { width, height, mostRows = Infinity }) {
    const count = element.children.length;
    const rowsIn = (/** @type {number} */ room) => Math.min(Math.floor(room / height + 1e-9), mostRows, count);
    element.classList.add("grid");
    return {
        element,
        shape: {
            heights: Array.from({ length: Math.min(count, mostRows) }, (_, row) => (row + 1) * height),
            widthAt: room => (rowsIn(room) > 0 ? Math.ceil(count / rowsIn(room)) * width : Infinity),
        },
        arrange(roomWidth, roomHeight) {
            // The number of rows that leaves the most room around each.
            const scaleWith = (/** @type {number} */ rows) =>
                Math.min(roomHeight / rows / height, roomWidth / Math.ceil(count / rows) / width);
            let best = 1;
            for (let rows = 2; rows <= Math.min(count, mostRows); ++rows) {
                best = scaleWith(rows) > scaleWith(best) + 1e-6 && scaleWith(best) < 1.25 ? rows : best;
            }
            element.style.setProperty("--columns", String(Math.ceil(count / best)));
        },
    };
}

/**
 * @param {Shape[]} shapes
 * @param {number} width
 * @returns {number} the least at which they stand side by side; Infinity if they never do
 */
function heightOfRow(shapes, width) {
    const heights = shapes.flatMap(shape => shape.heights).sort((one, other) => one - other);
    const fitting = heights.find(height => shapes.reduce((sum, shape) => sum + shape.widthAt(height), 0) <= width);
    return fitting ?? Infinity;
}

/**
 * @param {Shape[]} shapes
 * @param {number} width
 * @returns {{ height: number, rows: Row[] }[]} for each number of the first shapes, their rows of least height
 */
function lowestRows(shapes, width) {
    /** @type {{ height: number, rows: Row[] }[]} */
    const best = [{ height: 0, rows: [] }];
    for (let end = 1; end <= shapes.length; ++end) {
        best[end] = { height: Infinity, rows: [] };
        for (let first = end - 1; first >= 0; --first) {
            const height = heightOfRow(shapes.slice(first, end), width);
            if (height === Infinity) {
                break;
            }
            if (best[first].height + height < best[end].height) {
                best[end] = {
                    height: best[first].height + height,
                    rows: [...best[first].rows, { first, end, height }],
                };
            }
        }
    }
    return best;
}

/**
 * @param {Shape[]} shapes
 * @param {number} widthPx
 * @param {number} heightPx
 * @param {number} largestCellPx
 * @returns {PageLayout}
 */
export function layOutPage(shapes, widthPx, heightPx, largestCellPx) {
    const rowsWith = (/** @type {number} */ cellPx) => lowestRows(shapes, widthPx / cellPx)[shapes.length];
    let [fitsPx, tooLargePx] = [1, largestCellPx];
    while (tooLargePx - fitsPx > 0.25) {
        const cellPx = (fitsPx + tooLargePx) / 2;
        [fitsPx, tooLargePx] = rowsWith(cellPx).height * cellPx <= heightPx ? [cellPx, tooLargePx] : [fitsPx, cellPx];
    }
    return { cellPx: fitsPx, rows: rowsWith(fitsPx).rows };
}

/**
 * @param {Shape[]} shapes
 * @param {number} width
 * @param {number} height
 * @returns {number[]} how many stand on each page, when each is filled before the next
 */
function fillPages(shapes, width, height) {
    const counts = [];
    for (let first = 0; first < shapes.length; first += counts[counts.length - 1]) {
        const tooMany = lowestRows(shapes.slice(first), width).findIndex(rows => rows.height > height);
        // One that is too large for any page has its own, with smaller cells.
        counts.push(tooMany < 0 ? shapes.length - first : Math.max(1, tooMany - 1));
    }
    return counts;
}

/**
 * @param {Shape[]} shapes
 * @param {number} width
 * @param {number} height
 * @returns {number[]} how many stand on each page, with as few pages as can be and those evenly filled
 */
export function paginate(shapes, width, height) {
    let counts = fillPages(shapes, width, height);
    for (let share = 0.95; share > 0.5; share -= 0.05) {
        const evener = fillPages(shapes, width, height * share);
        if (evener.length > counts.length) {
            break;
        }
        counts = evener;
    }
    return counts;
}
