import { useEffect, useState } from "react";
import type { Schemas } from "../api/wire";
import type { ReceiptName } from "./address";

const RETRY_MS = 10_000;

type Answer = Schemas["Receipt"] | "notYet" | "unreachable";

/** Asks again until the sale has arrived. */
export function useReceipt({ locationId, saleId, key }: ReceiptName): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => {
    const asking = new AbortController();
    async function ask() {
      const next = await fetchReceipt(`/api/v1/locations/${locationId}/sales/${saleId}/receipt?key=${key}`);
      if (!asking.signal.aborted) {
        setAnswer(next);
        if (typeof next === "string") {
          setTimeout(ask, RETRY_MS);
        }
      }
    }
    void ask();
    return () => asking.abort();
  }, [locationId, saleId, key]);
  return answer;
}

async function fetchReceipt(address: string): Promise<Answer> {
  try {
    const response = await fetch(address, { credentials: "omit" });
    if (response.ok) {
      return await response.json();
    }
    return response.status === 404 ? "notYet" : "unreachable";
  } catch {
    return "unreachable";
  }
}
