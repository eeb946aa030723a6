import { type ClassNotes, notesIn } from "./metadata.ts";
import type { NameOptions, TypeOptions, XmlSchemaOptions } from "./options.ts";
import type { XmlClass } from "./value-types.ts";

/** A decorator for a class whose constructor needs no arguments. */
export type XmlClassDecorator = (
  target: XmlClass,
  context: ClassDecoratorContext,
) => void;

/**
 * Gives classes a namespace, as a package does in Java. Make it once and put it
 * on each class; subclasses inherit it.
 */
export function XmlSchema(options: XmlSchemaOptions): XmlClassDecorator {
  return recordingDecorator({ schema: options }, new Error());
}

/** Declares a global element for the class, so that it can be a document. */
export function XmlRootElement(options: NameOptions = {}): XmlClassDecorator {
  return recordingDecorator({ root: options }, new Error());
}

/** Names the class's XML type and orders its elements. */
export function XmlType(options: TypeOptions = {}): XmlClassDecorator {
  return recordingDecorator({ type: options }, new Error());
}

/** Brings other classes, usually its subclasses, into any context that has this one. */
export function XmlSeeAlso(
  classes: () => readonly XmlClass[],
): XmlClassDecorator {
  return recordingDecorator({ seeAlso: classes }, new Error());
}

/** Gives a base class no XML type: its fields become those of its subclasses. */
export function XmlTransient(): XmlClassDecorator {
  return recordingDecorator({ isTransient: true }, new Error());
}

/**
 * Makes a decorator that records `notes`. `site` is an error that the public
 * decorator created, whose stack gives the place in the user's source. An
 * `XmlSchema` decorator is shared by many classes, so its site is not
 * preferred.
 */
function recordingDecorator(
  notes: Partial<ClassNotes>,
  site: Error,
): XmlClassDecorator {
  return (_, context) => {
    Object.assign(notesIn(context, site), notes, notes.schema ? {} : { site });
  };
}
