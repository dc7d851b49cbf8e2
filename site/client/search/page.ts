import { url } from "../../lib/url.ts";
import { count } from "../../lib/wording.ts";
import { element, the, verdictBadge } from "../dom.ts";
import { follow } from "../form.ts";
import { findByTerms } from "./by-terms.ts";
import { wordFinder } from "./by-words.ts";
import type { Findable, Hit } from "./findable.ts";

const MOST_HITS = 50;

const summary = the("[data-summary]");

function item({ found, excerpt: [before, match, after] }: Hit): HTMLElement {
  const heading = element(
    "div",
    { class: "row" },
    element("a", { href: found.url }, found.title),
    element("span", { class: "small" }, found.kind),
    found.verdict ? verdictBadge(found.verdict) : "",
  );
  return element(
    "li",
    {},
    heading,
    element("p", { class: "small" }, before, element("mark", {}, match), after),
  );
}

const finder = fetch(url("search.json")).then(async (reply) => {
  const findables: Findable[] = await reply.json();
  const findByWords = wordFinder(findables);
  return (query: string) => findByTerms(query, findables) ?? findByWords(query);
});

follow(the<HTMLFormElement>("[role=search]"), async (state) => {
  const find = await finder.catch(() => undefined);
  if (!find) return summary.replaceChildren("The index could not be loaded. Reload the page to try again.");
  const query = state.get("q")?.trim();
  const hits = query ? find(query) : [];
  const shown = hits.length > MOST_HITS ? `The first ${MOST_HITS} of ` : "";
  summary.textContent = query ? shown + count(hits.length, "result") : "";
  the("[data-hits]").replaceChildren(...hits.slice(0, MOST_HITS).map(item));
});
