/** What earlier sentences have said about letters. */
import { build, fingerprint, type Proposition, patternOf, unknownsOf } from "@seqcheck/formula";
import { type Circumstance, type Doubt, type Given, hasPrime, together } from "../verdict/index.ts";
import type { Parts } from "./assertions.ts";
import type { Frame, Frames } from "./frames.ts";
import type { Glossary } from "./glossary.ts";
import { doubtFrom, type Premise } from "./premises.ts";
import { CASES, LASTS } from "./wording.ts";

interface Remembered extends Premise {
  readonly paragraph: number;
  readonly section: Frame;
  /** The theorem, exercise, proof or item that it is in. */
  readonly frame?: Frame;
  /** It governs the rest of its theorem. */
  readonly isHypothesis?: boolean;
  /** It is meant for more than its own sentence: "let n be odd", "in the case n = 2k". */
  readonly isLasting: boolean;
}

/** A letter that has been given a value for what follows. One from a comment has no home, and never ends. */
interface Constant {
  readonly setting: Proposition;
  readonly line?: number;
  readonly home?: Frame;
  readonly isNamed?: boolean;
}

/** No more of the earlier premises about a formula's letters are tried than this. */
const MOST_CIRCUMSTANCES = 8;
const MOST_REMEMBERED = 200;
const RECENT_SENTENCES = 6;
const NEAR_PARAGRAPHS = 3;
/** A number that one of these letters is set to is an example, and no constant of the document. */
const RUNNING = /^[ijklmnpqrstxyzN]$/;

const valueIn = ({ claim }: Proposition) => build.equationSides(claim)?.[1];
const lettersOf = ({ ranges, settings }: Given) => [...new Set([...ranges, ...settings].flatMap(unknownsOf))];
const isBound = ({ ranges, settings }: Given) =>
  settings.length === 0 && ranges.every((range) => range.kind === "chain" && !range.relations.includes("="));

const parities = (letter: string): Given[] =>
  (["even", "odd"] as const).map((property) => ({
    ranges: [build.has(property, build.variable(letter))],
    settings: [],
  }));
const isStart = (given: Given) => isBound(given) && lettersOf(given).length === 1;

/** A setting such as `n = 0` or `k = i` is an instance, under which many a false formula is true. */
const isInstance = ({ ranges, settings }: Given) =>
  ranges.some(({ kind }) => kind === "or") ||
  settings.some((setting) => {
    const value = valueIn(setting);
    return (
      value &&
      unknownsOf(setting)[0]?.length === 1 &&
      (value.kind === "variable" || patternOf(value)?.scale === 0n)
    );
  });

export class Context {
  private remembered: Remembered[] = [];
  /** The latest sentences, the one in hand among them. */
  private heard: { words: string; paragraph: number }[] = [];
  private readonly constants = new Map<string, Constant>();
  /** What comments ask to be assumed, each for the rest of its section. */
  private readonly assumed: { given: Given; section: Frame }[] = [];

  constructor(
    private readonly frames: Frames,
    private readonly glossary: Glossary,
  ) {}

  hear(words: string, paragraph: number): void {
    this.heard = [...this.heard.slice(-RECENT_SENTENCES), { words, paragraph }];
  }

  assume(given: Given): void {
    this.assumed.push({ given, section: this.frames.innermost("section") as Frame });
  }

  fix(name: string, setting: Proposition | undefined): void {
    if (setting) this.constants.set(name, { setting });
    else this.constants.delete(name);
  }

  get fixed(): Proposition[] {
    return [...this.constants.values()].flatMap(({ setting, home }) => (home ? [] : setting));
  }

  /** The letter is the name of some quantity, as in "let $S = \sum ...$", so that `S = ...` is a claim. */
  isNamed(letter: string): boolean {
    const { isNamed, home, setting } = this.constants.get(letter) ?? {};
    return setting !== undefined && (!home || (home.isOpen && isNamed === true));
  }

  remember({ premises, assertions }: Parts, words: string, paragraph: number): void {
    const { section, statement } = this.frames;
    const frame = this.frames.innermost("theorem", "exercise", "proof", "item");
    for (const premise of premises) {
      const isHypothesis =
        frame &&
        frame === statement &&
        (assertions.length === 0 || premise.mood === "defining") &&
        !premise.from;
      const isLasting = premise.mood !== "asserting" || LASTS.test(words) || statement !== undefined;
      this.remembered.push({ ...premise, paragraph, section, frame, isHypothesis, isLasting });
      this.noteConstant(premise);
    }
    this.remembered = this.remembered
      .filter((one) => one.section.isOpen || lettersOf(one.given).length > 1)
      .slice(-MOST_REMEMBERED);
  }

