/**
 * Edits POMs to call Bindery in place of the old JAXB plugins. A "run" is one
 * goal of one execution of an old plugin. A "call" is the execution of
 * exec-maven-plugin that replaces it.
 *
 * There are three passes, each on the texts of the one before. The first adds
 * the calls, the second removes the declarations that no remaining run needs,
 * and the third turns off the runs that a module still inherits.
 */
import type { PomElement } from "../../../maven/element.ts";
import type { MavenEnvironment } from "../../../maven/environment.ts";
import { type NewElement, PomEditor } from "../../../maven/pom-editor.ts";
import { idOf } from "../../../maven/profiles.ts";
import { MavenProject } from "../../../maven/project.ts";
import {
  type Addition,
  callIdOf,
  callsOf,
  resourcesOf,
} from "./call-elements.ts";
import type { GoalRun } from "./known-plugin.ts";
import type { Module } from "./module.ts";
import { homeProfileOf } from "./profile-check.ts";
import { isJaxbPlugin, runsOf } from "./runs.ts";
import type { Translation } from "./translation.ts";

export interface ModuleMove {
  readonly module: Module;
  /** The runs that leave the old plugin. */
  readonly moved: readonly Translation[];
  /** The name of the Deno task that runs us. */
  readonly task: string;
}

/**
 * The text of a module's POM with our calls in it, or undefined when no place
 * for them keeps the order of the build. The order of the `unordered` runs does
 * not matter.
 *
 * Within a phase, Maven follows the order in which plugins are declared. So
 * each placement is tried in turn, and the edited POM is read back. If a phase
 * ran `a, xjc, b`, it must now run `a, call, b`, not counting the old run,
 * which a later pass removes.
 */
export function withCalls(
  move: ModuleMove,
  unordered: readonly GoalRun[] = [],
): string | undefined {
  const { project } = move.module;
  const calls = move.moved.filter(({ drafts }) => drafts.length > 0);
  const ids = new Map(
    calls.map((each) => [keyOfRun(each.run), callIdOf(each)]),
  );
  const mayGoAnywhere = (key: string) =>
    /^jaxb-.*-resources$/.test(key) ||
    unordered.some((run) => keyOfRun(run) === key);
  const before = orderOf(
    project,
    (key) => mayGoAnywhere(key) ? undefined : ids.get(key) ?? key,
  );
  for (const placement of ["after", "before", "moved"] as const) {
    const text = addCalls({ ...move, moved: calls }, placement);
    const environment = project.environment
      .withTexts(new Map([[project.file, text]]));
    const edited = new MavenProject(project.file, environment);
    const after = orderOf(
      edited,
      (key) => ids.has(key) || mayGoAnywhere(key) ? undefined : key,
    );
    if (after === before) return text;
  }
}

/** Removes from these texts the old plugins' declarations, as far as the runs have moved. */
export function withoutOldPlugins(
  texts: ReadonlyMap<string, string>,
  moves: readonly ModuleMove[],
  environment: MavenEnvironment,
): Map<string, string> {
  const removed = removeDeclarations(
    texts,
    moves,
    environment.withTexts(texts),
  );
  const edited = environment.withTexts(removed);
  for (const { module, moved } of moves) {
    const project = new MavenProject(module.project.file, edited);
    const keys = moved.map(({ run }) => run.key);
    const live = runsOf(project)
      .filter((run) => run.phase && keys.includes(run.key));
    if (live.length > 0) removed.set(project.file, turnOff(project, live));
  }
  return removed;
}

/**
 * Each phase with its executions in order, as a text to compare. `rename` gives
 * the name under which to list an execution, or undefined to leave it out. An
 * execution is also left out if only its plugin's descriptor gives its phase,
 * since we do not read those.
 */
function orderOf(
  project: MavenProject,
  rename: (key: string) => string | undefined,
): string {
  const runs = runsOf(project);
  const entries = project.plugins().flatMap(({ artifactId, executions }) =>
    executions.flatMap(({ id = "default", phase }) => {
      const key = id.startsWith("jaxb-") && !isJaxbPlugin(artifactId)
        ? id
        : `${artifactId} ${id}`;
      const known = phase ?? runs.find((run) => keyOfRun(run) === key)?.phase;
      const name = rename(key);
      return known && name ? [[known, name]] : [];
    })
  );
  return JSON.stringify(entries.toSorted(([a], [b]) => a.localeCompare(b)));
}

function keyOfRun({ plugin, execution }: GoalRun): string {
  return `${plugin.artifactId} ${execution?.id ?? "default"}`;
}

/**
 * The POM's text with the calls before or after the old plugin. A list may hold
 * a plugin only once, so where it has exec-maven-plugin already they go into
 * that. With the placement "moved", that declaration also comes to the old
 * plugin's place.
 */
function addCalls(
  { module, moved, task }: ModuleMove,
  placement: "before" | "after" | "moved",
): string {
  const { project } = module;
  const editor = new PomEditor(project.pom);
  const bySection = Map.groupBy(
    moved,
    ({ run }) => homeProfileOf(run, project) ?? project.pom.root,
  );
  for (const [section, translations] of bySection) {
    const plugins = section.listAt("build/plugins");
    const anchor = plugins.find((element) =>
      translations.some(({ run }) => run.plugin.declarations.includes(element))
    );
    const calls = callsOf(translations, module, task);
    const added: (NewElement | string)[] = [];
    for (const addition of [calls, resourcesOf(translations, module)]) {
      if (addition.executions.length === 0) continue;
      const existing = plugins.find((element) =>
        element.textAt("artifactId") === addition.artifactId
      );
      if (!existing) added.push(pluginOf(addition, project));
      else if (addition !== calls || placement !== "moved") {
        extend(editor, existing, addition);
      } else {
        added.push(extendedCopyOf(existing, addition, project));
        editor.remove(existing);
      }
    }
    // An inherited plugin runs before those of the module.
    const sibling = anchor ?? plugins[0];
    if (added.length === 0) continue;
    if (!sibling) {
      const elements = added.filter((each) => typeof each !== "string");
      editor.append(section, ["build", "plugins"], elements);
    } else {
      const side = anchor && placement === "after" ? "after" : "before";
      editor.insertBeside(sibling, side, added);
    }
  }
  return editor.result();
}

