import assert from "node:assert/strict";

async function deno(...args: string[]) {
  const { success, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args,
  }).output();
  assert.ok(success, new TextDecoder().decode(stderr));
  return new TextDecoder().decode(stdout);
}

Deno.test("the type checker rejects a decorator that disagrees with its field", async () => {
  await deno("check", import.meta.resolve("./field-types.ts"));
});

Deno.test("the decorators load no Java parser, and no other dependency", async () => {
  const { modules } = JSON.parse(
    await deno(
      "info",
      "--json",
      import.meta.resolve("../../src/annotations/mod.ts"),
    ),
  );
  const loaded: string[] = modules.map(({ specifier }: { specifier: string }) =>
    specifier
  );
  assert.ok(loaded.some((url) => url.endsWith("/schemagen/model.ts")));
  assert.deepEqual(
    loaded.filter((url) => /^(npm|node):|\/schemagen\/java\//.test(url)),
    [],
  );
});
