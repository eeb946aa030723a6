import assert from "node:assert/strict";
import {
  fromJson,
  marshal,
  toJson,
  unmarshal,
  validate,
} from "../../src/runtime/mod.ts";
import { enableXPath } from "../../src/runtime/xpath.ts";
import { bind, faultsOf, root } from "../support/bound.ts";

enableXPath();

const int = (name, more = "") =>
  `<xs:element name="${name}" type="xs:int" ${more}/>`;
const MANY = 'maxOccurs="unbounded"';
const open = (mode) =>
  `<xs:openContent mode="${mode}"><xs:any namespace="urn:x" processContents="skip"/></xs:openContent>`;
const X = '<x xmlns="urn:x"/>';
const body = (xml) => xml.replace(/^<\?.*?\?>\s*/, "").trim();

/** Reads a document that must come back the same, also through JSON. */
function roundTrip(target, xml) {
  const value = unmarshal(target, xml);
  assert.equal(body(marshal(target, structuredClone(value))), xml);
  const json = JSON.parse(JSON.stringify(toJson(target, value)));
  assert.equal(body(marshal(target, fromJson(target, json))), xml);
  return value;
}

Deno.test("assertions are checked on reading and on writing", async () => {
  const { r } = await bind(
    root(
      `<xs:sequence>${
        int("low") + int("high")
      }</xs:sequence><xs:assert test="low le high"/>`,
    ),
  );
  roundTrip(r, "<r><low>9</low><high>10</high></r>");
  const [read] = faultsOf(() =>
    unmarshal(r, "<r><low>2</low><high>1</high></r>")
  );
  const [written] = faultsOf(() => marshal(r, { low: 2, high: 1 }));
  assert.deepEqual([read.code, written.code, written.path], [
    "assertion-failed",
    "assertion-failed",
    "r",
  ]);
  assert.match(written.message, /low is "2", high is "1"/);
});

Deno.test("open content keeps its places, also when children are added", async () => {
  const { r } = await bind(
    root(
      `${open("interleave")}<xs:sequence>${
        int("a", MANY) + int("b")
      }</xs:sequence>`,
    ),
  );
  assert.equal(roundTrip(r, `<r><a>1</a><b>3</b>${X}</r>`).$order, undefined);
  const value = roundTrip(r, `<r>${X}<a>1</a>${X}<a>2</a><b>3</b></r>`);
  assert.deepEqual([value.a, value.b, value.any.length], [[1, 2], 3, 2]);
  value.a.push(9);
  assert.equal(
    body(marshal(r, value)),
    `<r>${X}<a>1</a>${X}<a>2</a><a>9</a><b>3</b></r>`,
  );
  value.a[1] = "two";
  assert.equal(validate(r, value)[0].path, "r.a[1]");
});

Deno.test("the repeats of an xs:all keep their order, and open content goes last", async () => {
  const { r } = await bind(
    root(`${open("suffix")}<xs:all>${int("a", MANY) + int("b")}</xs:all>`),
  );
  assert.deepEqual(roundTrip(r, `<r><a>1</a><b>3</b><a>2</a>${X}</r>`).a, [
    1,
    2,
  ]);
  const any = [{ namespace: "urn:x", localName: "x" }];
  assert.deepEqual(validate(r, { any, b: 1, a: [2] }), []);
});

const type = (name, content) =>
  `<xs:complexType name="${name}"><xs:sequence>${content}</xs:sequence><xs:attribute name="kind"/></xs:complexType>`;
const TYPES = type("Number", '<xs:element name="v" type="xs:long"/>') +
  type("Text", '<xs:element name="v" type="xs:string"/>');

Deno.test("a compared attribute tells which alternative a value has", async () => {
  const { r } = await bind(
    TYPES +
      `<xs:element name="r"><xs:alternative test="@kind = 'n'" type="Number"/><xs:alternative test="@kind = ('s', 't')" type="Text"/></xs:element>`,
  );
  assert.deepEqual(roundTrip(r, '<r kind="n"><v>1</v></r>'), {
    kind: "n",
    v: 1n,
  });
  assert.deepEqual(roundTrip(r, '<r kind="t"><v>1</v></r>'), {
    kind: "t",
    v: "1",
  });
  assert.equal(roundTrip(r, '<r kind="other"><w/></r>').localName, "r");
  assert.equal(validate(r, { kind: "n", v: "one" })[0].path, "r.v");
});

Deno.test("$alternative tells it where the test is no comparison", async () => {
  const { r } = await bind(
    TYPES +
      `<xs:element name="r"><xs:alternative test="starts-with(@kind, 'n')" type="Number"/><xs:alternative type="Text"/></xs:element>`,
  );
  assert.deepEqual(roundTrip(r, '<r kind="s"><v>1</v></r>'), {
    kind: "s",
    v: "1",
    $alternative: "Text",
  });
  assert.equal(
    validate(r, { kind: "n", v: "one", $alternative: "Text" })[0].code,
    "invalid-value",
  );
});

Deno.test("an inherited attribute chooses among simple types", async () => {
  const { r } = await bind(
    root(
      `<xs:sequence><xs:element name="v"><xs:alternative test="@kind = 'n'" type="xs:long"/><xs:alternative type="xs:string"/></xs:element></xs:sequence><xs:attribute name="kind" inheritable="true"/>`,
    ),
  );
  assert.equal(roundTrip(r, '<r kind="n"><v>1</v></r>').v, 1n);
  assert.equal(roundTrip(r, '<r kind="s"><v>1</v></r>').v, "1");
  assert.deepEqual(validate(r, { kind: "s", v: "one" }), []);
});

Deno.test("a declared xsi:nil is written once", async () => {
  const xsi = "http://www.w3.org/2001/XMLSchema-instance";
  const { r } = await bind(
    `<xs:element name="r" nillable="true"><xs:complexType><xs:attribute xmlns:xsi="${xsi}" ref="xsi:nil" use="required"/><xs:assert test="true()"/></xs:complexType></xs:element>`,
  );
  roundTrip(r, `<r xmlns:xsi="${xsi}" xsi:nil="true"/>`);
});
