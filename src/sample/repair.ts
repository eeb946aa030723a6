/**
 * Changes a generated sample document until the validator accepts it. Each
 * round validates it, and changes the elements that have faults.
 *
 * IDs and keys are put right directly. Under a failed assertion, only the parts
 * that it names are chosen again at random, so that mending `@min gt 500`
 * leaves alone what already satisfies another assertion. For any other fault,
 * such as a keyref with no key, the element is built again. After some tries it
 * is left out if it is optional, and otherwise its parent is built again, up to
 * the root.
 */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { cached } from "../collections/cached.ts";
import { Builder, type SchemaKnowledge } from "./builder.ts";
import { hintsIn, namesIn, testsAtFault } from "./conditions.ts";
import { settleIds } from "./ids.ts";
import { KeySettler } from "./keys.ts";
import type { Detail } from "./particles.ts";
import { prune } from "./prune.ts";
import { Random } from "./random.ts";
import { detach, elementsIn, type SampleElement } from "./tree.ts";
import type { WrittenSample } from "./write.ts";

/** A sample's XML, the element on each of its lines, and its faults. */
export interface Verdict extends WrittenSample {
  /** None when the document is valid. */
  readonly faults: readonly Diagnostic[];
}

export type Judge = (root: SampleElement) => Promise<Verdict>;

export interface RepairOptions {
  /** The level of detail for the parts that are built again. */
  readonly detail: Detail;
  readonly random?: Random;
  readonly maxRounds?: number;
}

const MAX_ROUNDS = 400;
/** Bounds the work on large documents: the elements validated in all rounds. */
const MAX_VALIDATED = 200_000;
/**
 * How often an element is changed before it is dropped or its parent is tried.
 */
const TRIES = 4;
/** The same under an assertion, which random values meet only by luck. */
const TRIES_UNDER_ASSERTION = 80;
/**
 * Most tries change only what an assertion names, but one in this many rebuilds
 * the whole element.
 */
const REBUILD_EVERY = 25;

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
      const byElement = new Map<SampleElement, Diagnostic[]>();
      for (const fault of last.faults) {
        const element = last.elements[(fault.line ?? 0) - 1] ?? root;
        cached(byElement, element, () => []).push(fault);
      }
      for (const [element, faults] of byElement) this.#change(element, faults);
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

  /** Mends the keys and IDs, then validates the document. */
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

  #change(faulty: SampleElement, faults: readonly Diagnostic[]): void {
    const tests = testsAtFault(faulty, faults);
    const triesAt = (element: SampleElement) => this.#tries.get(element) ?? 0;
    let element = faulty;
    let limit = tests.length > 0 ? TRIES_UNDER_ASSERTION : TRIES;
    while (element.parent && triesAt(element) >= limit) {
      if (element.isOptional && !element.kept) return detach(element);
      element = element.parent;
      limit = TRIES;
    }
    const tries = triesAt(element);
    this.#tries.set(element, tries + 1);
    const random = this.#random;
    const builder = new Builder(this.#knowledge, {
      detail: tries % 2 === 0 && tests.length === 0 ? this.#detail : "varied",
      random,
      density: random.pick([0.1, 0.3, 0.5, 0.7, 0.9]),
      hints: hintsIn(tests),
    });
    const isAimed = element === faulty && tests.length > 0 &&
      tries % REBUILD_EVERY !== REBUILD_EVERY - 1;
    if (isAimed) builder.vary(element, new Set(tests.flatMap(namesIn)));
    else builder.rebuild(element);
  }
}
