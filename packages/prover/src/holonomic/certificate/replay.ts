/** Takes the proposals from a written certificate. Like the search's, they are checked and not believed. */
import { attempt, M, type Multivariate } from "@seqcheck/exact";
import {
  build,
  type Call,
  type Coefficient,
  calls,
  type Expr,
  fingerprint,
  parseFormula,
  toText,
} from "@seqcheck/formula";
import type { Certificate, Lemma } from "../../common/outcome.ts";
import { outside } from "../../common/outside.ts";
import type { Algebra } from "../algebra/combination.ts";
import * as C from "../algebra/combination.ts";
import * as L from "../algebra/linear.ts";
import { type Linear, N } from "../algebra/linear.ts";
import type { Proposer, Summand } from "../check/proposals.ts";
import { gamma, power } from "../terms/hypergeometric.ts";
import { Sector, type Workspace } from "../terms/sector.ts";
import { term } from "../terms/shift.ts";
import type { Form, Sequence, Source } from "../terms/types.ts";
import { type Letters, linearExpr } from "./expressions.ts";
import { isNamed, sourceExpr } from "./lemmas.ts";

const MAX_ORDER = 1000;

const unreadable = (): never =>
  outside("a certificate that lacks an equation, or has one that cannot be read");

function sidesOf(text = ""): [Expr, Expr, ...Expr[]] {
  const [statement] = attempt(() => parseFormula(text).statements) ?? [];
  return (statement?.kind === "proposition" && build.equationSides(statement.claim)) || unreadable();
}

/** The name on the left of `u(n) = ...`, and the text on the right. */
const nameIn = (subject: string) => subject.slice(0, subject.indexOf("("));
const valueIn = (subject: string) => subject.slice(subject.indexOf(" = ") + 3);

/** Reads the formulas that `Writer` writes. `special` knows the calls that are not factorials. */
class Parser {
  constructor(
    readonly sector: Sector,
    private readonly letters: Letters,
    private readonly special: (call: Expr, parser: Parser) => Form | undefined,
  ) {}

  linear(expr: Expr | undefined): Linear {
    const f = expr && C.asFunction(this.form(expr));
    return (f && L.fromFunction(f)) ?? unreadable();
  }

  form(expr: Expr): Form {
    const { sector } = this;
    const { algebra } = sector;
    const known = this.special(expr, this);
    if (known) return known;
    if (expr.kind === "integer") return C.ofRational(expr.value);
    if (expr.kind === "variable" && this.letters.includes(expr.name))
      return C.ofPolynomial(M.variable(this.letters.lastIndexOf(expr.name)));
    if (expr.kind === "negate") return algebra.negate(this.form(expr.operand));
    if (expr.kind === "call")
      return gamma(sector, L.plus(this.linear(expr.args[0]), expr.name === "factorial" ? 1n : 0n));
    if (expr.kind !== "binary" || expr.op === "mod") return unreadable();
    const x = this.form(expr.left);
    if (expr.op === "^") {
      if (expr.right.kind === "integer") return algebra.power(x, Number(expr.right.value));
      const base = C.asFunction(x);
      return base && base.den === 1n && base.num !== 0n && M.mainVariable(base.num) < N
        ? power(sector, base, this.linear(expr.right))
        : unreadable();
    }
    const y = this.form(expr.right);
    if (expr.op === "/") return algebra.multiply(x, algebra.reciprocal(y) ?? unreadable());
    return expr.op === "*"
      ? algebra.multiply(x, y)
      : expr.op === "+"
        ? algebra.add(x, y)
        : algebra.subtract(x, y);
  }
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

  recurrence(subject: Source, _: unknown, algebra: Algebra, step: bigint): Multivariate[] {
    const { inductions = [], lemmas = [] } = this.certificate;
    const all = [
      ...inductions.map((one) => ({ ...one, equation: one.recurrence })),
      ...lemmas.filter(({ kind }) => kind === "recurrence"),
    ];
    // A bare sum or coefficient may have two: that of its own sequence, and then one without a forcing term.
    const [first, ...later] = all.filter((one) => valueIn(one.subject) === this.textOf(subject));
    const found = (first && "recurrence" in first ? first : (later.at(-1) ?? first)) ?? unreadable();
    return this.operator(
      found,
      this.letters,
      algebra,
      (call, parser) => Number(L.constantTerm(parser.linear(call.args[0]))) / Number(step),
    );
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

  telescoper(subject: Source, summands: readonly Summand[]) {
    // Sums over different ranges may share a summand, so each sector takes the lemma whose bounds are along its edge.
    const lemmas = this.lemmas("telescoping", this.textOf(subject)).filter((lemma) => !this.taken.has(lemma));
    const [first = unreadable()] = lemmas;
    const { algebra, workspace } = (summands[0] as Summand).sector;
    const coefficients = this.operator(first, this.letters, algebra, (call, parser) =>
      Number(L.constantTerm(parser.linear(call.args[0]))),
    );
    const certificates = summands.map(({ sector, at }, i) => {
      const lemma = lemmas[i] ?? unreadable();
      const draft = new Sector(workspace, sector.slope);
      const summand = at(0, draft);
      return new Parser(draft, this.letters, (expr, parser) =>
        this.atom(expr, parser, nameIn(lemma.subject), summand),
      ).form(sidesOf(lemma.certificate)[1]);
    });
    if (lemmas.length > summands.length)
      for (const lemma of lemmas.slice(0, summands.length)) this.taken.add(lemma);
    return { coefficients, certificates };
  }

  private readonly taken = new Set<Lemma>();

  private textOf(source: Source): string {
    return toText(sourceExpr(source, this.letters));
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
