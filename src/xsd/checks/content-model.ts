/** Element Declarations Consistent and Unique Particle Attribution (§3.8.6). */
import { related } from "../../diagnostics/diagnostic.ts";
import type { ComplexType, Particle } from "../components.ts";
import { describe } from "../describe.ts";
import type { Report } from "../report.ts";
import { type Clash, findClash } from "./ambiguity.ts";
import { haveSameName } from "./element-restriction.ts";
import { type Appearance, rivalsIn, sharedMatch } from "./rivals.ts";

export function checkContentModel(type: ComplexType, report: Report): void {
  const { particle, base } = type;
  if (!particle) return;
  if (base.kind === "complexType" && base.particle === particle) return;
  const { contested, namesakes } = rivalsIn(particle);
  if (contested.size === 0) return;
  const unlike = namesakes.find(([a, b]) => a.element.type !== b.element.type);
  if (unlike) return refuseInconsistent(...unlike, type, report);
  const clash = findClash(particle, contested);
  if (clash) refuseAmbiguous(clash, type, report);
}

/** The message leaves the type out, so that types that share the fault report it once. */
function refuseInconsistent(
  first: Appearance,
  later: Appearance,
  type: ComplexType,
  report: Report,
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

function refuseAmbiguous(clash: Clash, type: ComplexType, report: Report) {
  const match = sharedMatch(...clash)!;
  const subject = match.kind === "element" ? describe(match) : "one element";
  const [a, b] = clash.map(describe);
  const rivals = a === b ? "two particles at one point" : `both ${a} and ${b}`;
  report.violation(
    "ambiguous-content",
    `The content model is ambiguous: ${subject} could match ${rivals} ` +
      "(Unique Particle Attribution)",
    clash[1].node,
    { hint: ambiguityHint(clash), related: relatedTo(clash[0], type) },
  );
}

function ambiguityHint([{ term: a }, { term: b }]: Clash): string {
  if (a.kind !== "element" || b.kind !== "element") {
    return 'Narrow the wildcard, as with namespace="##other", ' +
      "or put a required element between the two.";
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
