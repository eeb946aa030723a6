import assert from "node:assert/strict";
import { xpathImportOf } from "../../src/typescript/print/alternative-types.ts";
import { xsd } from "../support/bound.ts";
import { folderWith } from "../support/folder.ts";
import { assertPasses, generate } from "./project.ts";

const runtimeImport = new URL("../../src/runtime/mod.ts", import.meta.url).href;

const shape = (name, child) =>
  `<xs:complexType ${name}><xs:complexContent><xs:extension base="Shape"><xs:sequence>
   <xs:element name="${child}" type="xs:int"/></xs:sequence><xs:assert test="${child} gt 0"/></xs:extension></xs:complexContent></xs:complexType>`;

const SHAPES = xsd(`
  <xs:complexType name="Shape"><xs:attribute name="kind" type="xs:string"/></xs:complexType>
  ${shape('name="Circle"', "radius")}
  <xs:element name="shape" type="Shape">
    <xs:alternative test="@kind = 'circle'" type="Circle"/>
    <xs:alternative test="@kind eq 'cube' or @kind eq 'square'">${
  shape("", "side")
}</xs:alternative>
  </xs:element>`);

const PROGRAM = `
import { marshal, unmarshal, validate, type ValueOf } from ${
  JSON.stringify(runtimeImport)
};
import { elements, type ShapeCube } from "./out/mod.ts";

function size(shape: ValueOf<typeof elements.shape>): number {
  if (shape.kind === "circle") return shape.radius;
  if (shape.kind === "cube") return (shape satisfies ShapeCube).side;
  return 0;
}

marshal(elements.shape, { kind: "cone" });
marshal(elements.shape, {});
// @ts-expect-error: a circle has a radius.
validate(elements.shape, { kind: "circle" } satisfies ValueOf<typeof elements.shape>);
if (size(unmarshal(elements.shape, '<shape kind="cube"><side>2</side></shape>')) !== 2) throw new Error();
if (validate(elements.shape, { kind: "circle", radius: 0 })[0].code !== "assertion-failed") throw new Error();
`;

Deno.test("an attribute narrows the union of alternatives, and generated code brings XPath", async () => {
  using folder = folderWith({ "a.xsd": SHAPES, "main.ts": PROGRAM });
  const files = await generate(folder, "out", {
    sources: ["a.xsd"],
    runtimeImport,
  });
  assert.match(Object.values(files).join(), /Assertion: `radius gt 0`/);
  await assertPasses(folder, "run", "--check", "main.ts");
});

Deno.test("code for XSD 1.1 without tests imports no XPath", async () => {
  using folder = folderWith({
    "a.xsd": xsd('<xs:element name="at" type="xs:dateTimeStamp"/>'),
  });
  const files = await generate(folder, "out", { sources: ["a.xsd"] });
  assert.doesNotMatch(Object.values(files).join(), /xpath/i);
});

Deno.test("XPath is imported from beside the runtime", () => {
  assert.deepEqual(
    ["npm:@bindery/jaxb@1/runtime", "../src/runtime/mod.ts", "./lib/runtime.js"]
      .map(xpathImportOf),
    [
      "npm:@bindery/jaxb@1/runtime/xpath",
      "../src/runtime/xpath.ts",
      "./lib/runtime/xpath.js",
    ],
  );
});
