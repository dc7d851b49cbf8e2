import { gcd } from "@seqcheck/exact";
import { standingOf } from "../oeis/standing.ts";
import { suggest } from "../text/suggest.ts";
import { error, type Rule, warning } from "./rule.ts";

/** Those that an author may choose, then those that the editors or the server set. */
const KEYWORDS =
  `nonn sign easy hard more nice base bref cofr cons core dumb eigen fini frac full hear less look mult
  obsc tabf tabl unkn walk word dead dupe uned new changed probation allocated allocating recycled`.split(
    /\s+/,
  );

const OPPOSITES = [
  ["nonn", "sign"],
  ["tabl", "tabf"],
  ["full", "more"],
] as const;

export const keywords: Rule = {
  name: "keyword",
  example: "%K nonn,eazy",
  *faults({ fields: { keywords: at }, entry: { keywords } }) {
    const has = (keyword: string) => keywords.includes(keyword);
    for (const [i, keyword] of keywords.entries()) {
      if (keywords.indexOf(keyword) < i) yield warning(at, `the keyword "${keyword}" is given twice`);
      else if (!KEYWORDS.includes(keyword))
        yield error(at, `"${keyword}" is not a keyword; ${suggest(keyword, KEYWORDS)}`);
    }
    for (const pair of OPPOSITES.filter((pair) => pair.every(has)))
      yield error(at, `the keywords ${pair.join(" and ")} exclude each other`);
    if (has("full") && !has("fini")) yield error(at, "a sequence with the keyword full needs fini too");
  },
};

export const sign: Rule = {
  name: "sign",
  example: "%K easy",
  *faults({ fields: { keywords: at }, entry, terms: { offset, values } }) {
    // Under sign, the first negative term may come after the known ones.
    if (entry.keywords.includes("sign") || standingOf(entry)) return;
    const first = values.findIndex((value) => value < 0n);
    const isNonn = entry.keywords.includes("nonn");
    if (first >= 0) {
      const term = `a(${offset + BigInt(first)}) = ${values[first]}`;
      yield error(at, `${term} is negative, so the keyword is sign${isNonn ? ", not nonn" : ""}`);
    } else if (!isNonn) yield error(at, "every entry has the keyword nonn or sign; no term here is negative");
  },
};

export const multiplicative: Rule = {
  name: "mult",
  example: "%N Squares plus 1.\n%S 1,2,5,10,17,26,37\n%O 0,2\n%K nonn,mult",
  *faults({ fields, entry, terms: { offset, values } }) {
    if (!entry.keywords.includes("mult")) return;
    const a = (n: bigint) => values[Number(n - offset)];
    const last = offset + BigInt(values.length - 1);
    for (let m = 1n; m * m <= last; m++) {
      for (let n = m; m * n <= last; n++) {
        const [x, y, product] = [a(m), a(n), a(m * n)];
        if (x === undefined || y === undefined || product === x * y || gcd(m, n) !== 1n) continue;
        const fact = `a(${m * n}) = ${product} is not a(${m})*a(${n}) = ${x * y}`;
        return yield error(fields.keywords, `the keyword is mult, but ${fact}`);
      }
    }
  },
};
