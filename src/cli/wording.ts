/** Small pieces of text that the commands share. */
import type { DocumentResult } from "../runner/report.ts";

export const WAITING = "Waiting for another run of jaxb in this project";

/** `1 file`, `1,435 files`. */
export function counted(count: number, noun: string): string {
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ",");
  return `${digits} ${noun}${count === 1 ? "" : "s"}`;
}

export function duration(milliseconds: number): string {
  // From 999.5, rounding would give "1000 ms".
  return milliseconds < 999.5
    ? `${Math.max(1, Math.round(milliseconds))} ms`
    : `${(milliseconds / 1000).toFixed(1)} s`;
}

/** Breaks text between words. Only a single word can be longer than `width`. */
export function linesOf(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?!\\S)|\\S+`, "g")) ?? [];
}

/** A document that is missing or unreadable has no verdict, so it is not called invalid. */
export function isUnread({ diagnostics }: DocumentResult): boolean {
  return diagnostics.some(({ code, line }) =>
    line === undefined &&
    /^((missing|unreadable|remote)-document|file-system)$/.test(code)
  );
}
