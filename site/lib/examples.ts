/** The formula page's examples, by what they show. */
import { extras } from "#extras";
import type { Example } from "./extras.ts";

const ENTRY = `%S A002457 1,6,30,140,630,2772,12012,51480,218790,923780,3879876,16224936,67603900,280816200
%N A002457 Expansion of 1/(1-4*x)^(3/2).
%F A002457 a(n) = (2*n+1)!/n!^2.
%F A002457 a(n) = (2*n-1)*binomial(2*n,n).
%F A002457 Conjecture: n*a(n) - 2*(2*n+1)*a(n-1) = 0.
%O A002457 0,2`;

const PAPER = String.raw`Let $H_n = \sum_{k=1}^{n} \frac{1}{k}$. Then for all $n \ge 1$ we have
\[ \sum_{k=1}^{n} H_k = (n+1) H_n - n \]
and, for all $n \ge 1$,
\[ \sum_{k=1}^{n} \frac{H_k}{k(k+1)} = \sum_{k=1}^{n} \frac{1}{k^2} + \frac{H_n}{n+1}. \]`;

export const examples: Readonly<Record<string, readonly Example[]>> = {
  "Check a formula": [
    ...extras.examples,
    { title: "A binomial sum", formula: String.raw`\sum_{k=0}^{n} \binom{n}{k}^2 = \binom{2n}{n}` },
    {
      title: "Cassini’s identity",
      formula: "f(n-1)*f(n+1) - f(n)^2 = (-1)^n for n >= 1",
      define: "f(0) = 0, f(1) = 1, f(n) = f(n-1) + f(n-2)",
    },
    { title: "A slip, and its repair", formula: "Sum_{k=1..n} k^2 = n*(n+1)*(2*n-1)/6 for n >= 0" },
    {
      title: "A pattern that breaks",
      formula: "a(n) = 2^n",
      against: ":terms",
      terms: "1, 2, 4, 8, 16, 31, 57, 99, 163",
    },
    { title: "False only far out", formula: "floor(n/2^40) = 0 for n >= 0" },
  ],
  "Guess from terms": [
    { title: "Regions of a circle", formula: "1, 2, 4, 8, 16, 31, 57, 99, 163, 256, 386, 562, 794, 1093" },
    {
      title: "Motzkin paths",
      formula: "1, 1, 2, 4, 9, 21, 51, 127, 323, 835, 2188, 5798, 15511, 41835, 113634, 310572, 853467",
    },
  ],
  "Check every line": [
    { title: "A draft of an OEIS entry", formula: ENTRY },
    { title: "A paragraph of a paper", formula: PAPER },
  ],
  "Make a b-file": [
    { title: "Partitions, to 1,000", formula: "G.f.: Product_{k>=1} 1/(1 - x^k)", to: "1000", make: "bfile" },
  ],
};
