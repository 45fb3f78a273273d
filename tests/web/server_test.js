// The HTTP and WebSocket interface, and everything that it refuses.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import net from "node:net";
import { test } from "node:test";
import { comesToEqual, Home, oneNote, startOrgan } from "./support/organ.js";
import { Client } from "./support/socket.js";

const REMOTE_FILE = ".config/halfmoon/remote.toml";

/** With headers that fetch() will not send. */
async function statusOf(organ, method, path, headers = {}, body = "") {
    const request = http.request({ host: "127.0.0.1", port: organ.port, method, path, headers, agent: false });
    const [response] = await once(request.end(body), "response");
    response.resume();
    return response.statusCode;
}

test("it is off until asked for, and then on this computer alone", async t => {
    const home = new Home(t);
    const plain = home.launch();
    assert.match(await plain.ask("status"), /^status console=b3/);
    assert.deepEqual(plain.listeners(), []);
    assert.ok(!fs.existsSync(home.path(REMOTE_FILE)));

    const organ = await home.start("--osc", "0");
    assert.match(organ.listeners().join(), new RegExp(`^tcp 127.0.0.1:${organ.port},udp 127.0.0.1:\\d+$`));
    const elsewhere = await home.start("--remote", "127.0.0.2:0");
    assert.deepEqual(elsewhere.listeners(), [`tcp 127.0.0.2:${elsewhere.port}`]);
    assert.equal((await elsewhere.post("get expression")).status, 200);
    assert.match(home.run("remote").stdout, /^Page: off\nOSC: off\n/, "a flag is not saved");
});

test("a flag that is wrong or a port that is taken ends the program with the cause", async t => {
    const organ = await startOrgan(t);
    for (const [flags, status, cause] of [
        [["--remote", "80910"], 2, /--remote: '80910' does not end in a port/],
        [["--osc", "organ:9091"], 2, /--osc: 'organ' is not an address/],
        [["--remote", String(organ.port)], 1, /cannot listen on 127.0.0.1:\d+: Address already in use/],
    ]) {
        const result = organ.home.run("--headless", "--audio", "none", ...flags);
        assert.match(result.stderr, cause);
        assert.deepEqual([result.status, result.stdout], [status, ""]);
    }
});

test("a POST runs lines and returns their replies, up to the first bad one", async t => {
    const organ = await startOrgan(t);
    assert.deepEqual(await organ.post("upper.drawbars=123456780\r\nget upper.drawbars\npress lower 48\nkeys"), {
        status: 200,
        text: "upper.drawbars=12 3456 780\nkeys lower:48\n",
    });
    assert.deepEqual(await organ.post("release lower 48\nkeys"), { status: 200, text: "keys\n" });
    const bad = await organ.post("get rotary.speed\nrotary.sped=fast\nexpression=0");
    assert.equal(bad.status, 400);
    assert.match(
        bad.text,
        /^rotary.speed=slow\nerror there is no control 'rotary.sped'; did you mean 'rotary.speed'\?\n$/,
    );
    assert.equal(await organ.get("expression"), "1");
    assert.doesNotMatch((await organ.post("help")).text, /^(quit|scale|remote)/m);
    const headers = { "Authorization": `Bearer ${organ.token}`, "Expect": "100-continue" };
    assert.equal(await statusOf(organ, "POST", "/api/command", headers, "rotary.speed=fast"), 200);
    await organ.comesTo("rotary.speed", "fast");
});

test("nothing is done without the whole token", async t => {
    const organ = await startOrgan(t);
    const lastChanged = organ.token.slice(0, -1) + (organ.token.endsWith("0") ? "1" : "0");
    for (const token of ["", organ.token.slice(0, -1), `${organ.token}0`, lastChanged]) {
        assert.equal((await organ.post("rotary.speed=fast", token)).status, 401);
        await assert.rejects(Client.open(organ, { headers: { Authorization: `Bearer ${token}` } }), /401/);
    }
    assert.equal(await statusOf(organ, "POST", `/api/command?token=${organ.token}`, {}, "rotary.speed=fast"), 401);
    assert.equal(await statusOf(organ, "GET", "/api/command", { Authorization: `Bearer ${organ.token}` }), 405);
    assert.equal(await organ.get("rotary.speed"), "slow");
});

