import { type Diagnostic, formatPlace } from "../diagnostics/diagnostic.ts";
import { printable } from "../diagnostics/printable.ts";
import { counted } from "./wording.ts";

/** With fewer diagnostics than this, no summary is needed. */
const LEAST_TO_COUNT = 5;
/** The most rows in the summary. */
const MOST_KINDS = 12;

/** Remembers the diagnostics that one run has printed, so that it repeats nothing. */
export class DiagnosticLog {
  readonly #explanations = new Set<string>();
  /**
   * The counts by kind. A kind is a severity, a code and the first related
   * place in another file, such as the rule that was broken.
   */
  readonly #counts = new Map<string, number>();
  #total = 0;

  /** Counts a diagnostic, and returns it without the hint and notes that were shown before. */
  enter(diagnostic: Diagnostic): Diagnostic {
    const { severity, code, hint, related = [] } = diagnostic;
    const rule = related.find(({ file }) => file !== diagnostic.file);
    const kind = `${severity} [${code}]${
      rule ? ` from ${formatPlace(rule)}` : ""
    }`;
    this.#counts.set(kind, (this.#counts.get(kind) ?? 0) + 1);
    this.#total++;
    return {
      ...diagnostic,
      hint: hint && this.#isNew(`${kind} ${hint}`) ? hint : undefined,
      related: related.filter((place) =>
        this.#isNew(`${formatPlace(place)} ${place.message}`)
      ),
    };
  }

  /** The count of each kind, the most frequent first; undefined when it would tell nothing. */
  summary(): string | undefined {
    if (this.#total < LEAST_TO_COUNT || this.#counts.size === this.#total) {
      return undefined;
    }
    const kinds = [...this.#counts].sort(([, a], [, b]) => b - a);
    const width = String(kinds[0][1]).length + 2;
    const rows = kinds.slice(0, MOST_KINDS).map(([kind, count]) =>
      `${String(count).padStart(width)}  ${printable(kind)}`
    );
    const rest = kinds.length - MOST_KINDS;
    if (rest > 0) rows.push(`  and ${counted(rest, "more kind")}`);
    return [`${counted(this.#total, "diagnostic")}, by kind:`, ...rows].join(
      "\n",
    );
  }

  #isNew(explanation: string): boolean {
    if (this.#explanations.has(explanation)) return false;
    this.#explanations.add(explanation);
    return true;
  }
}
