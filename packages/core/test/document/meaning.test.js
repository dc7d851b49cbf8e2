import { describe, expect, test } from "vitest";
import { WARNINGS } from "../../src/document/meaning/wording.ts";
import { resultsOf, tex, verdictsOf } from "./reading.js";

const last = (text, options) => resultsOf(text, options).at(-1);

describe("definitions", () => {
  // Each defines 2^n - 1.
  test.each([
    tex`Let $a_0 = 0$ and $a_n = 2a_{n-1} + 1$ for $n \ge 1$.`,
    tex`We start from $a_0 = 0$. The rule is \[ a_{n+1} = 2a_n + 1 \quad (n \ge 0). \]`,
    tex`They satisfy $a_{n+2} - 3a_{n+1} + 2a_n = 0$, with $a_0 = 0$ and $a_1 = 1$.`,
    tex`Define \[ a_n = \begin{cases} 0 & n = 0 \\ 2a_{n-1} + 1 & \text{otherwise} \end{cases} \]`,
    tex`Counting gives \[ a_n = \sum_{k=1}^n \binom{n}{k}. \]`,
    tex`Put $a_n = b_n - c$, where $b_n = 2^n$ and $c = 1$.`,
  ])("%s", (definition) => {
    const claims =
      tex`Then \[ a_{n+1} + a_n = 3 \cdot 2^n - 2. \]` +
      "\n" +
      tex`Also \[ a_{n+1} + a_n = 3 \cdot 2^n + 2. \]`;
    expect(verdictsOf(`${definition}\n${claims}`).slice(-2)).toEqual(["2 holds", "3 refuted"]);
  });

  test("a recurrence without initial values defines nothing", () => {
    expect(last(tex`We have $a_n = 2a_{n-1}$. So \[ a_n^2 = 4^n. \]`)).toMatchObject({
      verdict: "undecided",
      hint: expect.stringContaining("% seqcheck: define a_n = "),
    });
  });

  test("what the defining sentence concludes is a claim", () => {
    expect(verdictsOf(tex`Let $a_0 = 1$ and $a_n = 3a_{n-1}$, so $a_4 = 80$.`)).toEqual(["1 refuted"]);
  });

  test("a letter may be used again", () => {
    const text = tex`\section{One} Let $a_n = 2^n + 1$. Then $a_{n+1} = 2a_n - 1$.
      \section{Two} Let $a_n = 2^n - 1$. Then $a_{n+1} = 2a_n + 1$.
      \section{Three} Let $a_n$ be the number of trees. We find that $a_n = n^{n-2}$.`;
    expect(verdictsOf(text)).toEqual(["1 holds", "2 holds", "3 undecided"]);
  });

  test("what an exercise defines lasts through its solution, and no longer", () => {
    const text = tex`\begin{exercise} Let $f(n) = n^2$. \end{exercise}
      \begin{solution} So $f(n+1) - f(n) = 2n + 1$. \end{solution}
      So $f(n+1) - f(n) = 2n + 1$.`;
    expect(verdictsOf(text)).toEqual(["2 holds", "3 undecided"]);
  });

  test("a sequence and its generating function may share a letter", () => {
    expect(last(tex`Let $F(x) = \sum_{n \ge 0} 2^n x^n$. Then \[ F(x) = \frac{1}{1-2x}. \]`).verdict).toBe(
      "holds",
    );
  });

  test("a binomial with a third index is the author's own", () => {
    expect(verdictsOf(tex`Define $\binom{n}{k}_q = q\binom{n}{k}$. Then $\binom{n}{1}_2 = 2n$.`)).toEqual([
      "1 holds",
    ]);
  });

  test("the built-in names mean nothing, and definitions of the run count", () => {
    expect(last("So $r(7) = 5$.").verdict).toBe("undecided");
    expect(last("So $g(7) = 49$.", { definitions: ["g(n) = n^2"] }).verdict).toBe("holds");
  });
});

