/**
 * The type hierarchy of XPath's data model: XSD's, with the untyped types
 * added. The "host", the code that uses XPath, may derive its own from these.
 */
import { BUILTINS, primitiveOf } from "../../datatypes/builtins.ts";
import type {
  BuiltinName,
  Checker,
  PrimitiveName,
} from "../../datatypes/datatype.ts";
import { XSD_NAMESPACE } from "../../xml/names.ts";

/** A row of the casting table (Functions and Operators §17.1). */
export type CastingType =
  | PrimitiveName
  | "untypedAtomic"
  | "integer"
  | "yearMonthDuration"
  | "dayTimeDuration";

export interface SchemaType {
  /** For messages, such as `xs:date`. */
  readonly written: string;
  readonly base?: SchemaType;
  readonly isAtomic: boolean;
  /**
   * The type's row in the casting table. Every atomic type has one, except
   * `xs:anyAtomicType`.
   */
  readonly castingType?: CastingType;
  /** The local name of a built-in type. */
  readonly builtin?: string;
  /** Checks the facets of a host's atomic type after a cast. */
  readonly checker?: Checker;
}

export interface AtomicType extends SchemaType {
  readonly castingType: CastingType;
}

const types = new Map<string, SchemaType>();

/** By name, written as `{namespace}localName`. */
export const BUILTIN_TYPES: ReadonlyMap<string, SchemaType> = types;

function add<Type extends Omit<SchemaType, "written">>(
  builtin: string,
  rest: Type,
): Type & SchemaType {
  const type = { ...rest, written: `xs:${builtin}`, builtin };
  types.set(`{${XSD_NAMESPACE}}${builtin}`, type);
  return type;
}

const ANY_TYPE = add("anyType", { isAtomic: false });
const ANY_SIMPLE = add("anySimpleType", { base: ANY_TYPE, isAtomic: false });
const ANY_ATOMIC = add("anyAtomicType", { base: ANY_SIMPLE, isAtomic: true });
export const UNTYPED: SchemaType = add("untyped", {
  base: ANY_TYPE,
  isAtomic: false,
});

const atomicTypes = new Map<string, AtomicType>();

function addAtomic(name: string, base: SchemaType, own?: CastingType): void {
  const castingType = own ?? base.castingType ?? name as CastingType;
  atomicTypes.set(
    name,
    add(name, { base, isAtomic: true, castingType }),
  );
}

for (const name of Object.keys(BUILTINS) as BuiltinName[]) {
  const { base, item } = BUILTINS[name];
  if (item) add(name, { base: ANY_SIMPLE, isAtomic: false });
  else if (primitiveOf(name) && !types.has(`{${XSD_NAMESPACE}}${name}`)) {
    const own = name === "integer" ? name : undefined;
    addAtomic(name, atomicTypes.get(base ?? "") ?? ANY_ATOMIC, own);
  }
}
addAtomic("untypedAtomic", ANY_ATOMIC);
addAtomic("dateTimeStamp", atomicType("dateTime"));
addAtomic("dayTimeDuration", atomicType("duration"), "dayTimeDuration");
addAtomic("yearMonthDuration", atomicType("duration"), "yearMonthDuration");

/** A built-in atomic type, by its local name. */
export function atomicType(name: BuiltinName | CastingType): AtomicType {
  const type = atomicTypes.get(name);
  if (!type) throw new Error(`xs:${name} is no atomic type`);
  return type;
}

export const STRING: AtomicType = atomicType("string");
export const BOOLEAN: AtomicType = atomicType("boolean");
export const DOUBLE: AtomicType = atomicType("double");
export const FLOAT: AtomicType = atomicType("float");
export const DECIMAL: AtomicType = atomicType("decimal");
export const INTEGER: AtomicType = atomicType("integer");
export const UNTYPED_ATOMIC: AtomicType = atomicType("untypedAtomic");

export function isConcrete(type: SchemaType): type is AtomicType {
  return type.castingType !== undefined;
}

export function isSubtype(type: SchemaType, ancestor: SchemaType): boolean {
  for (let at: SchemaType | undefined = type; at; at = at.base) {
    if (at === ancestor) return true;
  }
  return false;
}

/** A host's type. One derived from an atomic type is atomic. */
export function derivedType(
  written: string,
  base: SchemaType,
  checker?: Checker,
): SchemaType {
  const { isAtomic, castingType } = base;
  return { written, base, isAtomic, castingType, checker };
}
