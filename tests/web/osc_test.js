// OSC against liblo's own sender, and against packets that are spelled out here.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import dgram from "node:dgram";
import { once } from "node:events";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { comesToEqual, Home } from "./support/organ.js";

async function startWithOsc(t, ...flags) {
    const organ = new Home(t).launch("--osc", "0", ...flags);
    await organ.ask("status");
    organ.oscPort = Number(organ.listeners()[0].split(":")[1]);
    return organ;
}

/** As oscsend takes it: the address, then the types and the values. */
function packet(...words) {
    return execFileSync("oscsend", ["-", ...words.map(String)]);
}

function bundle(...packets) {
    const sizeOf = one => Buffer.from([0, 0, one.length >> 8, one.length & 255]);
    return Buffer.concat([Buffer.from("#bundle\0\0\0\0\0\0\0\0\x01"), ...packets.flatMap(one => [sizeOf(one), one])]);
}

/** Each loopback address stands for one computer. */
async function peer(t, organ, address = "127.0.0.1") {
    const socket = dgram.createSocket({ type: "udp4", recvBufferSize: 1 << 20 }).bind(0, address);
    await once(socket, "listening");
    t.after(() => socket.close());
    const heard = {};
    socket.on("message", bytes => {
        const path = bytes.toString("utf8", 0, bytes.indexOf(0));
        const types = (Buffer.byteLength(path) + 4) & ~3;
        const isText = bytes[types + 1] === "s".charCodeAt(0);
        heard[path] = isText ? bytes.toString("utf8", types + 4).replace(/\0+$/, "") : bytes.readFloatBE(types + 4);
    });
    return { heard, port: socket.address().port, send: bytes => socket.send(bytes, organ.oscPort, "127.0.0.1") };
}

function comesToRefuse(sender, cause) {
    return comesToEqual(() => cause.test(sender.heard["/error"]) || sender.heard["/error"], true);
}

test("oscsend moves every kind of control, and keys", async t => {
    const organ = await startWithOsc(t);
    assert.match(organ.errors, new RegExp(`OSC listens on 127.0.0.1:${organ.oscPort}`));
    const send = (...words) => execFileSync("oscsend", ["127.0.0.1", organ.oscPort, ...words].map(String));
    for (const [words, id, value] of [
        [["/rotary.speed", "s", "fast"], "rotary.speed", "fast"],
        [["/rotary/speed", "i", 1], "rotary.speed", "stop"],
        [["/expression", "f", 0.25], "expression", "0.25"],
        [["/expression", "d", 1.5], "expression", "1"],
        [["/generator.run", "F"], "generator.run", "off"],
        [["/upper.drawbars", "s", "12 3456 780"], "upper.drawbars", "12 3456 780"],
        [["/pedal.drawbars", "ff", 2.4, 4.6], "pedal.drawbars", "25"],
        [["/upper.a-sharp.drawbars", "s", "000000008"], "upper.a#.drawbars", "00 0000 008"],
    ]) {
        send(...words);
        await organ.comesTo(id, value);
    }
    send("/key/upper/60", "f", 1);
    send("/key/pedal/36");
    await organ.comesToHold("upper:60 pedal:36");
    send("/key/upper/60", "i", 0);
    await organ.comesToHold("pedal:36");
    send("/panic");
    await organ.comesToHold("");
});

test("a piston works each time, whether or not it is let go", async t => {
    const organ = await startWithOsc(t, "--console", "church");
    const sender = await peer(t, organ);
    const presses = [packet("/memory.up", "f", 1), packet("/memory.up", "f", 1), packet("/memory.up", "f", 0)];
    sender.send(bundle(...presses, bundle(packet("/memory.up"))));
    await organ.comesTo("memory.level", "4");
    assert.equal(await organ.get("memory.up"), "off");
});

