package org.crewbook.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.testing.Refusals.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextRuleTest {

    private final TextRule line = TextRule.line("name", 2, 4);

    @Test
    void countsAnEmojiAsOneCharacter() {
        assertThat(line.accept(" 🔧🔧🔧🔧 ")).isEqualTo("🔧🔧🔧🔧");
        assertRefused(() -> line.accept("🔧"), "FIELD.TOO_SHORT");
        assertRefused(() -> line.accept("abcde"), "FIELD.TOO_LONG");
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = {"", "   ", "\u3000", "\u00a0\u00a0", "\u200b\u200b"})
    void takesInvisibleTextForNone(String typed) {
        assertRefused(() -> line.accept(typed), "FIELD.REQUIRED");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\0b", "a\nb", "a\u001bb", "a\ud83d"})
    void refusesWhatCannotBeStoredOrShownOnALine(String typed) {
        assertRefused(() -> line.accept(typed), "FIELD.CONTROL_CHARACTER");
    }

    @Test
    void countsABrowsersLineBreakOnce() {
        assertThat(TextRule.paragraphs("description", 0, 4).accept(" a\r\nb")).isEqualTo(" a\nb");
    }
}
