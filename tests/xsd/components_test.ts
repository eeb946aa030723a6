import assert from "node:assert/strict";
import { builtinType } from "../../src/xsd/builtins.ts";
import type {
  ComplexType,
  ModelGroup,
  SimpleType,
} from "../../src/xsd/components.ts";
import { documentationOf } from "../../src/xsd/documentation.ts";
import { substitutionGroupOf } from "../../src/xsd/substitution.ts";
import {
  complexType,
  element,
  extension,
  load,
  loadClean,
  onlyDiagnostic,
  restriction,
  schema,
  sequence,
  simpleType,
  textExtension,
  textRestriction,
} from "./schemas.ts";

const typeD = async (body: string) =>
  (await loadClean(body)).types.get("{t}D") as ComplexType;
const times = (count: number, make: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => make(i)).join("");

Deno.test("a chain of extensions is one sequence of each step's own particle", async () => {
  const type = await typeD(
    complexType("D", extension("t:C", sequence(element("d")))) +
      complexType("C", extension("t:B", sequence(element("c")))) +
      complexType("B", sequence(element("b"))),
  );
  const steps = [type.base.base, type.base, type] as ComplexType[];
  const { particles } = type.particle!.term as ModelGroup;
  assert.deepEqual(particles.map((p, i) => p === steps[i].ownParticle), [
    true,
    true,
    true,
  ]);
});

Deno.test("a restriction keeps, replaces and prohibits attributes in place", async () => {
  const type = await typeD(
    complexType(
      "B",
      '<attribute name="a"/><attribute name="b"/><attribute name="c"/><anyAttribute/>',
    ) +
      complexType(
        "D",
        restriction(
          "t:B",
          '<attribute name="b" use="prohibited"/><attribute name="a" use="required"/>',
        ),
      ),
  );
  assert.deepEqual(
    type.attributeUses.map((
      use,
    ) => [use.declaration.name.localName, use.required]),
    [["a", true], ["c", false]],
  );
  assert.equal(type.attributeWildcard, undefined);
});

Deno.test("attribute wildcards intersect across groups and unite across extension", async () => {
  const type = await typeD(
    '<attributeGroup name="g"><anyAttribute namespace="t x"/></attributeGroup>' +
      complexType("B", '<anyAttribute namespace="##local"/>') +
      complexType(
        "D",
        extension(
          "t:B",
          '<attributeGroup ref="t:g"/><anyAttribute namespace="##other" processContents="lax"/>',
        ),
      ),
  );
  assert.deepEqual(type.ownAttributeWildcard!.namespaces, ["x"]);
  const { mode, namespaces, processContents } = type.attributeWildcard!;
  assert.deepEqual([mode, namespaces, processContents], [
    "only",
    ["x", ""],
    "lax",
  ]);
});

Deno.test("simple content gathers the facets of every step", async () => {
  const type = await typeD(
    simpleType("S", "int", '<minInclusive value="1"/>') +
      complexType("B", textExtension("t:S")) +
      complexType("D", textRestriction("t:B", '<maxInclusive value="9"/>')),
  );
  assert.deepEqual(type.simpleType!.datatype, {
    base: "int",
    minInclusive: "1",
    maxInclusive: "9",
  });
});

Deno.test("members take their head's type, and blocked ones cannot substitute", async () => {
  const { elements } = await loadClean(
    element("n", 'substitutionGroup="t:m"') +
      element("m", 'substitutionGroup="t:h"') +
      element("h", 'type="int" block="restriction"') +
      element("s", 'type="short" substitutionGroup="t:h"'),
  );
  assert.equal(elements.get("{t}n")!.type, builtinType("int"));
  const group = substitutionGroupOf(elements.get("{t}h")!);
  assert.deepEqual(group.map(({ name }) => name.localName), ["h", "m", "n"]);
});

Deno.test("documentation loses its markup and indentation", async () => {
  const type = await typeD(
    complexType(
      "D",
      "<annotation><documentation>\n  One <o:b>bold</o:b>\n  line.</documentation><appinfo>no</appinfo><documentation>Two.</documentation></annotation>",
    ),
  );
  assert.equal(documentationOf(type), "One bold\nline.\n\nTwo.");
});

const LONG = 12_000;

Deno.test("long chains of types, heads and attribute groups load", async () => {
  const { types } = await loadClean(
    times(
      LONG,
      (i) =>
        simpleType(`S${i}`, `t:S${i + 1}`) +
        complexType(`C${i}`, extension(`t:C${i + 1}`)) +
        element(`e${i}`, `substitutionGroup="t:e${i + 1}"`) +
        `<attributeGroup name="g${i}"><attributeGroup ref="t:g${
          i + 1
        }"/></attributeGroup>`,
    ) +
      simpleType(`S${LONG}`, "int") + complexType(`C${LONG}`) +
      element(`e${LONG}`) + `<attributeGroup name="g${LONG}"/>`,
  );
  assert.equal((types.get("{t}S0") as SimpleType).datatype, "int");
});

Deno.test("a long chain of includes loads", async () => {
  const files = Object.fromEntries(
    Array.from(
      { length: LONG },
      (
        _,
        i,
      ) => [
        `${i}.xsd`,
        schema(`<include schemaLocation="${(i + 1) % LONG}.xsd"/>`),
      ],
    ),
  );
  assert.equal((await loadClean(files)).documents.length, LONG);
});

Deno.test("groups and unions that nest or multiply without bound are refused", async () => {
  const groups = (count: number, uses: number) =>
    times(
      count,
      (i) =>
        `<group name="g${i}">${
          sequence(`<group ref="t:g${i + 1}"/>`.repeat(uses))
        }</group>`,
    ) +
    `<group name="g${count}">${
      sequence(element("a", 'minOccurs="0"') + "<any/>")
    }</group>`;
  const unions = times(
    LONG,
    (i) =>
      `<simpleType name="U${i}"><union memberTypes="t:U${
        i + 1
      }"/></simpleType>`,
  ) + simpleType(`U${LONG}`, "int");
  for (const body of [groups(LONG, 1), groups(60, 2), unions]) {
    assert.equal((await onlyDiagnostic(body)).code, "schema-too-large");
  }
  const deepest = await load(
    groups(499, 1) + complexType("T", '<group ref="t:g0"/>'),
  );
  assert.deepEqual(deepest.diagnostics.map(({ code }) => code), [
    "ambiguous-content",
  ]);
});

Deno.test("huge nested counts are checked without unrolling", async () => {
  const huge = 'minOccurs="100000" maxOccurs="100000"';
  const model = (inner: string) =>
    complexType(
      "D",
      sequence(
        sequence(element("b") + element("a", inner), huge) + element("a"),
      ),
    );
  await loadClean(model(huge));
  assert.equal(
    (await onlyDiagnostic(model('maxOccurs="100000"'))).code,
    "ambiguous-content",
  );
});
