version: 1
title: Fibonacci numbers
description: A small collection. Prose is Markdown, with mathematics such as $F(n)$.

sequences:
  F:
    name: Fibonacci numbers
    formula: F(0) = 0, F(1) = 1, F(n) = F(n-1) + F(n-2)
    oeis: A000045
  L:
    name: Lucas numbers
    terms: 2, 1, 3, 4, 7, 11, 18, 29, 47, 76, 123, 199
    offset: 0

claims:
  - id: cassini
    title: Cassini's identity
    formula: F(n-1)*F(n+1) - F(n)^2 = (-1)^n
    for: n >= 1
  - id: lucas
    formula: L(n) = F(n-1) + F(n+1)
    for: n >= 1
  - id: fibonacci-gf
    about: F
    formula: "G.f.: x/(1 - x - x^2)"
