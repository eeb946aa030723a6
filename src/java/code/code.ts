import { unicodeEscape } from "../../xml/escape.ts";
import type { ClassType, JavaType } from "./types.ts";

/** An expression or one line of Java, whose types stay values until it is printed. */
export interface Code {
  /** Tells code from a type. */
  readonly kind: "code";
  /** Java text, and the types that stand between it. */
  readonly parts: readonly (string | JavaType)[];
}

/** A head such as `if (a)`, and statements in braces. */
export interface Block {
  /** Tells a block from a line. */
  readonly kind: "block";
  /** What stands before the brace. `else`, `catch` and `finally` join the block before. */
  readonly head: Code;
  /** What stands between the braces. */
  readonly body: readonly Statement[];
}

/** A line, with its semicolon, or a block. */
export type Statement = Code | Block;

/** The use of an annotation. */
export interface Annotation {
  /** Tells an annotation from other values. */
  readonly kind: "annotation";
  /** The annotation type. */
  readonly type: ClassType;
  /** Its elements, in order. Those that are undefined are left out. */
  readonly values: Record<string, AnnotationValue | undefined>;
}

/** A string is printed as a string literal, and a type as a class literal. */
export type AnnotationValue =
  | string
  | number
  | boolean
  | JavaType
  | Code
  | Annotation
  | readonly AnnotationValue[];

const NO_PARTS: Code["parts"] = [];

/**
 * Builds code: `` java`return new ${type}(${name});` ``. A string is inserted as
 * Java text, so pass data through {@link stringLiteral}.
 */
export function java(
  text: TemplateStringsArray,
  ...values: (string | number | JavaType | Code)[]
): Code {
  let parts: Code["parts"] | undefined;
  let rest = text[0];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value !== "object") {
      rest += value + text[i + 1];
      continue;
    }
    // `concat` gives an array of the exact size, where `push` would leave room
    // for 17 more parts in every line of Java.
    const inserted = value.kind === "code" ? value.parts : value;
    parts = (parts ?? NO_PARTS).concat(rest, inserted);
    rest = text[i + 1];
  }
  return { kind: "code", parts: parts ? parts.concat(rest) : [rest] };
}

/** `head { body }`. */
export function block(head: Code, ...body: Statement[]): Block {
  return { kind: "block", head, body };
}

/** `@type(values)`. */
export function annotation(
  type: ClassType,
  values: Annotation["values"] = {},
): Annotation {
  return { kind: "annotation", type, values };
}

const ESCAPES: Record<string, string> = {
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  '"': '\\"',
  "\\": "\\\\",
};
/** Printable ASCII without a quote or backslash, which needs no escaping. */
const PLAIN_TEXT = /^[ !#-[\]-~]*$/;
const UNSAFE_IN_STRING = /["\\\p{Cc}\p{Cf}\p{Cs}\u2028\u2029]/gu;

/** The Java string literal, quotes included, that stands for this text. */
export function stringLiteral(text: string): string {
  if (PLAIN_TEXT.test(text)) return `"${text}"`;
  const escape = (found: string) => ESCAPES[found] ?? unicodeEscape(found);
  return `"${text.replace(UNSAFE_IN_STRING, escape)}"`;
}
