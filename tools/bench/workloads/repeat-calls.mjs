/** The loop of both sides of the SOAP row. It is JavaScript, since Node 20 runs it too. */
const TURNS = 3;

/**
 * Warms up, and prints the seconds that a call took in each later turn, as JSON.
 * Each call waits for the one before, and must give back every order.
 *
 * @template {{ order: unknown[] }} Orders
 * @param {number} calls In one turn.
 * @param {Orders} orders
 * @param {(request: Orders) => Promise<Orders>} echo
 */
export async function repeatCalls(calls, orders, echo) {
  const seconds = [];
  for (let turn = 0; turn < 2 * TURNS; turn++) {
    const start = performance.now();
    for (let call = 0; call < calls; call++) {
      const { order } = await echo(orders);
      if (order.length !== orders.order.length) {
        throw new Error("The answer lacks an order");
      }
    }
    seconds.push((performance.now() - start) / 1000 / calls);
  }
  console.log(JSON.stringify(seconds.slice(TURNS)));
}
