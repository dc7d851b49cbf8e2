/** Decides which equations give a name its meaning, and which claim something of a meaning that it has. */
import { attempt, Budget, NoValue } from "@seqcheck/exact";
import {
  type Binding,
  build,
  type Call,
  calls,
  define,
  Evaluator,
  type Expr,
  extendScope,
  fingerprint,
  patternOf,
  unknownsOf,
} from "@seqcheck/formula";
import { solved } from "../../check/index.ts";
import { agrees, type Given, statementOf } from "../verdict/index.ts";
import type { Frames } from "./frames.ts";
import { type Glossary, isStandard, keyOf, type Meaning } from "./glossary.ts";
import type { Chain } from "./sides.ts";

const { call, integer, proposition, relate } = build;

/** `head = body`, where the head is a term such as `a_0`, `a_{n+1}` or `T(n, k)`. */
export interface Equation {
  readonly head: Call;
  readonly body: Expr;
  readonly given: Given;
  readonly line: number;
  readonly paragraph: number;
  /** The words say that it defines. */
  readonly isStated: boolean;
}

/** A recurrence and its initial values may stand so many paragraphs or items apart. */
const PARAGRAPHS_APART = 3;
const PROBE_STEPS = 20_000;

const isHead = (expr?: Expr): expr is Call =>
  expr?.kind === "call" && !isStandard(expr) && expr.args.every((arg) => patternOf(arg));
const isInitial = ({ head }: Pick<Equation, "head">) => unknownsOf(head).length === 0;
const recurs = ({ head, body }: Equation) => calls(body).some((other) => keyOf(other) === keyOf(head));
const shapeOf = ({ head, given }: Equation) =>
  fingerprint([
    head.args.map((arg) => (unknownsOf(arg).length > 0 && patternOf(arg)?.scale === 1n ? "n" : arg)),
    given.ranges,
  ]);

/** The terms that a chain of equations starts with, each with the first side after them that could give its value. */
export function headsOf({ sides, modulus }: Chain, glossary: Glossary): Pick<Equation, "head" | "body">[] {
  const exprs = sides.map(({ expr }) => expr);
  const [first, second] = exprs;
  if (modulus || !first) return [];
  if (!isHead(first)) {
    const unknown = second && exprs.length === 2 && glossary.unknownIn(relate(first, "=", second));
    const [head, body] =
      (unknown && build.equationSides(solved(proposition(relate(first, "=", second)), unknown.name).claim)) ||
      [];
    const isRecurrence =
      unknown &&
      new Set(
        calls(relate(first, "=", second))
          .filter(({ name }) => name === unknown.name)
          .map(fingerprint),
      ).size > 1;
    return isRecurrence && isHead(head) && body ? [{ head, body }] : [];
  }
  const count = exprs.findIndex((expr) => !isHead(expr) || !isInitial({ head: expr }));
  const heads = (count > 1 ? exprs.slice(0, count) : [first]) as Call[];
  const bodies = exprs
    .slice(heads.length)
    .flatMap((expr) => (expr && !calls(expr).some(({ name }) => name === "O") ? [expr] : []));
  const body = bodies.find((expr) => !glossary.unknownIn(expr)) ?? bodies[0];
  return body ? heads.map((head) => ({ head, body })) : [];
}

/** A recurrence that lacks initial values defines nothing. */
function hasValues(binding: Binding): boolean {
  const start = (binding.first ?? 0n) + 7n;
  return [start, start + 1n].some((index) => {
    const args = [index, 2n, 1n, 1n, 1n].slice(0, binding.arity).map(integer);
    try {
      new Evaluator(new Budget(PROBE_STEPS)).value(
        call(binding.name, ...args),
        extendScope({ lookup: () => undefined }, [binding]),
      );
      return true;
    } catch (error) {
      if (error instanceof NoValue) return false;
      throw error;
    }
  });
}

export class Definitions {
  /** For each name, recent equations that have not defined it. */
  private readonly pending = new Map<string, Equation[]>();

  constructor(
    private readonly glossary: Glossary,
    private readonly frames: Frames,
  ) {}

