import { existsSync } from "node:fs";
import { join } from "node:path";
import { answer, expect, link, test } from "../browser/fixtures";
import { projectRoot } from "../browser/server";
import { report } from "./figures";

const pizza = join(projectRoot, "../shared/corpus/ontologies/pizza.owl");

test("the first justification of pizza's IceCream", async ({ page }) => {
  test.skip(!existsSync(pizza), "../shared/corpus is absent");
  await page.goto(link("A ⊑ B"));
  await expect(answer(page)).toContainText(/^Consistent/);
  await page.locator("input[type=file]").first().setInputFiles(pizza);
  await page.getByRole("tab", { name: "Why" }).click();
  const ask = page.getByRole("button", { name: "Ask why IceCream ⊑ ⊥" });
  const time = await ask.evaluate(
    (button: HTMLElement) =>
      new Promise<number>((resolve) => {
        const start = performance.now();
        const watch = (): void => {
          if (document.querySelector(".why-axioms")) resolve(performance.now() - start);
          else requestAnimationFrame(watch);
        };
        button.click();
        watch();
      }),
  );
  report("Asking why IceCream is empty, to its first justification", time, "ms", 1000);
});
