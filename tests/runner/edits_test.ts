// After any edits, one `generate` leaves what a clean build leaves.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { OUT, TestProject, xjc, xsd } from "../support/project.ts";

const FOLDERS = ["api/derived", "link/derived", "out/a", "out/b", OUT];
const EDITS = {
  rename: (model, key, n) => model[key].id = `${key}${n}`,
  move: (model, key, n) => model[key].folder = FOLDERS[n],
  toggle: (model, key) => model[key].isOff = !model[key].isOff,
  change: (model, key, n) => model[key].type = `${model[key].type[0]}${n}`,
  copySchemas: (model, key) => model[key].copies = !model[key].copies,
  putFirst: (model, key) =>
    model.order = [key, ...model.order.filter((k) => k !== key)],
};

/** `export` writes a schema that `client` may read, and `main` uses the episode of `common`. */
function lay(p, model) {
  const { common, main, client } = model;
  const head = '<xs:import namespace="urn:c" schemaLocation="../c/c.xsd"/>';
  p.write("c/c.xsd", xsd([common.type], { namespace: "urn:c" }));
  p.write("m/m.xsd", xsd([main.type], { namespace: "urn:m", head }));
  p.write("api/own.xsd", xsd([client.type], { namespace: "urn:own" }));
  p.write(
    "java/Bean.java",
    `public class Bean { public int ${model.export.type}; }`,
  );
  const executions = {
    common: {
      sources: ["c"],
      xsdPathWithinArtifact: common.copies ? "xsd" : undefined,
    },
    main: {
      sources: ["m"],
      episodes: common.isOff ? [] : [{ execution: common.id }],
    },
    client: { sources: ["api"], episode: false, packageName: "client" },
    export: { step: "schemagen", sources: ["java"], episode: false },
  };
  p.configure(
    ...model.order.filter((key) => !model[key].isOff).map((key) =>
      xjc(model[key].id, {
        ...executions[key],
        outputDirectory: model[key].folder,
      })
    ),
  );
}

function project(model) {
  const p = new TestProject();
  lay(p, model);
  Deno.symlinkSync("api", p.path("link"));
  return p;
}

async function build(p) {
  const results = Object.values(await p.generate());
  const failed = results.filter(({ status }) => /failed|blocked/.test(status));
  assert.deepEqual(failed.flatMap(({ diagnostics }) => diagnostics), []);
  return p.files().filter((file) => !file.startsWith(".jaxb/"))
    .map((file) => [file, p.read(file)]);
}

Deno.test("after any edits, generate equals a clean build", async () => {
  const keys = ["client", "common", "main", "export"];
  const edit = fc.tuple(
    fc.constantFrom(...Object.keys(EDITS)),
    fc.constantFrom(...keys),
    fc.nat(FOLDERS.length - 1),
  );
  const rounds = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), {
    minLength: 3,
    maxLength: 3,
  });
  await fc.assert(
    fc.asyncProperty(rounds, async (rounds) => {
      const model = {
        order: keys,
        client: { id: "client", type: "Own", folder: "out/client" },
        common: { id: "common", type: "Cent", folder: "out/a" },
        main: { id: "main", type: "Melon", folder: "out/b" },
        export: { id: "export", type: "Volume", folder: "api/derived" },
      };
      using p = project(model);
      await build(p);
      for (const edits of rounds) {
        for (const [name, key, n] of edits) {
          EDITS[name](model, key, n);
        }
        lay(p, model);
        using clean = project(model);
        assert.deepEqual(await build(p), await build(clean));
      }
      assert.doesNotMatch(await p.statuses(), /ran/);
    }),
    { seed: 20261221, numRuns: 15 },
  );
});
