import type { Locator, Page } from "@playwright/test";

/** One frame at 60 Hz, in ms. */
export const frameBudget = 16;

function slider(page: Page): Locator {
  return page.getByRole("slider", { name: "Step" });
}

/** Shows the tableau, and returns the number of its last step. */
export async function openTableau(page: Page): Promise<number> {
  await page.getByRole("tab", { name: "Tableau" }).click();
  return Number(await slider(page).getAttribute("max"));
}

/**
 * Moves the slider to each step in turn. A time is the main thread's work for that frame: the move
 * is made as the frame begins, and a message posted then arrives once the frame is painted.
 */
export function timeSteps(page: Page, steps: number[]): Promise<number[]> {
  return slider(page).evaluate(async (input: HTMLInputElement, steps) => {
    const times: number[] = [];
    const { port1, port2 } = new MessageChannel();
    for (const step of steps) {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      input.valueAsNumber = step;
      input.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise((resolve) => {
        port1.onmessage = resolve;
        port2.postMessage(null);
      });
      times.push(performance.now() - start);
      if (!input.ariaValueText?.startsWith(`step ${step} `)) {
        throw new Error(`Step ${step} was not drawn in the frame that was timed.`);
      }
    }
    return times;
  }, steps);
}
