/** The equations of a proof, as formulas. */
import { Budget, FunctionField, Q } from "@seqcheck/exact";
import {
  build,
  type Coefficient,
  type Condition,
  descendants,
  type Expr,
  substitute,
  toText,
} from "@seqcheck/formula";
import type { Lemma } from "../../common/outcome.ts";
import * as L from "../algebra/linear.ts";
import { K, type Linear, N } from "../algebra/linear.ts";
import type {
  DifferentialEquation,
  Form,
  Reason,
  Relation,
  Sequence,
  SequenceAtom,
  Source,
  Telescoping,
} from "../terms/types.ts";
import {
  type Letters,
  linearExpr,
  operatorExpr,
  polynomialExpr,
  raised,
  type Signed,
  sumOf,
  termOf,
} from "./expressions.ts";

const { allOf, binary, call, integer, proposition, relate, variable } = build;

/** What a proof calls things. None of them is a name of the claim. */
export interface Names {
  readonly difference: string;
  readonly summand: string;
  readonly certificate: string;
  readonly series: string;
  /** The name for the sequence with this formula. */
  of(text: string, isSum: boolean): string;
}

export const sourceExpr = ({ expr, variables }: Source, letters: Letters): Expr =>
  substitute(expr, new Map([...variables].map(([name, form]) => [name, linearExpr(form, letters)])));

/** A sum at the end of the first side of a difference is bracketed, since not every reader would end it at the minus sign. */
export function sourceText(source: Source, letters: Letters): string {
  const expr = sourceExpr(source, letters);
  const text = toText(expr);
  if (expr.kind !== "binary" || expr.op !== "-") return text;
  const left = toText(expr.left);
  const isOpen = descendants(expr.left).some(({ kind }) => kind === "big" || kind === "coefficient");
  return isOpen && text.startsWith(left) ? `(${left})${text.slice(left.length)}` : text;
}

const equation = (left: Expr, right: Expr, domain?: Condition) =>
  toText(proposition(relate(left, "=", right), domain));

/** A sequence with a name of its own, such as `harmonic(n)`, keeps it. */
export const isNamed = ({ reason }: Sequence): boolean => reason.kind === "definition";

export class Writer {
  constructor(
    private readonly letters: Letters,
    private readonly names: Names,
  ) {}

  /** What is proved of a sequence, in the order of its proof. */
  lemmas(sequence: Sequence): Lemma[] {
    const { reason, source, period, relations } = sequence;
    const term = (index: Linear) => this.termOf(sequence, index);
    const own = term(L.variable(N));
    const subject = isNamed(sequence) ? toText(own) : `${toText(own)} = ${sourceText(source, this.letters)}`;
    return [
      ...(reason.kind === "sum" ? reason.sectors.map((sector) => this.telescoping(reason, sector)) : []),
      ...(reason.kind === "series"
        ? [this.differentialEquation(source.expr as Coefficient, reason.equation)]
        : []),
      ...relations.map(
        (relation): Lemma => ({
          kind: "recurrence",
          subject,
          equation: this.relation(relation, period, term),
        }),
      ),
    ];
  }

  relation(
    { start, coefficients, forcing, from }: Relation,
    period: bigint,
    term: (index: Linear) => Expr,
  ): string {
    const left = operatorExpr(coefficients, this.letters, (i) =>
      term(L.progression(N, period, start + BigInt(i))),
    );
    return equation(left, this.form(forcing), relate(this.linear(L.variable(N)), ">=", integer(from)));
  }

  linear(form: Linear): Expr {
    return linearExpr(form, this.letters);
  }

  differentialEquation(
    { variable: x, body }: Pick<Coefficient, "variable" | "body">,
    { coefficients, forcing }: DifferentialEquation,
  ): Lemma {
    const letters = this.letters.with(N, x);
    const derivative = (i: number): Expr =>
      i === 0 ? call(this.names.series, variable(x)) : call("diff", derivative(i - 1), variable(x));
    return {
      kind: "differential equation",
      subject: equation(derivative(0), body),
      equation: equation(operatorExpr(coefficients, letters, derivative), polynomialExpr(forcing, letters)),
    };
  }

