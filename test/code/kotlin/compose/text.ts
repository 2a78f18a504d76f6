const unused = (names: string) => names.replace(/\w+/g, "$&: Unmodelled? = null,");

const generic = ["SansSerif", "Serif", "Monospace", "Cursive"].map(
  (name) => `val ${name} = GenericFontFamily("${name}")`,
);

/** The module ui-text. */
export const TEXT: Record<string, string> = {
  "ui.text": `
    import androidx.compose.ui.graphics.*
    import androidx.compose.ui.text.font.*
    import androidx.compose.ui.text.style.*
    import androidx.compose.ui.unit.*
    class TextStyle(
      color: Color = Color.Unspecified, val fontSize: TextUnit = TextUnit.Unspecified, fontWeight: FontWeight? = null,
      fontStyle: FontStyle? = null, ${unused("fontSynthesis")} fontFamily: FontFamily? = null,
      fontFeatureSettings: String? = null, val letterSpacing: TextUnit = TextUnit.Unspecified,
      ${unused("baselineShift textGeometricTransform localeList background")} textDecoration: TextDecoration? = null,
      ${unused("shadow drawStyle textAlign textDirection")}
      val lineHeight: TextUnit = TextUnit.Unspecified, val textIndent: TextIndent? = null,
      ${unused("platformStyle lineHeightStyle lineBreak hyphens textMotion")}
    ) {
      constructor(brush: Brush?) : this()
      fun copy(brush: Brush?): TextStyle = this
      private val parts = listOfNotNull(
        fontSize, fontWeight, fontStyle, fontFamily, fontFeatureSettings, letterSpacing, textDecoration, lineHeight,
        textIndent,
      )
      fun toSpanStyle() = SpanStyle(fontSize, letterSpacing)
      fun toParagraphStyle() = ParagraphStyle(lineHeight, textIndent)
      override fun toString() = parts.joinToString(" ")
    }
    class SpanStyle @Ours constructor(val fontSize: TextUnit, val letterSpacing: TextUnit)
    class ParagraphStyle @Ours constructor(val lineHeight: TextUnit, val textIndent: TextIndent?)
    /** A measure that one side leaves open jumps halfway. */
    private fun between(start: TextUnit, stop: TextUnit, fraction: Float) = when {
      !start.isUnspecified && !stop.isUnspecified -> lerp(start, stop, fraction)
      fraction < 0.5f -> start
      else -> stop
    }
    fun lerp(start: SpanStyle, stop: SpanStyle, fraction: Float) =
      SpanStyle(between(start.fontSize, stop.fontSize, fraction), between(start.letterSpacing, stop.letterSpacing, fraction))
    /** A style without an indent has one of 0 sp. */
    fun lerp(start: ParagraphStyle, stop: ParagraphStyle, fraction: Float): ParagraphStyle {
      val (from, to) = listOf(start, stop).map { it.textIndent ?: TextIndent() }
      val indent = TextIndent(between(from.firstLine, to.firstLine, fraction), between(from.restLine, to.restLine, fraction))
      return ParagraphStyle(between(start.lineHeight, stop.lineHeight, fraction), indent)
    }
    fun lerp(start: TextStyle, stop: TextStyle, fraction: Float): TextStyle {
      val span = lerp(start.toSpanStyle(), stop.toSpanStyle(), fraction)
      val paragraph = lerp(start.toParagraphStyle(), stop.toParagraphStyle(), fraction)
      return TextStyle(
        fontSize = span.fontSize, letterSpacing = span.letterSpacing,
        lineHeight = paragraph.lineHeight, textIndent = paragraph.textIndent,
      )
    }`,

  "ui.text.font": `
    class FontWeight(val weight: Int) {
      init { require(weight in 1..1000) }
      override fun toString() = "w$weight"
    }
    @JvmInline value class FontStyle private constructor(val value: Int) {
      override fun toString() = "Italic"
      companion object { val Italic = FontStyle(1) }
    }
    sealed class FontFamily(private val label: String) {
      override fun toString() = label
      companion object { val Default: SystemFontFamily = GenericFontFamily("Default"); ${generic.join("; ")} }
    }
    sealed class SystemFontFamily(label: String) : FontFamily(label)
    class GenericFontFamily @Ours constructor(name: String) : SystemFontFamily(name)`,

  "ui.text.style": `
    import androidx.compose.ui.unit.*
    class TextDecoration private constructor(private val name: String) {
      operator fun plus(decoration: TextDecoration) = TextDecoration("$name+$decoration")
      override fun toString() = name
      companion object { val Underline = TextDecoration("Underline"); val LineThrough = TextDecoration("LineThrough") }
    }
    class TextIndent(val firstLine: TextUnit = 0.sp, val restLine: TextUnit = 0.sp) {
      override fun toString() = "TextIndent(firstLine=$firstLine, restLine=$restLine)"
    }`,
};
