/** What each LaTeX command stands for. `latex-tokens.ts` applies these tables. */

const table = (entries: string): ReadonlyMap<string, string> =>
  new Map(entries.split(/\s+/).map((entry) => entry.split("→") as [string, string]));
const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

export const SYMBOLS = table(
  `cdot→* cdotp→* centerdot→* times→* ast→* div→/ slash→/ le→<= leq→<= leqslant→<= leqq→<= ge→>= geq→>=
   geqslant→>= geqq→>= lt→< gt→> ne→!= neq→!= coloneq→= coloneqq→= triangleq→= equiv→≡ mid→| vert→| lvert→|
   rvert→| nmid→∤ |→‖ Vert→‖ parallel→‖ notin→∉ lfloor→⌊ rfloor→⌋ lceil→⌈ rceil→⌉ ldots→... cdots→... dots→...
   dotsb→... dotsc→... dotsm→... colon→: {→\\{ }→\\} lbrace→\\{ rbrace→\\} lbrack→[ rbrack→] lparen→( rparen→)
   frac→\\frac dfrac→\\frac tfrac→\\frac cfrac→\\frac nicefrac→\\frac sfrac→\\frac binom→\\binom dbinom→\\binom
   tbinom→\\binom sqrt→\\sqrt pmod→\\pmod over→\\over brace→\\brace brack→\\brack underline→\\underline
   overline→\\overline sim→~ approx→~ prime→' #→# %→%`,
);

export const NAMES = table(
  `sum→Sum prod→Product int→Integral partial→d bmod→mod mod→mod infty→infinity land→and wedge→and lor→or vee→or
   lnot→not neg→not in→in forall→for+all choose→choose varphi→phi varepsilon→epsilon vartheta→theta varrho→rho ell→l
   oplus→XOR implies→implies Rightarrow→implies Longrightarrow→implies iff→iff Leftrightarrow→iff
   Longleftrightarrow→iff N→N Z→Z R→R`,
);

/** What `\not` makes of the symbol after it. */
export const NEGATIONS = table("=→!= ≡→≢ |→∤ in→∉ <→>= >→<= <=→> >=→<");

/** Sizes, styles and spaces. */
export const IGNORED = words(
  `left right middle big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr bigm Bigm mleft mright
   displaystyle textstyle scriptstyle scriptscriptstyle limits nolimits nonumber notag qedhere allowbreak nobreak
   thinspace medspace thickspace enspace enskip negthinspace space hfill strut mathstrut relax , ; : ! > / ( ) [ ]`,
);

/** These are left out with their argument. */
export const INVISIBLE = words("label tag hspace vspace mspace phantom hphantom vphantom color");

/** These stand for their argument. */
export const TRANSPARENT = words(
  `boxed cancel bcancel ensuremath smash mathop mathrel mathbin mathord mathclap mathllap mathrlap lefteqn underbrace overbrace`,
);

/** These stand for their second argument; the first is a remark or a colour. */
export const ANNOTATED = words("overset underset stackrel textcolor");

/** The argument is words, with any mathematics between dollars. */
export const TEXT = words(
  "text texttt textrm textit textbf textsf textnormal textup emph mbox hbox operatorname mathrm mathit mathsf mathbb Bbb",
);

/** A decorated letter is another name: `\tilde f` is `ftilde`. */
export const DECORATIONS = table(
  `tilde→tilde widetilde→tilde hat→hat widehat→hat bar→bar overline→bar mathcal→cal mathscr→cal mathfrak→frak
   mathbf→bf boldsymbol→bf bm→bf`,
);

/** The infix command that two things stacked between these delimiters amount to. */
export const STACKS = table("(→choose [→\\brack \\{→\\brace");

/** The same as a command with two arguments. */
export const STACK_COMMANDS = table("(→\\binom [→\\cycles \\{→\\subsets");

/** The delimiter that each environment for a matrix has. */
export const MATRICES = table("pmatrix→( bmatrix→[ Bmatrix→\\{ vmatrix→|");
