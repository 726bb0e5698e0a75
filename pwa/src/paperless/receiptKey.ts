/** 128 random bits, made at the till so that the address is known before the sale has been sent. */
export function newReceiptKey(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
