/**
 * Series that a formula gives indirectly, each as a name that the evaluator can call: the generating function of a
 * sequence, a continued fraction, the solution of an equation, and the coefficients of a Dirichlet series.
 * Read generating.ts first.
 */
export { dirichletCoefficients } from "./dirichlet.ts";
export { seriesOf } from "./generating.ts";
