/**
 * What a content model still allows after some children, as Antimirov's partial
 * derivatives: a continuation is a list of particles that must yet be matched.
 * After `a`, the model `(a{1,3}, b)` has the continuation `a{0,2}, b`. Equal lists
 * are one object, so a set of them serves as the state of an automaton.
 */
import type {
  ElementDeclaration,
  ModelGroup,
  Particle,
  Term,
  Wildcard,
} from "../components.ts";
import { isEmptiable, membersOfAll } from "../particles.ts";

export interface Continuation {
  readonly id: number;
  /** `head` and `tail` are both missing in the empty list, `end`. */
  readonly head?: Particle;
  readonly tail?: Continuation;
  readonly mayEnd: boolean;
}

/** A leaf that can come next, and what is left after it. */
export interface Transition {
  readonly leaf: ElementDeclaration | Wildcard;
  readonly next: Continuation;
}

export class Continuations {
  readonly end: Continuation = { id: 0, mayEnd: true };
  readonly #known = new Map<string, Continuation>();
  readonly #termIds = new Map<Term, number>();
  /**
   * The unmatched remainders of all-groups, keyed by their members, so that
   * equal remainders are one object.
   */
  readonly #remainders = new Map<string, ModelGroup>();
  readonly #transitions = new Map<Continuation, Transition[]>();

  prepend(head: Particle, tail: Continuation): Continuation {
    if (head.max === 0) return tail;
    const key = `${this.#keyOf(head)} ${tail.id}`;
    const found = this.#known.get(key) ??
      {
        id: this.#known.size + 1,
        head,
        tail,
        mayEnd: tail.mayEnd && isEmptiable(head),
      };
    this.#known.set(key, found);
    return found;
  }

  transitions(from: Continuation): readonly Transition[] {
    const known = this.#transitions.get(from);
    if (known) return known;
    const found: Transition[] = [];
    for (let at = from; at.head && at.tail; at = at.tail) {
      this.#enter(at.head, at.tail, found);
      if (!isEmptiable(at.head)) break;
    }
    this.#transitions.set(from, found);
    return found;
  }

  /**
   * Adds to `found` the ways to start one repetition ("round") of a particle.
   * `tail` is what must be matched after the particle's last round.
   */
  #enter(particle: Particle, tail: Continuation, found: Transition[]): void {
    if (particle.max === 0) return;
    const { term } = particle;
    const next = this.prepend(lessOneRound(particle), tail);
    if (term.kind === "element" || term.kind === "wildcard") {
      found.push({ leaf: term, next });
      return;
    }
    const group = term.kind === "group" ? term.group : term;
    if (group.compositor === "choice") {
      for (const child of group.particles) this.#enter(child, next, found);
    } else if (group.compositor === "all") this.#enterAll(group, next, found);
    else this.#enterSequence(group, next, found);
  }

  #enterSequence(
    { particles }: ModelGroup,
    tail: Continuation,
    found: Transition[],
  ): void {
    const required = particles.findIndex((child) => !isEmptiable(child));
    let next = tail;
    for (let i = particles.length - 1; i >= 0; i--) {
      if (required < 0 || i <= required) this.#enter(particles[i], next, found);
      next = this.prepend(particles[i], next);
    }
  }

  #enterAll(group: ModelGroup, tail: Continuation, found: Transition[]): void {
    const members = membersOfAll(group);
    members.forEach((member, index) => {
      const particles = members.with(index, lessOneRound(member));
      const key = particles.map((particle) => this.#keyOf(particle)).join();
      const term = this.#remainders.get(key) ?? { ...group, particles };
      this.#remainders.set(key, term);
      const next = this.prepend(
        { kind: "particle", min: 1, max: 1, term },
        tail,
      );
      this.#enter({ ...member, min: 1, max: 1 }, next, found);
    });
  }

  #keyOf({ term, min, max }: Particle): string {
    const id = this.#termIds.get(term) ?? this.#termIds.size;
    this.#termIds.set(term, id);
    return `${id}:${min}:${max}`;
  }
}

function lessOneRound(particle: Particle): Particle {
  return {
    ...particle,
    min: Math.max(particle.min - 1, 0),
    max: particle.max - 1,
  };
}
