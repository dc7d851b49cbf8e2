// The jobs. `prepare(size, context)` gives our program and its peer, whose answers must be equal.
// `figure` sums up the times; `scaling` is a pair of sizes, one ten times the other.
import { statSync } from "node:fs";
import { join } from "node:path";
import { linesAndDigest, thinned } from "./entries.mjs";
import { FURTHER, ORDINARY } from "./formulas.mjs";
import { digest, runOnce } from "./measure.mjs";
import { cpp, gp, plainGp, seqcheck, text } from "./programs.mjs";

const THEOREM_4 = "r(n) = (2*n + a(n) + o(n))/3 - floor((floor(log_2(n)) + 1)/2) for n >= 1";
const THEOREM_4_IN_GP =
  "f(n) = (2*n + hammingweight(n) + hammingweight(bitand(n, odd)))/3 - floor((logint(n, 2) + 1)/2)";

const faster = (ours, peer) => `${(peer.seconds / ours.seconds).toFixed(1)} times as fast`;
const slower = (ours, peer) => `${(ours.seconds / peer.seconds).toFixed(1)} times the peer's time`;

const ofFormula = (group) => (job) => ({
  ...job,
  group,
  runs: 5,
  prepare: () => [
    seqcheck("bfile", "--formula", job.formula, "--from", job.from, "--to", job.to),
    plainGp(job.script),
  ],
});

const GENERAL = [
  {
    id: "bfile",
    title: "b-file of r",
    command: "bfile r --to 9999999",
    peer: "gp",
    size: 1e7,
    scaling: [1e7, 1e8],
    unit: "terms",
    prepare: (terms) => [
      seqcheck("bfile", "r", "--to", terms - 1),
      // With `print`, gp flushes every line and takes over twice as long.
      gp(`out = fileopen("/dev/stdout", "w");
        for(n = 0, ${terms - 1}, filewrite(out, Str(n, " ", r(n)))); fileclose(out)`),
    ],
    figure: faster,
  },
  {
    id: "formula",
    title: "Theorem 4 against r",
    command: `check --formula '${THEOREM_4}' --to 10000000 --no-prove --format json`,
    peer: "gp",
    size: 1e7,
    scaling: [1e7, 1e8],
    unit: "indices",
    prepare: (to) => [
      {
        ...seqcheck("check", "--formula", THEOREM_4, "--to", to, "--no-prove", "--format", "json"),
        answer: (file) =>
          JSON.parse(text(file)).results.map(({ verdict, tested }) => `${verdict} ${tested}\n`)[0],
      },
      { ...gp(`${THEOREM_4_IN_GP};\nprint("holds ", sum(n = 1, ${to}, r(n) == f(n)))`), answer: text },
    ],
    figure: faster,
  },
  {
    id: "dp",
    title: "Dynamic programme",
    command: "bfile r --method dp --to 30000",
    peer: "C++",
    size: 30_000,
    scaling: [10_000, 100_000],
    unit: "keys",
    prepare: (to, { folder }) => [
      seqcheck("bfile", "r", "--method", "dp", "--to", to),
      cpp("dp", folder, to),
    ],
    figure: faster,
  },
  {
    id: "term",
    title: "One term at a huge index",
    command: "term r 3^630929",
    peer: "gp",
    size: 1e6,
    scaling: [1e6, 1e7],
    unit: "bits",
    runs: 11,
    prepare(bits) {
      const index = `3^${Math.floor(bits / Math.log2(3))}`;
      return [seqcheck("term", "r", index), gp(`odd = 2 * (4^${bits / 2} - 1) / 3; print(r(${index}))`)];
    },
    figure: slower,
  },
  {
    id: "entries",
    title: "A folder of OEIS entries",
    command: "check ENTRIES --offline --format json",
    peer: "`--jobs 1`",
    needsEntries: true,
    size: 100,
    scaling: [10, 100],
    unit: "per cent of the formulas",
    runs: 1,
    prepare(percent, { entries, folder }) {
      const data = percent === 100 ? entries : thinned(entries, 100 / percent, folder);
      return [[], ["--jobs", 1]].map((jobs) => ({
        ...seqcheck("check", data, "--offline", "--format", "json", ...jobs),
        statuses: [0, 1],
        answer: linesAndDigest,
      }));
    },
    figure({ answer, seconds }) {
      const lines = Number.parseInt(answer, 10);
      const rate = Math.round(lines / seconds);
      return `${lines.toLocaleString("en")} lines, ${rate.toLocaleString("en")} a second`;
    },
  },
  {
    id: "lint",
    title: "Lint of a b-file",
    command: "lint FILE",
    size: 100,
    scaling: [100, 1000],
    unit: "MB",
    prepare(megabytes, { folder }) {
      // From this index on, each line of r's b-file has 20 bytes.
      const [from, terms] = [2e8, (megabytes * 1e6) / 20];
      const file = join(folder, "b000000.txt");
      runOnce(seqcheck("bfile", "r", "--from", from, "--to", from + terms - 1), file);
      if (statSync(file).size !== megabytes * 1e6) throw new Error(`${file} is not of ${megabytes} MB`);
      const answer = (report) => {
        if (!text(report).includes(`: strict: ${terms} terms`)) throw new Error(`lint said ${text(report)}`);
      };
      return [{ ...seqcheck("lint", file), answer }];
    },
    figure: ({ seconds }) => `${Math.round(100 / seconds)} MB a second`,
  },
  {
    id: "start",
    title: "Start-up",
    command: "term r 100",
    peer: "`node -e 0`",
    runs: 31,
    prepare(_, { folder }) {
      // Node alone prints nothing, so the term to compare with is gp's.
      const file = join(folder, "term");
      runOnce(gp("print(r(100))"), file);
      return [
        seqcheck("term", "r", 100),
        { argv: [process.execPath, "-e", "0"], answer: () => digest(file) },
      ];
    },
    figure: slower,
  },
];

export const JOBS = [
  ...ORDINARY.map(ofFormula("ordinary")),
  ...FURTHER.map(ofFormula("further")),
  ...GENERAL.map((job) => ({ ...job, group: "general" })),
];
