// Paints, effects and grids as Tessera writes them.

export const RED = { r: 1, g: 0, b: 0 };
export const BLUE = { r: 0, g: 0, b: 1 };

export const solid = (color: RGB): SolidPaint => ({ type: "SOLID", color });

export const GRADIENT: GradientPaint = {
  type: "GRADIENT_LINEAR",
  // 45 degrees
  gradientTransform: [
    [0.5, -0.5, 0.5],
    [0.5, 0.5, 0],
  ],
  gradientStops: [
    { position: 0, color: { ...RED, a: 1 } },
    { position: 1, color: { ...BLUE, a: 0.5 } },
  ],
};

export const SHADOW: DropShadowEffect = {
  type: "DROP_SHADOW",
  color: { ...RED, a: 0.5 },
  offset: { x: 0, y: 16 },
  radius: 24,
  spread: -8,
  visible: true,
  blendMode: "NORMAL",
};

export const BLUR: Effect = { type: "LAYER_BLUR", blurType: "NORMAL", radius: 4, visible: true };

export const COLUMNS: RowsColsLayoutGrid = {
  pattern: "COLUMNS",
  alignment: "STRETCH",
  count: 12,
  gutterSize: 16,
  offset: 8,
};
