/**
 * The public functions that put decorated classes to use. A "context", like a
 * `JAXBContext`, holds what is needed to read and write a set of classes.
 */
import type { Context } from "../runtime/context.ts";
import type { Entry } from "../runtime/data.ts";
import { type ElementDescriptor, elementsOf } from "../runtime/handles.ts";
import { sameName } from "../schemagen/model.ts";
import type { TransformSchema } from "../schemagen/options.ts";
import { bindClasses } from "./bind.ts";
import { type Derived, deriveSchemas } from "./derive.ts";
import type { XmlClass } from "./value-types.ts";

/** A schema in memory, as `loadSchemas` takes it. */
export interface GeneratedSchema {
  /** Its target namespace, or "" for none. */
  readonly namespace: string;
  /** The file name by which the others import it. */
  readonly systemId: string;
  /** Its text. */
  readonly content: string;
}

/**
 * The options of {@link generateSchema}.
 *
 * @internal
 */
export interface GenerateSchemaOptions {
  /** Prefixes and file names, by namespace. */
  readonly transformSchemas?: readonly TransformSchema[];
}

/** The classes and schemas that each context was made from. */
const origins = new WeakMap<object, Derived>();

/**
 * Binds classes, and all that they lead to, for the runtime's `marshal`,
 * `unmarshal` and `validate`. Make it once: it compiles their schemas.
 *
 * @throws {DiagnosticError} With the place of each decorator that is at fault.
 */
export function createContext<const Classes extends readonly XmlClass[]>(
  ...classes: Classes
): Context<
  Entry<string, InstanceType<Classes[number]>>,
  InstanceType<Classes[number]>
> {
  const derived = deriveSchemas(classes);
  const context = bindClasses(derived.model, derived.schemas);
  origins.set(context, derived);
  return context as Context<never, never>;
}

/**
 * The root element of a class. Given this element, `unmarshal` returns the
 * instance itself, and not a `{ name, value }` entry.
 */
export function elementOf<Instance>(
  context: Context<unknown, unknown>,
  target: XmlClass<Instance>,
): ElementDescriptor<Instance> {
  const [type] =
    [...originOf(context).model.classes].find(([, each]) => each === target) ??
      [];
  const found = Object.values(elementsOf(context)).find((each) =>
    sameName(type?.element, each)
  );
  if (found) return found as ElementDescriptor<Instance>;
  throw new TypeError(
    `${target?.name} ${
      type ? "has no @XmlRootElement" : "is not in this context"
    }.`,
  );
}

/** The schemas of a context, one for each namespace. */
export function generateSchema(
  context: Context<unknown, unknown>,
  { transformSchemas }: GenerateSchemaOptions = {},
): GeneratedSchema[] {
  const derived = originOf(context);
  const { written } = transformSchemas
    ? deriveSchemas([...derived.model.classes.values()], transformSchemas)
    : derived;
  return written.map(({ namespace, path, content }) => ({
    namespace,
    systemId: path,
    content,
  }));
}

function originOf(context: Context<unknown, unknown>): Derived {
  const origin = origins.get(context);
  if (origin) return origin;
  throw new TypeError("Expected a context from createContext.");
}
