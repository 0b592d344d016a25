package org.crewbook.ledger.application.bank;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Invented statements, one in each format, that all hold the same two payments. */
final class StatementFiles {

    static final String OFX = """
            OFXHEADER:100
            DATA:OFXSGML

            <OFX><BANKMSGSRSV1><STMTTRNRS><STMTRS><CURDEF>EUR<BANKTRANLIST>
            <STMTTRN><TRNTYPE>DEBIT<DTPOSTED>20270104233000[-5:EST]<TRNAMT>-980.500<FITID>1<NAME>Quay &amp; Sons<MEMO>Rent</STMTTRN>
            <STMTTRN><TRNTYPE>CREDIT<DTPOSTED>20270115<TRNAMT>+25,00<FITID>2<NAME>Zoë Müller<MEMO>Dues</STMTTRN>
            </BANKTRANLIST><LEDGERBAL><BALAMT>1.00</LEDGERBAL></STMTRS></STMTTRNRS></BANKMSGSRSV1></OFX>
            """;

    static final String OFX_XML = """
            <?xml version="1.0"?><?OFX OFXHEADER="200"?>
            <OFX><CCSTMTRS><CURDEF>EUR</CURDEF><BANKTRANLIST>
            <STMTTRN><TRNTYPE>DEBIT</TRNTYPE><DTPOSTED>20270104</DTPOSTED><TRNAMT>980.50</TRNAMT><NAME><![CDATA[Quay & Sons]]></NAME><MEMO>Rent</MEMO></STMTTRN>
            <STMTTRN><TRNTYPE>CREDIT</TRNTYPE><DTPOSTED>20270115</DTPOSTED><TRNAMT>25</TRNAMT><PAYEE><NAME>Zo&#235; Müller</NAME></PAYEE><MEMO>Dues</MEMO></STMTTRN>
            </BANKTRANLIST></CCSTMTRS></OFX>
            """;

    static final String QIF = """
            !Account~NClub~^~!Type:Bank
            D1/ 1'27~T1,000.00~POpening Balance~^
            D1/ 4'27~T-980.50~PQuay & Sons~MRent~SHall~$-900.00~SStore~$-80.50~^
            D1/15'27~U25.00~PZoë Müller~MDues~^
            """.replace('~', '\n');

    static final String MT940 = """
            :20:START
            :25:NL00TEST0000000001
            :60F:C261231EUR1000,
            :61:2612310104RCR980,5NTRFNONREF//77
            :86:116?00ORDER?20SVWZ+Re?21nt?32Quay &
            ?33 Sons
            :61:270115C25,NTRFNONREF
            :86:166?20Dues?32Zoë Müller
            :62F:C270115EUR44,50
            :86:About the whole statement
            -
            """;

    private static final String ENTRY =
            "<Ntry><Amt Ccy='EUR'>%1$s</Amt><CdtDbtInd>%2$s</CdtDbtInd><Sts>BOOK</Sts><BookgDt><Dt>%3$s</Dt></BookgDt><NtryDtls><TxDtls>"
                    + "<RltdPties><%4$s><Nm>%5$s</Nm></%4$s></RltdPties><RmtInf><Ustrd>%6$s</Ustrd></RmtInf></TxDtls></NtryDtls></Ntry>";

    static final String ODS_ROWS = """
            <t:table-row><t:table-cell><x:p>Date</x:p></t:table-cell><t:table-cell t:number-columns-repeated="2"/>
            <t:table-cell><x:p>Amount</x:p></t:table-cell><t:table-cell><x:p>Name</x:p></t:table-cell><t:table-cell><x:p>Memo</x:p></t:table-cell></t:table-row>
            <t:table-row><t:table-cell o:date-value="2027-01-04"><x:p>1/4/27</x:p></t:table-cell><t:table-cell t:number-columns-repeated="2"/>
            <t:table-cell o:value="-980.5"><x:p>(981)</x:p></t:table-cell><t:table-cell><x:p>Quay<x:s/>&amp; <x:span>Sons</x:span></x:p></t:table-cell>
            <t:table-cell><o:annotation><x:p>Ask why</x:p></o:annotation><x:p>Rent</x:p></t:table-cell><t:table-cell t:number-columns-repeated="16000"/></t:table-row>
            <t:table-row><t:table-cell o:date-value="2027-01-15T00:00:00"/><t:table-cell t:number-columns-repeated="2"/>
            <t:table-cell o:value="25"/><t:table-cell><x:p>Zoë Müller</x:p></t:table-cell><t:table-cell><x:p>Dues</x:p></t:table-cell></t:table-row>
            <t:table-row t:number-rows-repeated="1048000"><t:table-cell t:number-columns-repeated="16000"/></t:table-row>
            """;

    private StatementFiles() {}

    static String camt(String message, String report) {
        return "<Document><%1$s><%2$s>%3$s%4$s</%2$s></%1$s></Document>"
                .formatted(
                        message,
                        report,
                        ENTRY.formatted("980.50", "DBIT", "2027-01-04", "Cdtr", "Quay &amp; Sons", "Rent"),
                        ENTRY.formatted("25", "CRDT", "2027-01-15", "Dbtr", "Zoë Müller", "Dues"));
    }

    static byte[] ods(String rows) {
        String prefix = "urn:oasis:names:tc:opendocument:xmlns:";
        return zip(
                "mimetype",
                "application/vnd.oasis.opendocument.spreadsheet",
                "content.xml",
                "<o:document-content xmlns:o='%1$soffice:1.0' xmlns:t='%1$stable:1.0' xmlns:x='%1$stext:1.0'><o:body><o:spreadsheet>"
                                .formatted(prefix)
                        + "<t:table t:name='Notes'/><t:table t:name='Bank'>" + rows
                        + "</t:table></o:spreadsheet></o:body></o:document-content>");
    }

    static byte[] zip(String... namesAndTexts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int index = 0; index < namesAndTexts.length; index += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[index]));
                zip.write(namesAndTexts[index + 1].getBytes(UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }
}
