package org.crewbook.people.web.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.crewbook.people.application.Identity;
import org.crewbook.people.application.SignIns;
import org.crewbook.people.application.TokenService;
import org.crewbook.people.domain.TokenPurpose;
import org.crewbook.platform.http.Cookies;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.authentication.logout.LogoutHandler;
import org.springframework.stereotype.Component;

/**
 * Keeps a browser signed in across restarts. Spring Security's persistent tokens are stored in the clear, and take two
 * tabs opening at once for theft; ours are hashed like every other token.
 */
@Component
public class RememberMe implements LogoutHandler {

    private static final String COOKIE = "remember-me";

    private final TokenService tokens;
    private final SignIns signIns;

    RememberMe(TokenService tokens, SignIns signIns) {
        this.tokens = tokens;
        this.signIns = signIns;
    }

    public void remember(Identity identity, HttpServletRequest request, HttpServletResponse response) {
        Cookies.read(request, COOKIE).ifPresent(tokens::revoke);
        String secret = tokens.issue(identity, TokenPurpose.REMEMBER_ME, null).token();
        Cookies.write(
                request,
                response,
                COOKIE,
                secret,
                TokenPurpose.REMEMBER_ME.lifetime().orElseThrow());
    }

    public void forget(HttpServletRequest request, HttpServletResponse response) {
        Cookies.read(request, COOKIE).ifPresent(secret -> {
            tokens.revoke(secret);
            Cookies.remove(request, response, COOKIE);
        });
    }

    @Override
    public void logout(
            HttpServletRequest request, HttpServletResponse response, @Nullable Authentication authentication) {
        forget(request, response);
    }

    Optional<Identity> recall(HttpServletRequest request) {
        return Cookies.read(request, COOKIE).flatMap(secret -> signIns.byToken(secret, TokenPurpose.REMEMBER_ME));
    }
}
