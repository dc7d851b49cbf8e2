import { existsSync, readdirSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { scratch } from "../helpers.js";
import { bfile, check, entry, OBLONG, SQUARES, searchPath, serve, squares } from "../oeis.js";

const SEARCH = searchPath("A000290");
const BFILE = "/A000290/b000290.txt";
const reply = (text) => `# Greetings\n\nSearch: id:a\nShowing 1-1 of 1\n\n${text}\n# Content is available\n`;
const status =
  (code, headers = {}) =>
  (response) =>
    response.writeHead(code, headers).end();

const cached = () =>
  (existsSync("cache") ? readdirSync("cache", { recursive: true }) : [])
    .filter((path) => path.endsWith(".txt"))
    .map((path) => join("cache", path));

beforeEach(() => void scratch());

test("an entry comes with its b-file, and both are cached", async () => {
  const server = await serve({ [SEARCH]: reply(SQUARES), [BFILE]: bfile(squares(50)) });
  const first = await check("a290", ...server.args);
  expect(first).toMatchObject({
    status: 0,
    stderr: "",
    results: [{ id: "A000290:1", verdict: "holds", tested: 50 }],
  });
  expect(await check("A000290", ...server.args)).toEqual(first);
  expect(await check("A000290", "--offline", ...server.args)).toEqual(first);
  expect(server.paths()).toEqual([SEARCH, BFILE]);
  expect(server.requests[0].headers["user-agent"]).toMatch(/^seqcheck\/\d/);
});

test("what it refers to is downloaded once, with a pause between requests", async () => {
  const other = entry(
    "A002522",
    squares(20).map((square) => square + 1n),
    "a(n) = A000290(n) + 1.",
  );
  const server = await serve({
    [SEARCH]: SQUARES,
    [searchPath("A002378")]: OBLONG,
    [searchPath("A002522")]: other,
  });
  const { verdicts } = await check("A002378", "A002522", "--refresh", ...server.args, "--delay", "0.1");
  expect(verdicts).toEqual(["A002378:1 holds", "A002522:1 holds"]);
  expect(server.paths().filter((path) => path.includes("A000290"))).toEqual([SEARCH]);
  const times = server.requests.map(({ time }) => time);
  expect(Math.min(...times.slice(1).map((time, i) => time - times[i]))).toBeGreaterThan(90);
});

test("a typed formula gets the entries and b-files that it names", async () => {
  const server = await serve({ [SEARCH]: SQUARES, [BFILE]: bfile(squares(50)) });
  const { results } = await check("--formula", "A000290(n) = n^2", ...server.args);
  expect(results).toMatchObject([{ verdict: "holds", tested: 50 }]);
});

test("a run over files downloads only when asked to", async () => {
  writeFileSync("A000290.seq", entry("A000290", squares(20), "a(n) = A002522(n) - 1."));
  const cited = squares(20).map((square) => square + 1n);
  const server = await serve({ [searchPath("A002522")]: entry("A002522", cited) });
  expect(await check("A000290.seq", ...server.args)).toMatchObject({
    verdicts: ["A000290:1 undecided"],
    stderr: "warning: formulas refer to A002522; --data or --download can supply the terms\n",
  });
  expect(server.paths()).toEqual([]);
  expect((await check("A000290.seq", "--download", ...server.args)).verdicts).toEqual(["A000290:1 holds"]);
});

test("a well-known sequence needs no download", async () => {
  writeFileSync("A002378.seq", OBLONG);
  expect((await check("A002378.seq", "--offline")).verdicts).toEqual(["A002378:1 holds"]);
});

test("--data comes before the server, and --offline sends nothing", async () => {
  writeFileSync("A000290.seq", SQUARES);
  const server = await serve({});
  expect((await check("A000290", "--data", ".", ...server.args)).status).toBe(0);
  const offline = await check("A000045", "--offline", ...server.args);
  expect(offline).toMatchObject({ status: 2, stderr: expect.stringContaining("--offline is set") });
  expect(server.paths()).toEqual([]);
});

describe("a reply that is no entry is named, and not cached", () => {
  test.each([
    ["<!DOCTYPE html><html><title>Error</title></html>", "an HTML page"],
    ["Too many requests. Please slow down.", "a rate-limit notice"],
    ["", "empty"],
    ["Back soon.", "expected OEIS entries"],
    ["Search: id:a000290\nNo results.\n", "has no such entry"],
    [OBLONG, "has no such entry"],
    [status(404), "has no such entry"],
    [status(429), "HTTP 429"],
    [status(500), "HTTP 500"],
    [
      (response) =>
        response.writeHead(200, { "content-length": 9999 }).write(SQUARES, () => response.destroy()),
      "the connection failed",
    ],
  ])("case %#", async (route, cause) => {
    const server = await serve({ [SEARCH]: route });
    expect(await check("A000290", ...server.args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
    expect(cached()).toEqual([]);
  });
});

test("a server that does not answer is given up", async () => {
  const server = await serve({ [SEARCH]: () => {} });
  const result = await check("A000290", "--timeout", "0.05", ...server.args);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("no reply within 0.05 s") });
});

test("after a rate-limit notice nothing more is asked", async () => {
  const server = await serve({ [SEARCH]: status(429, { "retry-after": 3600 }) });
  const { problems } = await check("A000290", "A000045", ...server.args);
  expect(problems).toHaveLength(2);
  expect(server.paths()).toEqual([SEARCH]);
});

test("a short Retry-After is waited for", async () => {
  const routes = {
    [SEARCH]: (response) => {
      routes[SEARCH] = SQUARES;
      status(429, { "retry-after": 1 })(response);
    },
  };
  const { args, requests } = await serve(routes);
  expect((await check("A000290", ...args)).verdicts).toEqual(["A000290:1 holds"]);
  expect(requests[1].time - requests[0].time).toBeGreaterThan(990);
});

test("without its b-file an entry is checked on its own terms, with a warning", async () => {
  const server = await serve({ [SEARCH]: SQUARES, [BFILE]: "<html>Oops</html>" });
  const result = await check("A000290", ...server.args);
  expect(result).toMatchObject({
    status: 0,
    results: [{ tested: 20 }],
    stderr: expect.stringMatching(/^warning: .*HTML/),
  });
  expect(cached()).toHaveLength(1);
});

test("a copy that is old, empty or --refresh-ed is downloaded again; an old one serves if the server is gone", async () => {
  const server = await serve({ [SEARCH]: SQUARES });
  const searches = async (...args) => {
    expect((await check("A000290", ...args, ...server.args)).status).toBe(0);
    return server.paths().filter((path) => path === SEARCH).length;
  };
  expect(await searches()).toBe(1);
  expect(await searches("--refresh")).toBe(2);
  const [copy] = cached();
  writeFileSync(copy, "");
  expect(await searches()).toBe(3);
  utimesSync(copy, 0, 0);
  expect(await searches()).toBe(4);
  utimesSync(copy, 0, 0);
  await server.stop();
  expect(await check("A000290", ...server.args)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("using the copy in the cache"),
  });
});

