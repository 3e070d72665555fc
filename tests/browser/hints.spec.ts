import { expect, link, test } from "./fixtures";
import { button, choose, editor, expectAnswer } from "./shell";

test("a hint is applied with a click, and undone", async ({ page }) => {
  await page.goto("./");
  await choose(page, "Examples", /^Described, not defined/);
  await expect(page.getByRole("region", { name: "Hints" })).toContainText("⊑ describes, ≡ defines");
  await button(page, "Apply this change").click();
  await expect(editor(page)).toContainText("Mother ≡ Woman");
  await expectAnswer(page, "Entailed");
  await button(page, "Undo the change").click();
  await expect(editor(page)).toContainText("Mother ⊑ Woman");
  await expectAnswer(page, "Not entailed");
  await expect(button(page, "Undo the change")).toHaveCount(0);
});

test("a likely slip is noted, and can be dismissed", async ({ page }) => {
  await page.goto(link("∃owns.⊤ ⊑ Person\n∃owns.⊤ ⊑ Company\n"));
  const note = page.getByRole("complementary", { name: "A possible slip" });
  await expect(note).toContainText("owns has two domains");
  await button(page, "Dismiss this note").click();
  await expect(note).toHaveCount(0);
});
