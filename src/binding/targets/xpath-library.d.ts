/** The part of the package `xpath` that we call. */
declare const xpath: {
  parse(expression: string): {
    select<Node>(options: {
      node: Node | undefined;
      namespaces(prefix: string): string | undefined;
    }): Node[];
  };
};
export default xpath;
