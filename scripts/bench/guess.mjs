// Measures guessing and repair on a folder of OEIS entries, as docs/guessing.md describes.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { checkEntry, guessFormulas, readEntries } from "../../lib/core.js";

const USAGE = "usage: node scripts/bench/guess.mjs guess|repair FOLDER [--even] [--every N] [--list]";
const FEWEST_TERMS = 25;
const WITHHELD = 5;
const EXCLUDED = ["cons", "tabl", "tabf", "fini", "frac"];

const {
  positionals: [task, folder],
  values: { even, every, list },
} = parseArgs({
  allowPositionals: true,
  options: { even: { type: "boolean" }, every: { type: "string", default: "1" }, list: { type: "boolean" } },
});

const share = (count, total) => `${count} (${((100 * count) / total).toFixed(1)}%)`;

/** The entries with even numbers are for development, and those with odd ones for figures. */
const sampleOf = (entries) =>
  entries
    .filter(({ id }) => Number(id.slice(1)) % 2 === (even ? 0 : 1))
    .filter((_, i) => i % Number(every) === 0);

function guess(entries) {
  const isEligible = ({ terms, keywords }) =>
    terms.values.length >= FEWEST_TERMS && !keywords.some((keyword) => EXCLUDED.includes(keyword));
  const trials = sampleOf(entries.filter(isEligible)).map(({ id, terms: { offset, values } }) => {
    const start = process.cpuUsage();
    const [first] = guessFormulas({ offset, values: values.slice(0, -WITHHELD) }, { next: WITHHELD });
    const seconds = process.cpuUsage(start).user / 1e6;
    const isRight = `${first?.next}` === `${values.slice(-WITHHELD)}`;
    if (list && first) console.log(id, isRight ? "right" : "wrong", first.formula);
    return { kind: first?.kind, isRight, seconds };
  });
  const outcomes = (some) => {
    const right = some.filter(({ isRight }) => isRight).length;
    return `right ${share(right, trials.length)}, wrong ${share(some.length - right, trials.length)}`;
  };
  const guessed = trials.filter(({ kind }) => kind);
  for (const name of new Set(guessed.map(({ kind }) => kind)))
    console.log(`  ${name}: ${outcomes(guessed.filter(({ kind }) => kind === name))}`);
  const times = trials.map(({ seconds }) => seconds).sort((a, b) => a - b);
  console.log(`${trials.length} entries: ${outcomes(guessed)}`);
  console.log(`CPU: median ${times[times.length >> 1].toFixed(3)} s, longest ${times.at(-1).toFixed(1)} s`);
}

function repair(entries) {
  const byNumber = new Map(entries.map((entry) => [entry.id, entry]));
  const options = { library: (id) => byNumber.get(id), prove: false };
  const results = sampleOf(entries).flatMap((entry) => checkEntry(entry, options));
  const linesOf = (some) => new Set(some.map(({ id }) => id)).size;
  const refuted = results.filter(({ verdict }) => verdict === "refuted");
  const repaired = refuted.filter((result) => result.repair);
  for (const { id, formula, repairOf = formula, repair: text, hint } of list ? repaired : [])
    console.log(`${id}  ${repairOf}\n  => ${text}  (${hint})`);
  console.log(
    `${linesOf(refuted)} refuted lines: ${share(linesOf(repaired), linesOf(refuted))} have a repair`,
  );
  const unread = results.filter((result) => result.verdict !== "refuted" && result.repair);
  console.log(`${linesOf(unread)} lines with an unbalanced bracket have a repair`);
}

const measure = new Map(Object.entries({ guess, repair })).get(task);
if (!measure || !folder || !(Number(every) >= 1)) {
  console.error(USAGE);
  process.exit(2);
}
const files = readdirSync(folder).sort();
measure(files.flatMap((file) => readEntries(readFileSync(join(folder, file), "utf8"), { file })));
