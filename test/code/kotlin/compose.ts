// Stand-ins for the parts of Compose that generated code uses, by package. Their signatures follow Compose 1.9 (the
// `api/` folders and sources of the androidx repository), without some optional parameters at the end. What they do is
// ours: they keep their arguments and print them.

/** Compose inlines `dp`, which is slow to compile. Only doubles do so here, and the test of sizes uses those. */
const unit = (name: string, type: string, make: string) => `
  val Int.${name}: ${type} get() = ${make}toFloat())
  ${name === "dp" ? "inline " : ""}val Double.${name}: ${type} get() = ${make}toFloat())
  val Float.${name}: ${type} get() = ${make}this)`;

/** Parameters that generated code leaves to their defaults. They count all the same, since each costs bytecode. */
const unused = (names: string) => names.replace(/\w+/g, "$&: Any? = null,");

export const COMPOSE: Record<string, string> = {
  runtime: `
    @Target(AnnotationTarget.FUNCTION, AnnotationTarget.TYPE, AnnotationTarget.PROPERTY_GETTER)
    annotation class Composable
    @Target(AnnotationTarget.FUNCTION, AnnotationTarget.PROPERTY_GETTER) annotation class ReadOnlyComposable
    @Target(AnnotationTarget.CLASS) annotation class Immutable
    class ProvidedValue<T>(internal val local: ProvidableCompositionLocal<T>, internal val value: T)
    class ProvidableCompositionLocal<T> internal constructor(internal var held: T) {
      val current: T get() = held
      infix fun provides(value: T): ProvidedValue<T> = ProvidedValue(this, value)
    }
    fun <T> staticCompositionLocalOf(defaultFactory: () -> T) = ProvidableCompositionLocal(defaultFactory())
    private fun <T> ProvidedValue<T>.around(content: () -> Unit) {
      val outer = local.held
      local.held = value
      content()
      local.held = outer
    }
    @Composable fun CompositionLocalProvider(value: ProvidedValue<*>, content: @Composable () -> Unit) =
      value.around(content)`,

  ui: `interface Modifier { companion object : Modifier { override fun toString() = "Modifier" } }`,

  "ui.draw": `
    import androidx.compose.ui.Modifier
    import androidx.compose.ui.graphics.Shape
    import androidx.compose.ui.graphics.shadow.Shadow
    import androidx.compose.ui.unit.Dp
    private fun Modifier.with(step: String) = object : Modifier { override fun toString() = "\${this@with}.$step" }
    fun Modifier.blur(radius: Dp): Modifier = with("blur($radius)")
    fun Modifier.dropShadow(shape: Shape, shadow: Shadow): Modifier = with("dropShadow($shadow)")
    fun Modifier.innerShadow(shape: Shape, shadow: Shadow): Modifier = with("innerShadow($shadow)")`,

  "ui.unit": `
    @JvmInline value class Dp(val value: Float) : Comparable<Dp> {
      operator fun div(other: Int) = Dp(value / other)
      override fun compareTo(other: Dp) = value.compareTo(other.value)
      override fun toString() = "$value.dp"
    }
    @JvmInline value class TextUnit(private val packed: Long) {
      override fun toString() =
        if (packed == 0L) "Unspecified" else "\${Float.fromBits(packed.toInt())}.\${if (packed shr 32 == 1L) "sp" else "em"}"
      companion object { val Unspecified = TextUnit(0) }
    }
    private fun pack(unit: Long, value: Float) = TextUnit(unit shl 32 or value.toBits().toUInt().toLong())
    ${unit("dp", "Dp", "Dp(")}
    ${unit("sp", "TextUnit", "pack(1, ")}
    ${unit("em", "TextUnit", "pack(2, ")}
    data class DpOffset(private val x: Dp, private val y: Dp)
    interface Density { val density: Float; fun Dp.toPx(): Float = value * density }`,

  "ui.geometry": `
    data class Offset(val x: Float, val y: Float) {
      operator fun plus(other: Offset) = Offset(x + other.x, y + other.y)
      operator fun minus(other: Offset) = Offset(x - other.x, y - other.y)
      operator fun times(operand: Float) = Offset(x * operand, y * operand)
      fun getDistance() = kotlin.math.hypot(x, y)
      override fun toString() = "(\${Math.round(x)}, \${Math.round(y)})"
    }
    class Size(val width: Float, val height: Float)
    val Size.center: Offset get() = Offset(width / 2, height / 2)`,

  "ui.graphics": `
    import androidx.compose.ui.geometry.*
    import androidx.compose.ui.graphics.colorspace.ColorSpace
    private val wide = mutableListOf("Unspecified")
    @JvmInline value class Color(val value: ULong) {
      override fun toString() = if (value shr 32 == 0uL) "#%08X".format(value.toLong()) else wide[(value shr 32).toInt() - 1]
      companion object { val Transparent = Color(0uL); val Unspecified = Color(1uL shl 32) }
    }
    fun Color(color: Int) = Color(color.toUInt().toULong())
    fun Color(color: Long) = Color(color.toULong())
    fun Color(red: Float, green: Float, blue: Float, alpha: Float, colorSpace: ColorSpace): Color {
      wide.add("\${colorSpace.name}($red, $green, $blue, $alpha)")
      return Color(wide.size.toULong() shl 32)
    }
    fun lerp(start: Color, stop: Color, fraction: Float): Color {
      wide.add("lerp($start, $stop, $fraction)")
      return Color(wide.size.toULong() shl 32)
    }
    interface Shape
    val RectangleShape: Shape = object : Shape {}
    class Shader internal constructor(internal val text: String)
    fun LinearGradientShader(from: Offset, to: Offset, colors: List<Color>, colorStops: List<Float>? = null) =
      Shader("linear($from, $to, $colors, $colorStops)")
    fun RadialGradientShader(center: Offset, radius: Float, colors: List<Color>, colorStops: List<Float>? = null) =
      Shader("radial($center, $radius, $colors, $colorStops)")
    sealed class Brush {
      companion object {
        fun linearGradient(colors: List<Color>): Brush = error("Generated code gives positions.")
        fun radialGradient(colors: List<Color>): Brush = error("Generated code gives positions.")
        fun sweepGradient(vararg colorStops: Pair<Float, Color>, center: Offset = Offset(0f, 0f)): Brush =
          object : ShaderBrush() { override fun createShader(size: Size) = Shader("sweep\${colorStops.toList()}") }
      }
    }
    abstract class ShaderBrush : Brush() {
      abstract fun createShader(size: Size): Shader
      override fun toString() = createShader(Size(80f, 60f)).text
    }
    class SolidColor(val value: Color) : Brush() { override fun toString() = "solid($value)" }
    @JvmInline value class StrokeCap internal constructor(private val name: String) {
      override fun toString() = name
      companion object { val Butt = StrokeCap("Butt"); val Round = StrokeCap("Round"); val Square = StrokeCap("Square") }
    }
    interface PathEffect {
      companion object {
        fun dashPathEffect(intervals: FloatArray, phase: Float = 0f): PathEffect =
          object : PathEffect { override fun toString() = intervals.contentToString() }
      }
    }`,

  "ui.graphics.colorspace": `
    abstract class ColorSpace(val name: String)
    object ColorSpaces { val DisplayP3: ColorSpace = object : ColorSpace("DisplayP3") {} }`,

  "ui.graphics.drawscope": `
    import androidx.compose.ui.graphics.*
    data class Stroke(
      val width: Float = 0f, val miter: Float = 4f, val cap: StrokeCap = StrokeCap.Butt, val join: Any? = null,
      val pathEffect: PathEffect? = null,
    )`,

  "ui.graphics.shadow": `
    import androidx.compose.ui.graphics.Color
    import androidx.compose.ui.unit.*
    data class Shadow(
      val radius: Dp, val color: Color = Color(0xFF000000), val spread: Dp = 0.dp,
      val offset: DpOffset = DpOffset(0.dp, 0.dp),
    )`,

  "ui.text": `
    import androidx.compose.ui.graphics.Color
    import androidx.compose.ui.text.font.*
    import androidx.compose.ui.text.style.*
    import androidx.compose.ui.unit.TextUnit
    class TextStyle(
      color: Color = Color.Unspecified, fontSize: TextUnit = TextUnit.Unspecified, fontWeight: FontWeight? = null,
      fontStyle: FontStyle? = null, fontSynthesis: Any? = null, fontFamily: FontFamily? = null,
      fontFeatureSettings: String? = null, letterSpacing: TextUnit = TextUnit.Unspecified,
      ${unused("baselineShift textGeometricTransform localeList background")} textDecoration: TextDecoration? = null,
      ${unused("shadow drawStyle textAlign textDirection")}
      lineHeight: TextUnit = TextUnit.Unspecified, textIndent: TextIndent? = null,
      ${unused("platformStyle lineHeightStyle lineBreak hyphens textMotion")}
    ) {
      private val parts = listOfNotNull(
        fontSize, fontWeight, fontStyle, fontFamily, fontFeatureSettings, letterSpacing, textDecoration, lineHeight,
        textIndent,
      )
      override fun toString() = parts.joinToString(" ")
    }`,

  "ui.text.font": `
    class FontWeight(val weight: Int) {
      init { require(weight in 1..1000) }
      override fun toString() = "w$weight"
    }
    @JvmInline value class FontStyle(val value: Int) {
      override fun toString() = "Italic"
      companion object { val Italic = FontStyle(1) }
    }
    class FontFamily private constructor(private val name: String) {
      override fun toString() = name
      companion object {
        ${["Default", "SansSerif", "Serif", "Monospace", "Cursive"].map((name) => `val ${name} = FontFamily("${name}")`).join("; ")}
      }
    }`,

  "ui.text.style": `
    import androidx.compose.ui.unit.*
    class TextDecoration internal constructor(private val name: String) {
      operator fun plus(decoration: TextDecoration) = TextDecoration("$name+$decoration")
      override fun toString() = name
      companion object { val Underline = TextDecoration("Underline"); val LineThrough = TextDecoration("LineThrough") }
    }
    data class TextIndent(val firstLine: TextUnit = 0.sp, val restLine: TextUnit = 0.sp)`,

  foundation: `
    import androidx.compose.ui.graphics.*
    import androidx.compose.ui.unit.Dp
    data class BorderStroke(val width: Dp, val brush: Brush)
    fun BorderStroke(width: Dp, color: Color) = BorderStroke(width, SolidColor(color))`,

  "foundation.lazy.grid": `
    import androidx.compose.ui.unit.Dp
    interface GridCells {
      data class Fixed(private val count: Int) : GridCells
      data class Adaptive(private val minSize: Dp) : GridCells
    }`,

  "animation.core": `
    fun interface Easing { fun transform(fraction: Float): Float }
    class CubicBezierEasing(a: Float, b: Float, c: Float, d: Float) : Easing {
      private val points = listOf(a, b, c, d)
      override fun transform(fraction: Float): Float = error("Nothing is animated here.")
      override fun toString() = "bezier$points"
    }
    interface FiniteAnimationSpec<T>
    data class TweenSpec<T>(val durationMillis: Int, val delay: Int, val easing: Easing) : FiniteAnimationSpec<T>
    data class SpringSpec<T>(val dampingRatio: Float, val stiffness: Float) : FiniteAnimationSpec<T>
    fun <T> tween(durationMillis: Int, delayMillis: Int, easing: Easing) = TweenSpec<T>(durationMillis, delayMillis, easing)
    fun <T> spring(dampingRatio: Float, stiffness: Float) = SpringSpec<T>(dampingRatio, stiffness)`,
};
