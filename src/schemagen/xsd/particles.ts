/**
 * Turns the properties of annotated classes into the particles of a schema.
 *
 * JAXB's schemagen makes some mistakes here, and `schema.faults` says whether
 * to copy them. Its `keepWithWarning` returns true if the mistake is to be
 * copied. Its `fixesAll` is true if we follow even the annotations that JAXB
 * ignores.
 */
import { warning } from "../../diagnostics/diagnostic.ts";
import { clark, type QName } from "../../xml/names.ts";
import type { OutputElement } from "../../xml/writer.ts";
import {
  type ContentProperty,
  isContent,
  type MappedClass,
  type MapProperty,
  type OccurrenceRange,
  propertiesOf,
  type PropertyElement,
  type ReferencedElement,
  sameName,
  type Type,
  type TypeUse,
} from "../model.ts";
import { MIME_NAMESPACE, type OutputSchema } from "./document.ts";
import {
  type GlobalElement,
  isForeign,
  isPlain,
  jaxbRefersTo,
} from "./globals.ts";

/** A type by its name, or written out in place. */
export interface WrittenType {
  readonly name?: string;
  readonly inline?: OutputElement;
}

const OPTIONAL = { min: 0, max: 1 };

/** Writes the content models and elements of one schema. */
export class ParticleWriter {
  constructor(
    readonly schema: OutputSchema,
    readonly writeType: (use: TypeUse, isList?: boolean) => WrittenType,
    /** The class whose content is written. */
    readonly owner?: MappedClass,
  ) {}

  /** The model group of the owner's properties, with one particle for each. */
  group(content: readonly ContentProperty[]): OutputElement {
    const particles = content.map((property) =>
      this.#documented(this.#particle(property), property.documentation)
    );
    const { isOrdered } = this.owner!;
    const [only] = particles;
    if (particles.length === 1 && isBareChoice(only)) return only;
    const isAll = !isOrdered && content.length !== 1 && this.#fitsAll(content);
    return this.schema.xs(isAll ? "all" : "sequence", {}, particles);
  }

  globalElement({ element, wrapped }: GlobalElement): OutputElement {
    const type = wrapped
      ? { inline: this.#wrapperType(wrapped) }
      : this.writeType(element, element.isList);
    return this.#declaration(element, type);
  }

  /**
   * Whether the content can be an `xs:all`, which holds only single elements
   * and cannot extend other content (Structures §3.8.6). Warns if it cannot.
   */
  #fitsAll(content: readonly ContentProperty[]): boolean {
    const { base } = this.owner!;
    const extendsContent = base && propertiesOf(base).some(isContent);
    const misfit = extendsContent
      ? content[0]
      : content.find((property) =>
        property.kind !== "map" && !property.wrapper &&
        (property.occurs.max > 1 || property.alternatives.length > 1 ||
          (property.kind === "references" && property.wildcard))
      );
    if (!misfit) return true;
    this.schema.report(warning(
      "unordered-content",
      `The schema fixes the order of the elements, because of "${misfit.sourceName}": ` +
        "xs:all holds only single elements, and cannot add to inherited ones",
      misfit.place,
      { hint: "List the order in `propOrder`." },
    ));
    return false;
  }

