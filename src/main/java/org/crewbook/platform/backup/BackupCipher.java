package org.crewbook.platform.backup;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.bouncycastle.bcpg.HashAlgorithmTags;
import org.bouncycastle.bcpg.SymmetricKeyAlgorithmTags;
import org.bouncycastle.openpgp.PGPEncryptedDataGenerator;
import org.bouncycastle.openpgp.PGPEncryptedDataList;
import org.bouncycastle.openpgp.PGPException;
import org.bouncycastle.openpgp.PGPLiteralData;
import org.bouncycastle.openpgp.PGPLiteralDataGenerator;
import org.bouncycastle.openpgp.PGPPBEEncryptedData;
import org.bouncycastle.openpgp.bc.BcPGPObjectFactory;
import org.bouncycastle.openpgp.operator.bc.BcPBEDataDecryptorFactory;
import org.bouncycastle.openpgp.operator.bc.BcPBEKeyEncryptionMethodGenerator;
import org.bouncycastle.openpgp.operator.bc.BcPGPDataEncryptorBuilder;
import org.bouncycastle.openpgp.operator.bc.BcPGPDigestCalculatorProvider;
import org.crewbook.platform.CannotStart;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Encrypts backups with the operator's passphrase, if there is one. The format is OpenPGP's, so {@code gpg} can open them too. */
@Component
public class BackupCipher {
    public static final String SETTING = "crewbook.backup.passphrase";

    private static final int BUFFER = 1 << 16;

    /** The most that the format can say: 65 MB are hashed for each guess. */
    private static final int STRETCHING = 255;

    /** The first byte of a packet that holds a passphrase's parameters, in the old and the new framing. */
    private static final Set<Integer> FIRST_BYTES = Set.of(0x8c, 0xc3);

    private final String passphrase;

    public BackupCipher(@Value("${" + SETTING + ":}") String passphrase) {
        this.passphrase = passphrase;
    }

    boolean isOn() {
        return !passphrase.isEmpty();
    }

    static boolean isEncrypted(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return FIRST_BYTES.contains(in.read());
        }
    }

    /** Closing the result closes the file. */
    OutputStream writingTo(Path file) throws IOException {
        OutputStream raw = Files.newOutputStream(file);
        if (!isOn()) {
            return raw;
        }
        try {
            PGPEncryptedDataGenerator cipher = new PGPEncryptedDataGenerator(
                    new BcPGPDataEncryptorBuilder(SymmetricKeyAlgorithmTags.AES_256).setWithIntegrityPacket(true));
            cipher.addMethod(new BcPBEKeyEncryptionMethodGenerator(
                    passphrase.toCharArray(),
                    new BcPGPDigestCalculatorProvider().get(HashAlgorithmTags.SHA256),
                    STRETCHING));
            OutputStream encrypted = cipher.open(raw, new byte[BUFFER]);
            OutputStream content = new PGPLiteralDataGenerator()
                    .open(encrypted, PGPLiteralData.BINARY, "", PGPLiteralData.NOW, new byte[BUFFER]);
            return new BufferedOutputStream(content) {
                @Override
                public void close() throws IOException {
                    try (raw;
                            encrypted) {
                        super.close();
                    }
                }
            };
        } catch (PGPException failure) {
            raw.close();
            throw new IOException(failure);
        }
    }

    void decrypt(Path file, Path into) {
        if (!isOn()) {
            throw new CannotStart(file + " is encrypted. Set CREWBOOK_BACKUP_PASSPHRASE to its passphrase.");
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file));
                OutputStream out = Files.newOutputStream(into)) {
            PGPPBEEncryptedData data =
                    (PGPPBEEncryptedData) ((PGPEncryptedDataList) new BcPGPObjectFactory(in).nextObject()).get(0);
            InputStream plain = data.getDataStream(
                    new BcPBEDataDecryptorFactory(passphrase.toCharArray(), new BcPGPDigestCalculatorProvider()));
            ((PGPLiteralData) new BcPGPObjectFactory(plain).nextObject())
                    .getInputStream()
                    .transferTo(out);
            if (!data.verify()) {
                throw new IOException("The checksum is wrong");
            }
        } catch (IOException | PGPException | RuntimeException failure) {
            throw new CannotStart(
                    file + " has another passphrase, or is truncated or damaged. Nothing was restored.", failure);
        }
    }
}
