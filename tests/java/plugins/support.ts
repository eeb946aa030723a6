import assert from "node:assert/strict";
import { readCustomisations } from "../../../src/binding/read.ts";
import { generateJava } from "../../../src/java/generate.ts";
import { loadPlugins } from "../../../src/java/plugins/mod.ts";
import { loadSchemaSet } from "../../../src/xsd/load.ts";
import { memoryLoader, urlOf } from "../../support/memory.ts";
import { javaOf, schema } from "../compile.ts";

/** `flags` are split before each dash. The prefix `p` names the `namespace`. */
export async function withPlugins(
  flags,
  body,
  { namespace = "urn:p", files = {}, ...options } = {},
) {
  const text = schema(body).replace(
    'j:extensionBindingPrefixes="x"',
    `xmlns:p="${namespace}" j:extensionBindingPrefixes="x p"`,
  );
  const loader = Object.assign(memoryLoader({ "a.xsd": text, ...files }), {
    urlOf,
  });
  const { schemas, diagnostics } = await loadSchemaSet([urlOf("a.xsd")], {
    loader,
  });
  assert.deepEqual(diagnostics, []);
  const { customisations } = await readCustomisations(schemas, {
    bindings: [],
    episodes: [],
    loader,
    extension: true,
  });
  const plugins = await loadPlugins(
    flags ? flags.split(/ (?=-)/) : [],
    schemas,
    customisations,
    loader,
  );
  const result = await generateJava(schemas, customisations, {
    ...options,
    plugins,
  });
  const written = Object.fromEntries(
    result.files.map(({ path, content }) => [path, content]),
  );
  return {
    ...result,
    files: written,
    java: javaOf({ files: written }),
    codes: result.diagnostics.map(({ code }) => code),
  };
}

/** A test of one rule. An expectation that starts with `!` must not occur. */
export function pluginRule(
  name,
  flags,
  body,
  expectations,
  { codes = [], ...options } = {},
) {
  Deno.test(name, async () => {
    const { java, codes: found } = await withPlugins(flags, body, options);
    assert.deepEqual(found, codes);
    for (const expected of expectations) {
      const absent = expected.startsWith("!");
      assert.equal(
        java.includes(expected.slice(absent ? 1 : 0)),
        !absent,
        `${expected}\nin ${java}`,
      );
    }
  });
}
