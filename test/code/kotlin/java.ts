import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";

/** macOS has a `java` command even where there is no Java. */
const works = (java: string): boolean => spawnSync(java, ["-version"]).status === 0;

function findJava(): string | undefined {
  const { JAVA_HOME } = process.env;
  return [...(JAVA_HOME ? [join(JAVA_HOME, "bin/java")] : []), "java"].find(works);
}

function aptGet(...args: string[]): void {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  execFileSync("apt-get", args, { env, stdio: "pipe", timeout: 600_000 });
}

/** The command that starts Java: the machine's own, else the system's package where it can be installed. */
export function obtainJava(): string | undefined {
  const found = findJava();
  if (found) return found;
  try {
    if (process.getuid?.() !== 0) throw new Error("Only root can install it.");
    console.error("The Kotlin tests need Java. Installing the system's package…");
    aptGet("update");
    aptGet("install", "--yes", "--no-install-recommends", "default-jre-headless");
  } catch (error) {
    console.error(`There is no Java for the Kotlin tests. ${String(error).split("\n")[0]}`);
  }
  return findJava();
}