test("another site's page is refused, even with the token", async t => {
    const organ = await startOrgan(t);
    const Authorization = `Bearer ${organ.token}`;
    const rebound = `stranger.example:${organ.port}`;
    for (const headers of [
        { Origin: "http://stranger.example" },
        { Origin: "null" },
        { Origin: `http://127.0.0.1:${organ.port + 1}` },
        { Host: rebound },
        { Host: rebound, Origin: `http://${rebound}` },
        { Host: `localhost.stranger.example:${organ.port}` },
    ]) {
        assert.equal(await statusOf(organ, "POST", "/api/command", { Authorization, ...headers }, "expression=0"), 403);
        assert.equal(await statusOf(organ, "GET", "/", headers), 403);
        await assert.rejects(Client.open(organ, { headers }), /403/);
    }
    assert.equal(await organ.get("expression"), "1");
    const own = `localhost:${organ.port}`;
    assert.equal(
        await statusOf(organ, "POST", "/api/command", { Authorization, Host: own, Origin: `http://${own}` }),
        200,
    );
    assert.match(
        (await fetch(organ.base)).headers.get("content-security-policy"),
        /default-src 'self'.*frame-ancestors 'none'/,
    );
});

test("the token is private, lasts, and can be revoked", async t => {
    const home = new Home(t);
    const first = await home.start();
    await first.stop();
    const organ = await home.start();
    assert.equal(organ.token, first.token);
    assert.notEqual((await startOrgan(t)).token, organ.token);
    assert.equal(fs.statSync(home.path(REMOTE_FILE)).mode & 0o777, 0o600);

    const client = await Client.open(organ);
    client.send("press upper 60");
    await organ.comesToHold("upper:60");
    organ.pair(await organ.ask("remote revoke"));
    await client.closed;
    await organ.comesToHold("");
    assert.equal((await organ.post("", first.token)).status, 401);
    assert.equal((await organ.post("")).status, 200);

    assert.equal(home.run("remote", "--revoke").status, 0);
    await comesToEqual(() => organ.post("").then(reply => reply.status, String), 401);
    assert.equal(fs.statSync(home.path(REMOTE_FILE)).mode & 0o777, 0o600);
    assert.ok(!organ.errors.includes(organ.token) && !organ.errors.includes("█"), "a log gets no token");
});

test("`halfmoon remote` switches a running organ's page on and off, and its QR code holds the URL", async t => {
    const home = new Home(t);
    const finder = await home.start();
    await finder.stop();
    const organ = home.launch();
    await organ.ask("status");
    assert.equal(home.run("remote", "--page", "local", "--osc", "everybody").status, 2);
    const { stdout } = home.run("remote", "--page", "local", "--page-port", String(finder.port));
    assert.equal(stdout, `Page: ${finder.url}\nOSC: off\nPower off by a piston: no\n`);
    await comesToEqual(() => organ.listeners(), [`tcp 127.0.0.1:${finder.port}`]);

    const onTerminal = ["--quiet", "--command", `"${process.env.HALFMOON}" remote`, "/dev/null"];
    const rows = [...String(execFileSync("script", onTerminal, { env: home.environment })).matchAll(/107m([ ▀▄█]+)/g)]
        .flatMap(([, line]) => ["▀█", "▄█"].map(dark => [...line].map(letter => Number(dark.includes(letter)))))
        .flatMap(row => Array(4).fill(row.flatMap(square => Array(4).fill(square)).join(" ")));
    home.write("code.pbm", `P1 ${(rows[0].length + 1) / 2} ${rows.length}\n${rows.join("\n")}\n`);
    assert.equal(
        String(execFileSync("zbarimg", ["--quiet", "--raw", "--nodbus", home.path("code.pbm")])).trim(),
        finder.url,
    );

    home.run("remote", "--page", "off");
    await comesToEqual(() => organ.listeners(), []);
});

