package org.crewbook.ledger.infrastructure.bank;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.ledger.application.bank.Findings;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.ledger.domain.bank.LineMarks;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.crewbook.sheets.DateColumn;
import org.crewbook.sheets.Sheet;
import org.springframework.web.util.HtmlUtils;

/** An OFX or QFX file. Version 1 is SGML, in which a value has no closing tag, and version 2 is XML; both are read as a run of tags. */
final class OfxStatement {

    private static final Pattern START =
            Pattern.compile("\\A\\s*+(OFXHEADER\\s*+:|<OFX>)|<\\?OFX|\\?>\\s*+<OFX>", Pattern.CASE_INSENSITIVE);
    private static final Pattern TAG = Pattern.compile(
            "<(/?[A-Za-z0-9.]++)\\s*+/?>\\s*+(?:<!\\[CDATA\\[(.{0,1000}?)]]>|([^<]*+))", Pattern.DOTALL);

    /** A transaction's values by their tags, and the line on which it starts. */
    private record Transaction(long line, String account, String currency, Map<String, String> values) {
        String value(String tag) {
            return values.getOrDefault(tag, "");
        }
    }

    private OfxStatement() {}

    static boolean startsLike(String start) {
        return START.matcher(start).find();
    }

    static List<BankLine> lines(String text, Unit unit, Findings findings) {
        List<Transaction> balances = new ArrayList<>();
        List<Transaction> transactions = transactionsIn(text, balances);
        balances.forEach(balance -> new Checks()
                .run(() -> findings.noteClosing(
                        balance.account(),
                        dateOf(balance, "DTASOF"),
                        PlainAmount.of(balance.value("BALAMT"), balance.line(), unit))));
        List<Money> amounts = transactions.stream()
                .map(transaction -> amountOf(transaction, unit))
                .toList();
        // Against the standard, some banks leave the sign to the transaction's type.
        boolean signed = amounts.stream().anyMatch(amount -> amount.amount().signum() < 0);
        return IntStream.range(0, transactions.size())
                .mapToObj(index -> {
                    Transaction transaction = transactions.get(index);
                    boolean turned =
                            !signed && transaction.value("TRNTYPE").matches("(?i)DEBIT|DIRECTDEBIT|FEE|SRVCHG");
                    return new BankLine(
                            dateOf(transaction, "DTPOSTED"),
                            turned ? amounts.get(index).negated() : amounts.get(index),
                            detailsOf(transaction),
                            LineMarks.NONE
                                    .ofAccount(transaction.account())
                                    .withId(transaction.value("FITID"))
                                    .withParty(transaction.value("ACCTID")));
                })
                .toList();
    }

    private static List<Transaction> transactionsIn(String text, List<Transaction> balances) {
        String account = "";
        boolean namingAccount = false;
        List<Transaction> transactions = new ArrayList<>();
        Map<String, String> values = new HashMap<>();
        String currency = "";
        boolean whole = false;
        long line = 1;
        int counted = 0;
        Matcher tag = TAG.matcher(text);
        while (tag.find()) {
            line += text.substring(counted, tag.start())
                    .chars()
                    .filter(character -> character == '\n')
                    .count();
            counted = tag.start();
            String name = tag.group(1).toUpperCase(Locale.ROOT);
            String value = (tag.group(2) != null
                            ? tag.group(2)
                            : HtmlUtils.htmlUnescape(tag.group(3).replace("&apos;", "'")))
                    .strip();
            switch (name) {
                case "CURDEF" -> currency = value;
                case "STMTTRN" -> {
                    values = new HashMap<>();
                    transactions.add(new Transaction(line, account, currency, values));
                }
                case "LEDGERBAL" -> {
                    values = new HashMap<>();
                    balances.add(new Transaction(line, account, currency, values));
                }
                case "BANKACCTFROM", "CCACCTFROM", "/BANKACCTFROM", "/CCACCTFROM" ->
                    namingAccount = !name.startsWith("/");
                case "ACCTID" -> {
                    account = namingAccount ? value : account;
                    values.put(name, value);
                }
                case "/STMTTRN", "/BANKTRANLIST", "/LEDGERBAL" -> values = new HashMap<>();
                case "/OFX" -> whole = true;
                default -> values.putIfAbsent(name, value);
            }
        }
        if (!whole) {
            throw FileRefusals.malformed(line);
        }
        return transactions;
    }

    /** Under CURRENCY the amount is in that currency; under ORIGCURRENCY it has been converted. */
    private static Money amountOf(Transaction transaction, Unit unit) {
        String currency =
                transaction.values().containsKey("CURRENCY") ? transaction.value("CURSYM") : transaction.currency();
        if (!currency.isEmpty() && !currency.equalsIgnoreCase(unit.code())) {
            throw FileRefusals.onLine("BANK.OTHER_CURRENCY", "currency", transaction.line(), currency);
        }
        return PlainAmount.of(transaction.value("TRNAMT"), transaction.line(), unit);
    }

    /** The day is the bank's own, whatever time and zone follow it. */
    private static LocalDate dateOf(Transaction transaction, String tag) {
        String posted = transaction.value(tag);
        String day = posted.substring(0, Math.min(posted.length(), "20270131".length()));
        return DateColumn.read(List.of(new Sheet.Cell(transaction.line(), day)), Optional.of(DateColumn.DateOrder.YMD))
                .get(0);
    }

    private static String detailsOf(Transaction transaction) {
        return Stream.of("NAME", "EXTDNAME", "MEMO", "CHECKNUM", "REFNUM")
                .map(transaction::value)
                .filter(value -> !value.isEmpty())
                .distinct()
                .collect(Collectors.joining(" · "));
    }
}
