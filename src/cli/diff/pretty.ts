/**
 * The changes between two schemas, for a person at a terminal. A change's
 * witness is a document that proves it, since only one version accepts it.
 */
import { type SchemaChange, witnessOf } from "../../api/diff/changes.ts";
import { printable } from "../../diagnostics/printable.ts";
import type { Colour } from "../../diagnostics/render.ts";
import type { Channel } from "../terminal.ts";
import { groupsOf, pathsOf, placesOf } from "./groups.ts";

export interface PrettyOptions {
  /** The file that each change's witness was written to. */
  readonly witnessFiles?: ReadonlyMap<SchemaChange, string>;
  /** Whether all is said about each change, and not only about the grave ones. */
  readonly verbose?: boolean;
}

/** The most lines that say how one change alters the generated code. */
const DETAILS_SHOWN = 4;

export function prettyChanges(
  { paint }: Channel,
  changes: readonly SchemaChange[],
  options: PrettyOptions = {},
): string {
  return groupsOf(changes).flatMap(({ title, kind, fails, changes }) => {
    // The kind "documents" means that old documents can become invalid.
    const isGrave = fails || kind === "documents" || kind === "undecided";
    const colour: Colour = fails ? "red" : isGrave ? "yellow" : "cyan";
    const blocks = changes.map((change) => {
      const isFull = isGrave || (options.verbose ?? false);
      return [
        `  ${paint("bold", printable(pathsOf(change)))}`,
        `    ${printable(change.message)}.`,
        ...detailsOf(change, isFull, options)
          .map((line) => paint("dim", `    ${printable(line)}`)),
      ].join("\n");
    });
    return [paint(colour, `${title} (${changes.length})`), ...blocks];
  }).join("\n\n");
}

function detailsOf(
  change: SchemaChange,
  isFull: boolean,
  { witnessFiles, verbose }: PrettyOptions,
): string[] {
  const { codeDetails, otherPaths, doubt, id } = change;
  const lines = [placesOf(change), effectsOf(change)].filter(Boolean);
  if (isFull || change.code === "code-changed") {
    const shown = verbose ? codeDetails : codeDetails.slice(0, DETAILS_SHOWN);
    const more = codeDetails.length - shown.length;
    lines.push(
      ...shown,
      ...more > 0 ? [`and ${more} more; -v lists them`] : [],
    );
  }
  if (!isFull) return lines;
  if (verbose) lines.push(...otherPaths.map((path) => `Also at ${path}`));
  if (doubt) lines.push(`Undecided: ${doubt}`);
  const witness = witnessOf(change);
  if (witness) {
    const file = witnessFiles?.get(change);
    lines.push(
      `This is ${witness.claim}${file ? ` (${file})` : ""}:`,
      ...witness.excerpt.map((line) => `  ${line}`),
      `It fails with: ${witness.fault}`,
    );
  }
  return [...lines, `Id: ${id}`];
}

/**
 * As in "Breaks old documents. Adds to Java." Old readers are programs that
 * still use the old schema.
 */
function effectsOf(change: SchemaChange): string {
  const effects = {
    "old documents": change.oldDocuments,
    "old readers": change.oldReaders,
    Java: change.java,
    TypeScript: change.typescript,
  };
  const verbs = {
    breaking: "Breaks",
    undecided: "Undecided for",
    additive: "Adds to",
  };
  return Object.entries(verbs).flatMap(([effect, verb]) => {
    const names = Object.entries(effects).filter(([, it]) => it === effect)
      .map(([name]) => name);
    return names.length > 0 ? `${verb} ${names.join(", ")}.` : [];
  }).join(" ") || "Breaks nothing.";
}
