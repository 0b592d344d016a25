package org.crewbook.platform.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.UnsupportedEncodingException;
import java.util.Optional;
import java.util.Properties;
import org.crewbook.platform.files.QrCode;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Fields;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.http.MediaType;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.stereotype.Component;

/**
 * Hands one mail to the server that {@code SPRING_MAIL_*} names. It opens the connection itself, because whether an address
 * can be sent to depends on what the server offers.
 */
@Component
class SmtpClient {

    private static final int IMPLICIT_TLS_PORT = 465;

    private final Optional<JavaMailSenderImpl> server;
    private final SettingsService settings;
    private final String from;

    SmtpClient(
            Optional<JavaMailSenderImpl> server,
            SettingsService settings,
            @Value("${crewbook.mail.from:${spring.mail.username:}}") String from) {
        this.server = server;
        this.settings = settings;
        this.from = from.contains("@") ? from.replaceAll(".*<|>.*", "").strip() : "crewbook@localhost";
    }

    boolean isConfigured() {
        return server.isPresent();
    }

    SendResult send(MailQueue.Item item) {
        EnvelopeAddress recipient;
        try {
            recipient = EnvelopeAddress.of(item.recipient());
        } catch (AddressException unusable) {
            return SendResult.refused(unusable.getMessage() + ": " + unusable.getRef());
        }
        try {
            return send(item, EnvelopeAddress.of(from), recipient);
        } catch (MessagingException failure) {
            return SendResult.of(failure);
        }
    }

    private SendResult send(MailQueue.Item item, EnvelopeAddress sender, EnvelopeAddress recipient)
            throws MessagingException {
        JavaMailSenderImpl smtp = server.orElseThrow();
        boolean utf8 = sender.needsSmtpUtf8() || recipient.needsSmtpUtf8();
        Session session = Session.getInstance(propertiesOf(smtp, utf8));
        Transport transport = session.getTransport(requireNonNullElse(smtp.getProtocol(), "smtp"));
        transport.connect(
                smtp.getHost(), smtp.getPort(), Fields.given(smtp.getUsername()).orElse(null), smtp.getPassword());
        try {
            if (utf8 && !((SMTPTransport) transport).supportsExtension("SMTPUTF8")) {
                return SendResult.NEEDS_SMTPUTF8;
            }
            MimeMessage message = messageOf(session, item, sender, recipient);
            transport.sendMessage(message, new InternetAddress[] {recipient.asInternetAddress()});
            return SendResult.SENT;
        } finally {
            hangUp(transport);
        }
    }

    /** What the operator has set wins, except for UTF-8: only a mail that needs it asks for it, as not every next hop has it. */
    private static Properties propertiesOf(JavaMailSenderImpl smtp, boolean utf8) {
        Properties properties = new Properties();
        if (smtp.getPort() == IMPLICIT_TLS_PORT) {
            properties.setProperty("mail.smtp.ssl.enable", "true");
        }
        // With the protocol smtps, the library reads its settings, the timeouts among them, under that name.
        smtp.getJavaMailProperties()
                .forEach((name, value) -> properties.put(name.toString().replace("mail.smtp.", "mail.smtps."), value));
        properties.putAll(smtp.getJavaMailProperties());
        properties.setProperty("mail.mime.allowutf8", Boolean.toString(utf8));
        return properties;
    }

    private MimeMessage messageOf(
            Session session, MailQueue.Item item, EnvelopeAddress sender, EnvelopeAddress recipient)
            throws MessagingException {
        MimeMessage message = new MimeMessage(session);
        String qrText = item.html().isEmpty() ? null : item.qrText();
        int layout = qrText == null
                ? MimeMessageHelper.MULTIPART_MODE_MIXED
                : MimeMessageHelper.MULTIPART_MODE_MIXED_RELATED;
        MimeMessageHelper parts = new MimeMessageHelper(message, layout, UTF_8.name());
        InternetAddress named = sender.asInternetAddress();
        try {
            named.setPersonal(settings.current().name(), UTF_8.name());
        } catch (UnsupportedEncodingException impossible) {
            throw new IllegalStateException(impossible);
        }
        parts.setFrom(named);
        parts.setTo(recipient.asInternetAddress());
        parts.setSubject(item.subject());
        if (item.html().isEmpty()) {
            parts.setText(item.plain());
        } else {
            parts.setText(item.plain(), item.html());
        }
        if (qrText != null) {
            parts.addInline(
                    "qr", "qr.png", new ByteArrayResource(QrCode.of(qrText).png()), MediaType.IMAGE_PNG_VALUE);
        }
        if (item.unsubscribeUrl() != null) {
            message.setHeader("List-Unsubscribe", "<" + item.unsubscribeUrl() + ">");
            message.setHeader("List-Unsubscribe-Post", "List-Unsubscribe=One-Click");
        }
        message.setHeader("Auto-Submitted", "auto-generated");
        message.saveChanges();
        message.setHeader("Message-ID", "<" + item.id() + "@" + sender.domain() + ">");
        return message;
    }

    /** The server has answered for the mail by now. Failing to say goodbye must not have it sent twice. */
    private static void hangUp(Transport transport) {
        try {
            transport.close();
        } catch (MessagingException late) {
            LoggerFactory.getLogger(SmtpClient.class).debug("The mail server hung up first", late);
        }
    }
}
