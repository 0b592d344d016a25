package org.crewbook.store.web.pricing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.Merged;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.store.application.pricing.CategoryService;
import org.crewbook.store.domain.pricing.Category;
import org.crewbook.store.web.CategoryNames;
import org.crewbook.store.web.FormColumn;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/store/categories")
@RequiresRole(Role.ADMIN)
class CategoryController {
    /** Its percentages are number fields, which a browser sends with a point in any language. */
    record CategoryForm(
            @Nullable String code,
            @Nullable String name,
            @Nullable String taxPercent,
            @Merged(group = "volume") @Nullable String quantities,
            @Merged(group = "volume") @Nullable String percents,
            @Merged(group = "season") @Nullable String seasonStart,
            @Merged(group = "season") @Nullable String seasonEnd,
            @Nullable String seasonPercent) {
        static CategoryForm of(Category category) {
            CategoryTexts texts = CategoryTexts.of(category, BigDecimal::toPlainString);
            return new CategoryForm(
                    texts.code(),
                    texts.name(),
                    texts.taxPercent(),
                    joined(category.volume().keySet()),
                    joined(category.volume().values()),
                    texts.seasonStart(),
                    texts.seasonEnd(),
                    texts.seasonPercent());
        }

        Category read() {
            FormColumn from = new FormColumn(requireNonNullElse(quantities, ""));
            FormColumn off = new FormColumn(requireNonNullElse(percents, ""));
            List<CategoryTexts.VolumeStep> steps = IntStream.range(0, Category.MOST_STEPS)
                    .filter(row -> !from.at(row).isEmpty() || !off.at(row).isEmpty())
                    .mapToObj(row -> new CategoryTexts.VolumeStep(Fields.number("quantity", from.at(row)), off.at(row)))
                    .toList();
            return new CategoryTexts(code, name, taxPercent, steps, seasonStart, seasonEnd, seasonPercent)
                    .read(Fields.filled("code", code).toUpperCase(Locale.ROOT), Money::parse);
        }

        private static String joined(Collection<?> values) {
            return values.stream().map(String::valueOf).collect(Collectors.joining(","));
        }
    }

    private final CategoryService categories;

    CategoryController(CategoryService categories) {
        this.categories = categories;
    }

    @GetMapping("/new")
    ModelAndView blank(CategoryForm form, PageContext context) {
        return page(context.form(form, Category.NAME));
    }

    private static ModelAndView page(Form shown) {
        return new ModelAndView("store/edit-category")
                .addObject("form", shown)
                .addObject("quantities", new FormColumn(shown.value("quantities")))
                .addObject("percents", new FormColumn(shown.value("percents")))
                .addObject(
                        "rows", IntStream.range(0, Category.MOST_STEPS).boxed().toList());
    }

    @PostMapping("/new")
    @Idempotent
    @OnRefusal(show = "blank")
    Redirect add(Actor actor, CategoryForm form) {

        categories.add(actor, form.read());
        return Redirect.to(PricingController.PATH).withNotice("pricing.saved");
    }

    @GetMapping("/{code}")
    ModelAndView edit(@PathVariable String code, PageContext context) {
        Category saved = existing(code);
        return page(context.editForm(CategoryForm.of(saved), Category.NAME))
                .addObject("heading", new CategoryNames(Map.of(code, saved), context.wording()).of(code));
    }

    @PostMapping("/{code}")
    @Idempotent
    @OnRefusal(show = "edit")
    Redirect change(Actor actor, @PathVariable String code, CategoryForm form, PageContext context) {

        CategoryForm merged = context.merge(CategoryForm.class, form, () -> CategoryForm.of(existing(code)));
        categories.put(actor, merged.read());
        return Redirect.to(PricingController.PATH).withNotice("pricing.saved");
    }

    private Category existing(String code) {
        return Optional.ofNullable(categories.byCode().get(code)).orElseThrow(Refusal::notFound);
    }
}
