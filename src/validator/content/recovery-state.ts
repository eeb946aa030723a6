/**
 * What the validator remembers after a child is out of place, so that one slip
 * gives one diagnostic. In the sequence `a, b, c`, a `c` straight after `a`
 * opens a gap for `b`. Later children show whether `b` is missing, `b` is late
 * or `c` was early. A "leaf" is an element or wildcard particle.
 */
import type { XmlName } from "../../xml/handler.ts";
import type { DocumentSpot } from "../document-spot.ts";
import { holds, type MissingParticle } from "./missing.ts";
import type { Match } from "./model.ts";
import type { ParticleNode } from "./tree.ts";

/** Required children that were passed over. They may yet turn up, out of order. */
export interface Gap {
  missing: readonly MissingParticle[];
  /** The child that came in their place. */
  readonly next: XmlName;
  readonly match: Match;
  readonly spot: DocumentSpot;
}

/** What has gone wrong among the children of one element. */
export class RecoveryState {
  /** The gaps that are not reported yet. */
  readonly gaps: Gap[] = [];
  /** The gap that the last child made. */
  fresh: Gap | undefined = undefined;
  /**
   * The latest gap, while the child that made it may still prove to have come
   * too early. It is cleared when that child's leaf matches again, or when the
   * gap is reported.
   */
  unsettled: Gap | undefined = undefined;
  /** The leaf of the last child, if that was one too many. */
  surplus: ParticleNode | undefined = undefined;
  /** Leaves that came in the wrong place, and so are not missing where they are due. */
  readonly misplaced: Set<ParticleNode> = new Set();
  /**
   * The pairs of expected and actual namespace that have been reported, so that
   * later children and descendants do not repeat the report.
   */
  readonly mixUps: Set<string> = new Set();

  /** Notes a child that the content model took. */
  accept({ state, leaf }: Match): void {
    this.misplaced.delete(leaf);
    if (this.unsettled?.match.state === state) this.unsettled = undefined;
  }

  /** Notes the gap that the current child has made. */
  open(gap: Gap): void {
    this.gaps.push(gap);
    this.fresh = gap;
    this.unsettled = gap;
  }

  /** Takes a gap off the list, for the caller to report. */
  close(gap: Gap): void {
    this.gaps.splice(this.gaps.indexOf(gap), 1);
    if (this.unsettled === gap) this.unsettled = undefined;
  }

  /** The missing particles that no misplaced child accounts for. */
  unexplained(missing: readonly MissingParticle[]): MissingParticle[] {
    const misplaced = [...this.misplaced];
    return missing.filter((item) => !misplaced.some((l) => holds(item, l)));
  }

  /**
   * Returns the same as `unexplained`, and forgets the misplaced leaves that it used.
   * A misplaced child excuses one absence, not one in each repetition of its group.
   */
  consumeMisplaced(missing: readonly MissingParticle[]): MissingParticle[] {
    const rest = this.unexplained(missing);
    for (const leaf of this.misplaced) {
      if (missing.some((item) => holds(item, leaf))) {
        this.misplaced.delete(leaf);
      }
    }
    return rest;
  }
}
