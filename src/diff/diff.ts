/**
 * What changed between two schema sets, with a proof of each breaking change.
 *
 * A walk over both sets finds the differences. Each has "risks": ways in which
 * it may make documents of one side (0 is the old set, 1 the new) invalid on
 * the other. A risk is proved by a "witness", a document that one side's
 * validator accepts and the other's refuses.
 */
import { type Place, placeOf } from "../diagnostics/diagnostic.ts";
import type { SchemaSet } from "../xsd/components.ts";
import type { ChangeCode, Site } from "./findings.ts";
import { type Proof, prove, proveBySamples, type Witness } from "./prove.ts";
import { type Pair, type Side, type Version, versionsOf } from "./versions.ts";
import { ComparisonWalk, type MergedFinding } from "./walk.ts";

/** What a change does to documents. What is neither proved nor ruled out is undecided. */
export type DocumentEffect = "breaking" | "undecided" | "safe";

/** One difference in what two versions of a schema accept. */
export interface DocumentChange {
  /** The kind of change. */
  readonly code: ChangeCode;
  /** Where in a document it shows, such as `/order/line/@sku`. */
  readonly path: string;
  /** More places where the same change shows, through shared parts. */
  readonly otherPaths: readonly string[];
  /** One sentence, without its full stop. */
  readonly message: string;
  /** Its place in the old schemas. */
  readonly before?: Place;
  /** Its place in the new schemas. */
  readonly after?: Place;
  /** Breaking when a document is valid before and invalid after. */
  readonly oldDocuments: DocumentEffect;
  /** Breaking when a document is valid after and invalid before. */
  readonly oldReaders: DocumentEffect;
  /** The proof that it breaks old documents. */
  readonly witness?: Witness;
  /** The proof that it breaks old readers. */
  readonly readerWitness?: Witness;
  /** Why an effect is undecided. */
  readonly doubt?: string;
}

export interface SchemaSetDiff {
  /**
   * The changes in the order of the walk, each mapped to the finding that it
   * comes from.
   */
  readonly changes: ReadonlyMap<DocumentChange, MergedFinding>;
  /** The elements and types that correspond. */
  readonly sites: readonly Site[];
}

export async function diffSchemaSets(
  sets: Pair<SchemaSet>,
): Promise<SchemaSetDiff> {
  const versions = versionsOf(sets);
  const { findings, sites } = new ComparisonWalk(versions);
  const changes = new Map<DocumentChange, MergedFinding>();
  const all = [...findings.values()];
  const proofs = [
    await proveAll(versions, all, 0),
    await proveAll(versions, all, 1),
  ];
  for (const [i, finding] of all.entries()) {
    const { code, path, paths, message, places: [before, after] } = finding;
    const [old, fresh] = [proofs[0][i], proofs[1][i]];
    const doubtful = [old, fresh].find((proof) => proof.effect === "undecided");
    changes.set({
      code,
      path,
      otherPaths: [...paths].slice(1),
      message,
      ...before?.node && { before: placeOf(before.node) },
      ...after?.node && { after: placeOf(after.node) },
      oldDocuments: old.effect,
      oldReaders: fresh.effect,
      ...old.effect === "breaking" && { witness: old.witness },
      ...fresh.effect === "breaking" && { readerWitness: fresh.witness },
      ...doubtful && { doubt: doubtful.doubt },
    }, finding);
  }
  return { changes, sites };
}

/** At most this many undecided changes are tried with whole samples. */
const MAX_SAMPLED = 5;

/**
 * Decides each finding's effect on the documents of `side`. If none is proved
 * breaking, general samples are tried too: only then must a sample that the
 * other side refuses be due to an undecided change.
 */
async function proveAll(
  versions: Pair<Version>,
  findings: readonly MergedFinding[],
  side: Side,
): Promise<Proof[]> {
  const proofs: Proof[] = [];
  for (const { risks } of findings) {
    proofs.push(await prove(versions, risks, side));
  }
  if (proofs.some(({ effect }) => effect === "breaking")) return proofs;
  const open = [...proofs.keys()].filter((i) =>
    proofs[i].effect === "undecided"
  );
  for (const i of open.slice(0, MAX_SAMPLED)) {
    const proof = await proveBySamples(versions, findings[i].risks, side);
    if (proof) return proofs.with(i, proof);
  }
  return proofs;
}
