import { navigate } from "wouter/use-browser-location";
import { signOut } from "../../kit/session/session";

/** Whoever signs in next starts at the dashboard, not on this person's last page. */
export async function leave() {
  const leaving = signOut();
  navigate("/sign-in");
  await leaving;
}
