import type { Api } from "../server/Api";
import { refreshAll } from "../server/refresh";

/** Whoever asked for alerts on this device. */
const ASKED_BY_KEY = "flux-alerts";

/** An iPhone has Web Push only once Flux is on its Home Screen. */
export const canAlert = () => "serviceWorker" in navigator && "PushManager" in window && "Notification" in window;

/** False if the browser or its user says no. Call it straight from a tap, or Safari does not ask. */
export async function startAlerts(api: Api, userId: string): Promise<boolean> {
  if ((await Notification.requestPermission()) !== "granted") {
    return false;
  }
  await subscribe(api);
  localStorage.setItem(ASKED_BY_KEY, userId);
  return true;
}

/** A subscription ends with its session, so whoever asked for alerts gets a new one after signing in again. */
export async function renewAlerts(api: Api, userId: string) {
  if (localStorage.getItem(ASKED_BY_KEY) !== userId || !canAlert() || Notification.permission !== "granted") {
    return;
  }
  if (!(await api.get("/approval-alerts")).subscribed || !(await presentSubscription())) {
    await subscribe(api);
    refreshAll();
  }
}

/** It needs no network, so a phone that signs out offline falls silent too. */
export async function silenceDevice() {
  localStorage.removeItem(ASKED_BY_KEY);
  if (canAlert()) {
    await (await presentSubscription())?.unsubscribe();
  }
}

async function subscribe(api: Api) {
  const { publicKey } = await api.get("/approval-alerts");
  // The one that is here may be dead, or another person's.
  await (await presentSubscription())?.unsubscribe();
  const { pushManager } = await navigator.serviceWorker.ready;
  const subscription = await pushManager.subscribe({ userVisibleOnly: true, applicationServerKey: publicKey });
  const { p256dh = "", auth = "" } = subscription.toJSON().keys ?? {};
  await api.put("/approval-alerts", { body: { endpoint: subscription.endpoint, keys: { p256dh, auth } } });
}

async function presentSubscription() {
  return (await navigator.serviceWorker.getRegistration())?.pushManager.getSubscription();
}
