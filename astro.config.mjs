import { readdirSync, writeFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import sitemap from "@astrojs/sitemap";
import { defineConfig } from "astro/config";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

// The two settings; see docs/publishing.md.
const ownSource = process.env.SEQCHECK_COLLECTION;
const address = URL.parse(process.env.SEQCHECK_SITE_URL || "http://localhost:4321/");

if (!address?.protocol.startsWith("http")) {
  console.error("SEQCHECK_SITE_URL must be a whole address, such as https://example.org/sequences/");
  process.exit(2);
}

// npm moves to the checkout, and keeps in INIT_CWD the folder in which the path was typed.
const sourceFile = ownSource
  ? resolve(process.env.INIT_CWD ?? ".", ownSource)
  : here("packages/core/collections/red-black.yaml");

const explorer = {
  name: "red-black-explorer",
  hooks: {
    "astro:config:setup": ({ injectRoute }) =>
      injectRoute({ pattern: "/explorer", entrypoint: "./site/red-black/explorer.astro" }),
  },
};

// By this list `seqcheck site` tells the files of an earlier build, which it may replace, from a user's own.
const listOfFiles = {
  name: "list-of-files",
  hooks: {
    "astro:build:done": ({ dir }) => {
      const folder = fileURLToPath(dir);
      const files = readdirSync(folder, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map(({ parentPath, name }) => relative(folder, join(parentPath, name)).replaceAll(sep, "/"));
      writeFileSync(join(folder, ".seqcheck-site.json"), JSON.stringify({ version: 1, files: files.sort() }));
    },
  },
};

// Browsers never read a collection. Unless told so, Rollup parses these libraries for each bundle, only to drop them.
const withoutCollectionReader = () => ({
  name: "without-collection-reader",
  apply: "build",
  enforce: "pre",
  resolveId: (id, _, { ssr }) =>
    !ssr && ["zod", "yaml"].includes(id) ? { id, external: true, moduleSideEffects: false } : undefined,
});

export default defineConfig({
  srcDir: "site",
  publicDir: "site/public",
  cacheDir: ".astro/cache",
  site: address.origin,
  base: address.pathname.replace(/\/?$/, "/"),
  integrations: [sitemap(), ...(ownSource ? [] : [explorer]), listOfFiles],
  devToolbar: { enabled: false },
  vite: {
    cacheDir: ".astro/vite",
    define: {
      SOURCE_FILE: JSON.stringify(sourceFile),
      // `seqcheck site` has checked the claims already, and leaves their report beside this file.
      REPORT_FILE: JSON.stringify(here("checked.json")),
    },
    resolve: {
      // Without "worker", the Markdown parser would want a DOM, which the formula page's worker lacks.
      conditions: ["worker", "module", "browser", "development|production"],
      alias: [
        { find: "#extras", replacement: here(ownSource ? "site/lib/extras.ts" : "site/red-black/extras.ts") },
        // An installed copy has no workspaces.
        { find: /^@seqcheck\/(\w+)$/, replacement: here("packages/$1/src/index.ts") },
      ],
    },
    plugins: [withoutCollectionReader()],
    worker: { format: "es", plugins: () => [withoutCollectionReader()] },
    build: { target: "es2022", reportCompressedSize: false },
  },
});
