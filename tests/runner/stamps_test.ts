import assert from "node:assert/strict";
import { run } from "../../mod.ts";
import { VERSION } from "../../src/runner/version.ts";
import { OUT, projectTest, xjc, xsd } from "../support/project.ts";

const reasons = async (p) => (await p.generate()).shop.reasons;
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

Deno.test("the version in stamps is the package's", () => {
  const manifest = Deno.readTextFileSync(
    new URL("../../deno.json", import.meta.url),
  );
  assert.equal(VERSION, JSON.parse(manifest).version);
});

projectTest(
  "each kind of change is a reason, and a touch is none",
  async (p) => {
    const include = '<xs:include schemaLocation="../../../lib/b.xsd"/>';
    p.write("src/main/xsd/a.xsd", xsd(["Apple"], { head: include }));
    p.write("lib/b.xsd", xsd(["Berry"]));
    assert.deepEqual(await reasons(p), ["first run"]);
    const apple = `${OUT}/shop/Apple.java`;
    for (
      const [change, ...expected] of [
        [() => Deno.utimeSync(p.path("lib/b.xsd"), 1, 1)],
        [() => p.write("lib/b.xsd", xsd(["Cherry"])), "lib/b.xsd changed"],
        [
          () => p.write("src/main/xsd/d.xsd", xsd([])),
          "src/main/xsd/d.xsd was added",
        ],
        [
          () => p.remove("src/main/xsd/d.xsd"),
          "src/main/xsd/d.xsd was removed",
        ],
        [() => p.write("src/main/xsd/README.md", "")],
        [() => p.write(apple, ""), `output ${apple} was edited`],
        [() => p.remove(apple), `output ${apple} is missing`],
        [() =>
          p.configure(
            xjc("shop", { episode: true, readOnly: false, quiet: true }),
          )],
        [
          () => p.configure(xjc("shop", { target: "javax" })),
          "option target changed",
        ],
      ]
    ) {
      change();
      assert.deepEqual(await reasons(p), expected);
      assert.equal(await p.statuses(), "shop fresh");
    }
    assert.deepEqual(p.classes(), ["Apple", "Cherry"]);
  },
);

projectTest("metadata that is trusted cannot hide an edit", async (p) => {
  const file = p.path("src/main/xsd/a.xsd");
  Deno.utimeSync(file, 1000, 1000);
  await p.generate();
  await pause(150);
  await p.generate();
  p.write("src/main/xsd/a.xsd", xsd(["Amble"]));
  Deno.utimeSync(file, 1000, 1000);
  await pause(150);
  assert.deepEqual(await reasons(p), ["src/main/xsd/a.xsd changed"]);
});

projectTest("a catalog and what it maps to are inputs", async (p) => {
  const catalog = (uri) =>
    `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><system systemId="urn:x:b" uri="${uri}"/></catalog>`;
  p.write(
    "src/main/xsd/a.xsd",
    xsd([], { head: '<xs:include schemaLocation="urn:x:b"/>' }),
  );
  p.write("b.xsd", xsd(["Berry"]));
  p.write("c.xsd", xsd(["Cherry"]));
  p.write("catalog.xml", catalog("b.xsd"));
  p.configure(xjc("shop", { catalogs: ["catalog.xml"] }));
  await p.generate();
  p.write("catalog.xml", catalog("c.xsd"));
  assert.deepEqual(await reasons(p), ["catalog.xml changed"]);
  assert.deepEqual(p.classes(), ["Cherry"]);
});

projectTest("a damaged stamp is stale; a moved project is fresh", async (p) => {
  await p.generate();
  const [name] = p.files(".jaxb/stamps");
  const text = p.read(`.jaxb/stamps/${name}`);
  assert.ok(!text.includes(p.root));
  for (
    const damage of [
      "",
      "null",
      text.slice(0, 99),
      text.replace('"format": 1', '"format": 2'),
    ]
  ) {
    p.write(`.jaxb/stamps/${name}`, damage);
    p.write(".jaxb/hashes.json", damage);
    assert.match((await reasons(p))[0], /damaged/);
  }
  Deno.renameSync(p.root, `${p.root}2`);
  p.root += "2";
  assert.equal(await p.statuses(), "shop fresh");
});

projectTest("any id has a stamp of its own inside .jaxb", async (p) => {
  const ids = ["../../up", "a/b", "a_b", "A_b", "__proto__", "é".repeat(300)];
  p.configure(...ids.map((id, i) => xjc(id, { outputDirectory: `out/${i}` })));
  await p.generate();
  const names = p.files(".jaxb/stamps").map((name) => name.toLowerCase());
  assert.equal(new Set(names).size, ids.length);
  assert.equal(await p.statuses(), ids.map((id) => `${id} fresh`).join(", "));
});

