import assert from "node:assert/strict";
import { marshal, unmarshal } from "../../src/runtime/mod.ts";
import { parseTree } from "../../src/xml/tree.ts";
import { infosetOf } from "../../tools/conformance/infoset.ts";
import { bind } from "../support/bound.ts";

const CASES = new URL("../cases/", import.meta.url);

function scopesOf(element) {
  return [element.scope.inScope(), ...element.elements.flatMap(scopesOf)];
}

for (const { name } of Deno.readDirSync(CASES)) {
  const read = (file) =>
    Deno.readTextFileSync(new URL(`${name}/${file}`, CASES));
  const { kind, entry: [entry] = [], examples } = JSON.parse(read("set.json"));
  if (kind !== "roundtrip") continue;

  Deno.test(`case ${name} comes back saying the same`, async () => {
    const { context, model } = await bind({ [entry]: read(entry) });
    for (const before of examples.map(read)) {
      const after = marshal(
        context,
        structuredClone(unmarshal(context, before)),
      );
      const [said, saidAgain] = [before, after].map((xml) => {
        const { items, errors } = infosetOf(model.indexed.grammar, xml);
        return { items, errors, scopes: scopesOf(parseTree(xml, name)) };
      });
      assert.deepEqual(saidAgain, { ...said, errors: [] });
    }
  });
}
