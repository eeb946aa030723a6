import { type DocumentState, Entities } from "./entities.ts";

export interface DeclaredAttribute {
  /** Whether its type is any but CDATA, so that its spaces collapse. */
  readonly tokenized: boolean;
  readonly defaultValue: string | undefined;
}

/** Where an external entity or subset is to be found. */
export interface ExternalId {
  readonly systemId: string;
  readonly publicId?: string;
  /** The URL of the external text that declared it; missing for the document. */
  readonly base?: string;
}

export interface ExternalText {
  readonly url: string;
  readonly text: string;
}

/** What a non-validating processor keeps of a DOCTYPE (XML 1.0 §5.1). */
export class Dtd {
  readonly entities: Entities;
  readonly unparsedEntities: Set<string> = new Set();
  /** By the element's name as written, then by the attribute's. */
  readonly attributes: Map<string, Map<string, DeclaredAttribute>> = new Map();
  /** Set when there is a resolver to ask. */
  asksForExternals = false;
  /** What the DOCTYPE waits for. It is read again once that is supplied. */
  wanted: ExternalId | undefined;
  readonly #supplied = new Map<string, ExternalText | undefined>();

  constructor(document: DocumentState) {
    this.entities = new Entities(document);
  }

  /** Undefined when it is not to be read, or is now `wanted`. */
  external(id: ExternalId): ExternalText | undefined {
    const key = JSON.stringify(id);
    if (this.asksForExternals && !this.#supplied.has(key)) this.wanted ??= id;
    return this.#supplied.get(key);
  }

  /** Answers `wanted`, and forgets the declarations read without it. */
  supply(answer: ExternalText | undefined): void {
    this.#supplied.set(JSON.stringify(this.wanted), answer);
    this.wanted = undefined;
    this.entities.clear();
    this.unparsedEntities.clear();
    this.attributes.clear();
  }
}

/** XML 1.0 §3.3.3: only spaces collapse, not the tabs that references gave. */
export function normalizeTokens(value: string): string {
  return value.split(" ").filter(Boolean).join(" ");
}