projectTest("a plugin's code and its imports are in the stamp", async (p) => {
  p.config = undefined;
  p.write("text.ts", 'export const text = "One";');
  p.write(
    "plugin.ts",
    `import { text } from /* a comment */ "./text.ts";
    export default { name: "header", run(model) { model.header = text; } };`,
  );
  p.write(
    "jaxb.config.ts",
    `import { defineConfig } from "@bindery/jaxb";
    import plugin from "./plugin.ts";
    export default defineConfig({ executions: [
      { id: "shop", step: "xjc", plugins: [plugin] },
      { id: "plain", step: "xjc", outputDirectory: "plain" },
    ] });`,
  );
  await p.jaxb(["generate"]);
  assert.match(
    (await p.jaxb(["generate"])).out,
    /^fresh +shop.*\nfresh +plain/,
  );
  p.write("text.ts", 'export const text = "Two";');
  assert.match(
    (await p.jaxb(["generate"])).out,
    /^ran .*\(text.ts changed\).*\nfresh +plain/,
  );
  assert.match(p.read(`${OUT}/shop/Apple.java`), /^\/\/ Two/);
});

projectTest("run reports, tells of events, and can be aborted", async (p) => {
  const events = [];
  const report = await run(p.config, {
    root: p.root,
    onEvent: (e) => events.push(e),
  });
  assert.deepEqual(Object.keys(report.executions[0]), [
    ...["id", "status", "reasons", "written", "removed", "diagnostics"],
  ]);
  assert.deepEqual(events, [
    { type: "start", id: "shop", reasons: ["first run"] },
    { type: "finish", execution: report.executions[0] },
  ]);
  assert.ok(
    report.ok &&
      report.executions[0].written.includes(`${OUT}/shop/Apple.java`),
  );

  p.write("src/main/xsd/a.xsd", xsd(["Berry"]));
  const controller = new AbortController();
  const options = {
    root: p.root,
    signal: controller.signal,
    onEvent: () => controller.abort(),
  };
  await assert.rejects(run(p.config, options), { name: "AbortError" });
  assert.deepEqual(p.classes(), ["Apple"]);
});

projectTest("runs at the same time take turns", async (p) => {
  const statuses = await Promise.all([
    p.statuses(),
    p.statuses(),
    p.statuses(),
  ]);
  assert.deepEqual(statuses.sort(), ["shop fresh", "shop fresh", "shop ran"]);
});

projectTest(
  "false is kept where it differs from an unset option",
  async (p) => {
    p.configure({
      id: "a",
      step: "schemagen",
      fixJaxbFaults: false,
      javaTime: false,
    });
    assert.deepEqual((await p.resolve()).executions[0].options, {
      fixJaxbFaults: false,
    });
  },
);

projectTest("a plugin's dates and URLs are in the stamp", async (p) => {
  for (
    const value of [
      new Date(0),
      new Date(1),
      new URL("urn:a"),
      new URL("urn:b"),
    ]
  ) {
    p.configure(xjc("shop", { plugins: [{ name: "own", value, run() {} }] }));
    assert.equal(await p.statuses(), "shop ran");
  }
});

// The files in stored/ are as version 0.1.0 wrote them. Users have such files:
// never write these again, but add those of a new format beside them.
projectTest(
  "a stamp and a lock file of version 1 are understood",
  async (p) => {
    const stored = (name) =>
      Deno.readTextFileSync(new URL(`stored/${name}.v1`, import.meta.url));
    p.write("jaxb.lock", stored("lock"));
    p.write("jaxb-remote/schemas.invalid/a-4e543dec.xsd", stored("copy"));
    p.write(".jaxb/stamps/shop-2dd029f0.json", stored("stamp"));
    p.config = {
      remote: { allowedHosts: ["schemas.invalid"] },
      executions: [xjc("shop", {
        sources: ["https://schemas.invalid/a.xsd"],
        packageName: "shop",
        episode: false,
      })],
    };
    const { shop } = await p.generate();
    assert.deepEqual(
      shop.reasons.filter((reason) => !reason.startsWith("jaxb changed"))
        .sort(),
      ["Apple", "ObjectFactory"].map((name) =>
        `output ${OUT}/shop/${name}.java is missing`
      ),
    );
    assert.deepEqual([p.classes(), p.read("jaxb.lock")], [
      ["Apple"],
      stored("lock"),
    ]);
  },
);
