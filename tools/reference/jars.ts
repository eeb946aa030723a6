/** Finds the jars of the JAXB reference implementation, outside the project. */
import { homedir } from "node:os";
import { join } from "node:path";

const VERSION = "4.0.9";

/** Its coordinates, then the groups to leave out of its dependencies. */
type Artifact = readonly [
  group: string,
  name: string,
  version: string,
  ...excluded: string[],
];

/** Jars that some checks need beside JAXB's. Each set has a cache of its own. */
export interface ExtraJars {
  readonly name: string;
  readonly artifacts: readonly Artifact[];
}

const ARTIFACTS: readonly Artifact[] = [
  ["org.glassfish.jaxb", "jaxb-xjc", VERSION],
  ["org.glassfish.jaxb", "jaxb-runtime", VERSION],
  ["jakarta.annotation", "jakarta.annotation-api", "2.1.1"],
];

export interface ReferenceJars {
  readonly paths: readonly string[];
  /** The generation of JAXB that the jars hold. */
  readonly target: "jakarta" | "javax";
}

/** The folder named by `JAXB_JARS`, or else a cache that Maven fills once. */
export async function referenceJars(extra?: ExtraJars): Promise<ReferenceJars> {
  const folder = Deno.env.get("JAXB_JARS") ?? await fetchedJars(extra);
  const names = [...Deno.readDirSync(folder)].map(({ name }) => name)
    .filter((name) => name.endsWith(".jar")).sort();
  const jakarta = names.some((name) => name.startsWith("jakarta.xml.bind-api"));
  return {
    paths: names.map((name) => join(folder, name)),
    target: jakarta ? "jakarta" : "javax",
  };
}

async function fetchedJars(extra?: ExtraJars): Promise<string> {
  const cache = Deno.env.get("XDG_CACHE_HOME") ?? join(homedir(), ".cache");
  const project = join(
    cache,
    "bindery",
    [`jaxb-${VERSION}`, extra?.name].filter(Boolean).join("-"),
  );
  const jars = join(project, "jars");
  const complete = join(project, "complete");
  if (await Deno.stat(complete).catch(() => undefined)) return jars;
  await Deno.mkdir(project, { recursive: true });
  await Deno.writeTextFile(
    join(project, "pom.xml"),
    pom([...ARTIFACTS, ...extra?.artifacts ?? []]),
  );
  const { success, stdout } = await new Deno.Command("mvn", {
    args: [
      "-q",
      "-B",
      "dependency:copy-dependencies",
      `-DoutputDirectory=${jars}`,
    ],
    cwd: project,
  }).output();
  if (!success) {
    throw new Error(
      "Maven could not fetch the reference jars; set JAXB_JARS to a folder " +
        `that holds them.\n${new TextDecoder().decode(stdout)}`,
    );
  }
  await Deno.writeTextFile(complete, "");
  return jars;
}

function pom(artifacts: readonly Artifact[]): string {
  const exclusion = (group: string) =>
    `<exclusion><groupId>${group}</groupId><artifactId>*</artifactId></exclusion>`;
  const dependencies = artifacts.map((
    [group, artifact, version, ...excluded],
  ) =>
    `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId>
     <version>${version}</version>
     <exclusions>${excluded.map(exclusion).join("")}</exclusions></dependency>`
  );
  return `<project>
    <modelVersion>4.0.0</modelVersion>
    <groupId>bindery</groupId><artifactId>reference</artifactId><version>1</version>
    <dependencies>${dependencies.join("\n")}</dependencies>
  </project>`;
}
