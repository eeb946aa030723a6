/**
 * How the reports of `jaxb diff` group and count the changes between two
 * schemas. A change "fails" if it makes the command exit with 1.
 */
import {
  type ChangeKind,
  kindOf,
  type SchemaChange,
} from "../../api/diff/changes.ts";
import { formatPlace, type Place } from "../../diagnostics/diagnostic.ts";
import { cached } from "../../collections/cached.ts";
import { counted } from "../wording.ts";

export interface ChangeGroup {
  readonly title: string;
  readonly kind: ChangeKind;
  readonly fails: boolean;
  readonly changes: SchemaChange[];
}

const TITLES: Record<ChangeKind, string> = {
  documents: "Breaking: old documents can become invalid",
  undecided: "Undecided: neither proved breaking nor ruled out",
  readers: "Old documents stay valid, but old readers can refuse new ones",
  code: "The same documents, but generated code changes",
  other: "Other changes",
  accepted: "Accepted",
};

/**
 * Groups changes by kind and by whether they fail. The groups keep the order of
 * the changes, in which the failing ones come first.
 */
export function groupsOf(changes: readonly SchemaChange[]): ChangeGroup[] {
  const groups = new Map<string, ChangeGroup>();
  for (const change of changes) {
    const { fails } = change;
    const kind = kindOf(change);
    const make = () => ({ title: TITLES[kind], kind, fails, changes: [] });
    cached(groups, `${kind} ${fails}`, make).changes.push(change);
  }
  return [...groups.values()];
}

export function summaryOf(changes: readonly SchemaChange[]): string {
  if (changes.length === 0) {
    return "No changes: both versions accept the same documents";
  }
  const count = (kind: ChangeKind) =>
    changes.filter((change) => kindOf(change) === kind).length;
  const failing = changes.filter(({ fails }) => fails).length;
  const [breaking, undecided, accepted] =
    (["documents", "undecided", "accepted"] as const).map(count);
  return `${counted(changes.length, "change")}: ` + [
    `${breaking || "none"} breaking`,
    undecided > 0 && `${undecided} undecided`,
    accepted > 0 && `${accepted} accepted`,
    failing !== breaking && `${failing || "none"} failing`,
  ].filter(Boolean).join(", ");
}

/**
 * Where the change is in the old schema and in the new, as far as each has it.
 */
export function placesOf({ before, after }: SchemaChange): string {
  const spelt = (place: Place | undefined) => place && formatPlace(place);
  if (before && after) return `${spelt(before)} → ${spelt(after)}`;
  return before ? `was ${spelt(before)}` : spelt(after) ?? "";
}

/** The change's path in a document, with a count of its other paths. */
export function pathsOf(
  { path, otherPaths: { length } }: SchemaChange,
): string {
  return length > 0 ? `${path} (and ${counted(length, "other place")})` : path;
}

/** The change with its files under other names. */
export function withChangeFiles(
  change: SchemaChange,
  rename: (file: string) => string,
): SchemaChange {
  const moved = (place: Place): Place =>
    place.file === undefined ? place : { ...place, file: rename(place.file) };
  const { before, after } = change;
  return {
    ...change,
    ...before && { before: moved(before) },
    ...after && { after: moved(after) },
  };
}
