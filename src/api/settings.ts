// What each engine option may be, in a config and in a call alike.
import { DiagnosticError, error } from "../diagnostics/diagnostic.ts";
import type {
  SchemagenOptions,
  TransformSchema,
} from "../schemagen/options.ts";
import type { AdapterOption } from "../typescript/options.ts";
import {
  code,
  either,
  flag,
  innerPath,
  listOf,
  oneOf,
  recordOf,
  type Rules,
  shape,
  text,
  when,
  wholeNumber,
  word,
  words,
} from "./rules.ts";
import type { ValidationSettings } from "./validation-options.ts";
import type { XjcSettings } from "./xjc-options.ts";

const target = oneOf("jakarta", "javax");

export const XJC_SETTINGS: Rules<XjcSettings> = {
  language: oneOf("java", "typescript"),
  extension: flag,
  laxSchemaValidation: flag,
  plugins: listOf(either(
    "the name of a built-in plugin, or an object with name and run()",
    word,
    when(({ name, run }) =>
      typeof name === "string" && typeof run === "function"
    ),
  )),
  addGeneratedAnnotation: flag,
  target,
  packageName: text,
  packages: recordOf(text),
  defaultPackageName: text,
  classNameAllocator: code,
  autoNameResolution: flag,
  noPackageLevelAnnotations: flag,
  noGeneratedHeaderComments: flag,
  encoding: word,
  moduleName: word,
  enableIntrospection: flag,
  contentForWildcard: flag,
  explicitAnnotation: flag,
  dateTime: oneOf("XMLGregorianCalendar", "java.time"),
  xmlSeeAlso: flag,
  episode: flag,
  runtimeImport: word,
  integers: oneOf("bigint", "string"),
  adapters: listOf(either(
    '"temporal" or { xmlType, module, export }',
    oneOf("temporal"),
    shape<AdapterOption>(
      { xmlType: word, module: word, export: word },
      "xmlType",
      "module",
      "export",
    ),
  )),
  importExtension: oneOf(".ts", ".js", ""),
};

export const SCHEMAGEN_SETTINGS: Rules<SchemagenOptions> = {
  transformSchemas: listOf(
    shape<TransformSchema>(
      { uri: text, toPrefix: word, toFile: innerPath },
      "uri",
    ),
  ),
  episode: flag,
  target,
  encoding: word,
  sourcePath: words,
  createJavaDocAnnotations: flag,
  javaDocRenderer: either(
    '"default", "noAuthor" or a function',
    oneOf("default", "noAuthor"),
    code,
  ),
  beanValidation: flag,
  javaTime: flag,
  fixJaxbFaults: flag,
};

export const VALIDATION_SETTINGS: Rules<ValidationSettings> = {
  maxErrors: wholeNumber(1),
  followSchemaLocations: flag,
};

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
