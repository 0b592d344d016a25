package org.crewbook.platform.settings;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crewbook.platform.pages.Choice;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What money can be counted in: any currency, and the organisation's own units, such as points or hours. */
@Service
public class UnitService {

    public static final TextRule NAME = TextRule.line("name", 1, 40);

    private static final Pattern CODE = Pattern.compile("[A-Za-z][A-Za-z0-9]{0,11}");
    private static final int MOST_DECIMALS = 6;

    /** A unit of the organisation's own. It cannot be changed once it is made, as amounts are written in it. */
    @Schema(name = "Unit")
    public record OwnUnit(String code, String name, int decimals) {}

    private final JdbcClient jdbc;

    UnitService(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Unit require(String field, @Nullable String code) {
        String typed = Fields.filled(field, code);
        return Unit.findCurrency(typed)
                .or(() -> own().stream()
                        .filter(unit -> unit.code().equals(typed))
                        .findFirst()
                        .map(unit -> new Unit(unit.code(), unit.decimals())))
                .orElseGet(() -> Unit.currency(field, typed));
    }

    public List<OwnUnit> own() {
        return jdbc.sql("SELECT code, name, decimals FROM own_unit ORDER BY code_upper")
                .query(OwnUnit.class)
                .list();
    }

    @Transactional
    public OwnUnit add(Actor actor, @Nullable String code, @Nullable String name, long decimals) {
        actor.require(Role.TREASURER);
        Checks checks = new Checks();
        OwnUnit unit = new OwnUnit(
                checks.attempt(() -> validCode(code), ""),
                checks.text(NAME, name),
                checks.attempt(() -> Fields.within("decimals", decimals, 0, MOST_DECIMALS), 0));
        checks.refuseIfAny();
        try {
            jdbc.sql("INSERT INTO own_unit (code, code_upper, name, decimals) VALUES (?, ?, ?, ?)")
                    .params(unit.code(), unit.code().toUpperCase(Locale.ROOT), unit.name(), unit.decimals())
                    .update();
        } catch (DuplicateKeyException taken) {
            throw codeTaken();
        }
        return unit;
    }

    /** Own units first, then the currencies. */
    public List<Choice> menu(Locale language, Unit usual) {
        Stream<Choice> own = own().stream().map(unit -> new Choice(unit.code(), unit.code() + " · " + unit.name()));
        return Stream.concat(own, SettingsMenus.currencies(language, usual).stream())
                .toList();
    }

    private static String validCode(@Nullable String typed) {
        String code = Fields.filled("code", typed);
        if (!CODE.matcher(code).matches()) {
            throw Violation.of("UNIT.CODE_INVALID").at("code").refusal();
        }
        if (Unit.findCurrency(code.toUpperCase(Locale.ROOT)).isPresent()) {
            throw codeTaken();
        }
        return code;
    }

    private static Refusal codeTaken() {
        return Violation.of("UNIT.CODE_TAKEN").at("code").refusal();
    }
}
