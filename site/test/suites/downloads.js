import { join } from "node:path";
import { checkEntry, readBfile, readEntries, sequences } from "@seqcheck/core";
import { describe, expect, test } from "vitest";
import { seqcheck } from "../../../packages/cli/test/helpers.js";

const ones = (n) => n.toString(2).replaceAll("0", "").length;

/** The entries that the drafts refer to, from their definitions in the OEIS. */
const ENTRIES = {
  A000120: ones,
  A139351: (n) => ones(n & 0x5555n),
  A139352: (n) => ones(n & 0xaaaan),
  A048881: (n) => ones(n + 1n) - 1,
  A000975: (n) => 2n ** (n + 1n) / 3n,
  A001045: (n) => (2n ** n - (-1n) ** n) / 3n,
};

function library(id) {
  if (!(id in ENTRIES)) return undefined;
  const values = Array.from({ length: 300 }, (_, n) => BigInt(ENTRIES[id](BigInt(n))));
  return { id, name: id, keywords: [], formulas: [], terms: { offset: 0n, values } };
}

export function checkDownloads(site) {
  describe.each(sequences.map(({ name }) => name))("the downloads of %s", (name) => {
    const pathOf = (file) => join(site.folder, "sequences", name, file);
    const read = (file) => `${site.files.get(`sequences/${name}/${file}`)}`;

    test("the b-file passes lint and equals the command's output", async () => {
      expect((await seqcheck("lint", pathOf("bfile.txt"))).status).toBe(0);
      // Compared as booleans, since a difference would be megabytes long.
      expect(read("bfile.txt") === (await seqcheck("bfile", name)).stdout).toBe(true);
    });

    test("the CSV and the JSON hold the same terms", () => {
      const { offset, values } = readBfile(read("bfile.txt"));
      expect(readBfile(read("terms.csv"))).toEqual({ offset, values });
      expect(JSON.parse(read("terms.json"))).toMatchObject({
        version: 1,
        offset: `${offset}`,
        terms: values.map(String),
      });
    });

    test("the entry is in ASCII, has the terms, and passes the command's check", async () => {
      const [{ terms }] = readEntries(read("entry.txt"));
      expect(read("entry.txt")).toMatch(/^[ -~\n]+$/);
      expect(terms.values).toEqual(readBfile(read("bfile.txt")).values.slice(0, terms.values.length));
      const { status, stdout } = await seqcheck("check", pathOf("entry.txt"), "--offline");
      expect(status, stdout).toBe(0);
    });

    // An entry does not say how long the rows of an irregular triangle are, so those of t cannot be checked.
    if (name === "t") return;
    test("every formula of the entry holds, with the OEIS's names and offsets", () => {
      const results = checkEntry(readEntries(read("entry.txt"))[0], { library });
      expect(results.length).toBeGreaterThan(0);
      expect(results.filter(({ verdict }) => verdict !== "holds")).toEqual([]);
    });
  });
}
