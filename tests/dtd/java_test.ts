import assert from "node:assert/strict";
import { codesOf, javaOf } from "./support.ts";

const LEAVES = [..."abc"].map((name) => `<!ELEMENT ${name} EMPTY>`).join("");

/** Such as `a! b*`: each field, with `*` for a list and `!` when it is required. */
function fieldsOf(text) {
  return [
    ...text.matchAll(
      /(?:\{|;) ((?:@[^;]*?)?)protected (List<)?\S+ (\w+)(?=;)/g,
    ),
  ]
    .map(([, notes, list, name]) =>
      name + (list ? "*" : "") + (/required = true/.test(notes) ? "!" : "")
    )
    .join(" ");
}

Deno.test("children share properties as in xjc", async () => {
  const models = {
    "(a, b?, c+)": "a! b c*!",
    "(a, (b, c)?)": "a! b c",
    "(a | b)": "aOrB*!",
    "(a? | b)": "aOrB*",
    "(a | a)": "a!",
    "(c, (a, b)*)": "c! aOrB*",
    "(a?, b?)+": "aOrB*!",
    "(a | (b?, c?)+)": "aOrBOrC*",
    "(a, b, c, b)": "aOrBOrC*",
    "(#PCDATA | a)*": "value",
    "ANY": "content*",
  };
  for (const [model, fields] of Object.entries(models)) {
    const { classes } = await javaOf(`${LEAVES}<!ELEMENT r ${model}>`);
    assert.equal(fieldsOf(classes.R), fields, model);
  }
});

Deno.test("text gets a class only where a String cannot stand for it", async () => {
  const texts = ["plain", "listed", "marked", "unused", "twice"].map((name) =>
    `<!ELEMENT ${name} (#PCDATA)>`
  );
  const { classes, paths } = await javaOf(
    `${texts.join("")}<!ATTLIST marked k CDATA #IMPLIED>` +
      "<!ELEMENT r (plain, listed*, marked, undeclared)><!ELEMENT q (twice, twice)>",
  );
  assert.deepEqual(Object.keys(classes).sort(), [
    "Listed",
    "Marked",
    "ObjectFactory",
    "Q",
    "R",
    "Twice",
    "Undeclared",
    "Unused",
  ]);
  assert.match(classes.R, /protected String plain;/);
  assert.ok(paths.includes("generated/R.java"));
});

Deno.test("attributes keep their names as written, and get xjc's types", async () => {
  const { classes: { PR } } = await javaOf(
    '<!ELEMENT p:r EMPTY><!ATTLIST p:r xml:lang CDATA "en" i ID #REQUIRED ' +
      "to IDREFS #IMPLIED e (x | y) #IMPLIED n NMTOKENS #IMPLIED>",
  );
  for (
    const part of [
      '@XmlRootElement(name = "p:r")',
      '@XmlAttribute(name = "xml:lang") @XmlJavaTypeAdapter(NormalizedStringAdapter.class) protected String xmlLang;',
      "@XmlID protected String i;",
      "@XmlIDREF protected List<Object> to;",
      "@XmlJavaTypeAdapter(CollapsedStringAdapter.class) protected String e;",
      '@XmlAttribute(name = "n") protected List<String> n;',
      '"en"',
    ]
  ) assert.ok(PR.includes(part), part);
});

Deno.test("xjc 2.3 writes getvalue, and mixed content is warned of", async () => {
  const { classes, diagnostics } = await javaOf(
    "<!ELEMENT r (#PCDATA | r)*>",
    undefined,
    { target: "javax" },
  );
  assert.match(classes.R, /String getvalue\(\)/);
  assert.deepEqual(codesOf(diagnostics), ["mixed-content-as-text"]);
});

const BOUND =
  "<!ELEMENT r (n, t*)><!ELEMENT n (#PCDATA)><!ELEMENT t (#PCDATA)>" +
  '<!ATTLIST r k CDATA "3" day CDATA #IMPLIED size (s | x-l) "s">';

Deno.test("a binding file names, converts and adds", async () => {
  const { classes, diagnostics, paths } = await javaOf(
    BOUND,
    `<options package="p.q"/><xjc:serializable uid="7"/><xjc:superClass name="x.Base"/>
    <conversion name="Day" type="java.time.LocalDate" parse="parse"/>
    <enumeration name="Size" members="s x-l"/>
    <interface name="I" members="J"/><interface name="J" members="p.q.Root"/>
    <element name="n" type="value" convert="boolean"/>
    <element name="r" type="class" class="Root">
      <attribute name="k" convert="int" property="Count"/>
      <attribute name="day" convert="Day"/><attribute name="size" convert="Size"/>
      <constructor properties="count t"/>
    </element>`,
  );
  assert.deepEqual(codesOf(diagnostics), ["unused-customisation"]);
  assert.ok(paths.includes("p/q/Root.java"));
  for (
    const [name, part] of [
      ["Root", "class Root extends Base implements Serializable"],
      ["Root", "serialVersionUID = 7L"],
      ["Root", "public Integer getCount()"],
      ["Root", "public LocalDate getday()"],
      ["Root", "Size.S"],
      ["Root", "protected Boolean n;"],
      [
        "Root",
        "public Root(Integer count, List<T> t) { setCount(count); getT().addAll(t); }",
      ],
      ["ObjectFactory", "createRoot(Integer count, List<T> t)"],
      ["Adapter1", "Integer.parseInt(value)"],
      ["Adapter2", "LocalDate.parse(value)"],
      ["Adapter3", "Boolean.parseBoolean(value)"],
      ["Size", 'X_L("x-l")'],
      ["J", "interface J extends I"],
    ]
  ) assert.ok(classes[name].includes(part), part);
});

Deno.test("a binding file without a package gives the unnamed one", async () => {
  assert.ok((await javaOf(BOUND, "")).paths.includes("R.java"));
});

Deno.test("a faulty binding file is refused with its place", async () => {
  const faults = {
    '<elemnt name="r"/>': /not allowed.*Did you mean element/,
    '<element name="r"/>': /missing the attribute "type"/,
    '<element name="r" type="klass"/>': /cannot be "klass"/,
    '<element name="z" type="class"/>': /has no element <z>/,
    '<element name="r" type="class" class="a b"/>': /no Java class name/,
    '<element name="n" type="value" convert="itn"/>': /No conversion is named/,
    '<element name="r" type="class"><constructor properties="z"/></element>':
      /no field "z"/,
    '<conversion name="D" parse="a(); b"/>': /no Java method name/,
    '<enumeration name="E" members="1"/>': /no Java identifier/,
    '<interface name="I" members="Z"/>': /no generated class/,
    "<options/><options/>": /given twice/,
  };
  for (const [bindings, expected] of Object.entries(faults)) {
    const { diagnostics: [{ file, message, hint }], paths } = await javaOf(
      BOUND,
      bindings,
    );
    assert.match(`${message} ${hint}`, expected);
    assert.deepEqual([file, paths], ["a.xjb", []]);
  }
});

Deno.test("the hint for a clash is a binding file that resolves it", async () => {
  for (
    const dtd of [
      "<!ELEMENT r (name)><!ATTLIST r name CDATA #IMPLIED><!ELEMENT name EMPTY>",
      "<!ELEMENT a-b EMPTY><!ELEMENT aB EMPTY>",
    ]
  ) {
    const { diagnostics: [{ code, hint }] } = await javaOf(dtd);
    assert.equal(code, "name-clash");
    const [bindings] = /<options.*(?=<\/xml-java)/s.exec(hint);
    assert.deepEqual((await javaOf(dtd, bindings)).diagnostics, []);
  }
});
