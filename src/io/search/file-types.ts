import { standardFilters } from "../filters/standard.ts";
import type { Filter } from "../filters/types.ts";

/** Which of the files in a folder a search takes. */
export interface FileType {
  /** What such a file is, with its article: "a schema". */
  readonly noun: string;
  /** The exclude filters that apply where the user gives none. */
  readonly filters: readonly Filter[];
  /** A path that matches is of this type, whatever the file holds. */
  readonly paths: RegExp;
  /** Whether a file with another name is of this type, judged by how it starts. */
  readonly recognises?: (start: string) => boolean;
  /** Paths that are left out even when a glob names their extension. */
  readonly excludes?: RegExp;
}

const PROLOG = /^(\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(\[.*?\]\s*)?>)*/s;
const SCHEMA_ROOT = /^<([\w.-]+:)?(schema|definitions|description)[\s>]/;

export const ANY_FILES: FileType = { noun: "a file", filters: [], paths: /^/ };

export const SCHEMA_FILES: FileType = {
  noun: "a schema or WSDL",
  filters: standardFilters.schemas,
  paths: /\.(xsd|wsdl|jar|zip)$/i,
  recognises(start) {
    const [tag] = start.replace(PROLOG, "").split(">");
    return SCHEMA_ROOT.test(`${tag}>`) && !/schematron/.test(tag);
  },
};

export const DTD_FILES: FileType = {
  noun: "a DTD",
  filters: standardFilters.schemas,
  paths: /\.dtd$/i,
};

/**
 * A folder supplies only `.sch` files. An XSD with embedded rules is taken only
 * when the user names it.
 */
export const RULE_FILES: FileType = {
  noun: "a Schematron file",
  filters: standardFilters.schemas,
  paths: /\.sch$/i,
};

export const BINDING_FILES: FileType = {
  noun: "a binding file",
  filters: standardFilters.bindings,
  paths: /\.(xjb|episode)$/i,
  recognises: (start) =>
    /^<(([\w.-]+:)?bindings|xml-java-binding-schema)[\s>]/.test(body(start)),
};

export const DOCUMENT_FILES: FileType = {
  noun: "an XML document",
  filters: standardFilters.documents,
  paths: /\.xml$/i,
  recognises: (start) => /^<(?!!)/.test(body(start)),
};

export const CLASS_FILES: FileType = {
  noun: "a Java or TypeScript source",
  filters: standardFilters.classes,
  paths: /\.(java|jar)$|(?<!\.d)\.m?ts$/,
};

/** Where xjc and the two Maven plugins put an episode, in a jar or a folder. */
export const EPISODE_FILES: FileType = {
  noun: "an episode",
  filters: [],
  paths: /(^|\/)META-INF\/(sun-jaxb\.episode|JAXB\/[^/]+\.xjb)$/,
};

/** The files that a folder supplies under the option `sourceType`. */
export function schemaFilesOf(sourceType: string | undefined): FileType {
  const type = sourceType?.toLowerCase() ?? "wsdl";
  if (type === "wsdl") return SCHEMA_FILES;
  if (type === "xmlschema") {
    return { ...SCHEMA_FILES, noun: "an XML Schema", excludes: /\.wsdl$/i };
  }
  return type === "dtd"
    ? DTD_FILES
    : { ...ANY_FILES, filters: SCHEMA_FILES.filters };
}

function body(start: string): string {
  return start.replace(PROLOG, "");
}
