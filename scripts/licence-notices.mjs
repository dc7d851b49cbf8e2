// A Rollup plugin that writes the licence of each package of which the bundle holds any code.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//;

function noticeOf(folder) {
  const { name, version, license, author, homepage } = JSON.parse(
    readFileSync(join(folder, "package.json"), "utf8"),
  );
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const heading = [`${name} ${version} (${license})`, homepage].filter(Boolean).join("\n");
  if (file) return `${heading}\n\n${readFileSync(join(folder, file), "utf8").trim()}\n`;
  if (license !== "MIT" || !author) throw new Error(`${name} is bundled, and comes with no licence text`);
  // The package names the licence and its author, and leaves out the terms, which are those of our own.
  const terms = readFileSync("LICENSE", "utf8").replace(
    /^Copyright.*/m,
    `Copyright (c) ${author.name ?? author}`,
  );
  return `${heading}\n\n${terms.trim()}\n`;
}

export const licenceNotices = (fileName) => ({
  name: "licence-notices",
  generateBundle(_, bundle) {
    const folders = Object.values(bundle)
      .flatMap(({ modules = {} }) => Object.entries(modules))
      .filter(([, { renderedLength }]) => renderedLength > 0)
      .flatMap(([id]) => PACKAGE_FOLDER.exec(id.replaceAll("\\", "/"))?.[1] ?? []);
    const notices = [...new Set([...new Set(folders)].map(noticeOf))].sort();
    const source = ["The files of this folder hold code from these packages.\n", ...notices].join(
      `\n${"-".repeat(80)}\n`,
    );
    this.emitFile({ type: "asset", fileName, source });
  },
});
