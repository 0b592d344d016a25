package org.crewbook.ledger.web.bank;

import org.crewbook.ledger.BankDetails;
import org.crewbook.ledger.BankDetailsService;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.Merged;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/bank-details")
@RequiresRole(Role.TREASURER)
class BankDetailsController {

    record DetailsForm(
            @Nullable String holder,
            @Merged(group = "account") @Nullable String iban,
            @Merged(group = "account") @Nullable String bic,
            @Nullable String text) {}

    private final BankDetailsService details;
    private final SettingsService settings;

    BankDetailsController(BankDetailsService details, SettingsService settings) {
        this.details = details;
        this.settings = settings;
    }

    @GetMapping
    ModelAndView edit(PageContext context) {
        Form form = context.editForm(saved(), BankDetails.HOLDER, BankDetails.TEXT);
        return new ModelAndView(
                "ledger/bank-details",
                "form",
                form.orElse(
                        "holder", BankDetails.HOLDER.shorten(settings.current().name())));
    }

    @PostMapping
    @Idempotent
    @OnRefusal(show = "edit")
    Redirect save(Actor actor, DetailsForm form, PageContext context) {
        context.requireRecentSignIn();
        DetailsForm merged = context.merge(DetailsForm.class, form, this::saved);
        details.change(actor, BankDetails.typed(merged.holder(), merged.iban(), merged.bic(), merged.text()));
        return Redirect.to("/plans").withNotice("bankDetails.saved");
    }

    private DetailsForm saved() {
        BankDetails now = details.current();
        return new DetailsForm(now.holder(), now.spacedIban(), now.bic(), now.text());
    }
}
