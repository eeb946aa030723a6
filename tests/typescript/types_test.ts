import { root, xsd, xsdIn } from "../support/bound.ts";
import { folderWith } from "../support/folder.ts";
import { assertPasses, generate } from "./project.ts";

const text = (name, more = "") =>
  `<xs:element name="${name}" type="xs:string" ${more}/>`;
const documented = (words) =>
  `<xs:annotation><xs:documentation>${words}</xs:documentation></xs:annotation>`;
const extension = (name, base, body) =>
  `<xs:complexType name="${name}"><xs:complexContent><xs:extension base="${base}">
   <xs:sequence>${body}</xs:sequence></xs:extension></xs:complexContent></xs:complexType>`;
const repeat = (count, make) =>
  Array.from({ length: count }, (_, n) => make(n)).join("");

const SHOP = xsdIn(
  "urn:shop",
  `
  <xs:element name="order"><xs:complexType><xs:sequence>
    ${text("id")}
    <xs:choice>${text("card")}<xs:sequence>${
    text("iban") + text("bic", 'minOccurs="0"')
  }</xs:sequence></xs:choice>
    <xs:element name="to" type="Address" minOccurs="0"/>
    <xs:element name="from" type="Address" block="#all" minOccurs="0"/>
    <xs:element name="weight" type="Weight" nillable="true" minOccurs="0"/>
    <xs:element ref="item" minOccurs="0" maxOccurs="unbounded"/>
    <xs:element name="count" type="xs:long" minOccurs="0"/>
  </xs:sequence>
  <xs:attribute name="state" type="State"/>
  <xs:attribute name="version" type="xs:token" fixed="1"/>
  <xs:attribute name="due" type="xs:date"/>
  <xs:attribute name="total" type="Money"/>
  </xs:complexType></xs:element>
  <xs:simpleType name="Money"><xs:restriction base="xs:decimal"/></xs:simpleType>
  <xs:simpleType name="State"><xs:restriction base="xs:token">
    <xs:enumeration value="open">${
    documented("Not paid.")
  }</xs:enumeration><xs:enumeration value="paid"/>
  </xs:restriction></xs:simpleType>
  <xs:complexType name="Address"><xs:choice>${
    text("city") + text("box")
  }</xs:choice></xs:complexType>
  ${extension("UsAddress", "Address", text("zip"))}
  <xs:complexType name="Weight"><xs:simpleContent><xs:extension base="xs:double">
    <xs:attribute name="unit" type="xs:token"/></xs:extension></xs:simpleContent></xs:complexType>
  <xs:element name="item" abstract="true"/>
  ${text("book", 'substitutionGroup="item"')}
  <xs:element name="coupon" type="xs:int" substitutionGroup="item"/>`,
);

const USE = `
import { marshal, unmarshal, unmarshalEach } from "@bindery/jaxb/runtime";
import { context, elements, type Order, types } from "./shop/mod.ts";

const base = { id: "1", card: "c" };
const good: Order[] = [
  base,
  { id: "1", iban: "i", bic: "b", state: "paid", version: "1", count: 1n },
  { ...base, to: { city: "c" }, weight: null },
  { ...base, to: { $type: "UsAddress", box: "b", zip: "z" } },
  { ...base, weight: { $nil: true, unit: "kg" }, total: { cents: 150 } },
  { ...base, item: [{ name: "coupon", value: 1 }], due: Temporal.PlainDate.from("2031-01-01") },
];
export const bad: Order[] = [
  // @ts-expect-error a required element is missing
  { card: "c" },
  // @ts-expect-error no branch
  { id: "1" },
  // @ts-expect-error two branches
  { ...base, iban: "i" },
  // @ts-expect-error a part of another branch
  { ...base, bic: "b" },
  // @ts-expect-error not in the enumeration
  { ...base, state: "lost" },
  // @ts-expect-error not the fixed value
  { ...base, version: "2" },
  // @ts-expect-error $type names the base, which has no such element
  { ...base, to: { $type: "Address", city: "c", zip: "z" } },
  // @ts-expect-error the subtype's element is missing
  { ...base, to: { $type: "UsAddress", city: "c" } },
  // @ts-expect-error the base's choice holds in the subtype
  { ...base, to: { $type: "UsAddress", city: "c", box: "b", zip: "z" } },
  // @ts-expect-error subtypes are blocked
  { ...base, from: { $type: "UsAddress", city: "c", zip: "z" } },
  // @ts-expect-error nil has no content
  { ...base, weight: { $nil: true, value: 1 } },
  // @ts-expect-error the value of another entry
  { ...base, item: [{ name: "book", value: 1 }] },
  // @ts-expect-error xs:long is a bigint
  { ...base, count: 1 },
  // @ts-expect-error a date is no duration
  { ...base, due: Temporal.Duration.from("P1D") },
  // @ts-expect-error the adapter's type
  { ...base, total: "1.50" },
];

for (const value of good) {
  const xml = marshal(elements.order, value);
  const { to, weight, item } = unmarshal(elements.order, xml);
  if (to?.$type === "UsAddress") to.zip satisfies string;
  if (weight && !weight.$nil) weight.value satisfies number;
  if (item?.[0].name === "coupon") item[0].value satisfies number;
  const root = unmarshal(context, xml);
  if (root.name === "order") root.value satisfies Order;
  marshal(context, root);
  for await (const found of unmarshalEach([elements.book, elements.coupon], xml)) {
    if (found.name === "coupon") found.value satisfies number;
  }
}
unmarshal(types.State, "<s>open</s>") satisfies "open" | "paid";
export function never() {
  // @ts-expect-error the value of another element
  marshal(elements.coupon, "1");
  // @ts-expect-error the context needs { name, value }
  marshal(context, base);
}
`;

