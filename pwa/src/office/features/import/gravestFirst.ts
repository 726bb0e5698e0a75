import type { Schemas } from "../../../api/wire";

type Problem = Schemas["ImportProblem"];

/** Rows left out, then the rarer problems, so that one remark made of a thousand rows does not bury them. */
export function gravestFirst(problems: Problem[]): Problem[] {
  const counts = new Map<string, number>();
  for (const { message } of problems) {
    counts.set(message, (counts.get(message) ?? 0) + 1);
  }
  const rankOf = ({ leftOut, message }: Problem) => (leftOut ? 0 : (counts.get(message) ?? 1));
  return problems.toSorted((first, second) => rankOf(first) - rankOf(second));
}
