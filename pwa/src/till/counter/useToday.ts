import { useEffect, useState } from "react";
import { businessDay } from "../../language/businessDay";
import { useTill } from "../context";

/** The branch's business day, which turns over at its midnight. */
export function useToday(): string {
  const { engine, branch } = useTill();
  const [today, setToday] = useState(() => businessDay(engine.clock.now(), branch.timeZone));
  useEffect(() => {
    const timer = setInterval(() => setToday(businessDay(engine.clock.now(), branch.timeZone)), 30_000);
    return () => clearInterval(timer);
  }, [engine, branch.timeZone]);
  return today;
}
