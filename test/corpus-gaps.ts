// The tokens of the public sets that have no value in some mode, by a fault of their files. All others have one in each.
import type { Exception } from "./exceptions.ts";

export const GAPS: Record<string, readonly Exception[]> = {
  "figma-rest-primer": [
    {
      reason: "They alias ids that the reply does not have.",
      ids: [
        "button.inactive.fgColor.rest",
        "pattern/size-2.stack.gap.normal",
        "base/color/light-2.base.color.neutral.0",
        "base/color/light-2.base.color.neutral.13",
        "base/color/dark-2.base.color.neutral.0",
        "base/color/dark-2.base.color.neutral.13",
        "base.color.inset",
        "mode-2.fgColor.muted",
        "mode-3.bgColor.default",
      ],
    },
    ...(
      [
        [/^bgColor\.(default|inset|inverse|black|white)$/, 5],
        [/^fgColor\.(default|onEmphasis|onInverse|black|white)$/, 5],
        [/^(avatar|card|codeMirror(\.lines|\.gutters)?|overlay|page\.header|tooltip)\.bgColor$/, 8],
        [
          /^(codeMirror(\.cursor|\.matchingBracket)?|tooltip|diffBlob\.(addition|deletion)(Line|Num|Word))\.fgColor$/,
          10,
        ],
        [/^button\.(danger|default|invisible|outline|primary)\.(fg|icon)Color\./, 11],
        [/^buttonCounter\.(danger|outline)\.fgColor\.hover$/, 2],
        [/^(control(\.checked|\.danger|Track)?\.fgColor|controlKnob\.bgColor)\./, 8],
        [/^diffBlob\.((addition|deletion|hunkNum)\.fgColor\.|expander\.iconColor$)/, 7],
        [/^codeMirror\.(syntax\.fgColor\.comment|gutterMarker\.fgColor\.default)$/, 2],
        [
          /^color\.(ansi\.(black|white-bright)|prettylights\.syntax\.(markup\.(bold|italic)|storage\.modifier\.import))$/,
          5,
        ],
        [/^(header\.fgColor\.logo|sideNav\.bgColor\.selected)$/, 2],
      ] as const
    ).map(([pattern, count]) => ({ pattern, count, reason: "Their aliases lead to one of those nine." })),
  ],
  "studio-transformer-sample": [
    { ids: ["button.background", "button.text"], reason: "No set has colors.accent or colors.on-accent." },
    { ids: ["theme.backgroundDark", "theme.components.cards.default"], reason: "Only the dark theme has them." },
  ],
  "sxl-surveyjs": [
    { ids: ["sjs2.border-effect.component.formbox.design"], reason: 'One theme has "vcolor" for "$color".' },
  ],
};
