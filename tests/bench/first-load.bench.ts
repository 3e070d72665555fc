import { budget, weighFirstLoad } from "../browser/first-load";
import { test } from "../browser/fixtures";
import { report } from "./figures";

test("the first load", async ({ page, site }) => {
  const { total, javaScript } = await weighFirstLoad(page, site.url);
  report("First load, gzipped", total, "kB", budget.total);
  report("  of which JavaScript", javaScript, "kB", budget.javaScript);
});
