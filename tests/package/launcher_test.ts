import assert from "node:assert/strict";
import { relativePath } from "../../src/io/locations.ts";
import { permissionsFor } from "../../tools/package/launcher/needs.ts";
import {
  permissionFlags,
  splitGrants,
} from "../../tools/package/launcher/permission-flags.ts";
import { isRecentDeno } from "../../tools/package/launcher/protocol.ts";
import { folderWith } from "../support/folder.ts";

const EXECUTION = { id: "a", step: "xjc", sources: ["schemas"] };

async function needsOf(config, command = "generate", files = {}) {
  using folder = folderWith({
    "jaxb.config.js": `export default ${JSON.stringify(config)};`,
    ...files,
  });
  const needs = await permissionsFor([command, "--config", folder.root]);
  const way = `./${relativePath(Deno.cwd(), folder.root)}`;
  return JSON.parse(JSON.stringify(needs).replaceAll(way, "ROOT"));
}

Deno.test("a plain config needs nothing but files", async () => {
  assert.deepEqual(await needsOf({ executions: [EXECUTION] }), {});
  assert.deepEqual(await needsOf({ executions: [null], remote: 1 }), {});
  assert.deepEqual(await needsOf(null), {});
});

Deno.test("hosts and programs are granted to the commands that use them", async () => {
  const config = {
    remote: { allowedHosts: ["example.org:8443", "*.example.com", "a,b", ""] },
    executions: [
      { ...EXECUTION, external: ["xjc", "-nv"] },
      { ...EXECUTION, external: ["./tools/xjc"] },
      { ...EXECUTION, external: ["skipped"], skip: true },
    ],
  };
  const net = ["example.org:8443", "*.example.com"];
  assert.deepEqual(await needsOf(config), {
    net,
    run: ["xjc", "ROOT/tools/xjc"],
  });
  assert.deepEqual(await needsOf(config, "update"), { net });
  assert.deepEqual(await needsOf(config, "clean"), {});
});

Deno.test("the environment is granted for Maven's artifacts alone", async () => {
  const needs = (options, files) =>
    needsOf({ executions: [{ ...EXECUTION, ...options }] }, "generate", files);
  const catalog = (to) => ({ "a.cat": `REWRITE_SYSTEM "urn:a" "${to}"` });
  assert.deepEqual(await needs({ sources: ["maven:a:b:1!/c.xsd"] }), {
    env: true,
  });
  assert.deepEqual(await needs({ classpath: ["pom.xml"] }), { env: true });
  assert.deepEqual(
    await needs({ catalogs: ["a.cat"] }, catalog("maven:a:b:1!/")),
    { env: true },
  );
  assert.deepEqual(
    await needs({ catalogs: ["a.cat"] }, catalog("schemas/")),
    {},
  );
  assert.deepEqual(await needs({ classpath: ["lib/a.jar"] }), {});
});

Deno.test("a command with no config is granted what its arguments name", async () => {
  using folder = folderWith({ args: "--allow-host\nb.example" });
  assert.deepEqual(
    await permissionsFor([
      "xjc",
      "--allow-host=a.example",
      `@${folder.path("args")}`,
    ]),
    { net: ["a.example", "b.example"] },
  );
  assert.deepEqual(
    await permissionsFor(["init", "--from", "https://a.example:8443/x?wsdl"]),
    { net: ["a.example:8443"] },
  );
  assert.deepEqual(
    await permissionsFor(["validate", "--reporter", "github", "a.xml"]),
    { env: ["GITHUB_WORKSPACE"] },
  );
});

Deno.test("the user's grants stand before the command, and join ours", () => {
  const { grants, rest } = splitGrants([
    "--allow-env=A,B",
    "--allow-net",
    "xjc",
    "--allow-run",
  ]);
  assert.deepEqual(rest, ["xjc", "--allow-run"]);
  assert.deepEqual(
    permissionFlags([
      { env: ["A"], net: ["a.example"], run: ["./xjc"] },
      ...grants,
    ]),
    ["--allow-env=A,B", "--allow-net", "--allow-run=./xjc"],
  );
});

Deno.test("versions of Deno are compared as numbers", () => {
  const versions = ["1.46.3", "2.8.9", "2.9.0", "2.10.0+abc", "3.0.0"];
  assert.deepEqual(versions.filter(isRecentDeno), versions.slice(2));
});
