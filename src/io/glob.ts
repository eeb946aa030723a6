/** `*`, `?`, `[abc]` or `{a,b}`. */
export function isGlob(pattern: string): boolean {
  return /[*?]|\[.+\]|\{.*,.*\}/.test(pattern);
}

/** A glob over paths written with `/`, taken apart for walking folders. */
export interface Glob {
  /** The leading folders, which hold no wildcard; "" when there are none. */
  readonly base: string;
  /** Whether a path relative to the base matches. */
  matches(path: string): boolean;
  /** Whether anything under this folder, relative to the base, could match. */
  reaches(folder: string): boolean;
}

/** A segment's pattern; `**` stands for any number of folders. */
type Segment = RegExp | "**";

/** As in a shell, a wildcard does not match the dot that starts a name. */
export function compileGlob(pattern: string): Glob {
  const parts = pattern.split("/");
  const fixed = parts.findIndex((part) => isGlob(part) || part.includes("{"));
  const alternatives = expandBraces(parts.slice(fixed).join("/")).map((rest) =>
    rest.split("/").filter((part) => part !== "" && part !== ".")
      .map((part): Segment => part === "**" ? part : segmentPattern(part))
  );
  return {
    base: parts.slice(0, fixed).map((part) => `${part}/`).join(""),
    matches: (path) =>
      alternatives.some((segments) =>
        positionsAfter(segments, path).has(segments.length)
      ),
    reaches: (folder) =>
      alternatives.some((segments) =>
        [...positionsAfter(segments, folder)].some((at) => at < segments.length)
      ),
  };
}

/** The regular expression for `*`, `?` and `[...]` in a single name. */
export function wildcardSource(glob: string): string {
  return glob.replace(
    /\*+|\?|\[([!^]?)(\]?[^\]]*)\]|[\\^$.+()[\]{}|/]/g,
    (token, negation?: string, members?: string) => {
      if (members !== undefined) return classSource(members, negation !== "");
      return token[0] === "*" ? ".*" : token === "?" ? "." : `\\${token}`;
    },
  );
}

function classSource(members: string, negated: boolean): string {
  const escape = (text: string) => `\\u{${text.codePointAt(0)!.toString(16)}}`;
  const ranges = members.replace(
    /(.)(?:-(.))?/gsu,
    (_, from: string, to: string = from) =>
      from <= to ? `${escape(from)}-${escape(to)}` : "",
  );
  return `[${negated ? "^" : ""}${ranges}]`;
}

function segmentPattern(glob: string): RegExp {
  const noDot = glob.startsWith(".") ? "" : "(?!\\.)";
  return new RegExp(`^${noDot}${wildcardSource(glob.normalize())}$`, "su");
}

function expandBraces(pattern: string): string[] {
  const group = /\{([^{}]*,[^{}]*)\}/.exec(pattern);
  if (!group) return [pattern];
  const before = pattern.slice(0, group.index);
  const after = pattern.slice(group.index + group[0].length);
  return group[1].split(",").flatMap((choice) =>
    expandBraces(before + choice + after)
  );
}

/**
 * Matches a path against the segments, and returns each index in them that the
 * match can have reached. `**` makes several possible.
 */
function positionsAfter(
  segments: readonly Segment[],
  path: string,
): Set<number> {
  let positions = reach(segments, 0, new Set());
  // The path is normalised because macOS may return an accented letter as two
  // code points.
  for (const name of path.normalize().split("/")) {
    const next = new Set<number>();
    for (const at of positions) {
      const segment = segments[at];
      if (segment !== "**") {
        if (segment?.test(name)) reach(segments, at + 1, next);
      } else if (!name.startsWith(".")) reach(segments, at, next);
    }
    positions = next;
  }
  return positions;
}

/** Adds a position, and those after it that an empty `**` leads to. */
function reach(
  segments: readonly Segment[],
  at: number,
  positions: Set<number>,
): Set<number> {
  do positions.add(at); while (segments[at++] === "**");
  return positions;
}
