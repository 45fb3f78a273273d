// The page in Chromium, under fingers. What they did is read from the engine, on standard input.
import assert from "node:assert/strict";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import { after, before, test } from "node:test";
import { comesToEqual, Home, oneNote, startOrgan } from "./support/organ.js";
import { launchBrowser, Tablet } from "./support/tablet.js";

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

async function tabletFor(t, organ, options) {
    const tablet = await Tablet.open(browser, options?.url ?? organ.url, options);
    t.after(() => tablet.close());
    return tablet;
}

const PRINCIPAL = "stop.great.principal";
const TRUMPET = "stop.great.trumpet";

function comesToShow(tablet, id, attribute, value) {
    return comesToEqual(() => tablet.control(id).getAttribute(attribute), value);
}

/** The middle of a drawbar's tip at that setting. */
function tipSpot(tablet, name, setting) {
    const bar = tablet.page.getByRole("slider", { name, exact: true }).locator("..");
    return tablet.spot(bar, 0.5, 0.13 + (0.74 * setting) / 8);
}

test("several fingers pull several drawbars, and one draws their outline", async t => {
    const organ = await startOrgan(t);
    const tablet = await tabletFor(t, organ);
    const stroke = async (name, from, to) => [await tipSpot(tablet, name, from), await tipSpot(tablet, name, to)];
    await tablet.drag(
        await stroke("Upper 16'", 8, 2),
        await stroke("Upper 4'", 0, 5),
        // This finger wanders two bars to the right, and keeps its own.
        [await tipSpot(tablet, "Upper 2⅔'", 0), await tipSpot(tablet, "Upper 1⅗'", 8)],
        await stroke("Lower 1'", 0, 3),
    );
    await organ.comesTo("upper.drawbars", "28 8580 000");
    await organ.comesTo("lower.drawbars", "83 8000 003");

    await tablet.drag([await tipSpot(tablet, "Upper 16'", 0), await tipSpot(tablet, "Upper 1'", 8)]);
    await organ.comesTo("upper.drawbars", "01 2345 678");

    await tablet.tap(tablet.button("Show the drawbars of A♯").first());
    await tablet.drag([await tipSpot(tablet, "Upper A♯ 16'", 3), await tipSpot(tablet, "Upper A♯ 1'", 3)]);
    await organ.comesTo("upper.a#.drawbars", "33 3333 333");
    assert.equal(await organ.get("upper.preset"), "b");
    assert.ok(
        tablet.requests.every(url => url.startsWith(`${organ.base}/`)),
        "nothing comes from elsewhere",
    );
    assert.equal(tablet.page.url(), `${organ.base}/`);
});

test("tabs, preset keys, the knob, the half-moon and the shoe", async t => {
    const organ = await startOrgan(t);
    const tablet = await tabletFor(t, organ);
    await tablet.tap("percussion.enabled");
    await organ.comesTo("percussion.enabled", "off");
    await tablet.tap(tablet.button("D Dulciana"));
    await organ.comesTo("upper.preset", "d");
    await tablet.tap(tablet.control("scanner.mode").getByText("V-2"));
    await organ.comesTo("scanner.mode", "v2");

    // With the shoe still under another finger.
    await tablet.touch({ 0: await tablet.spot("expression", 0.5, 0.1) });
    await tablet.touch({ 0: await tablet.spot("expression", 0.5, 0.45) });
    await tablet.tap("rotary.speed", 0.9, 0.5);
    await tablet.touch({ 0: null });
    await organ.comesTo("rotary.speed", "fast");
    assert.ok(Math.abs((await organ.get("expression")) - 0.5) < 0.02);

    await tablet.touch({ 0: await tablet.spot("generator.start") });
    await organ.comesTo("generator.start", "on");
    await tablet.touch({ 0: null });
    await organ.comesTo("generator.start", "off");
    assert.equal(await organ.get("percussion.enabled"), "off", "the click after a tap does not undo it");
});

