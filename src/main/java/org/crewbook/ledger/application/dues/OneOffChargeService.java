package org.crewbook.ledger.application.dues;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.crewbook.ledger.application.AccountName;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.dues.Billing;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.domain.dues.ChargeTerms;
import org.crewbook.people.Audience;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A treasurer charges people once, as for a trip or a key. They are asked to pay within a minute. */
@Service
public class OneOffChargeService {

    private final Billing billing;
    private final Payers payers;
    private final AccountRepository accounts;
    private final ChargeQueries queries;
    private final SettingsService settings;

    OneOffChargeService(
            Billing billing,
            Payers payers,
            AccountRepository accounts,
            ChargeQueries queries,
            SettingsService settings) {
        this.billing = billing;
        this.payers = payers;
        this.accounts = accounts;
        this.queries = queries;
        this.settings = settings;
    }

    public Payers.Preview preview(Actor actor, ChargeTerms terms, Audience audience, AccountName payee) {
        return payers.preview(actor, audience, Payers.ofOneOff(settings.today(), payee.ownerId()), terms.amount());
    }

    @Transactional
    public List<ChargeView> charge(Actor actor, ChargeTerms terms, Audience audience, UUID toId) {
        actor.require(Role.TREASURER);
        Account to = accounts.lock(toId).orElseThrow(() -> LedgerRefusals.unknownAccount("toId"));
        LocalDate today = settings.today();
        List<Charge> made = billing.chargeOnce(
                terms, payers.among(audience, Payers.ofOneOff(today, to.owner())), to, actor.id(), today);
        accounts.flush();
        return queries.among(made.stream().map(Charge::id).toList());
    }
}
