package org.crewbook.platform.language;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import org.crewbook.platform.settings.Settings;
import org.springframework.stereotype.Component;

/** Finds the {@link Wording} for a reader. Times are in the organisation's zone. */
@Component
public class Wordings {

    private static final String ATTRIBUTE = Wording.class.getName();

    private final Messages messages;
    private final RequestLanguage requestLanguage;
    private final Settings settings;

    Wordings(Messages messages, RequestLanguage requestLanguage, Settings settings) {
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
        Wording wording = in(requestLanguage.resolveLocale(request));
        request.setAttribute(ATTRIBUTE, wording);
        return wording;
    }
}
