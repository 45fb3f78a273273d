/** @type {Record<string, Record<string, string>>} */
let textsByLanguage = {};

/** Starts in the browser's language, until the organ names one. */
export async function loadTexts() {
    textsByLanguage = await (await fetch("texts.json")).json();
    const wished = navigator.languages.map(tag => tag.split("-")[0]);
    useLanguage(wished.find(code => code in textsByLanguage) ?? "en");
}

/** @param {string} code */
export function useLanguage(code) {
    document.documentElement.lang = code;
}

/**
 * @param {string} english one of those in catalogue.cpp
 * @param {string | number} argument for its "%1"
 */
export function tr(english, argument = "") {
    const text = textsByLanguage[document.documentElement.lang]?.[english] ?? english;
    return text.replace("%1", () => String(argument));
}
