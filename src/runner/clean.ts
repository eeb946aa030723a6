import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { removeEmptyFolder, removeFile, removeTree } from "../io/files.ts";
import { folderOf } from "../io/locations.ts";
import type { ResolvedConfig } from "./config/resolve.ts";
import { Ownership } from "./outputs/ownership.ts";
import { removeOutputs } from "./outputs/remove.ts";
import { byIds } from "./selection.ts";
import { lockFileOf, Session, type SessionOptions } from "./session.ts";

export interface Cleaned {
  readonly id: string;
  readonly removed: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * The work of `jaxb clean`. Removes the files that these executions of the
 * config wrote, and their stamps (the records that list those files). With no
 * ids, that is all that this config ever wrote. The project's copies of remote
 * schemas stay.
 */
export async function clean(
  config: ResolvedConfig,
  ids: readonly string[],
  options: SessionOptions,
): Promise<Cleaned[]> {
  const chosen = byIds(config.executions, ids).map(({ id }) => id);
  using session = await Session.open(config, options);
  const ownership = await Ownership.read(session);
  const found = await Promise.all(
    chosen.map((id) => session.stamps.readUndamaged(id)),
  );
  const stamps = [
    ...found.filter((stamp) => stamp !== undefined),
    ...ids.length === 0 ? await session.stamps.readOthers(chosen) : [],
  ];
  const cleaned: Cleaned[] = [];
  for (const stamp of stamps) {
    // With this claim gone, a file stays only if another execution has one.
    ownership.withdraw(stamp);
    cleaned.push({
      id: stamp.id,
      ...await removeOutputs(session, stamp, ownership),
    });
    session.stamps.remove(stamp.id);
  }
  if (ids.length === 0) removeState(session);
  return cleaned;
}

/** Removes this config's records under .jaxb/, and any emptied folders. */
function removeState({ project }: Session): void {
  const top = folderOf(lockFileOf(project));
  removeTree(`${project.stateFolder}/stamps`);
  removeTree(`${project.stateFolder}/hashes.json`);
  removeEmptyFolder(project.stateFolder);
  removeEmptyFolder(`${top}/configs`);
  removeFile(lockFileOf(project));
  removeEmptyFolder(top);
}
