import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import sitemap from "@astrojs/sitemap";
import { defineConfig } from "astro/config";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

// The two settings; see docs/publishing.md.
const ownCollection = process.env.SEQCHECK_COLLECTION;
const address = URL.parse(process.env.SEQCHECK_SITE_URL || "http://localhost:4321/");

if (!address?.protocol.startsWith("http")) {
  console.error("SEQCHECK_SITE_URL must be a whole address, such as https://example.org/sequences/");
  process.exit(2);
}

// npm moves to the checkout, and keeps in INIT_CWD the folder in which the path was typed.
const collectionFile = ownCollection
  ? resolve(process.env.INIT_CWD ?? ".", ownCollection)
  : here("packages/core/collections/red-black.yaml");

const explorer = {
  name: "red-black-explorer",
  hooks: {
    "astro:config:setup": ({ injectRoute }) =>
      injectRoute({ pattern: "/explorer", entrypoint: "./site/red-black/explorer.astro" }),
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
  site: address.origin,
  base: address.pathname.replace(/\/?$/, "/"),
  integrations: [sitemap(), ...(ownCollection ? [] : [explorer])],
  devToolbar: { enabled: false },
  vite: {
    define: { COLLECTION_FILE: JSON.stringify(collectionFile) },
    resolve: {
      alias: { "#extras": here(ownCollection ? "site/lib/extras.ts" : "site/red-black/extras.ts") },
    },
    plugins: [withoutCollectionReader()],
    worker: { format: "es", plugins: () => [withoutCollectionReader()] },
    build: { target: "es2022", reportCompressedSize: false },
  },
});
