# An audit of arXiv:1406.3092. A formula with a "source" is as printed there, slips included: do not repair it.
# The prose is ours. docs/collections.md describes the format.
version: 1
title: Red nodes in red-black trees
description: |
  How many of the nodes of a red-black tree on $n$ keys can be red? About two thirds, and Wu, Zhu, Wang and Wang
  found the exact number, $r(n)$, in the binary digits of $n$. Here is their result with every line of their paper
  checked, a complete proof, and answers to the questions that it leaves open.
source:
  title: A note on the largest number of red nodes in red-black trees
  authors: Yingjie Wu, Daxin Zhu, Lei Wang and Xiaodong Wang
  url: https://arxiv.org/abs/1406.3092
  note: Formulas and equation numbers are those of the arXiv text. A later journal version may differ.
headline: theorem-4
log: 2

sequences:
  r:
    builtin: r
    name: Largest number of red nodes in a red-black tree on n keys, where the root may be red
    comments:
      - |
        A red-black tree is a binary tree whose nodes are red or black, such that the leaves are black, no red node
        has a red child, and all paths from a node down to a leaf meet equally many black nodes. The $n$ keys are in
        the internal nodes. Textbooks also require a black root; this sequence does not.
      - |
        A [complete binary tree](#observation-complete) attains the maximum. Number its nodes from 1 to $n$ as in a
        heap, and let $f = \lfloor n/4 \rfloor$. If $n \ge 2$, the nodes after $2f+1$ are red, those from $f+1$ to
        $2f+1$ are black, and the first $f$ are coloured by the same rule. A lone node is red.
      - |
        The sequence is not monotonic: $r(7) = 5$ and $r(8) = 4$. A full tree has no room for another key, and making
        room takes black nodes. The term [is less than the one before](#r-falls) at 8 and at the multiples of 16, and
        nowhere else.
      - |
        The difference $r(n) - 2n/3$ is [at most 1/3](#ratio-any-root), and is never less than a constant times
        $-\log n$. So the ratio of red to black nodes in the best tree tends to 2.
      - Every number of red nodes from the fewest, A048881(n), up to $r(n)$ [occurs](#every-count).
    formulas: theorem-4, recurrence, theorem-2, bit-sum, r-digits, r-gf, r-falls, full-tree, r-from-rb, ratio-any-root
    examples:
      - |
        $r(7) = 5$: in the full tree of three levels, the root and the four nodes of the bottom level are red, and the
        two between them are black.
      - |
        $r(100) = 65$: 100 is 1210 in base 4, with digit sum 4, and has 7 binary digits. So the term is
        $(200 + 4)/3 - \lfloor 7/2 \rfloor = 65$.
    programs:
      - language: PARI
        code: 'a(n) = (2*n + sumdigits(n, 4))/3 - #binary(n)\2'
      - language: Python
        code: |
          def a(n):
              return n if n < 2 else a(n // 4) + n - 2 * (n // 4) - 1
    crossrefs:
      - Cf. A000975 ([the terms at $2^k - 1$](#xi)), A000120 and A139352 (the bit counts in the closed form).
      - Cf. A048881 ([the fewest red nodes](#s)), A001137 ([the number of trees](#tree-counts) with a black root).
      - See [rb](#rb) for a black root, and [t](#t) for these terms as a triangle.
    keywords: nonn, easy
    plots:
      - to: 128
        caption: The terms climb with slope $2/3$, and fall back where a level of the tree fills up.
      - y: r(n) - 2*n/3
        to: 1024
        caption: Without the trend, what remains is a third of the digit sum of $n$ in base 4, less half its length in bits.
    triangle: { length: 2^i, column: 1 }

  rb:
    builtin: rb
    name: Largest number of red nodes in a red-black tree on n keys with a black root
    comments:
      - This is the question as textbooks would put it, for their red-black trees have a black root.
      - |
        Compared with a root of either colour, the black root [costs one red node](#r-from-rb) if $n$ has an odd number
        of binary digits, and nothing otherwise.
      - |
        There are [at most twice as many](#ratio-black-root) red nodes as black ones, and exactly twice as many just
        when $n + 1$ is a power of 4.
    formulas: rb-closed, rb-recurrence, r-from-rb, ratio-black-root, ratio-black-root-equality
    examples:
      - |
        $\operatorname{rb}(3) = 2$: a black root with two red children. A fourth key forces both children to turn black, so
        $\operatorname{rb}(4) = 1$.
    programs:
      - language: PARI
        code: "a(n) = (2*n + sumdigits(n, 4))/3 - #digits(n, 4)"
      - language: Python
        code: |
          def a(n):
              return a(n // 4) + n - 2 * (n // 4) - 1 if n else 0
    crossrefs:
      - Cf. A001137 ([the number of these trees](#tree-counts)), A048881 ([the fewest red nodes](#s)).
      - See [r](#r) for a root of either colour.
    keywords: nonn, easy
    plots:
      - to: 128
      - y: rb(n) - 2*n/3
        to: 1024
        caption: The distance from $2n/3$, which is 0 just when $n + 1$ is a power of 4.

  s:
    builtin: s
    name: Smallest number of red nodes in a red-black tree on n keys
    comments:
      - |
        One less than the number of 1 bits of $n + 1$. Pair off the $n + 1$ leaves under black nodes, then pair off
        those, and so on: a red node is needed at each level that has an odd one out.
      - The best tree has a black root, so it makes no difference whether a red root is allowed.
    formulas: s-closed, s-recurrence, full-tree-fewest, every-count
    examples:
      - $s(7) = 0$, for a full tree may be all black.
      - $s(6) = 2$, for 7 is 111 in binary. The 7 leaves need a red node, and so do their 3 parents.
    programs:
      - language: PARI
        code: a(n) = hammingweight(n + 1) - 1
      - language: Python
        code: |
          def a(n):
              return bin(n + 1).count("1") - 1
    crossrefs:
      - Cf. A000120 ([the binary weight](#a)).
      - See [r](#r) and [rb](#rb) for the most red nodes.
    keywords: nonn, easy, base
    plots:
      - to: 255
        caption: The term is 0 at each full tree, and is largest one key before.

  t:
    builtin: t
    name: "Triangle read by rows: the most red nodes in a red-black tree on 2^i + j - 2 keys, for i >= 0 and 1 <= j <= 2^i"
    comments:
      - |
        These are [the largest numbers of red nodes](#r), with a root of either colour, in rows that double in length.
        Row $i$ starts with the full tree on $2^i - 1$ keys.
      - |
        Apart from its first entry, each half of a row [repeats the row above](#theorem-3) with a constant added:
        $\xi(i-1)$ in the left half and $\eta(i)$ in the right.
    formulas: triangle-definition, theorem-3, triangle-first-column, triangle-middle
    examples:
      - |
        Row 2 is 2, 2, 3, 4. Add $\xi(2) = 2$ to its last three entries to get 4, 5, 6, and add $\eta(3) = 5$ to get
        7, 8, 9. With 5 and 7 to lead the halves, row 3 is 5, 4, 5, 6, 7, 7, 8, 9.
    programs:
      - language: PARI
        code: 'T(i, j) = my(n = 2^i + j - 2); (2*n + sumdigits(n, 4))/3 - #binary(n)\2'
      - language: Python
        code: |
          def T(i, j):
              if i < 2: return i
              half = 2**(i - 1)
              if j == 1: return 4 * half // 3
              if j <= half: return T(i - 1, j) + 2 * half // 3
              if j == half + 1: return 2 * half - 1
              return T(i - 1, j - half) + (4 * half + 1) // 3
    crossrefs:
      - Cf. A000975 ([the first column](#xi)), A001045 ([what the right half adds](#eta)).
    keywords: nonn, easy, tabf
    plots:
      - y: t(7, n)
        from: 1
        to: 128
        caption: Row 7. Its two halves have the same shape.
    triangle: { length: 2^i, column: 1 }

  xi:
    builtin: xi
    name: Largest number of red nodes in a red-black tree on 2^n - 1 keys
    comments:
      - |
        In binary the term has $n$ digits that alternate, 1010..., because the levels of the best tree alternate in
        colour, with red at the bottom.
      - It is the first column of [the triangle](#t), and what the left half of the next row adds to this one.
    formulas: eq-22-xi, full-tree, xi-1, xi-gf, xi-eta
    examples:
      - |
        $\xi(4) = 10$: the levels of a full tree on 15 keys have 1, 2, 4 and 8 nodes, and those of 2 and 8 are red.
    programs:
      - language: PARI
        code: a(n) = 2^(n + 1)\3
      - language: Python
        code: |
          def a(n):
              return 2**(n + 1) // 3
    crossrefs:
      - Cf. A001045 ([the first differences](#eta)).
    keywords: nonn, easy
    plots:
      - {
          to: 40,
          from: 1,
          scale: log,
          caption: "Each term doubles the one before, and every other one adds 1.",
        }

  eta:
    builtin: eta
    name: Red nodes gained by adding 2^n keys to a tree of n levels; the Jacobsthal numbers, shifted
    comments:
      - |
        If $m$ has $n \ge 1$ binary digits, then [$r(2^n + m) = r(m) + \eta(n)$](#step-right). So this is what the
        right half of row $n$ of [the triangle](#t) adds to the row above.
      - The term is the integer nearest to $2^{n+1}/3$.
    formulas: eq-22-eta, eta-recurrence, eta-gf, xi-eta, step-right
    examples:
      - $\eta(3) = 5$, and $r(12) - r(4) = 7 - 2 = 5$.
    programs:
      - language: PARI
        code: a(n) = (2^(n + 1) + (-1)^n)/3
      - language: Python
        code: |
          def a(n):
              return (2**(n + 1) + 1) // 3
    crossrefs:
      - Cf. A000975 ([the partial sums](#xi)).
    keywords: nonn, easy
    plots:
      - { to: 40, scale: log, caption: "Each term doubles the one before, then adds or subtracts 1 in turn." }

  a:
    builtin: a
    name: "Binary weight: the number of 1 bits of n"
    comments:
      - It enters the closed forms of both [the most](#theorem-4) and [the fewest](#s-closed) red nodes.
    formulas: eq-24, weights-add, weight-recurrence, legendre, digit-sum
    examples:
      - $a(22) = 3$, for 22 is 10110 in binary.
    programs:
      - language: PARI
        code: a(n) = hammingweight(n)
      - language: Python
        code: |
          def a(n):
              return bin(n).count("1")
    crossrefs:
      - Cf. A139351 ([even places](#e)), A139352 ([odd places](#o)), A048881 ([the fewest red nodes](#s)).
    keywords: nonn, easy, base
    plots:
      - { to: 255, caption: "Each block up to a power of 2 is followed by a copy, raised by 1." }

  e:
    builtin: e
    name: "Even binary weight: the number of 1 bits of n at places 0, 2, 4, ..."
    comments:
      - The units are place 0. Equivalently, this is the number of digits 1 and 3 of $n$ in base 4.
    formulas: eq-25, weights-add, weights-shift
    examples:
      - $e(22) = 2$, for $22 = 2^4 + 2^2 + 2^1$, and two of these exponents are even.
    programs:
      - language: PARI
        code: a(n) = vecsum([d % 2 | d <- digits(n, 4)])
      - language: Python
        code: |
          def a(n):
              return bin(n)[:1:-1][0::2].count("1")
    crossrefs:
      - Cf. A000120 ([all places](#a)), A139352 ([odd places](#o)).
    keywords: nonn, easy, base
    plots:
      - to: 255

  o:
    builtin: o
    name: "Odd binary weight: the number of 1 bits of n at places 1, 3, 5, ..."
    comments:
      - The units are place 0. Equivalently, this is the number of digits 2 and 3 of $n$ in base 4.
      - Added to the binary weight it gives [the digit sum in base 4](#digit-sum), and so enters [the closed form](#theorem-4).
    formulas: eq-26, weights-add, weights-shift, digit-sum
    examples:
      - $o(22) = 1$, for $22 = 2^4 + 2^2 + 2^1$, and one of these exponents is odd.
    programs:
      - language: PARI
        code: a(n) = vecsum([d \ 2 | d <- digits(n, 4)])
      - language: Python
        code: |
          def a(n):
              return bin(n)[:1:-1][1::2].count("1")
    crossrefs:
      - Cf. A000120 ([all places](#a)), A139351 ([even places](#e)).
    keywords: nonn, easy, base
    plots:
      - to: 255

  # What is counted on actual trees, so that statements about trees can be claims.
  most:
    { page: false, builtin: "a(i,j,k)", name: "Most red nodes by size, black-height and colour of the root" }
  children:
    page: false
    builtin: children(i,j,k,l)
    name: Most red nodes under a black root, by size, black-height and the colours of its two children
  trees: { page: false, builtin: trees_black, name: Number of red-black trees on n keys with a black root }
  counts: { page: false, builtin: attainable(n), name: How many different numbers of red nodes occur }
  occurs:
    {
      page: false,
      builtin: "attainable_black(n,k)",
      name: 1 if a tree with a black root can have k red nodes,
    }
  treesWith: { page: false, builtin: "trees(n,k)", name: Number of trees on n keys with k red nodes }
  valid: { page: false, builtin: valid, name: 1 if the maximal tree is a red-black tree }
  complete: { page: false, builtin: complete, name: 1 if the maximal tree is complete }
  levels: { page: false, builtin: levels, name: Number of levels of the maximal tree }
  bh: { page: false, builtin: black_height, name: Black-height of the maximal tree }
  reds: { page: false, builtin: reds, name: Red nodes on level l of the maximal tree }
  blacks: { page: false, builtin: blacks, name: Black nodes on level l of the maximal tree }
  spine: { page: false, builtin: spine, name: 1 if the first node of level l of the maximal tree is red }
  prunedKeys: { page: false, builtin: pruned_keys, name: Keys of the maximal tree after pruning }
  prunedReds: { page: false, builtin: pruned_reds, name: Red nodes of the maximal tree after pruning }
  prunedValid: { page: false, builtin: pruned_valid, name: 1 if pruning leaves a complete red-black tree }

where:
  - b_i = \lfloor n/2^i \rfloor \bmod 2

sections:
  - id: question
    title: The question
    summary: What a red-black tree is, what is being counted, and the one case in which the answer can be seen at once.
    to: 64
    expect: proved
    content:
      - |
        A red-black tree keeps $n$ keys in the internal nodes of a binary search tree, and stays balanced by obeying
        five rules, which we number as the paper does:

        1. Each node has a colour, red or black.
        2. The root is black.
        3. The $n + 1$ leaves, which hold no keys, are black.
        4. Both children of a red node are black.
        5. From any node, all paths down to a leaf meet equally many black nodes.

        The number in rule 5, counting the leaf but not the node itself, is the node's *black-height*. Like the paper
        we drop rule 2, so the root may be red; [putting it back](#black-root) changes the answer by at most 1.

        Among all such trees on $n$ keys, let $r(n)$ be the largest number of red nodes and $s(n)$ the smallest. Only
        internal nodes are counted, here and below, and $\log$ is to base 2.
      - figure: maximal-trees
        caption: Trees with the most red nodes. They stand in for the paper's Figure 1, which is empty in the arXiv source.
      - |
        **Where to go from here.** The shortest way to the answer is [the proof](#proof), which needs nothing but the
        rules above. The paper takes four steps, and each has a page that follows it line by line: a
        [dynamic programme](#dynamic-programme), a [recursion](#recursion), a [triangle](#triangle) and the
        [closed form](#closed-form). All four theorems are true. There are five slips on the way, which are
        kept as printed, beside their corrections.

        **The ground truth.** For small $n$ we list every tree that obeys the rules, and compare the formulas with
        what we find. As a test of the listing itself, it must give the known number of trees with a black root,
        A001137 in the OEIS.
      - id: tree-counts
        title: The number of red-black trees
        table: trees(n)
        from: { n: 1 }
        rows: 1, 2, 2, 4, 8, 16, 33, 56, 90, 164, 330, 688
      - id: recolour-root
        title: A red root can be made black
        source: Section 1, on property (2)
        formula: r(n) - 1 <= rb(n) <= r(n)
        for: n >= 0
        note: The paper says this in words. Here $\operatorname{rb}(n)$ is the largest number of red nodes when the root is black.
        methods: { r: dp, rb: dp }
      - |
        **Full trees.** With $n = 2^k - 1$ keys a tree can have $k$ full levels. It may then be all black. Or its
        levels may alternate in colour, with red at the bottom, and the paper takes it as evident that no tree on as
        many keys does better. That is [true](#full-tree), and the count is a geometric series.
      - id: full-tree-fewest
        title: A full tree needs no red node
        source: Section 2, first paragraph
        formula: s(2^k - 1) = 0
        for: k >= 0
        methods: { s: [dp to 9, enumeration to 3] }
      - id: full-tree-sum
        title: The red levels of a full tree
        source: Section 2, first display, line 1
        formula: r(n)=r(2^{k} -1)=\displaystyle{\sum _{i=0}^{\left\lfloor (k-1)/2\right\rfloor }2^{k-2i-1}}
        for: k >= 1
        where: n = 2^k - 1
        methods: { r: [dp to 10, enumeration to 3] }
      - id: full-tree-series
        title: Summing the series
        source: Section 2, first display
        derive: \sum _{i=0}^{\left\lfloor (k-1)/2\right\rfloor }2^{k-2i-1}
        for: k >= 1
        where: n = 2^k - 1
        steps:
          - id: full-tree-1
            source: Section 2, first display, end of line 1
            formula: =2^{k-1} \displaystyle{\sum _{i=0}^{\left\lfloor (k-1)/2\right\rfloor }\frac{1}{4^{i}}}
          - id: full-tree-2
            source: Section 2, first display, line 2
            formula: =\displaystyle{\frac{2^{k-1} }{3} \left(4-\frac{1}{4^{\left\lfloor (k-1)/2\right\rfloor}}\right)}
          - id: full-tree-3
            source: Section 2, first display, end of line 2
            formula: =\displaystyle{\frac{2^{k+1}-2^{k-1-2\left\lfloor (k-1)/2\right\rfloor } }{3}}
          - id: full-tree-4
            source: Section 2, first display, line 3
            formula: =\displaystyle{\frac{2^{k+1} -2^{(k-1)\texttt{ mod }2} }{3}}
          - id: full-tree-5
            source: Section 2, first display, end of line 3
            formula: =\displaystyle{\frac{2^{k+1} -2+k \texttt{ mod } 2}{3}}
          - id: full-tree-6
            source: Section 2, first display, line 4
            formula: =\displaystyle{\frac{2(2^{k} -1)+k\texttt{ mod }2}{3}}
          - id: full-tree-7
            source: Section 2, first display, end of line 4
            formula: =\displaystyle{\frac{2n+\log (n+1)\texttt{ mod }2}{3}}

  - id: proof
    title: A complete proof
    summary: Merging each black node with its red children turns the question into one about a list of numbers, which a greedy choice settles.
    to: 64
    where:
      - f = \lfloor n/4 \rfloor
    expect: proved
    content:
      - |
        The paper reads its Theorems 2 to 4 off pictures and a table. This page proves them from the rules of a
        red-black tree alone. The argument is for a reader to follow; each formula in it is also checked by machine.

        ## From trees to levels

        Merge each black internal node with its red children into one *cluster*. A red node has no red child, so a
        cluster has 1, 2 or 3 keys, and below it hang 2, 3 or 4 things, each a leaf or another cluster. A path down the
        tree meets one cluster for each black internal node, so by rule 5 all leaves now lie at the same depth. A tree
        with a black root has become a *2-3-4 tree*. A red root belongs to no cluster: take it away, and two 2-3-4
        trees of equal height remain, which may be bare leaves. Conversely, any 2-3-4 tree, or pair of them of equal
        height, unfolds into a red-black tree.
      - figure: merged-tree
        caption: Each black node with its red children is one node of a 2-3-4 tree.
      - |
        There is one black node to a cluster, and all other keys are red. So the most red nodes means the fewest
        clusters, and all that matters about a tree is the size of each level. The bottom level is the $n + 1$ leaves.
        The top level has 1 node, or 2 under a red root. In between, $p$ parents can share out $m$ children exactly
        when $2p \le m \le 4p$:
      - id: parents
        title: How many parents a level can have
        formula: 2p \le m \le 4p \text{ iff } \lceil m/4 \rceil \le p \le \lfloor m/2 \rfloor
        for: m >= 1, 1 <= p <= m
        to: 16
        note: A statement in square brackets is 1 if true and 0 if false, so this says that the two are equivalent.
      - |
        Any $m \ge 2$ leaves at least one choice of $p$. Let $B(m)$ be the fewest clusters that can stand above a level
        of $m$ nodes. One node needs none, and neither do two, for a red root can join them. A longer level needs
        parents, and then whatever the parents need:
      - define: B(1) = 0, B(2) = 0, B(m) = \min_{\lceil m/4 \rceil \le p \le \lfloor m/2 \rfloor} (p + B(p)) \text{ for } m \ge 3
      - id: fewest-black
        title: Red nodes are what the clusters leave
        formula: r(n) = n - B(n+1)
        for: n >= 0
        expect: holds
        methods: { r: [dp, enumeration to 14] }
      - |
        ## The fewest parents are best

        We show by induction on $m$ that $B$ does not decrease, and that the minimum is at the least $p$. Suppose that
        $B$ does not decrease below $m$, where $m \ge 3$. Then $p + B(p)$ increases with $p$, so the least $p$ is best:
      - id: greedy
        title: The greedy choice
        formula: B(m) = \lceil m/4 \rceil + B(\lceil m/4 \rceil)
        for: m >= 3
        expect: holds
      - |
        The right side does not decrease with $m$ and is positive, while $B(1) = B(2) = 0$. So $B(m - 1) \le B(m)$, and
        the induction goes on.
      - id: monotone
        title: A longer level needs no fewer clusters
        formula: B(m-1) <= B(m)
        for: m >= 2
        expect: holds
      - |
        So the best tree is found by dividing by 4 and rounding up. For 100 keys the levels have 101, 26, 7 and 2 nodes,
        and the last two hang from a red root. That makes $26 + 7 + 2 = 35$ black nodes, and 65 red ones.

        In general, put $m = n + 1$ and $f = \lfloor n/4 \rfloor$. The leaves get $f + 1$ parents, and those are as many as the
        leaves of a tree on $f$ keys.
      - id: parents-of-leaves
        title: The parents of the leaves
        formula: \lceil (n+1)/4 \rceil = f + 1
        for: n >= 0
      - id: to-recurrence
        title: From clusters back to red nodes
        derive: r(n)
        for: n >= 2
        steps:
          - id: to-recurrence-1
            formula: = n - (f + 1) - B(f + 1)
            expect: holds
          - id: to-recurrence-2
            formula: = n - (f + 1) - (f - r(f))
      - id: recurrence
        title: The recurrence
        formula: r(0) = 0; r(1) = 1; r(n) = r(\lfloor n/4 \rfloor) + n - 2\lfloor n/4 \rfloor - 1 \text{ for } n \ge 2
        note: |
          Every machine proof about $r$ starts from this recurrence, so its own proof is the argument above. The
          independent evidence is its agreement with the dynamic programme and with the list of all trees.
        large: true
        methods: { r: [dp to 2000, enumeration to 14] }
      - |
        Everything else follows from this recurrence.

        ## Theorem 2

        The paper's $p$ and $q$ are the two parts of the recurrence in disguise. For $n \ge 4$ the power
        $2^{\lfloor\log n\rfloor}$ is a multiple of 4, so it comes out of the ceiling and cancels.
      - id: p-simplified
        title: The paper's p
        formula: 2^{\lfloor\log n\rfloor-2}+\lceil(n-2^{\lfloor\log n\rfloor}+1)/4\rceil-1 = f
        for: n >= 4
      - id: q-simplified
        title: The paper's q
        formula: n-2^{\lfloor\log n\rfloor-1}-2\lceil(n-2^{\lfloor\log n\rfloor}+1)/4\rceil+1 = n - 2f - 1
        for: n >= 4
      - |
        The recurrence gives 1, 1, 2, 2, 3, 4, 5 for $n = 1$ to 7, which is $n - \lfloor\log n\rfloor$. That proves
        [Theorem 2](#theorem-2).

        ## Theorem 4

        Each step of the recurrence drops the last digit of $n$ in base 4, so we expect the digit sum in base 4 to
        appear. A digit is its low bit plus twice its high bit. Hence the digit sum counts all 1 bits once, which is
        $a(n)$, and those at odd places once more, which is $o(n)$.
      - define: d(n) = a(n) + o(n)
      - id: digit-sum
        title: The digit sum in base 4
        formula: a(n) + o(n) = a(f) + o(f) + (n - 4f)
        for: n >= 0
      - Let $C(n)$ be the right side of Theorem 4.
      - define: C(n) = \frac{2n + d(n)}{3} - \left\lfloor\frac{\lfloor\log n\rfloor+1}{2}\right\rfloor \text{ for } n \ge 1
      - id: closed-form-base
        title: The closed form starts right
        formula: C(n) = r(n)
        for: 1 <= n <= 3
      - For $n \ge 4$, the number $f$ has two bits fewer than $n$, so the last term of $C$ drops by exactly 1.
      - id: closed-form-step
        title: The closed form obeys the recurrence
        derive: C(n) - C(f)
        for: n >= 4
        steps:
          - id: closed-form-step-1
            formula: = \frac{2n - 2f + (n - 4f)}{3} - 1
          - id: closed-form-step-2
            formula: = n - 2f - 1
      - |
        So $C$ and $r$ start alike and take the same steps, which proves [Theorem 4](#theorem-4).

        ## Theorem 3

        The triangle's entry $t(i,j)$ is $r(2^i + j - 2)$. Each case of the theorem comes from putting such a number
        into the closed form, and for that we need two digit sums.
      - id: digit-sums-of-powers
        title: A lone bit, and a run of bits
        formula: d(2^i) = 1 + (i \bmod 2); d(2^i - 1) = i + \lfloor i/2 \rfloor
        for: i >= 0
      - |
        Let $m$ have $i$ bits. In the left half of row $i$, we move the leading bit of $m$ up one place. The digit sum
        gains $-(-1)^i$, and the last term of $C$ gains 1 if $i$ is odd.
      - id: step-left
        title: Moving the leading bit up
        formula: r(2^{i-1} + m) - r(m) = \frac{2^i - (-1)^i}{3} - (i \bmod 2) = \xi(i-1)
        for: m >= 1
        where: i = \lfloor\log m\rfloor + 1
      - In the right half, we put a new bit in front of $m$.
      - id: step-right
        title: Adding a leading bit
        formula: r(2^i + m) - r(m) = \frac{2^{i+1} + 1 + (i \bmod 2)}{3} - (i \bmod 2) = \eta(i)
        for: m >= 1
        where: i = \lfloor\log m\rfloor + 1
      - The first entry of each half is a run of 1 bits, alone or after the bits 10.
      - id: full-tree
        title: The first entry of a row
        formula: r(2^i - 1) = \frac{2^{i+1} - 2 + i + \lfloor i/2 \rfloor}{3} - \lfloor i/2 \rfloor = \xi(i)
        for: i >= 0
      - id: middle-entry
        title: The first entry of its right half
        formula: r(3 \cdot 2^{i-1} - 1) = \frac{3 \cdot 2^i - 2 + i + (i \bmod 2) + \lfloor (i-1)/2 \rfloor}{3} - \lfloor (i+1)/2 \rfloor = 2^i - 1
        for: i >= 1
      - |
        Rows 0 and 1 are $r(0) = 0$ and $r(1) = r(2) = 1$, and that proves [Theorem 3](#theorem-3).

        The two steps also explain [the sum over the bits](#bit-sum) from which the paper derives Theorem 4. Read
        backwards, either one deletes the second bit of a number. That takes $\xi(i-1)$ from $r$ if the bit is 0, and
        $\eta(i)$ if it is 1. Delete bits until only the leading 1 is left, where $r(1) = 1$.

        ## The best tree is complete

        Number the nodes of the complete tree on $n \ge 2$ keys from 1 to $n$, level by level. The first $f$ of them
        form the complete tree on $f$ keys; colour it as well as possible. The nodes from $f + 1$ to $2f + 1$ stand
        just where that tree has its leaves; make them black. All later nodes are children of those, since
        $n \le 4f + 3$; make them red. Each path has gained one black node and no red node has a red child, so the
        rules hold, and we have added $n - 2f - 1$ red nodes, as the recurrence asks.

        This is the paper's *maximal tree*, and the construction proves the first two of its
        [three observations](#observation-complete): the tree is complete, and each round adds a black node and then a
        red one to the left edge.

        The third is about [pruning](#observation-pruning), which removes the last two levels and the black nodes of
        the level above them. Let the tree have $k \ge 3$ levels. Since $f$ has two bits fewer than $n$, node $f$ is on
        level $k - 2$, so the last two levels lie wholly after it. On level $k - 2$ itself, the nodes up to $f$ are
        the last level of the maximal tree on $f$ keys, and a last level is all red. The nodes after $f$ are black,
        because the level ends before node $2f + 1$:
      - id: pruned-level
        title: The level that pruning thins
        formula: 2^{k-3} \le f \le 2^{k-2} - 1 < 2f + 1
        for: n >= 4
        where: k = 1 + \lfloor\log n\rfloor
      - |
        So pruning removes just the nodes after $f$. It undoes the last round, and leaves the maximal tree on $f$ keys.

  - id: dynamic-programme
    title: "Theorem 1: the dynamic programme"
    summary: The best tree of each size, black-height and root colour is put together from the best smaller ones.
    for: i >= 1, \frac{1}{2}\log i\leq j\leq 2\log i
    to: 128
    content:
      - |
        Let $a(i,j,k)$ be the most red nodes in a tree with $i$ keys and black-height $j$, whose root is red if $k = 0$
        and black if $k = 1$. Where there is no such tree we take it to be $-\infty$, so that it never wins a maximum.
        On this page its values come from a program of our own, which is compared with the list of all small trees.
      - define: a(i,j,k) = most(i,j,k)
      - |
        The paper gives no base case. By its definition of black-height there is just one: the empty tree is a lone
        black leaf, with black-height 0 and no red node.
      - id: base-case
        title: The base case
        formula: a(0,0,1) = 0; a(0,0,0) = -\infty; a(0,h,0) = a(0,h,1) = -\infty \text{ for } h \ge 1
        methods: { most: enumeration }
      - figure: dp-table
        caption: The first values of $a(i,j,k)$.
      - |
        ## Which black-heights occur
      - id: height-bounds
        title: The bounds on the black-height
        source: Section 2, before equation (1)
        formula: \frac{1}{2}\log n\leq j\leq 2\log n
        for: n >= 1, 0 <= j <= n, max(a(n,j,0), a(n,j,1)) >= 0
        note: The condition says that some tree on $n$ keys has black-height $j$.
        erratum:
          explanation: |
            The tree of one key has black-height 1, and $2\log 1 = 0$. That is the only exception, but a program that
            keeps to the printed bounds never computes $a(1,1,0)$ or $a(1,1,1)$, on which all larger trees are built.
            The formulas of Theorem 1 are right as they stand; only the range of $j$ needs changing. The corrected
            bounds hold because a tree of black-height $j$ has from $2^j - 1$ to $4^j - 1$ keys.
          correction:
            formula: \frac{1}{2}\log (n+1)\leq j\leq \log (n+1)
          affects: theorem-1
      - source: Equation (1)
        define: \gamma(n,k)=\max\limits_{\frac{1}{2}\log n\leq j\leq 2\log n}a(n,j,k)
      - id: eq-1
        title: The better of the two roots
        source: Equation (1), as it is used
        formula: r(n) = \max\{\gamma(n,0), \gamma(n,1)\}; rb(n) = \gamma(n,1)
        for: n >= 2
        to: 1000
        note: The paper leaves this last step unsaid. At $n = 1$ it would fail, for [the reason above](#height-bounds).
      - |
        ## The theorem

        Below the root are two subtrees, of $t$ and $i - t - 1$ keys. A black child has black-height $j - 1$, and a red
        child has black-height $j$. The four ways to colour the children give four maxima.
      - source: Equation (2)
        define: |
          \left\{\begin{array}{l}
          \alpha_1(i,j)=\max\limits_{0\leq t\leq i/2 }\{a(t,j-1,1)+a(i-t-1,j-1,1)\}\\
          \alpha_2(i,j)=\max\limits_{0\leq t\leq i/2 }\{a(t,j,0)+a(i-t-1,j,0)\}\\
          \alpha_3(i,j)=\max\limits_{0\leq t\leq i/2 }\{a(t,j-1,1)+a(i-t-1,j,0)\}\\
          \alpha_4(i,j)=\max\limits_{0\leq t\leq i/2 }\{a(t,j,0)+a(i-t-1,j-1,1)\}\\
          \end{array} \right.
      - id: theorem-1
        title: Theorem 1
        source: Theorem 1, equation (3)
        formula: |
          \left\{\begin{array}{l}
          a(i,j,0)=1+\alpha_1(i,j)\\
          a(i,j,1)=\max\{\alpha_1(i,j),\alpha_2(i,j),\alpha_3(i,j)\}\\
          \end{array} \right.
        to: 256
        methods: { most: enumeration to 12 }
      - |
        The table has $O(n \log n)$ entries and each takes $O(n)$ steps, which is the paper's time of $O(n^2 \log n)$.

        ## A red root

        Both children are black. Any two such subtrees can be joined, which bounds the best tree from below. The best
        tree is itself so made, with its smaller subtree on the left if we mirror it, which bounds it from above.
      - id: eq-4
        source: Equation (4)
        formula: a(i,j,0)\geq\max\limits_{0\leq t\leq i/2 }\{1+a(t,j-1,1)+a(i-t-1,j-1,1)\}
      - id: eq-5
        source: Equation (5)
        formula: a(i,j,0)\leq 1+\max\limits_{0\leq t\leq i/2 }\{a(t,j-1,1)+a(i-t-1,j-1,1)\}
      - id: eq-6
        source: Equation (6)
        formula: a(i,j,0)=1+\max\limits_{0\leq t\leq i/2 }\{a(t,j-1,1)+a(i-t-1,j-1,1)\}
      - |
        ## A black root

        The children may have any colours, and each of the four choices gives a lower bound.
      - id: eq-7
        source: Equation (7)
        formula: a(i,j,1)\geq\max\limits_{0\leq t\leq i/2 }\{a(t,j-1,1)+a(i-t-1,j-1,1)\}=\alpha_1(i,j)
      - id: eq-8
        source: Equation (8)
        formula: a(i,j,1)\geq\max\limits_{0\leq t\leq i/2 }\{a(t,j,0)+a(i-t-1,j,0)\}=\alpha_2(i,j)
      - id: eq-9
        source: Equation (9)
        formula: a(i,j,1)\geq\max\limits_{0\leq t\leq i/2 }\{a(t,j-1,1)+a(i-t-1,j,0)\}=\alpha_3(i,j)
      - id: eq-10
        source: Equation (10)
        formula: a(i,j,1)\geq\max\limits_{0\leq t\leq i/2 }\{a(t,j,0)+a(i-t-1,j-1,1)\}=\alpha_4(i,j)
      - id: eq-11
        source: Equation (11)
        formula: a(i,j,1)\geq\max\{\alpha_1(i,j),\alpha_2(i,j),\alpha_3(i,j),\alpha_4(i,j)\}
      - |
        For the upper bound, the paper takes a best tree, mirrored if need be so that its left subtree has at most
        $i/2$ keys, and goes through the colours of its root's children. The sentences before the next four displays
        give each its case, and so do we. Let $\operatorname{children}(i,j,k,l)$ be the most red nodes in such a tree
        whose root has a left child of colour $k$ and a right child of colour $l$. A case applies when that is
        $a(i,j,1)$.
      - id: eq-12
        title: The upper bound for two black children
        source: Equation (12), in its case
        formula: a(i,j,1)\leq \max\limits_{0\leq t\leq i/2 }\{a(t,j-1,1)+a(i-t-1,j-1,1)\}=\alpha_1(i,j)
        for: i >= 1, \frac{1}{2}\log i\leq j\leq 2\log i, children(i,j,1,1) = a(i,j,1)
        methods: { children: enumeration to 12 }
      - id: eq-13
        title: The upper bound for two red children
        source: Equation (13), in its case
        formula: a(i,j,1)\leq\max\limits_{0\leq t\leq i/2 }\{a(t,j,0)+a(i-t-1,j,0)\}=\alpha_2(i,j)
        for: i >= 1, \frac{1}{2}\log i\leq j\leq 2\log i, children(i,j,0,0) = a(i,j,1)
        methods: { children: enumeration to 12 }
      - id: eq-14
        title: The upper bound for a black and a red child
        source: Equation (14), in its case
        formula: a(i,j,1)\leq\max\limits_{0\leq t\leq i/2 }\{a(t,j-1,1)+a(i-t-1,j,0)\}=\alpha_3(i,j)
        for: i >= 1, \frac{1}{2}\log i\leq j\leq 2\log i, children(i,j,1,0) = a(i,j,1)
        methods: { children: enumeration to 12 }
      - id: eq-15
        title: The upper bound for a red and a black child
        source: Equation (15), in its case
        formula: a(i,j,1)\leq\max\limits_{0\leq t\leq i/2 }\{a(t,j,0)+a(i-t-1,j-1,1)\}=\alpha_4(i,j)
        for: i >= 1, \frac{1}{2}\log i\leq j\leq 2\log i, children(i,j,0,1) = a(i,j,1)
        methods: { children: enumeration to 12 }
      - id: one-case-holds
        title: One of the four cases applies
        formula: a(i,j,1) = \max\{children(i,j,1,1), children(i,j,0,0), children(i,j,1,0), children(i,j,0,1)\}
        methods: { children: enumeration to 12 }
      - id: eq-16
        source: Equation (16)
        formula: a(i,j,1)\leq\max\{\alpha_1(i,j),\alpha_2(i,j),\alpha_3(i,j),\alpha_4(i,j)\}
      - id: eq-17
        source: Equation (17)
        formula: a(i,j,1)=\max\{\alpha_1(i,j),\alpha_2(i,j),\alpha_3(i,j),\alpha_4(i,j)\}
      - |
        ## Dropping the fourth case
      - id: alpha-symmetry
        title: The symmetry of the mixed cases
        source: Proof of Theorem 1, before equation (18)
        formula: \alpha_3(i,j)=\alpha_4(i,j)
        erratum:
          explanation: |
            Mirroring a tree swaps the two mixed cases, but it also replaces $t$ by $i - t - 1$, and the limit
            $t \le i/2$ has already used up that symmetry. So in $\alpha_3$ the black subtree is the smaller, and in
            $\alpha_4$ the red one is. They differ first where $\alpha_4$ has no tree at all, and
            [later](#alpha-example) where both have.

            The theorem survives, because it needs only an inequality. A mixed tree has three black subtrees of equal
            black-height, two under the red child and one beside it, and they can change places without changing the
            number of red nodes. Put the smallest beside the red child, and the tree is one that $\alpha_3$ counts.
          correction:
            formula: \alpha_3(i,j)\geq\alpha_4(i,j)
          affects: theorem-1
      - id: alpha-example
        title: A difference between two finite values
        formula: \alpha_3(17,3) = 7; \alpha_4(17,3) = 6
      - id: eq-18
        source: Equation (18)
        formula: a(i,j,1)=\max\{\alpha_1(i,j),\alpha_2(i,j),\alpha_3(i,j)\}

  - id: recursion
    title: "Theorem 2: the recursion"
    summary: Taking the bottom off a best tree leaves a best tree a quarter of the size.
    to: 70
    where:
      - k=1+\lfloor\log n\rfloor
      - b=2\lceil(n-2^{\lfloor\log n\rfloor}+1)/4\rceil
      - |
        \left\{\begin{array}{l}
        p=2^{\lfloor\log n\rfloor-2}+\lceil(n-2^{\lfloor\log n\rfloor}+1)/4\rceil-1\\
        q=n-2^{\lfloor\log n\rfloor-1}-2\lceil(n-2^{\lfloor\log n\rfloor}+1)/4\rceil+1 \\
        \end{array} \right.
    content:
      - |
        The paper draws the best trees that its dynamic programme finds, and makes three observations about them. It
        does not prove them; [we do](#proof). Here they are tested on the *maximal tree* for each $n$, which is built
        node by node and then measured. Its levels are numbered from 1, at the root, to $k$.

        ## Three observations

        First, a complete tree is among the best: one whose levels are all full, except that the last may stop short.
      - id: observation-complete
        title: A complete tree attains the maximum
        source: Section 3, observation (1) on trees
        formula: valid(n) = complete(n) = 1; r(n) = Sum_{l=1..k} reds(n,l)
        for: n >= 1
        note: Here $\operatorname{valid}(n)$ is 1 if the tree obeys the rules, $\operatorname{complete}(n)$ is 1 if it is complete, and $\operatorname{reds}(n,l)$ counts the red nodes on level $l$.
        methods: { r: dp }
      - Second, the colours alternate up its left edge, starting from red, and that fixes its black-height.
      - id: observation-spine
        title: The left edge alternates in colour
        source: Section 3, observation (2) on trees
        formula: spine(n,l) = (k - l + 1) mod 2
        for: n >= 1, 1 <= l <= 1 + floor(log(n))
        note: Here $\operatorname{spine}(n,l)$ is 1 if the first node of level $l$ is red, and 0 if it is black.
      - id: observation-height
        title: The black-height of the maximal tree
        source: Section 3, observation (2) on trees
        formula: bh(n) = \frac{1}{2}\log n
        for: n >= 1
        erratum:
          explanation: |
            This is the right order of growth, but a black-height is an integer. The left edge has $k$ nodes, and
            below the root it has $\lfloor (k-1)/2 \rfloor$ black ones and then the leaf. The value is not used again.
          correction:
            formula: bh(n) = \left\lfloor\frac{1}{2}\lfloor\log n\rfloor\right\rfloor + 1
      - |
        Third, the tree can be *pruned*: without its last two levels and the black nodes of the level above them, it
        is again a maximal tree.
      - id: observation-pruning
        title: Pruning leaves a maximal tree
        source: Section 3, observation (3) on trees
        formula: prunedValid(n) = 1; prunedReds(n) = r(prunedKeys(n))
        for: n >= 4
        note: The first equation says that what is left is a complete red-black tree, and the second that it has as many red nodes as its size allows.
      - |
        ## The theorem

        If pruning leaves $p$ keys and removes $q$ red nodes, then $r(n) = r(p) + q$. Each step divides $n$ by 4, so
        there are $O(\log n)$ of them. The two expressions look forbidding, but [$p$](#p-simplified) is just
        $\lfloor n/4 \rfloor$ and [$q$](#q-simplified) is $n - 2p - 1$.
      - id: theorem-2
        title: Theorem 2
        source: Theorem 2, equations (19) and (20)
        formula: |
          r(n)=\left\{\begin{array}{ll}
          n-\lfloor\log n\rfloor & n<8\\
          r(p)+q & n\geq 8\\
          \end{array} \right.
        for: n >= 1
        expect: proved
        to: 1000
        large: true
        note: The paper states no range. The formula needs $n \ge 1$, since 0 has no logarithm.
        methods: { r: [dp to 2000, enumeration to 14, triangle to 256] }
      - |
        ## The paper's proof, count by count
      - id: count-levels
        title: The number of levels
        source: Proof of Theorem 2, first sentence
        formula: levels(n) = 1+\lfloor\log n\rfloor
        for: n >= 1
      - id: small-cases
        title: The small cases
        source: Proof of Theorem 2, part (1)
        formula: r(n) = n-\lfloor\log n\rfloor
        for: 1 <= n < 8
        expect: proved
        methods: { r: enumeration }
      - id: count-deep
        title: The other trees have more than three levels
        source: Proof of Theorem 2, part (2)
        formula: k>3
        for: n >= 8
        expect: proved
      - The last level is all red. Each four of its nodes, and any left over, hang from a pair of black nodes.
      - id: count-last-level
        title: The last level
        source: Proof of Theorem 2, part (2)
        formula: reds(n,k) = n-2^{\lfloor\log n\rfloor}+1; blacks(n,k) = 0
        for: n >= 8
      - id: count-black-parents
        title: The black nodes one level up
        source: Proof of Theorem 2, part (2)
        formula: blacks(n,k-1) = 2\lceil(n-2^{\lfloor\log n\rfloor}+1)/4\rceil
        for: n >= 8
      - id: count-red-parents
        title: The red nodes of that level
        source: Proof of Theorem 2, part (2)
        formula: reds(n,k-1) = 2^{\lfloor\log n\rfloor-1}-b
        for: n >= 8
      - id: count-last-two
        title: The red nodes of the last two levels
        source: Proof of Theorem 2, part (2)
        formula: reds(n,k) + reds(n,k-1) = s+2^{\lfloor\log n\rfloor-1}-b
        for: n >= 8
        where: &last-level s=n-2^{\lfloor\log n\rfloor}+1
      - id: count-is-q
        title: That count is q
        source: Proof of Theorem 2, part (2)
        formula: s+2^{\lfloor\log n\rfloor-1}-b = q
        for: n >= 8
        expect: proved
        where: *last-level
      - Each pair of those black nodes has a red parent, and these are the nodes of level $k - 2$ that pruning spares.
      - id: count-grandparents
        title: The red nodes two levels up
        source: Proof of Theorem 2, last paragraph
        formula: reds(n,k-2) = b/2
        for: n >= 8
      - id: pruned-size
        title: The size of the pruned tree
        source: Proof of Theorem 2, last paragraph
        formula: prunedKeys(n) = 2^{\lfloor\log n\rfloor-2}+b/2
        for: n >= 8
        erratum:
          explanation: |
            One too many: the $k - 3$ full levels have $2^{\lfloor\log n\rfloor-2} - 1$ nodes. The theorem's $p$ has
            the missing $-1$, so the slip goes no further than this sentence.
          correction:
            formula: prunedKeys(n) = 2^{\lfloor\log n\rfloor-2}-1+b/2
          affects: size-is-p
      - id: size-is-p
        title: That size is p
        source: Proof of Theorem 2, last paragraph
        formula: 2^{\lfloor\log n\rfloor-2}+b/2 = p
        for: n >= 8
        erratum:
          explanation: The [same missing $-1$](#pruned-size). The right side is the true size.
          correction:
            formula: 2^{\lfloor\log n\rfloor-2}-1+b/2 = p
            expect: proved
      - id: recursion-step
        title: The conclusion
        source: Proof of Theorem 2, last sentence
        formula: r(n)=r(p)+q
        for: n >= 8
        expect: proved

  - id: triangle
    title: "Theorem 3: the triangle"
    summary: In rows that double in length, each half of a row is the row above plus a constant.
    for: i >= 2
    to: 64
    expect: proved
    content:
      - |
        Write the terms of $r$ in rows of length 1, 2, 4, 8 and so on. Rows count from 0 and columns from 1, so row $i$
        starts at the full tree on $2^i - 1$ keys.
      - id: triangle-definition
        title: The triangle
        source: Section 3, before Table 1
        formula: t(i,j) = r(2^i + j - 2)
        for: i >= 0, 1 <= j <= 2^i
        to: 7
        note: The paper fixes the layout by its table; this is the layout as a formula.
        methods: { t: [dp, triangle] }
      - id: table-1
        title: Table 1, as printed
        source: Table 1
        table: t(i,j)
        from: { i: 0, j: 1 }
        rows:
          - 0
          - 1 1
          - 2 2 3 4
          - 5 4 5 6 7 7 8 9
          - 10 9 10 11 12 12 13 14 15 15 16 17 18 18 19 20
          - 21 19 20 21 22 22 23 24 25 25 26 27 28 28 29 30
        note: Row 5 has 32 entries, and the paper prints the first 16.
        methods: { t: dp }
      - figure: triangle
        caption: Table 1 with its last row complete.
      - |
        ## Four observations

        The paper notes a pattern in the first entry of each half of a row, and one in the rest of each half. Where it
        says that a difference is constant, we compare each difference with the first.
      - id: triangle-first-column
        title: The first column doubles
        source: Section 3, observation (1) on the triangle
        formula: t(2j+1,1)=2t(2j,1)+1,t(2j,1)=2t(2j-1,1)
        for: j >= 1
        methods: { t: dp to 4 }
      - id: triangle-middle
        title: The middle of a row
        source: Section 3, observation (2) on the triangle
        formula: t(i,2^{i-1}+1)=2^i-1
        for: i >= 1
        methods: { t: dp to 10 }
      - id: triangle-left
        title: The left half repeats the row above
        source: Section 3, observation (3) on the triangle
        formula: t(i,j)=t(i-1,j)+c
        for: i >= 2, 2\leq j\leq 2^{i-1}
        where: c = t(i,2) - t(i-1,2)
        to: 8
      - id: triangle-right
        title: So does the right half
        source: Section 3, observation (4) on the triangle
        formula: t(i,j)=t(i-1,j-2^{i-1})+d
        for: i >= 2, 2^{i-1}+2\leq j\leq 2^i
        where: d = t(i,2^{i-1}+2) - t(i-1,2)
        to: 8
      - |
        ## The theorem

        The theorem names the constants. The paper finds them in the table; [our proof](#step-left) derives them.
      - id: theorem-3
        title: Theorem 3
        source: Theorem 3, equation (21)
        formula: |
          t(i,j)=\left\{\begin{array}{ll}
          i & i<2\\
          \xi(i) & 2\leq i, j=1\\
          t(i-1,j)+\xi(i-1) & 2\leq i, 2\leq j\leq2^{i-1}\\
          2^i-1 & 2\leq i, j=2^{i-1}+1\\
          t(i-1,j-2^{i-1})+\eta(i) & 2\leq i, 2^{i-1}+2\leq j\leq2^i\\
          \end{array} \right.
        for: i >= 0, 1 <= j <= 2^i
        to: 9
        methods: { t: [dp, recursive to 7] }
      - id: theorem-3-by-index
        title: The same, index by index
        formula: |
          r(n)=\begin{cases}
          \xi(i) & j=1\\
          r(n-2^{i-1})+\xi(i-1) & 2\leq j\leq2^{i-1}\\
          2^i-1 & j=2^{i-1}+1\\
          r(n-2^i)+\eta(i) & 2^{i-1}+2\leq j
          \end{cases}
        for: n >= 3
        where: [i = \lfloor\log(n+1)\rfloor, j = n + 2 - 2^i]
        large: true
        note: In one variable, the theorem can be tested far down the triangle and in the middle of its rows.
      - id: eq-22-xi
        title: The constant of the left half
        source: Theorem 3, equation (22)
        formula: \xi(i)=\frac{2}{3}\left(2^i-\frac{3+(-1)^i}{4}\right)=\lceil\frac{2}{3}(2^i-1)\rceil
        for: i >= 0
      - id: eq-22-eta
        title: The constant of the right half
        source: Theorem 3, equation (22)
        formula: \eta(i)=\frac{1}{3}(2^{i+1}+(-1)^i)=\lfloor\frac{1}{3}(2^{i+1}+1)\rfloor
        for: i >= 0
      - |
        ## The paper's proof: the first column
      - id: first-rows
        title: The first two rows
        source: Proof of Theorem 3, part (1)
        formula: t(i,j) = i
        for: 0 <= i < 2, 1 <= j <= 2^i
        methods: { t: dp }
      - id: eq-23
        source: Equation (23)
        formula: |
          t(i,1)=\left\{\begin{array}{ll}
          2t(i-1,1)+1 & i \text{  odd}\\
          2t(i-1,1) & i \text{  even}\\
          \end{array} \right.
      - id: xi-is-first-column
        source: Proof of Theorem 3, part (2.1)
        formula: \xi(i)=t(i,1)
        methods: { t: dp to 10 }
      - |
        The recurrence is unrolled into a sum, and the sum is evaluated. Each line below is compared with $\xi(i)$
        itself, so a slip shows on its own line and on no other. The paper's third line is only an ellipsis.
      - id: xi-derivation
        title: Solving the recurrence
        source: Proof of Theorem 3, part (2.1)
        derive: \xi(i)
        steps:
          - id: xi-1
            title: The recurrence for ξ
            formula: =2\xi(i-1)+\frac{1-(-1)^i}{2}
          - id: xi-2
            formula: =4\xi(i-2)+2\frac{1-(-1)^{i-1}}{2}+\frac{1-(-1)^i}{2}
          - id: xi-4
            source: Proof of Theorem 3, part (2.1), line 4
            formula: =2^{i-1}+\displaystyle{\sum_{j=0}^{i-2}2^j\frac{1-(-1)^{i-j}}{2}}
          - id: xi-5
            title: Splitting the sum for ξ
            source: Proof of Theorem 3, part (2.1), line 5
            formula: =2^{i-1}+\displaystyle{\sum_{j=0}^{i-2}2^{j-1}+\sum_{j=0}^{i-2}(-1)^{i-j}2^{j-1}}
            erratum:
              explanation: Splitting the sum loses the minus sign of $1 - (-1)^{i-j}$. The second sum should be subtracted.
              correction:
                formula: =2^{i-1}+\sum_{j=0}^{i-2}2^{j-1}-\sum_{j=0}^{i-2}(-1)^{i-j}2^{j-1}
              affects: xi-6
          - id: xi-6
            title: The line after the split
            source: Proof of Theorem 3, part (2.1), line 6
            formula: =2^{i-1}+2^{i-2}-\frac{1}{2}-\displaystyle{(-1)^i\sum_{j=0}^{i-2}(-1)^{j-1}2^{j-1}}
            erratum:
              explanation: |
                This follows correctly from [the line above](#xi-5), and so has the same wrong sign: $(-1)^{j-1}$ should
                be $(-1)^j$. The next line is right again, and so is the result.
              correction:
                formula: =2^{i-1}+2^{i-2}-\frac{1}{2}-(-1)^i\sum_{j=0}^{i-2}(-1)^{j}2^{j-1}
          - id: xi-7
            source: Proof of Theorem 3, part (2.1), line 7
            formula: &xi-7 |
              =3\cdot2^{i-2}-\frac{1}{2}-\frac{1}{6}\left\{\begin{array}{ll}
              2\cdot 4^{\frac{i-2}{2}} +1& i \text{  even }\\
              4^{\lceil\frac{i-2}{2}\rceil} -1 & i \text{  odd}\\
              \end{array} \right.
          - id: xi-8
            source: Proof of Theorem 3, part (2.1), line 8
            formula: *xi-7
            note: The paper prints this line twice.
          - id: xi-9
            source: Proof of Theorem 3, part (2.1), line 9
            formula: |
              =3\cdot2^{i-2}-\frac{1}{3}2^{i-2}-\left\{\begin{array}{ll}
              \frac{2}{3}& i \text{  even}\\
              \frac{1}{3} & i \text{  odd}\\
              \end{array} \right.
          - id: xi-10
            source: Proof of Theorem 3, part (2.1), line 10
            formula: =\frac{1}{3}\cdot2^{i+1}-\frac{1}{3}-\frac{1}{3}\left(\frac{1+(-1)^i}{2}\right)
          - id: xi-11
            source: Proof of Theorem 3, part (2.1), line 11
            formula: =\frac{2}{3}\left(2^i-\frac{3+(-1)^i}{4}\right)
          - id: xi-12
            source: Proof of Theorem 3, part (2.1), end of line 11
            formula: =\lceil\frac{2}{3}(2^i-1)\rceil
      - |
        ## The paper's proof: the other three cases
      - id: left-constant
        title: The left half
        source: Proof of Theorem 3, part (2.2)
        formula: t(i,j)=t(i-1,j)+c
        for: 2\leq i, 2\leq j\leq2^{i-1}
        where: c=\xi(i-1)
        to: 8
      - id: middle-value
        title: The middle
        source: Proof of Theorem 3, part (2.3)
        formula: t(i,2^{i-1}+1)=2^i-1
      - id: right-constant
        title: The right half
        source: Proof of Theorem 3, part (2.4)
        formula: t(i,j)=t(i-1,j-2^{i-1})+\eta(i)
        for: 2\leq i, 2^{i-1}+2\leq j\leq2^i
        to: 8
      - id: eta-even
        source: Proof of Theorem 3, part (2.4), even rows
        formula: \eta(i)=2^{i}-\xi(i-1)
        for: i >= 2, i even
      - id: eta-odd
        source: Proof of Theorem 3, part (2.4), odd rows
        formula: \eta(i)=2^{i}-\xi(i-1)-1
        for: i >= 2, i odd
      - id: eta-derivation
        title: Both parities in one formula
        source: Proof of Theorem 3, part (2.4)
        derive: \eta(i)
        steps:
          - id: eta-1
            formula: =2^i-\xi(i-1)-\frac{1-(-1)^i}{2}
          - id: eta-2
            formula: =2^{i}-\frac{1}{3}\left(2^{i}-\frac{3+(-1)^{i-1}}{2}\right)-\frac{1-(-1)^i}{2}
          - id: eta-3
            formula: =\frac{1}{3}2^{i+1}+\frac{3-(-1)^i-3+3(-1)^i}{6}
          - id: eta-4
            formula: =\frac{1}{3}(2^{i+1}+(-1)^i)
          - id: eta-5
            source: Proof of Theorem 3, part (2.4), end of line 4
            formula: =\lfloor\frac{1}{3}(2^{i+1}+1)\rfloor

  - id: closed-form
    title: "Theorem 4: the closed form"
    summary: The answer is two thirds of n, corrected by counting the bits of n.
    for: n >= 1
    to: 64
    expect: proved
    content:
      - |
        ## Counting bits

        Write $b_i$ for the bit of $n$ at place $i$, the units being place 0. The *weight* $a(n)$ counts the 1 bits,
        $e(n)$ those at even places, and $o(n)$ those at odd places.
      - id: binary-expansion
        title: The binary expansion
        source: Section 4, first sentence, and again in the proof of Theorem 4
        formula: n=\displaystyle{\sum_{i=0}^{\lfloor\log n\rfloor}b_i2^i}
      - id: eq-24
        title: The binary weight
        source: Equation (24)
        formula: a(n)=\displaystyle{\sum_{i=0}^{\lfloor\log n\rfloor}b_i}
      - id: eq-25
        title: The even binary weight
        source: Equation (25)
        formula: e(n)=\displaystyle{\sum_{i=0}^{\lceil(\lfloor\log n\rfloor-1)/2\rceil} b_{2i}}
      - id: eq-26
        title: The odd binary weight
        source: Equation (26)
        formula: o(n)=\displaystyle{\sum_{i=0}^{\lfloor(\lfloor\log n\rfloor-1)/2\rfloor} b_{2i+1}}
      - id: weights-add
        title: The weights add up
        source: Section 4, after equation (26)
        formula: a(n)=e(n)+o(n)
        large: true
      - |
        ## The theorem
      - id: theorem-4
        title: Theorem 4
        source: Theorem 4, equation (27)
        formula: r(n)=\frac{1}{3}(2n+a(n)+o(n))-\left\lfloor\frac{\lfloor\log n\rfloor+1}{2}\right\rfloor
        to: 1000
        large: true
        note: Here $a(n)$ is the number of 1 bits of $n$, $o(n)$ is the number of those at odd places, and $\log$ is to base 2.
        methods: { r: [dp to 2000, enumeration to 14, built to 128, recursive, triangle, bits] }
      - |
        In words: add to $2n$ the sum of the digits of $n$ in base 4, divide by 3, and subtract half the number of bits
        of $n$, rounded down. The division is exact, because a number and its digit sum in base 4 are congruent modulo 3.
      - id: theorem-4-expansion
        title: The expansion, as the theorem restates it
        source: Theorem 4, first sentence
        formula: n=\displaystyle{\sum_{i=0}^{\log n}b_i2^i}
        note: The upper limit has lost its floor. No harm is done, if the sum runs over the integers up to it.
      - |
        ## The paper's proof

        It starts from a sum over the bits of $n$, for which it cites an Algorithm 4 that the text does not contain.
        The sum is right: it is Theorem 3, [unrolled](#step-left). What follows is algebra, and every line of it holds.
      - id: bit-sum-derivation
        title: The sum over the bits
        source: Proof of Theorem 4, opening sum
        derive: r(n)
        steps:
          - id: bit-sum
            title: The sum over the bits
            formula: =1+\sum_{i=1}^{\lfloor\log n\rfloor}(\eta(i)b_{i-1}+\xi(i-1)(1-b_{i-1}))
            methods: { r: dp }
          - id: bit-sum-2
            formula: =1+\sum_{i=1}^{\lfloor\log n\rfloor}((\eta(i)-\xi(i-1))b_{i-1}+\xi(i-1))
      - Equation (22) gives both coefficients.
      - id: xi-shifted
        source: Proof of Theorem 4, first display
        formula: \xi(i-1)=\frac{2}{3}\left(2^{i-1}-\frac{3+(-1)^{i-1}}{4}\right)
        for: i >= 1
      - id: coefficient
        title: The coefficient of a bit
        source: Proof of Theorem 4, second display
        derive: \eta(i)-\xi(i-1)
        for: i >= 1
        steps:
          - id: coefficient-1
            source: Proof of Theorem 4, second display, middle
            formula: =\frac{1}{3}(2^{i+1}+(-1)^i)-\frac{2}{3}\left(2^{i-1}-\frac{3+(-1)^{i-1}}{4}\right)
          - id: coefficient-2
            source: Proof of Theorem 4, second display, end
            formula: =\frac{1}{3}\left(2^{i}+\frac{3+(-1)^{i}}{2}\right)
      - id: two-sums
        source: Proof of Theorem 4, third display
        formula: r(n)=1+\frac{1}{3}\sum_{i=1}^{\lfloor\log n\rfloor}\left(2^{i}+\frac{3+(-1)^{i}}{2}\right)b_{i-1}+\frac{1}{3}\sum_{i=1}^{\lfloor\log n\rfloor}\left(2^{i}-\frac{3-(-1)^{i}}{2}\right)
      - The first sum depends on the bits of $n$, and the second only on how many there are. Each gets a name.
      - source: Proof of Theorem 4, fourth display
        define: r_1(n)=\displaystyle{\frac{1}{3}\sum_{i=1}^{\lfloor\log n\rfloor}\left(2^{i}+\frac{3+(-1)^{i}}{2}\right)b_{i-1}}
      - source: Proof of Theorem 4, fifth display
        define: r_2(n)=\displaystyle{\frac{1}{3}\sum_{i=1}^{\lfloor\log n\rfloor}\left(2^{i}-\frac{3-(-1)^{i}}{2}\right)}
      - id: split
        source: Proof of Theorem 4, sixth display
        formula: r(n)=1+r_1(n)+r_2(n)
      - id: r1-derivation
        title: The first sum
        source: Proof of Theorem 4, the first sum
        derive: r_1(n)
        steps:
          - id: r1-1
            formula: =\displaystyle{\frac{1}{3}\sum_{i=1}^{\lfloor\log n\rfloor}\left(2^{i}+\frac{3+(-1)^{i}}{2}\right)b_{i-1}}
          - id: r1-2
            formula: =\displaystyle{\frac{1}{3}\sum_{i=0}^{\lfloor\log n\rfloor-1}\left(2^{i+1}+\frac{3-(-1)^{i}}{2}\right)b_{i}}
          - id: r1-3
            formula: |
              =\displaystyle{\frac{2}{3}\sum_{i=0}^{\lfloor\log n\rfloor-1}b_{i}2^{i}+
              \frac{1}{2}\sum_{i=0}^{\lfloor\log n\rfloor-1}b_{i}-
              \frac{1}{6}\sum_{i=0}^{\lfloor\log n\rfloor-1}(-1)^ib_{i}}
          - id: r1-4
            formula: |
              =\displaystyle{\frac{2}{3}\left(n-2^{\lfloor\log n\rfloor}\right)+
              \frac{1}{2}\left(a(n)-1\right)-
              \frac{1}{6}\left(e(n)-o(n)-(-1)^{\lfloor\log n\rfloor}\right)}
      - id: r2-derivation
        title: The second sum
        source: Proof of Theorem 4, the second sum
        derive: r_2(n)
        steps:
          - id: r2-1
            formula: =\displaystyle{\frac{1}{3}\sum_{i=1}^{\lfloor\log n\rfloor}\left(2^{i}-\frac{3-(-1)^{i}}{2}\right)}
          - id: r2-2
            formula: |
              =\displaystyle{\frac{1}{3}\sum_{i=1}^{\lfloor\log n\rfloor}2^{i}-
              \frac{1}{2}\sum_{i=1}^{\lfloor\log n\rfloor}1+
              \frac{1}{6}\sum_{i=1}^{\lfloor\log n\rfloor}(-1)^{i}}
          - id: r2-3
            formula: |
              =\displaystyle{\frac{1}{3}\left(2^{\lfloor\log n\rfloor+1}-2\right)-
              \frac{1}{2}\lfloor\log n\rfloor+
              \frac{1}{6}\left(\frac{(-1)^{\lfloor\log n\rfloor}-1}{2}\right)}
      - When they are added, the powers of 2 cancel, and $e(n) = a(n) - o(n)$ removes the even weight.
      - id: total-derivation
        title: The total
        source: Proof of Theorem 4, the total
        derive: r(n)
        steps:
          - id: total-1
            formula: =1+r_1(n)+r_2(n)
          - id: total-2
            source: Proof of Theorem 4, the total, lines 2 and 3
            formula: |
              =1+\displaystyle{\frac{2}{3}\left(n-2^{\lfloor\log n\rfloor}\right)+
              \frac{1}{2}\left(a(n)-1\right)-
              \frac{1}{6}\left(e(n)-o(n)-(-1)^{\lfloor\log n\rfloor}\right)}
              +\displaystyle{\frac{1}{3}\left(2^{\lfloor\log n\rfloor+1}-2\right)-
              \frac{1}{2}\lfloor\log n\rfloor+
              \frac{1}{6}\left(\frac{(-1)^{\lfloor\log n\rfloor}-1}{2}\right)}
          - id: total-4
            source: Proof of Theorem 4, the total, line 4
            formula: |
              =\displaystyle{\frac{1}{3}\left(2n+a(n)+o(n)\right)-
              \frac{1}{2}\lfloor\log n\rfloor+
              \frac{1}{4}(-1)^{\lfloor\log n\rfloor}
              +\left(1-\frac{1}{2}-\frac{2}{3}-\frac{1}{12}\right)}
          - id: total-5
            source: Proof of Theorem 4, the total, line 5
            formula: |
              =\displaystyle{\frac{1}{3}\left(2n+a(n)+o(n)\right)-
              \frac{1}{4}\left(2\lfloor\log n\rfloor+1-(-1)^{\lfloor\log n\rfloor}\right)}
          - id: total-6
            source: Proof of Theorem 4, the total, line 6
            formula: =\frac{1}{3}(2n+a(n)+o(n))-\left\lfloor\frac{\lfloor\log n\rfloor+1}{2}\right\rfloor

  - id: fewest
    title: The fewest red nodes
    summary: The paper's last sentence leaves s(n) to the reader; it is one less than the binary weight of n + 1, and every count from there up to r(n) occurs.
    to: 64
    content:
      - |
        As in [the proof for the most red nodes](#proof), a tree is a stack of levels, with $n + 1$ leaves at the bottom
        and one black node for each cluster above. Now we want as many clusters as possible. Let $M(m)$ be the most
        that can stand above a level of $m$ nodes. Two nodes do better with a black parent than under a red root, so
        only a single node goes without.
      - define: M(1) = 0, M(m) = \max_{\lceil m/4 \rceil \le p \le \lfloor m/2 \rfloor} (p + M(p)) \text{ for } m \ge 2
      - id: most-black
        title: Red nodes are what the clusters leave
        formula: s(n) = n - M(n+1)
        for: n >= 0
        methods: { s: [dp, enumeration to 14] }
      - |
        The same induction applies. If $M$ does not decrease below $m$, then $p + M(p)$ increases with $p$, and the
        greatest $p$ is best. The resulting formula does not decrease with $m$, so the induction goes on.
      - id: greedy-most
        title: The greedy choice
        formula: M(m) = \lfloor m/2 \rfloor + M(\lfloor m/2 \rfloor)
        for: m >= 2
      - In terms of red nodes, a level costs one if its length is odd, and none if it is even.
      - id: s-recurrence
        title: The recurrence
        formula: s(0) = 0; s(n) = s(\lfloor (n-1)/2 \rfloor) + ((n+1) \bmod 2) \text{ for } n \ge 1
        expect: proved
        note: Machine proofs about $s$ start from this recurrence, so its own proof is the argument above.
        methods: { s: [dp to 500, enumeration to 14] }
      - |
        The lengths of the levels are $n + 1$ with its last bits dropped one by one. So each 1 bit of $n + 1$ costs a
        red node, except the leading one, which is the root.
      - id: s-closed
        title: The fewest red nodes
        formula: s(n) = a(n+1) - 1
        for: n >= 0
        expect: proved
        large: true
        methods: { s: [dp to 1000, enumeration to 14, built to 128] }
      - figure: fewest-trees
        caption: Trees with the fewest red nodes. Their roots are black, so rule 2 makes no difference.
      - |
        ## Every count in between occurs

        We show by induction that above a level of $m$ nodes there can be any number of clusters from $B(m)$ to $M(m)$,
        where $B(m)$ is [the fewest](#fewest-black). For $m = 1$ that is 0, and for $m = 2$ it is 0 or 1. For a longer
        level, choosing $p$ parents gives every total from $p + B(p)$ to $p + M(p)$. Both ends increase with $p$. So it
        is enough that there be no gap between the totals for $p$ and those for $p + 1$, which is to say that
        $B(p+1) \le M(p)$.

        For $p = 1$ both sides are 0. For $p \ge 2$, a level of $p + 1$ nodes may have $\lfloor p/2 \rfloor$ parents:
      - id: shared-parents
        title: A number of parents that suits both levels
        formula: \lceil (p+1)/4 \rceil \le \lfloor p/2 \rfloor \le \lfloor (p+1)/2 \rfloor
        for: p >= 2
        expect: proved
      - |
        That is just the number of parents with which a level of $p$ nodes attains $M(p)$. Build on them in the same
        way, and the longer level has $M(p)$ clusters above it too. Hence:
      - id: no-gap
        title: Neighbouring ranges meet
        formula: B(p+1) <= M(p)
        for: p >= 1
        where: B(m) = m - 1 - r(m-1)
      - id: every-count
        title: Every count from the fewest to the most occurs
        formula: counts(n) = r(n) - s(n) + 1
        for: n >= 0
        to: 300
        note: Here $\operatorname{counts}(n)$ is how many different numbers of red nodes occur, by a dynamic programme on sets of counts.
      - id: every-count-listed
        title: The same, from the list of all trees
        formula: treesWith(n,k) >= 1
        for: n >= 0, s(n) <= k <= r(n)
        to: 14
        note: Here $\operatorname{treesWith}(n,k)$ is the number of trees on $n$ keys with $k$ red nodes.

  - id: black-root
    title: A black root
    summary: With the textbook rule that the root is black, the answer is the same or one less.
    to: 64
    expect: proved
    content:
      - |
        Let $\operatorname{rb}(n)$ be the most red nodes when the root must be black. In [the proof](#proof), the only use of a red
        root was to let a level of two nodes go without a parent. Without it, the greedy choice applies to two nodes as
        well, and the induction is unchanged. So the recurrence is the same, but starts one step sooner.
      - id: rb-recurrence
        title: The recurrence
        formula: rb(0) = 0; rb(n) = rb(\lfloor n/4 \rfloor) + n - 2\lfloor n/4 \rfloor - 1 \text{ for } n \ge 1
        note: Machine proofs about $\operatorname{rb}$ start from this recurrence, so its own proof is the argument above.
        methods: { rb: [dp to 1000, enumeration to 14] }
      - id: rb-first-terms
        title: The first terms
        table: rb(n)
        from: { n: 0 }
        rows: 0, 0, 1, 2, 1, 2, 3, 4, 4, 5
        methods: { rb: [dp, enumeration] }
      - |
        The two recurrences take the same steps until $n$ has shrunk to its leading digit in base 4. They agree at 2 and
        3, and differ by 1 at 1. The leading digit is 1 just when $n$ has an odd number of bits.
      - id: r-from-rb
        title: What the black root costs
        formula: r(n) = rb(n) + ((\lfloor\log n\rfloor + 1) \bmod 2)
        for: n >= 1
      - Subtract that from [Theorem 4](#theorem-4), and its last term becomes the number of digits of $n$ in base 4.
      - id: rb-closed
        title: The most red nodes under a black root
        formula: rb(n) = \frac{1}{3}(2n+a(n)+o(n)) - \left\lfloor\frac{\lfloor\log n\rfloor}{2}\right\rfloor - 1
        for: n >= 1
        large: true
        methods: { rb: [dp to 1000, enumeration to 14, built to 128] }
      - figure: black-root-trees
        caption: Trees with the most red nodes under a black root.
      - |
        Under a black root it is no longer true that [every count occurs](#every-count). Take $n = 2^k - 1$ keys, with
        $k \ge 2$. The tree may have no red node, or two, but not just one. That would make one cluster with three
        children, so the level below it would have odd length; but up to there each level is half the one before, and
        its length is a power of 2.
      - id: black-root-gap
        title: A count that a black root rules out
        formula: occurs(n,0) = occurs(n,2) = 1; occurs(n,1) = 0
        for: k >= 2
        expect: holds
        where: n = 2^k - 1
        to: 8
        note: Here $\operatorname{occurs}(n,c)$ is 1 if some tree on $n$ keys with a black root has $c$ red nodes, and 0 if none has.

  - id: ratio
    title: The ratio of red to black
    summary: The question that opens the paper has the answer 2 for a black root, and 5/2 if the root may be red.
    to: 128
    large: true
    expect: proved
    content:
      - |
        The paper's introduction asks for the largest ratio of red to black internal nodes, and does not come back to
        it. For a given $n$, more red nodes mean fewer black ones, so the largest ratio is $r(n)/(n - r(n))$, or
        $\operatorname{rb}(n)/(n - \operatorname{rb}(n))$ under a black root. It remains to see how large these can be.

        ## A black root

        Every red node has a black parent, and a black node has at most two children. So the ratio is at most 2.
      - id: ratio-black-root
        title: At most two red nodes to a black one
        formula: rb(n) <= 2*(n - rb(n))
        for: n >= 0
        methods: { rb: [dp to 256, enumeration to 14] }
      - |
        Equality needs every black node to have two red children. Then each level of [clusters](#proof) is a quarter of
        the one below, and the number of leaves, $n + 1$, is a power of 4. Conversely, if $n + 1 = 4^h$, colour the
        $2h$ levels of the full tree black and red in turn, from the root. The rules hold, and the last level is red,
        so every black node has two red children: the bound is attained.
      - id: ratio-black-root-equality
        title: When the ratio is 2
        formula: rb(n) = 2(n - rb(n)) \text{ iff } n + 1 = 4^{\lfloor \lfloor\log(n+1)\rfloor/2 \rfloor}
        for: n >= 1
        methods: { rb: [dp to 256, enumeration to 14] }
        note: A statement in square brackets is 1 if true and 0 if false, so this says that the two are equivalent.
      - |
        ## Either root

        A red root is the one red node that needs no black parent.
      - id: ratio-any-root
        title: One more with a red root
        formula: r(n) <= 2*(n - r(n)) + 1
        for: n >= 0
        methods: { r: [dp to 256, enumeration to 14] }
      - |
        Equality needs a red root over two trees of the kind just found. They have the same black-height, and so the
        same size, which makes $n + 1$ twice a power of 4. Conversely, if $n + 1 = 2 \cdot 4^h$, put a red root over two
        copies of that tree on $4^h - 1$ keys. Their roots are black, so the rules hold, and the bound is attained.
      - id: ratio-any-root-equality
        title: When the ratio exceeds 2
        formula: r(n) = 2(n - r(n)) + 1 \text{ iff } n + 1 = 2 \cdot 4^{\lfloor \lfloor\log(n+1)\rfloor/2 \rfloor}
        for: n >= 1
        methods: { r: [dp to 256, enumeration to 14] }
        note: A statement in square brackets is 1 if true and 0 if false, so this says that the two are equivalent.
      - |
        These sizes are 1, 7, 31, 127 and so on, and at no others does the ratio exceed 2. A lone red node has no black
        one to be compared with. After it the ratios are $5/2$, $21/10$, $85/42$: each is 2 plus the reciprocal of the
        number of black nodes, so the first is the largest.
      - id: ratio-largest
        title: The largest ratio of all
        formula: \frac{r(n)}{n - r(n)} \le \frac{r(7)}{7 - r(7)} = \frac{5}{2}
        for: n >= 2
        expect: holds
        methods: { r: [dp to 256, enumeration to 14] }
      - |
        ## Large trees

        By the closed forms, neither count falls short of $2n/3$ by more than the number of digits of $n$ in base 4. So
        for both kinds of root the largest ratio tends to 2.
      - id: ratio-limit
        title: Never far below two thirds
        formula: r(n) \ge rb(n) > \frac{2n}{3} - \left\lfloor\frac{\lfloor\log n\rfloor}{2}\right\rfloor - 1
        for: n >= 1

  - id: identities
    title: More formulas
    summary: Recurrences, generating functions and other forms that the paper does not give.
    to: 64
    expect: proved
    content:
      - Unrolling [the recurrence](#recurrence) gives a sum with one term for each level of clusters.
      - id: r-digits
        title: Black nodes, level by level
        formula: r(n) = n - \sum_{k=1}^{\lfloor(\lfloor\log n\rfloor+1)/2\rfloor} \left(\lfloor n/4^k \rfloor + 1\right)
        for: n >= 1
      - |
        Going from $n - 1$ to $n$ adds 1 to the digit sum in base 4, less 3 for each zero with which $n$ ends. By
        [Theorem 4](#theorem-4), then, $r$ gains 1, less 1 for each such zero, and less 1 if $n$ is twice a power of 4.
      - id: r-falls
        title: Where one more key means fewer red nodes
        formula: r(n) < r(n-1) iff n = 8 or n mod 16 = 0
        for: n >= 1
        large: true
        note: A statement in square brackets is 1 if true and 0 if false, so this says that the two are equivalent.
      - id: r-gf
        title: The generating function of r
        about: r
        formula: "G.f.: x/(1-x)^2 - (1/(1-x))*Sum_{k>=1} (x^(2^(2*k-1)) + x^(4^k)/(1 - x^(4^k)))"
        expect: holds
      - The constants of [the triangle](#theorem-3) satisfy linear recurrences, and one is the difference of the other.
      - id: xi-eta
        title: The differences of ξ
        formula: \eta(n) = \xi(n+1) - \xi(n)
        for: n >= 0
      - id: eta-recurrence
        title: The Jacobsthal recurrence
        formula: \eta(n) = \eta(n-1) + 2\eta(n-2)
        for: n >= 2
      - id: xi-gf
        title: The generating function of ξ
        about: xi
        formula: "G.f.: x/((1 - x^2)*(1 - 2*x))"
      - id: eta-gf
        title: The generating function of η
        about: eta
        formula: "G.f.: 1/((1 + x)*(1 - 2*x))"
      - Appending a bit to $n$ moves each of its bits from an even place to an odd one, or the other way.
      - id: weight-recurrence
        title: The weight, bit by bit
        formula: a(2n) = a(n); a(2n+1) = a(n) + 1
        for: n >= 0
      - id: weights-shift
        title: Even and odd places change roles
        formula: e(2n) = o(n); e(2n+1) = o(n) + 1; o(2n) = o(2n+1) = e(n)
        for: n >= 0
      - id: legendre
        title: Legendre's formula
        formula: a(n) = n - \sum_{k=1}^{\lfloor\log n\rfloor} \lfloor n/2^k \rfloor
        for: n >= 1
        note: The sum is the number of black nodes in a tree on $n - 1$ keys with [the fewest red nodes](#s-closed).

  - id: reading-notes
    title: Notes for readers of the paper
    summary: What is missing or misnamed in the arXiv text, apart from its formulas.
    content:
      - |
        The paper's four theorems are true, and its closed form is exactly right. These notes concern the source of
        arXiv:1406.3092; a later journal version may differ.

        **Five slips.** None of them makes a theorem false.

        - The [bounds on the black-height](#height-bounds) leave out the tree of one key.
        - The [two mixed cases](#alpha-symmetry) of Theorem 1 are not equal, though one of them does suffice.
        - The [black-height of the maximal tree](#observation-height) needs rounding.
        - The [size of the pruned tree](#pruned-size) is one too large, and so [is not $p$](#size-is-p).
        - Lines [5](#xi-5) and [6](#xi-6) of the derivation of $\xi$ have a wrong sign.

        **Missing.**

        - Figure 1 includes no picture. [Here is one](#question).
        - The proof of Theorem 4 cites Algorithm 4, and the text has no algorithms. The [sum over the bits](#bit-sum)
          shows what it computes.
        - The last row of [Table 1](#table-1) stops after 16 of its 32 entries.
        - The dynamic programme has no [base case](#base-case), no value for a tree that does not exist, and no
          [last step](#eq-1) from its table to $r(n)$.
        - Theorems 2 to 4 rest on patterns observed in pictures and in the table. [This proof](#proof) supplies the
          argument.
        - The [ratio](#ratio) that the introduction asks for, and the [fewest red nodes](#fewest), are not worked out.
        - The source cites references but has no bibliography, and never says that $\log$ is to base 2.

        **Misnamed.**

        - The text refers four times to Table 2. It means Table 1, the only table.
        - The proof of Theorem 1 lists two red children as the first of its four cases, then treats two black ones first.
        - The letter $a$ is both the table $a(i,j,k)$ and the binary weight $a(n)$. Likewise $s$, $t$ and $b$ have two
          meanings each.
