// Takes pictures of the page. Each argument is FILE:CONSOLE:WIDTHxHEIGHT:LANGUAGE, and may go on with the names of
// buttons to tap first:  tests/web/node.sh build/bin/halfmoon tests/web/pictures.js /tmp/a.png:church:390x750:de
import { startOrgan } from "./support/organ.js";
import { launchBrowser, Tablet } from "./support/tablet.js";

const cleanUps = [];
const browser = await launchBrowser();
const organ = await startOrgan({ after: cleanUp => cleanUps.push(cleanUp) });
try {
    for (const wish of process.argv.slice(2)) {
        const [file, name, size, locale, ...buttons] = wish.split(":");
        const [width, height] = size.split("x").map(Number);
        await organ.post(`console ${name}`);
        const tablet = await Tablet.open(browser, organ.url, { width, height, locale });
        for (const button of buttons) {
            await tablet.page.getByRole("button", { name: button }).last().tap();
        }
        await tablet.page.waitForLoadState("networkidle");
        await tablet.page.screenshot({ path: file });
        await tablet.close();
    }
} finally {
    await browser.close();
    await Promise.all(cleanUps.map(cleanUp => cleanUp()));
}
