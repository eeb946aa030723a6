/**
 * Writes the start tag of a value, and its text if it has simple content.
 *
 * For each element, `gather` sorts the object's properties, and then `start`
 * writes the tag. A "frame" is the record of an open element, and `trail` is
 * the stack of frames, which also collects faults. The reserved properties,
 * such as `$type`, `$nil` and `$xmlns`, hold what the XML says beside the
 * schema's own content. A "generic node" is an element held as untyped data, as
 * for a wildcard.
 */
import { XSI_NAMESPACE } from "../../xml/names.ts";
import { arrange } from "../child-order.ts";
import type { Markup } from "../data.ts";
import {
  ATTRIBUTE_PROPERTY,
  OTHER_ATTRIBUTES_PROPERTY,
  VALUE_PROPERTY,
} from "../descriptor.ts";
import type { Model } from "../model.ts";
import {
  type ElementPlan,
  OBJECT,
  type PropertyPlan,
  type TypePlan,
} from "../plans.ts";
import { Name } from "../name.ts";
import { type Data, isData, isEmptyArray, show } from "../objects.ts";
import type { Codec } from "../values/codec.ts";
import { suggest } from "./hints.ts";
import { RESERVED_PROPERTIES } from "./instances.ts";
import { GenericParts, NODE_PROPERTIES } from "./nodes.ts";
import type { MarshalOptions } from "./options.ts";
import type { WalkOutput } from "./output.ts";
import type { Prefixes } from "./prefixes.ts";
import type { TextPrinter } from "./texts.ts";
import type { WalkFrame, WalkStack } from "./trail.ts";

const LOCATIONS = ["schemaLocation", "noNamespaceSchemaLocation"] as const;