test("a remote names no path", async t => {
    const description = 'format = 1\nextends = "lite"\nname = "Mine"\n';
    const home = new Home(t, {
        "Music/Bach/Trio ü.mid": oneNote(8),
        "Music/notes.txt": "",
        "outside.mid": oneNote(8),
        "outside.toml": description,
        "scale.scl": "Fifths\n1\n3/2\n",
        ".config/halfmoon/consoles/mine.toml": description,
    });
    fs.symlinkSync(home.path("outside.mid"), home.path("Music/link.mid"));
    fs.symlinkSync(home.folder, home.path("Music/home"));
    const organ = await home.start();
    for (const line of [
        `play ${home.path("outside.mid")}`,
        `play ${home.path("Music/Bach/Trio ü.mid")}`,
        "play ../outside.mid",
        "play Bach/../../outside.mid",
        "play ~/outside.mid",
        "play link.mid",
        "play home/outside.mid",
        "pieces ..",
        "pieces /",
        "pieces home",
        `console ${home.path("outside.toml")}`,
        "console outside.toml",
        "CONSOLE ../outside",
        "scale scale.scl",
        "quit",
        "remote",
    ]) {
        assert.equal((await organ.post(line)).status, 403, line);
    }
    for (const line of ["play outside.mid", "play notes.txt", "console outside", "pieces Handel"]) {
        assert.equal((await organ.post(line)).status, 400, line);
    }
    for (const path of ["/../outside.toml", "/art/../../../etc/passwd", "//etc/passwd", "/%2e%2e/outside.toml"]) {
        assert.equal(await statusOf(organ, "GET", path), 404, path);
    }
    assert.equal(await organ.ask("keys"), "keys");
    assert.equal((await organ.post("pieces")).text, 'pieces {"folder":"","folders":["Bach"],"pieces":[]}\n');
    assert.equal((await organ.post("console mine\nplay Bach/Trio ü.mid")).status, 200);
    await comesToEqual(async () => (await organ.ask("keys")).endsWith(":69"), true);
    assert.match(await organ.ask("status"), /consoles\/mine.toml/);
    assert.match((await organ.post("status")).text, /^status console=mine; /);
});

test("in a kiosk a remote has a visitor's rights", async t => {
    const home = new Home(t, { "Music/a.mid": oneNote(8) });
    const organ = await home.start("--kiosk", "--console", "church");
    for (const line of [
        "set=on",
        "hold set",
        "record",
        "keep",
        "store A/B",
        "pieces",
        "play a.mid",
        "console b3\ngenerator.run=off",
    ]) {
        assert.equal((await organ.post(line)).status, 403, line);
    }
    assert.equal(await organ.get("generator.run"), "on");
    assert.equal((await organ.post("rotary.speed=fast\nnext\nplay demo\nstop\npanic")).status, 200);
    assert.deepEqual(fs.readdirSync(home.path("Music")), ["a.mid"]);
    assert.deepEqual(fs.readdirSync(home.path(".config/halfmoon")), ["remote.toml"]);
});

test("a socket is told every change, and what it holds comes up when it ends", async t => {
    const organ = await startOrgan(t, "--console", "church");
    const [one, other] = [await Client.open(organ), await Client.open(organ)];
    assert.deepEqual([one.json.panel.name, one.values.tutti], ["Church organ", "off"]);
    organ.say("press great 48");
    one.send("nonsense\ntutti=on\npress great 60 60 64\nrelease great 48 64\nhold set\nget tutti");
    await organ.comesToHold("great:48 great:60");
    await comesToEqual(
        () => [other.values.tutti, other.values.set, other.lines.includes("press great 60")],
        ["on", "on", true],
    );
    assert.match(one.lines.join("\n"), /^error 'nonsense' is neither/m);

    one.socket.terminate();
    await organ.comesToHold("great:48");
    await organ.comesTo("set", "off");
    await comesToEqual(() => other.lines.at(-1), "release great 60");
    assert.equal(await organ.get("tutti"), "on");
    organ.say("console b3");
    await comesToEqual(() => [other.json.panel.name, other.values["rotary.speed"]], ["B-3", "slow"]);
});

