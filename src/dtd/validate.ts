/** Checks a document against its own DOCTYPE, or against a DTD that the user named. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { cached } from "../collections/cached.ts";
import { collectFaults } from "../validator/validate-document.ts";
import type { DtdDeclarations, ExternalId } from "../xml/dtd/declarations.ts";
import type { EntitySource } from "../xml/dtd/external.ts";
import type { StreamedContent } from "../xml/loader.ts";
import { checkDeclarations } from "./constraints.ts";
import { missingDoctype } from "./document-faults.ts";
import { DtdHandler, type RulesChooser } from "./dtd-handler.ts";
import { type EntityAccess, EntityLoader } from "./entity-loader.ts";
import { type DtdFile, readSubset, type Subset } from "./read.ts";

export interface DtdValidationOptions extends EntityAccess {
  /** The name that diagnostics show. */
  readonly file?: string;
  /** The document's URL. */
  readonly base: string;
  readonly maxErrors?: number;
  /**
   * A cache of external subsets. Only documents that have the same access may
   * share it.
   */
  readonly subsets?: Map<string, Promise<Subset>>;
}

/**
 * The faults found in reading an external subset that documents share, kept so
 * that each document which uses it reports them.
 */
const READING_FAULTS = new WeakMap<DtdDeclarations, readonly Diagnostic[]>();
/**
 * All the faults of a DTD itself, so that a shared one is checked only once.
 */
const DECLARATION_FAULTS = new WeakMap<
  DtdDeclarations,
  readonly Diagnostic[]
>();

/** Every fault in a document and in its DTD. */
export function validateAgainstDoctype(
  content: StreamedContent,
  options: DtdValidationOptions,
): Promise<Diagnostic[]> {
  return validate(
    content,
    options,
    entitySourceOf(options),
    (root, handler) => {
      const { doctype, declarations } = handler.parser.dtd;
      if (!doctype) {
        handler.report(missingDoctype(root, handler.parser.placeInDocument));
        return undefined;
      }
      const faults = cached(DECLARATION_FAULTS, declarations, () => [
        ...READING_FAULTS.get(declarations) ?? [],
        ...checkDeclarations(declarations),
      ]);
      for (const fault of faults) handler.report(fault);
      return declarations;
    },
  );
}

/**
 * Validates against one of `dtds`, which takes the place of the document's
 * external subset. Only that DTD's rules count, so that a document cannot pass
 * by declaring what it needs.
 */
export function validateAgainstDtds(
  dtds: readonly DtdFile[],
  content: StreamedContent,
  options: DtdValidationOptions,
): Promise<Diagnostic[]> {
  return validate(
    content,
    options,
    entitySourceOf(options, dtds),
    (root, { parser }) => {
      const { name = root, id } = parser.dtd.doctype ?? {};
      return chooseDtd(dtds, name, id).declarations;
    },
  );
}

/**
 * Makes the source from which a parser gets the document's external entities
 * and its DTD.
 */
export function entitySourceOf(
  options: DtdValidationOptions,
  dtds: readonly DtdFile[] = [],
): EntitySource {
  const { loader, base, subsets } = options;
  const entities = new EntityLoader(options, base);
  return {
    loader,
    base,
    load: entities.load,
    chooseSubset: dtds.length > 0
      ? (root, id) => chooseDtd(dtds, root, id).declarations
      : undefined,
    sharedSubset: subsets && (async (id, place) => {
      const file = await entities.load(id, place);
      // A trusted file may load modules that an untrusted one may not, so the
      // two readings are cached apart.
      const key = `${entities.trusts(file.url)} ${file.url}`;
      const reading = cached(subsets, key, () => readSubset(file, entities));
      const { declarations, faults } = await reading;
      READING_FAULTS.set(declarations, faults);
      return declarations;
    }),
  };
}

/**
 * Among the DTDs that declare the root, picks the one whose file name the DOCTYPE
 * gives, or else the first.
 */
function chooseDtd(
  dtds: readonly DtdFile[],
  root: string,
  id: ExternalId | undefined,
): DtdFile {
  if (dtds.length === 1) return dtds[0];
  const fileName = (location = "") => location.split(/[/\\]/).at(-1);
  const isNamed = ({ file }: DtdFile) =>
    fileName(file) === fileName(id?.systemId);
  const declaring = dtds.filter((dtd) => declaresElement(dtd, root));
  const candidates = declaring.length > 0 ? declaring : dtds;
  return candidates.find(isNamed) ?? candidates[0];
}

export function declaresElement(
  { declarations }: DtdFile,
  name: string,
): boolean {
  return declarations.elements.some((type) => type.name === name);
}

async function validate(
  content: StreamedContent,
  { file, maxErrors }: DtdValidationOptions,
  entities: EntitySource,
  choose: RulesChooser,
): Promise<Diagnostic[]> {
  const found = await collectFaults(
    content,
    { file, maxErrors, entities },
    (report) => new DtdHandler(file, choose, report),
  );
  // XML 1.0 §4.3.3 makes an encoding error fatal, so such a document counts as
  // malformed rather than invalid.
  return found.map((one) =>
    one.code === "encoding" ? { ...one, code: "malformed-xml" } : one
  );
}
