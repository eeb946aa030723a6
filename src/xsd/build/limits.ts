/**
 * References let a small schema stand for a huge or very deep tree. These
 * limits let all later work expand groups and unions by plain recursion.
 */
import type {
  ComplexType,
  Component,
  GroupDefinition,
  ModelGroup,
  SimpleType,
  Term,
} from "../components.ts";
import { describe } from "../describe.ts";
import { modelGroupOf } from "../particles.ts";
import type { SchemaReport } from "../report.ts";

const MAX_DEPTH = 500;
const MAX_PARTS = 1_000_000;

/**
 * The tree that results when all references are expanded: `parts` counts its
 * nodes, and `depth` its levels of groups or unions.
 */
interface Size {
  readonly depth: number;
  readonly parts: number;
}

const LEAF: Size = { depth: 0, parts: 1 };

/**
 * Each component must be admitted after those that it refers to. The `admit`
 * methods report a component that is too large, and return false for it.
 */
export class SizeLimits {
  readonly #sizes = new Map<ModelGroup, Size>();
  readonly #unionSizes = new Map<Component, Size>();

  constructor(readonly report: SchemaReport) {}

  admitGroup(group: GroupDefinition): boolean {
    return this.#admit(group, this.#measure(group), "model groups");
  }

  admitType(type: ComplexType): boolean {
    const size = type.particle ? this.#measure(type.particle.term) : LEAF;
    return this.#admit(type, size, "model groups");
  }

  admitUnion(type: SimpleType): boolean {
    const sizeOf = (part: Component) => this.#unionSizes.get(part) ?? LEAF;
    const parts = type.memberTypes ?? (type.itemType && [type.itemType]);
    const size = parts ? around(parts.map(sizeOf)) : sizeOf(type.base);
    if (size !== LEAF) this.#unionSizes.set(type, size);
    return this.#admit(type, size, "unions");
  }

  #measure(term: Term): Size {
    const group = modelGroupOf(term);
    if (!group) return LEAF;
    let size = this.#sizes.get(group);
    if (!size) {
      size = around(group.particles.map(({ term }) => this.#measure(term)));
      this.#sizes.set(group, size);
    }
    return size;
  }

  #admit(component: Component, { depth, parts }: Size, what: string): boolean {
    if (depth <= MAX_DEPTH && parts <= MAX_PARTS) return true;
    const excess = depth > MAX_DEPTH
      ? `nest more than ${MAX_DEPTH} deep`
      : `expand to more than ${MAX_PARTS} parts`;
    this.report.error(
      "schema-too-large",
      `The ${what} of ${describe(component)} ${excess}`,
      component.node,
      { hint: "Flatten the chain of references." },
    );
    return false;
  }
}

/** The size of a group or union whose parts have these sizes. */
function around(sizes: readonly Size[]): Size {
  let depth = 0;
  let parts = 1;
  for (const size of sizes) {
    depth = Math.max(depth, size.depth);
    parts += size.parts;
  }
  return { depth: depth + 1, parts };
}
