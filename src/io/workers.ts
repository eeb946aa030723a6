// Starts workers. A worker's module is imported for its URL, since a bundler
// renames modules and keeps only those that are imported. It therefore loads in
// the main thread too, and uses `portOf` to learn whether it is running as the
// worker.

/** A worker's end of the line to the thread that started it. */
export interface WorkerPort<Received, Sent> {
  onmessage: (event: MessageEvent<Received>) => void;
  postMessage(message: Sent): void;
}

export function startWorker(moduleUrl: string): Worker {
  return new Worker(moduleUrl, { type: "module", name: moduleUrl });
}

/** Undefined unless this thread is a worker that was started on this module. */
export function portOf<Received, Sent>(
  moduleUrl: string,
): WorkerPort<Received, Sent> | undefined {
  const scope = globalThis as unknown as WorkerPort<Received, Sent> & {
    name?: string;
  };
  return scope.name === moduleUrl ? scope : undefined;
}
