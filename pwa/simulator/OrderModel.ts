interface Order {
  itemId?: string;
  units: number;
  isClosed: boolean;
  /** The units of each receipt that stands. */
  receipts: Map<string, number>;
}

/** Orders of one line each. A receipt may name one before it has been placed. */
export class OrderModel {
  private readonly orders = new Map<string, Order>();

  of(orderId: string): Order {
    const order = this.orders.get(orderId) ?? { units: 0, isClosed: false, receipts: new Map() };
    this.orders.set(orderId, order);
    return order;
  }

  onOrder(itemId: string): number {
    return [...this.orders.values()]
      .filter((order) => order.itemId === itemId && !order.isClosed)
      .map(({ units, receipts }) => [...receipts.values()].reduce((left, came) => left - came, units))
      .reduce((total, left) => total + Math.max(0, left), 0);
  }
}
