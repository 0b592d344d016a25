package org.crewbook.platform.pages;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.crewbook.platform.settings.SectionService;
import org.crewbook.platform.settings.SettingsService;
import org.springframework.http.CacheControl;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** The manifest with which a phone adds the app to its home screen. There is no service worker: every page needs the server. */
@Controller
class WebManifestController {
    private final SettingsService settings;
    private final Assets assets;

    private final SectionService sections;

    WebManifestController(SettingsService settings, Assets assets, SectionService sections) {
        this.sections = sections;
        this.settings = settings;
        this.assets = assets;
    }

    @GetMapping(path = "/manifest.webmanifest", produces = "application/manifest+json")
    ResponseEntity<Map<String, Object>> manifest(HttpServletRequest request) {
        String root = request.getContextPath();
        return ResponseEntity.ok()
                .cacheControl(CacheControl.maxAge(Duration.ofDays(1)))
                .body(Map.of(
                        "name",
                        settings.current().name(),
                        "start_url",
                        root + (sections.current().startPath().equals("/tasks") ? "/board" : "/home"),
                        "scope",
                        root + "/",
                        "display",
                        "standalone",
                        "theme_color",
                        "#0f6b66",
                        "background_color",
                        "#f8f7f4",
                        "icons",
                        Stream.of(192, 512)
                                .map(size -> Map.of(
                                        "src",
                                        root + assets.path() + "/icon-" + size + ".png",
                                        "sizes",
                                        size + "x" + size,
                                        "type",
                                        "image/png",
                                        "purpose",
                                        "any maskable"))
                                .toList()));
    }
}
