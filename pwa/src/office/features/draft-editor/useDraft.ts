import { useEffect, useRef, useState } from "react";
import { complain } from "../../kit/feedback/useAction";
import { useOffice } from "../../kit/session/context";
import { type Draft, opened, type SavedDraft, toSave } from "../drafts/draft";
import { DraftKeeper } from "../drafts/keeping";

export type Edit = (change: (draft: Draft) => Draft) => Draft;

/** A draft that saves itself. Edits apply to its very latest state, since scans can come faster than the screen draws. */
export function useDraft(saved: SavedDraft) {
  const { engine, user } = useOffice();
  const [keeper] = useState(() => new DraftKeeper(engine, user, complain));
  const [draft, setDraft] = useState(() => opened(saved));
  const latest = useRef(draft);

  useEffect(() => {
    keeper.resume(toSave(latest.current)).catch(complain);
    const send = () => void keeper.send().catch(complain);
    // A phone that is put away may never run this page again.
    document.addEventListener("visibilitychange", send);
    return () => {
      document.removeEventListener("visibilitychange", send);
      send();
    };
  }, [keeper]);

  const edit: Edit = (change) => {
    latest.current = change(latest.current);
    setDraft(latest.current);
    keeper.keep(toSave(latest.current));
    return latest.current;
  };

  return { draft, edit, keeper };
}
