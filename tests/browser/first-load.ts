import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { answer, expect } from "./fixtures";
import { siteFolder } from "./server";

/** Gzipped sizes, in kB. */
export interface Weight {
  total: number;
  javaScript: number;
}

export const budget: Weight = { total: 2000, javaScript: 250 };

/** Weighs every file that a first visit fetches until its example is answered and drawn. */
export async function weighFirstLoad(page: Page, siteUrl: string): Promise<Weight> {
  const files = new Set<string>();
  page.context().on("request", (request) => {
    if (request.url().startsWith(siteUrl)) files.add(request.url().slice(siteUrl.length));
  });
  await page.goto("index.html");
  await expect(answer(page)).toHaveText(/^(Not entailed|Entailed)/);
  await page.waitForLoadState("networkidle");
  const weigh = (pattern: RegExp): number =>
    [...files]
      .filter((file) => pattern.test(file))
      .reduce((sum, file) => sum + gzipSync(readFileSync(join(siteFolder, file))).length / 1000, 0);
  expect(weigh(/\.wasm$/)).toBeGreaterThan(0);
  return { total: weigh(/./), javaScript: weigh(/\.js$/) };
}
