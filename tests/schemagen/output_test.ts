import assert from "node:assert/strict";
import type { Generated } from "../../src/diagnostics/generated.ts";
import type {
  JavaDoc,
  SchemagenSettings,
} from "../../src/schemagen/options.ts";
import { parseTree, type XmlElement } from "../../src/xml/tree.ts";
import { derive, summaryOf, unit } from "./support.ts";

const TWO_NAMESPACES = unit(`
  @XmlType(namespace = "urn:a") class Text { @XmlValue String text; }
  @XmlType(namespace = "urn:b") class Word { @XmlValue Text text; }
  @XmlType(namespace = "urn:b") class Words { @XmlValue List<Text> all; }`);

function textOf({ files }: Generated, path: string): string {
  return files.find((file) => file.path === path)!.content as string;
}

Deno.test("files are numbered as JAXB numbers them", async () => {
  const generated = await derive(TWO_NAMESPACES);
  assert.deepEqual(generated.files.map(({ path }) => path), [
    "schema1.xsd",
    "schema2.xsd",
    "META-INF/sun-jaxb.episode",
  ]);
  assert.match(
    textOf(generated, "schema1.xsd"),
    /<xs:import namespace="urn:a" schemaLocation="schema2.xsd"/,
  );
});

Deno.test("transformSchemas reaches every reference", async () => {
  const generated = await derive(TWO_NAMESPACES, {
    transformSchemas: [
      { uri: "urn:a", toPrefix: "tns", toFile: "base/plain text.xsd" },
      { uri: "urn:b", toFile: "more/words.xsd" },
      { uri: "http://www.w3.org/2001/XMLSchema", toPrefix: "xsd" },
    ],
  });
  const words = textOf(generated, "more/words.xsd");
  for (
    const part of [
      '"../base/plain%20text.xsd"',
      '<xsd:restriction base="tns:text"',
      'itemType="tns:text"',
    ]
  ) {
    assert.ok(words.includes(part), part);
  }
  assert.deepEqual(
    summaryOf(generated),
    summaryOf(await derive(TWO_NAMESPACES)),
  );
});

Deno.test("an unknown uri in transformSchemas is a warning", async () => {
  const { files, diagnostics } = await derive(TWO_NAMESPACES, {
    transformSchemas: [{ uri: "urn:aa", toPrefix: "a" }],
  });
  assert.equal(files.length, 3);
  assert.deepEqual(diagnostics.map(({ severity, hint }) => [severity, hint]), [[
    "warning",
    'Did you mean "urn:a"?',
  ]]);
});

Deno.test("transformSchemas refuses what cannot be written", async () => {
  const wrong = [
    [{ uri: "urn:a", toFile: "../a.xsd" }],
    [{ uri: "urn:a", toFile: "/a.xsd" }],
    [{ uri: "urn:a", toFile: "Schema1.xsd" }],
    [{ uri: "urn:a", toPrefix: "a b" }],
    [{ uri: "urn:a", toPrefix: "p" }, { uri: "urn:b", toPrefix: "p" }],
    [{ uri: "urn:a" }, { uri: "urn:a" }],
  ];
  for (const transformSchemas of wrong) {
    const { files, diagnostics } = await derive(TWO_NAMESPACES, {
      transformSchemas,
    });
    assert.deepEqual([files, diagnostics.map(({ code }) => code)], [[], [
      "transform-schemas",
    ]]);
  }
});

Deno.test("the episode follows the sources' flavour unless told otherwise", async () => {
  const javax = {
    "A.java":
      "package a; import javax.xml.bind.annotation.*; @XmlType class A { enum B {} }",
  };
  const episode = async (options: SchemagenSettings) =>
    textOf(await derive(javax, options), "META-INF/sun-jaxb.episode");
  assert.match(
    await episode({}),
    /java\.sun\.com[^]*<class ref="a\.A"[^]*<typesafeEnumClass ref="a\.A\.B"/,
  );
  assert.match(await episode({ target: "jakarta" }), /jakarta\.ee/);
  assert.equal((await derive(javax, { episode: false })).files.length, 1);
});

const DOCUMENTED = unit(`
  /**
   * One.
   *
   * Two &amp; <b>]]></b>.
   * @since 1
   * @author A
   * @author B
   */
  // A comment in between.
  @XmlAccessorType(XmlAccessType.PUBLIC_MEMBER) class A {
    /** A field. */ @XmlAttribute int field;
    /* Not Javadoc. */ public int plain;
    /** Behind a pair. */ private int behind;
    public int getBehind() { return 0; } public void setBehind(int i) {}
    /** A getter. */ public int getPair() { return 0; } /** A setter. */ public void setPair(int i) {}
    /** Around. */ @XmlElementWrapper int[] wrapped;
    /** Nested. */ enum E { /** A constant. */ X }
  }`);

async function documentation(options: SchemagenSettings) {
  const found: Record<string, string> = {};
  const visit = (node: XmlElement): void => {
    if (node.localName !== "annotation") return node.elements.forEach(visit);
    found[node.parent!.get("name") ?? node.parent!.get("value")!] = node
      .elements[0].text();
  };
  visit(
    parseTree(
      textOf(await derive(DOCUMENTED, options), "schema1.xsd"),
      "schema1.xsd",
    ),
  );
  return found;
}

Deno.test("Javadoc becomes documentation", async () => {
  assert.deepEqual(await documentation({}), {
    a: "One.\nTwo &amp; <b>]]></b>.\n\n(author): A, B\n(since): 1",
    field: "A field.",
    behind: "Behind a pair.",
    pair: "A getter.",
    wrapped: "Around.",
    e: "Nested.",
    X: "A constant.",
  });
  assert.deepEqual(
    await documentation({ createJavaDocAnnotations: false }),
    {},
  );
  assert.match(
    (await documentation({ javaDocRenderer: "noAuthor" })).a,
    /\.\n\n\(since\): 1$/,
  );
});

Deno.test("a javaDocRenderer decides the text", async () => {
  const javaDocRenderer = ({ kind, className, memberName, tags }: JavaDoc) =>
    kind === "field" ? "" : `${kind} ${className} ${memberName} ${tags.length}`;
  assert.deepEqual(await documentation({ javaDocRenderer }), {
    a: "class p.A undefined 3",
    pair: "method p.A getPair 0",
    e: "class p.A.E undefined 0",
    X: "constant p.A.E X 0",
  });
});

Deno.test("a javaDocRenderer that throws is a diagnostic", async () => {
  const javaDocRenderer = () => assert.fail("no");
  const { diagnostics } = await derive(unit("/** A. */ class A {}"), {
    javaDocRenderer,
  });
  assert.deepEqual(diagnostics.map(({ code, line }) => [code, line]), [[
    "javadoc-renderer",
    1,
  ]]);
});
