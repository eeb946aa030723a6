import assert from "node:assert/strict";
import { summarizeSchemas } from "../../tests/schemagen/summary.ts";
import {
  derive,
  javaUnder,
  MODELS,
  summaryOf,
  unit,
} from "../../tests/schemagen/support.ts";
import type { ReferenceJvm } from "../reference/jvm.ts";
import { summaryOfCompiled } from "./compiled.ts";
import { compileFiles, outputOf } from "./workspace.ts";

/**
 * Compares us with JAXB on a model's sources and on its class files, and JAXB
 * with the record that the tests use.
 */
export async function checkModel(
  jvm: ReferenceJvm,
  name: string,
  record: boolean,
): Promise<void> {
  const folder = new URL(`${name}/`, MODELS);
  const sources = javaUnder(folder);
  const classes = await compileFiles(jvm, sources);
  const theirs = summarizeSchemas(
    (await outputOf(jvm, "Derive", classes)).split("\0"),
  );
  const recording = new URL("jaxb.txt", folder);
  if (record) await Deno.writeTextFile(recording, theirs.join("\n") + "\n");
  assert.deepEqual(summaryOf(await derive(sources)), theirs);
  assert.deepEqual(await summaryOfCompiled(jvm, classes), theirs);
  assert.deepEqual(
    (await Deno.readTextFile(recording)).trimEnd().split(/\r?\n/),
    theirs,
  );
}

export async function checkRefusal(
  jvm: ReferenceJvm,
  source: string,
): Promise<void> {
  const classes = await compileFiles(jvm, unit(source));
  assert.ok(!(await jvm.run("Derive", classes)).ok, "JAXB accepts it");
  assert.deepEqual((await derive(unit(source))).files, [], "We accept it");
}
