import type { SyncEngine } from "../sync/SyncEngine";

/** Downloads every operation that the device keeps, with its proofs, for a manager to upload elsewhere. */
export async function saveWorkToFile(engine: SyncEngine) {
  const file = new Blob([JSON.stringify(await engine.outbox.rescue())], { type: "application/json" });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = `flux-work-${engine.clock.now().toISOString().slice(0, 10)}.json`;
  link.click();
  // The download reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
