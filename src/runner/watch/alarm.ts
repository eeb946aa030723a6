import { DiagnosticError } from "../../diagnostics/diagnostic.ts";
import { watchFolders } from "../../io/files.ts";

/** How often to look where the system will not watch for us. */
const POLL_MS = 1000;

/** Rings once, when anything may have happened in one of its folders. */
export class Alarm {
  readonly rung: Promise<void>;
  #watcher?: Deno.FsWatcher;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(readonly folders: readonly string[]) {
    const { promise, resolve } = Promise.withResolvers<void>();
    this.rung = promise;
    const poll = () => this.#timer = setTimeout(resolve, POLL_MS);
    try {
      this.#watcher = watchFolders(folders);
      firstChange(this.#watcher).then(resolve, poll);
    } catch (thrown) {
      // A folder has just gone, or the system's watches are used up.
      if (!(thrown instanceof DiagnosticError)) throw thrown;
      poll();
    }
  }

  [Symbol.dispose](): void {
    clearTimeout(this.#timer);
    this.#watcher?.close();
    this.#watcher = undefined;
  }
}

/** Reading a file is an event too, and our own surveys read. */
async function firstChange(watcher: Deno.FsWatcher): Promise<void> {
  const events = watcher[Symbol.asyncIterator]();
  while ((await events.next()).value?.kind === "access");
}
