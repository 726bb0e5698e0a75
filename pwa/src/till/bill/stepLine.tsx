import { decimal } from "../../money/money";
import type { Till } from "../context";
import { QuestionDialog } from "../frame/QuestionDialog";
import { quantityQuestion } from "../frame/questions";
import { stepQuantity } from "./cart";

/** One more or one fewer. It asks once, as the quantity turns unusual, which is where a key that is stuck down stops. */
export function stepLine(till: Till, key: number | undefined, step: 1 | -1) {
  const { cart, money, unitOf, show } = till;
  const line = cart.get().lines.find((each) => each.key === key);
  if (!line) {
    return;
  }
  const apply = () => cart.change(money, (before) => stepQuantity({ ...before, selected: key }, step));
  const questionAt = (change: number) => quantityQuestion(till, decimal(line.quantity).plus(change), unitOf(line));
  const question = !questionAt(0) && questionAt(step);
  if (question) {
    show(<QuestionDialog title={line.name ?? ""} question={question} onYes={apply} />);
  } else {
    apply();
  }
}
