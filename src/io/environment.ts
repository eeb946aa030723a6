/**
 * The variable's value, or undefined if it is unset or empty, or if Deno has
 * not granted access to it. It never prompts for permission.
 */
export function environmentVariable(variable: string): string | undefined {
  if (!/^[^=\0]+$/.test(variable)) return undefined;
  const { state } = Deno.permissions.querySync({ name: "env", variable });
  return (state === "granted" && Deno.env.get(variable)) || undefined;
}

/** The operating system and the processor, in Deno's words. */
export function platform(): { os: string; arch: string } {
  return Deno.build;
}
