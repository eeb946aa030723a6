/**
 * Unique Particle Attribution (Structures §3.8.6), without unrolling counts. It
 * follows Kilpeläinen and Tuhkanen's account of determinism in expressions with
 * numeric occurrences: each particle is summed up by where it can start, and by
 * what can follow inside it once it could have ended.
 *
 * In `((a, b?), b)`, the inner group can end after `a`, or go on with its `b`.
 * The next particle starts with another `b`, so the two clash. Counts matter
 * too: `(a{1,2}, a)` clashes, but `(a{2}, a)` does not, since there the count
 * tells which particle an `a` belongs to.
 *
 * A leaf is an element or wildcard particle. Only "contested" leaves are
 * tracked: those that can match the same element as another leaf of the model.
 * A "round" is one repetition of a particle.
 */
import type { XsdVersion } from "../../datatypes/datatype.ts";
import type { ModelGroup, Particle } from "../components.ts";
import { isEmptiable, modelGroupOf } from "../particles.ts";
import { sharedMatch } from "./competing-particles.ts";

/**
 * One use of a leaf particle. When a group is used twice, each of its leaves
 * has two positions, and those can compete with each other.
 */
interface LeafPosition {
  readonly particle: Particle;
}

interface Summary {
  /** The contested leaves that can match the particle's first child. */
  first: LeafPosition[];
  /**
   * The contested leaves inside the particle that can come next at a point where it
   * could also end.
   */
  afterLast: LeafPosition[];
  emptiable: boolean;
  /**
   * How unsure the number of repetitions is: the ratio of the most to the
   * fewest rounds that one input can be read as. For `a{2,3}` it is 1.5, since
   * six `a`s are either three rounds or two.
   */
  stretch: number;
}

export type Clash = readonly [Particle, Particle];

/** Two of the contested particles that compete at one point, if any do. */
export function findClash(
  model: Particle,
  contested: ReadonlySet<Particle>,
  version: XsdVersion = "1.0",
): Clash | undefined {
  const search = new ClashSearch(contested, version);
  search.summarize(model, 1);
  return search.clash;
}

class ClashSearch {
  clash: Clash | undefined;

  constructor(
    readonly contested: ReadonlySet<Particle>,
    readonly version: XsdVersion,
  ) {}

  /**
   * `outerRounds` is the product of the `maxOccurs` of the enclosing groups
   * that this particle can fill by itself, because all its siblings can be left
   * out.
   */
  summarize(particle: Particle, outerRounds: number): Summary {
    const { min, max, term } = particle;
    const group = modelGroupOf(term);
    const rounds = outerRounds * max;
    const body = group ? this.#summarizeGroup(group, rounds) : {
      first: this.contested.has(particle) ? [{ particle }] : [],
      afterLast: [],
      emptiable: false,
      stretch: 1,
    };
    if (max > 1) {
      this.#compare(body.afterLast, body.first);
      // With a fixed count, the count usually decides whether to repeat or to
      // leave. It cannot when the body may be empty, or stretches so far that
      // one input reads as both `rounds` and `rounds - 1` repetitions.
      const isCountUnsure = min < max || body.emptiable ||
        (body.stretch > 1 && body.stretch >= 1 + 1 / (rounds - 1));
      if (isCountUnsure) {
        body.afterLast = [...new Set([...body.afterLast, ...body.first])];
      }
    }
    body.emptiable ||= min === 0;
    body.stretch *= max / min;
    return body;
  }

  #summarizeGroup(group: ModelGroup, rounds: number): Summary {
    const particles = group.particles.filter(({ max }) => max > 0);
    const isChoice = group.compositor === "choice" && particles.length > 0;
    const required = isChoice ? [] : particles.filter((p) => !isEmptiable(p));
    const whole: Summary = {
      first: [],
      afterLast: [],
      emptiable: !isChoice,
      stretch: 1,
    };
    for (const particle of particles) {
      if (this.clash) break;
      const canFill = required.every((other) => other === particle);
      const part = this.summarize(particle, canFill ? rounds : 1);
      if (canFill) whole.stretch = Math.max(whole.stretch, part.stretch);
      if (group.compositor === "sequence") this.#append(whole, part);
      else this.#addAlternative(whole, part, isChoice);
    }
    return whole;
  }

  #append(whole: Summary, part: Summary): void {
    this.#compare(whole.afterLast, part.first);
    if (whole.emptiable) {
      this.#compare(whole.first, part.first);
      addAll(whole.first, part.first);
    }
    if (part.emptiable) addAll(whole.afterLast, part.first);
    else whole.afterLast = [];
    addAll(whole.afterLast, part.afterLast);
    whole.emptiable &&= part.emptiable;
  }

  #addAlternative(whole: Summary, part: Summary, isChoice: boolean): void {
    this.#compare(whole.first, part.first);
    addAll(whole.first, part.first);
    addAll(whole.afterLast, part.afterLast);
    if (isChoice) whole.emptiable ||= part.emptiable;
    else whole.emptiable &&= part.emptiable;
  }

  /**
   * Records a clash if a leaf of one list and a different leaf of the other can
   * match the same element.
   */
  #compare(
    earlier: readonly LeafPosition[],
    later: readonly LeafPosition[],
  ): void {
    for (const b of later) {
      for (const a of earlier) {
        // In XSD 1.1 an element wins over a wildcard.
        const areAlike = a.particle.term.kind === b.particle.term.kind;
        if (!areAlike && this.version === "1.1") continue;
        if (a === b || !sharedMatch(a.particle, b.particle)) continue;
        this.clash ??= [a.particle, b.particle];
        return;
      }
    }
  }
}

function addAll(list: LeafPosition[], more: readonly LeafPosition[]): void {
  for (const position of more) list.push(position);
}
