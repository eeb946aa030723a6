/**
 * What `jaxb xjc` and `jaxb schemagen` share: help for their Java-style flags,
 * and writing their output.
 */
import { type AnyOptionTable, flagsOf } from "../api/options/option.ts";
import { EPISODE_PATH } from "../binding/episode-path.ts";
import { hasErrors } from "../diagnostics/diagnostic.ts";
import type { Generated } from "../diagnostics/generated.ts";
import { folderOf, nameOf, resolvePath } from "../io/locations.ts";
import { writeGenerated } from "../io/write-generated.ts";
import { type ExitCode, type HelpRow, isWrongCall } from "./command.ts";
import type { Terminal } from "./terminal.ts";
import { counted } from "./wording.ts";

/** How the generated files are to be written and reported. */
export interface Delivery {
  readonly outputDirectory?: string;
  /**
   * Where the JAXB episode file goes, in place of its usual path in the output
   * folder.
   */
  readonly episodeFile?: string;
  readonly readOnly?: boolean;
  readonly quiet?: boolean;
  readonly verbose?: boolean;
}

export function describeJavaFlags(options: AnyOptionTable): HelpRow[] {
  return flagsOf(options).map(({ names, value, meaning }) => [
    names.join(", ") + (value ? ` <${value}>` : ""),
    meaning,
  ]);
}

/** Prints a generator's diagnostics, and writes its files unless it failed. */
export async function deliver(
  { files, diagnostics }: Generated,
  { outputDirectory = ".", episodeFile, readOnly, quiet, verbose }: Delivery,
  terminal: Terminal,
): Promise<ExitCode> {
  const shown = diagnostics.filter((d) => !quiet || d.severity === "error");
  if (shown.length > 0) {
    const { printDiagnostics, printDiagnosticSummary } = await import(
      "./print-diagnostics.ts"
    );
    printDiagnostics(terminal, shown);
    printDiagnosticSummary(terminal);
  }
  if (hasErrors(diagnostics)) return shown.some(isWrongCall) ? 2 : 1;

  const episode = episodeFile &&
    files.find(({ path }) => path === EPISODE_PATH);
  const rest = files.filter((file) => file !== episode);
  writeGenerated(resolvePath(outputDirectory), rest, { readOnly });
  if (episode) {
    const path = resolvePath(episodeFile);
    writeGenerated(folderOf(path), [{ ...episode, path: nameOf(path) }]);
  }
  if (verbose) {
    for (const { path } of rest) terminal.print(`${outputDirectory}/${path}`);
  }
  if (!quiet) {
    const count = counted(rest.length, "file");
    terminal.print(`Generated ${count} in ${outputDirectory}`);
  }
  return 0;
}
