import type { Page } from "@playwright/test";
import { expect, link, test } from "../browser/fixtures";
import { report, reportTimes } from "./figures";
import { heapBytes } from "./heap";
import { frameBudget, openTableau, timeSteps } from "./stepping";

function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** A large graph: each individual takes four steps and gets a successor. */
function crowd(individuals: number): string {
  return ["A ⊑ (B ⊔ C) ⊓ ∃r.D", "B ⊑ ¬A", ...upTo(individuals).map((n) => `A(a${n})`)].join("\n");
}

/** Many branches on one node: there is one pigeon more than there are holes. */
function pigeonhole(holes: number): string {
  const seat = (pigeon: number, hole: number): string => `P${pigeon}H${hole}`;
  const lines = upTo(holes + 1).flatMap((pigeon) => [
    `x : ${upTo(holes)
      .map((hole) => seat(pigeon, hole))
      .join(" ⊔ ")}`,
    ...upTo(holes).flatMap((hole) =>
      upTo(pigeon).map((other) => `${seat(pigeon, hole)} ⊑ ¬${seat(other, hole)}`),
    ),
  ]);
  return lines.join("\n");
}

/** Drags the slider from end to end and back, in 100 moves each way. */
function scrub(page: Page, last: number): Promise<number[]> {
  const stops = upTo(101).map((stop) => Math.round((stop * last) / 100));
  return timeSteps(page, [...stops.slice(1), ...stops.toReversed().slice(1)]);
}

for (const [shape, text] of [
  ["a large graph", crowd(2500)],
  ["many branches", pigeonhole(6)],
]) {
  test(`scrubbing a long trace with ${shape}`, async ({ page }) => {
    await page.goto(link(text));
    const last = await openTableau(page);
    expect(last).toBeGreaterThanOrEqual(10_000);
    reportTimes(`Scrubbing ${last} steps, ${shape}`, await scrub(page, last), frameBudget);
  });
}

test("the memory of a trace at two lengths", async ({ context }) => {
  const perStep: number[] = [];
  for (const individuals of [625, 2500]) {
    const page = await context.newPage();
    await page.goto(link("A(a)"));
    await scrub(page, await openTableau(page));
    const before = await heapBytes(page);
    await page.goto(link(crowd(individuals)));
    await expect.poll(() => openTableau(page)).toBeGreaterThan(individuals);
    const last = await openTableau(page);
    await scrub(page, last);
    const bytes = (await heapBytes(page)) - before;
    report(`Page heap for ${last} steps`, bytes / 1e6, "MB");
    perStep.push(bytes / last);
    await page.close();
  }
  report("Heap per step, long trace over short (1 is linear)", perStep[1] / perStep[0], "×", 1.25);
});
