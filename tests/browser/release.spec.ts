// What `./build.sh package` makes, each unpacked and used outside the checkout.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, type Page, test } from "@playwright/test";
import { unzipSync } from "fflate";
import { answer, link } from "./fixtures";
import { serveSite, siteFolder } from "./server";

const dist = dirname(siteFolder);
let folder: string;

test.beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "alcove-release-"));
});

test.afterEach(() => rmSync(folder, { recursive: true }));

async function expectAnAnswer(page: Page, address: string): Promise<void> {
  await page.goto(link("Cat ⊑ ∃eats.Fish", "Cat ⊑ ∀eats.Fish", address));
  await expect(answer(page)).toHaveText(/^Not entailed/);
}

test("the site's archive answers, and holds the licences", async ({ page }) => {
  for (const [name, content] of Object.entries(
    unzipSync(readFileSync(join(dist, "alcove-site.zip"))),
  )) {
    if (name.endsWith("/")) continue;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  expect(readFileSync(join(folder, "licences.txt"), "utf8")).toMatch(
    /@codemirror\/view[\s\S]*The Go Authors/,
  );
  const site = await serveSite(folder);
  await expectAnAnswer(page, site.url);
  site.close();
});

test("the single file answers from file://, and asks for nothing else", async ({ page }) => {
  const file = join(folder, "alcove.html");
  copyFileSync(join(dist, "alcove.html"), file);
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(request.url()));
  await expectAnAnswer(page, pathToFileURL(file).href);
  await page.getByRole("button", { name: "Try it yourself" }).click();
  await expect(page.getByRole("button", { name: "Hint" })).toBeEnabled();
  expect(fetched.filter((url) => !/^(data|blob):/.test(url))).toHaveLength(1);
});

test("the binary answers, and serves a page that does", async ({ page }) => {
  const system = process.platform.replace("darwin", "macos");
  const archive = join(dist, `alcove-${system}-${process.arch.replace("x64", "amd64")}.tar.gz`);
  execFileSync("tar", ["-xzf", archive], { cwd: folder });
  const program = join(folder, "alcove");
  expect(execFileSync(program, ["check", "-"], { input: "A ≡ ¬A", encoding: "utf8" })).toMatch(
    /^inconsistent\n/,
  );

  const server = spawn(program, ["serve"], { cwd: folder });
  try {
    const [said] = await once(server.stdout, "data");
    await expectAnAnswer(page, /http:\S+/.exec(String(said))?.[0] ?? "");
  } finally {
    server.kill();
  }
});
