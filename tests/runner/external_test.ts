import assert from "node:assert/strict";
import { diagnosticsIn } from "../../src/runner/steps/external/messages.ts";
import { OUT, projectTest, xjc, xsd } from "../support/project.ts";

/** Writes a class for each type of its last argument, and logs its call. */
const TOOL = `
  const [log, ...args] = Deno.args;
  Deno.writeTextFileSync(log, JSON.stringify(args) + "\\n", { append: true });
  const after = (flag) => args[args.indexOf(flag) + 1];
  const text = Deno.readTextFileSync(args.at(-1));
  for (const [, name] of text.matchAll(/complexType name="(\\w+)"/g)) {
    Deno.writeTextFileSync(after("-d") + "/" + name + ".java", "");
  }
  Deno.writeTextFileSync(after("-episode"), "<e><!-- " + Math.random() + " --></e>");
  if (text.includes("Fail")) { console.error("it broke"); Deno.exit(3); }`;

function prepare(p, options) {
  p.write("tool.js", TOOL);
  const external = [
    Deno.execPath(),
    "run",
    "-RW",
    "--no-config",
    "tool.js",
    "calls.log",
  ];
  p.configure(xjc("shop", { external, ...options }));
}

projectTest("an external command runs under our stamps", async (p) => {
  const head = '<xs:include schemaLocation="../../../b.xsd"/>';
  prepare(p, {
    packageName: "a.b",
    plugins: ["equals"],
    arguments: ["$(x); y"],
  });
  p.write("src/main/xsd/a.xsd", xsd(["Apple"], { head }));
  p.write("b.xsd", xsd([]));
  await p.generate();
  const args = JSON.parse(p.read("calls.log")).join("|").replace(
    /(-d|-episode)\|[^|]*/g,
    "$1",
  );
  assert.equal(
    args,
    "-no-header|-extension|-encoding|UTF-8|-p|a.b|-Xequals|-d|-episode|$(x); y|src/main/xsd/a.xsd",
  );
  for (const file of ["b.xsd", "tool.js"]) {
    p.write(file, `${p.read(file)}\n`);
    const { reasons, written } = (await p.generate()).shop;
    assert.deepEqual([reasons, written], [[`${file} changed`], []]);
    assert.equal(await p.statuses(), "shop fresh");
  }
  p.write("src/main/xsd/a.xsd", xsd(["Berry"]));
  await p.generate();
  assert.deepEqual(p.files(OUT), ["Berry.java", "META-INF/sun-jaxb.episode"]);

  p.write("src/main/xsd/a.xsd", xsd(["Fail"]));
  const [failure] = (await p.generate()).shop.diagnostics;
  assert.match(`${failure.message} ${failure.hint}`, /exit code 3[^]*it broke/);
  assert.deepEqual(p.classes(), ["Berry"]);
});

projectTest("a command that is not there is named", async (p) => {
  p.configure(xjc("shop", { external: ["./no such xjc"] }));
  const [{ message }] = (await p.generate()).shop.diagnostics;
  assert.equal(message, "Cannot run ./no such xjc: it was not found");
});

Deno.test("the Java tools' messages keep their places", () => {
  const output = "parsing a schema...\n[WARNING] Odd.\nunknown location\n\n" +
    "[ERROR] Two\nlines.\n  line 3 of file:/p/my%20a.xsd\n\nsrc/A.java:7: error: No.\n";
  assert.deepEqual(
    diagnosticsIn(output, "/p", "it failed").map((
      d,
    ) => [d.severity, d.message, d.file, d.line]),
    [
      ["warning", "Odd.", undefined, undefined],
      ["error", "Two\nlines.", "/p/my a.xsd", 3],
      ["error", "No.", "/p/src/A.java", 7],
    ],
  );
});
