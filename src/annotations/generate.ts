import { diagnosticsOf, fail } from "../diagnostics/diagnostic.ts";
import type { Generated } from "../diagnostics/generated.ts";
import type { SchemagenSettings } from "../schemagen/options.ts";
import { deriveSchemas } from "./derive.ts";
import { notesOf } from "./metadata.ts";
import type { XmlClass } from "./value-types.ts";

export interface ImportedModule {
  /** The name that diagnostics show. */
  readonly file: string;
  readonly exports: Readonly<Record<string, unknown>>;
}

/** Derives schemas from the decorated classes that modules export. */
export function generateFromModules(
  modules: readonly ImportedModule[],
  options: SchemagenSettings,
): Generated {
  try {
    refuseJavaOptions(options);
    const classes = modules.flatMap(({ exports }) => Object.values(exports))
      .filter(isMapped);
    if (classes.length === 0) {
      fail("no-classes", "No module exports a decorated class", modules[0], {
        hint: "Export the classes that have @XmlRootElement or @XmlType.",
      });
    }
    const { written, warnings } = deriveSchemas(
      classes,
      options.transformSchemas,
    );
    const files = written.map(({ path, content }) => ({ path, content }));
    return { files, diagnostics: warnings };
  } catch (thrown) {
    return { files: [], diagnostics: diagnosticsOf(thrown) };
  }
}

function isMapped(value: unknown): value is XmlClass {
  const notes = notesOf(value);
  return notes !== undefined && !notes.isTransient;
}

/**
 * The options are shared with schemagen for Java. Throws for one that would
 * have no effect on TypeScript classes.
 */
function refuseJavaOptions(options: SchemagenSettings): void {
  const given = {
    episode: options.episode,
    target: options.target,
    encoding: options.encoding,
    sourcePath: options.sourcePath?.length,
    createJavaDocAnnotations: options.createJavaDocAnnotations === false,
    javaDocRenderer: options.javaDocRenderer,
    beanValidation: options.beanValidation,
    javaTime: options.javaTime,
    fixJaxbFaults: options.fixJaxbFaults === false,
  };
  const [name] = Object.entries(given).find(([, value]) => value) ?? [];
  if (name) {
    fail(
      "unsupported-option",
      `\`${name}\` is for Java sources alone`,
      undefined,
      { hint: "Remove it." },
    );
  }
}
