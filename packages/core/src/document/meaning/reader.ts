/** Goes through a document once, sentence by sentence, keeping what its names and letters mean. */
import { InputError } from "@seqcheck/exact";
import { type Call, type Scope, unknownsOf } from "@seqcheck/formula";
import type { Clause, Sentence } from "../prose/index.ts";
import type { Aside, Mark, Token } from "../source/index.ts";
import { type Doubt, together } from "../verdict/index.ts";
import { type Assertion, assertionsOf } from "./assertions.ts";
import { obey, type Request } from "./comments.ts";
import { Context } from "./context.ts";
import { Definitions, type Equation, headsOf } from "./definitions.ts";
import type { Finding } from "./finding.ts";
import { Frames } from "./frames.ts";
import { Glossary, spell } from "./glossary.ts";
import { type Chain, chainOf } from "./sides.ts";
import { givenFor, type Surroundings, stepsOf } from "./steps.ts";
import { listOf, termIn, termsOf } from "./terms.ts";
import { NAMES_TERMS, REFERS_BACK, RETRACTS, WARNINGS } from "./wording.ts";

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

type Input = Sentence | Mark | Aside;
type Asked = Request & { readonly token: Token };

const firstLine = ({ sides }: Clause) => sides[0]?.lines[0] ?? 0;
const lastLine = ({ sides }: Clause) => sides.at(-1)?.lines.at(-1) ?? 0;
const isBefore = ({ source, line }: Token, clause: Clause) =>
  clause.sides[0]?.file !== source.name || line <= lastLine(clause);

/** A comment at the end of a line is about the formula on that line, even if a full stop comes between. */
function commentsFirst(inputs: readonly Input[]): Input[] {
  const ordered: Input[] = [];
  for (const input of inputs) {
    const isOnLine = (other?: Input) =>
      input.kind === "comment" &&
      other?.kind === "sentence" &&
      other.clauses.some(
        (clause) => clause.sides[0]?.file === input.token.source.name && lastLine(clause) >= input.token.line,
      );
    ordered.splice(ordered.length - Number(isOnLine(ordered.at(-1))), 0, input);
  }
  return ordered;
}

class Reader {
  private readonly frames = new Frames();
  readonly glossary: Glossary;
  readonly context: Context;
  private readonly definitions: Definitions;
  isOff = false;
  private requests: Asked[] = [];
  /** The sequences named of late, the latest first: a list of terms is about one of them. */
  private subjects: Call[] = [];

  constructor(private readonly options: ReaderOptions) {
    this.glossary = new Glossary(this.frames, options.outside);
    this.context = new Context(this.frames, this.glossary);
    this.definitions = new Definitions(this.glossary, this.frames);
  }

  read(inputs: readonly Input[]): Passage[] {
    const passages = inputs.flatMap((input, i) => this.take(input, inputs[i + 1]) ?? []);
    const [idle] = this.requests;
    if (idle)
      throw new InputError("no formula follows this comment", {
        file: idle.token.source.name,
        line: idle.token.line,
      });
    return passages;
  }

  private take(input: Input, next?: Input): Passage | undefined {
    const { frames } = this;
    if (input.kind === "sentence") {
      const findings = this.isOff ? [] : this.sentence(input, next?.kind === "sentence" ? next : undefined);
      return { kind: "findings", sentence: input, findings, label: frames.statement?.label };
    }
    if (input.kind === "label") {
      if (frames.statement) frames.statement.label ??= input.text;
    } else if (input.kind === "comment") {
      const request = obey(input.text, input.token, this);
      if (request) this.requests.push({ ...request, token: input.token });
    } else if ("token" in input) {
      const { source, line } = input.token;
      return {
        kind: "findings",
        findings: [{ text: "\\input", file: source.name, line, reason: `file not read: ${input.text}` }],
      };
    } else {
      frames.follow(input);
      return input;
    }
    return undefined;
  }