  private termOf(sequence: Sequence, index: Linear): Expr {
    if (!isNamed(sequence)) {
      const name = this.names.of(
        toText(sourceExpr(sequence.source, this.letters)),
        sequence.reason.kind === "sum",
      );
      return call(name, this.linear(index));
    }
    const { expr, scope, variables } = sequence.source;
    const at = new Map([...variables].map(([name, form]) => [name, L.substitute(form, { [N]: index })]));
    return sourceExpr({ expr, scope, variables: at }, this.letters);
  }

  private telescoping({ summand, telescoper }: Reason & { kind: "sum" }, sector: Telescoping): Lemma {
    const at = (name: string, i = 0, j = 0) =>
      call(name, this.linear(L.progression(N, 1n, BigInt(i))), this.linear(L.progression(K, 1n, BigInt(j))));
    const { summand: f, certificate: g } = this.names;
    const [[key, own] = [], another] = sector.summand;
    const multiple = !another && sector.certificate.size === 1 && sector.certificate.get(key ?? "");
    const ratio =
      own &&
      multiple &&
      new FunctionField(new Budget(Infinity)).divide(multiple.coefficient, own.coefficient);
    const value = ratio ? sumOf([termOf(ratio, this.letters)]) : undefined;
    return {
      kind: "telescoping",
      subject: `${toText(at(f))} = ${sourceText(summand, this.letters)}`,
      equation: equation(
        operatorExpr(telescoper, this.letters, (i) => at(f, i)),
        binary("-", at(g, 0, 1), at(g)),
        allOf(sector.conditions.map((condition) => this.bound(condition))),
      ),
      certificate: equation(at(g), value ? binary("*", value, at(f)) : this.form(sector.certificate)),
    };
  }

  /** A condition, whose coefficient of k is 1 or -1, as a bound on k. */
  private bound(condition: Linear): Condition {
    const isLower = Q.sign(L.slope(condition, K)) > 0;
    const rest = condition.with(K, 0n);
    return relate(
      this.linear(L.variable(K)),
      isLower ? ">=" : "<=",
      this.linear(isLower ? L.negate(rest) : rest),
    );
  }

  private power(atom: SequenceAtom, exponent: number): Expr {
    switch (atom.kind) {
      case "power":
        return binary(
          "^",
          polynomialExpr(atom.base, this.letters),
          this.linear(L.progression(atom.variable, BigInt(exponent), 0n)),
        );
      case "gamma": {
        const isWhole = L.constantTerm(atom.argument) === 1n;
        return raised(
          call(isWhole ? "factorial" : "Gamma", this.linear(L.plus(atom.argument, isWhole ? -1n : 0n))),
          exponent,
        );
      }
      case "term":
        return raised(this.termOf(atom.sequence, atom.index), exponent);
      default:
        return raised((atom as { expr: Expr }).expr, exponent);
    }
  }

  /** Factors and terms go in the order of their text, which does not depend on what was proved before. */
  private form(form: Form): Expr {
    const byText = <T>(items: T[], exprOf: (item: T) => Expr) =>
      items
        .map((item) => [toText(exprOf(item)), item] as const)
        .sort(([x], [y]) => (x < y ? -1 : 1))
        .map(([, item]) => item);
    const terms = [...form.values()].map(({ coefficient, monomial }): Signed => {
      const side = (sign: number) =>
        byText(
          monomial.flatMap(([atom, exponent]) =>
            exponent * sign > 0 ? this.power(atom, exponent * sign) : [],
          ),
          (expr) => expr,
        );
      return termOf(coefficient, this.letters, side(1), side(-1));
    });
    return sumOf(byText(terms, ({ expr }) => expr));
  }
}
