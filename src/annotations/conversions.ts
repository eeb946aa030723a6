/**
 * Converts between the plain data that the XML runtime reads and writes, and
 * the values that the fields of decorated classes hold. A converter's `read`
 * goes from the data to the field, and its `write` goes back. A field's
 * "alternatives" are the elements that it can hold.
 */
import { fail } from "../diagnostics/diagnostic.ts";
import type { Entry } from "../runtime/data.ts";
import { WILDCARD_ENTRY, WRAPPED_ITEMS } from "../runtime/descriptor.ts";
import type { Converter } from "../runtime/plans.ts";
import { type Data, isData, isPlain, show } from "../runtime/objects.ts";
import { isSimple, type Type, valueOf } from "../schemagen/model.ts";
import type { ResolvedType } from "./class-table.ts";
import type { DecoratedModel } from "./read-classes.ts";
import type { Field } from "./read-field.ts";
import { kindOfValue, VALUE_KINDS } from "./value-kinds.ts";

const SAME: Converter = { read: (data) => data, write: (value) => value };

/** Facets can narrow a wide integer type so far that the runtime holds numbers. */
const WIDE_INTEGER: Converter = {
  read: (data) => BigInt(data as number | bigint),
  write: SAME.write,
};

/**
 * A field's converter, or undefined if the field holds the data as it is.
 * `names` are the entry names of its alternatives. An entry is a child held as
 * `{ name, value }`.
 */
export function converterOf(
  field: Field,
  names: readonly string[],
  model: DecoratedModel,
): Converter | undefined {
  const { property, values, isArray } = field;
  const item = holdsEntries(field)
    ? choice(field, names, model)
    : values.length > 0
    ? single(values[0], model)
    : SAME;
  const whole = isArray ? eachItem(item) : item;
  if ("wrapper" in property && property.wrapper) return wrapped(whole);
  return whole === SAME ? undefined : whole;
}

/**
 * Whether the field can hold more than one kind of child, so that the runtime
 * stores each child as a `{ name, value }` entry.
 */
export function holdsEntries({ property, values }: Field): boolean {
  return values.length > 1 ||
    property.kind === "references" &&
      (property.isMixed ||
        values.length > 0 && property.wildcard !== undefined);
}

/**
 * Converts one value of one type. A class that became a simple type is bare
 * text to the runtime, so its instance is made here.
 */
function single(
  { type, adapters, target }: ResolvedType,
  model: DecoratedModel,
): Converter {
  let converter = kindOfType(type) === "bigint" ? WIDE_INTEGER : SAME;
  if (type.kind === "class" && isSimple(type)) {
    const field = model.fields.get(valueOf(type)!)!;
    const name = field.property.sourceName;
    const text = converterOf(field, [], model) ?? SAME;
    converter = {
      read: (data) =>
        Object.assign(Reflect.construct(target!, []), {
          [name]: text.read(data),
        }),
      write: (value) =>
        text.write(
          isData(value) ? value[name] : refuse(`a ${target!.name}`, value),
        ),
    };
  }
  for (const { marshal, unmarshal } of adapters.toReversed()) {
    const { read, write } = converter;
    converter = {
      read: (data) => unmarshal(read(data)),
      write: (value) => write(marshal(value)),
    };
  }
  return passingNull(converter);
}

function passingNull(converter: Converter): Converter {
  return converter === SAME ? SAME : {
    read: (data) => data === null ? null : converter.read(data),
    write: (value) => value === null ? null : converter.write(value),
  };
}

/**
 * Converts each item. A value that is not an array is passed on, for the
 * runtime to report.
 */
function eachItem(item: Converter): Converter {
  const over = (convert: (item: unknown) => unknown) => (items: unknown) =>
    Array.isArray(items) ? items.map((each) => convert(each)) : items;
  return item === SAME
    ? SAME
    : { read: over(item.read), write: over(item.write) };
}

/**
 * For `@XmlElementWrapper`. The runtime holds the wrapper element as an object
 * around the items, whereas the field is the bare array.
 */
function wrapped(items: Converter): Converter {
  return passingNull({
    read: (data) => items.read((data as Data)[WRAPPED_ITEMS] ?? []),
    write: (value) => ({ [WRAPPED_ITEMS]: items.write(value) }),
  });
}

/**
 * Converts for a field with several possible elements. The runtime's entries
 * name their element, but a field's values do not, so on writing a value's type
 * picks it.
 */
function choice(
  field: Field,
  names: readonly string[],
  model: DecoratedModel,
): Converter {
  const { property, values } = field;
  const isMixed = property.kind === "references" && property.isMixed;
  const converters = values.map((value) => single(value, model));
  const pick = picker(field);
  return {
    writesNull: pick(null) >= 0,
    read(data) {
      if (typeof data === "string") return data;
      const { name, value } = data as Entry<string, unknown>;
      return name === WILDCARD_ENTRY
        ? value
        : converters[names.indexOf(name)].read(value);
    },
    write(value) {
      if (isMixed && typeof value === "string") return value;
      const at = pick(value);
      if (at >= 0) {
        return { name: names[at], value: converters[at].write(value) };
      }
      const isNode = "wildcard" in property && property.wildcard &&
        isData(value) && isPlain(value);
      return isNode
        ? { name: WILDCARD_ENTRY, value }
        : refuse(`a value for ${names.join(" or ")}`, value);
    },
  };
}

/**
 * Makes a function that gives the index of the alternative for a value, or -1.
 * It tries the adapters' `accepts`, then the value's class and its bases, and
 * then the kind of value.
 */
function picker({ property, values }: Field): (value: unknown) => number {
  const keys = values.map(({ type, adapters: [adapter], target }) =>
    adapter ? adapter.accepts : target?.prototype ?? kindOfType(type)
  );
  if (keys.some((key, i) => key === undefined || keys.indexOf(key) < i)) {
    fail(
      "ambiguous-alternatives",
      `The values of "${property.sourceName}" do not tell which element to write`,
      property.place,
      {
        hint:
          "Give each alternative its own class or kind of value, and an adapter `accepts`.",
      },
    );
  }
  const nil = property.kind === "elements"
    ? property.alternatives.findIndex(({ nillable }) => nillable)
    : -1;
  return (value) => {
    if (value === null) return nil;
    const adapted = keys.findIndex((key) =>
      typeof key === "function" && key(value)
    );
    if (adapted >= 0) return adapted;
    for (
      let above = isData(value) && value;
      above;
      above = Object.getPrototypeOf(above)
    ) {
      if (keys.includes(above)) return keys.indexOf(above);
    }
    return keys.indexOf(kindOfValue(value));
  };
}

function kindOfType(type: Type): string | undefined {
  if (type.kind === "enum") return kindOfType(type.base);
  return type.kind === "builtin"
    ? VALUE_KINDS.get(type.name.localName)
    : undefined;
}

function refuse(expected: string, found: unknown): never {
  throw new TypeError(`Expected ${expected}, but found ${show(found)}.`);
}
