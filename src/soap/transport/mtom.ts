/** Bytes as MIME attachments (MTOM and XOP). */
import type { AnyElement } from "../../runtime/data.ts";
import { parseBase64 } from "../../runtime/values/binary.ts";
import { nodeOf, textOf } from "../message/nodes.ts";

export const XOP_NAMESPACE = "http://www.w3.org/2004/08/xop/include";

/** Below about a kilobyte, the headers of a part outweigh what base64 adds. */
const SHORTEST_DETACHED = 1024;

export interface Attachment {
  readonly id: string;
  readonly mediaType: string;
  readonly bytes: Uint8Array;
}

const BYTES = "application/octet-stream";

/**
 * Makes an attachment that the user supplied. Its id goes into a MIME header, so it
 * is checked.
 */
export function attachmentOf(id: string, bytes: Uint8Array): Attachment {
  if (/^[\w.@/+=-]+$/.test(id)) return { id, mediaType: BYTES, bytes };
  throw new TypeError(
    `The id of an attachment may hold only letters, digits and _.@/+=-, but is ${
      JSON.stringify(id)
    }.`,
  );
}

/** Moves the base64 content of an element to an attachment, if it is long. */
export function detach(node: AnyElement, attachments: Attachment[]): void {
  const text = textOf(node);
  if (text.length < SHORTEST_DETACHED) return;
  const id = `${crypto.randomUUID()}@bindery`;
  const [, given = ""] = Object.entries(node.attributes ?? {})
    .find(([name]) => name.endsWith("/xmlmime}contentType")) ?? [];
  // The attribute is the user's text, and goes into a header only if it is a plain media type.
  const isPlain = /^[\w.+-]+\/[\w.+-]+(; ?[\w-]+=[\w.+-]+)*$/.test(given);
  const mediaType = isPlain ? given : BYTES;
  attachments.push({ id, mediaType, bytes: parseBase64(text) });
  node.content = [
    nodeOf(XOP_NAMESPACE, "xop:Include", [], { href: `cid:${id}` }),
  ];
}

/** The bare id in a `cid:` URL (RFC 2392) or a Content-ID header. */
export function contentIdOf(reference: string): string {
  const id = reference.trim().replace(/^cid:|^<|>$/gi, "");
  try {
    return decodeURIComponent(id);
  } catch {
    return id;
  }
}
