// Compares our model of a POM with what `mvn help:effective-pom` prints.
import { readBytes } from "../../src/io/files.ts";
import { folderOf } from "../../src/io/locations.ts";
import { type PomElement, readMavenFile } from "../../src/maven/element.ts";
import { MavenEnvironment } from "../../src/maven/environment.ts";
import {
  configurationOf,
  type Plugin,
  pluginsIn,
} from "../../src/maven/plugins.ts";
import { MavenProject } from "../../src/maven/project.ts";
import { mustRun } from "./run.ts";

/** Throws at the first plugin that differs. `flags` are `-P` and `-D` with their values. */
export async function compareWithMaven(
  file: string,
  flags: readonly string[],
  scratch: string,
): Promise<void> {
  const output = `${scratch}/effective.xml`;
  const goal = ["help:effective-pom", `-Doutput=${output}`];
  await mustRun(
    ["mvn", "-B", "-q", "-N", "-f", file, ...flags, ...goal],
    scratch,
  );
  const { root } = readMavenFile(readBytes(output) ?? "", output, "project");
  const valuesOf = (flag: string) =>
    flags.filter((each) => each.startsWith(flag)).map((each) => each.slice(2));
  const environment = new MavenEnvironment(folderOf(file), {
    profiles: valuesOf("-P"),
    properties: valuesOf("-D"),
  });
  const [ours, theirs] = [
    linesOf(new MavenProject(file, environment).plugins(), configurationOf),
    // Maven has already merged each plugin's configuration into its executions.
    linesOf(
      pluginsIn(root, "build/plugins"),
      (plugin, execution) =>
        execution?.configuration ?? configurationOf(plugin),
    ),
  ];
  const at = [...ours, ""].findIndex((line, i) => line !== (theirs[i] ?? ""));
  if (at >= 0) throw new Error(`We have ${ours[at]}\nMaven has ${theirs[at]}`);
}

/** What Maven adds for the packaging, or an extension injects, is left out. */
function linesOf(
  plugins: readonly Plugin[],
  settingsOf: typeof configurationOf,
): string[] {
  return plugins.filter(({ groupId }) => groupId !== "org.apache.maven.plugins")
    .flatMap((plugin) => [
      `${plugin.artifactId} ${plugin.version} ${show(settingsOf(plugin))}`,
      ...plugin.executions.filter(({ id = "" }) =>
        !/^(default|injected)-/.test(id)
      ).map((execution) => {
        const { id = "default", phase, goals } = execution;
        const configuration = show(settingsOf(plugin, execution));
        return `${id} ${phase} ${goals.toSorted()} ${configuration}`;
      }),
    ]);
}

/** Only the order among elements of one name has a meaning. */
function show({ name, text, children }: PomElement): string {
  const sorted = children.toSorted((a, b) => a.name.localeCompare(b.name));
  return `${name}(${text}${sorted.map(show).join(" ")})`;
}
