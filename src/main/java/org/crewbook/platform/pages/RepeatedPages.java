package org.crewbook.platform.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.ContentCachingResponseWrapper;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;

/**
 * Remembers a page's HTML by everything that its template is given. The controller has still run, and read the database
 * afresh: only when it comes to the very same values is the rendering skipped. So no instance can show anything stale.
 */
@Component
public class RepeatedPages {
    private static final String MARK = RepeatedPages.class.getName();
    private static final long MOST_BYTES = 4L * 1024 * 1024;

    /** The values are kept too, and hold about as much text as the page. */
    private static final int WITH_ITS_VALUES = 2;

    private record Key(String template, Map<String, Object> model, List<Object> surroundings) {}

    /** What stands between the pieces of a page. It differs on every request. */
    private enum Gap {
        CSRF_TOKEN,
        ONE_TIME_KEY
    }

    private record Html(List<byte[]> pieces, List<Gap> gaps) {}

    private final Cache<Key, Html> rendered = Caffeine.newBuilder()
            .maximumWeight(MOST_BYTES)
            .weigher((Key key, Html html) -> WITH_ITS_VALUES
                    * html.pieces().stream().mapToInt(piece -> piece.length).sum())
            .executor(Runnable::run)
            .build();
    private final ObjectProvider<ThymeleafViewResolver> views;

    RepeatedPages(ObjectProvider<ThymeleafViewResolver> views) {
        this.views = views;
    }

    /** Marks a page that is often opened again. Its model must hold only values and a {@link Form}. */
    public static ModelAndView often(ModelAndView page) {
        return page.addObject(MARK, new HashMap<>(page.getModel()));
    }

    /** Gives a marked page a view that remembers. The surroundings are whatever its frame and wording are made from. */
    void takeOver(ModelAndView page, List<Object> surroundings) {
        if (page.getModel().get(MARK) instanceof Map<?, ?> own
                && page.getModel().get("frame") instanceof Frame frame
                && page.getModel().get("csrf") instanceof String csrf
                && frame.isPlain()) {
            String template = requireNonNull(page.getViewName());
            Map<String, Object> model = new HashMap<>();
            own.forEach((name, value) -> model.put(name.toString(), value));
            Map<String, Object> values = new HashMap<>(model);
            values.replaceAll((name, value) -> value instanceof Form form ? form.contents() : value);
            Stream.of("frame", "words", "csrf", "unread", "adminWarnings")
                    .forEach(name -> model.put(name, page.getModel().get(name)));
            Key key = new Key(template, values, surroundings);
            page.setView((unused, request, response) -> {
                Html html = rendered.getIfPresent(key);
                if (html == null) {
                    ContentCachingResponseWrapper draft = new ContentCachingResponseWrapper(response);
                    requireNonNull(views.getObject().resolveViewName(template, frame.locale()))
                            .render(model, request, draft);
                    html = cut(new String(draft.getContentAsByteArray(), UTF_8), csrf, frame.keysGiven());
                    rendered.put(key, html);
                }
                send(html, csrf, frame, response);
            });
        }
    }

    private static Html cut(String page, String csrf, List<String> keys) {
        SortedMap<Integer, String> secrets = new TreeMap<>();
        Stream.concat(Stream.of(csrf), keys.stream()).forEach(secret -> {
            for (int at = page.indexOf(secret); at >= 0; at = page.indexOf(secret, at + 1)) {
                secrets.put(at, secret);
            }
        });
        Html html = new Html(new ArrayList<>(), new ArrayList<>());
        int done = 0;
        for (Map.Entry<Integer, String> secret : secrets.entrySet()) {
            html.pieces().add(page.substring(done, secret.getKey()).getBytes(UTF_8));
            html.gaps().add(secret.getValue().equals(csrf) ? Gap.CSRF_TOKEN : Gap.ONE_TIME_KEY);
            done = secret.getKey() + secret.getValue().length();
        }
        html.pieces().add(page.substring(done).getBytes(UTF_8));
        return html;
    }

    private static void send(Html html, String csrf, Frame frame, HttpServletResponse response) throws IOException {
        List<byte[]> parts = new ArrayList<>(html.pieces().subList(0, 1));
        for (int gap = 0; gap < html.gaps().size(); gap++) {
            parts.add((html.gaps().get(gap) == Gap.CSRF_TOKEN ? csrf : frame.freshKey()).getBytes(UTF_8));
            parts.add(html.pieces().get(gap + 1));
        }
        int length = parts.stream().mapToInt(part -> part.length).sum();
        ByteBuffer whole = ByteBuffer.allocate(length);
        parts.forEach(whole::put);
        response.setContentType("text/html;charset=UTF-8");
        response.setLocale(frame.locale());
        response.setContentLength(length);
        response.getOutputStream().write(whole.array());
    }
}
