import { ActionIcon, Group } from "@mantine/core";
import { Camera, CameraOff } from "lucide-react";
import { lazy, type ReactNode, Suspense, useState } from "react";
import type { Catalogue } from "../../../catalogue/Catalogue";
import { useUnits } from "../../../catalogue/useUnits";
import { useStrings } from "../../../language/strings";
import { resolveScan, type Scan } from "../../../scanning/resolveScan";
import { useScanner } from "../../../scanning/useScanner";
import { notify } from "../../kit/feedback/Notices";
import { useOffice } from "../../kit/session/context";
import { itemStrings } from "./strings";

const CameraScanner = lazy(() => import("../../../scanning/CameraScanner"));

interface Props {
  catalogue: Catalogue;
  onScan(scan: Scan): void;
  /** Takes the place of the usual complaint. */
  onUnknown?(code: string): void;
  /** Of several on a page, only one may hear the wedge scanner. */
  isListening?: boolean;
  /** Beside the camera's button. */
  children: ReactNode;
}

/** Hears a wedge scanner whatever has focus, and offers the camera. */
export function Scanner({ catalogue, onScan, onUnknown, isListening = true, children }: Props) {
  const t = useStrings(itemStrings);
  const { branch, engine } = useOffice();
  const units = useUnits(engine);
  const [isCameraOn, setCameraOn] = useState(false);
  const resolve = (code: string) => resolveScan(code, { catalogue, units, branch }, engine.clock.now());

  function scanned(code: string) {
    const scan = resolve(code);
    if (!("refused" in scan)) {
      onScan(scan);
    } else if (scan.refused === "unknown" && onUnknown) {
      onUnknown(code);
    } else {
      notify(scan.refused === "misread" ? t("misread") : t("unknownCode", { code }), "problem");
    }
  }

  return (
    <>
      {isListening && <Wedge onScan={scanned} isKnown={(code) => !("refused" in resolve(code))} />}
      <Group gap="xs" wrap="nowrap" justify="space-between">
        {children}
        <ActionIcon
          size={44}
          variant={isCameraOn ? "filled" : "default"}
          aria-label={t("camera")}
          aria-pressed={isCameraOn}
          onClick={() => setCameraOn(!isCameraOn)}
        >
          {isCameraOn ? <CameraOff size={20} /> : <Camera size={20} />}
        </ActionIcon>
      </Group>
      {isCameraOn && (
        <Suspense>
          <CameraScanner onScan={scanned} />
        </Suspense>
      )}
    </>
  );
}

function Wedge({ onScan, isKnown }: { onScan(code: string): void; isKnown(code: string): boolean }) {
  useScanner(onScan, isKnown);
  return null;
}
