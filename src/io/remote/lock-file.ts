/**
 * Reads and writes `jaxb.lock`, which "pins" each remote schema by recording
 * its hash, so that later builds use the same bytes.
 */
import { fail } from "../../diagnostics/diagnostic.ts";
import { readText, replaceFile } from "../files.ts";

const VERSION = 1;

export interface Pin {
  readonly sha256: string;
  /** Where redirects led, and so the base of the document's references. */
  readonly finalUrl?: string;
}

/** The pins of `jaxb.lock`, by URL; none when there is no such file. */
export function readPins(file: string): Map<string, Pin> {
  const text = readText(file);
  if (text === undefined) return new Map();
  const { version, documents } = parse(text.replace(/^\ufeff/, ""));
  if (typeof version === "number" && version !== VERSION) {
    fail(
      "lock-version",
      `This lock file has version ${version}, and this jaxb reads version ${VERSION}`,
      { file },
      { hint: "Use the release of jaxb that wrote it." },
    );
  }
  const entries = Object.entries(documents ?? {});
  if (version !== VERSION || !documents || !entries.every(isSound)) {
    fail("lock-damaged", "This lock file is damaged", { file }, {
      hint:
        'Restore it from version control, or delete it and run "jaxb update" to pin anew.',
    });
  }
  return new Map(entries);
}

export function writePins(file: string, pins: ReadonlyMap<string, Pin>): void {
  const sorted = [...pins].sort(([a], [b]) => a < b ? -1 : 1);
  const lock = { version: VERSION, documents: Object.fromEntries(sorted) };
  const text = `${JSON.stringify(lock, null, 2)}\n`;
  if (readText(file) !== text) replaceFile(file, text);
}

function parse(
  text: string,
): { version?: unknown; documents?: Record<string, Pin> } {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}

/**
 * Whether a pin has a well-formed hash and only HTTP(S) URLs. A `file:` URL as
 * `finalUrl` would let a remote document refer to local files.
 */
function isSound([url, pin]: [string, Pin | null]): boolean {
  return /^[\da-f]{64}$/.test(String(pin?.sha256)) &&
    [url, pin?.finalUrl ?? url].every((each) =>
      /^https?:\/\//.test(each) && URL.canParse(each)
    );
}
