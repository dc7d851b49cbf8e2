import { findBrowser } from "../../scripts/browser.mjs";

/** Runs once, before every test. Without a browser it says so, and in CI it fails. */
export default function setup({ provide }) {
  const browser = findBrowser();
  provide("browser", browser);
  if (browser) return;
  const cause = "no Chrome or Chromium was found. Install one, or set CHROME_PATH to it.";
  const inCi = !["", "0", "false"].includes(process.env.CI ?? "");
  if (inCi) throw new Error(`The site's browser tests are required in CI, but ${cause}`);
  return () => console.error(`\nThe site's browser tests were SKIPPED: ${cause}\n`);
}
