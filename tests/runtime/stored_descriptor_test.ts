/**
 * Users commit generated code and upgrade the runtime later. The descriptor in
 * version-1/ was generated from the schema beside it. Never generate it again:
 * if these tests fail, mend the runtime, which must read every released format.
 */
import assert from "node:assert/strict";
import { DESCRIPTOR_VERSION } from "../../src/runtime/descriptor.ts";
import { Handle } from "../../src/runtime/context.ts";
import { loadContext, marshal, unmarshal } from "../../src/runtime/mod.ts";
import { faultsOf, XSI } from "../support/bound.ts";
import { schemas } from "./version-1/descriptor.ts";

const XML =
  `<kit xmlns="urn:kit" xmlns:o="urn:other" ${XSI} main="A1" o:by="post">` +
  '<part xsi:type="Screw" code="A1" count="4"/><spare code="B2"/>' +
  '<weight unit="kg">1.50</weight><sizes>1 large</sizes>' +
  '<due>2030-01-01</due><due xsi:nil="true"/><colour/>' +
  "<box><seal>0A</seal><width>2.5</width></box>" +
  "<note>Also <see>o:glue</see></note><o:extra/></kit>";

Deno.test("a stored descriptor of format 1 reads and writes as it did", () => {
  const $xmlns = {
    "": "urn:kit",
    o: "urn:other",
    xsi: "http://www.w3.org/2001/XMLSchema-instance",
  };
  const glue = { namespace: "urn:other", localName: "glue" };
  const root = unmarshal(schemas, XML);
  assert.deepEqual(root, {
    name: "kit",
    value: {
      $xmlns,
      main: "A1",
      $attributes: { "{urn:other}by": "post" },
      part: [
        { name: "part", value: { $type: "Screw", code: "A1", count: 4n } },
        { name: "spare", value: { code: "B2" } },
      ],
      weight: { unit: "kg", value: "1.50" },
      sizes: [1, "large"],
      due: ["2030-01-01", null],
      colour: "red",
      $markup: { colour: { $text: "" } },
      box: { seal: Uint8Array.of(10), width: 2.5 },
      note: { content: ["Also ", { name: "see", value: glue }] },
      any: { namespace: "urn:other", localName: "extra", prefix: "o", $xmlns },
    },
  });
  assert.equal(marshal(schemas, root, { fragment: true }), XML);
});

Deno.test("a stored descriptor of format 1 refuses what it did", () => {
  for (
    const [valid, invalid, message] of [
      ['code="B2"', 'code="b2"', /pattern/],
      ['code="B2"', 'code="A1"', /key/],
      ['main="A1"', 'main="C3"', /C3/],
      ['count="4"', 'count="0"', /"0"/],
      ['unit="kg"', 'unit="g"', /kg/],
      ["1 large", "1 small", /small/],
      ["<width>2.5</width>", "", /width/],
      ["<weight", '<part code="C3"/><part code="D4"/><weight', /part/],
      ["<o:extra/>", "<extra/>", /extra/],
    ]
  ) {
    const [first] = faultsOf(() =>
      unmarshal(schemas, XML.replace(valid, invalid))
    );
    assert.match(first.message, message);
  }
});

function storedAs(version: unknown): string {
  return JSON.stringify({ ...Handle.of(schemas).model.descriptor, version });
}

Deno.test("every format up to the newest is read", () => {
  for (let version = 1; version <= DESCRIPTOR_VERSION; version++) {
    const context = loadContext(storedAs(version));
    assert.deepEqual(unmarshal(context, XML), unmarshal(schemas, XML));
  }
});

Deno.test("a newer format is refused, with the advice to upgrade", () => {
  const newer = DESCRIPTOR_VERSION + 1;
  const [fault] = faultsOf(() => loadContext(storedAs(newer)));
  assert.equal(fault.code, "descriptor-version");
  assert.match(fault.message, new RegExp(`format ${newer}, but`));
  assert.match(fault.hint ?? "", /Upgrade the runtime/);
});

Deno.test("a descriptor that states no format is refused", () => {
  for (const version of [undefined, 0, 1.5, "1"]) {
    const [fault] = faultsOf(() => loadContext(storedAs(version)));
    assert.match(fault.message, /does not say which/);
  }
});
