/**
 * `jaxb init`, which writes a first config. Its plan comes from a POM, a WSDL's
 * URL or the schemas in the folder. A folder with none gets a starter schema.
 */
import { fail } from "../../diagnostics/diagnostic.ts";
import { currentFolder, statusOf } from "../../io/files.ts";
import { folderOf, resolvePath } from "../../io/locations.ts";
import { CONFIG_NAMES } from "../../runner/project.ts";
import { isWebUrl } from "../../xsd/documents/source.ts";
import { type Command, UsageError } from "../command.ts";
import { describeFlags, type FlagValues, parseFlags } from "../flags.ts";
import { gradleNotes, gradleTasks, isGradleScript } from "../init/gradle.ts";
import type { Plan } from "../init/plan.ts";
import type { Change } from "../init/project-files.ts";
import {
  configIn,
  refuseConfig,
  setUpOf,
  writeChanges,
} from "../init/set-up.ts";
import { STARTER_PATH, starterSchema } from "../init/starter.ts";
import { type ProjectLanguage, starterPlan, survey } from "../init/survey.ts";
import { printDiagnostics } from "../print-diagnostics.ts";
import type { Terminal } from "../terminal.ts";

const FLAGS = {
  from: {
    value: "file",
    meaning: "Start from a pom.xml, a Gradle script or the URL of a WSDL",
  },
  "edit-pom": { meaning: "Also put Bindery in the old plugin's place" },
  "activate-profiles": {
    value: "ids",
    short: "P",
    multiple: true,
    meaning: "Turn a POM's profiles on, or off with !, as in Maven",
  },
  define: {
    value: "name=value",
    short: "D",
    multiple: true,
    meaning: "Set a property of the POM, as in Maven",
  },
  language: {
    value: "name",
    choices: ["java", "typescript"],
    meaning: "What to generate; by default Java in a Maven or Gradle project",
  },
} as const;

const POM_FLAGS = ["edit-pom", "activate-profiles", "define"] as const;

export const command: Command = {
  usage: "[--from <file>] [options]",
  description:
    `Writes ${CONFIG_NAMES[0]} for this folder's schemas, and adds ` +
    "the generate task and the ignore entry. It overwrites nothing.",
  options: () => describeFlags(FLAGS),
  examples: [
    ["jaxb init", "Look at this folder"],
    ["jaxb init --from pom.xml --edit-pom", "Move a Maven build over"],
    ['jaxb init --from "https://example.org/a?wsdl"', "Start from a service"],
    ["jaxb init --from build.gradle", "Show the task for a Gradle build"],
  ],

  async run(args, terminal) {
    const { flags, operands } = parseFlags(args, FLAGS);
    if (operands.length > 0) {
      const hint =
        "To start from a POM or the URL of a WSDL, write --from before it.";
      throw new UsageError(`Unexpected argument "${operands[0]}"`, hint);
    }
    const root = resolvePath(currentFolder());
    const { from, language } = flags;
    if (from !== undefined && !isWebUrl(from) && language === "typescript") {
      throw new UsageError("A Maven or Gradle build generates Java");
    }
    if (from === undefined || isWebUrl(from) || isGradleScript(from)) {
      await initFromFolder(root, flags, terminal);
      return 0;
    }
    const { initFromPom } = await import("../init/from-pom.ts");
    await initFromPom({
      root,
      pom: resolvePath(from, root),
      editsPom: flags["edit-pom"] ?? false,
      profiles: flags["activate-profiles"],
      properties: flags.define,
    }, terminal);
    return 0;
  },
};

async function initFromFolder(
  here: string,
  flags: FlagValues<typeof FLAGS>,
  terminal: Terminal,
): Promise<void> {
  const stray = POM_FLAGS.find((name) => flags[name]);
  if (stray) throw new UsageError(`--${stray} needs --from pom.xml`);
  const { from = "" } = flags;
  const script = isGradleScript(from) ? resolvePath(from, here) : undefined;
  if (script && !statusOf(script)) {
    fail("init", "There is no such file", { file: script });
  }
  const root = script ? folderOf(script) : here;
  const existing = configIn(root);
  if (existing) refuseConfig(existing);
  const { plan, starter } = await planFor(
    root,
    script ? "java" : flags.language,
    from,
  );
  const notes = [...plan.notes, ...script ? gradleNotes(script) : []];
  const setUp = setUpOf(root, { ...plan, notes });
  writeChanges([...starter ? [starter] : [], ...setUp.changes], terminal);
  printDiagnostics(terminal, setUp.notes);
  if (script) {
    const tasks = gradleTasks(script, plan, setUp.task ?? "generate");
    terminal.print(`\nAdd this to the end of ${from}:\n\n${tasks}\n`);
  }
  terminal.print(`Next: ${script ? "gradle build" : setUp.command}`);
}

async function planFor(
  root: string,
  language: ProjectLanguage | undefined,
  from: string,
): Promise<{ plan: Plan; starter?: Change }> {
  const remote = () => import("../init/remote-schemas.ts");
  if (isWebUrl(from)) {
    const { planForService } = await remote();
    return { plan: await planForService(from, starterPlan(root, language)) };
  }
  const plan = survey(root, language);
  if (plan) {
    return { plan: await (await remote()).withImportedHosts(plan, root) };
  }
  const starter = {
    path: resolvePath(STARTER_PATH, root),
    text: starterSchema(),
    summary: "a schema to start from",
  };
  return { plan: starterPlan(root, language), starter };
}
