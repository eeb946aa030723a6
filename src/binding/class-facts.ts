/**
 * An episode is a binding file that lists the Java classes of one run of the
 * generator, so that a later run reuses them. Ours also record these facts
 * about each class, so that the later run binds as a single run over all
 * schemas would. They are stored as JSON in an attribute that xjc ignores.
 */
import { type Diagnostic, error } from "../diagnostics/diagnostic.ts";
import type { XmlElement } from "../xml/tree.ts";
import { isJavaIdentifier, isQualifiedName } from "./names/identifiers.ts";

/** The number is the version of the format. */
export const FACTS_NAMESPACE = "urn:bindery:episode:1";

export interface ClassFacts {
  readonly superclass?: string;
  /** The names of its own properties. */
  readonly properties?: readonly string[];
  /** The simple names of the classes in it. */
  readonly nested?: readonly string[];
  /** The value and name of each enum constant that lacks its default name. */
  readonly constants?: readonly (readonly [value: string, name: string])[];
  /** Set when a plugin took the class away. */
  readonly removed?: true;
  /** The data that plugins stored for later runs, by plugin name. */
  readonly notes?: Readonly<Record<string, unknown>>;
}

type Test = (value: unknown) => boolean;

const isText = (value: unknown) => typeof value === "string";
const isClassName: Test = (value) => isText(value) && isQualifiedName(value);
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const listOf = (test: Test): Test => (value) =>
  Array.isArray(value) && value.every(test);

const TESTS: Record<keyof ClassFacts, Test> = {
  superclass: isClassName,
  properties: listOf(isText),
  nested: listOf(isText),
  constants: listOf((pair) =>
    Array.isArray(pair) && isText(pair[0]) && isText(pair[1]) &&
    isJavaIdentifier(pair[1])
  ),
  removed: (value) => value === true,
  notes: isRecord,
};

/** The facts on the `bindings` element around a `class` or `typesafeEnumClass`. */
export function readClassFacts(
  declaration: XmlElement,
  diagnostics: Diagnostic[],
): ClassFacts | undefined {
  const attribute = declaration.parent?.attribute("facts", FACTS_NAMESPACE);
  if (!attribute) return undefined;
  const facts = parsed(attribute.value);
  const isSound = isRecord(facts) &&
    Object.entries(TESTS).every(([key, test]) =>
      facts[key] === undefined || test(facts[key])
    );
  if (isSound) return facts;
  const message = "What the episode says of this class cannot be read";
  const hint = "Make the episode again, or remove this attribute.";
  diagnostics.push(error("bad-binding", message, attribute, { hint }));
  return undefined;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
