/**
 * How a set of XML schemas maps to TypeScript. Both the generated types and the
 * descriptor, the data from which the runtime reads and writes XML, are made
 * from this.
 */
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
  /**
   * The schemas compiled into rules, with the index of each component's rule.
   */
  readonly indexed: IndexedGrammar;
  /** The types that were generated earlier, and can be imported from there. */
  readonly imports: EpisodeImports;
  readonly adapters: Adapters;
  readonly names: Names;
  /** Whether integers that may exceed 53 bits are strings and not bigints. */
  readonly integerStrings: boolean;
  /** The properties of each complex type. */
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

  /**
   * The type's name in the generated `types` object, and in the `factories`
   * option of `unmarshal`.
   */
  typeKey(type: TypeDefinition): string | undefined {
    return this.names.types.get(type)?.key;
  }

  /**
   * The element's `name` where it is held as `{ name, value }`, as it is
   * wherever several elements can stand.
   */
  entryName(element: ElementDeclaration): string {
    return this.names.entryNameOf(element);
  }
}