function pluginOf(addition: Addition, project: MavenProject): NewElement {
  const { artifactId, version, executions, dependencies } = addition;
  const hasVersion = [...project.plugins(), ...project.managedPlugins()]
    .some((plugin) => plugin.artifactId === artifactId && plugin.version);
  return ["plugin", [
    ["groupId", "org.codehaus.mojo"],
    ["artifactId", artifactId],
    !hasVersion && ["version", version],
    ["executions", executions],
    dependencies.length > 0 && ["dependencies", dependencies],
  ]];
}

function extend(
  editor: PomEditor,
  plugin: PomElement,
  addition: Addition,
): void {
  editor.append(plugin, ["executions"], addition.executions);
  if (addition.dependencies.length === 0) return;
  editor.append(plugin, ["dependencies"], addition.dependencies);
}

/** The text of a `<plugin>` element, with the addition in it. */
function extendedCopyOf(
  plugin: PomElement,
  addition: Addition,
  { pom }: MavenProject,
): string {
  const editor = new PomEditor(pom);
  extend(editor, plugin, addition);
  const { start = 0, end = 0 } = plugin.origin ?? {};
  const text = editor.result();
  return text.slice(start, end + text.length - pom.text.length);
}

/**
 * Removes the old plugins' declarations that are no longer needed. One is
 * needed while any module keeps a run from it, as the build is now or with any
 * one profile switched.
 */
function removeDeclarations(
  texts: ReadonlyMap<string, string>,
  moves: readonly ModuleMove[],
  environment: MavenEnvironment,
): Map<string, string> {
  const needed = new Set<PomElement>();
  const active = new Set<PomElement>();
  for (const { module: { project: { file } }, moved } of moves) {
    const project = new MavenProject(file, environment);
    project.sections.forEach((section) => active.add(section));
    const own = runsOf(project).filter(({ key }) =>
      moved.some(({ run }) => run.key === key)
    );
    const isMoved = ({ execution }: GoalRun) =>
      own.some((run) =>
        run.execution?.declarations.some((each) =>
          execution?.declarations.includes(each)
        )
      );
    // A variant's run with no execution is ignored. It only means that another
    // profile configures the plugin, not that anyone runs it by hand.
    const staying = [
      ...runsOf(project).filter((run) =>
        !own.some(({ key }) => key === run.key)
      ),
      ...variantsOf(project).flatMap(runsOf)
        .filter((run) => run.execution && !isMoved(run)),
    ];
    for (const { plugin, execution } of staying) {
      for (const element of plugin.declarations) needed.add(element);
      for (const element of execution?.declarations ?? []) needed.add(element);
    }
  }
  const result = new Map<string, string>();
  for (const file of texts.keys()) {
    const project = new MavenProject(file, environment);
    const { root } = project.pom;
    const editor = new PomEditor(project.pom);
    const declarations = [root, ...root.listAt("profiles")]
      .filter((section) => active.has(section))
      .flatMap((section) => [
        ...section.listAt("build/plugins"),
        ...section.listAt("build/pluginManagement/plugins"),
      ])
      .filter((plugin) =>
        isJaxbPlugin(project.interpolate(plugin.textAt("artifactId") ?? ""))
      );
    for (const plugin of declarations) {
      const unneeded = needed.has(plugin)
        ? plugin.listAt("executions")
          .filter((each) =>
            !needed.has(each) && each.textAt("phase") !== "none"
          )
        : [plugin];
      for (const element of unneeded) editor.remove(element);
    }
    result.set(file, editor.result());
  }
  return result;
}

/** The project as it would be with each profile switched in turn. */
function variantsOf(project: MavenProject): MavenProject[] {
  const { lineage, sections, file, environment } = project;
  return lineage.flatMap(({ pom }) => pom.root.listAt("profiles"))
    .map((profile) => new Map([[idOf(profile), !sections.includes(profile)]]))
    .map((choices) => new MavenProject(file, environment, choices));
}

/**
 * Turns runs off by giving each the phase `none` in the project's own POM. They
 * come from a declaration that we could not remove.
 */
function turnOff(project: MavenProject, runs: readonly GoalRun[]): string {
  const { root } = project.pom;
  const editor = new PomEditor(project.pom);
  const added: NewElement[] = [];
  for (const [plugin, own] of Map.groupBy(runs, (run) => run.plugin)) {
    const declared = root.listAt("build/plugins")
      .find((element) => plugin.declarations.includes(element));
    const ids = new Set(own.map(({ execution }) => execution?.id ?? "default"));
    const stubs = [...ids].map((id): NewElement => [
      "execution",
      [["id", id], ["phase", "none"]],
    ]);
    if (declared) editor.append(declared, ["executions"], stubs);
    else {
      added.push(["plugin", [
        ["groupId", plugin.groupId],
        ["artifactId", plugin.artifactId],
        ["executions", stubs],
      ]]);
    }
  }
  if (added.length > 0) editor.append(root, ["build", "plugins"], added);
  return editor.result();
}
