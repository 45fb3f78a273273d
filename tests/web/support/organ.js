// The real program, with a home folder of its own and no way to any sound server or message bus.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import readline from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";

/** Asks again and again, until the answer is the expected one or half a minute has passed. */
export async function comesToEqual(ask, expected) {
    for (const deadline = Date.now() + 30_000; ; await sleep(20)) {
        try {
            return assert.deepEqual(await ask(), expected);
        } catch (error) {
            if (Date.now() > deadline) {
                throw error;
            }
        }
    }
}

export class Home {
    constructor(test, files = {}) {
        this.folder = fs.mkdtempSync(path.join(os.tmpdir(), "halfmoon-web-"));
        this.environment = {
            PATH: process.env.PATH,
            HOME: this.folder,
            XDG_RUNTIME_DIR: this.folder,
            LC_ALL: "C.UTF-8",
            PULSE_SERVER: `unix:${this.folder}/no-server`,
            JACK_DEFAULT_SERVER: "halfmoon-web-none",
            DBUS_SESSION_BUS_ADDRESS: "disabled:",
            DBUS_SYSTEM_BUS_ADDRESS: "disabled:",
        };
        this.organs = [];
        Object.entries(files).forEach(([name, content]) => this.write(name, content));
        test.after(async () => {
            await Promise.all(this.organs.map(organ => organ.stop()));
            fs.rmSync(this.folder, { recursive: true });
        });
    }

    path(name) {
        return path.join(this.folder, name);
    }

    write(name, content) {
        fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
        fs.writeFileSync(this.path(name), content);
    }

    run(...words) {
        return spawnSync(process.env.HALFMOON, words, { env: this.environment, encoding: "utf8", timeout: 60_000 });
    }

    launch(...flags) {
        this.organs.push(new Organ(this, flags));
        return this.organs.at(-1);
    }

    /** With its page on a free port, unless the flags name one. */
    async start(...flags) {
        const organ = this.launch("--remote", "0", ...flags);
        organ.pair(await organ.nextLine());
        return organ;
    }
}

export function startOrgan(test, ...flags) {
    return new Home(test).start(...flags);
}

class Organ {
    errors = "";

    constructor(home, flags) {
        this.home = home;
        const words = ["--headless", "--audio", "none", ...flags];
        this.process = spawn(process.env.HALFMOON, words, { env: home.environment, cwd: home.folder });
        this.exited = once(this.process, "exit");
        this.process.stderr.on("data", text => (this.errors += text));
        this.lines = readline.createInterface(this.process.stdout)[Symbol.asyncIterator]();
    }

    pair(url) {
        assert.match(url ?? this.errors, /^http:\/\/127\.0\.0\.\d+:\d+\/#[0-9a-f]{32}$/);
        this.url = url;
        [this.base, this.token] = url.split("/#");
        this.port = Number(new URL(url).port);
    }

    async nextLine() {
        const silence = sleep(60_000, null, { ref: false });
        const line = await Promise.race([this.lines.next(), silence]);
        assert.ok(line, `there is no answer: ${this.errors}`);
        return line.value;
    }

    // Standard input is the way to the engine that does not go through what is being tested.
    say(lines) {
        this.process.stdin.write(lines + "\n");
    }

    ask(question) {
        this.say(question);
        return this.nextLine();
    }

    async get(id) {
        return (await this.ask(`get ${id}`)).slice(id.length + 1);
    }

    comesTo(id, value) {
        return comesToEqual(() => this.get(id), value);
    }

    comesToHold(keys) {
        return comesToEqual(() => this.ask("keys"), `keys ${keys}`.trim());
    }

    async post(lines, token = this.token) {
        const headers = { Authorization: `Bearer ${token}` };
        const response = await fetch(`${this.base}/api/command`, { method: "POST", headers, body: lines });
        return { status: response.status, text: await response.text() };
    }

    /** A figure of /proc/PID/status, such as VmRSS in kB. */
    figure(name) {
        const status = fs.readFileSync(`/proc/${this.process.pid}/status`, "utf8");
        return Number(new RegExp(`^${name}:\\s*(\\d+)`, "m").exec(status)[1]);
    }

    /** "tcp 127.0.0.1:8091" for each socket that it listens on. */
    listeners() {
        const folder = `/proc/${this.process.pid}`;
        const own = fs.readdirSync(`${folder}/fd`).map(file => {
            try {
                return fs.readlinkSync(`${folder}/fd/${file}`);
            } catch {
                return "closed meanwhile";
            }
        });
        return ["tcp", "tcp6", "udp", "udp6"]
            .filter(kind => fs.existsSync(`${folder}/net/${kind}`))
            .flatMap(kind =>
                fs
                    .readFileSync(`${folder}/net/${kind}`, "utf8")
                    .split("\n")
                    .map(line => line.trim().split(/\s+/))
                    .filter(row => own.includes(`socket:[${row[9]}]`) && (kind.startsWith("udp") || row[3] === "0A"))
                    .map(row => row[1].split(":"))
                    .map(
                        ([address, port]) =>
                            `${kind} ${Buffer.from(address, "hex").reverse().join(".")}:${parseInt(port, 16)}`,
                    ),
            );
    }

    async stop() {
        this.process.kill();
        const [status, signal] = await this.exited;
        assert.ok(status === 0 || signal === "SIGTERM", `it ended with ${status ?? signal}: ${this.errors}`);
    }
}

/** A MIDI file with one A of so many seconds, up to eight. */
export function oneNote(seconds) {
    const ticks = seconds * 192;
    const track = [0, 0x90, 69, 100, 0x80 | (ticks >> 7), ticks & 127, 0x80, 69, 0, 0, 0xff, 0x2f, 0];
    return Buffer.from([
        ...Buffer.from("MThd"),
        0,
        0,
        0,
        6,
        0,
        0,
        0,
        1,
        0,
        96,
        ...Buffer.from("MTrk"),
        0,
        0,
        0,
        track.length,
        ...track,
    ]);
}
