// `jaxb init --from pom.xml`: moves a Maven build from its old JAXB plugin to
// Bindery. It writes a config for each module that needs one, and edits the
// POMs or shows the edit.
import { DiagnosticError, fail } from "../../diagnostics/diagnostic.ts";
import { readBytes } from "../../io/files.ts";
import { relativePath } from "../../io/locations.ts";
import { unifiedDiff } from "../../io/unified-diff.ts";
import { encodeLike } from "../../maven/pom-editor.ts";
import { printDiagnostics } from "../print-diagnostics.ts";
import type { Terminal } from "../terminal.ts";
import { counted } from "../wording.ts";
import { withEarlierConfig } from "./pom/earlier-config.ts";
import { migrate, type Migration } from "./pom/migrate.ts";
import { denoChange } from "./project-files.ts";
import { setUpOf, write, writeChanges } from "./set-up.ts";

export interface PomCall {
  /** The folder in which the command was run. */
  readonly root: string;
  readonly pom: string;
  readonly editsPom: boolean;
  readonly profiles?: readonly string[];
  readonly properties?: readonly string[];
}

/** Does every check before it writes the first file. */
export async function initFromPom(
  { root, pom, editsPom, profiles, properties }: PomCall,
  terminal: Terminal,
): Promise<void> {
  const migration = await migrate(pom, { root, profiles, properties, taskIn });
  const { plans, edits, notes, missingParents } = migration;
  if (editsPom && missingParents.length > 0) {
    throw new DiagnosticError(
      missingParents.map((note) => ({ ...note, severity: "error" })),
    );
  }
  const setUps = [...plans].map(([folder, plan]) => {
    // After an earlier `init`, the POM already calls some of the config's
    // executions. `whole` is the plan with those added.
    const called = migration.called.get(folder) ?? [];
    const whole = withEarlierConfig(plan, folder, called);
    return setUpOf(folder, whole ?? plan, whole !== undefined);
  });
  const encoded = editsPom ? edits.map(bytesOf) : [];
  for (const { changes } of setUps) writeChanges(changes, terminal);
  // Parent POMs are written last. Otherwise an interruption could remove an
  // inherited plugin before a module has the call that replaces it.
  for (const [i, bytes] of [...encoded.entries()].reverse()) {
    const summary = "Bindery takes the old plugin's place";
    write(edits[i].file, bytes, "Edited", summary, terminal);
  }
  printDiagnostics(terminal, [
    ...setUps.flatMap((setUp) => setUp.notes),
    ...notes,
    ...missingParents,
  ]);
  if (!editsPom && edits.length > 0) {
    terminal.print("\nTo let Maven call Bindery, the POM needs this edit:\n");
    for (const { file, before, after } of edits) {
      terminal.print(unifiedDiff(relativePath(root, file), before, after));
    }
  }
  terminal.print(summaryOf(migration, editsPom));
  const isRunnable = [...plans.values()].flatMap(({ executions }) => executions)
    .every(({ untranslated }) => !untranslated);
  const next = edits.length === 0
    ? isRunnable && setUps[0]?.command
    : editsPom
    ? "mvn clean package"
    : "run the same command with --edit-pom, which makes that edit";
  if (next) terminal.print(`Next: ${next}`);
}

/** The name of the Deno task through which Maven will call us in a folder. */
function taskIn(folder: string): string {
  return denoChange(folder, []).task ?? fail(
    "init",
    "The tasks generate and generate:jaxb are both taken, so nothing was written",
    { file: `${folder}/deno.json` },
    { hint: "Rename one of them." },
  );
}

function bytesOf(
  { file, before, after }: Migration["edits"][number],
): Uint8Array {
  return encodeLike(after, before, readBytes(file) ?? new Uint8Array()) ?? fail(
    "init",
    "We cannot write this POM's encoding, so nothing was written",
    { file, line: 1, column: 1 },
    {
      hint:
        "Save it as UTF-8, or leave out --edit-pom and make the edit that is shown.",
    },
  );
}

function summaryOf({ moved, kept }: Migration, editsPom: boolean): string {
  const all = counted(moved + kept, "execution");
  const verb = editsPom ? "Moved" : "The edit moves";
  return kept === 0
    ? `${verb} ${all}.`
    : `${verb} ${moved} of ${all}. The old plugin keeps the rest, for the reasons above.`;
}
