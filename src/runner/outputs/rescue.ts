/**
 * Keeps a copy of any file that generated output is about to replace, if it may
 * hold a user's work. `Ownership` knows what we wrote from the stamps, the
 * records of earlier runs.
 */
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.ts";
import { readBytes } from "../../io/files.ts";
import { nameOf, STATE_FOLDER } from "../../io/locations.ts";
import { kindOf } from "../products.ts";
import type { Project } from "../project.ts";
import { writeState } from "../stamps/state-files.ts";
import { authorOf } from "./headers.ts";
import type { Ownership } from "./ownership.ts";

const FOLDER = `${STATE_FOLDER}/replaced`;
/** Past this many files, one warning counts the rest. */
const MOST_NAMED = 5;

/**
 * Backs up each of these files, which are about to be replaced, unless it holds
 * bytes that we wrote. A file that no stamp lists but that has a generator's
 * header is assumed to be committed output in a new checkout, and gets no copy.
 */
export function rescueUnknownFiles(
  project: Project,
  ownership: Ownership,
  files: readonly (readonly [path: string, hash: string])[],
): Diagnostic[] {
  const warnings = files.flatMap(([path, hash]) => {
    if (ownership.hasWritten(path, hash)) return [];
    const isListed = ownership.claimsOn(path).length > 0;
    const isGenerated = kindOf(path) === "episode" ||
      authorOf(project.absolute(path));
    if (!isListed && isGenerated) return [];
    const why = isListed ? "had been edited" : "was not known as ours";
    const message = `This file ${why}, and has been replaced`;
    return keepCopy(project, path, hash, message);
  });
  const rest = warnings.length - MOST_NAMED;
  if (rest <= 1) return warnings;
  const message = `${rest} more such files have been replaced`;
  return [
    ...warnings.slice(0, MOST_NAMED),
    replaced(message, undefined, FOLDER),
  ];
}

/** Backs up a file, and returns a warning that says where the copy is. */
export function keepCopy(
  project: Project,
  path: string,
  hash: string,
  message: string,
): Diagnostic {
  // The name is cut to stay within the file system's limit. The ".orig"
  // extension keeps compilers from picking up the copy.
  const copy = `${FOLDER}/${nameOf(path).slice(-60)}.${hash.slice(0, 8)}.orig`;
  writeState(project.absolute(copy), readBytes(project.absolute(path)) ?? "");
  return replaced(message, path, copy);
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
