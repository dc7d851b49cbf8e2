/** The start and the end of a b-file, and a link that saves it. */
import { count } from "../../../lib/wording.ts";
import { element } from "../../dom.ts";
import type { Bfile } from "../messages.ts";

/** Only the latest file is kept in memory. */
let address = "";

export function bfileOf({ content, lines, excerpt, remarks }: Bfile): HTMLElement {
  URL.revokeObjectURL(address);
  address = URL.createObjectURL(content);
  const link = element("a", { class: "button", href: address, download: "bfile.txt" }, "Download the b-file");
  const size = `${count(lines, "line")}, ${count(Math.ceil(content.size / 1000), "kB", "kB")}`;
  return element(
    "article",
    {},
    element("pre", { class: "scrolls" }, excerpt),
    ...remarks.map((remark) => element("p", {}, remark)),
    element("p", { class: "row small" }, link, size),
  );
}
