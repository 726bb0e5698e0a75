import { useTill } from "../context";
import { Dialog } from "./Dialog";
import { Question } from "./Question";

/** For a figure that came from no form, such as a quantity that was stepped. */
export function QuestionDialog({ title, question, onYes }: { title: string; question: string; onYes(): void }) {
  const { close } = useTill();
  function agree() {
    close();
    onYes();
  }
  return (
    <Dialog title={title}>
      <Question text={question} onYes={agree} onNo={close} />
    </Dialog>
  );
}
