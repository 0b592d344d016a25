package org.crewbook.store.web.payment;

import java.util.UUID;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.Role;
import org.crewbook.store.application.payment.TestPaymentService;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/card-payments")
@RequiresRole(Role.TREASURER)
class TestPaymentController {

    private static final String PATH = "/card-payments/tests";

    private final TestPaymentService testPayments;

    TestPaymentController(TestPaymentService testPayments) {
        this.testPayments = testPayments;
    }

    @GetMapping("/tests")
    ModelAndView list(Actor actor) {
        return new ModelAndView("store/test-payments", "tests", testPayments.standing(actor));
    }

    @PostMapping("/{id}/reverse")
    @Idempotent
    @OnRefusal(redirect = PATH)
    Redirect reverse(Actor actor, @PathVariable UUID id) {

        Money reversed = testPayments.reverse(actor, id).amount();
        return Redirect.to(PATH).withNotice("cash.reversed", reversed);
    }
}
