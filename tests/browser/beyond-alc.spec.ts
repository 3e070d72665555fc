import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { expect, link, test } from "./fixtures";
import { ask, button, choose, editor, expectAnswer, tab } from "./shell";
import { seriousFindings } from "./views";

async function openFromCorpus(page: Page, ...names: string[]): Promise<void> {
  const folder = join(test.info().project.testDir, "../../../shared/corpus/ontologies");
  const required = process.env.ALCOVE_REQUIRE_CORPUS === "1";
  test.skip(!existsSync(folder) && !required, `There is no corpus at ${folder}.`);
  await page.goto("./");
  const files = names.map((name) => join(folder, name));
  await page.locator("input[type=file]").first().setInputFiles(files);
}

test("data values are edited in the world, and the further symbols unfold", async ({ page }) => {
  await page.goto(link("Foal ⊑ ∃age.xsd:integer[< 1]\nFoal(pip)"));
  await expectAnswer(page, "Consistent");
  await tab(page, "Model").click();
  await button(page, "Start from nothing").click();
  await button(page, "pip").click();
  await button(page, "Foal").click();
  await expect(page.getByText("✗ Not a model.")).toBeVisible();
  const field = page.getByRole("textbox", { name: "New value of age" });
  await field.fill("young");
  await field.press("Enter");
  await expect(page.getByText(/is not a data value/)).toBeVisible();
  await field.fill("0");
  await field.press("Enter");
  await expect(page.getByText("✓ A model.")).toBeVisible();
  expect(await seriousFindings(page)).toEqual([]);
  await button(page, "0").click();
  await expect(page.getByText("✗ Not a model.")).toBeVisible();

  await expect(button(page, /^Insert ∘/)).toBeHidden();
  await button(page, "More symbols").click();
  await button(page, /^Insert ∘/).click();
  await expect(editor(page)).toContainText("∘");
});

test("a repeating graph is not passed off as a model", async ({ page }) => {
  await page.goto("./");
  await choose(page, "Examples", /^Only infinite models/);
  await expectAnswer(page, "Consistent");
  await expect(page.getByText(/a repeating graph, not a checked model/)).toBeVisible();
  await expect(page.getByRole("img", { name: "holds" })).toHaveCount(0);
  await expect(button(page, "Edit this world")).toBeHidden();
});

test("pizza is classified, with its two unsatisfiable classes marked", async ({ page }) => {
  await openFromCorpus(page, "pizza.owl");
  const empty = page.getByRole("treeitem", { name: /unsatisfiable/ });
  await expect(empty).toHaveText([/Cheesey ?Vegetable ?Topping/, /Ice ?Cream/], {
    timeout: 30_000,
  });
  await button(page, "Roles").click();
  await expect(page.getByRole("treeitem", { name: /has ?Topping/ })).toBeVisible();
  await ask(page, "American ⊑ VegetarianPizza");
  await expectAnswer(page, "Not entailed");
  await tab(page, "Model").click();
  await expect(page.getByText(/^All [\d,]+ axioms hold/)).toBeVisible({ timeout: 30_000 });
});

test("wine is classified together with food", async ({ page }) => {
  await openFromCorpus(page, "wine.rdf", "food.rdf");
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("inferred", {
    timeout: 40_000,
  });
  await expectAnswer(page, "Consistent");
  await expect(page.getByRole("treeitem", { name: /unsatisfiable/ })).toHaveCount(0);
});
