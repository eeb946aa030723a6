import { openLockFile, statusOf, tryLock } from "./files.ts";

const RETRY_MS = 20;

export interface LockOptions {
  /** Shares the lock with other readers, and creates no file. */
  readonly readOnly?: boolean;
  readonly signal?: AbortSignal;
  /** Called once, if another process holds the lock. */
  readonly onWait?: () => void;
}

/**
 * Takes the operating system's lock on a file, which a killed process cannot
 * leave behind. The holder may delete the file. Undefined if `readOnly` is set
 * and there is no file to lock.
 */
export async function acquireLock(
  path: string,
  { readOnly = false, signal, onWait }: LockOptions = {},
): Promise<Disposable | undefined> {
  for (let attempt = 0;; attempt++) {
    signal?.throwIfAborted();
    const file = openLockFile(path, !readOnly);
    if (!file) return undefined;
    let isHeld = false;
    try {
      // A lock on a file that has since been deleted keeps nobody out.
      isHeld = tryLock(file, path, !readOnly) &&
        (file.statSync().ino ?? undefined) === statusOf(path)?.inode;
    } finally {
      if (!isHeld) file.close();
    }
    if (isHeld) return file;
    if (attempt === 0) onWait?.();
    // The lock is polled, because a blocking wait could not be abandoned when
    // the signal fires.
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}
