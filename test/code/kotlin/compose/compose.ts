// Stand-ins for the parts of Compose that generated code and Dev Mode's snippets use. Their signatures follow
// `compose/<group>/<module>/api/1.9.0-beta01.txt` in the androidx repository, for the module that each list names.
// They may lack a member or a default, and never accept what Compose refuses. What they do is ours: they keep their
// arguments and print them. `lerp` and the arithmetic of `TextUnit` throw where those in Compose's source do.
import { FOUNDATION } from "./foundation.ts";
import { GRAPHICS } from "./graphics.ts";
import { TEXT } from "./text.ts";

/** Compose inlines `dp`, which is slow to compile. Only doubles do so here, and the test of sizes uses those. */
const unit = (name: string, type: string, make: string) => `
  val Int.${name}: ${type} get() = ${make}toFloat())
  ${name === "dp" ? "inline " : ""}val Double.${name}: ${type} get() = ${make}toFloat())
  val Float.${name}: ${type} get() = ${make}this)`;

/** The modules runtime, ui, ui-unit, ui-geometry and animation-core. */
const CORE: Record<string, string> = {
  runtime: `
    @Target(AnnotationTarget.FUNCTION, AnnotationTarget.TYPE, AnnotationTarget.PROPERTY_GETTER)
    annotation class Composable
    @Target(AnnotationTarget.FUNCTION, AnnotationTarget.PROPERTY_GETTER) annotation class ReadOnlyComposable
    @Target(AnnotationTarget.CLASS) annotation class Immutable
    class ProvidedValue<T> @Ours constructor(@property:Ours val local: CompositionLocal<T>, val value: T)
    sealed class CompositionLocal<T>(@property:Ours var held: T) {
      val current: T @Composable @ReadOnlyComposable get() = held
    }
    class ProvidableCompositionLocal<T> @Ours constructor(held: T) : CompositionLocal<T>(held) {
      infix fun provides(value: T): ProvidedValue<T> = ProvidedValue(this, value)
    }
    fun <T> staticCompositionLocalOf(defaultFactory: () -> T) = ProvidableCompositionLocal(defaultFactory())
    @Composable private fun <T> ProvidedValue<T>.around(content: @Composable () -> Unit) {
      val outer = local.held
      local.held = value
      content()
      local.held = outer
    }
    @Composable fun CompositionLocalProvider(value: ProvidedValue<*>, content: @Composable () -> Unit) =
      value.around(content)`,

  ui: `
    interface Modifier {
      infix fun then(other: Modifier): Modifier = step("then($other)")
      companion object : Modifier { override fun toString() = "Modifier" }
    }
    @Ours fun Modifier.step(text: String): Modifier = object : Modifier { override fun toString() = "\${this@step}.$text" }`,

  "ui.draw": `
    import androidx.compose.ui.*
    import androidx.compose.ui.graphics.*
    import androidx.compose.ui.graphics.shadow.Shadow
    import androidx.compose.ui.unit.Dp
    @JvmInline value class BlurredEdgeTreatment(val shape: Shape?) {
      companion object { val Rectangle = BlurredEdgeTreatment(RectangleShape); val Unbounded = BlurredEdgeTreatment(null) }
    }
    fun Modifier.blur(radius: Dp, edgeTreatment: BlurredEdgeTreatment = BlurredEdgeTreatment.Rectangle) =
      step("blur($radius\${if (edgeTreatment.shape == null) "" else ", clipped"})")
    fun Modifier.dropShadow(shape: Shape, shadow: Shadow) = step("dropShadow($shadow)")
    fun Modifier.innerShadow(shape: Shape, shadow: Shadow) = step("innerShadow($shadow)")
    fun Modifier.alpha(alpha: Float) = step("alpha($alpha)")
    fun Modifier.clip(shape: Shape) = step("clip")`,

  "ui.unit": `
    @JvmInline value class Dp(val value: Float) : Comparable<Dp> {
      operator fun div(other: Int) = Dp(value / other)
      override fun compareTo(other: Dp) = value.compareTo(other.value)
      override fun toString() = "$value.dp"
    }
    @JvmInline value class TextUnit @Ours constructor(private val packed: Long) {
      val value: Float get() = Float.fromBits(packed.toInt())
      val isEm: Boolean get() = packed shr 32 == 2L
      operator fun times(other: Float): TextUnit {
        require(!isUnspecified) { "An unspecified unit has no multiple." }
        return pack(packed shr 32, value * other)
      }
      operator fun times(other: Double): TextUnit = times(other.toFloat())
      operator fun times(other: Int): TextUnit = times(other.toFloat())
      override fun toString() = if (isUnspecified) "Unspecified" else "$value.\${if (isEm) "em" else "sp"}"
      companion object { val Unspecified = TextUnit(0) }
    }
    val TextUnit.isUnspecified: Boolean get() = this == TextUnit.Unspecified
    fun lerp(start: TextUnit, stop: TextUnit, fraction: Float): TextUnit {
      require(!start.isUnspecified && !stop.isUnspecified && start.isEm == stop.isEm) { "Nothing lies between $start and $stop." }
      return pack(if (start.isEm) 2 else 1, start.value + (stop.value - start.value) * fraction)
    }
    private fun pack(unit: Long, value: Float) = TextUnit(unit shl 32 or value.toBits().toUInt().toLong())
    ${unit("dp", "Dp", "Dp(")}
    ${unit("sp", "TextUnit", "pack(1, ")}
    ${unit("em", "TextUnit", "pack(2, ")}
    class DpOffset(val x: Dp, val y: Dp) { override fun toString() = "DpOffset(x=$x, y=$y)" }
    sealed interface Density { val density: Float; fun Dp.toPx(): Float = value * density }
    private class Scale(override val density: Float) : Density
    fun Density(density: Float): Density = Scale(density)`,

  "ui.geometry": `
    class Offset(val x: Float, val y: Float) {
      operator fun plus(other: Offset) = Offset(x + other.x, y + other.y)
      operator fun minus(other: Offset) = Offset(x - other.x, y - other.y)
      operator fun times(operand: Float) = Offset(x * operand, y * operand)
      fun getDistance() = kotlin.math.hypot(x, y)
      override fun toString() = "(\${Math.round(x)}, \${Math.round(y)})"
    }
    class Size(val width: Float, val height: Float)
    val Size.center: Offset get() = Offset(width / 2, height / 2)`,

  "animation.core": `
    fun interface Easing { fun transform(fraction: Float): Float }
    class CubicBezierEasing(a: Float, b: Float, c: Float, d: Float) : Easing {
      private val points = listOf(a, b, c, d)
      override fun transform(fraction: Float): Float = error("Nothing is animated here.")
      override fun toString() = "bezier$points"
    }
    sealed interface FiniteAnimationSpec<T>
    class TweenSpec<T>(val durationMillis: Int, val delay: Int, val easing: Easing) : FiniteAnimationSpec<T> {
      override fun toString() = "TweenSpec(durationMillis=$durationMillis, delay=$delay, easing=$easing)"
    }
    class SpringSpec<T>(val dampingRatio: Float, val stiffness: Float) : FiniteAnimationSpec<T> {
      override fun toString() = "SpringSpec(dampingRatio=$dampingRatio, stiffness=$stiffness)"
    }
    fun <T> tween(durationMillis: Int, delayMillis: Int, easing: Easing) = TweenSpec<T>(durationMillis, delayMillis, easing)
    fun <T> spring(dampingRatio: Float, stiffness: Float) = SpringSpec<T>(dampingRatio, stiffness)`,
};

/** All is compiled as one module, where `internal` hides nothing. So what Compose does not offer needs an opt-in. */
const OURS = `package standins
  @RequiresOptIn("Compose has no such declaration.") annotation class Ours
  /** The type of a parameter that our code leaves to its default. It counts all the same, since it costs bytecode. */
  class Unmodelled private constructor()
  private val canvas = mutableListOf<String>()
  fun draw(view: String) { canvas.add(view) }
  fun drawn(content: @androidx.compose.runtime.Composable () -> Unit): String {
    canvas.clear()
    content()
    return canvas.joinToString()
  }`;

/** Kotlin source by file name. */
export const COMPOSE: ReadonlyMap<string, string> = new Map([
  ["standins.kt", OURS],
  ...Object.entries({ ...CORE, ...GRAPHICS, ...TEXT, ...FOUNDATION }).map(([name, text]): [string, string] => [
    `${name}.kt`,
    `@file:OptIn(Ours::class)\npackage androidx.compose.${name}\nimport standins.*\n${text}`,
  ]),
]);
