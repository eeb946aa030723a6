/**
 * The changes between two schemas, as Markdown for a pull request. The grave
 * ones are shown in full, each with its witness: a document that only one
 * version accepts. The others are folded away.
 */
import {
  describeEffects,
  type SchemaChange,
  type SchemaDiff,
  witnessOf,
} from "../../api/diff/changes.ts";
import { hasErrors } from "../../diagnostics/diagnostic.ts";
import { markdownDiagnostic } from "../reporters/markdown.ts";
import {
  markdownBlock,
  markdownCode,
  markdownText,
} from "../reporters/markdown-text.ts";
import { groupsOf, pathsOf, placesOf, summaryOf } from "./groups.ts";

/** GitHub refuses a comment of more than 65,536 characters. */
const MAX_LENGTH = 60_000;
const MAX_WITNESS_LENGTH = 3000;
/** The most lines that say how one change alters the generated code. */
const DETAILS_SHOWN = 4;

export function markdownChanges({ changes, diagnostics }: SchemaDiff): string {
  const headline = hasErrors(diagnostics)
    ? "The schemas do not load"
    : summaryOf(changes);
  const blocks = [`## ${headline}`, ...diagnostics.map(markdownDiagnostic)];
  let room = MAX_LENGTH - blocks.join("").length;
  for (const { title, kind, fails, changes: group } of groupsOf(changes)) {
    // The kind "documents" means that old documents can become invalid.
    const isGrave = fails || kind === "documents" || kind === "undecided";
    const items: string[] = [];
    for (const change of group) {
      const item = itemOf(change, isGrave);
      room -= item.length + 1;
      if (room >= 0) items.push(item);
    }
    const left = group.length - items.length;
    if (left > 0) items.push(`- and ${left} more, which \`jaxb diff\` lists`);
    const heading = `${title} (${group.length})`;
    blocks.push(
      ...isGrave ? [`### ${heading}`, items.join("\n")] : [
        `<details><summary>${heading}</summary>`,
        items.join("\n"),
        "</details>",
      ],
    );
  }
  return blocks.join("\n\n");
}

function itemOf(change: SchemaChange, isGrave: boolean): string {
  const { path, message, codeDetails, doubt, id } = change;
  const places = placesOf(change);
  const facts = [
    `Effect on ${describeEffects(change)}`,
    ...places ? [markdownCode(places)] : [],
    ...codeDetails.slice(0, isGrave ? DETAILS_SHOWN : 0).map(markdownText),
    ...doubt ? [`Undecided: ${markdownText(doubt)}`] : [],
    ...isGrave ? [`Id: ${markdownCode(id)}`] : [],
  ];
  const witness = isGrave ? witnessOf(change) : undefined;
  const proof = !witness || witness.xml.length > MAX_WITNESS_LENGTH ? [] : [
    "",
    `<details><summary>A document that is ${witness.claim}</summary>`,
    "",
    ...markdownBlock(witness.lines, "xml"),
    "",
    markdownText(witness.fault),
    "",
    "</details>",
    "",
  ];
  const others = pathsOf(change).slice(path.length);
  return [
    `- ${markdownCode(path)}${others}: ${markdownText(message)}.`,
    ...facts.map((fact) => `- ${fact}`),
    ...proof,
  ].join("\n  ").replace(/^ +$/gm, "");
}
