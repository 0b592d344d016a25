package org.crewbook.platform.mail;

import com.ibm.icu.text.IDNA;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;

/**
 * An address as it goes to a mail server. Its domain is in punycode. The part before the {@code @} has no ASCII form, so one
 * with other letters needs SMTPUTF8.
 */
record EnvelopeAddress(String localPart, String domain) {

    /** The JDK's own class follows IDNA 2003, which would send mail for straße.de to strasse.de. */
    private static final IDNA DOMAINS =
            IDNA.getUTS46Instance(IDNA.NONTRANSITIONAL_TO_ASCII | IDNA.CHECK_BIDI | IDNA.CHECK_CONTEXTJ);

    static EnvelopeAddress of(String address) throws AddressException {
        int at = address.lastIndexOf('@');
        if (at < 1) {
            throw new AddressException("Not an e-mail address", address);
        }
        String domain = address.substring(at + 1);
        return new EnvelopeAddress(address.substring(0, at), isAscii(domain) ? domain : punycodeOf(domain));
    }

    boolean needsSmtpUtf8() {
        return !isAscii(localPart);
    }

    InternetAddress asInternetAddress() {
        InternetAddress address = new InternetAddress();
        address.setAddress(localPart + "@" + domain);
        return address;
    }

    private static String punycodeOf(String domain) throws AddressException {
        IDNA.Info outcome = new IDNA.Info();
        String ascii = DOMAINS.nameToASCII(domain, new StringBuilder(), outcome).toString();
        if (outcome.hasErrors()) {
            throw new AddressException("Not a valid domain name", domain);
        }
        return ascii;
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(character -> character <= Byte.MAX_VALUE);
    }
}
