import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { FrameLocator, Page } from "@playwright/test";
import { answer, expect, link } from "./fixtures";
import { heard, test } from "./host";
import { projectRoot, serveSite, siteFolder } from "./server";

const cats = "Cat ⊑ ∃eats.Fish\nFish ⊑ Animal";
const follows = "Cat ⊑ ∃eats.Animal";

function frameOf(page: Page, id: string): FrameLocator {
  return page.locator(`#${id} iframe`).contentFrame();
}

async function expectHeard(page: Page, message: Record<string, unknown>): Promise<void> {
  await expect.poll(() => heard(page)).toContainEqual(expect.objectContaining(message));
}

test("both snippets of the dialog work on another origin", async ({ page, host }) => {
  await page.goto(link(`# </alcove-playground><b>"bold" &amp;\n\n${cats}`, follows));
  await page.getByRole("button", { name: "Teach" }).click();
  await page.getByRole("button", { name: "Embed" }).click();
  await page.getByRole("checkbox", { name: "Hierarchy" }).uncheck();
  await page.getByRole("checkbox", { name: "Read-only" }).check();
  await page.getByLabel("Starting step").fill("2");
  await page.getByRole("dialog").getByLabel("Theme").selectOption("dark");
  await expect(
    page
      .getByTitle("Preview")
      .contentFrame()
      .getByText(/^step 2 of/),
  ).toBeVisible();
  const frame = await page.getByLabel("For Moodle").inputValue();
  const element = await page.getByLabel("For sites that allow scripts").inputValue();
  expect(element).not.toContain("\n\n");

  await page.goto(host.page(`<div id="frame">${frame}</div><div id="element">${element}</div>`));
  for (const id of ["frame", "element"]) {
    await page.locator(`#${id}`).scrollIntoViewIfNeeded();
    const inside = frameOf(page, id);
    await expect(answer(inside)).toHaveText(/^Entailed/);
    await expect(inside.getByText(/^step 2 of/)).toBeVisible();
    await expect(inside.getByRole("tab")).toHaveText([
      "Parse tree",
      "Tableau",
      "Model",
      "Why",
      "Rules",
    ]);
    await expect(inside.locator("html")).toHaveCSS("color-scheme", "dark");
    const editor = inside.getByRole("textbox");
    await editor.pressSequentially("zzz");
    await expect(editor).toContainText('# </alcove-playground><b>"bold" &amp;');
    await expect(editor).not.toContainText("zzz");
  }
  await page.getByRole("link", { name: "Open this in Alcove" }).first().click();
  await expect.poll(() => page.context().pages().length).toBe(2);
  await expect(answer(page.context().pages()[1] ?? page)).toHaveText(/^Entailed/);
});

test("ten elements load in view, size themselves and share nothing", async ({
  page,
  host,
  site,
}) => {
  test.slow();
  const elements = Array.from(
    { length: 10 },
    (_, at) => `<alcove-playground id="p${at}" views="${at === 0 ? "tableau" : "none"}">
      A${at} ⊑ B
      ? ${at % 2 ? `B ⊑ A${at}` : `A${at} ⊑ B`}
    </alcove-playground>`,
  );
  const script = `<script src="${site.url}alcove.js"></script>`;
  await page.goto(host.page(`${script}<input autofocus>${elements.join("")}`));
  await expect(answer(frameOf(page, "p0"))).toHaveText(/^Entailed/);
  await expect(page.locator("#p9 iframe")).toHaveCount(0);
  await expect(page.locator("body > input")).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(0);
  expect(await frameOf(page, "p0").locator(".cm-line").first().textContent()).toBe("A0 ⊑ B");

  for (let at = 1; at < 10; at++) {
    await page.locator(`#p${at}`).evaluate((element) => element.scrollIntoView());
    const words = at % 2 ? "not entailed" : "entailed";
    await expectHeard(page, { event: "alcove:answer", id: `p${at}`, answer: words });
  }
  await expect(page.locator("body > input")).toBeFocused();
  const height = async (): Promise<number> =>
    (await page.locator("#p9").boundingBox())?.height ?? 0;
  await expect.poll(height).toBeLessThan(300);
  const before = await height();
  await expectHeard(page, { subject: "lti.frameResize", height: before });

  const editor = frameOf(page, "p9").getByRole("textbox", { name: "Knowledge base" });
  await editor.fill("A9 ≡ B\n\n\n\n\n\n? B ⊑ A9");
  await expect(answer(frameOf(page, "p9"))).toHaveText(/^Entailed/);
  await expect(answer(frameOf(page, "p7"))).toHaveText(/^Not entailed/);
  await expect.poll(height).toBeGreaterThan(before);
  await editor.fill("A9 ⊑ B\n? B ⊑ A9");
  await expect.poll(height).toBe(before);
  const events = (await heard(page)).filter((each) => each.id === "p1");
  expect(events.map((each) => each.question)).toEqual(["B ⊑ A1"]);
});

