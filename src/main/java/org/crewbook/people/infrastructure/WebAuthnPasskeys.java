package org.crewbook.people.infrastructure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import org.crewbook.people.domain.access.Passkey;
import org.crewbook.people.domain.access.PasskeyProtocol;
import org.crewbook.platform.PublicAddress;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.web.webauthn.api.AuthenticatorAssertionResponse;
import org.springframework.security.web.webauthn.api.AuthenticatorAttestationResponse;
import org.springframework.security.web.webauthn.api.AuthenticatorSelectionCriteria;
import org.springframework.security.web.webauthn.api.Bytes;
import org.springframework.security.web.webauthn.api.CredentialRecord;
import org.springframework.security.web.webauthn.api.ImmutableCredentialRecord;
import org.springframework.security.web.webauthn.api.ImmutablePublicKeyCose;
import org.springframework.security.web.webauthn.api.ImmutablePublicKeyCredentialUserEntity;
import org.springframework.security.web.webauthn.api.PublicKeyCredential;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialCreationOptions;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialRequestOptions;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialRpEntity;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialUserEntity;
import org.springframework.security.web.webauthn.api.ResidentKeyRequirement;
import org.springframework.security.web.webauthn.api.UserVerificationRequirement;
import org.springframework.security.web.webauthn.jackson.WebauthnJacksonModule;
import org.springframework.security.web.webauthn.management.ImmutablePublicKeyCredentialCreationOptionsRequest;
import org.springframework.security.web.webauthn.management.ImmutablePublicKeyCredentialRequestOptionsRequest;
import org.springframework.security.web.webauthn.management.ImmutableRelyingPartyRegistrationRequest;
import org.springframework.security.web.webauthn.management.MapPublicKeyCredentialUserEntityRepository;
import org.springframework.security.web.webauthn.management.MapUserCredentialRepository;
import org.springframework.security.web.webauthn.management.RelyingPartyAuthenticationRequest;
import org.springframework.security.web.webauthn.management.RelyingPartyPublicKey;
import org.springframework.security.web.webauthn.management.Webauthn4JRelyingPartyOperations;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Spring Security's WebAuthn support, given for each call only the passkeys that the call concerns. */
@Component
class WebAuthnPasskeys implements PasskeyProtocol {
    private static final Logger LOG = LoggerFactory.getLogger(WebAuthnPasskeys.class);
    private static final int LONGEST_ANSWER = 20_000;
    private static final int LONGEST_ID = 1400;

    private final Supplier<JsonMapper> json = SingletonSupplier.of(
            () -> JsonMapper.builder().addModule(new WebauthnJacksonModule()).build());

    private final PublicAddress address;

    WebAuthnPasskeys(PublicAddress address) {
        this.address = address;
    }

    /** Browsers take no IP address for a passkey's site, but they do take {@code localhost}. */
    @Override
    public Optional<URI> origin() {
        URI own = URI.create(address.of("").replaceFirst("//(127\\.0\\.0\\.1|\\[::1])(?![\\w.-])", "//localhost"));
        return Optional.ofNullable(own.getHost())
                .filter(host -> !host.matches("[\\d.]+|\\[.*"))
                .map(host ->
                        URI.create(own.getScheme() + "://" + own.getAuthority().toLowerCase(Locale.ROOT)));
    }

    @Override
    public Challenge toMake(PersonId person, String label, String organisation, List<Passkey> theirs) {
        PublicKeyCredentialUserEntity user = userOf(person, label);
        Webauthn4JRelyingPartyOperations party = party(organisation, List.of(user), storeOf(theirs));
        party.setCustomizeCreationOptions(
                options -> options.authenticatorSelection(AuthenticatorSelectionCriteria.builder()
                        .residentKey(ResidentKeyRequirement.REQUIRED)
                        .userVerification(UserVerificationRequirement.REQUIRED)
                        .build()));
        return challengeOf(
                party.createPublicKeyCredentialCreationOptions(new ImmutablePublicKeyCredentialCreationOptionsRequest(
                        UsernamePasswordAuthenticationToken.authenticated(label, null, List.of()))));
    }

    @Override
    public Challenge toUse() {
        Webauthn4JRelyingPartyOperations party = party("", List.of(), storeOf(List.of()));
        party.setCustomizeRequestOptions(options -> options.userVerification(UserVerificationRequirement.REQUIRED));
        return challengeOf(
                party.createCredentialRequestOptions(new ImmutablePublicKeyCredentialRequestOptionsRequest(null)));
    }

