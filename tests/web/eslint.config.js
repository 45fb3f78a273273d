// Run from the top of the project, as lint.sh does.
import js from "@eslint/js";
import globals from "globals";

export default [
    js.configs.recommended,
    { rules: { "eqeqeq": "error", "curly": "error", "prefer-const": "error", "no-var": "error" } },
    {
        files: ["src/remote/page/*.js"],
        languageOptions: { globals: globals.browser },
        rules: {
            // Users' names must never be read as markup.
            "no-restricted-properties": [
                "error",
                ...["innerHTML", "outerHTML", "insertAdjacentHTML", "write"].map(property => ({ property })),
            ],
        },
    },
    // Functions that a test hands to the browser run there.
    { files: ["tests/web/**/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
