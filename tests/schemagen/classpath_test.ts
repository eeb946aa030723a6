import assert from "node:assert/strict";
import * as fc from "fast-check";
import { strToU8, unzipSync, zipSync } from "fflate";
import { FileLoader } from "../../src/io/loader.ts";
import { generateFromJava } from "../../src/schemagen/generate.ts";
import { memoryLoader, urlOf } from "../support/memory.ts";
import { projectTest } from "../support/project.ts";
import { DEPOT_JAR, javaUnder, MODELS, summaryOf } from "./support.ts";

const MODEL = new URL("dependency/", MODELS);
const ORDER = javaUnder(new URL("shop/", MODEL))["Order.java"];
const RECORDED = Deno.readTextFileSync(new URL("jaxb.txt", MODEL))
  .trimEnd().split(/\r?\n/);
const CLASSES = unzipSync(Deno.readFileSync(DEPOT_JAR));

/** The names are parts of URLs. */
function under(folder, files) {
  return Object.fromEntries(
    Object.entries(files).map((
      [name, content],
    ) => [folder + name.replaceAll("$", "%24"), content]),
  );
}

function deriveOrder(files, roots = ["classes"], order = ORDER) {
  const loader = memoryLoader({ "Order.java": order, ...files });
  const classpath = roots.map(urlOf);
  return generateFromJava([urlOf("Order.java")], loader, { classpath });
}

Deno.test("classes in a jar give what JAXB derives", async () => {
  const generated = await generateFromJava(
    [new URL("shop/Order.java", MODEL).href],
    new FileLoader(),
    { classpath: [new URL("none.jar", MODEL).href, DEPOT_JAR.href] },
  );
  assert.deepEqual(generated.diagnostics, []);
  assert.deepEqual(summaryOf(generated), RECORDED);
});

Deno.test("of two folders of classes, the first counts", async () => {
  const generated = await deriveOrder({
    ...under("first/", CLASSES),
    "second/depot/Stored.class": new Uint8Array(),
  }, ["none", "first", "second"]);
  assert.deepEqual(summaryOf(generated), RECORDED);
});

Deno.test("a source on the class path wins over a class file", async () => {
  const generated = await deriveOrder({
    "classes/depot/Stored.class": new Uint8Array(),
    ...javaUnder(new URL("depot/", MODEL), "src/depot/"),
  }, ["classes", "src"]);
  assert.deepEqual(summaryOf(generated), RECORDED);
});

Deno.test("a class file under another class's name is not that class", async () => {
  const { diagnostics } = await deriveOrder(
    { "classes/depot/stored.class": CLASSES["depot/Stored.class"] },
    ["classes"],
    "class Order extends depot.stored {}",
  );
  assert.deepEqual(diagnostics.map(({ code }) => code), ["unknown-type"]);
});

Deno.test("what a compiled class lacks is reported at its file", async () => {
  const { "depot/Stored$State$Size.class": _, ...rest } = CLASSES;
  const { diagnostics } = await deriveOrder(
    under("classes/", rest),
    ["classes"],
    "class Order { public depot.Stored.State state; }",
  );
  assert.deepEqual(diagnostics.map(({ file, message }) => [file, message]), [[
    "classes/depot/Stored%24State.class",
    "Cannot find the type depot.Stored.State.Size",
  ]]);
});

Deno.test("a class file that is cut short is an error that names it", async () => {
  const file = "classes/depot/Stored.class";
  const { diagnostics } = await deriveOrder({
    [file]: CLASSES["depot/Stored.class"].subarray(0, 500),
  });
  assert.deepEqual(diagnostics.map(({ code, file }) => [code, file]), [
    ["bad-class-file", file],
  ]);
});

Deno.test("damaged class files give diagnostics, never an exception", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...Object.keys(CLASSES)),
      fc.nat(10_000),
      fc.nat(255),
      async (name, offset, byte) => {
        const damaged = CLASSES[name].with(offset % CLASSES[name].length, byte);
        const { files, diagnostics } = await deriveOrder(
          under("classes/", { ...CLASSES, [name]: damaged }),
        );
        assert.equal(
          files.length === 0,
          diagnostics.some(({ severity }) => severity === "error"),
        );
      },
    ),
    { seed: 1, numRuns: 150 },
  );
});

function exportOrder(p, classpath) {
  p.write("java/shop/Order.java", ORDER);
  p.configure({ id: "x", step: "schemagen", sources: ["java"], classpath });
}

projectTest(
  "a manifest's Class-Path is followed, also in a circle",
  async (p) => {
    const manifest =
      "Class-Path: all.jar none.jar li\r\n b/d\u00e9%20pot.jar\r\n\r\n";
    p.write("all.jar", zipSync({ "META-INF/MANIFEST.MF": strToU8(manifest) }));
    p.write("lib/d\u00e9 pot.jar", Deno.readFileSync(DEPOT_JAR));
    exportOrder(p, ["all.jar"]);
    assert.equal(await p.statuses(), "x ran");
  },
);

projectTest(
  "a class that is not found names the entries that are missing",
  async (p) => {
    exportOrder(p, ["lib/de pot.jar", "java", "classes"]);
    const { x: { diagnostics: [{ hint }] } } = await p.generate();
    assert.match(hint, /missing or empty: .+lib\/de pot\.jar, .+classes\. /);
  },
);

projectTest(
  "a stamp covers compiled classes, found or not, and lombok.config",
  async (p) => {
    const runsOnce = async () => {
      assert.equal(await p.statuses(), "x ran");
      assert.equal(await p.statuses(), "x fresh");
    };
    p.write("depot.jar", zipSync(CLASSES));
    p.write(
      "java/shop/Note.java",
      "package shop; @lombok.Data public class Note { String text; }",
    );
    exportOrder(p, ["classes", "later.jar", "depot.jar"]);
    await runsOnce();
    p.write("depot.jar", zipSync(CLASSES, { level: 0 }));
    await runsOnce();
    p.write("later.jar", zipSync(CLASSES));
    await runsOnce();
    p.write("classes/depot/Stored.class", CLASSES["depot/Stored.class"]);
    await runsOnce();
    p.write("lombok.config", "lombok.accessors.chain = true");
    await runsOnce();
    p.write("lombok.config", "lombok.accessors.fluent = true");
    await runsOnce();
    p.write("classes/depot/Stored.class", "damaged");
    assert.equal(await p.statuses(), "x failed");
  },
);
