import assert from "node:assert/strict";
import { migrate } from "../../src/cli/init/pom/migrate.ts";
import { checkConfig } from "../../src/runner/config/check.ts";
import { folderWith } from "./folder.ts";

export const SCHEMA =
  '<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:shop"><complexType name="Apple"/></schema>';

export const execution = (id, goal, configuration = "", phase = "") =>
  `<execution><id>${id}</id>${
    phase && `<phase>${phase}</phase>`
  }<goals><goal>${goal}</goal></goals>
  <configuration>${configuration}</configuration></execution>`;

export const plugin = (artifactId, version, configuration, ...executions) =>
  `<plugins><plugin><groupId>org.codehaus.mojo</groupId><artifactId>${artifactId}</artifactId><version>${version}</version>
  <configuration>${configuration}</configuration>
  <executions>${executions.join("")}</executions></plugin></plugins>`;

/** Takes lists of plugins side by side as one list. */
export const pom = (build, rest = "") =>
  `<project xmlns="http://maven.apache.org/POM/4.0.0">${rest}<build>${
    build.replaceAll("</plugins><plugins>", "")
  }</build></project>`;

/** What `init --from` would do to these files: the executions, the notes and the edited POMs. */
export async function migrated(files, { from = "pom.xml", ...options } = {}) {
  using folder = folderWith(files);
  const migration = await migrate(folder.path(from), {
    root: folder.root,
    localRepository: folder.path("repository"),
    taskIn: () => "generate",
    ...options,
  });
  const plans = [...migration.plans.values()];
  const executions = JSON.parse(
    JSON.stringify(plans.flatMap(({ executions }) => executions)),
  );
  assert.deepEqual(checkConfig({ executions }), []);
  const inFolder = (path) => path.slice(folder.root.length + 1);
  return {
    ...migration,
    executions,
    folders: [...migration.plans.keys()].map(inFolder),
    hosts: plans.flatMap(({ hosts }) => hosts),
    notes: plans.flatMap(({ notes }) => notes).map(({ message }) => message),
    poms: Object.fromEntries(
      migration.edits.map(({ file, after }) => [inFolder(file), after]),
    ),
  };
}
