package org.crewbook.tasks.domain.project;

import java.util.List;
import org.crewbook.shared.Folding;

/** The colours that a project or a label can have, in the order of the stylesheet's tones. */
public enum Colour {
    TEAL,
    ORANGE,
    BLUE,
    PINK,
    GREEN,
    PURPLE;

    /** One that stays with a name, for as long as nobody chooses another. */
    public static Colour forName(String name) {
        return values()[Math.floorMod(Folding.of(name).hashCode(), values().length)];
    }

    public int tone() {
        return List.of(values()).indexOf(this);
    }
}
