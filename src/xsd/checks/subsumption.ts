/**
 * Content Type Restricts (Structures 1.1 §3.4.6.4): the base must allow every
 * list of children that the restriction allows, and ask no more of each child.
 * Both content models are run side by side on every list, shortest first, until
 * no new pair of states turns up. A few names stand for all that wildcards
 * allow.
 *
 * Against the base `(a, b?)`, the restriction `(a, b*)` keeps step through `a`
 * and `a, b`. It then takes a second `b`, which the base cannot, and that list
 * of children is reported. Throughout, `own` is the restriction and `other` is
 * the base.
 */
import { clark, type QName } from "../../xml/names.ts";
import type { Build } from "../build/build.ts";
import type {
  ComplexContent,
  ElementDeclaration,
  Term,
  Wildcard,
} from "../components.ts";
import { describe } from "../describe.ts";
import { leavesOf, membersOfAll, modelGroupOf } from "../particles.ts";
import { substituteNamed, substitutionGroupOf } from "../substitution.ts";
import { allowsName, processesLess } from "../wildcards.ts";
import { ANY_ELEMENT } from "../builtins.ts";
import { type Continuation, Continuations } from "./continuations.ts";
import { elementFault } from "./element-restriction.ts";
import type { RestrictionFault } from "./fault.ts";
import { particleFault } from "./particle-restriction.ts";

type GlobalElements = ReadonlyMap<string, ElementDeclaration>;
type LeafTerm = ElementDeclaration | Wildcard;

/** No element has this name or namespace, so it stands for any that is not mentioned. */
const UNMENTIONED = "*";

/** Large counts and large all-groups have more states than are worth visiting. */
const MAX_STATES = 20_000;

/** The most children that a message lists. */
const MAX_SHOWN = 12;

export function subsumptionFault(
  derived: ComplexContent,
  base: ComplexContent,
  build: Build,
): RestrictionFault | undefined {
  const globals = build.symbols.tables.elements;
  const [own, other] = [derived, base].map((content) =>
    new ContentAutomaton(content, globals)
  );
  // A model that passes the structural rules of XSD 1.0 is a valid restriction, so
  // the search is skipped. Wildcards can compete with elements, and still need it.
  const isWrittenAlike = !particleFault(
    inOrderOf(base, derived),
    base.particle,
  );
  if (isWrittenAlike && own.wildcards.length + other.wildcards.length === 0) {
    return undefined;
  }
  const fault = search(own, other, alphabetOf([own, other], globals));
  if (fault !== "undecided") return fault;
  if (isWrittenAlike && !derived.openContent) return undefined;
  build.report.warn(
    "restriction-not-checked",
    "This content model has too many states to check that it restricts its base",
    derived.node,
    { hint: "Write it with the same groups as the base, in the same order." },
  );
}

/**
 * Sorts the members of a derived all-group into the base's order, since their own
 * order means nothing.
 */
function inOrderOf(
  base: ComplexContent,
  { particle }: ComplexContent,
): ComplexContent["particle"] {
  const group = particle && modelGroupOf(particle.term);
  if (!particle || !base.particle || group?.compositor !== "all") {
    return particle;
  }
  const keyOf = ({ term }: { term: Term }) =>
    term.kind === "element" ? clark(term.name) : "";
  const order = leavesOf(base.particle).map(keyOf);
  const particles = membersOfAll(group)
    .sort((a, b) => order.indexOf(keyOf(a)) - order.indexOf(keyOf(b)));
  return { ...particle, term: { ...group, particles } };
}

interface StatePair {
  readonly own: AutomatonState;
  readonly other: AutomatonState;
  /** The child that led here, and the visit before it. */
  readonly name?: QName;
  readonly from?: StatePair;
}

/**
 * Searches breadth first for a list of children that `own` allows and `other` does
 * not.
 */
function search(
  own: ContentAutomaton,
  other: ContentAutomaton,
  alphabet: readonly QName[],
): RestrictionFault | "undecided" | undefined {
  const pending: StatePair[] = [{ own: own.start, other: other.start }];
  const seen = new Set<string>();
  for (const from of pending) {
    if (mayEnd(from.own) && !mayEnd(from.other)) return earlyEndFault(from);
    for (const name of alphabet) {
      const step = own.step(from.own, name);
      if (!step) continue;
      const baseStep = other.step(from.other, name);
      if (!baseStep) return strayFault(from, name, step.leaf);
      const fault = bindingFault(
        step.leaf,
        baseStep.leaf,
        own.globals.get(clark(name)),
      );
      if (fault) return fault;
      const key = `${keyOf(step.state)}/${keyOf(baseStep.state)}`;
      if (seen.has(key)) continue;
      if (seen.add(key).size > MAX_STATES) return "undecided";
      pending.push({ own: step.state, other: baseStep.state, name, from });
    }
  }
}

/**
 * The continuations that are still possible, each a list of the particles that
 * are yet to be matched. It is empty once open content in `suffix` mode has
 * begun.
 */
type AutomatonState = readonly Continuation[];

function mayEnd(state: AutomatonState): boolean {
  return state.length === 0 || state.some(({ mayEnd }) => mayEnd);
}

function keyOf(state: AutomatonState): string {
  return state.map(({ id }) => id).sort().join();
}

class ContentAutomaton {
  readonly start: AutomatonState;
  readonly elements: readonly ElementDeclaration[];
  readonly wildcards: readonly Wildcard[];
  readonly #continuations = new Continuations();

