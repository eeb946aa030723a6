/** Reads chosen elements from a document of any size. */
import { chunksOf } from "../xml/chunks.ts";
import type { StreamedContent } from "../xml/loader.ts";
import {
  type BareElementDescriptor,
  type EntryOf,
  Handle,
  type Target,
} from "./context.ts";
import type { Entry } from "./data.ts";
import { ElementFinder } from "./read/finder.ts";
import type { UnmarshalEachOptions, UnmarshalOptions } from "./read/options.ts";

/**
 * Yields each matching element from anywhere in a document, in constant memory.
 * Each is validated on its own; what lies around them need only be well-formed.
 * An element or type yields values; `context` yields `{ name, value }`.
 *
 * @throws {DiagnosticError} After yielding the elements before the fault.
 */
export function unmarshalEach<Value>(
  target: Target<Value>,
  xml: StreamedContent,
  options?: UnmarshalEachOptions,
): AsyncGenerator<Value, void>;
/** With several elements, yields `{ name, value }` for each of them. */
export function unmarshalEach<Element extends BareElementDescriptor>(
  elements: readonly Element[],
  xml: StreamedContent,
  options?: UnmarshalOptions,
): AsyncGenerator<EntryOf<Element>, void>;
export async function* unmarshalEach(
  target: Target | readonly Target[],
  xml: StreamedContent,
  options: UnmarshalEachOptions = {},
): AsyncGenerator<unknown, void> {
  const handles = [target].flat().map(Handle.of);
  const asEntries = Array.isArray(target) || handles[0].kind === "context";
  const finder = new ElementFinder(handles, options);
  const { parser, reader } = finder;
  let failure: { readonly thrown: unknown } | undefined;
  const attempt = (step: () => void): Entry<string, unknown>[] => {
    try {
      reader.guard(step);
    } catch (thrown) {
      failure = { thrown };
    }
    return finder.found.splice(0);
  };
  for await (const chunk of chunksOf(xml)) {
    for (const entry of attempt(() => parser.write(chunk))) {
      yield asEntries ? entry : entry.value;
    }
    if (failure) throw failure.thrown;
  }
  for (const entry of attempt(() => parser.end())) {
    yield asEntries ? entry : entry.value;
  }
  if (failure) throw failure.thrown;
}
