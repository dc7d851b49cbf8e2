import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { decodeFile, decodeText } from "../../src/index.ts";

const TEXT = "# Erdős’s ξ\r\n0 −1\r\n1 20\r\n2 300\r\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16LE", utf16(TEXT)],
  ["UTF-16LE with a mark", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE", utf16(TEXT).swap16()],
  ["UTF-16BE with a mark", utf16(`\ufeff${TEXT}`).swap16()],
])("decodes %s, gzipped or not", async (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
  expect(await decodeFile(bytes)).toBe(TEXT);
  expect(await decodeFile(gzipSync(bytes))).toBe(TEXT);
});

test("what is not UTF-8 is Windows-1252", () => {
  expect(decodeText(Uint8Array.of(0x93, 0xe9, 0x94, 0x96, 0x31))).toBe("“é”–1");
});

test.each([
  [/spreadsheet/, Buffer.from("PK\x03\x04abc")],
  [/UTF-32/, Uint8Array.of(0xff, 0xfe, 0, 0, 0x31, 0, 0, 0)],
  [/binary/, Uint8Array.of(0x7f, 0x45, 0, 0, 0, 0, 2, 3)],
  [/UTF-16 text is damaged/, utf16("\ufeff0 12").subarray(0, -1)],
  [/gzip file is damaged/, gzipSync(TEXT).subarray(0, -9)],
])("refuses with %s", async (message, bytes) => {
  await expect(decodeFile(bytes, "b.txt")).rejects.toMatchObject({
    message: expect.stringMatching(message),
    place: { file: "b.txt" },
  });
});

test("a stray byte in UTF-8 affects only its own line", () => {
  const bytes = Buffer.concat([Buffer.from("Erdős\n"), Buffer.from("café\n", "latin1"), Buffer.from("1 −2")]);
  expect(decodeText(bytes)).toBe("Erdős\ncafé\n1 −2");
});
