package org.crewbook.ledger.infrastructure.bank;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crewbook.shared.Folding;

/** What banks call their columns, in our languages and in Dutch. The likeliest come first. */
enum BankHeaders {
    DATE(
            "booking date|transaction date|posting date|posted date|date|işlem tarihi|tarih|取引日|お取引日|日付|年月日|buchungstag|buchungsdatum|buchung|datum|boekdatum|date opération|fecha|fecha operación|data|data contabile|дата операции|дата|交易日期|日期|거래일|거래일자|날짜|التاريخ|value date|valuta"),
    AMOUNT(
            "amount|transaction amount|işlem tutarı|tutar|取引金額|金額|入出金|betrag|umsatz|bedrag|montant|importe|monto|valor|importo|сумма|交易金额|金额|거래금액|금액|المبلغ|value"),
    DEBIT(
            "debit|debit amount|paid out|money out|withdrawal|withdrawals|borç|出金|出金金額|出金額|お引出し|お支払金額|支払い金額|soll|belastung|débit|cargo|débito|addebiti|uscite|расход|списание|支出|출금|출금액|مدين"),
    CREDIT(
            "credit|credit amount|paid in|money in|deposit|deposits|alacak|入金|入金金額|入金額|お預入れ|お預り金額|預かり金額|haben|gutschrift|crédit|abono|crédito|accrediti|entrate|приход|поступление|收入|입금|입금액|دائن"),
    DIRECTION("debit/credit|credit/debit|d/c|dr/cr|cr/dr|b/a|borç/alacak|soll/haben|s/h|af bij"),
    TYPE("type|transaction type|işlem türü|işlem tipi|取引区分|入出金区分|区分|typ"),
    STATUS("status|state|info|durum|状態|ステータス|statut"),
    FEE("fee|fees|gebühr|gebühren|frais|comisión|commissione|tarifa|комиссия|手数料|手续费|수수료"),
    CURRENCY(
            "currency|para birimi|通貨|währung|waehrung|döviz|döviz cinsi|munt|devise|moneda|moeda|divisa|валюта|币种|통화|العملة"),
    DETAILS(
            "name|payee|payer|counterparty|counter party|description|details|transaction description|narrative|reference|payment reference|memo|açıklama|gönderen|alıcı|referans|摘要|摘要内容|内容|お取引内容|メモ|"
                    + "auftraggeber/empfänger|beguenstigter/zahlungspflichtiger|verwendungszweck|naam / omschrijving|naam tegenpartij|omschrijving|mededelingen|libellé"
                    + "|concepto|descripción|descrição|histórico|descrizione|causale|описание|назначение платежа|备注|적요|내용|البيان|الوصف");

    private static final Pattern CURRENCY_IN_HEADER = Pattern.compile("[ (（\\[]([A-Z]{3}|TL|€|円)[)）\\]]?$");

    // Words that tell something of a column wherever they stand in its header.
    static final Pattern SUM = Pattern.compile(
            "amount|betrag|bedrag|belopp|bel[oø][bp]|montant|importe|importo|tutar|kwota|summa|castka|сумма|金額|金额|금액");
    static final Pattern OUT = Pattern.compile(
            "\\b(debit|debet|dr\\b|af\\b|dare\\b|withdraw|out\\b|soll\\b|ausg|belastung|addebit|uscit|cargo)");
    static final Pattern IN = Pattern.compile(
            "\\b(credit|kredit|cr\\b|bij\\b|avere\\b|deposit|in$|haben\\b|eing|gutschrift|accredit|entrat|abono)");
    static final Pattern BALANCE = Pattern.compile("balance|saldo|solde|kontostand|bakiye|остаток|残高|余额|잔액|الرصيد");
    static final Pattern NO_MOVEMENT = Pattern.compile(BALANCE + "|\\b(fees?|rate|kurs|koers|limit)\\b|gebuhr");
    static final Pattern FOREIGN = Pattern.compile("original|foreign|local|urspr|fremd|oorspr|\\bfees?\\b");
    static final Pattern CURRENCY_ALONE =
            Pattern.compile("^(valuta|ccy|curr?|waluta|mena|currency) ?(code|kod|kode)?$");
    static final Pattern STATE = Pattern.compile("status|statut|estado");
    static final Pattern CARD = Pattern.compile("\\bcard ?(member|holder|no|number)|kartennummer|karteninhaber");
    static final Pattern REFERENCE = Pattern.compile("\\bref|referen|kenmerk|\\bocr\\b|symbol");
    static final Pattern NO_TEXT = Pattern.compile(
            STATE
                    + "|\\b(iban|bban|bic|blz|id|time|zone|type|product|batch)\\b|categor|kategor|konto-?n|auftragskonto|rekeningn|account( #| no| number|$)|currency|typ$|art$");

    private final String names;

    BankHeaders(String names) {
        this.names = names;
    }

    /** The columns of a row that have one of these names, counted from 1, the likeliest first. */
    List<Integer> in(List<String> cells) {
        List<String> headers = cells.stream().map(BankHeaders::plain).toList();
        return Arrays.stream(names.split("\\|"))
                .map(name -> headers.indexOf(plain(name)) + 1)
                .filter(column -> column > 0)
                .distinct()
                .toList();
    }

    static boolean mentions(Pattern words, String header) {
        return words.matcher(Folding.of(header.replaceFirst("[(（\\[].*", "")).strip())
                .find();
    }

    /** How many of the names are among the cells. */
    static int countIn(List<String> cells) {
        return Arrays.stream(values())
                .mapToInt(header -> header.in(cells).size())
                .sum();
    }

    static boolean namesDateAndAmount(List<String> cells) {
        return cells.size() > 1
                && !DATE.in(cells).isEmpty()
                && !(AMOUNT.in(cells).isEmpty() && CREDIT.in(cells).isEmpty());
    }

    /** The codes or signs that the headers of the amounts end in, as "Amount (EUR)" does. */
    static Stream<String> currenciesIn(List<String> headers) {
        return Stream.of(AMOUNT, DEBIT, CREDIT)
                .flatMap(amounts -> amounts.in(headers).stream().limit(1))
                .flatMap(column ->
                        CURRENCY_IN_HEADER.matcher(headers.get(column - 1)).results())
                .map(found -> found.group(1));
    }

    /** "Amount (EUR)" is "amount". */
    private static String plain(String header) {
        return Folding.of(header.replaceAll("[(（\\[].*| [A-Z]{3}$", "")).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
