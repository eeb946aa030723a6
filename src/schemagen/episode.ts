import { type EpisodeSchema, printEpisode } from "../binding/episode.ts";
import type { GeneratedFile } from "../diagnostics/generated.ts";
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
    classes: types.map(({ name, element, sourceName, kind }) => ({
      component: name ? "type" : "element",
      localName: (name ?? element)!.localName,
      className: sourceName,
      isEnum: kind === "enum",
    })),
  };
}
