/**
 * Turns schema components into a `Grammar`: the plain data that the validator
 * runs on. It has an array of records ("rules") for each kind of component, and
 * they refer to each other by index.
 */
import { builtinNames } from "../../datatypes/builtins.ts";
import type { Grammar } from "../../validator/grammar.ts";
import { builtinType } from "../builtins.ts";
import type {
  AttributeDeclaration,
  AttributeUse,
  ElementDeclaration,
  SchemaSet,
  TypeDefinition,
} from "../components.ts";
import { type GrammarOptions, RuleMaker } from "./rules.ts";

/** A grammar, and the index that each component has in it. */
export interface IndexedGrammar {
  readonly grammar: Grammar;
  readonly elements: ReadonlyMap<ElementDeclaration, number>;
  readonly types: ReadonlyMap<TypeDefinition, number>;
  /** Attribute uses and global declarations. */
  readonly attributes: ReadonlyMap<AttributeUse | AttributeDeclaration, number>;
}

export function compileGrammar(schemas: SchemaSet): Grammar {
  return compileIndexedGrammar(schemas).grammar;
}

export function compileIndexedGrammar(
  schemas: SchemaSet,
  options: GrammarOptions = {},
): IndexedGrammar {
  const version = schemas.xsdVersion ?? "1.0";
  const maker = new RuleMaker(options, version);
  const { types, elements, attributes } = maker;
  // Asking for an index adds the component, and `finish` adds all that those
  // refer to. Every built-in type is included, since an xsi:type may name any.
  for (const name of ["anyType", ...builtinNames(version)]) {
    types.indexOf(builtinType(name)!);
  }
  schemas.types.forEach((type) => types.indexOf(type));
  schemas.elements.forEach((element) => elements.indexOf(element));
  schemas.attributes.forEach((attribute) => attributes.indexOf(attribute));
  return {
    grammar: maker.finish(),
    elements: elements.indexes,
    types: types.indexes,
    attributes: attributes.indexes,
  };
}
