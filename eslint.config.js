import js from "@eslint/js";
import globals from "globals";

const SITE = "python/coorte/report/site";
// The forms of import and export that python/coorte/report/bundle.py does not know.
const UNBUNDLED = [
  "ImportDefaultSpecifier",
  "ImportNamespaceSpecifier",
  "ImportExpression",
  "ImportDeclaration[specifiers.length=0]",
  "ImportDeclaration[source.value=/^[^.]/]",
  "ExportDefaultDeclaration",
  "ExportAllDeclaration",
  "ExportSpecifier",
  "ExportNamedDeclaration > ClassDeclaration",
  "ExportNamedDeclaration > VariableDeclaration[kind!='const']",
  "ExportNamedDeclaration > VariableDeclaration[declarations.length>1]",
  "ExportNamedDeclaration > VariableDeclaration > VariableDeclarator[id.type!='Identifier']",
];

export default [
  { ignores: [`${SITE}/vendor`] },
  js.configs.recommended,
  { rules: { eqeqeq: ["error", "smart"], "prefer-const": "error" } },
  {
    files: [`${SITE}/**`],
    languageOptions: { globals: { ...globals.browser, Chart: "readonly", topojson: "readonly" } },
    rules: {
      // A missing import of one of these would otherwise pass for the browser's global.
      "no-restricted-globals": ["error", "close", "event", "find", "length", "name", "open", "parent", "status", "top"],
      "no-restricted-syntax": [
        "error",
        { selector: UNBUNDLED.join(", "), message: "Import by name, and export one function or constant at a time." },
        { selector: "MemberExpression[property.name=/^(inner|outer)HTML$/]", message: "Text must stay text: use h()." },
      ],
    },
  },
  { files: ["tests/**"], languageOptions: { globals: globals.node } },
];
