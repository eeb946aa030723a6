import assert from "node:assert/strict";
import { XML_NAMESPACE } from "../../src/xml/names.ts";
import { REFUSALS } from "./refusals.ts";
import {
  derive,
  javaUnder,
  modelNames,
  MODELS,
  summaryOf,
  unit,
} from "./support.ts";

for (const name of modelNames()) {
  Deno.test(`schemagen derives what JAXB does: ${name}`, async () => {
    const folder = new URL(`${name}/`, MODELS);
    const recorded = await Deno.readTextFile(new URL("jaxb.txt", folder));
    const generated = await derive(javaUnder(folder));
    assert.deepEqual(summaryOf(generated), recorded.trimEnd().split(/\r?\n/));
  });
}

for (const [name, code, source] of REFUSALS) {
  Deno.test(`schemagen refuses ${name}`, async () => {
    const { files, diagnostics } = await derive(unit(source));
    assert.deepEqual(files, []);
    assert.deepEqual(
      diagnostics.map((
        each,
      ) => [each.severity, each.code, each.file, each.line]),
      [["error", code, "p/Model.java", 2]],
    );
  });
}

Deno.test("schemagen reports the faults of every class in one run", async () => {
  const { diagnostics } = await derive(unit(`
    class A { public Missing a; public Runnable b; }
    class B { @XmlValue int a; @XmlElement int b; }`));
  assert.deepEqual(diagnostics.map(({ code }) => code), [
    "unknown-type",
    "unmappable-type",
    "value-beside-elements",
  ]);
});

Deno.test("schemagen reads javax annotations as it does jakarta's", async () => {
  const files = javaUnder(new URL("references/", MODELS));
  const renamed = Object.entries(files).map((
    [path, text],
  ) => [path, text.replaceAll("jakarta.", "javax.")]);
  assert.deepEqual(
    summaryOf(await derive(Object.fromEntries(renamed))),
    summaryOf(await derive(files)),
  );
});

Deno.test("schemagen says when a type loses its value", async () => {
  const source = unit(`@XmlTransient class T {}
    class A { public java.time.LocalDate day;
    public T t; }`);
  const { diagnostics } = await derive(source);
  assert.deepEqual(diagnostics.map(({ code, line }) => [code, line]), [[
    "opaque-type",
    2,
  ], ["opaque-type", 3]]);
  assert.match(diagnostics[0].hint!, /javaTime/);
});

Deno.test("javaTime maps java.time types that have no adapter", async () => {
  const source = unit(
    "class A { public LocalDate a; public Instant b; @XmlAttribute YearMonth c; }",
    "import java.time.*;",
  );
  const generated = await derive(source, { javaTime: true });
  assert.deepEqual(generated.diagnostics, []);
  assert.equal(
    summaryOf(generated)[0],
    "{} complexType a [attribute c type=xs:gYearMonth, sequence [element a minOccurs=0 type=xs:date, element b minOccurs=0 type=xs:dateTime]]",
  );
});

Deno.test("schemagen follows a chain of thousands of classes", async () => {
  const classes = Array.from(
    { length: 3000 },
    (_, i) => `class C${i} { public C${(i + 1) % 3000} next; }`,
  );
  assert.equal(summaryOf(await derive(unit(classes.join("\n")))).length, 3001);
});

Deno.test("an annotated setter that fits no getter is a warning", async () => {
  const generated = await derive(
    unit(
      "class A { int getA() { return 0; } @XmlElement void setA(long a) {} }",
    ),
  );
  assert.deepEqual(generated.diagnostics.map(({ code }) => code), [
    "accessor-types",
  ]);
  assert.equal(summaryOf(generated)[0], "{} complexType a [sequence]");
});

// JAXB declares it as xs:string, unless only one class has it.
Deno.test("xml:lang keeps its annotated type when two classes use it", async () => {
  const field = `@XmlAttribute(name = "lang", namespace = "${XML_NAMESPACE}")
    @XmlSchemaType(name = "language") String lang;`;
  const generated = await derive(
    unit(`class A { ${field} } class B { ${field} }`),
  );
  assert.equal(
    summaryOf(generated)[0],
    `{${XML_NAMESPACE}} attribute lang type=xs:language`,
  );
});
