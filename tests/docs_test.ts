import assert from "node:assert/strict";
import { statusOf } from "../src/io/files.ts";
import { folderOf, fromFileUrl, resolvePath } from "../src/io/locations.ts";
import { walk } from "../src/io/walk.ts";

const TOP = fromFileUrl(new URL("../", import.meta.url).href);
const prose = (file) =>
  Deno.readTextFileSync(file).replace(/^```.*?^```/gms, "");

/** As GitHub makes them from headings. */
const anchorsOf = (file) =>
  [...prose(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-")
  );

Deno.test("every link in the docs leads to a file, and to a heading in it", () => {
  const pages = [
    `${TOP}README.md`,
    `${TOP}CONTRIBUTING.md`,
    ...walk(`${TOP}docs`),
  ]
    .filter((file) => file.endsWith(".md"));
  const links = pages.flatMap((page) =>
    [...prose(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g)]
      .map(([link, path, anchor]) => ({ page, link, path, anchor }))
  );
  const broken = links.filter(({ page, path, anchor }) => {
    const target = path ? resolvePath(path, folderOf(page)) : page;
    return !statusOf(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  assert.ok(links.length > 100);
  assert.deepEqual(
    broken.map(({ page, link }) => page.slice(TOP.length) + link),
    [],
  );
});
