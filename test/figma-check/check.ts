// The built check, and a run of it on the simulator.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { onTestFinished } from "vitest";
import type { Row } from "../../figma-check/probe.ts";
import type { Simulator } from "../figma/index.ts";

function build() {
  const folder = mkdtempSync(join(tmpdir(), "figma-check-"));
  try {
    execFileSync(process.execPath, ["scripts/figma-check.mjs", folder]);
    const text = (name: string) => readFileSync(join(folder, name), "utf8");
    const manifest = JSON.parse(text("manifest.json"));
    return { manifest, code: text(manifest.main), html: text(manifest.ui) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const CHECK = build();

/**
 * By a member's name: `name` stands in for a method, `get name` and `set name` for a property. Each is given the
 * simulator's own behaviour as a function, and then the arguments. They run in the sandbox, from their source text.
 */
export type Alterations = Record<string, (usual, ...args) => unknown>;

/** Puts the alterations in front of `figma`, and of every object of the API that comes from it. */
function alter(figma, alterations: Alterations) {
  const [outer, inner] = [new WeakMap(), new WeakMap()];
  const unwrap = (value) => (Array.isArray(value) ? value.map(unwrap) : (inner.get(value) ?? value));
  const through = (name, usual, args) => wrap((alterations[name] ?? (() => usual(...args)))(usual, ...args));
  function wrap(value) {
    if (typeof value !== "object" || value === null) return value;
    if (value instanceof Promise) return value.then(wrap);
    if (Array.isArray(value)) return value.some((each) => wrap(each) !== each) ? value.map(wrap) : value;
    if (inner.has(value) || !["remove", "root", "createVariable", "keysAsync"].some((name) => name in value))
      return value;
    if (!outer.has(value)) {
      const proxy = new Proxy(
        {},
        {
          has: (_, name) => name in value,
          get(_, name: string) {
            if (!(name in value)) return undefined;
            const member = through(`get ${name}`, () => value[name], []);
            if (typeof member !== "function") return member;
            return (...args) => through(name, (...given) => value[name](...unwrap(given)), args);
          },
          set(_, name: string, given) {
            through(`set ${name}`, (next) => void Object.assign(value, { [name]: unwrap(next) }), [given]);
            return true;
          },
        },
      );
      outer.set(value, proxy);
      inner.set(proxy, value);
    }
    return outer.get(value);
  }
  return wrap(figma);
}

/** The check in a Figma that differs from the simulator. `timeIsUp()` there fires the latest timer at once. */
export function inAnotherFigma(alterations: Alterations): typeof CHECK {
  const table = Object.entries(alterations).map(([name, behaviour]) => `${JSON.stringify(name)}: ${behaviour}`);
  const source = `let timeIsUp;
    ((figma, setTimeout) => { ${CHECK.code} })(
      (${alter})(figma, { ${table.join()} }),
      (handler, delay) => setTimeout((timeIsUp = handler), delay),
    );`;
  return { ...CHECK, code: transformSync(source, { target: "es2017" }).code };
}

/** Stands in for the window until the last row or a refusal has come. */
export async function runCheck(simulator: Simulator, source = CHECK): Promise<{ rows: Row[]; refusal?: string }> {
  const plugin = await simulator.run(source);
  onTestFinished(() => plugin.close());
  const rows: Row[] = [];
  let count: number;
  return new Promise((resolve, reject) => {
    plugin.onError(reject);
    plugin.onMessage((message) => {
      if (message.type === "echo") plugin.post(message);
      if (message.type === "refused") resolve({ rows, refusal: message.reason });
      if (message.type === "started") ({ count } = message);
      if (message.type === "row" && rows.push(message.row) === count) resolve({ rows });
    });
  });
}
