// What this tablet remembers. A browser may refuse to store anything, and then it lasts as long as the page.

/** @type {Map<string, string>} */
const unsaved = new Map();

/** @param {string} key */
export function remembered(key) {
    try {
        return unsaved.get(key) ?? localStorage.getItem(`halfmoon.1.${key}`) ?? "";
    } catch {
        return "";
    }
}

/**
 * @param {string} key
 * @param {string} text
 */
export function remember(key, text) {
    try {
        localStorage.setItem(`halfmoon.1.${key}`, text);
    } catch {
        unsaved.set(key, text);
    }
}
