/** What Lombok does to fields: their modifiers, their types, and new ones. */
import type { Place } from "../../../diagnostics/diagnostic.ts";
import {
  type FieldDeclaration,
  plainType,
  type TypeSyntax,
} from "../syntax/declarations.ts";
import { accessIn } from "./annotations.ts";
import { isOrdinaryField, type LombokClass } from "./lombok-class.ts";

const ACCESS = /^(public|protected|private)$/;

const LAZY: TypeSyntax = {
  ...plainType("java.util.concurrent.atomic.AtomicReference"),
  arguments: [plainType("java.lang.Object")],
};

const LOGGERS = new Map([
  ["CommonsLog", "org.apache.commons.logging.Log"],
  ["Flogger", "com.google.common.flogger.FluentLogger"],
  ["JBossLog", "org.jboss.logging.Logger"],
  ["Log", "java.util.logging.Logger"],
  ["Log4j", "org.apache.log4j.Logger"],
  ["Log4j2", "org.apache.logging.log4j.Logger"],
  ["Slf4j", "org.slf4j.Logger"],
  ["XSlf4j", "org.slf4j.ext.XLogger"],
]);

const LOCKS = new Map([
  ["Synchronized", "java.lang.Object"],
  ["Locked", "java.util.concurrent.locks.Lock"],
  ["Locked.Read", "java.util.concurrent.locks.ReadWriteLock"],
  ["Locked.Write", "java.util.concurrent.locks.ReadWriteLock"],
]);

/**
 * The declared fields, with the modifiers that `@UtilityClass`,
 * `@FieldDefaults`, `@Value` and the config add.
 */
export function fieldsWithDefaults(owner: LombokClass): FieldDeclaration[] {
  const { fields, kind } = owner.declaration;
  if (kind !== "class" && kind !== "enum") return [...fields];
  if (owner.find("UtilityClass")) {
    return fields.map((field) => withModifiers(field, ["static"]));
  }
  const { access, isFinal } = defaultsOf(owner);
  return fields.map((field) => {
    if (!isOrdinaryField(field)) return field;
    const keepsAccess = field.modifiers.some((each) => ACCESS.test(each)) ||
      owner.findOn(field, "PackagePrivate");
    return withModifiers(field, [
      ...keepsAccess ? [] : access,
      ...isFinal && !owner.findOn(field, "NonFinal") ? ["final"] : [],
    ]);
  });
}

function defaultsOf(owner: LombokClass) {
  const { defaultPrivate, defaultFinal } = owner.config;
  const written = owner.find("FieldDefaults");
  if (!written && owner.find("Value")) {
    return { access: ["private"], isFinal: true };
  }
  const configured = defaultPrivate ? ["private"] : [];
  return {
    access: written?.syntax.elements.has("level")
      ? accessIn(written, "level") ?? []
      : configured,
    isFinal: written?.flag("makeFinal", defaultFinal) ?? defaultFinal,
  };
}

export function withModifiers<Item extends { modifiers: readonly string[] }>(
  declaration: Item,
  added: readonly string[],
): Item {
  const modifiers = [...new Set([...declaration.modifiers, ...added])];
  return { ...declaration, modifiers };
}

/** The field of a lazy getter holds its value in an `AtomicReference`. */
export function withLazyType(
  field: FieldDeclaration,
  owner: LombokClass,
): FieldDeclaration {
  const isLazy = owner.findOn(field, "Getter")?.flag("lazy");
  return isLazy ? { ...field, type: LAZY } : field;
}

/**
 * The logger and lock fields that Lombok adds, which JAXB maps under
 * `XmlAccessType.FIELD`. Static ones are never mapped, so they are left out.
 */
export function addedFields(owner: LombokClass): FieldDeclaration[] {
  const taken = new Set(owner.declaration.fields.map(({ name }) => name));
  const added: FieldDeclaration[] = [];
  const add = (name: string, type: string, place: Place) => {
    if (taken.has(name)) return;
    taken.add(name);
    const modifiers = ["private", "final"];
    added.push({
      name,
      type: plainType(type),
      modifiers,
      annotations: [],
      place,
    });
  };
  const { logIsStatic, logName, customLog } = owner.config;
  const log = owner.find(...LOGGERS.keys(), "CustomLog");
  if (log && !logIsStatic) {
    add(logName, LOGGERS.get(log.name) ?? customLogger(customLog), log.place);
  }
  if (owner.find("UtilityClass")) return added;
  for (const method of owner.declaration.methods) {
    if (method.modifiers.includes("static")) continue;
    for (const [name, type] of LOCKS) {
      const lock = owner.findOn(method, name);
      if (lock && !lock.text("value")) add("$lock", type, lock.place);
    }
  }
  return added;
}

/**
 * The logger's type in `lombok.log.custom.declaration`, which is either `Type
 * Factory.method(...)` or `Type.method(...)`.
 */
function customLogger(declaration: string): string {
  const [first, second] = declaration.replace(/\(.*/, "").split(/\s+/);
  return second ? first : first.replace(/\.[^.]*$/, "");
}
