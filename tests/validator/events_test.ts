import assert from "node:assert/strict";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { leavesOf } from "../../src/xsd/particles.ts";
import { NONE } from "../../src/validator/contract.ts";
import { Validator } from "../../src/validator/validator.ts";
import { NamespaceScope } from "../../src/xml/scope.ts";
import type { ComplexType } from "../../src/xsd/components.ts";
import { compileIndexedGrammar } from "../../src/xsd/grammar/compile.ts";
import { schemasOf } from "./support.ts";

const BARE = { count: 0, names: [], values: [], lines: [], columns: [] };

Deno.test("events from no parser are placed and given the caller's paths", async () => {
  const schemas = await schemasOf(`
    <xs:group name="g"><xs:sequence>
      <xs:element name="a" type="xs:int" default="7"/>
      <xs:element name="never" minOccurs="0" maxOccurs="0"/>
    </xs:sequence></xs:group>
    <xs:complexType name="T"><xs:sequence>
      <xs:group ref="g"/><xs:element name="to" type="xs:IDREF"/><xs:group ref="g"/>
    </xs:sequence></xs:complexType>`);
  const type = schemas.types.get("T") as ComplexType;
  const { grammar, types } = compileIndexedGrammar(schemas, { places: false });
  const found: Diagnostic[] = [];
  const scope = NamespaceScope.ROOT;
  const source = { line: 0, column: 0, scope, skipBlankText: false };
  const validator = new Validator(grammar, source, {
    report: (diagnostic) => found.push(diagnostic),
    root: { type: types.get(type)! },
    path: (depth) => `depth ${depth}`,
    fragment: true,
  });
  const start = (written: string) =>
    validator.startElement(
      { namespace: "", prefix: "", localName: written, written, slot: -1 },
      BARE,
    );
  const child = (name: string, text: string) => {
    start(name);
    const { position } = validator.current;
    validator.text(text);
    validator.endElement();
    return [position, validator.value, validator.defaulted, validator.valueOk];
  };

  start("whatever");
  assert.equal(validator.current.position, NONE);
  assert.deepEqual(child("a", ""), [0, "7", true, true]);
  assert.deepEqual(child("to", "outside"), [1, "outside", false, true]);
  assert.deepEqual(child("a", "x"), [2, "x", false, false]);
  validator.endElement();

  assert.equal(leavesOf(type.particle!).length, 3);
  assert.deepEqual(found.map((d) => [d.code, d.path, d.line, d.related]), [
    ["invalid-value", "depth 1", undefined, undefined],
  ]);
});
