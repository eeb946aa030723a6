// Works out, without writing anything, how `jaxb init` moves a Maven build to
// Bindery: a config (a "plan") for each module, and the edited POMs.
//
// A "run" is one goal of one execution of an old JAXB plugin. It is translated
// into `drafts`, which are executions of our config. If it has no `obstacles`
// (reasons why our result would differ), it "moves": the POM gets a call of
// Bindery in its place. Otherwise the old plugin keeps it.
import {
  type Diagnostic,
  fail,
  warning,
} from "../../../diagnostics/diagnostic.ts";
import { statusOf } from "../../../io/files.ts";
import { folderOf, nameOf } from "../../../io/locations.ts";
import { printCoordinates } from "../../../maven/coordinates.ts";
import {
  type EnvironmentOptions,
  MavenEnvironment,
} from "../../../maven/environment.ts";
import { MavenProject, pomAt } from "../../../maven/project.ts";
import { reactorOf, withModules } from "../../../maven/reactor.ts";
import type { ExecutionDraft, Plan } from "../plan.ts";
import { calledIdsOf } from "./call-elements.ts";
import { type ModuleMove, withCalls, withoutOldPlugins } from "./edit-poms.ts";
import { Module } from "./module.ts";
import { checkOtherProfiles } from "./profile-check.ts";
import { entriesOf, translateModule } from "./translate.ts";
import type { Translation } from "./translation.ts";
import { tryOut } from "./trial.ts";

export interface MigrationOptions extends EnvironmentOptions {
  /** Where the config of a POM without modules goes; by default beside it. */
  readonly root?: string;
  /** The name of the Deno task that runs us in a folder. */
  taskIn(folder: string): string;
}

export interface Migration {
  /** By the folder of each config. */
  readonly plans: ReadonlyMap<string, Plan>;
  /**
   * By the same folders, the ids of our executions that the POM already calls,
   * after an earlier `init`.
   */
  readonly called: ReadonlyMap<string, readonly string[]>;
  /** Each POM that changes, with its text before and after. */
  readonly edits: readonly { file: string; before: string; after: string }[];
  /** The notes that belong to no config. */
  readonly notes: readonly Diagnostic[];
  /** How many runs move, and how many the old plugins keep. */
  readonly moved: number;
  readonly kept: number;
  /**
   * A warning for each parent POM that could change the result, but is not on
   * this machine.
   */
  readonly missingParents: readonly Diagnostic[];
}

/** Public parents that say nothing of JAXB's plugins. */
const NEUTRAL_PARENTS =
  /^(org\.springframework\.boot:|org\.apache:apache$|org\.sonatype\.oss:)/;
const SERVICE_PLUGINS = /^(cxf-codegen-plugin|jaxws-maven-plugin)$/;

export async function migrate(
  path: string,
  options: MigrationOptions,
): Promise<Migration> {
  const file = statusOf(path) ? pomAt(path) : path;
  const environment = new MavenEnvironment(folderOf(file), options);
  const top = new MavenProject(file, environment);
  const projects = withModules(top);
  const reactor = reactorOf(top);
  const plans = new Map<string, Plan>();
  const called = new Map<string, string[]>();
  const notes: Diagnostic[] = [];
  const moves: ModuleMove[] = [];
  const texts = new Map<string, string>();
  let kept = 0;
  for (const project of projects) {
    const root = (projects.length === 1 && options.root) || project.folder;
    const module = new Module(project, root, reactor);
    const translations = await translateModule(module);
    const profileNotes = await checkOtherProfiles(module, translations);
    const hosts = await tryOut(module, translations);
    refuseLostEpisodes(module, translations);
    const [move, text] = moveOf(module, translations, options.taskIn(root));
    moves.push(move);
    called.set(root, calledIdsOf(project));
    texts.set(project.file, text);
    const working = translations.filter(({ drafts }) => drafts.length > 0);
    kept += working.filter((each) => !move.moved.includes(each)).length;
    const general = [...profileNotes, ...serviceNotes(project)];
    if (working.length === 0) notes.push(...general);
    else plans.set(root, planOf(module, working, hosts, general));
  }
  const edits = [...withoutOldPlugins(texts, moves, environment)]
    .map(([file, after]) => {
      const before = environment.readPom(file)?.text ?? "";
      return { file, before, after };
    }).filter(({ before, after }) => before !== after);
  const parentNotes = [...new Set(projects.flatMap(missingParentOf))]
    .map((parent) => missingParentNote(parent, top));
  if (plans.size === 0 && (edits.length === 0 || projects.length === 1)) {
    failNothingFound(top, [...notes, ...parentNotes]);
  }
  return {
    plans,
    called,
    edits,
    notes,
    moved: moves.flatMap(({ moved }) => moved)
      .filter(({ drafts }) => drafts.length > 0).length,
    kept,
    missingParents: parentNotes,
  };
}

