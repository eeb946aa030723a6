// Stands for cli.ts on Node, where that would end at once as if it had succeeded.
throw new Error(
  '@bindery/jaxb/cli needs Deno. On Node, run "npx jaxb", which finds or fetches Deno.',
);
