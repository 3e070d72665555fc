import { expect, link, test } from "./fixtures";

test("the badge explains a role that is not simple, and leads to the axiom", async ({ page }) => {
  const text = "Trans(partOf)\npartOf ⊑ within\nWheel ⊑ ≤1 within";
  await page.goto(link(text));
  await page.getByRole("button", { name: "SHN" }).click();
  const dialog = page.getByRole("dialog", { name: "Which logic is this?" });
  const row = dialog.getByRole("group").filter({ hasText: "OWL 2 DL" });
  await expect(row).toContainText("No: 1 axiom");
  await expect(row.getByText("“partOf” is transitive, so it is not simple.")).toBeVisible();

  await row.getByRole("button", { name: "line 1" }).click();
  await expect(dialog).toBeHidden();
  await page.keyboard.type("Sym(partOf)");
  await page.getByRole("button", { name: "ALCHIN" }).click();
  await expect(dialog.locator(".profile-row", { hasText: "OWL 2 DL" })).toContainText("Yes");
});
