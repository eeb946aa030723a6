/**
 * Functions that use regular expressions (Functions and Operators §7.6).
 *
 * `define` takes the parameters' types, the form of the result, and the body.
 * Parameters after `|` are optional. A "text" is a string, with "" for the
 * empty sequence.
 */
import { quoted, raise } from "../error.ts";
import { type Regex, type RegexMatch, regexOf } from "../regex/regex.ts";
import { define } from "./definition.ts";

/** The text between the matches, and what `convert` makes of each match. */
function split(
  text: string,
  regex: Regex,
  convert?: (match: RegexMatch) => string,
): string[] {
  if (regex.matchesEmpty) {
    raise(
      "FORX0003",
      `The pattern ${quoted(regex.pattern)} matches the empty string`,
    );
  }
  const parts: string[] = [];
  const find = regex.searchIn(text);
  let from = 0;
  for (let match = find(0); match; match = find(from)) {
    parts.push(text.slice(from, match.index));
    if (convert) parts.push(convert(match));
    from = match.index + (match[0]?.length ?? 0);
  }
  parts.push(text.slice(from));
  return parts;
}

function replace(
  text: string,
  pattern: string,
  replacement: string,
  flags = "",
): string {
  const regex = regexOf(pattern, flags);
  if (!/[$\\]/.test(replacement)) {
    return split(text, regex, () => replacement).join("");
  }
  // Once `\$`, `\\` and `$1` are taken out, no `$` or `\` may be left.
  if (/[$\\]/.test(replacement.replace(/\\[$\\]|\$\d/g, ""))) {
    raise(
      "FORX0004",
      `In the replacement ${
        quoted(replacement)
      }, write \\$ for $ and \\\\ for \\`,
    );
  }
  const expand = (match: RegexMatch) =>
    replacement.replace(
      /\\(.)|\$(\d+)/g,
      (_, escaped?: string, digits = "") => {
        if (escaped) return escaped;
        // `$12` is group 1 and the digit 2, unless there are twelve groups.
        let end = digits.length;
        while (
          end > 1 &&
          Number(digits.slice(0, end)) > Math.max(9, regex.groupCount)
        ) end--;
        return (match[Number(digits.slice(0, end))] ?? "") + digits.slice(end);
      },
    );
  return split(text, regex, expand).join("");
}

export const PATTERN_FUNCTIONS = {
  matches: define(
    "text string | string",
    "boolean",
    (text: string, pattern: string, flags = "") =>
      regexOf(pattern, flags).searchIn(text)(0) !== null,
  ),
  replace: define("text string string | string", "string", replace),
  tokenize: define(
    "text string | string",
    "sequence",
    (text: string, pattern: string, flags = "") => {
      const tokens = split(text, regexOf(pattern, flags));
      return text === "" ? [] : tokens;
    },
  ),
};
