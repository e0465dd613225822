<catalogue xmlns="urn:plenum:iso16757" format="1" id="faulty" version="1" date="2026-01-01">
  <manufacturer name="Example"/>
  <series id="Typo" class="Radiator">
    <selection><choose property="Height" values="300 | 600"/></selection>
    <article number="R-{Hieght}" gtin="9520000060016"/> <!-- error article: Hieght --> <!-- error gtin: wrong digit -->
    <geometry><box dx="Height - 300" dy="1" dz="1"/></geometry> <!-- error geometry: comes to 0 -->
  </series>
  <series id="Cell" class="Radiator">
    <selection><choose property="Height" values="300 | 600"/></selection>
    <indexes columns="Height; NominalOutput">
      300; 500
      600; 9OO</indexes> <!-- error index: in '9OO' -->
  </series>
</catalogue>