test("a cache that cannot be written costs only a warning", async () => {
  writeFileSync("cache", "a file");
  const server = await serve({ [SEARCH]: SQUARES });
  expect(await check("A000290", ...server.args)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("not cached"),
  });
});

test("a downloaded b-file that contradicts its entry is an error", async () => {
  const server = await serve({ [SEARCH]: SQUARES, [BFILE]: bfile(squares(30).with(7, 50n)) });
  const message = "a(7) is 50 in the b-file, but 49 in A000290";
  for (const args of [["A000290"], ["--formula", "A000290(n) >= n"]]) {
    expect(await check(...args, ...server.args)).toMatchObject({
      status: 2,
      passed: false,
      problems: [{ message, file: expect.stringContaining(BFILE) }],
    });
  }
});

test.each([
  ["0 0\n1 1\n3 9\n", "a gap"],
  ["", "empty"],
  ["# none\n", "no terms"],
  ["Too many requests", "rate-limit"],
])(
  "a downloaded b-file that cannot be used is in the report, and fails a strict run: %j",
  async (text, cause) => {
    const server = await serve({ [SEARCH]: SQUARES, [BFILE]: text });
    const unusable = [{ kind: "unusable", message: expect.stringContaining(cause) }];
    expect(await check("A000290", ...server.args)).toMatchObject({ status: 0, warnings: unusable });
    expect(await check("A000290", "--strict", ...server.args)).toMatchObject({
      status: 1,
      problems: unusable,
    });
  },
);
