/**
 * Turns a value in the SOAP encoding (SOAP 1.1 §5; SOAP 1.2 Part 2 §3) into the
 * literal XML that its schema describes, which the usual reader then binds.
 *
 *     <herd href="#1"/>
 *     <multiRef id="1" enc:arrayType="h:Goat[1]">
 *       <goat xsi:type="h:Goat"><tag>A7</tag><age>3</age></goat>
 *     </multiRef>
 *
 * becomes `<herd><item><age>3</age><tag>A7</tag></item></herd>`: references are
 * followed, items take the schema's name, accessors take the schema's order, and
 * `xsi:type` stays only where it names a subtype.
 */
import { error, fail } from "../../diagnostics/diagnostic.ts";
import type { AnyElement, Namespaces } from "../../runtime/data.ts";
import { ANY_TYPE } from "../../validator/grammar.ts";
import { type QName, XSD_NAMESPACE, XSI_NAMESPACE } from "../../xml/names.ts";
import type { DiagnosticSink } from "./bind.ts";
import type { Envelope } from "./envelope.ts";
import { MAX_DEPTH } from "./outline.ts";
import { childrenOf, isNil, resolveIn, textOf, xsiAttribute } from "./nodes.ts";
import type { Accessor, PortSchema } from "./schema.ts";
import { SOAP_VERSION_RULES } from "./versions.ts";

const ENC_11 = `{${SOAP_VERSION_RULES["1.1"].encodingNamespace}}`;
const ENC_12 = `{${SOAP_VERSION_RULES["1.2"].encodingNamespace}}`;
const XSI = `{${XSI_NAMESPACE}}`;

/**
 * Matches the attributes of the encoding, the envelope and `xsi`, which are not
 * copied. An attribute's key is `{namespace}localName`, or a bare local name.
 */
const NOT_DATA =
  /^(id|href)$|^\{[^}]*(soap[/-](encoding|envelope)|XMLSchema-instance)/;

/**
 * A value is copied for each reference to it, so a small message could expand
 * without bound. The result may be four times the size of the message, plus
 * this many characters.
 */
const EXPANSION_ALLOWANCE = 5_000_000;
/** The characters charged against the allowance for each element, besides its text. */
const ELEMENT_WEIGHT = 40;

export class Decoder {
  /** The prefixes that decoded elements use. The caller must declare them. */
  readonly prefixes: Namespaces = { xsi: XSI_NAMESPACE };
  readonly #byId = new Map<string, AnyElement>();
  /** The elements that are being decoded, to detect a circular reference. */
  readonly #open = new Set<AnyElement>();
  #allowance: number;

  constructor(
    private readonly schema: PortSchema,
    { root, text }: Envelope,
    private readonly report: DiagnosticSink,
  ) {
    this.#allowance = EXPANSION_ALLOWANCE + 4 * text.length;
    const index = (node: AnyElement): void => {
      const id = node.attributes?.id ?? node.attributes?.[`${ENC_12}id`];
      if (id !== undefined) this.#byId.set(id.trim(), node);
      this.#allowance += ELEMENT_WEIGHT;
      childrenOf(node).forEach(index);
    };
    index(root);
  }

  /** The element that holds an accessor's value. Undefined when there is no such id. */
  follow(accessor: AnyElement): AnyElement | undefined {
    const { attributes = {} } = accessor;
    const id = attributes.href ?? attributes[`${ENC_12}ref`];
    if (id === undefined) return accessor;
    return this.#byId.get(id.trim().replace(/^#/, ""));
  }

