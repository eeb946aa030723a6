import type { Generated } from "../../src/diagnostics/generated.ts";
import { generateFromJava } from "../../src/schemagen/generate.ts";
import type { SchemagenSettings } from "../../src/schemagen/options.ts";
import type { Content } from "../../src/xml/loader.ts";
import { memoryLoader, urlOf } from "../support/memory.ts";
import { summarizeSchemas } from "./summary.ts";

export type Files = Record<string, Content>;

/** Each folder here holds Java, and in `jaxb.txt` what JAXB derives from it. */
export const MODELS = new URL("models/", import.meta.url);

/**
 * The package `depot` of the model `dependency`, compiled. It is rebuilt by
 * `deno task parity:schemagen --record dependency`.
 */
export const DEPOT_JAR = new URL("depot.jar", import.meta.url);

const IMPORTS = [
  "jakarta.xml.bind",
  "jakarta.xml.bind.annotation",
  "jakarta.xml.bind.annotation.adapters",
  "java.math",
  "java.util",
].map((name) => `import ${name}.*;`).join(" ");

/** A source file whose first line is the first of `body`. */
export function unit(body: string, imports = ""): Record<string, string> {
  return { "p/Model.java": `package p; ${IMPORTS} ${imports} ${body}` };
}

export function derive(
  files: Files,
  options: SchemagenSettings = {},
): Promise<Generated> {
  const urls = Object.keys(files).filter((name) => name.endsWith(".java")).map(
    urlOf,
  );
  return generateFromJava(urls, memoryLoader(files), options);
}

export function summaryOf({ files }: Generated): string[] {
  const schemas = files.filter(({ path }) => path.endsWith(".xsd"));
  return summarizeSchemas(schemas.map(({ content }) => content));
}

export function modelNames(): string[] {
  return [...Deno.readDirSync(MODELS)].map(({ name }) => name).sort();
}

/** The Java files and Lombok's configs under a folder, by relative path. */
export function javaUnder(folder: URL, prefix = ""): Record<string, string> {
  const entries = [...Deno.readDirSync(folder)].flatMap((
    { name, isDirectory },
  ) =>
    isDirectory
      ? Object.entries(
        javaUnder(new URL(`${name}/`, folder), `${prefix}${name}/`),
      )
      : /\.(java|config)$/.test(name)
      ? [[prefix + name, Deno.readTextFileSync(new URL(name, folder))]]
      : []
  );
  return Object.fromEntries(entries);
}
