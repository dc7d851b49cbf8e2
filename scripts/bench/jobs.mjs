// The jobs. `prepare(size, context)` gives our command and its peer, whose answers must be equal.
// `judge` gives the figure that the target is about; `scaling` is a pair of sizes, one ten times the other.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { digest, runOnce } from "./measure.mjs";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const seqcheck = (...args) => ({
  argv: [process.execPath, path("../../packages/cli/bin/seqcheck.js"), ...args.map(String)],
});

const gp = (script) => ({
  argv: ["gp", "-q", "-f", "-s", "64M"],
  input: `${readFileSync(path("peers/r.gp"), "utf8")}${script}\n`,
});

const THEOREM_4 = "r(n) = (2*n + a(n) + o(n))/3 - floor((floor(log_2(n)) + 1)/2) for n >= 1";

function faster(ours, peer, times) {
  const ratio = peer.seconds / ours.seconds;
  return { figure: `${ratio.toFixed(1)} times faster`, met: ratio >= times };
}

function slower(ours, peer, times) {
  const ratio = ours.seconds / peer.seconds;
  return { figure: `${ratio.toFixed(1)} times the peer's time`, met: ratio <= times };
}

/** The same report on any number of cores, and how many formula lines it covers. */
function linesAndDigest(bytes) {
  const lines = new Set(JSON.parse(bytes).results.map(({ id }) => id)).size;
  return `${lines} ${digest(bytes)}`;
}

/** A folder in which only one entry in `every` has its formulas. All keep their terms, which others use. */
function thinned(entries, every, folder) {
  const target = join(folder, `entries-${every}`);
  mkdirSync(target, { recursive: true });
  for (const name of readdirSync(entries).filter((file) => file.endsWith(".json"))) {
    const records = JSON.parse(readFileSync(join(entries, name), "utf8"));
    const kept = records.map((record, i) => (i % every === 0 ? record : { ...record, formula: undefined }));
    writeFileSync(join(target, name), JSON.stringify(kept));
  }
  return target;
}

export const JOBS = [
  {
    id: "bfile",
    title: "b-file of r",
    command: "bfile r --to 9999999",
    peer: "gp",
    target: "10 times faster, under 150 MB",
    size: 1e7,
    scaling: [1e7, 1e8],
    unit: "terms",
    prepare: (terms) => [
      seqcheck("bfile", "r", "--to", terms - 1),
      gp(`for(n = 0, ${terms - 1}, print(n, " ", r(n)))`),
    ],
    judge(ours, peer) {
      const { figure, met } = faster(ours, peer, 10);
      return { figure, met: met && ours.megabytes < 150 };
    },
  },
  {
    id: "formula",
    title: "Theorem 4 against r",
    command: `check --formula '${THEOREM_4}' --to 10000000 --no-prove --format json`,
    peer: "gp",
    target: "5 times faster",
    size: 1e7,
    scaling: [1e7, 1e8],
    unit: "indices",
    prepare: (to) => [
      {
        ...seqcheck("check", "--formula", THEOREM_4, "--to", to, "--no-prove", "--format", "json"),
        answer: (bytes) => JSON.parse(bytes).results.map(({ verdict, tested }) => `${verdict} ${tested}`)[0],
      },
      {
        ...gp(`f(n) = (2*n + hammingweight(n) + hammingweight(bitand(n, odd)))/3 - floor((logint(n, 2) + 1)/2);
          print("holds ", sum(n = 1, ${to}, r(n) == f(n)))`),
        answer: (bytes) => String(bytes).trim(),
      },
    ],
    judge: (ours, peer) => faster(ours, peer, 5),
  },
  {
    id: "dp",
    title: "Dynamic programme",
    command: "bfile r --method dp --to 30000",
    peer: "C++",
    target: "faster",
    size: 30_000,
    scaling: [10_000, 100_000],
    unit: "keys",
    prepare(to, { folder }) {
      const binary = join(folder, "dp");
      execFileSync("g++", ["-O3", "-march=native", "-o", binary, path("peers/dp.cpp")]);
      return [seqcheck("bfile", "r", "--method", "dp", "--to", to), { argv: [binary, String(to)] }];
    },
    judge: (ours, peer) => faster(ours, peer, 1),
  },
  {
    id: "term",
    title: "One term at a huge index",
    command: "term r 3^630929",
    peer: "gp",
    target: "under 10 times slower",
    size: 1e6,
    scaling: [1e6, 1e7],
    unit: "bits",
    moreRuns: 3,
    prepare(bits) {
      const index = `3^${Math.floor(bits / Math.log2(3))}`;
      return [seqcheck("term", "r", index), gp(`odd = 2 * (4^${bits / 2} - 1) / 3; print(r(${index}))`)];
    },
    judge: (ours, peer) => slower(ours, peer, 10),
  },
  {
    id: "entries",
    title: "A folder of OEIS entries",
    command: "check ENTRIES --offline --format json",
    peer: "`--jobs 1`",
    target: "1,000 lines a second, same report as on one core",
    needsEntries: true,
    size: 100,
    scaling: [10, 100],
    unit: "% of the formulas",
    prepare(percent, { entries, folder }) {
      const data = percent === 100 ? entries : thinned(entries, 100 / percent, folder);
      return [[], ["--jobs", 1]].map((jobs) => ({
        ...seqcheck("check", data, "--offline", "--format", "json", ...jobs),
        statuses: [0, 1],
        answer: linesAndDigest,
      }));
    },
    judge(ours) {
      const lines = Number.parseInt(ours.answer, 10);
      const rate = Math.round(lines / ours.seconds);
      return {
        figure: `${rate.toLocaleString("en")} lines a second of ${lines.toLocaleString("en")}`,
        met: rate >= 1000,
      };
    },
  },
  {
    id: "lint",
    title: "Lint of a b-file",
    command: "lint FILE",
    target: "50 MB a second, in flat memory",
    size: 100,
    scaling: [100, 1000],
    unit: "MB",
    prepare(megabytes, { folder }) {
      // From this index on, each line of r's b-file has 20 bytes.
      const [from, terms] = [2e8, (megabytes * 1e6) / 20];
      const file = join(folder, "b000000.txt");
      runOnce(seqcheck("bfile", "r", "--from", from, "--to", from + terms - 1), file);
      if (statSync(file).size !== megabytes * 1e6) throw new Error(`${file} is not of ${megabytes} MB`);
      const answer = (bytes) => {
        if (!String(bytes).includes(`: strict: ${terms} terms`)) throw new Error(`lint said ${bytes}`);
      };
      return [{ ...seqcheck("lint", file), answer }];
    },
    judge: ({ seconds }) => ({
      figure: `${Math.round(100 / seconds)} MB a second`,
      met: 100 / seconds >= 50,
    }),
  },
  {
    id: "start",
    title: "Start-up",
    command: "term r 100",
    peer: "`node -e 0`",
    target: "at most twice its time",
    moreRuns: 9,
    prepare() {
      // Node alone prints nothing, so the term to compare with is gp's.
      const { argv, input } = gp("print(r(100))");
      const expected = digest(execFileSync(argv[0], argv.slice(1), { input }));
      return [seqcheck("term", "r", 100), { argv: [process.execPath, "-e", "0"], answer: () => expected }];
    },
    judge: (ours, peer) => slower(ours, peer, 2),
  },
];