  /**
   * Takes the equations of one sentence, and says which of them claim nothing. `afterwards` makes the changes that
   * must wait until the sentence's claims have been read.
   */
  take(equations: readonly Equation[]): { defining: Set<Equation>; afterwards(): void } {
    const groups = new Map<string, Equation[]>();
    for (const equation of equations)
      groups.set(keyOf(equation.head), [...(groups.get(keyOf(equation.head)) ?? []), equation]);
    const defining = new Set<Equation>();
    const rivals: Equation[][] = [];
    for (const [key, group] of groups) {
      const [{ head, paragraph }] = group as [Equation];
      const isWhole = group.some(isInitial) && group.some(recurs);
      const recent = (this.pending.get(key) ?? []).filter(
        (one) => !isWhole && paragraph - one.paragraph <= PARAGRAPHS_APART,
      );
      const role = this.roleOf(group, isWhole);
      if (role === "rival") rivals.push(group);
      if (role === "again")
        this.glossary.give(head, { ...this.glossary.meaningOf(head), source: "stated", home: this.home });
      if (role === "more" && this.extend(group)) for (const equation of group) defining.add(equation);
      if (role === "new" || role === "customary") this.pending.set(key, [...recent, ...group]);
      if (role !== "new") continue;
      const meaning = this.glossary.meaningOf(head);
      if (meaning)
        this.glossary.give(head, { source: "stated", home: this.home, rivals: this.rivalsOf(meaning) });
      for (const equation of this.chosen(group)) defining.add(equation);
    }
    if (groups.size > 0) this.settle(equations[0]?.paragraph ?? 0);
    const afterwards = () => {
      for (const group of rivals) this.define([this.chosen(group)], "taken");
    };
    return { defining, afterwards };
  }

  private get home() {
    const { frames } = this;
    return (frames.statement ? undefined : frames.innermost("item", "exercise")) ?? frames.section;
  }

  private rivalsOf(former?: Meaning): Meaning[] {
    const isClose = former?.home && (former.home.isOpen || former.home.kind === "item");
    return former && isClose ? [former, ...(former.rivals ?? [])].slice(0, 4) : [];
  }

  private roleOf(
    group: readonly Equation[],
    isWhole: boolean,
  ): "new" | "again" | "more" | "rival" | "claim" | "customary" {
    const { glossary } = this;
    const [{ head }] = group as [Equation];
    const meaning = glossary.meaningOf(head);
    if (!meaning) return "new";
    if (meaning.source === "comment") return "claim";
    const doubt = glossary.doubtAbout(head);
    const isStated = isWhole || group.some((equation) => equation.isStated);
    if (meaning.custom && isWhole) return "new";
    const isWider = (equation: Equation) =>
      meaning.equations?.every(({ claim }) => {
        const old = build.equationSides(claim)?.[0] as Call;
        return old.args.some(
          (arg, i) => unknownsOf(arg).length < unknownsOf(equation.head.args[i] as Expr).length,
        );
      });
    if (group.some(isWider)) return "more";
    const verdicts = group.map((equation) => this.agreement(equation));
    const isFalse = verdicts.includes(false);
    if (meaning.custom) {
      // A sequence that starts otherwise than is customary is the author's own.
      const startsOtherwise = group.some(
        (one, i) =>
          verdicts[i] === false && isInitial(one) && (patternOf(one.head.args[0] as Expr)?.shift ?? 0n) <= 2n,
      );
      const isOwn = isFalse
        ? isStated || startsOtherwise || doubt?.isGrave
        : doubt && verdicts.includes(undefined) && !group.some(recurs);
      return isOwn ? "new" : isFalse && doubt ? "rival" : "customary";
    }
    if (isStated && (isFalse || (isWhole && verdicts.includes(undefined)))) return "new";
    const isUnconditional = group.every(
      ({ head, given }) =>
        head.args.every(({ kind }) => kind === "variable") &&
        given.ranges.every((range) => unknownsOf(range).length === 1),
    );
    if (isFalse) return doubt && isUnconditional ? "rival" : "claim";
    if (isStated && !verdicts.includes(undefined)) return "again";
    return verdicts.includes(undefined) &&
      meaning.home?.isOpen &&
      group.every((one) => one.line - (meaning.line ?? 0) < 12)
      ? "more"
      : "claim";
  }

  private agreement({ head, body, given }: Equation): boolean | undefined {
    const claim = proposition(relate(head, "=", body));
    if (this.glossary.unknownIn(claim)) return undefined;
    const { scope, otherScopes, notation } = this.glossary.namesIn([claim, ...given.settings]);
    const rivals = this.glossary.meaningOf(head)?.custom ? otherScopes : [];
    const verdict = agrees(claim, { ...given, notation }, scope);
    return verdict === false ? rivals.some((other) => agrees(claim, { ...given, notation }, other)) : verdict;
  }

  /** Of several equations for the same terms, the first defines them; an explicit one is preferred to a recurrence alone. */
  private chosen(equations: readonly Equation[]): Equation[] {
    const explicit = equations.filter((one) => !recurs(one));
    const isWhole =
      equations.some(isInitial) ||
      explicit.some(({ head }) => head.args.some((arg) => unknownsOf(arg).length === 0));
    const usable =
      isWhole || !explicit.some((one) => !isInitial(one) && one.given.ranges.length === 0)
        ? equations
        : explicit;
    return usable.filter((one, i) => usable.findIndex((other) => shapeOf(other) === shapeOf(one)) === i);
  }

