/** What a saved reply to a search says of itself. */

/** The OEIS gives so many entries to a page. */
const PAGE = 10;

/** Why a reply holds no entry, in words that follow "this is". */
export function emptyReplyIn(text: string): string | undefined {
  if (/^\s*null\s*$/.test(text))
    return "the reply null, which the OEIS gives when a search finds nothing, or too much";
  const isOldJson = /"results"\s*:\s*null/.test(text);
  if (/^\W*Too many results/im.test(text) || (isOldJson && /"count"\s*:\s*[1-9]/.test(text)))
    return 'the reply "Too many results": narrow the search, and save it again';
  return isOldJson || /^No results/m.test(text) ? "the reply to a search that found nothing" : undefined;
}

/** A warning, if a reply with so many entries is one page of several. */
export function pageWarningFor(text: string, entries: number): string | undefined {
  const head = text.slice(0, 1000);
  const total = Number((/^Showing \d+-\d+ of (\d+)/m.exec(head) ?? /"count"\s*:\s*(\d+)/.exec(head))?.[1]);
  if (total > entries)
    return `this is one page of a search, with ${entries} of its ${total} entries; start=${PAGE}, ${2 * PAGE}, ... gives the others`;
  const isFullPage = entries === PAGE && /^\s*\[/.test(head) && /"revision"\s*:/.test(text);
  return isFullPage
    ? `this is a full page of ${PAGE} entries, so the search may have more; start=${PAGE} gives the next`
    : undefined;
}
