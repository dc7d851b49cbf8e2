import { join } from "node:path";
import { readBfile, readEntries, sequences } from "@seqcheck/core";
import { describe, expect, test } from "vitest";
import { seqcheck } from "../../../packages/cli/test/helpers.js";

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

    test("the entry is in ASCII, and every formula in it passes a strict check", async () => {
      const [entry] = readEntries(read("entry.txt"));
      expect(read("entry.txt")).toMatch(/^[ -~\n]+$/);
      expect(entry.terms.values).toEqual(
        readBfile(read("bfile.txt")).values.slice(0, entry.terms.values.length),
      );
      expect(entry.formulas.length).toBeGreaterThan(0);
      const { status, stdout } = await seqcheck("check", pathOf("entry.txt"), "--strict", "--offline");
      expect(status, stdout).toBe(0);
    });
  });
}
