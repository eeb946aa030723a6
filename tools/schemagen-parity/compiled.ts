import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { zipSync } from "fflate";
import { FileLoader } from "../../src/io/loader.ts";
import { generateFromJava } from "../../src/schemagen/generate.ts";
import {
  DEPOT_JAR,
  javaUnder,
  MODELS,
  summaryOf,
} from "../../tests/schemagen/support.ts";
import type { ReferenceJvm } from "../reference/jvm.ts";
import { compileFiles, outputOf } from "./workspace.ts";

/** What we derive from class files alone, through one source that names them all. */
export async function summaryOfCompiled(
  jvm: ReferenceJvm,
  classes: string,
): Promise<string[]> {
  const names = (await outputOf(jvm, "DataClasses", classes)).split("\n");
  const loader = new FileLoader();
  const root = await loader.add({
    systemId: "Root.java",
    content: `import jakarta.xml.bind.annotation.*;
      @XmlType(name = "") @XmlAccessorType(XmlAccessType.FIELD)
      @XmlSeeAlso({${names.map((name) => `${name}.class`)}}) class Root {}`,
  });
  const classpath = [pathToFileURL(classes).href];
  return summaryOf(await generateFromJava([root], loader, { classpath }));
}

/** Builds the jar from which the tests read class files. */
export async function recordDepotJar(jvm: ReferenceJvm): Promise<void> {
  assert.equal(jvm.target, "jakarta", "The jar is built for Jakarta");
  const sources = javaUnder(new URL("dependency/depot/", MODELS), "depot/");
  const folder = join(await compileFiles(jvm, sources), "depot");
  const entries = [...Deno.readDirSync(folder)].map(({ name }) => name).sort()
    .map((name) => [`depot/${name}`, Deno.readFileSync(join(folder, name))]);
  const jar = zipSync(Object.fromEntries(entries), {
    mtime: "2000-01-01T12:00",
  });
  await Deno.writeFile(DEPOT_JAR, jar);
}
