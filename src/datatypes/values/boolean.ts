/** Whether a text is a true `xs:boolean` (Datatypes §3.2.2). Absent is false. */
export function isTrue(text: string | undefined): boolean {
  return text !== undefined && /^\s*(true|1)\s*$/.test(text);
}
