/** Entries, b-files and a server to download them from. */
import { createServer } from "node:http";
import { onTestFinished } from "vitest";
import { seqcheck } from "./helpers.js";

/** An entry in the internal format, from index 0. Its formulas start on line 4. */
export const entry = (id, terms, ...formulas) =>
  [`%I ${id}`, `%S ${id} ${terms}`, `%N ${id} The sequence ${id}.`]
    .concat(formulas.map((formula) => `%F ${id} ${formula}`))
    .concat(`%K ${id} nonn`, `%O ${id} 0,2`, "")
    .join("\n");

export const termsOf = (count, f) => Array.from({ length: count }, (_, n) => f(BigInt(n)));
export const bfile = (terms) => terms.map((term, n) => `${n} ${term}\n`).join("");

export const squares = (count) => termsOf(count, (n) => n * n);
export const SQUARES = entry("A000290", squares(20), "a(n) = n^2.");
/** It cites `SQUARES`. */
export const OBLONG = entry(
  "A002378",
  termsOf(20, (n) => n * (n + 1n)),
  "a(n) = A000290(n) + n.",
);

/** Runs `seqcheck check`, and reads its report. */
export async function check(...args) {
  const { status, stdout, stderr } = await seqcheck("check", "--format", "json", ...args);
  const report = stdout === "" ? { results: [] } : JSON.parse(stdout);
  return { status, stderr, ...report, verdicts: report.results.map(({ id, verdict }) => `${id} ${verdict}`) };
}

export const searchPath = (id) => `/search?q=id:${id}&fmt=text`;

/**
 * Serves `routes` on this machine until the test ends, and 404 elsewhere. A route is a text, or a function of
 * the response. `args` make `check` use the server, with a cache in the working directory.
 */
export async function serve(routes) {
  const requests = [];
  const server = createServer(({ url, headers }, response) => {
    requests.push({ url, headers, time: Date.now() });
    const route = routes[url];
    if (typeof route === "function") route(response);
    else response.writeHead(route === undefined ? 404 : 200).end(route);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(stop);
  const url = `http://127.0.0.1:${server.address().port}`;
  const paths = () => requests.map((request) => request.url);
  return { requests, paths, stop, args: ["--oeis-url", url, "--cache", "cache", "--delay", "0"] };
}
