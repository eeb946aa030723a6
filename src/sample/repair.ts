/**
 * Changes a sample until the validator accepts it. IDs and keys are settled
 * directly. For any other fault, such as a failed assertion or a keyref with no
 * key, the element at fault is built again at random. After some tries it is left
 * out if it is optional, and otherwise its parent is built again, up to the root.
 */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { Builder, type SchemaKnowledge } from "./builder.ts";
import { hintsFor } from "./conditions.ts";
import { settleIds } from "./ids.ts";
import { KeySettler } from "./keys.ts";
import type { Detail } from "./particles.ts";
import { prune } from "./prune.ts";
import { Random } from "./random.ts";
import { detach, elementsIn, type SampleElement } from "./tree.ts";
import type { WrittenSample } from "./write.ts";

export interface Verdict extends WrittenSample {
  /** None when the document is valid. */
  readonly faults: readonly Diagnostic[];
}

export type Judge = (root: SampleElement) => Promise<Verdict>;

export interface RepairOptions {
  /** Of the parts that are built again. */
  readonly detail: Detail;
  readonly random?: Random;
  readonly maxRounds?: number;
}

const MAX_ROUNDS = 400;
/** Bounds the work on large documents: the elements validated in all rounds. */
const MAX_VALIDATED = 200_000;
const TRIES = 4;
const TRIES_UNDER_ASSERTION = 60;

export class Repairer {
  readonly #knowledge: SchemaKnowledge;
  readonly #judge: Judge;
  readonly #detail: Detail;
  readonly #random: Random;
  readonly #maxRounds: number;
  readonly #tries = new Map<SampleElement, number>();

  constructor(
    knowledge: SchemaKnowledge,
    judge: Judge,
    { detail, random = new Random(""), maxRounds = MAX_ROUNDS }: RepairOptions,
  ) {
    this.#maxRounds = maxRounds;
    this.#knowledge = knowledge;
    this.#judge = judge;
    this.#detail = detail;
    this.#random = random;
  }

  /** The valid document or, failing that, the attempt with the fewest faults. */
  async repair(root: SampleElement): Promise<Verdict> {
    let best = await this.#settle(root);
    let last = best;
    let validated = 0;
    for (let round = 0; last.faults.length > 0; round++) {
      validated += last.elements.length;
      if (round === this.#maxRounds || validated > MAX_VALIDATED) return best;
      const { faults, elements } = last;
      const faulty = faults.map(({ line = 0 }) => elements[line - 1] ?? root);
      for (const element of new Set(faulty)) this.#rebuild(element);
      last = await this.#settle(root);
      if (last.faults.length < best.faults.length) best = last;
    }
    const hasGrown = this.#detail === "minimal" && this.#tries.size > 0;
    if (!hasGrown) return last;
    // The random tries may have brought in optional parts for nothing.
    await prune(root, async () => {
      const verdict = await this.#judge(root);
      if (verdict.faults.length === 0) last = verdict;
      return verdict.faults.length === 0;
    });
    return last;
  }

  #settle(root: SampleElement): Promise<Verdict> {
    const { values } = this.#knowledge;
    const builder = new Builder(this.#knowledge, { detail: "minimal" });
    const keys = new KeySettler(values, builder);
    const elements = elementsIn(root);
    keys.separate(elements);
    settleIds(elements, values);
    keys.resolve(elements);
    return this.#judge(root);
  }

  #rebuild(faulty: SampleElement): void {
    let element = faulty;
    const hints = hintsFor(faulty);
    while (element.parent && !this.#hasTriesLeft(element)) {
      if (element.isOptional && !element.kept) return detach(element);
      element = element.parent;
    }
    const tries = this.#tries.get(element) ?? 0;
    this.#tries.set(element, tries + 1);
    const random = this.#random;
    const isUsual = tries % 2 === 0 && tries < TRIES_UNDER_ASSERTION / 2;
    const detail = isUsual ? this.#detail : "varied";
    const density = random.pick([0.1, 0.3, 0.5, 0.7, 0.9]);
    const style = { detail, random, density, hints };
    new Builder(this.#knowledge, style).rebuild(element);
  }

  #hasTriesLeft(element: SampleElement): boolean {
    const hasHints = hintsFor(element).length > 0;
    const tries = this.#tries.get(element) ?? 0;
    return tries < (hasHints ? TRIES_UNDER_ASSERTION : TRIES);
  }
}