test.describe(() => {
  test.use({ expectedErrors: /Blocked opening/ });

  test("a sandboxed frame answers, and says what it may not do", async ({ page, host }) => {
    const site = await serveSite(siteFolder, { cors: true });
    const address = site.url + link(cats, follows, "embed.html");
    await page.goto(
      host.page(`<iframe sandbox="allow-scripts" width="800" height="750" src="${address}">`),
    );
    const inside = page.frameLocator("iframe");
    await expectHeard(page, { type: "alcove:answer", question: follows, answer: "entailed" });
    await inside.getByRole("button", { name: "Next step" }).click();
    await expect(inside.getByText(/^step 1 of/)).toBeVisible();
    await inside.getByRole("button", { name: "What can I ask?" }).click();
    await inside.getByRole("dialog").getByRole("button", { name: "Ask" }).click();
    await expect(inside.getByRole("textbox", { name: "Question 2" })).toBeVisible();
    await inside.getByRole("link", { name: "Open in Alcove" }).click();
    await page.goto(await inside.getByLabel("may not open tabs").inputValue());
    await expect(page.getByRole("textbox", { name: "Question 1" })).toHaveValue(follows);
    site.close();
  });
});

test("a reveal.js deck keeps its keys and its slide", async ({ page, host, site }) => {
  for (const name of ["reveal.js", "reveal.css"]) {
    host.put(name, readFileSync(join(projectRoot, "node_modules/reveal.js/dist", name)));
  }
  const address = `${site.url}${link(cats, "Fish ⊑ Cat", "embed.html")}&view=model`;
  await page.goto(
    host.page(`<link rel="stylesheet" href="reveal.css">
      <div class="reveal"><div class="slides">
        <section>Cats</section>
        <section id="element">
          <alcove-playground height="560" ask="${follows}">${cats}</alcove-playground>
        </section>
        <section id="frame"><iframe data-src="${address}" width="960" height="560"></iframe></section>
        <section>The end</section>
      </div></div>
      <script src="reveal.js"></script><script src="${site.url}alcove.js"></script>
      <script>Reveal.initialize({ transition: "none" })</script>`),
  );
  await expect(page.locator(".reveal.ready")).toBeVisible();
  await page.keyboard.press("ArrowRight");
  await expect(answer(frameOf(page, "element"))).toHaveText(/^Entailed/);
  await page.keyboard.press("ArrowRight");
  await expect(answer(frameOf(page, "frame"))).toHaveText(/^Not entailed/);
  await expect(frameOf(page, "frame").getByRole("tab", { selected: true })).toHaveText("Model");
  await page.keyboard.press("ArrowLeft");
  await frameOf(page, "element").getByRole("button", { name: "Next step" }).click();
  await expect(frameOf(page, "element").getByText(/^step 1 of/)).toBeVisible();
  await expect(page.locator("section.present")).toHaveId("element");
});

test("an embedded exercise reports each marking", async ({ page, host, site }) => {
  host.put(
    "open/week1.exercises",
    `alcove exercises 1\ntitle: Week 1\n
exercise cats\nkind: translate\ntask: Cats are pets.\nsolution: Cat ⊑ Pet\n
exercise horses\nkind: translate\ntask: Horses eat.\nsolution: Horse ⊑ ∃eats.⊤\n`,
  );
  await page.goto(
    host.page(`<script src="${site.url}alcove.js" defer></script>
      <alcove-playground id="task" src="open/week1.exercises" exercise="2"></alcove-playground>`),
  );
  const inside = frameOf(page, "task");
  await expect(inside.getByText("Horses eat.")).toBeVisible();
  for (const [attempt, correct] of [
    ["Horse ⊑ ∀eats.⊤", false],
    ["Horse ⊑ ∃eats.⊤", true],
  ] as const) {
    await inside.getByRole("textbox").fill(attempt);
    await inside.getByRole("button", { name: "Check" }).click();
    await expectHeard(page, { event: "alcove:exercise", exercise: "horses", correct, total: 1 });
  }
  expect((await heard(page)).map((each) => each.type)).not.toContain("alcove:answer");
});
