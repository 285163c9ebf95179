<?xml version="1.0" encoding="UTF-8"?>
<ODM xmlns="http://www.cdisc.org/ns/odm/v1.3" ODMVersion="1.3.2" FileType="Snapshot" FileOID="EXAMPLE" CreationDateTime="2024-10-01T00:00:00">
  <Study OID="S">
    <GlobalVariables>
      <StudyName>FEVER-01</StudyName>
      <StudyDescription>A made-up study</StudyDescription>
      <ProtocolName>FEVER</ProtocolName>
    </GlobalVariables>
    <BasicDefinitions>
      <MeasurementUnit OID="C" Name="Celsius"><Symbol><TranslatedText>°C</TranslatedText></Symbol></MeasurementUnit>
      <MeasurementUnit OID="F" Name="Fahrenheit"><Symbol><TranslatedText>°F</TranslatedText></Symbol></MeasurementUnit>
    </BasicDefinitions>
    <MetaDataVersion OID="1" Name="First">
      <Protocol><StudyEventRef StudyEventOID="SE.VISIT" Mandatory="Yes"/></Protocol>
      <StudyEventDef OID="SE.VISIT" Name="Visit" Repeating="Yes" Type="Scheduled">
        <FormRef FormOID="VS" Mandatory="Yes"/>
      </StudyEventDef>
      <FormDef OID="VS" Name="Vital signs" Repeating="No">
        <ItemGroupRef ItemGroupOID="BODY" Mandatory="Yes"/>
        <ItemGroupRef ItemGroupOID="BP" Mandatory="No"/>
      </FormDef>
      <ItemGroupDef OID="BODY" Name="Body" Repeating="No">
        <ItemRef ItemOID="VSDAT" Mandatory="Yes"/>
        <ItemRef ItemOID="TEMP" Mandatory="No"/>
        <ItemRef ItemOID="CHILLS" Mandatory="Yes" CollectionExceptionConditionOID="NOT_FEVERISH"/>
      </ItemGroupDef>
      <ItemGroupDef OID="BP" Name="Blood pressure" Repeating="Yes">
        <ItemRef ItemOID="SYSBP" Mandatory="No"/>
      </ItemGroupDef>
      <ItemDef OID="VSDAT" Name="Date" DataType="partialDate"/>
      <ItemDef OID="TEMP" Name="Temperature" DataType="float" Length="4" SignificantDigits="1">
        <MeasurementUnitRef MeasurementUnitOID="C"/>
        <MeasurementUnitRef MeasurementUnitOID="F"/>
        <RangeCheck Comparator="LE" SoftHard="Soft">
          <CheckValue>39</CheckValue>
          <MeasurementUnitRef MeasurementUnitOID="C"/>
          <ErrorMessage><TranslatedText xml:lang="en">Please confirm the fever.</TranslatedText></ErrorMessage>
        </RangeCheck>
      </ItemDef>
      <ItemDef OID="CHILLS" Name="Chills" DataType="text" Length="1"><CodeListRef CodeListOID="NY"/></ItemDef>
      <ItemDef OID="SYSBP" Name="Systolic pressure" DataType="integer" Length="3">
        <RangeCheck Comparator="LT" SoftHard="Soft"><CheckValue>220</CheckValue></RangeCheck>
      </ItemDef>
      <CodeList OID="NY" Name="No or yes" DataType="text">
        <CodeListItem CodedValue="N"><Decode><TranslatedText>No</TranslatedText></Decode></CodeListItem>
        <CodeListItem CodedValue="Y"><Decode><TranslatedText>Yes</TranslatedText></Decode></CodeListItem>
      </CodeList>
      <ConditionDef OID="NOT_FEVERISH" Name="No fever">
        <Description><TranslatedText>Chills are asked about only with a fever.</TranslatedText></Description>
        <FormalExpression Context="JavaScript">!(TEMP &gt; 38)</FormalExpression>
      </ConditionDef>
    </MetaDataVersion>
  </Study>
  <ClinicalData StudyOID="S" MetaDataVersionOID="1">
    <SubjectData SubjectKey="001">
      <StudyEventData StudyEventOID="SE.VISIT" StudyEventRepeatKey="1">
        <FormData FormOID="VS">
          <ItemGroupData ItemGroupOID="BODY">
            <ItemData ItemOID="VSDAT" Value="2024-09"/>
            <ItemData ItemOID="TEMP" Value="98.6"><MeasurementUnitRef MeasurementUnitOID="F"/></ItemData>
          </ItemGroupData>
          <ItemGroupData ItemGroupOID="BP" ItemGroupRepeatKey="sitting"><ItemData ItemOID="SYSBP" Value="128"/></ItemGroupData>
          <ItemGroupData ItemGroupOID="BP" ItemGroupRepeatKey="standing"><ItemData ItemOID="SYSBP" Value="231"/></ItemGroupData>
        </FormData>
      </StudyEventData>
    </SubjectData>
    <SubjectData SubjectKey="002">
      <StudyEventData StudyEventOID="SE.VISIT" StudyEventRepeatKey="1">
        <FormData FormOID="VS">
          <ItemGroupData ItemGroupOID="BODY">
            <ItemData ItemOID="VSDAT" IsNull="Yes"/>
            <ItemData ItemOID="TEMP" Value="39.4"><MeasurementUnitRef MeasurementUnitOID="C"/></ItemData>
            <ItemData ItemOID="CHILLS" Value="Y"/>
          </ItemGroupData>
          <ItemGroupData ItemGroupOID="BP" ItemGroupRepeatKey="sitting"><ItemData ItemOID="SYSBP" Value="117"/></ItemGroupData>
        </FormData>
      </StudyEventData>
    </SubjectData>
  </ClinicalData>
</ODM>
