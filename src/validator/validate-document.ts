import {
  type Diagnostic,
  diagnosticsOf,
  warning,
} from "../diagnostics/diagnostic.ts";
import type { XmlHandler } from "../xml/handler.ts";
import type { Loader, StreamedContent } from "../xml/loader.ts";
import {
  type EntitySource,
  type ParserOptions,
  XmlParser,
} from "../xml/parser.ts";
import type { Grammar } from "./grammar.ts";
import { Validator } from "./validator.ts";

export interface DocumentOptions {
  /** The name that diagnostics show. */
  readonly file?: string;
  /**
   * Supplies external entities. It needs `base`, which is the document's URL.
   */
  readonly loader?: Loader;
  readonly base?: string;
  /** Replaces `loader` and `base` when the user asks for DTDs to be read. */
  readonly entities?: EntitySource;
}

export interface DocumentValidationOptions extends DocumentOptions {
  /** Validation stops when it has found more errors than this. 100 by default. */
  readonly maxErrors?: number;
  /** Makes the parser, for a caller that listens to the same parse. */
  readonly createParser?: (
    handler: XmlHandler,
    options: ParserOptions,
  ) => XmlParser;
}

/** A parser whose handler reports faults. */
interface ValidatingParser {
  readonly parser: XmlParser;
  /** Reports what was held back, when the events break off. */
  flush(): void;
}

const DEFAULT_MAX_ERRORS = 100;

/** Thrown through the parser to stop it. */
class CapReached extends Error {}

/**
 * Returns every fault in a document, in document order. Malformed XML is
 * returned as a fault too, and not thrown.
 */
export function validateDocument(
  grammar: Grammar,
  content: StreamedContent,
  options: DocumentValidationOptions = {},
): Promise<Diagnostic[]> {
  return collectFaults(
    content,
    options,
    (report) => validatingParser(grammar, report, options),
  );
}

/** Runs a parser over a document, up to the cap on errors. */
export async function collectFaults(
  content: StreamedContent,
  options: DocumentValidationOptions,
  open: (report: (diagnostic: Diagnostic) => void) => ValidatingParser,
): Promise<Diagnostic[]> {
  const { file, maxErrors = DEFAULT_MAX_ERRORS } = options;
  const found: Diagnostic[] = [];
  let isReading = true;
  const report = (diagnostic: Diagnostic): void => {
    // Reading goes on to one error beyond the cap, to learn whether any are
    // left out.
    if (found.push(diagnostic) > maxErrors && isReading) throw new CapReached();
  };
  const reader = open(report);
  let malformed: readonly Diagnostic[] = [];
  try {
    await reader.parser.read(content, entitySource(options));
  } catch (thrown) {
    if (!(thrown instanceof CapReached)) malformed = diagnosticsOf(thrown);
    isReading = false;
    reader.flush();
  }
  sortByPlace(found);
  const shown = found.slice(0, Math.max(maxErrors, 1));
  const isCut = found.length > maxErrors;
  return [...shown, ...malformed, ...isCut ? [cut(shown.length, file)] : []];
}

export function entitySource(
  { loader, base, entities }: DocumentOptions,
): EntitySource | undefined {
  if (entities) return entities;
  return loader && base !== undefined ? { loader, base } : undefined;
}

/**
 * Sorts by file, line and column. A DTD and external entities are files of
 * their own, and files are ordered by when their first fault was found.
 */
function sortByPlace(found: Diagnostic[]): void {
  const files = [...new Set(found.map(({ file }) => file))];
  found.sort((a, b) =>
    files.indexOf(a.file) - files.indexOf(b.file) ||
    (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
  );
}

function validatingParser(
  grammar: Grammar,
  report: (diagnostic: Diagnostic) => void,
  { file, createParser }: DocumentValidationOptions,
): ValidatingParser {
  const handler: XmlHandler = {
    startElement: (name, attributes) =>
      validator.startElement(name, attributes),
    endElement: () => validator.endElement(),
    text: (value) => validator.text(value),
    leaf: (name, attributes, text) => validator.leaf(name, attributes, text),
  };
  const parser = createParser?.(handler, { file }) ??
    new XmlParser(handler, { file });
  const validator: Validator = new Validator(grammar, parser, { report, file });
  return { parser, flush: () => validator.flush() };
}

function cut(count: number, file: string | undefined): Diagnostic {
  return warning(
    "too-many-errors",
    `Stopped after ${count} ${
      count === 1 ? "error" : "errors"
    }; there are more`,
    { file },
  );
}
