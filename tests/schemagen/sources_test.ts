import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as fc from "fast-check";
import { generateFromJava } from "../../src/schemagen/generate.ts";
import { parseLiteral } from "../../src/schemagen/java/semantics/literals.ts";
import { memoryLoader, urlOf } from "../support/memory.ts";
import { derive, javaUnder, MODELS, summaryOf, unit } from "./support.ts";

const ONE_FIELD = [
  "{} complexType a [sequence [element a type=xs:int]]",
  "{} forms unqualified unqualified",
];

Deno.test("code, unknown annotations and unused imports do no harm", async () => {
  const source = unit(
    `@Entity(name = Missing.NAME) sealed class A implements Unknown<Other> permits B {
      static { not even java }
      private final Logger log = Factory.of(() -> { return new int[] { 1 }; }, A.class);
      @Column public int a;
      Missing describe(Object o) { return switch (o) { case Point(int x, _) when x > 0 -> STR."\\{x}"; }; }
    }`,
    "import org.missing.*; import org.missing.Entity;",
  );
  assert.deepEqual(summaryOf(await derive(source)), ONE_FIELD);
});

Deno.test("a module declaration and an empty file hold no class", async () => {
  const files = {
    ...unit("class A { public int a; }"),
    "module-info.java": "open module a.b { requires c; }",
    "Empty.java": "",
  };
  assert.deepEqual(summaryOf(await derive(files)), ONE_FIELD);
});

Deno.test("sources without a class to map are an error", async () => {
  const { diagnostics } = await derive(unit("interface A {}"));
  assert.deepEqual(diagnostics.map(({ code }) => code), ["no-classes"]);
});

const FAULTS = [
  [
    "a type that is nowhere",
    "class A {\n/* x */ public Missing a; }",
    "unknown-type",
    2,
    24,
  ],
  [
    "a base class that is nowhere",
    "\nclass A extends Missing {}",
    "unknown-type",
    2,
    7,
  ],
  [
    "an adapter that is nowhere",
    "class A {\n@XmlJavaTypeAdapter(Missing.class) int a; }",
    "unknown-type",
    2,
    1,
  ],
  [
    "a constant that is nowhere",
    "class A { void f() {\n}\n@XmlElement(name = Missing.NAME) int a; }",
    "unknown-constant",
    3,
    1,
  ],
  [
    "a constant made of itself",
    "class A { static final String N = A.N;\n@XmlElement(name = N) int a; }",
    "not-constant",
    2,
    1,
  ],
  [
    "a name that XML cannot have",
    'class A { @XmlElement(name = "a b")\nint a; }',
    "invalid-xml-name",
    2,
    5,
  ],
  [
    "a class that extends itself",
    "\nclass A extends A {}",
    "java-inheritance",
    2,
    7,
  ],
  ["a class declared twice", "class A {}\nclass A {}", "duplicate-class", 2, 7],
  ["a missing semicolon", "class A { // one\r\n  int a }", "java-syntax", 2, 8],
] as const;

for (const [name, source, ...expected] of FAULTS) {
  Deno.test(`schemagen places ${name}`, async () => {
    const { diagnostics } = await derive(unit(source));
    assert.deepEqual(
      diagnostics.map(({ code, line, column }) => [code, line, column]),
      [expected],
    );
  });
}

Deno.test("sources read alike however they were saved", async () => {
  const text = "/** Größe\n * in m */\nclass A { public int größe; }";
  const clean = await derive({ "A.java": text });
  const variants = [
    [Buffer.from(`\ufeff${text}`)],
    [Buffer.from(`\ufeff${text}`, "utf16le")],
    [Buffer.from(text.replaceAll("\n", "\r\n"))],
    [Buffer.from(text.replaceAll("ö", "\\u00f6"))],
    [Buffer.from(text, "latin1"), "windows-1252"],
  ] as const;
  for (const [bytes, encoding] of variants) {
    assert.deepEqual(await derive({ "A.java": bytes }, { encoding }), clean);
  }
  const undeclared = await derive({ "A.java": Buffer.from(text, "latin1") });
  assert.equal(undeclared.diagnostics[0].code, "encoding");
});

Deno.test("sourcePath supplies what the sources lead to, and nothing else", async () => {
  const loader = memoryLoader({
    "a/Order.java": "package a; import b.*; class Order { public Line line; }",
    "one/b/Line.java":
      "package b; public class Line extends c.Base { public c.Base.Part part; } class Unused {}",
    "one/b/package-info.java":
      "@jakarta.xml.bind.annotation.XmlSchema(namespace = c.Base.NS) package b;",
    "two/c/Base.java":
      'package c; public class Base { public static final String NS = "urn:b"; public enum Part {} }',
    "two/c/Broken.java": "class {",
  });
  const sourcePath = [urlOf("one/"), urlOf("two")];
  const generated = await generateFromJava([urlOf("a/Order.java")], loader, {
    sourcePath,
  });
  assert.deepEqual(
    summaryOf(generated).map((line) => line.split(" ", 3).join(" ")).filter((
      line,
    ) => !line.includes("forms")),
    [
      "{urn:b} complexType line",
      "{} complexType base",
      "{} complexType order",
      "{} simpleType part",
    ],
  );
});

Deno.test("the order of the sources does not matter", async () => {
  const files = javaUnder(new URL("names/", MODELS));
  assert.deepEqual(
    await derive(Object.fromEntries(Object.entries(files).reverse())),
    await derive(files),
  );
});

Deno.test("damaged sources give diagnostics, never an exception", async () => {
  const texts = ["accessors", "names", "values", "references", "inheritance"]
    .flatMap((name) => Object.values(javaUnder(new URL(`${name}/`, MODELS))));
  const scraps = fc.constantFrom(
    "",
    "}",
    "{",
    "(",
    '"',
    "/*",
    "@",
    "<",
    "[]",
    ";",
    ",",
    ".",
    "...",
  );
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...texts),
      fc.nat(2000),
      fc.nat(30),
      scraps,
      async (text, offset, length, scrap) => {
        const at = offset % text.length;
        const { files, diagnostics } = await derive({
          "A.java": text.slice(0, at) + scrap + text.slice(at + length),
        });
        assert.equal(
          files.length === 0,
          diagnostics.some(({ severity }) => severity === "error"),
        );
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

Deno.test("nesting too deep for the stack is a diagnostic", async () => {
  const sum = Array(20_000).fill('"a"').join("+");
  const { diagnostics } = await derive(
    unit(`@XmlType(name = ${sum}) class A {}`),
  );
  assert.deepEqual(diagnostics.map(({ code, file }) => [code, file]), [[
    "too-deep",
    "p/Model.java",
  ]]);
});

Deno.test("a cast of a large floating-point constant gives the nearest limit", async () => {
  const { files } = await derive(
    unit('class A { @XmlElement(defaultValue = "" + (int) 1e10) int a; }'),
  );
  assert.match(files[0].content, /default="2147483647"/);
});

Deno.test("a hexadecimal floating-point literal has its value", () => {
  const literals = ["0x1p3", "0X1.8P1d", "0x.8p-1f", "0xA_0.p+0", "1e2f"];
  assert.deepEqual(literals.map(parseLiteral), [8, 3, 0.25, 160, 100]);
});