  private sentence(sentence: Sentence, next?: Sentence): Finding[] {
    const { frames, glossary, context } = this;
    const words = sentence.words.join(" # ");
    frames.hear(words);
    this.noteNames(sentence, words);
    const parsing = { latex: true, scope: glossary.parsing };
    const parts = assertionsOf(
      sentence,
      parsing,
      frames.statement?.kind === "definition" ? "defining" : "asserting",
    );
    const isRetracted = next !== undefined && RETRACTS.test(next.words.join(" # "));
    const doubts: Doubt[] = isRetracted
      ? [{ reason: "denied: it fails, but the next sentence may say so", isGrave: true }]
      : [];
    const around = {
      glossary,
      context,
      words,
      paragraph: sentence.paragraph,
      doubts,
      comment: this.options.comment,
    };
    const asked = parts.assertions
      .filter(({ clause }) => !termsOf(clause.sides.at(-1)?.text ?? ""))
      .map((assertion) => this.withRequests(assertion, parts.assertions));
    const read = asked.map(([assertion, requests]) => {
      const chain = chainOf(assertion.clause, parsing);
      const isSkipped = requests.some(
        ({ isSkipped, token }) =>
          isSkipped && (chain.sides.length === 2 || token.line < firstLine(assertion.clause)),
      );
      return {
        assertion,
        requests,
        chain,
        equations: isSkipped ? [] : this.equationsOf(chain, assertion, around),
      };
    });
    const { defining, afterwards } = this.definitions.take(read.flatMap(({ equations }) => equations));
    const findings = read.flatMap(({ assertion, requests, chain, equations }) => {
      const [first] = equations.filter((equation) => defining.has(equation));
      const opening = assertion.isSetting
        ? { reason: `definition: of ${chain.sides[0]?.side.text}`, count: 1 }
        : first && { ...this.definitionOf(first), count: equations.length };
      return granted(stepsOf(chain, assertion, around, opening), requests, assertion.clause);
    });
    afterwards();
    this.subjects = [
      ...read
        .flatMap(({ equations }) => equations.map(({ head }) => head))
        .filter(({ args }) => args[0]?.kind === "variable")
        .reverse(),
      ...this.subjects,
    ].slice(0, 4);
    context.remember(parts, words, sentence.paragraph);
    return [...findings, ...this.lists(sentence, words), ...unbalanced(sentence)];
  }

  private definitionOf({ head }: Equation) {
    const name = spell(head);
    if (this.glossary.meaningOf(head) || unknownsOf(head).length === 0)
      return { reason: `definition: of ${name}` };
    return { reason: `unknown function: ${name}`, instruction: `define ${name} = ...` };
  }

  private noteNames({ clauses, words }: Sentence, all: string): void {
    for (const [i, clause] of clauses.entries()) {
      const term = clause.relations.length === 0 && termIn(clause.text, this.glossary);
      if (!term) continue;
      this.subjects = [term, ...this.subjects].slice(0, 4);
      const isIntroduced =
        /^\s*(?:be|denotes?|counts?)\b/.test(words[i + 1] ?? "") ||
        /\b(?:denote\w*(?: \w+)*? by|write)\s*$/.test(words[i] ?? "") ||
        (/\bwhere\s*$/.test(words[i] ?? "") && /^\s*(?:is|are)\b/.test(words[i + 1] ?? ""));
      if (isIntroduced && !REFERS_BACK.test(all)) this.glossary.introduce(term, firstLine(clause), all);
    }
  }

  /** A comment before a display is for all its formulas. */
  private withRequests(assertion: Assertion, all: readonly Assertion[]): [Assertion, Asked[]] {
    const { clause } = assertion;
    const own = this.requests.filter(({ token }) => isBefore(token, clause));
    const siblings = all
      .filter((other) => other.clause.formula === clause.formula)
      .map((other) => other.clause);
    const goesOn = ({ token, expected }: Asked) =>
      siblings.at(-1) !== clause && expected !== "refuted" && token.line < firstLine(siblings[0] as Clause);
    this.requests = this.requests.filter((request) => !own.includes(request) || goesOn(request));
    const ranges = own.flatMap(({ given, token }) => (given ? { given, letters: [], line: token.line } : []));
    const premises =
      ranges.length > 0
        ? [...assertion.premises.filter(({ unread }) => !unread), ...ranges]
        : assertion.premises;
    return [{ ...assertion, premises }, own];
  }

