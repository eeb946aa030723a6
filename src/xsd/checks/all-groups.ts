/**
 * Checks where `xs:all` may stand and what it may hold (All Group Limited,
 * Structures §3.8.6). XSD 1.1 lifts some of these limits. For a fault that 1.1
 * would allow, `report.wantsXsd11` is set, so that the caller can read the
 * schemas again as 1.1.
 */
import type { ComplexType, ModelGroup, Particle } from "../components.ts";
import { modelGroupOf } from "../particles.ts";
import type { SchemaReport } from "../report.ts";

const USE_CHOICE = "For any order with repeats, use a repeated xs:choice.";

export function checkAllInType(type: ComplexType, report: SchemaReport): void {
  const { ownParticle, particle, base } = type;
  if (!ownParticle) return;
  const { term, min, max } = ownParticle;
  if (term.kind === "modelGroup") checkAllInGroup(term, report);
  const isXsd11 = report.version === "1.1";
  const isUnused = max === 0 && (isXsd11 || term.kind === "group");
  if (isAll(ownParticle) && !isUnused && (min > 1 || max !== 1)) {
    const message = "An xs:all must have maxOccurs=1, and minOccurs 0 or 1";
    refuse(message, USE_CHOICE, ownParticle, report);
  }
  const inherited = base.kind === "complexType" ? base.particle : undefined;
  // True when an extension adds particles of its own to those of its base.
  const isJoined = particle && particle !== ownParticle &&
    particle !== inherited && type.derivation === "extension";
  if (isJoined && inherited) checkExtension(inherited, ownParticle, report);
}

function checkExtension(
  inherited: Particle,
  own: Particle,
  report: SchemaReport,
): void {
  const areBothAll = isAll(inherited) && isAll(own);
  if (!isAll(inherited) && !isAll(own)) return;
  if (report.version === "1.0") {
    report.wantsXsd11 ||= areBothAll;
    refuse(
      "In XSD 1.0 an extension can neither add elements to an xs:all " +
        "nor add an xs:all to elements",
      "Use xs:sequence in both types.",
      own,
      report,
    );
  } else if (!areBothAll) {
    const message =
      "An xs:all can extend, or be extended by, only another xs:all";
    refuse(message, "Use xs:all in both types, or in neither.", own, report);
  } else if (own.min !== inherited.min) {
    const message =
      "An xs:all must have the minOccurs of the one that it extends";
    refuse(message, `Set minOccurs="${inherited.min}".`, own, report);
  }
}

export function checkAllInGroup(group: ModelGroup, report: SchemaReport): void {
  for (const particle of group.particles) {
    const { term, max } = particle;
    if (term.kind === "modelGroup") checkAllInGroup(term, report);
    if (report.version === "1.1" && group.compositor === "all") {
      const isOnce = particle.min === 1 && max === 1;
      if (term.kind !== "group" || (isAll(particle) && isOnce)) continue;
      const message =
        "A group in xs:all must be an xs:all that occurs exactly once";
      refuse(message, USE_CHOICE, particle, report);
    } else if (max > 0 && isAll(particle)) {
      refuse(
        `A group that is an xs:all cannot be used inside an xs:${group.compositor}`,
        "Refer to it as the whole content of a type.",
        particle,
        report,
      );
    } else if (group.compositor === "all" && max > 1) {
      report.wantsXsd11 = true;
      const message = "An element in xs:all may occur at most once in XSD 1.0";
      refuse(message, USE_CHOICE, particle, report);
    }
  }
}

function isAll({ term }: Particle): boolean {
  return modelGroupOf(term)?.compositor === "all";
}

function refuse(
  message: string,
  hint: string,
  at: Particle,
  report: SchemaReport,
) {
  report.violation("invalid-all", message, at.node, { hint });
}
