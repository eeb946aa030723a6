/** The bytes do not follow the class file format. The message says how. */
export class ClassFormatError extends Error {}

/** Reads the big-endian items of a class file (JVMS §4.1), front to back. */
export class ByteReader {
  readonly #view: DataView;
  #offset = 0;

  constructor(readonly bytes: Uint8Array) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  u1(): number {
    return this.#view.getUint8(this.#advance(1));
  }

  u2(): number {
    return this.#view.getUint16(this.#advance(2));
  }

  u4(): number {
    return this.#view.getUint32(this.#advance(4));
  }

  long(): bigint {
    return this.#view.getBigInt64(this.#advance(8));
  }

  float(): number {
    return this.#view.getFloat32(this.#advance(4));
  }

  double(): number {
    return this.#view.getFloat64(this.#advance(8));
  }

  take(length: number): Uint8Array {
    const start = this.#advance(length);
    return this.bytes.subarray(start, start + length);
  }

  /** A count of two bytes, and then that many items. */
  table<Item>(readItem: () => Item): Item[] {
    return Array.from({ length: this.u2() }, readItem);
  }

  #advance(length: number): number {
    const start = this.#offset;
    this.#offset += length;
    if (this.#offset > this.bytes.length) {
      throw new ClassFormatError("it ends too early");
    }
    return start;
  }
}
