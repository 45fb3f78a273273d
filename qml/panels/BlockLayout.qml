pragma Singleton
import QtQuick

// Sets blocks in rows, as words are set in lines. Blocks have a width and a height in cells, whose size is sought.
QtObject {
    // Each row is its blocks' `indices`, and its `width` and `height` in cells.
    function rowsOf(blocks: var, widthCells: real, gap: real): var {
        const rows = [];
        blocks.forEach((block, index) => {
            let row = rows[rows.length - 1];
            if (!row || row.width + gap + block.width > widthCells + 1e-6) {
                row = { indices: [], width: -gap, height: 0 };
                rows.push(row);
            }
            row.indices.push(index);
            row.width += gap + block.width;
            row.height = Math.max(row.height, block.height);
        });
        return rows;
    }

    function heightOf(rows: var, gap: real): real {
        return rows.reduce((sum, row) => sum + row.height + gap, -gap);
    }

    // The largest cell, from `largest` down, at which all fit. 0 if that is less than `smallest`.
    function cellThatFits(blocks: var, width: real, height: real, gap: real, smallest: real, largest: real): real {
        for (let cell = largest; cell > 0; cell = Math.max(smallest, cell * 0.99)) {
            const rows = rowsOf(blocks, width / cell, gap);
            if (heightOf(rows, gap) * cell <= height && rows.every(row => row.width * cell <= width + 0.01)) {
                return cell;
            }
            if (cell <= smallest) {
                break;
            }
        }
        return 0;
    }

    // Splits rows into pages no higher than `heightCells`.
    function pagesOf(rows: var, heightCells: real, gap: real): var {
        const pages = [];
        for (const row of rows) {
            const page = pages[pages.length - 1];
            if (page && heightOf(page.concat([row]), gap) <= heightCells) {
                page.push(row);
            } else {
                pages.push([row]);
            }
        }
        return pages;
    }

    // A rectangle in pixels for each block of `rows`, by its index. They grow to fill the width and the height.
    function spread(blocks: var, rows: var, width: real, height: real, gapPixels: real): var {
        const places = [];
        const perCellDown = (height - gapPixels * (rows.length - 1)) / heightOf(rows, 0);
        let y = 0;
        for (const row of rows) {
            const cells = row.indices.reduce((sum, index) => sum + blocks[index].width, 0);
            const perCell = (width - gapPixels * (row.indices.length - 1)) / cells;
            let x = 0;
            for (const index of row.indices) {
                places[index] = Qt.rect(Math.round(x), Math.round(y), Math.round(blocks[index].width * perCell),
                                        Math.round(row.height * perCellDown));
                x += blocks[index].width * perCell + gapPixels;
            }
            y += row.height * perCellDown + gapPixels;
        }
        return places;
    }
}
