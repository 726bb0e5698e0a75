import { sha256 } from "../sync/proofs";

const CODE = /^[A-Z0-9]{12,32}$/;
const SHOWN_CHARACTERS = 4;

/** The code in what was scanned or typed, with or without the gaps that it is printed with. */
export function cardCodeIn(text: string): string | undefined {
  const code = text.replace(/[\s-]/g, "").replace(/[a-z]/g, (letter) => letter.toUpperCase());
  return CODE.test(code) ? code : undefined;
}

/** Stands in for a code, which is stored nowhere. It shows that its holder has seen the card. */
export async function keyOf(code: string): Promise<string> {
  const upper = code.toUpperCase();
  return `${await sha256(`gift card\n${upper}`)}-${endingOf(upper)}`;
}

/** The end of a code or of its key, by which people tell cards apart. */
export function endingOf(codeOrKey: string): string {
  return codeOrKey.slice(-SHOWN_CHARACTERS);
}

/** What the list of cards goes by. It can spend nothing. */
export function cardIdOf(key: string): Promise<string> {
  return idOf(key);
}

/** The id under which a customer's points are kept beside the cards. */
export function pointsIdOf(customerId: string): Promise<string> {
  return idOf(`points\n${customerId}`);
}

async function idOf(text: string): Promise<string> {
  return (await sha256(text)).replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, "$1-$2-$3-$4-$5");
}
