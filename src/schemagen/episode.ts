/**
 * Writes the episode for schemas that were derived from Java classes. An
 * episode is a JAXB binding file that names the existing class for each type
 * and root element.
 */
import {
  type EpisodeClass,
  type EpisodeSchema,
  printEpisode,
} from "../binding/episode.ts";
import type { GeneratedFile } from "../diagnostics/generated.ts";
import type { QName } from "../xml/names.ts";
import type { ClassModel, MappedType } from "./model.ts";
import { compareText } from "./order.ts";

/** The bindings with which xjc refers to the classes instead of writing them anew. */
export function episodeFile(
  { types }: ClassModel,
  target: "jakarta" | "javax",
): GeneratedFile {
  const reusable = types
    .filter((type) =>
      type.packageName !== undefined && (type.name ?? type.element)
    )
    .sort((a, b) => compareText(a.sourceName, b.sourceName));
  const byNamespace = Map.groupBy(
    reusable,
    (type) => (type.name ?? type.element)!.namespace,
  );
  return printEpisode([...byNamespace].map(schemaOf), target);
}

function schemaOf([namespace, types]: [string, MappedType[]]): EpisodeSchema {
  const [{ packageName }] = types;
  const hasOnePackage = types.every((type) => type.packageName === packageName);
  return {
    namespace,
    packageName: hasOnePackage ? packageName : undefined,
    classes: types.flatMap(entriesOf),
  };
}

/**
 * The episode's entries for a type. Its root element is listed too, or xjc
 * would write a second ObjectFactory for that element.
 */
function entriesOf(
  { name, element, sourceName, kind }: MappedType,
): EpisodeClass[] {
  const isEnum = kind === "enum";
  const entry = (component: "type" | "element", { localName }: QName) => ({
    component,
    localName,
    className: sourceName,
    isEnum,
  });
  if (!name) return [entry("element", element!)];
  const isRoot = !isEnum && element?.namespace === name.namespace;
  return [entry("type", name), ...isRoot ? [entry("element", element)] : []];
}
