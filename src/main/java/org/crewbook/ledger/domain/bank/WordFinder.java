package org.crewbook.ledger.domain.bank;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** Finds which of many words stand anywhere in a text, in a time that does not grow with their number. */
final class WordFinder {

    private static final int BITS = 23;
    private static final int STEP = 31;
    private static final int SPREAD = 0x9E3779B1;

    private final Set<String> words;

    /** Hashes of the words, and of all their beginnings. A stretch of text that is among neither ends the search there. */
    private final BitSet wholes = new BitSet();

    private final BitSet beginnings = new BitSet();

    WordFinder(Set<String> words) {
        this.words = words;
        for (String word : words) {
            int hash = 0;
            for (int index = 0; index < word.length(); index++) {
                hash = hash * STEP + word.charAt(index);
                beginnings.set(bitOf(hash));
            }
            wholes.set(bitOf(hash));
        }
    }

    Set<String> foundIn(String text) {
        Set<String> found = new LinkedHashSet<>();
        for (int start = 0; start < text.length(); start++) {
            int hash = 0;
            for (int end = start; end < text.length(); end++) {
                hash = hash * STEP + text.charAt(end);
                if (!beginnings.get(bitOf(hash))) {
                    break;
                }
                if (wholes.get(bitOf(hash)) && words.contains(text.substring(start, end + 1))) {
                    found.add(text.substring(start, end + 1));
                }
            }
        }
        return found;
    }

    private static int bitOf(int hash) {
        return (hash * SPREAD) >>> (Integer.SIZE - BITS);
    }
}
