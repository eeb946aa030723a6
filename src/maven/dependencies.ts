/**
 * Works out a Maven project's transitive dependencies as Maven does, from the
 * POMs of the build's own modules and of the local repository.
 */
import { type Coordinates, coordinatesOf, keyOf } from "./coordinates.ts";
import type { PomElement } from "./element.ts";
import type { MavenProject } from "./project.ts";

export interface Dependency extends Coordinates {
  readonly scope: string;
  readonly systemPath?: string;
}

/** Undefined when the artifact's POM is not on this machine. */
export type FindProject = (artifact: Coordinates) => MavenProject | undefined;

/**
 * All that a project depends on, the nearest first. Breadth first is Maven's
 * "nearest definition wins": with a → c 1.0 and b → d → c 2.0, c is 1.0.
 */
export function dependenciesOf(
  project: MavenProject,
  findProject: FindProject,
): Dependency[] {
  const managed = managedDependenciesOf(project, findProject);
  const found = new Map<string, Dependency>();
  // `via` is the scope of the dependency that brought this one in, and is empty
  // for a direct dependency.
  const queue = declaredBy(project, managed)
    .map((element) => ({ element, via: "", excluded: [] as PomElement[] }));
  for (const { element, via, excluded } of queue) {
    const written = coordinatesOf(element);
    const key = keyOf(written);
    if (found.has(key) || excluded.some((each) => excludes(each, written))) {
      continue;
    }
    const management = via ? managed.get(key) : undefined;
    const version = management?.textAt("version") ?? written.version;
    const own = management?.textAt("scope") ?? element.textAt("scope");
    const scope = via && via !== "compile" ? via : own ?? "compile";
    const systemPath = element.textAt("systemPath");
    const artifact = { ...written, version, scope, systemPath };
    const pom = systemPath ? undefined : findProject(artifact);
    found.set(key, artifact);
    if (!pom) continue;
    const further = [...excluded, ...element.listAt("exclusions")];
    const theirs = declaredBy(pom, managedDependenciesOf(pom, findProject));
    for (const child of theirs.filter(isTransitive)) {
      queue.push({ element: child, via: scope, excluded: further });
    }
  }
  return [...found.values()];
}

/**
 * A project's managed dependencies by {@link keyOf}, including those of the
 * bills of materials that it imports. `importing` lists the bills that are
 * being read, so that a cycle of imports ends.
 */
export function managedDependenciesOf(
  project: MavenProject,
  findProject: FindProject,
  importing: readonly string[] = [],
): Map<string, PomElement> {
  const elements = project.listAt("dependencyManagement/dependencies");
  const isImport = (element: PomElement) =>
    element.textAt("scope") === "import";
  const imported = elements.filter(isImport).flatMap((element) => {
    const bill = findProject(coordinatesOf(element));
    if (!bill || importing.includes(bill.file)) return [];
    const trail = [...importing, bill.file];
    return [...managedDependenciesOf(bill, findProject, trail).values()];
  });
  return firstOfEach([...elements.filter((e) => !isImport(e)), ...imported]);
}

/** A project's direct dependencies, each completed from its managed entry. */
function declaredBy(
  project: MavenProject,
  managed: ReadonlyMap<string, PomElement>,
): PomElement[] {
  return [...firstOfEach(project.listAt("dependencies"))]
    .map(([key, element]) => element.over(managed.get(key)));
}

function firstOfEach(elements: readonly PomElement[]): Map<string, PomElement> {
  const byKey = new Map<string, PomElement>();
  for (const element of elements) {
    const key = keyOf(coordinatesOf(element));
    if (!byKey.has(key)) byKey.set(key, element);
  }
  return byKey;
}

function isTransitive(element: PomElement): boolean {
  return element.textAt("optional") !== "true" &&
    /^(compile|runtime)$/.test(element.textAt("scope") ?? "compile");
}

function excludes(exclusion: PomElement, artifact: Coordinates): boolean {
  return (["groupId", "artifactId"] as const).every((name) =>
    ["*", artifact[name]].includes(exclusion.textAt(name) ?? "*")
  );
}
