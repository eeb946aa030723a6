import { printable } from "../diagnostics/printable.ts";
import type { Colour } from "../diagnostics/render.ts";

/** The ANSI escape code of each colour. */
const SGR = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
const ERASE_LINE = "\r\x1b[K";
/** Work that ends sooner than this shows no progress line at all. */
const PROGRESS_DELAY_MS = 300;
const PROGRESS_INTERVAL_MS = 80;
const BAR_CELLS = 20;

interface Stream {
  writeSync(bytes: Uint8Array): number;
  isTerminal(): boolean;
}

/** One of the process's two output streams. */
export class Channel {
  readonly isTerminal: boolean;
  readonly #stream: Stream;

  constructor(stream: Stream) {
    this.#stream = stream;
    this.isTerminal = stream.isTerminal();
  }

  /** Colours the text, on a terminal and unless NO_COLOR is set. */
  paint = (colour: Colour, text: string): string =>
    this.isTerminal && !Deno.noColor
      ? `\x1b[${SGR[colour]}m${text}\x1b[0m`
      : text;

  write(text: string): void {
    let bytes = new TextEncoder().encode(text);
    while (bytes.length > 0) {
      try {
        bytes = bytes.subarray(this.#stream.writeSync(bytes));
      } catch (thrown) {
        // The reader has closed the pipe, as `head` does. The output is
        // dropped, and the work goes on.
        if (thrown instanceof Deno.errors.BrokenPipe) return;
        if (!(thrown instanceof Deno.errors.WouldBlock)) throw thrown;
      }
    }
  }
}

/** Results go to standard output; messages and progress to standard error. */
export class Terminal {
  readonly out: Channel;
  readonly err: Channel;
  #progressShown = false;
  #nextProgress = PROGRESS_DELAY_MS;

  constructor(out: Stream = Deno.stdout, err: Stream = Deno.stderr) {
    this.out = new Channel(out);
    this.err = new Channel(err);
  }

  /** Writes a line to standard output. */
  print(text: string): void {
    this.clearProgress();
    this.out.write(`${text}\n`);
  }

  /** Writes a line to standard error. */
  message(text: string): void {
    this.clearProgress();
    this.err.write(`${text}\n`);
  }

  /**
   * Shows a line until the next output replaces it. Calls are throttled, so it
   * is cheap to call often. `now` skips the throttle, for work that will not
   * call again.
   */
  progress(text: string, now = false): void {
    if (!this.err.isTerminal) return;
    if (!now && performance.now() < this.#nextProgress) return;
    this.#nextProgress = performance.now() + PROGRESS_INTERVAL_MS;
    const line = printable(text).slice(0, columns() - 1);
    this.err.write(ERASE_LINE + this.err.paint("dim", line));
    this.#progressShown = true;
  }

  /** As `progress`, after a bar that shows the share that is done, from 0 to 1. */
  progressBar(share: number, text: string): void {
    const filled = Math.round(BAR_CELLS * Math.min(1, share));
    const bar = "█".repeat(filled).padEnd(BAR_CELLS, "░");
    const percent = String(Math.floor(100 * Math.min(1, share))).padStart(3);
    this.progress(`${bar} ${percent}%  ${text}`);
  }

  clearProgress(): void {
    if (this.#progressShown) this.err.write(ERASE_LINE);
    this.#progressShown = false;
  }
}

/** The terminal's width; 80 where there is none. */
export function columns(): number {
  try {
    return Deno.consoleSize().columns || 80;
  } catch {
    return 80;
  }
}
