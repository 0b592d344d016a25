package org.crewbook.ledger.domain.dues;

import java.util.List;
import java.util.UUID;
import org.springframework.data.repository.Repository;

/** Where the payments of charges are kept. */
public interface ChargePaymentRepository extends Repository<ChargePayment, UUID> {

    ChargePayment save(ChargePayment payment);

    void delete(ChargePayment payment);

    List<ChargePayment> findByTransferIdOrderByChargeId(UUID transferId);

    List<ChargePayment> findByDepositId(UUID depositId);
}
