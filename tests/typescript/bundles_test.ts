import assert from "node:assert/strict";
import { Customisations } from "../../src/binding/customisations.ts";
import { expandDescriptor } from "../../src/runtime/compact-descriptor.ts";
import { unmarshal } from "../../src/runtime/mod.ts";
import {
  compactDescriptor,
  storedFormOf,
} from "../../src/typescript/compact.ts";
import { descriptorOf } from "../../src/typescript/describe.ts";
import { TypeScriptModel } from "../../src/typescript/model.ts";
import {
  bind,
  faultsOf,
  root,
  schemasOf,
  xsd,
  xsdIn,
  XSI,
} from "../support/bound.ts";
import { throughText } from "../support/json-schema.ts";

const SCHEMA = root(
  `<xs:sequence><xs:element ref="head"/><xs:element name="part" type="Part"/>
    <xs:any processContents="lax" minOccurs="0"/></xs:sequence><xs:anyAttribute/>`,
) +
  `<xs:element name="head" type="xs:string"/>
   <xs:element name="member" type="xs:string" substitutionGroup="head"/>
   <xs:element name="other" type="Other"/>
   <xs:attribute name="mark" type="Mark"/>
   <xs:simpleType name="Mark"><xs:restriction base="xs:int"/></xs:simpleType>
   <xs:simpleType name="Code"><xs:restriction base="xs:string"/></xs:simpleType>
   <xs:complexType name="Base"/>` +
  [["Part", "Base"], ["Screw", "Part"], ["Other", "Base"]].map(([name, base]) =>
    `<xs:complexType name="${name}"><xs:complexContent><xs:extension base="${base}"/></xs:complexContent></xs:complexType>`
  ).join("");

Deno.test("roots keep substitutes, bases and subtypes, and nothing else", async () => {
  const { r, elements, types } = await bind(SCHEMA, { roots: ["r"] });
  assert.deepEqual(Object.keys(elements), ["r", "head", "member"]);
  assert.deepEqual(Object.keys(types).sort(), [
    "Base",
    "Mark",
    "Part",
    "R",
    "Screw",
  ]);
  const xml =
    `<r ${XSI} mark="1"><member/><part xsi:type="Screw"/><other/></r>`;
  assert.equal(unmarshal(r, xml).part.$type, "Screw");
});

Deno.test("a root must be one global element", async () => {
  const schemas = await schemasOf({
    "a.xsd": xsdIn(
      "urn:a",
      `<xs:import schemaLocation="b.xsd"/>${
        root("")
      }<xs:element name="order"/>`,
    ),
    "b.xsd": xsd(root("")),
  });
  const modelOf = (...roots) =>
    new TypeScriptModel(schemas, new Customisations(), { roots });
  assert.match(faultsOf(() => modelOf("r"))[0].hint, /\{urn:a\}r, \{\}r/);
  assert.match(faultsOf(() => modelOf("Order"))[0].hint, /"order"/);
  assert.match(faultsOf(() => modelOf())[0].message, /no element/);
  assert.deepEqual([...modelOf("{}r").names.namespaces.keys()], [""]);
});

/** With each type's properties in the place of their indexes, which may differ. */
function meaningOf({ grammar, elements, types, properties }) {
  return throughText({
    grammar,
    elements: Object.fromEntries(elements),
    types: types.map((it) => ({
      ...it,
      properties: it.properties?.map((at) => properties[at]),
    })),
  });
}

Deno.test("a compact descriptor expands to what it was", async () => {
  const stored = new URL("../runtime/version-1/schema.xsd", import.meta.url);
  for (const source of [SCHEMA, { "a.xsd": Deno.readTextFileSync(stored) }]) {
    const descriptor = descriptorOf((await bind(source)).model);
    const expanded = expandDescriptor(
      throughText(compactDescriptor(descriptor)),
    );
    assert.deepEqual(meaningOf(expanded), meaningOf(descriptor));
  }
});

Deno.test("only a large descriptor needs format 2, and is then much smaller", async () => {
  const descriptorFor = async (count) => {
    const parts = Array.from(
      { length: count },
      (_, n) =>
        `<xs:element name="E${n}" type="E${n}Type"/><xs:complexType name="E${n}Type">
         <xs:sequence><xs:element ref="E0" minOccurs="0"/></xs:sequence></xs:complexType>`,
    );
    return descriptorOf((await bind(parts.join(""))).model);
  };
  assert.equal(storedFormOf(await descriptorFor(3)).version, 1);
  const large = await descriptorFor(300);
  assert.equal(storedFormOf(large).version, 2);
  assert(
    JSON.stringify(storedFormOf(large)).length <
      JSON.stringify(large).length / 2,
  );
});

/** The runtime's modules whose values a module needs, however indirectly. */
function modulesOf(entry) {
  const found = new Set([
    new URL(`../../src/runtime/${entry}`, import.meta.url).href,
  ]);
  for (const url of found) {
    const code = Deno.readTextFileSync(new URL(url));
    for (
      const [, path] of code.matchAll(/^import (?!type )[^;]*?"(\.[^"]+)";/gm)
    ) {
      found.add(new URL(path, url).href);
    }
  }
  return [...found].join("\n");
}

Deno.test("reading needs no code that checks or writes values, and checking none that writes", () => {
  assert.match(
    modulesOf("marshal.ts"),
    /runtime\/walk\/[^]*runtime\/write\/|runtime\/write\/[^]*runtime\/walk\//,
  );
  for (const entry of ["unmarshal.ts", "unmarshal-each.ts", "context.ts"]) {
    assert.doesNotMatch(modulesOf(entry), /runtime\/(walk|write|json)\//);
  }
  for (const entry of ["validate.ts", "json.ts", "handles.ts"]) {
    assert.doesNotMatch(modulesOf(entry), /runtime\/write\//);
  }
});
