import { Button, type ButtonProps } from "@mantine/core";
import { useAction } from "../feedback/useAction";
import { refreshAll } from "../server/refresh";

/** A button that changes something, after which the screens read afresh. */
export function ActionButton({ action, ...button }: ButtonProps & { action(): Promise<unknown> }) {
  const { isBusy, run } = useAction(() => action().then(refreshAll));
  return <Button {...button} loading={isBusy} onClick={() => run()} />;
}
