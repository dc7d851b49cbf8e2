/**
 * The recurrence of a sum. Lines through the (n, k) plane cut its range into sectors, on each of which the summand has
 * one normal form. Well inside a sector the telescoping equation is summed. The terms near the lines, among which are
 * all poles of the certificate, are fixed in number and are written out.
 */
import { greatest, type Multivariate, Q, type Rational } from "@seqcheck/exact";
import type { Big } from "@seqcheck/formula";
import { outside } from "../../common/outside.ts";
import * as C from "../algebra/combination.ts";
import * as L from "../algebra/linear.ts";
import { K, type Linear, N } from "../algebra/linear.ts";
import { checkTelescoper } from "../check/check.ts";
import type { Summand } from "../check/proposals.ts";
import { Sector } from "../terms/sector.ts";
import { sourceAt, substitute, tightened } from "../terms/shift.ts";
import { ceiling, floor, residuesOf, withPeriod } from "../terms/split.ts";
import type { Form, Recurrences, Relation, Source } from "../terms/types.ts";
import type { Derivation } from "./derivation.ts";
import { type Bounds, boundsOf, ParametricLength, termAt, termsBetween } from "./range.ts";
import { Reader } from "./reader.ts";

/** Stands for an infinite slope. No line may be as steep, which the check of each condition shows. */
const STEEP = 1_000_000n;

/** The terms with k/n between the sector's slope and `end`. */
interface Piece extends Summand {
  readonly end: Rational;
  readonly isZero: boolean;
  certificate: Form;
}

/** The slope of the line on which a condition is 0. */
const slopeOf = (condition: Linear): Rational =>
  Q.negate(Q.divide(L.slope(condition, N), L.slope(condition, K)));

/** The sum's own variable is `base + stride*k + r`, and the summand in k adds up its terms for 0 <= r < stride. */
class Summation {
  private readonly base: Linear;
  private readonly slopes: readonly [low: Rational, high: Rational];

  constructor(
    private readonly derivation: Derivation,
    private readonly source: Source<Big>,
    private readonly stride: bigint,
  ) {
    const { period, low, high } = withPeriod(N, (period) => ({
      period,
      ...boundsOf(this.reader(L.progression(N, period, 0n), new Sector(derivation)), source.expr),
    }));
    this.base = L.parameterPart(low ?? high ?? L.constant(0n));
    const slope = (bound: Linear) => Q.divide(L.slope(bound, N), period * stride);
    this.slopes = [low ? slope(low) : -STEEP, high ? slope(high) : STEEP];
  }

  derive(): Recurrences {
    const pieces = this.pieces();
    const summands = pieces.filter(({ isZero }) => !isZero);
    const summand = this.summand();
    const telescoper =
      summands.length > 0
        ? this.derivation.proposer.telescoper(summand, summands)
        : { coefficients: [1n], certificates: [] };
    const { coefficients } = telescoper;
    const zeros = pieces.filter(({ isZero }) => isZero);
    checkTelescoper(zeros, { coefficients, certificates: [] });
    const sectors = checkTelescoper(summands, telescoper);
    summands.forEach((piece, i) => {
      piece.certificate = sectors[i]?.certificate ?? C.ZERO;
    });
    const reason = { kind: "sum", summand, telescoper: coefficients, sectors } as const;
    return withPeriod(N, (period) => {
      const relations = residuesOf(period).map((residue) =>
        this.relation(pieces, coefficients, period, residue),
      );
      const first = greatest(relations.map(({ start, from }) => period * (from - 1n) + start + 1n));
      if (relations.some(({ forcing }) => forcing.size > 0))
        return { period, relations: relations.map(tightened), first, reason };
      return {
        period: 1n,
        relations: [tightened({ start: 0n, coefficients, forcing: C.ZERO, from: first })],
        first,
        reason,
      };
    });
  }

  private reader(n: Linear, sector: Sector): Reader {
    const { scope, variables } = sourceAt(this.source, { [N]: n });
    return new Reader(this.derivation, sector, scope, variables);
  }

  private index(k: Linear): Linear {
    return L.add(this.base, L.scale(k, this.stride));
  }

  /** F(n, k), for whoever reads the certificate. */
  private summand(): Source {
    const { expr, scope, variables } = this.source;
    const first = this.index(L.variable(K));
    if (this.stride === 1n && !expr.filter)
      return { expr: expr.body, scope, variables: new Map(variables).set(expr.variable, first) };
    const range = {
      kind: "interval",
      from: { kind: "variable", name: "#low" },
      to: { kind: "variable", name: "#high" },
    } as const;
    return {
      expr: { ...expr, range },
      scope,
      variables: new Map(variables).set("#low", first).set("#high", L.plus(first, this.stride - 1n)),
    };
  }

