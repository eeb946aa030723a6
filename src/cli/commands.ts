import type { Command } from "./command.ts";

interface CommandEntry {
  readonly summary: string;
  load(): Promise<{ command: Command }>;
}

/** Each command's code is loaded only when it is called. */
export const COMMANDS: ReadonlyMap<string, CommandEntry> = new Map<
  string,
  CommandEntry
>([]);
