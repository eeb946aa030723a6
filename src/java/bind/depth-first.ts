/**
 * Searches depth first, without recursion. It skips the nodes in `seen`, and
 * adds to `seen` each node that it enters. Returns the nodes in the order
 * entered, and in the order finished.
 */
export function depthFirst<Node>(
  root: Node,
  successorsOf: (node: Node) => Iterable<Node>,
  seen: Set<Node>,
): { entered: Node[]; finished: Node[] } {
  const entered: Node[] = [];
  const finished: Node[] = [];
  const stack: [Node, Iterator<Node>][] = [];
  const enter = (node: Node): void => {
    if (seen.has(node)) return;
    seen.add(node);
    entered.push(node);
    stack.push([node, successorsOf(node)[Symbol.iterator]()]);
  };
  enter(root);
  while (stack.length > 0) {
    const { done, value } = stack[stack.length - 1][1].next();
    if (done) finished.push(stack.pop()![0]);
    else enter(value);
  }
  return { entered, finished };
}
