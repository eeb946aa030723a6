// That the output compiles and behaves is checked under JAXB, by tools/parity.
import assert from "node:assert/strict";
import { generateJava } from "../../../src/java/generate.ts";
import { resolvePlugins } from "../../../src/java/plugins/mod.ts";
import { at, bindings, readClean, schema } from "../../binding/support.ts";

const PAGES = schema(`
  <xs:complexType name="Page">
    <xs:sequence>
      <xs:element name="title" type="xs:string" default="New"/>
      <xs:element name="line" type="xs:int" maxOccurs="9"/>
      <xs:element name="URL" type="xs:base64Binary"/>
    </xs:sequence>
    <xs:attribute name="next" type="xs:IDREF"/>
    <xs:attribute name="copies" type="xs:int" default="1"/>
  </xs:complexType>
  <xs:complexType name="Cover"><xs:complexContent><xs:extension base="t:Page">
    <xs:attribute name="hard" type="xs:boolean" use="required"/>
  </xs:extension></xs:complexContent></xs:complexType>`);
const PAGE = "xs:complexType[1]";
const TITLE = "//xs:element[1]";
const ANNOX = "urn:jaxb.jvnet.org:annox";

/** All the Java on one line, without comments. */
async function generate(
  flags: string,
  body = "",
  namespace = "urn:plugin",
  xsd = PAGES,
) {
  const { schemas, customisations } = await readClean({
    "a.xsd": xsd,
    "b.xjb": bindings(body).replace("urn:plugin", namespace),
  });
  const plugins = await resolvePlugins(flags.split(" "));
  const { files, diagnostics } = await generateJava(schemas, customisations, {
    plugins,
  });
  const text = files.map(({ content }) => content).join("").replace(
    /\/\*[^]*?\*\//g,
    "",
  ).replace(/\s+/g, " ");
  return {
    text,
    said: diagnostics.map(({ message, hint }) => `${message} ${hint}`).join(
      "\n",
    ),
  };
}

function assertHolds(
  { text, said }: { text: string; said: string },
  ...parts: string[]
) {
  assert.equal(said, "");
  for (const part of parts) {
    assert.ok(text.includes(part), `${part}\nis not in\n${text}`);
  }
}

const OUTPUTS = {
  "equals": [
    "!super.equals(object)",
    "Objects.equals(contentOf(this.url), contentOf(that.url))",
    "idOf(that.next)",
  ],
  "hashCode": [
    "int hash = super.hashCode();",
    "this.line == null || this.line.isEmpty() ? null : this.line",
  ],
  "toString": [
    'text.append("title=").append(this.title);',
    "text.append(super.toString());",
  ],
  "fluent-api": [
    "public Page withLine(Integer... values)",
    "@Override public Cover withTitle(String value)",
  ],
  "setters": ["setLine(List<Integer> value) { this.line = null;"],
  "setters -Xsetters-mode=direct": [
    "setLine(List<Integer> value) { this.line = value; }",
  ],
  "value-constructor": [
    "public Page() { }",
    "super(title, line, url, next, copies); this.hard = hard;",
  ],
  "default-value": ['String title = "New";', "Integer copies;"],
  "-Xdefault-value:all": ["Integer copies = 1;"],
  "sync-methods": ["public synchronized String getTitle()"],
  "propertyaccessors": [
    "XmlAccessType.PROPERTY",
    '"line", "URL"',
    'name = "URL", required = true) public byte[] getURL()',
    "@XmlTransient public int getCopies()",
  ],
  "mark-generated -noDate": [
    "import jakarta.annotation.Generated;",
    '@Generated("@bindery/jaxb") public class Page',
  ],
  "-mark-generated -Xann=a.Made": [
    '@Made("@bindery/jaxb") public String getTitle()',
  ],
};

for (const [flags, parts] of Object.entries(OUTPUTS)) {
  Deno.test(`the plugin ${flags} adds its code`, async () => {
    assertHolds(await generate(flags), ...parts);
  });
}

Deno.test("ignored leaves a property out of one method", async () => {
  const result = await generate(
    "equals toString",
    at(TITLE, "<p:ignored/>"),
    "urn:jaxb.jvnet.org:plugin:toString",
  );
  assertHolds(result, "that.title", 'text.append("line=")');
  assert.doesNotMatch(result.text, /title=/);
});

