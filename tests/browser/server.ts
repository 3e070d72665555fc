// A static host for the built site: a sub-path, a free port and the production security policy.

import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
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

function productionPolicy(): string {
  const config = readFileSync(join(projectRoot, "netlify.toml"), "utf8");
  const policy = /^Content-Security-Policy = "(.*)"/m.exec(config)?.[1];
  if (!policy) throw new Error("netlify.toml has no Content-Security-Policy.");
  return policy;
}

export async function serveSite(): Promise<Site> {
  if (!existsSync(join(siteFolder, "index.html"))) {
    throw new Error(`There is no site in ${siteFolder}. Run ./build.sh, or set ALCOVE_SITE.`);
  }
  const policy = productionPolicy();
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://127.0.0.1");
    const file = join(siteFolder, pathname.slice(subPath.length) || "index.html");
    const content = pathname.startsWith(subPath) && (await readFile(file).catch(() => undefined));
    if (!content) {
      response.writeHead(404).end();
      return;
    }
    response.setHeader("Content-Security-Policy", policy);
    response.setHeader("Content-Type", contentTypes[extname(file)] ?? "application/octet-stream");
    response.end(content);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${subPath}`,
    close: () => server.close().closeAllConnections(),
  };
}
