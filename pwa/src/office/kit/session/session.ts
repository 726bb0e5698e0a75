import type { Branch, Schemas } from "../../../api/wire";
import { language, setLanguage } from "../../../language/language";
import { Store } from "../../../state/Store";
import { type Credentials, Refused } from "../../../sync/Connection";
import { notify } from "../feedback/Notices";
import { Api, openApi, Problem } from "../server/Api";
import { words } from "../words/words";
import { silenceDevice } from "./alerts";
import type { User } from "./context";
import { forgetCopies } from "./copies";
import { exchangeCookie } from "./exchangeCookie";

const SESSION_KEY = "flux-office";
const TOKEN_KEY = "flux-office-token";

/** Enough to open the office with no network. It holds no secret. */
export interface Session {
  user: User;
  branches: Branch[];
  branchId?: string;
}

const stored = (): Session | undefined => JSON.parse(localStorage.getItem(SESSION_KEY) ?? "null") ?? undefined;

export const session = new Store(stored());

// Signing in or out in one tab holds for them all. Each keeps its own branch.
window.addEventListener("storage", () => {
  if (stored()?.user.id !== session.get()?.user.id) {
    sessionStorage.removeItem(TOKEN_KEY);
    session.set(stored());
  }
});

function remember(next: Session) {
  localStorage.setItem(SESSION_KEY, JSON.stringify(next));
  setLanguage(next.user.language);
  session.set(next);
}

export function chooseBranch(branchId: string) {
  const present = session.get();
  if (present && present.branchId !== branchId) {
    remember({ ...present, branchId });
  }
}

export async function signIn(body: Schemas["Credentials"]) {
  const { accessToken, user } = await openApi.post("/auth/login", { body });
  const branches = await branchesOf(new Api({ token: () => accessToken }));
  await forgetSession();
  keepToken(user.id, accessToken);
  remember({ user, branches });
}

/** Reads the account and its branches again, since someone else may have changed them. */
export async function reloadSession(api: Api) {
  const [user, branches] = await Promise.all([api.get("/auth/me"), branchesOf(api)]);
  const present = session.get();
  if (present?.user.id === user.id) {
    remember({ ...present, user, branches });
  }
}

export async function signOut() {
  // Offline, the cookie outlives this; but it is only ever used for a session that this device remembers.
  const farewells = Promise.allSettled([openApi.post("/auth/logout"), silenceDevice()]);
  await Promise.all([farewells, forgetSession()]);
}

async function forgetSession() {
  const user = session.get()?.user;
  localStorage.removeItem(SESSION_KEY);
  sessionStorage.removeItem(TOKEN_KEY);
  session.set(undefined);
  if (user) {
    await forgetCopies(user.id);
  }
}

/** Only ever this person's token, so that their outbox cannot be sent under whoever signs in next. */
export function credentialsOf(userId: string): Credentials {
  return {
    async token() {
      const token = tokenOf(userId) ?? ((await renew(userId)) ? tokenOf(userId) : undefined);
      if (!token) {
        throw new Refused(401, {});
      }
      return token;
    },
    renew: () => renew(userId),
  };
}

/** One at a time across all tabs: the server ends a session whose refresh cookie is used twice. */
async function renew(userId: string): Promise<boolean> {
  const stale = tokenOf(userId);
  return await navigator.locks.request("flux-office-refresh", async () => {
    const isSignedIn = session.get()?.user.id === userId;
    if (!isSignedIn || tokenOf(userId) !== stale) {
      return isSignedIn;
    }
    const answer = await exchangeCookie().catch((error) => {
      if (!(error instanceof Problem && error.answer.status === 401)) {
        throw error;
      }
    });
    if (answer?.user.id === userId) {
      keepToken(userId, answer.accessToken);
      return true;
    }
    // Not awaited: it needs the sync engine's lock, and the engine may be the one that is asking.
    void forgetSession();
    notify(words.in(language.get())("sessionEnded"), "warning");
    return false;
  });
}

/** Kept for the tab's life, so that a reload does not have to exchange the cookie. */
function keepToken(userId: string, token: string) {
  sessionStorage.setItem(TOKEN_KEY, `${userId} ${token}`);
}

function tokenOf(userId: string): string | undefined {
  const [owner, token] = sessionStorage.getItem(TOKEN_KEY)?.split(" ") ?? [];
  return owner === userId ? token : undefined;
}

async function branchesOf(api: Api, cursor?: string): Promise<Branch[]> {
  const { data, next } = await api.get("/locations", { limit: 1_000, cursor });
  return next ? [...data, ...(await branchesOf(api, next))] : data;
}
