package org.crewbook.people.application;

import java.time.Clock;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.crewbook.people.domain.Token;
import org.crewbook.people.domain.TokenPurpose;
import org.crewbook.platform.database.h2.SideWrites;
import org.springframework.stereotype.Component;

/** Records a browser's sign-in. While an import holds up all writes, the sign-in counts at once and is recorded after it. */
@Component
public class SignInRecorder {
    private final Set<UUID> unrecorded = ConcurrentHashMap.newKeySet();

    private final TokenService tokens;
    private final SideWrites writes;
    private final Clock clock;

    SignInRecorder(TokenService tokens, SideWrites writes, Clock clock) {
        this.tokens = tokens;
        this.writes = writes;
        this.clock = clock;
    }

    public TokenService.NewToken record(Identity identity, TokenPurpose purpose, String device, String clientAddress) {
        Token.Issued issued = Token.issue(purpose, identity.person(), device, clientAddress, clock.instant());
        UUID id = issued.token().id();
        if (!writes.areHeldUp()) {
            return tokens.keep(identity, issued);
        }
        unrecorded.add(id);
        writes.later(() -> {
            try {
                tokens.keep(identity, issued);
            } finally {
                unrecorded.remove(id);
            }
        });
        return new TokenService.NewToken(id, issued.secret());
    }

    boolean isStillToRecord(UUID signIn) {
        return unrecorded.contains(signIn);
    }
}
