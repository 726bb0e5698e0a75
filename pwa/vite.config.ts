import react from "@vitejs/plugin-react";
import { compression } from "vite-plugin-compression2";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig } from "vitest/config";
import { modalWithoutScrollArea } from "./build/modalWithoutScrollArea.ts";
import { oldestBrowsers } from "./build/oldestBrowsers.ts";
import { tillBudget } from "./build/tillBudget.ts";

export default defineConfig({
  plugins: [
    react(),
    modalWithoutScrollArea(),
    VitePWA({
      registerType: "prompt",
      injectRegister: false,
      manifest: {
        name: "Flux",
        short_name: "Flux",
        description: "Point of sale and inventory that works offline",
        theme_color: "#0b7261",
        background_color: "#f3f5f4",
        display: "standalone",
        icons: [
          { src: "icon-192.png", sizes: "192x192", type: "image/png" },
          { src: "icon-512.png", sizes: "512x512", type: "image/png" },
          { src: "icon-512.png", sizes: "512x512", type: "image/png", purpose: "maskable" },
        ],
      },
      workbox: {
        globPatterns: ["**/*.{html,js,css,svg,wasm}"],
        navigateFallbackDenylist: [/^\/api\//, /^\/q\//],
        clientsClaim: true,
      },
    }),
    compression({ include: /assets\/.*\.(js|css|wasm)$/ }),
    tillBudget({ maxGzipBytes: 250_000 }),
    oldestBrowsers(),
  ],
  // The package's default is compiled for browsers without classes or promises.
  resolve: { alias: [{ find: /^dexie$/, replacement: "dexie/dist/modern/dexie.mjs" }] },
  server: { proxy: { "/api": process.env.FLUX_URL ?? "http://localhost:8080" } },
  build: {
    reportCompressedSize: false,
    // Minifying drops the notices that the libraries' licences ask for.
    license: { fileName: "licences.txt" },
    rolldownOptions: {
      // The till is one file. Left to itself, the bundler cuts it into dozens along what it shares with the back office.
      output: { codeSplitting: { groups: [{ name: "till", tags: ["$initial"] }] } },
      // Brotli is meant to take most of the build's time.
      checks: { bundlerTimings: false },
    },
    chunkSizeWarningLimit: 800,
  },
  test: { include: ["{src,build}/**/*.test.ts"], testTimeout: 30_000 },
});
