version: 1
title: My formulas
description: Sequences, and claims about them. Prose is Markdown, with mathematics such as $F(n)$.

sequences:
  # A sequence is given by a formula, by its terms, or by a b-file (bfile: b000032.txt).
  F:
    name: Fibonacci numbers
    formula: F(0) = 0, F(1) = 1, F(n) = F(n-1) + F(n-2)
    oeis: A000045
  L:
    name: Lucas numbers
    terms: 2, 1, 3, 4, 7, 11, 18, 29, 47, 76, 123, 199, 322, 521, 843, 1364
    offset: 0
    oeis: A000032

claims:
  # An id is permanent: the baseline knows the claim by it.
  - id: cassini
    title: Cassini's identity
    formula: F(n-1)*F(n+1) - F(n)^2 = (-1)^n
    for: n >= 1

  # LaTeX is read too.
  - id: sum
    title: The sum of the first Fibonacci numbers
    formula: \sum_{k=0}^{n} F(k) = F(n+2) - 1
    for: n >= 0

  # A sequence known only by some terms is tested on those, and never proved.
  - id: lucas
    title: Lucas numbers from Fibonacci numbers
    formula: L(n) = F(n-1) + F(n+1)
    for: n >= 1

  - id: generating-function
    title: The generating function
    about: F
    formula: "G.f.: x/(1 - x - x^2)"
