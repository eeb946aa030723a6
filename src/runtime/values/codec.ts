/**
 * Converts the values of simple types to and from their XML text. A `Checker`
 * validates the texts of one type. An adapter is a user's own conversion, which
 * replaces the built-in one.
 */
import { checkerOf } from "../../datatypes/checker.ts";
import type {
  Checker,
  Datatype,
  ValueContext,
} from "../../datatypes/datatype.ts";
import { facetsOf, itemOf, membersOf } from "../../datatypes/properties.ts";
import { parseDouble } from "../../datatypes/values/float.ts";
import { TextSet } from "../../datatypes/values/text.ts";
import { collapse, splitList } from "../../datatypes/white-space.ts";
import { clark, type QName } from "../../xml/names.ts";
import type { Adapter } from "../data.ts";
import type { AdapterTree } from "../descriptor.ts";
import { nameProblem } from "../name-problems.ts";
import { isData } from "../objects.ts";
import { parseBase64, parseHex, printBase64, printHex } from "./binary.ts";
import {
  isTextual,
  type Representation,
  representationOf,
  SAFE_DIGITS,
} from "./representation.ts";
import { spellingsOf } from "./spellings.ts";

/** Where a value is written: it knows the prefixes, and can declare more. */
export interface Speller extends ValueContext {
  spell(name: QName): string;
}

export interface CodecSettings {
  readonly integerStrings: boolean;
  readonly adapters: readonly Adapter<unknown>[];
}

type CodecKind = Representation | "list" | "union" | "adapter";

const SPACE = 0x20;

const EXPECTED: Record<Exclude<CodecKind, "list" | "union">, string> = {
  string: "a string",
  boolean: "a boolean",
  integer: "an integer of type number",
  bigint: "a bigint",
  double: "a number",
  hex: "a Uint8Array",
  base64: "a Uint8Array",
  qname: "a { namespace, localName } with a valid name",
  adapter: "a value that the adapter prints as a string",
};

/** One class for all kinds, so that calls on the hot paths stay monomorphic. */
export class Codec {
  readonly kind: CodecKind;
  readonly checker: Checker;
  /** Whether a value's usual text may be invalid, or mean something else. */
  readonly spellingMatters: boolean;
  /** Whether `parse` and `print` may run the user's code, and so may throw. */
  readonly adapted: boolean;
  /** Whether `print` may need a prefix. */
  readonly hasNames: boolean;
  /** A list's item type, or a union's members. */
  readonly #parts: readonly Codec[];
  readonly #adapter: Adapter<unknown> | undefined;
  /** Enumerated strings by their value, so that `1.50` is read as the literal `1.5`. */
  #literals: Map<string, string> | undefined;
  readonly #enumeration: readonly string[] | undefined;
  /** The enumerated values of a textual type. All that are read share these strings. */
  readonly #words: TextSet | undefined;
  /** Whether its values are strings, such as dates, that hold no white space. */
  readonly #isUnspaced: boolean;

  /**
   * `tree` says which adapters apply: a number is the index of the one for the
   * whole type, and an object has those of its item or member types.
   */
  constructor(
    datatype: Datatype,
    tree: AdapterTree | undefined,
    settings: CodecSettings,
  ) {
    const isAdapted = typeof tree === "number";
    this.checker = checkerOf(datatype);
    this.#adapter = isAdapted ? settings.adapters[tree] : undefined;
    this.#parts = isAdapted ? [] : partsOf(datatype, tree, settings);
    this.kind = isAdapted ? "adapter" : kindOf(datatype, settings);
    this.adapted = tree !== undefined;
    this.hasNames = this.kind === "qname" ||
      this.#parts.some((part) => part.hasNames);
    const { pattern, enumeration } = facetsOf(datatype);
    this.#isUnspaced = this.kind === "string" && !isTextual(datatype);
    this.#enumeration = this.#isUnspaced ? enumeration : undefined;
    this.#words = this.kind === "string" && !this.#isUnspaced && enumeration
      ? new TextSet(
        enumeration.filter((it) => this.checker.normalize(it) === it),
      )
      : undefined;
    this.spellingMatters = this.kind === "string"
      ? this.#enumeration !== undefined
      : pattern !== undefined || this.kind === "union" ||
        this.#parts.some((part) => part.spellingMatters);
  }

