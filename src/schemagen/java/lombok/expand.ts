/**
 * Adds to a parsed Java source the fields, methods and constructors that Lombok
 * would generate, as far as they matter to JAXB. Like Lombok, this works on
 * syntax alone. Only `@Delegate` needs resolved types, and is left to
 * `mapping/methods.ts`.
 */
import { type JavaScope, UnitScope } from "../semantics/scopes.ts";
import type {
  CompilationUnit,
  TypeDeclaration,
} from "../syntax/declarations.ts";
import { addedAccessors } from "./accessors.ts";
import type { LombokConfig } from "./config.ts";
import { addedConstructors } from "./constructors.ts";
import {
  addedFields,
  fieldsWithDefaults,
  withLazyType,
  withModifiers,
} from "./fields.ts";
import { builderNames, withFieldNameConstants } from "./helper-types.ts";
import { LombokClass } from "./lombok-class.ts";

export function expandLombok(
  unit: CompilationUnit,
  config: LombokConfig,
): CompilationUnit {
  const scope = new UnitScope(unit, { find: () => undefined });
  const types = unit.types.map((type) => expand(type, scope, config));
  return { ...unit, types };
}

function expand(
  written: TypeDeclaration,
  scope: JavaScope,
  config: LombokConfig,
  outer?: LombokClass,
): TypeDeclaration {
  const owner = new LombokClass(written, scope, config, outer);
  const isUtility = owner.find("UtilityClass") !== undefined;
  const isFinal = isUtility || (owner.find("Value") && !owner.find("NonFinal"));
  const implied = isUtility ? ["static"] : [];

  const fields = fieldsWithDefaults(owner);
  const { constructors, factories } = addedConstructors(fields, owner);
  const builders = builderNames(owner);
  const types = written.types.map((type) => ({
    ...withModifiers(expand(type, scope, config, owner), implied),
    isHelper: builders.includes(type.name),
  }));
  return {
    ...withModifiers(written, isFinal ? ["final"] : []),
    fields: [
      ...addedFields(owner),
      ...fields.map((field) => withLazyType(field, owner)),
    ],
    methods: [
      ...written.methods.map((method) => withModifiers(method, implied)),
      ...addedAccessors(fields, owner),
      ...factories,
    ],
    constructors: [...written.constructors, ...constructors],
    types: withFieldNameConstants(types, fields, owner),
  };
}
