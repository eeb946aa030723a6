/** What a command printed. Throws when it fails. */
export async function mustRun(
  [program, ...args]: readonly string[],
  cwd: string,
): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command(program, {
    args,
    cwd,
  }).output();
  const text = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes))
    .join("");
  if (!success) throw new Error(`${program} failed:\n${text.slice(-2000)}`);
  return text;
}
