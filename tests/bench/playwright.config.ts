import { defineConfig } from "@playwright/test";
import browserTests from "../browser/playwright.config";

// One benchmark at a time, so that none competes with another for the processor.
export default defineConfig(browserTests, {
  testMatch: "*.bench.ts",
  fullyParallel: false,
  workers: 1,
  timeout: 300_000,
});
