import assert from "node:assert/strict";
import * as fc from "fast-check";
import { diagnosticsOf } from "../../src/diagnostics/diagnostic.ts";
import { marshal, unmarshal } from "../../src/runtime/mod.ts";
import { Sampler } from "../../src/sample/sampler.ts";
import { infosetOf } from "../../tools/conformance/infoset.ts";
import { schemas } from "../runtime/arbitraries.ts";
import { bind, root, xsdIn } from "../support/bound.ts";
import {
  attempt,
  element,
  MANY,
  OPTIONAL,
  sample,
  sequence,
  STYLES,
} from "./support.ts";

const MINIMAL = { minimal: true };

const ORDER = root(
  sequence(
    element("a"),
    element("b", `${OPTIONAL} ${MANY}`),
    `<xs:choice ${MANY}>${element("c")}${element("d")}</xs:choice>`,
  ) + '<xs:attribute name="k" default="7"/>',
);

Deno.test("a minimal sample has what is required, and a full one each part once", async () => {
  assert.equal(await sample(ORDER, MINIMAL), "<r><a>A</a><c>C</c></r>");
  assert.equal(
    await sample(ORDER),
    '<r k="7"><a>A</a><b>B</b><c>C</c><d>D</d></r>',
  );
});

Deno.test("the same seed gives the same bytes, and another seed others", async () => {
  const [first, again, other] = await Promise.all(
    [7, 7, 8].map((seed) => sample(ORDER, { seed })),
  );
  assert.equal(first, again);
  assert.notEqual(first, other);
});

Deno.test("recursion is cut short, and takes the way out", async () => {
  const schema = `${element("r", "", "T")}<xs:complexType name="T"><xs:choice>
    ${sequence(element("left", "", "T"), element("right", "", "T"))}${
    element("leaf")
  }
  </xs:choice></xs:complexType>`;
  assert.equal(await sample(schema, MINIMAL), "<r><leaf>Leaf</leaf></r>");
  assert.equal(
    await sample(schema),
    "<r><left><leaf>Leaf</leaf></left><right><leaf>Leaf</leaf></right></r>",
  );
});

Deno.test("a full sample stays small where the full expansion has 4^30 elements", async () => {
  const types = Array.from(
    { length: 30 },
    (_, i) =>
      `<xs:complexType name="T${i}">${
        sequence(...[..."abcd"].map((it) => element(it, OPTIONAL, `T${i + 1}`)))
      }</xs:complexType>`,
  );
  const xml = await sample(
    `${element("r", "", "T0")}${types.join("")}<xs:complexType name="T30"/>`,
  );
  assert.ok(xml.match(/<\w/g).length < 2000);
});

Deno.test("abstract types and elements, and strict wildcards, get what may stand there", async () => {
  const files = {
    "a.xsd": xsdIn(
      "urn:a",
      root(sequence(
        element("shape", "", "Shape"),
        '<xs:element ref="head"/><xs:any namespace="##targetNamespace"/><xs:any namespace="##other"/>',
      )) + element("head", 'abstract="true"') +
        element("member", 'substitutionGroup="head"') +
        `<xs:complexType name="Shape" abstract="true"/>
        <xs:complexType name="Dot"><xs:complexContent><xs:extension base="Shape"/></xs:complexContent></xs:complexType>`,
    ),
  };
  assert.match(
    await sample(files, MINIMAL),
    /<shape xsi:type="Dot"\/>(<member>Member<\/member>){2}<other:extension xsi:type="xs:string">/,
  );
});

Deno.test("a strict wildcard whose only declared match is its own parent ends", async () => {
  assert.match(await sample(root(sequence("<xs:any/>")), MINIMAL), /xsi:type/);
});

