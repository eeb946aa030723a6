// What is expected here is what the real plugins select.
import assert from "node:assert/strict";
import { execution, migrated, plugin, pom, SCHEMA } from "../support/pom.ts";

const HOME = "src/main/resources";

async function translate(configuration, names, jaxb = highsource) {
  const files = names.map((name, i) => [
    name,
    SCHEMA.replace("urn:shop", `urn:shop${i}`),
  ]);
  const { executions: [draft], ...rest } = await migrated({
    "pom.xml": pom(jaxb(configuration)),
    ...Object.fromEntries(files),
  });
  return { ...rest, draft };
}

function highsource(configuration) {
  const generate = execution("gen", "generate");
  return plugin("jaxb-maven-plugin", "4.0.9", configuration, generate)
    .replace("org.codehaus.mojo", "org.jvnet.jaxb");
}

const list = (name, ...items) =>
  `<${name}>${items.map((item) => `<item>${item}</item>`).join("")}</${name}>`;

Deno.test("a fileset takes the includes and excludes that it lacks from the plugin's", async () => {
  const { draft, notes } = await translate(
    list("schemaIncludes", "**/*.xsd") + list("schemaExcludes", "old.xsd") +
      list("schemas", "<fileset><directory>more</directory></fileset>"),
    [`${HOME}/a.xsd`, "more/deep/b.xsd", "more/old.xsd"],
  );
  assert.deepEqual(draft.sources, [`${HOME}/**/*.xsd`, "more/**/*.xsd"]);
  assert.deepEqual(draft.sourceExcludeFilters[1].patterns, ["/more/old\\.xsd"]);
  assert.deepEqual(notes, []);
});

Deno.test("an empty list of includes selects nothing, and the original has no skip", async () => {
  const { draft } = await translate("<bindingIncludes/><skip>true</skip>", [
    `${HOME}/a.xsd`,
    `${HOME}/a.xjb`,
  ]);
  assert.equal(draft.xjbSources, undefined);
  assert.equal(draft.skip, undefined);
});

Deno.test("files are named one by one where globs would select others", async () => {
  const names = ["a.xsd", "B.xsd", ".hidden/c.xsd", "sub/d.xsd", "x[1]/e.xsd"];
  for (
    const [includes, excludes, expected] of [
      [["a.xsd", "sub"], [], ["a.xsd"]],
      [["%regex[[a-b].*]"], [], ["a.xsd"]],
      [["**/c.xsd"], [], [".hidden/c.xsd"]],
      [["x[1]/*.xsd"], [], ["x[1]/e.xsd"]],
      [["sub/*.xsd", "B.xsd"], ["sub", "b.xsd"], ["B.xsd", "sub/d.xsd"]],
    ]
  ) {
    const { draft, notes } = await translate(
      list("schemaIncludes", ...includes) + list("schemaExcludes", ...excludes),
      names.map((name) => `${HOME}/${name}`),
    );
    assert.deepEqual(draft.sources, expected.map((name) => `${HOME}/${name}`));
    assert.match(notes.join(), /the config names each/);
  }
  const { draft } = await translate(list("schemaIncludes", "*", "./s/c.xsd"), [
    `${HOME}/a.xsd`,
    `${HOME}/b.xml`,
    `${HOME}/s/c.xsd`,
  ]);
  assert.deepEqual(draft.sources, [`${HOME}/a.xsd`, `${HOME}/b.xml`]);
  const broken = await translate(list("schemaIncludes", "%regex[(]"), [
    `${HOME}/a.xsd`,
  ]);
  assert.equal(broken.kept, 1);
});

Deno.test("jaxb2-maven-plugin knows no wildcards in its sources", async () => {
  const { draft, notes } = await translate(
    list("sources", "a.xsd", "b*.xsd"),
    ["a.xsd", "b.xsd"],
    (own) => plugin("jaxb2-maven-plugin", "3.3.0", own, execution("x", "xjc")),
  );
  assert.deepEqual(draft.sources, ["a.xsd"]);
  assert.match(notes.join(), /b\*\.xsd is left out/);
});
