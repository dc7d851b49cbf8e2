/** Cuts an assertion into steps. Each side is compared with the last one before it that could be read. */
import type { Clause } from "../prose/index.ts";
import { type Doubt, textOf } from "../verdict/index.ts";
import type { Assertion } from "./assertions.ts";
import type { Finding, Unread } from "./finding.ts";
import { type Glossary, unknown } from "./glossary.ts";
import type { Chain, ParsedSide } from "./sides.ts";
import { type Surroundings, stepOf } from "./step.ts";

/** Why the first sides of an assertion that defines claim nothing, and how many they are. */
export type Opening = Unread & { readonly count: number };

const RELATIONS: readonly [RegExp, string][] = [
  [/^:?=:?$/, "="],
  [/^(?:\\equiv|≡)$/, "\\equiv"],
  [/^(?:\\leq?(?:slant|q)?|≤)$/, "\\le"],
  [/^(?:\\geq?(?:slant|q)?|≥)$/, "\\ge"],
  [/^(?:<|\\lt)$/, "<"],
  [/^(?:>|\\gt)$/, ">"],
];
/** A slip is seldom carried through more lines than this before the right value returns. */
const MOST_EARLIER = 8;
const DOTS = /^(?:\\[clv]?dots[a-z]?|\.\.\.|…)?$/;
const BRIDGED: Doubt = { reason: "not read: it fails, but a side between these two could not be read" };

/** What `a R b S c` says of a and c, if anything. */
function composed(first: string | undefined, second: string | undefined): string | undefined {
  if (!first || !second) return undefined;
  if (first === "=" || first === second) return second;
  if (second === "=") return first;
  const both = [first, second].sort().join(" ");
  return both === "< \\le" ? "<" : both === "> \\ge" ? ">" : undefined;
}

/** `\overset{?}{=}` asks, and `\overset{x=1}{=}` supposes. */
function doubtsOfRemark({ remark = "" }: Clause["relations"][number]): Doubt[] {
  const mark = /[?!=]|def/.exec(remark.replace(/\\(?:\w*ref|hyperlink)\{[^{}]*\}/g, ""))?.[0];
  return mark
    ? [{ reason: `hypothesis: it fails, but its sign is marked "${remark}"`, isGrave: mark !== "=" }]
    : [];
}

function obstacle({ expr, unread }: ParsedSide, glossary: Glossary): Unread | undefined {
  const term = expr && glossary.unknownIn(expr);
  return term ? unknown(term) : unread;
}

/** Two sides of which one has dots that follow no pattern. Such a side gets one step: its first. */
function brokenPair(previous: ParsedSide, side: ParsedSide, isFirst: boolean, glossary: Glossary) {
  const [left, right] = [
    { ...previous, expr: previous.expr ?? (isFirst ? previous.written : undefined) },
    { ...side, expr: side.expr ?? side.written },
  ];
  const isReadable = [left, right].every(({ expr }) => expr && !glossary.unknownIn(expr));
  return isReadable && Boolean(left.written) !== Boolean(right.written) ? { left, right } : undefined;
}

export function stepsOf(
  chain: Chain,
  assertion: Assertion,
  around: Surroundings,
  opening?: Opening,
): Finding[] {
  const { clause, mood } = assertion;
  const { sides } = chain;
  const obstacles = sides.map((side, i) =>
    opening && i < opening.count ? opening : obstacle(side, around.glossary),
  );
  const signs = clause.relations.map(({ text }) => RELATIONS.find(([pattern]) => pattern.test(text))?.[1]);
  const findings: Finding[] = [];
  /** The readable sides that are said to be equal, and how the last of them relates to the side in hand. */
  let equal: ParsedSide[] = obstacles[0] ? [] : sides.slice(0, 1);
  let relation: string | undefined = "=";
  let doubts: Doubt[] = [];
  for (const [i, written] of clause.relations.entries()) {
    const [previous, right, next] = sides.slice(i, i + 3) as [ParsedSide, ParsedSide, ParsedSide?];
    relation = composed(relation, signs[i]);
    doubts.push(...doubtsOfRemark(written));
    if (DOTS.test(right.side.text)) continue;
    const [left, blocked] = [equal.at(-1), obstacles[i + 1]];
    const { file, lines, label = previous.side.label } = right.side;
    const place = { file, line: lines[0] ?? 0, lastLine: lines.at(-1), label, clause };
    const broken = signs[i] === "=" && brokenPair(previous, right, i === 0, around.glossary);
    if (broken && !opening) {
      const step = stepOf(
        { ...broken, relation: "=", earlier: [], doubts: [] },
        { ...chain, sides: [], isLong: sides.length > 2 },
        assertion,
        around,
      );
      findings.push({ ...place, text: textOf(step), step: { ...step, hasBrokenPattern: true } });
    } else if (left && relation && !blocked) {
      const later = relation === "=" && signs[i + 1] === "=" && !obstacles[i + 2] ? next?.side : undefined;
      const earlier =
        relation === "="
          ? equal
              .slice(0, -1)
              .map(({ side }) => side)
              .reverse()
          : [];
      const step = stepOf(
        { left, relation, right, earlier, later, doubts },
        { ...chain, sides: [...equal, ...sides.slice(i + 1, i + 3)], isLong: sides.length > 2 },
        assertion,
        around,
      );
      findings.push({ ...place, text: textOf(step), step });
    } else if (previous.side.text && (clause.isDisplay || (signs[i] === "=" && mood !== "supposing"))) {
      // In running text, anything else that cannot be read is likelier a condition than a claim.
      const why = (i + 1 === opening?.count ? opening : undefined) ?? blocked ?? obstacles[i];
      const { reason, instruction } = (signs[i] && why) || {
        reason: `not exact: ${written.text} is no equation or inequality`,
      };
      findings.push({
        ...place,
        reason,
        instruction,
        text: `${previous.side.text} ${written.text} ${right.side.text} ${chain.modulus}`.trim(),
      });
    }
    if (blocked) doubts.push(BRIDGED);
    else
      [equal, relation, doubts] = [
        relation === "=" ? [...equal.slice(-MOST_EARLIER), right] : [right],
        "=",
        [],
      ];
  }
  return findings;
}