  constructor(
    readonly content: ComplexContent,
    readonly globals: GlobalElements,
  ) {
    const { particle, openContent } = content;
    const { end } = this.#continuations;
    this.start = [particle ? this.#continuations.prepend(particle, end) : end];
    const terms = (particle ? leavesOf(particle) : []).map(({ term }) => term);
    this.elements = terms.filter((term) => term.kind === "element");
    this.wildcards = terms.filter((term) => term.kind === "wildcard")
      .concat(openContent?.wildcard ?? []);
  }

  /**
   * Takes one child. An element declaration wins over a wildcard, and a
   * wildcard wins over open content.
   */
  step(
    from: AutomatonState,
    name: QName,
  ): { leaf: LeafTerm; state: AutomatonState } | undefined {
    const all = from.flatMap((one) => this.#continuations.transitions(one))
      .filter(({ leaf }) => this.#takes(leaf, name));
    const declared = all.filter(({ leaf }) => leaf.kind === "element");
    const taken = declared.length > 0 ? declared : all;
    if (taken.length > 0) {
      const [{ leaf }] = taken;
      const member = leaf.kind === "element"
        ? substituteNamed(leaf, name)
        : undefined;
      return {
        leaf: member ?? leaf,
        state: [...new Set(taken.map(({ next }) => next))],
      };
    }
    const open = this.content.openContent;
    if (!open || !this.#takes(open.wildcard, name)) return undefined;
    if (open.mode === "interleave") return { leaf: open.wildcard, state: from };
    return mayEnd(from) ? { leaf: open.wildcard, state: [] } : undefined;
  }

  #takes(leaf: LeafTerm, name: QName): boolean {
    if (leaf.kind === "element") return !!substituteNamed(leaf, name);
    return allowsName(leaf, name) &&
      !(leaf.excludesDefined && this.globals.has(clark(name))) &&
      !(leaf.excludesSiblings &&
        this.elements.some((e) => substituteNamed(e, name)));
  }
}

/**
 * Picks one name to represent each class of names that the content models can
 * tell apart: each name that they mention, one other global element for each
 * namespace if a wildcard excludes `##defined`, and an unknown name in each
 * namespace that a wildcard lists and in one that none does.
 */
function alphabetOf(
  automata: readonly ContentAutomaton[],
  globals: GlobalElements,
): QName[] {
  const wildcards = automata.flatMap(({ wildcards }) => wildcards);
  const mentioned = automata.flatMap(({ elements }) => elements)
    .flatMap(substitutionGroupOf).map(({ name }) => name)
    .concat(wildcards.flatMap(({ excludedNames }) => excludedNames ?? []));
  const names = new Map(mentioned.map((name) => [clark(name), name]));
  const namespaces = [UNMENTIONED, ...wildcards.flatMap((w) => w.namespaces)];
  const defined = new Map<string, QName>();
  for (
    const [key, { name }] of wildcards.some((w) => w.excludesDefined)
      ? globals
      : []
  ) {
    if (!names.has(key)) defined.set(name.namespace, name);
  }
  const others = [...new Set(namespaces)].map((namespace) => ({
    namespace,
    localName: UNMENTIONED,
  }));
  return [...names.values(), ...defined.values(), ...others];
}

/**
 * Checks that the base's default binding for a child (its declaration or wildcard)
 * subsumes the restriction's.
 */
function bindingFault(
  derived: LeafTerm,
  base: LeafTerm,
  global: ElementDeclaration | undefined,
): RestrictionFault | undefined {
  if (base.kind === "wildcard") {
    const isWeaker = derived.kind === "wildcard" && base !== ANY_ELEMENT &&
      processesLess(derived, base);
    return isWeaker
      ? {
        reason:
          `its wildcard is ${derived.processContents}, but the base's is ${base.processContents}`,
        hint: `Set processContents="${base.processContents}".`,
        derived,
        base,
      }
      : undefined;
  }
  if (derived.kind === "element") return elementFault(derived, base);
  if (global && derived.processContents !== "skip") {
    return elementFault(global, base);
  }
  return {
    reason: `its wildcard lets in ${
      describe(base)
    } without the base's declaration`,
    hint: 'Exclude that name with "notQName".',
    derived,
    base,
  };
}

function strayFault(
  from: StatePair,
  name: QName,
  derived: LeafTerm,
): RestrictionFault {
  const where = from.name
    ? `after ${childrenUpTo(from)}`
    : "as the first child";
  return {
    reason: `it allows ${label(name)} ${where}, but the base does not`,
    hint:
      "A restriction may only narrow. Check the name, the order and the counts.",
    derived,
  };
}

function earlyEndFault(visit: StatePair): RestrictionFault {
  const where = visit.name
    ? `end after ${childrenUpTo(visit)}`
    : "have no children";
  return {
    reason: `it may ${where}, but the base requires more`,
    hint: "A restriction repeats all that the base requires.",
  };
}

function childrenUpTo(visit: StatePair): string {
  const labels: string[] = [];
  for (let at: StatePair | undefined = visit; at?.name; at = at.from) {
    if (labels.length === MAX_SHOWN) return `..., ${labels.join(", ")}`;
    labels.unshift(label(at.name));
  }
  return labels.join(", ");
}

function label({ namespace, localName }: QName): string {
  if (localName !== UNMENTIONED) return `<${localName}>`;
  if (namespace === UNMENTIONED) return "an element of another namespace";
  return namespace
    ? `an element of "${namespace}"`
    : "an element of no namespace";
}
