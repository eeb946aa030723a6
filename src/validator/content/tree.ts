/** A content model as a tree of particles, with group references expanded. */
import {
  type Grammar,
  GROUP,
  type ParticleRule,
  UNBOUNDED,
} from "../grammar.ts";

export class ParticleNode {
  readonly kind: ParticleRule[0];
  /** The index in the grammar of its element, group or wildcard. */
  readonly term: number;
  /**
   * The minimum count. It is 0 when the term can match nothing, since empty
   * rounds then make up the count.
   */
  min: number;
  readonly max: number;
  /** Missing for a leaf: an element or a wildcard. */
  readonly compositor: "sequence" | "choice" | "all" | undefined;
  readonly children: readonly ParticleNode[];
  readonly depth: number;
  /** A leaf's number in depth-first order; -1 for a group. */
  readonly position: number;
  /** How many earlier siblings in a sequence are required. */
  requiredBefore = 0;
  /** The depth of the outermost particle that can start with this one. */
  firstDepth = 0;
  /** The depth of the outermost particle that can end with this one. */
  lastDepth = 0;
  /** This particle and its ancestors, where their rounds need counting; outermost first. */
  counted: readonly ParticleNode[] = [];

  constructor(
    grammar: Grammar,
    readonly rule: ParticleRule,
    leaves: ParticleNode[],
    readonly parent?: ParticleNode,
    /** Its place among its siblings. */
    readonly index: number = 0,
  ) {
    const [kind, term, min = 1, max = 1] = rule;
    const group = kind === GROUP ? grammar.groups[term] : undefined;
    this.kind = kind;
    this.term = term;
    this.max = max === UNBOUNDED ? Infinity : max;
    this.depth = parent ? parent.depth + 1 : 0;
    this.position = group ? -1 : leaves.push(this) - 1;
    this.compositor = group && (group.compositor ?? "sequence");
    this.children = group?.particles
      .map((child, i) => new ParticleNode(grammar, child, leaves, this, i)) ??
      [];
    this.min = this.#isTermEmptiable() ? 0 : min;
    if (!parent) this.#annotate();
  }

  /** Whether it can come round again. An all-group goes round once for each child. */
  get repeats(): boolean {
    return this.max > 1 || this.compositor === "all";
  }

  #isTermEmptiable(): boolean {
    const optional = (child: ParticleNode) => child.min === 0;
    if (this.compositor === "choice") return this.children.some(optional);
    return this.compositor !== undefined && this.children.every(optional);
  }

  #annotate(): void {
    const outer = this.parent?.counted ?? [];
    const counts = this.min > 1 || (this.max > 1 && this.max !== Infinity);
    this.counted = counts ? [...outer, this] : outer;
    const isRequired = (child: ParticleNode) =>
      this.compositor === "sequence" && child.min > 0;
    const lastRequired = this.children.findLastIndex(isRequired);
    let required = 0;
    for (const child of this.children) {
      const isLast = child.index >= lastRequired;
      child.requiredBefore = required;
      child.firstDepth = required === 0 ? this.firstDepth : child.depth;
      child.lastDepth = isLast ? this.lastDepth : child.depth;
      child.#annotate();
      if (isRequired(child)) required++;
    }
  }
}

/** Where the paths from the root to two leaves diverge. */
export interface Fork {
  readonly common: ParticleNode;
  /**
   * The children of `common` that contain the two leaves. If the leaves are the
   * same, all three are that leaf.
   */
  readonly from: ParticleNode;
  readonly to: ParticleNode;
}

export function forkOf(from: ParticleNode, to: ParticleNode): Fork {
  if (from === to) return { common: from, from, to };
  while (from.depth > to.depth) from = from.parent!;
  while (to.depth > from.depth) to = to.parent!;
  while (from.parent !== to.parent) {
    from = from.parent!;
    to = to.parent!;
  }
  return { common: from.parent!, from, to };
}

/** Whether the second leaf stands later in a sequence than the first. */
export function goesForward({ common, from, to }: Fork): boolean {
  return common.compositor === "sequence" && from.index < to.index;
}

/** A particle and those around it, from the inside out. */
export function lineage(particle: ParticleNode): ParticleNode[] {
  const found = [particle];
  for (let at = particle.parent; at; at = at.parent) found.push(at);
  return found;
}
