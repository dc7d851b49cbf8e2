/** What earlier sentences have said about letters. */
import { build, fingerprint, type Proposition, patternOf, unknownsOf } from "@seqcheck/formula";
import { type Circumstance, type Doubt, type Given, together } from "../verdict/index.ts";
import type { Parts } from "./assertions.ts";
import { equationOf, GOLDEN_RATIO } from "./customary.ts";
import type { Frame, Frames } from "./frames.ts";
import type { Glossary } from "./glossary.ts";
import type { Premise } from "./premises.ts";
import { LASTS } from "./wording.ts";

interface Remembered extends Premise {
  readonly paragraph: number;
  readonly section: Frame;
  /** The theorem, exercise, proof or item that it is in. */
  readonly frame?: Frame;
  /** It governs the rest of its theorem. */
  readonly isHypothesis: boolean;
  /** It is meant for more than its own sentence: "let n be odd", "in the case n = 2k". */
  readonly isLasting: boolean;
}

/** No more of the earlier premises about a formula's letters are tried than this. */
const MOST_CIRCUMSTANCES = 8;
const MOST_REMEMBERED = 200;
/** An integer, or any number that one of these letters is set to, is an example, and no constant of the document. */
const RUNNING = /^[ijklmnpqrstxyzN]$/;

const lettersOf = ({ ranges, settings }: Given) => [...new Set([...ranges, ...settings].flatMap(unknownsOf))];

const isBound = ({ ranges, settings }: Given) =>
  settings.length === 0 &&
  ranges.every((range) => range.kind === "chain" && range.relations.every((relation) => relation !== "="));

/** A setting such as `n = 0` or `k = i` is an instance, under which many a false formula is true. */
const isInstance = ({ ranges, settings }: Given) =>
  ranges.some(({ kind }) => kind === "or") ||
  settings.some(({ claim }) => {
    const value = build.equationSides(claim)?.[1];
    return value && (value.kind === "variable" || (unknownsOf(value).length === 0 && patternOf(value)));
  });

/** Of premises, the latest first, those that may still hold. */
function circumstancesOf(
  premises: readonly Remembered[],
  letters: readonly string[],
  isNear: (premise: Remembered) => boolean,
): Circumstance[] {
  const found = new Map<string, Circumstance>();
  for (const premise of premises) {
    const { given, line, isLasting, frame } = premise;
    const isOver = frame !== undefined && !frame.isOpen && frame.kind !== "theorem" && !isNear(premise);
    // A formula that is quoted again, as in a summary, leaves behind what relates its variables.
    const own = lettersOf(given);
    const relates = own.length > 1 && own.every((letter) => letters.includes(letter));
    const mayHold = relates || (premise.section.isOpen && !isOver && (isLasting || isNear(premise)));
    if (!mayHold || isInstance(given) || found.has(fingerprint(given))) continue;
    found.set(fingerprint(given), {
      given,
      line,
      isInForce: isNear(premise) && (isLasting || isBound(given)),
    });
  }
  return [...found.values()].slice(0, MOST_CIRCUMSTANCES);
}

export class Context {
  private remembered: Remembered[] = [];
  private readonly constants = new Map<string, { setting: Proposition; line?: number; home?: Frame }>();
  /** What comments ask to be assumed, each for the rest of its section. */
  private assumed: { given: Given; section: Frame }[] = [];

  constructor(
    private readonly frames: Frames,
    private readonly glossary: Glossary,
  ) {}

  assume(given: Given): void {
    this.assumed.push({ given, section: this.frames.innermost("section") as Frame });
  }

  /** A comment's constant has no home, and so never ends. */
  fix(name: string, setting: Proposition | undefined): void {
    if (setting) this.constants.set(name, { setting });
    else this.constants.delete(name);
  }

  get fixed(): Proposition[] {
    return [...this.constants.values()].flatMap(({ setting, home }) => (home ? [] : setting));
  }

