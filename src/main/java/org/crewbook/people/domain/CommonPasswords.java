package org.crewbook.people.domain;

/** The passwords that guessers try first. */
public interface CommonPasswords {
    /** It is given in small letters. */
    boolean contain(String password);
}
