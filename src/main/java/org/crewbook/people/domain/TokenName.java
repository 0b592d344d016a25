package org.crewbook.people.domain;

import org.crewbook.shared.TextRule;

/** What a person calls a token, to know later which one to revoke. */
public final class TokenName {

    public static final TextRule RULE = TextRule.line("name", 0, 50);

    private TokenName() {}
}
