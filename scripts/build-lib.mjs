// Bundles the three packages into lib/, which is what the command runs and what an installed copy imports.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "vite";

const root = fileURLToPath(new URL("..", import.meta.url));
const { dependencies } = JSON.parse(readFileSync(`${root}package.json`, "utf8"));

await build({
  root,
  configFile: false,
  logLevel: "warn",
  build: {
    ssr: true,
    target: "node20",
    outDir: "lib",
    emptyOutDir: false,
    rollupOptions: {
      input: {
        formula: "packages/formula/src/index.ts",
        core: "packages/core/src/index.ts",
        cli: "packages/cli/src/main.ts",
      },
      external: Object.keys(dependencies),
      // Lets each command load only the modules that it uses.
      treeshake: { moduleSideEffects: false },
      output: { chunkFileNames: "[name]-[hash].js" },
    },
  },
});