test("a client that falls silent is dropped, and its keys come up", async t => {
    const organ = await startOrgan(t);
    const client = await Client.open(organ);
    client.send("press upper 60");
    await organ.comesToHold("upper:60");
    client.socket.pause();
    await organ.comesToHold("");
    client.socket.terminate();
});

test("the seventeenth socket is refused, and idle connections lock nobody out", async t => {
    const organ = await startOrgan(t);
    const clients = [];
    while (clients.length < 16) {
        clients.push(await Client.open(organ));
    }
    await assert.rejects(Client.open(organ), /503/);
    clients[0].socket.close();
    await comesToEqual(() => Client.open(organ).then(() => "open", String), "open");

    const idle = Array.from({ length: 300 }, () =>
        net
            .connect(organ.port, "127.0.0.1")
            .on("error", () => {})
            .resume(),
    );
    await Promise.all(idle.map(socket => once(socket, "connect")));
    assert.equal((await organ.post("get expression")).status, 200);
    assert.ok(fs.readdirSync(`/proc/${organ.process.pid}/fd`).length < 220);
    idle.forEach(socket => socket.destroy());
});

test("what is too long, or is not HTTP, is refused", async t => {
    const organ = await startOrgan(t);
    const padded = bytes => "expression=0\n#".padEnd(bytes, "x");
    assert.equal((await organ.post(padded(16385))).status, 413);
    assert.equal((await organ.post(padded(3_000_000))).status, 413);
    const chunked = { "Authorization": `Bearer ${organ.token}`, "Transfer-Encoding": "chunked" };
    assert.equal(await statusOf(organ, "POST", "/api/command", chunked, padded(20_000)), 413);
    assert.equal(await statusOf(organ, "GET", "/", { Cookie: "x".repeat(20_000) }), 431);
    const client = await Client.open(organ);
    client.send(padded(16385));
    assert.equal((await client.closed).code, 1009);
    const [reply] = await once(net.connect(organ.port, "127.0.0.1").end("\x16\x03\x01 hello\r\n\r\n"), "data");
    assert.match(String(reply), /^HTTP\/1.1 400/);
    assert.equal(await organ.get("expression"), "1");

    assert.equal((await organ.post(padded(16384))).status, 200);
    assert.equal((await organ.post(Buffer.from([0xff, 0xc3, 0, 0x28, 0x3d, 0x80]))).status, 400);
    await organ.comesTo("expression", "0");
});

test("a client that asks for more than it reads is dropped", async t => {
    const organ = await startOrgan(t, "--console", "church");
    const client = await Client.open(organ);
    client.send("help\n".repeat(3000));
    assert.deepEqual(await client.closed, { code: 1008, why: "the replies are not being read" });
});

test("a flood is refused, and the others go on", async t => {
    const organ = await startOrgan(t);
    const [flooder, other] = [await Client.open(organ), await Client.open(organ)];
    const flood = "#\n".repeat(8000);
    flooder.send("press upper 60");
    await organ.comesToHold("upper:60");
    flooder.send(flood);
    assert.deepEqual(await flooder.closed, { code: 1008, why: "too many lines at once; wait a second" });
    await organ.comesToHold("");
    assert.equal((await organ.post(flood)).status, 429);
    other.send("rotary.speed=fast");
    await organ.comesTo("rotary.speed", "fast");
    await comesToEqual(async () => (await organ.post("get expression")).status, 200);
});
