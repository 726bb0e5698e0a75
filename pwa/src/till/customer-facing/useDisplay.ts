import { useEffect } from "react";
import { DISPLAY_CHANNEL, type Message } from "../../display/channel";
import { useCounter } from "../context";

/** Feeds any customer display that is open. A till with none never loads the code for it. */
export function useDisplay() {
  const counter = useCounter();
  useEffect(() => {
    const channel = new BroadcastChannel(DISPLAY_CHANNEL);
    const feeding = new AbortController();
    channel.onmessage = async ({ data }: MessageEvent<Message>) => {
      if (data.from === "display") {
        channel.close();
        (await import("./feedDisplay")).feedDisplay(counter, feeding.signal);
      }
    };
    channel.postMessage({ from: "till" } satisfies Message);
    return () => {
      feeding.abort();
      channel.close();
    };
  }, [counter]);
}
