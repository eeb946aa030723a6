const TOKEN =
  /\\Q[^]*?(?:\\E|$)|\\(?:[pP]\{\w+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|[^])|\(\?(?::|<[a-zA-Z]\w*>)?|(?:[*+?]|\{\d+(?:,\d*)?\})[?+]?|&&|[^]/gu;
const CATEGORY =
  /^(L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/;

/** Java's classes are ASCII alone, where XSD's of the same name are not. */
const CLASSES: Record<string, string | undefined> = {
  d: "0-9",
  w: "a-zA-Z0-9_",
  s: " \\t\\n\\r",
  Digit: "0-9",
  Lower: "a-z",
  Upper: "A-Z",
  Alpha: "a-zA-Z",
  Alnum: "a-zA-Z0-9",
  XDigit: "0-9a-fA-F",
};

/**
 * A Java regular expression as an XSD pattern that matches the same whole
 * strings. Undefined for what XSD lacks: look-around, back references, flags.
 */
export function translatePattern(java: string): string | undefined {
  const tokens = java.match(TOKEN) ?? [];
  let pattern = "";
  let inClass = false;
  for (const [i, token] of tokens.entries()) {
    const written = inClass
      ? translateInClass(token, tokens[i - 1], tokens[i + 1])
      : translateOutside(token, tokens.slice(0, i), tokens.slice(i + 1));
    if (written === undefined) return undefined;
    pattern += written;
    if (token === "[" || token === "]") inClass = token === "[";
  }
  return inClass ? undefined : pattern;
}

function translateOutside(token: string, before: string[], after: string[]) {
  if (token === "^") return isAtEdge(before.toReversed(), "(", ")");
  if (token === "$") return isAtEdge(after, ")", "(");
  if (token[0] === "\\") return translateEscape(token, false);
  if (token.startsWith("(?")) return token === "(?" ? undefined : "(";
  if (/^.+\+$/.test(token)) return undefined;
  if (/^.+\?$/.test(token)) return token.slice(0, -1);
  return token === "]" || token === "}" ? `\\${token}` : token;
}

/** An anchor is dropped where it ends a top-level branch, as XSD's are implied. */
function isAtEdge(outwards: string[], open: string, close: string) {
  const count = (bracket: string) =>
    outwards.filter((token) => token[0] === bracket).length;
  const endsBranch = outwards.length === 0 || outwards[0] === "|";
  return endsBranch && count(open) === count(close) ? "" : undefined;
}

function translateInClass(token: string, previous: string, next?: string) {
  if (token === "[" || token === "&&") return undefined;
  if (token[0] === "\\") return translateEscape(token, true);
  const isRange = !/^(\[|\^|\\[dws]|\\p.*)$/.test(previous) && next !== "]";
  return token === "-" && !isRange ? "\\-" : token;
}

function translateEscape(token: string, inClass: boolean): string | undefined {
  const letter = token.slice(1, 2);
  if (letter === "Q") return literal(token.replace(/^\\Q|\\E$/g, ""));
  if (/^\\[ux]./.test(token)) {
    return literal(String.fromCharCode(parseInt(token.slice(2), 16)));
  }
  const property = /^\\[pP]\{(?:Is)?(\w+)\}$/.exec(token)?.[1];
  if (property && CATEGORY.test(property)) return `\\${letter}{${property}}`;
  const members = CLASSES[property ?? letter.toLowerCase()];
  if (members) {
    const isNegated = letter === letter.toUpperCase();
    if (inClass) return isNegated ? undefined : members;
    return `[${isNegated ? "^" : ""}${members}]`;
  }
  if (/[nrt]/.test(letter)) return token;
  return /^\w?$/.test(letter) ? undefined : literal(token.slice(1));
}

function literal(text: string): string {
  return text.replace(/[\\|.?*+(){}[\]^-]/g, "\\$&");
}
