/** Serves a built site as a static host would, for a look before it is published. */
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type Server, type ServerResponse } from "node:http";
import { extname, join, sep } from "node:path";
import { InputError } from "@seqcheck/exact";

export const DEFAULT_PORT = 4321;
const PORTS_TRIED = 20;

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".xml": "application/xml",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

async function send(response: ServerResponse, status: number, file: string): Promise<void> {
  const content = await readFile(file);
  response
    .writeHead(status, { "content-type": TYPES[extname(file)] ?? "text/plain; charset=utf-8" })
    .end(content);
}

async function answer(response: ServerResponse, target: string, folder: string, base: string): Promise<void> {
  const { pathname, search } = new URL(`http://localhost${target}`);
  const redirect = (path: string) => void response.writeHead(302, { location: path + search }).end();
  if (pathname !== base && ["/", base.slice(0, -1)].includes(pathname)) return redirect(base);
  const file = join(
    folder,
    decodeURIComponent(pathname.slice(base.length)),
    pathname.endsWith("/") ? "index.html" : "",
  );
  if (!pathname.startsWith(base) || !file.startsWith(folder + sep)) throw new Error("not in the site");
  await send(response, 200, file).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EISDIR") throw error;
    redirect(`${pathname}/`);
  });
}

/** `base` is the path of the site's address, with both slashes. Without a `port` it takes the first free one. */
export async function serve(folder: string, base: string, host: string, port?: number): Promise<Server> {
  const server = createServer(({ url = "/" }, response) =>
    answer(response, url, folder, base)
      .catch(() => send(response, 404, join(folder, "404.html")))
      .catch(() => response.writeHead(404).end()),
  );
  for (let next = port ?? DEFAULT_PORT; ; next++) {
    try {
      await once(server.listen(next, host), "listening");
      return server;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code !== "EADDRINUSE") throw new InputError(`cannot serve the site: ${message}`);
      if (port !== undefined || next === DEFAULT_PORT + PORTS_TRIED)
        throw new InputError(`port ${next} is in use; choose another with --port`);
    }
  }
}