  private pieces(): Piece[] {
    const at = (i: number, sector: Sector) => {
      const reader = this.reader(L.progression(N, 1n, BigInt(i)), sector);
      const first = this.index(L.variable(K));
      return sector.algebra.sum(
        residuesOf(this.stride).map((r) => termAt(reader, this.source.expr, L.plus(first, r))),
      );
    };
    const pieces: Piece[] = [];
    const [low, high] = this.slopes;
    for (let start = low; Q.compare(start, high) < 0; ) {
      const sector = new Sector(this.derivation, start);
      const isZero = at(0, sector).size === 0;
      const later = sector.conditions.map(slopeOf).filter((slope) => Q.compare(slope, start) > 0);
      const end = later.reduce((least, slope) => (Q.compare(slope, least) < 0 ? slope : least), high);
      if (!isZero && (start === -STEEP || end === STEEP)) outside("an infinite sum");
      pieces.push({ sector, at, end, isZero, certificate: C.ZERO });
      start = end;
    }
    return pieces;
  }

  /** The k between which a piece's conditions hold, within the given limits. A side with no limit is infinite. */
  private interior(piece: Piece, line: Sector, n: Linear, lows: Linear[], highs: Linear[]): Bounds {
    const what = "a certificate with a pole inside the range of the sum";
    const { conditions, slope, from } = piece.sector;
    const edge = (condition: Linear) =>
      L.substitute(L.scale(condition.with(K, 0n), Q.negate(Q.invert(L.slope(condition, K)))), { [N]: n });
    const along = (side: number, wanted: Rational) =>
      conditions.filter((c) => Q.sign(L.slope(c, K)) === side && Q.equal(slopeOf(c), wanted)).map(edge);
    const extreme = (forms: Linear[], side: bigint) =>
      forms.length === 0
        ? undefined
        : forms.reduce((x, y) => (line.isNonnegative(L.scale(L.subtract(x, y), side)) ? x : y));
    const low = extreme([...lows, ...along(1, slope).map(ceiling)], 1n);
    const high = extreme([...highs, ...along(-1, piece.end).map(floor)], -1n);
    line.require(L.plus(n, -from), what);
    if (low && high) line.require(L.subtract(high, low), what);
    // Each condition is linear, so it holds between two ends if it holds at them.
    for (const condition of conditions) {
      const worst = (Q.sign(L.slope(condition, K)) > 0 ? low : high) ?? outside(what);
      line.require(L.substitute(condition, { [N]: n, [K]: worst }), what);
    }
    return { low, high };
  }

  /** The telescoper applied to the sum, on one residue class of n. */
  private relation(
    pieces: readonly Piece[],
    telescoper: readonly Multivariate[],
    period: bigint,
    start: bigint,
  ): Relation {
    const { derivation, stride, base } = this;
    const { algebra } = derivation;
    const big = this.source.expr;
    const line = new Sector(derivation);
    const n = L.progression(N, period, start);
    // For each shift of the sum: where the terms not yet counted begin and end, and those written out so far.
    const rows = telescoper.map((_, i) => {
      const reader = this.reader(L.plus(n, BigInt(i)), line);
      const { low, high } = boundsOf(reader, big);
      return { reader, next: low, end: high && L.plus(high, 1n), terms: [] as Form[] };
    });
    const inK = (index: Linear) => {
      const k = L.scale(L.subtract(index, base), Q.invert(stride));
      if (L.hasParameters(k)) throw new ParametricLength();
      return k;
    };
    const boundary: Form[] = [];
    pieces.forEach((piece, p) => {
      const lows = rows.flatMap(({ next }) => (next ? [ceiling(inK(next))] : []));
      const highs = rows.flatMap(({ end }) =>
        end && p === pieces.length - 1 ? [L.plus(floor(inK(end)), -1n)] : [],
      );
      const { low, high } = this.interior(piece, line, n, lows, highs);
      const after = high && L.plus(high, 1n);
      if (!after && p < pieces.length - 1) outside("a sum whose range cannot be cut along lines");
      for (const row of rows) {
        if (row.next && low) row.terms.push(...termsBetween(row.reader, big, row.next, this.index(low)));
        // Past an edge of the last piece of an infinite sum there would be terms that nothing has read.
        if ((low && !row.next) || (after && !row.end && p === pieces.length - 1)) outside("an infinite sum");
        row.next = after && this.index(after);
      }
      if (piece.isZero) return;
      const at = (k: Linear | undefined) =>
        substitute(line, piece.certificate, { [N]: n, [K]: k ?? outside("an infinite sum") });
      boundary.push(algebra.subtract(at(after), at(low)));
    });
    for (const { reader, next, end, terms } of rows) {
      if (next && end) terms.push(...termsBetween(reader, big, next, end));
      else if (next || end) outside("an infinite sum");
    }
    const coefficients = telescoper.map(
      (c) => algebra.field.substitute({ num: c, den: 1n }, L.toPolynomials({ [N]: n })).num,
    );
    const written = algebra.combine(coefficients, (i) => algebra.sum(rows[i]?.terms ?? []));
    return { start, coefficients, forcing: algebra.sum([written, ...boundary]), from: line.from };
  }
}

export const deriveSum = (derivation: Derivation, source: Source<Big>): Recurrences =>
  withPeriod(K, (stride) => new Summation(derivation, source, stride).derive());
