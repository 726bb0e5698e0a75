const LOOPBACK = /^(localhost|127\.[\d.]+|\[?::1\]?)$/;
const IPV4 = /^[\d.]+$/;

/** The name by which another device reaches the server: the one in use if it can, else an address, which needs no DNS. */
export function shopHost(names: string[], inUse: string): string {
  const reachable = names.filter((name) => !LOOPBACK.test(name));
  return reachable.find((name) => name === inUse) ?? reachable.find((name) => IPV4.test(name)) ?? reachable[0] ?? inUse;
}
