/**
 * Completes a complex type by combining what its definition says with its base,
 * which must be complete already (Structures §3.4.2 and §3.4.3). A `Draft` is a
 * component that is still writable. The functions for each kind of content fill
 * in the draft, and return a `Misfit` if the base does not suit it.
 */
import { related } from "../../diagnostics/diagnostic.ts";
import { ANY_SIMPLE_TYPE } from "../builtins.ts";
import type { ComplexType, Particle } from "../components.ts";
import { isEmptiableMixed, textTypeOf } from "../content.ts";
import { describe } from "../describe.ts";
import { modelGroupOf } from "../particles.ts";
import { wildcardUnion } from "../wildcards.ts";
import { completeTypeAttributes } from "./complete-attributes.ts";
import { applyFacets, isSpecial } from "./complete-simple-types.ts";
import type { Build } from "./build.ts";
import type { ComplexSyntax, Draft } from "./drafts.ts";

interface Misfit {
  readonly reason: string;
  readonly hint: string;
  /** Whether the type is still usable, so that lax loading can accept it. */
  readonly isUsable?: boolean;
}

/** The ways in which a base may not suit the content that is derived from it. */
const MISFITS = {
  restrictsSimpleType: {
    reason:
      "it is a simple type, and simpleContent restricts only complex types",
    hint:
      "Use xs:extension here; to add facets, first restrict it in a simpleType.",
    isUsable: true,
  },
  facetsOnAny: {
    reason: "its text is of xs:anySimpleType, to which no facet applies",
    hint: "Put the facets in an inline simpleType that restricts xs:string.",
    isUsable: true,
  },
  restrictsAny: {
    reason:
      "its text is of xs:anySimpleType, which XSD 1.1 lets nothing restrict",
    hint: "Give the text a type in an inline simpleType.",
    isUsable: true,
  },
  notSimple: {
    reason: "its content is not simple",
    hint: "Use xs:complexContent.",
  },
  textUnknown: {
    reason: "its content is mixed, so the type of the text is not known",
    hint: "Give that type in an inline simpleType.",
  },
  notComplex: {
    reason: "it holds text alone, and cannot take complex content",
    hint: "Use xs:simpleContent, which can add attributes.",
  },
  addsMixed: {
    reason: "it is not mixed, but the extension is",
    hint: 'Remove mixed="true".',
    isUsable: true,
  },
  narrowsOpenContent: {
    reason:
      "its open content may stand anywhere, but the extension's only at the end",
    hint: 'Write xs:openContent with mode="interleave".',
    isUsable: true,
  },
  dropsMixed: {
    reason: "it is mixed, but the extension is not",
    hint: 'Add mixed="true".',
    isUsable: true,
  },
} satisfies Record<string, Misfit>;

export function completeComplexType(
  type: Draft<ComplexType>,
  build: Build,
): void {
  const { drafts, report, faulty } = build;
  const { base, derivation } = type;
  const syntax = drafts.complexTypes.get(type)!;
  completeTypeAttributes(type, syntax.prohibited, report);
  const misfit = syntax.hasSimpleContent
    ? completeSimpleContent(type, syntax, build)
    : completeComplexContent(type, syntax) ?? completeOpenContent(type, syntax);
  if (base.kind === "complexType" && base.assertions) {
    type.assertions = [...base.assertions, ...type.assertions ?? []];
  }
  if (misfit || faulty.has(base)) faulty.add(type);
  // If the base has an error of its own, this misfit may only follow from it.
  if (!misfit || (faulty.has(base) && report.failed)) return;
  const verb = derivation === "extension" ? "extend" : "restrict";
  report[misfit.isUsable ? "violation" : "error"](
    `invalid-${derivation}`,
    `Cannot ${verb} ${describe(base)}: ${misfit.reason}`,
    syntax.body,
    {
      hint: misfit.hint,
      ...(base.node && { related: [related("The base is here", base.node)] }),
    },
  );
}

/**
 * Sets the type of the text (src-ct.2). `narrowed` is the anonymous simple type
 * that a restriction defines by facets or an inline type. Its base is
 * `anySimpleType` so far, unless there is an inline type.
 */
