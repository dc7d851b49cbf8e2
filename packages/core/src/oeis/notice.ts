/** What a server, or a tool that fetched from one, leaves in the place of data. */
export type Notice = "a rate-limit notice" | "an HTML page" | "a Git LFS pointer" | "empty";

const RATE_LIMIT = /too many requests|rate.?limit|crawling too fast|too fast|slow down|quota exceeded/i;
/** A notice is short; an entry or a b-file that happens to use its words is not one. */
const LONGEST_NOTICE = 2000;
const DATA = /^\s*(?:%[A-Z]\s|[-\u2212]?\d+\s+[-\u2212]?\d+\s*$)|"(?:number|results)"\s*:/m;

/** Recognises a reply, or a saved file, that is not an entry or a b-file at all. */
export function noticeIn(text: string): Notice | undefined {
  const start = text.trimStart().slice(0, LONGEST_NOTICE);
  if (start === "") return "empty";
  if (start.startsWith("version https://git-lfs.")) return "a Git LFS pointer";
  if (/^<(?:!doctype|!--|\?xml|[a-z]+[\s>\d])/i.test(start)) {
    return RATE_LIMIT.test(start) ? "a rate-limit notice" : "an HTML page";
  }
  const uncommented = start.replace(/^\s*#.*/gm, "");
  return RATE_LIMIT.test(uncommented) && !DATA.test(start) ? "a rate-limit notice" : undefined;
}
