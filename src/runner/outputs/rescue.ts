import { type Diagnostic, warning } from "../../diagnostics/diagnostic.ts";
import { makeFolder, readBytes, writeFile } from "../../io/files.ts";
import { nameOf } from "../../io/locations.ts";
import { kindOf } from "../execution.ts";
import { STATE_FOLDER } from "../project.ts";
import type { Session } from "../session.ts";
import { authorOf } from "./headers.ts";

const FOLDER = `${STATE_FOLDER}/replaced`;
const MOST_NAMED = 5;

/**
 * Copies away each file that one of these outputs, which no stamp lists, would
 * replace. It may be hand-written; but it may as well be our own committed output
 * in a new checkout, so the run goes on.
 */
export async function rescueUnknownFiles(
  { project, hashes }: Session,
  outputs: readonly (readonly [path: string, hash: string | null])[],
): Promise<Diagnostic[]> {
  const found = await hashes.of(outputs.map(([file]) => file));
  const warnings = outputs.flatMap(([file, hash], i) => {
    const old = found[i];
    if (old === null || old === hash || kindOf(file) === "episode") return [];
    const path = project.absolute(file);
    if (authorOf(path)) return [];
    // The ending keeps compilers away from the copy.
    const copy = `${FOLDER}/${nameOf(file)}.${old.slice(0, 8)}.orig`;
    makeFolder(project.absolute(FOLDER));
    writeFile(project.absolute(copy), readBytes(path)!);
    return replaced(
      "This file was not known as ours, and has been replaced",
      file,
      copy,
    );
  });
  const rest = warnings.length - MOST_NAMED;
  if (rest <= 1) return warnings;
  const message = `${rest} more such files have been replaced`;
  return [
    ...warnings.slice(0, MOST_NAMED),
    replaced(message, undefined, FOLDER),
  ];
}

function replaced(
  message: string,
  file: string | undefined,
  copy: string,
): Diagnostic {
  return warning("output-replaced", message, { file }, {
    hint: `The old content is kept in ${copy}.`,
  });
}
