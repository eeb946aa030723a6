/**
 * Writes the witnesses of `jaxb diff`. A witness is a document that proves a
 * change breaking: the old schema accepts it, and the new one does not.
 */
import type { SchemaChange } from "../../api/diff/changes.ts";
import { printable } from "../../diagnostics/printable.ts";
import { listFolder, readText, removeFile, statusOf } from "../../io/files.ts";
import { resolvePath } from "../../io/locations.ts";
import { writeGenerated } from "../../io/write-generated.ts";
import { fileNamer } from "../file-names.ts";

/** Starts the second line of each witness, so that no other file is removed. */
const MARK = "<!-- Written by jaxb diff.";
const FOR_READERS = "readers";

/**
 * Writes the witnesses, removes those of an earlier run, and returns the file
 * to show for each change. `forReaders` adds those that programs with the old
 * schema would refuse. They get their own folder, since they prove the
 * opposite: valid now, but invalid before.
 */
export function writeWitnesses(
  folder: string,
  changes: readonly SchemaChange[],
  forReaders: boolean,
): Map<SchemaChange, string> {
  const root = resolvePath(folder);
  // A change that the user has accepted needs no proof.
  const open = changes.filter(({ accepted }) => !accepted);
  const files = [
    ...filesOf(open, "witness", ""),
    ...forReaders ? filesOf(open, "readerWitness", `${FOR_READERS}/`) : [],
  ];
  const wanted = new Set(files.map(({ path }) => path));
  for (const inner of ["", `${FOR_READERS}/`]) {
    if (statusOf(`${root}/${inner}`)?.kind !== "folder") continue;
    for (const { name } of listFolder(`${root}/${inner}`)) {
      const path = `${root}/${inner}${name}`;
      const isStale = /^\d+-.*\.xml$/.test(name) && !wanted.has(inner + name) &&
        statusOf(path)?.kind === "file" &&
        readText(path)?.split("\n", 2)[1]?.startsWith(MARK);
      if (isStale) removeFile(path);
    }
  }
  writeGenerated(root, files);
  const shown = folder.replace(/[\\/]+$/, "");
  // A change with both kinds shows the one for old documents, which comes first.
  return new Map(
    files.toReversed().map(({ change, path }) => [change, `${shown}/${path}`]),
  );
}

function filesOf(
  changes: readonly SchemaChange[],
  kind: "witness" | "readerWitness",
  folder: string,
): { path: string; content: string; change: SchemaChange }[] {
  const nameFile = fileNamer();
  const proved = changes.flatMap((change) => {
    const xml = change[kind]?.xml;
    return xml === undefined ? [] : { change, xml };
  });
  return proved.map(({ change, xml }, i) => {
    const { code, path, message } = change;
    const number = String(i + 1).padStart(String(proved.length).length, "0");
    // An XML comment cannot hold "--".
    const note = printable(`${path}: ${message}.`).replace(/-(?=-)/g, "- ");
    return {
      path: folder + nameFile(`${number}-${code}-${path.split("/").at(-1)}`),
      content: xml.replace("\n", () => `\n${MARK} ${note} -->\n`),
      change,
    };
  });
}
