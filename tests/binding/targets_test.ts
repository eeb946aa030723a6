import assert from "node:assert/strict";
import * as fc from "fast-check";
import { compilePlainPath } from "../../src/binding/targets/plain-path.ts";
import { compileXPath } from "../../src/binding/targets/xpath.ts";
import { parseTree, type XmlElement } from "../../src/xml/tree.ts";
import {
  at,
  bindings,
  faultOf,
  inline,
  ORDER,
  PREFIXES,
  readClean,
  schema,
} from "./support.ts";

const MARK = "<j:dom/>";

function label(element: XmlElement) {
  const name = element.get("name") ?? element.get("value") ??
    element.get("targetNamespace");
  return [element.localName, name].filter(Boolean).join(" ");
}

async function targetsOf(files: Record<string, string>) {
  const { customisations } = await readClean(files);
  return [...customisations.attached.keys()].map(label).sort().join(", ");
}

const scd = (path: string, body = MARK, attributes = "") =>
  `<j:bindings scd="${path}" ${attributes}>${body}</j:bindings>`;

const SELECTIONS = {
  [at("/xs:schema/xs:complexType[@name='Order']", MARK)]: "complexType Order",
  [
    at(
      "xs:complexType",
      `<j:bindings node=".//xs:element[2]">${MARK}</j:bindings>`,
    )
  ]: "element line",
  [at("//xs:attribute", MARK, 'multiple="true"')]:
    "attribute kind, attribute kind",
  [at("//xs:element[starts-with(@name, 'li')]/../..", MARK)]:
    "complexType Order",
  [at("//*[local-name() = 'enumeration']/ancestor::xs:simpleType", MARK)]:
    "simpleType Kind",
  [at("//xs:notation", MARK, 'required="false"')]: "",
  [`<j:bindings schemaLocation="z.xsd" if-exists="true">${MARK}</j:bindings>`]:
    "",
  [scd("~t:Order")]: "complexType Order",
  [scd("t:order/type::t:Order/@kind")]: "attribute kind",
  [scd("x-schema::t", scd("~t:Order", scd("model::sequence/*[2]/~0")))]:
    "complexType",
  [scd("~t:Order/model::*/t:order")]: "element order",
  [scd("//line")]: "element line",
  [scd("~t:Kind/facet::enumeration")]: "enumeration new",
  [scd("~t:Missing", MARK, 'if-exists="true"')]: "",
};

Deno.test("node and scd select their targets", async () => {
  for (const [body, expected] of Object.entries(SELECTIONS)) {
    assert.equal(await targetsOf({ "b.xjb": bindings(body) }), expected, body);
  }
});

const FAULTS = {
  [at("//xs:complexType[@name='Oder']", MARK)]: /Did you mean @name='Order'\?/,
  [at("//xs:complextype", MARK)]: /Did you mean "complexType"/,
  [at("//complexType", MARK)]: /Give complexType a prefix/,
  [at("//xs:attribute", MARK)]: /matches 2 elements.*multiple="true"/,
  [at("//xsd:attribute", MARK)]: /undeclared prefix xsd/,
  [at("//xs:attribute[", MARK)]: /no XPath 1.0 expression/,
  [at("count(*)", MARK)]: /no XPath 1.0 expression/,
  [at("xs:complexType/@name", MARK)]: /more than elements/,
  ['<j:bindings node="xs:complexType"/>']: /with schemaLocation/,
  ['<j:bindings schemaLocation="schemas/a.xsd"/>']: /Did you mean "a.xsd"\?/,
  [scd("~t:Oder")]: /Did you mean "Order"\?/,
  [scd("~Order")]: /in the namespace "urn:t"/,
  [scd("~q:Order")]: /undeclared prefix q/,
  [scd("typ::t:Order")]: /Did you mean "type"\?/,
  [scd("~t:Order[")]: /malformed/,
};

Deno.test("a faulty target is reported with its near miss", async () => {
  for (const [body, expected] of Object.entries(FAULTS)) {
    const { message, hint, line } = await faultOf({ "b.xjb": bindings(body) });
    assert.match(`${message} ${hint}`, expected);
    assert.equal(line, 2);
  }
});