  remember({ premises, assertions }: Parts, words: string, paragraph: number): void {
    const { frames, constants } = this;
    const frame = frames.innermost("theorem", "exercise", "proof", "item");
    for (const premise of premises) {
      const isHypothesis =
        frame !== undefined &&
        frame === frames.statement &&
        (assertions.length === 0 || premise.mood === "defining") &&
        !premise.from;
      const isLasting = premise.mood !== "asserting" || LASTS.test(words) || frames.statement !== undefined;
      this.remembered.push({
        ...premise,
        paragraph,
        section: frames.section,
        frame,
        isHypothesis,
        isLasting,
      });
      const [name = ""] = premise.letters;
      const [setting] = premise.given.settings;
      const old = constants.get(name);
      if (old && !old.home) continue;
      const value = setting && build.equationSides(setting.claim)?.[1];
      const isKnown =
        value && !this.glossary.unknownIn(value) && unknownsOf(value).every((other) => constants.has(other));
      const isConstant = isKnown && !RUNNING.test(name) && premise.mood !== "supposing" && !patternOf(value);
      if (setting && isConstant)
        constants.set(name, {
          setting,
          line: premise.line,
          home: frames.innermost("exercise") ?? frames.section,
        });
      else if (setting || premise.given.ranges.length > 0) constants.delete(name);
    }
    this.remembered = this.remembered
      .filter(({ section, given }) => section.isOpen || lettersOf(given).length > 1)
      .slice(-MOST_REMEMBERED);
  }

  /** The hypotheses of the open theorem, the constants, and what comments ask for. */
  standing(): Given {
    const { statement } = this.frames;
    const hypotheses = this.remembered.filter(
      ({ isHypothesis, frame }) => isHypothesis && frame === statement,
    );
    const settings = [...this.constants.values()]
      .filter(({ home }) => !home || home.isOpen || home.kind === "section")
      .map(({ setting }) => setting);
    const assumed = this.assumed.filter(({ section }) => section.isOpen);
    return together({ ranges: [], settings }, ...[...hypotheses, ...assumed].map(({ given }) => given));
  }

  /** The golden ratio, where nothing else is said of `\varphi`. */
  custom(letters: readonly string[], given: Given): Proposition | undefined {
    const { head } = GOLDEN_RATIO;
    const isSet =
      given.settings.some((setting) => unknownsOf(setting)[0] === head) ||
      given.ranges.some((range) => unknownsOf(range).includes(head));
    return letters.includes(head) && !isSet ? equationOf(GOLDEN_RATIO) : undefined;
  }

  about(letters: readonly string[], paragraph: number): { circumstances: Circumstance[]; doubts: Doubt[] } {
    const relevant = this.remembered
      .filter((premise) => premise.letters.some((letter) => letters.includes(letter)))
      .reverse();
    const isNear = (premise: Remembered) =>
      (premise.frame ? premise.frame.isOpen : false) ||
      (paragraph - premise.paragraph <= 2 && premise.section.isOpen && premise.frame?.kind !== "item");
    const isKnown = ({ given }: Premise) =>
      given.settings.every((setting) => !this.glossary.unknownIn(setting));
    const readable = relevant.filter((premise) => !premise.unread && isKnown(premise));
    const circumstances = circumstancesOf(readable, letters, isNear);
    const unread = relevant.filter(
      (premise) => !readable.includes(premise) && (isNear(premise) || (premise.isGrave && !premise.frame)),
    );
    const stale = letters.flatMap((letter) => {
      const { home, line } = this.constants.get(letter) ?? {};
      return home
        ? [
            {
              reason: `unsure name: it fails, but ${letter} may no longer be as on line ${line}`,
              instruction: `define ${letter} = ...`,
            },
          ]
        : [];
    });
    const instances = readable
      .filter((premise) => isNear(premise) && isInstance(premise.given))
      .map(({ line }) => ({
        reason: `one case: it fails, but may be meant only for the values on line ${line}`,
        instruction: "for ...",
      }));
    return { circumstances, doubts: [...unread.map(doubtFrom), ...instances, ...stale] };
  }
}

export const doubtFrom = ({ unread, letters, line, isGrave }: Premise): Doubt => ({
  reason: `no range: it fails, but what line ${line} says of ${letters.join(", ")} is not understood${unread ? `: ${unread}` : ""}`,
  isGrave,
  instruction: "for ...",
});