  /** Defines each waiting name that has become definable, alone or with those that it refers to. */
  private settle(paragraph: number): void {
    for (let isProgress = true; isProgress; ) {
      const waiting = [...this.pending].filter(([key, all]) => {
        const last = all.at(-1) as Equation;
        if (paragraph - last.paragraph > PARAGRAPHS_APART) this.pending.delete(key);
        return this.pending.has(key) && !this.glossary.meaningOf(last.head) && !all.every(isInitial);
      });
      const groups = waiting.map(([, all]) => this.chosen(all));
      const explicit = waiting.map(([, all]) =>
        this.chosen(all.filter((one) => !recurs(one) && !isInitial(one) && one.paragraph === paragraph)),
      );
      const attempts = [
        ...groups.map((group) => [group]),
        ...(groups.length > 1 ? [groups] : []),
        ...explicit.filter((group, i) => group.length > 0 && groups[i]?.some(recurs)).map((group) => [group]),
      ];
      isProgress = attempts.some((some) => this.define(some));
    }
  }

  private extend(group: readonly Equation[]): boolean {
    const meaning = this.glossary.meaningOf((group[0] as Equation).head);
    const former = (meaning?.equations ?? []).map((equation): Equation => {
      const [head, body] = build.equationSides(equation.claim) as [Call, Expr];
      return {
        ...(group[0] as Equation),
        head,
        body,
        given: { ranges: build.conjuncts(equation.domain), settings: [] },
      };
    });
    const isNew = (one: Equation) =>
      !former.some(
        (other) => fingerprint(other.head) === fingerprint(one.head) && shapeOf(other) === shapeOf(one),
      );
    return (
      group.every(isNew) &&
      this.define([[...former, ...group]], meaning?.source === "stated" ? "stated" : undefined)
    );
  }

  private define(groups: readonly (readonly Equation[])[], source?: Meaning["source"]): boolean {
    const { glossary } = this;
    const all = groups.flat();
    const isOwn = (term: Call) => all.some(({ head }) => keyOf(head) === keyOf(term));
    const nodes = all.flatMap(({ body, given }) => [body, ...given.settings]);
    if (
      all.some(({ body }) => glossary.unknownIn(body, isOwn)) ||
      groups.some((group) => group.every(isInitial))
    )
      return false;
    const { scope: outer, notation } = glossary.namesIn(nodes);
    const others = notation.filter(({ claim }) => !isOwn(build.equationSides(claim)?.[0] as Call));
    const written = ({ head, body, given }: Equation) => {
      const settings = given.settings.filter((one) => !unknownsOf(head).includes(unknownsOf(one)[0] ?? ""));
      const { claim, domain } = statementOf(proposition(relate(head, "=", body)), {
        ...given,
        settings,
        notation: others,
      });
      const own = build
        .conjuncts(domain)
        .filter((range) => unknownsOf(range).every((name) => unknownsOf(head).includes(name)));
      return proposition(claim, build.allOf(own));
    };
    const equations = attempt(() => groups.map((group) => group.map(written)));
    const scope = equations && attempt(() => define(equations.flat(), outer));
    const meanings = groups.map((group, i): Meaning | undefined => {
      const [first] = group as [Equation];
      const { head, line } = first;
      const binding = scope?.lookup(head.name, head.args.length);
      const isRecursive = group.some(({ body }) => calls(body).some(isOwn));
      const isSure = (isRecursive && group.length > 1) || group.some(({ isStated }) => isStated);
      const former = glossary.formerOf(head);
      const rivals = former?.binding ? this.rivalsOf(former) : former?.rivals;
      const common = { source: source ?? (isSure ? "stated" : "taken"), line, home: this.home, rivals };
      if (binding)
        return !isRecursive || hasValues(binding)
          ? { ...common, binding, equations: equations?.[i] }
          : undefined;
      const [only] = equations?.[i] ?? [];
      const isAbbreviation =
        group.length === 1 && !isRecursive && head.args.every(({ kind }) => kind === "variable");
      // `a_n = cn` may as well be a guess with an unknown in it.
      return only && isAbbreviation && first.isStated
        ? { ...common, source: "taken", notation: proposition(only.claim) }
        : undefined;
    });
    if (meanings.includes(undefined)) return false;
    for (const [i, [first]] of groups.entries()) {
      glossary.give((first as Equation).head, meanings[i] as Meaning);
      this.pending.delete(keyOf((first as Equation).head));
    }
    return true;
  }
}