    @Override
    public Optional<Passkey.Credential> madeIn(Challenge challenge, PersonId person, String answer) {
        if (!(challenge.state() instanceof PublicKeyCredentialCreationOptions options)
                || !options.getUser().getId().equals(handleOf(person))) {
            return Optional.empty();
        }
        return checked(answer, () -> {
                    PublicKeyCredential<AuthenticatorAttestationResponse> credential =
                            json.get().readValue(answer, new TypeReference<>() {});
                    CredentialRecord made = party("", List.of(), storeOf(List.of()))
                            .registerCredential(new ImmutableRelyingPartyRegistrationRequest(
                                    options, new RelyingPartyPublicKey(credential, "")));
                    return new Passkey.Credential(
                            made.getCredentialId().toBase64UrlString(),
                            requireNonNull(made.getAttestationObject()).toBase64UrlString(),
                            made.getSignatureCount());
                })
                .filter(made -> made.id().length() <= LONGEST_ID);
    }

    @Override
    public Optional<String> credentialIdIn(String answer) {
        return checked(answer, () -> assertionIn(answer).getRawId().toBase64UrlString());
    }

    @Override
    public OptionalLong verify(Challenge challenge, String answer, Passkey passkey) {
        if (!(challenge.state() instanceof PublicKeyCredentialRequestOptions options)) {
            return OptionalLong.empty();
        }
        MapUserCredentialRepository store = storeOf(List.of(passkey));
        return checked(answer, () -> {
                    party("", List.of(userOf(passkey.person(), "holder")), store)
                            .authenticate(new RelyingPartyAuthenticationRequest(options, assertionIn(answer)));
                    return OptionalLong.of(store.findByUserId(handleOf(passkey.person()))
                            .get(0)
                            .getSignatureCount());
                })
                .orElseGet(OptionalLong::empty);
    }

    private PublicKeyCredential<AuthenticatorAssertionResponse> assertionIn(String answer) {
        return json.get().readValue(answer, new TypeReference<>() {});
    }

    private Challenge challengeOf(Serializable options) {
        return new Challenge(json.get().writeValueAsString(options), options);
    }

    private Webauthn4JRelyingPartyOperations party(
            String name, List<PublicKeyCredentialUserEntity> users, MapUserCredentialRepository store) {
        URI origin = origin().orElseThrow(Refusal::notFound);
        MapPublicKeyCredentialUserEntityRepository known = new MapPublicKeyCredentialUserEntityRepository();
        users.forEach(known::save);
        return new Webauthn4JRelyingPartyOperations(
                known,
                store,
                PublicKeyCredentialRpEntity.builder()
                        .id(origin.getHost())
                        .name(name)
                        .build(),
                Set.of(origin.toString()));
    }

    /** The libraries say in many ways that an answer is unreadable or untrue. */
    private static <T> Optional<T> checked(String answer, Supplier<T> check) {
        try {
            return answer.length() > LONGEST_ANSWER ? Optional.empty() : Optional.of(check.get());
        } catch (RuntimeException refused) {
            LOG.debug("A passkey's answer was refused", refused);
            return Optional.empty();
        }
    }

    /** The key that a signature is checked with is read from the attestation. */
    private static MapUserCredentialRepository storeOf(List<Passkey> passkeys) {
        MapUserCredentialRepository store = new MapUserCredentialRepository();
        passkeys.forEach(passkey -> store.save(ImmutableCredentialRecord.builder()
                .userEntityUserId(handleOf(passkey.person()))
                .credentialId(Bytes.fromBase64(passkey.credential().id()))
                .attestationObject(Bytes.fromBase64(passkey.credential().attestation()))
                .signatureCount(passkey.credential().signatureCount())
                .publicKey(new ImmutablePublicKeyCose(new byte[0]))
                .transports(Set.of())
                .label(passkey.name())
                .build()));
        return store;
    }

    private static PublicKeyCredentialUserEntity userOf(PersonId person, String label) {
        return ImmutablePublicKeyCredentialUserEntity.builder()
                .id(handleOf(person))
                .name(label)
                .displayName(label)
                .build();
    }

    private static Bytes handleOf(PersonId person) {
        return new Bytes(person.toString().getBytes(UTF_8));
    }
}
