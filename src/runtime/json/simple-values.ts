/**
 * Converts simple values to and from JSON. A value that JSON has no type for is
 * carried as its XML text. A `Codec` parses and prints the values of one simple
 * type, and an adapter is a user's own conversion for one.
 */
import { checkerOf } from "../../datatypes/checker.ts";
import { NamespaceScope } from "../../xml/scope.ts";
import { isData, reasonOf, show } from "../objects.ts";
import type { Codec, Speller } from "../values/codec.ts";

/** What `JSON.parse` can give. */
export type Json = null | boolean | number | string | Json[] | {
  [key: string]: Json;
};

/** The doubles that `JSON.stringify` would lose. */
export const SPECIAL_DOUBLES: readonly string[] = ["INF", "-INF", "NaN", "-0"];

/** Thrown for JSON that cannot be converted to a value of its type. */
export class JsonMismatch extends Error {
  constructor(message: string, readonly code = "wrong-type") {
    super(message);
  }
}

/**
 * A scope that accepts every prefix, since the real ones are known only in a
 * document.
 */
class OpenScope extends NamespaceScope {
  override lookup(): string {
    return "";
  }
}

/** The namespace context for parsing and printing outside any document. */
const ANYWHERE: Speller = {
  scope: /* @__PURE__ */ new OpenScope(undefined, /* @__PURE__ */ new Map()),
  spell: ({ localName }) => localName,
};

/** The codec must be able to print the value. */
export function simpleToJson(codec: Codec, value: unknown): unknown {
  const { item, kind } = codec;
  if (item) return (value as unknown[]).map((it) => simpleToJson(item, it));
  switch (kind) {
    case "union":
      return memberToJson(codec, value);
    case "integer":
      // An integer too large for a number stays a string. Rounding could bring
      // it within the type's bounds, and hide that it is invalid.
      return Number.isSafeInteger(Number(value))
        ? Number(`${value}`)
        : `${value}`;
    case "bigint":
      return `${value}`;
    case "double":
      if (Object.is(value, -0)) return "-0";
      return Number.isFinite(value) ? value : codec.print(value, ANYWHERE);
    case "hex":
    case "base64":
    case "adapter":
      return codec.print(value, ANYWHERE);
    case "qname": {
      const { namespace, localName } = value as Record<string, unknown>;
      return { namespace, localName };
    }
    default:
      return value;
  }
}

/**
 * Converts the JSON of a simple value. JSON that needs no conversion, or is of
 * an unexpected JavaScript type, is returned unchanged for the validator to
 * judge. So a value that is already converted is accepted too.
 *
 * @throws {JsonMismatch}
 */
export function simpleFromJson(codec: Codec, json: unknown): unknown {
  const { item, kind } = codec;
  if (item && Array.isArray(json)) {
    return json.map((it) => simpleFromJson(item, it));
  }
  if (kind === "union") return memberFromJson(codec, json);
  if (kind === "bigint" && typeof json === "number") {
    if (Number.isSafeInteger(json)) return BigInt(json);
    mismatch("an integer as a string of digits", json);
  }
  if (typeof json !== "string") return json;
  switch (kind) {
    case "bigint":
      if (/^[+-]?\d+$/.test(json)) return BigInt(json);
      return mismatch("an integer as a string of digits", json);
    case "double":
      return SPECIAL_DOUBLES.includes(json)
        ? codec.parse(json, ANYWHERE)
        : json;
    case "hex":
    case "base64":
      return checkerOf(`${kind}Binary`).accepts(json, ANYWHERE)
        ? codec.parse(json, ANYWHERE)
        : mismatch(`bytes in ${kind}`, json);
    case "adapter":
      return adapt(codec, json);
    default:
      return json;
  }
}

function mismatch(expected: string, json: unknown): never {
  throw new JsonMismatch(`Expected ${expected}, but found ${show(json)}.`);
}

/**
 * Checks the text before parsing it, since adapters are promised valid text.
 */
function adapt(codec: Codec, text: string): unknown {
  // The facets of a name depend on its namespace, so they are left to the validator.
  const { builtin } = codec.checker;
  const isName = builtin === "QName" || builtin === "NOTATION";
  const checker = isName ? checkerOf("QName") : codec.checker;
  const problem = checker.check(text, ANYWHERE);
  if (problem) throw new JsonMismatch(problem.message, "invalid-value");
  try {
    return codec.parse(text, ANYWHERE);
  } catch (thrown) {
    throw new JsonMismatch(
      `The adapter could not read ${show(text)}: ${reasonOf(thrown)}`,
      "adapter-failed",
    );
  }
}

/**
 * A union's JSON is that of its member, unless that would be read as another
 * value. In a union of `xs:long` and `xs:string`, `"5"` is read as `5n`; so the
 * string "5" becomes `{ $member: 1, value: "5" }`.
 */
function memberToJson(union: Codec, value: unknown): unknown {
  const { members } = union;
  const able = members.filter((it) => textOf(it, value) !== undefined);
  const candidates = [...able.filter((it) => holds(it, value)), ...able];
  const isExact = (member: Codec, read: unknown): boolean =>
    isAlike(read, value) && textOf(member, read) === textOf(member, value);
  // Prefer a member that gives the value back unchanged. An `xs:int` member can
  // also print a bigint, but would read it back as a number.
  const member =
    candidates.find((it) =>
      isExact(it, attempt(() => simpleFromJson(it, simpleToJson(it, value))))
    ) ?? candidates[0];
  const json = simpleToJson(member, value);
  if (isExact(member, memberFromJson(union, json))) return json;
  return { $member: members.indexOf(member), value: json };
}

function memberFromJson({ members }: Codec, json: unknown): unknown {
  if (isData(json) && typeof json.$member === "number") {
    const member = members[json.$member];
    return member ? simpleFromJson(member, json.value) : json;
  }
  // Bigint members are tried last, so that a JSON number stays a number if any
  // member accepts it.
  const isLast = (it: Codec) =>
    it.kind === "bigint" && typeof json === "number";
  for (
    const member of [
      ...members.filter((it) => !isLast(it)),
      ...members.filter(isLast),
    ]
  ) {
    const value = attempt(() => simpleFromJson(member, json));
    if (value !== undefined && holds(member, value)) return value;
  }
  return json;
}

/** Whether the value is valid for the codec's type. */
function holds(codec: Codec, value: unknown): boolean {
  const text = textOf(codec, value);
  // A QName is judged by its namespace, which its text does not have here.
  return text !== undefined &&
    (codec.hasNames && typeof value !== "string" ||
      codec.checker.accepts(text, ANYWHERE));
}

function textOf(codec: Codec, value: unknown): string | undefined {
  return attempt(() => codec.print(value, ANYWHERE));
}

/**
 * Returns undefined if the action throws. That is expected in a union, where an
 * adapter is also offered the values of the other members.
 */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Whether two values have the same type in JavaScript, and the same sign if zero. */
function isAlike(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((it, at) => isAlike(it, b[at]));
  }
  if (typeof a === "number") return Object.is(a, b);
  return typeof a === typeof b && Array.isArray(a) === Array.isArray(b) &&
    ArrayBuffer.isView(a) === ArrayBuffer.isView(b);
}
