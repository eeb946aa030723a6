/**
 * The decorators that map a class's fields to XML, named after JAXB's
 * annotations. Each only records its options in the class's metadata. It also
 * records a `new Error()`, whose stack gives later messages the decorator's
 * place in the user's source.
 */
import type { AnyElement, OtherAttributes } from "../runtime/data.ts";
import type {
  MemberContext,
  Repeat,
  ValueOfAlternative,
  XmlArrayDecorator,
  XmlFieldDecorator,
} from "./field-typing.ts";
import { type FieldRole, type MemberNotes, notesIn } from "./metadata.ts";
import type {
  AnyElementOptions,
  AttributeOptions,
  ElementAlternative,
  ElementOptions,
  MixedOptions,
  OccursOptions,
  ReferenceOptions,
  ValueOptions,
  WrapperOptions,
} from "./options.ts";
import type { ClassReference, ValueOfType, ValueType } from "./value-types.ts";

/** Maps a field to a child element. */
export function XmlElement<
  const Type extends ValueType = "string",
  Repeated extends boolean = false,
  Nillable extends boolean = false,
>(
  options: ElementOptions<Type, Repeated, Nillable> = {},
): XmlFieldDecorator<
  Repeat<ValueOfAlternative<{ type: Type; nillable: Nillable }>, Repeated>
> {
  const role: FieldRole = {
    kind: "elements",
    alternatives: [options],
    options,
  };
  return roleDecorator(role, new Error());
}

/** Maps a field to a choice of elements. A value's class or type picks its element. */
export function XmlElements<
  const Alternatives extends readonly ElementAlternative[],
  Repeated extends boolean = false,
>(
  alternatives: Alternatives,
  options: OccursOptions<Repeated> = {},
): XmlFieldDecorator<
  Repeat<ValueOfAlternative<Alternatives[number]>, Repeated>
> {
  return roleDecorator(
    { kind: "elements", alternatives, options },
    new Error(),
  );
}

/** Maps a field to the root element of whichever class its value has. */
export function XmlElementRef<
  Type extends ClassReference,
  Repeated extends boolean = false,
>(
  options: ReferenceOptions<Type, Repeated>,
): XmlFieldDecorator<Repeat<ValueOfType<Type>, Repeated>> {
  const classes = [options.type];
  return roleDecorator({ kind: "references", classes, options }, new Error());
}

/** As {@link XmlElementRef}, for classes that have no common base. */
export function XmlElementRefs<
  const Classes extends readonly ClassReference[],
  Repeated extends boolean = false,
>(
  classes: Classes,
  options: OccursOptions<Repeated> = {},
): XmlFieldDecorator<Repeat<ValueOfType<Classes[number]>, Repeated>> {
  return roleDecorator({ kind: "references", classes, options }, new Error());
}

/** Maps a field to elements of any other namespace, as generic nodes. */
export function XmlAnyElement<Repeated extends boolean = false>(
  options: AnyElementOptions<Repeated> = {},
): XmlFieldDecorator<Repeat<AnyElement, Repeated>> {
  const role: FieldRole = {
    kind: "references",
    classes: [],
    options,
    hasWildcard: true,
  };
  return roleDecorator(role, new Error());
}

/** Maps an array to all the text and elements of its class, in order. */
export function XmlMixed<
  const Classes extends readonly ClassReference[] = [],
  Any extends boolean = false,
>(
  { elements, anyElement, documentation }: MixedOptions<Classes, Any> = {},
): XmlFieldDecorator<
  (
    | string
    | ValueOfType<Classes[number]>
    | (Any extends true ? AnyElement : never)
  )[]
> {
  return roleDecorator({
    kind: "references",
    classes: elements ?? [],
    options: { repeated: true, documentation },
    hasWildcard: anyElement,
    isMixed: true,
  }, new Error());
}

/** Maps a field to an attribute. */
export function XmlAttribute<
  const Type extends ValueType = "string",
  Repeated extends boolean = false,
>(
  options: AttributeOptions<Type, Repeated> = {},
): XmlFieldDecorator<Repeat<ValueOfType<Type>, Repeated>> {
  return roleDecorator({ kind: "attribute", options }, new Error());
}

/** Maps a field to the attributes of other namespaces. */
export function XmlAnyAttribute(): XmlFieldDecorator<OtherAttributes> {
  return roleDecorator({ kind: "anyAttribute", options: {} }, new Error());
}

/** Maps a field to the text of its class, which can then have only attributes beside it. */
export function XmlValue<
  const Type extends ValueType = "string",
  Repeated extends boolean = false,
>(
  options: ValueOptions<Type, Repeated> = {},
): XmlFieldDecorator<Repeat<ValueOfType<Type>, Repeated>> {
  return roleDecorator({ kind: "value", options }, new Error());
}

/** Puts an element around the repeated elements of a field. */
export function XmlElementWrapper(
  options: WrapperOptions = {},
): XmlArrayDecorator {
  return recordingDecorator((notes) => notes.wrapper = options, new Error());
}

/** Writes a repeated `XmlElement` as one element, with spaces between the items. */
export function XmlList(): XmlArrayDecorator {
  return recordingDecorator((notes) => notes.isList = true, new Error());
}

/** Makes a decorator that gives its field a role: what the field is in XML. */
function roleDecorator(role: FieldRole, site: Error) {
  return recordingDecorator((notes) => notes.roles.push(role), site);
}

/**
 * Counts the decorators made so far. They are made in source order but applied
 * to accessors before fields, so only this count tells the declared order.
 */
let made = 0;

/** Makes a decorator that applies `change` to the record of its field. */
function recordingDecorator(change: (notes: MemberNotes) => void, site: Error) {
  const order = made++;
  return (_: unknown, context: MemberContext<unknown>): void => {
    const { members } = notesIn(context, site);
    const name = String(context.name);
    const isHidden = context.static || context.private || name !== context.name;
    if (!members.has(name)) {
      members.set(name, { site, roles: [], isHidden, order });
    }
    change(members.get(name)!);
  };
}
