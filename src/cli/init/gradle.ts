// Supports `jaxb init` in a Gradle build. A script is a program that we cannot
// evaluate, so the config comes from the folder layout, and the user is shown a
// task to add.
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.ts";
import { readBytes } from "../../io/files.ts";
import type { Plan } from "./plan.ts";

export function isGradleScript(path: string): boolean {
  return /\.gradle(\.kts)?$/.test(path);
}

/** A warning if the script has settings for xjc, which we do not read. */
export function gradleNotes(file: string): Diagnostic[] {
  const lines = new TextDecoder().decode(readBytes(file)).split("\n");
  const index = lines.findIndex((line) =>
    /xjc|wsdl2java|plugin.*jaxb|jaxb\s*\{/i.test(line)
  );
  if (index < 0) return [];
  return [warning(
    "not-translated",
    "This script runs xjc, and its settings are not translated",
    { file, line: index + 1 },
    {
      hint:
        "Carry its package, bindings and plugins over to the config by hand.",
    },
  )];
}

/**
 * A Gradle task for each execution of the planned config, which runs it through
 * the Deno task `task`. They are in Kotlin or Groovy, to match the script. The
 * Groovy form also works in Gradle 4.
 */
export function gradleTasks(file: string, plan: Plan, task: string): string {
  const form = file.endsWith(".kts") ? kotlinForm : groovyForm;
  return plan.executions.map(({ id, scope, outputDirectory }) =>
    form({
      name: scope === "test" ? "testJaxb" : "jaxb",
      sourceSet: scope === "test" ? "test" : "main",
      words: ["deno", "task", task, id].map((word) => `"${word}"`).join(", "),
      folder: `"${outputDirectory}"`,
    })
  ).join("\n\n");
}

type GradleNameParts = Record<
  "name" | "sourceSet" | "words" | "folder",
  string
>;

function groovyForm(
  { name, sourceSet, words, folder }: GradleNameParts,
): string {
  return `task ${name}(type: Exec) {
    commandLine ${words}
}
sourceSets.${sourceSet}.java.srcDir ${folder}
tasks[sourceSets.${sourceSet}.compileJavaTaskName].dependsOn ${name}
tasks.getByName(sourceSets.${sourceSet}.processResourcesTaskName) {
    dependsOn ${name}
    from(${folder}) { include "META-INF/**" }
}`;
}

function kotlinForm(
  { name, sourceSet, words, folder }: GradleNameParts,
): string {
  const resources = sourceSet === "main"
    ? "processResources"
    : "processTestResources";
  return `val ${name} by tasks.registering(Exec::class) {
    commandLine(${words})
    outputs.dir(${folder})
    outputs.upToDateWhen { false } // the stamps decide
}
sourceSets.${sourceSet} { java.srcDir(${name}) }
tasks.${resources} { from(${name}) { include("META-INF/**") } }`;
}
