import type { AddressInfo } from "node:net";
import { dirname, relative, resolve, sep } from "node:path";
import {
  createReport,
  formatReport,
  InputError,
  isDocumentFile,
  type Report,
  readBaseline,
} from "@seqcheck/core";
import { type Command, InvalidArgumentError, Option } from "commander";
import { readText } from "../files.ts";
import { wholeNumber } from "../option-values.ts";
import { print } from "../output.ts";
import { packageFile } from "../package-file.ts";
import { buildSite } from "../site/build.ts";
import { exitWhenStopped } from "../site/lifetime.ts";
import { findPackages } from "../site/packages.ts";
import { publish } from "../site/publish.ts";
import { DEFAULT_PORT, serve } from "../site/serve.ts";

interface Options {
  readonly output?: string;
  readonly url?: string;
  readonly baseline?: string;
  readonly serve?: boolean;
  readonly port?: number;
  readonly host?: string;
}

const EXAMPLES = `
Examples:
  seqcheck site paper.tex --serve               look at it on this machine
  seqcheck site collection.yaml --url https://example.org/sequences/

Exit status: 0 built; 1 a claim of a collection failed, or is worse than the baseline;
  2 wrong usage, unreadable input or missing packages.`;

/** An empty one is a variable that was left unset. */
function address(text: string): string {
  if (text === "") return text;
  if (/^https?:\/\/[^?#]+$/.test(text) && URL.canParse(text)) return text.replace(/\/?$/, "/");
  throw new InvalidArgumentError("Expected a whole address, such as https://example.org/sequences/.");
}

async function check(source: string, baselineFile?: string): Promise<Report> {
  const { checkCollection, openSource, termsOf } = await import("../data/collection.ts");
  const baseline =
    baselineFile === undefined ? undefined : readBaseline(readText(baselineFile), baselineFile);
  const collection = await openSource(readText(source), source);
  return createReport(checkCollection(collection), { baseline, sequences: baseline && termsOf(collection) });
}

/** The report is published, so it names files without the folders of the machine that built it. */
function fromFolderOf(source: string, report: Report): Report {
  const results = report.results.map((result) => ({
    ...result,
    file: result.file && relative(dirname(source), result.file).replaceAll(sep, "/"),
  }));
  return { ...report, results };
}

async function site(given: string | undefined, options: Options): Promise<void> {
  const { output = options.serve ? undefined : "dist", host = "localhost" } = options;
  const url = new URL(options.url || `http://localhost:${options.port ?? DEFAULT_PORT}/`);
  if (!options.serve && (options.port ?? options.host))
    throw new InputError("--port and --host need --serve");
  const builtIn = packageFile("packages/core/collections/red-black.yaml");
  const source = given ?? (process.env.SEQCHECK_COLLECTION || builtIn);
  if (source === "-") throw new InputError("a site is built from a file, not from standard input");
  const packages = findPackages();

  const report = await check(source, options.baseline);
  await print(formatReport(report, "text", { quiet: true }));
  // A document expects no verdict, so without a baseline none of them is a surprise.
  const showsFailures = isDocumentFile(source) && options.baseline === undefined;
  if (!report.passed && !showsFailures) {
    await print("The site was not built. To publish failures as they are, record them in a --baseline.\n");
    process.exitCode = 1;
    return;
  }

  await print(`Building the site${report.passed ? "" : ", with what failed among its errata"}...\n`);
  exitWhenStopped();
  const built = await buildSite({
    source: resolve(source) === builtIn ? undefined : resolve(source),
    report: fromFolderOf(source, report),
    url,
    packages,
  });
  if (output !== undefined) {
    publish(built, output);
    await print(`Wrote the site to ${output}, for the address ${url}\n`);
  }
  if (options.serve) {
    const { port } = (await serve(built, url.pathname, host, options.port)).address() as AddressInfo;
    await print(
      `Serving it at http://${host.includes(":") ? `[${host}]` : host}:${port}${url.pathname} until Ctrl-C.\n`,
    );
  }
}

export function define(command: Command): void {
  command
    .description("build or serve the site for a collection or a document")
    .argument("[source]", "a collection, or a LaTeX or Markdown file (default: the built-in collection)")
    .option("-o, --output <folder>", "where to write the site (default: dist, or with --serve nowhere)")
    .addOption(
      new Option("--url <url>", "the site's public address").env("SEQCHECK_SITE_URL").argParser(address),
    )
    .option("--baseline <file>", "publish the failures that this baseline records")
    .option("--serve", "serve the site on this machine")
    .option(
      "--port <port>",
      `the port to serve on (default: the first free one from ${DEFAULT_PORT})`,
      wholeNumber(65535),
    )
    .addOption(
      new Option("--host [address]", "serve on this address, or on all (default: localhost)").preset(
        "0.0.0.0",
      ),
    )
    .addHelpText("after", EXAMPLES)
    .action(site);
}
