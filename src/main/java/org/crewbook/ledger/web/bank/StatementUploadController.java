package org.crewbook.ledger.web.bank;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.crewbook.ledger.application.bank.BankAccountService;
import org.crewbook.ledger.application.bank.Findings;
import org.crewbook.ledger.application.bank.StatementImport;
import org.crewbook.ledger.application.bank.StatementLayout;
import org.crewbook.ledger.application.bank.StatementLine;
import org.crewbook.ledger.application.bank.StatementReader;
import org.crewbook.ledger.domain.bank.BankAccount;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.ledger.domain.bank.Repeats;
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
import org.crewbook.shared.Refusal;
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
    private static final int REPEATS_SHOWN = 200;

    record Target(@Nullable String currency, @Nullable String bank) {}

    /** A likely repeat, by its place in the file. */
    record Repeat(int place, BankLine line, boolean ticked) {}

    private final StatementReader reader;
    private final StatementImport statements;
    private final UploadStore files;
    private final UnitService units;
    private final SettingsService settings;
    private final BankAccountService accounts;

    StatementUploadController(
            StatementReader reader,
            StatementImport statements,
            UploadStore files,
            UnitService units,
            SettingsService settings,
            BankAccountService accounts) {
        this.accounts = accounts;
        this.reader = reader;
        this.statements = statements;
        this.files = files;
        this.units = units;
        this.settings = settings;
    }

    @GetMapping
    ModelAndView form(Actor actor, Target target, PageContext context) {
        Unit usual = settings.current().currency();
        List<String> names =
                accounts.list(actor).stream().map(BankAccount::name).distinct().toList();
        return new ModelAndView("ledger/bank-upload")
                .addObject(
                        "form",
                        context.form(target, StatementReader.BANK)
                                .orElse("currency", usual.code())
                                .orElse("bank", names.size() == 1 ? names.get(0) : ""))
                .addObject("currencies", SettingsMenus.currencies(context.language(), usual))
                .addObject(
                        "names", names.stream().filter(name -> !name.isEmpty()).toList())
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
            Actor actor,
            @PathVariable UUID id,
            Target target,
            StatementLayout layout,
            @RequestParam(defaultValue = "") Set<Integer> repeats,
            PageContext context) {
        StatementReader.Reading reading = read(actor, files.get(actor, id), target, layout);
        return withLines(page(reading.shape(), target, layout, context), reading, repeats, context);
    }

    @PostMapping(path = "/{id}", params = "do=import")
    @OnRefusal(show = "columns")
    Redirect add(
            Actor actor,
            @PathVariable UUID id,
            Target target,
            StatementLayout layout,
            @RequestParam(defaultValue = "") Set<Integer> repeats,
            @RequestParam(defaultValue = "false") boolean allRepeats) {
        StatementReader.Reading reading = read(actor, files.get(actor, id), target, layout);
        Refusal.ifAny(reading.findings().questionOfSigns().stream().toList());
        int added = statements.add(actor, reading, place -> allRepeats || repeats.contains(place));
        return Redirect.to("/bank")
                .withNotice("bank.imported", added, reading.lines().size() - added);
    }

    ModelAndView columns(
            Actor actor, @PathVariable UUID id, Target target, StatementLayout layout, PageContext context) {
        return page(reader.shapeOf(files.get(actor, id), target.bank(), layout), target, layout, context);
    }

    private StatementReader.Reading read(Actor actor, byte[] file, Target target, StatementLayout layout) {
        return reader.read(actor, file, target.bank(), units.require("currency", target.currency()), layout);
    }

    private ModelAndView page(
            Optional<StatementReader.Shape> shape, Target target, StatementLayout asked, PageContext context) {
        Wording wording = context.wording();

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

    private static ModelAndView withLines(
            ModelAndView page, StatementReader.Reading reading, Set<Integer> ticked, PageContext context) {
        List<StatementLine> rows = reading.rows();
        List<StatementLine> others =
                rows.stream().filter(row -> !row.isLikelyRepeat()).toList();
        Findings findings = reading.findings();
        return page.addObject(
                        "lines",
                        others.stream()
                                .sorted(Comparator.comparing(StatementLine::isKnown))
                                .limit(LINES_SHOWN)
                                .toList())
                .addObject("total", others.size())
                .addObject(
                        "repeats",
                        IntStream.range(0, rows.size())
                                .filter(place -> rows.get(place).isLikelyRepeat())
                                .limit(REPEATS_SHOWN)
                                .mapToObj(place ->
                                        new Repeat(place, rows.get(place).line(), ticked.contains(place)))
                                .toList())
                .addObject("repeatCount", rows.size() - others.size())
                .addObject(
                        "accounts",
                        reading.accounts().stream()
                                .filter(account -> !account.label().isEmpty())
                                .toList())
                .addObject(
                        "guessedEncoding",
                        findings.warnings().stream()
                                .anyMatch(warning -> warning.code().equals("FILE.ENCODING_GUESSED")))
                .addObject("findings", findings)
                .addObject("asksSigns", findings.questionOfSigns().isPresent())
                .addObject("fresh", reading.count(Repeats.Verdict.NEW))
                .addObject(
                        "warnings",
                        findings.warnings().stream()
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
