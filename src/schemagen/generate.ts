import {
  type Diagnostic,
  diagnosticsOf,
  error,
  fail,
  hasErrors,
} from "../diagnostics/diagnostic.ts";
import type { Generated, GeneratedFile } from "../diagnostics/generated.ts";
import type { Loader } from "../xml/loader.ts";
import { episodeFile } from "./episode.ts";
import { readModel } from "./java/mapping/read-model.ts";
import { ClassPath } from "./java/semantics/class-path.ts";
import { JavaSources } from "./java/sources.ts";
import type { SchemagenOptions } from "./options.ts";
import { writeSchemas } from "./xsd/schemas.ts";

/** Derives schemas from Java sources. `sourcePath` holds URLs here. */
export async function generateFromJava(
  urls: readonly string[],
  loader: Loader,
  options: SchemagenOptions,
): Promise<Generated> {
  try {
    const sources = await JavaSources.read(urls.toSorted(), loader, options);
    const { model, diagnostics } = await readWithSourcePath(sources, options);

    if (model.types.length + model.elements.length + diagnostics.length === 0) {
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

/** Reading is synchronous, so it starts over when `sourcePath` has a class that it missed. */
async function readWithSourcePath(
  sources: JavaSources,
  options: SchemagenOptions,
) {
  while (true) {
    const classPath = new ClassPath(sources.parse);
    const roots = sources.units.flatMap((unit) =>
      classPath.add(unit, "sources")
    );
    for (const unit of sources.lookedUp) classPath.add(unit, "sourcePath");
    const diagnostics: Diagnostic[] = [];
    const model = readModel(roots, classPath, options, diagnostics);
    if (!await sources.lookUp(classPath.misses)) return { model, diagnostics };
  }
}

function targetOf({ units }: JavaSources): "jakarta" | "javax" {
  const imports = (prefix: string) =>
    units.some((unit) =>
      unit.imports.some(({ name }) => name.startsWith(prefix))
    );
  return imports("javax.xml.bind") && !imports("jakarta.xml.bind")
    ? "javax"
    : "jakarta";
}
