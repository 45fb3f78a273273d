// Debian's Chromium as a tablet. Touches go in where a touchscreen's do, so the page gets real, trusted events.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

export function launchBrowser() {
    const onPath = process.env.PATH.split(":").map(folder => path.join(folder, "chromium"));
    return chromium.launch({
        executablePath: process.env.CHROMIUM ?? onPath.find(fs.existsSync),
        args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
}

export class Tablet {
    fingers = new Map();
    requests = [];
    faults = [];

    static async open(browser, url, { width = 1280, height = 800, locale = "en-GB", scale = 1 } = {}) {
        const tablet = new Tablet();
        const options = {
            viewport: { width, height },
            deviceScaleFactor: scale,
            hasTouch: true,
            isMobile: true,
            locale,
        };
        tablet.context = await browser.newContext(options);
        tablet.page = await tablet.context.newPage();
        tablet.device = await tablet.context.newCDPSession(tablet.page);
        tablet.page.on("request", request => tablet.requests.push(request.url()));
        tablet.page.on("pageerror", error => tablet.faults.push(error.stack));
        tablet.page.on(
            "console",
            message => /Content Security|404/.test(message.text()) && tablet.faults.push(message.text()),
        );
        await tablet.page.goto(url);
        await tablet.page.locator("body[data-link]").waitFor();
        return tablet;
    }

    async close() {
        await this.context.close();
        assert.deepEqual(this.faults, []);
    }

    control(id) {
        return this.page.locator(`[data-control="${id}"]`);
    }

    button(name) {
        return this.page.getByRole("button", { name, exact: true });
    }

    comesToBe(status) {
        return this.page.locator(`body[data-link=${status}]`).waitFor();
    }

    /** A place on the screen, from shares of an element's width and height. */
    async spot(target, across = 0.5, down = 0.5) {
        const locator = typeof target === "string" ? this.control(target) : target;
        await locator.waitFor();
        const box = await locator.boundingBox();
        return { x: box.x + across * box.width, y: box.y + down * box.height };
    }

    /** `changes` maps fingers to their new places, or to null for those that lift. */
    async touch(changes) {
        const send = (type, points) => this.device.send("Input.dispatchTouchEvent", { type, touchPoints: points });
        const entries = Object.entries(changes).map(([id, place]) => [Number(id), place]);
        const lifting = entries.filter(([, place]) => !place).map(([id]) => this.fingers.get(id));
        const hasNewFinger = entries.some(([id]) => !this.fingers.has(id));
        entries.forEach(([id, place]) => (place ? this.fingers.set(id, { id, ...place }) : this.fingers.delete(id)));
        if (lifting.length > 0) {
            await send("touchEnd", lifting);
        } else {
            await send(hasNewFinger ? "touchStart" : "touchMove", [...this.fingers.values()]);
        }
    }

    async tap(target, across, down) {
        await this.touch({ 9: await this.spot(target, across, down) });
        await this.touch({ 9: null });
    }

    /** Each finger goes from its first place to its second, all at once. */
    async drag(...strokes) {
        const STEPS = 8;
        const each = placeOf => Object.fromEntries(strokes.map((stroke, finger) => [finger, placeOf(...stroke)]));
        for (let step = 0; step <= STEPS; ++step) {
            const between = (from, to) => from + ((to - from) * step) / STEPS;
            await this.touch(each((from, to) => ({ x: between(from.x, to.x), y: between(from.y, to.y) })));
        }
        await this.touch(each(() => null));
    }
}
