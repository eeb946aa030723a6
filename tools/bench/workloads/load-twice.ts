import { createLoader } from "../../../src/api/file-loader.ts";
import { loadSchemaSources } from "../../../src/api/schema-set.ts";

for (let time = 0; time < 2; time++) {
  const { schemas } = await loadSchemaSources(Deno.args, {}, createLoader());
  if (!schemas) Deno.exit(1);
}