  /** The codec of a list's items. */
  get item(): Codec | undefined {
    return this.kind === "list" ? this.#parts[0] : undefined;
  }

  /** The codecs of a union's members. Empty for any other type. */
  get members(): readonly Codec[] {
    return this.kind === "union" ? this.#parts : [];
  }

  /** What `print` takes, for a message. */
  get expected(): string {
    const parts = [...new Set(this.#parts.map((part) => part.expected))];
    if (this.kind === "union") return parts.join(" or ");
    if (this.kind !== "list") return EXPECTED[this.kind];
    return `an array in which each item is ${parts[0]} with no white space`;
  }

  /** The text must have the form of the type. Throws what an adapter throws. */
  parse(text: string, context: ValueContext): unknown {
    switch (this.kind) {
      case "string":
        return this.#enumeration === undefined
          ? this.#normalize(text)
          : this.#literal(text, context);
      case "integer":
        return parseInteger(text);
      case "bigint":
        return BigInt(text.length > SAFE_DIGITS ? text : parseInteger(text));
      case "boolean":
        return text === "true" || /true|1/.test(text);
      case "double":
        return parseDouble(collapse(text));
      case "qname":
        return context.scope.resolve(collapse(text));
      case "hex":
        return parseHex(collapse(text));
      case "base64":
        return parseBase64(text);
      case "list":
        return splitList(text).map((item) =>
          this.#parts[0].parse(item, context)
        );
      case "union":
        return this.#reader(text, context)!.parse(text, context);
      case "adapter": {
        const checker = this.checker.member(text, context) ?? this.checker;
        return this.#adapter!.parse(checker.normalize(text));
      }
    }
  }

  /** Undefined for a value of the wrong type. Throws what an adapter throws. */
  print(value: unknown, speller: Speller): string | undefined {
    if (this.kind === "string") {
      return typeof value === "string" ? value : undefined;
    }
    if (this.kind === "union") return this.#printMember(value, speller);
    const text = this.#usualText(value, speller);
    if (text === undefined || !this.spellingMatters) return text;
    return this.#respell(text, (it) => this.checker.accepts(it, speller)) ??
      text;
  }

  /** Whether `print` gives back this valid text for the value read from it. */
  reprints(text: string, value: unknown, context: ValueContext): boolean {
    const { checker } = this.kind === "union"
      ? this.#reader(text, context)!
      : this;
    return this.print(value, unprefixed(context)) === checker.normalize(text);
  }

  /** Whether `print` finds some text that is read back as the value. */
  hasValidText(value: unknown, context: ValueContext): boolean {
    const text = this.print(value, unprefixed(context));
    return text !== undefined && this.means(text, value, context);
  }

  /** Whether a text, valid or not, is read as this value. */
  means(text: string, value: unknown, context: ValueContext): boolean {
    if (!this.checker.accepts(text, context)) return false;
    const speller = unprefixed(context);
    return this.print(this.parse(text, context), speller) ===
      this.print(value, speller);
  }

  #usualText(value: unknown, speller: Speller): string | undefined {
    switch (this.kind) {
      case "integer":
      case "bigint":
        return Number.isSafeInteger(value) || typeof value === "bigint"
          ? `${value}`
          : undefined;
      case "boolean":
        return typeof value === "boolean" ? `${value}` : undefined;
      case "double":
        return typeof value === "number" ? printDouble(value) : undefined;
      case "qname":
        return isQName(value) ? speller.spell(value) : undefined;
      case "hex":
        return value instanceof Uint8Array ? printHex(value) : undefined;
      case "base64":
        return value instanceof Uint8Array ? printBase64(value) : undefined;
      case "list":
        return Array.isArray(value)
          ? this.#printItems(value, speller)
          : undefined;
      default: {
        const text: unknown = this.#adapter!.print(value);
        return typeof text === "string" ? text : undefined;
      }
    }
  }

  #printItems(items: unknown[], speller: Speller): string | undefined {
    const texts: string[] = [];
    for (const item of items) {
      const text = this.#parts[0].print(item, speller);
      if (!text || /[ \t\r\n]/.test(text)) return undefined;
      texts.push(text);
    }
    return texts.join(" ");
  }

