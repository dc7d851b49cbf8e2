import { InputError } from "@seqcheck/exact";
import { scan, type Token, textTokens } from "./tokens.ts";
import { BIG_OPERATORS, GREEK_NAMES, isKeyword } from "./words.ts";

/** Turns LaTeX into the tokens of OEIS notation, plus a few of its own, so that one grammar reads both. */

export const isLatex = (source: string): boolean => /\\[A-Za-z{([]|^\s*\$/.test(source);

const table = (entries: string) =>
  new Map(entries.split(/\s+/).map((entry) => entry.split("→") as [string, string]));

const SYMBOLS = table(
  `cdot→* times→* ast→* div→/ le→<= leq→<= leqslant→<= ge→>= geq→>= geqslant→>= lt→< gt→> ne→!= neq→!=
   equiv→== mid→| vert→| lvert→| rvert→| nmid→∤ lfloor→⌊ rfloor→⌋ lceil→⌈ rceil→⌉ ldots→... cdots→... dots→...
   quad→, qquad→, colon→: {→\\{ }→\\} lbrace→\\{ rbrace→\\} frac→\\frac dfrac→\\frac tfrac→\\frac cfrac→\\frac
   binom→\\binom dbinom→\\binom tbinom→\\binom sqrt→\\sqrt pmod→\\pmod sim→~ approx→~`,
);
const NAMES = table(
  `sum→Sum prod→Product bmod→mod mod→mod infty→infinity land→and wedge→and lor→or vee→or lnot→not neg→not
   in→in forall→for choose→choose varphi→phi ell→l oplus→XOR`,
);

const IGNORED =
  /\s+|[$~]|\\(?:left|right)\s*\.|\\(?:label|tag)\{[^}]*\}|\\[,;:! ()[\]]|\\(?:left|right|middle|[bB]igg?[lrm]?|(?:display|text)style|(?:no)?limits|nonumber|notag)(?![A-Za-z])/y;
const BEGIN =
  /(\\left\s*\\\{\s*(?!\s*\\begin\{d?cases))?\\begin\{([a-z]+)\*?\}(?:(?<=array\})\s*\{[^}]*\})?/y;
const END = /\\end\{[a-z]+\*?\}/y;
const LAST_END = /\\end\{[a-z]+\*?\}(?:[\s.,$]|\\right|\\\])*$/;
const WORDS = /\\(?:text(?:tt|rm|it|bf)?|mbox|operatorname|math(?:rm|it|bb|bf|sf))\s*\{([^{}]*)\}/y;
const DIGIT_ARGUMENTS = /\\[dt]?(frac|binom)\s*(\d)\s*(\d)/y;
const ROW_END = /\\\\(?:\[[^\]]*\])?(?=[\s&]*([-+=<>]|\\[lg]eq?\b)?)/y;
const COMMAND = /\\([A-Za-z]+|.?)/y;
const LETTERS = /A\d{6}|[A-Za-z]+/y;

/** With `isFormula`, a brace around the whole text groups several equations, and is no choice between values. */
export function latexTokens(
  source: string,
  isFunction: (name: string) => boolean,
  isFormula: boolean,
): Token[] {
  const tokens: Token[] = [];
  /** For each open environment: is it a choice between values, rather than mere layout? */
  const environments: boolean[] = [];
  let offset = 0;

  const push = (type: Token["type"], text: string) => tokens.push({ type, text, offset });
  const rules: [RegExp, (match: RegExpExecArray) => unknown][] = [
    [
      BEGIN,
      ([, brace, name]) => {
        const isGroup = isFormula && tokens.length === 0 && LAST_END.test(source);
        const isCases = (brace !== undefined || name === "cases" || name === "dcases") && !isGroup;
        environments.push(isCases);
        if (isCases) push("symbol", "\\cases");
      },
    ],
    [END, () => environments.pop() && push("symbol", "\\end")],
    [
      ROW_END,
      ([, continues]) => (environments.at(-1) ? push("symbol", "\\\\") : continues || push("symbol", ";")),
    ],
    [/&/y, () => environments.at(-1) && push("symbol", "&")],
    [IGNORED, () => {}],
    [
      WORDS,
      ([whole, words = ""]) => {
        const end = offset + whole.length - 1;
        tokens.push(...textTokens(source, end - words.length, end));
      },
    ],
    [
      DIGIT_ARGUMENTS,
      ([, name, a = "", b = ""]) => [push("symbol", `\\${name}`), push("number", a), push("number", b)],
    ],
    [COMMAND, ([whole, name = ""]) => command(whole, name)],
  ];

  function command(whole: string, name: string) {
    const symbol = SYMBOLS.get(name);
    if (symbol) return push("symbol", symbol);
    if (NAMES.has(name) || GREEK_NAMES.has(name) || isFunction(name))
      return push("name", NAMES.get(name) ?? name);
    throw InputError.at(source, offset, `unknown LaTeX command ${whole}`);
  }

  function matchAt(pattern: RegExp) {
    pattern.lastIndex = offset;
    return pattern.exec(source);
  }

  /** A run of letters is a product of variables, unless it spells a word that we know. */
  function plain() {
    const [token, end] = scan(source, offset);
    const word = token.type === "name" ? matchAt(LETTERS)?.[0] : undefined;
    if (word === undefined) {
      tokens.push(token);
      return end;
    }
    const applied = /^(?:\(|_|\\left\()/.test(source.slice(offset + word.length, offset + word.length + 6));
    const known =
      /\d/.test(word) ||
      isKeyword(word) ||
      (applied && (isFunction(word) || BIG_OPERATORS.has(word.toLowerCase())));
    push("name", known ? word : word.charAt(0));
    return offset + (known ? word.length : 1);
  }

  function next() {
    for (const [pattern, act] of rules) {
      const match = matchAt(pattern);
      if (!match) continue;
      act(match);
      return offset + match[0].length;
    }
    return plain();
  }

  while (offset < source.length) offset = next();
  return tokens;
}
