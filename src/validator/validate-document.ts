import {
  type Diagnostic,
  diagnosticsOf,
  warning,
} from "../diagnostics/diagnostic.ts";
import type { Loader, StreamedContent } from "../xml/loader.ts";
import { type EntitySource, XmlParser } from "../xml/parser.ts";
import type { Grammar } from "./grammar.ts";
import { Validator } from "./validator.ts";

export interface DocumentOptions {
  /** The name that diagnostics show. */
  readonly file?: string;
  /** With `base`, the document's URL, supplies external entities. */
  readonly loader?: Loader;
  readonly base?: string;
}

export interface ValidationOptions extends DocumentOptions {
  /** Validation stops when it has found more errors than this. 100 by default. */
  readonly maxErrors?: number;
}

const DEFAULT_MAX_ERRORS = 100;

/** Thrown through the parser to stop it. */
class CapReached extends Error {}

/** Every fault in a document, in document order. Malformed XML is one too. */
export async function validateDocument(
  grammar: Grammar,
  content: StreamedContent,
  options: ValidationOptions = {},
): Promise<Diagnostic[]> {
  const { file, maxErrors = DEFAULT_MAX_ERRORS } = options;
  const found: Diagnostic[] = [];
  let isReading = true;
  const report = (diagnostic: Diagnostic): void => {
    // One more than the cap shows that something is left out.
    if (found.push(diagnostic) > maxErrors && isReading) throw new CapReached();
  };
  const { parser, validator } = validatingParser(grammar, report, file);
  let malformed: readonly Diagnostic[] = [];
  try {
    await parser.read(content, entitySource(options));
  } catch (thrown) {
    if (!(thrown instanceof CapReached)) malformed = diagnosticsOf(thrown);
    isReading = false;
    validator.flush();
  }
  found.sort((a, b) => a.line! - b.line! || a.column! - b.column!);
  const shown = found.slice(0, Math.max(maxErrors, 1));
  const isCut = found.length > maxErrors;
  return [...shown, ...malformed, ...isCut ? [cut(shown.length, file)] : []];
}

export function entitySource(
  { loader, base }: DocumentOptions,
): EntitySource | undefined {
  return loader && base !== undefined ? { loader, base } : undefined;
}

function validatingParser(
  grammar: Grammar,
  report: (diagnostic: Diagnostic) => void,
  file: string | undefined,
): { parser: XmlParser; validator: Validator } {
  const parser = new XmlParser({
    startElement: (name, attributes) =>
      validator.startElement(name, attributes),
    endElement: () => validator.endElement(),
    text: (value) => validator.text(value),
  }, { file });
  const validator: Validator = new Validator(grammar, parser, { report, file });
  return { parser, validator };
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
