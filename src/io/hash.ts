import { bytesOf, listFolder, readBytes, readChunks } from "./files.ts";

/** A larger file is never held in memory whole. */
export const LARGE_FILE_BYTES = 16 * 1024 * 1024;

/** SHA-256 in hexadecimal. Text is hashed as UTF-8. */
export async function sha256(content: string | Uint8Array): Promise<string> {
  const bytes = bytesOf(content);
  const digest = await crypto.subtle.digest("SHA-256", bytes as BufferSource);
  const hash = new Uint8Array(digest);
  if (typeof hash.toHex === "function") return hash.toHex();
  return Array.from(hash, (byte) => byte.toString(16).padStart(2, "0")).join(
    "",
  );
}

export interface Hasher {
  update(chunk: Uint8Array): unknown;
  digest(encoding: "hex"): string;
}

/** SHA-256 of content in pieces, which `crypto.subtle` cannot take. */
export async function createHasher(): Promise<Hasher> {
  return (await import("node:crypto")).createHash("sha256");
}

/** Undefined when the file is not there. */
export async function hashFile(
  path: string,
  size: number,
): Promise<string | undefined> {
  if (size <= LARGE_FILE_BYTES) {
    const bytes = readBytes(path);
    return bytes && sha256(bytes);
  }
  const hasher = await createHasher();
  for (const chunk of readChunks(path)) hasher.update(chunk);
  return hasher.digest("hex");
}

/** The hash of the names in a folder. A missing folder counts as empty. */
export function hashListing(folder: string): Promise<string> {
  return sha256(listFolder(folder).map(({ name }) => name).join("/"));
}

/**
 * A quick 32-bit hash, for naming files and sharing out work. It is FNV-1a,
 * followed by part of MurmurHash3's final mix, so that the low bits spread too.
 */
export function quickHash(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) {
    hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  }
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return (hash ^ (hash >>> 13)) >>> 0;
}
