import type { OutputChunk } from "rolldown";
import { LIBRARIES } from "./manifest.ts";
import type { Workspace } from "./workspace.ts";

/** The engines that an entry may load only when the work needs them. */
const ON_DEMAND: Readonly<Record<string, RegExp>> = {
  runtime: /^src\/(xpath|schematron|dtd|soap|xsd)\//,
  validator: /^src\/(xpath|schematron|dtd|soap)\//,
};

/** Every library but the main one must bundle for browsers, with no more than it needs. */
export function faultsOfWebEntries(
  workspace: Workspace,
  chunks: readonly OutputChunk[],
): string[] {
  const byName = new Map(chunks.map((chunk) => [chunk.fileName, chunk]));
  const reach = (entry: string, ...edges: ("imports" | "dynamicImports")[]) => {
    const names = new Set([`${entry}.js`]);
    for (const name of names) {
      for (
        const next of edges.flatMap((edge) => byName.get(name)?.[edge] ?? [])
      ) names.add(next);
    }
    return [...names];
  };
  return LIBRARIES.filter(({ subpath }) => subpath !== ".").flatMap(
    ({ subpath, name }) => {
      const external = reach(name, "imports", "dynamicImports").filter((each) =>
        !byName.has(each)
      );
      const unneeded = reach(name, "imports")
        .flatMap((each) => byName.get(each)?.moduleIds ?? [])
        .map((id) => workspace.nameOf(id))
        .filter((file) => ON_DEMAND[name]?.test(file));
      return [
        ...external.map((each) =>
          `${subpath} imports ${each}, which browsers lack`
        ),
        ...unneeded.map((file) => `${subpath} always loads ${file}`),
      ];
    },
  );
}