const MONEY = `export const money = {
  parse: (text: string) => ({ cents: Number(text) * 100 }),
  print: (value: { cents: number }) => (value.cents / 100).toFixed(2),
};`;

const HOSTILE_NAMES = [
  ...[
    "class",
    "default",
    "string",
    "Object",
    "Uint8Array",
    "Record",
    "elements",
  ],
  ...[
    "__proto__",
    "constructor",
    "_",
    "__",
    "_1",
    "a.b",
    "a-b",
    "aB",
    "AB",
    "名前",
    "a·b",
  ],
];

const HOSTILE = {
  "hostile.xsd": xsdIn(
    "urn:mod",
    `
    <xs:import namespace="urn:MOD" schemaLocation="twin.xsd"/>
    <xs:import schemaLocation="local.xsd"/>
    ${
      HOSTILE_NAMES.map((name) => `
      <xs:element name="${name}"><xs:complexType/></xs:element>
      <xs:complexType name="${name}"><xs:attribute name="${name}"/></xs:complexType>`)
        .join("")
    }
    ${
      root(
        `${
          documented(
            "*/ @ts-ignore @import x ` ${x} \\u \u00A0\u2028 @deprecated",
          )
        }
      <xs:sequence>${
          HOSTILE_NAMES.map((it) => `<xs:element name="${it}" type="${it}"/>`)
            .join("")
        }
      <xs:element ref="class:r"/>
      <xs:choice maxOccurs="2"><xs:element ref="r"/>${
          text("r", 'form="unqualified"')
        }</xs:choice>
      </xs:sequence>${
          HOSTILE_NAMES.map((it) => `<xs:attribute name="${it}"/>`).join("")
        }
      <xs:attribute name="odd" default="*/"><xs:simpleType><xs:restriction base="xs:string">
        <xs:enumeration value="*/"/><xs:enumeration value="\`\${x}\\&quot;&#10;\u2028 | "/>
      </xs:restriction></xs:simpleType></xs:attribute>`,
      )
    }
    <xs:complexType name="Choices"><xs:sequence>${
      repeat(
        40,
        (n) => `<xs:choice>${text(`a${n}`) + text(`b${n}`)}</xs:choice>`,
      )
    }</xs:sequence></xs:complexType>
    <xs:element name="chain" type="T0"/><xs:complexType name="T0"/>
    ${repeat(120, (n) => extension(`T${n + 1}`, `T${n}`, text(`e${n}`)))}`,
    'xmlns:class="urn:MOD"',
  ),
  "twin.xsd": xsdIn(
    "urn:MOD",
    `<xs:import namespace="urn:mod"/>
    <xs:complexType name="Object"/>
    ${
      root(
        '<xs:sequence><xs:element ref="schemas:r" minOccurs="0"/></xs:sequence>',
      )
    }`,
    'xmlns:schemas="urn:mod"',
  ),
  "local.xsd": xsd(text("r")),
  "empty.xsd": xsd(""),
};

Deno.test("generated code passes check, lint and fmt, and its types are exact", async () => {
  using folder = folderWith({
    "shop.xsd": SHOP,
    "use.ts": USE,
    "money.ts": MONEY,
    ...HOSTILE,
  });
  const module = `${folder.root}/money.ts`;
  await generate(folder, "shop", {
    sources: ["shop.xsd"],
    adapters: ["temporal", { xmlType: "Money", module, export: "money" }],
  });
  await generate(folder, "hostile", { sources: ["hostile.xsd"] }, [
    "shared-name",
  ]);
  await generate(folder, "empty", { sources: ["empty.xsd"] });
  folder.write(
    "all.ts",
    ["use", "hostile/mod", "hostile/no-namespace", "empty/mod"]
      .map((it) => `import "./${it}.ts";`).join(""),
  );
  await assertPasses(folder, "run", "--check", "all.ts");
  await assertPasses(folder, "lint", "shop", "hostile", "empty");
  await assertPasses(folder, "fmt", "--check", "shop", "hostile", "empty");
});
