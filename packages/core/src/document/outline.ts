/** Lays a document out as the sections of a collection: its prose, with each claim after the words that lead to it. */
import type { Block, Claim, Collection, Section } from "../collection/index.ts";
import { claimOf, Ids } from "./claims.ts";
import type { Finding, Passage } from "./meaning/index.ts";
import type { Sentence } from "./prose/index.ts";

type Outline = Pick<Collection, "title" | "source" | "sections" | "claims">;

/** A deeper heading stays inside its section. */
const DEEPEST_SECTION = 1;

const escaped = (words: string) => words.replace(/[\\`*_[\]<>#$|&~!]/g, "\\$&");
const slug = (title: string) =>
  title
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join("-")
    .slice(0, 60) ?? "section";

/** A reference to a label that a claim has for its id becomes a link. */
function linked(block: Block, ids: ReadonlySet<string>): Block {
  if (block.kind !== "prose") return block;
  const link = (_: string, shown: string) => {
    const id = shown.replaceAll("\\", "");
    return ids.has(id) ? `[${shown}](#${id})` : shown;
  };
  return { ...block, text: block.text.replace(/⟦([^⟧]*)⟧/g, link) };
}

class Layout {
  readonly sections: (Section & { blocks: Block[] })[] = [];
  readonly claims: Claim[] = [];
  private readonly ids = new Ids();
  private prose = "";
  private paragraph = 0;
  /** The claims in the running text, which follow their paragraph. */
  private waiting: Claim[] = [];

  constructor(private readonly comment: (instruction: string) => string) {}

  open(title: string): void {
    this.flush();
    this.sections.push({ id: this.ids.of(title, slug(title)), title, blocks: [] });
  }

  say(markdown: string): void {
    this.flush();
    this.prose = markdown;
    this.flush();
  }

  add(findings: readonly Finding[], sentence?: Sentence, label?: string): void {
    if (sentence?.paragraph !== this.paragraph) this.flush();
    this.paragraph = sentence?.paragraph ?? 0;
    const claims = new Map(
      findings.map((one) => [
        one,
        claimOf(one, this.ids.of(one.text, one.label ?? label), this.section.id, this.comment),
      ]),
    );
    this.claims.push(...claims.values());
    for (const [i, words] of sentence?.printed.entries() ?? []) {
      const clause = sentence?.clauses[i];
      const own = clause?.isDisplay ? findings.filter((finding) => finding.clause === clause) : [];
      this.prose += escaped(words);
      if (own.length === 0)
        this.prose += clause ? `${!words && i > 0 ? ", " : ""}$${clause.text.replaceAll("$", "")}$` : " ";
      else {
        this.waiting.push(...own.map((finding) => claims.get(finding) as Claim));
        this.flush();
      }
      for (const finding of findings)
        if (finding.clause === clause && !own.includes(finding))
          this.waiting.push(claims.get(finding) as Claim);
    }
    if (!sentence) this.waiting.push(...claims.values());
  }

  flush(): void {
    const text = this.prose.replace(/^[\s.,;]+/, "").trim();
    if (text) this.section.blocks.push({ kind: "prose", text });
    if (this.waiting.length > 0) this.section.blocks.push(...this.waiting);
    [this.prose, this.waiting] = ["", []];
  }

  private get section(): Layout["sections"][number] {
    if (this.sections.length === 0)
      this.sections.push({ id: this.ids.of("", "opening"), title: "Opening", blocks: [] });
    return this.sections.at(-1) as Layout["sections"][number];
  }
}

export function outlineOf(
  passages: readonly Passage[],
  file: string | undefined,
  comment: (instruction: string) => string,
): Outline {
  const layout = new Layout(comment);
  const front: { title?: string; author?: string; chapter?: string } = {};
  for (const passage of passages) {
    if (passage.kind === "findings") layout.add(passage.findings, passage.sentence, passage.label);
    else if (passage.kind === "title" || passage.kind === "author") front[passage.kind] ??= passage.text;
    else if (passage.kind === "heading") {
      if (passage.level === 0) front.chapter ??= passage.title;
      if (passage.level <= DEEPEST_SECTION) layout.open(passage.title);
      else layout.say(`**${escaped(passage.title)}**`);
    }
  }
  layout.flush();
  const title = front.title || front.chapter || file?.replace(/^.*[/\\]/, "") || "Document";
  const ids = new Set(layout.claims.map(({ id }) => id));
  const sections = layout.sections.flatMap(({ blocks, ...section }) =>
    blocks.length > 0 ? { ...section, blocks: blocks.map((block) => linked(block, ids)) } : [],
  );
  return {
    title,
    ...(front.author && { source: { title, authors: front.author } }),
    sections,
    claims: layout.claims,
  };
}
