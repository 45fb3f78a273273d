// How long a move takes to reach the frame that shows it on a tablet, in Chromium over the loopback address:
//     tests/web/node.sh build/bin/halfmoon tests/web/latency.js
import { setTimeout as sleep } from "node:timers/promises";
import { startOrgan } from "./support/organ.js";
import { Client } from "./support/socket.js";
import { launchBrowser, Tablet } from "./support/tablet.js";

const MOVES = 200;
const STOP = "stop.great.trumpet";

const cleanUps = [];
const browser = await launchBrowser();
const organ = await startOrgan({ after: cleanUp => cleanUps.push(cleanUp) }, "--console", "church");
try {
    const tablet = await Tablet.open(browser, organ.url);
    const other = await Client.open(organ);
    await tablet.control(STOP).evaluate(stop => {
        window.shownAt = [];
        const note = () => requestAnimationFrame(() => window.shownAt.push(Date.now()));
        new MutationObserver(note).observe(stop, { attributeFilter: ["aria-checked"] });
    });
    await sleep(2000);
    for (const [source, send] of [
        ["standard input", line => organ.say(line)],
        ["another remote", line => other.send(line)],
    ]) {
        const movedAt = [];
        for (let move = 0; move < MOVES; ++move) {
            movedAt.push(Date.now());
            send(`${STOP}=${move % 2 === 0 ? "on" : "off"}`);
            await sleep(150 + 17 * Math.random());
        }
        const shownAt = await tablet.page.evaluate(() => window.shownAt.splice(0));
        const delays = movedAt.map((time, move) => shownAt[move] - time).sort((one, other) => one - other);
        const at = share => delays[Math.ceil(share * MOVES) - 1];
        console.log(
            `From ${source}: ${shownAt.length} of ${MOVES} shown; median ${at(0.5)} ms, 99 % ${at(0.99)} ms, worst ${at(1)} ms`,
        );
    }
} finally {
    await browser.close();
    await Promise.all(cleanUps.map(cleanUp => cleanUp()));
}
