/** The options of every command that may download. */
import { type Command, InvalidArgumentError, Option } from "commander";
import { seconds } from "../option-values.ts";

export interface DownloadOptions {
  readonly offline?: boolean;
  readonly download?: boolean;
  readonly refresh?: boolean;
  readonly oeisUrl: string;
  readonly cache?: string;
  readonly timeout: number;
  readonly delay: number;
}

/** As `--oeis-url`: there is no server. */
export const NO_SERVER = "none";

function baseUrl(text: string): string {
  if (text === NO_SERVER || (/^https?:\/\//.test(text) && URL.canParse(text))) return text;
  throw new InvalidArgumentError(
    `Expected an address that starts with http:// or https://, or "${NO_SERVER}".`,
  );
}

/** `further` says what `--download` adds, if the command has that option. */
export function addDownloadOptions(command: Command, further?: string): Command {
  command
    .optionsGroup("Downloads:")
    .addOption(new Option("--offline", "download nothing; use the cache, however old").conflicts("refresh"));
  if (further) command.option("--download", further);
  return command
    .option("--refresh", "download again what is in the cache")
    .addOption(
      new Option("--oeis-url <url>", `the server, or "${NO_SERVER}"`)
        .env("SEQCHECK_OEIS_URL")
        .default("https://oeis.org")
        .argParser(baseUrl),
    )
    .addOption(
      new Option("--cache <folder>", "where downloads are kept (default: ~/.cache/seqcheck)").env(
        "SEQCHECK_CACHE",
      ),
    )
    .option("--timeout <seconds>", "how long one download may take", seconds, 60)
    .option("--delay <seconds>", "the pause between requests", seconds, 1)
    .optionsGroup("Options:");
}

/** Why an entry that was asked for by its number is nowhere. */
export function whyMissing(id: string, { oeisUrl, offline }: DownloadOptions): string {
  if (oeisUrl === NO_SERVER) return `${id} is not in --data, and downloads are off`;
  if (offline) return `${id} is not in --data or the cache, and --offline is set`;
  return `${id} is not in --data, and ${oeisUrl} has no such entry`;
}