describe("customary names", () => {
  test.each([
    tex`F_{2n} = F_n L_n`,
    tex`C_n = \frac{1}{n+1}\binom{2n}{n}`,
    tex`H_{n+1} = H_n + \frac{1}{n+1}`,
    tex`B_2 = \frac16`,
    tex`\varphi^2 = \varphi + 1`,
  ])("%s holds, and says what it assumed", (formula) =>
    expect(last(`\\[ ${formula} \\]`)).toMatchObject({
      verdict: "holds",
      note: expect.stringContaining("assumed"),
    }),
  );

  test("one that is named is sure, and one that is said to be something else is not", () => {
    const formula = tex`\[ C_{n+1} C_n = C_n^2 + n! \]`;
    expect(last(`The Catalan numbers obey ${formula}`).verdict).toBe("refuted");
    expect(last(`Let $C_n$ be the number of cycles. Then ${formula}`).verdict).toBe("undecided");
  });

  test("the author's own start overrides the custom", () => {
    expect(
      last(tex`The Fibonacci numbers have $F_n = F_{n-1} + F_{n-2}$. Here $F_0 = F_1 = 1$. So $F_5 = 8$.`)
        .verdict,
    ).toBe("holds");
  });
});

describe("ranges", () => {
  test.each([
    tex`For $n \ge 5$ we have $2^n > n^2$.`,
    tex`We have \[ 2^n > n^2 \qquad (n \ge 5). \]`,
    tex`We have \[ 2^n > n^2 \quad \text{for all $n > 4$}. \]`,
    tex`\begin{theorem} Let $n \ge 5$. Then \[ 2^n > n^2. \] \end{theorem}`,
    tex`For every odd $n$, \[ \sum_{k=0}^n (-1)^k = 0. \]`,
    tex`If $p$ is prime, then $2^p \equiv 2 \pmod p$.`,
    tex`If $\gcd(m,n) = 1$, then $\phi(mn) = \phi(m)\phi(n)$.`,
    tex`Suppose that $n = 2m$. We get \[ \sum_{k=1}^n (-1)^k k = m. \]`,
    tex`Since $p + q = 1$, \[ \sum_{k=0}^n k \binom{n}{k} p^k q^{n-k} = np. \]`,
  ])("%s", (text) => expect(last(text).verdict).toBe("holds"));

  test("each formula of a sentence gets its own", () => {
    expect(
      verdictsOf(tex`If $n$ is even, then $(-1)^n + 1 = 2$; if $n$ is odd, then $(-1)^n + 1 = 0$.`),
    ).toEqual(["1 holds", "1 holds"]);
  });

  test("a stated range is held to, and an unstated one is found", () => {
    const formula = tex`\[ \sum_{k=0}^n (-1)^k \binom{n}{k} = 0 \]`;
    expect(last(`For all $n \\ge 0$, ${formula}`)).toMatchObject({
      verdict: "refuted",
      counterexample: { at: { n: "0" } },
    });
    expect(last(formula)).toMatchObject({
      verdict: "eventually",
      from: "1",
      hint: expect.stringContaining("for n >= 1"),
    });
  });

  test("the base case of an induction excuses nothing", () => {
    expect(
      last(tex`For $n = 1$ it is clear. In general \[ \sum_{k=1}^n k^3 = \frac{n^2(n+1)^1}{2}. \]`).verdict,
    ).not.toBe("holds");
  });
});

