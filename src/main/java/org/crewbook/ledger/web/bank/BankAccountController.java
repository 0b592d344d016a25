package org.crewbook.ledger.web.bank;

import java.util.UUID;
import org.crewbook.ledger.application.bank.BankAccountService;
import org.crewbook.ledger.domain.bank.BankAccount;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping(BankAccountController.PATH)
@RequiresRole(Role.TREASURER)
class BankAccountController {

    static final String PATH = "/bank/accounts";

    record BankAccountForm(@Nullable String name, @Nullable String iban) {

        static BankAccountForm of(BankAccount account) {
            return new BankAccountForm(account.name(), account.iban());
        }
    }

    private final BankAccountService accounts;

    BankAccountController(BankAccountService accounts) {
        this.accounts = accounts;
    }

    @GetMapping
    ModelAndView list(Actor actor) {
        return new ModelAndView("ledger/bank-accounts").addObject("accounts", accounts.list(actor));
    }

    @GetMapping("/{id}")
    ModelAndView edit(Actor actor, @PathVariable UUID id, PageContext context) {
        BankAccount account = accounts.get(actor, id);
        return new ModelAndView("ledger/bank-account")
                .addObject("account", account)
                .addObject("form", context.editForm(BankAccountForm.of(account), BankAccount.NAME));
    }

    @PostMapping("/{id}")
    @Idempotent
    @OnRefusal(show = "edit")
    Redirect save(Actor actor, @PathVariable UUID id, BankAccountForm typed, PageContext context) {
        BankAccountForm form =
                context.merge(BankAccountForm.class, typed, () -> BankAccountForm.of(accounts.get(actor, id)));
        accounts.change(actor, id, form.name(), form.iban());
        return Redirect.to(PATH).withNotice("bank.account.saved");
    }

    @PostMapping("/{id}/delete")
    @Idempotent
    @OnRefusal(redirect = PATH)
    Redirect remove(Actor actor, @PathVariable UUID id) {
        accounts.remove(actor, id);
        return Redirect.to(PATH).withNotice("bank.account.removed");
    }
}
