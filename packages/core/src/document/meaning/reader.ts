/** Goes through a document once, sentence by sentence, keeping what its names and letters mean. */
import { type Scope, unknownsOf } from "@seqcheck/formula";
import { type Clause, firstLine, type Sentence } from "../prose/index.ts";
import type { Mark } from "../source/index.ts";
import { type Assertion, assertionsOf } from "./assertions.ts";
import { obey } from "./comments.ts";
import { Context } from "./context.ts";
import { Definitions } from "./definitions.ts";
import { doubtsOfSentence } from "./doubts.ts";
import { type Equation, headsOf } from "./equations.ts";
import { Families } from "./families.ts";
import type { Finding } from "./finding.ts";
import { Frames } from "./frames.ts";
import { Glossary, unknown } from "./glossary.ts";
import { Mentions } from "./mentions.ts";
import { type Asked, commentsFirst, granted, type Input, precedes, Requests } from "./requests.ts";
import { type Chain, chainOf } from "./sides.ts";
import { givenFor, type Surroundings } from "./step.ts";
import { type Opening, stepsOf } from "./steps.ts";
import { listOf, tableOf, termIn, termsIn } from "./terms.ts";
import { DENIAL, moodOf, NAMES_TERMS, wordsOf } from "./wording.ts";

export interface ReaderOptions {
  /** What names mean whatever the document says. */
  readonly outside: Scope;
  /** Words an instruction as a comment of the document. */
  comment(instruction: string): string;
}

/** A mark of the structure, or a sentence with what was found in it. `label` is that of its theorem. */
export type Passage =
  | Mark
  | {
      readonly kind: "findings";
      readonly sentence?: Sentence;
      readonly findings: readonly Finding[];
      readonly label?: string;
    };

const isList = ({ sides }: Clause) => termsIn(sides.at(-1)?.text ?? "") !== undefined;

/** A comment's range takes the place of what could not be read in the words. */
function withRanges(assertion: Assertion, requests: readonly Asked[]): Assertion {
  const ranges = requests.flatMap(({ given, token }) =>
    given ? { given, letters: [], line: token.line } : [],
  );
  return ranges.length === 0
    ? assertion
    : { ...assertion, premises: [...assertion.premises.filter(({ unread }) => !unread), ...ranges] };
}

/** A clause that gave no step is reported if it is on display, or if unbalanced groups may hide its relation. */
function leftOver(clause: Clause): Finding | undefined {
  const { text, sides, relations, opensDisplay } = clause;
  const place = { text, file: sides[0]?.file, line: firstLine(clause), label: sides[0]?.label, clause };
  if (relations.length > 0)
    return opensDisplay
      ? { ...place, reason: "definition: it gives a letter a range or a value" }
      : undefined;
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  const isUnbalanced = text.includes("=") && count(/[{([]/g) !== count(/[})\]]/g);
  return isUnbalanced ? { ...place, reason: "not read: its brackets do not balance" } : undefined;
}

class Reader {
  private readonly frames = new Frames();
  private readonly requests = new Requests();
  readonly glossary: Glossary;
  readonly context: Context;
  private readonly definitions: Definitions;
  private readonly mentions: Mentions;
  isOff = false;

  constructor(
    private readonly options: ReaderOptions,
    private readonly families: Families,
  ) {
    this.glossary = new Glossary(this.frames, options.outside);
    this.context = new Context(this.frames, this.glossary);
    this.definitions = new Definitions(this.glossary, this.frames);
    this.mentions = new Mentions(this.glossary);
  }

  read(inputs: readonly Input[]): Passage[] {
    const passages = inputs.flatMap((input, i) => this.take(input, inputs[i + 1]) ?? []);
    this.requests.end();
    return passages;
  }

  private take(input: Input, next?: Input): Passage | undefined {
    const { frames, requests, isOff } = this;
    switch (input.kind) {
      case "sentence":
        return {
          kind: "findings",
          sentence: input,
          findings: isOff ? [] : this.sentence(input, next),
          label: frames.statement?.label,
        };
      case "table":
        return {
          kind: "findings",
          findings: isOff
            ? []
            : granted(tableOf(input, this.mentions.subjects, this.glossary), requests.takeAll()),
        };
      case "unread": {
        const { source, line } = input.token;
        return {
          kind: "findings",
          findings: [{ text: "\\input", file: source.name, line, reason: `file not read: ${input.text}` }],
        };
      }
      case "label":
        if (frames.statement) frames.statement.label ??= input.text;
        return undefined;
      case "comment": {
        const request = obey(input.text, input.token, this);
        if (request) requests.add(request, input.token);
        return undefined;
      }
      default:
        frames.follow(input);
        return input;
    }
  }

