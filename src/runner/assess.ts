import { isUrl } from "../io/locations.ts";
import type { Discovery } from "./discovery.ts";
import { type Execution, hasSources, type Inputs } from "./execution.ts";
import { childOf } from "./project.ts";
import type { Session } from "./session.ts";
import {
  abridge,
  difference,
  differences,
  FILE,
  hashIn,
  inputDifferences,
  OPTION,
  OUTPUT,
  PIN,
  type Wording,
} from "./stamps/compare.ts";
import { hashOptions, holdsCode } from "./stamps/option-hashes.ts";
import type { Hashes, Stamp } from "./stamps/stamp.ts";
import { VERSION } from "./version.ts";

/** The part of a stamp that is known before the step runs. */
export type Premises = Pick<
  Stamp,
  "id" | "tool" | "options" | "code" | "inputs" | "outputDirectory"
>;

/** How an execution stands to its stamp. */
export interface Assessment {
  readonly discovery: Discovery;
  readonly premises: Premises;
  readonly stamp?: Stamp;
  /** Empty when it is fresh. */
  readonly reasons: readonly string[];
  /** True when nothing but documents has changed since the stamp. */
  readonly stampHolds: boolean;
  /** Of a validation: the documents that this run answers for. */
  readonly documents: readonly string[];
  /** Those of them that have to be checked. */
  readonly staleDocuments: readonly string[];
}

export interface AssessOptions {
  /** A reason to run whatever the stamp says. */
  readonly forcedBy?: string;
  readonly covers?: (document: string) => boolean;
}

export async function assess(
  session: Session,
  execution: Execution,
  { forcedBy, covers = () => true }: AssessOptions = {},
): Promise<Assessment> {
  const discovery = await session.discover(execution);
  const { sources = [], ...others } = discovery.inputs;
  const validates = execution.step === "validate";
  const documents = validates ? sources.filter(covers) : [];
  const inputs = validates ? others : discovery.inputs;
  const premises = await premisesOf(session, execution, inputs);
  const found = await session.stamps.read(execution.id);
  const stamp = found === "damaged" ? undefined : found;
  const known = { discovery, premises, stamp, documents };
  const reasons = forcedBy
    ? [forcedBy]
    : stamp
    ? await changesSince(session, stamp, premises)
    : [found ? "its stamp is damaged or of another version" : "first run"];
  // Never fresh, so that each run warns of it.
  if (reasons.length === 0 && !hasSources(execution, discovery.inputs)) {
    reasons.push("it has no sources");
  }
  if (reasons.length > 0 || !stamp) {
    return {
      ...known,
      reasons: abridge(reasons),
      stampHolds: false,
      staleDocuments: documents,
    };
  }
  const stale = await documentChanges(session, stamp, documents);
  const present = new Set(documents);
  const gone = Object.keys(stamp.documents)
    .filter((path) => covers(path) && !present.has(path));
  return {
    ...known,
    reasons: abridge([...stale.values(), ...gone.map(FILE.removed)]),
    stampHolds: true,
    staleDocuments: [...stale.keys()],
  };
}

async function premisesOf(
  session: Session,
  execution: Execution,
  inputs: Inputs,
): Promise<Premises> {
  return {
    id: execution.id,
    tool: VERSION,
    options: await hashOptions(execution),
    code: holdsCode(execution.options) ? await session.code() : {},
    inputs,
    outputDirectory: execution.outputDirectory,
  };
}

async function changesSince(
  session: Session,
  stamp: Stamp,
  now: Premises,
): Promise<string[]> {
  if (stamp.unfinished) return ["the last run was interrupted"];
  return [
    ...stamp.tool === now.tool
      ? []
      : [`jaxb changed from ${stamp.tool} to ${now.tool}`],
    ...differences(stamp.options, now.options, OPTION),
    ...differences(stamp.code, now.code, FILE),
    ...inputDifferences(stamp.inputs, now.inputs),
    ...await pinChanges(session, stamp.pins),
    ...await fileChanges(session, "", stamp.reads, FILE),
    ...await fileChanges(session, stamp.outputDirectory, stamp.outputs, OUTPUT),
  ];
}

async function fileChanges(
  session: Session,
  folder: string | undefined,
  recorded: Hashes,
  wording: Wording,
): Promise<string[]> {
  const names = Object.keys(recorded);
  const paths = names.map((name) => childOf(folder ?? "", name));
  const hashes = await session.hashes.of(paths);
  return names.flatMap((name, i) =>
    difference(paths[i], recorded[name], hashes[i], wording) ?? []
  );
}

async function pinChanges(session: Session, pins: Hashes): Promise<string[]> {
  if (Object.keys(pins).length === 0) return [];
  const remote = await session.remote();
  return Object.entries(pins).flatMap(([url, pin]) =>
    difference(url, pin, remote.pinOf(url) ?? null, PIN) ?? []
  );
}

/** Each document that needs checking, with the reason. */
async function documentChanges(
  session: Session,
  { documents: recorded }: Stamp,
  documents: readonly string[],
): Promise<Map<string, string>> {
  // What a URL holds is among the reads and pins, which have not changed.
  const passed = documents.filter((path) =>
    hashIn(recorded, path) !== null && !isUrl(path)
  );
  const hashes = await session.hashes.of(passed);
  const changed = new Set(passed.filter((path, i) => {
    return recorded[path] !== hashes[i];
  }));
  const reasons = new Map<string, string>();
  for (const path of documents) {
    if (changed.has(path)) reasons.set(path, FILE.changed(path));
    else if (!Object.hasOwn(recorded, path)) {
      reasons.set(path, FILE.added(path));
    } else if (recorded[path] === null) {
      reasons.set(path, `${path} failed before`);
    }
  }
  return reasons;
}