describe("what is no identity is undecided", () => {
  const NEAR_MISS = "$(x+1)^2 = x^2 + 2x + 2$";

  test("a near miss is refuted", () => expect(last(`We have ${NEAR_MISS}.`).verdict).toBe("refuted"));

  test.each(WARNINGS)("after $example", ({ example, category, isGrave, graveFor }) => {
    const formula = isGrave || graveFor ? NEAR_MISS : tex`\[ \sum_{k=1}^n k = 3^n - 2 \]`;
    expect(last(`${example} ${formula}.`)).toMatchObject({
      verdict: "undecided",
      reason: expect.stringContaining(category),
    });
  });

  test.each([
    `One writes ${NEAR_MISS}. This is false.`,
    `We do not have ${NEAR_MISS}.`,
    tex`Here \[ x^2 = x + 1. \]`,
    tex`Hence \[ 3(x+2) - 1 = 2x + 5. \]`,
    tex`A number is perfect if \[ \sum_{d \mid n} d = 2n. \]`,
    tex`Brocard looked at \[ n! + 1 = m^2. \]`,
    tex`Let $n$ be a power of two. Then \[ \sum_{k=0}^n \left(\binom{n}{k} \bmod 2\right) = 2. \]`,
    tex`The odd case is similar. It gives \[ \sum_{k=0}^n (-1)^k k^2 = -\frac{n(n+1)}{2}. \]`,
    tex`Let $\omega$ be a cube root of unity. Then \[ (1+\omega)^2 = \omega^4. \]`,
    tex`Let $A$ and $B$ be matrices. Then $(A+B)^2 = A^2 + 2AB + B^2$.`,
    tex`In $\mathbb{F}_2$ we have $(x+y)^2 = x^2 + y^2$.`,
    tex`So $\pi = 3.14$.`,
    tex`So $1 + 1 = 0$.`,
    tex`The Fibonacci polynomials obey \[ F_n(x) + F_{n+1}(x) = F_{n+2}(x). \]`,
    tex`For $y = 2$ we get $G(x) = (1+2x+x^2)^2$. For $y = -2$ we get $G(x) = (1-2x+x^2)^2$.`,
  ])("%s", (text) => expect(last(text).verdict).toBe("undecided"));
});

describe("printed terms", () => {
  const DEFINITION = "Let $t_n = n(n+1)/2$.\n";

  test.each([
    "The first terms are $0, 1, 3, 6, 10, X, \\ldots$",
    "The sequence begins 1, 3, 6, 10, X, 21.",
    tex`\[ (t_n) = (1, 3, 6, 10, X, \dots) \]`,
    tex`\begin{tabular}{c|ccccc} $n$ & 1 & 2 & 3 & 4 & 5 \\ \hline $t_n$ & 1 & 3 & 6 & 10 & \textbf{X} \end{tabular}`,
  ])("%s", (list) => {
    expect(last(DEFINITION + list.replace("X", "15")).verdict).toBe("holds");
    expect(last(DEFINITION + list.replace("X", "16"))).toMatchObject({
      verdict: "refuted",
      line: 2,
      counterexample: { at: { n: "5" } },
    });
  });

  test("a wrong entry of a Markdown table is found on its row", () => {
    const rows = [1, 2, 3, 4, 5].map((n) => `| ${n} | ${n === 4 ? 11 : (n * (n + 1)) / 2} |`);
    expect(
      last(`${DEFINITION}\n| n | $t_n$ |\n|---|---|\n${rows.join("\n")}\n`, { file: "notes.md" }),
    ).toMatchObject({ verdict: "refuted", line: 8 });
  });

  test("a triangle is checked against the symbol last named", () => {
    const table = tex`Here is $\binom{n}{k}$. \begin{tabular}{c|cccc} & 0 & 1 & 2 & 3 \\ 0 & 1 \\ 1 & 1 & 1 \\ 2 & 1 & 2 & 1 \\ 3 & 1 & 3 & 4 & 1 \end{tabular}`;
    expect(last(table).counterexample).toMatchObject({ at: { n: "3", k: "2" }, left: "3", right: "4" });
  });

  test("the terms of some other sequence refute nothing", () => {
    expect(last(`${DEFINITION}Other values are $2, 3, 5, 7, 11$.`).verdict).toBe("undecided");
  });
});
