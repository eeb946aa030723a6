/** Warms the work up, and prints the seconds of each later turn as JSON. */
export function repeat(turns: string, work: () => unknown): void {
  const seconds = Array.from({ length: 2 * Number(turns) }, () => {
    const start = performance.now();
    work();
    return (performance.now() - start) / 1000;
  });
  console.log(JSON.stringify(seconds.slice(Number(turns))));
}
