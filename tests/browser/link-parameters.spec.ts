import { answer, expect, link } from "./fixtures";
import { heard, test } from "./host";

test.use({ expectedErrors: /CORS|Failed to load resource/ });

const cats = "Cat ⊑ ∃eats.Fish\nFish ⊑ Animal\n? Fish ⊑ Cat\n? Cat ⊑ ∃eats.Animal";

test("a link names a file, a question, a view and a step", async ({ page, host }) => {
  const src = `${host.url}open/cats.dl`;
  await page.goto(`index.html#src=${src}&question=2&step=last`);
  await expect(page.getByRole("alert")).toContainText("no such file (HTTP 404)");
  host.put("open/cats.dl", Buffer.from(`\ufeff${cats}`, "utf16le"));
  await page.reload();
  await expect(answer(page)).toHaveText(/^Entailed/);
  await expect(page.getByText(/^step ([1-9]\d*) of \1$/)).toBeVisible();

  await page.goto(`index.html#src=${src}&ask=Animal ⊑ Fish&view=model`);
  await expect(answer(page)).toHaveText(/^Not entailed. Animal ⊑ Fish/);
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Model");
  await page.goBack();
  await expect(answer(page)).toHaveText(/^Entailed/);
  await page.goto(link(cats));
  await expect(answer(page)).toHaveText(/^Consistent/);
});

test("an embedded page says why it refuses a link, and answers nothing", async ({
  page,
  host,
  site,
}) => {
  const refusals = {
    [`src=${host.put("closed.dl", cats)}`]: "CORS",
    [`src=${host.put("open/huge.dl", Buffer.alloc(33 << 20, "#"))}`]: "larger than 32 MB",
    [`src=${host.url.replace("//", "//me:secret@")}`]: "user name or password",
    "src=data:,A": "not an http or https address",
    "src=a.dl&kb=A": "Give only one",
    "kb=A&step=two": "whole number",
    "kb=A&views=model,tablo": "“tablo” in views",
    "kb=A&exercise=1": "holds no exercise file",
  };
  for (const [fragment, cause] of Object.entries(refusals)) {
    await page.goto(`embed.html#${fragment}`);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(answer(page)).toHaveCount(0);
  }
  await page.goto(host.page(`<iframe src="${site.url}embed.html#kb=A&theme=pink"></iframe>`));
  await expect
    .poll(() => heard(page))
    .toContainEqual({ type: "alcove:error", message: expect.stringContaining("“pink” in theme") });
});
