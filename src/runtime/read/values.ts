/**
 * Turns the texts of attributes and simple content into JavaScript values. A
 * `Codec` parses and prints one simple type, and may call an adapter, which is
 * a user's own conversion.
 */
import { checkerOf } from "../../datatypes/checker.ts";
import type { ValueContext } from "../../datatypes/datatype.ts";
import {
  BAD_ATTRIBUTE,
  type EventSource,
  WILDCARD_ATTRIBUTE,
  XSI_ATTRIBUTE,
} from "../../validator/contract.ts";
import type { Attributes, XmlName } from "../../xml/handler.ts";
import { clark } from "../../xml/names.ts";
import type { Markup } from "../data.ts";
import type { PropertyPlan, TypePlan } from "../plans.ts";
import { type Data, reasonOf, setOwn, show, UNREADABLE } from "../objects.ts";
import type { Codec } from "../values/codec.ts";
import { addMarkup } from "./frame.ts";
import type { MentionedPrefixes } from "./mentioned-prefixes.ts";

export class ValueReader {
  /**
   * `mentioned` collects the namespace prefixes that texts use. It is given
   * only with the option `plain`, which keeps as little of the XML's form as it
   * can. `refuse` is told why an adapter did not take a text, and of which
   * attribute.
   */
  constructor(
    private readonly source: EventSource,
    private readonly mentioned: MentionedPrefixes | undefined,
    private readonly refuse: (message: string, attribute?: XmlName) => void,
  ) {}

  /**
   * Parses a text, or returns `UNREADABLE`. An invalid text is still parsed if it
   * only breaks a facet.
   */
  read(
    codec: Codec,
    text: string,
    valid: boolean,
    context: ValueContext = this.source,
    attribute?: XmlName,
  ): unknown {
    if (!valid && !hasForm(codec, text, context)) return UNREADABLE;
    if (this.mentioned && (codec.item ?? codec).kind !== "qname") {
      this.mentioned.see(text);
    }
    if (!codec.adapted) return codec.parse(text, context);
    try {
      return codec.parse(text, context);
    } catch (thrown) {
      this.refuse(
        `The adapter could not read ${show(text)}: ${reasonOf(thrown)}`,
        attribute,
      );
      return UNREADABLE;
    }
  }

  /**
   * The text to keep beside a value, when writing the value would give another
   * text and the type makes that matter, as a pattern does for `007`.
   */
  spelling(codec: Codec, text: string, value: unknown): string | undefined {
    if (!codec.spellingMatters || value === UNREADABLE) return undefined;
    const isLost = codec.checker.accepts(text, this.source) &&
      !codec.reprints(text, value, this.source) &&
      !(this.mentioned && codec.hasValidText(value, this.source));
    return isLost ? codec.checker.normalize(text) : undefined;
  }

  /**
   * `uses` has the validator's verdict on each attribute: the index of its
   * attribute use, or one of the `*_ATTRIBUTE` codes.
   */
  readAttributes(
    into: Data,
    type: TypePlan,
    { count, names, values }: Attributes,
    uses: ArrayLike<number>,
  ): void {
    for (let i = 0; i < count; i++) {
      const use = uses[i];
      const name = names[i];
      if (use === XSI_ATTRIBUTE) readLocation(into, name, values[i]);
      else if (use === WILDCARD_ATTRIBUTE) {
        const property = type.otherAttributes;
        if (!property) continue;
        this.mentioned?.see(values[i]);
        into[property.name] ??= {};
        setOwn(into[property.name] as Data, clark(name), values[i]);
      } else {
        const valid = use !== BAD_ATTRIBUTE;
        const property = valid
          ? type.byAttribute.get(use)
          : type.attributeNamed(name);
        if (property) this.#readAttribute(into, property, values[i], valid);
      }
    }
  }

  addDefaults(into: Data, type: TypePlan): void {
    for (const { name, attribute } of type.byAttribute.values()) {
      if (!attribute?.defaultValue || name in into) continue;
      const { text, context } = attribute.defaultValue;
      const value = this.read(attribute.codec, text, true, context);
      if (value !== UNREADABLE) into[name] = value;
    }
  }

  #readAttribute(
    into: Data,
    property: PropertyPlan,
    text: string,
    valid: boolean,
  ): void {
    const { codec, name } = property.attribute!;
    const value = this.read(codec, text, valid, this.source, name);
    if (value === UNREADABLE) return;
    into[property.name] = value;
    const $text = this.spelling(codec, text, value);
    if ($text !== undefined) addMarkup(into, property.name, { $text });
  }
}

function readLocation(
  into: Markup,
  { localName }: XmlName,
  text: string,
): void {
  if (localName === "schemaLocation") into.$schemaLocation = text;
  else if (localName === "noNamespaceSchemaLocation") {
    into.$noNamespaceSchemaLocation = text;
  }
}

/** Whether the text is valid for the underlying built-in type, and so can be parsed. */
function hasForm(codec: Codec, text: string, context: ValueContext): boolean {
  const { builtin } = codec.checker;
  if (!builtin) return codec.checker.accepts(text, context);
  if (!checkerOf(builtin).accepts(text, context)) return false;
  return codec.kind !== "integer" || Number.isSafeInteger(Number(text));
}
