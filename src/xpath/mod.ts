/**
 * XPath 2.0. `parseXPath` gives plain data, a `CompiledXPath` runs it, and a
 * `NodeBuilder` makes the trees that it runs on.
 */
export { CompiledXPath } from "./compile/compile.ts";
export type { CompileOptions } from "./compile/compiler.ts";
export { Environment, type Host } from "./compile/environment.ts";
export { XPathError } from "./error.ts";
export { type Expression, forEachPart } from "./syntax/expression.ts";
export type { StaticContext } from "./syntax/names-and-types.ts";
export { parseXPath } from "./syntax/parse.ts";
export { NodeBuilder, parseDocument } from "./tree/builder.ts";
export { asRoot, type NodeAnnotation, XPathNode } from "./tree/node.ts";
export type { Atomic } from "./values/atomic.ts";
export { type Item, type Sequence, stringOf } from "./values/items.ts";
export { typedValueOf } from "./values/cast.ts";
export { BUILTIN_TYPES, derivedType, type SchemaType } from "./values/types.ts";
