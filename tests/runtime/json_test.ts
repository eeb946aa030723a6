import assert from "node:assert/strict";
import { fromJson, toJson, unmarshal } from "../../src/runtime/mod.ts";
import { bind, faultsOf, root, XSI } from "../support/bound.ts";
import { ajvFor, throughText } from "../support/json-schema.ts";

const sequence = (...parts) =>
  root(`<xs:sequence>${parts.join("")}</xs:sequence>`);
const union = (members) =>
  `<xs:element name="r"><xs:simpleType><xs:union memberTypes="${members}"/></xs:simpleType></xs:element>
   <xs:simpleType name="Longs"><xs:list itemType="xs:long"/></xs:simpleType>`;
const told = (action) =>
  faultsOf(action).map(({ code, path }) => `${code} ${path}`);

function assertCarried({ r, model }, value, json) {
  const made = toJson(r, value);
  assert.deepEqual(made, json);
  assert.deepEqual(fromJson(r, throughText(made)), value);
  assert(ajvFor(model, "elements.r")(made), JSON.stringify(made));
}

for (
  const [type, value, json] of [
    ["long", 9007199254740993n, "9007199254740993"],
    ["int", -7, -7],
    ["decimal", "1.50", "1.50"],
    ["double", 0.1, 0.1],
    ["double", -0, "-0"],
    ["double", NaN, "NaN"],
    ["float", -Infinity, "-INF"],
    ["boolean", false, false],
    ["base64Binary", Uint8Array.of(1, 2), "AQI="],
    ["hexBinary", Uint8Array.of(171), "AB"],
    ["QName", { namespace: "urn:a", localName: "b" }, {
      namespace: "urn:a",
      localName: "b",
    }],
    ["NMTOKENS", ["a", "b"], ["a", "b"]],
  ]
) {
  Deno.test(`the JSON of an xs:${type} is ${JSON.stringify(json)}`, async () => {
    assertCarried(
      await bind(`<xs:element name="r" type="xs:${type}"/>`),
      value,
      json,
    );
  });
}

Deno.test("a union's JSON names the member only where it would be misread", async () => {
  const as = ($member, value) => ({ $member, value });
  for (
    const [members, value, json] of [
      ["xs:long xs:string", 5n, "5"],
      ["xs:long xs:string", "five", "five"],
      ["xs:long xs:string", "5", as(1, "5")],
      ["xs:string xs:long", 5n, as(1, "5")],
      ["xs:long xs:double", 5, 5],
      ["xs:int xs:long", 5n, "5"],
      ["xs:int xs:double", -0, "-0"],
      ["xs:double xs:string", "INF", as(1, "INF")],
      ["xs:hexBinary xs:string", Uint8Array.of(1), "01"],
      ["xs:boolean xs:string", "true", "true"],
      ["xs:boolean Longs", [1n, 2n], ["1", "2"]],
    ]
  ) assertCarried(await bind(union(members)), value, json);
});

Deno.test("an adapter's value is carried as its text, and its parse gets only valid text", async () => {
  const seen = [];
  const date = {
    parse: (text) => (seen.push(text), new Date(text)),
    print: (value) => value.toISOString().slice(0, 10),
  };
  const bound = await bind(
    sequence('<xs:element name="due" type="xs:date"/>'),
    {
      adapters: [{ xmlType: "xs:date", module: "./a.ts", export: "date" }],
    },
    [date],
  );
  assertCarried(bound, { due: new Date("2030-01-02") }, { due: "2030-01-02" });
  assert.deepEqual(told(() => fromJson(bound.r, { due: "soon" })), [
    "invalid-value r.due",
  ]);
  assert(!seen.includes("soon"));
});

Deno.test("the attributes that an xsi:type adds to a simple value are typed too", async () => {
  const { r } = await bind(
    sequence('<xs:element name="a" type="xs:long" maxOccurs="2"/>') +
      `<xs:complexType name="Sized"><xs:simpleContent><xs:extension base="xs:long">
         <xs:attribute name="size" type="xs:long"/></xs:extension></xs:simpleContent></xs:complexType>`,
  );
  const value = unmarshal(
    r,
    `<r ${XSI}><a>1</a><a xsi:type="Sized" size="3">2</a></r>`,
  );
  assert.deepEqual(toJson(r, value).$markup, {
    "a[1]": { $type: "Sized", size: "3" },
  });
  assert.deepEqual(fromJson(r, throughText(toJson(r, value))), value);
});

