/** The parts of a document that are open at a place in it. */
import { CUSTOMS, type Custom, GOLDEN_RATIO } from "../../check/customary.ts";
import type { Mark } from "../source/index.ts";

export interface Frame {
  readonly kind: "section" | "theorem" | "definition" | "exercise" | "proof" | "list" | "item" | "other";
  /** Of a section: 0 for a chapter. The whole document is a section of level -1. */
  readonly level?: number;
  readonly name: string;
  /** The exercise that it is part of. */
  readonly within?: Frame;
  label?: string;
  isOpen: boolean;
  /** The customary sequences that its title and its words so far have named. */
  readonly topics: Set<Custom>;
}

const KINDS: readonly [RegExp, Frame["kind"]][] = [
  [/^(?:theo|thm|lem|prop|cor|conj|claim|fact|identity|observation)/, "theorem"],
  [/^(?:def|notation)/, "definition"],
  [/^(?:ex|prob|question|task|counterexample)/, "exercise"],
  [/^(?:proof|pf|sol|answer|hint)/, "proof"],
  [/^(?:itemize|enumerate|description|compact|parts|tasks)/, "list"],
];

/** Far more than LaTeX allows. */
const DEEPEST = 100;

const kindOf = (name: string) => KINDS.find(([pattern]) => pattern.test(name.toLowerCase()))?.[1] ?? "other";

export class Frames {
  private readonly stack: Frame[] = [
    { kind: "section", level: -1, name: "", isOpen: true, topics: new Set() },
  ];
  /** The theorem or exercise that a proof or solution would belong to. */
  private latest?: Frame;
  private readonly reopened = new WeakSet<Frame>();

  get open(): readonly Frame[] {
    return this.stack;
  }

  innermost(...kinds: Frame["kind"][]): Frame | undefined {
    return this.stack.findLast(({ kind }) => kinds.includes(kind));
  }

  /** The outermost section below the document's title, or else the whole document. */
  get section(): Frame {
    const sections = this.stack.filter(({ kind }) => kind === "section");
    return (sections.find(({ level = 0 }) => level >= 1) ?? sections.at(-1)) as Frame;
  }

  /** The theorem or definition whose own text this is, as opposed to its proof. */
  get statement(): Frame | undefined {
    const frame = this.innermost("theorem", "definition", "proof");
    return frame?.kind === "proof" ? undefined : frame;
  }

  follow(mark: Mark): void {
    if (mark.kind === "heading") {
      this.closeFrom(this.stack.findIndex(({ level = Infinity }) => level >= mark.level));
      this.latest = undefined;
      this.push("section", "", mark.title, mark.level);
    } else if (mark.kind === "begin") this.begin(mark.name);
    else if (mark.kind === "end") this.end(mark.name);
    else if (mark.kind === "item") {
      if (this.stack.at(-1)?.kind === "item") this.closeFrom(this.stack.length - 1);
      this.push("item", "");
    } else if (mark.kind === "title") this.hear(mark.text, this.stack[0]);
  }

  hear(words: string, frame = this.innermost("section", "exercise")): void {
    for (const custom of [...CUSTOMS, GOLDEN_RATIO])
      if (custom.keyword.test(words)) frame?.topics.add(custom);
  }

  private begin(name: string): void {
    const kind = kindOf(name);
    if (kind === "proof" && this.latest && !this.latest.isOpen) {
      this.latest.isOpen = true;
      this.stack.push(this.latest);
      this.reopened.add(this.latest);
    }
    if (name !== "document") this.push(kind, name);
  }

  private end(name: string): void {
    const index = this.stack.findLastIndex((frame) => frame.name === name && frame.kind !== "section");
    const frame = this.stack[index];
    if (!frame) return;
    if (frame.kind === "theorem" || frame.kind === "exercise") this.latest = frame;
    const isReopened = frame.kind === "proof" && this.reopened.has(this.stack[index - 1] as Frame);
    this.closeFrom(isReopened ? index - 1 : index);
  }

  private push(kind: Frame["kind"], name: string, words = "", level?: number): void {
    if (this.stack.length >= DEEPEST) return;
    this.stack.push({
      kind,
      name,
      level,
      topics: new Set(),
      isOpen: true,
      within: this.innermost("exercise"),
    });
    this.hear(words, this.stack.at(-1));
  }

  private closeFrom(index: number): void {
    if (index > 0) for (const frame of this.stack.splice(index)) frame.isOpen = false;
  }
}
