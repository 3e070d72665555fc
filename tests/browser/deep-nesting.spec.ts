import { answer, expect, link, test } from "./fixtures";
import { tab } from "./shell";

// A worker's stack is small, and may overflow only when code is run for the second time.
test("reasons and rules are given for nesting at the limit, twice over", async ({ page }) => {
  test.slow();
  for (const name of ["First", "Second"]) {
    await page.goto(link(`${name} ⊑ ${"¬".repeat(500)}B`, `${name} ⊑ B`));
    await expect(answer(page)).toHaveText(new RegExp(`^Entailed.*${name}`));
    for (const [view, text] of [
      ["Why", "The only justification"],
      ["Rules", "trivial triples"],
      ["Hierarchy", name],
    ]) {
      await tab(page, view).click();
      await expect(page.getByRole("tabpanel", { name: view })).toContainText(text);
    }
    await expect(page.getByText("ran out of")).toHaveCount(0);
  }
});
