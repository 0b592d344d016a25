<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented statement. -->
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08">
  <BkToCstmrStmt>
    <GrpHdr><MsgId>1</MsgId><CreDtTm>2027-01-31T20:00:00</CreDtTm></GrpHdr>
    <Stmt>
      <Id>2027-01</Id>
      <Ntry>
        <Amt Ccy="EUR">980.00</Amt>
        <CdtDbtInd>DBIT</CdtDbtInd>
        <Sts><Cd>BOOK</Cd></Sts>
        <BookgDt><Dt>2027-01-04</Dt></BookgDt>
        <NtryDtls><TxDtls>
          <Refs><EndToEndId>NOTPROVIDED</EndToEndId></Refs>
          <RltdPties><Cdtr><Pty><Nm>Harbour Lettings</Nm></Pty></Cdtr></RltdPties>
          <RmtInf><Ustrd>Rent R2041</Ustrd></RmtInf>
        </TxDtls></NtryDtls>
      </Ntry>
      <Ntry>
        <Amt Ccy="EUR">55.5</Amt>
        <CdtDbtInd>CRDT</CdtDbtInd>
        <Sts>BOOK</Sts>
        <BookgDt><DtTm>2027-01-05T23:30:00+01:00</DtTm></BookgDt>
        <NtryDtls>
          <TxDtls>
            <Amt Ccy="EUR">25.00</Amt>
            <RltdPties><Dbtr><Nm>Zoë Müller</Nm></Dbtr></RltdPties>
            <RmtInf><Strd><CdtrRefInf><Ref>7KQ4M2XD</Ref></CdtrRefInf></Strd></RmtInf>
          </TxDtls>
          <TxDtls>
            <AmtDtls><TxAmt><Amt Ccy="EUR">30.50</Amt></TxAmt></AmtDtls>
            <RltdPties><Dbtr><Nm>Sam Whitlock</Nm></Dbtr></RltdPties>
          </TxDtls>
        </NtryDtls>
      </Ntry>
      <Ntry>
        <Amt Ccy="EUR">4.50</Amt>
        <CdtDbtInd>DBIT</CdtDbtInd>
        <Sts><Cd>BOOK</Cd></Sts>
        <BookgDt><Dt>2027-01-30</Dt></BookgDt>
        <AddtlNtryInf>Account fee</AddtlNtryInf>
      </Ntry>
      <Ntry>
        <Amt Ccy="EUR">9.99</Amt>
        <CdtDbtInd>DBIT</CdtDbtInd>
        <Sts><Cd>PDNG</Cd></Sts>
        <ValDt><Dt>2027-02-01</Dt></ValDt>
      </Ntry>
    </Stmt>
  </BkToCstmrStmt>
</Document>
