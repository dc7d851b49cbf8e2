// Runs the examples of the README and of docs/, each page in a folder of its own and in the order of its blocks.
//   ```console          each "$ " line is run, and must print what follows it; a line "..." matches any lines
//   ```js               runs as a module, and must print what its "// => " comments say
//   title="name"        after any language: the block is saved as that file instead
import { execFile } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import * as core from "../../core/src/public.ts";
import * as formula from "../../formula/src/public.ts";
import { seqcheck } from "./helpers.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const pages = readdirSync(root, { withFileTypes: true })
  .flatMap(({ name }) =>
    name === "docs" ? readdirSync(join(root, name)).map((page) => `docs/${page}`) : name,
  )
  .filter((path) => path.endsWith(".md"));
const read = (page) => readFileSync(join(root, page), "utf8");

const FENCE = /^(`{3,})(\w*)(?: title="(.+)")?\n([\s\S]*?)^\1$/gm;
const COMMAND = /^\$ ((?:.*\\\n)*.*)\n/m;
const RUNNABLE = /^(?:seqcheck|cat|echo|printf|head|tail) /;
/** A slow machine shows these. */
const PROGRESS = /^.* (?:statements checked|indices tested)\n/gm;

const blocksOf = (text) =>
  Array.from(text.matchAll(FENCE), ([, , language, title, code]) => ({ language, title, code }));

function shell(command, cwd) {
  const PATH = [join(root, "node_modules/.bin"), dirname(process.execPath), process.env.PATH].join(delimiter);
  return new Promise((resolve) => {
    execFile("sh", ["-c", `exec 2>&1; ${command}`], { cwd, env: { ...process.env, PATH } }, (error, output) =>
      resolve({ status: error?.code ?? 0, output: output.replace(PROGRESS, "") }),
    );
  });
}

const linesOf = (text) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => line.trimEnd());

function matches([first, ...rest], actual) {
  if (first === undefined) return actual.length === 0;
  if (first.trim() !== "...") return first === actual[0] && matches(rest, actual.slice(1));
  return [...actual, ""].some((_, skipped) => matches(rest, actual.slice(skipped)));
}

async function runConsole(code, folder) {
  const [, ...parts] = code.split(COMMAND);
  let status = 0;
  for (let i = 0; i < parts.length; i += 2) {
    const [command, shown] = [parts[i].replace(/^npx /, ""), parts[i + 1]];
    expect(command, "a command that no test can run belongs in a sh block").toMatch(RUNNABLE);
    const result = await shell(`(exit ${status}); ${command}`, folder);
    status = result.status;
    if (!matches(linesOf(shown), linesOf(result.output))) expect.soft(result.output, command).toBe(shown);
  }
}

async function runModule(code, folder) {
  writeFileSync(join(folder, "example.mjs"), code);
  const { status, output } = await shell("node example.mjs", folder);
  expect.soft(status, output).toBe(0);
  const shown = Array.from(code.matchAll(/\/\/ => (.*)/g), ([, line]) => line);
  if (shown.length > 0) expect.soft(linesOf(output)).toEqual(shown);
}

test("a line of dots matches any lines, and nothing else is forgiven", () => {
  expect(matches(["a", "...", "d"], ["a", "b", "c", "d"])).toBe(true);
  expect(matches(["a", "...", "d"], ["a", "d"])).toBe(true);
  expect(matches(["a", "...", "c"], ["a", "b", "c", "d"])).toBe(false);
  expect(matches(["a", "b"], ["a"])).toBe(false);
});

describe.each(pages)("%s", (page) => {
  test.skipIf(process.platform === "win32")("its examples do what it says", async ({ onTestFinished }) => {
    const folder = mkdtempSync(join(tmpdir(), "seqcheck-docs-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(root, join(folder, "node_modules/seqcheck"));
    for (const { language, title, code } of blocksOf(read(page))) {
      if (title) {
        mkdirSync(dirname(join(folder, title)), { recursive: true });
        writeFileSync(join(folder, title), code);
      } else if (language === "console") await runConsole(code, folder);
      else if (language === "js") await runModule(code, folder);
    }
  });

  test("its links lead to files", () => {
    const prose = read(page).replace(FENCE, "").replace(/`.*?`/g, "");
    const targets = Array.from(prose.matchAll(/\]\((?!\w+:|#)([^)#]+)/g), ([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
  });
});

test("docs/library.md lists just what the package exports", () => {
  const tables = read("docs/library.md").match(/^\| Export .*\n(?:\|.*\n)+/gm);
  const cells = tables.join("").match(/^\|[^|]*/gm);
  const listed = cells.join("").match(/(?<=`)\w+/g);
  expect(new Set(listed)).toEqual(new Set(Object.keys({ ...core, ...formula })));
});

test("docs/commands.md has every command, with every option", async () => {
  const sections = read("docs/commands.md").split(/^## /m);
  const commands = (await seqcheck("--help")).stdout.match(/(?<=^ {2})(?!help)[a-z]+/gm);
  for (const command of commands) {
    const section = sections.find((text) => text.startsWith(`\`${command}\``));
    const options = (await seqcheck(command, "--help")).stdout.match(/--(?!help)[a-z-]+/g) ?? [];
    expect(section, command).toBeDefined();
    expect(options.filter((option) => !section.includes(option))).toEqual([]);
  }
});
