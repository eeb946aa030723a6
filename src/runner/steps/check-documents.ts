/**
 * Does the work of a config's `validate` step. Each document's result comes
 * with its hash, so that the next run can skip a valid one that is unchanged.
 */
import {
  checkDocument,
  loadChecks,
  type Schemas,
} from "../../api/validation.ts";
import { diagnosticsOf } from "../../diagnostics/diagnostic.ts";
import { readBytes, readChunks, statusOf } from "../../io/files.ts";
import {
  createHasher,
  hashFile,
  LARGE_FILE_BYTES,
  sha256,
} from "../../io/hash.ts";
import { isUrl } from "../../io/locations.ts";
import type { StreamedContent } from "../../xml/loader.ts";
import type { JobContext } from "../jobs/context.ts";
import type { CheckedDocument, Job, StepResult } from "../jobs/job.ts";
import type { ValidateExecution } from "./validate.ts";

/**
 * Documents are hashed while later ones are checked. This limits the bytes that
 * are held in memory for hashing.
 */
const MOST_BYTES_WAITING = 8 * 1024 * 1024;

export async function checkDocuments(
  job: Job<ValidateExecution>,
  context: JobContext,
): Promise<Partial<StepResult>> {
  const { schemas, diagnostics } = await loadChecks(
    context.urlsOf("schemas"),
    {
      ...job.options,
      catalogs: context.urlsOf("catalogs"),
      rules: context.urlsOf("rules"),
    },
    context.loader,
  );
  if (!schemas) return { diagnostics };
  const checker = new DocumentChecker(schemas, job.options, context);
  for (const file of job.inputs.sources ?? []) {
    context.options.signal?.throwIfAborted();
    await checker.check(file);
    context.options.tell({ type: "document" });
  }
  return { diagnostics, documents: await checker.results() };
}

/** Checks documents, and hashes the very bytes that it checked. */
class DocumentChecker {
  readonly #results: Promise<CheckedDocument>[] = [];
  #bytesWaiting = 0;

  constructor(
    readonly schemas: Schemas,
    readonly settings: Partial<ValidateExecution>,
    readonly context: JobContext,
  ) {}

  results(): Promise<CheckedDocument[]> {
    return Promise.all(this.#results);
  }

  async check(file: string): Promise<void> {
    try {
      if (isUrl(file)) await this.#checkAddress(file);
      else await this.#checkFile(file);
    } catch (thrown) {
      this.#add(file, null, diagnosticsOf(thrown));
    }
  }

  /**
   * Checks a document at a URL. The URL itself is hashed, since the loader
   * already records the content among the files that the step read.
   */
  async #checkAddress(file: string): Promise<void> {
    this.#add(
      file,
      sha256(file),
      await this.#validate(file),
    );
  }

  async #checkFile(file: string): Promise<void> {
    const systemId = this.context.project.absolute(file);
    const size = statusOf(systemId)?.size ?? 0;
    if (size > LARGE_FILE_BYTES) return await this.#checkLarge(file, size);
    const content = readBytes(systemId);
    if (!content) return this.#add(file, null, await this.#validate(systemId));
    const hash = sha256(content);
    this.#add(file, hash, await this.#validate({ systemId, content }));
    this.#bytesWaiting += content.length;
    if (this.#bytesWaiting < MOST_BYTES_WAITING) return;
    await hash;
    this.#bytesWaiting = 0;
  }

  async #checkLarge(file: string, size: number): Promise<void> {
    const systemId = this.context.project.absolute(file);
    const { tell, signal } = this.context.options;
    // Finding the schemaLocation hints takes an extra pass over the document,
    // and our stream can be read only once.
    if (this.settings.followSchemaLocations) {
      const hash = await hashFile(systemId, size) ?? null;
      return this.#add(file, hash, await this.#validate(systemId));
    }
    const hasher = await createHasher();
    let read = 0;
    function* content(): Generator<Uint8Array> {
      for (const chunk of readChunks(systemId)) {
        signal?.throwIfAborted();
        hasher.update(chunk);
        read += chunk.length;
        tell({ type: "bytes", share: read / size });
        yield chunk;
      }
    }
    const diagnostics = await this.#validate({ systemId, content: content() });
    // The validator may have given up part way.
    const hash = read < size
      ? await hashFile(systemId, size)
      : hasher.digest("hex");
    this.#add(file, hash ?? null, diagnostics);
  }

  #validate(source: string | { systemId: string; content: StreamedContent }) {
    const { schemas, settings, context } = this;
    return checkDocument(schemas, source, settings, context.loader);
  }

  #add(
    file: string,
    hash: Promise<string> | string | null,
    diagnostics: CheckedDocument["diagnostics"],
  ): void {
    this.#results.push(
      Promise.resolve(hash).then((hash) => ({ file, hash, diagnostics })),
    );
  }
}
