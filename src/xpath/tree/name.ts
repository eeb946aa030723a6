/** The names of nodes. */
import { clark, intern, type QName } from "../../xml/names.ts";

export interface NodeName extends QName {
  readonly prefix: string;
  /** The name with its prefix, as in `a:b`. */
  readonly written: string;
  /**
   * The name as `{namespace}localName`, or the local name alone in no
   * namespace.
   */
  readonly key: string;
  /**
   * One of 30 bits, chosen by a hash of the local name. A set of such bits stays a
   * small integer, and rules out most other names at once.
   */
  readonly bit: number;
}

/** The name last made for each local name. Rules use few names, each many times. */
const recentNames = new Map<string, NodeName>();
const MAX_RECENT_NAMES = 4096;

export function nodeName(
  localName: string,
  namespace = "",
  prefix = "",
): NodeName {
  const recent = recentNames.get(localName);
  if (recent?.namespace === namespace && recent.prefix === prefix) {
    return recent;
  }
  if (recentNames.size >= MAX_RECENT_NAMES) recentNames.clear();
  // Interning also copies the strings. A slice of a document would keep the
  // document's whole text alive.
  const name = newName(
    intern(localName),
    intern(namespace),
    intern(prefix),
  );
  recentNames.set(name.localName, name);
  return name;
}

function newName(
  localName: string,
  namespace: string,
  prefix: string,
): NodeName {
  const written = prefix ? intern(`${prefix}:${localName}`) : localName;
  let hash = 0;
  for (let i = 0; i < localName.length; i++) {
    hash = Math.imul(hash ^ localName.charCodeAt(i), 0x01000193);
  }
  const key = intern(clark({ namespace, localName }));
  const bit = 1 << (hash >>> 3) % 30;
  return { namespace, localName, prefix, written, key, bit };
}

export const NO_NAME: NodeName = nodeName("");
