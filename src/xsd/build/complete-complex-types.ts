/** The content type of a complex type (Structures §3.4.2 and §3.4.3). */
import { related } from "../../diagnostics/diagnostic.ts";
import { ANY_SIMPLE_TYPE } from "../builtins.ts";
import type { ComplexType, Particle, SimpleType } from "../components.ts";
import { describe } from "../describe.ts";
import { isEmptiable } from "../particles.ts";
import { completeTypeAttributes } from "./complete-attributes.ts";
import { applyFacets } from "./complete-simple-types.ts";
import type { Build } from "./context.ts";
import type { ComplexSyntax, Draft } from "./drafts.ts";

/** A wrong choice of base, as its reason and what to do. */
type Misfit = readonly [reason: string, hint: string];

export function completeComplexType(
  type: Draft<ComplexType>,
  build: Build,
): void {
  const syntax = build.drafts.complexTypes.get(type)!;
  completeTypeAttributes(type, syntax.prohibited, build.report);
  const misfit = syntax.hasSimpleContent
    ? completeSimpleContent(type, syntax, build)
    : completeComplexContent(type, syntax);
  if (build.faulty.has(type.base)) return void build.faulty.add(type);
  if (!misfit) return;
  const { base, derivation } = type;
  const verb = derivation === "extension" ? "extend" : "restrict";
  const report = type.contentKind === "empty" ? "error" : "violation";
  build.faulty.add(type);
  build.report[report](
    `invalid-${derivation}`,
    `Cannot ${verb} ${describe(base)}: ${misfit[0]}`,
    syntax.body,
    {
      hint: misfit[1],
      ...(base.node && { related: [related("The base is here", base.node)] }),
    },
  );
}

/** src-ct.2. */
function completeSimpleContent(
  type: Draft<ComplexType>,
  { narrowed }: ComplexSyntax,
  build: Build,
): Misfit | undefined {
  const { base, derivation } = type;
  if (base.kind === "simpleType" && derivation === "restriction") {
    return [
      "it is a simple type, and simpleContent restricts only complex types",
      "Use xs:extension here; to add facets, first restrict it in a simpleType.",
    ];
  }
  const inherited = base.kind === "simpleType" ? base : base.simpleType;
  const hasInline = narrowed && narrowed.base !== ANY_SIMPLE_TYPE;
  if (!inherited) {
    const { contentKind, particle } = base as ComplexType;
    const canBeText = derivation === "restriction" && contentKind === "mixed" &&
      isEmptiable(particle!);
    if (!canBeText) {
      return ["its content is not simple", "Use xs:complexContent."];
    }
    if (!hasInline) {
      return [
        "its content is mixed",
        "Say which text in an inline simpleType.",
      ];
    }
  }
  if (narrowed) {
    if (!hasInline) narrowed.base = inherited as SimpleType;
    applyFacets(narrowed, build);
  }
  type.contentKind = "simple";
  type.simpleType = narrowed ?? inherited;
}

/** src-ct.1 and cos-ct-extends.1.4. */
function completeComplexContent(
  type: Draft<ComplexType>,
  { mixed }: ComplexSyntax,
): Misfit | undefined {
  const { base } = type;
  const useSimpleContent = "Use xs:simpleContent, which can add attributes.";
  if (base.kind === "simpleType") {
    return [
      "it is a simple type, but the content is complex",
      useSimpleContent,
    ];
  }
  const written = isVoid(type.ownParticle) ? undefined : type.ownParticle;
  const own = written ?? (mixed ? sequenceOf([], type) : undefined);
  if (type.derivation === "extension" && !own) {
    type.contentKind = base.contentKind;
    type.simpleType = base.simpleType;
    type.particle = base.particle;
    return;
  }
  type.contentKind = !own ? "empty" : mixed ? "mixed" : "elementOnly";
  type.particle = own;
  if (type.derivation === "restriction" || base.contentKind === "empty") return;
  if (!base.particle) {
    return ["elements cannot be added to its simple content", useSimpleContent];
  }
  type.particle = written
    ? sequenceOf([...stepsOf(base.particle), written], type)
    : base.particle;
  if (base.contentKind === type.contentKind) return;
  return mixed
    ? ["it is not mixed, but the extension is", 'Remove mixed="true".']
    : ["it is mixed, but the extension is not", 'Add mixed="true".'];
}

/** Whether a written particle counts as none (§3.4.2, effective content). */
function isVoid(particle: Particle | undefined): boolean {
  if (!particle || particle.max === 0) return true;
  const { term, min } = particle;
  return term.kind === "modelGroup" && term.particles.length === 0 &&
    (term.compositor !== "choice" || min === 0);
}

/** A sequence that no one wrote: it stands at its type's own element. */
function sequenceOf(
  particles: readonly Particle[],
  { node, document }: ComplexType,
): Particle {
  const compositor = "sequence";
  return {
    kind: "particle",
    node,
    document,
    min: 1,
    max: 1,
    term: { kind: "modelGroup", node, document, compositor, particles },
  };
}

/** Unwraps such a sequence, so that a long chain of extensions stays flat. */
function stepsOf(particle: Particle): readonly Particle[] {
  const { node, term } = particle;
  const isImplied = node?.localName === "complexType";
  return isImplied && term.kind === "modelGroup" ? term.particles : [particle];
}
