import { budget, weighFirstLoad } from "./first-load";
import { expect, test } from "./fixtures";

test("the first load keeps to its budget", async ({ page, site }) => {
  const { total, javaScript } = await weighFirstLoad(page, site.url);
  expect(total).toBeLessThanOrEqual(budget.total);
  expect(javaScript).toBeLessThanOrEqual(budget.javaScript);
});
