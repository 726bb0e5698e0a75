import { useThrottledCallback } from "@mantine/hooks";
import { useLiveQuery } from "dexie-react-hooks";
import { useEffect, useState } from "react";
import { startEngine } from "../../../device/browserPlatform";
import type { SyncEngine } from "../../../sync/SyncEngine";
import { refreshLive } from "../server/refresh";
import { copyName, sendOtherBranchesWork } from "./copies";
import { credentialsOf } from "./session";

const REFRESH_EVERY_MS = 700;

/** Runs the sync engine for one branch. Whatever it hears of also refreshes the screens that read from the server. */
export function useBranchEngine(userId: string, locationId: string): SyncEngine | undefined {
  const [engine, setEngine] = useState<SyncEngine>();
  const refresh = useThrottledCallback(refreshLive, REFRESH_EVERY_MS);

  useEffect(() => {
    const databaseName = copyName(userId, locationId);
    const starting = startEngine({ databaseName, locationId, credentials: credentialsOf(userId) });
    // A browser that refuses its storage is thrown to the crash guard, which says so.
    starting.then(setEngine, (error) =>
      setEngine(() => {
        throw error;
      }),
    );
    return () => void starting.then((started) => started.stop());
  }, [userId, locationId]);

  const cursor = useLiveQuery(async () => (await engine?.db.pullState())?.cursor, [engine]);
  useEffect(() => {
    if (cursor) {
      refresh();
    }
  }, [cursor, refresh]);

  useEffect(() => {
    let wasOnline = false;
    return engine?.status.subscribe(() => {
      const isOnline = engine.status.get().link === "online";
      if (isOnline && !wasOnline) {
        refresh();
        void sendOtherBranchesWork(userId, locationId, credentialsOf(userId));
      }
      wasOnline = isOnline;
    });
  }, [engine, userId, locationId, refresh]);

  return engine;
}
