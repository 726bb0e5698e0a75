import { DISPLAY_CHANNEL, type Message, type View } from "../../display/channel";
import { language } from "../../language/language";
import type { Counter } from "../context";
import type { PaidSale } from "../pay/PaidSale";
import { billView, idleView, paidView } from "./views";

/** Long enough to find a phone, and short enough that the next customer does not get this one's receipt. */
const THANKS_MS = 45_000;
/** The cashier's own screen is drawn first. */
const AFTER_THE_TILL_MS = 50;

export function feedDisplay(counter: Counter, until: AbortSignal) {
  if (until.aborted) {
    return;
  }
  const { cart, lastSale } = counter;
  const channel = new BroadcastChannel(DISPLAY_CHANNEL);
  const send = (view: View) => channel.postMessage({ from: "till", view } satisfies Message);
  let thanked: PaidSale | undefined;
  let nextDraw: ReturnType<typeof setTimeout> | undefined;

  function draw() {
    const bill = cart.get();
    if (bill.lines.length > 0 || bill.exchange) {
      thanked = undefined;
      send(billView(counter, bill));
    } else if (thanked) {
      send(paidView(counter, thanked));
      drawIn(THANKS_MS, () => {
        thanked = undefined;
      });
    } else {
      send(idleView(counter));
    }
  }

  function drawIn(ms: number, first?: () => void) {
    clearTimeout(nextDraw);
    nextDraw = setTimeout(() => {
      first?.();
      draw();
    }, ms);
  }

  const drawSoon = () => drawIn(AFTER_THE_TILL_MS);
  const subscriptions = [
    cart.subscribe(drawSoon),
    language.subscribe(drawSoon),
    lastSale.subscribe(() => {
      thanked = lastSale.get();
      drawSoon();
    }),
  ];
  channel.onmessage = drawSoon;
  draw();
  until.addEventListener("abort", () => {
    clearTimeout(nextDraw);
    for (const unsubscribe of subscriptions) {
      unsubscribe();
    }
    send(idleView(counter));
    channel.close();
  });
}
