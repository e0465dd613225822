<catalogue xmlns="urn:plenum:iso16757" format="1" id="faulty" version="1" date="2026-01-01">
  <manufacturer name="Example"/>
  <class id="Box">
    <property id="Size" role="selection" type="integer"/>
    <property id="Width" role="selection" type="integer"/>
    <property id="Depth" role="selection" type="integer"/>
    <property id="Sheet" type="file"/>
  </class>
  <series id="Listed" class="Box">
    <selection>
      <choose property="Size" values="1 | 2">
        <option value="3" picture="three.png"/> <!-- error media: no file 'three.png' -->
      </choose>
      <choose property="Width" values="1 | 2"/>
    </selection>
    <index Size="1" Width="1"><article number="A" gtin="4006381333931"/></index>
    <index Size="2" Width="2"><article number="B" gtin="04006381333931"/></index> <!-- error gtin: of B is also that of A -->
    <index Size="3" Width="2"><values Sheet="../sheet.pdf"/></index> <!-- error media: lies outside -->
    <when Size="1" Width="2"><document file="products.xml"/></when> <!-- warning unreachable: never used -->
  </series>
  <series id="Computed" class="Box">
    <selection><choose property="Size" values="0..9"/></selection>
    <article number="C-{Size}" gtin="7351353{Size}"/> <!-- error gtin: 9 of 10 products tried, such as Computed Size=0 -->
    <document file="{MERGE('products', 'other', Size > 0)}.xml"/> <!-- error media: no file 'other.xml' -->
    <accessories>
      <accessory id="Half" quantity="Size / 2."><article number="H"/></accessory> <!-- error accessory: 5 of 10 products -->
      <accessory id="Gone"><product catalogue="x" file="x.xml"/></accessory> <!-- error reference: no file 'x.xml' -->
      <accessory id="Near"><product Series="Listed" Size="{Size + 1}"/></accessory> <!-- error accessory: 7 of 10 products -->
      <accessory id="Key"><article number="K" gtin="123"/></accessory> <!-- error gtin: not a GTIN -->
    </accessories>
  </series>
  <series id="Large" class="Box">
    <selection>
      <choose property="Size" values="1..300"/>
      <choose property="Width" values="1..300"/>
      <choose property="Depth" values="1..300"/>
    </selection>
    <geometry><box dx="Size" dy="Width" dz="ABS(Depth - 217)"/></geometry> <!-- error geometry: Depth=217 -->
  </series>
  <series id="Empty" class="Box"> <!-- error unreachable: leave it no product -->
    <selection><choose property="Size" values="1 | 2"/></selection>
    <rule name="one"><then Size="1"/></rule>
    <rule name="two"><then Size="2"/></rule>
  </series>
</catalogue>