  /**
   * Decodes one accessor, which is SOAP's word for an element that holds or
   * refers to a value. The result is called `name`. `declared` is the index of
   * its type in the schema, and `around` is its parent's path, for errors. For
   * a dangling or circular reference, it reports a fault and returns undefined.
   */
  decode(
    accessor: AnyElement,
    name: QName,
    declared: number,
    around = "",
  ): AnyElement | undefined {
    const path = `${around}/${name.localName}`;
    const source = this.follow(accessor);
    if (!source || this.#open.has(source)) {
      const message = source
        ? "The value contains itself, so this reference is left out."
        : "The reference leads to no element of the message.";
      return void this.report(error("bad-reference", message, {}, { path }));
    }
    const text = textOf(source);
    const own = Object.entries(source.attributes ?? {})
      .filter(([key]) => !NOT_DATA.test(key));
    this.#spend(
      text.length + source.localName.length + own.join().length,
      path,
    );
    const result = this.#element(name, Object.fromEntries(own));
    if (isNil(source)) return this.#nil(name);
    const type = this.#typeOf(source, declared);
    const typeName = type !== declared && this.schema.typeName(type);
    if (typeName) result.attributes[`${XSI}type`] = this.#spell(typeName);
    const children = childrenOf(source);
    if (children.length === 0) {
      const isBlank = text.trim() === "";
      const hasText = type === ANY_TYPE || this.schema.model.type(type).codec;
      const $xmlns = prefixMentioned(source, text);
      return {
        ...result,
        content: hasText || !isBlank ? [text] : this.#struct([], type, path),
        $xmlns,
      };
    }
    this.#open.add(source);
    const { accessors } = this.schema.contentOf(type);
    const isArray = accessors.length === 1 && (this.schema.isArray(type) ||
      Object.keys(source.attributes ?? {}).some((it) =>
        /\}array(Type|Size)$/.test(it)
      ));
    const content = isArray
      ? this.#items(source, accessors[0], path)
      : this.#struct(children, type, path);
    this.#open.delete(source);
    // A multi-dimensional array lists its items row by row, so `arrayType` is kept:
    // nothing else gives the length of a row.
    const size = source.attributes?.[`${ENC_11}arrayType`];
    if (isArray && size && size.lastIndexOf(",") > size.lastIndexOf("[")) {
      const [item] = size.split("[");
      result.attributes[`${ENC_11}arrayType`] =
        this.#spell(resolveIn(source, item)) + size.slice(item.length);
    }
    return { ...result, content };
  }

  /**
   * The subtype that `xsi:type` names, or else the declared type. A simple value
   * always keeps its declared type, since senders use `enc:string` and `xs:string`
   * interchangeably.
   */
  #typeOf(source: AnyElement, declared: number): number {
    const { schema } = this;
    const written = xsiAttribute(source, "type");
    if (!written || schema.model.grammar.types[declared].simple) {
      return declared;
    }
    const name = resolveIn(source, written);
    const isBuiltIn = /soap[/-]encoding|XMLSchema$/.test(name.namespace);
    const localName = name.localName.replace(/^base64$/, "base64Binary");
    const type = schema.type(
      isBuiltIn ? { namespace: XSD_NAMESPACE, localName } : name,
    );
    return type !== undefined && schema.isDerived(type, declared)
      ? type
      : declared;
  }

  /**
   * Decodes the members of a struct, in the schema's order if that is fixed.
   */
  #struct(children: AnyElement[], type: number, path: string): AnyElement[] {
    const { accessors, isStruct } = this.schema.contentOf(type);
    const placed = children.flatMap((child) => {
      const at = accessors.findIndex((it) =>
        it.name.localName === child.localName
      );
      const accessor: Accessor | undefined = accessors[at];
      const name = accessor?.name ?? child;
      const node = this.decode(child, name, accessor?.type ?? ANY_TYPE, path);
      // Anything may be null in the encoding, whatever the schema says.
      const isAbsent = node && isNil(node) && accessor &&
        !accessor.nillable && !accessor.required;
      return node && !isAbsent
        ? [{ at: at < 0 ? accessors.length : at, node }]
        : [];
    });
    if (!isStruct) return placed.map(({ node }) => node);
    // §5.5: an accessor that is left out is null.
    accessors.forEach(({ name, required, nillable }, at) => {
      if (!required || !nillable || placed.some((it) => it.at === at)) return;
      this.#spend(0, path);
      placed.push({ at, node: this.#nil(name) });
    });
    return placed.sort((a, b) => a.at - b.at).map(({ node }) => node);
  }

  /** §5.4.2.1 and §5.4.2.2: the places that a partial or sparse array skips are null. */
  #items(
    array: AnyElement,
    { name, type }: Accessor,
    path: string,
  ): AnyElement[] {
    const items: AnyElement[] = [];
    let next = indexIn(array, "offset") ?? 0;
    for (const child of childrenOf(array)) {
      const at = indexIn(child, "position") ?? next;
      while (items.length < at) {
        this.#spend(0, path);
        items.push(this.#nil(name));
      }
      items[at] = this.decode(child, name, type, path) ?? this.#nil(name);
      next = at + 1;
    }
    return items;
  }

  #element(
    { namespace, localName }: QName,
    attributes: Record<string, string>,
  ) {
    if (namespace !== "") this.#spell({ namespace, localName });
    return { namespace, localName, attributes };
  }

  #nil(name: QName): AnyElement {
    return this.#element(name, { [`${XSI}nil`]: "true" });
  }

  /** Writes a name as `prefix:localName`, and makes up a prefix if need be. */
  #spell({ namespace, localName }: QName): string {
    if (namespace === "") return localName;
    const known = Object.keys(this.prefixes);
    this.#allowance -= known.length;
    const prefix = known.find((it) => this.prefixes[it] === namespace) ??
      `_${known.length}`;
    this.prefixes[prefix] = namespace;
    return `${prefix}:${localName}`;
  }

  /**
   * Charges one element against the allowance, which stops references from expanding
   * without bound.
   */
  #spend(characters: number, path: string): void {
    this.#allowance -= ELEMENT_WEIGHT + characters;
    if (this.#allowance >= 0 && this.#open.size < MAX_DEPTH) return;
    const message =
      "The references of the message expand to a value that is too large.";
    fail("limit-exceeded", message, {}, { path: path.slice(0, 200) });
  }
}

/** The number in an attribute such as `enc:offset="[2]"`. */
function indexIn(node: AnyElement, localName: string): number | undefined {
  const digits = /^\s*\[(\d+)\]\s*$/.exec(
    node.attributes?.[ENC_11 + localName] ?? "",
  );
  return digits ? Number(digits[1]) : undefined;
}

/** The declaration that the text needs, should it be a QName. */
function prefixMentioned(
  { $xmlns = {} }: AnyElement,
  text: string,
): Namespaces {
  const prefix = /^\s*([\w.-]+):/.exec(text)?.[1];
  const isDeclared = prefix !== undefined && Object.hasOwn($xmlns, prefix);
  return isDeclared ? { [prefix]: $xmlns[prefix] } : {};
}
