package org.crewbook.people.domain.register;

import jakarta.persistence.Embeddable;

/**
 * What a person has in one field, in the one form that its type is stored in.
 *
 * @param folded what search reads
 */
@Embeddable
public record FieldValue(String content, String folded) {}
