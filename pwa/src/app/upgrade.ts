import { registerSW } from "virtual:pwa-register";
import { Store } from "../state/Store";

const CHECK_EVERY_MS = 60 * 60 * 1000;

/** Set once a new version has been downloaded. Calling it reloads the page, so the screens choose the moment. */
export const upgrade = new Store<(() => void) | undefined>(undefined);

export function watchForUpgrades() {
  const activate = registerSW({
    onNeedRefresh: () =>
      upgrade.set(() => {
        // The library reloads only a page that a worker already controlled when it loaded.
        navigator.serviceWorker.addEventListener("controllerchange", () => window.location.reload());
        void activate();
      }),
    // A till stays open for weeks, and a browser looks for a new version only when a page loads.
    onRegisteredSW: (_url, registration) => {
      setInterval(() => registration?.update().catch(() => undefined), CHECK_EVERY_MS);
    },
  });
}
