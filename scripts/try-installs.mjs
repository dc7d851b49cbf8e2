// Installs the package as users do, outside the checkout, and uses it there.
import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { parse } from "yaml";
import { launch } from "./browser.mjs";
import { node, npm, root, run } from "./tools.mjs";

const PAPER = String.raw`\documentclass{article}
\title{Sums of odd numbers}
\begin{document}
For all $n \ge 1$ we have
\[ \sum_{k=1}^{n} (2k-1) = n^2. \]
\end{document}
`;

const CONSUMER = `import { checkFormula, r, type Result } from "seqcheck";
import { parseFormula, toLatex } from "seqcheck/formula";

const term: bigint = r(15n);
const results: readonly Result[] = checkFormula("r(n) = floor(2*n/3) for n >= 1");
const latex: string = toLatex(parseFormula("a(n) = n/2"));
// @ts-expect-error: were the types lost, this would be accepted.
const text: string = r(15n);
// @ts-expect-error: and so would this, which crosses from one package's types to the other's.
const method: number | undefined = results[0]?.certificate?.method;
if (term !== 10n || results[0]?.verdict !== "refuted" || !latex.includes("frac")) throw new Error("wrong answers");
`;

const scratch = mkdtempSync(join(tmpdir(), "seqcheck-install-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
Object.assign(process.env, {
  SEQCHECK_OEIS_URL: "none",
  SEQCHECK_COLLECTION: "",
  SEQCHECK_SITE_URL: "",
  GITHUB_STEP_SUMMARY: "",
});

const BIN = "node_modules/.bin/seqcheck";
const seqcheck = (cwd, ...args) => execFileSync(BIN, args, { cwd, encoding: "utf8" });

/** What any install must be: light, licensed, and a working command and library. */
function tryInstall(cwd) {
  const installed = readdirSync(join(cwd, "node_modules")).filter((entry) => !entry.startsWith("."));
  assert.deepEqual(installed, ["commander", "d3-hierarchy", "seqcheck", "yaml", "zod"]);
  assert.match(
    readFileSync(join(cwd, "node_modules/seqcheck/lib/THIRD-PARTY-NOTICES.txt"), "utf8"),
    /micromark/,
  );
  assert.equal(seqcheck(cwd, "term", "r", "15"), "10\n");
  writeFileSync(join(cwd, "consumer.mts"), CONSUMER);
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  node([tsc, "--strict", "--module", "nodenext", "--target", "es2022", "consumer.mts"], { cwd });
  node(["consumer.mjs"], { cwd });
  console.log("The command works, and the library imports with its types.");
}

/** Runs the shell steps of a workflow that `init` wrote, as a runner would, and gives the runner's folder. */
function runWorkflow(cwd, name) {
  const { env, jobs } = parse(readFileSync(join(cwd, ".github/workflows", name), "utf8"));
  const RUNNER_TEMP = mkdtempSync(join(scratch, "runner-"));
  const settings = {
    ...env,
    RUNNER_TEMP,
    GITHUB_STEP_SUMMARY: join(RUNNER_TEMP, "summary.md"),
    npm_config_loglevel: "error",
  };
  for (const step of Object.values(jobs)[0].steps.filter((step) => step.run)) {
    run("bash", ["-e", "-c", step.run], { cwd, env: settings });
  }
  console.log(`The workflow ${name} works.`);
  return RUNNER_TEMP;
}

async function inChromium(address) {
  const browser = await launch();
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error));
    page.on("response", (response) => response.status() >= 400 && faults.push(response.url()));
    await page.goto(`${address}claims/cassini/`);
    assert.equal(await page.locator(".line .verdict").innerText(), "proved");
    await page.getByRole("link", { name: "Check it yourself" }).click();
    assert.equal(await page.locator("[data-outcome] .verdict").innerText({ timeout: 120_000 }), "proved");
    assert.deepEqual(faults, []);
  } finally {
    await browser.close();
  }
}

/** Follows what `seqcheck site` prints, opens the site, and stops its server through npm. */
async function trySite(cwd) {
  const { status, stderr } = spawnSync(BIN, ["site", "collection.yaml"], { cwd, encoding: "utf8" });
  assert.equal(status, 2);
  run("sh", ["-c", stderr.match(/npm install .*/)[0]], { cwd, env: { npm_config_loglevel: "error" } });

  const args = "site collection.yaml -o public --url https://example.org/mine --serve --host 127.0.0.1".split(
    " ",
  );
  const server = spawn("npm", ["exec", "--no", "--", "seqcheck", ...args], {
    cwd,
    stdio: ["ignore", "pipe", "inherit"],
  });
  process.on("exit", () => server.kill());
  let address;
  for await (const line of createInterface(server.stdout)) {
    address = /^Serving it at (\S+)/.exec(line)?.[1];
    if (address) break;
  }
  assert.ok(existsSync(join(cwd, "public/index.html")));
  await inChromium(address);
  server.kill("SIGTERM");
  // The server shares npm's output, which ends only when both have gone.
  await once(server.stdout.resume(), "close", { signal: AbortSignal.timeout(60_000) });
  await assert.rejects(fetch(address));
  console.log("The site builds, works in Chromium, and stops with npm.");
}

function tarball() {
  npm(["pack", "--silent", "--pack-destination", scratch]);
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith(".tgz")),
  );
}

/** A repository with the files as they are now, committed or not. */
function gitUrl() {
  const repository = join(scratch, "seqcheck.git");
  run("git", ["init", "--quiet", "--bare", repository]);
  const settings = ["user.name=seqcheck", "user.email=", "commit.gpgsign=false"].flatMap((text) => [
    "-c",
    text,
  ]);
  const git = (...args) => run("git", ["--git-dir", repository, "--work-tree", root, ...settings, ...args]);
  git("add", "--all");
  git("commit", "--quiet", "--message", "Snapshot");
  return `git+${pathToFileURL(repository)}`;
}

console.log("Installing from a tarball");
const project = join(scratch, "project");
mkdirSync(project);
npm(["install", "--prefix", ".", "--loglevel=error", tarball()], { cwd: project });
tryInstall(project);
assert.match(seqcheck(project, "check", "--to", "20", "--no-prove"), /Passed\.\n$/);
seqcheck(project, "init");
assert.match(readFileSync(join(runWorkflow(project, "seqcheck.yml"), "summary.md"), "utf8"), /Passed/);
await trySite(project);

console.log("Installing from git, as the Pages workflow of a paper does");
const paper = join(scratch, "paper");
mkdirSync(paper);
writeFileSync(join(paper, "paper.tex"), PAPER);
run(join(project, BIN), ["init", "paper.tex", "--pages", "--package", gitUrl()], { cwd: paper });
const runner = runWorkflow(paper, "pages.yml");
assert.match(readFileSync(join(runner, "site/index.html"), "utf8"), /Sums of odd numbers/);
tryInstall(join(runner, "seqcheck"));
