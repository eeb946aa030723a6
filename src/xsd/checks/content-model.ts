/**
 * Checks two rules of Structures §3.8.6 on a content model. Elements of one
 * name must have one type (Element Declarations Consistent), and no child may
 * match two particles at one point (Unique Particle Attribution).
 */
import { related } from "../../diagnostics/diagnostic.ts";
import { clark } from "../../xml/names.ts";
import type { Build } from "../build/build.ts";
import type {
  ComplexType,
  ElementDeclaration,
  Particle,
} from "../components.ts";
import { describe } from "../describe.ts";
import { haveSameName, leavesOf } from "../particles.ts";
import type { SchemaReport } from "../report.ts";
import { CHOOSE_XSD_11 } from "../syntax/versions.ts";
import { allowsName } from "../wildcards.ts";
import { haveSameAlternatives } from "./alternatives.ts";
import { type Clash, findClash } from "./ambiguity.ts";
import {
  type Appearance,
  competingParticlesIn,
  sharedMatch,
} from "./competing-particles.ts";

export function checkContentModel(type: ComplexType, build: Build): void {
  const { report } = build;
  const { particle, base } = type;
  if (!particle) return;
  if (report.version === "1.1") {
    checkWildcardAlternatives(type, particle, build);
  }
  // A model that is inherited unchanged is checked in the base.
  if (base.kind === "complexType" && base.particle === particle) return;
  // `contested` holds the particles that can match the same element as another,
  // and `namesakes` the pairs of declarations that have one name.
  const { contested, namesakes } = competingParticlesIn(particle);
  if (contested.size === 0) return;
  const unlike = namesakes.find(([a, b]) => a.element.type !== b.element.type);
  if (unlike) return refuseInconsistent(...unlike, type, report);
  const other = namesakes.find(([a, b]) =>
    !haveSameAlternatives(a.element, b.element)
  );
  if (other) {
    return refuseAlternatives(other[1].element, other[0].element, report);
  }
  const clash = findClash(particle, contested, report.version);
  if (clash) refuseAmbiguous(clash, type, report);
}

/**
 * When a wildcard lets in a global element that has the name of a local one in
 * the same content model, the two must have the same type alternatives.
 */
function checkWildcardAlternatives(
  { openContent }: ComplexType,
  particle: Particle,
  { symbols, report }: Build,
): void {
  const terms = leavesOf(particle).map(({ term }) => term);
  const wildcards = [...terms, ...openContent ? [openContent.wildcard] : []]
    .filter((term) => term.kind === "wildcard")
    .filter((w) =>
      w.processContents !== "skip" && !w.excludesDefined && !w.excludesSiblings
    );
  if (wildcards.length === 0) return;
  for (const term of terms) {
    if (term.kind !== "element") continue;
    const global = symbols.tables.elements.get(clark(term.name));
    if (!global || haveSameAlternatives(term, global)) continue;
    if (wildcards.some((w) => allowsName(w, term.name))) {
      refuseAlternatives(term, global, report);
    }
  }
}

function refuseAlternatives(
  element: ElementDeclaration,
  other: ElementDeclaration,
  report: SchemaReport,
): void {
  report.violation(
    "inconsistent-elements",
    `The ${
      describe(element)
    } can match two declarations in one content model, ` +
      "and their type alternatives differ",
    element.node,
    {
      hint: "Give both the same alternatives with named types, or rename one.",
      related: [related("The other is here", other.node)],
    },
  );
}

/** The message leaves the type out, so that types that share the fault report it once. */
function refuseInconsistent(
  first: Appearance,
  later: Appearance,
  type: ComplexType,
  report: SchemaReport,
): void {
  const [there, here] = [first, later].map(({ element }) =>
    element.type.name ? describe(element.type) : "an anonymous type"
  );
  report.violation(
    "inconsistent-elements",
    `The ${describe(later.element)} has two types in one content model: ` +
      `${here} here, and ${there} elsewhere`,
    later.particle.node,
    {
      hint: "Give both the same named type, or rename one.",
      related: relatedTo(first.particle, type),
    },
  );
}

function refuseAmbiguous(
  clash: Clash,
  type: ComplexType,
  report: SchemaReport,
) {
  const match = sharedMatch(...clash)!;
  const subject = match.kind === "element" ? describe(match) : "one element";
  const [a, b] = clash.map(describe);
  const competing = a === b
    ? "two particles at one point"
    : `both ${a} and ${b}`;
  report.violation(
    "ambiguous-content",
    `The content model is ambiguous: ${subject} could match ${competing} ` +
      "(Unique Particle Attribution)",
    clash[1].node,
    { hint: ambiguityHint(clash), related: relatedTo(clash[0], type) },
  );
}

function ambiguityHint([{ term: a }, { term: b }]: Clash): string {
  if (a.kind !== "element" || b.kind !== "element") {
    return 'Narrow the wildcard, as with namespace="##other", ' +
      "or put a required element between the two." +
      (a.kind === b.kind
        ? ""
        : ` In XSD 1.1 the element wins. ${CHOOSE_XSD_11}`);
  }
  return haveSameName(a, b)
    ? "A validator must choose without looking ahead: move a common start " +
      "out of its choice, or merge the two with minOccurs and maxOccurs."
    : "The head of a substitution group already matches its members: " +
      "keep one of the two, or put a required element between them.";
}

function relatedTo(other: Particle, type: ComplexType) {
  return [
    ...other.node ? [related("The other is here", other.node)] : [],
    related(`They meet in ${describe(type)}`, type.node),
  ];
}
