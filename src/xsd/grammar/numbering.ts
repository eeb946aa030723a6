/**
 * Builds one array of the validator's grammar, in which each thing, such as a
 * type, becomes a plain record (its "rule") that refers to others by index.
 *
 * A thing gets its index when it is first mentioned, and its rule is made
 * later, so that cycles and long chains of references need no recursion.
 */
export class Numbering<Thing, Rule> {
  readonly indexes: Map<Thing, number> = new Map();
  readonly rules: Rule[] = [];
  readonly #things: Thing[] = [];
  readonly #makeRule: (thing: Thing) => Rule;

  constructor(makeRule: (thing: Thing) => Rule) {
    this.#makeRule = makeRule;
  }

  indexOf(thing: Thing): number {
    let index = this.indexes.get(thing);
    if (index === undefined) {
      index = this.#things.push(thing) - 1;
      this.indexes.set(thing, index);
    }
    return index;
  }

  /** Makes the outstanding rules, and tells whether there were any. */
  catchUp(): boolean {
    const { rules } = this;
    const before = rules.length;
    while (rules.length < this.#things.length) {
      rules.push(this.#makeRule(this.#things[rules.length]));
    }
    return rules.length > before;
  }
}
