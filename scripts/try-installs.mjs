// Installs the package as users do, outside the checkout, and uses it there.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "yaml";
import { node, npm, root, run } from "./tools.mjs";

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
process.env.SEQCHECK_OEIS_URL = "none";

/** The steps of the workflow that `init` writes are what installs the package, so they are tried too. */
function runWorkflow(name, source) {
  const [repository, temporary] = ["repository", "runner"].map((folder) => join(scratch, name, folder));
  node(["packages/cli/bin/seqcheck.js", "init", repository], { stdio: ["ignore", "ignore", "inherit"] });
  mkdirSync(temporary);
  const { steps } = parse(readFileSync(join(repository, ".github/workflows/seqcheck.yml"), "utf8")).jobs
    .check;
  for (const step of steps.filter((step) => step.run)) {
    run("bash", ["-e", "-c", step.run], {
      cwd: repository,
      env: { SEQCHECK_PACKAGE: source, RUNNER_TEMP: temporary },
    });
  }
  return join(temporary, "seqcheck");
}

function tryInstall(name, source) {
  console.log(`Installing from ${name}`);
  const cwd = runWorkflow(name, source);
  const seqcheck = (...args) =>
    execFileSync(join(cwd, "node_modules/.bin/seqcheck"), args, { cwd, encoding: "utf8" });
  assert.equal(seqcheck("term", "r", "15"), "10\n");
  assert.match(seqcheck("check", "--to", "20", "--no-prove"), /Passed\.\n$/);
  assert.match(seqcheck("init", "new"), /^Wrote /);
  writeFileSync(join(cwd, "consumer.mts"), CONSUMER);
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  node([tsc, "--strict", "--module", "nodenext", "--target", "es2022", "consumer.mts"], { cwd });
  node(["consumer.mjs"], { cwd });
  console.log(`From ${name}: the command works, and the library imports with its types.`);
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

tryInstall("tarball", tarball());
tryInstall("git", gitUrl());
