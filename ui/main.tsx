// One script is both the window and its worker, so that the page holds the core only once.
import { serveInWorker } from "./engine/thread.ts";

if (typeof document === "undefined") serveInWorker();
else {
  const script = document.currentScript?.textContent ?? "";
  // The window's modules need a DOM, so they load only here.
  void import("./app.tsx").then(({ start }) => start(script));
}
