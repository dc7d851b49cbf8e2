// The direction of imports, as docs/architecture.md draws it. `npm run lint` holds the source to it.

/** What each package may import. */
const BELOW = {
  exact: [],
  formula: ["exact"],
  prover: ["exact", "formula"],
  guess: ["exact", "formula"],
  core: ["exact", "formula", "prover", "guess"],
  cli: ["exact", "formula", "prover", "guess", "core"],
};

const rules = [
  ...Object.entries(BELOW).map(([name, below]) => ({
    name: `${name}-imports-only-what-is-below-it`,
    from: { path: `^packages/${name}/` },
    to: { path: "^(packages|site)/", pathNot: `^packages/(${[name, ...below].join("|")})/` },
  })),
  {
    name: "a-package-is-entered-by-its-index",
    from: { path: "^(packages/[^/]+|site)/" },
    to: { path: "^packages/", pathNot: ["^$1/", "^packages/[^/]+/src/index[.]ts$"] },
  },
  {
    name: "no-circle-of-folders",
    scope: "folder",
    from: { path: "^packages/[^/]+/src/" },
    to: { circular: true },
  },
  {
    name: "the-checker-knows-no-trees",
    from: { path: "^packages/core/src/(?!red-black/|collection/)[^/]+/" },
    to: { path: "^packages/core/src/red-black/" },
  },
  {
    name: "runs-in-a-browser",
    from: { path: "^packages/(?!cli/)" },
    to: { dependencyTypes: ["core"] },
  },
];

module.exports = {
  forbidden: rules.map((rule) => ({ severity: "error", ...rule })),
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: "node_modules" },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "default"] },
  },
};
