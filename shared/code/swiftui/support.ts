// The types for values that SwiftUI has none for. Each conforms to ViewModifier in an extension, because conforming in
// its declaration would tie it to the main actor, and then no static constant could hold it.

const textStyle = (
  stem: string,
): string => `/// A font with the measures that \`Font\` cannot hold. Apply it with \`.modifier(_:)\`.
public struct ${stem}TextStyle: Hashable, Sendable {
    public internal(set) var font: Font
    public internal(set) var size: CGFloat
    public internal(set) var lineHeight: CGFloat?
    public internal(set) var tracking: CGFloat = 0
    public internal(set) var textCase: Text.Case?
    public internal(set) var underline = false
    public internal(set) var strikethrough = false

    /// What the line height adds to a font's own, which is taken to be 1.2 times its size.
    public var lineSpacing: CGFloat { Swift.max(0, (lineHeight ?? 0) - size * 1.2) }
}

extension ${stem}TextStyle: ViewModifier {
    public func body(content: Content) -> some View {
        content
            .font(font)
            .tracking(tracking)
            .lineSpacing(lineSpacing)
            .textCase(textCase)
            .underline(underline)
            .strikethrough(strikethrough)
    }
}`;

const effect = (stem: string): string => `public struct ${stem}ShadowLayer: Hashable, Sendable {
    public internal(set) var color: Color
    public internal(set) var x: CGFloat
    public internal(set) var y: CGFloat
    /// As in Figma and CSS. SwiftUI's radius is half of it.
    public internal(set) var blur: CGFloat
    public internal(set) var spread: CGFloat = 0
    public internal(set) var inset = false
}

/// Shadows and blurs. \`.modifier(_:)\` follows the outline of the content, which SwiftUI cannot spread or shade inside.
/// \`.modifier(_:in:)\` draws every layer on a shape.
public struct ${stem}Effect: Hashable, Sendable {
    /// The top layer comes first.
    public internal(set) var shadows: [${stem}ShadowLayer] = []
    public internal(set) var blur: CGFloat = 0
    /// A view cannot blur what lies behind it by a radius, so pass this to \`.blur(radius:)\` there.
    public internal(set) var backdropBlur: CGFloat = 0
}

extension ${stem}Effect: ViewModifier {
    public func body(content: Content) -> some View {
        var view = AnyView(content)
        for layer in shadows where !layer.inset {
            view = AnyView(view.shadow(color: layer.color, radius: layer.blur / 2, x: layer.x, y: layer.y))
        }
        return view.blur(radius: blur)
    }
}

private struct ${stem}ShadowStack<Outline: InsettableShape>: View {
    let layers: [${stem}ShadowLayer]
    let shape: Outline

    var body: some View {
        ZStack {
            ForEach(Array(layers.indices.reversed()), id: \\.self) { index in
                if layers[index].inset { inner(layers[index]) } else { outer(layers[index]) }
            }
        }
        .allowsHitTesting(false)
    }

    private func outer(_ layer: ${stem}ShadowLayer) -> some View {
        shape.inset(by: -layer.spread)
            .fill(layer.color)
            .blur(radius: layer.blur / 2)
            .offset(x: layer.x, y: layer.y)
    }

    private func inner(_ layer: ${stem}ShadowLayer) -> some View {
        let reach: CGFloat = layer.blur * 2 + abs(layer.x) + abs(layer.y)
        return shape.inset(by: -reach)
            .strokeBorder(layer.color, lineWidth: Swift.max(0, reach + layer.spread))
            .blur(radius: layer.blur / 2)
            .offset(x: layer.x, y: layer.y)
            .clipShape(shape)
    }
}

extension View {
    @MainActor
    public func modifier(_ effect: ${stem}Effect, in shape: some InsettableShape) -> some View {
        background(${stem}ShadowStack(layers: effect.shadows.filter { !$0.inset }, shape: shape))
            .overlay(${stem}ShadowStack(layers: effect.shadows.filter { $0.inset }, shape: shape))
            .blur(radius: effect.blur)
    }
}`;

const lineStyle = (stem: string): string => `public struct ${stem}LineStyle: Hashable, Sendable {
    public enum Pattern: Sendable {
        case solid, dashed, dotted
    }

    public internal(set) var pattern: Pattern = .solid
    /// Lengths of dashes and gaps. Without any, they follow the width of the line.
    public internal(set) var dash: [CGFloat] = []
    public internal(set) var cap: CGLineCap = .butt

    public func stroke(width: CGFloat) -> StrokeStyle {
        switch pattern {
        case .solid: return StrokeStyle(lineWidth: width, lineCap: cap)
        case .dashed: return StrokeStyle(lineWidth: width, lineCap: cap, dash: dash.isEmpty ? [width * 3] : dash)
        case .dotted: return StrokeStyle(lineWidth: width, lineCap: .round, dash: [0, width * 2])
        }
    }
}`;

const borderStyle = (
  stem: string,
): string => `/// \`.modifier(_:)\` draws it inside the view's frame, and \`.modifier(_:in:)\` inside a shape.
public struct ${stem}BorderStyle: Hashable, Sendable {
    public internal(set) var color: Color
    public internal(set) var width: CGFloat
    public internal(set) var style = ${stem}LineStyle()
}

extension ${stem}BorderStyle: ViewModifier {
    public func body(content: Content) -> some View {
        content.modifier(self, in: Rectangle())
    }
}

extension View {
    @MainActor
    public func modifier(_ border: ${stem}BorderStyle, in shape: some InsettableShape) -> some View {
        overlay(shape.strokeBorder(border.color, style: border.style.stroke(width: border.width)))
    }
}`;

const gridLayout = (stem: string): string => `public struct ${stem}GridLayout: Hashable, Sendable {
    public enum Pattern: Sendable {
        case grid, columns, rows
    }

    public enum Placement: Sendable {
        case min, center, max, stretch
    }

    public internal(set) var pattern: Pattern
    public internal(set) var alignment: Placement?
    /// Without a count, there are as many tracks as fit.
    public internal(set) var count: Int?
    public internal(set) var size: CGFloat?
    public internal(set) var gutter: CGFloat = 0
    public internal(set) var offset: CGFloat = 0
    public internal(set) var color: Color?

    /// The columns of a \`LazyVGrid\`, or the rows of a \`LazyHGrid\`.
    public var items: [GridItem] {
        guard let count else { return [GridItem(.adaptive(minimum: size ?? 1), spacing: gutter)] }
        guard let size, alignment != .stretch else {
            return Array(repeating: GridItem(.flexible(minimum: 0), spacing: gutter), count: count)
        }
        return Array(repeating: GridItem(.fixed(size), spacing: gutter), count: count)
    }
}`;

/** Each piece, after the types whose use calls for it. */
const PIECES: readonly (readonly [readonly string[], (stem: string) => string])[] = [
  [["TextStyle"], textStyle],
  [["Effect"], effect],
  [["LineStyle", "BorderStyle"], lineStyle],
  [["BorderStyle"], borderStyle],
  [["GridLayout"], gridLayout],
];

export const supportFor = (needs: ReadonlySet<string>, stem: string): string[] =>
  PIECES.filter(([types]) => types.some((type) => needs.has(stem + type))).map(([, text]) => text(stem));
