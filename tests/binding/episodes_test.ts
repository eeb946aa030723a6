import assert from "node:assert/strict";
import { printEpisode } from "../../src/binding/episode.ts";
import { readCustomisations } from "../../src/binding/read.ts";
import { memoryLoader } from "../support/memory.ts";
import { at, bindings, ORDER, read, readClean, schema } from "./support.ts";

function episode(namespace: string, target?: "javax") {
  const classes = [
    {
      component: "type",
      localName: "Order",
      className: "a.Order",
      isEnum: false,
    },
    { component: "type", localName: "Kind", className: "a.Kind", isEnum: true },
    {
      component: "element",
      localName: "absent",
      className: "a.Absent",
      isEnum: false,
    },
  ] as const;
  const schemas = [{ namespace, packageName: "a", classes }, {
    namespace: "urn:absent",
    classes,
  }];
  return printEpisode(schemas, target).content;
}

Deno.test("an episode reads back, in either flavour and without extensions", async () => {
  for (const target of [undefined, "javax"] as const) {
    const { customisations, schemas, diagnostics } = await read({
      "a.episode": episode("urn:t", target),
    }, false);
    assert.deepEqual([...diagnostics, ...customisations.unused()], []);
    assert.equal(customisations.schemaBindings.get("urn:t")?.map, false);
    assert.equal(
      customisations.find("class", schemas.types.get("{urn:t}Order"))?.ref,
      "a.Order",
    );
    assert.equal(
      customisations.find("typesafeEnumClass", schemas.types.get("{urn:t}Kind"))
        ?.ref,
      "a.Kind",
    );
  }
});

Deno.test("an episode may be of no namespace", async () => {
  const { customisations, schemas } = await readClean({
    "a.xsd": schema(ORDER.replaceAll('"t:', '"'), ""),
    "a.episode": episode(""),
  });
  assert.equal(
    customisations.find("class", schemas.types.get("Order"))?.ref,
    "a.Order",
  );
});

Deno.test("an episode outranks the bindings that it was made with", async () => {
  const { customisations, schemas } = await readClean({
    "a.episode": episode("urn:t"),
    "b.xjb": bindings(
      at(".", '<j:schemaBindings><j:package name="a"/></j:schemaBindings>') +
        at("xs:complexType", '<j:class name="Order"/>') +
        at("//xs:element[@name='id']", '<j:property name="n"/>'),
    ),
  });
  assert.equal(customisations.schemaBindings.get("urn:t")?.map, false);
  assert.equal(
    customisations.find("class", schemas.types.get("{urn:t}Order"))?.ref,
    "a.Order",
  );
  assert.deepEqual(customisations.unused(), []);
});

Deno.test("a jar stands for the episode in it", async () => {
  const { schemas } = await readClean({});
  const loader = memoryLoader({
    "jar:file:///a.jar!/META-INF/sun-jaxb.episode": episode("urn:t"),
  });
  const { customisations, diagnostics } = await readCustomisations(schemas, {
    loader,
    episodes: ["file:///a.jar", "file:///b.jar"],
  });
  assert.equal(customisations.schemaBindings.get("urn:t")?.packageName, "a");
  assert.match(
    diagnostics.map(({ message }) => message).join(),
    /^jar:file:\/\/\/b.jar!\S+ does not exist$/,
  );
});
