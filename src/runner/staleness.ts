/**
 * Decides whether an execution (a piece of work in the config) must run, by
 * comparing its stamp with the present state. The stamp holds hashes from its
 * last run: of its options, the files that it read and wrote, and its pins,
 * which are the entries of jaxb.lock for remote schemas.
 */
import { isUrl } from "../io/locations.ts";
import type { Discovery } from "./discovery.ts";
import type { Execution } from "./execution.ts";
import type { Inputs } from "./inputs.ts";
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
} from "./stamps/compare.ts";
import { hashOptions, holdsCode } from "./stamps/option-hashes.ts";
import type { Hashes, Stamp } from "./stamps/stamp.ts";
import { toolIdentity } from "./stamps/tool-identity.ts";
import { stepOf } from "./steps/mod.ts";
import type { MissingInput } from "./steps/step.ts";

/** The part of a stamp that is known before the step runs. */
export type Fingerprint = Pick<
  Stamp,
  "id" | "tool" | "options" | "code" | "inputs" | "outputDirectory" | "products"
>;

/** Whether an execution must run, and why. */
export interface Staleness {
  /** The input files as they are now. */
  readonly discovery: Discovery;
  readonly fingerprint: Fingerprint;
  readonly stamp?: Stamp;
  readonly missingInput?: MissingInput;
  /** Why it must run. Empty when it is fresh. */
  readonly reasons: readonly string[];
  /** True when nothing but documents has changed since the stamp. */
  readonly stampHolds: boolean;
  /** For a validation, the documents that this run is responsible for. */
  readonly documents: readonly string[];
  /** Those of `documents` that have to be checked again. */
  readonly staleDocuments: readonly string[];
}

export interface StalenessOptions {
  /** A reason to run whatever the stamp says. */
  readonly forcedBy?: string;
  /** Limits a validation to some of its documents, such as one shard. */
  readonly covers?: (document: string) => boolean;
}

export async function stalenessOf(
  session: Session,
  execution: Execution,
  { forcedBy, covers = () => true }: StalenessOptions = {},
): Promise<Staleness> {
  const discovery = await session.discover(execution);
  const step = stepOf(execution);
  // A validation's documents are set apart from its other inputs, since each is
  // judged on its own. `documentRole` is the option that names them.
  const { documentRole = "" } = step;
  const { [documentRole]: all = [], ...inputs } = discovery.inputs;
  const documents = all.filter(covers);
  const missingInput = step.missingInput(
    execution.options,
    discovery.inputs,
    execution.searches,
  );
  const fingerprint = await fingerprintOf(session, execution, inputs);
  const found = await session.stamps.read(execution.id);
  const stamp = found === "damaged" ? undefined : found;
  const known = { discovery, fingerprint, stamp, documents, missingInput };
  const reasons = forcedBy
    ? [forcedBy]
    : stamp
    ? await changesSince(session, stamp, fingerprint)
    : [found ? "its stamp is damaged or of another version" : "first run"];
  // An execution with a missing input is never fresh, so that every run reports
  // it.
  if (reasons.length === 0 && missingInput) {
    reasons.push(`it has no ${missingInput.noun}`);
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

async function fingerprintOf(
  session: Session,
  execution: Execution,
  inputs: Inputs,
): Promise<Fingerprint> {
  return {
    id: execution.id,
    tool: toolIdentity(),
    options: await hashOptions(execution),
    code: holdsCode(execution.options) ? await session.code() : {},
    inputs,
    outputDirectory: execution.outputDirectory,
    products: execution.products,
  };
}

async function changesSince(
  session: Session,
  stamp: Stamp,
  now: Fingerprint,
): Promise<string[]> {
  if (stamp.unfinished) return ["the last run was interrupted"];
  const reasons = [
    ...stamp.tool === now.tool
      ? []
      : [`jaxb changed from ${stamp.tool} to ${now.tool}`],
    ...differences(stamp.options, now.options, OPTION),
    ...differences(stamp.code, now.code, FILE),
    ...inputDifferences(stamp.inputs, now.inputs),
    ...await pinChanges(session, stamp.pins),
    ...await classpathChanges(session, stamp),
    ...await readChanges(session, stamp.reads),
  ];
  // Only watch mode has a `memory`. There the user is waiting, so the outputs
  // are not hashed just to find more reasons. An edited output is still
  // noticed, and backed up, when the new one is written.
  if (reasons.length > 0 && session.options.memory) return reasons;
  return [...reasons, ...await outputChanges(session, stamp)];
}

async function classpathChanges(
  session: Session,
  { buildTool }: Stamp,
): Promise<string[]> {
  const isSame = buildTool === undefined ||
    buildTool === await session.hashBuildTool();
  return isSame ? [] : ["the class path changed"];
}

async function readChanges(session: Session, reads: Hashes): Promise<string[]> {
  const paths = Object.keys(reads);
  const hashes = await session.hashInputs(paths);
  return paths.flatMap((path, i) =>
    difference(path, reads[path], hashes[i], FILE) ?? []
  );
}

async function outputChanges(
  session: Session,
  { outputDirectory = "", outputs }: Stamp,
): Promise<string[]> {
  const names = Object.keys(outputs);
  const paths = names.map((name) => childOf(outputDirectory, name));
  const hashes = await session.hashes.of(paths);
  return names.flatMap((name, i) =>
    difference(paths[i], outputs[name], hashes[i], OUTPUT) ?? []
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
  // URLs need no hashing here. Their content is among the stamp's reads and
  // pins, which were already found unchanged.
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
