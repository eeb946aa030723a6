/** What changed between two schema sets, with a proof of each breaking change. */
import { type Place, placeOf } from "../diagnostics/diagnostic.ts";
import type { SchemaSet } from "../xsd/components.ts";
import type { ChangeCode, Site } from "./findings.ts";
import { prove, type Witness } from "./prove.ts";
import { type Pair, versionsOf } from "./versions.ts";
import { type MergedFinding, Walk } from "./walk.ts";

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
  /** In the order of the walk, each with the finding that it comes from. */
  readonly changes: ReadonlyMap<DocumentChange, MergedFinding>;
  /** The elements and types that correspond. */
  readonly sites: readonly Site[];
}

export async function diffSchemaSets(
  sets: Pair<SchemaSet>,
): Promise<SchemaSetDiff> {
  const versions = versionsOf(sets);
  const { findings, sites } = new Walk(versions);
  const changes = new Map<DocumentChange, MergedFinding>();
  for (const finding of findings.values()) {
    const { code, path, paths, message, places: [before, after] } = finding;
    const old = await prove(versions, finding.risks, 0);
    const fresh = await prove(versions, finding.risks, 1);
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
