const words = (list, value) => Object.fromEntries(list.split(/\s+/).map((word) => [word, value]));

export default [
  {
    languageOptions: {
      sourceType: "script",
      globals: words(
        `addEventListener atob Blob DecompressionStream document DOMParser getComputedStyle history
         innerHeight innerWidth location navigator Node Response scrollTo setTimeout URL`,
        "readonly",
      ),
    },
    rules: words(
      `eqeqeq no-dupe-keys no-eval no-fallthrough no-redeclare no-undef no-unreachable
       no-unused-vars no-var prefer-const`,
      "error",
    ),
  },
];
