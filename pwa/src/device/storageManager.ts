/** WebKitGTK has none of it, and Safari before 17 gives no estimate. */
const manager = (): Partial<StorageManager> => navigator.storage ?? {};

/** Asks the browser not to clear this site to make room. Resolves to whether it has promised. */
export async function keepStorage(): Promise<boolean> {
  return (
    (await manager()
      .persist?.()
      .catch(() => false)) ?? false
  );
}

/** Without limit, if the browser does not say. */
export async function freeBytes(): Promise<number> {
  const estimate = await manager()
    .estimate?.()
    .catch(() => undefined);
  return (estimate?.quota ?? Number.POSITIVE_INFINITY) - (estimate?.usage ?? 0);
}
