/**
 * Converts schema components (`c`) into the validator's grammar (`g`). That is
 * plain data: an array of records, called "rules", for each kind of component.
 * Rules refer to each other by index, and leave out properties that have their
 * default. `Numbering.indexOf` gives a component its index at once, and queues
 * the making of its rule.
 */
import { primitiveOf } from "../../datatypes/builtins.ts";
import type {
  Datatype,
  XPathTest,
  XsdVersion,
} from "../../datatypes/datatype.ts";
import { inVersion } from "../../datatypes/version.ts";
import { cached } from "../../collections/cached.ts";
import * as g from "../../validator/grammar.ts";
import type { QName } from "../../xml/names.ts";
import { builtinType } from "../builtins.ts";
import type * as c from "../components.ts";
import { textTypeOf } from "../content.ts";
import { substitutableMembers } from "../derivation.ts";
import { membersOfAll, modelGroupOf } from "../particles.ts";
import { substitutionGroupOf } from "../substitution.ts";
import { Numbering } from "./numbering.ts";
import {
  blockBits,
  pathRule,
  type RuleDraft,
  valueRule,
} from "./rule-parts.ts";

export interface GrammarOptions {
  /** Whether each rule records its place in the schema. True by default. */
  readonly places?: boolean;
}

type Attribute = c.AttributeUse | c.AttributeDeclaration;

/** XSD 1.1 lets a schema use `xs:NOTATION` itself, but no value is valid for it (Datatypes §3.3.19). */
const BARE_NOTATION: Datatype = { base: "NOTATION", enumeration: [] };

