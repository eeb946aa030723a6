import assert from "node:assert/strict";
import { allClasses, java, javaType } from "../../src/java/plugin.ts";
import {
  attribute,
  compile,
  custom,
  element,
  extension,
  global,
  javaOf,
  MANY,
  OPTIONAL,
  restriction,
  rule,
  schema,
  sequence,
  type,
  values,
} from "./compile.ts";

const documented = (text) =>
  `<annotation><documentation>${text}</documentation></annotation>`;

rule("javax", type("T"), [
  "import javax.xml.bind.annotation.XmlType;",
  "!jakarta",
], { target: "javax" });
rule("no package-info", sequence(element("a", "int")), [
  "!package-info",
  '@XmlElement(namespace = "urn:t")',
], { noPackageLevelAnnotations: true });
rule("the unnamed package", type("T"), [
  "T.java: import",
  '@XmlType(name = "T", namespace = "urn:t")',
], { packageName: "", noGeneratedHeaderComments: true });
rule("xmlSeeAlso", type("T") + extension("U", "t:T"), ["!XmlSeeAlso"], {
  xmlSeeAlso: false,
});
rule(
  "enableIntrospection",
  sequence(element("a", "boolean") + element("b", "boolean", OPTIONAL)),
  ["boolean isA()", "Boolean getB()"],
  { enableIntrospection: true },
);
rule("explicitAnnotation", sequence(element("a", "string", MANY)), [
  "@XmlElement(type = String.class)",
], { explicitAnnotation: true });
rule(
  "contentForWildcard",
  sequence('<any namespace="urn:a"/><any namespace="urn:b"/>'),
  ["List<Object> content;"],
  { contentForWildcard: true },
);
rule(
  "a module",
  sequence(element("a", "base64Binary", 'm:expectedContentTypes="image/png"')),
  ["module m { requires jakarta.xml.bind; requires java.desktop; exports t; opens t to jakarta.xml.bind; }"],
  { moduleName: "m" },
);
rule("a class-name allocator", type("T") + extension("U", "t:T"), [
  "class UOft extends TOft",
], { classNameAllocator: (packageName, name) => `${name}Of${packageName}` });

Deno.test("the order in which packages are chosen", async () => {
  const bound = custom(
    '<j:schemaBindings><j:package name="bound"/></j:schemaBindings>',
  );
  const packageOf = async (body, options) =>
    (await compile(body + element("e", "t:T") + type("T"), options)).mappings[0]
      .className;
  const all = {
    packageName: "forced",
    packages: { "urn:t": "mapped" },
    defaultPackageName: "fallback",
  };
  assert.equal(await packageOf(bound, all), "forced.T");
  assert.equal(
    await packageOf(bound, { ...all, packageName: undefined }),
    "mapped.T",
  );
  assert.equal(
    await packageOf(bound, { defaultPackageName: "fallback" }),
    "bound.T",
  );
  assert.equal(
    await packageOf("", { defaultPackageName: "fallback" }),
    "fallback.T",
  );
});

Deno.test("mappings give the class of each global element", async () => {
  const { mappings } = await compile(
    element("a", "NMTOKENS") + '<element name="b"><complexType/></element>',
  );
  assert.deepEqual(
    mappings.map((
      { element, className, wrapped },
    ) => [element.localName, className, wrapped]),
    [
      ["a", "java.util.List<java.lang.String>", true],
      ["b", "t.B", false],
    ],
  );
});

Deno.test("documentation stays text, on classes, properties and constants", async () => {
  const text = documented(String.raw`*/ C:\users &lt;b> {@link x} &amp;`);
  const { files } = await compile(
    type("T", `${text}<attribute name="a">${text}</attribute>`) +
      restriction(
        "E",
        "string",
        `<enumeration value="a">${text}</enumeration>`,
      ),
  );
  const escaped = "/** *&#47; C:&#92;users &lt;b&gt; {&#64;link x} &amp; */";
  assert.equal(files["t/T.java"].split(escaped).length, 3);
  assert.ok(files["t/E.java"].includes(escaped));
});

Deno.test("a javadoc customisation is markup, but cannot end its comment", async () => {
  const { files } = await compile(
    type(
      "T",
      custom("<j:class><j:javadoc>&lt;b>x&lt;/b> */</j:javadoc></j:class>"),
    ),
  );
  assert.ok(files["t/T.java"].includes("<b>x</b> *&#47;"));
});

Deno.test("encodings", async () => {
  const body = type("T", attribute("größe", "int"));
  const fileIn = async (encoding) =>
    (await compile(body, { encoding })).files["t/T.java"];
  assert.match(await fileIn("UTF-8"), /größe/);
  assert.match(await fileIn("Cp1252"), /gr\\u00f6\\u00dfe/);
  assert.equal(
    new TextDecoder("utf-16be").decode(await fileIn("UTF-16")),
    await fileIn("UTF-8"),
  );
  assert.deepEqual((await compile(body, { encoding: "EBCDIC" })).codes, [
    "unknown-encoding",
  ]);
});

