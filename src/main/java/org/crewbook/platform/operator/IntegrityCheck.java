package org.crewbook.platform.operator;

import java.util.List;
import org.crewbook.shared.Violation;

/** A module's way of proving, from the rows alone, that its rules have held. */
public interface IntegrityCheck {

    /** Whatever is wrong. Every check of one run sees the same moment. */
    List<Violation> faults();
}
