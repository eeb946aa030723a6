// The launcher, as `node --test` runs it in a project that has the package.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { createServer } from "node:http";
import { dirname, join, resolve } from "node:path";
import process from "node:process";
import { text } from "node:stream/consumers";
import { test } from "node:test";

const JAXB = resolve("node_modules/.bin/jaxb");
const SCHEMA = fs.readFileSync("schemas/greeting.xsd", "utf8");
const EXECUTION = {
  id: "a",
  step: "xjc",
  sources: ["a.xsd"],
  outputDirectory: "out",
};

function project(config, files = {}) {
  const cwd = resolve(fs.mkdtempSync("case, "));
  const code = typeof config === "string"
    ? config
    : `export default ${JSON.stringify(config)};`;
  for (
    const [name, content] of Object.entries({
      "jaxb.config.ts": code,
      "a.xsd": SCHEMA,
      ...files,
    })
  ) {
    fs.mkdirSync(dirname(join(cwd, name)), { recursive: true });
    fs.writeFileSync(join(cwd, name), content, { mode: 0o755 });
  }
  return cwd;
}

function start(cwd, args, env = {}) {
  return spawn(process.execPath, [JAXB, ...args], {
    cwd,
    env: { ...process.env, ...env },
  });
}

async function jaxb(cwd, args, { env, input = "" } = {}) {
  const child = start(cwd, args, env);
  child.stdin.end(input);
  const [[code], out, err] = await Promise.all([
    once(child, "exit"),
    text(child.stdout),
    text(child.stderr),
  ]);
  return { code, output: out + err };
}

async function succeed(...call) {
  const { code, output } = await jaxb(...call);
  assert.equal(code, 0, output);
  return output;
}

function printed(stream, pattern) {
  let seen = "";
  return new Promise((resolve) => {
    stream.on("data", (chunk) => pattern.test(seen += chunk) && resolve());
  });
}

test("exit codes and standard input pass through", async () => {
  const cwd = project({ executions: [EXECUTION] });
  assert.equal((await jaxb(cwd, ["generate", "--check"])).code, 1);
  assert.equal((await jaxb(cwd, ["genrate"])).code, 2);
  const input =
    '<greeting xmlns="http://example.org/greeting"><text/></greeting>';
  await succeed(cwd, [
    "validate",
    "--schema",
    "a.xsd",
    "--allow-host",
    "localhost",
  ], { input });
});

test("Deno sees the terminal", { skip: process.platform !== "linux" }, () => {
  const cwd = project(
    "console.log('terminal', Deno.stdout.isTerminal()); export default { executions: [] };",
  );
  const { stdout } = spawnSync(
    "script",
    ["-qec", '"$JAXB" list', "/dev/null"],
    {
      cwd,
      env: { ...process.env, JAXB },
    },
  );
  assert.match(String(stdout), /terminal true/);
});

for (const signal of ["SIGINT", "SIGTERM"]) {
  test(
    `--watch works, and ${signal} ends both processes`,
    { timeout: 120_000 },
    async () => {
      const cwd = project({ executions: [EXECUTION] });
      const child = start(cwd, ["generate", "--watch"]);
      await printed(child.stderr, /Watching/);
      fs.writeFileSync(join(cwd, "a.xsd"), SCHEMA.replace('"sent"', '"read"'));
      await printed(child.stdout, /a\.xsd/);
      child.kill(signal);
      // The pipes close only when Deno has let go of them too.
      assert.deepEqual(await once(child, "close"), [null, signal]);
    },
  );
}

test("a config has files alone, until the hint is followed", async () => {
  const cwd = project(`
    const granted = ["net", "env", "run", "sys", "ffi"]
      .filter((name) => Deno.permissions.querySync({ name }).state === "granted");
    console.log("granted:", granted.length, process.env.STAGE);
    export default { executions: [] };`);
  const refused = await jaxb(cwd, ["generate"]);
  assert.equal(refused.code, 2);
  const [, words] = /as in "jaxb (.*)"/.exec(refused.output);
  assert.match(
    await succeed(cwd, words.split(" "), { env: { STAGE: "test" } }),
    /granted: 0 test/,
  );
});

test("a config gets its hosts", async (t) => {
  const server = createServer((_, response) => response.end(SCHEMA)).listen(
    0,
    "127.0.0.1",
  );
  t.after(() => server.close());
  await once(server, "listening");
  const host = `127.0.0.1:${server.address().port}`;
  const cwd = project({
    remote: { allowedHosts: [host, "*.example.invalid"] },
    executions: [{ ...EXECUTION, sources: [`http://${host}/a.xsd`] }],
  });
  await succeed(cwd, ["generate"]);
  assert.match(await succeed(cwd, ["update", "--check"]), /1 remote document/);
});

test("a config gets its external command", async () => {
  const cwd = project({
    executions: [{ ...EXECUTION, external: ["./my xjc"] }],
  }, {
    "my xjc":
      '#!/bin/sh\nwhile [ "$1" != -d ]; do shift; done\necho "class A {}" >"$2/A.java"\n',
  });
  await succeed(cwd, ["generate"]);
  assert.ok(fs.existsSync(join(cwd, "out/A.java")));
});

test("a config gets the environment for its Maven artifacts", async () => {
  const cwd = project({
    executions: [{ ...EXECUTION, sources: ["maven:org:shop:1!/a.xsd"] }],
  });
  const { output } = await jaxb(cwd, ["generate"], {
    env: { MAVEN_OPTS: `-Dmaven.repo.local=/no/repository` },
  });
  assert.match(output, /\/no\/repository/);
});

test("an old Deno is passed over, and npx is the last resort", async () => {
  const deno = spawnSync("deno", ["eval", "console.log(Deno.execPath())"])
    .stdout.toString().trim();
  const cwd = project({ executions: [] }, {
    "old/deno":
      `#!/bin/sh\necho '{"outdatedDeno":"2.1.4"}' >"$JAXB_LAUNCHER"\nexit 75\n`,
    "npx/npx": `#!/bin/sh\necho '${deno}'\n`,
  });
  const withPath = (...folders) => ({
    env: { PATH: folders.map((name) => join(cwd, name)).join(":") },
  });
  const refused = await jaxb(cwd, ["list"], withPath("old"));
  assert.equal(refused.code, 2);
  assert.match(refused.output, /is 2\.1\.4[^]*npm install --save-dev deno/);
  await succeed(cwd, ["list"], withPath("old", "npx"));
  // What npx found is remembered.
  await succeed(cwd, ["list"], withPath("old"));
  fs.rmSync("node_modules/.cache/jaxb", { recursive: true });
});
