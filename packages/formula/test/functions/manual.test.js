// Generates the function table of the manual. `npm test -- manual --update` rewrites it.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { standardFunctions } from "../../src/index.ts";

const PAGE = fileURLToPath(new URL("../../../../docs/functions.md", import.meta.url));

function table(rows) {
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  const line = (cells) => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`;
  return [line(rows[0]), line(widths.map((width) => "-".repeat(width))), ...rows.slice(1).map(line)].join(
    "\n",
  );
}

const rowOf = ({ name, parameters, aliases = [], about }) =>
  [`\`${name}(${parameters.join(", ")})\``, aliases.map((alias) => `\`${alias}\``).join(", "), about].map(
    (cell) => cell.replaceAll("|", "\\|").replace(/(?<!`[^`]*)\*/g, "\\*"),
  );

test("the manual lists every function of the registry", async () => {
  const sections = Object.entries(standardFunctions()).map(
    ([topic, records]) => `## ${topic}\n\n${table([["Function", "Also", "Means"], ...records.map(rowOf)])}\n`,
  );
  const [prose] = readFileSync(PAGE, "utf8").split(/(?<=<!-- Generated from the registry\. -->\n)/);
  await expect(`${prose}\n${sections.join("\n")}`).toMatchFileSnapshot(PAGE);
});
