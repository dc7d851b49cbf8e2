export { dirichletCoefficients } from "./dirichlet.ts";
export { seriesOf } from "./generating.ts";
