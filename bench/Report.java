import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says what a run found. A missed mark is reported and the run goes on; a wrong result ends it. */
final class Report {
    private Report() {}

    static void print(String format, Object... arguments) {
        System.out.println(String.format(Locale.ROOT, format, arguments));
    }

    static void mark(boolean met, String format, Object... arguments) {
        print((met ? "met     " : "MISSED  ") + format, arguments);
    }

    static void require(boolean holds, String what) {
        if (!holds) {
            throw new AssertionError("It is not so that " + what);
        }
    }

    /** A checker that cannot fail shows nothing, so each is also given something wrong. */
    static void requireCaught(String planted, Runnable checker) {
        try {
            checker.run();
        } catch (AssertionError caught) {
            String said = caught.getMessage().strip().lines().findFirst().orElse("");
            print("Planted %s: the checker failed, as it must, at %.90s", planted, said);
            return;
        }
        throw new AssertionError("The checker did not notice " + planted);
    }

    static String found(String pattern, String text) {
        Matcher match = Pattern.compile(pattern).matcher(text);
        require(match.find(), pattern + " is in " + text);
        return match.group(1);
    }

    static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }
}