  /** The hypotheses of the open theorem, the constants, and what comments ask for. */
  standing(): Given {
    const { statement } = this.frames;
    const hypotheses = this.remembered.filter(
      ({ isHypothesis, frame }) => isHypothesis && frame === statement,
    );
    const constants = [...this.constants.values()].filter(
      ({ home, isNamed }) => !home || home.isOpen || (home.kind === "section" && !isNamed),
    );
    const assumed = this.assumed.filter(({ section }) => section.isOpen);
    return together(
      { ranges: [], settings: constants.map(({ setting }) => setting) },
      ...[...hypotheses, ...assumed].map(({ given }) => given),
    );
  }

  /** What may bear on a formula in these letters. `beside` are the premises of its sentence that do not govern it. */
  about(
    letters: readonly string[],
    paragraph: number,
    beside: readonly Premise[],
  ): { circumstances: Circumstance[]; doubts: Doubt[] } {
    const own = beside.map(
      (premise): Remembered => ({ ...premise, paragraph, section: this.frames.section, isLasting: false }),
    );
    const relevant = [...this.remembered, ...own]
      .filter((premise) => premise.letters.some((letter) => letters.includes(letter)))
      .reverse();
    const isNear = ({ frame, section, ...premise }: Remembered) =>
      frame?.isOpen ||
      (paragraph - premise.paragraph <= NEAR_PARAGRAPHS &&
        section.isOpen &&
        !(frame?.kind === "item" && this.frames.innermost("item")));
    const circumstances = new Map<string, Circumstance>();
    const doubts: Doubt[] = [];
    for (const premise of relevant) {
      const { given, line, isLasting, frame, section, nature } = premise;
      const near = Boolean(isNear(premise));
      if (premise.unread || given.settings.some((setting) => this.glossary.unknownIn(setting))) {
        // What is said in passing of a letter binds less than what a theorem or a "let" says.
        const binds = isLasting || nature === "foreign" || own.includes(premise);
        if (near && binds) doubts.push(doubtFrom(premise));
        else if (near || (nature && !frame && section.isOpen))
          doubts.push(
            doubtFrom({
              ...premise,
              nature: letters.some((letter) => letter.length > 1 || /[A-Z]/.test(letter))
                ? nature
                : undefined,
            }),
          );
      } else if (isInstance(given)) {
        if (near)
          doubts.push({
            reason: `one case: it fails, but may be meant only for the values on line ${line}`,
            instruction: "for ...",
          });
      } else if (!circumstances.has(fingerprint(given))) {
        // A formula that is quoted again, as in a summary, leaves behind what relates its variables.
        const relates =
          lettersOf(given).length > 1 && lettersOf(given).every((letter) => letters.includes(letter));
        const isOver = !section.isOpen || (frame && !frame.isOpen && frame.kind !== "theorem");
        const isReplaced =
          !isStart(given) &&
          relevant.some(
            (other) =>
              other.line > line &&
              !isStart(other.given) &&
              `${other.letters.toSorted()}` === `${premise.letters.toSorted()}` &&
              !other.unread,
          );
        const isInForce =
          near &&
          !isReplaced &&
          (isLasting || isBound(given) || hasPrime(given) || given.settings.length > 0);
        if (relates || near || (isLasting && !isOver))
          circumstances.set(fingerprint(given), { given, line, isInForce });
      }
    }
    const recent = this.heard
      .flatMap((one) => (paragraph - one.paragraph <= NEAR_PARAGRAPHS ? one.words : []))
      .join(" ");
    if (CASES.test(recent)) {
      doubts.push({
        reason: "one case: it fails, but the text before it speaks of cases",
        isOfRange: true,
        instruction: "for ...",
      });
      for (const given of letters.flatMap(parities))
        if (!circumstances.has(fingerprint(given)))
          circumstances.set(fingerprint(given), { given, isInForce: false });
    }
    for (const letter of letters) {
      const { home, line } = this.constants.get(letter) ?? {};
      if (home)
        doubts.push({
          reason: `unsure name: it fails, but ${letter} may no longer be as on line ${line}`,
          instruction: `define ${letter} = ...`,
        });
    }
    return {
      circumstances: [...circumstances.values()].filter(
        ({ line }, i) => i < MOST_CIRCUMSTANCES || line === undefined,
      ),
      doubts,
    };
  }

  private noteConstant({
    letters: [name = ""],
    given,
    line,
    mood,
    from,
    unread,
  }: Parts["premises"][number]): void {
    const { constants, frames } = this;
    const [setting] = given.settings;
    const value = setting && valueIn(setting);
    if (from || (constants.has(name) && !constants.get(name)?.home)) return;
    if (!unread || mood === "defining") constants.delete(name);
    if (!setting || !value || this.glossary.unknownIn(value) || RUNNING.test(name) || mood === "supposing")
      return;
    const isNumber = unknownsOf(value).every((other) => constants.has(other)) && !isInstance(given);
    const isNamed = !isNumber && mood === "defining" && /^[A-Z]$/.test(name);
    const home =
      (isNamed ? frames.innermost("proof", "item") : undefined) ??
      frames.innermost("exercise") ??
      frames.section;
    if (isNumber || isNamed) constants.set(name, { setting, line, home, isNamed });
  }
}
