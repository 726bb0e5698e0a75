import { useCallback, useEffect, useState } from "react";
import classes from "./frame.module.css";

interface Message {
  text: string;
  tone?: "problem";
}

const SHOWN_MS = 5_000;

export function useNotice() {
  const [notice, setNotice] = useState<Message>();
  useEffect(() => {
    const timer = notice && setTimeout(() => setNotice(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice]);

  const notify = useCallback((text: string, tone?: "problem") => {
    setNotice({ text, tone });
    if (tone === "problem") {
      buzz();
    }
  }, []);
  const dropUnlessProblem = useCallback(() => setNotice((shown) => (shown?.tone ? shown : undefined)), []);
  return { notice, notify, dropUnlessProblem };
}

export function Notice({ notice, isOverDialog }: { notice: Message | undefined; isOverDialog: boolean }) {
  return (
    <div className={classes.notice} data-over-dialog={isOverDialog || undefined} aria-live="assertive">
      {notice && <p data-tone={notice.tone}>{notice.text}</p>}
    </div>
  );
}

/** A cashier who is scanning looks at the goods, and the scanner beeps the same for a code that nobody knows. */
function buzz() {
  if (!globalThis.AudioContext) {
    return;
  }
  const audio = new AudioContext();
  const tone = new OscillatorNode(audio, { type: "triangle", frequency: 220 });
  tone.connect(audio.destination);
  tone.addEventListener("ended", () => void audio.close());
  tone.start();
  tone.stop(0.25);
}
