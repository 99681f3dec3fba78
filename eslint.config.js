import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "target/", "test-results/"] },
  js.configs.recommended,
  // Scripts run in Node and hand functions to the browser.
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
