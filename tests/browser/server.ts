// A static host for the built site: a sub-path, a free port and the production security policy.

import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, resolve } from "node:path";

export const projectRoot: string = resolve(import.meta.dirname, "../..");
export const siteFolder: string = resolve(projectRoot, process.env.ALCOVE_SITE ?? "dist/site");

const subPath = "/courses/logic/";

const contentTypes: Record<string, string> = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

export interface Site {
  /** The address of the site's folder, ending in a slash. */
  url: string;
  close(): void;
}

/** The origins of the servers that the tests have started. A page may call no other. */
export const servedOrigins: Set<string> = new Set();

/** Starts a server on a free loopback port, which makes it an origin of its own. */
export async function listen(respond: RequestListener, path = "/"): Promise<Site> {
  const server = createServer(respond);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  servedOrigins.add(origin);
  return { url: origin + path, close: () => server.close().closeAllConnections() };
}

function productionHeader(name: string): [string, string] {
  const config = readFileSync(join(projectRoot, "netlify.toml"), "utf8");
  const value = new RegExp(`^${name} = "(.*)"`, "m").exec(config)?.[1];
  if (!value) throw new Error(`netlify.toml has no ${name}.`);
  return [name, value];
}

/** Only a sandboxed frame may rely on CORS, so that header is sent only when asked for. */
export async function serveSite(folder = siteFolder, { cors = false } = {}): Promise<Site> {
  if (!existsSync(join(folder, "index.html"))) {
    throw new Error(`There is no site in ${folder}. Run ./build.sh, or set ALCOVE_SITE.`);
  }
  const headers = [productionHeader("Content-Security-Policy")];
  if (cors) headers.push(productionHeader("Access-Control-Allow-Origin"));
  return listen(async (request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://127.0.0.1");
    const file = join(folder, pathname.slice(subPath.length) || "index.html");
    const content = pathname.startsWith(subPath) && (await readFile(file).catch(() => undefined));
    if (!content) {
      response.writeHead(404).end();
      return;
    }
    for (const [name, value] of headers) response.setHeader(name, value);
    response.setHeader("Content-Type", contentTypes[extname(file)] ?? "application/octet-stream");
    response.end(content);
  }, subPath);
}
