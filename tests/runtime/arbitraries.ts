/** Random schemas, and random valid values for them. */
import * as fc from "fast-check";
import { builtinOf } from "../../src/datatypes/properties.ts";
import {
  ELEMENT_PROPERTY,
  WILDCARD_PROPERTY,
} from "../../src/runtime/descriptor.ts";
import { isDerivedFrom } from "../../src/xsd/derivation.ts";
import { leavesOf } from "../../src/xsd/particles.ts";
import { modelGroupOf } from "../../src/xsd/particles.ts";
import { substitutionGroupOf } from "../../src/xsd/substitution.ts";
import { root } from "../support/bound.ts";

/** Each name has one type, as Element Declarations Consistent demands. */
const LEAVES = [
  'name="a" type="xs:string"',
  'name="b" type="xs:long" nillable="true"',
  'name="c" type="xs:double"',
  'name="d" type="Base" nillable="true"',
  'name="e" type="xs:QName"',
  'name="f" type="Flags"',
  'name="g" type="Blob"',
  'ref="head"',
].map((it) => (occurs) => `<xs:element ${it} ${occurs}/>`).concat((occurs) =>
  `<xs:any namespace="urn:x" processContents="skip" ${occurs}/>`
);

const COMMON = `
  <xs:element name="head" type="xs:string"/>
  <xs:element name="member" type="xs:string" substitutionGroup="head"/>
  <xs:simpleType name="Flags"><xs:list itemType="xs:boolean"/></xs:simpleType>
  <xs:complexType name="Blob"><xs:simpleContent><xs:extension base="xs:base64Binary">
    <xs:attribute name="value" type="xs:byte" use="required"/>
  </xs:extension></xs:simpleContent></xs:complexType>
  <xs:complexType name="Base">
    <xs:sequence><xs:element name="id" type="xs:byte"/></xs:sequence>
    <xs:attribute name="note" type="xs:string"/>
  </xs:complexType>
  <xs:complexType name="Sub"><xs:complexContent><xs:extension base="Base">
    <xs:sequence><xs:element name="id" type="xs:byte" minOccurs="0"/></xs:sequence>
  </xs:extension></xs:complexContent></xs:complexType>`;

const occurs = fc.constantFrom(
  ...[
    "",
    "",
    "",
    "",
    'minOccurs="0"',
    'minOccurs="0"',
    'maxOccurs="unbounded"',
  ],
  'minOccurs="0" maxOccurs="2"',
  'minOccurs="2" maxOccurs="2"',
);

function group(depth) {
  const leaf = fc.tuple(fc.constantFrom(...LEAVES), occurs).map(([f, n]) =>
    f(n)
  );
  const part = depth > 0 ? fc.oneof(leaf, group(depth - 1)) : leaf;
  return fc.tuple(
    fc.constantFrom("sequence", "choice"),
    occurs,
    fc.array(part, { minLength: 1, maxLength: 3 }),
  ).map(([kind, n, parts]) =>
    `<xs:${kind} ${n}>${parts.join("")}</xs:${kind}>`
  );
}

/** Some break Unique Particle Attribution. */
export const schemas = fc.tuple(group(2), fc.constantFrom("0", "0", "0", "1"))
  .map(([content, mixed]) => root(content, `mixed="${mixed}"`) + COMMON);

const text = fc.string({
  unit: fc.constantFrom(..." \t\r\n<&>\"']aé\u{1F600}"),
});

const ATOMS = {
  string: text,
  boolean: fc.boolean(),
  byte: fc.integer({ min: -128, max: 127 }),
  long: fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
  double: fc.double(),
  base64Binary: fc.uint8Array(),
  QName: fc.constantFrom("", "urn:x", "urn:y")
    .map((namespace) => ({ namespace, localName: "n" })),
};

/** Makes values from the schema's particles; the model only says where each goes. */
export class ValueMaker {
  constructor(model, generate) {
    this.model = model;
    this.draw = (arbitrary) => generate(() => arbitrary);
  }

  element({ type, nillable }) {
    if (nillable && this.#pick([true, false, false])) return null;
    if (type.kind === "simpleType") return this.#simple(type);
    const actual = this.#pick(
      [...this.model.shapes.keys()].filter((it) => isDerivedFrom(it, type)),
    );
    const value = this.#complex(actual);
    return actual === type ? value : { $type: actual.name.localName, ...value };
  }

  #pick(options) {
    return options[this.draw(fc.nat(options.length - 1))];
  }

  #simple({ itemType, datatype }) {
    if (!itemType) return this.draw(ATOMS[builtinOf(datatype)]);
    return this.draw(fc.array(ATOMS[builtinOf(itemType.datatype)]));
  }

  #complex(type) {
    const { properties } = this.model.shapes.get(type);
    const value = {};
    for (const { name, source } of properties) {
      if (source === type && type.simpleType) {
        value[name] = this.#simple(type.simpleType);
      } else if (source.kind === "attributeUse") {
        if (!source.required && this.#pick([true, false])) continue;
        value[name] = this.#simple(source.declaration.type);
      }
    }
    const leaves = type.particle ? leavesOf(type.particle) : [];
    for (const leaf of type.particle ? this.#leaves(type.particle) : []) {
      const position = leaves.indexOf(leaf);
      const property = properties.find((it) => it.positions.includes(position));
      const child = this.#child(property, leaf.term);
      if (property.many) (value[property.name] ??= []).push(child);
      else value[property.name] = child;
      const after = type.contentKind === "mixed" && this.draw(text);
      if (after) value.content.push(after);
    }
    return value;
  }

  #child({ kind }, term) {
    if (kind === ELEMENT_PROPERTY) return this.element(term);
    if (term.kind === "wildcard") {
      const value = { namespace: "urn:x", localName: "n" };
      return kind === WILDCARD_PROPERTY ? value : { name: "*", value };
    }
    const element = this.#pick(substitutionGroupOf(term));
    return { name: element.name.localName, value: this.element(element) };
  }

  *#leaves(particle) {
    const { min, max, term } = particle;
    const group = modelGroupOf(term);
    for (let n = this.draw(fc.integer({ min, max: Math.min(max, 3) })); n--;) {
      if (!group) yield particle;
      else if (group.compositor === "choice") {
        yield* this.#leaves(this.#pick(group.particles));
      } else for (const part of group.particles) yield* this.#leaves(part);
    }
  }
}
