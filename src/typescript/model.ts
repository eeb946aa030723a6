/** How a schema set maps to TypeScript: what both the types and the descriptor are made from. */
import type { Customisations } from "../binding/customisations.ts";
import type {
  ComplexType,
  ElementDeclaration,
  SchemaSet,
  TypeDefinition,
} from "../xsd/components.ts";
import {
  compileIndexedGrammar,
  type IndexedGrammar,
} from "../xsd/grammar/compile.ts";
import { Adapters } from "./adapters.ts";
import { EpisodeImports } from "./episode.ts";
import { Names } from "./names/names.ts";
import type { TypeScriptSettings } from "./options.ts";
import { reachedFrom } from "./roots.ts";
import { type Shape, type ShapeOptions, Shaper } from "./shapes/shape.ts";

export class TypeScriptModel {
  /**
   * The schemas or, with the option `roots`, only the part that those reach.
   */
  readonly schemas: SchemaSet;
  readonly indexed: IndexedGrammar;
  readonly imports: EpisodeImports;
  readonly adapters: Adapters;
  readonly names: Names;
  readonly integerStrings: boolean;
  readonly shapes = new Map<ComplexType, Shape>();

  /** Throws a `DiagnosticError` for a root, adapter or episode that cannot be used. */
  constructor(
    readonly all: SchemaSet,
    customisations: Customisations,
    options: TypeScriptSettings & ShapeOptions,
  ) {
    const schemas = options.roots ? reachedFrom(options.roots, all) : all;
    this.schemas = schemas;
    this.indexed = compileIndexedGrammar(schemas, { places: false });
    this.imports = new EpisodeImports(options.episodes);
    this.adapters = new Adapters(all, options.adapters);
    this.integerStrings = options.integers === "string";
    const reachable = [...this.indexed.types.keys()];
    this.names = new Names(schemas, customisations, this.imports, reachable);
    const shaper = new Shaper(this.names, customisations, options);
    for (const [type, { id }] of this.names.types) {
      if (type.kind !== "complexType") continue;
      this.shapes.set(
        type,
        shaper.shapeOf(type, this.imports.propertiesOf(id)),
      );
    }
  }

  /** The type's key in `types` and `factories`. */
  typeKey(type: TypeDefinition): string | undefined {
    return this.names.types.get(type)?.key;
  }

  /** The `name` in the element's `{ name, value }` entries. */
  entryName(element: ElementDeclaration): string {
    return this.names.entryNameOf(element);
  }
}