function completeSimpleContent(
  type: Draft<ComplexType>,
  { narrowed }: ComplexSyntax,
  build: Build,
): Misfit | undefined {
  const { base } = type;
  const isRestriction = type.derivation === "restriction";
  const inherited = textTypeOf(base);
  const hasInline = narrowed && narrowed.base !== ANY_SIMPLE_TYPE;
  if (!inherited) {
    if (!isRestriction || !isEmptiableMixed(base)) return MISFITS.notSimple;
    if (!hasInline) return MISFITS.textUnknown;
  }
  if (narrowed) {
    if (!hasInline) narrowed.base = inherited!;
    applyFacets(narrowed, build);
  }
  type.contentKind = "simple";
  type.simpleType = narrowed ?? inherited;
  if (isRestriction && inherited === base) return MISFITS.restrictsSimpleType;
  if (narrowed && isSpecial(narrowed.base)) return MISFITS.facetsOnAny;
  const isSpecialKept = isRestriction && !narrowed && inherited &&
    isSpecial(inherited);
  if (isSpecialKept && build.report.version === "1.1") {
    return MISFITS.restrictsAny;
  }
}

/**
 * Sets the kind of content and the particle. An extension's particle follows
 * its base's (src-ct.1 and cos-ct-extends.1.4).
 */
function completeComplexContent(
  type: Draft<ComplexType>,
  { mixed }: ComplexSyntax,
): Misfit | undefined {
  const { base } = type;
  if (base.kind === "simpleType") return MISFITS.notComplex;
  const isXsd11 = type.document?.xsdVersion === "1.1";
  if (isXsd11 && type.derivation === "extension" && base.simpleType) {
    return MISFITS.notComplex;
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
  if (!base.particle) return MISFITS.notComplex;
  type.particle = written
    ? (isXsd11 ? joinAllGroups(base.particle, written) : undefined) ??
      sequenceOf([...stepsOf(base.particle), written], type)
    : base.particle;
  if (base.contentKind === type.contentKind) return;
  return mixed ? MISFITS.addsMixed : MISFITS.dropsMixed;
}

/** In XSD 1.1 an `xs:all` that extends another makes one group with it. */
function joinAllGroups(
  inherited: Particle,
  own: Particle,
): Particle | undefined {
  const [first, second] = [inherited, own].map(({ term }) =>
    modelGroupOf(term)
  );
  if (first?.compositor !== "all" || second?.compositor !== "all") {
    return undefined;
  }
  const particles = [...first.particles, ...second.particles];
  return { ...own, term: { ...second, particles } };
}

/**
 * Sets the open content, joined with that of an extended base (Structures 1.1
 * §3.4.2.3.3, clauses 5 and 6, and cos-ct-extends.1.4.3.2.2.3).
 */
function completeOpenContent(
  type: Draft<ComplexType>,
  { openContent: written }: ComplexSyntax,
): Misfit | undefined {
  const { base } = type;
  const inherited =
    type.derivation === "extension" && base.kind === "complexType"
      ? base.openContent
      : undefined;
  if (inherited) type.openContent = inherited;
  if (!written || (type.contentKind === "empty" && !written.appliesToEmpty)) {
    return;
  }
  const wildcard = inherited
    ? wildcardUnion(written.wildcard, inherited.wildcard)
    : written.wildcard;
  const { node, document, mode } = written;
  type.openContent = { node, document, mode, wildcard };
  if (type.contentKind === "empty") type.contentKind = "elementOnly";
  type.particle ??= sequenceOf([], type);
  const isNarrower = inherited?.mode === "interleave" && mode === "suffix";
  return isNarrower ? MISFITS.narrowsOpenContent : undefined;
}

/** Whether a written particle counts as none (§3.4.2, effective content). */
function isVoid(particle: Particle | undefined): boolean {
  if (!particle || particle.max === 0) return true;
  const { term, min } = particle;
  return term.kind === "modelGroup" && term.particles.length === 0 &&
    (term.compositor !== "choice" || min === 0);
}

/** Makes an implied sequence, whose node is the `xs:complexType` itself. */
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

/**
 * Unwraps a sequence that `sequenceOf` made, so that a long chain of extensions
 * stays flat.
 */
function stepsOf(particle: Particle): readonly Particle[] {
  const { node, term } = particle;
  const isImplied = node?.localName === "complexType";
  return isImplied && term.kind === "modelGroup" ? term.particles : [particle];
}