const INCLUDING = {
  "a.xsd": schema('<xs:include schemaLocation="http://example.org/part.xsd"/>'),
  "copies/my part.xsd": schema(ORDER),
  "a.cat": 'SYSTEM "http://example.org/part.xsd" "copies/my part.xsd"',
};

Deno.test("schemaLocation may be a path, a URL in a catalog, or *", async () => {
  for (
    const location of [
      "copies/my part.xsd",
      ".\\copies\\my%20part.xsd",
      "http://example.org/part.xsd",
      "*",
    ]
  ) {
    const body = at("xs:simpleType", MARK).replace("a.xsd", location);
    assert.equal(
      await targetsOf({ ...INCLUDING, "b.xjb": bindings(body) }),
      "simpleType Kind",
    );
  }
});

Deno.test("a path that matches in another file says so", async () => {
  const { hint } = await faultOf({
    ...INCLUDING,
    "b.xjb": bindings(at("//xs:simpleType", MARK)),
  });
  assert.match(hint!, /matches in copies\/my part.xsd/);
});

Deno.test("bindings inside a schema look in that schema", async () => {
  const body = inline(
    `<j:bindings node="//xs:simpleType">${MARK}</j:bindings>`,
  );
  assert.equal(
    await targetsOf({ "a.xsd": schema(body + ORDER) }),
    "simpleType Kind",
  );
});

Deno.test("the schemas of a WSDL are found as JAX-WS tools name them", async () => {
  const wsdl = `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/"><types>
    ${schema()}${
    schema("", 'targetNamespace="urn:second"')
  }</types><portType name="P"/></definitions>`;
  const wrapper = (attributes: string) =>
    `<w:bindings xmlns:w="http://java.sun.com/xml/ns/jaxws" xmlns:d="http://schemas.xmlsoap.org/wsdl/" ${PREFIXES} ${attributes}>
      <w:package name="services"/>
      <w:bindings node="d:definitions/d:portType"><w:class name="Port"/></w:bindings>
      <w:bindings node="d:definitions/d:types/xs:schema[2]">${MARK}</w:bindings>
    </w:bindings>`;
  for (
    const text of [
      bindings(
        `<j:bindings schemaLocation="a.wsdl#types?schema2" node="/xs:schema">${MARK}</j:bindings>`,
      ),
      bindings(
        `<j:bindings schemaLocation="a.wsdl#types2">${MARK}</j:bindings>`,
      ),
      bindings(
        `<j:bindings schemaLocation="a.wsdl" node="//xs:schema[2]">${MARK}</j:bindings>`,
      ),
      wrapper('wsdlLocation="a.wsdl"'),
      wrapper(""),
    ]
  ) {
    assert.equal(
      await targetsOf({ "a.wsdl": wsdl, "b.xjb": text }),
      "schema urn:second",
    );
  }
});

Deno.test("plain paths select what the XPath engine selects", () => {
  const root = parseTree(schema(), "a.xsd");
  const step = fc.tuple(
    fc.constantFrom("/", "//"),
    fc.constantFrom(
      "*",
      "xs:*",
      "xs:element",
      "xs:complexType",
      "xs:schema",
      "element",
    ),
    fc.constantFrom(
      "",
      "[2]",
      "[@name]",
      "[@name='kind']",
      "[@name='Order'][1]",
      `[@name = "line" or @type and @name='id']`,
      "[@type][1]",
      "[xs:attribute/@name='kind']",
    ),
  ).map((parts) => parts.join(""));
  const paths = fc.tuple(
    fc.constantFrom("", ".", "*"),
    fc.array(step, { minLength: 1, maxLength: 3 }),
  )
    .map(([start, steps]) => start + steps.join(""));
  fc.assert(
    fc.property(paths, (value) => {
      const library = compileXPath(
        { ...root.attributes[0], value },
        root.scope,
      );
      const plain = compilePlainPath(value, root.scope)!;
      const places = (found: XmlElement[]) =>
        found.map(({ line, column }) => `${line}:${column}`).sort();
      assert.deepEqual(places(plain(root, root)), places(library(root, root)));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
