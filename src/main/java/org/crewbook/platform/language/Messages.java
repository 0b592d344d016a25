package org.crewbook.platform.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.ibm.icu.text.MessageFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.NoSuchMessageException;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.stereotype.Component;

/**
 * Every text, in every language, in ICU's message format, which knows plurals. The system's locale plays no part.
 */
@Component("messageSource")
public class Messages implements MessageSource {

    private final Map<Locale, Map<String, Message>> byLanguage = new ConcurrentHashMap<>();

    public String text(Locale language, String key, Object... arguments) {
        return getMessage(key, arguments, language);
    }

    /** Fills in a message whose arguments have names. */
    public String named(Locale language, String key, Map<String, Object> arguments) {
        String text = require(key, language).format(arguments);
        return language.equals(Languages.PSEUDO) ? "⟦" + text + "⟧" : text;
    }

    public boolean has(String key) {
        return find(key, Languages.DEFAULT) != null;
    }

    @Override
    public @Nullable String getMessage(
            String key, Object @Nullable [] arguments, @Nullable String fallback, @Nullable Locale language) {
        return has(key) ? getMessage(key, arguments, language) : fallback;
    }

    @Override
    public String getMessage(String key, Object @Nullable [] arguments, @Nullable Locale language) {
        Map<String, Object> numbered = new HashMap<>();
        for (int index = 0; arguments != null && index < arguments.length; index++) {
            numbered.put(Integer.toString(index), arguments[index]);
        }
        return named(requireNonNullElse(language, Languages.DEFAULT), key, numbered);
    }

    @Override
    public String getMessage(MessageSourceResolvable resolvable, @Nullable Locale language) {
        return Stream.ofNullable(resolvable.getCodes())
                .flatMap(Arrays::stream)
                .filter(this::has)
                .findFirst()
                .map(key -> getMessage(key, resolvable.getArguments(), language))
                .orElseGet(() -> requireNonNullElse(resolvable.getDefaultMessage(), ""));
    }

    private Message require(String key, Locale language) {
        Message message = find(key, language);
        if (message == null) {
            throw new NoSuchMessageException(key, language);
        }
        return message;
    }

    private @Nullable Message find(String key, Locale language) {
        Message translated = textsOf(Languages.ALL.contains(language) ? language : Languages.DEFAULT)
                .get(key);
        return translated != null ? translated : textsOf(Languages.DEFAULT).get(key);
    }

    /** A language is read when someone first speaks it. */
    private Map<String, Message> textsOf(Locale language) {
        return byLanguage.computeIfAbsent(language, Messages::load);
    }

    private static Map<String, Message> load(Locale language) {
        Map<String, Message> messages = new HashMap<>();
        String files = "classpath*:messages/" + language.toLanguageTag() + "/*.properties";
        try {
            for (Resource file : new PathMatchingResourcePatternResolver().getResources(files)) {
                Properties texts = PropertiesLoaderUtils.loadProperties(new EncodedResource(file, UTF_8));
                texts.forEach((key, text) -> messages.put(key.toString(), new Message(text.toString(), language)));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return messages;
    }

    private static final class Message {

        private final String pattern;
        private final Locale language;
        private final boolean constant;
        private @Nullable MessageFormat format;

        Message(String pattern, Locale language) {
            this.pattern = pattern;
            this.language = language;
            this.constant = !pattern.contains("{");
        }

        String format(Map<String, Object> arguments) {
            return constant ? pattern : fillIn(arguments);
        }

        // ICU's MessageFormat is not safe to share between threads.
        private synchronized String fillIn(Map<String, Object> arguments) {
            if (format == null) {
                format = new MessageFormat(pattern, language);
            }
            return format.format(Languages.directionOf(language).equals("rtl") ? isolated(arguments) : arguments);
        }

        /** A name or an amount written left to right must not drag the words around it out of order. */
        private Map<String, Object> isolated(Map<String, Object> arguments) {
            Map<String, Object> safe = new HashMap<>(arguments);
            safe.replaceAll((name, value) -> value instanceof String text && pattern.contains("{" + name + "}")
                    ? "\u2068" + text + "\u2069"
                    : value);
            return safe;
        }
    }
}