  #particle(property: ContentProperty): OutputElement {
    const { wrapper } = property;
    if (!wrapper) return this.#content(property);
    const element = isForeign(wrapper.name, this.schema.namespace)
      ? this.#reference(wrapper.name)
      : this.#local(wrapper, { inline: this.#wrapperType(property) });
    // JAXB makes a wrapper of references optional, even if it is `required`.
    const isHeeded = property.kind !== "references" ||
      this.schema.faults.fixesAll;
    return wrapper.required && isHeeded
      ? element
      : occurring(element, OPTIONAL);
  }

  #wrapperType(property: ContentProperty): OutputElement {
    const { schema } = this;
    const isMixed = property.kind === "references" && property.isMixed;
    return schema.xs(
      "complexType",
      { mixed: isMixed ? "true" : undefined },
      schema.xs("sequence", {}, this.#content(property)),
    );
  }

  #content(property: ContentProperty): OutputElement {
    if (property.kind === "map") return this.#entries(property);
    const terms = property.kind === "elements"
      ? property.alternatives.map((each) => this.#element(each, property))
      : property.alternatives.map((each) => this.#referenced(each, property));
    if (property.kind === "references" && property.wildcard) {
      const processContents = property.wildcard;
      const attributes = { namespace: "##other", processContents };
      terms.push(this.schema.xs("any", attributes));
    }

    const term = terms.length !== 1
      ? this.schema.xs("choice", {}, terms)
      : terms[0];
    return occurring(term, property.occurs);
  }

  #entries({ key, value }: MapProperty): OutputElement {
    const { schema } = this;
    const part = (name: string, type: Type) => {
      const written = this.writeType({ type });
      const attributes = { name, type: written.name, minOccurs: "0" };
      return schema.xs("element", attributes, written.inline);
    };
    const parts = [part("key", key), part("value", value)];
    return schema.xs(
      "element",
      { name: "entry", minOccurs: "0", maxOccurs: "unbounded" },
      schema.xs("complexType", {}, schema.xs("sequence", {}, parts)),
    );
  }

  /** The particle for an `@XmlElement`. */
  #element(
    element: PropertyElement,
    { place }: ContentProperty,
  ): OutputElement {
    const { schema } = this;
    const { name, type } = element;
    const isRoot = type.kind !== "builtin" && sameName(type.element, name);
    if (isRoot && isPlain(element)) return this.#reference(name);
    if (isForeign(name, schema.namespace)) {
      const fault = `puts the element "${clark(name)}" in the wrong namespace`;
      if (
        jaxbRefersTo(element, this.owner) ||
        !schema.faults.keepWithWarning(fault, place)
      ) {
        return this.#reference(name);
      }
    }
    return this.#local(element, this.writeType(element, element.isList));
  }

  /** The particle for an `@XmlElementRef`. */
  #referenced(
    element: ReferencedElement,
    { place }: ContentProperty,
  ): OutputElement {
    const { schema } = this;
    const { name, type, isScoped } = element;
    if (isScoped && !isForeign(name, schema.namespace)) {
      return this.#local(
        schema.faults.fixesAll ? element : { name },
        this.writeType({ type }, schema.faults.staysList(element)),
      );
    }
    if (!schema.globals.element(name)) {
      schema.faults.keepWithWarning(`does not declare "${clark(name)}"`, place);
    }
    return this.#reference(name);
  }

  #reference(name: QName): OutputElement {
    return this.schema.xs("element", { ref: this.schema.refer(name) });
  }

  #local(element: ElementParts, type: WrittenType): OutputElement {
    const { schema } = this;
    const form = schema.formOf(element.name, schema.settings.elementForm);
    return this.#declaration(element, type, form);
  }

  #declaration(
    { name, nillable, defaultValue, mimeType }: ElementParts,
    type: WrittenType,
    form?: string,
  ): OutputElement {
    const attributes: Record<string, string | undefined> = {
      name: name.localName,
      type: type.name,
      form,
      nillable: nillable ? "true" : undefined,
      default: defaultValue,
    };
    if (mimeType !== undefined) {
      const key = this.schema.prefixed(MIME_NAMESPACE, "expectedContentTypes");
      attributes[key] = mimeType;
    }
    return this.schema.xs("element", attributes, type.inline);
  }

  #documented(particle: OutputElement, text?: string): OutputElement {
    const annotation = this.schema.annotation(text);
    if (!annotation) return particle;
    return { ...particle, children: [annotation, ...particle.children!] };
  }
}

type ElementParts = Pick<PropertyElement, "name"> & Partial<PropertyElement>;

function isBareChoice({ name, attributes }: OutputElement): boolean {
  return name.endsWith(":choice") && !attributes?.minOccurs &&
    !attributes?.maxOccurs;
}

function occurring(term: OutputElement, { min, max }: OccurrenceRange) {
  const bound = (count: number) =>
    count === 1 ? undefined : count === Infinity ? "unbounded" : `${count}`;
  const bounds = { minOccurs: bound(min), maxOccurs: bound(max) };
  return { ...term, attributes: { ...term.attributes, ...bounds } };
}
