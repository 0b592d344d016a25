package org.crewbook.tasks.application.files;

import java.util.Optional;
import java.util.function.Supplier;
import org.crewbook.people.NamedPerson;

/** A comment as its file has it. Its author may be named only later in the file. */
public record RawComment(Supplier<Optional<NamedPerson>> author, String at, String text) {}
