import { once } from "node:events";
import WebSocket from "ws";

/** A WebSocket client that keeps what it has been told. */
export class Client {
    values = {};
    json = {};
    lines = [];

    constructor(organ, options = {}) {
        const headers = { Authorization: `Bearer ${organ.token}`, ...options.headers };
        this.socket = new WebSocket(`${organ.base.replace("http", "ws")}/api/socket`, { ...options, headers });
        this.closed = new Promise(resolve =>
            this.socket.on("close", (code, why) => resolve({ code, why: String(why) })),
        );
        this.socket.on("error", () => {});
        this.socket.on("message", message =>
            String(message)
                .split("\n")
                .filter(Boolean)
                .forEach(line => this.read(line)),
        );
    }

    /** Throws with the HTTP status if it is refused. */
    static async open(organ, options) {
        const client = new Client(organ, options);
        await once(client.socket, "message");
        return client;
    }

    read(line) {
        const [, word, separator, rest] = /^([^ =]*)(.?)(.*)$/.exec(line);
        if (separator === "=") {
            this.values[word] = rest;
        } else if (rest.startsWith("{")) {
            this.json[word] = JSON.parse(rest);
        } else {
            this.lines.push(line);
        }
    }

    send(lines) {
        this.socket.send(lines);
    }
}
