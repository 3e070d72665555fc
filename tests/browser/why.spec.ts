import { answer, expect, link, test } from "./fixtures";
import { seriousFindings } from "./views";

test("justifications light up the text, and a repair is tried and undone", async ({ page }) => {
  await page.goto(link("A ⊑ B ⊓ X\nB ⊑ C\nB ⊑ D\nD ⊑ C\nE ⊑ F", "A ⊑ C"));
  await page.getByRole("tab", { name: "Why" }).click();
  const editor = page.getByRole("textbox", { name: "Knowledge base" });
  const reasons = page.getByRole("region", { name: "Justification" });
  await expect(editor.locator(".blamed")).toHaveText(["A ⊑ B ⊓ X", "B ⊑ C"]);
  await expect(editor.locator(".unused")).toHaveText(["X"]);
  await expect(reasons.locator(".unused")).toHaveText(["X"]);
  await reasons.getByRole("button", { name: "Find another" }).click();
  await expect(reasons).toContainText("There are no others");
  await expect(editor.locator(".blamed")).toHaveText(["A ⊑ B ⊓ X", "B ⊑ D", "D ⊑ C"]);

  const repair = page.getByRole("button", { name: /^Try without/ });
  await expect(repair).toHaveCount(1);
  expect(await seriousFindings(page)).toEqual([]);
  await repair.click();
  await expect(answer(page)).toContainText(/^Not entailed/);
  await expect(editor.locator(".blamed")).toHaveCount(0);
  await page.getByRole("tabpanel").getByRole("button", { name: "Undo" }).click();
  await expect(answer(page)).toContainText(/^Entailed/);
});

test("root causes come first in the hierarchy, and lead to their reasons", async ({ page }) => {
  await page.goto(link("Apple ⊑ Zed\nZed ⊑ X ⊓ ¬X"));
  await page.getByRole("tab", { name: "Hierarchy" }).click();
  const empty = page.getByRole("treeitem", { name: /unsatisfiable/ });
  await expect(empty).toHaveText([/Zed.*root cause/, /Apple.*because of Zed/]);
  await empty.first().click();
  await page.getByRole("button", { name: /^Ask why/ }).click();
  await expect(page.getByRole("region", { name: "Justification" })).toContainText("line 2");
});
