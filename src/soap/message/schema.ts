/**
 * Looks up names, types and content models in the XML schemas of a WSDL port,
 * for reading and writing its SOAP messages. A type is a number: its index in
 * the compiled grammar. A `PartRule` describes a part of a WSDL message, and a
 * `Handle` is the element declaration or type to marshal it as.
 */
import { builtinOf } from "../../datatypes/properties.ts";
import { fail } from "../../diagnostics/diagnostic.ts";
import { Handle, type Target } from "../../runtime/context.ts";
import type { AnyElement } from "../../runtime/data.ts";
import { marshal } from "../../runtime/marshal.ts";
import type { Model } from "../../runtime/model.ts";
import { show } from "../../runtime/objects.ts";
import type { PartRule, Port } from "../../runtime/port.ts";
import { cached } from "../../collections/cached.ts";
import {
  ANY_TYPE,
  ELEMENT,
  GROUP,
  type ParticleRule,
} from "../../validator/grammar.ts";
import { clark, type QName } from "../../xml/names.ts";
import { isNamed, resolveIn, xsiAttribute } from "./nodes.ts";
import { SOAP_VERSION_RULES } from "./versions.ts";

/** The newest format of the generated `ports` that this package reads. */
const PORT_VERSION = 1;

/** An element that a type's content may hold. */
export interface Accessor {
  readonly name: QName;
  readonly type: number;
  readonly nillable: boolean;
  /** Whether `minOccurs` is above 0, on it and on every group around it. */
  readonly required: boolean;
}

export interface TypeContent {
  readonly accessors: readonly Accessor[];
  /**
   * Whether each child has one fixed place, so that children in any order can
   * be sorted. Not so with a choice, a repeated group, a wildcard, mixed
   * content or a repeated name.
   */
  readonly isStruct: boolean;
}

export class PortSchema {
  readonly model: Model;
  /** Whether any part uses the SOAP encoding. */
  readonly hasEncoding: boolean;
  readonly #contents = new Map<number, TypeContent>();
  readonly #handles = new Map<PartRule, Handle>();
  #types: Map<string, number> | undefined;
  #globalTypes: Map<string, number> | undefined;

  constructor(port: Port<unknown>) {
    if (typeof port?.version !== "number") {
      throw new TypeError(
        `Expected a member of \`ports\` from generated code, but got ${
          show(port)
        }.`,
      );
    }
    if (port.version > PORT_VERSION) {
      fail(
        "descriptor-version",
        `The generated ports have format ${port.version}, but this package reads format ${PORT_VERSION}.`,
        undefined,
        {
          hint: "Generate them again with the version of jaxb that you import.",
        },
      );
    }
    this.model = Handle.of(port.context).model;
    this.hasEncoding = Object.values(port.operations).some((it) =>
      [...it.input.parts, ...it.output?.parts ?? []].some((it) => it.encoding)
    );
  }

  /** Always gives the same handle for a part. */
  handleOf(part: PartRule): Handle {
    return cached(this.#handles, part, () => {
      const { model } = this;
      const { element, type = "" } = part;
      const index = element ? model.globals.get(element) : model.tags.get(type);
      if (index === undefined) {
        throw new TypeError(`The port's context has no ${element ?? type}.`);
      }
      return new Handle(model, element ? "element" : "type", index);
    });
  }

  nameOf(part: PartRule): QName {
    return part.name ?? this.#elementName(this.handleOf(part).index);
  }

  typeOf(part: PartRule): number {
    return this.typeOfHandle(this.handleOf(part));
  }

  typeOfHandle({ kind, index }: Handle): number {
    return kind === "type" ? index : this.model.grammar.elements[index].type;
  }

  /** The type that the node's `xsi:type` names, if the schemas have it. */
  typeNamedBy(node: AnyElement): number | undefined {
    const text = xsiAttribute(node, "type");
    return text === undefined ? undefined : this.type(resolveIn(node, text));
  }

  type(name: QName): number | undefined {
    this.#types ??= new Map(
      this.model.grammar.types.flatMap((rule, index) =>
        rule.name ? [[clark(this.model.nameOf(rule)), index]] : []
      ),
    );
    return this.#types.get(clark(name));
  }

  typeName(type: number): QName | undefined {
    const rule = this.model.grammar.types[type];
    return rule.name ? this.model.nameOf(rule) : undefined;
  }

  /**
   * The type of a child element. A child that the parent's type does not name
   * is a substitute or matches a wildcard, so its global declaration is used.
   */
  typeOfChild(parent: number, child: QName): number {
    const { accessors } = this.contentOf(parent);
    return accessors.find(({ name }) => isNamed(name, child))?.type ??
      this.#typeOfGlobal(child) ?? ANY_TYPE;
  }

  #typeOfGlobal(name: QName): number | undefined {
    const { globals, grammar } = this.model;
    this.#globalTypes ??= new Map(
      [...globals.values()].map((index) => [
        clark(this.#elementName(index)),
        grammar.elements[index].type,
      ]),
    );
    return this.#globalTypes.get(clark(name));
  }

  isDerived(type: number, base: number | undefined): boolean {
    const { types } = this.model.grammar;
    for (let at = type; at !== base; at = types[at].base ?? ANY_TYPE) {
      if (at === ANY_TYPE) return false;
    }
    return true;
  }

  /** Whether the type is derived from the SOAP encoding's `Array`. */
  isArray(type: number): boolean {
    const name = {
      namespace: SOAP_VERSION_RULES["1.1"].encodingNamespace,
      localName: "Array",
    };
    return this.isDerived(type, this.type(name));
  }

  isBase64(type: number): boolean {
    const { types, datatypes } = this.model.grammar;
    const { datatype } = types[type];
    return datatype !== undefined &&
      builtinOf(datatypes[datatype]) === "base64Binary";
  }

  contentOf(type: number): TypeContent {
    return cached(this.#contents, type, () => {
      const { types, groups, elements } = this.model.grammar;
      const accessors: Accessor[] = [];
      let isStruct = !types[type].mixed;
      const visit = (particle: ParticleRule, isNeeded: boolean): void => {
        const [kind, term, min = 1, max = 1] = particle;
        const required = isNeeded && min > 0;
        if (kind === ELEMENT) {
          const { type, nillable = false } = elements[term];
          const name = this.#elementName(term);
          accessors.push({ name, type, nillable, required });
        } else if (kind === GROUP) {
          const { compositor, particles } = groups[term];
          if (compositor === "choice" || max !== 1) isStruct = false;
          for (const inner of particles) visit(inner, required);
        } else isStruct = false;
      };
      const { particle } = types[type];
      if (particle) visit(particle, true);
      const names = new Set(accessors.map(({ name }) => name.localName));
      return {
        accessors,
        isStruct: isStruct && names.size === accessors.length,
      };
    });
  }

  /**
   * Writes a tree as XML text, without validating it. Throws a
   * `DiagnosticError` for a name or a character that XML cannot hold.
   */
  write(node: AnyElement): string {
    const anyType = new Handle(this.model, "type", ANY_TYPE) as Target;
    const name = { namespace: node.namespace, localName: node.localName };
    const options = { name, validate: false, fragment: true };
    return marshal(anyType, node, {
      ...options,
      ...node.prefix && !node.$xmlns?.[""] && { defaultNamespace: "" },
    });
  }

  #elementName(index: number): QName {
    return this.model.nameOf(this.model.grammar.elements[index]);
  }
}
