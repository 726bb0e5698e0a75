import { useEffect } from "react";
import { createPortal } from "react-dom";
import { SlipView } from "../../../receipts/SlipView";
import type { Slip } from "../../../receipts/slip";

/** The page prints as this slip, and as nothing else. */
export function PrintedAs({ slip }: { slip: Slip }) {
  useEffect(() => {
    document.documentElement.classList.add("has-slip");
    return () => document.documentElement.classList.remove("has-slip");
  }, []);
  return createPortal(
    <div className="slip-paper">
      <SlipView slip={slip} />
    </div>,
    document.body,
  );
}
