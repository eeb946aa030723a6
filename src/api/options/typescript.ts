import type {
  AdapterOption,
  TypeScriptOptions,
} from "../../typescript/options.ts";
import {
  either,
  listOf,
  nonEmptyString,
  oneOf,
  shape,
} from "../option-rules.ts";
import { choice, list, type OptionTable, string, toggle } from "./option.ts";

/**
 * The options for generating TypeScript. Those that Java has too are declared
 * with the options of `xjc`. `meaning` is a flag's help, `value` names its
 * argument there, and `rule` checks a value from a config or a call.
 */
export const TYPESCRIPT_OPTIONS: OptionTable<
  Omit<TypeScriptOptions, "episode" | "noGeneratedHeaderComments">
> = {
  runtimeImport: string({
    flag: "--runtime-import",
    value: "specifier",
    meaning: "Where generated TypeScript imports the runtime from",
  }),
  integers: choice(["bigint", "string"], {
    flag: "--integers",
    value: "type",
    meaning:
      "TypeScript's type for big integers: bigint (the default) or string",
  }),
  adapters: {
    rule: listOf(either(
      '"temporal" or { xmlType, module, export }',
      oneOf("temporal"),
      shape<AdapterOption>(
        {
          xmlType: nonEmptyString,
          module: nonEmptyString,
          export: nonEmptyString,
        },
        "xmlType",
        "module",
        "export",
      ),
    )),
  },
  importExtension: choice([".ts", ".js", ""], {
    flag: "--import-extension",
    value: "ending",
    meaning: 'How generated modules import each other: .ts, .js or ""',
  }),
  roots: list({
    flag: "--root",
    value: "element",
    meaning:
      "TypeScript for this global element and what it reaches; repeatable",
  }),
  standardSchema: toggle({
    default: true,
    flag: "--no-standard-schema",
    meaning: "Leave out Standard Schema, for a smaller bundle that only reads",
  }),
  jsonSchema: toggle({
    flag: "--json-schema",
    meaning: "Also write schema.json, the JSON Schema of what toJson gives",
  }),
};
