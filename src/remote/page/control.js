// By then the organ has answered a move. Until then, its word on the moves before must not pull the handle back.
const ECHO_MS = 250;

/** One control of the console. It shows a finger's move at once, and soon after whatever the organ has made of it. */
export class Control {
    /** @type {(() => void)[]} */
    #watchers = [];
    #reported = 0;
    #echoTimer = 0;
    #send;

    /**
     * @param {string} id
     * @param {ControlSpec} spec
     * @param {(line: string) => void} send
     */
    constructor(id, spec, send) {
        this.id = id;
        this.spec = spec;
        this.#send = send;
        this.value = this.#reported = spec.minimum;
        /** @type {"" | "blind" | "silenced"} */
        this.lamp = "";
    }

    /** The place among its choices. */
    get choice() {
        return this.value - this.spec.minimum;
    }

    /** From 0 to 1. */
    get position() {
        const { minimum, maximum, logarithmic } = this.spec;
        return logarithmic
            ? Math.log(this.value / minimum) / Math.log(maximum / minimum)
            : (this.value - minimum) / (maximum - minimum || 1);
    }

    get text() {
        const { minimum, maximum, words, unit, continuous } = this.spec;
        if (words.length > 0) {
            return words[this.choice];
        }
        if (continuous && !unit && minimum >= -1 && maximum <= 1) {
            return `${Math.round(this.value * 100)} %`;
        }
        const format = { maximumSignificantDigits: 3, useGrouping: false };
        return `${this.value.toLocaleString(document.documentElement.lang, format)} ${unit}`.trim();
    }

    /** @param {() => void} watcher is called now, and after each change */
    watch(watcher) {
        this.#watchers.push(watcher);
        watcher();
    }

    /** @param {number} wanted */
    set(wanted) {
        const { minimum, maximum, continuous, choices, locked } = this.spec;
        const rounded = continuous ? Number(wanted.toFixed(4)) : Math.round(wanted);
        const value = Math.min(maximum, Math.max(minimum, rounded));
        if (locked || value === this.value) {
            return;
        }
        this.#send(`${this.id}=${choices[value - minimum] ?? value}`);
        this.#expect(value);
    }

    /** @param {number} position */
    setPosition(position) {
        const { minimum, maximum, logarithmic } = this.spec;
        this.set(logarithmic ? minimum * (maximum / minimum) ** position : minimum + position * (maximum - minimum));
    }

    /** To the next choice, and from the last to the first. */
    advance() {
        this.set(this.value === this.spec.maximum ? this.spec.minimum : this.value + 1);
    }

    /** @param {boolean} down for a control that springs back */
    hold(down) {
        if (!this.spec.locked) {
            this.#send(down ? `hold ${this.id}` : `${this.id}=off`);
            this.#expect(down ? this.spec.maximum : this.spec.minimum);
        }
    }

    /** @param {string} text its value, as the organ has written it */
    report(text) {
        const { choices, minimum } = this.spec;
        this.#reported = choices.length > 0 ? minimum + choices.indexOf(text) : Number(text);
        // Once the organ has caught up, another's move may show at once.
        if (Math.fround(this.#reported) === Math.fround(this.value) || this.#echoTimer === 0) {
            this.#settle();
        }
    }

    /** @param {Control["lamp"]} lamp */
    setLamp(lamp) {
        if (lamp !== this.lamp) {
            this.lamp = lamp;
            this.#notify();
        }
    }

    /** @param {number} value */
    #expect(value) {
        clearTimeout(this.#echoTimer);
        this.#echoTimer = window.setTimeout(() => this.#settle(), ECHO_MS);
        this.value = value;
        this.#notify();
    }

    #settle() {
        clearTimeout(this.#echoTimer);
        this.#echoTimer = 0;
        this.value = this.#reported;
        this.#notify();
    }

    #notify() {
        this.#watchers.forEach(watcher => watcher());
    }
}

/** @typedef {(id: string) => Control} FindControl */
