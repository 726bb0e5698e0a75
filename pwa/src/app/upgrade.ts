import { registerSW } from "virtual:pwa-register";
import { Store } from "../state/Store";

const CHECK_EVERY_MS = 60 * 60 * 1000;

/** Set once a new version has been downloaded. Calling it reloads the page, so the screens choose the moment. */
export const upgrade = new Store<(() => void) | undefined>(undefined);

export function watchForUpgrades() {
  const activate = registerSW({
    async onNeedRefresh() {
      if (await isBehindAnother()) {
        upgrade.set(() => {
          // The library reloads only a page that a worker already controlled when it loaded.
          navigator.serviceWorker.addEventListener("controllerchange", () => window.location.reload());
          void activate();
        });
      }
    },
    // A till stays open for weeks, and a browser looks for a new version only when a page loads.
    onRegisteredSW: (_url, registration) => {
      setInterval(() => registration?.update().catch(() => undefined), CHECK_EVERY_MS);
    },
  });
}

/** In Firefox, a page that loads during the first install sees that very worker waiting, for a moment. */
async function isBehindAnother(): Promise<boolean> {
  const registration = await navigator.serviceWorker.getRegistration();
  return !!registration?.waiting && !!registration.active && registration.waiting !== registration.active;
}
