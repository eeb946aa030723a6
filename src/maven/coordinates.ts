import type { PomElement } from "./element.ts";

/** What names a Maven artifact. */
export interface Coordinates {
  readonly groupId: string;
  readonly artifactId: string;
  readonly version?: string;
  /** `jar` when missing. */
  readonly type?: string;
  readonly classifier?: string;
}

/** The types whose files are jars. */
const JAR_TYPES = ["jar", "test-jar", "bundle", "ejb", "maven-plugin"];
/** Other usual types, to tell `group:artifact:zip` from a version. */
const OTHER_TYPES = ["zip", "war", "pom", "xml", "xsd", "xjb", "wsdl"];

/**
 * Reads `group:artifact`, `group:artifact:version`, and the form of
 * jaxb-maven-plugin, `group:artifact:type:classifier:version`, in which the last
 * three may be empty or missing.
 */
export function parseCoordinates(text: string): Coordinates | undefined {
  const parts = text.split(":");
  const [groupId, artifactId, ...rest] = parts;
  // The parts become a path in the repository, and must not lead out of it.
  const isSound = groupId && artifactId && rest.length <= 3 &&
    parts.every((part) => !/[\\/]|^\.|\.\./.test(part));
  if (!isSound) return undefined;
  const last = rest.at(-1) ?? "";
  const endsInVersion = rest.length === 1
    ? ![...JAR_TYPES, ...OTHER_TYPES].includes(last)
    : rest.length === 3 || /^[\d[(]/.test(last);
  const [type, classifier] = endsInVersion ? rest.slice(0, -1) : rest;
  return {
    groupId,
    artifactId,
    type: type || undefined,
    classifier: classifier || undefined,
    version: (endsInVersion && last) || undefined,
  };
}

/** The shortest text that {@link parseCoordinates} reads back. */
export function printCoordinates(artifact: Coordinates): string {
  const { groupId, artifactId, version = "", type = "jar", classifier } =
    artifact;
  const rest = type === "jar" && !classifier
    ? [version].filter(Boolean)
    : [type, classifier ?? "", version];
  return [groupId, artifactId, ...rest].join(":");
}

export function coordinatesOf(element: PomElement): Coordinates {
  return {
    groupId: element.textAt("groupId") ?? "",
    artifactId: element.textAt("artifactId") ?? "",
    version: element.textAt("version"),
    type: element.textAt("type"),
    classifier: element.textAt("classifier"),
  };
}

/** A key that identifies an artifact whatever its version. */
export function keyOf(artifact: Coordinates): string {
  return `${artifact.groupId}:${artifact.artifactId}:${endingOf(artifact)}`;
}

/** What follows the version in the name of the artifact's file: `-tests.jar`. */
export function endingOf({ type = "jar", classifier }: Coordinates): string {
  const name = classifier ?? (type === "test-jar" ? "tests" : undefined);
  return `${name ? `-${name}` : ""}.${JAR_TYPES.includes(type) ? "jar" : type}`;
}
