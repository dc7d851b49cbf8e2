import { once } from "node:events";
import { createServer } from "node:http";
import { extname } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, inject, onTestFinished } from "vitest";
import { BASE, fileAt } from "./build.js";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** Long, because no test measures speed. */
export const PATIENCE = { timeout: 60_000 };

async function serve(files) {
  const server = createServer((request, response) => {
    const file = fileAt(request.url.replace(/\?.*/, ""));
    if (!files.has(file)) return response.writeHead(404).end();
    const headers = { "content-type": TYPES[extname(file)] ?? "text/plain", "cache-control": "max-age=600" };
    response.writeHead(200, headers).end(files.get(file));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

/**
 * A suite that is skipped without a browser. `open(path, options)` gives a page of the site, and fails its test on a
 * console error, an uncaught exception, a dialog or a request to another host.
 */
export function inBrowser(name, site, suite) {
  describe.skipIf(!inject("browser"))(name, () => {
    let server;
    let browser;
    beforeAll(async () => {
      server = await serve(site.files);
      // Nothing but the test's own server can be reached, whatever a page asks for.
      const args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
      browser = await chromium.launch({ executablePath: inject("browser"), args });
    });
    afterAll(async () => {
      await browser?.close();
      server?.close();
    });

    suite(async function open(path, options = {}) {
      const baseURL = `http://127.0.0.1:${server.address().port}${BASE}`;
      const context = await browser.newContext({ baseURL, ...options });
      const page = await context.newPage();
      const faults = [];
      page.setDefaultTimeout(PATIENCE.timeout);
      page.on(
        "console",
        (message) => message.type() === "error" && faults.push(`${page.url()}: ${message.text()}`),
      );
      page.on("pageerror", (error) => faults.push(`${page.url()}: ${error}`));
      page.on("dialog", (dialog) => faults.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
      page.on("request", (request) => request.url().startsWith(baseURL) || faults.push(request.url()));
      onTestFinished(async () => {
        await context.close();
        expect(faults).toEqual([]);
      });
      await page.goto(`./${path}`);
      return page;
    });
  });
}

/** Assertions that wait for the text of what a locator finds. */
export const textIn = (locator) =>
  expect.poll(async () => (await locator.allInnerTexts()).join("\n"), PATIENCE);
