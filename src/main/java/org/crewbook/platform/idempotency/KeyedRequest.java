package org.crewbook.platform.idempotency;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Optional;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;
import org.crewbook.platform.HashingCost;
import org.crewbook.shared.Secrets;

/**
 * A request that carries a key. What is stored of it gives nothing away: the key is hashed, and the reply, which may
 * hold a new token, is encrypted with a secret that only the same request can derive again.
 */
public final class KeyedRequest {

    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;

    private final String id;
    private final SecretKeySpec secret;

    private KeyedRequest(String id, byte[] secret) {
        this.id = id;
        this.secret = new SecretKeySpec(secret, "AES");
    }

    /**
     * Identifies a request.
     *
     * @param sender whose key it is; two people may use the same one
     * @param content everything that must be the same for it to be the same request
     */
    public static KeyedRequest of(String sender, String key, String content) {
        String identity = sender + "\n" + key;
        return new KeyedRequest(Secrets.hash(identity), Secrets.sha256((identity + "\n" + content).getBytes(UTF_8)));
    }

    /** For content that holds a password: guessing it from the stored reply costs as much as from its own hash. */
    KeyedRequest hardened(HashingCost cost) {
        Argon2BytesGenerator argon2 = new Argon2BytesGenerator();
        argon2.init(new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
                .withSalt(id.getBytes(UTF_8))
                .withMemoryAsKB(cost.memoryKilobytes())
                .withIterations(cost.iterations())
                .build());
        byte[] slow = new byte[32];
        HashingCost.inTurn(() -> argon2.generateBytes(secret.getEncoded(), slow));
        return new KeyedRequest(id, slow);
    }

    String id() {
        return id;
    }

    byte[] seal(String reply) {
        byte[] nonce = Secrets.randomBytes(NONCE_BYTES);
        try {
            byte[] sealed = cipher(Cipher.ENCRYPT_MODE, nonce).doFinal(reply.getBytes(UTF_8));
            return ByteBuffer.allocate(nonce.length + sealed.length)
                    .put(nonce)
                    .put(sealed)
                    .array();
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** The stored reply, or nothing if it was sealed by a request with other content. */
    Optional<String> open(byte[] stored) {
        try {
            Cipher cipher = cipher(Cipher.DECRYPT_MODE, Arrays.copyOf(stored, NONCE_BYTES));
            return Optional.of(new String(cipher.doFinal(stored, NONCE_BYTES, stored.length - NONCE_BYTES), UTF_8));
        } catch (AEADBadTagException otherContent) {
            return Optional.empty();
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private Cipher cipher(int mode, byte[] nonce) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, secret, new GCMParameterSpec(TAG_BITS, nonce));
        return cipher;
    }
}
