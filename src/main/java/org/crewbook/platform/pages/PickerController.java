package org.crewbook.platform.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URLEncoder;
import org.crewbook.platform.http.Requests;
import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** A {@link Picker}'s Find button, for a browser without JavaScript. It shows the form again as it was typed, with the matches. */
@Controller
class PickerController {

    @PostMapping("/pickers")
    Redirect find(
            @RequestParam @Nullable String page, @RequestParam @Nullable String find, HttpServletRequest request) {
        String address = Fields.given(page).filter(Requests::staysInApp).orElse("/");
        String name = Picker.PREFIX + requireNonNullElse(find, "");
        Draft.keepFor(address.split("\\?", 2)[0], request);
        return Redirect.to(address + (address.contains("?") ? "&" : "?") + URLEncoder.encode(name, UTF_8) + "="
                + URLEncoder.encode(requireNonNullElse(request.getParameter(name), ""), UTF_8));
    }
}
