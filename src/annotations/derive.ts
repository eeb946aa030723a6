import {
  type Diagnostic,
  DiagnosticError,
  error,
  hasErrors,
} from "../diagnostics/diagnostic.ts";
import { sameName } from "../schemagen/model.ts";
import type { TransformSchema } from "../schemagen/options.ts";
import { writeSchemas, type WrittenSchema } from "../schemagen/xsd/schemas.ts";
import { parseTree, type XmlElement } from "../xml/tree.ts";
import type { SchemaSet } from "../xsd/components.ts";
import { buildSchemaSet } from "../xsd/from-trees.ts";
import { type DecoratedModel, readClasses } from "./read-classes.ts";
import type { XmlClass } from "./value-types.ts";

export interface Derived {
  /** The XML types and properties that were read from the decorators. */
  readonly model: DecoratedModel;
  /** The text of each schema. */
  readonly written: readonly WrittenSchema[];
  /** The same schemas, compiled. */
  readonly schemas: SchemaSet;
  readonly warnings: readonly Diagnostic[];
}

/**
 * Derives the schemas of classes, and compiles them to check that they are
 * valid. Throws a `DiagnosticError`.
 */
export function deriveSchemas(
  classes: readonly XmlClass[],
  transformSchemas?: readonly TransformSchema[],
): Derived {
  const diagnostics: Diagnostic[] = [];
  const model = readClasses(classes, diagnostics);
  const written = hasErrors(diagnostics) ? [] : writeSchemas(
    model,
    { transformSchemas, fixJaxbFaults: true },
    diagnostics,
  );
  // Two fields may share a global declaration but differ in type or facets. It
  // is then widened to fit both, and would check and convert neither field
  // properly, so here that warning is an error.
  const faults = diagnostics.map((each): Diagnostic =>
    each.code.startsWith("ambiguous-") ? { ...each, severity: "error" } : each
  );
  if (hasErrors(faults)) throw new DiagnosticError(faults);
  const roots = written.map(({ content, path }) => parseTree(content, path));
  const built = buildSchemaSet(roots);
  if (!built.schemas || hasErrors(built.diagnostics)) {
    throw new DiagnosticError(
      built.diagnostics.map((each) => blameClass(each, roots, model)),
    );
  }
  return { model, written, schemas: built.schemas, warnings: diagnostics };
}

/**
 * Moves an error in a derived schema, which the user has never seen, to the
 * class that the faulty component came from.
 */
function blameClass(
  { code, message, file, line = 0, hint }: Diagnostic,
  roots: readonly XmlElement[],
  { types }: DecoratedModel,
): Diagnostic {
  const root = roots.find((each) => each.file === file);
  const component = root?.elements.findLast((each) => each.line <= line);
  const name = {
    namespace: root?.get("targetNamespace") ?? "",
    localName: component?.get("name") ?? "",
  };
  const type = types.find((each) =>
    sameName(
      component?.localName === "element" ? each.element : each.name,
      name,
    )
  );
  const subject = type?.sourceName ?? "these classes";
  return error(
    code,
    `The schema of ${subject} is not valid: ${message}`,
    type?.place,
    hint ? { hint } : {},
  );
}
