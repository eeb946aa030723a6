import { hasErrors } from "../../diagnostics/diagnostic.ts";
import { type Colour, printable } from "../../diagnostics/render.ts";
import type { ExecutionResult } from "../../runner/report.ts";
import type { Channel } from "../terminal.ts";
import { counted, duration } from "../wording.ts";

const REASONS_SHOWN = 2;

const COLOURS: Record<ExecutionResult["status"], Colour> = {
  ran: "green",
  fresh: "dim",
  skipped: "dim",
  failed: "red",
  blocked: "yellow",
};

export interface LineStyle {
  readonly idWidth: number;
  /** Nothing has run: `ran` means that it would. */
  readonly dryRun?: boolean;
  readonly verbose?: boolean;
}

/** What happened, how many files, why, and how long it took. */
export function statusLine(
  { paint }: Channel,
  result: ExecutionResult,
  { idWidth, dryRun, verbose }: LineStyle,
): string {
  const { id, status, reasons, milliseconds } = result;
  const isForecast = dryRun && status === "ran";
  const label = isForecast
    ? paint("yellow", "stale  ")
    : paint(COLOURS[status], status.padEnd(7));
  const shown = verbose || reasons.length <= REASONS_SHOWN + 1
    ? reasons
    : [...reasons.slice(0, REASONS_SHOWN), "and more"];
  const facts = isForecast ? "" : factsOf(result);
  const why = printable(shown.join(", "));
  const isTimed = !isForecast && status !== "skipped" && status !== "blocked";
  return [
    label,
    paint("bold", printable(id)) +
    " ".repeat(Math.max(1, idWidth - id.length + 1)),
    facts && why ? `${facts} (${why})` : facts || why,
    isTimed ? paint("dim", `in ${duration(milliseconds)}`) : "",
  ].filter(Boolean).join(" ");
}

function factsOf(result: ExecutionResult): string {
  const { status, outputCount, documents, written, removed, diagnostics } =
    result;
  if (status === "skipped" || status === "blocked") return "";
  if (documents) {
    const checked = documents.filter(({ unchanged }) => !unchanged).length;
    const invalid = documents.filter((each) =>
      hasErrors(each.diagnostics)
    ).length;
    return counted(documents.length, "document") +
      (checked > 0 && checked < documents.length
        ? `, ${checked} checked`
        : "") +
      (invalid > 0 ? `, ${invalid} invalid` : "");
  }
  if (outputCount === undefined) {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    return counted(errors.length, "error");
  }
  const isPartial = status === "ran" && written.length < outputCount;
  return counted(outputCount, "file") +
    (isPartial ? `, ${written.length || "none"} changed` : "") +
    (removed.length > 0 ? `, ${removed.length} removed` : "");
}
