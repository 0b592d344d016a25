package org.crewbook.platform.pages;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.crewbook.shared.Secrets;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.http.CacheControl;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Serves styles, scripts and icons under one hash of their content, so browsers keep them for a year. Spring's resource
 * chain stays off: it rewrites every link of every page, and makes a list ten times slower.
 */
@Component
class Assets implements WebMvcConfigurer {

    private final String path;
    private final List<String> locations = new ArrayList<>(List.of("classpath:/assets/"));

    Assets(@Value("${webjars}") List<String> webjars) throws IOException {
        webjars.forEach(folder -> locations.add("classpath:/META-INF/resources/webjars/" + folder));
        SortedSet<String> contents = new TreeSet<>(locations);
        for (Resource file : new PathMatchingResourcePatternResolver().getResources("classpath:/assets/**/*.*")) {
            contents.add(HexFormat.of().formatHex(Secrets.sha256(file.getContentAsByteArray())));
        }
        this.path = "/assets/" + Secrets.hash(contents.toString()).substring(0, 12);
    }

    String path() {
        return path;
    }

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        registry.addResourceHandler(path + "/**")
                .addResourceLocations(locations.toArray(String[]::new))
                .setCacheControl(
                        CacheControl.maxAge(Duration.ofDays(365)).cachePublic().immutable());
    }
}