test("stops, and pistons that are set with two fingers or with one", async t => {
    const organ = await startOrgan(t, "--console", "church");
    const tablet = await tabletFor(t, organ);
    await tablet.tap("cancel");
    await comesToShow(tablet, PRINCIPAL, "aria-checked", "false");
    await tablet.tap(TRUMPET);
    await tablet.touch({ 0: await tablet.spot("set") });
    await tablet.tap("general.1");
    await tablet.touch({ 0: null });
    await tablet.tap(TRUMPET);
    await tablet.tap(PRINCIPAL);
    await tablet.tap("set");
    await organ.comesTo("set", "on");
    await tablet.tap("general.2");
    await organ.comesTo("set", "off");

    await tablet.tap("general.1");
    await organ.comesTo(TRUMPET, "on");
    assert.equal(await organ.get(PRINCIPAL), "off");
    await tablet.tap("stepper.next");
    await organ.comesTo(PRINCIPAL, "on");
    await comesToShow(tablet, TRUMPET, "aria-checked", "false");
    await comesToShow(tablet, "general.2", "aria-current", "true");
    await tablet.tap("tutti");
    await comesToShow(tablet, TRUMPET, "data-lamp", "blind");
});

test("two tablets make a left and a right jamb, and each shows what the other does", async t => {
    const organ = await startOrgan(t, "--console", "church");
    const [left, right] = [await tabletFor(t, organ), await tabletFor(t, organ)];
    const shownOn = tablet => tablet.page.$$eval("[data-control]", all => all.map(one => one.dataset.control));
    const everything = await shownOn(left);
    await left.tap(TRUMPET);
    await comesToShow(right, TRUMPET, "aria-checked", "true");
    for (const [tablet, jamb] of [
        [left, "Left jamb"],
        [right, "Right jamb"],
    ]) {
        await tablet.button("Show on this screen").tap();
        await tablet.button(jamb).tap();
        await tablet.page.reload();
        await tablet.comesToBe("connected");
    }
    const divisionsOn = async tablet => [
        ...new Set((await shownOn(tablet)).flatMap(id => /^stop\.(\w+)/.exec(id)?.[1] ?? [])),
    ];
    assert.deepEqual(
        [await divisionsOn(left), await divisionsOn(right)],
        [
            ["pedal", "swell"],
            ["great", "choir"],
        ],
    );
    assert.deepEqual([...(await shownOn(left)), ...(await shownOn(right))].sort(), everything.sort());
});

test("registrations, consoles, the player, Record and Panic", async t => {
    const home = new Home(t, { "Music/Hymns/Long A.mid": oneNote(8) });
    const organ = await home.start();
    const tablet = await tabletFor(t, organ);
    organ.say("upper.drawbars=100000001");
    await tablet.button("Registrations").tap();
    await tablet.page.getByRole("textbox").fill("50% Hymn/Verse");
    await tablet.button("Store").tap();
    await tablet.button("50% Hymn/Verse").waitFor();
    await tablet.tap(tablet.button("Next registration"));
    await comesToEqual(async () => (await organ.get("upper.drawbars")) === "10 0000 001", false);
    await tablet.page.locator("#header .registration").tap();
    await tablet.page.getByRole("dialog").getByRole("button", { name: "50% Hymn/Verse" }).tap();
    await organ.comesTo("upper.drawbars", "10 0000 001");

    await tablet.button("Record").tap();
    await tablet.page.getByRole("button", { name: "Record", pressed: true }).waitFor();
    for (const name of ["Music", "Hymns", "Long A"]) {
        await tablet.button(name).tap();
    }
    await organ.comesToHold("upper:69");
    await tablet.button("Pause").tap();
    await organ.comesToHold("");
    await tablet.button("Close").tap();
    await tablet.button("Record").tap();
    await tablet.page.getByRole("status").getByText("Saved as").waitFor();
    assert.ok(fs.readdirSync(home.path("Music/Halfmoon")).some(name => name.endsWith(".mid")));

    organ.say("press lower 48");
    await organ.comesToHold("lower:48");
    await tablet.tap(tablet.button("Panic: let go of all notes"));
    await organ.comesToHold("");
    await tablet.button("Console: B-3").tap();
    await tablet.page.getByRole("button", { name: /^Theatre organ/ }).tap();
    await tablet.control("toy.bird").waitFor();
    assert.match(await organ.ask("status"), /console=theatre/);
});

/** A network between tablet and organ that can be cut without a word to either. */
async function unreliableNetwork(t, organ) {
    const sockets = [];
    const network = { isUp: true };
    const relay = net.createServer(near => {
        const far = net.connect(organ.port, "127.0.0.1");
        for (const [from, to] of [
            [near, far],
            [far, near],
        ]) {
            from.on("data", bytes => network.isUp && to.write(bytes));
            from.on("close", () => network.isUp && to.destroy()).on("error", () => {});
            sockets.push(from);
        }
    });
    await once(relay.listen(0, "127.0.0.1"), "listening");
    network.url = organ.url.replace(`:${organ.port}/`, `:${relay.address().port}/`);
    network.restore = () => {
        network.isUp = true;
        sockets.splice(0).forEach(socket => socket.destroy());
    };
    t.after(() => relay.close() && network.restore());
    return network;
}

