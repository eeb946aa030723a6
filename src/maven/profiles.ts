// Which profiles are active, by the rules of Maven's "Introduction to Build Profiles".
import { platform } from "../io/environment.ts";
import { resolvePath } from "../io/locations.ts";
import type { PomElement } from "./element.ts";
import type { MavenEnvironment } from "./environment.ts";
import { isInRange, isRange } from "./versions.ts";

/** The Java version to assume when no JDK can be found. */
const ASSUMED_JDK = "17";

export function idOf(profile: PomElement): string {
  return profile.textAt("id") ?? "default";
}

/** True when the machine decides whether it is active, and not the user. */
export function dependsOnMachine(profile: PomElement): boolean {
  return ["jdk", "os", "file"].some((name) =>
    profile.find(`activation/${name}`)
  );
}

/**
 * The profiles of one POM or settings file that are active when the project in
 * `folder` is built. `choices` override those of the environment.
 */
export function activeProfilesOf(
  root: PomElement,
  folder: string,
  environment: MavenEnvironment,
  choices?: ReadonlyMap<string, boolean>,
): PomElement[] {
  const profiles = root.listAt("profiles");
  if (profiles.length === 0) return [];
  const inSettings = environment.settings
    .flatMap((settings) => settings.find("activeProfiles")?.items() ?? []);
  const choiceOf = (profile: PomElement) =>
    choices?.get(idOf(profile)) ??
      environment.profileChoices.get(idOf(profile)) ??
      (inSettings.includes(idOf(profile)) || undefined);
  const active = profiles.filter((profile) =>
    choiceOf(profile) ?? isActivated(profile, root, folder, environment)
  );
  // In a POM, any other active profile turns off those that are active by default.
  if (active.length > 0 && root.name === "project") return active;
  return profiles.filter((profile) =>
    active.includes(profile) || (choiceOf(profile) !== false &&
      profile.textAt("activation/activeByDefault") === "true")
  );
}

/** Since Maven 3.2.2, all the conditions that are given must hold. */
function isActivated(
  profile: PomElement,
  pom: PomElement,
  folder: string,
  environment: MavenEnvironment,
): boolean {
  const propertyOf = (name: string) =>
    environment.properties.get(name) ?? environment.systemProperty(name);
  const holds = (condition: PomElement): boolean => {
    switch (condition.name) {
      case "jdk":
        return fitsJdk(condition.text, propertyOf("java.version"));
      case "os":
        return condition.children.every(fitsSystem);
      case "property":
        return fitsProperty(condition, propertyOf);
      case "file": {
        const wanted = condition.textAt("exists");
        const path = (wanted ?? condition.textAt("missing") ?? "").replace(
          /\$\{([^}]+)\}/g,
          (reference, name) =>
            /^(project\.)?basedir$/.test(name)
              ? folder
              : pom.find("properties")?.find(name)?.text ?? propertyOf(name) ??
                reference,
        );
        return path !== "" &&
          environment.exists(resolvePath(path, folder)) === Boolean(wanted);
      }
      default:
        return false;
    }
  };
  const conditions = profile.listAt("activation")
    .filter(({ name }) => name !== "activeByDefault");
  return conditions.length > 0 && conditions.every(holds);
}

function fitsJdk(wanted: string, version = ASSUMED_JDK): boolean {
  if (isRange(wanted)) return isInRange(version.replace(/_.*/, ""), wanted);
  return negatable(wanted, (prefix) => version.startsWith(prefix));
}

function fitsProperty(
  condition: PomElement,
  propertyOf: (name: string) => string | undefined,
): boolean {
  const name = condition.textAt("name") ?? "";
  const wanted = condition.textAt("value");
  if (wanted === undefined) {
    return negatable(name, (plain) => Boolean(propertyOf(plain)));
  }
  const value = propertyOf(name.replace(/^!/, ""));
  return negatable(wanted, (plain) => plain === value);
}

function fitsSystem({ name, text }: PomElement): boolean {
  const { os, arch } = platform();
  const isMac = os === "darwin";
  const names: Record<string, string[]> = {
    family: os === "windows" ? [os] : ["unix", isMac ? "mac" : os],
    name: [isMac ? "mac os x" : os],
    arch: [arch === "x86_64" && !isMac ? "amd64" : arch],
  };
  return negatable(
    text.toLowerCase(),
    (plain) => names[name]?.includes(plain) ?? false,
  );
}

function negatable(text: string, holds: (plain: string) => boolean): boolean {
  return text.startsWith("!") ? !holds(text.slice(1)) : holds(text);
}
