/**
 * Decides claims about b-regular sequences (Allouche and Shallit, The ring of k-regular sequences, Theoret. Comput.
 * Sci. 98 (1992), 163-197). The test for zero is Schützenberger's reduction of a linear representation (Berstel and
 * Reutenauer, Noncommutative Rational Series with Applications, chapter 2). Read algebra.ts first.
 *
 * A *section* of f is n -> f(bn + c) for a digit c. A *state* is a member of a linear representation, and a *table* is
 * one with independent members. Each variable has a *track* of digits, and a *letter* has one digit of each track.
 * An *automatic set* is one whose digits a finite automaton accepts.
 */
export { decideRegular } from "./decide.ts";
