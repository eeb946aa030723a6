/** Helpers that start the model of a Java class, which is printed later. */
import { java } from "../code/code.ts";
import type { JavaClass } from "../code/model.ts";
import type { ClassType } from "../code/types.ts";
import type { Emitter } from "./emitter.ts";
import { LONG } from "./jdk.ts";

/** A class whose `base` can still be set, since it may be generated later. */
export type OpenClass = JavaClass & { base?: JavaClass };

/** An empty public class. */
export function declareClass(
  type: ClassType,
  role: JavaClass["role"],
  details?: Partial<OpenClass>,
): OpenClass {
  const dot = type.name.lastIndexOf(".");
  const kind = details?.kind ?? "class";
  return {
    kind,
    role,
    name: type.name.slice(dot + 1),
    type,
    modifiers: dot >= 0 && kind === "class" ? "public static" : "public",
    annotations: [],
    interfaces: [],
    constants: [],
    fields: [],
    methods: [],
    properties: [],
    nested: [],
    verbatim: [],
    ...details,
  };
}

/** Adds `serialVersionUID`, if the global bindings give one. */
export function addSerialVersion(
  { customisations }: Emitter,
  owner: JavaClass,
): void {
  const uid = customisations.global.serializable?.uid;
  if (uid === undefined) return;
  owner.fields.push({
    name: "serialVersionUID",
    modifiers: "private static final",
    type: LONG,
    initializer: java`${uid}L`,
  });
}
