/**
 * Decides claims about C-finite sequences, those that satisfy a linear recurrence with constant coefficients. Closure
 * properties bound the order of the difference of the sides, and that many terms settle it (Zeilberger, The C-finite
 * ansatz, Ramanujan J. 31 (2013), 23-32; Kauers and Paule, The Concrete Tetrahedron, chapter 4). Read decide.ts first.
 *
 * A *box* is a product of intervals of natural numbers, perhaps without end, and a *linear set* is its affine image.
 * A *split* divides a box: by residues (a stride), at a point (a cut), or along a diagonal (a wedge).
 * A *space* is a shift-invariant space of sequences, known by its dimension; a *bound* has one for each parameter.
 */
export { decideRecurrent } from "./decide.ts";
export { RecurrenceSolver } from "./solve.ts";
