import { expect, onTestFinished, test, vi } from "vitest";
import { Progress } from "../src/progress.ts";

function shown(isTTY, ...pauses) {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  let text = "";
  const progress = new Progress({ isTTY, columns: 80, write: (chunk) => (text += chunk) }, "xterm");
  for (const [step, pause] of pauses.entries()) {
    vi.advanceTimersByTime(pause);
    progress.update(() => `step ${step}`);
  }
  progress.clear();
  return text;
}

test("a short run shows nothing", () => expect(shown(true, 100, 100)).toBe(""));

test("a terminal's line is rewritten, and wiped at the end", () =>
  expect(shown(true, 1000, 10, 1000)).toBe("step 0\r\u001b[Kstep 2\r\u001b[K"));

test("a log gets a plain line now and then", () => expect(shown(false, 1000, 10_000, 1000)).toBe("step 1\n"));
