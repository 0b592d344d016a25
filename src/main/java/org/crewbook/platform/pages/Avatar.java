package org.crewbook.platform.pages;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.crewbook.shared.PersonId;

/**
 * A person's initials on a colour that stays theirs.
 *
 * @param tone one of the stylesheet's avatar colours
 */
public record Avatar(String initials, int tone) {

    private static final int TONES = 6;
    private static final Pattern FIRST_CHARACTER = Pattern.compile("\\X");
    private static final Pattern WIDE_SCRIPT =
            Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}].*");

    private static final LoadingCache<String, String> INITIALS =
            Caffeine.newBuilder().maximumSize(5000).executor(Runnable::run).build(Avatar::initialsOf);

    public static Avatar of(PersonId id, String name) {
        return new Avatar(INITIALS.get(name), Math.floorMod(id.value().hashCode(), TONES));
    }

    private static String initialsOf(String name) {
        List<String> firsts = Arrays.stream(name.split("[\\s\\p{Z}]+"))
                .flatMap(word -> FIRST_CHARACTER.matcher(word).results().limit(1))
                .map(MatchResult::group)
                .toList();
        boolean oneIsEnough = firsts.size() == 1 || WIDE_SCRIPT.matcher(name).matches();
        // The letters keep their case: capitalising needs the name's language, which we do not know.
        return oneIsEnough ? firsts.get(0) : firsts.get(0) + firsts.get(firsts.size() - 1);
    }
}
