import assert from "node:assert/strict";
import { RunDependencies } from "../../src/runner/watch/run-dependencies.ts";
import { watchUntilOutdated } from "../../src/runner/watch/machine.ts";
import { OUT, projectTest, xjc, xsd } from "../support/project.ts";

projectTest(
  "one run follows a burst, and an edit during a run is not lost",
  async (p) => {
    const config = await p.resolve();
    const runs = [];
    const whenIdle = [
      () =>
        ["B", "C", "D"].forEach((name) =>
          p.write(`src/main/xsd/deep/${name}.xsd`, xsd([name]))
        ),
      () => p.write("config.ts", ""),
    ];
    await watchUntilOutdated({
      async run() {
        const outcomes = Object.values(await p.generate());
        runs.push(p.classes().join());
        if (runs.length === 2) p.write("src/main/xsd/a.xsd", xsd(["A"]));
        return new RunDependencies(
          config.project,
          { "config.ts": null },
          config,
          outcomes,
        );
      },
      onIdle: () => whenIdle.shift()(),
    });
    assert.deepEqual(runs, ["Apple", "Apple,B,C,D", "A,B,C,D"]);
  },
);

projectTest(
  "a folder that is replaced during a run stays watched",
  async (p) => {
    const config = await p.resolve();
    const modules = { "src/main/xsd/config.txt": null };
    const whenIdle = [
      () => p.write("src/main/xsd/a.xsd", xsd(["A"])),
      // Once the events of the replacement have passed.
      () => setTimeout(() => p.write("src/main/xsd/config.txt", ""), 300),
    ];
    let isRescued = false;
    const timer = setTimeout(() => {
      isRescued = true;
      p.write("unrelated.txt", "");
    }, 30_000);
    await watchUntilOutdated({
      async run() {
        const outcomes = Object.values(await p.generate());
        if (whenIdle.length === 1) {
          p.remove("src/main/xsd");
          p.write("src/main/xsd/a.xsd", xsd(["A"]));
        }
        return new RunDependencies(config.project, modules, config, outcomes);
      },
      onIdle: () => whenIdle.shift()(),
    });
    clearTimeout(timer);
    assert.equal(isRescued, false);
  },
);

projectTest(
  "--watch follows imports and the config, and outlives errors",
  async (p) => {
    const config = `import { name } from "./name.ts";
    export default { executions: [{ ...${
      JSON.stringify(xjc())
    }, packageName: name }] }`;
    p.config = undefined;
    p.write("name.ts", 'export const name = "one";');
    p.write("jaxb.config.ts", config);
    const child = p.spawn(["generate", "--watch"]);
    const reader = child.stderr.pipeThrough(new TextDecoderStream())
      .getReader();
    const timer = setTimeout(() => child.kill(), 60_000);
    async function untilIdle() {
      let text = "";
      while (!text.includes("Watching")) {
        text += (await reader.read()).value ?? assert.fail(`It ended: ${text}`);
      }
      return text;
    }
    try {
      await untilIdle();
      p.write(
        "src/main/xsd/a.xsd",
        xsd([], {
          head:
            '<xs:include schemaLocation="../../../lib/new/b.xsd"/><xs:element name="e" type="Berry"/>',
        }),
      );
      assert.match(await untilIdle(), /a.xsd:2:\d+: error/);
      p.write("lib/new/b.xsd", xsd(["Berry"]));
      await untilIdle();
      assert.ok(p.files(OUT).includes("one/Berry.java"));
      p.write("name.ts", "export const name = ;");
      assert.match(await untilIdle(), /name.ts:1:\d+: error/);
      p.write("name.ts", 'export const name = "two";');
      await untilIdle();
      assert.ok(p.files(OUT).includes("two/Berry.java"));
    } finally {
      clearTimeout(timer);
      child.kill();
      await reader.cancel();
      await child.stdin.close();
    }
    const statuses = (await new Response(child.stdout).text()).match(/^\w+/gm);
    await child.status;
    assert.deepEqual(statuses, ["ran", "failed", "ran", "ran"]);
  },
);
