import { DISPLAY_CHANNEL, type Message, type View } from "../../display/channel";
import { displayStrings } from "../../display/strings";
import { language } from "../../language/language";
import { isEmpty } from "../bill/cart";
import { pointsOf } from "../cards/points";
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
  let turn = 0;

  /** Reading points takes a moment, in which a later view may have been sent. */
  async function sendWithPoints(view: View, customerId: string | undefined) {
    const mine = turn;
    const points = customerId && (await pointsOf(counter, customerId).catch(() => undefined))?.balance;
    const label = displayStrings.in(view.language)("points");
    if (mine === turn && !until.aborted) {
      send(points ? { ...view, points: { label, amount: counter.formats.quantity(points) } } : view);
    }
  }

  function draw() {
    turn++;
    const bill = cart.get();
    if (!isEmpty(bill) || bill.exchange) {
      thanked = undefined;
      void sendWithPoints(billView(counter, bill), bill.customerId);
    } else if (thanked) {
      void sendWithPoints(paidView(counter, thanked), thanked.sale.customerId);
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
