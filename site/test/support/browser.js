import { afterAll, beforeAll, describe, expect, inject, onTestFinished } from "vitest";
import { serve } from "../../../packages/cli/src/site/serve.ts";
import { launch } from "../../../scripts/browser.mjs";
import { BASE } from "./build.js";

/** Long, because no test measures speed. */
export const PATIENCE = { timeout: 60_000 };

/**
 * A suite that is skipped without a browser. `open(path, options)` gives a page of the site, and fails its test on a
 * console error, an uncaught exception, a dialog or a request to another host.
 */
export function inBrowser(name, site, suite) {
  describe.skipIf(!inject("browser"))(name, () => {
    let server;
    let browser;
    beforeAll(async () => {
      server = await serve(site.folder, BASE, "127.0.0.1", 0);
      browser = await launch(inject("browser"));
    });
    afterAll(async () => {
      await browser?.close();
      server?.close();
    });

    suite(async function open(path, options = {}) {
      const origin = `http://127.0.0.1:${server.address().port}/`;
      const baseURL = new URL(BASE, origin).href;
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
      page.on(
        "request",
        (request) =>
          request
            .url()
            .replace(/^blob:/, "")
            .startsWith(origin) || faults.push(request.url()),
      );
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
