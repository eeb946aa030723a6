import {
  type Diagnostic,
  error,
  warning,
} from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/nearest.ts";
import { isNCName } from "../../xml/names.ts";
import type { TransformSchema } from "../options.ts";

/** The path of each schema and the prefixes that the user chose, by namespace. */
export interface SchemaLayout {
  readonly files: ReadonlyMap<string, string>;
  readonly prefixes: ReadonlyMap<string, string>;
}

/**
 * Names the file of each schema as JAXB does, `schema1.xsd` and so on in
 * reverse order of namespace, and then applies the option `transformSchemas`.
 * `written` are the namespaces that get a schema, and `external` those that
 * have one elsewhere.
 */
export function layOut(
  written: readonly string[],
  external: readonly string[],
  transforms: readonly TransformSchema[],
  diagnostics: Diagnostic[],
): SchemaLayout {
  const files = new Map(
    written.toSorted().reverse().map((uri, i) => [uri, `schema${i + 1}.xsd`]),
  );
  const prefixes = new Map<string, string>();
  const refuse = (message: string) =>
    diagnostics.push(error("transform-schemas", `transformSchemas ${message}`));
  const known = [...written, ...external];
  const seen = new Set<string>();
  for (const { uri, toPrefix, toFile } of transforms) {
    if (seen.has(uri)) refuse(`has two entries for "${uri}"`);
    seen.add(uri);
    if (!(toFile === undefined ? known : written).includes(uri)) {
      diagnostics.push(unknownNamespace(uri, written));
    }
    if (toPrefix !== undefined && known.includes(uri)) {
      if (uri === "") refuse("gives a prefix to no namespace");
      else if (!isPrefix(toPrefix)) refuse(`has a bad prefix, "${toPrefix}"`);
      else prefixes.set(uri, toPrefix);
    }
    if (toFile !== undefined && files.has(uri)) {
      const path = pathInside(toFile);
      if (path) files.set(uri, path);
      else refuse(`needs a file inside the output folder, not "${toFile}"`);
    }
  }
  const lowerCaseFiles = [...files.values()].map((f) => f.toLowerCase());
  for (const names of [[...prefixes.values()], lowerCaseFiles]) {
    const twice = names.find((name, i) => names.indexOf(name) < i);
    if (twice) refuse(`gives "${twice}" to two namespaces`);
  }
  return { files, prefixes };
}

export function isPrefix(text: string): boolean {
  return isNCName(text) && text !== "xml" && text !== "xmlns";
}

/** The URL reference that leads from one generated file to another. */
export function relativeLocation(from: string, to: string): string {
  const folders = from.split("/").slice(0, -1);
  const steps = to.split("/");
  while (steps.length > 1 && folders[0] === steps[0]) {
    folders.shift();
    steps.shift();
  }
  return "../".repeat(folders.length) + steps.map(encodeURIComponent).join("/");
}

/**
 * The path with `/` between its steps, or undefined if it is absolute or may
 * leave the output folder.
 */
function pathInside(path: string): string | undefined {
  const steps = path.split(/[/\\]/).filter((step) => step !== ".");
  const leaves = steps.some((step) => /^(\.\.)?$|:/.test(step));
  return leaves ? undefined : steps.join("/");
}

function unknownNamespace(uri: string, written: readonly string[]): Diagnostic {
  const list = written.map((each) => `"${each}"`).join(", ");
  return warning(
    "unknown-namespace",
    `transformSchemas names "${uri}", for which no schema is written`,
    undefined,
    { hint: didYouMean(uri, written) ?? `The namespaces are ${list}.` },
  );
}
