package org.crewbook.ledger.application.bank;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.ledger.domain.bank.LineMarks;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Adds the lines of a bank statement that are not there yet, and remembers how its columns were read. It posts nothing. */
@Service
@Transactional
public class StatementImport {

    private static final String REMOVABLE = """
            bank_line WHERE import_id = (SELECT import_id FROM bank_line WHERE id = ?)
              AND NOT EXISTS (SELECT 1 FROM bank_match m WHERE m.line_id = bank_line.id)
              AND NOT EXISTS (SELECT 1 FROM bank_booking b WHERE b.line_id = bank_line.id)""";

    private final JdbcClient jdbc;
    private final ReconciliationLock lock;
    private final BankLineQueries bankLines;
    private final BankAccountService accounts;
    private final KnownLines known;
    private final KnownLayouts layouts;

    StatementImport(
            JdbcClient jdbc,
            ReconciliationLock lock,
            BankLineQueries bankLines,
            BankAccountService accounts,
            KnownLines known,
            KnownLayouts layouts) {
        this.jdbc = jdbc;
        this.lock = lock;
        this.bankLines = bankLines;
        this.accounts = accounts;
        this.known = known;
        this.layouts = layouts;
    }

    /**
     * Returns how many lines were added.
     *
     * @param wanted by its place in the file, whether a likely repeat is to be added all the same
     */
    public int add(Actor actor, StatementReader.Reading reading, IntPredicate wanted) {
        lock.take(actor);
        // Another import may have come since the file was read.
        List<StatementLine> rows = known.judge(reading.bank(), reading.format(), reading.lines());
        List<StatementLine> added = IntStream.range(0, rows.size())
                .filter(index -> rows.get(index).isLikelyRepeat()
                        ? wanted.test(index)
                        : !rows.get(index).isKnown())
                .mapToObj(rows::get)
                .sorted(Comparator.comparing(row -> row.line().date()))
                .toList();
        saveAccounts(rows, added, reading.findings());
        UUID importId = UUID.randomUUID();
        added.forEach(row -> insert(row, importId, reading.format()));
        reading.shape()
                .ifPresent(shape -> layouts.remember(
                        reading.bank(),
                        shape.headers(),
                        reading.findings().hasSignsFromBalances()
                                ? shape.layout().withoutSigns()
                                : shape.layout()));
        return added.size();
    }

    /** How many lines {@link #undo} would remove. */
    @Transactional(readOnly = true)
    public int countRemovable(Actor actor, UUID lineId) {
        return jdbc.sql("SELECT COUNT(*) FROM " + REMOVABLE)
                .param(bankLines.get(actor, lineId).id())
                .query(Integer.class)
                .single();
    }

    /** Removes the lines that came with this one, except those that anything was paired with or booked from. Returns how many. */
    public int undo(Actor actor, UUID lineId) {
        lock.take(actor);
        accounts.forgetClosing(bankLines.get(actor, lineId).bankAccountId());
        return jdbc.sql("DELETE FROM " + REMOVABLE).param(lineId).update();
    }

    /** A file of nothing but repeats under a mistyped name makes no account of that name. */
    private void saveAccounts(List<StatementLine> rows, List<StatementLine> added, Findings findings) {
        Map<String, StatementLine> byNumber = new LinkedHashMap<>();
        Stream.concat(added.stream(), rows.stream().filter(StatementLine::isKnown))
                .forEach(row -> byNumber.putIfAbsent(row.line().marks().account(), row));
        byNumber.forEach((number, row) -> {
            accounts.save(row.account(), row.line().amount().unit());
            findings.closingOf(number)
                    .ifPresent(closing -> accounts.noteClosing(row.account().id(), closing));
        });
    }

    private void insert(StatementLine row, UUID importId, String format) {
        BankLine line = row.line();
        LineMarks marks = line.marks();
        jdbc.sql("""
                        INSERT INTO bank_line (id, import_id, bank_account_id, booked_on, amount, currency, decimals, details, ignored,
                                               format, banks_id, balance, party, return_reason, batch_total)
                        VALUES (?, ?, ?, ?, ?, ?, ?, ?, FALSE, ?, ?, ?, ?, ?, ?)""")
                .params(
                        UUID.randomUUID(),
                        importId,
                        row.account().id(),
                        line.date(),
                        line.amount().amount(),
                        line.amount().unit().code(),
                        line.amount().unit().decimals(),
                        line.details(),
                        format,
                        marks.id())
                .param(amountOf(marks.balance()))
                .param(marks.party())
                .param(marks.returnReason())
                .param(amountOf(marks.batchTotal()))
                .update();
    }

    private static @Nullable BigDecimal amountOf(@Nullable Money money) {
        return money == null ? null : money.amount();
    }
}
