import js from "@eslint/js";
import globals from "globals";

const MARKUP = ["innerHTML", "outerHTML", "srcdoc"].join("|");
const MARKUP_WRITERS = ["insertAdjacentHTML", "createContextualFragment", "html", "write"].join(
  "|",
);
const message = "Programs must stay text: build elements, and set their text.";

export default [
  { ignores: ["**/target/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, CodeMirror: "readonly", d3: "readonly" } },
    rules: {
      curly: "error",
      eqeqeq: "error",
      "max-lines": ["error", 250],
      "max-lines-per-function": ["error", 70],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-syntax": [
        "error",
        { selector: `AssignmentExpression[left.property.name=/^(${MARKUP})$/]`, message },
        { selector: `CallExpression[callee.property.name=/^(${MARKUP_WRITERS})$/]`, message },
      ],
    },
  },
  { files: ["editor/**"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
];
