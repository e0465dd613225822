<catalogue xmlns="urn:plenum:iso16757" format="1" id="faulty" version="1" date="2026-01-01">
  <manufacturer name="Example"/>
  <class id="Box"><property id="Size" role="selection" type="integer"/><property id="Mass" unit="kg"/></class>
  <series id="Box" class="Box">
    <selection><choose property="Size" values="1 | 2"/></selection>
    <accessories>
      <group id="Empty"/> <!-- error accessory: has no members -->
      <group id="Greedy" least="2"> <!-- error accessory: has only 1 -->
        <accessory id="Key"><article number="K"/></accessory>
      </group>
      <accessory id="Key"><article number="K"/></accessory> <!-- error duplicate: Key here already -->
      <accessory id="Nothing"/> <!-- error accessory: needs an <article> -->
      <accessory id="Vague"><article number="V"/><condition>Size</condition></accessory> <!-- error formula: is needed here -->
      <accessory id="Half"><product file="other.xml"/></accessory> <!-- error reference: needs both -->
    </accessories>
  </series>
  <series id="Other" class="Box">
    <selection><choose property="Size" values="1..5"/></selection>
    <formula property="Mass">1. / (Size - 2)</formula> <!-- error value: This is so for Other Size=2. -->
  </series>
</catalogue>
