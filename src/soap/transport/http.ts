/**
 * Packs a SOAP envelope and its attachments as an HTTP body, and unpacks one.
 */
import { diagnosticsOf, fail } from "../../diagnostics/diagnostic.ts";
import { concatBytes } from "../../xml/chunks.ts";
import { decodeText, decodeXml } from "../../xml/decode.ts";
import type { SoapVersionRules } from "../message/versions.ts";
import {
  joinParts,
  type MimePart,
  parseMediaType,
  quotedUri,
  splitParts,
} from "./mime.ts";
import { type Attachment, contentIdOf } from "./mtom.ts";

type BodyReader = Pick<
  ReadableStreamDefaultReader<Uint8Array>,
  "read" | "cancel"
>;

/** The size of the buffer that Deno's default reader allocates for each read. */
const CHUNK_BYTES = 65_536;

/**
 * Reads a short answer into a buffer of its own size, which takes a third off the
 * time of a `fetch` on loopback. Undefined when the default reader is to be used.
 */
function sizedReaderOf(message: Request | Response): BodyReader | undefined {
  // Only the network's streams are known to finish a read into the caller's buffer.
  if (!(message instanceof Response) || message.type === "default") return;
  let left = Number(message.headers.get("Content-Length") ?? Infinity);
  if (!(left < CHUNK_BYTES) || !message.body) return undefined;
  let reader: ReadableStreamBYOBReader;
  try {
    reader = message.body.getReader({ mode: "byob" });
  } catch {
    // Not every runtime gives a byte stream.
    return undefined;
  }
  return {
    async read() {
      // A compressed body is longer than its Content-Length, so `left` may be
      // negative. The spare byte keeps the last read's buffer from being empty.
      const size = left < 0 ? CHUNK_BYTES : left + 1;
      const { done, value } = await reader.read(new Uint8Array(size));
      if (done) return { done, value: undefined };
      left -= value.length;
      return { done, value };
    },
    cancel: () => reader.cancel(),
  };
}

/** Collects an HTTP body. What has arrived stays available after a failure. */
export class BodyBuffer {
  readonly #chunks: Uint8Array[] = [];
  #reader: BodyReader | undefined;

  get bytes(): Uint8Array {
    const chunks = this.#chunks;
    return chunks.length === 1 ? chunks[0] : concatBytes(chunks);
  }

  /**
   * Reads the body, and returns false as soon as it is longer than `limit`.
   * Rejects if the body breaks off.
   */
  async fill(message: Request | Response, limit: number): Promise<boolean> {
    const reader = sizedReaderOf(message) ?? message.body?.getReader();
    this.#reader = reader;
    let length = 0;
    while (reader && length <= limit) {
      const { done, value } = await reader.read();
      if (done) return true;
      this.#chunks.push(value);
      length += value.length;
    }
    this.cancel();
    return length <= limit;
  }

  cancel(): void {
    this.#reader?.cancel().catch(() => {});
  }
}

/** The HTTP headers of a message, and how to make its body once the envelope is final. */
export interface Packaging {
  /** `fetch` and `Response` take these much faster than a `Headers`. */
  readonly headers: [name: string, value: string][];
  pack(envelope: string): string | Uint8Array<ArrayBuffer>;
}

/**
 * `action` is the SOAP action of a request, and undefined for a response. With
 * `attachments`, even none, the body is an MTOM multipart.
 */
export function packagingOf(
  { mediaType, version }: SoapVersionRules,
  action: string | undefined,
  attachments: readonly Attachment[] | undefined,
): Packaging {
  const headers: Packaging["headers"] = [];
  // A SOAP 1.1 request always has this header, and always quoted (Basic Profile
  // R2744 and R2745).
  if (version === "1.1" && action !== undefined) {
    headers.push(["SOAPAction", quotedUri(action)]);
  }
  const named = version === "1.2" && action
    ? `; action=${quotedUri(action)}`
    : "";
  if (!attachments) {
    headers.push(["Content-Type", `${mediaType}; charset=utf-8${named}`]);
    return { headers, pack: (envelope) => envelope };
  }
  const boundary = `uuid:${crypto.randomUUID()}`;
  const start = "envelope@bindery";
  headers.push([
    "Content-Type",
    `multipart/related; type="application/xop+xml"; boundary="${boundary}"; ` +
    `start="<${start}>"; start-info="${mediaType}"${named}`,
  ]);
  const pack = (envelope: string) => {
    const root = {
      id: start,
      mediaType: `application/xop+xml; charset=utf-8; type="${mediaType}"`,
      bytes: new TextEncoder().encode(envelope),
    };
    return joinParts([root, ...attachments].map(mimePartOf), boundary);
  };
  return { headers, pack };
}

/** The bytes of the attachments by Content-ID, as a hook gets them. */
export function bytesById(
  attachments: readonly Attachment[] = [],
): Map<string, Uint8Array> {
  return new Map(attachments.map(({ id, bytes }) => [id, bytes]));
}

function mimePartOf({ id, mediaType, bytes }: Attachment): MimePart {
  const headers = new Map([
    ["Content-Type", mediaType],
    ["Content-Transfer-Encoding", "binary"],
    ["Content-ID", `<${id}>`],
  ]);
  return { headers, bytes };
}

export interface Unpacked {
  readonly text: string;
  readonly attachments: Map<string, Uint8Array>;
  readonly isMultipart: boolean;
}

/**
 * Splits an HTTP body into the envelope's text and its attachments. Throws a
 * `DiagnosticError` if it is malformed.
 */
export function unpack(bytes: Uint8Array, headers: Headers): Unpacked {
  const contentType = headers.get("Content-Type");
  const { name, parameters } = parseMediaType(contentType);
  if (name !== "multipart/related") {
    const text = decode(bytes, contentType);
    return { text, attachments: new Map(), isMultipart: false };
  }
  const parts = splitParts(bytes, parameters.get("boundary") ?? "");
  const idOf = ({ headers }: MimePart) =>
    contentIdOf(headers.get("content-id") ?? "");
  const start = contentIdOf(parameters.get("start") ?? "");
  const root = parts.find((part) => start && idOf(part) === start) ??
    parts.at(0) ??
    fail("not-soap", "The multipart body has no part.");
  return {
    text: decode(root.bytes, root.headers.get("content-type")),
    attachments: new Map(
      parts.filter((it) => it !== root).map((it) => [idOf(it), it.bytes]),
    ),
    isMultipart: true,
  };
}

/** RFC 7303 §3.2: a byte-order mark wins, then the charset, then the XML declaration. */
function decode(
  bytes: Uint8Array,
  contentType: string | null | undefined,
): string {
  const charset = parseMediaType(contentType).parameters.get("charset");
  try {
    return charset && !/^utf-?16$/i.test(charset)
      ? decodeText(bytes, "", charset)
      : decodeXml(bytes, "");
  } catch (thrown) {
    const [{ code, message, line, column }] = diagnosticsOf(thrown);
    const hint = "The charset of the Content-Type must name the real encoding.";
    fail(code, `${message}.`, { line, column }, { hint });
  }
}
