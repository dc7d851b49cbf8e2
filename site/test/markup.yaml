version: 1
title: <img src=x onerror=alert(1)> & </title><script>alert(1)</script>
description: <script>alert(1)</script> ![picture](https://example.org/picture.png) [link](#ζ-1.a) $x < y$
source:
  title: <img src=x onerror=alert(1)>
  authors: '"><img src=x onerror=alert(1)>'

sequences:
  ψ:
    name: '"><img src=x onerror=alert(1)>'
    terms: 1, -1, 2, -3, 5, -8, 13, -21
    offset: -2
    comments: <img src=x onerror=alert(1)>
    keywords: <img src=x onerror=alert(1)>
    programs:
      language: '"><img src=x onerror=alert(1)>'
      code: </pre><img src=x onerror=alert(1)>
  # The names of built-in sequences, with other meanings.
  s:
    terms: 7, 7, 7
  a:
    formula: a(n) = r(n) + 1 for n >= 0

definitions: r(n) = n^2

sections:
  - id: main
    title: <img src=x onerror=alert(1)>
    content:
      - figure: maximal-trees
      - id: ζ-1.a
        title: <img src=x onerror=alert(1)>
        source: <img src=x onerror=alert(1)>
        formula: ψ(n) = ψ(n-2) - ψ(n-1)
        for: n >= 0
