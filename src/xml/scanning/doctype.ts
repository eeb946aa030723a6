import type { Dtd } from "../dtd/dtd.ts";
import { readDoctype } from "../dtd/subsets.ts";
import { INCOMPLETE, type Input } from "./input.ts";

/**
 * Hands the whole DOCTYPE to the DTD's reader as one token. While the reader waits
 * for an external entity, the token is treated as incomplete, so that the scanner
 * returns to it later.
 */
export class DoctypeScanner {
  #state: "unread" | "waiting" | "read" = "unread";

  constructor(readonly dtd: Dtd) {}

  /**
   * Returns the position after the DOCTYPE, or `INCOMPLETE`. `followsRoot` says
   * that the root element has been met, and `last` that no more input will
   * come.
   */
  scan(
    input: Input,
    start: number,
    followsRoot: boolean,
    last: boolean,
  ): number {
    if (followsRoot || this.#state === "read") {
      input.fail(start, "A DOCTYPE may stand once, before the root element");
    }
    let end = findDoctypeEnd(input.text, start);
    if (end === INCOMPLETE && !last) return INCOMPLETE;
    // A DOCTYPE that never ends is read anyway, to find the unclosed quote or
    // bracket.
    if (end === INCOMPLETE) {
      end = input.end;
      this.dtd.source = undefined;
    }
    input.skipCharacters(start, end);
    if (this.#state === "unread") {
      const { file, tokenLine: line, tokenColumn: column } = input;
      const text = input.normalized(start, end);
      this.dtd.read(readDoctype(text, { file, line, column }, this.dtd));
    }
    this.#state = this.dtd.resume ? "waiting" : "read";
    return this.dtd.resume ? INCOMPLETE : end;
  }
}

/** The position after a DOCTYPE's closing `>`, found without reading its meaning. */
function findDoctypeEnd(text: string, start: number): number {
  const landmarks = /<!--|<\?|["'[\]>]/g;
  const closers: Record<string, string> = { "<!--": "-->", "<?": "?>" };
  let inSubset = false;
  landmarks.lastIndex = start;
  for (let found; (found = landmarks.exec(text)?.[0]);) {
    if (found === "[" || found === "]") inSubset = found === "[";
    else if (found === ">") {
      if (!inSubset) return landmarks.lastIndex;
    } else {
      const closer = closers[found] ?? found;
      const end = text.indexOf(closer, landmarks.lastIndex);
      if (end < 0) break;
      landmarks.lastIndex = end + closer.length;
    }
  }
  return INCOMPLETE;
}
