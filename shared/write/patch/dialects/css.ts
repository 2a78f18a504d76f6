// Style sheets, with or without a config that lists them.
import { isConfigFile, isSheet } from "../../../read/paths.ts";
import { SheetEdit } from "../sheet/edit.ts";
import { homesOf, writeModes } from "../sheet/modes.ts";
import { writeNames } from "../sheet/names.ts";
import { ValueWriter } from "../sheet/values.ts";
import type { Dialect } from "./dialect.ts";

export const cssDialect: Dialect = {
  label: "CSS",
  suits: (format, sources) =>
    format === "css" || (format === "config" && sources.every((file) => isSheet(file) || isConfigFile(file))),
  write(job) {
    // A refusal that is no one edit's leaves the files as they were, and reading them again blames each edit.
    job.attempt([], () => {
      const edit = new SheetEdit(job);
      const homes = homesOf(edit);
      writeNames(edit);
      writeModes(edit, homes);
      new ValueWriter(edit, homes).write();
      edit.splices.apply();
    });
  },
};
