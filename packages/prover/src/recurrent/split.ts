import { type Closed, constant } from "../common/closed.ts";

/** Thrown when a question has no one answer on a box: how to divide the range of a parameter. */
export class Split {
  constructor(
    readonly parameter: number,
    readonly how: /** Into its residue classes. */
      | { readonly kind: "stride"; readonly modulus: bigint }
      /** Into the values below `at` and the others. */
      | { readonly kind: "cut"; readonly at: Closed }
      /** Into the values below another parameter's and the others. */
      | { readonly kind: "wedge"; readonly other: number },
  ) {}
}

export const MAX_STRIDE = 2520n;

export const stride = (parameter: number, modulus: bigint): Split =>
  new Split(parameter, { kind: "stride", modulus });

export const cut = (parameter: number, at: bigint): Split =>
  new Split(parameter, { kind: "cut", at: constant(at) });