  private sentence(sentence: Sentence, next?: Input): Finding[] {
    const { frames, glossary, context, definitions } = this;
    const { clauses, paragraph } = sentence;
    const words = wordsOf(sentence);
    frames.hear(words);
    context.hear(words, paragraph);
    this.mentions.hear(sentence);
    const parsing = { latex: true, scope: this.families.around(paragraph, glossary.parsing) };
    const opening = frames.statement?.kind === "definition" ? "defining" : "asserting";
    const parts = assertionsOf(sentence, { parsing, opening, isNamed: (letter) => context.isNamed(letter) });
    const doubts = doubtsOfSentence(next?.kind === "sentence" ? next : undefined);
    const around: Surroundings = {
      glossary,
      context,
      words,
      paragraph,
      doubts,
      comment: this.options.comment,
    };

    const assertions = parts.assertions.filter(({ clause }) => !isList(clause));
    const read = assertions.map((bare) => {
      const { clause } = bare;
      const requests = this.requests.take(
        clause,
        assertions.flatMap((other) => (other.clause.formula === clause.formula ? other.clause : [])),
      );
      const [assertion, chain] = [withRanges(bare, requests), chainOf(clause, parsing)];
      const isSkipped = requests.some(
        (request) => request.isSkipped && (chain.sides.length === 2 || precedes(request, clause)),
      );
      return {
        assertion,
        requests,
        chain,
        equations: isSkipped ? [] : this.equationsOf(chain, assertion, around),
      };
    });
    const equations = read.flatMap((one) => one.equations);
    const defining = definitions.take(equations, paragraph);
    const steps = read.flatMap(({ assertion, requests, chain, equations }) => {
      const opening = this.openingOf(
        assertion,
        equations.filter((equation) => defining.includes(equation)),
      );
      return granted(stepsOf(chain, assertion, around, opening), requests, assertion.clause);
    });
    definitions.endSentence();
    for (const { head } of equations) this.mentions.add(head);
    context.remember(parts, words, paragraph);

    const others = clauses.flatMap((clause) => {
      const finding = steps.some((step) => step.clause === clause)
        ? undefined
        : (this.list(clause, words) ?? leftOver(clause));
      return finding ? granted([finding], this.requests.take(clause), clause) : [];
    });
    const position = ({ clause }: Finding) => clauses.indexOf(clause as Clause);
    return [...steps, ...others].sort((a, b) => position(a) - position(b));
  }

  private equationsOf(chain: Chain, assertion: Assertion, around: Surroundings): Equation[] {
    const { clause, mood, premises, before } = assertion;
    const [relation] = clause.relations;
    const isDenied = around.doubts.length > 0 || (DENIAL.test(around.words) && mood !== "defining");
    if (!clause.relations.every(({ text }) => text.includes("=")) || isDenied) return [];
    const isSet = (letter: string) =>
      premises.some(
        ({ letters, given, from }) => letters[0] === letter && (given.settings.length > 0 || from),
      );
    const rest = {
      given: givenFor(assertion, around),
      isStated: mood === "defining" || relation?.text === ":=" || /def/.test(relation?.remark ?? ""),
      isConclusion: moodOf(before) === "asserting",
      line: firstLine(clause),
      paragraph: around.paragraph,
    };
    return headsOf(chain, this.glossary)
      .filter(
        ({ head }) =>
          !unknownsOf(head).some(isSet) && (mood !== "supposing" || !this.glossary.meaningOf(head)),
      )
      .map((heading) => ({ ...heading, ...rest }));
  }

  private openingOf({ isSetting, clause }: Assertion, defining: readonly Equation[]): Opening | undefined {
    const [first] = defining;
    const reason = `definition: it defines ${clause.sides[0]?.text}`;
    if (isSetting || !first) return isSetting ? { reason, count: 1 } : undefined;
    const isDefined = this.glossary.meaningOf(first.head) || unknownsOf(first.head).length === 0;
    return {
      ...(isDefined ? { reason } : unknown(this.glossary.unknownIn(first.body) ?? first.head)),
      count: defining.length,
    };
  }

  private list(clause: Clause, words: string): Finding | undefined {
    const { glossary } = this;
    const [first, last = first, more] = clause.sides;
    const terms = last && !more && termsIn(last.text);
    if (!terms || !first) return undefined;
    const subjects =
      last === first
        ? NAMES_TERMS.test(words)
          ? this.mentions.subjects
          : []
        : [termIn(first.text, glossary) ?? []].flat();
    return listOf(terms, subjects, glossary, {
      file: last.file,
      line: last.lines[0] ?? 0,
      label: last.label,
      clause,
    });
  }
}

export const readMeaning = (inputs: readonly Input[], options: ReaderOptions): Passage[] =>
  new Reader(options, new Families(inputs)).read(commentsFirst(inputs));
