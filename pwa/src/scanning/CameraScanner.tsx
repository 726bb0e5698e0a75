import { Alert } from "@mantine/core";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import { defineStrings, useStrings } from "../language/strings";
import { sleepOnTimer } from "../sync/platform";
import { detector } from "./detector";

const FRAME_MS = 120;
/** A code counts again only after it has been out of sight for this long. */
const OUT_OF_SIGHT_MS = 1_200;

const strings = defineStrings("camera", {
  en: {
    view: "Camera. Hold a barcode in front of it.",
    refused: "The camera is blocked. Allow it for this site in the browser's settings.",
    missing: "No camera could be started on this device.",
  },
  es: {
    view: "Cámara. Pon un código de barras delante.",
    refused: "La cámara está bloqueada. Permítela para este sitio en los ajustes del navegador.",
    missing: "No se pudo iniciar ninguna cámara en este dispositivo.",
  },
});

/** Scans with the camera for as long as it is shown. Load it lazily: it brings a decoder with it. */
export default function CameraScanner({ onScan }: { onScan(code: string): void }) {
  const t = useStrings(strings);
  const video = useRef<HTMLVideoElement>(null);
  const [problem, setProblem] = useState<"refused" | "missing">();
  const scanned = useEffectEvent(onScan);

  useEffect(() => {
    const closed = new AbortController();
    if (video.current) {
      watch(video.current, (code) => scanned(code), closed.signal).catch((error: Error) => {
        if (!closed.signal.aborted) {
          setProblem(error.name === "NotAllowedError" ? "refused" : "missing");
        }
      });
    }
    return () => closed.abort();
  }, []);

  if (problem) {
    return <Alert color="red">{t(problem)}</Alert>;
  }
  const style = {
    width: "100%",
    maxHeight: "40dvh",
    objectFit: "cover",
    borderRadius: 8,
    background: "black",
  } as const;
  return <video ref={video} aria-label={t("view")} style={style} muted playsInline />;
}

async function watch(video: HTMLVideoElement, onScan: (code: string) => void, closed: AbortSignal) {
  const stream = await navigator.mediaDevices.getUserMedia({ video: { facingMode: "environment", width: 1280 } });
  const lastSeenAt = new Map<string, number>();
  try {
    video.srcObject = stream;
    await video.play();
    while (!closed.aborted) {
      const lookedAt = performance.now();
      for (const { rawValue } of await detector.detect(video)) {
        if (!closed.aborted && lookedAt - (lastSeenAt.get(rawValue) ?? Number.NEGATIVE_INFINITY) > OUT_OF_SIGHT_MS) {
          navigator.vibrate?.(40);
          onScan(rawValue);
        }
        lastSeenAt.set(rawValue, performance.now());
      }
      await sleepOnTimer(FRAME_MS, closed);
    }
  } finally {
    for (const track of stream.getTracks()) {
      track.stop();
    }
  }
}
