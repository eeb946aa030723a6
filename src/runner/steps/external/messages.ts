/** Reads errors and warnings from what an external xjc or schemagen printed. */
import {
  type Diagnostic,
  error,
  type Place,
  warning,
} from "../../../diagnostics/diagnostic.ts";
import { fromFileUrl, resolvePath } from "../../../io/locations.ts";

/** xjc's form: the severity and message, then `line 3 of file:/a.xsd`. */
const XJC_MESSAGE =
  /^\[(ERROR|WARNING)\] ((?:(?!\n\[).)*?)\n\s*(?:line (\d+) of (.+?)|unknown location)$/gms;
/** javac's form, in which schemagen reports. */
const JAVAC_MESSAGE = /^(.+\.java):(\d+): (error|warning): (.*)$/gm;
const MOST_LINES = 15;

/**
 * What a command printed, as diagnostics. `failure` says how it ended, if it
 * failed, and there is then always an error.
 */
export function diagnosticsIn(
  output: string,
  root: string,
  failure: string | undefined,
): Diagnostic[] {
  const text = output.replaceAll("\r\n", "\n");
  const report = (severity: string, message: string, place: Place) =>
    (/error/i.test(severity) ? error : warning)("external", message, place);
  const found = [
    ...text.matchAll(XJC_MESSAGE).map(([, severity, message, line, url]) =>
      report(
        severity,
        message,
        url ? { file: fromFileUrl(url) ?? url, line: +line } : {},
      )
    ),
    ...text.matchAll(JAVAC_MESSAGE).map(([, file, line, severity, message]) =>
      report(severity, message, { file: resolvePath(file, root), line: +line })
    ),
  ];
  if (!failure || found.some(({ severity }) => severity === "error")) {
    return found;
  }
  const lines = text.split("\n").filter((line) => line.trim() !== "");
  // The first lines are kept, since the cause comes before any usage text or
  // stack trace.
  const hint = ["It printed:", ...lines.slice(0, MOST_LINES)].join("\n");
  return [
    ...found,
    error("external", failure, {}, lines.length > 0 ? { hint } : {}),
  ];
}
