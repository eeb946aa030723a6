// While `jaxb init` translates a POM, this finds the runs that depend on Maven
// profiles. A "run" is one goal of one execution of an old JAXB plugin, and its
// `drafts` are the executions of our config that replace it. A config has no
// profiles, so it can match the build under only one choice of them. A run with
// an obstacle stays with the old plugin.
import { type Diagnostic, warning } from "../../../diagnostics/diagnostic.ts";
import type { PomElement } from "../../../maven/element.ts";
import { dependsOnMachine, idOf } from "../../../maven/profiles.ts";
import { MavenProject } from "../../../maven/project.ts";
import type { GoalRun } from "./known-plugin.ts";
import { Module } from "./module.ts";
import { translateModule } from "./translate.ts";
import type { Translation } from "./translation.ts";

/**
 * Translates the project again with each profile switched, and compares. A run
 * that differs gets an obstacle. It gets only a note if the machine activates
 * the profile, or if the user chose it with `-P`. Returns a note for each run
 * that only another choice of profiles has.
 */
export async function checkOtherProfiles(
  { project, root, reactor }: Module,
  translations: readonly Translation[],
): Promise<Diagnostic[]> {
  const notes: Diagnostic[] = [];
  const { environment, lineage, sections, file } = project;
  const profiles = lineage.flatMap(({ pom }) => pom.root.listAt("profiles"));
  for (const profile of profiles) {
    const id = idOf(profile);
    const isActive = sections.includes(profile);
    const choices = new Map([[id, !isActive]]);
    const variant = new MavenProject(file, environment, choices);
    const others = await translateModule(new Module(variant, root, reactor));
    const state = `With the profile ${id} ${isActive ? "off" : "on"}`;
    const describe = (message: string, hint: string) =>
      warning("not-translated", `${state}, ${message}`, profile.origin, {
        hint,
      });
    const switched = `-P '${isActive ? "!" : ""}${id}'`;
    for (const { run, drafts } of others) {
      if (translations.some((each) => each.run.key === run.key)) continue;
      if (drafts.length === 0 || !run.phase) continue;
      notes.push(describe(
        `there is also the execution ${nameOf(run)}, which is not translated`,
        `The old plugin keeps it. To move it instead, run init with ${switched}.`,
      ));
    }
    for (const own of translations.filter(({ drafts }) => drafts.length > 0)) {
      const other = others.find(({ run }) => run.key === own.run.key);
      // The call of Bindery that replaces the run goes into the same profile,
      // and so vanishes with it. The old plugin keeps any other form of the run.
      if (isSetIn(own.run, variant, project)) continue;
      if (other && summaryOf(other) === summaryOf(own)) continue;
      const isSettled = dependsOnMachine(profile) ||
        environment.profileChoices.has(id);
      const kept = `-P '${isActive ? "" : "!"}${id}'`;
      (isSettled ? own.notes : own.obstacles).push(describe(
        `the execution ${nameOf(own.run)} ${
          other ? "differs" : "does not run"
        }`,
        isSettled
          ? `The config is for the build as it is now. For the other, run init with ${switched}.`
          : `A config holds one of the two. To choose, run init with ${kept} or ${switched}.`,
      ));
    }
  }
  return notes;
}

/**
 * The active profile of the project's own POM that a run exists through, if
 * any. That profile holds either every declaration of the execution's goals, or
 * every use of the plugin under `build/plugins`.
 */
export function homeProfileOf(
  { execution, plugin }: GoalRun,
  { lineage: [{ profiles }], sections }: MavenProject,
): PomElement | undefined {
  const goals = execution?.declarations.filter((each) => each.find("goals"));
  const uses = sections.flatMap((section) => section.listAt("build/plugins"))
    .filter((each) => plugin.declarations.includes(each));
  return profiles.find((profile) =>
    [goals ?? [], uses].some((elements) =>
      elements.length > 0 && elements.every((each) => profile.contains(each))
    )
  );
}

/** Whether a run is declared in a profile of its own POM that the variant lacks. */
function isSetIn(
  run: GoalRun,
  variant: MavenProject,
  project: MavenProject,
): boolean {
  const home = homeProfileOf(run, project);
  return home !== undefined && !variant.sections.includes(home);
}

function nameOf({ execution }: GoalRun): string {
  return execution?.id ?? "default";
}

/** A text to compare translations by, apart from the names that they get. */
function summaryOf({ run, drafts, wiring }: Translation): string {
  const options = drafts.map(({ id: _, episodeFileName: __, ...rest }) => rest);
  return JSON.stringify([run.phase, options, wiring]);
}
