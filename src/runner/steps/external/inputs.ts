// Finds the files that an external xjc or schemagen reads, since it does not
// tell us. They are hashed, so that it runs again when one changes. Finding one
// too many costs at most a needless run. Faults in the files are left for the
// command to report.
import { catalogOf } from "../../../api/sources.ts";
import { readBytes, statusOf } from "../../../io/files.ts";
import { fromFileUrl, isArchive, resolvePath } from "../../../io/locations.ts";
import { PATH_DELIMITER } from "../../../io/path-delimiter.ts";
import { walk } from "../../../io/walk.ts";
import type { Catalog } from "../../../xml/catalog.ts";
import { LoadError, type Reference } from "../../../xml/loader.ts";
import { locate } from "../../../xml/locate.ts";
import type { JobContext } from "../../jobs/context.ts";

const QUOTED = `(?:"([^"]*)"|'([^']*)')`;
/** The elements that refer to a file in XSD, WSDL and RELAX NG. */
const ELEMENT =
  /<(?:[\w.-]+:)?(?:import|include|redefine|override|externalRef)\s[^>]*>/g;
/** A reference in a DTD or in RELAX NG's compact syntax. */
const KEYWORD = new RegExp(
  `\\b(?:SYSTEM|PUBLIC\\s*${QUOTED}|include|external)\\s*${QUOTED}`,
  "g",
);

/** Reads these documents and all that they refer to; returns the URLs of those found. */
export async function followReferences(
  urls: readonly string[],
  context: JobContext,
): Promise<string[]> {
  const loader = context.loader.offline();
  const catalog = await catalogOf(context.urlsOf("catalogs"), loader);
  const queue = new Set(urls);
  const found: string[] = [];
  for (const url of queue) {
    const document = await loader.load(url).catch((thrown) => {
      if (!(thrown instanceof LoadError)) throw thrown;
    });
    if (!document || isArchive(url)) continue;
    found.push(url);
    for (const reference of referencesIn(document.content, url)) {
      const target = await targetOf(reference, context, catalog);
      if (target) queue.add(target);
    }
  }
  return found;
}

/**
 * The files that a command line names, with their bytes: a script, jars on a
 * class path, the classes or bindings under a folder.
 */
export function namedFiles(
  words: readonly string[],
  root: string,
): Map<string, Uint8Array> {
  const paths = words
    .flatMap((word) =>
      word.replace(/^(@|--?[\w.-]+=)/, "").split(PATH_DELIMITER)
    )
    // Flags and overlong words are not files. Windows refuses even to look for
    // a name with these characters, as in a URL.
    .filter((part) => /^(?!-)([a-z]:)?[^\p{Cc}<>|":]{1,249}$/iu.test(part))
    .flatMap((part) => filesAt(resolvePath(part, root)));
  return new Map(paths.map((path) => [path, readBytes(path)!]));
}

function filesAt(path: string): string[] {
  // On a class path, lib/* stands for the jars in lib.
  if (/[\\/]\*$/.test(path)) {
    return walk(path.slice(0, -2), (_, { name }) => /\.jar$/i.test(name));
  }
  const kind = /[*?]/.test(path) ? undefined : statusOf(path)?.kind;
  if (kind !== "folder") return kind === "file" ? [path] : [];
  return walk(
    path,
    (_, { name, kind }) =>
      kind === "folder" ? !name.startsWith(".") : /\.(class|xjb)$/.test(name),
  );
}

function targetOf(
  reference: Reference,
  { loader }: JobContext,
  catalog: Catalog | undefined,
): Promise<string | undefined> {
  return locate(reference, loader, catalog).then((url) =>
    url && (url.startsWith("jar:") || fromFileUrl(url)) ? url : undefined
  );
}

function* referencesIn(
  content: string | Uint8Array,
  base: string,
): Generator<Reference> {
  // Removing zero bytes makes the markup of a UTF-16 file readable too.
  const text = typeof content === "string"
    ? content
    : new TextDecoder().decode(content).replaceAll("\0", "");
  for (const [tag] of text.matchAll(ELEMENT)) {
    const attribute = (name: string) => {
      const match = new RegExp(`\\s(?:${name})\\s*=\\s*${QUOTED}`).exec(tag);
      return (match?.[1] ?? match?.[2])?.replaceAll("&amp;", "&");
    };
    const location = attribute("schemaLocation|location|href");
    yield { kind: "schema", location, namespace: attribute("namespace"), base };
  }
  for (const match of text.matchAll(KEYWORD)) {
    const [publicId, location] = [match[1] ?? match[2], match[3] ?? match[4]];
    if (/^.{1,250}$/.test(location)) {
      yield { kind: "entity", location, publicId, base };
    }
  }
}
