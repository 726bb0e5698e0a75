import type { Page } from "@playwright/test";
import type { Person } from "./Shop";

/** Signs in to the back office by its form. */
export async function signIn(page: Page, { username, password }: Pick<Person, "username" | "password">) {
  await page.goto("/sign-in");
  await page.getByRole("textbox", { name: "Username" }).fill(username);
  await page.getByRole("textbox", { name: "Password" }).fill(password);
  await page.getByRole("button", { name: "Sign in" }).click();
  await page.waitForURL(/office/);
}
