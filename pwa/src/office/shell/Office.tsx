import "@mantine/core/styles.layer.css";
import "./office.css";
import { QueryClientProvider } from "@tanstack/react-query";
import { lazy } from "react";
import { Redirect, useLocation, useSearch } from "wouter";
import { useStore } from "../../state/useStore";
import { Notices } from "../kit/feedback/Notices";
import { queries } from "../kit/server/refresh";
import { session } from "../kit/session/session";
import { SignedIn } from "./SignedIn";

const SetUpPage = lazy(() => import("../features/sign-in/SetUpPage"));
const SignInPage = lazy(() => import("../features/sign-in/SignInPage"));

export default function Office() {
  return (
    <QueryClientProvider client={queries}>
      <Entrance />
      <Notices />
    </QueryClientProvider>
  );
}

/** Signing in happens at whatever address was asked for, so a link leads to its page afterwards. */
function Entrance() {
  const [path] = useLocation();
  const search = useSearch();
  const present = useStore(session);
  // Whoever is remembered here may belong to another shop that once ran at this address, such as the demo.
  if (path === "/setup") {
    return <SetUpPage />;
  }
  if (!present) {
    return <SignInPage />;
  }
  if (!path.startsWith("/office")) {
    return <Redirect to={search ? `/office?${search}` : "/office"} replace />;
  }
  return <SignedIn key={present.user.id} session={present} />;
}
