import { execFileSync } from "node:child_process";
import { OfficePage } from "./OfficePage";
import { expect, expectAccessible, OWNER, test } from "./test";

const APP_CODE = "Code from your authenticator app";

/** What an authenticator app shows, this many seconds from now. */
function codeOf(secret: string, seconds = 0): string {
  const time = `--now=@${Math.floor(Date.now() / 1_000) + seconds}`;
  return execFileSync("oathtool", ["--totp", "--base32", time, secret], { encoding: "utf8" }).trim();
}

test.use({ serviceWorkers: "block" });

test("a manager who is told to sets up two-step sign-in, uses it, and ends another session", async ({
  page,
  shop,
  manager,
  office,
}) => {
  await shop.owner.send("PATCH", `${shop.path}/policy`, { managersNeedSecondFactor: true });
  await office.open("/users");
  await expect(office.title).toHaveText("Protect your account");
  await office.fill({ Password: manager.password });
  await office.press("Continue");
  const secret = await page.locator("code").innerText();
  await expectAccessible(page);
  await office.fill({ [APP_CODE]: codeOf(secret) });
  await office.press("Turn on");
  const [recoveryCode = "", spare] = (await page.locator("pre").innerText()).split("\n");
  await office.press("Done");
  await expect(office.row("Duty manager")).toContainText("Two-step");

  await office.open("/account");
  await office.press("Sign out");
  await office.fill({ Username: manager.username, Password: manager.password });
  await office.press("Sign in");
  await office.fill({ [APP_CODE]: codeOf(secret, -300) });
  await office.press("Sign in");
  await expect(office.main).toContainText("That code is wrong");
  await office.fill({ [APP_CODE]: codeOf(secret, 30) });
  await office.press("Sign in");
  await expect(office.title).toHaveText("Dashboard");

  await shop.owner.post("/auth/login", { username: manager.username, password: manager.password, code: spare });
  await office.open("/account");
  await expect(office.main).toContainText("You have 9 recovery codes left.");
  await office.press("End session");
  await expect(office.main.getByRole("button", { name: "End session" })).toBeHidden();

  await office.press("Change password");
  await office.press("Use a recovery code");
  await office.fill({
    "Present password": manager.password,
    "New password": "iloveyou",
    "Recovery code": recoveryCode,
  });
  await office.press("Save");
  await expect(office.dialog).toContainText("Is one of the commonest passwords");
  await office.fill({ "New password": "tea and two biscuits" });
  await office.press("Save");
  await expect(office.main).toContainText("You have 8 recovery codes left.");
});

test("the Owner makes a key, tries it on the API's own page, and revokes it", async ({ page, context, shop }) => {
  const office = await OfficePage.signIn(page, OWNER, shop);
  await office.open("/integrations");
  await office.press("New key");
  await office.fill({ Name: "Market app" });
  await office.press("Make the key");
  const key = await office.dialog.locator("pre").innerText();
  await office.press("Done");

  const origins = new Set<string>();
  context.on("request", (request) => origins.add(new URL(request.url()).origin));
  const opened = context.waitForEvent("page");
  await page.getByRole("link", { name: "API reference" }).click();
  const reference = await opened;
  await reference.getByRole("button", { name: "Authorize" }).click();
  await reference.locator(".auth-container input").fill(key);
  await reference.getByRole("button", { name: "Apply credentials" }).click();
  await reference.getByText("Close", { exact: true }).click();
  await reference.getByRole("link", { name: "OwnAccount" }).click();
  await reference.getByText("Read your own account").click();
  await reference.getByRole("button", { name: "Try it out" }).click();
  await reference.getByRole("button", { name: "Execute" }).click();
  await expect(reference.locator(".live-responses-table")).toContainText("Market app");
  expect([...origins]).toEqual([new URL(page.url()).origin]);
  await reference.close();

  await office.row("Market app").getByRole("button", { name: "Revoke" }).click();
  await office.press("Revoke");
  await expect(office.row("Market app")).toContainText("Revoked");
  await expect(office.row("Market app")).not.toContainText("Never");
});