Deno.test("IDs differ, and each IDREF finds one, even where IDs are optional", async () => {
  const schema = root(sequence(
    `<xs:element name="n" minOccurs="3" maxOccurs="5"><xs:complexType>
      <xs:attribute name="id" type="xs:ID"/>
      <xs:attribute name="to" type="xs:IDREFS" use="required"/>
    </xs:complexType></xs:element>`,
  ));
  for (const style of STYLES) {
    assert.match(await sample(schema, style), / id="/);
  }
});

Deno.test("keys get their fields and differ, and a keyref brings its key along", async () => {
  const schema = `<xs:element name="r"><xs:complexType>${
    sequence(
      `<xs:element name="item" ${OPTIONAL} ${MANY}><xs:complexType>${
        sequence(element("code", OPTIONAL, "xs:byte"))
      }<xs:attribute name="k" type="xs:boolean"/></xs:complexType></xs:element>`,
      element("use", 'minOccurs="2" maxOccurs="2"', "xs:int"),
    )
  }</xs:complexType>
    <xs:key name="a"><xs:selector xpath="item"/><xs:field xpath="code"/></xs:key>
    <xs:key name="b"><xs:selector xpath=".//item"/><xs:field xpath="@k"/></xs:key>
    <xs:keyref name="c" refer="a"><xs:selector xpath="use"/><xs:field xpath="."/></xs:keyref>
  </xs:element>`;
  for (const style of STYLES) await sample(schema, style);
  assert.equal((await sample(schema, MINIMAL)).match(/<item/g).length, 1);
});

Deno.test("a key's field that has no type gets a simple one", async () => {
  const xml = await sample(`<xs:element name="r">
    <xs:key name="k"><xs:selector xpath="."/><xs:field xpath="."/></xs:key></xs:element>`);
  assert.match(xml, /xsi:type="xs:string"/);
});

Deno.test("assertions and type alternatives hold", async () => {
  const range = root(
    `${sequence(element("n", MANY, "xs:int"), element("total", "", "xs:int"))}
    <xs:attribute name="min" type="xs:int"/><xs:attribute name="unit"/>
    <xs:assert test="@min gt 500"/><xs:assert test="@unit = ('kg', 'g')"/><xs:assert test="total = sum(n)"/>`,
  );
  const extension = (name, child) =>
    `<xs:complexType name="${name}"><xs:complexContent><xs:extension base="B">${
      sequence(element(child))
    }</xs:extension></xs:complexContent></xs:complexType>`;
  const alternatives = `<xs:element name="r" type="B">
      <xs:alternative test="@kind = 'x'" type="X"/><xs:alternative test="@kind = 'y'" type="Y"/>
      <xs:alternative type="xs:error"/></xs:element>
    <xs:complexType name="B"><xs:attribute name="kind"/></xs:complexType>
    ${extension("X", "x")}${extension("Y", "y")}`;
  for (const style of STYLES) {
    await sample(range, style);
    assert.match(await sample(alternatives, style), /^<r kind="(.)"><\1>/);
  }
});

Deno.test("an optional part that cannot be valid is left out", async () => {
  const xml = await sample(root(sequence(
    `<xs:element name="a" ${OPTIONAL}><xs:complexType><xs:assert test="false()"/></xs:complexType></xs:element>`,
    element("b", OPTIONAL),
  )));
  assert.equal(xml, "<r><b>B</b></r>");
});

Deno.test("where there is no document, the rule in the way is named with its place", async () => {
  for (
    const [schema, message] of [
      [root(sequence('\n<xs:element ref="r"/>')), /"r" must contain itself/],
      [
        root(sequence('\n<xs:element ref="h"/>')) +
        element("h", 'abstract="true"'),
        /"h" is required, but is abstract/,
      ],
      [
        `${element("r", "", "T")}\n<xs:complexType name="T" abstract="true"/>`,
        /abstract type "T"/,
      ],
      [
        root(
          '<xs:attribute name="n" type="xs:int"/>\n<xs:assert test="@n * @n = 7"/>',
        ),
        /@n \* @n = 7/,
      ],
      [
        root(sequence(element("a", `minOccurs="9000000" ${MANY}`))),
        /9000001 elements/,
      ],
    ]
  ) {
    const { xml, fault } = await attempt(schema);
    assert.equal(xml, undefined);
    assert.match(fault.message, message);
    assert.equal(
      fault.line,
      /itself|elements/.test(fault.message) ? 1 : 2,
      fault.message,
    );
  }
});

Deno.test("for seeded samples of random schemas, marshal after unmarshal says the same", () =>
  fc.assert(
    fc.asyncProperty(schemas, fc.nat(), async (schema, seed) => {
      const { r, model } = await bind(schema).catch((thrown) => {
        assert.match(diagnosticsOf(thrown)[0].code, /ambiguous/);
        fc.pre(false);
      });
      const { xml } = await new Sampler(model.schemas)
        .sample(model.schemas.elements.get("r"), { seed });
      const [before, after] = [xml, marshal(r, unmarshal(r, xml))]
        .map((text) => infosetOf(model.indexed.grammar, text));
      assert.deepEqual([...before.errors, ...after.errors], []);
      assert.deepEqual(after.items, before.items);
    }),
    { seed: 2020, numRuns: 120, endOnFailure: true },
  ));
