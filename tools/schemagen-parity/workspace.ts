import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { mentionsLombok } from "../../src/schemagen/java/syntax/parser.ts";
import type { Content } from "../../src/xml/loader.ts";
import { forTarget, type ReferenceJvm } from "../reference/jvm.ts";
import { lombokJar } from "./lombok-jar.ts";

/** Writes files into a new folder of the JVM's scratch space. */
export async function writeFolder(
  jvm: ReferenceJvm,
  files: Record<string, Content>,
): Promise<string> {
  const folder = await Deno.makeTempDir({ dir: jvm.scratch });
  for (const [path, content] of Object.entries(files)) {
    await Deno.mkdir(dirname(join(folder, path)), { recursive: true });
    await Deno.writeTextFile(
      join(folder, path),
      forTarget(String(content), jvm.target),
    );
  }
  return folder;
}

/** Gives the folder of the classes. */
export async function compile(
  jvm: ReferenceJvm,
  ...folders: string[]
): Promise<string> {
  const classes = await Deno.makeTempDir({ dir: jvm.scratch });
  await outputOf(jvm, "Compile", classes, ...folders);
  return classes;
}

/** Gives the folder of the classes. Lombok runs when a source imports or names it. */
export async function compileFiles(
  jvm: ReferenceJvm,
  files: Record<string, string>,
): Promise<string> {
  const sources = await writeFolder(jvm, files);
  if (!Object.values(files).some(mentionsLombok)) return compile(jvm, sources);
  const classes = await Deno.makeTempDir({ dir: jvm.scratch });
  await outputOf(jvm, "CompileWithLombok", await lombokJar(), classes, sources);
  return classes;
}

/** Throws when the job fails. */
export async function outputOf(
  jvm: ReferenceJvm,
  job: string,
  ...args: string[]
): Promise<string> {
  const { ok, output } = await jvm.run(job, ...args);
  assert.ok(ok, `${job} failed: ${output}`);
  return output;
}
