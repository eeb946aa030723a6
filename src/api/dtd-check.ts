// Checks documents against DTDs, and joins that with the other checks.
import {
  type Diagnostic,
  DiagnosticError,
  formatPlace,
} from "../diagnostics/diagnostic.ts";
import type { DtdFile, Subset } from "../dtd/read.ts";
import {
  declaresElement,
  type DtdValidationOptions,
  entitySourceOf,
  validateAgainstDoctype,
  validateAgainstDtds,
} from "../dtd/validate.ts";
import type { MemoryLoader, StreamedDocument } from "../io/memory-loader.ts";
import { cached } from "../collections/cached.ts";
import type { DocumentValidationOptions } from "../validator/validate-document.ts";
import { wholeOf } from "../xml/chunks.ts";
import type { Content } from "../xml/loader.ts";
import { XmlParser } from "../xml/parser.ts";
import type { ValidationSettings } from "./options/validation.ts";
import type { SchemaCheck } from "./schema-check.ts";

type CreateParser = DocumentValidationOptions["createParser"];

/**
 * Caches the external DTD subsets for each loader. What a document may read can
 * depend on its folder, so documents outside the commonly allowed folders have
 * a cache for each folder. All others share the key "".
 */
const SUBSETS = new WeakMap<
  MemoryLoader,
  Map<string, Map<string, Promise<Subset>>>
>();

/** The codes of the faults after which no check reads the document further. */
const FATAL =
  /^(malformed-xml|limit-exceeded|external-entity|invalid-location|\w+-document)$/;

const IGNORE = { startElement() {}, endElement() {}, text() {} };

/**
 * With `doctype`, a document must pass its own DOCTYPE. It must also pass the
 * named DTD that declares its root element, or else the XML Schemas. Each check
 * is a pass of its own, so a document that needs several is held in memory.
 * `createParser` is given when Schematron rules will run too, and makes the
 * parser that builds their tree.
 */
export async function checkWithDtds(
  schemas: SchemaCheck,
  document: StreamedDocument,
  settings: ValidationSettings,
  loader: MemoryLoader,
  createParser: CreateParser,
): Promise<Diagnostic[]> {
  const { doctype, maxErrors, followSchemaLocations } = settings;
  const options = { ...accessOf(schemas, document, loader), maxErrors };
  const hasXsd = schemas.sources.urls.length > 0 || followSchemaLocations;
  const passes = [doctype, schemas.dtds.length, hasXsd, createParser];
  const whole = passes.filter(Boolean).length > 1
    ? await wholeOf(document.open())
    : undefined;
  const open = () => whole ?? document.open();
  const isFatal = ({ code }: Diagnostic) => FATAL.test(code);

  const found = doctype ? await validateAgainstDoctype(open(), options) : [];
  if (found.some(isFatal)) return found;
  const dtds = hasXsd && whole !== undefined
    ? dtdsForRoot(schemas.dtds, whole)
    : schemas.dtds;
  const entities = doctype || dtds.length > 0
    ? entitySourceOf(options, dtds)
    : undefined;
  if (dtds.length === 0 && hasXsd) {
    const reading = { ...document, open };
    return [
      ...found,
      ...await schemas.checkXsd(reading, settings, loader, {
        createParser,
        entities,
      }),
    ];
  }
  const all = dtds.length > 0
    ? joined(found, await validateAgainstDtds(dtds, open(), options))
    : found;
  if (createParser && !all.some(isFatal)) {
    // This pass builds the tree for the Schematron rules. It may fail on a
    // fault that is reported already, such as an undeclared entity.
    await createParser(IGNORE, { file: document.file }).read(open(), entities)
      .catch((thrown) => {
        if (!(thrown instanceof DiagnosticError) || all.length === 0) {
          throw thrown;
        }
      });
  }
  return all;
}

/** How a document finds its DTD and entities, and which files it may read. */
function accessOf(
  { sources: { catalog }, dtds }: SchemaCheck,
  { file, base }: StreamedDocument,
  loader: MemoryLoader,
): DtdValidationOptions {
  const dtdUrls = dtds.map(({ url }) => url);
  const ownFolder = loader.mayRead(base, dtdUrls)
    ? ""
    : base.replace(/[^/]*$/, "");
  const byFolder = cached(SUBSETS, loader, () => new Map());
  return {
    file,
    base,
    catalog,
    loader: loader.offline(),
    mayRead: (url) => loader.mayRead(url, dtdUrls, base),
    subsets: cached(byFolder, ownFolder, () => new Map()),
  };
}

/** The DTDs that declare the root element, which a DOCTYPE may already name. */
function dtdsForRoot(dtds: readonly DtdFile[], content: Content): DtdFile[] {
  if (dtds.length === 0) return [];
  let root = "";
  const parser = new XmlParser(IGNORE, {
    // The parser calls this once it knows the root's name. Throwing stops it.
    chooseSubset(name) {
      root = name;
      throw new DiagnosticError([]);
    },
  });
  try {
    parser.write(content);
  } catch (thrown) {
    // A fault before the root is left for the pass that follows.
    if (!(thrown instanceof DiagnosticError)) throw thrown;
  }
  return dtds.filter((dtd) => declaresElement(dtd, root));
}

/**
 * Joins two lists of faults without repeats. The DTD that the user named is
 * often the document's own, and then both checks find the same faults.
 */
function joined(
  first: readonly Diagnostic[],
  second: readonly Diagnostic[],
): Diagnostic[] {
  const keyOf = (found: Diagnostic) => `${formatPlace(found)} ${found.message}`;
  const known = new Set(first.map(keyOf));
  return [...first, ...second.filter((found) => !known.has(keyOf(found)))];
}
