// Bundles the packages into lib/, which is what the command runs and what an installed copy imports.
// npm runs this as `prepare` before every `npx seqcheck` in a checkout, so it stops at once when lib/ is current.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { licenceNotices } from "./licence-notices.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const ENTRIES = {
  formula: "packages/formula/src/public.ts",
  core: "packages/core/src/public.ts",
  cli: "packages/cli/src/main.ts",
  worker: "packages/cli/src/check/worker.ts",
};
const STAMP = "lib/.inputs";

function hashOfInputs() {
  const sources = readdirSync("packages")
    .filter((name) => existsSync(`packages/${name}/src`))
    .flatMap((name) => {
      const folder = `packages/${name}/src`;
      const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".ts"));
      return [`packages/${name}/package.json`, ...files.sort().map((file) => join(folder, file))];
    });
  const hash = createHash("sha256");
  for (const file of ["package.json", "packages/tsconfig.json", "scripts/build-lib.mjs", ...sources]) {
    hash.update(`${file}\0`).update(readFileSync(file));
  }
  return hash.digest("hex");
}

async function bundle() {
  const { build } = await import("vite");
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  await build({
    configFile: false,
    logLevel: "warn",
    publicDir: false,
    // What is not among the dependencies is bundled: a few large packages, of which little is used.
    ssr: { noExternal: true },
    plugins: [licenceNotices("THIRD-PARTY-NOTICES.txt")],
    build: {
      ssr: true,
      target: "node20",
      outDir: "lib",
      rollupOptions: {
        input: ENTRIES,
        external: Object.keys(dependencies),
        // Lets each command load only the modules that it uses.
        treeshake: { moduleSideEffects: false },
        output: { chunkFileNames: "[name]-[hash].js" },
      },
    },
  });
}

/** An installed copy has no workspaces, so an import of one becomes a relative path. */
function withInstalledImports(declarations, file) {
  const folder = relative("lib/types", dirname(file)).split(sep).join("/");
  return declarations
    .replace(/"@seqcheck\/(\w+)"/g, (_, name) => `"${posix.relative(folder, `${name}/src/index.ts`)}"`)
    .replace(/(from |import\()"(\.[^"]*)\.ts"/g, '$1"$2.js"');
}

async function declare() {
  const { default: ts } = await import("typescript");
  const { config } = ts.readConfigFile("packages/tsconfig.json", ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, "packages");
  // TypeScript takes a workspace that it reaches through node_modules for a library, and emits nothing for it.
  const workspaces = readdirSync("packages")
    .map((name) => `packages/${name}/src/index.ts`)
    .filter(existsSync);
  const program = ts.createProgram([...workspaces, ENTRIES.formula, ENTRIES.core], {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: "packages",
    outDir: "lib/types",
  });
  const { diagnostics } = program.emit(undefined, (file, text) => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, withInstalledImports(text, file));
  });
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}

const inputs = hashOfInputs();
if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== inputs) {
  rmSync("lib", { recursive: true, force: true });
  await bundle();
  await declare();
  writeFileSync(STAMP, inputs);
}
