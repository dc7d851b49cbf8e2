/**
 * Guesses in terms of a known sequence K, as the OEIS's Superseeker makes them (Sloane, Electron. J. Combin. 1 (1994), F1).
 *
 * Each transform is undone once, on the given terms, which gives a target b. A match is an alignment
 * b(n) = scale*K(stride*n + shift) + constant. The screen finds alignments in floating point, in one pass over K for
 * all the targets; match.ts makes them exact, and writes them. Read transforms.ts first.
 */
export { type Known, type Match, matchesOf } from "./match.ts";
export { MatchScreen } from "./screen.ts";
export { TRANSFORMS } from "./transforms.ts";
