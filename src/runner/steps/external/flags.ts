// With the option `external`, the config runs Java's xjc or schemagen ("the
// real tool") in place of ours. This derives that tool's flags from the
// declarations of our options.
import type { AnyOptionTable, Option } from "../../../api/options/option.ts";

/** The real tool's flags for the options that have one. */
export function externalFlagsOf(
  table: AnyOptionTable,
  options: object,
): string[] {
  // Left to itself, the tool would take the machine's encoding.
  const given = new Map(Object.entries({ encoding: "UTF-8", ...options }));
  return Object.entries(table).flatMap(([key, option]) => {
    const value = given.get(key) ?? option.default;
    return value === undefined ? [] : argumentsFor(option, value) ?? [];
  });
}

/** The options of an execution that the real tool cannot be told of. */
export function unsupportedOptions(
  table: AnyOptionTable,
  execution: object,
): string[] {
  return Object.entries(execution)
    .filter(([key, value]) =>
      value !== undefined && argumentsFor(table[key], value) === undefined
    )
    .map(([key]) => key);
}

/**
 * The arguments for one option. Empty if none are needed, and undefined if the
 * real tool cannot be told of it.
 */
function argumentsFor(
  option: Option<unknown>,
  value: unknown,
): readonly string[] | undefined {
  // Such an option does not affect the output, or names input files, which are
  // passed apart.
  if (option.isStamped === false) return [];
  if (option.external) return option.external(value);
  // The real tool's flag is the one with a single dash. Ours have two.
  const flag = option.flags?.find(({ names }) => !names[0].startsWith("--"));
  if (!flag) return value === option.default ? [] : undefined;
  const [name] = flag.names;
  if (flag.value) return [name, String(value)];
  // A switch is given only if it sets the option to this value.
  return flag.read("", undefined) === value ? [name] : [];
}
