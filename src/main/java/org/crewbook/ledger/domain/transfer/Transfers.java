package org.crewbook.ledger.domain.transfer;

import java.util.UUID;
import org.springframework.data.repository.Repository;

/** Where transfers are kept. */
public interface Transfers extends Repository<Transfer, UUID> {

    Transfer save(Transfer transfer);

    boolean existsByReference(String reference);
}
