/** Pieces of JSON Schema 2020-12. */

export type JsonSchema = Readonly<Record<string, unknown>>;

/**
 * Validators compile a list of branches into nested code, and a long list
 * overflows their stack. Longer lists are therefore split into groups.
 */
const MAX_BRANCHES = 64;

export function referenceTo(definition: string): JsonSchema {
  return { $ref: `#/$defs/${encodeURIComponent(definition)}` };
}

export function anyOf(branches: readonly JsonSchema[]): JsonSchema {
  if (branches.length === 0) return { not: {} };
  if (branches.length === 1) return branches[0];
  if (branches.length <= MAX_BRANCHES) return { anyOf: branches };
  const groups: JsonSchema[] = [];
  for (let at = 0; at < branches.length; at += MAX_BRANCHES) {
    groups.push(anyOf(branches.slice(at, at + MAX_BRANCHES)));
  }
  return anyOf(groups);
}

/**
 * Adds rules to a schema. A rule is merged in if the schema has none of its
 * keywords yet, and goes under `allOf` otherwise.
 */
export function withRules(
  schema: JsonSchema,
  rules: readonly JsonSchema[],
): JsonSchema {
  const merged = { ...schema };
  const others: JsonSchema[] = [];
  for (const rule of rules) {
    if (Object.keys(rule).some((keyword) => keyword in merged)) {
      others.push(rule);
    } else Object.assign(merged, rule);
  }
  if (others.length === 0) return merged;
  const earlier = Array.isArray(merged.allOf) ? merged.allOf : [];
  return { ...merged, allOf: [...earlier, ...others] };
}
