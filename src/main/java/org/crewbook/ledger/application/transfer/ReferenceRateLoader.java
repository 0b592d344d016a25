package org.crewbook.ledger.application.transfer;

import org.crewbook.ledger.domain.exchange.ReferenceRateSource;
import org.crewbook.ledger.domain.exchange.ReferenceRates;
import org.crewbook.platform.jobs.Job;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.springframework.stereotype.Service;

/** Takes in the European Central Bank's rates: from a file that a treasurer uploads, or from its feed if that is on. */
@Service
public class ReferenceRateLoader implements Job {

    public static final int MEGABYTES = 1;

    private final ReferenceRateSource source;
    private final RateService rates;
    private final SettingsService settings;

    ReferenceRateLoader(ReferenceRateSource source, RateService rates, SettingsService settings) {
        this.source = source;
        this.rates = rates;
        this.settings = settings;
    }

    public boolean isFeedOn() {
        return source.isFeedOn();
    }

    /** Reading comes before the transaction. */
    public ReferenceRates read(byte[] file) {
        return source.read(file);
    }

    public void load(Actor actor, ReferenceRates read) {
        actor.require(Role.TREASURER);
        load(read);
    }

    @Override
    public String name() {
        return "fetch-reference-rates";
    }

    /** If the bank cannot be reached, the last rates stay and the next run tries again. */
    @Override
    public void run() {
        if (source.isFeedOn()) {
            load(source.fetch());
        }
    }

    /** A date far ahead would keep every later file out. */
    private void load(ReferenceRates read) {
        if (read.date().isAfter(settings.today().plusDays(1))) {
            throw Violation.of("RATE.FILE_AHEAD")
                    .at("file")
                    .with("date", read.date())
                    .refusal();
        }
        rates.load(read);
    }
}
