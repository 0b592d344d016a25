package org.crewbook.platform.language;

import jakarta.servlet.http.HttpServletRequest;
import java.time.ZoneId;
import java.util.Locale;
import org.crewbook.platform.SignedIn;
import org.crewbook.platform.settings.SettingsService;
import org.springframework.stereotype.Component;

/** Finds the {@link Wording} for a reader. */
@Component
public class Wordings {

    private static final String ATTRIBUTE = Wording.class.getName();

    private final Messages messages;
    private final RequestLanguage requestLanguage;
    private final SettingsService settings;

    Wordings(Messages messages, RequestLanguage requestLanguage, SettingsService settings) {
        this.messages = messages;
        this.requestLanguage = requestLanguage;
        this.settings = settings;
    }

    public Wording in(Locale language) {
        return new Wording(messages, language, () -> settings.current().timeZone());
    }

    public Wording of(HttpServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) instanceof Wording known) {
            return known;
        }
        Wording wording = new Wording(
                messages,
                requestLanguage.resolveLocale(request),
                () -> settings.current().timeZone(),
                SignedIn.of(request).map(SignedIn::timeZone).map(ZoneId::of));
        request.setAttribute(ATTRIBUTE, wording);
        return wording;
    }
}
