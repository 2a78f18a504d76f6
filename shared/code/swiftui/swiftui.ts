import type { Diagnostic } from "../../model/diagnostic.ts";
import { swiftAxes, swiftNames, swiftStem, swiftTextStyleNames } from "../../names/swift.ts";
import type { Resolution } from "../../resolve/resolution.ts";
import type { Language } from "../native/language.ts";
import { planFiles, themedGroups } from "../native/layout.ts";
import { membersOf } from "../native/members.ts";
import type { Target } from "../target.ts";
import { constantsText, themedText } from "./declarations.ts";
import { supportFor } from "./support.ts";
import { themeText } from "./theme.ts";
import { convert, SPELLINGS, typeOf } from "./values.ts";

export function swiftLanguage(resolution: Resolution, prefix: string, diagnostics: Diagnostic[]): Language {
  return {
    label: "Swift",
    extension: "swift",
    stem: swiftStem(prefix),
    spellings: SPELLINGS,
    convert,
    names: [
      { byId: swiftNames(resolution, prefix, diagnostics), prefers: ["font"] },
      { byId: swiftTextStyleNames(resolution, prefix, diagnostics) },
    ],
    axes: swiftAxes(resolution.library),
    // A lone word such as `any` or `async` can start another construct.
    refer: (to, from) => (to.container === from && /[A-Z\d]/.test(to.member) ? to.member : to.qualified),
  };
}

export const swiftui: Target = {
  name: "swiftui",
  label: "SwiftUI",
  generate(resolution, options) {
    const { prefix = "" } = options;
    const diagnostics: Diagnostic[] = [];
    const stem = swiftStem(prefix);
    const language = swiftLanguage(resolution, prefix, diagnostics);
    const members = membersOf(resolution, language, options, diagnostics);
    const types = members.constants.map(({ form }) => typeOf(form, stem)?.replace(/[[\]]/g, "") ?? "");
    const support = supportFor(new Set(types), stem);

    const declared = new Set(["Color", "Font"]);
    const files = planFiles(members, resolution, language, options.files, support.length > 0).map((file) => {
      const blocks = [
        "import SwiftUI",
        ...file.constants.map((section) => constantsText(section, stem, declared)),
        ...file.themed.map((section) => themedText(section, language)),
        ...(file.hasTheme ? [themeText(stem, language.axes, themedGroups(members))] : []),
        ...(file.hasSupport ? ["// MARK: - Supporting types", ...support] : []),
      ];
      return { path: file.path, text: `${blocks.join("\n\n")}\n` };
    });
    return { files, diagnostics };
  },
};
