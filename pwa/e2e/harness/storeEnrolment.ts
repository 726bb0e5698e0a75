import type { Enrolment } from "../../src/device/enrolment";

/** Runs in a page of the app's origin, and leaves the record that the back office's form would. */
export function storeEnrolment(enrolment: Enrolment): Promise<void> {
  const opening = indexedDB.open("flux-device", 10);
  opening.onupgradeneeded = () => opening.result.createObjectStore("enrolment").put(enrolment, "till");
  return new Promise((resolve) => opening.addEventListener("success", () => resolve(opening.result.close())));
}
