import type { Command } from "./command.ts";
import { build } from "./commands/build.ts";
import { check } from "./commands/check.ts";
import { convert } from "./commands/convert.ts";
import { diff } from "./commands/diff.ts";
import { init } from "./commands/init.ts";
import { resolve } from "./commands/resolve.ts";
import { verify } from "./commands/verify.ts";

export const COMMANDS: readonly Command[] = [build, check, resolve, convert, diff, verify, init];
