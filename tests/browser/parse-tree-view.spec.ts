import { expect, test } from "./fixtures";
import { openView, overlappingTexts, seriousFindings } from "./views";

test("the tree and the text point at each other", async ({ page }) => {
  const panel = await openView(page, "Parse tree", "Mule ⊑ ¬(Horse ⊓ ∃eats.Meat)");
  await page.locator(".cm-content").first().press("Control+Home");
  await expect(panel.locator(".tone-selected")).toHaveText("Mule");
  await expect(panel.getByText("De Morgan").first()).toBeVisible();
  expect(await overlappingTexts(panel)).toEqual([]);
  expect(await seriousFindings(page)).toEqual([]);
  const exists = panel.locator(".scene-token", { hasText: "∃" });
  await exists.hover();
  await expect(panel.locator(".parse-reading .formula")).toHaveText("∃eats.Meat");
  await exists.click();
  await page.locator(".cm-content").first().focus();
  await expect.poll(() => page.evaluate(() => getSelection()?.toString())).toBe("∃eats.Meat");
});

test("arrow keys walk the tree", async ({ page }) => {
  const panel = await openView(page, "Parse tree", "A ⊑ B ⊓ C");
  await page.locator(".cm-content").first().press("Control+Home");
  await expect(panel.locator(".tone-selected")).toHaveText("A");
  await panel.getByRole("application").press("ArrowRight");
  await expect(panel.locator(".tone-selected")).toHaveText("⊓");
  await page.keyboard.press("ArrowDown");
  await expect(panel.locator(".tone-selected")).toHaveText("B");
});

test("a tree near the nesting limit is drawn around the cursor", async ({ page }) => {
  const panel = await openView(page, "Parse tree", `A ⊑ ${"∀r.".repeat(495)}Deepest`);
  await page.locator(".cm-content").first().press("Control+End");
  await expect(panel.locator(".scene-token", { hasText: "Deepest" })).toBeInViewport();
});
