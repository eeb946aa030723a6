import { childOf } from "../project.ts";
import type { Session } from "../session.ts";
import type { Stamp } from "../stamps/stamp.ts";

type Outputs = Pick<Stamp, "id" | "outputDirectory" | "outputs">;

/** A stamp's outputs as paths from the root, each with its hash. */
export function outputsOf(
  { outputDirectory = "", outputs }: Outputs,
): [path: string, hash: string | null][] {
  return Object.entries(outputs).map(([name, hash]) => [
    childOf(outputDirectory, name),
    hash,
  ]);
}

/** Which executions of the config count each file among their outputs. */
export class Claims {
  /** By path from the root, then by id: the hash that it wrote there. */
  readonly #byPath = new Map<string, Map<string, string | null>>();

  static async read(session: Session): Promise<Claims> {
    const claims = new Claims();
    for (const { id } of session.config.executions) {
      const stamp = await session.stamps.readSound(id);
      if (stamp) claims.add(stamp);
    }
    return claims;
  }

  add(stamp: Outputs): void {
    for (const [path, hash] of outputsOf(stamp)) {
      const claimants = this.#byPath.get(path) ?? new Map();
      this.#byPath.set(path, claimants.set(stamp.id, hash));
    }
  }

  withdraw(stamp: Outputs): void {
    for (const [path] of outputsOf(stamp)) {
      this.#byPath.get(path)?.delete(stamp.id);
    }
  }

  isClaimed(path: string): boolean {
    return Boolean(this.#byPath.get(path)?.size);
  }

  /** The others that wrote other bytes to this file. */
  rivalsFor(id: string, path: string, hash: string | null): string[] {
    const rivals: string[] = [];
    this.#byPath.get(path)?.forEach((theirs, other) => {
      if (other !== id && theirs !== hash) rivals.push(other);
    });
    return rivals;
  }
}
