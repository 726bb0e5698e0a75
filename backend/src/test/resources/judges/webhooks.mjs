// For each request, whether the specification's own library accepts it under this secret.
import { json } from "node:stream/consumers";
import { Webhook } from "standardwebhooks";

const { secret, requests } = await json(process.stdin);

function verdictOn({ headers, base64 }) {
  try {
    new Webhook(secret).verify(Buffer.from(base64, "base64"), headers);
    return "accepted";
  } catch (refusal) {
    return refusal.message;
  }
}

console.log(JSON.stringify(requests.map(verdictOn)));
