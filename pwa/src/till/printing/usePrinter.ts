import { useStrings } from "../../language/strings";
import { printInBrowser } from "../../receipts/printInBrowser";
import type { Slip } from "../../receipts/slip";
import { useTill } from "../context";
import { drawRow } from "./drawRow";
import { DEFAULT_PRINTER, type PrinterSettings, printerNote, sendToPrinter } from "./printer";
import { printingStrings } from "./strings";

/** Printing comes after the sale is stored and never throws, so a printer's failure cannot lose one. */
export function usePrinter() {
  const t = useStrings(printingStrings);
  const { engine, notify } = useTill();

  async function attempt(job: (settings: PrinterSettings) => Promise<boolean>): Promise<boolean> {
    try {
      return await job((await printerNote.read(engine.db)) ?? DEFAULT_PRINTER);
    } catch {
      notify(t("failed"), "problem");
      return false;
    }
  }

  /** Resolves to whether it was printed. */
  const print = (layOut: () => Slip | Promise<Slip>, when: "now" | "ifAutomatic" = "now") =>
    attempt(async (settings) => {
      if (when === "ifAutomatic" && !settings.printsEveryReceipt) {
        return false;
      }
      const slip = await layOut();
      if (settings.connection === "browser") {
        printInBrowser(slip);
      } else {
        const { slipBytes } = await import("./escpos");
        await sendToPrinter(settings, slipBytes(slip, settings.paperMm, drawRow));
      }
      return true;
    });

  const openDrawer = () =>
    attempt(async (settings) => {
      if (settings.connection === "browser") {
        return false;
      }
      const { drawerKickBytes } = await import("./escpos");
      await sendToPrinter(settings, drawerKickBytes());
      return true;
    });

  return { print, openDrawer };
}
