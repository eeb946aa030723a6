/** The peers that run on a JVM. Maven brings their jars, once, into a cache outside the project. */
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { escapeText } from "../../../src/xml/escape.ts";
import { type Bench, benchPath, filesIn } from "../bench.ts";
import type { CorpusSet } from "../inputs/corpus.ts";
import type { LargeDocument } from "../inputs/documents.ts";
import { type Command, run } from "../process.ts";

export const JAXB_VERSION = "4.0.9";
export const PLUGIN_VERSION = "4.1.0";

/** Real schemas name remote hosts, and nothing may be fetched from them. */
const FILES_ONLY = [
  "-Djavax.xml.accessExternalSchema=file",
  "-Djavax.xml.accessExternalDTD=file",
];

export async function xjcCommand(bench: Bench): Promise<Command> {
  return [...await java(bench), "com.sun.tools.xjc.XJCFacade"];
}

export async function schemagenCommand(bench: Bench): Promise<Command> {
  const classes = ["-cp", await jars(bench)];
  return [
    ...await java(bench),
    "com.sun.tools.jxc.SchemaGeneratorFacade",
    ...classes,
  ];
}

/** Runs `Warm.java`, with xjc's classes for the document's schema. */
export async function warmCommand(
  bench: Bench,
  work: string,
  turns: number,
  { name, path, schema }: LargeDocument,
): Promise<Command> {
  const folder = bench.folder("java", name);
  await bench.once(folder, async () => {
    await run([
      ...await xjcCommand(bench),
      "-encoding",
      "UTF-8",
      "-p",
      "bound",
      "-d",
      folder,
      schema,
    ]);
    const sources = [benchPath("peers/Warm.java"), ...filesIn(folder, ".java")];
    const options = [
      "-proc:none",
      "-encoding",
      "UTF-8",
      "-cp",
      await jars(bench),
    ];
    await run(["javac", ...options, "-d", folder, ...sources]);
  });
  return [...await java(bench, folder), "Warm", work, `${turns}`, path, schema];
}

/** Runs jaxb2-maven-plugin on a set once, and gives the command that runs it again. */
export async function mavenPluginCommand(
  bench: Bench,
  set: CorpusSet,
): Promise<Command> {
  const list = (tag: string, paths: readonly string[] = []) =>
    element(
      `${tag}s`,
      ...paths.map((path) => element(tag, escapeText(set.path(path)))),
    );
  const plugin = element(
    "plugin",
    coordinates("org.codehaus.mojo", "jaxb2-maven-plugin", PLUGIN_VERSION),
    element(
      "configuration",
      list("source", set.entry),
      list("xjbSource", set.bindings),
    ),
  );
  const maven = mavenFor(
    bench.folder("maven", set.name),
    element("build", element("plugins", plugin)),
  );
  await run([...maven, "jaxb2:xjc"]);
  return [...maven, "--offline", "jaxb2:xjc"];
}

async function java(bench: Bench, ...folders: string[]): Promise<Command> {
  const classpath = [...folders, await jars(bench)].join(delimiter);
  return ["java", ...FILES_ONLY, "-cp", classpath];
}

type Artifact = readonly [
  group: string,
  name: string,
  version: string,
  classifier?: string,
];

function jars(bench: Bench): Promise<string> {
  const artifacts = ["jaxb-xjc", "jaxb-jxc", "jaxb-runtime"]
    .map((name): Artifact => ["org.glassfish.jaxb", name, JAXB_VERSION]);
  return jarsOf(bench, JAXB_VERSION, artifacts);
}

/** A class path of the artifacts and all that they need, kept under this name. */
export function jarsOf(
  bench: Bench,
  name: string,
  artifacts: readonly Artifact[],
): Promise<string> {
  const folder = cacheFolder(name);
  return bench.once(folder, async () => {
    Deno.mkdirSync(folder, { recursive: true });
    if (filesIn(folder, ".jar").length === 0) {
      await fetchJars(bench, folder, artifacts);
    }
    return filesIn(folder, ".jar").join(delimiter);
  });
}

async function fetchJars(
  bench: Bench,
  folder: string,
  artifacts: readonly Artifact[],
): Promise<void> {
  const dependencies = artifacts.map(([group, name, version, classifier]) =>
    element(
      "dependency",
      coordinates(group, name, version),
      classifier ? element("classifier", classifier) : "",
    )
  );
  await run([
    ...mavenFor(
      bench.folder("maven", "jars"),
      element("dependencies", ...dependencies),
    ),
    "dependency:copy-dependencies",
    `-DoutputDirectory=${folder}`,
  ]);
}

function mavenFor(folder: string, content: string): Command {
  const pom = join(folder, "pom.xml");
  const head = element("modelVersion", "4.0.0") +
    coordinates("bench", "bench", "1");
  Deno.writeTextFileSync(pom, element("project", head, content));
  return ["mvn", "--quiet", "--batch-mode", ...FILES_ONLY, "--file", pom];
}

function coordinates(group: string, artifact: string, version: string): string {
  return element("groupId", group) + element("artifactId", artifact) +
    element("version", version);
}

function element(name: string, ...content: string[]): string {
  return `<${name}>${content.join("")}</${name}>`;
}

/** Where a peer is kept between runs. */
export function cacheFolder(name: string): string {
  const cache = Deno.env.get("XDG_CACHE_HOME") ?? join(homedir(), ".cache");
  return join(cache, "jaxb-bench", name);
}