test("after a lost network it holds nothing down, says that it was away, and catches up", async t => {
    const organ = await startOrgan(t, "--console", "theatre");
    const network = await unreliableNetwork(t, organ);
    const tablet = await tabletFor(t, organ, { url: network.url });
    await tablet.touch({ 0: await tablet.spot("toy.siren") });
    await organ.comesTo("toy.siren", "on");
    network.isUp = false;
    await organ.comesTo("toy.siren", "off");
    await tablet.page.getByRole("alert").getByText("No connection to the organ").waitFor();
    await tablet.tap("main.tremulant");
    organ.say("tutti=on");

    network.restore();
    await tablet.page
        .getByRole("status")
        .getByText(/Connected again, after \d+ s away/)
        .waitFor();
    await comesToShow(tablet, "tutti", "aria-pressed", "true");
    assert.deepEqual([await organ.get("toy.siren"), await organ.get("main.tremulant")], ["off", "on"]);
});

test("after sleep, and after the organ has restarted, it comes back by itself", async t => {
    const home = new Home(t);
    let organ = await home.start("--console", "church");
    const tablet = await tabletFor(t, organ);
    await tablet.touch({ 0: await tablet.spot("set") });
    await organ.comesTo("set", "on");
    const setHidden = hidden =>
        tablet.page.evaluate(value => {
            Object.defineProperty(document, "hidden", { value, configurable: true });
            document.dispatchEvent(new Event("visibilitychange"));
        }, hidden);
    await setHidden(true);
    await organ.comesTo("set", "off");
    await tablet.touch({ 0: null });
    await setHidden(false);
    await tablet.comesToBe("connected");

    await organ.stop();
    await tablet.comesToBe("away");
    organ = await home.start("--remote", String(organ.port), "--console", "b3");
    await tablet.comesToBe("connected");
    await tablet.tap("rotary.speed", 0.9, 0.5);
    await organ.comesTo("rotary.speed", "fast");
});

test("without a token, or with a revoked one, it asks to be paired", async t => {
    const organ = await startOrgan(t);
    const tablet = await tabletFor(t, organ, { url: organ.base });
    await tablet.comesToBe("unpaired");
    await tablet.page.getByRole("textbox", { name: "Address" }).fill(organ.url);
    await tablet.button("Pair").tap();
    await tablet.comesToBe("connected");
    const oldBookmark = organ.url;
    organ.pair(await organ.ask("remote revoke"));
    await tablet.comesToBe("unpaired");
    await tablet.page.goto(organ.url);
    await tablet.comesToBe("connected");

    await tablet.page.goto("about:blank");
    await tablet.page.goto(oldBookmark);
    await tablet.comesToBe("connected");
});

test("users' names stay text", async t => {
    const name = "<img src=x onerror=alert(1)>&amp;%1";
    const home = new Home(t, {
        ".config/halfmoon/consoles/mine.toml": `format = 1\nextends = "church"\nname = "${name}"\nsummary = "${name}"\n[divisions.great]\nlabel = "${name}"\n`,
        [`Music/${name}.mid`]: oneNote(8),
    });
    const organ = await home.start();
    assert.deepEqual(await organ.post(`console mine\nstore ${name}/${name}\nplay ${name}.mid`), {
        status: 200,
        text: "",
    });
    const tablet = await tabletFor(t, organ);
    await tablet.page.getByRole("group", { name, exact: true }).waitFor();
    for (const opener of [`Console: ${name}`, name, "Music", "Show on this screen"]) {
        await tablet.button(opener).tap();
        await tablet.page.getByRole("dialog").getByText(name, { exact: true }).first().waitFor();
        assert.equal(await tablet.page.locator("img").count(), 0);
        await tablet.button("Close").tap();
    }
});

