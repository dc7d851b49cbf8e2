/** The search for equations. A fault here can lose a proof, but cannot make one. Read zeilberger.ts first. */
import type { Proposer } from "../check/proposals.ts";
import { findDifferentialEquation, findRecurrence } from "./closure.ts";
import { findTelescoper } from "./zeilberger.ts";

export const SEARCH: Proposer = {
  recurrence: (_, orbit, algebra) => findRecurrence(orbit, algebra),
  differentialEquation: (_, orbit, algebra) => findDifferentialEquation(orbit, algebra),
  telescoper: (_, summands) => findTelescoper(summands),
};