Deno.test("inheritance reads the old namespace and the new", async () => {
  const body = at(
    PAGE,
    "<p:extends>a.Base</p:extends><p:implements>Comparable&lt;t.Page></p:implements>",
  );
  for (
    const namespace of [
      "urn:jaxb.jvnet.org:plugin:inheritance",
      "http://jaxb2-commons.dev.java.net/basic/inheritance",
    ]
  ) {
    assertHolds(
      await generate("inheritance", body, namespace),
      "class Page extends Base implements Comparable<Page>",
    );
  }
});

Deno.test("inject-code and namespace-prefix follow their elements", async () => {
  assertHolds(
    await generate(
      "inject-code",
      at(PAGE, "<p:code>int extra;</p:code>"),
      "http://jaxb.dev.java.net/plugin/code-injector",
    ),
    "int extra; }",
  );
  const prefixed = await generate(
    "namespace-prefix",
    at(".", '<p:prefix name="nb"/>'),
    "urn:jaxb.jvnet.org:plugin:namespace-prefix",
  );
  assertHolds(prefixed, 'XmlNs(namespaceURI = "urn:t", prefix = "nb")');
});

Deno.test("annotate reads Java and merges with what is there", async () => {
  const body = at(
    PAGE,
    '<p:annotate><p:annotate p:class="a.Root" name="x"/></p:annotate>',
  ) + at(
    TITLE,
    `<p:annotate>@a.One /* why */ @a.Two({"a,  )", 'b'}) @a.Three(x = @a.One, y = 1)</p:annotate>
    <p:annotate target="field">@jakarta.xml.bind.annotation.XmlElement(required = false)</p:annotate>
    <p:annotatePropertySetterParameter>@a.One()</p:annotatePropertySetterParameter>`,
  );
  assertHolds(
    await generate("annotate", body, ANNOX),
    '@Root(name = "x") public class Page',
    `@One @Two({"a, )", 'b'}) @Three(x = @a.One, y = 1) public String getTitle()`,
    '@XmlElement(required = false, defaultValue = "New") protected String title',
    "setTitle(@One String value)",
  );
});

const FAULTS = {
  "<p:annotate>a.B</p:annotate>": /Expected @/,
  "<p:annotate>@a.B(x = {1)</p:annotate>": /Expected a value/,
  "<p:annotate>@a.B(1) int x;</p:annotate>": /found int/,
  '<p:annotate target="geter">@a.B</p:annotate>': /Did you mean "getter"\?/,
  '<p:annotate><p:annotate p:class="a.B" mode="LAZY"/></p:annotate>':
    /type of mode unknown/,
  "<p:anotate>@a.B</p:anotate>": /Did you mean "annotate"\?/,
  "<p:annotateEnumConstant>@a.B</p:annotateEnumConstant>": /has no use for/,
};

Deno.test("a faulty annotation is reported", async () => {
  for (const [body, expected] of Object.entries(FAULTS)) {
    assert.match(
      (await generate("annotate", at(TITLE, body), ANNOX)).said,
      expected,
    );
  }
});

Deno.test("the element of a plugin that is off is reported", async () => {
  const { said } = await generate(
    "equals",
    at(PAGE, "<p:annotate>@a.B</p:annotate>"),
    ANNOX,
  );
  assert.match(said, /No plugin read it/);
});

Deno.test("a class too wide for one constructor gets none", async () => {
  const attributes = Array.from(
    { length: 128 },
    (_, n) => `<xs:attribute name="a${n}" type="xs:long" use="required"/>`,
  );
  const wide = schema(
    `<xs:complexType name="Wide">${attributes.join("")}</xs:complexType>`,
  );
  const { text, said } = await generate(
    "value-constructor",
    "",
    undefined,
    wide,
  );
  assert.match(said, /Wide gets no value constructor/);
  assert.doesNotMatch(text, /public Wide\(long/);
});

Deno.test("plugins keep their order, and each runs once", async () => {
  const own = { name: "own", run() {} };
  const plugins = await resolvePlugins([
    "-XsimpleEquals",
    own,
    "-Xsetters-mode=direct",
    "equals",
  ]);
  assert.deepEqual(plugins.map(({ name }) => name), [
    "equals",
    "own",
    "setters",
  ]);
});

Deno.test("an unknown plugin or option is refused with the way round", async () => {
  await assert.rejects(
    resolvePlugins(["-Xfluentapi"]),
    /Did you mean "-Xfluent-api"\?/,
  );
  await assert.rejects(resolvePlugins(["-Xhyperjaxb3-ejb"]), /external/);
  await assert.rejects(
    resolvePlugins(["-Xsetters-mode=fast"]),
    /takes -Xsetters-mode=accessor/,
  );
  await assert.rejects(resolvePlugins(["-Xann=a b"]), /class name/);
});
