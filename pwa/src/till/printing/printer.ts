import { defineNote } from "../notes";
import type { PaperMm } from "./escpos";

export interface PrinterSettings {
  connection: "browser" | "usb" | "serial";
  paperMm: PaperMm;
  baudRate: number;
  printsEveryReceipt: boolean;
  /** Tells the printer from other devices that this site has been given. */
  vendorId?: number;
}

export const printerNote = defineNote<PrinterSettings>("printer");

export const DEFAULT_PRINTER: PrinterSettings = {
  connection: "browser",
  paperMm: 80,
  baudRate: 9600,
  printsEveryReceipt: false,
};

const PRINTER_CLASS = 7;
const VENDOR_CLASS = 0xff;
const TIMEOUT_MS = 20_000;

/** The connections that this browser has. */
export function connections(): PrinterSettings["connection"][] {
  return (["browser", "usb", "serial"] as const).filter((name) => name === "browser" || name in navigator);
}

/** Opens the browser's chooser, which throws if nothing is chosen. The choice outlasts a restart. */
export async function choosePrinter(connection: "usb" | "serial"): Promise<number | undefined> {
  if (connection === "serial") {
    return (await navigator.serial.requestPort()).getInfo().usbVendorId;
  }
  return (await navigator.usb.requestDevice({ filters: [{ classCode: PRINTER_CLASS }, { classCode: VENDOR_CLASS }] }))
    .vendorId;
}

/** One job at a time, from any tab. The device is opened for each, so unplugging it in between does no harm. */
export async function sendToPrinter(settings: PrinterSettings, bytes: Uint8Array) {
  const send = settings.connection === "usb" ? sendByUsb : sendBySerial;
  // A printer that is out of paper takes no more bytes, and says nothing.
  const late = new Promise<never>((_, reject) =>
    setTimeout(() => reject(new Error("The printer is silent")), TIMEOUT_MS),
  );
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  await Promise.race([navigator.locks.request("flux-printer", { signal }, () => send(settings, bytes)), late]);
}

async function sendBySerial({ vendorId, baudRate }: PrinterSettings, bytes: Uint8Array) {
  const port = (await navigator.serial.getPorts()).find((each) => each.getInfo().usbVendorId === vendorId);
  if (!port) {
    throw new Error("The printer is not plugged in");
  }
  await port.open({ baudRate });
  try {
    const writer = port.writable?.getWriter();
    await writer?.write(bytes).finally(() => writer.releaseLock());
    // Closing the stream waits for the bytes to leave; closing only the port would drop them.
    await port.writable?.close();
  } finally {
    await port.close();
  }
}

async function sendByUsb({ vendorId }: PrinterSettings, bytes: Uint8Array) {
  const device = (await navigator.usb.getDevices()).find((each) => each.vendorId === vendorId);
  if (!device) {
    throw new Error("The printer is not plugged in");
  }
  await device.open();
  try {
    if (!device.configuration) {
      await device.selectConfiguration(1);
    }
    for (const { interfaceNumber, alternate } of device.configuration?.interfaces ?? []) {
      const out = alternate.endpoints.find(({ direction, type }) => direction === "out" && type === "bulk");
      if (out) {
        await device.claimInterface(interfaceNumber);
        if ((await device.transferOut(out.endpointNumber, Uint8Array.from(bytes))).status === "ok") {
          return;
        }
      }
    }
    throw new Error("The device took no data");
  } finally {
    await device.close();
  }
}
