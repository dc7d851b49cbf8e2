/** Asking an OEIS server politely: one request at a time, a pause between them, none twice, and none after a refusal. */
import { setTimeout as sleep } from "node:timers/promises";
import { decodeFile, InputError, noticeIn } from "@seqcheck/core";
import manifest from "../../package.json" with { type: "json" };

export interface ServerOptions {
  readonly url: string;
  /** Both in seconds. */
  readonly timeout: number;
  readonly delay: number;
}

const MAX_BYTES = 100 * 2 ** 20;
/** A server that asks for a longer wait than this, in seconds, is left alone. */
const LONGEST_WAIT = 30;

async function bodyOf(response: Response, url: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > MAX_BYTES)
      throw new InputError(`the reply is over the limit of ${MAX_BYTES >> 20} MB`, { file: url });
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function causeOf(error: unknown, timeout: number): string {
  if (!(error instanceof Error)) return String(error);
  if (error.name === "TimeoutError") return `no reply within ${timeout} s (see --timeout)`;
  const { message, code } = (error.cause instanceof Error ? error.cause : error) as NodeJS.ErrnoException;
  return `the connection failed: ${message || code}`;
}

export class Server {
  private queue: Promise<unknown> = Promise.resolve();
  private readonly replies = new Map<string, Promise<string | undefined>>();
  private notBefore = 0;
  /** Why no more requests are sent. */
  private refusal?: string;

  constructor(private readonly options: ServerOptions) {}

  urlOf(path: string): string {
    return `${this.options.url.replace(/\/+$/, "")}/${path}`;
  }

  /** The text at a path, or nothing if the server has none. Throws an `InputError` for any reply that is not data. */
  get(path: string): Promise<string | undefined> {
    const earlier = this.replies.get(path);
    if (earlier) return earlier;
    const reply = this.queue.then(() => this.request(this.urlOf(path), true));
    this.replies.set(path, reply);
    this.queue = reply.catch(() => {});
    return reply;
  }

  private giveUp(url: string, cause: string): InputError {
    this.refusal = cause;
    return new InputError(`cannot download: ${cause}`, { file: url });
  }

  private async exchange(url: string): Promise<{ response: Response; bytes: Uint8Array }> {
    const { timeout, delay } = this.options;
    if (this.refusal) throw new InputError(`not requested, since earlier ${this.refusal}`, { file: url });
    await sleep(Math.max(0, this.notBefore - Date.now()));
    try {
      const response = await fetch(url, {
        headers: { "user-agent": `seqcheck/${manifest.version}` },
        signal: AbortSignal.timeout(Math.ceil(timeout * 1000)),
      });
      return { response, bytes: await bodyOf(response, url) };
    } catch (error) {
      throw error instanceof InputError ? error : this.giveUp(url, causeOf(error, timeout));
    } finally {
      this.notBefore = Date.now() + delay * 1000;
    }
  }

  private async request(url: string, mayRetry: boolean): Promise<string | undefined> {
    const { response, bytes } = await this.exchange(url);
    const { status, ok, headers } = response;
    if (status === 404) return undefined;
    const wait = Number(headers.get("retry-after") ?? Number.NaN);
    if ((status === 429 || status === 503) && mayRetry && wait <= LONGEST_WAIT) {
      this.notBefore = Math.max(this.notBefore, Date.now() + wait * 1000);
      return this.request(url, false);
    }
    if (status === 429) throw this.giveUp(url, "the server sent a rate-limit notice (HTTP 429)");
    if (!ok) throw this.giveUp(url, `the server answered with an error (HTTP ${status})`);
    const text = await decodeFile(bytes, url);
    const notice = noticeIn(text);
    if (notice === "a rate-limit notice") throw this.giveUp(url, `the server sent ${notice}`);
    if (notice) throw new InputError(`cannot download: the reply is ${notice}`, { file: url });
    return text;
  }
}
