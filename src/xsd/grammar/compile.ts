/** Turns schema components into the plain data that the validator runs on. */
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
  // Every built-in type is included, since an xsi:type may name any of them.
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
