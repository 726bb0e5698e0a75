import canonicalize from "canonicalize";
import type { PinCheck, Proof } from "../api/wire";

const encoder = new TextEncoder();

/** What a PIN gives. It cannot be exported, and lives in memory only. */
export interface PinKey {
  version: number;
  secret: CryptoKey;
}

/** The key, if this is the PIN that the roster's check value came from. */
export async function keyFromPin(pin: string, { keyVersion, salt, iterations, check }: PinCheck) {
  const material = await crypto.subtle.importKey("raw", encoder.encode(pin), "PBKDF2", false, ["deriveKey"]);
  const secret = await crypto.subtle.deriveKey(
    { name: "PBKDF2", hash: "SHA-256", salt: fromHex(salt), iterations },
    material,
    { name: "HMAC", hash: "SHA-256", length: 256 },
    false,
    ["sign"],
  );
  const key: PinKey = { version: keyVersion, secret };
  return (await sign(key, "check")).mac === check ? key : undefined;
}

export function contentHash(content: object): Promise<string> {
  return sha256(canonicalize(content) ?? "");
}

export async function sha256(text: string): Promise<string> {
  return toHex(await crypto.subtle.digest("SHA-256", encoder.encode(text)));
}

export function actorProof(key: PinKey, locationId: string, hash: string): Promise<Proof> {
  return sign(key, `actor\n${locationId}\n${hash}`);
}

export function approverProof(key: PinKey, locationId: string, hash: string, reason: string): Promise<Proof> {
  return sign(key, `approval\n${locationId}\n${hash}\n${reason}`);
}

async function sign(key: PinKey, message: string): Promise<Proof> {
  return { keyVersion: key.version, mac: toHex(await crypto.subtle.sign("HMAC", key.secret, encoder.encode(message))) };
}

function toHex(bytes: ArrayBuffer): string {
  return Array.from(new Uint8Array(bytes), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

function fromHex(hex: string) {
  return Uint8Array.from(hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}
