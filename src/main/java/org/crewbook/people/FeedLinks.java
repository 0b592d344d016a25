package org.crewbook.people;

import java.time.Clock;
import org.crewbook.people.application.SignedInPeople;
import org.crewbook.people.application.TokenHolders;
import org.crewbook.people.domain.PeopleRefusals;
import org.crewbook.people.domain.PersonRepository;
import org.crewbook.people.domain.Token;
import org.crewbook.people.domain.TokenPurpose;
import org.crewbook.people.domain.TokenRepository;
import org.crewbook.platform.SignedIn;
import org.crewbook.shared.Actor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The secret in the address of a person's calendar feed. A calendar program cannot sign in, so this is all it has. */
@Service
public class FeedLinks {

    private final TokenRepository tokens;
    private final PersonRepository people;
    private final TokenHolders holders;
    private final Clock clock;
    private final SignedInPeople signedIn;

    FeedLinks(
            TokenRepository tokens,
            PersonRepository people,
            TokenHolders holders,
            Clock clock,
            SignedInPeople signedIn) {
        this.tokens = tokens;
        this.people = people;
        this.holders = holders;
        this.clock = clock;
        this.signedIn = signedIn;
    }

    /** A person has one at most, so this revokes the one before. */
    @Transactional
    public String renew(Actor actor) {
        revoke(actor);
        Token.Issued issued = Token.issue(TokenPurpose.FEED, actor.id(), null, clock.instant());
        tokens.save(issued.token());
        return issued.secret();
    }

    @Transactional
    public void revoke(Actor actor) {
        people.lock(actor.id().value());
        tokens.revokeOf(actor.id(), TokenPurpose.FEED);
    }

    public boolean existsFor(Actor actor) {
        return tokens.existsByHolderIdAndPurpose(actor.id(), TokenPurpose.FEED);
    }

    public SignedIn holderOf(String secret) {
        return holders.of(secret, TokenPurpose.FEED)
                .map(TokenHolders.Holder::identity)
                .flatMap(signedIn::current)
                .filter(person -> !person.needsSecondStepFirst())
                .orElseThrow(PeopleRefusals::deadLink);
    }
}
