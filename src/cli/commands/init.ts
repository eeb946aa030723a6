import { fail } from "../../diagnostics/diagnostic.ts";
import {
  currentFolder,
  isLink,
  makeFolder,
  replaceFile,
  statusOf,
} from "../../io/files.ts";
import { relativePath, resolvePath } from "../../io/locations.ts";
import { dirname, join } from "../../io/paths.ts";
import { CONFIG_NAMES } from "../../runner/project.ts";
import { type Command, UsageError } from "../command.ts";
import { describeFlags, parseFlags } from "../flags.ts";
import { configText } from "../init/config-text.ts";
import type { Plan } from "../init/plan.ts";
import {
  type Change,
  denoChange,
  ignoreChange,
} from "../init/project-files.ts";
import { STARTER_PATH, starterSchema } from "../init/starter.ts";
import { type Language, starterPlan, survey } from "../init/survey.ts";
import { printDiagnostics } from "../print-diagnostics.ts";

const [CONFIG] = CONFIG_NAMES;

/** "Starting quickly" in docs/command.md says what each does. */
const QUICK_START = [
  "--unstable-lazy-dynamic-imports",
  "--v8-flags=--no-lazy",
];

const FLAGS = {
  from: {
    value: "pom.xml",
    meaning: "Translate a POM's jaxb2-maven-plugin or jaxb-maven-plugin",
  },
  language: {
    value: "name",
    choices: ["java", "typescript"],
    meaning: "What to generate; by default Java in a Maven or Gradle project",
  },
} as const;

export const command: Command = {
  usage: "[--from pom.xml] [--language <name>]",
  description: `Writes ${CONFIG} for this folder's schemas, and adds the ` +
    "generate task and the ignore entry. It overwrites nothing.",
  options: describeFlags(FLAGS),
  examples: [
    ["jaxb init", "Look at this folder"],
    ["jaxb init --from pom.xml", "Move in from Maven"],
  ],

  async run(args, terminal) {
    const { flags, operands } = await parseFlags(args, FLAGS);
    if (operands.length > 0) {
      const hint = "To translate a POM, write --from pom.xml.";
      throw new UsageError(`Unexpected argument "${operands[0]}"`, hint);
    }
    if (flags.from && flags.language === "typescript") {
      throw new UsageError("A POM's executions generate Java");
    }
    const root = currentFolder();
    const path = join(root, CONFIG);
    const existing = CONFIG_NAMES.map((name) => join(root, name))
      .find((each) => statusOf(each) || isLink(each));
    if (existing) {
      fail("init", "There is a config already, so nothing was written", {
        file: existing,
      }, { hint: "Move it away to start afresh." });
    }

    const { plan, starter } = await planFor(root, flags.from, flags.language);
    const hosts = plan.hosts.join(",");
    const deno = denoChange(root, [
      ...QUICK_START,
      "--allow-read",
      "--allow-write",
      ...(hosts ? [`--allow-net=${hosts}`] : []),
    ]);
    const ids = plan.executions.map(({ id }) => id).join(", ");
    const config = { path, text: configText(plan, root), summary: ids };
    for (const change of [starter, config, deno.change, ignoreChange(root)]) {
      if (!change) continue;
      const verb = statusOf(change.path) ? "Added to" : "Wrote";
      makeFolder(dirname(change.path));
      replaceFile(change.path, change.text);
      const name = terminal.out.paint("bold", relativePath(root, change.path));
      terminal.print(`${verb} ${name}: ${change.summary}`);
    }
    printDiagnostics(terminal, [...plan.notes, ...deno.notes]);
    terminal.print(
      `Next: ${deno.task ? `deno task ${deno.task}` : "jaxb generate"}`,
    );
    return 0;
  },
};

async function planFor(
  root: string,
  pom: string | undefined,
  language: Language | undefined,
): Promise<{ plan: Plan; starter?: Change }> {
  if (pom !== undefined) {
    const { translatePom } = await import("../init/pom/translate.ts");
    return { plan: await translatePom(resolvePath(pom, root), root) };
  }
  const plan = survey(root, language);
  if (plan) return { plan };
  const path = join(root, STARTER_PATH);
  const starter = {
    path,
    text: starterSchema(),
    summary: "a schema to start from",
  };
  return { plan: starterPlan(root, language), starter };
}