export class TagWriter {
  readonly #generic: GenericParts;
  /**
   * The names of the `xsi` attributes. Each writer has its own, because the
   * validator caches a number in each name, which holds for one schema set
   * only.
   */
  readonly #xsi = {
    type: xsiName("type"),
    nil: xsiName("nil"),
    schemaLocation: xsiName("schemaLocation"),
    noNamespaceSchemaLocation: xsiName("noNamespaceSchemaLocation"),
  };
  /** The attribute properties that `gather` found in the current value. */
  readonly #attributes: PropertyPlan[] = [];
  #attributeCount = 0;
  #hasReserved = false;

  constructor(
    private readonly model: Model,
    private readonly trail: WalkStack,
    private readonly prefixes: Prefixes,
    private readonly output: WalkOutput,
    private readonly texts: TextPrinter,
    private readonly options: MarshalOptions,
  ) {
    this.#generic = new GenericParts(trail, prefixes, output.attributes);
  }

  /**
   * Sorts a value's properties into attributes and the children of its frame. If its
   * `$type` names no type, it reports that and returns undefined.
   */
  gather(
    data: Data,
    declared: TypePlan,
    isNull: boolean,
  ): WalkFrame | undefined {
    const type = data.$type === undefined ? declared : this.#typeOf(data.$type);
    if (!type) return undefined;
    const frame = this.trail.begin(data, type);
    let required = 0, turn = 0, hasReserved = false;
    this.#attributeCount = 0;
    for (const name in data) {
      const value = data[name];
      if (value === undefined) continue;
      const property = type.propertyNamed(name, turn++);
      if (!property) {
        if (RESERVED_PROPERTIES.has(name)) hasReserved = true;
        else this.#refuse(name, type);
        continue;
      }
      const { kind } = property;
      if (kind === ATTRIBUTE_PROPERTY || kind === OTHER_ATTRIBUTES_PROPERTY) {
        this.#attributes[this.#attributeCount++] = property;
      } else if (kind !== VALUE_PROPERTY) {
        if (property.many && isEmptyArray(value)) continue;
        frame.add(property, value, !type.unordered);
      }
      if (property.required) required++;
    }
    this.#hasReserved = hasReserved;
    if (hasReserved) this.#checkReserved(data);
    if (type.keepsOrder) {
      arrange(frame, type, Array.isArray(data.$order) ? data.$order : []);
    }
    frame.nil = isNull || hasReserved && data.$nil === true;
    frame.hasMarkup = hasReserved && isData(data.$markup);
    frame.incomplete = required < type.required.length;
    return frame;
  }

  /**
   * Writes the start tag of the value that `gather` took. `value` is its simple
   * content, which `codec` prints, and `markup` is what reading kept of that
   * content. Returns the text, for the caller to write.
   */
  start(
    frame: WalkFrame,
    element: ElementPlan,
    codec: Codec | undefined,
    value: unknown,
    markup: Markup | undefined,
  ): string {
    const { prefixes, output, trail } = this;
    const { data } = frame;
    this.#begin(frame, element.name, this.#hasReserved && data.$xmlns, false);
    const faults = trail.diagnostics.length;
    let text: string | undefined, layer;
    // Printing a QName in no namespace undeclares the default namespace, which
    // earlier values may have relied on. So print them again until the scope is
    // stable.
    do {
      layer = prefixes.layer;
      if (trail.diagnostics.length > faults) trail.diagnostics.length = faults;
      this.#listAttributes(data, frame.type!, frame.nil);
      text = codec
        ? this.texts.print(
          codec,
          value,
          trail.textStep,
          markup,
          element.defaultValue,
        )
        : "";
    } while (layer !== prefixes.layer);
    const isEmpty = !text && frame.count === 0;
    frame.endTag = output.startTag(element.name, isEmpty);
    if (text === undefined) frame.explained = true;
    return text ?? "";
  }

  /**
   * Writes a generic node's start tag, or returns false if it has no valid name.
   * `given` is the element's name when the node is a value of `anyType`.
   */
  startNode(
    frame: WalkFrame,
    parent: WalkFrame | undefined,
    given?: Name,
  ): boolean {
    const { data } = frame;
    const { output } = this;
    const name = given ?? this.#generic.nameOf(data);
    if (!name) return false;
    for (const key in data) {
      if (!NODE_PROPERTIES.includes(key) && data[key] !== undefined) {
        this.#refuseAmong(key, "A generic node", NODE_PROPERTIES);
      }
    }
    const isShared = parent && !parent.type &&
      parent.data.$xmlns === data.$xmlns;
    this.#begin(frame, name, !isShared && data.$xmlns, true);
    const spelled = this.#generic.spelling(name, data.prefix);
    output.attributes.count = 0;
    if (data.attributes !== undefined) {
      this.#generic.addAttributes(data.attributes, ".attributes");
    }
    if (!parent) this.#addLocations({});
    frame.endTag = output.startTag(name, frame.count === 0, spelled);
    return true;
  }

  #checkReserved({ $nil, $markup, $order }: Data): void {
    if ($order !== undefined && !Array.isArray($order)) {
      this.trail.wrongType("an array", $order, ".$order");
    }
    if ($nil !== undefined && typeof $nil !== "boolean") {
      this.trail.wrongType("a boolean", $nil, ".$nil");
    }
    if ($markup !== undefined && !isData($markup)) {
      this.trail.wrongType("an object", $markup, ".$markup");
    }
  }

  #typeOf($type: unknown): TypePlan | undefined {
    const { tags } = this.model;
    const index = tags.get($type as string);
    if (index !== undefined) return this.model.type(index);
    const message = `The schemas have no named type ${show($type)}.`;
    const hint = suggest($type, tags.keys());
    this.trail.explainParent();
    this.trail.fault("unknown-type", message, ".$type", hint);
  }

  /**
   * Opens the element's namespace scope. `isWhole` says that `$xmlns` lists
   * every prefix in scope, and not only the new ones.
   */
  #begin(
    frame: WalkFrame,
    name: Name,
    $xmlns: unknown,
    isWhole: boolean,
  ): void {
    const { prefixes } = this;
    frame.outer = prefixes.begin();
    prefixes.declareFromDtd(name);
    if ($xmlns) this.#generic.declare($xmlns, isWhole);
    if (this.trail.depth === 0) prefixes.declareAtRoot(name.namespace);
    if (name.namespace === "") prefixes.allowUnqualified();
  }

  #listAttributes(data: Data, type: TypePlan, nil: boolean): void {
    const { attributes } = this.output;
    const hasReserved = this.#hasReserved;
    attributes.count = 0;
    if (hasReserved && data.$type !== undefined) {
      const name = this.model.nameOf(this.model.grammar.types[type.index]);
      attributes.add(this.#xsi.type, this.prefixes.spell(name), ".$type");
    }
    if (nil) attributes.add(this.#xsi.nil, "true", data.$nil ? ".$nil" : "");
    if (hasReserved || this.trail.depth === 0) this.#addLocations(data);
    for (let i = 0; i < this.#attributeCount; i++) {
      const { name, step, attribute } = this.#attributes[i];
      if (!attribute) {
        this.#generic.addAttributes(data[name], step, type);
        continue;
      }
      const markup = hasReserved ? data.$markup?.[name] : undefined;
      const text = this.texts.print(attribute.codec, data[name], step, markup);
      if (text === undefined) this.trail.muted = true;
      else if (attribute.name.namespace === XSI_NAMESPACE) {
        // A type may declare `xsi:type` or `xsi:nil`, which is then listed already.
        attributes.set(attribute.name, text, step);
      } else attributes.add(attribute.name, text, step);
    }
  }

  #addLocations(data: Data): void {
    const { attributes } = this.output;
    for (const key of LOCATIONS) {
      const chosen = this.trail.depth === 0 ? this.options[key] : undefined;
      const location = isData(chosen)
        ? pairsOf(chosen)
        : chosen ?? data[`$${key}`];
      if (typeof location === "string") {
        attributes.set(this.#xsi[key], location, `.$${key}`);
      } else if (location !== undefined) {
        this.trail.wrongType("a string", location, `.$${key}`);
      }
    }
  }

  #refuse(name: string, type: TypePlan): void {
    const owner = type.form === OBJECT ? type.key : "Markup";
    const subtype = this.model.subtypeWith(name, type);
    const hint = subtype && `A subtype has it: add $type: "${subtype}".`;
    this.#refuseAmong(name, owner, type.byName.keys(), hint);
  }

  #refuseAmong(
    name: string,
    owner: string,
    known: Iterable<string>,
    hint = suggest(name, known),
  ): void {
    const message = `${owner} has no property ${show(name)}.`;
    this.trail.fault("unknown-property", message, `.${name}`, hint);
  }
}

/**
 * Formats `xsi:schemaLocation`. White space separates its URIs, so any inside one is
 * escaped.
 */
function pairsOf(locations: object): string {
  if ("" in locations) {
    throw new TypeError(
      "`schemaLocation` needs a namespace: use `noNamespaceSchemaLocation` for none.",
    );
  }
  return Object.entries(locations).flat()
    .map((uri) => `${uri}`.replace(/[ \t\r\n]/g, encodeURIComponent)).join(" ");
}

function xsiName(localName: string): Name {
  return new Name(XSI_NAMESPACE, localName, `xsi:${localName}`);
}
