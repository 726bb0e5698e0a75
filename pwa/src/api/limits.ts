/** The server's bounds, which a device keeps to before it sends. */
export const limits = {
  operationsPerPush: 500,
  bytesPerPush: 8 * 1024 * 1024,
  linesPerDocument: 5_000,
  paymentsPerDocument: 20,
  /** One place is for the rest, and four for what the server adds to an exchange. */
  partPayments: 15,
  cardsPerBill: 100,
  couponsPerBill: 20,
  waysToPay: 12,
  slotsPerOffer: 10,
  unitsPerUse: 100,
  taxesPerGroup: 8,
  quickKeys: 120,
  recentPriceDays: 30,
  nameLength: 200,
  codeLength: 64,
  noteLength: 1_000,
  longestOfflineDays: 35,
} as const;