Deno.test("a later run generates nothing that an episode covers", async () => {
  const shared = schema(
    type("Base", `<sequence>${element("a", "int")}</sequence><anyAttribute/>`) +
      restriction("E", "string", values("e")) +
      element("plain", "int") +
      '<element name="nil" nillable="true"><complexType/></element>',
    'targetNamespace="urn:u"',
  );
  const first = await compile({ "u.xsd": shared }, { packageName: "first" });
  const later = (content) => ({
    "a.xsd": schema(
      '<import namespace="urn:u" schemaLocation="u.xsd"/>' +
        extension("T", "u:Base", `<sequence>${content}</sequence>`),
    ),
    "u.xsd": shared,
    "u.episode": first.files["META-INF/sun-jaxb.episode"],
  });
  const second = await compile(
    later(
      element("e", "u:E") + '<element ref="u:plain"/><element ref="u:nil"/>',
    ),
    { episode: false },
  );
  assert.deepEqual(Object.keys(second.files).sort(), [
    "t/ObjectFactory.java",
    "t/T.java",
    "t/package-info.java",
  ]);
  assert.match(
    javaOf(second),
    /import first\.Base; import first\.E; import first\.Nil;/,
  );
  assert.doesNotMatch(javaOf(second), /otherAttributes/);

  // As in xjc's episodes, nothing tells of the inherited properties.
  const clashing = later(element("A", "string"));
  clashing["u.episode"] = clashing["u.episode"].replace(
    /bindery:facts="[^"]*"/g,
    "",
  );
  assert.deepEqual((await compile(clashing)).codes, ["inherited-name-clash"]);
  assert.match(
    javaOf(await compile(clashing, { autoNameResolution: true })),
    /getOwnA\(\)/,
  );
});

Deno.test("a plugin changes the model, and its types are imported", async () => {
  const id = javaType("java.util.UUID");
  const run = (model) => {
    model.header = "Mine";
    allClasses(model)[0].fields.push({
      name: "id",
      modifiers: "final",
      type: id,
      initializer: java`${id}.randomUUID()`,
    });
  };
  const plugin = { name: "ids", run };
  assert.match(
    javaOf(await compile(type("T"), { plugins: [plugin] })),
    /\/\/ Mine .*import java\.util\.UUID;.* final UUID id = UUID\.randomUUID\(\);/,
  );
  assert.deepEqual(
    (await compile(type("T"), { plugins: [plugin, plugin] })).codes,
    ["plugin-duplicate-member"],
  );
  const failing = { name: "failing", run: () => assert.fail("no") };
  assert.deepEqual((await compile(type("T"), { plugins: [failing] })).codes, [
    "plugin-failed",
  ]);
});

Deno.test("an enum that no binding of an unmapped namespace names comes without an ObjectFactory", async () => {
  const { files } = await compile({
    "a.xsd": schema(
      '<import namespace="urn:u" schemaLocation="u.xsd"/>' +
        sequence(element("e", "u:E") + '<element ref="u:day"/>'),
    ),
    "u.xsd": schema(
      custom('<j:schemaBindings map="false"/>') +
        restriction("E", "string", values("e")) + element("day", "date"),
      'targetNamespace="urn:u"',
    ),
  }, { dateTime: "java.time" });
  assert.deepEqual(Object.keys(files).filter((path) => path.startsWith("u/")), [
    "u/E.java",
  ]);
  assert.doesNotMatch(files["META-INF/sun-jaxb.episode"], /urn:u/);
});

Deno.test("a field that obscures a class does not take the class's members", async () => {
  const run = (model) => {
    const [bean] = allClasses(model);
    const owner = javaType("org.acme.Kind");
    const field = (name, initializer) =>
      bean.fields.push({ name, modifiers: "", type: owner, initializer });
    field("Kind");
    field("member", java`${owner}.${"classic"}`);
    field("literal", java`${owner}.class`);
    field("listed", java`{${owner}.class}`);
  };
  const plugins = [{ name: "fields", run }];
  const text = javaOf(await compile(type("T"), { plugins }));
  assert.match(text, /member = org\.acme\.Kind\.classic;/);
  assert.match(text, /literal = Kind\.class;/);
  assert.match(text, /listed = \{Kind\.class\};/);
});

Deno.test("an inherited field obscures a class, whichever class is printed first", async () => {
  const constants = global('fixedAttributeAsConstantProperty="true"');
  const kind = restriction("KIND", "string", values("a"));
  const base = type("Base", attribute("kind", "int", 'fixed="1"'));
  const sub = (name) =>
    extension(name, "t:Base", attribute("sort", "t:KIND", 'default="a"'));
  const text = javaOf(
    await compile(constants + kind + sub("Before") + base + sub("After")),
  );
  assert.equal(text.match(/return t\.KIND\.A;/g)?.length, 2);
});
