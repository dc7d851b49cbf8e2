import type { Rational } from "./rational.ts";

export type Value = Rational;
