/**
 * Works out the lowest format version that can express a descriptor, so that
 * older runtimes can read it where possible. A descriptor is the JSON in
 * generated code from which the runtime reads and writes XML.
 */
import type { Descriptor } from "../runtime/descriptor.ts";

type UnversionedDescriptor = Omit<Descriptor, "version">;

interface FormatAddition {
  /** The format that brought it; at most `DESCRIPTOR_VERSION`. */
  readonly version: number;
  isUsedBy(descriptor: UnversionedDescriptor): boolean;
}

/** One row for each thing that a runtime of an earlier format would misread. */
const ADDITIONS: readonly FormatAddition[] = [
  { version: 2, isUsedBy: ({ grammar }) => grammar.xsd11 === true },
  { version: 2, isUsedBy: ({ dtd }) => dtd !== undefined },
];

export function withLowestVersion(
  descriptor: UnversionedDescriptor,
): Descriptor {
  const used = ADDITIONS.filter((addition) => addition.isUsedBy(descriptor));
  const version = Math.max(1, ...used.map((addition) => addition.version));
  return { version, ...descriptor };
}
