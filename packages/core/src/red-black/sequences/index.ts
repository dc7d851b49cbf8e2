export { type Implementation, implementations } from "./implementations.ts";
export { type Method, type Sequence, sequences } from "./registry.ts";
export { builtinScope } from "./scope.ts";
export { a, e, eta, findSequence, o, r, rb, s, t, term, xi } from "./term.ts";
