import { type Diagnostic, warning } from "../diagnostics/diagnostic.ts";
import type { JavaClass, JavaProperty } from "./code/model.ts";
import type { JavaOptions } from "./options.ts";

/**
 * Gathers a warning for each attribute whose getter does not return the
 * schema's default. Classes are checked after the plugins have run, since
 * plugins may supply the default.
 */
export class LostDefaults {
  /** By schema node, since many classes may use one attribute group. */
  readonly #found = new Map<unknown, Diagnostic>();

  constructor(readonly options: JavaOptions) {}

  get warnings(): Diagnostic[] {
    return [...this.#found.values()];
  }

  /** Checks a class and those nested in it. */
  check({ properties, nested }: JavaClass): void {
    for (let i = 0; i < properties.length; i++) {
      const found = warningFor(properties[i], this.options);
      if (found) this.#found.set(properties[i].component?.node, found);
    }
    for (const inner of nested) this.check(inner);
  }
}

function warningFor(
  property: JavaProperty,
  { dateTime }: JavaOptions,
): Diagnostic | undefined {
  const { defaultText, defaultValue, component, field, getter, shape } =
    property;
  if (defaultText === undefined || defaultValue || !getter) return undefined;
  if (component?.kind !== "attributeUse" || property.required) return undefined;
  // A getter of more than one statement is one that falls back on a default.
  const isFilledIn = shape === "single" &&
    (field.initializer || (getter.body?.length ?? 0) > 1);
  if (isFilledIn || defaultText.trim() === "") return undefined;
  const isDate = field.type.kind === "class" &&
    field.type.packageName === "javax.xml.datatype" &&
    dateTime !== "java.time";
  return warning(
    "default-not-returned",
    `As in xjc, ${getter.name}() does not return the default "${defaultText}" when the attribute is missing`,
    component.node,
    {
      hint: isDate
        ? "The plugin -Xdefault-value:all sets it, and so does --java-time."
        : "Let your own code take a missing value for the default.",
    },
  );
}
