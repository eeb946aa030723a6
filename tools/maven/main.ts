// Checks the move from Maven and Gradle against the real tools. With POMs as
// arguments, it compares only their models.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { fromFileUrl, resolvePath } from "../../src/io/locations.ts";
import { compareWithMaven } from "./effective-pom.ts";
import { mustRun } from "./run.ts";

const HERE = resolvePath(fromFileUrl(new URL(".", import.meta.url).href) ?? "");
const scratch = Deno.makeTempDirSync();
const TOP = resolvePath("../..", HERE);
const INIT = [
  Deno.execPath(),
  "run",
  "-A",
  "-c",
  `${TOP}/deno.json`,
  `${TOP}/cli.ts`,
  "init",
];

function copyOf(name: string): string {
  cpSync(`${HERE}/${name}`, `${scratch}/${name}`, { recursive: true });
  return `${scratch}/${name}`;
}

async function mavenBuildsOnce(): Promise<void> {
  const root = copyOf("build");
  await mustRun([...INIT, "--from", "pom.xml", "--edit-pom"], root);
  await mustRun(["mvn", "-B", "clean", "package"], root);
  const jar = await mustRun(["jar", "tf", "app/target/app-1.jar"], root);
  assert.match(jar, /Truck.class/);
  assert.match(jar, /sun-jaxb.episode/);
  assert.doesNotMatch(jar, /Crate.class/);
  assert.doesNotMatch(
    await mustRun(["mvn", "-B", "package"], root),
    /Compiling/,
  );
}

async function gradleBuildsOnce(): Promise<void> {
  const root = `${scratch}/gradle`;
  const resources = "src/main/resources";
  cpSync(`${HERE}/build/base/${resources}`, `${root}/${resources}`, {
    recursive: true,
  });
  const script = `apply plugin: "java"
repositories { mavenLocal() }
dependencies { implementation "jakarta.xml.bind:jakarta.xml.bind-api:4.0.2" }
`;
  Deno.writeTextFileSync(`${root}/build.gradle`, script);
  const said = await mustRun([...INIT, "--from", "build.gradle"], root);
  const [, task] = /build.gradle:\n\n(.*)\nNext:/s.exec(said) ?? [];
  Deno.writeTextFileSync(`${root}/build.gradle`, script + task);
  const build = [
    "gradle",
    "--offline",
    "--no-daemon",
    "--console=plain",
    "jar",
  ];
  await mustRun(build, root);
  const jar = await mustRun(["jar", "tf", "build/libs/gradle.jar"], root);
  assert.match(jar, /Crate.class/);
  assert.match(jar, /sun-jaxb.episode/);
  assert.match(await mustRun(build, root), /:compileJava UP-TO-DATE/);
}

const model = (file: string, ...flags: string[]) =>
  [
    `the model of ${[file, ...flags].join(" ")}`,
    () => compareWithMaven(file, flags, scratch),
  ] as const;

const CHILD = `${HERE}/model/child/pom.xml`;
const checks = Deno.args.length > 0
  ? Deno.args.map((file) => model(resolvePath(file)))
  : [
    model(CHILD),
    model(CHILD, "-Pextra,!modern", "-Dpackage=from.user"),
    model(CHILD, "-Dci"),
    ["a Maven build", mavenBuildsOnce] as const,
    ["a Gradle build", gradleBuildsOnce] as const,
  ];
let passed = 0;
for (const [name, check] of checks) {
  await check().then(
    () => passed++,
    (thrown) => console.log(`FAIL ${name}: ${thrown.message}`),
  );
}
Deno.removeSync(scratch, { recursive: true });
console.log(
  `${passed} of ${checks.length} checks against Maven and Gradle pass`,
);
Deno.exit(passed === checks.length ? 0 : 1);
