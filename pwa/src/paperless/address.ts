export interface ReceiptName {
  locationId: string;
  saleId: string;
  key: string;
}

const OWN_COMPUTER = /^(localhost|.+\.localhost|127\.[\d.]+|\[::1\])$/;
const OWN_NETWORK =
  /^((10|192\.168|172\.(1[6-9]|2\d|3[01])|169\.254)\.[\d.]+|[^.]+|.+\.(local|lan|internal|home\.arpa))$/;

/** After the #, which a browser sends to nobody when it fetches the page. */
export function receiptAddress(origin: string, { locationId, saleId, key }: ReceiptName): string {
  return `${origin}/receipt#${locationId}/${saleId}/${key}`;
}

export function receiptNamedBy(hash: string): ReceiptName | undefined {
  const [, locationId, saleId, key] = /^#([\da-f-]{36})\/([\da-f-]{36})\/([\w-]{22,64})$/.exec(hash) ?? [];
  return locationId && saleId && key ? { locationId, saleId, key } : undefined;
}

/** From where a customer's phone can open an address on this host. */
export function reachOf(hostname: string): "computer" | "network" | "anywhere" {
  if (OWN_COMPUTER.test(hostname)) {
    return "computer";
  }
  return OWN_NETWORK.test(hostname) ? "network" : "anywhere";
}
