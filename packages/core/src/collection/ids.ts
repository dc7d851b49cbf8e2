import { suggest } from "../text/suggest.ts";
import type { Erratum } from "./types.ts";
import type { Path, YamlFile } from "./yaml.ts";

/** The ids of a collection, and the references to them, which may come earlier in the file. */
export class Ids {
  private readonly declared = new Map<string, { readonly kind: IdKind; readonly path: Path }>();
  private readonly references: { id: string; kind?: IdKind; path: Path; offset: number }[] = [];

  constructor(private readonly yaml: YamlFile) {}

  declare(id: string, kind: IdKind, path: Path): void {
    const earlier = this.declared.get(id);
    if (earlier) {
      const line = this.yaml.line(earlier.path);
      throw this.yaml.error(path, `the id "${id}" is already that of the ${earlier.kind} on line ${line}`);
    }
    this.declared.set(id, { kind, path });
  }

  /** Notes that `id` must be declared somewhere, as a `kind` if that is given. */
  refer(id: string, path: Path, kind?: IdKind, offset = 0): void {
    this.references.push({ id, kind, path, offset });
  }

  referByErratum({ correction, affects }: Erratum, path: Path): void {
    this.refer(correction, [...path, "correction"], "claim");
    for (const [i, id] of affects.entries()) this.refer(id, [...path, "affects", i], "claim");
  }

  /** Notes the links `[text](#id)` in every text of `data` but programs. */
  referByLinks(data: unknown = this.yaml.data, path: Path = []): void {
    if (typeof data === "string") {
      for (const { 1: id = "", index } of data.matchAll(/(?<=\]\(#)([^()\s]*)\)/g)) {
        this.refer(id, path, undefined, index);
      }
    } else if (typeof data === "object" && data !== null && path.at(-1) !== "programs") {
      for (const [key, value] of Object.entries(data)) {
        this.referByLinks(value, [...path, Array.isArray(data) ? Number(key) : key]);
      }
    }
  }

  /** An error at the place where `id` is declared. */
  error(id: string, message: string): Error {
    return this.yaml.error(this.declared.get(id)?.path ?? [], message);
  }

  checkReferences(): void {
    for (const { id, kind, path, offset } of this.references) {
      const fits = (candidate: string) => !kind || this.declared.get(candidate)?.kind === kind;
      if (this.declared.has(id) && fits(id)) continue;
      const advice = suggest(id, [...this.declared.keys()].filter(fits));
      throw this.yaml.error(
        path,
        `no ${kind ?? "part of the collection"} has the id "${id}"; ${advice}`,
        offset,
      );
    }
  }
}

type IdKind = "sequence" | "section" | "derivation" | "claim";
