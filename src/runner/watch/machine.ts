/**
 * The state machine of watch mode, which runs once after each burst of changes.
 * A run returns its `RunDependencies`. A survey compares them with the disk,
 * and lists the changes as a text.
 */
import { FolderChangeSignal } from "./folder-change-signal.ts";
import type { RunDependencies, Survey } from "./run-dependencies.ts";

/**
 * A burst of changes is over when nothing more has changed for this long. It is
 * short, since every save waits for it, and a later change only costs another run.
 */
const QUIET_MS = 30;
/** An editor empties a file and then fills it, within about this time. */
const SAVE_MS = 3;
/**
 * The pause after an event that changed nothing. Without it, a log written
 * beside the sources would cause a survey for every line.
 */
const NOISE_PAUSE_MS = 25;

/**
 * ```text
 *  running ──> comparing ──same──> idle
 *     ^          │   ^─event, same──┤
 *     │       changed               │
 *     │          v                  │
 *     └─quiet─ settling <─event, changed
 *                └─quiet, and the config changed─> outdated
 * ```
 */
type WatchState =
  | { readonly name: "running" }
  | { readonly name: "comparing" }
  | { readonly name: "idle" }
  | { readonly name: "settling"; readonly survey: Survey }
  | { readonly name: "outdated" };

export interface Watched {
  /** Runs once and reports; never throws for bad input. */
  run(): Promise<RunDependencies>;
  /**
   * Called once after each run, when the disk is found to be as that run saw
   * it.
   */
  onIdle(): void;
}

/** Runs after each burst of changes. Ends when the config has to be imported anew. */
export async function watchUntilOutdated(watched: Watched): Promise<void> {
  await using machine = new WatchMachine(watched);
  let state: WatchState = { name: "running" };
  while (state.name !== "outdated") state = await machine.leave(state);
}

class WatchMachine {
  #dependencies!: RunDependencies;
  #changeSignal?: FolderChangeSignal;
  #hasIdled = false;
  /** The changes that started the last run. */
  #cause = "";

  constructor(readonly watched: Watched) {}

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#changeSignal?.stop();
  }

  /** Does the work of a state, and returns the next one. */
  leave(state: Exclude<WatchState, { name: "outdated" }>): Promise<WatchState> {
    switch (state.name) {
      case "running":
        return this.#run();
      case "comparing":
        return this.#compare();
      case "idle":
        return this.#wait();
      case "settling":
        return this.#settle(state.survey);
    }
  }

  async #run(): Promise<WatchState> {
    this.#dependencies = await this.watched.run();
    this.#hasIdled = false;
    return { name: "comparing" };
  }

  /** Watching starts before the survey, so no change can fall between the two. */
  async #compare(): Promise<WatchState> {
    const folders = this.#changeSignal?.folders ??
      await this.#dependencies.folders();
    await this.#watchFolders(folders);
    const survey = await this.#dependencies.survey();
    // If the changes that started the last run are still there after it, they
    // must not start another, or the runs would never end.
    if (survey.changes === "") this.#cause = "";
    if (survey.changes !== this.#cause) return { name: "settling", survey };
    const wanted = await this.#dependencies.folders();
    if (wanted.join() === folders.join()) return { name: "idle" };
    await this.#watchFolders(wanted);
    return { name: "comparing" };
  }

  async #wait(): Promise<WatchState> {
    if (this.#hasIdled) await pause(NOISE_PAUSE_MS);
    else this.watched.onIdle();
    this.#hasIdled = true;
    await this.#changeSignal!.changed;
    await pause(SAVE_MS);
    // Watching the folders anew takes time, and can wait until after a run.
    const survey = await this.#dependencies.survey();
    const isNews = survey.changes !== "" && survey.changes !== this.#cause;
    return isNews ? { name: "settling", survey } : { name: "comparing" };
  }

  async #settle(before: Survey): Promise<WatchState> {
    await pause(QUIET_MS);
    const survey = await this.#dependencies.survey();
    if (survey.changes !== before.changes) return { name: "settling", survey };
    if (survey.changes === "") return { name: "comparing" };
    this.#cause = survey.changes;
    return { name: survey.configChanged ? "outdated" : "running" };
  }

  async #watchFolders(folders: readonly string[]): Promise<void> {
    await this.#changeSignal?.stop();
    this.#changeSignal = new FolderChangeSignal(folders);
  }
}

function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
