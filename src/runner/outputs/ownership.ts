/**
 * Knows who wrote each generated file, so that none is wrongly overwritten or
 * deleted. An execution is a piece of work in a config. Its stamp lists the
 * files that it last wrote, and each entry is a claim on that file.
 */
import { listFolder, statusOf } from "../../io/files.ts";
import { STATE_FOLDER } from "../../io/locations.ts";
import { CONFIG_NAMES, type Project } from "../project.ts";
import type { Session } from "../session.ts";
import { type Stamp, StampStore } from "../stamps/stamp.ts";
import { unlessRefused } from "../stamps/state-files.ts";
import { holdsOurBytes, outputsOf, type RecordedOutput } from "./recorded.ts";

/** One execution's record of one file. */
export interface Claim extends RecordedOutput {
  readonly id: string;
  /** The config that has the execution, if it is not the one that is running. */
  readonly otherConfig?: string;
}

/** Which executions, of all the configs in a folder, count each file among their outputs. */
export class Ownership {
  /**
   * Keyed by `Project.identityOf`, so that two paths to one file share an
   * entry.
   */
  readonly #claims = new Map<string, Claim[]>();
  /**
   * The claims of executions that no longer exist. They own nothing, but show
   * which bytes we once wrote.
   */
  readonly #history = new Map<string, Claim[]>();

  private constructor(readonly project: Project) {}

  static async read(session: Session): Promise<Ownership> {
    const { project, stamps, config: { executions } } = session;
    const ownership = new Ownership(project);
    const ids = executions.map(({ id }) => id);
    for (const id of ids) {
      const stamp = await stamps.readUndamaged(id);
      if (stamp) ownership.add(stamp);
    }
    for (const stamp of await stamps.readOthers(ids)) {
      // These ids are not in the config. With a config file, they have left it.
      // Without one, they may belong to another call of the API's `run`.
      if (project.configFile) ownership.#enter(ownership.#history, stamp);
      else ownership.#enter(ownership.#claims, stamp, "another call of run()");
    }
    for (const { name, stateFolder, exists } of otherConfigsOf(project)) {
      const table = exists ? ownership.#claims : ownership.#history;
      for (
        const stamp of await new StampStore({ stateFolder }).readOthers([])
      ) {
        ownership.#enter(table, stamp, name);
      }
    }
    return ownership;
  }

  add(stamp: Stamp): void {
    this.#enter(this.#claims, stamp);
  }

  withdraw(stamp: Stamp): void {
    for (const { path } of outputsOf(stamp)) {
      const others = this.claimsOn(path)
        .filter(({ id, otherConfig }) => otherConfig || id !== stamp.id);
      this.#claims.set(this.project.identityOf(path), others);
    }
  }

  claimsOn(path: string): readonly Claim[] {
    return this.#claims.get(this.project.identityOf(path)) ?? [];
  }

  /** Whether any execution, past or present, wrote the bytes with this hash to the file. */
  hasWritten(path: string, hash: string): boolean {
    const past = this.#history.get(this.project.identityOf(path)) ?? [];
    return [...this.claimsOn(path), ...past]
      .some((claim) => holdsOurBytes(claim, hash));
  }

  #enter(
    table: Map<string, Claim[]>,
    stamp: Stamp,
    otherConfig?: string,
  ): void {
    const { id } = stamp;
    for (const { name, path, hash, previous } of outputsOf(stamp)) {
      const claim = { name, path, hash, previous, id, otherConfig };
      const file = this.project.identityOf(path);
      table.set(file, table.get(file)?.concat(claim) ?? [claim]);
    }
  }
}

function otherConfigsOf(
  project: Project,
): { name: string; stateFolder: string; exists: boolean }[] {
  const top = project.absolute(STATE_FOLDER);
  const exists = (name: string) => Boolean(statusOf(project.absolute(name)));
  const named = unlessRefused(() => listFolder(`${top}/configs`)) ?? [];
  const usual = CONFIG_NAMES.find(exists);
  return [
    {
      name: usual ?? CONFIG_NAMES[0],
      stateFolder: top,
      exists: Boolean(usual),
    },
    ...named.map(({ name }) => ({
      name,
      stateFolder: `${top}/configs/${name}`,
      exists: exists(name),
    })),
  ].filter(({ stateFolder }) => stateFolder !== project.stateFolder);
}