  /** Prefers a text that is read back as the same type of value. */
  #printMember(value: unknown, speller: Speller): string | undefined {
    let fallback: string | undefined;
    for (const member of this.#parts) {
      const text = member.#printOrSkip(value, speller);
      if (text === undefined) continue;
      const faithful = member.#respell(
        text,
        (it) =>
          this.#reader(it, speller) === member &&
          this.checker.accepts(it, speller),
      );
      if (faithful !== undefined) return faithful;
      if (fallback === undefined || !this.checker.accepts(fallback, speller)) {
        fallback = text;
      }
    }
    return fallback;
  }

  /**
   * Ignores exceptions, because in a union an adapter is also offered values that
   * belong to other members.
   */
  #printOrSkip(value: unknown, speller: Speller): string | undefined {
    try {
      return this.print(value, speller);
    } catch {
      return undefined;
    }
  }

  /** The first of the text and its other spellings that `fits` accepts. */
  #respell(text: string, fits: (text: string) => boolean): string | undefined {
    if (fits(text)) return text;
    const { kind } = this;
    if (kind === "list" || kind === "union" || kind === "adapter") return;
    for (const other of spellingsOf(text, kind)) if (fits(other)) return other;
  }

  /** The member of a union that reads the text. */
  #reader(text: string, context: ValueContext): Codec | undefined {
    return this.#parts.find(({ checker }) => checker.accepts(text, context));
  }

  #normalize(text: string): string {
    if (this.#isUnspaced) {
      const isTrimmed = text.charCodeAt(0) > SPACE &&
        text.charCodeAt(text.length - 1) > SPACE;
      if (isTrimmed) return text;
    }
    return this.#words?.get(text) ?? this.checker.normalize(text);
  }

  #literal(text: string, context: ValueContext): string {
    const { checker } = this;
    this.#literals ??= new Map(
      this.#enumeration!.map((it) => [checker.key(it, context), it]),
    );
    return this.#literals.get(checker.key(text, context)) ??
      checker.normalize(text);
  }
}

function kindOf(datatype: Datatype, settings: CodecSettings): CodecKind {
  if (itemOf(datatype)) return "list";
  if (membersOf(datatype)) return "union";
  return representationOf(datatype, settings.integerStrings);
}

function partsOf(
  datatype: Datatype,
  tree: Exclude<AdapterTree, number> | undefined,
  settings: CodecSettings,
): Codec[] {
  const item = itemOf(datatype);
  const trees = tree && ("item" in tree ? [tree.item] : tree.members);
  return (item ? [item] : membersOf(datatype) ?? []).map((part, index) =>
    new Codec(part, trees?.[index] ?? undefined, settings)
  );
}

/** Spells names without declaring anything, for comparing values. */
function unprefixed({ scope }: ValueContext): Speller {
  return { scope, spell: clark };
}

/** The text is valid, so all but its digits and a minus sign can be passed over. */
function parseInteger(text: string): number {
  let value = 0, isNegative = false;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= 0x30) value = 10 * value + (code - 0x30);
    else if (code === 0x2d) isNegative = true;
  }
  return isNegative ? 0 - value : value;
}

function printDouble(value: number): string {
  if (value === Infinity) return "INF";
  if (value === -Infinity) return "-INF";
  return Object.is(value, -0) ? "-0" : `${value}`;
}

function isQName(value: unknown): value is QName {
  return isData(value) && !nameProblem(value.namespace, value.localName);
}