export class RuleMaker {
  readonly elements: Numbering<c.ElementDeclaration, g.ElementRule> =
    new Numbering((element) => this.#element(element));
  readonly types: Numbering<c.TypeDefinition, g.TypeRule> = new Numbering(
    (type) => this.#type(type),
  );
  readonly attributes: Numbering<Attribute, g.AttributeRule> = new Numbering(
    (attribute) => this.#attribute(attribute),
  );
  readonly #wildcards = new Numbering(
    (wildcard: c.Wildcard) => this.#wildcard(wildcard),
  );
  readonly #groups = new Numbering((group: c.ModelGroup) => this.#group(group));
  readonly #constraints = new Numbering(
    (constraint: c.IdentityConstraint) => this.#constraint(constraint),
  );
  readonly #datatypes = new Numbering((datatype: Datatype) => datatype);
  readonly #namespaces = new Numbering((namespace: string) => namespace);
  readonly #files = new Numbering((file: string) => file);
  readonly #tests = new Map<XPathTest, number>();
  readonly #testRules: g.TestRule[] = [];
  readonly #places: boolean;
  readonly #version: XsdVersion;
  #needsXPath = false;

  constructor({ places = true }: GrammarOptions, version: XsdVersion = "1.0") {
    this.#version = version;
    this.#places = places;
    this.#namespaces.indexOf("");
  }

  /** The grammar of everything numbered so far and all that it refers to. */
  finish(): g.Grammar {
    const lists = [
      this.types,
      this.#groups,
      this.elements,
      this.attributes,
      this.#wildcards,
      this.#constraints,
      this.#datatypes,
      this.#namespaces,
      this.#files,
    ];
    // Making a rule can queue others in any list, so repeat until none is left.
    while (lists.some((list) => list.catchUp()));
    return {
      namespaces: this.#namespaces.rules,
      elements: this.elements.rules,
      types: this.types.rules,
      attributes: this.attributes.rules,
      groups: this.#groups.rules,
      wildcards: this.#wildcards.rules,
      constraints: this.#constraints.rules,
      datatypes: this.#datatypes.rules,
      ...(this.#places && { files: this.#files.rules }),
      ...(this.#version === "1.1" && { xsd11: true }),
      ...(this.#needsXPath && { tests: this.#testRules }),
    };
  }

  #element(element: c.ElementDeclaration): g.ElementRule {
    const { name, type, valueConstraint, identityConstraints } = element;
    const rule: RuleDraft<g.ElementRule> = {
      name: name.localName,
      type: this.types.indexOf(type),
    };
    if (element.owner) rule.local = true;
    if (element.nillable) rule.nillable = true;
    if (element.abstract) rule.abstract = true;
    const block = blockBits(element.block);
    if (block) rule.block = block;
    if (valueConstraint) rule.value = valueRule(valueConstraint, type);
    const group = substitutionGroupOf(element);
    if (group.length > 1) {
      rule.substitutes = group.slice(1).map((m) => this.elements.indexOf(m));
    }
    if (identityConstraints.length > 0) {
      rule.constraints = identityConstraints
        .map((constraint) => this.#constraints.indexOf(constraint));
    }
    if (element.alternatives) {
      this.#needsXPath = true;
      rule.alternatives = element.alternatives.map((alternative) => {
        const { test } = alternative;
        const type = this.types.indexOf(alternative.type);
        return test ? { type, test: this.#test(test, alternative) } : { type };
      });
    }
    return this.#locate(rule, element, name);
  }

  #type(type: c.TypeDefinition): g.TypeRule {
    const rule: RuleDraft<g.TypeRule> = {};
    if (type.name) rule.name = type.name.localName;
    const base = this.types.indexOf(this.#baseOf(type));
    if (base !== g.ANY_TYPE) rule.base = base;
    const simpleType = textTypeOf(type);
    if (simpleType) this.#addValueSpace(rule, simpleType);
    if (type.kind === "complexType") this.#addStructure(rule, type);
    else {
      rule.simple = true;
      const members = substitutableMembers(type)?.map((m) =>
        this.types.indexOf(m)
      );
      if (members) rule.members = members;
    }
    return this.#locate(rule, type, type.name);
  }

  /** In XSD 1.1, `anyAtomicType` stands between the primitives and `anySimpleType`. */
  #baseOf(type: c.TypeDefinition): c.TypeDefinition {
    const isPrimitive = this.#version === "1.1" && type.kind === "simpleType" &&
      typeof type.datatype === "string" && !type.node &&
      primitiveOf(type.datatype) === type.datatype;
    return isPrimitive ? builtinType("anyAtomicType") : type.base;
  }

  #test(test: XPathTest, origin: c.Origin): number {
    this.#needsXPath = true;
    return cached(
      this.#tests,
      test,
      () =>
        this.#testRules.push(this.#locate<g.TestRule>({ ...test }, origin)) - 1,
    );
  }

  #addValueSpace(rule: RuleDraft<g.TypeRule>, type: c.SimpleType): void {
    rule.datatype = this.#datatypes.indexOf(
      this.#version === "1.1" && type.datatype === "NOTATION"
        ? BARE_NOTATION
        : inVersion(type.datatype, this.#version),
    );
    for (const facet of type.facets) {
      if (facet.test) this.#needsXPath = true;
      const at = this.#place(facet);
      if (at && !rule.facets?.[facet.name]) {
        rule.facets = { ...rule.facets, [facet.name]: at };
      }
    }
  }

  #addStructure(rule: RuleDraft<g.TypeRule>, type: c.ComplexType): void {
    const { particle, attributeUses, attributeWildcard, contentKind } = type;
    if (type.derivation === "extension") rule.extension = true;
    if (type.abstract) rule.abstract = true;
    const block = blockBits(type.block);
    if (block) rule.block = block;
    if (contentKind === "mixed") rule.mixed = true;
    if (particle && particle.max > 0 && contentKind !== "empty") {
      rule.particle = this.#particle(particle);
    }
    if (attributeUses.length > 0) {
      rule.attributes = attributeUses.map((u) => this.attributes.indexOf(u));
    }
    if (attributeWildcard) {
      rule.anyAttribute = this.#wildcards.indexOf(attributeWildcard);
    }
    if (type.openContent) {
      const { mode, wildcard } = type.openContent;
      rule.openContent = { mode, wildcard: this.#wildcards.indexOf(wildcard) };
    }
    if (type.assertions) {
      rule.assertions = type.assertions.map((one) => this.#test(one.test, one));
    }
  }

  #attribute(attribute: Attribute): g.AttributeRule {
    const isUse = attribute.kind === "attributeUse";
    const { name, type } = isUse ? attribute.declaration : attribute;
    const rule: RuleDraft<g.AttributeRule> = {
      name: name.localName,
      type: this.types.indexOf(type),
    };
    if (!isUse) rule.global = true;
    else if (attribute.required) rule.required = true;
    if (attribute.inheritable) rule.inheritable = true;
    const { valueConstraint } = attribute;
    if (valueConstraint) rule.value = valueRule(valueConstraint, type);
    return this.#locate(rule, attribute, name);
  }

  #particle(particle: c.Particle): g.ParticleRule {
    const [kind, term] = this.#term(particle.term);
    const { min } = particle;
    const max = particle.max === Infinity ? g.UNBOUNDED : particle.max;
    const at = this.#place(particle);
    // The tuple ends early where `min` and `max` are the default, 1.
    if (at) return [kind, term, min, max, at];
    if (max !== 1) return [kind, term, min, max];
    return min === 1 ? [kind, term] : [kind, term, min];
  }

  #term(term: c.Term): g.ParticleRule {
    switch (term.kind) {
      case "element":
        return [g.ELEMENT, this.elements.indexOf(term)];
      case "wildcard":
        return [g.WILDCARD, this.#wildcards.indexOf(term)];
      default:
        return [g.GROUP, this.#groups.indexOf(modelGroupOf(term)!)];
    }
  }

  #group(group: c.ModelGroup): g.GroupRule {
    const { compositor } = group;
    const written = compositor === "all"
      ? membersOfAll(group)
      : group.particles;
    const particles = written.filter(({ max }) => max > 0)
      .map((particle) => this.#particle(particle));
    return compositor === "sequence"
      ? { particles }
      : { compositor, particles };
  }

  #wildcard(wildcard: c.Wildcard): g.WildcardRule {
    return this.#locate<g.WildcardRule>({
      mode: wildcard.mode,
      namespaces: wildcard.namespaces.map((n) => this.#namespaces.indexOf(n)),
      process: wildcard.processContents,
      ...(wildcard.excludedNames?.length && {
        excludedNames: wildcard.excludedNames
          .map((name) =>
            this.#locate<g.NamedRule>({ name: name.localName }, {}, name)
          ),
      }),
      ...(wildcard.excludesDefined && { excludesDefined: true }),
      ...(wildcard.excludesSiblings && { excludesSiblings: true }),
    }, wildcard);
  }

  #constraint(constraint: c.IdentityConstraint): g.ConstraintRule {
    const { name, category, selector, fields, referencedKey } = constraint;
    const rule: RuleDraft<g.ConstraintRule> = {
      name: name.localName,
      category,
      selector: pathRule(selector, this.#namespaces),
      fields: fields.map((field) => pathRule(field, this.#namespaces)),
    };
    if (referencedKey) rule.refer = this.#constraints.indexOf(referencedKey);
    return this.#locate(rule, constraint, name);
  }

  /** Adds a rule's namespace and place. */
  #locate<Rule extends Partial<g.NamedRule>>(
    rule: RuleDraft<Rule>,
    origin: c.Origin,
    name?: QName,
  ): RuleDraft<Rule> {
    if (name?.namespace) rule.ns = this.#namespaces.indexOf(name.namespace);
    const at = this.#place(origin);
    if (at) rule.at = at;
    return rule;
  }

  #place({ node, document }: c.Origin): g.RulePlace | undefined {
    if (!this.#places || !node || document?.builtIn) return undefined;
    return [this.#files.indexOf(node.file), node.line, node.column];
  }
}
