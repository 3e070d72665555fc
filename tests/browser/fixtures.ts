// Every browser test imports `test` from here. It serves the site, so `page.goto("./")` opens it,
// and fails a test in which the page logs an error, throws, or calls another host.

import { test as base, expect, type FrameLocator, type Locator, type Page } from "@playwright/test";
import { type Site, servedOrigins, serveSite } from "./server";

export { expect };

interface TestFixtures {
  /** Console errors that a test provokes on purpose: `test.use({ expectedErrors: /404/ })`. */
  expectedErrors: RegExp | undefined;
}

export const test = base.extend<TestFixtures, { site: Site }>({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serveSite();
      await use(site);
      site.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site.url),
  expectedErrors: [undefined, { option: true }],
  context: async ({ context, expectedErrors }, use) => {
    const faults: string[] = [];
    context.on("console", (message) => {
      if (message.type() === "error" && !expectedErrors?.test(message.text())) {
        faults.push(`console error: ${message.text()} (${message.location().url})`);
      }
    });
    context.on("weberror", (thrown) => faults.push(`uncaught: ${thrown.error().stack}`));
    context.on("request", (request) => {
      const { protocol, origin, href } = new URL(request.url());
      if (!["data:", "blob:", "file:"].includes(protocol) && !servedOrigins.has(origin)) {
        faults.push(`request to another host: ${href}`);
      }
    });
    await use(context);
    expect(faults).toEqual([]);
  },
});

/** The relative address that opens a knowledge base, with a question if one is given. */
export function link(kb: string, ask?: string, file = "index.html"): string {
  const question = ask === undefined ? "" : `&ask=${encodeURIComponent(ask)}`;
  return `${file}#kb=${encodeURIComponent(kb)}${question}`;
}

/** The element that holds the answer. */
export function answer(page: Page | FrameLocator): Locator {
  return page.getByRole("status", { name: "Answer", exact: true });
}
