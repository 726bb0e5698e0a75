// The service worker's part in alerts of approvals. It is served as it stands, and no page loads it.

self.addEventListener("push", (event) => {
  const { title, body, url, tag, lang } = event.data.json();
  event.waitUntil(self.registration.showNotification(title, { body, tag, lang, icon: "/icon-192.png", data: { url } }));
});

self.addEventListener("notificationclick", (event) => {
  event.notification.close();
  event.waitUntil(openRequest(event.notification.data.url));
});

/** Only a window that shows the approvals is used again: any other may hold a bill or a half-filled form. */
async function openRequest(url) {
  const windows = await self.clients.matchAll({ type: "window" });
  const inbox = windows.find((each) => new URL(each.url).pathname.startsWith("/office/approvals"));
  if (inbox) {
    await inbox.focus();
    await inbox.navigate(url);
  } else {
    await self.clients.openWindow(url);
  }
}