Deno.test("a generic node's JSON leaves out the prefixes that it inherits", async () => {
  const { r } = await bind(
    sequence('<xs:any processContents="skip" maxOccurs="3"/>'),
  );
  const value = unmarshal(
    r,
    '<r xmlns:p="urn:p"><p:a><p:b/></p:a><c xmlns:q="urn:q"/></r>',
  );
  value.any.push({ namespace: "", localName: "d" });
  const json = throughText(toJson(r, value));
  assert.deepEqual(json.any.map(({ $xmlns }) => $xmlns), [undefined, {
    p: "urn:p",
    q: "urn:q",
  }, null]);
  const back = fromJson(r, json);
  assert.deepEqual(back, value);
  assert.equal(back.any[0].$xmlns, back.any[0].content[0].$xmlns);
});

const ORDER = sequence(
  '<xs:element name="id" type="xs:long"/>',
  '<xs:element name="scan" type="xs:base64Binary" minOccurs="0"/>',
  '<xs:element name="count" type="xs:byte" minOccurs="0" maxOccurs="9"/>',
  '<xs:element ref="r" minOccurs="0"/>',
);

Deno.test("fromJson gives each fault once, with its path", async () => {
  const { r, context } = await bind(ORDER);
  for (
    const [json, ...faults] of [
      [{ id: "1x", scan: "?" }, "wrong-type r.id", "wrong-type r.scan"],
      [{ id: 2 ** 60 }, "wrong-type r.id"],
      [{ id: "1", count: [1, 300] }, "invalid-value r.count[1]"],
      [{ id: "1", cout: [] }, "unknown-property r.cout"],
      [JSON.parse('{"id":"1","__proto__":{}}'), "unknown-property r.__proto__"],
      [{ id: "1", r: {} }, "missing-property r.r.id"],
      [null, "wrong-type r"],
    ]
  ) assert.deepEqual(told(() => fromJson(r, json)), faults);
  assert.deepEqual(told(() => fromJson(context, { name: "s", value: {} })), [
    "unknown-element name",
  ]);
  assert.deepEqual(fromJson(r, { id: 5 }), { id: 5n });
});

Deno.test("a draft passes as JSON, but not a value that JSON would lose", async () => {
  const { r } = await bind(ORDER);
  const draft = { count: [300] };
  assert.deepEqual(fromJson(r, toJson(r, draft), { validate: false }), draft);
  assert.deepEqual(told(() => toJson(r, { id: "1", more: 1 })), [
    "unknown-property r.more",
    "wrong-type r.id",
  ]);
  const loop = { id: 1n };
  loop.r = loop;
  assert.equal(faultsOf(() => toJson(r, loop))[0].code, "circular-value");
  assert.equal(faultsOf(() => fromJson(r, loop))[0].code, "too-deep");
});

Deno.test("instances go to JSON through their getters, and factories make them again", async () => {
  const { r } = await bind(ORDER);
  class R {
    #id = 7n;
    cache = new Map();
    get id() {
      return this.#id;
    }
    set id(id) {
      this.#id = id;
    }
  }
  assert.deepEqual(toJson(r, new R()), { id: "7" });
  const parents = [];
  const back = fromJson(r, { id: "1", r: { id: "2" } }, {
    factories: { R },
    afterUnmarshal: (_value, _type, parent) => parents.push(parent),
  });
  assert(back.r instanceof R && back.r.id === 2n);
  assert(parents[0] === back && parents[1] === undefined);
});

Deno.test("elements and types are Standard Schemas, for values and for their JSON", async () => {
  const { r, types } = await bind(ORDER);
  for (const { "~standard": standard } of [r, types.R]) {
    assert.equal(standard.version, 1);
    assert.deepEqual(standard.validate({ id: 1n }), { value: { id: 1n } });
    assert.deepEqual(standard.validate({ id: "1" }), { value: { id: 1n } });
    const { issues } = standard.validate({
      id: "1",
      r: { id: "2", count: [1, 300] },
    });
    assert.deepEqual(issues.map(({ path }) => path), [["r", "count", 1]]);
    assert.match(issues[0].message, /"300"/);
    assert.deepEqual(standard.validate(undefined).issues[0].path, []);
  }
});
