import type { Page } from "@playwright/test";
import { expect, link, test } from "./fixtures";
import { button, choose, editor, typeAtEnd } from "./shell";

/** Opens a file of 3 MB and edits it. A browser's storage holds one such draft, and not two. */
async function editLargeFile(page: Page, name: string): Promise<void> {
  const buffer = Buffer.from(`${`# ${"x".repeat(997)}\n`.repeat(3000)}# ${name}`);
  await page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer });
  await expect(editor(page)).not.toContainText(/edited|⊑/);
  await typeAtEnd(page, " edited");
}

async function asksBeforeClosing(page: Page): Promise<boolean> {
  return page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
}

test("a draft that does not fit is announced, and saved once there is room", async ({
  page,
  context,
}) => {
  await page.goto(link("A ⊑ B"));
  await editLargeFile(page, "first.dl");
  expect(await asksBeforeClosing(page)).toBe(false);
  await editLargeFile(page, "second.dl");
  expect(await asksBeforeClosing(page)).toBe(true);
  await expect(page.getByRole("alert")).toContainText("your work is not saved");

  await choose(page, "Open", /^first\.dl/);
  await expect(page.getByRole("alert")).toContainText("some of your drafts are not saved");
  await editor(page).press("ControlOrMeta+A");
  await page.keyboard.press("Delete");
  expect(await asksBeforeClosing(page)).toBe(false);

  const later = await context.newPage();
  await later.goto("./");
  await button(later, "Open").click();
  await expect(button(later, /^second\.dl/)).toBeVisible();
  await expect(button(later, /^first\.dl/)).toHaveCount(0);
});

test("a new draft pushes out no old one", async ({ page }) => {
  await page.addInitScript(() => {
    for (let savedAt = 1; savedAt <= 30; savedAt++) {
      const value = { key: `draft:${savedAt}`, savedAt, doc: { text: `Week${savedAt} ⊑ B` } };
      localStorage.setItem(`alcove:${value.key}`, JSON.stringify({ version: 1, value }));
    }
  });
  await page.goto(link("New ⊑ B"));
  await typeAtEnd(page, "ase");
  await choose(page, "Open", /^Week1 ⊑ B/);
  await expect(editor(page)).toHaveText("Week1 ⊑ B");
});
