// The result of comparing two versions of a schema set, and which of its
// changes fail the comparison. A change may break "old documents", which the
// new schemas then refuse, or "old readers", whose old schemas refuse new
// documents. A "witness" is a document that proves such a break. The option
// `accept` lists known changes that never fail, and `failOn` the effects that
// do.
import {
  type Diagnostic,
  related,
  warning,
} from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/nearest.ts";
import type { DocumentChange } from "../../diff/diff.ts";
import type { DiffSettings, FailingEffect } from "../options/diff.ts";

/**
 * What a change does to generated code. `breaking`: something is gone, renamed or
 * of another type. `additive`: there is only more. `undecided`: the code cannot be
 * generated with the default settings.
 */
export type CodeEffect = "breaking" | "additive" | "none" | "undecided";

/** A change with all its effects. */
export interface SchemaChange extends DocumentChange {
  /** Its `code` and `path`, which is how `accept` names it. */
  readonly id: string;
  /** The effect on generated Java. */
  readonly java: CodeEffect;
  /** The effect on generated TypeScript. */
  readonly typescript: CodeEffect;
  /** What changes in generated code, a sentence each. */
  readonly codeDetails: readonly string[];
  /** Whether `accept` names it. */
  readonly accepted: boolean;
  /** Whether it fails the run. */
  readonly fails: boolean;
}

/** What `diffSchemas` returns. */
export interface SchemaDiff {
  /** False when a change fails the run, or the schemas do not load. */
  readonly ok: boolean;
  /** Those that fail the run first, then the others from the gravest down. */
  readonly changes: readonly SchemaChange[];
  /** The errors and warnings of loading, and entries of `accept` that match nothing. */
  readonly diagnostics: readonly Diagnostic[];
}

export type UnjudgedChange = Omit<SchemaChange, "id" | "accepted" | "fails">;

/** The kinds of change, from the gravest down. `kindOf` assigns them. */
export const CHANGE_KINDS = [
  "documents",
  "undecided",
  "readers",
  "code",
  "other",
  "accepted",
] as const;

export type ChangeKind = typeof CHANGE_KINDS[number];

export function kindOf(change: SchemaChange): ChangeKind {
  const { accepted, oldDocuments, oldReaders, java, typescript } = change;
  if (accepted) return "accepted";
  if (oldDocuments === "breaking") return "documents";
  if (oldDocuments === "undecided") return "undecided";
  if (oldReaders === "breaking") return "readers";
  if (oldReaders === "undecided") return "undecided";
  return java === "breaking" || typescript === "breaking" ? "code" : "other";
}

/**
 * Applies `accept` and `failOn` to the changes, and sorts them for the report.
 */
export function judge(
  found: readonly UnjudgedChange[],
  { failOn = ["documents"], accept = [] }: DiffSettings,
): SchemaDiff {
  const patterns = accept.map(patternOf);
  const changes = found.map((change): SchemaChange => {
    const id = `${change.code}:${change.path}`;
    const accepted = patterns.some((pattern) => pattern.test(id));
    return {
      id,
      ...change,
      accepted,
      fails: !accepted && fails(change, failOn),
    };
  });
  // Failing changes get a negative rank, so they come first.
  const rankOf = (change: SchemaChange): number =>
    CHANGE_KINDS.indexOf(kindOf(change)) -
    (change.fails ? CHANGE_KINDS.length : 0);
  changes.sort((a, b) => rankOf(a) - rankOf(b));
  const ids = changes.map(({ id }) => id);
  const diagnostics = accept
    .filter((_, i) => !ids.some((id) => patterns[i].test(id)))
    .map((entry) =>
      warning("unused-accept", `No change has the accepted id "${entry}"`, {}, {
        hint: didYouMean(entry, ids) ??
          "Remove it, if the baseline has moved past that change.",
      })
    );
  return { ok: !changes.some((change) => change.fails), changes, diagnostics };
}

/** In an entry of `accept`, `*` matches any text, and the rest is literal. */
function patternOf(entry: string): RegExp {
  const parts = entry.split(/\*+/)
    .map((part) => part.replace(/[\\^$.+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`, "s");
}

function fails(
  change: UnjudgedChange,
  failOn: readonly FailingEffect[],
): boolean {
  const effects = {
    documents: change.oldDocuments,
    readers: change.oldReaders,
    java: change.java,
    typescript: change.typescript,
  };
  const chosen = failOn.flatMap((it) => it === "undecided" ? [] : effects[it]);
  return chosen.includes("breaking") ||
    (failOn.includes("undecided") &&
      [change.oldDocuments, ...chosen].includes("undecided"));
}

/** Such as `old documents: breaking; old readers: safe; Java: none; TypeScript: none`. */
export function describeEffects(change: SchemaChange): string {
  const { oldDocuments, oldReaders, java, typescript } = change;
  return `old documents: ${oldDocuments}; old readers: ${oldReaders}; ` +
    `Java: ${java}; TypeScript: ${typescript}`;
}

/** A longer witness is shown only around its fault. */
const MAX_WITNESS_LINES = 10;
const MAX_WITNESS_WIDTH = 200;

/**
 * The document that proves the change's gravest effect on documents, with an
 * excerpt to print. Undefined if there is no such proof.
 */
export function witnessOf(change: SchemaChange) {
  const { witness, readerWitness, oldDocuments } = change;
  const found = oldDocuments === "safe" ? readerWitness : witness;
  if (!found) return undefined;
  // Without the XML declaration, the fault is at index `line - 2`. A long
  // witness shows one line before it and two after.
  const lines = found.xml.trimEnd().split("\n").slice(1);
  const isLong = lines.length > MAX_WITNESS_LINES;
  const start = isLong ? Math.max(0, found.line - 3) : 0;
  const end = isLong ? found.line + 1 : lines.length;
  const shown = lines.slice(start, end);
  const margin = Math.min(...shown.map((line) => line.search(/\S|$/)));
  const excerpt = [
    ...start > 0 ? ["…"] : [],
    ...shown.map((line) => line.slice(margin)).map((line) =>
      line.length > MAX_WITNESS_WIDTH
        ? `${line.slice(0, MAX_WITNESS_WIDTH)}…`
        : line
    ),
    ...end < lines.length ? ["…"] : [],
  ];
  const claim = witness
    ? "valid before, invalid after"
    : "valid after, invalid before";
  const isWhole = excerpt.join() === lines.join();
  return { ...found, claim, lines, excerpt, isWhole };
}

/**
 * The diagnostic for a change: an error if it fails the run, a warning if it
 * may break old documents and is not accepted, and otherwise none.
 */
export function diagnosticsOfChange(change: SchemaChange): Diagnostic[] {
  const { code, message, path, before, after, fails, id, doubt } = change;
  if (!fails && (change.accepted || change.oldDocuments === "safe")) return [];
  const witness = witnessOf(change);
  const hint = [
    `The effect on ${describeEffects(change)}.`,
    ...change.codeDetails.slice(0, 3),
    ...doubt ? [`Undecided: ${doubt}`] : [],
    ...witness ? [`This is ${witness.claim}:`, ...witness.excerpt] : [],
    `If it is meant, accept "${id}".`,
  ];
  return [{
    severity: fails ? "error" : "warning",
    code,
    message,
    ...after ?? before,
    path,
    hint: hint.join("\n"),
    ...before && after && { related: [related("It was here before", before)] },
  }];
}
