import js from "@eslint/js";
import globals from "globals";

// Users' text must stay text, so nothing may hand a string to the browser as HTML or as code.
const AS_HTML = /^(innerHTML|outerHTML|insertAdjacentHTML|dangerouslySetInnerHTML)$/;

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-syntax": ["error", { selector: `Identifier[name=${AS_HTML}]`, message: "Set text, not HTML." }],
    },
  },
];
