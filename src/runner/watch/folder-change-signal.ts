import { DiagnosticError } from "../../diagnostics/diagnostic.ts";
import { watchFolders } from "../../io/files.ts";

/** How often to poll when the system cannot watch the folders. */
const POLL_MS = 1000;

/** Resolves `changed` once, when anything may have happened in one of its folders. */
export class FolderChangeSignal {
  readonly changed: Promise<void>;
  #watcher?: Deno.FsWatcher;
  #listening?: Promise<unknown>;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(readonly folders: readonly string[]) {
    const { promise, resolve } = Promise.withResolvers<void>();
    this.changed = promise;
    const poll = () => this.#timer = setTimeout(resolve, POLL_MS);
    try {
      this.#watcher = watchFolders(folders);
      this.#listening = firstChange(this.#watcher).then(resolve, poll);
    } catch (thrown) {
      // A folder has just gone, or the system's watches are used up.
      if (!(thrown instanceof DiagnosticError)) throw thrown;
      poll();
    }
  }

  /**
   * Deno shares one watch for each path, and drops it only when the closed
   * watcher's last read has ended. A signal that is made sooner would inherit the
   * watch on a folder that may since have been replaced.
   */
  async stop(): Promise<void> {
    this.#watcher?.close();
    await this.#listening;
    clearTimeout(this.#timer);
  }
}

/**
 * Waits for the first event other than a read. Reads are ignored because we
 * cause them ourselves, when we look for what has changed.
 */
async function firstChange(watcher: Deno.FsWatcher): Promise<void> {
  const events = watcher[Symbol.asyncIterator]();
  while ((await events.next()).value?.kind === "access");
}
