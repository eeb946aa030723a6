/**
 * The "notes" that the XML decorators record about a class and its members.
 * They are plain data under a registered symbol, so that the `jaxb` command can
 * read classes that imported another copy of this package.
 */
import type { Place } from "../diagnostics/diagnostic.ts";
import type {
  AnyElementOptions,
  AttributeOptions,
  ElementAlternative,
  NameOptions,
  OccursOptions,
  RepeatOptions,
  TypeOptions,
  ValueOptions,
  WrapperOptions,
  XmlSchemaOptions,
} from "./options.ts";
import type { ClassReference, XmlClass } from "./value-types.ts";

export interface ClassNotes {
  /** The call stack at one of its decorators, which gives its place. */
  site: Error;
  schema?: XmlSchemaOptions;
  root?: NameOptions;
  type?: TypeOptions;
  seeAlso?: () => readonly XmlClass[];
  isTransient?: boolean;
  readonly members: Map<string, MemberNotes>;
}

export interface MemberNotes {
  readonly site: Error;
  /** Sorts the members of a class as they are declared. */
  readonly order: number;
  /**
   * A valid member has at most one role. More are recorded here, and reported
   * later together with the other faults.
   */
  readonly roles: FieldRole[];
  wrapper?: WrapperOptions;
  isList?: boolean;
  /** Static, private or named by a symbol. */
  readonly isHidden: boolean;
}

/** What a field is in XML, with the options of the decorator that said so. */
export type FieldRole =
  | { kind: "attribute"; options: AttributeOptions }
  | { kind: "value"; options: ValueOptions }
  | { kind: "anyAttribute"; options: RepeatOptions }
  | {
    kind: "elements";
    alternatives: readonly ElementAlternative[];
    options: OccursOptions;
  }
  | {
    kind: "references";
    classes: readonly ClassReference[];
    options: AnyElementOptions;
    hasWildcard?: boolean;
    isMixed?: boolean;
  };

const NOTES = Symbol.for("@bindery/jaxb/annotations/1");

// Compilers hand decorators a metadata object only where this symbol exists.
const symbols = Symbol as { metadata?: symbol };
symbols.metadata ??= Symbol.for("Symbol.metadata");
const METADATA = symbols.metadata;

type MetadataHolder = Record<symbol, unknown>;

/** The notes of the class that a decorator is being applied in. */
export function notesIn(context: unknown, site: Error): ClassNotes {
  const { metadata } = Object(context) as { metadata?: MetadataHolder };
  if (!metadata) {
    throw new TypeError(
      "These are standard decorators: turn off `experimentalDecorators`, " +
        "and compile with TypeScript 5.2 or later.",
    );
  }
  if (!Object.hasOwn(metadata, NOTES)) {
    metadata[NOTES] = { site, members: new Map() };
  }
  return metadata[NOTES] as ClassNotes;
}

/** Undefined for anything but a class with decorators of its own. */
export function notesOf(target: unknown): ClassNotes | undefined {
  return own(own(target, METADATA), NOTES) as ClassNotes | undefined;
}

function own(holder: unknown, key: symbol): unknown {
  return Object.getOwnPropertyDescriptor(holder ?? {}, key)?.value;
}

/** The place of the call to the function in which `site` was made. */
export function placeOfSite(site: Error): Place {
  const frames = site.stack?.matchAll(
    /((?:\w+:\/\/|\/).*?)(?:\?.*)?:(\d+):(\d+)\)?$/gm,
  );
  // The first frame is the decorator's own function; the second is its caller.
  const [, url, line, column] = [...frames ?? []][1] ?? [];
  if (url === undefined) return {};
  const file = url.startsWith("file://")
    ? decodeURIComponent(new URL(url).pathname).replace(/^\/(?=\w:)/, "")
    : url;
  return { file, line: Number(line), column: Number(column) };
}
