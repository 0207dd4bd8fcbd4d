package antrace.tuner.page;

import org.mozilla.javascript.Context;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/**
 * Draws figures without a browser: Rhino runs the report's chart scripts, and ECharts renders each figure as SVG text.
 */
public final class SvgWriter implements AutoCloseable {
    private final Context context = Context.enter();
    private final Scriptable scope;

    public SvgWriter() {
        // Compiling ECharts to classes takes longer than interpreting it.
        context.setInterpretedMode(true);
        context.setLanguageVersion(Context.VERSION_ES6);
        scope = context.initSafeStandardObjects();
        context.evaluateString(
                scope,
                "var global = this; function setTimeout() {} function clearTimeout() {}\n" + Resources.charts(),
                "charts",
                1,
                null);
    }

    public String svg(Figure figure) {
        ScriptableObject.putProperty(scope, "figure", figure.json());
        return Context.toString(context.evaluateString(scope, "figures.svg(JSON.parse(figure))", "figure", 1, null));
    }

    @Override
    public void close() {
        context.close();
    }
}
