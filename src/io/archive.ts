// Reads the zip format as leniently as Java does. The § numbers are those of
// PKWARE's APPNOTE.TXT, whose record layouts give the byte offsets used here.
import { inflateSync } from "fflate";
import { LoadError } from "../xml/loader.ts";

/** No schema, binding file or Java source comes near this; a zip bomb does. */
const MAX_ENTRY_BYTES = 256 * 1024 * 1024;

const LOCAL_HEADER = 0x04034b50;
const CENTRAL_HEADER = 0x02014b50;
const END_RECORD = 0x06054b50;
const ZIP64_END_RECORD = 0x06064b50;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_EXTRA_FIELD = 1;
/** In a 32-bit field: the real value is in the zip64 extra field. */
const IN_ZIP64 = 0xffffffff;
const STORED = 0, DEFLATED = 8;

interface ZipEntry {
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly storedSize: number;
  /** The offset of its local header. */
  readonly offset: number;
}

/** A jar or zip file held in memory. */
export class Archive {
  /** The names of its files, in order. */
  readonly names: ReadonlySet<string>;
  readonly #view: DataView;
  readonly #entries = new Map<string, ZipEntry>();

  /** Throws a LoadError. */
  constructor(readonly file: string, readonly bytes: Uint8Array) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    try {
      this.#readDirectory();
    } catch (thrown) {
      if (!(thrown instanceof RangeError)) throw thrown;
      throw damaged(`${file} is not a jar or zip file, or is damaged`);
    }
    this.names = new Set([...this.#entries.keys()].sort());
  }

  /** Undefined when there is no such entry. Throws a LoadError. */
  read(name: string): Uint8Array | undefined {
    const entry = this.#entries.get(name);
    if (!entry) return undefined;
    const refusal = whyUnreadable(entry);
    if (refusal) {
      throw new LoadError("unreadable", `${name} in ${this.file} ${refusal}`);
    }
    const content = this.#contentOf(entry);
    if (content?.length !== entry.size || crc32(content) !== entry.checksum) {
      throw damaged(`${name} in ${this.file} is damaged`);
    }
    return content;
  }

  /**
   * Reads the central directory's headers (§4.3.12), each 46 bytes and then a
   * name, extra fields and a comment.
   *
   * The directory is found from its size and not from its offset, since a
   * launch script may stand before the archive, as in Spring Boot's jars. Every
   * offset is then short by the length of that script.
   */
  #readDirectory(): void {
    const { end, size, offset } = this.#findDirectory();
    const shift = end - size - offset;
    const decoder = new TextDecoder();
    for (let at = end - size; at < end;) {
      if (this.#uint32(at) !== CENTRAL_HEADER) throw new RangeError();
      const extra = at + 46 + this.#uint16(at + 28);
      const extraEnd = extra + this.#uint16(at + 30);
      // Java reads names as UTF-8, whatever the flag says.
      const name = decoder.decode(this.bytes.subarray(at + 46, extra));
      const wide = this.#zip64Values(extra, extraEnd);
      const [size, storedSize, offset] = [24, 20, 42].map((field) => {
        const value = this.#uint32(at + field);
        return value === IN_ZIP64 ? wide.shift() ?? value : value;
      });
      const entry = {
        isEncrypted: (this.#uint16(at + 8) & 1) !== 0,
        method: this.#uint16(at + 10),
        checksum: this.#uint32(at + 16),
        size,
        storedSize,
        offset: offset + shift,
      };
      if (!name.endsWith("/")) this.#entries.set(name, entry);
      at = extraEnd + this.#uint16(at + 32);
    }
  }

  /**
   * Finds the central directory through the end record (§4.3.16). A comment or
   * padding may follow that record and contain its signature, so each candidate
   * is checked.
   */
  #findDirectory(): { end: number; size: number; offset: number } {
    // The record has 22 bytes, and its comment at most 0xffff.
    const last = this.bytes.length - 22;
    for (let at = last; at >= Math.max(0, last - 0xffff); at--) {
      if (this.#uint32(at) !== END_RECORD) continue;
      // In zip64, a 56-byte record and a 20-byte locator come before it.
      const wide = at - 20 - 56;
      const isZip64 = wide >= 0 && this.#uint32(at - 20) === ZIP64_LOCATOR &&
        this.#uint32(wide) === ZIP64_END_RECORD;
      const end = isZip64 ? wide : at;
      const size = isZip64 ? this.#uint64(wide + 40) : this.#uint32(at + 12);
      const offset = isZip64 ? this.#uint64(wide + 48) : this.#uint32(at + 16);
      const isSound = size === 0
        ? end === 0
        : size <= end && this.#uint32(end - size) === CENTRAL_HEADER;
      if (isSound) return { end, size, offset };
    }
    throw new RangeError();
  }

  /**
   * The 64-bit values in the zip64 extra field (§4.5.3). They are the size, the
   * stored size and the offset, in this order, but only those that did not fit
   * in 32 bits.
   */
  #zip64Values(start: number, end: number): number[] {
    for (let at = start; at + 4 <= end; at += 4 + this.#uint16(at + 2)) {
      if (this.#uint16(at) !== ZIP64_EXTRA_FIELD) continue;
      const length = this.#uint16(at + 2) >> 3;
      return Array.from({ length }, (_, i) => this.#uint64(at + 4 + 8 * i));
    }
    return [];
  }

  /** Undefined when it cannot be unpacked. */
  #contentOf(
    { offset, method, size, storedSize }: ZipEntry,
  ): Uint8Array | undefined {
    try {
      if (this.#uint32(offset) !== LOCAL_HEADER) return undefined;
      // The data follows the 30-byte local header (§4.3.7), its name and its
      // extra fields.
      const start = offset + 30 + this.#uint16(offset + 26) +
        this.#uint16(offset + 28);
      const stored = this.bytes.subarray(start, start + storedSize);
      if (method === STORED) return stored;
      return size === 0
        ? new Uint8Array()
        : inflateSync(stored, { out: new Uint8Array(size) });
    } catch {
      return undefined;
    }
  }

  #uint16(at: number): number {
    return this.#view.getUint16(at, true);
  }

  #uint32(at: number): number {
    return this.#view.getUint32(at, true);
  }

  #uint64(at: number): number {
    return Number(this.#view.getBigUint64(at, true));
  }
}

function whyUnreadable(
  { isEncrypted, method, size }: ZipEntry,
): string | undefined {
  if (isEncrypted) return "is encrypted";
  if (method !== STORED && method !== DEFLATED) {
    return `is packed by the method ${method}, where jars are stored or deflated`;
  }
  if (size <= MAX_ENTRY_BYTES) return undefined;
  return `is larger than the limit of ${MAX_ENTRY_BYTES >> 20} MB`;
}

function damaged(message: string): LoadError {
  return new LoadError("unreadable", message, "Build or download it again.");
}

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) {
    value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  }
  return value;
});

/** The checksum of an entry (§4.4.7). */
function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) {
    crc = CRC_TABLE[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  }
  return ~crc >>> 0;
}
