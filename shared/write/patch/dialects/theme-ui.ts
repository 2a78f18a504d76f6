// A Theme UI theme, whose modes are the maps under `colors.modes`.

import { mapAt } from "../../../model/data.ts";
import type { Job } from "../job.ts";
import { adoptHome, type ModeLayout } from "../layout.ts";
import { below, type Home, type Place } from "../sites.ts";
import { renameInTextStyle, spellTextStyle } from "../spelling/theme-ui-text.ts";
import { removeInside } from "../tokens/value.ts";
import { type Dialect, named } from "./dialect.ts";
import { shareFirstHome } from "./mode-files.ts";

const INITIAL = "initialColorModeName";

const themeOf = ({ files }: Job): Place => ({
  file: files.paths.find((path) => mapAt(files.get(path), "colors")) ?? "",
  pointer: [],
});

const homeOf = (job: Job, { was }: ModeLayout): Home =>
  job.project.sites.home(themeOf(job).file, ["colors", "modes", was], ["colors"]);

export const themeUiDialect: Dialect = {
  label: "a Theme UI theme",
  suits: named("theme-ui"),
  bare: true,
  rootKey: "__default",
  samples: { fontFamily: "Inter", shadow: "0 1px 2px #000000" },
  spell: spellTextStyle,
  renameIn: renameInTextStyle,
  manifest: {
    addCollection: shareFirstHome,
    addMode: (job, _, mode) => job.set(adoptHome(mode, homeOf(job, mode)), new Map()),
    addHome: (job, { formerDefault }, mode) => (mode === formerDefault ? undefined : homeOf(job, mode)),
    renameMode(job, { formerDefault }, mode) {
      if (mode === formerDefault) {
        const theme = themeOf(job);
        const holder = job.get(theme, INITIAL) === undefined ? below(theme, "config") : theme;
        job.set(below(holder, INITIAL), mode.name);
      } else {
        const { file, pointer } = homeOf(job, mode);
        job.files.renameKey(file, pointer, mode.name);
      }
    },
    removeMode: (job, _, mode) => removeInside(job, themeOf(job), homeOf(job, mode).pointer),
  },
};
