import {
  type Diagnostic,
  fail,
  warning,
} from "../../../diagnostics/diagnostic.ts";
import { type Draft, type Plan, withUniqueIds } from "../plan.ts";
import type { Dialect, Flavour } from "./dialect.ts";
import { HIGHSOURCE } from "./highsource.ts";
import { MOJOHAUS } from "./mojohaus.ts";
import { Parameters } from "./parameters.ts";
import { MavenProject, type PluginUse } from "./project.ts";

type Note = (message: string, hint: string) => void;

/** The executions of a POM's JAXB plugins, with paths relative to `root`. */
export async function translatePom(file: string, root: string): Promise<Plan> {
  const project = new MavenProject(file);
  const drafts: Draft[] = [];
  const notes: Diagnostic[] = [];
  const note: Note = (message, hint) =>
    notes.push(warning("not-translated", message, { file }, { hint }));
  for (const dialect of [MOJOHAUS, HIGHSOURCE]) {
    for (const plugin of project.plugins(dialect.artifactIds)) {
      const flavour = defaultFlavourOf(plugin, note);
      for (const run of plugin.runs) {
        const translate = goalOf(dialect, run.goal, note);
        if (!translate) continue;
        const parameters = new Parameters(run, project, root);
        drafts.push(await translate(parameters, flavour));
        notes.push(...parameters.finish(dialect.advice));
      }
    }
    for (const id of project.inactiveProfilesWith(dialect.artifactIds)) {
      note(
        `The profile ${id} uses the plugin too, and is not translated`,
        "Add its executions by hand, or make it active by default for init.",
      );
    }
  }
  if (drafts.length === 0) failNothingFound(project, notes);
  if (project.missingParent) {
    note(
      `The parent ${project.missingParent} is not on disk, so nothing is inherited from it`,
      "For all of it, translate the file from mvn help:effective-pom -Doutput=effective.xml.",
    );
  }
  const executions = withOneEpisodeAFolder(withUniqueIds(drafts));
  return { executions, hosts: hostsOf(executions), notes };
}

function goalOf(
  { goals, mainGoal }: Dialect,
  goal: string,
  note: Note,
): Dialect["goals"][string] | undefined {
  if (goal === "") return goals[mainGoal];
  if (Object.hasOwn(goals, goal)) return goals[goal];
  const known = Object.keys(goals).join(", ");
  note(`The goal ${goal} is not translated`, `We know ${known}.`);
  return undefined;
}

/** Both plugins moved to jakarta with their version 3. */
function defaultFlavourOf(
  { artifactId, version }: PluginUse,
  note: Note,
): Flavour {
  if (/^maven-jaxb2/.test(artifactId)) return "javax";
  const major = /^\d+/.exec(version ?? "")?.[0];
  if (major !== undefined) return Number(major) < 3 ? "javax" : "jakarta";
  note(
    `The version of ${artifactId} is unknown, so jakarta is assumed`,
    'Set target: "javax" if your code imports javax.xml.bind.',
  );
  return "jakarta";
}

/** Maven names each execution's episode after it; ours would all be one file. */
function withOneEpisodeAFolder(drafts: readonly Draft[]): Draft[] {
  const writers = Map.groupBy(
    drafts.filter(({ episode }) => episode !== false),
    ({ outputDirectory }) => outputDirectory,
  );
  return drafts.map((draft) =>
    draft.episode !== false && writers.get(draft.outputDirectory)!.length > 1
      ? {
        ...draft,
        episodeFileName: draft.episodeFileName ?? `episode_${draft.id}`,
      }
      : draft
  );
}

function hostsOf(drafts: readonly Draft[]): string[] {
  const locations = drafts.flatMap(({ sources, xjbSources, catalogs }) =>
    [sources, xjbSources, catalogs].flat().map(String)
  );
  const hosts = locations.filter((url) =>
    /^https?:/.test(url) && URL.canParse(url)
  )
    .map((url) => new URL(url).host)
    // The hosts go into a task's command line.
    .filter((host) => /^[\w.:-]+$/.test(host));
  return [...new Set(hosts)];
}

function failNothingFound(
  { file, pom }: MavenProject,
  notes: readonly Diagnostic[],
): never {
  const modules = pom.find("modules")?.items() ?? [];
  const hint = modules.length > 0
    ? `Run init in the module that uses it: ${modules.join(", ")}.`
    : notes.map(({ message, hint }) => `${message}. ${hint}`).join("\n") ||
      "Run jaxb init without --from, to start from the folder's schemas.";
  fail("init", "This POM runs no JAXB plugin", { file }, { hint });
}
