package org.crewbook.people.domain.access;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.shared.Folding;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Secrets;
import org.jspecify.annotations.Nullable;

/** A person's second way of showing who they are: codes from an app, and a few on paper. Each is good once. */
@Entity
public class SecondStep {
    private static final int FEW_RECOVERY_CODES = 3;

    @Id
    @SuppressWarnings("UnusedVariable") // Only JPA reads it.
    private UUID personId;

    private String secret;
    private long lastPeriod;
    private String recoveryCodes = "";

    @Version
    @SuppressWarnings("UnusedVariable") // Only JPA reads it.
    private @Nullable Long version;

    protected SecondStep() {}

    public SecondStep(PersonId person, String secret, List<String> recovery) {
        this.personId = person.value();
        this.secret = secret;
        replaceRecoveryCodes(recovery);
    }

    public final void replaceRecoveryCodes(List<String> recovery) {
        recoveryCodes = recovery.stream().map(code -> Secrets.hash(plain(code))).collect(Collectors.joining(" "));
    }

    public boolean isLowOnRecoveryCodes() {
        return recoveryCodesLeft() <= FEW_RECOVERY_CODES;
    }

    /** Returns whether the code was good, and if so uses it up. A code from the app also voids those before it. */
    public boolean spend(String typed, Authenticator app, Instant now) {
        String code = plain(typed);
        OptionalLong period = app.periodOf(secret, code, now);
        if (period.isPresent() && period.getAsLong() > lastPeriod) {
            lastPeriod = period.getAsLong();
            return true;
        }
        List<String> left = new ArrayList<>(recoveryHashes());
        boolean recovered = left.remove(Secrets.hash(code));
        recoveryCodes = String.join(" ", left);
        return recovered;
    }

    public int recoveryCodesLeft() {
        return recoveryHashes().size();
    }

    private List<String> recoveryHashes() {
        return recoveryCodes.isEmpty() ? List.of() : List.of(recoveryCodes.split(" "));
    }

    /** People type spaces, hyphens, either case, and their own script's digits. */
    private static String plain(String typed) {
        return typed.codePoints()
                .filter(Character::isLetterOrDigit)
                .mapToObj(character -> Character.isDigit(character)
                        ? Integer.toString(Character.digit(character, 10))
                        : Folding.of(Character.toString(character)))
                .collect(Collectors.joining());
    }
}
