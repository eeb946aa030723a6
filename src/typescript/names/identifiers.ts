/** Valid, unique TypeScript names. */

/** Every object inherits these, so an absent property would seem to be there. */
const INHERITED_PROPERTIES: readonly string[] = [
  "constructor",
  "hasOwnProperty",
  "isPrototypeOf",
  "propertyIsEnumerable",
  "toLocaleString",
  "toString",
  "valueOf",
  "__proto__",
  "__defineGetter__",
  "__defineSetter__",
  "__lookupGetter__",
  "__lookupSetter__",
];

/** Globals that generated code uses, or that no importer would want hidden. */
const GLOBAL_TYPES: readonly string[] = [
  "Array",
  "BigInt",
  "Boolean",
  "Function",
  "Number",
  "Object",
  "String",
  "Symbol",
  "Uint8Array",
];

/**
 * Words that cannot name a type or an import, followed by the names that the
 * generated modules declare themselves.
 */
export const RESERVED_WORDS: readonly string[] = `
  abstract any arguments as asserts await bigint boolean break case catch class
  const continue debugger declare default delete do else enum eval export
  extends false finally for from function globalThis if implements import in
  infer instanceof interface intrinsic is keyof let never new null number object
  package private protected public readonly return static string super switch
  symbol this throw true try type typeof undefined unique unknown var void while
  with yield context elements ports schemas types
`.trim().split(/\s+/);

export const RESERVED_TYPE_NAMES: readonly string[] = [
  ...GLOBAL_TYPES,
  ...RESERVED_WORDS,
  ...INHERITED_PROPERTIES,
];

/**
 * Makes a valid identifier. `$` is replaced too, because it is reserved for the
 * runtime's properties and for the runtime's import.
 */
export function toIdentifier(name: string): string {
  if (/^[A-Za-z_]\w*$/.test(name)) return name;
  const safe = name.replace(/[^\p{L}\p{Mn}\p{Mc}\p{Nd}_]|\P{IDC}/gu, "_");
  return /^[\p{L}_]/u.test(safe) ? safe : `_${safe}`;
}

export function toPropertyName(name: string): string {
  const identifier = toIdentifier(name);
  return INHERITED_PROPERTIES.includes(identifier)
    ? `${identifier}_`
    : identifier;
}

/** Hands out names that differ from each other. */
export class UniqueNames {
  readonly #taken: Set<string>;
  /**
   * The next number to try for each stem, so that numbering takes linear time.
   */
  readonly #numbers = new Map<string, number>();

  constructor(reserved: Iterable<string> = []) {
    this.#taken = new Set(reserved);
  }

  /** The first free candidate, or else the last with a number. */
  claim(candidates: readonly string[]): string {
    return this.claimAll([candidates])[0];
  }

  /**
   * Claims a name for each list of candidates. Every first choice is tried
   * before any second one, so a fallback never takes another's first choice.
   */
  claimAll(requests: readonly (readonly string[])[]): string[] {
    const names: (string | undefined)[] = requests.map(() => undefined);
    for (let round = 0, isOpen = true; isOpen; round++) {
      isOpen = false;
      requests.forEach((candidates, at) => {
        if (names[at] !== undefined || round >= candidates.length) return;
        names[at] = this.#take(candidates[round]);
        isOpen ||= names[at] === undefined;
      });
    }
    return names.map((name, at) => name ?? this.#number(requests[at].at(-1)!));
  }

  #take(name: string): string | undefined {
    if (this.#taken.has(name)) return undefined;
    this.#taken.add(name);
    return name;
  }

  /** Takes `item2`, `item3` and so on, or `line1_2` after a digit. */
  #number(stem: string): string {
    const separator = /\d$/.test(stem) ? "_" : "";
    for (let n = this.#numbers.get(stem) ?? 2;; n++) {
      const name = this.#take(stem + separator + n);
      if (name === undefined) continue;
      this.#numbers.set(stem, n + 1);
      return name;
    }
  }
}
