import { Ajv2020 } from "ajv/dist/2020.js";
import { printJsonSchema } from "../../src/typescript/json-schema/schema-file.ts";

/** Compiles a model's JSON Schema in strict mode, and gives a test for one of its definitions. */
export function ajvFor(model, definition) {
  // `required` under `oneOf` names properties that are declared beside it.
  const ajv = new Ajv2020({ strict: true, strictRequired: false });
  ajv.addSchema(JSON.parse(printJsonSchema(model)), "schema.json");
  const pointer = definition ? `#/$defs/${definition}` : "";
  return ajv.getSchema(`schema.json${pointer}`);
}

export function throughText(json) {
  return JSON.parse(JSON.stringify(json));
}
