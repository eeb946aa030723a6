import assert from "node:assert/strict";
import { DEFAULT_GLOBAL_BINDINGS } from "../../src/binding/declarations.ts";
import {
  at,
  bindings,
  faultOf,
  inline,
  ORDER,
  read,
  readClean,
  schema,
} from "./support.ts";

const TYPE = "xs:complexType";
const DECLARED = 'targetNamespace="urn:t" j:extensionBindingPrefixes="x p"';

Deno.test("globalBindings change only what they name", async () => {
  const { customisations: { global, names } } = await readClean({
    "b.xjb": bindings(`
      <j:globalBindings underscoreBinding="asCharInWord" generateIsSetMethod="1" typesafeEnumMaxMembers="0">
        <x:serializable uid="-9007199254740993"/><x:simple/><x:noValidator/>
        <x:generateElementProperty>false</x:generateElementProperty>
        <x:javaType xmlType="t:Kind" name="a.B" adapter="a.C"/>
      </j:globalBindings>`),
  });
  assert.deepEqual({ ...global, node: undefined, javaTypes: new Map() }, {
    ...DEFAULT_GLOBAL_BINDINGS,
    node: undefined,
    underscoreBinding: "asCharInWord",
    generateIsSetMethod: true,
    generateElementProperty: false,
    typesafeEnumMaxMembers: 0,
    serializable: { uid: "-9007199254740993" },
    simple: true,
  });
  assert.equal(global.javaTypes.get("{urn:t}Kind")?.adapter, "a.C");
  assert.equal(names.className("a_b"), "A_B");
});

for (const namespace of ["https://jakarta.ee", "http://java.sun.com"]) {
  Deno.test(`inline customisations are read under ${namespace}`, async () => {
    const { schemas, customisations } = await readClean({
      "a.xsd": schema(
        inline(`<j:schemaBindings><j:package name="a.b"/>
          <j:nameXmlTransform><j:typeName suffix="T"/></j:nameXmlTransform></j:schemaBindings>`) +
          `<xs:element name="e" type="xs:int">${
            inline(`<j:property name="n"><j:javadoc>Text</j:javadoc>
              <j:baseType><j:javaType name="long"/></j:baseType></j:property>`)
          }</xs:element>`,
      ).replace("https://jakarta.ee", namespace),
    });
    const { packageName, nameTransforms } = customisations.schemaBindings.get(
      "urn:t",
    )!;
    assert.deepEqual([packageName, nameTransforms], ["a.b", {
      typeName: { prefix: "", suffix: "T" },
    }]);
    const property = customisations.find(
      "property",
      schemas.elements.get("{urn:t}e"),
    );
    assert.deepEqual([
      property?.name,
      property?.javadoc,
      property?.javaType?.name,
    ], ["n", "Text", "long"]);
  });
}

const FAULTS: Record<string, [body: string, expected: RegExp]> = {
  "a misspelt element": [
    at(TYPE, "<j:clas/>"),
    /^error.*Did you mean "class"\?/,
  ],
  "a misspelt attribute": [
    at(TYPE, '<j:class nam="A"/>'),
    /^error.*Did you mean "name"\?/,
  ],
  "a misspelt value": [
    '<j:globalBindings localScoping="topLevel"/>',
    /^error.*Did you mean "toplevel"\?/,
  ],
  "a misspelt type": [
    '<j:globalBindings typesafeEnumBase="xs:strng"/>',
    /^error.*Did you mean "string"\?/,
  ],
  "the wrong namespace": [
    "<j:globalBindings><j:simple/></j:globalBindings>",
    /^error.*Did you mean "xjc:simple"\?/,
  ],
  "a missing attribute": [
    at("xs:simpleType", '<x:javaType name="a.B"/>'),
    /^error.*needs the attribute adapter/,
  ],
  "code in a class name": [
    at(TYPE, '<j:class ref="a.B {} class C"/>'),
    /^error.*Java identifiers/,
  ],
  "a factory name that Java refuses": [
    at(TYPE, '<j:factoryMethod name="a-b"/>'),
    /^error.*Java method/,
  ],
  "a uid that is no long": [
    '<j:globalBindings><j:serializable uid="1L"/></j:globalBindings>',
    /^error.*whole number/,
  ],
  "a misplaced element": [
    at(TYPE, "<j:serializable/>"),
    /^warning.*Move it into globalBindings/,
  ],
  "schemaBindings on a type": [
    at(TYPE, "<j:schemaBindings/>"),
    /^warning.*xs:schema element/,
  ],
  "no target": ["<j:class/>", /^error.*not attached/],
  "a misspelt attribute of bindings": [
    '<j:bindings schemalocation="a.xsd"/>',
    /^warning.*Did you mean "schemaLocation"\?/,
  ],
  "a member without its value": [
    at(
      "xs:simpleType",
      '<j:typesafeEnumClass><j:typesafeEnumMember name="N" value="now"/></j:typesafeEnumClass>',
    ),
    /^warning.*Did you mean "new"\?/,
  ],
  "two classes": [
    at(TYPE, '<j:class name="A"/><j:class name="B"/>'),
    /^error.*Only one class/,
  ],
  "two globalBindings": [
    '<j:globalBindings/><j:globalBindings localScoping="toplevel"/>',
    /^error.*Only one globalBindings/,
  ],
  "two packages": [
    at(
      ".",
      '<j:schemaBindings/><j:schemaBindings><j:package name="a"/></j:schemaBindings>',
    ),
    /^error.*Only one schemaBindings/,
  ],
};

