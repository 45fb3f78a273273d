// Names come from users' files, so they only ever reach the page as text nodes and attributes, never as markup.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} classes
 * @param {(Node | string)[]} children
 */
export function element(tag, classes = "", ...children) {
    const made = document.createElement(tag);
    made.className = classes;
    made.append(...children);
    return made;
}

/** @param {string} id */
export function elementById(id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} name of a drawing in art/icons */
export function icon(name) {
    const drawing = element("span", "icon");
    drawing.style.setProperty("--drawing", `url(art/icons/${name}.svg)`);
    return drawing;
}

/**
 * @param {string} iconName empty for none
 * @param {string} text
 * @param {() => void} act
 * @param {string} classes "icon-only" leaves the text to screen readers
 */
export function button(iconName, text, act, classes = "") {
    const made = element("button", `button ${classes}`);
    made.type = "button";
    made.addEventListener("click", act);
    relabel(made, iconName, text);
    return made;
}

/**
 * @param {HTMLElement} target a button
 * @param {string} iconName
 * @param {string} text
 */
export function relabel(target, iconName, text) {
    // A finger that is on its way to a click would lose its target.
    if (target.dataset.icon !== iconName || target.textContent !== text) {
        target.dataset.icon = iconName;
        target.replaceChildren(iconName ? icon(iconName) : "", element("span", "text", text));
    }
}

/**
 * Lettering that shrinks until it fits its place. Screen readers get the control's own name instead.
 * @param {string} text
 * @param {string} classes
 */
export function engraving(text, classes = "") {
    const made = element("span", `engraving ${classes}`, element("span", "", text));
    made.setAttribute("aria-hidden", "true");
    return made;
}

/** @param {HTMLElement} root */
export function fitEngravings(root) {
    let unfitted = [...root.querySelectorAll(".engraving > span")].filter(one => one instanceof HTMLElement);
    // All are set and then all are measured, since each measure after a change lays the page out again.
    for (let percent = 100; percent >= 40 && unfitted.length > 0; percent -= 6) {
        unfitted.forEach(lettering => (lettering.style.fontSize = `${percent}%`));
        unfitted = unfitted.filter(lettering => {
            const place = /** @type {HTMLElement} */ (lettering.parentElement);
            return lettering.offsetWidth > place.clientWidth || lettering.offsetHeight > place.clientHeight + 1;
        });
    }
}
