import assert from "node:assert/strict";
import { parseFlags } from "../../src/cli/flags.ts";

const FLAGS = {
  force: { short: "f", meaning: "" },
  jobs: { short: "j", value: "count", meaning: "" },
  tag: { value: "name", multiple: true, meaning: "" },
};

const parse = (line) => parseFlags(line.split(" "), FLAGS);

Deno.test("a flag's value follows it, with or without a space", () => {
  for (
    const line of ["-f -j 4", "-fj4", "-fj 4", "--force --jobs=4", "-j1 -fj4"]
  ) {
    assert.deepEqual(parse(line).flags, { force: true, jobs: "4" }, line);
  }
  assert.deepEqual(parse("--tag a=b --tag=c=d --tag=--e").flags, {
    tag: ["a=b", "c=d", "--e"],
  });
});

Deno.test("a lone dash, and all that follows two, are operands", () => {
  const { flags, operands } = parse("a - -f b -- --jobs -- c");
  assert.deepEqual(flags, { force: true });
  assert.deepEqual(operands, ["a", "-", "b", "--jobs", "--", "c"]);
});

Deno.test("a wrong flag is named as it was typed", () => {
  for (
    const [line, message] of [
      ["-fx", 'Unknown flag "-fx"'],
      ["--job=4", 'Unknown flag "--job"'],
      ["--constructor", 'Unknown flag "--constructor"'],
      ["--force=yes", "--force takes no value"],
      ["-j", "-j needs a value: -j <count>"],
      ["--jobs=", "--jobs needs a value: --jobs <count>"],
      ["--jobs --force", "--jobs needs a value: --jobs <count>"],
    ]
  ) assert.throws(() => parse(line), { message });
});
