package org.crewbook.ledger.web.bank;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.crewbook.ledger.application.bank.StatementImport;
import org.crewbook.ledger.application.bank.StatementLayout;
import org.crewbook.ledger.application.bank.StatementParser;
import org.crewbook.ledger.application.bank.StatementReader;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.platform.files.UploadStore;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.http.Uploads;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.SettingsMenus;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.crewbook.sheets.AmountColumn;
import org.crewbook.sheets.ReadingMenus;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

/** Uploading a statement, and its preview, on which the columns can be changed before it is imported. */
@Controller
@RequestMapping("/bank/upload")
@RequiresRole(Role.TREASURER)
class StatementUploadController {

    private static final int LINES_SHOWN = 25;

    record Target(@Nullable String currency, @Nullable String bank) {}

    record PreviewLine(BankLine line, boolean fresh) {}

    private final StatementReader reader;
    private final StatementImport statements;
    private final UploadStore files;
    private final UnitService units;
    private final SettingsService settings;

    StatementUploadController(
            StatementReader reader,
            StatementImport statements,
            UploadStore files,
            UnitService units,
            SettingsService settings) {
        this.reader = reader;
        this.statements = statements;
        this.files = files;
        this.units = units;
        this.settings = settings;
    }

    @GetMapping
    ModelAndView form(Target target, PageContext context) {
        Unit usual = settings.current().currency();
        return new ModelAndView("ledger/bank-upload")
                .addObject("form", context.form(target, StatementReader.BANK).orElse("currency", usual.code()))
                .addObject("currencies", SettingsMenus.currencies(context.language(), usual))
                .addObject("megabytes", StatementReader.MEGABYTES);
    }

    @PostMapping
    @OnRefusal(show = "form")
    Redirect upload(Actor actor, Target target, @RequestParam @Nullable MultipartFile file) {

        byte[] content = Uploads.bytesOf(file, StatementReader.MEGABYTES);
        reader.shapeOf(content, target.bank(), StatementLayout.UNKNOWN);
        String query = "?currency="
                + units.require("currency", target.currency()).code() + "&bank="
                + URLEncoder.encode(StatementReader.BANK.accept(target.bank()), UTF_8);
        return Redirect.to("/bank/upload/" + files.hold(actor, content) + query);
    }

    @RequestMapping(
            path = "/{id}",
            method = {RequestMethod.GET, RequestMethod.POST})
    @OnRefusal(show = "columns")
    ModelAndView preview(
            Actor actor, @PathVariable UUID id, Target target, StatementLayout layout, PageContext context) {
        byte[] file = files.get(actor, id);
        StatementReader.Reading reading = read(actor, file, target, layout);
        return withLines(page(file, target, layout, context), reading, context);
    }

    @PostMapping(path = "/{id}", params = "do=import")
    @OnRefusal(show = "columns")
    Redirect add(Actor actor, @PathVariable UUID id, Target target, StatementLayout layout) {
        byte[] file = files.get(actor, id);
        StatementReader.Reading reading = read(actor, file, target, layout);
        if (reading.hasSignsInDoubt()) {
            throw StatementParser.SIGNS_IN_DOUBT.refusal();
        }
        int added = statements.add(actor, reading);
        return Redirect.to("/bank")
                .withNotice("bank.imported", added, reading.lines().size() - added);
    }

    ModelAndView columns(
            Actor actor, @PathVariable UUID id, Target target, StatementLayout layout, PageContext context) {
        return page(files.get(actor, id), target, layout, context);
    }

    private StatementReader.Reading read(Actor actor, byte[] file, Target target, StatementLayout layout) {
        return reader.read(actor, file, target.bank(), units.require("currency", target.currency()), layout);
    }

    private ModelAndView page(byte[] file, Target target, StatementLayout asked, PageContext context) {
        Wording wording = context.wording();
        Optional<StatementReader.Shape> shape = reader.shapeOf(file, target.bank(), asked);
        return new ModelAndView("ledger/bank-preview")
                .addObject("target", target)
                .addObject("form", shape.map(csv -> context.form(csv.layout())).orElseGet(() -> context.form(asked)))
                .addObject("encodings", ReadingMenus.of(List.of(), wording).encodings())
                .addObject(
                        "menus",
                        shape.map(csv -> ReadingMenus.of(labelsOf(csv), wording))
                                .orElse(null))
                .addObject(
                        "signs",
                        ReadingMenus.orAutomatic(
                                Choice.ofAll(StatementLayout.Signs.values(), "bank.signs.", wording), wording))
                .addObject(
                        "marks",
                        ReadingMenus.orAutomatic(
                                Choice.ofAll(AmountColumn.DecimalMark.values(), "bank.mark.", wording), wording));
    }

    private static ModelAndView withLines(ModelAndView page, StatementReader.Reading reading, PageContext context) {
        return page.addObject(
                        "lines",
                        IntStream.range(0, Math.min(LINES_SHOWN, reading.lines().size()))
                                .mapToObj(index -> new PreviewLine(
                                        reading.lines().get(index),
                                        reading.fresh().get(index)))
                                .toList())
                .addObject(
                        "guessedEncoding",
                        reading.warnings().stream()
                                .anyMatch(warning -> warning.code().equals("FILE.ENCODING_GUESSED")))
                .addObject("proven", reading.proven())
                .addObject("asksSigns", reading.hasSignsInDoubt())
                .addObject("total", reading.lines().size())
                .addObject("fresh", reading.freshCount())
                .addObject(
                        "warnings",
                        reading.warnings().stream()
                                .map(context.wording()::explain)
                                .toList());
    }

    /** A column with no header is known by its first value. */
    private static List<String> labelsOf(StatementReader.Shape shape) {
        return IntStream.range(0, shape.headers().size())
                .mapToObj(index -> Fields.given(shape.headers().get(index))
                        .orElse(index < shape.sample().size() ? shape.sample().get(index) : ""))
                .toList();
    }
}
