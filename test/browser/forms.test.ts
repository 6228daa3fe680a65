import { afterAll, beforeAll, expect, it } from "vitest";
import { z } from "zod";
import { launchChromium } from "../support/chromium.js";
import { echoMarked } from "../support/forms.js";
import { HOSTS } from "../support/hosts.js";

let browser = null;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

const BLANK_INPUTS = {
  email: z.email(),
  url: z.url(),
  tel: z.e164(),
  text: z.string().min(1),
  search: z.string().refine((text) => text.length > 2),
  password: z.string().min(8),
  hidden: z.uuid(),
  number: z.number(),
  date: z.date(),
  time: z.iso.time(),
  "datetime-local": z.date(),
  month: z.string().regex(/^\d{4}-\d\d$/),
  week: z.string().regex(/^\d{4}-W\d\d$/),
  file: z.file(),
};

// A urlencoded form sends a file's name in its place.
const upload = z.union([z.file(), z.string().min(1)]).optional();
const body = z.object({
  blank: z.object(BLANK_INPUTS).partial(),
  notes: z.string(),
  size: z.enum(["s", "m"]).optional(),
  plan: z.enum(["free"]).optional(),
  terms: z.boolean(),
  mail: z.object({ news: z.boolean().default(false), offers: z.boolean().default(false) }),
  genres: z.array(z.int()),
  moods: z.array(z.int()),
  tracks: z.array(z.object({ title: z.string(), plays: z.int().optional(), live: z.boolean().default(false) })),
  photos: z.array(z.object({ file: upload, caption: z.string() })),
  qty: z.record(z.string(), z.int()),
});

const PAGE = `<!doctype html><meta charset="utf-8">
<form method="post" action="/albums">
  ${Object.keys(BLANK_INPUTS)
    .map((type) => `<input type="${type}" name="blank[${type}]">`)
    .join("")}
  <textarea name="notes"></textarea>
  <select name="size"><option value=""><option>s<option>m</select>
  <input type="radio" name="plan" value="free">
  <input type="hidden" name="terms" value="0"><input type="checkbox" name="terms" value="1">
  <input type="checkbox" name="mail[news]"><input type="checkbox" name="mail[offers]">
  <input type="hidden" name="genres[]"><select multiple name="genres[]"><option>1<option>2<option>3</select>
  <input type="hidden" name="moods[]"><select multiple name="moods[]"><option>1</select>
  <input name="qty[0]" value="5"><input name="qty[1]" value="6">
  <p><input type="file" name="photos[][file]"><input name="photos[][caption]" value="Front">
  <p><input type="file" name="photos[][file]"><input name="photos[][caption]" value="Back">
  <ol></ol>
  <button type="button" onclick="addTrack(Date.now() + list.children.length)">Add</button>
  <button>Urlencoded</button>
  <button formenctype="multipart/form-data">Multipart</button>
</form>
<script>
  const list = document.querySelector("ol");
  function addTrack(index) {
    list.insertAdjacentHTML("beforeend", \`<li><input name="tracks[\${index}][title]">
      <input type="number" name="tracks[\${index}][plays]"><input type="checkbox" name="tracks[\${index}][live]">
      <button type="button" onclick="this.parentNode.remove()">Remove</button>\`);
  }
  [0, 1, 2].forEach(addTrack);
</script>`;

it.each(HOSTS.filter(({ http2 }) => !http2))(
  "reads one form alike whether Chromium sends it urlencoded or multipart, on $name",
  { timeout: 60_000 },
  async ({ serve }) => {
    const app = await serve((r) => {
      r.get("albums/new", (c) => c.html(PAGE));
      r.post("albums", echoMarked, { schema: { body } });
    });
    const page = await browser.newPage({ baseURL: `http://127.0.0.1:${app.port}` });
    const press = (name, index = 0) => page.getByRole("button", { name }).nth(index).click();

    async function submit(button) {
      await page.goto("/albums/new");
      await press("Add");
      for (const [index, title] of ["All I Want", "Gone", "Café", "River"].entries())
        await page.locator('[name$="[title]"]').nth(index).fill(title);
      await page.locator('[name$="[plays]"]').last().fill("7");
      await page.locator('[name$="[live]"]').last().check();
      await press("Remove", 1);
      await page.locator("textarea").fill("a\nb & c");
      await page.locator('select[name="genres[]"]').selectOption(["1", "3"]);
      await page
        .locator('[name="photos[][file]"]')
        .last()
        .setInputFiles({ name: "Blü.png", mimeType: "image/png", buffer: Buffer.from("png") });
      const [response] = await Promise.all([page.waitForResponse("/albums"), press(button)]);
      return response.json();
    }

    const expected = (file) => ({
      blank: {},
      notes: "a\r\nb & c",
      terms: false,
      mail: { news: false, offers: false },
      genres: [1, 3],
      moods: [],
      tracks: [
        { title: "All I Want", live: false },
        { title: "Café", live: false },
        { title: "River", plays: 7, live: true },
      ],
      photos: [{ caption: "Front" }, { file, caption: "Back" }],
      qty: { 0: 5, 1: 6 },
    });
    expect(await submit("Urlencoded")).toEqual(expected("Blü.png"));
    expect(await submit("Multipart")).toEqual(expected("file Blü.png image/png png"));
    await page.close();
  },
);
