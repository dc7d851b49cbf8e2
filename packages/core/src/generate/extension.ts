/** More terms of a known sequence, by the quickest of its formulas, with the next quickest to check it. */
import { attempt, InputError } from "@seqcheck/exact";
import { type BfileOptions, generate } from "../bfile/generate.ts";
import type { TermSource } from "../bfile/write.ts";
import { Allowance, type Listener } from "../run/allowance.ts";
import { OPEN_STEPS, type Span, sourceOf, spanOf } from "../run/listing.ts";
import { askedSpan, requireHope } from "./bfile.ts";
import type { Candidate, Known } from "./candidates.ts";

/** Each formula is timed on up to so many terms, and they all share about so many steps. */
const RACE_TERMS = 300n;
const RACE_STEPS = 2_000_000;
/** The check may take this much, or as much as the formula that it checks. */
const CHECK_STEPS = 30_000_000;

const titled = ({ id, text }: Candidate): string => `${id} (${text})`;

/** One formula at work on one span. */
class Runner {
  readonly allowance: Allowance;
  readonly notes: string[] = [];
  /** Why it gave no term, unless an open span just ended. */
  failure?: InputError;
  private readonly source: TermSource;

  constructor(
    readonly candidate: Candidate,
    span: Span,
    { onProgress }: Listener,
  ) {
    this.allowance = new Allowance({ onProgress, onNote: (note) => this.notes.push(note) });
    this.source = sourceOf(candidate.open(this.allowance), span, this.allowance);
  }

  term(n: bigint): bigint | undefined {
    return attempt(
      () => this.source.exact(n),
      (mistake) => {
        this.failure = mistake;
      },
    );
  }
}

const disagreement = (n: bigint, first: Candidate, second: Candidate): InputError =>
  new InputError(
    `two formulas that fit the listed terms differ at index ${n}: ${titled(first)} and ${titled(second)}; choose one, and give it as --formula`,
  );

/** The formulas that are not seen to differ from the known terms, those that get furthest soonest first. */
function ranked({ terms: { offset, values } }: Known, candidates: readonly Candidate[]): Candidate[] {
  const span = {
    ...spanOf(offset, offset + RACE_TERMS, true),
    steps: RACE_STEPS / Math.min(candidates.length, 20),
  };
  const results = candidates.flatMap((candidate) => {
    const runner = new Runner(candidate, span, {});
    const terms: bigint[] = [];
    for (let n = offset; n <= span.to && runner.allowance.spent < span.steps; n++) {
      const term = runner.term(n);
      if (term === undefined) break;
      if (term !== (values[terms.length] ?? term)) return [];
      terms.push(term);
    }
    return { candidate, terms, steps: runner.allowance.spent };
  });
  results.sort((x, y) => y.terms.length - x.terms.length || x.steps - y.steps);
  const [best] = results;
  for (const { candidate, terms } of results) {
    const i = terms.findIndex((term, j) => term !== best?.terms[j]);
    if (best && i >= 0 && terms.length > values.length)
      throw disagreement(offset + BigInt(i), best.candidate, candidate);
  }
  return results.map(({ candidate }) => candidate);
}

function givesAll({ terms: { offset, values } }: Known, candidate: Candidate, listener: Listener): boolean {
  const runner = new Runner(
    candidate,
    { ...spanOf(offset, offset + BigInt(values.length) - 1n), steps: OPEN_STEPS },
    listener,
  );
  return values.every((value, i) => runner.term(offset + BigInt(i)) === value);
}

/** The terms of a span. Where one formula can go no further, the next that gives every known term takes over. */
class Relay implements TermSource {
  private runner: Runner;
  private readonly checker?: Runner;
  /** The checker has confirmed the terms before this index. */
  private checked: bigint;
  /** Why the best formula gave up. */
  private failure?: InputError;

  constructor(
    private readonly known: Known,
    first: Candidate,
    private readonly others: Candidate[],
    private readonly span: Span,
    private readonly listener: Listener,
  ) {
    this.runner = new Runner(first, span, listener);
    const second = others.find(({ id }) => id !== first.id) ?? others[0];
    this.checker = second && new Runner(second, { ...span, steps: CHECK_STEPS }, listener);
    this.checked = span.from;
  }

  exact(n: bigint): bigint | undefined {
    const { runner, known, span, listener } = this;
    const term = runner.term(n);
    if (term !== undefined) return this.check(n, term);
    const next = takeAgreeing(known, this.others, listener);
    if (runner.failure)
      this.failure ??= new InputError(`${titled(runner.candidate)}: ${runner.failure.message}`);
    if (!next && runner.failure) throw this.failure;
    if (!next) return undefined;
    if (n > span.from)
      listener.onNote?.(`${known.id} is computed by ${titled(runner.candidate)} up to index ${n - 1n}`);
    this.runner = new Runner(next, { ...span, from: n }, listener);
    return this.exact(n);
  }

  /** Says what was used, and what checked it. */
  report(): void {
    const { runner, checker, checked, known } = this;
    const { offset, values } = known.terms;
    const isChecked = checker && checked > this.span.from && checked > offset + BigInt(values.length);
    const notes = [
      `${known.id} is computed by ${titled(runner.candidate)}, which gives all ${values.length} listed terms`,
      ...runner.notes,
      isChecked
        ? `cross-checked up to index ${checked - 1n} by ${titled(checker.candidate)}`
        : "no second formula has checked any new term",
    ];
    for (const note of notes) this.listener.onNote?.(note);
  }

  private check(n: bigint, term: bigint): bigint {
    const { runner, checker } = this;
    if (!checker || n !== this.checked || checker.candidate === runner.candidate) return term;
    const other =
      checker.allowance.spent <= Math.max(CHECK_STEPS, runner.allowance.spent) ? checker.term(n) : undefined;
    const { offset, values } = this.known.terms;
    // A formula that fails on a known term is no witness.
    if (other === undefined || other !== (values[Number(n - offset)] ?? other)) return term;
    if (other !== term) throw disagreement(n, runner.candidate, checker.candidate);
    this.checked++;
    return term;
  }
}

/** Removes formulas from the front of a list until one gives every known term, and returns that one. */
function takeAgreeing(known: Known, candidates: Candidate[], listener: Listener): Candidate | undefined {
  for (let next = candidates.shift(); next; next = candidates.shift())
    if (givesAll(known, next, listener)) return next;
  return undefined;
}

/** Nothing if no formula gives every known term. Which one was used is told once the last piece has been taken. */
export function extendedBfile(
  known: Known,
  candidates: readonly Candidate[],
  options: BfileOptions & Listener,
): Iterable<Uint8Array> | undefined {
  const order = ranked(known, candidates);
  const first = takeAgreeing(known, order, options);
  if (!first) return undefined;
  const listing = first.open(new Allowance());
  const span = askedSpan(listing, options);
  if (span.from < known.terms.offset)
    throw new InputError(`${known.id} starts at index ${known.terms.offset}`);
  if (order.every((other) => !span.isOpen && other.open(new Allowance()).hopelessAt?.(span.to)))
    requireHope(listing, span);
  const relay = new Relay(known, first, order, span, options);
  const pieces = generate(relay, span.from, span.to, options);
  return (function* () {
    yield* pieces;
    relay.report();
  })();
}
