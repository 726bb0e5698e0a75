import { Api } from "../server/Api";

const ATTEMPT_KEY = "flux-office-refresh";

/** The attempt keeps its key until it succeeds, so that the server can tell a lost answer from a stolen cookie. */
export async function exchangeCookie() {
  const key = localStorage.getItem(ATTEMPT_KEY) ?? crypto.randomUUID();
  localStorage.setItem(ATTEMPT_KEY, key);
  const answer = await new Api(undefined, undefined, { "Idempotency-Key": key }).post("/auth/refresh");
  localStorage.removeItem(ATTEMPT_KEY);
  return answer;
}