/** Which runs move, and the POM with their calls added. */
function moveOf(
  module: Module,
  translations: readonly Translation[],
  task: string,
): [ModuleMove, string] {
  // The goals of one execution move together, so an obstacle to one of them
  // holds back all.
  const isFree = ({ run }: Translation) =>
    translations.every((each) =>
      each.run.execution !== run.execution || each.obstacles.length === 0
    );
  const moved = translations.filter((each) => each.run.phase && isFree(each));
  // A run that stays, and shares no files with those that move, may change
  // places with them if no other order can be had.
  const unordered = translations.filter((staying) =>
    !moved.includes(staying) &&
    moved.every((each) => !mayFeed(each, staying) && !mayFeed(staying, each))
  ).map(({ run }) => run);
  const text = withCalls({ module, moved, task }) ??
    withCalls({ module, moved, task }, unordered);
  if (text !== undefined) return [{ module, moved, task }, text];
  for (const { run, notes } of moved) {
    notes.push(warning(
      "not-translated",
      `Execution ${
        run.execution?.id ?? "default"
      }: no place in the POM would keep it in order with the other plugins of its phase`,
      run.execution?.declarations[0].origin,
      {
        hint:
          "The old plugin keeps it. Give it a phase of its own, and run init again.",
      },
    ));
  }
  return [{ module, moved: [], task }, module.project.pom.text];
}

/** Whether one run may read or overwrite what another writes. */
function mayFeed(writer: Translation, reader: Translation): boolean {
  const options = JSON.stringify(reader.drafts);
  return writer.wiring.formerEpisode !== undefined ||
    writer.drafts.some(({ step, outputDirectory }) =>
      step !== "xjc" ||
      ['"', "/"].some((end) => options.includes(`${outputDirectory}${end}`))
    );
}

function planOf(
  { root }: Module,
  translations: readonly Translation[],
  importedHosts: readonly string[],
  general: readonly Diagnostic[],
): Plan {
  const executions = translations.flatMap(({ drafts, obstacles }) =>
    drafts.map((draft): ExecutionDraft => ({
      ...draft,
      untranslated: obstacles.length === 0
        ? undefined
        : obstacles.map((each) =>
          each.message.replace(/^Execution [^ ]+?:? /, "").replaceAll(
            `${root}/`,
            "",
          )
        ),
    }))
  );
  // The hosts of the sources' URLs must be allowed, unless a catalog maps them
  // to files. With catalogs, `importedHosts` has those that a trial run asked
  // for.
  const named = executions.filter(({ catalogs }) => !catalogs)
    .flatMap((draft) => entriesOf(draft, "sources", "xjbSources"))
    .flatMap((url) => /^https?:\/\/([\w.:-]+)/.exec(url)?.[1] ?? []);
  return {
    executions,
    hosts: [...new Set([...named, ...importedHosts])],
    notes: [
      ...translations.flatMap((
        { obstacles, notes },
      ) => [...obstacles, ...notes]),
      ...translations.flatMap(byHandNote),
      ...general,
    ],
  };
}

function byHandNote({ run }: Translation): Diagnostic[] {
  if (run.phase) return [];
  return [warning(
    "not-translated",
    `No phase of the build runs ${run.plugin.artifactId}, so the POM stays as it is`,
    run.plugin.declarations[0].origin,
    { hint: "Run the config where you ran the plugin by hand." },
  )];
}

/**
 * Adds an obstacle to a run whose episode lies outside its output folder and is
 * read by another module. We write episodes only into the output folder, so
 * that module would no longer find it.
 */
function refuseLostEpisodes(
  { project, reactor }: Module,
  translations: readonly Translation[],
): void {
  for (const { wiring: { formerEpisode }, obstacles } of translations) {
    const name = formerEpisode && nameOf(formerEpisode);
    const reader = name &&
      reactor.find(({ file, pom }) =>
        file !== project.file &&
        pom.text.includes(`${nameOf(project.folder)}/`) &&
        pom.text.includes(name)
      );
    if (!reader) continue;
    obstacles.push(warning(
      "not-translated",
      `Another module reads the episode at ${formerEpisode}, outside the output folder`,
      { file: reader.file },
      {
        hint: "Let it use the module's jar as its episode, and run init again.",
      },
    ));
  }
}

function serviceNotes(project: MavenProject): Diagnostic[] {
  return project.plugins().filter(({ artifactId }) =>
    SERVICE_PLUGINS.test(artifactId)
  )
    .map(({ artifactId, declarations: [{ origin }] }) =>
      warning(
        "not-translated",
        `${artifactId} stays: we write the classes of a WSDL, but no Java service stubs`,
        origin,
        {
          hint:
            "If the classes are all that you use, run jaxb init without --from.",
        },
      )
    );
}

function missingParentOf({ missingParent }: MavenProject): string[] {
  if (!missingParent) return [];
  const { groupId, artifactId } = missingParent;
  return NEUTRAL_PARENTS.test(`${groupId}:${artifactId}`)
    ? []
    : [printCoordinates(missingParent)];
}

function missingParentNote(parent: string, top: MavenProject): Diagnostic {
  const hint = top.environment.localRepository
    ? 'Run "mvn validate", which fetches it, and then init again.'
    : "Run init with --allow-env, so that it can find the local repository.";
  const message =
    `The parent ${parent} is not on this machine, so nothing is inherited from it`;
  return warning("not-translated", message, { file: top.file }, { hint });
}

function failNothingFound(
  { file }: MavenProject,
  notes: readonly Diagnostic[],
): never {
  const hint =
    notes.map(({ message, hint }) => `${message}. ${hint}`).join("\n") ||
    "Run jaxb init without --from, to start from the folder's schemas.";
  fail("init", "This POM runs no JAXB plugin", { file }, { hint });
}
