import { button, element, elementById } from "./dom.js";
import { tr } from "./texts.js";

const dialog = /** @type {HTMLDialogElement} */ (elementById("dialog"));

// A click on the backdrop has the dialog itself as its target.
dialog.addEventListener("click", event => event.target === dialog && dialog.close());

/**
 * Replaces the dialog that is open.
 * @param {string} title
 * @param {Node[]} content
 */
export function openDialog(title, ...content) {
    const heading = element("h2", "", title);
    heading.id = "dialog-title";
    const top = element("div", "line", heading, button("close", tr("Close"), closeDialog, "icon-only"));
    dialog.replaceChildren(element("div", "sheet", top, ...content));
    if (!dialog.open) {
        dialog.showModal();
    }
}

export function closeDialog() {
    dialog.close();
}

/**
 * One line of a list.
 * @param {string} iconName
 * @param {string} text
 * @param {boolean} isCurrent
 * @param {() => void} choose
 */
export function listEntry(iconName, text, isCurrent, choose) {
    const entry = button(iconName, text, choose, "entry");
    entry.setAttribute("aria-current", String(isCurrent));
    return entry;
}

/**
 * @param {string} label
 * @param {string} buttonText
 * @param {(text: string) => void} submit
 */
export function textForm(label, buttonText, submit) {
    const field = element("input", "field");
    field.placeholder = label;
    field.required = true;
    field.autocomplete = "off";
    field.setAttribute("aria-label", label);
    const confirm = element("button", "button", element("span", "text", buttonText));
    const form = element("form", "line", field, confirm);
    form.addEventListener("submit", event => {
        event.preventDefault();
        submit(field.value);
    });
    return form;
}