test("changes are sent back, and /sync sends every control", async t => {
    const organ = await startWithOsc(t);
    const sender = await peer(t, organ);
    sender.send(packet("/expression", "f", 0.5));
    await comesToEqual(() => sender.heard, { "/expression": 0.5 });
    organ.say("rotary.speed=fast\npress lower 48");
    await comesToEqual(() => sender.heard, { "/expression": 0.5, "/rotary.speed": 2, "/key/lower/48": 1 });

    organ.say("console b3");
    await comesToEqual(() => sender.heard["/key/lower/48"], 0);

    const listener = await peer(t, organ);
    sender.send(bundle(packet("/listen", "i", listener.port), packet("/sync")));
    const ids = organ.home
        .run("controls")
        .stdout.split("\n")
        .slice(1)
        .map(line => line.split(" ")[0]);
    const addresses = ids.filter(id => id && !id.endsWith("drawbars")).map(id => `/${id.replace("#", "-sharp")}`);
    assert.ok(addresses.length > 50);
    await comesToEqual(() => addresses.filter(address => !(address in listener.heard)), []);
    assert.ok(Object.keys(listener.heard).every(address => !/[ #*,?[\]{}]/.test(address)));
});

test("what is wrong is refused with the cause, and changes nothing", async t => {
    const organ = await startWithOsc(t, "--kiosk");
    const sender = await peer(t, organ);
    const whole = packet("/expression", "f", 0);
    let nested = whole;
    for (let depth = 0; depth < 9; ++depth) {
        nested = bundle(nested);
    }
    for (const [bytes, cause] of [
        [packet("/rotary.sped", "i", 2), /did you mean 'rotary.speed'/],
        [packet("/expression", "f", "nan"), /not a finite number/],
        [packet("/expression", "ff", 0, 0), /takes one value: 0 to 1/],
        [packet("/expression", "s", "0\ngenerator.run=off"), /is not a number/],
        [packet("/key/upper/200", "f", 1), /36 to 96/],
        [packet("/generator.run", "i", 0), /visitors may not move 'generator.run'/],
        [packet("/console", "s", "church"), /no control 'console'/],
        [packet("/listen", "i", 70000), /takes the port/],
        [whole.subarray(0, whole.length - 2), /not an OSC message/],
        [bundle(whole).subarray(0, 30), /^the bundle is cut short$/],
        [nested, /too many others/],
        [bundle(...Array(700).fill(whole)), /16384 bytes at most/],
    ]) {
        sender.send(bytes);
        await comesToRefuse(sender, cause);
    }
    assert.deepEqual(
        [await organ.get("expression"), await organ.get("generator.run"), await organ.ask("keys")],
        ["1", "on", "keys"],
    );
});

test("the seventeenth computer and a flood are refused, and the others go on", async t => {
    const organ = await startWithOsc(t);
    const senders = [];
    for (let number = 1; number <= 16; ++number) {
        senders.push(await peer(t, organ, `127.0.0.${number}`));
        senders.at(-1).send(packet("/expression", "f", number / 32));
        await organ.comesTo("expression", String(number / 32));
    }
    const late = await peer(t, organ, "127.0.0.17");
    late.send(packet("/expression", "f", 0));
    await comesToRefuse(late, /16 computers are sending already/);

    senders[0].send(packet("/key/upper/60", "f", 1));
    await organ.comesToHold("upper:60");
    const flood = bundle(...Array(600).fill(packet("/expression", "f", 0.5)));
    await comesToEqual(() => {
        [1, 2, 3, 4].forEach(() => senders[0].send(flood));
        return senders[0].heard["/error"];
    }, "too many lines at once; wait a second");
    await organ.comesToHold("");
    senders[1].send(packet("/rotary.speed", "s", "fast"));
    await organ.comesTo("rotary.speed", "fast");
});

test("the keys of a computer that stays silent for a minute come up", async t => {
    const organ = await startWithOsc(t);
    (await peer(t, organ)).send(packet("/key/upper/60", "f", 1));
    await organ.comesToHold("upper:60");
    await sleep(55_000);
    await organ.comesToHold("");
});
