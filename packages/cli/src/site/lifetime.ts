import { constants } from "node:os";

const WATCH_MS = 200;

/** Makes every way of stopping this process an `exit`, so that what listens for it can clean up. */
export function exitWhenStopped(): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  }
  // npm passes a signal only to the shell that it started, and some shells die without passing it on.
  if (process.env.npm_lifecycle_event === undefined) return;
  const shell = process.ppid;
  setInterval(
    () => process.ppid === shell || process.exit(128 + constants.signals.SIGTERM),
    WATCH_MS,
  ).unref();
}
