package org.crewbook.store.web;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.store.domain.pricing.Category;

/** What categories are called for one reader. */
public record CategoryNames(Map<String, Category> categories, Wording wording) {
    public String of(String code) {
        String name = requireNonNull(categories.get(code)).name();
        return name.isEmpty() ? wording.text("category.name." + code) : name;
    }

    public List<Choice> menu(String none) {
        return Choice.menu(
                none, categories.keySet().stream().map(code -> new Choice(code, of(code))), wording.language());
    }
}
