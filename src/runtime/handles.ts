/**
 * Makes the members of the generated `elements` and `types`: the handles, or
 * "descriptors", that tell `marshal` and `unmarshal` what to write or read.
 *
 * Each is also a Standard Schema, the validator interface of form and server
 * libraries, through its `~standard` property. A bundler cannot see whether a
 * library will call that, so it brings the code that checks values into the
 * bundle. The bare descriptors, generated with `standardSchema: false`, avoid
 * that.
 */
import {
  type BareElementDescriptor,
  type BareTypeDescriptor,
  type Context,
  Handle,
} from "./context.ts";
import { standardPropsOf, type StandardSchema } from "./standard-schema.ts";

/** A global element whose values have the type `Value`. */
export interface ElementDescriptor<
  Value = unknown,
  Name extends string = string,
> extends BareElementDescriptor<Value, Name>, StandardSchema<Value> {}

/** A type, for reading and writing where no global element has it. */
export interface TypeDescriptor<Value = unknown>
  extends BareTypeDescriptor<Value>, StandardSchema<Value> {}

class StandardHandle extends Handle implements StandardSchema {
  get "~standard"(): StandardSchema["~standard"] {
    return standardPropsOf(this);
  }
}

/** Called by generated code: the global elements of one namespace, or of all. */
export function elementsOf<Elements = Record<string, ElementDescriptor>>(
  context: Context<unknown, unknown>,
  only?: string,
): Elements {
  return elementHandles(StandardHandle, context, only) as Elements;
}

/** Called by generated code: the types of one namespace, or of all. */
export function typesOf<Types = Record<string, TypeDescriptor>>(
  context: Context<unknown, unknown>,
  only?: string,
): Types {
  return typeHandles(StandardHandle, context, only) as Types;
}

/** As {@link elementsOf}, without Standard Schema. */
export function bareElementsOf<
  Elements = Record<string, BareElementDescriptor>,
>(
  context: Context<unknown, unknown>,
  only?: string,
): Elements {
  return elementHandles(Handle, context, only) as Elements;
}

/** As {@link typesOf}, without Standard Schema. */
export function bareTypesOf<Types = Record<string, BareTypeDescriptor>>(
  context: Context<unknown, unknown>,
  only?: string,
): Types {
  return typeHandles(Handle, context, only) as Types;
}

function elementHandles(
  HandleClass: typeof Handle,
  context: Context<unknown, unknown>,
  only?: string,
): Record<string, Handle> {
  const { model } = Handle.of(context);
  const { elements, namespaces } = model.grammar;
  const handles: Record<string, Handle> = {};
  for (const [key, index] of model.descriptor.elements) {
    const { name, ns = 0 } = elements[index];
    const namespace = namespaces[ns];
    if (only !== undefined && namespace !== only) continue;
    const entry = model.entryNameOf(index);
    handles[key] = new HandleClass(
      model,
      "element",
      index,
      entry,
      namespace,
      name,
    );
  }
  return handles;
}

function typeHandles(
  HandleClass: typeof Handle,
  context: Context<unknown, unknown>,
  only?: string,
): Record<string, Handle> {
  const { model } = Handle.of(context);
  const { types, namespaces } = model.descriptor;
  const handles: Record<string, Handle> = {};
  types.forEach(({ key, ns = 0 }, index) => {
    if (key === undefined) return;
    if (only !== undefined && namespaces[ns].uri !== only) return;
    handles[key] = new HandleClass(model, "type", index, key);
  });
  return handles;
}
