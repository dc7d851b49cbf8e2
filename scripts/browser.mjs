import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];

/** The path of Chrome or Chromium. `CHROME_PATH`, if set, is the only place tried. */
export function findBrowser(env = process.env) {
  if (env.CHROME_PATH) return [env.CHROME_PATH].find(existsSync);
  const onPath = COMMANDS.flatMap((name) =>
    (env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
  );
  const onMac = ["Google Chrome", "Chromium"].map(
    (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
  );
  const onWindows = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA]
    .filter(Boolean)
    .map((folder) => join(folder, "Google", "Chrome", "Application", "chrome.exe"));
  return [...onPath, ...onMac, ...onWindows].find(existsSync);
}

/** A browser that can reach nothing but this machine, whatever a page asks for. */
export async function launch(executablePath = findBrowser()) {
  const { chromium } = await import("playwright-core");
  return chromium.launch({
    executablePath,
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
}