  private equationsOf(chain: Chain, assertion: Assertion, around: Surroundings): Equation[] {
    const { clause, mood, premises } = assertion;
    const [relation] = clause.relations;
    const isDenied =
      around.doubts.length > 0 || (WARNINGS[0]?.pattern.test(around.words) && mood !== "defining");
    if (!clause.relations.every(({ text }) => text.includes("=")) || isDenied) return [];
    const given = together(givenFor(assertion, around));
    const isStated = mood === "defining" || relation?.text === ":=" || /def/.test(relation?.remark ?? "");
    const isSet = (letter: string) =>
      premises.some(
        (premise) => premise.letters[0] === letter && (premise.given.settings.length > 0 || premise.from),
      );
    return headsOf(chain, this.glossary)
      .filter(
        ({ head }) =>
          !unknownsOf(head).some(isSet) && (mood !== "supposing" || !this.glossary.meaningOf(head)),
      )
      .map((heads) => ({ ...heads, given, isStated, line: firstLine(clause), paragraph: around.paragraph }));
  }

  private lists({ clauses }: Sentence, all: string): Finding[] {
    const { glossary, subjects } = this;
    const found = clauses.flatMap((clause) => {
      const last = clause.sides.at(-1);
      const terms = last && clause.sides.length <= 2 && termsOf(last.text);
      const named = clause.sides.length === 2 ? termIn(clause.sides[0]?.text ?? "", glossary) : undefined;
      if (!terms || !(named || (clause.sides.length === 1 && NAMES_TERMS.test(all)))) return [];
      const place = { file: last.file, line: last.lines[0] ?? 0, label: last.label, clause };
      const own = this.requests.filter(({ token }) => isBefore(token, clause));
      const finding = listOf(terms, named ? [named] : subjects, glossary, place);
      if (finding) this.requests = this.requests.filter((request) => !own.includes(request));
      return finding ? granted([finding], own, clause) : [];
    });
    return found;
  }
}

/** A display whose groups do not balance may hide its relation. */
function unbalanced({ clauses }: Sentence): Finding[] {
  return clauses.flatMap((clause) => {
    const [side] = clause.sides;
    const count = (pattern: RegExp) => clause.text.match(pattern)?.length ?? 0;
    const isUnbalanced =
      count(/[{([]/g) !== count(/[})\]]/g) && clause.relations.length === 0 && clause.text.includes("=");
    return side && isUnbalanced
      ? {
          text: clause.text,
          file: side.file,
          line: firstLine(clause),
          label: side.label,
          clause,
          reason: "not read: its brackets do not balance",
        }
      : [];
  });
}

/** A comment inside a chain is for the step on its line, or else the next. */
function granted(findings: readonly Finding[], requests: readonly Asked[], clause: Clause): Finding[] {
  const targetsOf = ({ token, expected }: Asked) => {
    const steps = findings.filter(
      (finding) => !("reason" in finding && finding.reason.startsWith("definition")),
    );
    const isWhole = token.line < firstLine(clause) || token.source.name !== clause.sides[0]?.file;
    if (isWhole)
      return expected === "refuted" ? steps.slice(0, 1) : expected && steps.length > 0 ? steps : findings;
    const line = findings.find(({ line, lastLine = line }) => lastLine >= token.line)?.line;
    const own = findings.filter((finding) => finding.line === line);
    return expected === "refuted" ? own.slice(-1) : own;
  };
  return findings.map((finding): Finding => {
    const own = requests.filter((request) => targetsOf(request).includes(finding));
    const { text, file, line, label } = finding;
    if (own.some(({ isSkipped }) => isSkipped))
      return { text, file, line, label, clause, reason: "skipped: as a comment asks" };
    const expected = own.findLast((request) => request.expected)?.expected;
    if (own.length === 0 || !("step" in finding)) return { ...finding, expected };
    const doubts = expected ? [] : finding.step.doubts.filter(({ isOfRange }) => !isOfRange);
    return { ...finding, expected, step: { ...finding.step, doubts } };
  });
}

export const readMeaning = (inputs: readonly Input[], options: ReaderOptions): Passage[] =>
  new Reader(options).read(commentsFirst(inputs));
