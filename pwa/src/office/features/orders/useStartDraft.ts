import { v7 as uuidv7 } from "uuid";
import { useLocation } from "wouter";
import { limits } from "../../../api/limits";
import { useOffice } from "../../kit/session/context";
import type { SavedDraft } from "../drafts/draft";
import { kindOf } from "../drafts/draft";
import { KINDS } from "../drafts/kinds";

/** Saves a draft that is already filled in, and opens it. Its lines are given in the order that they are to be read. */
export function useStartDraft() {
  const { engine, user } = useOffice();
  const [, navigate] = useLocation();
  return async (content: Omit<SavedDraft, "draftId" | "kind">) => {
    const lines = content.lines.slice(0, limits.linesPerDocument).toReversed();
    const body: SavedDraft = { ...content, draftId: uuidv7(), kind: "grn", lines };
    await engine.enqueue({ type: "draft.save", body, actor: user });
    navigate(`${KINDS[kindOf(body)].list}/drafts/${body.draftId}`);
  };
}
