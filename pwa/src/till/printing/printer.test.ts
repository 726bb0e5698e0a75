import { afterEach, expect, test, vi } from "vitest";
import { DEFAULT_PRINTER, sendToPrinter } from "./printer";

const SETTINGS = { ...DEFAULT_PRINTER, connection: "usb", vendorId: 0x04b8 } as const;
const BYTES = Uint8Array.of(0x1b, 0x40);

/** A device whose printer is its second interface, and which says what was done to it. */
function plugIn(vendorId: number, status: USBTransferStatus = "ok") {
  const calls: string[] = [];
  const withEndpoints = (interfaceNumber: number, ...endpoints: Partial<USBEndpoint>[]) => ({
    interfaceNumber,
    alternate: { endpoints },
  });
  const interfaces = [
    withEndpoints(0, { endpointNumber: 1, direction: "out", type: "interrupt" }),
    withEndpoints(
      1,
      { endpointNumber: 2, direction: "in", type: "bulk" },
      { endpointNumber: 3, direction: "out", type: "bulk" },
    ),
  ];
  const device = {
    vendorId,
    configuration: null as object | null,
    open: async () => calls.push("open"),
    close: async () => calls.push("close"),
    selectConfiguration: async () => Object.assign(device, { configuration: { interfaces } }),
    claimInterface: async (number: number) => calls.push(`claim ${number}`),
    async transferOut(endpoint: number, bytes: Uint8Array) {
      calls.push(`send ${bytes} to ${endpoint}`);
      return { status };
    },
  };
  vi.stubGlobal("navigator", {
    usb: { getDevices: async () => [device] },
    locks: { request: (_name: string, _options: LockOptions, work: () => unknown) => work() },
  });
  return calls;
}

afterEach(() => void vi.unstubAllGlobals());

test("a USB printer gets the bytes at its bulk endpoint, and is let go afterwards", async () => {
  const calls = plugIn(SETTINGS.vendorId);
  await sendToPrinter(SETTINGS, BYTES);
  expect(calls).toEqual(["open", "claim 1", "send 27,64 to 3", "close"]);
});

test("a USB printer that stalls is a failure, and is let go all the same", async () => {
  const calls = plugIn(SETTINGS.vendorId, "stall");
  await expect(sendToPrinter(SETTINGS, BYTES)).rejects.toThrow("took no data");
  expect(calls.at(-1)).toBe("close");
});

test("another maker's USB device is never opened in the printer's place", async () => {
  const calls = plugIn(0x1234);
  await expect(sendToPrinter(SETTINGS, BYTES)).rejects.toThrow("not plugged in");
  expect(calls).toEqual([]);
});
