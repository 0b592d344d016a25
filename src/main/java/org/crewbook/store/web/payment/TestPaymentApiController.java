package org.crewbook.store.web.payment;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.store.application.payment.CardPaymentView;
import org.crewbook.store.application.payment.TestPaymentService;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/card-payments", produces = MediaType.APPLICATION_JSON_VALUE)
@RequiresRole(Role.TREASURER)
@Tag(name = "Orders")
class TestPaymentApiController {

    private final TestPaymentService testPayments;

    TestPaymentApiController(TestPaymentService testPayments) {
        this.testPayments = testPayments;
    }

    @GetMapping("/tests")
    @Operation(summary = "List the newest 200 payments made in Stripe's test mode that are not reversed")
    Page<TestPaymentService.Standing> listTestPayments(Actor actor, Paging paging) {
        return Page.of(testPayments.standing(actor), paging);
    }

    @PostMapping("/{id}/reverse")
    @Operation(summary = "Take a test payment out of the books, and refund the order that it paid")
    @Idempotent
    CardPaymentView reverseTestPayment(Actor actor, @PathVariable UUID id) {
        return testPayments.reverse(actor, id);
    }
}
