import type { Locator } from "@playwright/test";
import { expect, test } from "./fixtures";
import { expectAnswer, typeAtEnd } from "./shell";
import { openView, seriousFindings } from "./views";

function press(panel: Locator, name: string): Promise<void> {
  return panel.getByRole("button", { name, exact: true }).click();
}

async function apply(panel: Locator, fact: string, rule: string): Promise<void> {
  await expect(panel.locator(".hand")).toHaveAttribute("aria-busy", "false");
  await panel.getByRole("combobox", { name: "Node or concept" }).selectOption({ label: fact });
  await press(panel, rule);
}

function step(panel: Locator, name: string): Promise<void> {
  return expect(panel.getByRole("heading", { name, exact: true })).toBeVisible();
}

test("a student errs, is told why, and closes every branch", async ({ page }) => {
  const panel = await openView(page, "Tableau", "a : (A ⊔ B) ⊓ ¬A ⊓ ¬B");
  await press(panel, "Try it yourself");
  await step(panel, "Start");
  await expect(panel.getByRole("combobox")).toBeVisible();
  await expectAnswer(page, "Is the knowledge base consistent");
  await expect(page.getByRole("list", { name: "Questions" })).not.toContainText("inconsistent");
  await panel.locator(".scene-line").click();
  await press(panel, "⊔-rule");
  await expect(panel.getByRole("alert")).toContainText("is a conjunction");
  await press(panel, "⊓-rule");
  await step(panel, "⊓-rule");
  await press(panel, "It is complete");
  await expect(panel.getByRole("alert")).toContainText("The ⊔-rule still applies to a : A ⊔ B");
  await apply(panel, "a : A ⊔ B", "⊔-rule");
  await expect(panel.getByRole("button", { name: "A", exact: true })).toBeFocused();
  expect(await seriousFindings(page)).toEqual([]);
  await press(panel, "B");
  await step(panel, "⊔-rule");
  await apply(panel, "a : B", "Clash");
  await step(panel, "Backtracking");
  await press(panel, "It is closed");
  await expect(panel.getByRole("alert")).toContainText("Not closed");
  await panel.getByRole("application").press("ArrowDown");
  await panel.getByRole("application").press("ArrowUp");
  await press(panel, "Clash");
  await expect(panel.getByText("a cannot be in both ¬A and A")).toBeVisible();
  await press(panel, "It is closed");
  await expect(panel.getByRole("alert")).toHaveText("Right: the tableau is closed.");
  await expectAnswer(page, "Inconsistent");
});

test("hints, finishing and undo; moves outlive a reload and an edit", async ({ page }) => {
  const panel = await openView(page, "Tableau", "A(a)\nA ⊑ ∃r.A");
  await press(panel, "Try it yourself");
  await press(panel, "Hint");
  await expect(panel.getByRole("alert")).toContainText("Look at a.");
  await press(panel, "Show the move");
  await press(panel, "Make this move");
  await step(panel, "Unfolding");
  await press(panel, "Finish for me");
  await step(panel, "∃-rule");
  await press(panel, "Next step");
  await press(panel, "Undo");
  await expect(panel.getByRole("button", { name: "Hint" })).toBeVisible();
  await page.reload();
  await step(panel, "Unfolding");
  await typeAtEnd(page, "\na : ∃r.A");
  await expect(panel.getByRole("alert")).toContainText("Move 1 of 1 no longer applies");
  await press(panel, "Drop this move");
  await step(panel, "Start");
  await press(panel, "Watch instead");
  await expect(panel.getByRole("button", { name: "Next step" })).toBeVisible();
});
