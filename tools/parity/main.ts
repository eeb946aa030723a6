/**
 * Compares `jaxb xjc` with the real xjc and plugins, and runs the plugins' output under the
 * real JAXB runtime. Arguments narrow it to the cases whose name contains one.
 */
import { ReferenceJvm } from "../reference/jvm.ts";
import type { Case } from "./case.ts";
import { BEAN_VALIDATION } from "./cases/bean-validation.ts";
import { BEHAVIOURS } from "./cases/behaviours.ts";
import { CLASSES } from "./cases/classes.ts";
import { ELEMENT_WRAPPERS } from "./cases/element-wrappers.ts";
import { EPISODES } from "./cases/episodes.ts";
import { FLAGS } from "./cases/flags.ts";
import { GLOBALS } from "./cases/globals.ts";
import { OBJECT_METHODS } from "./cases/object-methods.ts";
import { PLUGINS } from "./cases/plugins.ts";
import { PROPERTIES } from "./cases/properties.ts";
import { SIMPLE_TYPES } from "./cases/simple-types.ts";
import { TARGETS } from "./cases/targets.ts";
import { judge } from "./judge.ts";
import { PLUGIN_JARS } from "./plugin-jars.ts";

const CASES: readonly Case[] = [
  GLOBALS,
  CLASSES,
  PROPERTIES,
  SIMPLE_TYPES,
  TARGETS,
  FLAGS,
  EPISODES,
  BEHAVIOURS,
  PLUGINS,
  OBJECT_METHODS,
  ELEMENT_WRAPPERS,
  BEAN_VALIDATION,
].flat();
const JOBS = ["Xjc", "Describe", "Check"]
  .map((name) => new URL(`jobs/${name}.java`, import.meta.url));
const FAULTS_SHOWN = 12;

async function passes(parts: readonly string[]): Promise<boolean> {
  await using jvm = await ReferenceJvm.start(JOBS, PLUGIN_JARS);
  const cases = CASES.filter(({ name, only = jvm.target }) =>
    only === jvm.target &&
    (parts.length === 0 || parts.some((part) => name.includes(part)))
  );
  let passed = 0;
  for (const subject of cases) {
    const faults = await judge(jvm, subject);
    if (faults.length === 0) passed++;
    else console.log(`FAIL ${subject.name}`);
    for (const fault of faults.slice(0, FAULTS_SHOWN)) {
      console.log(`  ${fault}`);
    }
  }
  console.log(`${passed} of ${cases.length} cases pass (${jvm.target})`);
  return passed > 0 && passed === cases.length;
}

Deno.exit(await passes(Deno.args) ? 0 : 1);
