import { remember, remembered } from "./storage.js";

// The organ sends something at least once a second.
const SILENCE_MS = 3000;
const RETRY_MS = 700;

/** @typedef {"connected" | "away" | "unpaired"} LinkStatus */

/** The WebSocket to the organ. It comes back by itself, and what is sent while it is away is dropped. */
export class Link {
    /** @type {WebSocket | null} */
    #socket = null;
    #timer = 0;
    // From an address. An old bookmark must not cost the tablet a token that works, so it is tried before it is kept.
    #untriedToken = "";
    /** @type {string[]} */
    #outgoing = [];
    /** @type {Map<string, (json: never) => void>} */
    #jsonListeners = new Map();

    /** @type {(status: LinkStatus) => void} */
    onStatus = () => {};
    /** @type {(id: string, text: string) => void} */
    onValue = () => {};
    /** @type {(cause: string) => void} */
    onError = () => {};

    start() {
        // The organ lets go of what a tablet holds when its socket closes, and a sleeping one may never close it.
        document.addEventListener("visibilitychange", () => (document.hidden ? this.#hangUp() : this.#connect()));
        window.addEventListener("online", () => this.#socket ?? this.#connect());
        window.addEventListener("hashchange", () => this.pair(location.href));
        this.pair(location.href);
    }

    /** @param {string} address the page's URL with its token, or the token alone */
    pair(address) {
        this.#untriedToken = /(?:^|#)([0-9a-f]{32})$/i.exec(address.trim())?.[1].toLowerCase() ?? "";
        // Out of sight of whoever looks at the music desk.
        history.replaceState(null, "", location.pathname);
        this.#connect();
    }

    /**
     * Replaces the listener for that word.
     * @template {keyof JsonLines} Word
     * @param {Word} word
     * @param {(json: JsonLines[Word]) => void} listener
     */
    on(word, listener) {
        this.#jsonListeners.set(word, listener);
    }

    /** @param {string} line of the command language */
    send(line) {
        // The bars that one sweep of a finger has crossed go as one message.
        if (this.#outgoing.push(line) === 1) {
            queueMicrotask(() => {
                const message = this.#outgoing.splice(0).join("\n");
                if (this.#socket?.readyState === WebSocket.OPEN) {
                    this.#socket.send(message);
                }
            });
        }
    }

    get #token() {
        return this.#untriedToken || remembered("token");
    }

    #connect() {
        this.#close();
        const token = this.#token;
        if (!token) {
            this.onStatus("unpaired");
            return;
        }
        const socket = new WebSocket(`ws://${location.host}/api/socket`, ["halfmoon", `token.${token}`]);
        this.#socket = socket;
        socket.onmessage = message => {
            this.#after(SILENCE_MS, () => this.#lose());
            String(message.data)
                .split("\n")
                .forEach(line => this.#read(line));
        };
        socket.onclose = () => this.#lose();
        this.#after(SILENCE_MS, () => this.#lose());
    }

    /** @param {string} line */
    #read(line) {
        const [, word, separator, rest] = /^([^ =]*)(.?)(.*)$/s.exec(line) ?? [];
        if (separator === "=") {
            this.onValue(word, rest);
        } else if (word === "error") {
            this.onError(rest);
        } else {
            this.#jsonListeners.get(word)?.(/** @type {never} */ (JSON.parse(rest)));
        }
        if (word === "panel") {
            remember("token", this.#token);
            this.#untriedToken = "";
            this.onStatus("connected");
        }
    }

    #hangUp() {
        if (this.#socket) {
            this.#close();
            this.onStatus("away");
        }
    }

    #lose() {
        this.#hangUp();
        const token = this.#token;
        this.#after(RETRY_MS, () => this.#connect());
        // A browser does not say why a WebSocket was refused, so a plain request asks.
        fetch("api/command", { method: "POST", headers: { Authorization: `Bearer ${token}` } }).then(
            response => {
                if (response.status === 401 && token === this.#token) {
                    this.#forgetToken();
                }
            },
            () => {},
        );
    }

    #forgetToken() {
        if (!this.#untriedToken) {
            remember("token", "");
        }
        this.#untriedToken = "";
        this.#connect();
    }

    #close() {
        clearTimeout(this.#timer);
        if (this.#socket) {
            this.#socket.onmessage = this.#socket.onclose = null;
            this.#socket.close();
            this.#socket = null;
        }
    }

    /**
     * @param {number} milliseconds
     * @param {() => void} act
     */
    #after(milliseconds, act) {
        clearTimeout(this.#timer);
        this.#timer = window.setTimeout(act, milliseconds);
    }
}
