import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { serve } from "../../src/site/serve.ts";
import { scratch } from "../helpers.js";

async function served() {
  const root = scratch({
    "site/index.html": "home",
    "site/404.html": "lost",
    "site/ζ/index.html": "zeta",
    "beside.txt": "private",
  });
  const server = await serve(join(root, "site"), "/base/", "127.0.0.1", 0);
  onTestFinished(() => void server.close());
  return server.address().port;
}

test.each([
  ["/", 200, "home"],
  ["/base", 200, "home"],
  ["/base/ζ", 200, "zeta"],
  ["/base/ζ/?q=1", 200, "zeta"],
  ["/base/nothing/", 404, "lost"],
  ["/elsewhere/", 404, "lost"],
  ["/base/%", 404, "lost"],
  ["/base/..%2Fbeside.txt", 404, "lost"],
])("%s answers %i", async (path, status, text) => {
  const reply = await fetch(`http://127.0.0.1:${await served()}${path}`);
  expect([reply.status, await reply.text()]).toEqual([status, text]);
});

test("a port that was asked for and is taken is named", async () => {
  const port = await served();
  await expect(serve(".", "/", "127.0.0.1", port)).rejects.toThrow(`port ${port} is in use`);
});
