package org.crewbook.platform.pages;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Optional;
import org.crewbook.platform.SignedIn;
import org.crewbook.platform.http.ClientNetwork;
import org.crewbook.platform.http.Cookies;
import org.crewbook.platform.http.Requests;
import org.crewbook.shared.Secrets;
import org.springframework.http.HttpHeaders;

/**
 * Says whose a request is without asking the database. A token or session that has proved to be someone's counts as
 * that person, however many they have. Anything else counts as its network, so made-up ones gain nothing.
 */
final class KnownClients {
    private final Cache<String, String> people = Caffeine.newBuilder()
            .maximumSize(20_000)
            .expireAfterWrite(Duration.ofHours(2))
            .build();

    private final String sessionCookie;

    KnownClients(String sessionCookie) {
        this.sessionCookie = sessionCookie;
    }

    String nameOf(HttpServletRequest request) {
        return credentialOf(request)
                .map(people::getIfPresent)
                .orElseGet(() -> ClientNetwork.of(request.getRemoteAddr()));
    }

    /** For a request that has been answered. */
    void learnFrom(HttpServletRequest request, String nameGiven) {
        SignedIn.of(request)
                .map(person -> person.actor().id().toString())
                .filter(person -> !person.equals(nameGiven))
                .ifPresent(person -> credentialOf(request).ifPresent(credential -> people.put(credential, person)));
    }

    private Optional<String> credentialOf(HttpServletRequest request) {
        return (Requests.isForApi(request)
                        ? Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
                        : Cookies.read(request, sessionCookie))
                .map(Secrets::hash);
    }
}
