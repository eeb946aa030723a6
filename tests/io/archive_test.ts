import assert from "node:assert/strict";
import { zipSync } from "fflate";
import { Archive } from "../../src/io/archive.ts";

const bytes = (text) => new TextEncoder().encode(text);
const CONTENT = bytes("<schema/>".repeat(20));
const zip = (level) =>
  zipSync({ "é/a.xsd": CONTENT, "empty": bytes("") }, { level });

Deno.test("a jar may have a launch script before it and padding after it", () => {
  for (const level of [0, 6]) {
    const padded = Uint8Array.from([
      ...bytes("#!/bin/sh\n"),
      ...zip(level),
      0,
      0,
      0,
    ]);
    const archive = new Archive("a.jar", padded);
    assert.deepEqual([...archive.names], ["empty", "é/a.xsd"]);
    assert.deepEqual(archive.read("é/a.xsd"), CONTENT);
    assert.equal(archive.read("empty").length, 0);
  }
});

Deno.test("a changed byte or a cut jar never gives other content", () => {
  for (const whole of [zip(0), zip(6)]) {
    for (let i = 0; i < whole.length; i++) {
      for (
        const damaged of [whole.with(i, whole[i] ^ 0x10), whole.subarray(0, i)]
      ) {
        let content;
        try {
          content = new Archive("a.jar", damaged).read("é/a.xsd");
        } catch (thrown) {
          assert.equal(thrown.name, "LoadError");
        }
        if (content) assert.deepEqual(content, CONTENT);
      }
    }
  }
});
