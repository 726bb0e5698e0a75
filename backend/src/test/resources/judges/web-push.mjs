// Opens each request as a browser would, after checking its VAPID token as a push service would.
import assert from "node:assert";
import { createECDH, verify } from "node:crypto";
import { json } from "node:stream/consumers";
import ece from "http_ece";

const { privateKey, auth, requests } = await json(process.stdin);
const bytes = (text) => Buffer.from(text, "base64url");
const browser = createECDH("prime256v1");
browser.setPrivateKey(bytes(privateKey));

function tokenOf(authorization) {
  const [, signed, claims, signature, key] = /^vapid t=([^.]+\.([^.]+))\.([^,]+), k=(.+)$/.exec(authorization);
  const [x, y] = [1, 33].map((start) => bytes(key).toString("base64url", start, start + 32));
  const signer = { key: { kty: "EC", crv: "P-256", x, y }, format: "jwk", dsaEncoding: "ieee-p1363" };
  assert(verify("sha256", Buffer.from(signed), signer, bytes(signature)), "The token's signature is wrong");
  return { key, claims: JSON.parse(bytes(claims)) };
}

function open({ headers, base64 }) {
  const options = { version: headers["content-encoding"], privateKey: browser, authSecret: auth };
  return { ...tokenOf(headers.authorization), alert: JSON.parse(ece.decrypt(Buffer.from(base64, "base64"), options)) };
}

console.log(JSON.stringify(requests.map(open)));
