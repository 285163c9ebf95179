<?xml version="1.0" encoding="UTF-8"?>
<ODM xmlns="http://www.cdisc.org/ns/odm/v2.0" ODMVersion="2.0" FileType="Snapshot" FileOID="f">
<Study OID="S" StudyName="Nested" ProtocolName="S"><MetaDataVersion OID="V1" Name="V1">
<Protocol><StudyEventGroupRef StudyEventGroupOID="ALL" Mandatory="Yes"/></Protocol>
<StudyEventGroupDef OID="ALL" Name="All"><StudyEventRef StudyEventOID="E" Mandatory="Yes"/></StudyEventGroupDef>
<StudyEventDef OID="E" Name="E" Repeating="No" Type="Scheduled"><ItemGroupRef ItemGroupOID="F" Mandatory="Yes"/></StudyEventDef>
<ItemGroupDef OID="F" Name="F" Repeating="No" Type="Form"><ItemRef ItemOID="DAY" Mandatory="Yes"/><ItemGroupRef ItemGroupOID="PAGE" Mandatory="Yes"/></ItemGroupDef>
<ItemGroupDef OID="PAGE" Name="Page" Repeating="No" Type="Section"><ItemGroupRef ItemGroupOID="ROW" Mandatory="Yes"/></ItemGroupDef>
<ItemGroupDef OID="ROW" Name="Row" Repeating="Simple" Type="Section"><ItemRef ItemOID="POS" Mandatory="Yes"/><ItemGroupRef ItemGroupOID="BP" Mandatory="Yes"/></ItemGroupDef>
<ItemGroupDef OID="BP" Name="Pressure" Repeating="No" Type="Concept"><ItemRef ItemOID="SYS" Mandatory="Yes"/></ItemGroupDef>
<ItemDef OID="DAY" Name="Day" DataType="date"/>
<ItemDef OID="POS" Name="Position" DataType="text"/>
<ItemDef OID="SYS" Name="Systolic" DataType="decimal"><RangeCheck Comparator="LT" SoftHard="Hard"><CheckValue>220</CheckValue></RangeCheck></ItemDef>
</MetaDataVersion></Study>
<ClinicalData StudyOID="S" MetaDataVersionOID="V1">
<SubjectData SubjectKey="001"><StudyEventData StudyEventOID="E"><ItemGroupData ItemGroupOID="F">
<ItemData ItemOID="DAY"><Value>2024-03-01</Value></ItemData>
<ItemGroupData ItemGroupOID="PAGE">
<ItemGroupData ItemGroupOID="ROW" ItemGroupRepeatKey="1"><ItemData ItemOID="POS"><Value>Sitting</Value></ItemData>
<ItemGroupData ItemGroupOID="BP"><ItemData ItemOID="SYS"><Value>120.5</Value></ItemData></ItemGroupData></ItemGroupData>
<ItemGroupData ItemGroupOID="ROW" ItemGroupRepeatKey="3"><ItemData ItemOID="POS"><Value>Standing</Value></ItemData>
<ItemGroupData ItemGroupOID="BP"><ItemData ItemOID="SYS"><Value>300</Value></ItemData></ItemGroupData></ItemGroupData>
</ItemGroupData></ItemGroupData></StudyEventData></SubjectData>
</ClinicalData>
</ODM>
