import assert from "node:assert/strict";
import { Project } from "../../src/runner/project.ts";
import { hashModules } from "../../src/runner/stamps/module-graph.ts";
import { folderWith } from "../support/folder.ts";

/** The files that are there, of those that a stamp would hold for the config. */
async function filesBehind(folder, root = ".") {
  const project = new Project(Deno.realPathSync(folder.path(root)));
  const hashes = await hashModules(project, [
    project.absolute("jaxb.config.ts"),
  ]);
  return Object.keys(hashes).filter((file) => hashes[file] !== null).sort();
}

Deno.test("a stamp follows the aliases of package.json", async () => {
  using folder = folderWith({
    "jaxb.config.ts":
      'import "#names"; import "#lib/a.js"; import "shop/rules";',
    "package.json": "\uFEFF" + JSON.stringify({
      name: "shop",
      imports: {
        "#names": { node: "./npm/node.ts", default: ["./npm/any.ts"] },
        "#lib/*.js": "./lib/*.ts",
        "#unused": "./unused.ts",
      },
      exports: { "./rules": "./rules.ts" },
    }),
    "npm/node.ts": 'import "./deep.ts";',
    "npm/deep.ts": "",
    "npm/any.ts": "",
    "lib/a.ts": "",
    "rules.ts": "",
    "unused.ts": "",
  });
  assert.deepEqual(
    await filesBehind(folder),
    folder.files().filter((file) => file !== "unused.ts").sort(),
  );
});

Deno.test("a stamp follows imports as Node projects write them", async () => {
  using folder = folderWith({
    "jaxb.config.ts":
      'import "./a"; import "./b.js"; import "./c"; import "./d.cjs";',
    "a.ts": "",
    "b.ts": "",
    "c/index.ts": "",
    "d.cjs": 'require("./e");',
    "e.js": "",
  });
  assert.deepEqual(await filesBehind(folder), folder.files().sort());
});

Deno.test("a workspace's package is read, and its lock file stands for installed ones", async () => {
  using folder = folderWith({
    "pnpm-lock.yaml": "",
    "app/jaxb.config.ts": 'import "@shop/names"; import "installed";',
    "names/package.json": '{ "exports": { "import": "./names.ts" } }',
    "names/names.ts": "",
    "node_modules/installed/package.json": '{ "main": "index.js" }',
    "node_modules/installed/index.js": "",
  });
  Deno.mkdirSync(folder.path("node_modules/@shop"));
  Deno.symlinkSync(
    folder.path("names"),
    folder.path("node_modules/@shop/names"),
  );
  assert.deepEqual(await filesBehind(folder, "app"), [
    "../names/names.ts",
    "../names/package.json",
    "../pnpm-lock.yaml",
    "jaxb.config.ts",
  ]);
});
