import assert from "node:assert/strict";
import { casesOf } from "../support/cases.ts";
import { loadSchemas, validateXml } from "../../mod.ts";
import type { Generated } from "../../src/diagnostics/generated.ts";
import { derive, javaUnder, MODELS, summaryOf, unit } from "./support.ts";

async function faultsOf(
  { files }: Generated,
  content: string,
): Promise<string[]> {
  const schemas = await loadSchemas(
    files.filter(({ path }) => path.endsWith(".xsd")).map((
      { path, content },
    ) => ({ systemId: path, content })),
  );
  const found = await validateXml(schemas, {
    systemId: "document.xml",
    content,
  });
  return found.map(({ message }) => message);
}

const survey = javaUnder(new URL("faults/", MODELS));

Deno.test("each fault that is kept from JAXB is a warning", async () => {
  const { diagnostics } = await derive(survey);
  assert.deepEqual(
    diagnostics.map(({ message }) =>
      message.replace("Like JAXB's, this schema ", "")
    ).sort(),
    [
      'does not declare "{urn:terms}code"',
      'does not declare "{urn:terms}remark"',
      "drops the text of the base class",
      "leaves out @XmlAnyAttribute",
      'puts the element "{urn:terms}place" in the wrong namespace',
      'puts the element "{urn:terms}term" in the wrong namespace',
      'takes the list in "createDepths" for a single item',
      'takes the list in "values" for a single item',
    ],
  );
});

Deno.test("fixJaxbFaults gives a schema that fits the XML", async () => {
  const generated = await derive(survey, { fixJaxbFaults: true });
  assert.deepEqual(generated.diagnostics, []);
  const xml =
    `<survey xmlns="urn:survey" xmlns:t="urn:terms" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <site t:code="a"><t:place>Bay</t:place></site>
    <t:term xsi:nil="true"/>
    <depths>1 2</depths>
    <t:remark>Calm</t:remark>
    <readings t:other="1">1.5 2.5</readings>
    <footnote>See <number>1</number></footnote>
  </survey>`;
  assert.deepEqual(await faultsOf(generated, xml), []);
});

/** JAXB's schema is wrong for these too. Unless xjc wrote them, ours fits by default. */
const HAND_WRITTEN = [
  [
    "a list that a registry declares",
    `@XmlElementRef(name = "a") JAXBElement<List<Integer>> a;
    @XmlRegistry static class F { @XmlElementDecl(name = "a")
      JAXBElement<List<Integer>> a(List<Integer> value) { return null; } }`,
    "<a>1 2</a>",
  ],
  [
    "a Date that is written as a day",
    'static class B { @XmlValue @XmlSchemaType(name = "date") Date day; } public B a;',
    "<a>2020-01-31</a>",
  ],
  [
    "a wrapper in another namespace",
    '@XmlElementWrapper(namespace = "urn:b") int[] a;',
    "<b:a><a>1</a></b:a>",
  ],
  [
    "a default in another namespace",
    '@XmlElement(namespace = "urn:b", defaultValue = "1") int a;',
    "<b:a/>",
  ],
  [
    "a list in another namespace",
    '@XmlElement(namespace = "urn:b") @XmlList int[] a;',
    "<b:a>1 2</b:a>",
  ],
  [
    "an anonymous type with a foreign element",
    '@XmlType(name = "") static class B { @XmlElement(namespace = "urn:b") int x; } public B a;',
    "<a><b:x>1</b:x></a>",
  ],
  [
    "a list of an anonymous enum",
    '@XmlType(name = "") enum E { X } @XmlList E[] a;',
    "<a>X X</a>",
  ],
  [
    "an anonymous final class",
    '@XmlType(name = "") static final class B {} public B a;',
    "<a/>",
  ],
  [
    "a repeated element in any order",
    "@XmlType(propOrder = {}) static class B { public int[] x, y; } public B a;",
    "<a><x>1</x><x>2</x></a>",
  ],
];

for (const [name, members, content] of HAND_WRITTEN) {
  Deno.test(`the schema fits ${name}`, async () => {
    const generated = await derive(
      unit(`@XmlRootElement class R { ${members} }`),
    );
    assert.deepEqual(
      await faultsOf(generated, `<r xmlns:b="urn:b">${content}</r>`),
      [],
    );
  });
}

Deno.test("fixJaxbFaults heeds the annotations that JAXB passes over", async () => {
  const loose = javaUnder(new URL("loose/", MODELS));
  const summary = summaryOf(await derive(loose, { fixJaxbFaults: true }));
  for (
    const part of [
      "element days [",
      "element owner type=xs:token",
      "element pages default=1",
      "complexType day [simpleContent [extension base=xs:date ",
      "simpleType tagsValue [list",
    ]
  ) assert.ok(summary.some((line) => line.includes(part)), part);
});

Deno.test("a global element with two types is a warning", async () => {
  const generated = await derive(
    unit(
      '@XmlRootElement(name = "x") class A {}\n@XmlRootElement(name = "x") class B {}',
    ),
  );
  assert.deepEqual(
    generated.diagnostics.map(({ code, line }) => [code, line]),
    [["ambiguous-element", 2]],
  );
  assert.ok(
    summaryOf(generated).includes("{} element x nillable=true type=xs:anyType"),
  );
});

Deno.test("a global declaration keeps the facets that its uses share", async () => {
  for (const kind of ["Element", "Attribute"]) {
    const member = `@Xml${kind}(namespace = "urn:b") String x;`;
    const generated = await derive(
      unit(
        `class A { @Size(min = 1, max = 2) ${member} }
        class B { @Size(min = 1, max = 9) ${member} }`,
        "import jakarta.validation.constraints.*;",
      ),
      { beanValidation: true },
    );
    assert.deepEqual(
      generated.diagnostics.map(({ code, line }) => [code, line]),
      [[`ambiguous-${kind.toLowerCase()}`, 2]],
    );
    assert.match(summaryOf(generated)[0], / x .*string \[minLength value=1]/);
  }
});

const CASES = {
  "nested-types-take-package-namespace": [
    "{http://example.org/aquarium} simpleType pumpSpeed",
    "{http://example.org/aquarium} complexType pump",
  ],
  "nillable-element-in-foreign-namespace": [
    "element ref={http://example.org/shelving}aisle",
    "{http://example.org/shelving} element aisle nillable=true",
  ],
  "package-level-adapter-for-map": [
    "element firstLeg minOccurs=0 type={http://example.org/darts}scores",
    "element handicaps [complexType [sequence [element entry",
  ],
  "transient-class-behind-adapter": [
    "element ring maxOccurs=unbounded minOccurs=0 type=xs:long",
  ],
};

for (const { name, urlOf } of casesOf("schemagen")) {
  Deno.test(`case ${name}`, async () => {
    const parts = CASES[name] ?? assert.fail("Say what it must give");
    const generated = await derive(
      javaUnder(urlOf("src/")),
    );
    const summary = summaryOf(generated).join("\n");
    assert.deepEqual(generated.diagnostics, []);
    for (const part of parts) assert.ok(summary.includes(part), part);
    assert.doesNotMatch(summary, /bird|adapter/i);
  });
}

Deno.test("classes whose schema no validator loads are a warning", async () => {
  const { diagnostics } = await derive(
    unit(
      `@XmlType(propOrder = {}) class A { public int a, b; @XmlAttribute int x; }
    class B extends A { public int c;
    @XmlAttribute(name = "x") int y; }`,
    ),
  );
  assert.deepEqual(diagnostics.map(({ code, line }) => [code, line]), [[
    "invalid-schema",
    3,
  ], ["invalid-schema", 2]]);
});
