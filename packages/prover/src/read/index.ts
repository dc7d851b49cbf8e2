/**
 * Reads a claim for the procedures in recurrent/ and regular/. Read region.ts first.
 *
 * A *goal* is a claim with the least counterexample so far. A *region* is a set of points on which each case, floor and
 * comparison has one answer; asking one that has not divides the region. A *form* is an expression as a function on a
 * region: a closed form, plus an *opaque* part that the procedure represents in its own way.
 */
export { certify, type Evidence } from "./certificate.ts";
export { Goal } from "./goal.ts";
