import {
  diagnosticsOf,
  error,
  fail,
  hasErrors,
} from "../diagnostics/diagnostic.ts";
import type { Generated, GeneratedFile } from "../diagnostics/generated.ts";
import { episodeFile } from "./episode.ts";
import { readModel } from "./java/mapping/read-model.ts";
import type { ListingLoader } from "./java/search-path.ts";
import { ClassPath } from "./java/semantics/class-path.ts";
import { type JavaReadOptions, JavaSources } from "./java/sources.ts";
import { writeSchemas } from "./xsd/schemas.ts";

/** Derives schemas from Java sources. */
export async function generateFromJava(
  urls: readonly string[],
  loader: ListingLoader,
  options: JavaReadOptions,
): Promise<Generated> {
  try {
    const sources = await JavaSources.read(urls.toSorted(), loader, options);
    const { model, diagnostics } = await readWithLookUps(sources, options);

    if (
      model.types.length + model.elements.length === 0 &&
      !hasErrors(diagnostics)
    ) {
      fail("no-classes", "The sources hold no class to map", undefined, {
        hint:
          "Interfaces, adapters and @XmlTransient classes have no XML type.",
      });
    }
    const schemas = writeSchemas(model, options, diagnostics);
    const files: GeneratedFile[] = schemas.map(({ path, content }) => ({
      path,
      content,
    }));
    if (options.episode !== false && schemas.length > 0) {
      files.push(episodeFile(model, options.target ?? targetOf(sources)));
    }
    return { files: hasErrors(diagnostics) ? [] : files, diagnostics };
  } catch (thrown) {
    const diagnostics = thrown instanceof RangeError
      ? [error("too-deep", "The sources nest types or expressions too deeply")]
      : diagnosticsOf(thrown);
    return { files: [], diagnostics };
  }
}

/**
 * Reads the model. Reading is synchronous and cannot load files, so the classes
 * that it missed are looked up afterwards, and it starts over if any is found.
 */
async function readWithLookUps(
  sources: JavaSources,
  options: JavaReadOptions,
) {
  while (true) {
    const classPath = new ClassPath(sources.parse);
    const roots = sources.units.flatMap((unit) =>
      classPath.add(unit, "sources")
    );
    for (const unit of sources.lookedUp) classPath.add(unit, "searchPath");
    const diagnostics = [...sources.warnings];
    const model = readModel(roots, classPath, options, diagnostics);
    if (await sources.lookUp(classPath.misses)) continue;
    return { model, diagnostics: await sources.withMissingRoots(diagnostics) };
  }
}

/** Guesses from the imports which JAXB API the episode is meant for. */
function targetOf({ units }: JavaSources): "jakarta" | "javax" {
  const imports = (prefix: string) =>
    units.some((unit) =>
      unit.imports.some(({ name }) => name.startsWith(prefix))
    );
  return imports("javax.xml.bind") && !imports("jakarta.xml.bind")
    ? "javax"
    : "jakarta";
}