for (const [name, [body, expected]] of Object.entries(FAULTS)) {
  Deno.test(`${name} is reported with its place`, async () => {
    const { severity, message, hint, file, line } = await faultOf({
      "b.xjb": bindings(body),
    });
    assert.match(`${severity}: ${message} ${hint}`, expected);
    assert.deepEqual([file, line], ["b.xjb", 2]);
  });
}

Deno.test("a file that holds no bindings is refused", async () => {
  assert.equal(
    (await faultOf({ "b.xjb": schema() })).code,
    "not-a-binding-file",
  );
  assert.equal((await faultOf({ "b.xjb": "<a>" })).file, "b.xjb");
});

Deno.test("saying the same twice is no fault", async () => {
  const same = bindings(
    `<j:globalBindings><x:simple/></j:globalBindings>${
      at(TYPE, '<j:class name="A"/>')
    }`,
  );
  const { customisations } = await readClean({ "b.xjb": same, "c.xjb": same });
  assert.equal(customisations.unused().length, 1);
});

Deno.test("a binding file's globalBindings outrank a schema's", async () => {
  const { customisations, diagnostics } = await read({
    "a.xsd": schema(inline("<j:globalBindings/>")),
    "b.xjb": bindings('<j:globalBindings localScoping="toplevel"/>'),
  });
  assert.equal(customisations.global.localScoping, "toplevel");
  assert.deepEqual(diagnostics.map(({ severity, file }) => [severity, file]), [[
    "warning",
    "a.xsd",
  ]]);
});

Deno.test("extensions need the option", async () => {
  const simple = "<j:globalBindings><x:simple/></j:globalBindings>";
  const inputs: Record<string, string>[] = [
    { "b.xjb": bindings(simple) },
    { "b.xjb": bindings(at(TYPE, "<p:extra/>")) },
    { "b.xjb": bindings('<j:bindings scd="~t:Order"/>') },
    { "a.xsd": schema(inline(simple), DECLARED) },
  ];
  for (const files of inputs) {
    assert.equal((await faultOf(files, false)).code, "extension-needed");
    await readClean(files);
  }
});

Deno.test("in a schema, only declared extensions count", async () => {
  const body = inline(
    "<j:globalBindings><x:simple/></j:globalBindings><p:extra/>",
  );
  const undeclared = await read({ "a.xsd": schema(body) });
  assert.equal(undeclared.customisations.global.simple, false);
  assert.equal(undeclared.customisations.attached.size, 0);
  assert.match(undeclared.diagnostics[0].hint!, /extensionBindingPrefixes="x"/);

  const { customisations, schemas } = await readClean({
    "a.xsd": schema(body, DECLARED),
  });
  assert.equal(customisations.global.simple, true);
  assert.equal(
    customisations.foreign(schemas.documents[0])[0].localName,
    "extra",
  );
});

Deno.test("what is not used is reported for each target", async () => {
  const { customisations, schemas } = await readClean({
    "a.xsd": schema(ORDER),
    "b.xjb": bindings(at(`//${TYPE}`, "<j:class/>", 'multiple="true"')),
  });
  const order = schemas.types.get("{urn:t}Order");
  customisations.find("class", order);
  assert.equal(customisations.unused().length, 2);
  customisations.use("class", order);
  const [{ file, related }, ...rest] = customisations.unused();
  assert.deepEqual([file, related?.[0].file, related?.[0].line, rest], [
    "b.xjb",
    "a.xsd",
    6,
    [],
  ]);
});

Deno.test("xmlType may use a prefix that only the schema declares", async () => {
  const { customisations } = await readClean({
    "b.xjb": bindings(
      '<j:globalBindings><j:javaType name="long" xmlType="xs:int"/></j:globalBindings>',
    )
      .replace("xmlns:xs=", "xmlns:unused="),
  });
  assert.deepEqual([...customisations.global.javaTypes.keys()], [
    "{http://www.w3.org/2001/XMLSchema}int",
  ]);
});

Deno.test("a property on a schema holds for its whole namespace", async () => {
  const { customisations, schemas } = await readClean({
    "a.xsd": schema('<xs:include schemaLocation="part.xsd"/>'),
    "part.xsd": schema(inline('<j:property generateIsSetMethod="true"/>')),
  });
  assert.equal(
    customisations.use("property", schemas.documents[0])?.generateIsSetMethod,
    true,
  );
  assert.deepEqual(customisations.unused(), []);
});
