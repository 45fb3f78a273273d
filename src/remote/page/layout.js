// Plates stand in rows, in the description's order, with cells as large as the screen allows. What does not fit with
// cells the size of a fingertip goes on to further pages. Nothing scrolls, since a drag belongs to the drawbars.

/** @typedef {{ first: number, end: number, height: number }} Row */
/** @typedef {{ cellPx: number, rows: Row[] }} PageLayout */

/** @typedef {Size[]} Shape each way in which one plate can stand */

/**
 * @param {Shape} shape
 * @param {number} height
 * @returns {number} the least at which it fits into that height; Infinity if it never does
 */
export function widthAt(shape, height) {
    return shape.reduce((least, size) => (size.height <= height ? Math.min(least, size.width) : least), Infinity);
}

/**
 * @param {Shape} shape
 * @param {Size} room
 * @returns {number} the way that fills the room most evenly
 */
export function bestWay(shape, room) {
    const scales = shape.map(size => Math.min(room.width / size.width, room.height / size.height));
    return scales.indexOf(Math.max(...scales));
}

/**
 * @param {number} count
 * @returns {number[]} the numbers of columns in which that many can stand, with no column to spare
 */
function columnCounts(count) {
    return [...new Set(Array.from({ length: count }, (_, rows) => Math.ceil(count / (rows + 1))))];
}

/**
 * Things of one size, in rows and columns.
 * @param {HTMLElement} element
 * @param {Size} item
 * @param {number} mostRows
 * @returns {Required<PlateContent>}
 */
export function gridOf(element, item, mostRows = Infinity) {
    const count = element.children.length;
    const ways = columnCounts(count).filter(columns => count / columns <= mostRows);
    element.classList.add("grid");
    return {
        element,
        sizes: ways.map(columns => ({ width: columns * item.width, height: Math.ceil(count / columns) * item.height })),
        arrange: way => element.style.setProperty("--columns", String(ways[way])),
    };
}

/**
 * @param {Shape[]} shapes
 * @param {number} width
 * @returns {number} the least at which they stand side by side; Infinity if they never do
 */
function heightOfRow(shapes, width) {
    const heights = [...new Set(shapes.flat().map(size => size.height))].sort((one, other) => one - other);
    const fitting = heights.find(height => shapes.reduce((sum, shape) => sum + widthAt(shape, height), 0) <= width);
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
