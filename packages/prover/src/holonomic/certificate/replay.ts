/** Takes the proposals from a written certificate. Like the search's, they are checked and not believed. */
import { type Multivariate, NoValue } from "@seqcheck/exact";
import { build, type Call, type Coefficient, calls, type Expr, fingerprint, toText } from "@seqcheck/formula";
import type { Certificate, Lemma } from "../../common/outcome.ts";
import { tried } from "../../common/outside.ts";
import type { Algebra } from "../algebra/combination.ts";
import * as C from "../algebra/combination.ts";
import * as L from "../algebra/linear.ts";
import { N } from "../algebra/linear.ts";
import { checkTelescoper } from "../check/check.ts";
import type { Orbit, Proposer, Summand, Telescoper } from "../check/proposals.ts";
import { Sector, type Workspace } from "../terms/sector.ts";
import { term } from "../terms/shift.ts";
import type { Form, Sequence, Source } from "../terms/types.ts";
import { type Letters, linearExpr } from "./expressions.ts";
import { isNamed, sourceText } from "./lemmas.ts";
import { Parser, sidesOf, unreadable } from "./parser.ts";

const MAX_ORDER = 1000;

/** The name on the left of `u(n) = ...`, and the text on the right. */
const nameIn = (subject: string) => subject.slice(0, subject.indexOf("("));
const valueIn = (subject: string) => subject.slice(subject.indexOf(" = ") + 3);

const shiftIn = (call: Call, parser: Parser) => Number(L.constantTerm(parser.linear(call.args[0])));

/** What `use` makes of the first candidate that it does not give up on. */
function firstFit<T, U>(candidates: readonly T[], use: (candidate: T) => U): U {
  for (const candidate of candidates) {
    const result = tried(() => use(candidate));
    if (!(result instanceof NoValue)) return result;
  }
  return unreadable();
}

/** The sequences in a form, and those in their forcing terms. */
function sequencesIn(form: Form): Sequence[] {
  const own = C.atomsOf(form).flatMap((atom) => (atom.kind === "term" ? atom.sequence : []));
  return [
    ...own,
    ...own.flatMap(({ relations }) => relations.flatMap(({ forcing }) => sequencesIn(forcing))),
  ];
}

export class Replay implements Proposer {
  constructor(
    private readonly certificate: Certificate,
    private readonly letters: Letters,
  ) {}

  /** One text may be the subject of several equations, on different parts. The first that fits is meant. */
  recurrence<A>(subject: Source, orbit: Orbit<A>, algebra: Algebra, step: bigint): Multivariate[] {
    const text = this.textOf(subject);
    const inductions = (this.certificate.inductions ?? []).filter((one) => valueIn(one.subject) === text);
    const candidates = [
      ...inductions.map((one) => ({ ...one, equation: one.recurrence })),
      ...this.lemmas("recurrence", text),
    ];
    return firstFit(candidates, (candidate) => {
      const operator = this.operator(
        candidate,
        this.letters,
        algebra,
        (call, parser) => shiftIn(call, parser) / Number(step),
      );
      return algebra.combine(operator, orbit).size === 0 ? operator : unreadable();
    });
  }

  differentialEquation({ expr }: Source, _: unknown, algebra: Algebra): Multivariate[] {
    const { variable, body } = expr as Coefficient;
    const [lemma = unreadable()] = this.lemmas("differential equation", toText(body));
    return this.operator(
      lemma,
      this.letters.map((_, i) => (i === N ? variable : "")),
      algebra,
      (call) => calls(call).length - 1,
    );
  }

  telescoper(subject: Source, summands: readonly Summand[]): Telescoper {
    const lemmas = this.lemmas("telescoping", this.textOf(subject));
    const { algebra, workspace } = (summands[0] as Summand).sector;
    return firstFit(lemmas, (first) => {
      const coefficients = this.operator(first, this.letters, algebra, shiftIn);
      const certificates = summands.map(({ sector, at }) =>
        firstFit(lemmas, (lemma) => {
          const draft = new Sector(workspace, sector.slope);
          const summand = at(0, draft);
          const parser: Parser = new Parser(draft, this.letters, (expr) =>
            this.atom(expr, parser, nameIn(lemma.subject), summand),
          );
          const certificate: Form = parser.form(sidesOf(lemma.certificate)[1]);
          checkTelescoper([{ sector: draft, at }], { coefficients, certificates: [certificate] });
          return certificate;
        }),
      );
      return { coefficients, certificates };
    });
  }

  private textOf(source: Source): string {
    return sourceText(source, this.letters);
  }

  private lemmas(kind: Lemma["kind"], value: string): Lemma[] {
    return (this.certificate.lemmas ?? []).filter(
      (lemma) => lemma.kind === kind && valueIn(lemma.subject) === value,
    );
  }

  /** The coefficients on the left of an equation. `placeOf` gives the order of a term of its subject. */
  private operator(
    { subject, equation }: Omit<Lemma, "kind">,
    letters: Letters,
    algebra: Algebra,
    placeOf: (call: Call, parser: Parser) => number,
  ): Multivariate[] {
    const workspace: Workspace = { algebra, read: unreadable };
    const parser = new Parser(new Sector(workspace), letters, (expr, self) => {
      if (expr.kind !== "call" || (expr.name !== nameIn(subject) && expr.name !== "diff")) return undefined;
      const lag = placeOf(expr, self);
      return Number.isInteger(lag) && lag >= 0 && lag <= MAX_ORDER
        ? C.ofAtom({ kind: "earlier", key: `${lag}`, lag })
        : unreadable();
    });
    const coefficients: Multivariate[] = [];
    for (const { coefficient, monomial } of parser.form(sidesOf(equation)[0]).values()) {
      const [atom] = monomial[0] ?? [];
      coefficients[atom?.kind === "earlier" ? atom.lag : unreadable()] = coefficient.num;
    }
    return Array.from(coefficients, (c) => c ?? 0n);
  }

  /** The summand itself, or one of the constants and sequences in it. */
  private atom(expr: Expr, parser: Parser, name: string, summand: Form): Form | undefined {
    const constant = C.atomsOf(summand).find(
      (atom) => atom.kind === "constant" && fingerprint(atom.expr) === fingerprint(expr),
    );
    if (constant) return C.ofAtom(constant);
    if (expr.kind !== "call" || expr.name === "factorial" || expr.name === "Gamma") return undefined;
    if (expr.name === name) return summand;
    const args = expr.args.map((arg) => parser.linear(arg));
    const index = args.find(L.hasIndex) ?? unreadable();
    const own = toText(
      build.call(
        expr.name,
        ...args.map((arg) => linearExpr(arg === index ? L.variable(N) : arg, this.letters)),
      ),
    );
    const text = valueIn(
      this.certificate.lemmas?.find(({ subject }) => subject.startsWith(`${own} = `))?.subject ?? ` = ${own}`,
    );
    const sequence = sequencesIn(summand).find(
      (one) => this.textOf(one.source) === (isNamed(one) ? own : text),
    );
    return sequence && index.every((c) => typeof c === "bigint") && !L.hasParameters(index)
      ? term(parser.sector, sequence, index)
      : unreadable();
  }
}
