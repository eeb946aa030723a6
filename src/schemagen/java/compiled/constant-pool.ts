import { integral } from "../semantics/literals.ts";
import type { Constant } from "../syntax/constant.ts";
import { type ByteReader, ClassFormatError } from "./bytes.ts";

type PoolEntry =
  | { readonly kind: "utf8"; readonly bytes: Uint8Array }
  | { readonly kind: "number"; readonly value: Constant }
  | { readonly kind: "class" | "string"; readonly index: number };

/** By tag, the sizes of the entries that only code and modules refer to. */
const SKIPPED_SIZES: Record<number, number | undefined> = {
  9: 4, // Fieldref
  10: 4, // Methodref
  11: 4, // InterfaceMethodref
  12: 4, // NameAndType
  15: 3, // MethodHandle
  16: 2, // MethodType
  17: 4, // Dynamic
  18: 4, // InvokeDynamic
  19: 2, // Module
  20: 2, // Package
};

/** The names and constants of a class file (JVMS §4.4). */
export class ConstantPool {
  /** Indexes start at 1. An entry that was skipped is undefined. */
  readonly #entries: (PoolEntry | undefined)[] = [undefined];

  constructor(reader: ByteReader) {
    const count = reader.u2();
    while (this.#entries.length < count) {
      const tag = reader.u1();
      this.#entries.push(readEntry(tag, reader));
      // A long or a double takes two indexes.
      if (tag === 5 || tag === 6) this.#entries.push(undefined);
    }
  }

  text(index: number): string {
    const entry = this.#entries[index];
    if (entry?.kind !== "utf8") throw wrongEntry(index, "text");
    return decodeModifiedUtf8(entry.bytes);
  }

  /** In internal form: `java/util/Map$Entry`. */
  className(index: number): string {
    const entry = this.#entries[index];
    if (entry?.kind !== "class") throw wrongEntry(index, "class");
    return this.text(entry.index);
  }

  /**
   * A constant's value. The pool stores booleans and characters as integers, so
   * the type descriptor is needed to tell them apart.
   */
  constant(index: number, descriptor: string): Constant {
    const entry = this.#entries[index];
    if (entry?.kind === "string") return this.text(entry.index);
    if (entry?.kind !== "number") throw wrongEntry(index, "value");
    const { value } = entry;
    if (typeof value !== "object") return value;
    if (descriptor === "Z") return value.value !== 0n;
    return descriptor === "C" ? integral("char", value.value) : value;
  }
}

/**
 * Reads the entry after a tag, or skips it and returns undefined. The tags are
 * 1 Utf8, 3 Integer, 4 Float, 5 Long, 6 Double, 7 Class and 8 String.
 */
function readEntry(tag: number, reader: ByteReader): PoolEntry | undefined {
  switch (tag) {
    case 1:
      return { kind: "utf8", bytes: reader.take(reader.u2()) };
    case 3:
      return { kind: "number", value: integral("int", BigInt(reader.u4())) };
    case 4:
      return { kind: "number", value: shortestDecimal(reader.float()) };
    case 5:
      return { kind: "number", value: integral("long", reader.long()) };
    case 6:
      return { kind: "number", value: reader.double() };
    case 7:
      return { kind: "class", index: reader.u2() };
    case 8:
      return { kind: "string", index: reader.u2() };
  }
  const size = SKIPPED_SIZES[tag];
  if (!size) throw new ClassFormatError(`a constant has the tag ${tag}`);
  reader.take(size);
  return undefined;
}

/**
 * The shortest decimal that rounds to this float, which never needs more than
 * nine digits. Java prints 0.1f as 0.1, though it widens to
 * 0.10000000149011612.
 */
function shortestDecimal(float: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const decimal = Number(float.toPrecision(digits));
    if (Math.fround(decimal) === float) return decimal;
  }
  return float;
}

/** JVMS §4.4.7: each UTF-16 code unit is encoded by itself, in one to three bytes. */
function decodeModifiedUtf8(bytes: Uint8Array): string {
  let text = "";
  for (let i = 0; i < bytes.length;) {
    const lead = bytes[i];
    const size = lead < 0x80 ? 1 : lead < 0xe0 ? 2 : 3;
    let unit = size === 1 ? lead : lead & (size === 2 ? 0x1f : 0x0f);
    for (let k = 1; k < size; k++) unit = unit << 6 | bytes[i + k] & 0x3f;
    text += String.fromCharCode(unit);
    i += size;
  }
  return text;
}

function wrongEntry(index: number, expected: string): ClassFormatError {
  return new ClassFormatError(`constant ${index} is not a ${expected}`);
}
