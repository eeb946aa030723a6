import { DiagnosticError, error } from "../diagnostics/diagnostic.ts";
import type { XjcSettings } from "./xjc-options.ts";

/** Which language each option serves. The type makes a new option say so. */
const LANGUAGE_OF: Readonly<
  Record<keyof XjcSettings, "java" | "typescript" | "both">
> = {
  language: "both",
  extension: "both",
  laxSchemaValidation: "both",
  episode: "both",
  noGeneratedHeaderComments: "both",
  encoding: "java",
  target: "java",
  packageName: "java",
  packages: "java",
  defaultPackageName: "java",
  classNameAllocator: "java",
  autoNameResolution: "java",
  noPackageLevelAnnotations: "java",
  moduleName: "java",
  enableIntrospection: "java",
  contentForWildcard: "java",
  explicitAnnotation: "java",
  dateTime: "java",
  xmlSeeAlso: "java",
  plugins: "java",
  addGeneratedAnnotation: "java",
  runtimeImport: "typescript",
  integers: "typescript",
  adapters: "typescript",
  importExtension: "typescript",
};

/** An option that would have no effect is refused, not passed over. */
export function refuseForeignOptions(settings: XjcSettings): void {
  const { language = "java" } = settings;
  const faults = Object.entries(LANGUAGE_OF).flatMap(([key, serves]) => {
    const value = settings[key as keyof XjcSettings];
    if (serves === "both" || serves === language || value === undefined) {
      return [];
    }
    // TypeScript is always written in UTF-8.
    if (key === "encoding" && /^utf-?8$/i.test(String(value))) return [];
    return error(
      "unsupported-option",
      `The option ${key} has no meaning for the language ${language}`,
      undefined,
      { hint: `Remove it, or set the language to ${serves}.` },
    );
  });
  if (faults.length > 0) throw new DiagnosticError(faults);
}
