import { QueryObserver } from "@tanstack/react-query";
import { expect, test, vi } from "vitest";
import { queries, refreshLive } from "./refresh";

function watch(live: boolean) {
  const answers: ((answer: string) => void)[] = [];
  const queryFn = () => new Promise<string>((resolve) => answers.push(resolve));
  const observer = new QueryObserver(queries, { queryKey: [live], queryFn, meta: { live } });
  observer.subscribe(() => undefined);
  return { answers, shown: () => observer.getCurrentResult().data };
}

test("changes that come while an answer is on its way neither cancel it nor go unseen", async () => {
  const inbox = watch(true);
  refreshLive();
  refreshLive();
  inbox.answers[0]?.("before the changes");
  await vi.waitFor(() => expect(inbox.answers).toHaveLength(2));
  expect(inbox.shown()).toBe("before the changes");

  inbox.answers[1]?.("after them");
  await vi.waitFor(() => expect(inbox.shown()).toBe("after them"));
  expect(inbox.answers).toHaveLength(2);
});

test("a report is not worked out again for every sale", async () => {
  const report = watch(false);
  report.answers[0]?.("figures");
  await vi.waitFor(() => expect(report.shown()).toBe("figures"));
  refreshLive();
  expect(report.answers).toHaveLength(1);
});
