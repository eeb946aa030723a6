import assert from "node:assert/strict";
import { validateDocument } from "../../src/validator/validate-document.ts";
import { grammarOf, root, verdicts } from "./support.ts";

const any = (...names: string[]) =>
  `<xs:choice minOccurs="0" maxOccurs="unbounded">${
    names.map((name) => `<xs:element ref="${name}"/>`).join("")
  }</xs:choice>`;

function constraint(head: string, selector: string, ...fields: string[]) {
  return `<xs:${head}><xs:selector xpath="${selector}"/>${
    fields.map((field) => `<xs:field xpath="${field}"/>`).join("")
  }</xs:${head.split(" ")[0]}>`;
}

const ITEMS = `
  <xs:element name="v" type="xs:anySimpleType" nillable="true"/>
  <xs:element name="ref" type="xs:decimal"/>
  <xs:element name="k"><xs:complexType>${any("v", "k")}
    <xs:attribute name="n" type="xs:int"/>
    <xs:attribute name="zone" default="north"/>
  </xs:complexType></xs:element>`;

const KEYED = ITEMS + root(
  any("k", "ref"),
  constraint('key name="key"', ".//k", "@n") +
    constraint('keyref name="ref" refer="key"', "ref", "."),
);

verdicts("keys and keyrefs compare values", KEYED, [
  ['<r><ref>2.0</ref><k n="1"><k n="02"/></k><ref>1</ref></r>'],
  ['<r><k n="1"><k n="+1"/></k></r>', "duplicate-key"],
  ["<r><k/></r>", "missing-key-field"],
  ['<r><k n="1"/><ref>3</ref></r>', "unresolved-keyref"],
  ['<r><k n="1.5"/><ref>1.5</ref></r>', "invalid-value"],
  ['<r><k m="1"/><ref>1</ref></r>', "unexpected-attribute"],
  ['<r><box><k n="1"/></box><ref>1</ref></r>', "unexpected-element"],
]);

verdicts(
  "unique ignores incomplete values, and sees defaults and types",
  ITEMS + root(any("k"), constraint('unique name="u"', "k", "v", "@zone")),
  [
    ["<r><k/><k/></r>"],
    ['<r><k><v xsi:nil="true"/></k><k><v xsi:nil="true"/></k></r>'],
    ['<r><k><v>1</v></k><k zone="south"><v>1</v></k></r>'],
    ['<r><k><v>1</v></k><k zone="north"><v>1</v></k></r>', "duplicate-key"],
    ['<r><k><v>1</v></k><k><v xsi:type="xs:int">1</v></k></r>'],
    ["<r><k><v>1</v><v>2</v><v>3</v></k></r>", "invalid-key-field"],
  ],
);

verdicts(
  "the field of a key is simple, and not nillable",
  ITEMS + root(any("k"), constraint('key name="key"', "k", "v|k")),
  [
    ["<r><k><v>1</v></k></r>", "invalid-key-field"],
    ["<r><k><k/></k></r>", "invalid-key-field"],
  ],
);

verdicts(
  "keys of descendants are handed up, without those that conflict",
  `${ITEMS}
   <xs:element name="box"><xs:complexType>${
    any("g")
  }</xs:complexType></xs:element>
   <xs:element name="g"><xs:complexType>${any("k", "g")}</xs:complexType>
     ${constraint('key name="key"', "k", "@n")}</xs:element>` +
    root(
      any("g", "box", "ref"),
      constraint('keyref name="ref" refer="key"', "ref", "."),
    ),
  [
    ['<r><ref>1</ref><box><g><k n="1"/></g></box><g><k n="2"/></g><ref>2</ref></r>'],
    ['<r><g><k n="1"/></g><g><k n="1"/></g></r>'],
    [
      '<r><g><k n="1"/></g><g><k n="1"/></g><ref>1</ref></r>',
      "unresolved-keyref",
    ],
    ['<r><g><k n="1"/><g><k n="1"/></g></g><ref>1</ref></r>'],
    ["<r><ref>1</ref></r>", "unresolved-keyref"],
  ],
);

const LINKED = `
  <xs:element name="id" type="xs:ID"/>
  <xs:element name="to" type="xs:IDREFS"/>
  <xs:element name="home"><xs:complexType>
    <xs:attribute name="is" type="xs:IDREF" default="start"/>
  </xs:complexType></xs:element>` +
  root(`${any("id", "to", "home")}<xs:attribute name="id" type="xs:ID"/>`);

verdicts("IDs are unique, and references find them", LINKED, [
  ['<r id="a"><to>a b</to><id> b </id></r>'],
  ['<r id="a"><id>a</id></r>', "duplicate-id"],
  ["<r><to>a b</to></r>", "unresolved-idref", "unresolved-idref"],
  ['<r id="start"><home/></r>'],
  ["<r><home/></r>", "unresolved-idref"],
  ['<r ID="a"><to>a</to></r>', "unexpected-attribute"],
]);

Deno.test("a dangling reference survives among many that resolve", async () => {
  const rows = (row: (n: number) => string) =>
    Array.from({ length: 10_000 }, (_, n) => row(n)).join("");
  for (
    const [schema, xml, path] of [
      [
        KEYED,
        `<ref>-1</ref>${rows((n) => `<ref>${n}</ref><k n="${n}"/>`)}`,
        "/r/ref[1]",
      ],
      [
        LINKED,
        `<to>x</to>${rows((n) => `<to>i${n}</to><id>i${n}</id>`)}`,
        "/r/to[1]",
      ],
    ]
  ) {
    const found = await validateDocument(
      await grammarOf(schema),
      `<r>${xml}</r>`,
    );
    assert.deepEqual(found.map((d) => d.path), [path]);
  }
});
