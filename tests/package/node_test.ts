import assert from "node:assert/strict";
import { Deno as standIn } from "../../tools/package/node/deno.ts";
import { groupBy, promiseTry } from "../../tools/package/node/fallbacks.ts";
import { folderWith } from "../support/folder.ts";

Deno.test("the stand-in for Node reads files as Deno does", () => {
  using folder = folderWith({ "a/é.xsd": "\uFEFFtext" });
  Deno.symlinkSync(folder.path("a"), folder.path("link"));
  const file = folder.path("link/é.xsd");
  for (const call of ["readFileSync", "readTextFileSync", "realPathSync"]) {
    assert.deepEqual(standIn[call](file), Deno[call](file), call);
  }
  const sorted = (entries) =>
    [...entries].map((entry) => ({ ...entry })).sort((a, b) =>
      a.name < b.name ? -1 : 1
    );
  assert.deepEqual(
    sorted(standIn.readDirSync(folder.root)),
    sorted(Deno.readDirSync(folder.root)),
  );
  assert.ok(standIn.lstatSync(folder.path("link")).isSymlink);
  assert.throws(
    () => standIn.statSync(folder.path("none")),
    standIn.errors.NotFound,
  );
  assert.throws(
    () => standIn.statSync(`${file}/b`),
    standIn.errors.NotADirectory,
  );

  const opened = standIn.openSync(file);
  const counts = [1, 2, 3].map(() => opened.readSync(new Uint8Array(4)));
  opened.close();
  assert.deepEqual(counts, [4, 3, null]);
});

Deno.test("the fallbacks do what the built-in functions do", async () => {
  const keyOf = (word, index) => index === 2 ? undefined : word.length;
  const words = new Set(["a", "bb", "c", "d"]);
  assert.deepEqual([...groupBy(words, keyOf)], [...Map.groupBy(words, keyOf)]);
  assert.equal(await promiseTry((a, b) => a + b, 1, 2), 3);
  await assert.rejects(promiseTry(() => JSON.parse("{")), SyntaxError);
});