test("it speaks the owner's language, or else the browser's", async t => {
    const home = new Home(t);
    const german = await tabletFor(t, await home.start(), { locale: "de-CH" });
    await german.button("Nächste Registrierung").waitFor();
    await german.page.getByRole("group", { name: "Obermanual", exact: true }).first().waitFor();
    home.write(".config/halfmoon/window.toml", 'format = 1\nlanguage = "fr"\n');
    const organ = await home.start();
    const french = await tabletFor(t, organ, { locale: "de-CH" });
    await french.button("Registration suivante").waitFor();
    assert.equal(await french.page.locator("html").getAttribute("lang"), "fr");

    const folder = new URL("../../src/remote/page/", import.meta.url);
    const scripts = fs.readdirSync(folder).map(file => fs.readFileSync(new URL(file, folder), "utf8"));
    const used = new Set([...scripts.join().matchAll(/\btr\(\s*"([^"]+)"/g)].map(match => match[1]));
    const texts = await (await fetch(`${organ.base}/texts.json`)).json();
    assert.deepEqual(Object.keys(texts.de).sort(), [...used].sort(), "catalogue.cpp lists the page's texts");
});

test("a screen reader finds a name and a value for every control, and the keyboard works them", async t => {
    const organ = await startOrgan(t);
    const tablet = await tabletFor(t, organ);
    for (const [name, anchor, least] of [
        ["theatre", "toy.bird", 130],
        ["church", TRUMPET, 110],
        ["b3", "generator.run", 60],
    ]) {
        organ.say(`console ${name}`);
        await tablet.control(anchor).waitFor();
        const { nodes } = await tablet.device.send("Accessibility.getFullAXTree");
        const controls = nodes.filter(
            node => !node.ignored && ["button", "switch", "slider"].includes(node.role.value),
        );
        assert.ok(controls.length >= least, `${name} has ${controls.length}`);
        assert.deepEqual(
            controls.filter(node => node.name.value.length < 3),
            [],
        );
    }
    const speed = tablet.control("rotary.speed").getByRole("slider");
    await speed.press("End");
    await organ.comesTo("rotary.speed", "fast");
    assert.equal(await speed.getAttribute("aria-valuetext"), "Tremolo");
    await tablet.page.getByRole("slider", { name: "Upper 1'", exact: true }).press("ArrowUp");
    await organ.comesTo("upper.drawbars", "88 8000 001");
    await tablet.control("percussion.enabled").press("Space");
    await organ.comesTo("percussion.enabled", "off");
});

test("a kiosk's visitor is offered nothing that would be refused", async t => {
    const organ = await startOrgan(t, "--kiosk");
    const tablet = await tabletFor(t, organ);
    await tablet.button("Demo").waitFor();
    assert.deepEqual([await tablet.button("Record").count(), await tablet.button("Music").count()], [0, 0]);
    assert.ok(await tablet.control("generator.run").isDisabled());
});

test("on every console and screen, each control is in sight, a fingertip large, and clear of the others", async t => {
    const organ = await startOrgan(t);
    const tablet = await tabletFor(t, organ, { locale: "de" });
    const { consoles } = JSON.parse((await organ.post("consoles")).text.replace("consoles", ""));
    const inspect = () => {
        const shown = [...document.querySelectorAll("[data-control], #header button")].filter(one => one.offsetParent);
        const faults = shown.filter(one => {
            const box = one.getBoundingClientRect();
            const isHit = [0.1, 0.9].every(share =>
                one.contains(document.elementFromPoint(box.x + share * box.width, box.y + share * box.height)),
            );
            return !isHit || (one.tagName !== "OUTPUT" && Math.min(box.width, box.height) < 32);
        });
        const nameOf = one => one.dataset.control ?? one.textContent;
        return { shown: shown.map(nameOf), faults: faults.map(nameOf) };
    };
    for (const { name } of consoles) {
        organ.say(`console ${name}`);
        await organ.ask("status");
        const seen = [];
        for (const [width, height] of [
            [1280, 800],
            [768, 950],
            [360, 640],
            [740, 340],
        ]) {
            await tablet.page.setViewportSize({ width, height });
            await tablet.page.reload();
            await tablet.comesToBe("connected");
            const ids = new Set();
            for (let page = 0; page < (await tablet.page.locator("#pages button").count()); ++page) {
                await tablet.page.locator("#pages button").nth(page).dispatchEvent("click");
                const { shown, faults } = await tablet.page.evaluate(inspect);
                assert.deepEqual(faults, [], `${name} at ${width}×${height}, page ${page + 1}`);
                shown.forEach(id => ids.add(id));
            }
            seen.push([...ids].sort());
        }
        assert.ok(seen[0].length > 12);
        seen.forEach(ids => assert.deepEqual(ids, seen[0]));
    }
});
