import js from "@eslint/js";
import ts from "typescript-eslint";

const markup = "What a model or a program says must stay text: use textContent or append().";

export default ts.config(js.configs.recommended, ts.configs.strict, {
  rules: {
    eqeqeq: "error",
    "max-len": ["error", { code: 120 }],
    "no-restricted-properties": [
      "error",
      ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property, message: markup })),
    ],
    // tsc finds these in the source, and the tests use the names of both Node and the browser.
    "no-undef": "off",
  },
});
